//! Decimal digits of integers of a few words, which fill most printed results.
//!
//! Reference: Möller and Granlund, *Improved division by invariant integers* (2011), algorithm 4.

use std::fmt::Write;

use zariski_traits::Integer;

/// Longer numbers are better split in halves.
const MOST_WORDS: usize = 32;
const ZEROS: &str = "0000000000000000000";
/// 10¹⁹, whose top bit is set.
const BASE: u64 = 10_u64.pow(ZEROS.len() as u32);
const RECIPROCAL: u64 = (u128::MAX / BASE as u128) as u64;

/// The quotient and the remainder of 2⁶⁴·high + low, for `high` below the base.
#[inline]
fn divide(high: u64, low: u64) -> (u64, u64) {
    let n = u128::from(high) << 64 | u128::from(low);
    let estimate = (u128::from(high) * u128::from(RECIPROCAL)).wrapping_add(n);
    let quotient = ((estimate >> 64) as u64).wrapping_add(1);
    let rest = low.wrapping_sub(quotient.wrapping_mul(BASE));
    let over = u64::from(rest > estimate as u64).wrapping_neg();
    let (quotient, rest) = (quotient.wrapping_add(over), rest.wrapping_add(BASE & over));
    if rest >= BASE { (quotient + 1, rest - BASE) } else { (quotient, rest) }
}

pub(crate) fn write(n: &Integer, out: &mut String) {
    let (mut buffer, mut length) = (itoa::Buffer::new(), n.words().len());
    if length > MOST_WORDS {
        // Writing to a `String` cannot fail.
        let _ = write!(out, "{n}");
        return;
    }
    if n.is_negative() {
        out.push('-');
    }
    if length <= 1 {
        return out.push_str(buffer.format(n.words().first().copied().unwrap_or(0)));
    }
    // The remainders fill the array from its end as the quotient shrinks.
    let mut words = [0; MOST_WORDS + 2];
    words[..length].copy_from_slice(n.words());
    let mut first = words.len();
    while length > 1 {
        let mut rest = 0;
        words[..length].iter_mut().rev().for_each(|word| (*word, rest) = divide(rest, *word));
        length -= usize::from(words[length - 1] == 0);
        first -= 1;
        words[first] = rest;
    }
    out.push_str(buffer.format(words[0]));
    for &digit in &words[first..] {
        let text = buffer.format(digit);
        if text.len() < ZEROS.len() {
            out.push_str(&ZEROS[text.len()..]);
        }
        out.push_str(text);
    }
}

#[cfg(test)]
mod tests {
    use zariski_traits::Rng;

    use super::*;

    #[test]
    fn the_digits_are_those_of_the_long_route() {
        let mut rng = Rng::new(0);
        for size in 0..64 * MOST_WORDS + 70 {
            let (binary, decimal) = (Integer::ONE << size, Integer::from(10).pow(size / 3));
            for n in [-rng.bits(size), &binary - 1, binary, &decimal - 1, decimal] {
                let mut text = String::new();
                write(&n, &mut text);
                assert_eq!(text, n.to_string());
            }
        }
    }
}
