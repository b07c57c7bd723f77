//! Rational reconstruction: the small fraction that has a given residue.
//!
//! If 2·N·D < m, at most one n/d with |n| ≤ N and 0 < d ≤ D is congruent to a modulo m. Then n is the
//! first remainder up to N in Euclid's algorithm on m and a, and d is its cofactor.
//!
//! Cost: half a gcd; one modular product when the denominator has been seen before.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §5.10.

use zariski_traits::{Integer, Ring, control};

use crate::lehmer::{Goal, Pair};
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
            let [n, d] =
                Remainders::new(self.modulus.clone(), a).down_to(bound).map(Integer::clone);
            let d_scaled = d.abs() * scale;
            if d_scaled > self.denominator_bound || !euclid::gcd(&n, &d).is_one() {
                return None;
            }
            (n * i64::from(d.signum()), d_scaled)
        };
        (d <= self.denominator_bound).then_some((n, d))
    }
}

/// A fraction (n, d) congruent to `a`, with d > 0, whose parts together have `room` for their bits.
///
/// Such a fraction shows as a long quotient in Euclid's algorithm, which looks for denominators up
/// to half of the room. So a short one costs little, and needs a modulus little longer than the
/// numerator. If the room is m bits less than the modulus has, each bit of the denominator finds a
/// fraction by chance about once in 2ᵐ.
pub fn short_fraction(a: &Integer, modulus: &Integer, room: usize) -> Option<(Integer, Integer)> {
    let mut euclid = Remainders::new(modulus.clone(), a.rem_euclid(modulus));
    // Lengths, and those of leading digits, tell a quotient within a few bits.
    let goal = Goal { floor: room - room / 2, gap: modulus.bits().saturating_sub(room + 4) };
    loop {
        euclid.reduce(goal);
        let [n, d] = euclid.latest();
        if n.bits() + d.bits() <= room {
            return Some((n * i64::from(d.signum()), d.abs()));
        }
        if n.bits() <= goal.floor {
            return None;
        }
        euclid.step();
    }
}

/// Two consecutive remainders in Euclid's algorithm on m and a, and their cofactors of a.
struct Remainders([Pair; 2]);

impl Remainders {
    fn new(m: Integer, a: Integer) -> Self {
        Self([[m, a], [Integer::ZERO, Integer::ONE]])
    }

    /// The lesser remainder, and its cofactor.
    fn latest(&self) -> [&Integer; 2] {
        self.0.each_ref().map(|pair| &pair[1])
    }

    fn reduce(&mut self, goal: Goal) {
        euclid::reduce(&mut self.0, goal);
        if self.0[0][0] < self.0[0][1] {
            self.0.iter_mut().for_each(|pair| pair.swap(0, 1));
        }
    }

    fn step(&mut self) {
        let [remainders, cofactors] = &mut self.0;
        let (quotient, remainder) = remainders[0].div_rem(&remainders[1]);
        let product = quotient * &cofactors[1];
        remainders[0] = remainder;
        cofactors[0] -= product;
        remainders.swap(0, 1);
        cofactors.swap(0, 1);
    }

    /// The first remainder up to `bound`, and its cofactor.
    fn down_to(&mut self, bound: &Integer) -> [&Integer; 2] {
        self.reduce(Goal::above(bound.bits()));
        while self.latest()[0] > bound {
            self.step();
        }
        self.latest()
    }
}

#[cfg(test)]
mod tests {
    use zariski_traits::Rng;

    use super::*;

    #[test]
    fn a_fraction_needs_little_more_room_than_its_parts() {
        let (mut rng, modulus) = (Rng::new(0), Integer::from(3).pow(14_000));
        let room = modulus.bits() - 40;
        for below in [1, 30, 63, 64, 65, 100, 1000, 2700, 9000, 11_000] {
            let (n, d) = (-rng.bits(room - below - 2), rng.bits(below) * 3 + 1);
            let a = &n * d.extended_gcd(&modulus).1;
            let (x, y) = short_fraction(&a, &modulus, room).unwrap();
            assert!(&x * &d == &n * &y && y > 0);
            assert_eq!(short_fraction(&rng.integer_below(&modulus), &modulus, room), None);
        }
    }
}
