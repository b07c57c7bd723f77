//! The modular route, and its proof.
//!
//! Let G be a basis whose ideal holds the homogeneous input F, and whose leading monomials occur
//! in (F) modulo p. In each degree, dim (G) ≥ dim (F) ≥ dim (F mod p) ≥ dim (G). So (G) = (F).
//! Any other input is homogenised for this.

use zariski_modular::if_lucky;
use zariski_polys::Poly;
use zariski_traits::Result;
use zariski_traits::control::{self, Event};

use super::images::Images;
use super::reduction::{ATTEMPTS, NumberField, primes, reduce_problem, unlucky};
use crate::basis::Basis;
use crate::f4::{self, Remainders};
use crate::f4::{contest, dehomogenize};
use crate::grading::{self, Homogenization, is_homogeneous};
use crate::options::Options;
use crate::problem::Problem;

/// A basis of up to so many bits is proved unasked,
const CHEAP_BITS: usize = 1 << 16;
/// if the homogeneous problem takes at most this much work, in matrix entries.
const CHEAP_WORK: u64 = 1 << 15;

/// The basis by reconstruction, proved if the options demand that or it is cheap.
pub(crate) fn basis<K: NumberField>(
    problem: &Problem<K>,
    remainders: Remainders<K>,
) -> Result<Basis<K>> {
    control::report(Event::Route("modular"));
    if problem.options.certify {
        return proved(problem, None, remainders)?.ok_or_else(unlucky);
    }
    for attempt in 0..ATTEMPTS {
        let Some(basis) = Images::of(problem.clone(), attempt)?.reconstruct()? else { continue };
        if problem.options.spares_proofs || basis.is_truncated() || !is_short(&basis) {
            return Ok(basis);
        }
        return Ok(proved(problem, Some(&basis), remainders)?.unwrap_or(basis));
    }
    Err(unlucky())
}

fn is_short<K: NumberField>(basis: &Basis<K>) -> bool {
    let coefficients = basis.polys().iter().flat_map(Poly::coefficients);
    let mut bits = coefficients.flat_map(K::coordinates).scan(0, |bits, c| {
        *bits += 32 + c.numerator().bits() + c.denominator().bits();
        Some(*bits)
    });
    bits.all(|bits| bits <= CHEAP_BITS)
}

/// The proved basis. Given an `unproved` one, it gives up if the proof is not cheap.
fn proved<K: NumberField>(
    problem: &Problem<K>,
    unproved: Option<&Basis<K>>,
    remainders: Remainders<K>,
) -> Result<Option<Basis<K>>> {
    // The proof needs the whole basis.
    let (weights, is_whole) =
        (grading::weights(&problem.ring), problem.options.eliminated.is_empty());
    let options = Options { most_primes: None, ..problem.options.clone().eliminating(&[]) };
    let problem = &Problem { options, ..problem.clone() };
    let is_cheap = |problem: &Problem<K>| {
        Result::Ok(
            unproved.is_none() || easiest(std::slice::from_ref(problem), CHEAP_WORK)?.is_some(),
        )
    };
    if problem.generators.iter().all(|f| is_homogeneous(&weights, f)) {
        return if is_cheap(problem)? {
            homogeneous(problem, unproved.filter(|_| is_whole), remainders)
        } else {
            Ok(None)
        };
    }
    let cone = Homogenization::new(&problem.ring, weights)?;
    let generators: Vec<Poly<K>> = problem.generators.iter().map(|f| cone.up(f)).collect();
    let lifted = Problem { ring: cone.ring.clone(), generators, options: problem.options.clone() };
    let basis = if is_cheap(&lifted)? { homogeneous(&lifted, None, remainders)? } else { None };
    basis.map(|basis| dehomogenize(&cone, &problem.ring, &basis, remainders)).transpose()
}

fn homogeneous<K: NumberField>(
    problem: &Problem<K>,
    first: Option<&Basis<K>>,
    remainders: Remainders<K>,
) -> Result<Option<Basis<K>>> {
    for attempt in 0..ATTEMPTS {
        let candidate = match first.filter(|_| attempt == 0) {
            None => Images::of(problem.clone(), attempt)?.reconstruct()?,
            given => given.cloned(),
        };
        let Some(mut basis) = candidate else { continue };
        control::report(Event::Route("certification"));
        let positions = problem.options.positions.clone();
        if f4::spans(basis.polys(), &problem.generators, positions, remainders)? {
            basis.certified = true;
            return Ok(Some(basis));
        }
    }
    Ok(None)
}

/// The problem that finishes first modulo a prime, unless the first exceeds `budget`.
pub(crate) fn easiest<K: NumberField>(
    problems: &[Problem<K>],
    budget: u64,
) -> Result<Option<&Problem<K>>> {
    for prime in primes(&problems[0], 0).take(ATTEMPTS) {
        let winner = || {
            let reduce = |problem| reduce_problem(problem, prime.narrow());
            let mut images: Vec<_> = problems.iter().map(reduce).collect::<Result<_>>()?;
            images.iter_mut().for_each(|image| image.options.certify = false);
            Ok(contest(&images, budget, f4::FiniteHooks::SOME)?.map(|(at, _)| &problems[at]))
        };
        if let Some(winner) = if_lucky(winner)? {
            return Ok(winner);
        }
    }
    Err(unlucky())
}
