//! Quotients and saturations over Q, whose bases share their primes.
//!
//! The bases on the way often have far longer coefficients than the result. Once one of them needs
//! many primes, the whole operation is done modulo each prime, and only the result is lifted.

use zariski_finite::Zp;
use zariski_groebner::modular::{Source, lift_chain};
use zariski_groebner::{Basis, Groebner, GroebnerStrategy, Options, groebner_basis};
use zariski_integers::Q;
use zariski_polys::Poly;
use zariski_traits::{Error, Result};

use super::state::Work;
use super::steps::Steps;

/// A basis on the way is lifted if so many primes do.
const FEW_PRIMES: usize = 12;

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

    fn over_rationals(
        &self,
        operation: Operation,
        ideal: &Basis<Q>,
        polys: &[Poly<Q>],
    ) -> Result<Basis<Q>> {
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
