//! A polynomial seen in one variable.

use zariski_traits::{Error, Result, Ring};

use crate::monomial::exponent;
use crate::{Monomial, Poly, PolyRing};

/// A dense form of greater degree would fill the memory.
const MOST_DENSE_DEGREE: u32 = 1 << 28;

impl<R: Ring> Poly<R> {
    /// The powers of `var` that occur, from the greatest down, each with its coefficient: a
    /// polynomial of the same ring in the other variables.
    pub fn coefficients_in(&self, var: usize) -> Vec<(u32, Self)> {
        self.split_powers(var, None)
    }

    /// The coefficient of the `exponent`-th power of `var`.
    #[must_use]
    pub fn coefficient_in(&self, var: usize, exponent: u32) -> Self {
        self.split_powers(var, Some(exponent)).pop().map_or_else(|| self.ring.zero(), |c| c.1)
    }

    /// The coefficient of the greatest power of `var`.
    #[must_use]
    pub fn leading_coefficient_in(&self, var: usize) -> Self {
        self.coefficient_in(var, self.degree_in(var))
    }

    #[inline(never)]
    fn split_powers(&self, var: usize, wanted: Option<u32>) -> Vec<(u32, Self)> {
        let mut parts = Vec::new();
        for (e, monomials, indices) in self.monomials.by_powers(self.ring.layout(), var, wanted) {
            let coefficients = indices.iter().map(|&at| self.coefficients[at].clone()).collect();
            parts.push((e, Self::from_packed(&self.ring, monomials, coefficients)));
        }
        parts
    }

    /// The coefficients in `var` as [`dense`](crate::dense) takes them.
    ///
    /// Fails if another variable occurs, or if the degree exceeds 2²⁸.
    #[inline(never)]
    pub fn to_dense(&self, var: usize) -> Result<Vec<R::Elem>> {
        let degrees = self.degrees();
        if let Some(other) = degrees.support().find(|&other| other != var) {
            let name = &self.ring.names()[other];
            return Err(Error::invalid(format!("expected one variable, but {name} occurs too")));
        }
        if self.is_constant() {
            return Ok(self.coefficients.clone());
        }
        if degrees[var] > MOST_DENSE_DEGREE {
            return Err(Error::limit("the degree of a dense polynomial exceeds 2^28"));
        }
        let mut dense = vec![self.base().zero(); degrees[var] as usize + 1];
        for (e, c) in self.exponents_of(var).zip(&self.coefficients) {
            dense[e as usize].clone_from(c);
        }
        Ok(dense)
    }
}

impl<R: Ring> PolyRing<R> {
    /// The polynomial in `var` with these coefficients, the constant term first.
    #[inline(never)]
    pub fn univariate(&self, var: usize, coefficients: &[R::Elem]) -> Poly<R> {
        let power = |e: usize| Monomial::power(self.nvars(), var, exponent(e as u64));
        let terms = coefficients.iter().enumerate().rev().filter(|(_, c)| !self.base().is_zero(c));
        self.polynomial(terms.map(|(e, c)| (power(e), c.clone())))
    }

    /// Σ c·varᵉ over the pairs (e, c): the inverse of [`Poly::coefficients_in`].
    pub fn combine_powers(
        &self,
        var: usize,
        parts: impl IntoIterator<Item = (u32, Poly<R>)>,
    ) -> Poly<R> {
        let one = self.base().one();
        let term =
            |(e, c): (u32, Poly<R>)| c.mul_term(&Monomial::power(self.nvars(), var, e), &one);
        self.sum(parts.into_iter().map(term))
    }
}
