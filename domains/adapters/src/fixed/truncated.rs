use std::marker::PhantomData;

use generic_array::sequence::GenericSequence;
use generic_array::{ArrayLength, GenericArray};
use zariski_traits::{Error, Field, Integer, Result, Ring, kind};

use super::coordinatewise;

type Series<R, N> = GenericArray<<R as Ring>::Elem, N>;

/// `R[y]/(yᴺ)`, for N ≥ 1. An element is its N coefficients, constant term first.
#[derive(Clone)]
pub struct FixedTruncated<R, N> {
    ground: R,
    name: &'static str,
    order: PhantomData<fn() -> N>,
}

impl<R: Ring, N: ArrayLength> FixedTruncated<R, N> {
    /// The series over `ground` in the variable with this name.
    pub fn new(ground: R, name: &'static str) -> Self {
        const { assert!(N::USIZE > 0, "the order of truncation is 0") };
        Self { ground, name, order: PhantomData }
    }

    /// y.
    pub fn generator(&self) -> Series<R, N> {
        GenericArray::generate(|i| self.ground.int((i == 1).into()))
    }
}

impl<K: Field, N: ArrayLength> FixedTruncated<K, N> {
    /// 1/a. If a is a non-zero multiple of y, the error carries it as a zero divisor.
    pub fn inv(&self, a: &Series<K, N>) -> Result<Series<K, N>> {
        let (k, mut inverse) = (&self.ground, self.zero());
        if k.is_zero(&a[0]) && !self.is_zero(a) {
            return Err(Error::zero_divisor(a.clone(), self.show(a)));
        }
        inverse[0] = k.inv(&a[0])?;
        for d in 1..N::USIZE {
            let known = k.dot(a[1..].iter().zip(inverse[..d].iter().rev()));
            inverse[d] = k.neg(&k.mul(&known, &inverse[0]));
        }
        Ok(inverse)
    }
}

impl<R: Ring, N> PartialEq for FixedTruncated<R, N> {
    fn eq(&self, other: &Self) -> bool {
        self.ground == other.ground && self.name == other.name
    }
}

impl<R: Ring, N: ArrayLength> Ring for FixedTruncated<R, N> {
    type Elem = Series<R, N>;
    type Kind = kind::Generic;

    coordinatewise!();

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        GenericArray::generate(|d| self.ground.dot(a.iter().zip(b[..=d].iter().rev())))
    }

    fn write(&self, a: &Self::Elem, out: &mut String) {
        let term = |(i, c): (usize, &R::Elem)| {
            let power = if i == 1 { self.name.to_owned() } else { format!("{}^{i}", self.name) };
            match self.ground.show(c) {
                c if i == 0 => c,
                c if c == "1" => power,
                c if c.contains(['+', '-']) => format!("({c})*{power}"),
                c => format!("{c}*{power}"),
            }
        };
        let terms = a.iter().enumerate().filter(|(_, c)| !self.ground.is_zero(c));
        out.push_str(terms.map(term).reduce(|sum, c| sum + "+" + &c).as_deref().unwrap_or("0"));
    }

    fn named(&self, name: &str) -> Option<Self::Elem> {
        if name == self.name {
            return Some(self.generator());
        }
        let mut constant = self.zero();
        constant[0] = self.ground.named(name)?;
        Some(constant)
    }
}
