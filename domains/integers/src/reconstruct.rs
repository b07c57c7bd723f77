//! Rational reconstruction: the small fraction that has a given residue.
//!
//! If 2·N·D < m, at most one n/d with |n| ≤ N and 0 < d ≤ D is congruent to a modulo m. Then n is the
//! first remainder up to N in Euclid's algorithm on m and a, and d is its cofactor.
//!
//! Cost: half a gcd; one modular product when the denominator has been seen before.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §5.10.

use zariski_traits::{Integer, Ring, control};

use crate::{Rational, Z, euclid};

/// The fraction congruent to `a` whose parts are both below √(modulus/2), if there is one.
///
/// ```
/// # use zariski_integers::{Rational, rational_reconstruction};
/// assert_eq!(rational_reconstruction(&(-33).into(), &101.into()), Rational::new(2, 3).ok());
/// ```
pub fn rational_reconstruction(a: &Integer, modulus: &Integer) -> Option<Rational> {
    Reconstructor::new(modulus).next(a)
}

/// Rational reconstruction of many residues, which tries their common denominator first.
#[derive(Clone, Debug)]
pub struct Reconstructor {
    modulus: Integer,
    numerator_bound: Integer,
    denominator_bound: Integer,
    /// A unit within the bound, and a multiple of the latest denominators.
    shared: Integer,
}

impl Reconstructor {
    /// Accepts numerators and denominators below √(modulus/2).
    pub fn new(modulus: &Integer) -> Self {
        let bound = ((modulus - 1) >> 1).isqrt();
        Self::with_bounds(modulus, bound.clone(), bound.max(Integer::ONE))
    }

    /// Accepts n/d with |n| ≤ `numerator` and 0 < d ≤ `denominator`. If twice the product of the
    /// bounds is below `modulus`, such a fraction is unique and is always found.
    pub fn with_bounds(modulus: &Integer, numerator: Integer, denominator: Integer) -> Self {
        Self {
            modulus: modulus.clone(),
            numerator_bound: numerator,
            denominator_bound: denominator,
            shared: Integer::ONE,
        }
    }

    /// The fraction congruent to `a`, if there is one within the bounds.
    pub fn next(&mut self, a: &Integer) -> Option<Rational> {
        let numerator = self.numerator(a)?;
        Some(Rational::reduced(numerator, self.shared.clone()))
    }

    /// The fractions congruent to `residues`, unless one is missing. Faster than calling
    /// [`next`](Self::next) on each, since one gcd serves all that share a denominator.
    pub fn all<'a>(
        &mut self,
        residues: impl IntoIterator<Item = &'a Integer>,
    ) -> Option<Vec<Rational>> {
        let (mut fractions, mut numerators) = (Vec::new(), Vec::new());
        let mut denominator = self.shared.clone();
        for a in residues {
            let numerator = self.numerator(a)?;
            if self.shared != denominator {
                fractions
                    .extend(Rational::all_reduced(std::mem::take(&mut numerators), &denominator));
                denominator.clone_from(&self.shared);
            }
            numerators.push(numerator);
        }
        fractions.extend(Rational::all_reduced(numerators, &denominator));
        Some(fractions)
    }

    /// The numerator of `a` over the shared denominator, which it updates.
    fn numerator(&mut self, a: &Integer) -> Option<Integer> {
        if self.modulus < 1 || self.numerator_bound.is_negative() {
            return None;
        }
        if self.modulus.words().len() > 64 {
            control::checkpoint();
        }
        if let Some((n, d)) = self.solve(&Z.mul(a, &self.shared), &self.shared) {
            self.shared = d;
            return Some(n);
        }
        if self.shared.is_one() {
            return None;
        }
        let numerator;
        (numerator, self.shared) = self.solve(a, &Integer::ONE)?;
        Some(numerator)
    }

    /// (n, d·scale) within the bounds, where n/d is congruent to `a`.
    fn solve(&self, a: &Integer, scale: &Integer) -> Option<(Integer, Integer)> {
        let (a, bound) = (a.rem_euclid(&self.modulus), &self.numerator_bound);
        let below = &a - &self.modulus;
        let (n, d) = if a <= *bound {
            (a, scale.clone())
        } else if below.cmp_abs(bound).is_le() {
            (below, scale.clone())
        } else {
            let (n, d) = first_remainder(self.modulus.clone(), a, bound);
            let d_scaled = d.abs() * scale;
            if d_scaled > self.denominator_bound || !euclid::gcd(&n, &d).is_one() {
                return None;
            }
            (n * i64::from(d.signum()), d_scaled)
        };
        (d <= self.denominator_bound).then_some((n, d))
    }
}

/// The first remainder up to `bound` in Euclid's algorithm on m and a, and its cofactor of a.
fn first_remainder(m: Integer, a: Integer, bound: &Integer) -> (Integer, Integer) {
    let mut pairs = [[m, a], [Integer::ZERO, Integer::ONE]];
    euclid::reduce(&mut pairs, bound.bits());
    if pairs[0][0] < pairs[0][1] {
        pairs.iter_mut().for_each(|pair| pair.swap(0, 1));
    }
    let [[mut r, mut next], [mut t, mut cofactor]] = pairs;
    while next > *bound {
        let (quotient, remainder) = r.div_rem(&next);
        t -= quotient * &cofactor;
        (r, next, t, cofactor) = (next, remainder, cofactor, t);
    }
    (next, cofactor)
}
