//! Products of natural numbers of middling length, in digits of 52 bits with AVX-512 IFMA.
//!
//! The halves of the products of digits add up in 64 bits without a carry, so that 32 places of the
//! result stay in registers while the shorter factor passes.
//!
//! Cost: a fifth of a cycle for each pair of words.

use crate::simd::Level;

/// The lengths of the shorter factor, in words, at which this beats words and transforms.
const LENGTHS: std::ops::Range<usize> = 24..400;

/// a·b, least significant first and with some zeros on top. `None` if the instructions are lacking
/// or would not pay.
#[inline]
pub fn multiply(level: Level, a: &[u64], b: &[u64]) -> Option<Vec<u64>> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    (LENGTHS.contains(&short.len()) && level == Level::Ifma).then(|| ifma::multiply(long, short))?
}

#[cfg(not(target_arch = "x86_64"))]
mod ifma {
    pub(super) fn multiply(_: &[u64], _: &[u64]) -> Option<Vec<u64>> {
        None
    }
}

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod ifma {
    use std::arch::x86_64::*;
    use std::array::from_fn;
    use std::mem::transmute;

    use crate::simd::{self, Level};

    const BITS: usize = 52;
    const MASK: u64 = (1 << BITS) - 1;
    /// So many words hold just sixteen digits.
    const WORDS: usize = 13;
    /// The places of the result that are summed together.
    const PLACES: usize = 32;

    pub(super) fn multiply(long: &[u64], short: &[u64]) -> Option<Vec<u64>> {
        // SAFETY: the processor has the features of its level.
        (simd::level() == Level::Ifma).then(|| unsafe { product(long, short) })
    }

    /// Appends the digits of a number, and perhaps some zeros.
    #[inline]
    fn split(words: &[u64], digits: &mut Vec<u64>) {
        let mut append = |words: &[u64; WORDS]| {
            let pair = |at: usize| {
                u128::from(*words.get(at + 1).unwrap_or(&0)) << 64 | u128::from(words[at])
            };
            let digit = |k: usize| (pair(k * BITS / 64) >> (k * BITS % 64)) as u64 & MASK;
            digits.extend_from_slice(&from_fn::<_, 16, _>(digit));
        };
        let (whole, rest) = words.as_chunks();
        whole.iter().for_each(&mut append);
        let mut last = [0; WORDS];
        last[..rest.len()].copy_from_slice(rest);
        append(&last);
    }

    #[inline]
    fn join(digits: &[u64; 16]) -> [u64; WORDS] {
        from_fn(|at| {
            let (k, shift) = (at * 64 / BITS, at * 64 % BITS);
            let above = |by: usize| {
                digits.get(k + by).map_or(0, |d| d.unbounded_shl((by * BITS - shift) as u32))
            };
            digits[k] >> shift | above(1) | above(2)
        })
    }

    #[target_feature(enable = "avx512f,avx512ifma,bmi2")]
    fn product(long: &[u64], short: &[u64]) -> Vec<u64> {
        let [m, n] = [long, short].map(|words| (words.len() * 64).div_ceil(BITS));
        let mut digits = Vec::with_capacity(m + n + 3 * PLACES);
        digits.resize(PLACES, 0);
        split(long, &mut digits);
        digits.resize(m + 2 * PLACES, 0);
        split(short, &mut digits);
        let (a, b) = digits.split_at(m + 2 * PLACES);
        let mut words = Vec::with_capacity(long.len() + short.len() + 3 * WORDS);
        let mut carry = 0;
        for first in (0..m + n).step_by(PLACES) {
            let (mut low, mut high) = ([_mm512_setzero_si512(); 4], [_mm512_setzero_si512(); 4]);
            let met = (first + 1).saturating_sub(m)..n.min(first + PLACES);
            for (j, &digit) in met.clone().zip(&b[met]) {
                let (window, digit) =
                    (&a[first + PLACES - j..][..PLACES], _mm512_set1_epi64(digit as i64));
                for (k, lanes) in window.as_chunks::<8>().0.iter().enumerate() {
                    // SAFETY: every pattern of bits is a vector.
                    let lanes = unsafe { transmute::<[u64; 8], __m512i>(*lanes) };
                    low[k] = _mm512_madd52lo_epu64(low[k], lanes, digit);
                    high[k] = _mm512_madd52hi_epu64(high[k], lanes, digit);
                }
            }
            // SAFETY: every pattern of bits is an array of words.
            let [mut low, high] =
                unsafe { transmute::<[[__m512i; 4]; 2], [[u64; PLACES]; 2]>([low, high]) };
            for (low, high) in low.iter_mut().zip(high) {
                let sum = *low + carry;
                (*low, carry) = (sum & MASK, (sum >> BITS) + high);
            }
            low.as_chunks().0.iter().for_each(|digits| words.extend_from_slice(&join(digits)));
        }
        words
    }
}

#[cfg(test)]
mod tests {
    use zariski_traits::{Integer, Rng};

    use super::*;

    #[test]
    fn products_are_those_of_words() {
        let mut rng = Rng::new("schoolbook");
        let lengths =
            (23..80).map(|n| (n, n + n % 3 * 40)).chain([(399, 399), (399, 3000), (400, 400)]);
        for (m, n) in lengths {
            let random = [m, n].map(|count| (0..count).map(|_| rng.word()).collect());
            for [a, b] in [random, [m, n].map(|count| vec![u64::MAX; count])] {
                for level in crate::simd::levels() {
                    let product = multiply(level, &a, &b).map(|words| Integer::from_words(&words));
                    let applies = level == Level::Ifma && LENGTHS.contains(&m);
                    let expected = Integer::from_words(&a) * Integer::from_words(&b);
                    assert_eq!(product, applies.then_some(expected));
                }
            }
        }
    }
}
