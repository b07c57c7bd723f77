//! The operations as methods of a polynomial.

use zariski_gcd::{Factorization, PolyGcd};
use zariski_polys::Poly;
use zariski_traits::{Arrange, Error, Result, Ring, control};

use crate::finite::require_berlekamp_degree;
use crate::reduction::require_nonzero;
use crate::support::{MOST_DENSE, common_divisor, require_dense, spelling};
use crate::{Factor, FactorAlgorithm, FactorStrategy, Roots};

/// Factors and roots. Every result is proved, and none depends on the seed.
pub trait PolyFactor<R: Ring> {
    /// The [content](Poly::content), and the irreducible factors of positive degree with their
    /// multiplicities, by rising total degree. Their product is this polynomial. Fails on 0.
    fn factor(&self) -> Result<Factorization<R>>
    where
        R: Factor,
    {
        self.factor_with(FactorAlgorithm::Auto)
    }

    /// [`factor`](Self::factor) by a named algorithm. Fails with [`Error::Unsupported`] if that
    /// does not apply to the coefficients.
    fn factor_with(&self, algorithm: FactorAlgorithm) -> Result<Factorization<R>>
    where
        R: Factor;

    /// The roots among the coefficients, with their multiplicities, in a fixed order. Fails on 0,
    /// and if more than one variable occurs.
    fn roots(&self) -> Result<Roots<R>>
    where
        R: Factor;

    /// [`squarefree`](PolyGcd::squarefree), also for an inseparable factor over a tower, which takes
    /// factoring. Fails on 0.
    fn squarefree_factors(&self) -> Result<Factorization<R>>
    where
        R: Factor;

    /// [`squarefree_part`](PolyGcd::squarefree_part), wherever
    /// [`squarefree_factors`](Self::squarefree_factors) applies.
    fn radical(&self) -> Result<Poly<R>>
    where
        R: Factor;

    /// Whether this is neither constant nor a product of two polynomials that are not.
    fn is_irreducible(&self) -> Result<bool>
    where
        R: Factor;
}

// With the bound on the methods, the compiler explains a missing `Factor`. With it here, it would
// only say that the method does not apply.
impl<R: Ring> PolyFactor<R> for Poly<R> {
    #[inline(never)]
    fn factor_with(&self, algorithm: FactorAlgorithm) -> Result<Factorization<R>>
    where
        R: Factor,
    {
        require_nonzero(self)?;
        if self.degrees().degree() >= MOST_DENSE as u64 {
            require_dense(least_degree(self).saturating_add(1), 1)?;
        }
        if algorithm == FactorAlgorithm::Berlekamp && !self.base().characteristic().is_zero() {
            require_berlekamp_degree(least_degree(self))?;
        }
        control::catch(|| R::Kind::factor(self, algorithm))
    }

    #[inline(never)]
    fn roots(&self) -> Result<Roots<R>>
    where
        R: Factor,
    {
        if self.is_zero() {
            return Err(Error::invalid("every element is a root of 0"));
        }
        if self.degrees().support().count() > 1 {
            return Err(Error::invalid("roots need a polynomial in one variable"));
        }
        let mut roots = control::catch(|| R::Kind::roots(self))?;
        roots.arrange_by_key(|(root, _)| spelling(self.base(), root));
        Ok(roots)
    }

    #[inline(never)]
    fn squarefree_factors(&self) -> Result<Factorization<R>>
    where
        R: Factor,
    {
        match self.squarefree() {
            Err(Error::Unsupported(_)) => Ok(self.factor()?.by_multiplicity()),
            outcome => outcome,
        }
    }

    #[inline(never)]
    fn radical(&self) -> Result<Self>
    where
        R: Factor,
    {
        if self.is_zero() {
            return Ok(self.clone());
        }
        let factors = self.squarefree_factors()?.factors;
        factors
            .iter()
            .try_fold(self.ring().one(), |all, (f, _)| all.checked_mul(f))?
            .primitive_part()
    }

    fn is_irreducible(&self) -> Result<bool>
    where
        R: Factor,
    {
        Ok(!self.is_constant() && matches!(self.factor()?.factors[..], [(_, 1)]))
    }
}

/// The least degree in a variable that occurs, without a monomial factor and after deflation.
fn least_degree<R: Ring>(f: &Poly<R>) -> usize {
    let (degrees, content) = (f.degrees(), f.monomial_content());
    let degree = |var: usize| {
        let stride = common_divisor(f.exponents_of(var).map(|e| e - content[var]));
        (degrees[var] - content[var]).checked_div(stride)
    };
    degrees.support().filter_map(degree).min().unwrap_or(0) as usize
}
