//! Fractions of integers in lowest terms.
//!
//! Sums and products take their gcds of the operands, which are half as long as the result.
//!
//! Reference: Knuth, *The Art of Computer Programming*, §4.5.1.

mod cancel;
mod num;
mod ops;

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use zariski_traits::{Error, Integer, Result, Ring};

use crate::Z;
use crate::euclid::gcd;

/// A rational number in lowest terms. Parts of up to 128 bits allocate nothing.
///
/// As for machine integers, `/` and `%` panic on a zero divisor.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: Integer,
    denominator: Integer,
}

impl Rational {
    /// 0.
    pub const ZERO: Self = Self { numerator: Integer::ZERO, denominator: Integer::ONE };
    /// 1.
    pub const ONE: Self = Self { numerator: Integer::ONE, denominator: Integer::ONE };

    /// The quotient in lowest terms. Fails if `denominator` is 0.
    pub fn new(numerator: impl Into<Integer>, denominator: impl Into<Integer>) -> Result<Self> {
        let (numerator, denominator) = (numerator.into(), denominator.into());
        match denominator.signum() {
            0 => Err(Error::DivisionByZero),
            1 => Ok(Self::reduced(numerator, denominator)),
            _ => Ok(Self::reduced(-numerator, -denominator)),
        }
    }

    /// The quotient by a positive denominator.
    pub(crate) fn reduced(numerator: Integer, denominator: Integer) -> Self {
        let common = gcd(&numerator, &denominator);
        if common.is_one() {
            return Self { numerator, denominator };
        }
        Self { numerator: numerator / &common, denominator: denominator / &common }
    }

    /// The quotients of `numerators` by one denominator, for the price of about one gcd. Fails if
    /// `denominator` is 0.
    #[doc(hidden)]
    pub fn over_denominator(numerators: Vec<Integer>, denominator: &Integer) -> Result<Vec<Self>> {
        match denominator.signum() {
            0 => Err(Error::DivisionByZero),
            1 => Ok(Self::all_reduced(numerators, denominator)),
            _ => Ok(Self::all_reduced(numerators.into_iter().map(|n| -n).collect(), &-denominator)),
        }
    }

    /// The numerator, which carries the sign.
    #[inline]
    pub fn numerator(&self) -> &Integer {
        &self.numerator
    }

    /// The positive denominator.
    #[inline]
    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    /// The numerator and the denominator.
    #[inline]
    pub fn into_parts(self) -> (Integer, Integer) {
        (self.numerator, self.denominator)
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// Whether the denominator is 1.
    #[inline]
    pub fn is_integer(&self) -> bool {
        self.denominator.is_one()
    }

    /// The fraction with these parts, which are in lowest terms.
    pub(crate) fn coprime(numerator: Integer, denominator: Integer) -> Self {
        Self { numerator, denominator }
    }

    /// Whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.numerator.is_negative()
    }

    /// −1, 0 or 1.
    #[inline]
    pub fn signum(&self) -> i32 {
        self.numerator.signum()
    }

    /// The absolute value.
    #[must_use]
    pub fn abs(&self) -> Self {
        Self { numerator: self.numerator.abs(), denominator: self.denominator.clone() }
    }

    /// The reciprocal. Fails on 0.
    pub fn inv(&self) -> Result<Self> {
        if self.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let numerator = &self.denominator * i64::from(self.signum());
        Ok(Self { numerator, denominator: self.numerator.abs() })
    }

    /// The n-th power.
    #[must_use]
    pub fn pow(&self, n: usize) -> Self {
        let power = |a| Z.pow(a, n as u64);
        Self { numerator: power(&self.numerator), denominator: power(&self.denominator) }
    }

    /// The greatest integer that is not above this.
    pub fn floor(&self) -> Integer {
        self.numerator.div_rem_euclid(&self.denominator).0
    }

    /// The least integer that is not below this.
    pub fn ceil(&self) -> Integer {
        self.floor() + i64::from(!self.is_integer())
    }

    /// A float within a unit in the last place, which may be infinite.
    pub fn to_f64(&self) -> f64 {
        let (a, b) = (&self.numerator, &self.denominator);
        let (up, down) = (b.bits() + 64, a.bits());
        let quotient = (a << up.saturating_sub(down)) / (b << down.saturating_sub(up));
        let exponent = (down as i64 - up as i64).clamp(-2000, 2000) as i32;
        quotient.to_f64() * 2f64.powi(exponent / 2) * 2f64.powi(exponent - exponent / 2)
    }

    /// The numerators of `values` over their least common denominator, and that denominator.
    pub fn clear_denominators<'a>(
        values: impl IntoIterator<Item = &'a Self, IntoIter: Clone>,
    ) -> (Vec<Integer>, Integer) {
        let values = values.into_iter();
        let mut common = Integer::ONE;
        for value in values.clone().filter(|value| !value.is_integer()) {
            let rest = &common % &value.denominator;
            if !rest.is_zero() {
                common *= &value.denominator / rest.gcd(&value.denominator);
            }
        }
        let over_common = |value: &Self| {
            if value.denominator == common {
                value.numerator.clone()
            } else {
                &common / &value.denominator * &value.numerator
            }
        };
        (values.map(over_common).collect(), common)
    }

    /// self + other, or self − other, as `combine` says.
    fn combine(&self, other: &Self, combine: fn(Integer, Integer) -> Integer) -> Self {
        let (a, b, c, d) =
            (&self.numerator, &self.denominator, &other.numerator, &other.denominator);
        if b == d {
            return Self::reduced(combine(a.clone(), c.clone()), b.clone());
        }
        let shared = gcd(b, d);
        if shared.is_one() {
            return Self { numerator: combine(Z.mul(a, d), Z.mul(c, b)), denominator: Z.mul(b, d) };
        }
        let b = b / &shared;
        let numerator = combine(Z.mul(a, &(d / &shared)), Z.mul(c, &b));
        let common = gcd(&numerator, &shared);
        Self { numerator: over(&numerator, &common), denominator: b * over(d, &common) }
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        let (a, b, c, d) =
            (&self.numerator, &self.denominator, &other.numerator, &other.denominator);
        let (g, h) = (gcd(a, d), gcd(c, b));
        if g.is_one() && h.is_one() {
            return Self { numerator: Z.mul(a, c), denominator: Z.mul(b, d) };
        }
        Self { numerator: over(a, &g) * over(c, &h), denominator: over(b, &h) * over(d, &g) }
    }
}

#[inline]
fn over(a: &Integer, divisor: &Integer) -> Integer {
    if divisor.is_one() { a.clone() } else { a / divisor }
}

impl Default for Rational {
    fn default() -> Self {
        Self::ZERO
    }
}

impl<T: Into<Integer>> From<T> for Rational {
    #[inline]
    fn from(n: T) -> Self {
        Self { numerator: n.into(), denominator: Integer::ONE }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        let crossed = |a: &Self, b: &Self| &a.numerator * &b.denominator;
        let signs = self.signum().cmp(&other.signum());
        signs.then_with(|| crossed(self, other).cmp(&crossed(other, self)))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromStr for Rational {
    type Err = Error;

    /// Reads `-3` or `22/7`.
    fn from_str(text: &str) -> Result<Self> {
        num_traits::Num::from_str_radix(text, 10)
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.numerator)?;
        if self.is_integer() { Ok(()) } else { write!(f, "/{}", self.denominator) }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
