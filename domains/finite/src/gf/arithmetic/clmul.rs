//! The product of two polynomials over GF(2) that each fill a word.
#![allow(unsafe_code)]

use crate::simd::{self, Level};

/// A carry-less multiplier for this processor.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Clmul {
    /// At most [`simd::level`].
    level: Level,
}

impl Clmul {
    pub(super) fn new() -> Self {
        Self { level: simd::level() }
    }

    #[inline]
    pub(super) fn mul(self, a: u64, b: u64) -> u128 {
        match self.level {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: the processor has this level, which includes PCLMULQDQ.
            Level::Avx2 | Level::Avx512 | Level::Ifma => unsafe { pclmulqdq(a, b) },
            _ => portable(a, b),
        }
    }
}

/// The intrinsic could not be inlined into code that is compiled without its feature.
///
/// # Safety
/// The processor has PCLMULQDQ.
#[cfg(target_arch = "x86_64")]
#[inline]
unsafe fn pclmulqdq(a: u64, b: u64) -> u128 {
    use std::arch::x86_64::__m128i;
    let product: __m128i;
    // SAFETY: the instruction exists, reads the low words of two registers and writes the first.
    // Any 128 bits are a `u128`.
    unsafe {
        std::arch::asm!(
            "pclmulqdq {a}, {b}, 0",
            a = inout(xmm_reg) std::arch::x86_64::_mm_cvtsi64_si128(a as i64) => product,
            b = in(xmm_reg) b,
            options(pure, nomem, nostack, preserves_flags),
        );
        std::mem::transmute::<__m128i, u128>(product)
    }
}

/// Integer products of every fifth bit: a column sums at most 13 ones, so its carries stay in
/// the gap below the next column.
fn portable(a: u64, b: u64) -> u128 {
    const FIFTHS: u128 = (u128::MAX >> 3) / 31 + (1 << 125);
    let part = |x: u64, i: usize| u128::from(x & (FIFTHS << i) as u64);
    (0..5).fold(0, |product, k| {
        let columns = (0..5).fold(0, |sum, i| sum ^ (part(a, i) * part(b, (5 + k - i) % 5)));
        product | columns & FIFTHS << k
    })
}

#[cfg(test)]
mod tests {
    use zariski_traits::Rng;

    use super::*;

    #[test]
    fn every_level_shifts_and_adds() {
        let mut rng = Rng::new("clmul");
        let random = std::iter::repeat_with(|| (rng.word(), rng.word())).take(100);
        for (a, b) in random.chain([(u64::MAX, u64::MAX), (0, 1)]) {
            let shifts = (0..64).filter(|i| b >> i & 1 == 1).map(|i| u128::from(a) << i);
            let expected = shifts.fold(0, |sum, shift| sum ^ shift);
            simd::levels().for_each(|level| assert_eq!(Clmul { level }.mul(a, b), expected));
        }
    }
}
