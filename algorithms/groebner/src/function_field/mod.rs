//! Bases over fraction fields.
//!
//! F4 in the field's own arithmetic suits any fraction field, but its intermediate coefficients
//! dwarf those of the answer. Over rational functions on Q or on one of the library's finite
//! fields, the basis of any but a small system is therefore interpolated from its specializations.
//! That result is checked at fresh points, and is not certified. A proof goes through
//! [`generic_basis`].

mod fit;
mod generic;
mod interpolate;
mod lift;
mod specialize;
#[cfg(test)]
mod tests;

use std::any::Any;

use rayon::prelude::*;
use zariski_extensions::Frac;
use zariski_finite::gf::Gf;
use zariski_finite::{Zp, Zp64};
use zariski_gcd::{Gcd, PolyUfd, RationalFunctions, clear_denominators, over_denominator};
use zariski_integers::Q;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Field, Result, Rng, Ufd, kind};

pub use self::generic::{GenericBasis, generic_basis};
use crate::route::{self, Backend, Plain, Problem};
use crate::{Algorithm, Basis, Groebner, GroebnerStrategy, Options, f4};

/// Interpolation is dense in each parameter, so it leaves higher degrees to F4.
const MOST_DEGREE: u64 = 256;
/// The work granted to direct F4 at first. So few row operations cannot swell the coefficients much.
const DIRECT_WORK: u64 = 1024;
/// How often interpolation starts afresh after an unlucky choice.
const ATTEMPTS: usize = 3;

/// Polynomials whose coefficients are polynomials in the parameters.
type Cleared<K> = Vec<Poly<PolyUfd<K>>>;
/// One attempt at the basis of non-zero generators, up to factors from the coefficients.
/// It gives `None` after an unlucky choice, and [`Error::Limit`] if the answer is too large.
type Attempt<K> = fn(&Cleared<K>, &mut Rng) -> Result<Option<Cleared<K>>>;

impl<R: Ufd> GroebnerStrategy<Frac<R>> for kind::Fractions {
    fn basis(
        ring: &PolyRing<Frac<R>>,
        generators: &[Poly<Frac<R>>],
        options: &Options,
    ) -> Result<Basis<Frac<R>>> {
        if options.algorithm == Algorithm::Auto && options.is_plain() {
            let problem = [Problem::new(ring, generators, options.clone())?];
            if let Some(basis) = Plain::first_of(&problem, DIRECT_WORK)? {
                return Ok(basis);
            }
        }
        match through_ground(ring, generators, options)? {
            Some(basis) => Ok(basis),
            None => route::basis::<_, Plain>(ring, generators, options),
        }
    }

    fn change_order(
        basis: &Basis<Frac<R>>,
        target: &PolyRing<Frac<R>>,
        options: &Options,
    ) -> Result<Basis<Frac<R>>> {
        let moved = Problem::new(target, basis.polys(), options.auxiliary())?;
        let leads = moved.generators.iter().filter_map(Poly::leading_monomial);
        if !options.certify
            && !leads.eq(basis.leading_monomials())
            && let Some(mut changed) = through_ground(target, &moved.generators, &moved.options)?
        {
            changed.certified &= basis.certified;
            return Ok(changed);
        }
        route::change_order::<_, Plain>(basis, target, options)
    }
}

/// The basis from bases over the ground field, unless direct F4 is to find it.
fn through_ground<K: Field>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
    options: &Options,
) -> Result<Option<Basis<K>>> {
    if options.algorithm != Algorithm::Auto
        || !options.is_plain()
        || f4::has_coprime_leads(ring, generators)
    {
        return Ok(None);
    }
    let found = over_known_ground(&Problem::new(ring, generators, options.clone())?)?;
    Ok(found.and_then(|basis| basis.downcast().ok()).map(|basis| *basis))
}

/// Takes a [`Problem`] and gives its [`Basis`], if the ground field is one of this library. The types
/// are erased so that this compiles once, while the strategy stays open to the fractions of any UFD.
#[cfg_attr(not(debug_assertions), inline)]
fn over_known_ground(problem: &dyn Any) -> Result<Option<Box<dyn Any>>> {
    fn over<K: Gcd + Groebner>(
        problem: &dyn Any,
        attempt: Attempt<K>,
    ) -> Option<Result<Option<Box<dyn Any>>>> {
        let basis = solve(problem.downcast_ref()?, attempt);
        Some(basis.map(|basis| basis.map(|basis| Box::new(basis) as _)))
    }
    over::<Q>(problem, lift::over_rationals)
        .or_else(|| over::<Zp>(problem, lift::over_finite_field))
        .or_else(|| over::<Zp64>(problem, lift::over_finite_field))
        .or_else(|| over::<Gf>(problem, lift::over_finite_field))
        .unwrap_or(Ok(None))
}

fn solve<K: Gcd + Groebner>(
    problem: &Problem<RationalFunctions<K>>,
    attempt: Attempt<K>,
) -> Result<Option<Basis<RationalFunctions<K>>>> {
    let Problem { ring, generators, options } = problem;
    let cleared = generators.iter().map(|f| Ok(clear_denominators(f)?.0));
    let cleared: Cleared<K> = cleared.collect::<Result<_>>()?;
    let degree = cleared.iter().flat_map(Poly::coefficients).map(Poly::total_degree).max();
    if degree > Some(MOST_DEGREE) {
        return Ok(None);
    }
    if options.certify || degree == Some(0) {
        return generic::through_blocks(ring, generators, options).map(|(basis, _)| Some(basis));
    }
    control::report(Event::Route("interpolation"));
    let mut rng = Rng::new(&cleared);
    for _ in 0..ATTEMPTS {
        let found = match attempt(&cleared, &mut rng) {
            Err(Error::Limit(_)) => break,
            outcome => outcome?,
        };
        let Some(found) = found else { continue };
        let monic = found.par_iter().map(|f| over_denominator(ring, f, &f.coefficients()[0]));
        return Ok(Some(Basis::from_reduced(ring, monic.collect::<Result<_>>()?, false)));
    }
    Ok(None)
}
