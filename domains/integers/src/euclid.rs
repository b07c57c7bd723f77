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
use crate::lehmer::{self, Goal, Pair};

/// From this many bits the leading digits are reduced recursively.
const RECURSION_BITS: usize = 16_000;
/// From this many bits the half-gcd beats the quadratic gcd of [`Integer`].
const HALF_GCD_BITS: usize = 300_000;

/// Subtracts the lesser of `pairs[0]` from the greater, as far as the `goal` allows. The other
/// pairs, each of opposite signs, undergo the same steps.
pub(crate) fn reduce(pairs: &mut [Pair], goal: Goal) {
    let lengths = |pair: &Pair| pair.each_ref().map(Integer::bits);
    let window = pairs[0][0].bits().max(pairs[0][1].bits()) / 2;
    while goal.allows(lengths(&pairs[0])) {
        let has_moved = match 2 * window < RECURSION_BITS {
            true => lehmer::reduce(pairs, goal),
            false => by_leading_digits(pairs, window, goal),
        };
        if !has_moved && !divide(pairs, goal.floor) {
            return;
        }
    }
}

/// Takes the steps that a `window` of leading bits tells, if there are any.
fn by_leading_digits(pairs: &mut [Pair], window: usize, goal: Goal) -> bool {
    control::checkpoint();
    let length = pairs[0][0].bits().max(pairs[0][1].bits());
    let (shift, goal) = goal.within(window, length);
    let leading = pairs[0].each_ref().map(|a| a >> shift);
    let mut columns = [leading, [Integer::ONE, Integer::ZERO], [Integer::ZERO, Integer::ONE]];
    reduce(&mut columns, goal);
    let [_, u, v] = columns;
    if u[1].is_zero() && v[0].is_zero() {
        return false;
    }
    for pair in pairs {
        *pair = [0, 1].map(|i| Z.dot([&u[i], &v[i]].into_iter().zip(&*pair)));
    }
    true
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
    reduce(&mut pairs, Goal::above(b.bits() / 2 + 1));
    let [mut pair] = pairs;
    pair.sort();
    gcd(&pair[1], &pair[0])
}
