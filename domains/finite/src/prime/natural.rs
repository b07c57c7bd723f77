//! How each prime field enters and leaves the number-theoretic transform, and from what length.
//!
//! The crossovers were measured under AVX-512.

use zariski_kernels::ntt::{self, Digits, Natural, digit};
use zariski_traits::{Integer, Ring, karatsuba, schoolbook};

use super::{Montgomery, Zp, Zp64, ZpBig, ZpHuge, limbs};
use crate::kernels::panel;
use crate::simd::level;

/// Splits elements that have these words.
#[inline]
fn split_words<E>(a: &[E], digits: &mut [Digits], words: impl Fn(&E) -> &[u64]) {
    for (j, digits) in digits.iter_mut().enumerate() {
        digits.iter_mut().zip(a).for_each(|(out, a)| *out = digit(words(a), j));
    }
}

/// The weights of Garner's digits: 1, p₀, p₀·p₁, ….
fn weights<E>(
    one: E,
    primes: impl Iterator<Item = u64>,
    times: impl Fn(&E, u64) -> E,
) -> impl Iterator<Item = E> {
    primes.scan(one, move |weight, p| {
        let next = times(weight, p);
        Some(std::mem::replace(weight, next))
    })
}

impl Natural for Zp {
    fn modulus_words(&self) -> &[u64] {
        std::slice::from_ref(&self.p)
    }

    fn crossover(&self) -> usize {
        if self.modulus() < 1 << 20 { 128 } else { 256 }
    }

    fn classical(&self, long: &[u32], short: &[u32], out: &mut [u32]) {
        if short.len() * long.len() < 32 {
            schoolbook(self, long, short, out);
        } else {
            panel::schoolbook(level(), self, [long, short], out);
        }
    }

    fn split(a: &[u32], digits: &mut [Digits]) {
        digits[0].iter_mut().zip(a).for_each(|(digit, &a)| *digit = a.into());
    }

    fn joiner(&self, _: impl Iterator<Item = u64>) -> impl FnMut(&[Digits], usize, &mut [u32]) {
        |digits, first, out| {
            out.iter_mut().zip(&digits[0][first..]).for_each(|(out, &digit)| *out = digit as u32);
        }
    }
}

impl Natural for Zp64 {
    fn modulus_words(&self) -> &[u64] {
        std::slice::from_ref(&self.p)
    }

    fn crossover(&self) -> usize {
        if self.p < 1 << 45 { 32 } else { 64 }
    }

    fn classical(&self, long: &[u64], short: &[u64], out: &mut [u64]) {
        if short.len() <= 2 {
            out.fill(0);
            short.iter().enumerate().for_each(|(i, c)| self.axpy(&mut out[i..], c, long));
        } else if short.len() < 16 {
            schoolbook(self, long, short, out);
        } else {
            panel::schoolbook(level(), self, [long, short], out);
        }
    }

    fn split(a: &[u64], digits: &mut [Digits]) {
        ntt::split_word(a, digits);
    }

    fn joiner(
        &self,
        primes: impl Iterator<Item = u64>,
    ) -> impl FnMut(&[Digits], usize, &mut [u64]) {
        // There are at most four primes. Missing ones have weight 0.
        let times = |&w: &u64, p: u64| self.reduce(u128::from(w) * u128::from(p));
        let mut weights = weights(self.reduce(1 << 64), primes, times);
        let (field, weights) = (*self, [(); 4].map(|()| weights.next().unwrap_or(0)));
        move |digits, first, out| {
            let count = out.len();
            let rows: [_; 4] =
                std::array::from_fn(|j| &digits[j.min(digits.len() - 1)][first..][..count]);
            if digits.len() == 1 {
                return out.copy_from_slice(rows[0]);
            }
            for (i, out) in out.iter_mut().enumerate() {
                let term = |j: usize| u128::from(rows[j][i]) * u128::from(weights[j]);
                let last = if digits.len() == 4 { term(3) } else { 0 };
                *out = field.divide_by_radix(term(0) + term(1) + term(2) + last);
            }
        }
    }
}

impl<const LIMBS: usize> Natural for ZpBig<LIMBS> {
    fn modulus_words(&self) -> &[u64] {
        &self.p
    }

    fn crossover(&self) -> usize {
        20
    }

    fn classical(&self, long: &[Self::Elem], short: &[Self::Elem], out: &mut [Self::Elem]) {
        karatsuba(self, long, short, out, 24);
    }

    fn split(a: &[Self::Elem], digits: &mut [Digits]) {
        split_words(a, digits, |a| &a.0);
    }

    fn joiner(
        &self,
        primes: impl Iterator<Item = u64>,
    ) -> impl FnMut(&[Digits], usize, &mut [Self::Elem]) {
        let times = |w: &Self::Elem, p: u64| self.mul(w, &self.integer(&p.into()));
        let weights: Vec<_> = weights(Montgomery(limbs::padded(&[1])), primes, times).collect();
        move |digits, first, out| {
            for (out, i) in out.iter_mut().zip(first..) {
                let (mut low, mut high) = ([0; LIMBS], 0);
                for (digit, weight) in digits.iter().zip(&weights) {
                    high += limbs::add_mul(&mut low, &weight.0, digit[i]);
                }
                *out = self.reduce_sum([low, limbs::padded(&[high])], 0);
            }
        }
    }
}

impl Natural for ZpHuge {
    fn modulus_words(&self) -> &[u64] {
        self.modulus().words()
    }

    fn crossover(&self) -> usize {
        16
    }

    fn classical(&self, long: &[Integer], short: &[Integer], out: &mut [Integer]) {
        if ntt::covers(self) {
            return karatsuba(self, long, short, out, 16);
        }
        zariski_integers::Z.convolve(long, short, out);
        out.iter_mut().for_each(|c| *c %= self.modulus());
    }

    fn split(a: &[Integer], digits: &mut [Digits]) {
        split_words(a, digits, Integer::words);
    }

    fn joiner(
        &self,
        primes: impl Iterator<Item = u64>,
    ) -> impl FnMut(&[Digits], usize, &mut [Integer]) {
        let weights: Vec<_> =
            weights(Integer::ONE, primes, |w, p| self.mul(w, &p.into())).collect();
        let mut words = vec![0; self.modulus_words().len() + 1];
        move |digits, first, out| {
            for (out, i) in out.iter_mut().zip(first..) {
                // A column sums at most 192 products of 114 bits.
                let mut column = 0;
                for (k, word) in words.iter_mut().enumerate() {
                    for (digit, weight) in digits.iter().zip(&weights) {
                        let weight = weight.words().get(k).copied().unwrap_or(0);
                        column += u128::from(digit[i]) * u128::from(weight);
                    }
                    (*word, column) = (column as u64, column >> 64);
                }
                *out = Integer::from_words(&words) % self.modulus();
            }
        }
    }
}
