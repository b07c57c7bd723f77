//! Bases over a field with both parameters and algebraic generators.

use zariski_extensions::Tower;
use zariski_gcd::{Gcd, GcdStrategy};
use zariski_modular::interpolation::Presentation;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, Result, Ring};

use super::direct::{DIRECT_WORK, directly, needs_a_route};
use super::specialize::Specialization;
use crate::basis::Basis;
use crate::options::Options;
use crate::problem::Problem;
use crate::route::{self, Plain};

/// Fractions cannot swell much if the coefficients of the input, or those of the whole answer, have
/// at most so many characters.
const SHORT_INPUT: usize = 40;
const SHORT_ANSWER: usize = 2000;

fn fits<K: Ring>(polys: &[Poly<K>], room: usize) -> bool {
    let mut lengths =
        polys.iter().flat_map(|f| f.coefficients().iter().map(|c| f.base().show(c).len()));
    lengths.try_fold(room, usize::checked_sub).is_some()
}

/// The basis over an algebraic extension of any field, by interpolation where that applies.
pub fn basis_in_tower<K: Field + Gcd>(
    ring: &PolyRing<Tower<K>>,
    generators: &[Poly<Tower<K>>],
    options: &Options,
) -> Result<Basis<Tower<K>>> {
    let problem = Problem::new(ring, generators, options.clone().extending(0))?;
    // Only a field has one basis in all its images.
    let applies = ring.base().is_known_field() && needs_a_route(&problem);
    match applies.then(|| basis(&problem, DIRECT_WORK)).transpose()?.flatten() {
        Some(basis) => Ok(basis),
        None => route::basis::<_, Plain>(ring, generators, options),
    }
}

/// The basis by interpolation, or by so much `work` on small fractions; `None` if F4 on fractions
/// is to find it at any cost.
pub(super) fn basis<K: Field + Gcd>(problem: &Problem<K>, work: u64) -> Result<Option<Basis<K>>> {
    let Problem { ring, generators, options } = problem;
    let presentation = if options.certify { None } else { K::Kind::presentation(ring.base())? };
    let Some(presentation) = presentation.filter(Presentation::is_mixed) else { return Ok(None) };
    if fits(generators, SHORT_INPUT)
        && let Some(basis) = directly(problem, work)?
    {
        return Ok(Some(basis));
    }
    control::report(Event::Route("interpolation"));
    let input: Vec<_> = generators.iter().flat_map(Poly::coefficients).cloned().collect();
    let (job, bases) =
        (("basis", ring.order(), generators), Specialization::new(ring, generators)?);
    let Some((course, tails)) = presentation.interpolate(&input, job, ring.nvars() + 1, &bases)?
    else {
        return Ok(None);
    };
    let monic = |(support, tail): (&Poly<_>, Vec<_>)| {
        support.with_coefficients(ring, [vec![ring.base().one()], tail].concat())
    };
    let polys: Vec<_> = course.monomials.iter().zip(tails).map(monic).collect();
    if fits(&polys, SHORT_ANSWER)
        && let Some(basis) = directly(problem, 4 * work)?
    {
        return Ok(Some(basis));
    }
    Ok(Some(Basis::computed(ring, polys, false)))
}
