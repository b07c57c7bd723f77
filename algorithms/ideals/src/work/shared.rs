//! Quotients and saturations over Q, whose bases share their primes.
//!
//! The bases on the way often have far longer coefficients than the result. Once one of them needs
//! many primes, the whole operation is done modulo each prime, and only the result is lifted.

use zariski_finite::Zp;
use zariski_groebner::modular::{Source, lift_chain};
use zariski_groebner::{Basis, Groebner, GroebnerStrategy, Options, groebner_basis};
use zariski_integers::Q;
use zariski_modular::{Primes, if_lucky, residue};
use zariski_polys::Poly;
use zariski_traits::{Error, Result};

use super::state::Work;
use super::steps::Steps;

/// A basis on the way is lifted if so many primes do.
const FEW_PRIMES: usize = 12;
/// With longer coefficients, the bases on the way will hardly fit machine words.
const SHORT_BITS: usize = 100;

/// What to do to an ideal, with some polynomials.
#[derive(Clone, Copy, Hash)]
enum Operation {
    Quotient,
    Saturation,
    SaturationByIdeal,
}

impl Operation {
    #[inline(never)]
    fn perform<K: Groebner>(
        self,
        steps: &Steps<K>,
        ideal: &Basis<K>,
        polys: &[Poly<K>],
    ) -> Result<Basis<K>> {
        match self {
            Self::Quotient => steps.quotient(ideal, polys),
            Self::Saturation => steps.saturation(ideal, polys),
            Self::SaturationByIdeal => steps.saturation_by_ideal(ideal, polys),
        }
    }
}

impl Work {
    /// The quotient by the ideal of `divisors`.
    pub(crate) fn quotient<K: Groebner>(
        &self,
        ideal: &Basis<K>,
        divisors: &[Poly<K>],
    ) -> Result<Basis<K>> {
        match divisors {
            [_] => self.in_steps(&|steps| steps.quotient(ideal, divisors)),
            _ => self.perform(Operation::Quotient, ideal, divisors),
        }
    }

    /// The saturation by the product of `factors`, none of which is 0.
    pub(crate) fn saturation<K: Groebner>(
        &self,
        ideal: &Basis<K>,
        factors: &[Poly<K>],
    ) -> Result<Basis<K>> {
        self.perform(Operation::Saturation, ideal, factors)
    }

    /// The saturation by the ideal of `divisors`.
    pub(crate) fn saturation_by_ideal<K: Groebner>(
        &self,
        ideal: &Basis<K>,
        divisors: &[Poly<K>],
    ) -> Result<Basis<K>> {
        self.perform(Operation::SaturationByIdeal, ideal, divisors)
    }

    fn perform<K: Groebner>(
        &self,
        operation: Operation,
        ideal: &Basis<K>,
        polys: &[Poly<K>],
    ) -> Result<Basis<K>> {
        let shared = |ideal: &_, polys: &_| self.over_rationals(operation, ideal, polys);
        let may_share = !self.options().certifies();
        let found = may_share.then(|| K::Kind::over_rationals(ideal, polys, &shared)).flatten();
        found.unwrap_or_else(|| self.in_steps(&|steps| operation.perform(steps, ideal, polys)))
    }

    /// Whether one prime shows that an ideal with long coefficients is its own result. Any further
    /// member would have a primitive normal form, which would be a further member there too.
    fn changes_nothing(
        &self,
        operation: Operation,
        ideal: &Basis<Q>,
        polys: &[Poly<Q>],
    ) -> Result<bool> {
        let mut coefficients = ideal.polys().iter().flat_map(Poly::coefficients);
        if coefficients.all(|c| c.numerator().bits() + c.denominator().bits() <= SHORT_BITS) {
            return Ok(false);
        }
        let ring = ideal.ring().with_base(Primes::new((ideal.polys(), polys)).draw().narrow());
        let is_same = if_lucky(|| {
            let image = |f: &Poly<Q>| f.try_map_coefficients(&ring, |c| residue(ring.base(), c));
            let images = |polys: &[Poly<Q>]| polys.iter().map(image).collect::<Result<Vec<_>>>();
            let (ideal, polys) =
                (Basis::computed(&ring, images(ideal.polys())?, true), images(polys)?);
            Ok(!polys.iter().any(Poly::is_zero)
                && self.in_steps(&|steps| operation.perform(steps, &ideal, &polys))? == ideal)
        })?;
        Ok(is_same == Some(true))
    }

    fn over_rationals(
        &self,
        operation: Operation,
        ideal: &Basis<Q>,
        polys: &[Poly<Q>],
    ) -> Result<Basis<Q>> {
        if self.changes_nothing(operation, ideal, polys)? {
            return Ok(ideal.clone());
        }
        let apart = self.in_steps(&|steps| {
            let options = steps.options.clone().most_primes(FEW_PRIMES);
            operation.perform(&Steps { options, ..*steps }, ideal, polys)
        });
        let Err(Error::Limit(_)) = apart else { return apart };
        let (ring, count) = (ideal.ring(), ideal.polys().len());
        let job = |source: &Source<Zp>, images: &[Poly<Zp>]| {
            let (basis, polys) = images.split_at(count);
            let ideal = Basis::computed(images[0].ring(), basis.to_vec(), true);
            operation.perform(&Steps { source, options: Options::new() }, &ideal, polys)
        };
        let input = [ideal.polys(), polys].concat();
        Ok(self.noted(lift_chain(ring, &input, (operation, count), &job, &groebner_basis)?))
    }
}
