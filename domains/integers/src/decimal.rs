//! Decimal digits, which fill most printed results.
//!
//! A number is the sum of its halfwords times powers of 2³². With those powers tabulated in decimal,
//! that is one product of a matrix and a vector, and then one pass of carries. Longer numbers are
//! first split by division.

use std::fmt::Write;
use std::sync::{LazyLock, OnceLock};

use zariski_kernels::simd;
use zariski_kernels::vector::{Kernel, Vector, dispatch};
use zariski_traits::Integer;

use crate::divisor::Divisor;

/// The digits of a group. A product of a group and a halfword leaves room for 2⁸ more.
const DIGITS: usize = 7;
const BASE: u64 = 10_u64.pow(DIGITS as u32);
/// The table has so many powers, and so many bands of sixteen groups.
const HALFWORDS: usize = 256;
const BANDS: usize = 22;
/// The digits of a number that it converts.
const PIECE: usize = 16 * BANDS * DIGITS;
/// A number is halved at most so many times. Beyond that, the last step counts for little.
const SPLITS: usize = 6;

/// Sixteen groups of each power of 2³², from the first that has any.
struct Band {
    first: usize,
    groups: Vec<[u32; 16]>,
}

static TABLE: LazyLock<Vec<Band>> = LazyLock::new(|| {
    let (mut bands, mut power) = (Vec::new(), vec![[0; 16]]);
    power[0][0] = 1;
    for first in 0..HALFWORDS {
        bands.resize_with(power.len(), || Band { first, groups: Vec::new() });
        bands.iter_mut().zip(&power).for_each(|(band, groups)| band.groups.push(*groups));
        power.push([0; 16]);
        let mut carry = 0;
        for group in power.as_flattened_mut() {
            let sum = (u64::from(*group) << 32) + carry;
            (*group, carry) = ((sum % BASE) as u32, sum / BASE);
        }
        power.pop_if(|groups| *groups == [0; 16]);
    }
    bands
});

/// The groups of a number before their carries, the even and the odd ones of each band apart.
struct Product<'a> {
    words: &'a [u64],
    sums: &'a mut Vec<[[u64; 8]; 2]>,
}

impl Kernel for Product<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        for band in TABLE.iter().take_while(|band| band.first < 2 * self.words.len()) {
            let (mut even, mut odd) = (V::splat(0), V::splat(0));
            for (at, groups) in (band.first..2 * self.words.len()).zip(&band.groups) {
                let half = V::splat(self.words[at / 2] >> (at % 2 * 32));
                let groups = V::load_halves(groups);
                even = even.wrapping_add(half.mul_halves(groups));
                odd = odd.wrapping_add(half.mul_halves(groups.shift_right(32)));
            }
            let mut sums = [[0; 8]; 2];
            even.store(&mut sums[0]);
            odd.store(&mut sums[1]);
            self.sums.push(sums);
        }
    }
}

/// The characters of a number below 10⁸. Each step halves the digits of all its fields at once.
#[inline]
fn characters(n: u64) -> [u8; 8] {
    let fours = (n / 10_000) | (n % 10_000) << 32;
    let upper = (fours * 10_486) >> 20 & 0x7f_0000_007f;
    let twos = upper | (fours - 100 * upper) << 16;
    let upper = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    ((upper | (twos - 10 * upper) << 8) + 0x3030_3030_3030_3030).to_le_bytes()
}

/// Writes a number below 10^[`PIECE`], with at least `width` digits.
fn write_piece(words: &[u64], width: usize, out: &mut String) {
    let mut sums = Vec::with_capacity(BANDS);
    dispatch(simd::level(), Product { words, sums: &mut sums });
    // A word has fewer than three groups.
    let count = (3 * words.len()).max(width.div_ceil(DIGITS));
    let (mut text, mut carry) = (vec![b'0'; count * DIGITS], 0);
    for (at, digits) in text.as_chunks_mut::<DIGITS>().0.iter_mut().rev().enumerate() {
        let sum = carry + sums.get(at / 16).map_or(0, |sums| sums[at % 2][at % 16 / 2]);
        digits.copy_from_slice(&characters(sum % BASE)[1..]);
        carry = sum / BASE;
    }
    let zeros = text[..text.len() - width].iter().take_while(|&&digit| digit == b'0').count();
    out.push_str(str::from_utf8(&text[zeros..]).expect("digits are ASCII"));
}

/// Writes a natural number of at most 2^`splits` pieces, with at least `width` digits.
fn write_pieces(n: &Integer, splits: usize, width: usize, out: &mut String) {
    static POWERS: [OnceLock<Divisor>; SPLITS] = [const { OnceLock::new() }; SPLITS];
    let Some(splits) = splits.checked_sub(1) else { return write_piece(n.words(), width, out) };
    let digits = PIECE << splits;
    let power = || Divisor::new(Integer::from(10).pow(digits), usize::MAX);
    let (high, low) = POWERS[splits].get_or_init(power).div_rem(n);
    if high.is_zero() && width <= digits {
        return write_pieces(&low, splits, width, out);
    }
    write_pieces(&high, splits, width.saturating_sub(digits), out);
    write_pieces(&low, splits, digits, out);
}

pub(crate) fn write(n: &Integer, out: &mut String) {
    // A digit has more than 3.32 bits.
    let splits = (100 * n.bits()).div_ceil(332 * PIECE).next_power_of_two().ilog2() as usize;
    if splits > SPLITS {
        // Writing to a `String` cannot fail.
        let _ = write!(out, "{n}");
        return;
    }
    if n.is_negative() {
        out.push('-');
    }
    let mut buffer = itoa::Buffer::new();
    match *n.words() {
        [] => out.push('0'),
        [word] => out.push_str(buffer.format(word)),
        [low, high] => out.push_str(buffer.format(u128::from(high) << 64 | u128::from(low))),
        ref words if splits == 0 => write_piece(words, 0, out),
        _ => write_pieces(&n.abs(), splits, 0, out),
    }
}

#[cfg(test)]
mod tests {
    use zariski_traits::Rng;

    use super::*;

    #[test]
    fn the_digits_are_those_of_the_long_route() {
        let mut rng = Rng::new(0);
        let seams = (0..=SPLITS).flat_map(|k| [3 * (PIECE << k), 332 * (PIECE << k) / 100]);
        for size in (0..700).chain(seams.flat_map(|seam| seam - 3..seam + 4)).chain(8180..8200) {
            let (binary, decimal) = (Integer::ONE << size, Integer::from(10).pow(size / 3));
            for n in [-rng.bits(size), &binary - 1, binary, &decimal - 1, decimal] {
                let mut text = String::new();
                write(&n, &mut text);
                assert_eq!(text, n.to_string());
            }
        }
    }
}
