//! The change of order over Q, modulo many primes.
//!
//! A basis stays a basis modulo any prime that divides none of its denominators. The new bases of
//! these images are combined. To prove the result it is enough that its elements lie in the ideal,
//! since their leading monomials leave exactly as many standard monomials as the ideal's degree.
//!
//! Reference: Noro, *Introduction to computer algebra* (in Japanese), Corollary 11.21.

use zariski_finite::Zp;
use zariski_integers::{Q, Rational};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Field, Integer, Result, Ring, Rng};

use super::fglm::{self, Relations};
use super::multimodular::reconstruct;
use super::{ExactQuotient, fastest_relations, require_same_variables};
use crate::Basis;
use crate::modular::{Primes, Run, at_primes};
use crate::quotient::Quotient;

/// How many random primes may prove unlucky as the template.
pub(super) const MOST_TEMPLATES: usize = 16;

pub(super) fn no_lucky_prime() -> Error {
    Error::limit(format!("{MOST_TEMPLATES} random primes in a row were unlucky"))
}

/// Like [`fglm`](super::fglm()), but modulo many primes, so that no number grows beyond the result.
///
/// With `certify`, the result is proved to be a basis of the same ideal. Without, it has passed
/// tests that a wrong one passes with a probability of about 2⁻⁷⁰.
#[inline]
pub fn over_rationals(basis: &Basis<Q>, target: &PolyRing<Q>, certify: bool) -> Result<Basis<Q>> {
    require_same_variables(basis, target)?;
    control::catch(|| {
        let quotient = Quotient::new(basis)?;
        control::report(Event::Route("multi-modular fglm"));
        let mut images = Reductions::new(basis);
        for _ in 0..MOST_TEMPLATES {
            let Some(relations) = combine(&quotient, target, &mut images)? else { continue };
            let result = relations.into_basis(target, certify && basis.is_certified());
            if !certify || ExactQuotient::new(basis).contains(result.polys())? {
                return Ok(result);
            }
        }
        Err(no_lucky_prime())
    })
}

/// The new basis, from the primes that agree with the first; `None` if most do not.
#[inline]
fn combine(
    quotient: &Quotient<Q>,
    target: &PolyRing<Q>,
    images: &mut Reductions,
) -> Result<Option<Relations<Q>>> {
    let convert = |image: &Basis<Zp>, try_shape: bool| {
        let quotient = quotient.like(image).ok_or_else(no_lucky_prime)?;
        let target = target.with_base(*image.ring().base());
        if try_shape {
            fastest_relations(&quotient, &target, &mut |_| ())
        } else {
            fglm::relations(&quotient, &target)
        }
    };
    let template = convert(&images.draw()?, true)?;
    let is_shape = template.leading.iter().filter(|m| m.degree() > 1).count() <= 1;
    let job = Rng::new((images.basis.polys(), target.order(), &template.leading)).word();
    let runs = reconstruct(&mut |count| {
        let fields = (0..count).map(|_| images.permissible_prime()).collect::<Result<Vec<_>>>()?;
        at_primes(job, &fields, &|field| {
            let image = convert(&images.modulo(field)?, is_shape)?;
            let residues = image.forms.iter().flat_map(|form| form.iter().rev()).copied().collect();
            Ok((image.leading == template.leading).then_some(residues))
        })
    })?;
    let Some(runs) = runs else { return Ok(None) };
    let mut values = Run::rationals(runs)?.into_iter();
    let lift = |form: &Vec<u32>| {
        let mut form: Vec<Rational> = values.by_ref().take(form.len()).collect();
        form.reverse();
        form
    };
    let forms = template.forms.iter().map(lift).collect();
    Ok(Some(Relations { standard: template.standard, leading: template.leading, forms }))
}

/// The images of a basis modulo random primes.
pub struct Reductions<'a> {
    basis: &'a Basis<Q>,
    /// The numerators and the common denominator of each element.
    cleared: Vec<(Vec<Integer>, Integer)>,
    primes: Primes,
}

impl<'a> Reductions<'a> {
    /// Draws its primes from a hash of `basis`.
    pub fn new(basis: &'a Basis<Q>) -> Self {
        let clear = |f: &Poly<Q>| {
            control::checkpoint();
            Rational::clear_denominators(f.coefficients())
        };
        let cleared = basis.polys().iter().map(clear).collect();
        Self { basis, cleared, primes: Primes::new(basis.polys()) }
    }

    /// The image modulo a new prime.
    pub fn draw(&mut self) -> Result<Basis<Zp>> {
        let field = self.permissible_prime()?;
        self.modulo(field)
    }

    /// A new prime that divides no denominator.
    fn permissible_prime(&mut self) -> Result<Zp> {
        loop {
            control::checkpoint();
            let field = self.primes.next().ok_or_else(no_lucky_prime)?;
            if self.cleared.iter().all(|(_, denominator)| field.integer(denominator) != 0) {
                return Ok(field);
            }
        }
    }

    fn modulo(&self, field: Zp) -> Result<Basis<Zp>> {
        let ring = self.basis.ring().with_base(field);
        let reduce = |(f, (numerators, d)): (&Poly<Q>, &(Vec<Integer>, Integer))| {
            let scale = field.inv(&field.integer(d))?;
            let residues = numerators.iter().map(|n| field.mul(&field.integer(n), &scale));
            Ok(f.with_coefficients(&ring, residues.collect()))
        };
        let polys =
            self.basis.polys().iter().zip(&self.cleared).map(reduce).collect::<Result<_>>()?;
        Ok(Basis::from_reduced(&ring, polys, true))
    }
}
