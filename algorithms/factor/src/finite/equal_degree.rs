//! Equal-degree factorization over GF(q).
//!
//! If f is a product of distinct irreducibles of degree d, the trace a + a^q + … + a^(q^(d−1)) of
//! a random a is an independent random constant modulo each of them, and these constants tell
//! the factors apart.
//!
//! Cost: an expected O(log d) compositions and O(log q) products, at each of O(log(n/d)) levels.
//!
//! Reference: Cantor and Zassenhaus, *A new algorithm for factoring polynomials over finite
//! fields* (1981); von zur Gathen and Gerhard, *Modern Computer Algebra*, §14.3 and §14.7.

use zariski_polys::dense::{self, Modulus};
use zariski_traits::{FiniteField, Result, Rng};

use super::frobenius::image_and_trace;
use super::split::{MOST_FAILURES, Splitter, unlucky};
use crate::support::Dense;

/// The factors of the monic f, all of degree d, given x^q modulo a multiple of f.
#[inline(never)]
pub(super) fn split<K: FiniteField>(
    field: &K,
    f: Dense<K>,
    d: usize,
    x_q: &[K::Elem],
    rng: &mut Rng,
) -> Result<Vec<Dense<K>>> {
    if f.len() <= d + 1 {
        return Ok(if f.len() > 1 { vec![f] } else { Vec::new() });
    }
    let splitter = Splitter::new(field, f.len() / d, rng)?;
    // Roots need no trace, and so no x^q.
    let x_q = if d == 1 { Vec::new() } else { dense::rem(field, x_q, &f)? };
    let (mut pending, mut factors) = (vec![(f, x_q, 0)], Vec::new());
    while let Some((f, x_q, failures)) = pending.pop() {
        if failures == MOST_FAILURES {
            return Err(unlucky());
        }
        let modulus = Modulus::new(field, &f)?;
        let length = if d == 1 { 2 } else { modulus.degree() };
        let a = dense::trimmed(field, (0..length).map(|_| field.random(rng)).collect());
        let trace = if d == 1 { a } else { image_and_trace(&modulus, &x_q, &a, d).1 };
        for g in splitter.split(&modulus, &trace, d)? {
            if g.len() == d + 1 {
                factors.push(g);
            } else {
                let failures = if g.len() == f.len() { failures + 1 } else { 0 };
                let x_q = dense::rem(field, &x_q, &g)?;
                pending.push((g, x_q, failures));
            }
        }
    }
    Ok(factors)
}
