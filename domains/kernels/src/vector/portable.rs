//! Vectors in plain Rust, which need no fused multiplication and addition.

use std::array::from_fn;

use super::{FloatModulus, Kernel, ROUNDER, Vector};

#[inline(never)]
pub(super) fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Portable>()
}

#[derive(Clone, Copy)]
struct Portable([u64; 8]);

impl Portable {
    #[inline]
    fn with(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(from_fn(|i| operation(self.0[i], other.0[i])))
    }

    #[inline]
    fn with_floats(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        self.with(other, |a, b| operation(f64::from_bits(a), f64::from_bits(b)).to_bits())
    }

    #[inline]
    fn half(self, i: usize) -> u32 {
        (self.0[i / 2] >> (i % 2 * 32)) as u32
    }
}

impl FloatModulus<Portable> {
    /// The integer nearest to a/p.
    #[inline]
    fn quotient(self, a: f64) -> f64 {
        a * f64::from_bits(self.inverse.0[0]) + ROUNDER - ROUNDER
    }
}

impl Vector for Portable {
    #[inline]
    fn splat(word: u64) -> Self {
        Self([word; 8])
    }

    #[inline]
    fn load(words: &[u64; 8]) -> Self {
        Self(*words)
    }

    #[inline]
    fn store(self, words: &mut [u64; 8]) {
        *words = self.0;
    }

    #[inline]
    fn load_halves(halves: &[u32; 16]) -> Self {
        Self(from_fn(|i| u64::from(halves[2 * i]) | u64::from(halves[2 * i + 1]) << 32))
    }

    #[inline]
    fn store_halves(self, halves: &mut [u32; 16]) {
        *halves = from_fn(|i| self.half(i));
    }

    #[inline]
    fn repeat_two(words: &[u64; 2]) -> Self {
        Self(from_fn(|i| words[i % 2]))
    }

    #[inline]
    fn repeat_four(words: &[u64; 4]) -> Self {
        Self(from_fn(|i| words[i % 4]))
    }

    #[inline]
    fn zip(a: Self, b: Self) -> (Self, Self) {
        let lane = |i: usize| [a, b][i % 2].0[i / 2];
        (Self(from_fn(lane)), Self(from_fn(|i| lane(i + 8))))
    }

    #[inline]
    fn unzip(a: Self, b: Self) -> (Self, Self) {
        let lane = |i: usize| [a, b][i / 8].0[i % 8];
        (Self(from_fn(|i| lane(2 * i))), Self(from_fn(|i| lane(2 * i + 1))))
    }

    #[inline]
    fn wrapping_add(self, other: Self) -> Self {
        self.with(other, u64::wrapping_add)
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        self.with(other, u64::wrapping_sub)
    }

    #[inline]
    fn mul_halves(self, other: Self) -> Self {
        self.with(other, |a, b| u64::from(a as u32) * u64::from(b as u32))
    }

    #[inline]
    fn reduce_halves(self, p: Self) -> Self {
        Self::load_halves(&from_fn(|i| self.half(i).min(self.half(i).wrapping_sub(p.half(i)))))
    }

    #[inline]
    fn and(self, other: Self) -> Self {
        self.with(other, |a, b| a & b)
    }

    #[inline]
    fn xor(self, other: Self) -> Self {
        self.with(other, |a, b| a ^ b)
    }

    #[inline]
    fn shift_left(self, bits: u32) -> Self {
        Self(self.0.map(|a| a << bits))
    }

    #[inline]
    fn shift_right(self, bits: u32) -> Self {
        Self(self.0.map(|a| a >> bits))
    }

    #[inline]
    fn pack_bits(self) -> u16 {
        (0..16).map(|i| (self.half(i) as u16 & 1) << i).sum()
    }

    #[inline]
    fn unpack_bits(bits: u16) -> Self {
        Self::load_halves(&from_fn(|i| (bits >> i & 1).into()))
    }

    #[inline]
    fn carryless(self, splat: Self) -> (Self, Self) {
        let term = |a: u64, i: u32| u128::from(a * (splat.0[0] >> i & 1)) << i;
        let products = self.0.map(|a| (0..64).fold(0, |sum, i| sum ^ term(a, i)));
        let lanes = |odd| Self(from_fn(|i| (products[i / 2 * 2 + odd] >> (i % 2 * 64)) as u64));
        (lanes(0), lanes(1))
    }

    #[inline]
    fn add(self, other: Self) -> Self {
        self.with_floats(other, |a, b| a + b)
    }

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.with_floats(other, |a, b| a - b)
    }

    #[inline]
    fn mul_mod(self, other: Self, modulus: FloatModulus<Self>) -> Self {
        let times = |a: f64, b: f64| (a as i64).wrapping_mul(b as i64);
        let p = f64::from_bits(modulus.p.0[0]);
        let remainder = |a, b| times(a, b).wrapping_sub(times(modulus.quotient(a * b), p)) as f64;
        // The quotient is rounded once more than in a fused operation, hence the second step.
        self.with_floats(other, remainder).reduce(modulus)
    }

    #[inline]
    fn reduce(self, modulus: FloatModulus<Self>) -> Self {
        self.with_floats(modulus.p, |a, p| a - modulus.quotient(a) * p)
    }

    #[inline]
    fn lift(self, modulus: FloatModulus<Self>) -> Self {
        self.with_floats(modulus.p, |a, p| if a < 0.0 { a + p } else { a })
    }
}
