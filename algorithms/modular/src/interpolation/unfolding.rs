//! High powers of a parameter as parameters of their own.
//!
//! Interpolation is dense in each parameter, so s¹⁰⁰⁰ + s would cost thousands of points where
//! u + s costs a few. The answer for u holds for s¹⁰⁰⁰ unless that is a special value of u, which
//! the check at a fresh point tells.

use std::collections::BTreeSet;

use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Error, Result, Ring};

/// Up to this degree, a parameter stays as it is.
const LOW_DEGREE: u32 = 32;
/// An exponent is a sum of at most so many of the powers that are parameters.
const MOST_DIGITS: u32 = 8;
/// The most parameters that one becomes.
const MOST_POWERS: usize = 6;

/// For each parameter, the ascending exponents of the powers that stand for it. The first is 1.
pub(super) struct Unfolding(Vec<Vec<u32>>);

/// The digits of `exponent` in these powers, the greatest first.
fn digits(mut exponent: u32, powers: &[u32]) -> impl Iterator<Item = u32> {
    powers.iter().rev().map(move |power| {
        let digit = exponent / power;
        exponent %= power;
        digit
    })
}

fn powers(exponents: &BTreeSet<u32>) -> Vec<u32> {
    let (mut powers, degree) = (vec![1], exponents.last().copied().unwrap_or(0));
    if degree <= LOW_DEGREE || exponents.len() > (degree / MOST_DIGITS) as usize {
        return powers;
    }
    for &exponent in exponents {
        if digits(exponent, &powers).sum::<u32>() > MOST_DIGITS {
            powers.push(exponent);
        }
        if powers.len() > MOST_POWERS {
            return vec![1];
        }
    }
    powers
}

impl Unfolding {
    /// That which suits the input; `None` if it would change nothing.
    pub(super) fn new<G: Ring>(input: &[Poly<G>]) -> Option<Self> {
        let of = |var| powers(&input.iter().flat_map(|f| f.exponents_of(var)).collect());
        let all: Vec<_> = (0..input.first()?.ring().nvars()).map(of).collect();
        all.iter().any(|powers| powers.len() > 1).then_some(Self(all))
    }

    pub(super) fn unfold<G: Ring>(&self, input: &[Poly<G>]) -> Result<Vec<Poly<G>>> {
        let names = (0..self.0.iter().map(Vec::len).sum()).map(|var: usize| format!("_u{var}"));
        let ring = PolyRing::new(input[0].base().clone(), names, Order::Grevlex)?;
        let unfold = |from: &[u32], to: &mut [u32]| {
            let all = from.iter().zip(&self.0).flat_map(|(&e, powers)| digits(e, powers));
            to.iter_mut().zip(all).for_each(|(to, digit)| *to = digit);
        };
        Ok(input.iter().map(|f| f.map_monomials(&ring, unfold)).collect())
    }

    /// The inverse, into the `ring` of the input.
    pub(super) fn fold<G: Ring>(&self, ring: &PolyRing<G>, f: &Poly<G>) -> Result<Poly<G>> {
        let term = |(monomial, c): (Monomial, &G::Elem)| {
            let mut digits = monomial.iter();
            let exponent = |powers: &Vec<u32>| {
                let parts = powers.iter().rev().zip(digits.by_ref());
                let sum: u128 = parts.map(|(&power, &e)| u128::from(power) * u128::from(e)).sum();
                u32::try_from(sum).map_err(|_| Error::limit("an exponent exceeds 2^32 - 1"))
            };
            Ok((self.0.iter().map(exponent).collect::<Result<Monomial>>()?, c.clone()))
        };
        Ok(ring.polynomial(f.terms().map(term).collect::<Result<Vec<_>>>()?))
    }
}
