//! Solving over a number field, modulo primes.

use zariski_extensions::Tower;
use zariski_groebner::modular::Images;
use zariski_integers::{Q, Rational};
use zariski_polys::dense;
use zariski_traits::Result;

use super::height::bounds_algebraic_solutions;
use super::modular;
use crate::bezout::bezout_number;
use crate::ideal::Ideal;
use crate::system::Count;
use crate::{Options, Rur, Solutions, integral, plain};

/// The solutions, not yet checked; `None` if they are left to fractions.
#[inline]
pub(crate) fn solve(ideal: &Ideal<Tower<Q>>) -> Result<Option<Solutions<Tower<Q>>>> {
    let mut images = Images::new(&ideal.ring, &ideal.generators)?;
    if !images.first().is_zero_dimensional() {
        return Ok(ideal.by_leads(&images.first().leading_monomials()));
    }
    let rur = modular::represent(ideal, &mut images, false, &|_| Ok(None))?;
    (images.first().degree() == rur.degree() as i64)
        .then(|| ideal.finite(Count::of(rur, false)))
        .transpose()
}

/// Whether a separable representation provably gives all the solutions.
#[inline]
pub(crate) fn proves(
    ideal: &Ideal<Tower<Q>>,
    rur: &Rur<Tower<Q>>,
    options: &Options,
) -> Result<bool> {
    let Ideal { ring, generators, .. } = ideal;
    let by_height = || bounds_algebraic_solutions(generators, &Images::new(ring, generators)?, rur);
    let is_complete = bezout_number(ring.base(), ideal)? == Some(rur.distinct())
        || options.certify && by_height()?
        || plain::is_complete(ideal, rur, options)?;
    let clear = |values: &[Vec<Rational>]| {
        let scale = Rational::clear_denominators(values.iter().flatten()).1.into();
        Ok(values.iter().map(|c| dense::scale(&Q, c, &scale)).collect())
    };
    Ok(is_complete && integral::solves_scaled(rur, generators, &clear)?)
}
