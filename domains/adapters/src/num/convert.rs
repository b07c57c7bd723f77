//! Conversions through num-traits alone. They halve a long number, so they cost a few of its
//! products or divisions.

use zariski_traits::Integer;

use super::NumInteger;

/// `n`, if it fits.
pub(super) fn from_integer<T: NumInteger>(n: &Integer) -> Option<T> {
    if let Some(n) = n.to_i64() {
        return T::from_i64(n);
    }
    let bits = n.bits() / 2;
    let high = n >> bits;
    let low = n - (&high << bits);
    let radix = num_traits::checked_pow(T::from_u8(2)?, bits)?;
    from_integer::<T>(&high)?.checked_mul(&radix)?.checked_add(&from_integer(&low)?)
}

pub(super) fn to_integer<T: NumInteger>(a: &T) -> Integer {
    if let Some(a) = a.to_i64() {
        return a.into();
    }
    let mut radices = vec![T::from_u64(1 << 32).expect("the type is wider than an i64")];
    while let Some(square) = radices.last().and_then(|radix| radix.checked_mul(radix)) {
        if (a.clone() / square.clone()).is_zero() {
            break;
        }
        radices.push(square);
    }
    by_halves(a, &radices)
}

/// `radices[i]` is 2^(32·2ⁱ), and the square of the last exceeds |a|.
fn by_halves<T: NumInteger>(a: &T, radices: &[T]) -> Integer {
    if let Some(a) = a.to_i64() {
        return a.into();
    }
    let (radix, smaller) = radices.split_last().expect("a number below 2^32 fits");
    let (high, low) = a.div_rem(radix);
    (by_halves(&high, smaller) << (32 << smaller.len())) + by_halves(&low, smaller)
}
