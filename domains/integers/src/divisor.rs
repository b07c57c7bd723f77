//! Long division by products with a reciprocal, which Newton's iteration finds.
//!
//! Cost: two products for each quotient, and about two more for the reciprocal.
//!
//! Reference: Brent and Zimmermann, *Modern Computer Arithmetic*, §2.4.1 and §3.4.1.

use zariski_kernels::simd::{self, Level};
use zariski_traits::Integer;

use crate::limbs::product;

/// The bits of a reciprocal beyond those of a quotient.
const GUARD: usize = 16;

/// From this many bits in both a divisor and its quotients, products beat long division.
fn least_bits() -> usize {
    64 * if simd::level() == Level::Ifma { 32 } else { 160 }
}

/// 2^(`precision` + b)/d, within a few units, for a positive d of b bits.
fn reciprocal(d: &Integer, precision: usize) -> Integer {
    let top = d >> d.bits().saturating_sub(precision + GUARD);
    if precision < least_bits() {
        return (Integer::ONE << (precision + top.bits())) / top;
    }
    let half = precision / 2 + GUARD;
    let first = reciprocal(&top, half);
    // The error, less the bits that cannot matter.
    let dropped = top.bits().saturating_sub(precision - half + GUARD);
    let error = ((Integer::ONE << (half + top.bits())) - product(&first, &top)) >> dropped;
    let correction = product(&first, &error) >> (2 * half + top.bits() - dropped - precision);
    (first << (precision - half)) + correction
}

/// A positive divisor, ready for many numbers.
pub(crate) struct Divisor {
    divisor: Integer,
    /// The most bits of a quotient that one step finds, and the reciprocal for that, if it pays.
    reciprocal: Option<(usize, Integer)>,
}

impl Divisor {
    /// For quotients of about so many bits.
    pub(crate) fn new(divisor: Integer, bits: usize) -> Self {
        let step = bits.min(divisor.bits() + 64);
        let pays = bits.min(divisor.bits()) >= least_bits();
        Self { reciprocal: pays.then(|| (step, reciprocal(&divisor, step + GUARD))), divisor }
    }

    /// The quotient towards 0, and the remainder.
    pub(crate) fn div_rem(&self, n: &Integer) -> (Integer, Integer) {
        let Some((step, reciprocal)) = &self.reciprocal else { return n.div_rem(&self.divisor) };
        let (bits, mut quotient, mut rest) = (self.divisor.bits(), Integer::ZERO, n.abs());
        while let Some(excess) = rest.bits().checked_sub(bits).filter(|&excess| excess > 4 * 64) {
            let (found, shift) = (excess.min(*step), excess.saturating_sub(*step));
            let (top, inverse) = (&rest >> (bits + shift - GUARD), reciprocal >> (step - found));
            // One less keeps the rest positive.
            let part = (product(&top, &inverse) >> (found + 2 * GUARD)) - 1;
            rest -= product(&part, &self.divisor) << shift;
            quotient += part << shift;
        }
        let (last, rest) = rest.div_rem(&self.divisor);
        if n.is_negative() { (-(quotient + last), -rest) } else { (quotient + last, rest) }
    }

    pub(crate) fn get(&self) -> &Integer {
        &self.divisor
    }

    pub(crate) fn rem(&self, n: &Integer) -> Integer {
        if self.reciprocal.is_some() { self.div_rem(n).1 } else { n % &self.divisor }
    }
}

/// [`Integer::div_rem`], for a divisor that is used once.
#[inline]
pub(crate) fn div_rem(n: &Integer, d: &Integer) -> (Integer, Integer) {
    let bits = n.bits().saturating_sub(d.bits());
    if bits.min(d.bits()) < 4 * least_bits() {
        return n.div_rem(d);
    }
    // Two steps with a short reciprocal cost less than one with a long one.
    let (quotient, rest) = Divisor::new(d.abs(), bits / 2 + 64).div_rem(n);
    (if d.is_negative() { -quotient } else { quotient }, rest)
}

#[cfg(test)]
mod tests {
    use zariski_traits::Rng;

    use super::*;

    #[test]
    fn quotients_are_those_of_long_division() {
        let (mut rng, unit) = (Rng::new("divisor"), least_bits());
        let sizes = [1, 70, unit - 1, unit, 2 * unit + 33, 4 * unit + 1, 9 * unit];
        for (m, k) in sizes.into_iter().flat_map(|m| sizes.map(|k| (m, k))) {
            for d in [rng.bits(m) + 1, Integer::ONE << m, (Integer::ONE << m) - 1] {
                let multiple = rng.bits(k) * &d;
                for n in [rng.bits(m + k), -rng.bits(m + k), &multiple - 1, multiple, rng.bits(m)] {
                    assert_eq!(div_rem(&n, &-&d), n.div_rem(&-&d));
                    for bits in [k, unit, 3 * k] {
                        assert_eq!(Divisor::new(d.clone(), bits).div_rem(&n), n.div_rem(&d));
                    }
                }
            }
        }
    }
}
