//! xⁿ ± 1 as a product of cyclotomic polynomials, and a test that spares factoring g(xᵠ).
//!
//! Reference: Arnold and Monagan, *Calculating cyclotomic polynomials*, 2011.

use zariski_integers::Z;
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result};

use crate::support::{prime_divisors, require_dense};

/// The irreducible factors of ±f, if it is xⁿ − 1 or xⁿ + 1.
#[inline]
pub(crate) fn cyclotomic_factors(f: &Poly<Z>, x: usize) -> Result<Option<Vec<Poly<Z>>>> {
    let ([a, b], constant) = (f.coefficients(), f.constant_term()) else { return Ok(None) };
    let n = u64::from(f.degree_in(x));
    if a.bits() != 1 || constant.bits() != 1 {
        return Ok(None);
    }
    control::report(Event::Route("cyclotomic"));
    // xⁿ + 1 = (x²ⁿ − 1)/(xⁿ − 1).
    let order = if a == b { 2 * n } else { n };
    let small = (1..=order.isqrt()).filter(|d| order % d == 0);
    let mut divisors: Vec<u64> = small.flat_map(|d| [d, order / d]).collect();
    divisors.dedup();
    divisors.retain(|d| a != b || n % d != 0);
    let factor = |d: u64| {
        let primes = prime_divisors(d);
        let stretch = (d / primes.iter().product::<u64>()) as u32;
        let core = f.ring().univariate(x, &cyclotomic(&primes)?);
        Ok(core.map_monomials(f.ring(), |from, to| to[x] = from[x] * stretch))
    };
    divisors.into_iter().map(factor).collect::<Result<_>>().map(Some)
}

/// Φₙ, for the product n of these primes, as the series ∏ (1 − xᵈ)^μ(n/d).
#[inline]
fn cyclotomic(primes: &[u64]) -> Result<Vec<Integer>> {
    if primes.is_empty() {
        return Ok(vec![-Integer::ONE, Integer::ONE]);
    }
    let degree = primes.iter().map(|p| p - 1).product::<u64>() as usize;
    require_dense(degree + 1, 1)?;
    let mut series = vec![Integer::ZERO; degree + 1];
    series[0] = Integer::ONE;
    for omitted in 0..1u32 << primes.len() {
        control::checkpoint();
        let kept = primes.iter().enumerate().filter(|(i, _)| omitted >> i & 1 == 0);
        let d = kept.map(|(_, &p)| p as usize).product::<usize>();
        if omitted.count_ones() % 2 == 0 {
            (d..=degree).rev().for_each(|i| series[i] = &series[i] - &series[i - d]);
        } else {
            (d..=degree).for_each(|i| series[i] = &series[i] + &series[i - d]);
        }
    }
    Ok(series)
}

/// Whether g(xᵠ) is sure to be irreducible, for an irreducible primitive g and a prime q.
///
/// It splits only if a root of g is a q-th power. Its norm, ± the quotient of the first and the
/// last coefficient in x, is one then too, and so is that of their leading coefficients.
pub(crate) fn norm_is_no_power(g: &Poly<Z>, x: usize, q: u32) -> bool {
    let ends = [g.leading_coefficient_in(x), g.coefficient_in(x, 0)];
    let [a, b] = ends.map(|c| c.leading_coefficient().map_or(Integer::ONE, Integer::abs));
    let (common, q) = (a.gcd(&b), q as usize);
    [a / &common, b / &common]
        .iter()
        .any(|c| !c.is_one() && (c.bits() <= q || c.root(q).pow(q) != *c))
}
