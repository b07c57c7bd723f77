//! Several prime fields side by side, so that one computation serves them all.

use std::array::from_fn;

use zariski_kernels::vector::dispatch;
use zariski_traits::{Error, Field, Integer, Result, Ring, RowBlock, field_is_euclidean, kind};

use crate::Zp;
use crate::kernels::abreast::{Axpy, Inverse, Moduli, PRIMES, Residues};
use crate::simd::{self, Level};

/// The product of the fields of distinct odd primes. It acts as a field until it is asked to invert
/// an element that vanishes in some of them, which is a division by zero.
///
/// Its elements are in Montgomery's form, and come and go by [`zip`](Self::zip) and
/// [`unzip`](Self::unzip).
#[derive(Clone, Copy, PartialEq)]
pub struct ZpProduct {
    fields: [Zp; PRIMES],
    pub(crate) moduli: Moduli,
    /// 2³² and 2⁶⁴ modulo each prime.
    powers: [Residues; 2],
    pub(crate) level: Level,
}

impl ZpProduct {
    /// The number of factors.
    pub const PRIMES: usize = PRIMES;

    /// `None` if one of the primes is 2.
    pub fn new(fields: [Zp; PRIMES]) -> Option<Self> {
        let radix = fields.map(|k| k.int(1 << 32));
        let powers = [radix, from_fn(|i| fields[i].mul(&radix[i], &radix[i]))];
        let moduli = Moduli::new(fields.map(|k| k.modulus()))?;
        Some(Self { fields, moduli, powers, level: simd::level() })
    }

    /// The vector with these images, which are equally long.
    pub fn zip(&self, images: [&[u32]; PRIMES]) -> Vec<Residues> {
        let plain: Vec<_> = (0..images[0].len()).map(|at| images.map(|image| image[at])).collect();
        self.scaled(&plain, &self.powers[1])
    }

    /// The images of a vector.
    pub fn unzip(&self, vector: &[Residues]) -> [Vec<u32>; PRIMES] {
        let plain = self.scaled(vector, &[1; PRIMES]);
        from_fn(|i| plain.iter().map(|residues| residues[i]).collect())
    }

    fn scaled(&self, vector: &[Residues], factor: &Residues) -> Vec<Residues> {
        let mut products = vec![self.zero(); vector.len()];
        self.axpy(&mut products, factor, vector);
        products
    }
}

impl Ring for ZpProduct {
    type Elem = Residues;
    type Kind = kind::Generic;

    fn characteristic(&self) -> Integer {
        self.fields.iter().fold(Integer::ONE, |product, k| product * k.characteristic())
    }

    fn integer(&self, n: &Integer) -> Residues {
        self.mul(&self.fields.map(|k| k.integer(n)), &self.powers[1])
    }

    #[inline]
    fn zero(&self) -> Residues {
        [0; PRIMES]
    }

    #[inline]
    fn one(&self) -> Residues {
        self.powers[0]
    }

    #[inline]
    fn is_zero(&self, a: &Residues) -> bool {
        a.iter().fold(0, |any, residue| any | residue) == 0
    }

    fn add(&self, a: &Residues, b: &Residues) -> Residues {
        from_fn(|i| self.fields[i].add(&a[i], &b[i]))
    }

    fn neg(&self, a: &Residues) -> Residues {
        from_fn(|i| self.fields[i].neg(&a[i]))
    }

    fn mul(&self, a: &Residues, b: &Residues) -> Residues {
        let mut product = [self.zero()];
        self.axpy(&mut product, a, std::slice::from_ref(b));
        product[0]
    }

    fn axpy(&self, y: &mut [Residues], a: &Residues, x: &[Residues]) {
        dispatch(self.level, Axpy { moduli: &self.moduli, y, a, x });
    }

    fn row_block(&self) -> impl RowBlock<Residues> {
        crate::block::product(self)
    }
}

impl Field for ZpProduct {
    fn inv(&self, a: &Residues) -> Result<Residues> {
        if a.contains(&0) {
            return Err(Error::DivisionByZero);
        }
        Ok(dispatch(self.level, Inverse { moduli: &self.moduli, one: &self.powers[0], a }))
    }
}

field_is_euclidean!(ZpProduct);

#[cfg(test)]
pub(crate) mod tests {
    use zariski_integers::is_prime;
    use zariski_traits::{FiniteField, Rng, laws};

    use super::*;

    /// With the least primes, and with the greatest.
    pub(crate) fn at_level(level: Level) -> ZpProduct {
        let large = (0..1 << 31).rev().filter(|&p: &u32| is_prime(&p.into()));
        let mut primes = [3, 65521, (1 << 30) + 3].into_iter().chain(large);
        let fields = from_fn(|_| Zp::new(primes.next().unwrap()).unwrap());
        ZpProduct { level, ..ZpProduct::new(fields).unwrap() }
    }

    #[test]
    fn the_product_is_a_ring_that_reports_its_zero_divisors() {
        for k in simd::levels().map(at_level) {
            laws::ring(&k, |rng| k.fields.map(|field| field.random(rng)));
            assert_eq!(k.mul(&k.inv(&k.int(10)).unwrap(), &k.int(10)), k.one());
            assert!(matches!(k.inv(&k.int(65521)), Err(Error::DivisionByZero)));
        }
        assert!(ZpProduct::new([Zp::new(2).unwrap(); PRIMES]).is_none());
    }

    #[test]
    fn products_are_those_of_each_field() {
        let mut rng = Rng::new(0);
        for k in simd::levels().map(at_level) {
            let images = k.fields.map(|field| [field.int(-1), field.random(&mut rng)]);
            let both = k.zip(from_fn(|i| &images[i][..]));
            let products = k.unzip(&[k.mul(&both[0], &both[1]), k.mul(&both[1], &both[1])]);
            for ((field, [a, b]), found) in k.fields.iter().zip(images).zip(products) {
                assert_eq!(found, [field.mul(&a, &b), field.mul(&b, &b)]);
            }
        }
    }
}
