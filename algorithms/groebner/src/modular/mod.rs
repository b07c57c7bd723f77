//! Bases in characteristic 0 from their images modulo many primes. Shared with the other
//! algorithm crates, and not a stable API.
//!
//! Reference: Arnold, *Modular algorithms for computing Gröbner bases*, 2003.

mod fractions;
mod images;
mod lift;
mod primes;
mod reduction;
mod replays;

use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result};

pub(crate) use self::fractions::Fractions;
pub use self::fractions::Run;
pub use self::images::Images;
pub(crate) use self::lift::lift;
pub(crate) use self::primes::Primes;
pub use self::primes::{Image, at_primes};
pub use self::reduction::NumberField;
pub(crate) use self::reduction::{if_lucky, reduce_problem};
use crate::Basis;
use crate::f4::{self, Remainders};
use crate::grading::{self, Homogenization, is_homogeneous};
use crate::route::{self, Problem, contest};

/// How often a route starts again with fresh primes before it gives up.
pub(crate) const ATTEMPTS: usize = 16;

pub(crate) fn unlucky() -> Error {
    Error::limit("too many primes in a row were unlucky")
}

/// The basis by reconstruction, proved if the options demand that.
pub(crate) fn basis<K: NumberField>(
    problem: &Problem<K>,
    remainders: Remainders<K>,
) -> Result<Basis<K>> {
    control::report(Event::Route("modular"));
    if !problem.options.certify {
        return Images::of(problem.clone(), 0)?.reconstruct();
    }
    let weights = grading::weights(&problem.ring);
    if problem.generators.iter().all(|f| is_homogeneous(&weights, f)) {
        return proved_homogeneous(problem, remainders);
    }
    let cone = Homogenization::new(&problem.ring, weights)?;
    let generators: Vec<Poly<K>> = problem.generators.iter().map(|f| cone.up(f)).collect();
    let homogeneous =
        Problem { ring: cone.ring.clone(), generators, options: problem.options.clone() };
    route::dehomogenize(
        &cone,
        &problem.ring,
        &proved_homogeneous(&homogeneous, remainders)?,
        remainders,
    )
}

/// Let G be a basis whose ideal holds the homogeneous input F, and whose leading monomials occur
/// in (F) modulo p. In each degree, dim (G) ≥ dim (F) ≥ dim (F mod p) ≥ dim (G). So (G) = (F).
fn proved_homogeneous<K: NumberField>(
    problem: &Problem<K>,
    remainders: Remainders<K>,
) -> Result<Basis<K>> {
    for attempt in 0..ATTEMPTS {
        let mut basis = Images::of(problem.clone(), attempt)?.reconstruct()?;
        control::report(Event::Route("certification"));
        if f4::spans(
            basis.polys(),
            &problem.generators,
            problem.options.positions.clone(),
            remainders,
        )? {
            basis.certified = true;
            return Ok(basis);
        }
    }
    Err(unlucky())
}

/// The problem that finishes first modulo a prime, unless the first exceeds `budget`.
pub(crate) fn easiest<K: NumberField>(
    problems: &[Problem<K>],
    budget: u64,
) -> Result<Option<&Problem<K>>> {
    for p in Primes::new(&problems[0].generators).take(ATTEMPTS) {
        let winner = || {
            let mut images: Vec<_> =
                problems.iter().map(|problem| reduce_problem(problem, p)).collect::<Result<_>>()?;
            images.iter_mut().for_each(|image| image.options.certify = false);
            Ok(contest(&images, budget, f4::FiniteHooks::SOME)?.map(|(at, _)| &problems[at]))
        };
        if let Some(winner) = if_lucky(winner)? {
            return Ok(winner);
        }
    }
    Err(unlucky())
}
