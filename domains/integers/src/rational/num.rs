//! The traits of `num-traits` for [`Rational`].

use num_traits::{FromPrimitive, Num, One, Signed, Zero};
use zariski_traits::{Error, Integer, Result};

use super::Rational;

impl Zero for Rational {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }
}

impl One for Rational {
    fn one() -> Self {
        Self::ONE
    }
}

impl Num for Rational {
    type FromStrRadixErr = Error;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self> {
        let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
        let refused = |_| Error::parse(0..text.len(), "expected an integer or a fraction");
        let read = |part| Integer::from_str_radix(part, radix).map_err(refused);
        Self::new(read(numerator)?, read(denominator)?)
    }
}

impl Signed for Rational {
    fn abs(&self) -> Self {
        Self::abs(self)
    }

    fn abs_sub(&self, other: &Self) -> Self {
        if self > other { self - other } else { Self::ZERO }
    }

    fn signum(&self) -> Self {
        self.numerator.signum().into()
    }

    fn is_positive(&self) -> bool {
        self.numerator > 0
    }

    fn is_negative(&self) -> bool {
        self.numerator < 0
    }
}

impl FromPrimitive for Rational {
    fn from_i64(n: i64) -> Option<Self> {
        Some(n.into())
    }

    fn from_u64(n: u64) -> Option<Self> {
        Some(n.into())
    }

    /// The exact value of a finite float.
    fn from_f64(x: f64) -> Option<Self> {
        let (mantissa, exponent, sign) = num_traits::Float::integer_decode(x);
        let (n, shift) =
            (Integer::from(mantissa) * i64::from(sign), exponent.unsigned_abs().into());
        let (up, down): (usize, usize) = if exponent < 0 { (0, shift) } else { (shift, 0) };
        x.is_finite().then(|| Self::reduced(n << up, Integer::ONE << down))
    }
}
