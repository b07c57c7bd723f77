//! Proving a representation that came from primes.
//!
//! If it satisfies the equations and its form takes the value t, then the roots of m give different
//! solutions; m is squarefree, as it is so modulo a prime. If they are as many as the degree of the
//! ideal, there are no others.

use zariski_integers::{Q, Rational, Z};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result};

use crate::integral::IntegralPoint;
use crate::{Rur, System};

/// Substitution is not attempted if one product would have more bits.
const MOST_BITS: f64 = 2e9;

/// A proof is made unasked up to this product of the degrees,
const CHEAP_DEGREE: u64 = 36;
/// and up to this bound on the bits of a coefficient of the eliminant.
const CHEAP_BITS: u64 = 1 << 13;

/// Whether Bézout's bounds on the degree and the height show that exact arithmetic is cheap.
pub(super) fn is_cheap(system: &System<Q>) -> bool {
    let conditions: u64 = system.nonzero.iter().map(Poly::total_degree).sum();
    let degree = system.bezout().saturating_mul(1 + conditions / 4);
    let height = |f: &Poly<Q>| {
        let bits = f.coefficients().iter().map(|c| c.numerator().bits() + c.denominator().bits());
        bits.max().unwrap_or(0) as u64
    };
    let bits: u64 = system.equations.iter().chain(&system.nonzero).map(height).sum();
    degree <= CHEAP_DEGREE && degree * bits <= CHEAP_BITS
}

/// Whether substitution shows that the representation gives different solutions of the equations.
pub(crate) fn solves(rur: &Rur<Q>, equations: &[Poly<Q>]) -> Result<bool> {
    control::report(Event::Route("substitution"));
    let clear = |values: &[Rational]| Ok(Rational::clear_denominators(values).0);
    let point =
        IntegralPoint::new(&Z, &clear, rur, zariski_roots::primitive(clear(&rur.minimal)?))?;
    let degree = equations.iter().map(|f| point.degree(f)).max().unwrap_or(0) as f64;
    let height = point.coefficients().map(Integer::bits).max().unwrap_or(0) as f64;
    Ok(degree * degree * rur.minimal.len() as f64 * height <= MOST_BITS
        && point.solves(equations)?)
}
