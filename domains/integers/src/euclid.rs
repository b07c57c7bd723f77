//! Euclid's algorithm on long integers, steered by their leading digits.
//!
//! Subtractions that keep the leading m bits of a pair above 2^(m/2 + 1) also keep the pair itself
//! positive, so they are steps of its own Euclidean algorithm. With m = 128 this is Lehmer's method;
//! with m half the length it is the half-gcd.
//!
//! Cost: O(M(n) log n) for n bits.
//!
//! Reference: Möller, "On Schönhage's algorithm and subquadratic integer gcd computation", 2008.

use zariski_traits::{Integer, Ring, control};

use crate::Z;

/// From this many bits the leading digits are reduced recursively.
const RECURSION_BITS: usize = 4_000;
/// From this many bits the half-gcd beats the quadratic gcd of [`Integer`].
const HALF_GCD_BITS: usize = 300_000;

/// Two consecutive remainders, or their cofactors.
pub(crate) type Pair = [Integer; 2];

/// Subtracts the lesser of `pairs[0]` from the greater while both stay at least 2^floor. The other
/// pairs undergo the same steps.
pub(crate) fn reduce(pairs: &mut [Pair], floor: usize) {
    let length = |[a, b]: &Pair| a.bits().max(b.bits());
    let window = if length(&pairs[0]) < RECURSION_BITS { 128 } else { length(&pairs[0]) / 2 };
    while pairs[0].iter().all(|a| a.bits() > floor) {
        let length = length(&pairs[0]);
        let leading = window.min(2 * (length - floor)).min(length);
        let [u, v] = steps(pairs[0].each_ref().map(|a| a >> (length - leading)), leading / 2 + 1);
        if !u[1].is_zero() || !v[0].is_zero() {
            for pair in pairs.iter_mut() {
                *pair = [0, 1].map(|i| Z.dot([&u[i], &v[i]].into_iter().zip(&*pair)));
            }
        } else if !divide(pairs, floor) {
            return;
        }
    }
}

/// The columns of the matrix by which [`reduce`] acts on `pair`.
fn steps(pair: Pair, floor: usize) -> [Pair; 2] {
    if let [Some(a), Some(b)] = pair.each_ref().map(num_traits::ToPrimitive::to_u128)
        && floor <= 65
    {
        return word_steps(a, b, 1 << floor);
    }
    control::checkpoint();
    let mut pairs = [pair, [Integer::ONE, Integer::ZERO], [Integer::ZERO, Integer::ONE]];
    reduce(&mut pairs, floor);
    let [_, u, v] = pairs;
    [u, v]
}

/// [`steps`] on double words below floor²/2, so that the cofactors fit single words.
fn word_steps(mut a: u128, mut b: u128, floor: u128) -> [Pair; 2] {
    let shift = 65u32.saturating_sub((a | b).leading_zeros());
    let step = |a: &mut u128, b: u128, row: &mut [u64; 2], other: [u64; 2]| {
        // Any part of the true quotient is a valid step, and one from single words is cheap.
        let quotient = ((*a - floor) >> shift) as u64 / ((b >> shift) as u64 + 1);
        *a -= u128::from(quotient) * b;
        *row = [0, 1].map(|i| row[i] + quotient * other[i]);
        quotient != 0
    };
    let (mut top, mut bottom) = ([1, 0], [0, 1]);
    while a.min(b) >= floor && step(&mut a, b, &mut top, bottom) | step(&mut b, a, &mut bottom, top)
    {
    }
    [[top[0].into(), -Integer::from(bottom[0])], [-Integer::from(top[1]), bottom[1].into()]]
}

/// One long division that leaves at least 2^floor; tells whether it subtracted anything.
fn divide(pairs: &mut [Pair], floor: usize) -> bool {
    let greater = usize::from(pairs[0][0] < pairs[0][1]);
    let quotient = (&pairs[0][greater] - (Integer::ONE << floor)) / &pairs[0][1 - greater];
    for pair in pairs {
        let multiple = &quotient * &pair[1 - greater];
        pair[greater] -= multiple;
    }
    !quotient.is_zero()
}

/// The non-negative greatest common divisor.
#[inline]
pub(crate) fn gcd(a: &Integer, b: &Integer) -> Integer {
    if a.is_one() || b.is_one() {
        Integer::ONE
    } else if a.words().len().min(b.words().len()) < HALF_GCD_BITS / 64 {
        a.gcd(b)
    } else {
        long_gcd(a, b)
    }
}

fn long_gcd(a: &Integer, b: &Integer) -> Integer {
    let mut pairs = [[b.abs(), a.rem_euclid(b)]];
    reduce(&mut pairs, b.bits() / 2 + 1);
    let [mut pair] = pairs;
    pair.sort();
    gcd(&pair[1], &pair[0])
}
