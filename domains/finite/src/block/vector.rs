//! The few operations on 64-bit lanes that the narrow kernel needs, at each level.

#![allow(unsafe_code)]

/// Lanes of 64 bits. Arithmetic wraps, as the kernel's signed sums intend.
///
/// # Safety
/// Every method needs the processor to have the type's instructions.
pub(super) trait Vector: Copy {
    unsafe fn splat(n: u64) -> Self;
    /// Lanes whose low halves are `n`.
    unsafe fn splat_low(n: u32) -> Self;
    /// The products of the low halves.
    unsafe fn mul(self, other: Self) -> Self;
    unsafe fn add(self, other: Self) -> Self;
    unsafe fn sub(self, other: Self) -> Self;
    /// The high halves.
    unsafe fn high(self) -> Self;
    /// Lanes in −m..m, for m ≤ 2⁶³, brought into 0..m.
    unsafe fn lift(self, m: Self) -> Self;
    /// Like [`lift`](Self::lift), for a multiple of 2³², which leaves the low halves alone.
    unsafe fn lift_high(self, m: Self) -> Self;
}

macro_rules! vector {
    ($vector:ty: $($method:ident($($argument:tt)*) => $body:expr;)*) => {
        impl Vector for $vector {$(
            #[inline(always)]
            #[allow(unused_unsafe)] // The portable twin needs none.
            unsafe fn $method($($argument)*) -> Self {
                // SAFETY: the caller vouches for the instructions.
                unsafe { $body }
            }
        )*}
    };
}

vector! { u64:
    splat(n: u64) => n;
    splat_low(n: u32) => n.into();
    mul(self, other: Self) => u64::from(self as u32) * u64::from(other as u32);
    add(self, other: Self) => self.wrapping_add(other);
    sub(self, other: Self) => self.wrapping_sub(other);
    high(self) => self >> 32;
    lift(self, m: Self) => self.wrapping_add(m & (self as i64 >> 63) as u64);
    lift_high(self, m: Self) => self.lift(m);
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use super::Vector;

    vector! { __m256i:
        splat(n: u64) => _mm256_set1_epi64x(n as i64);
        splat_low(n: u32) => _mm256_set1_epi32(n as i32);
        mul(self, other: Self) => _mm256_mul_epu32(self, other);
        add(self, other: Self) => _mm256_add_epi64(self, other);
        sub(self, other: Self) => _mm256_sub_epi64(self, other);
        high(self) => _mm256_srli_epi64::<32>(self);
        lift(self, m: Self) => {
            let (plain, lifted) = (_mm256_castsi256_pd(self), _mm256_castsi256_pd(self.add(m)));
            _mm256_castpd_si256(_mm256_blendv_pd(plain, lifted, plain))
        };
        lift_high(self, m: Self) => _mm256_min_epu32(self, self.add(m));
    }

    vector! { __m512i:
        splat(n: u64) => _mm512_set1_epi64(n as i64);
        splat_low(n: u32) => _mm512_set1_epi32(n as i32);
        mul(self, other: Self) => _mm512_mul_epu32(self, other);
        add(self, other: Self) => _mm512_add_epi64(self, other);
        sub(self, other: Self) => _mm512_sub_epi64(self, other);
        high(self) => _mm512_srli_epi64::<32>(self);
        lift(self, m: Self) => _mm512_min_epu64(self, self.add(m));
        lift_high(self, m: Self) => _mm512_min_epu32(self, self.add(m));
    }
}
