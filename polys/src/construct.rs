//! The polynomials that a ring makes: variables, constants and sums of terms.

use zariski_traits::{Result, Ring, TermOrder};

use crate::packed::Monomials;
use crate::{Monomial, Poly, PolyRing};

impl<R: Ring> PolyRing<R> {
    /// [`new`](Self::new), with the variables as polynomials.
    pub fn with_vars<const N: usize>(
        base: R,
        names: [&str; N],
        order: impl TermOrder,
    ) -> Result<(Self, [Poly<R>; N])> {
        let ring = Self::new(base, names, order)?;
        let vars = std::array::from_fn(|var| ring.var(var));
        Ok((ring, vars))
    }

    /// The variable with this index. Panics if there is none.
    #[inline(never)]
    pub fn var(&self, var: usize) -> Poly<R> {
        self.term(&Monomial::power(self.nvars(), var, 1), self.base().one())
    }

    /// All the variables.
    pub fn vars(&self) -> Vec<Poly<R>> {
        (0..self.nvars()).map(|var| self.var(var)).collect()
    }

    /// A constant polynomial.
    #[inline(never)]
    pub fn constant(&self, c: R::Elem) -> Poly<R> {
        self.term(&Monomial::one(self.nvars()), c)
    }

    /// c times the monomial with these exponents.
    #[inline(never)]
    pub fn term(&self, exponents: &[u32], c: R::Elem) -> Poly<R> {
        let (mut monomials, mut coefficients) = (Monomials::default(), Vec::new());
        self.push_term(exponents, c, &mut monomials, &mut coefficients);
        Poly::from_packed(self, monomials, coefficients)
    }

    /// The sum of terms given in any sequence, as exponents and a coefficient.
    pub fn polynomial(
        &self,
        terms: impl IntoIterator<Item = (impl AsRef<[u32]>, R::Elem)>,
    ) -> Poly<R> {
        let (mut monomials, mut coefficients) = (Monomials::default(), Vec::new());
        for (exponents, c) in terms {
            self.push_term(exponents.as_ref(), c, &mut monomials, &mut coefficients);
        }
        Poly::from_unsorted(self, monomials, coefficients)
    }

    #[inline(never)]
    fn push_term(
        &self,
        exponents: &[u32],
        c: R::Elem,
        monomials: &mut Monomials,
        coefficients: &mut Vec<R::Elem>,
    ) {
        let c = self.base().canonical(c);
        if !self.base().is_zero(&c) {
            monomials.push(self.layout(), exponents);
            coefficients.push(c);
        }
    }
}
