//! Several prime fields side by side, so that one computation serves them all.

use std::array::from_fn;

use zariski_traits::{Field, Integer, Result, Ring, RowBlock, field_is_euclidean, kind};

use crate::Zp;

/// The number of primes, whose sums fill a vector of AVX2.
pub(crate) const PRIMES: usize = 4;
/// An entry for each prime.
pub(crate) type Residues = [u32; PRIMES];

/// The product of the fields of distinct primes. It acts as a field until it is asked to invert an
/// element that vanishes in some of them, which is a division by zero.
#[derive(Clone, Copy, PartialEq)]
pub struct ZpProduct(pub [Zp; PRIMES]);

impl ZpProduct {
    /// The number of factors.
    pub const PRIMES: usize = PRIMES;

    /// The vector with these images, which are equally long.
    pub fn zip(images: [&[u32]; PRIMES]) -> Vec<Residues> {
        (0..images[0].len()).map(|at| images.map(|image| image[at])).collect()
    }
}

impl Ring for ZpProduct {
    type Elem = Residues;
    type Kind = kind::Generic;

    fn characteristic(&self) -> Integer {
        self.0.iter().fold(Integer::ONE, |product, k| product * k.characteristic())
    }

    fn integer(&self, n: &Integer) -> Residues {
        self.0.map(|k| k.integer(n))
    }

    #[inline]
    fn zero(&self) -> Residues {
        [0; PRIMES]
    }

    #[inline]
    fn one(&self) -> Residues {
        [1; PRIMES]
    }

    #[inline]
    fn add(&self, a: &Residues, b: &Residues) -> Residues {
        from_fn(|i| self.0[i].add(&a[i], &b[i]))
    }

    #[inline]
    fn neg(&self, a: &Residues) -> Residues {
        from_fn(|i| self.0[i].neg(&a[i]))
    }

    #[inline]
    fn mul(&self, a: &Residues, b: &Residues) -> Residues {
        from_fn(|i| self.0[i].mul(&a[i], &b[i]))
    }

    fn axpy(&self, y: &mut [Residues], a: &Residues, x: &[Residues]) {
        crate::kernels::rows::axpy_abreast(crate::simd::level(), self, y, a, x);
    }

    fn row_block(&self) -> impl RowBlock<Residues> {
        crate::block::product(self)
    }
}

impl Field for ZpProduct {
    fn inv(&self, a: &Residues) -> Result<Residues> {
        let mut inverse = *a;
        for (c, k) in inverse.iter_mut().zip(&self.0) {
            *c = k.inv(c)?;
        }
        Ok(inverse)
    }
}

field_is_euclidean!(ZpProduct);

#[cfg(test)]
mod tests {
    use zariski_traits::{Error, FiniteField, laws};

    use super::*;

    #[test]
    fn the_product_is_a_ring_that_reports_its_zero_divisors() {
        let k = ZpProduct([2, 65521, (1 << 30) + 3, (1 << 31) - 1].map(|p| Zp::new(p).unwrap()));
        laws::ring(&k, |rng| k.0.map(|field| field.random(rng)));
        assert_eq!(k.mul(&k.inv(&k.int(3)).unwrap(), &k.int(3)), k.one());
        assert!(matches!(k.inv(&k.int(65521)), Err(Error::DivisionByZero)));
    }
}
