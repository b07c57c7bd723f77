//! The ring of integers.

use std::fmt;

use zariski_traits::{Domain, Error, EuclideanDomain, Integer, IntegerRing, Result, Ring, Ufd};
use zariski_traits::{control, kind, schoolbook};

use crate::kronecker::kronecker;
use crate::limbs::{self, Sum};

/// The ring of integers. Its elements are [`Integer`]s.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Z;

/// a·b, if both factors fit a machine integer.
#[inline]
fn small_product(a: &Integer, b: &Integer) -> Option<i128> {
    Some(i128::from(a.to_i64()?) * i128::from(b.to_i64()?))
}

/// Whether packing wins. It pads every coefficient to the largest, so it loses on short, sparse
/// and lopsided factors.
fn packing_pays(a: &[Integer], b: &[Integer]) -> bool {
    if a.len().min(b.len()) < 8 {
        return false;
    }
    let words = |a: &[Integer]| a.iter().map(|c| c.words().len()).sum::<usize>() as f64;
    let width = (crate::kronecker::height(a) + crate::kronecker::height(b) + 16) as f64 / 64.0;
    let (long, short) = (a.len().max(b.len()) as f64, a.len().min(b.len()) as f64);
    let per_word = (short * width).min(3.0 * (short * width).powf(0.6)).min(40.0);
    long * (width * per_word + 30.0) < words(a) * words(b) + 3.0 * long * short
}

impl Ring for Z {
    type Elem = Integer;
    type Kind = kind::Native;

    fn characteristic(&self) -> Integer {
        Integer::ZERO
    }

    #[inline]
    fn integer(&self, n: &Integer) -> Integer {
        n.clone()
    }

    #[inline]
    fn int(&self, n: i64) -> Integer {
        n.into()
    }

    #[inline]
    fn is_zero(&self, a: &Integer) -> bool {
        a.is_zero()
    }

    #[inline]
    fn is_one(&self, a: &Integer) -> bool {
        a.is_one()
    }

    #[inline]
    fn canonical(&self, a: Integer) -> Integer {
        a
    }

    #[inline]
    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        a + b
    }

    #[inline]
    fn neg(&self, a: &Integer) -> Integer {
        -a
    }

    #[inline]
    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        a - b
    }

    #[inline]
    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        small_product(a, b).map_or_else(|| limbs::product(a, b), Integer::from)
    }

    #[inline]
    fn add_assign(&self, sum: &mut Integer, a: &Integer) {
        *sum += a;
    }

    #[inline]
    fn sub_assign(&self, sum: &mut Integer, a: &Integer) {
        *sum -= a;
    }

    #[inline]
    fn add_mul(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        match small_product(a, b).and_then(|product| sum.to_i128()?.checked_add(product)) {
            Some(small) => *sum = small.into(),
            None => *sum += self.mul(a, b),
        }
    }

    #[inline]
    fn sub_mul(&self, sum: &mut Integer, a: &Integer, b: &Integer) {
        match small_product(a, b).and_then(|product| sum.to_i128()?.checked_sub(product)) {
            Some(small) => *sum = small.into(),
            None => *sum -= self.mul(a, b),
        }
    }

    fn pow(&self, a: &Integer, n: u64) -> Integer {
        const MOST_BITS: u64 = 1 << 32;
        if a.bits() <= 1 {
            return self.pow_words(a, &[n]);
        }
        if n.saturating_mul(a.bits() as u64 - 1) >= MOST_BITS {
            control::raise(Error::limit("a power has more than 2^32 bits"));
        }
        if n.saturating_mul(a.bits() as u64) < 1 << 14 {
            return a.pow(n as usize);
        }
        self.pow_words(a, &[n])
    }

    #[inline]
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Integer, &'a Integer)>) -> Integer {
        let mut sum = Sum::default();
        pairs.for_each(|(a, b)| sum.add_product(a, b));
        sum.finish()
    }

    fn convolve(&self, a: &[Integer], b: &[Integer], out: &mut [Integer]) {
        let (a, b) = (&a[..a.len().min(out.len())], &b[..b.len().min(out.len())]);
        if packing_pays(a, b) { kronecker(a, b, out) } else { schoolbook(self, a, b, out) }
    }

    fn convolution_cost(&self, length: usize) -> f64 {
        150.0 * length as f64
    }

    fn write(&self, a: &Integer, out: &mut String) {
        crate::decimal::write(a, out);
    }
}

impl Domain for Z {
    fn div_exact(&self, a: &Integer, b: &Integer) -> Result<Option<Integer>> {
        if b.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let (quotient, remainder) = crate::divisor::div_rem(a, b);
        Ok(remainder.is_zero().then_some(quotient))
    }
}

impl Ufd for Z {
    fn gcd(&self, a: &Integer, b: &Integer) -> Result<Integer> {
        Ok(crate::euclid::gcd(a, b))
    }

    fn unit_part(&self, a: &Integer) -> Integer {
        if a.is_negative() { -Integer::ONE } else { Integer::ONE }
    }
}

impl EuclideanDomain for Z {
    /// The remainder is in `0..|b|`.
    fn div_rem(&self, a: &Integer, b: &Integer) -> Result<(Integer, Integer)> {
        if b.is_zero() { Err(Error::DivisionByZero) } else { Ok(a.div_rem_euclid(b)) }
    }

    fn integer_value(&self, a: &Integer) -> Option<Integer> {
        Some(a.clone())
    }
}

impl IntegerRing for Z {
    fn to_integer(&self, a: &Integer) -> Integer {
        a.clone()
    }
}

impl fmt::Display for Z {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Z")
    }
}
