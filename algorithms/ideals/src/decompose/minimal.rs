//! Minimal polynomials in a quotient of finite dimension.
//!
//! Over Q, elimination swells far beyond the result, so that is combined from its images modulo
//! primes. No image has a greater degree than the true polynomial: a result that vanishes is right.

use std::any::Any;

use zariski_groebner::change::multimodular::reconstruct;
use zariski_groebner::change::tasks::in_parallel;
use zariski_groebner::change::{ExactQuotient, Reductions, Residue};
use zariski_groebner::modular::{Image, Run};
use zariski_groebner::quotient::Quotient;
use zariski_groebner::{Basis, Groebner};
use zariski_integers::{Q, Rational};
use zariski_polys::{Monomial, Poly};
use zariski_traits::{Domain, Result, Ring};

use crate::work::Work;

/// Up to this dimension, exact elimination is cheap.
const SMALL_DEGREE: usize = 8;

/// The minimal polynomial of `a`, written in `var`. Over Q, `a` must be a linear form.
pub(super) fn minimal_polynomial<K: Groebner>(
    work: &Work,
    quotient: &Quotient<K>,
    a: &Poly<K>,
    var: usize,
) -> Result<Poly<K>> {
    let rational =
        (quotient.basis() as &dyn Any).downcast_ref().zip((a as &dyn Any).downcast_ref());
    if let Some((basis, a)) = rational.filter(|_| quotient.degree() > SMALL_DEGREE)
        && let Some(minimal) = by_primes(work, basis, a)?
        && let Some(minimal) = (&minimal as &dyn Any).downcast_ref::<Vec<K::Elem>>()
    {
        return Ok(quotient.ring().univariate(var, minimal));
    }
    Ok(a.ring().univariate(var, &quotient.minimal_polynomial(a)?))
}

/// The coefficients, unless the primes were unlucky.
#[cfg_attr(not(debug_assertions), inline)]
fn by_primes(work: &Work, basis: &Basis<Q>, a: &Poly<Q>) -> Result<Option<Vec<Rational>>> {
    let (quotient, mut reductions) = (Quotient::new(basis)?, Reductions::new(basis));
    let modulo = |image: &Basis<_>| {
        let field: zariski_finite::Zp = *image.ring().base();
        let residue = |c: &Rational| {
            field.div(&field.integer(c.numerator()), &field.integer(c.denominator()))
        };
        let (Ok(a), Some(quotient)) =
            (a.try_map_coefficients(image.ring(), residue), quotient.like(image))
        else {
            return Ok(None);
        };
        Ok(Some(Image { field, residues: quotient.minimal_polynomial(&a)? }))
    };
    let mut length = None;
    let runs = reconstruct(&mut |count| {
        let bases = (0..count).map(|_| reductions.draw()).collect::<Result<Vec<_>>>()?;
        let images = in_parallel(&bases, &modulo)?.into_iter();
        let mut fits =
            |image: &Image| *length.get_or_insert(image.residues.len()) == image.residues.len();
        Ok(images.map(|image| image.filter(&mut fits)).collect())
    })?;
    let Some(minimal) = runs.map(Run::rationals).transpose()? else { return Ok(None) };
    if work.options().certifies() {
        return Ok(vanishes(basis, a, &minimal)?.then_some(minimal));
    }
    work.rely(false);
    Ok(Some(minimal))
}

/// Whether a dense polynomial is 0 at the linear form `a`, by Horner's rule.
#[cfg_attr(not(debug_assertions), inline)]
fn vanishes(basis: &Basis<Q>, a: &Poly<Q>, f: &[Rational]) -> Result<bool> {
    let mut quotient = ExactQuotient::new(basis);
    let one = quotient.monomial(&Monomial::one(a.ring().nvars()))?;
    let variables: Vec<_> = a.monomials().filter_map(|m| m.support().next()).collect();
    let mut value = Residue::combine([]);
    for c in f.iter().rev() {
        let products = variables.iter().map(|&var| quotient.times(var, &value));
        let products: Vec<_> = products.collect::<Result<_>>()?;
        value = Residue::combine(a.coefficients().iter().zip(&products).chain([(c, &*one)]));
    }
    Ok(Residue::express(&[&one], &[&value])?.is_some_and(|weights| weights[0][0].is_zero()))
}
