//! A field as a user first writes it: `%` after every operation, and no kernel.

use std::array;

use zariski_traits::{Error, Field, FiniteField, Integer, Result, Ring, field_is_euclidean, kind};

/// `GF(p)[a]/(aᴺ + 1)`, for p < 2³¹. It is a field if N = 1, or if N = 2 and p ≡ 3 mod 4.
#[derive(Clone, PartialEq)]
pub struct Naive<const N: usize>(pub u64);

impl<const N: usize> Ring for Naive<N> {
    type Elem = [u64; N];
    type Kind = kind::Finite;

    fn characteristic(&self) -> Integer {
        self.0.into()
    }

    fn integer(&self, n: &Integer) -> [u64; N] {
        array::from_fn(|i| if i == 0 { n.rem_word(self.0) } else { 0 })
    }

    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        array::from_fn(|i| (a[i] + b[i]) % self.0)
    }

    fn neg(&self, a: &[u64; N]) -> [u64; N] {
        a.map(|c| (self.0 - c) % self.0)
    }

    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        array::from_fn(|d| {
            let factor = |i: usize| if i <= d { b[d - i] } else { self.0 - b[N + d - i] };
            (0..N).fold(0, |sum, i| (sum + a[i] * factor(i)) % self.0)
        })
    }
}

impl<const N: usize> Field for Naive<N> {
    fn inv(&self, a: &[u64; N]) -> Result<[u64; N]> {
        let power = || self.pow(a, self.0.pow(N as u32) - 2);
        (!self.is_zero(a)).then(power).ok_or(Error::DivisionByZero)
    }
}

field_is_euclidean!([const N: usize] Naive<N>);

impl<const N: usize> FiniteField for Naive<N> {
    fn degree(&self) -> usize {
        N
    }

    fn element(&self, coordinates: &[Integer]) -> [u64; N] {
        array::from_fn(|i| coordinates[i].rem_word(self.0))
    }

    fn coordinates(&self, a: &[u64; N]) -> Vec<Integer> {
        a.map(Integer::from).to_vec()
    }
}
