//! The operations as methods of a polynomial.

use zariski_polys::Poly;
use zariski_traits::{Error, Result, Ring, control};

use crate::shape::{self, require_one_ring, require_variable};
use crate::{Cofactors, Factorization, Gcd, GcdAlgorithm, GcdStrategy, ResultantAlgorithm};
use crate::{lacunary, resultant};

/// Gcds, resultants and squarefree decomposition. Every result is proved.
///
/// A variable is named by its index. The methods fail if there is no such variable, or if two
/// polynomials lie in different rings.
pub trait PolyGcd<R: Ring> {
    /// The gcd whose leading coefficient has unit part 1: monic over a field, positive over Z.
    /// gcd(0, 0) = 0.
    fn gcd(&self, g: &Poly<R>) -> Result<Poly<R>>;

    /// The [`gcd`](Self::gcd) d, then self/d and g/d.
    fn gcd_cofactors(&self, g: &Poly<R>) -> Result<Cofactors<R>> {
        self.gcd_with(g, GcdAlgorithm::Auto)
    }

    /// [`gcd_cofactors`](Self::gcd_cofactors) by a named algorithm. Fails with
    /// [`Error::Unsupported`] if that does not apply.
    fn gcd_with(&self, g: &Poly<R>, algorithm: GcdAlgorithm) -> Result<Cofactors<R>>;

    /// The least common multiple, normalised as the [`gcd`](Self::gcd) is.
    fn lcm(&self, g: &Poly<R>) -> Result<Poly<R>>;

    /// The gcd of the coefficients of the powers of `var`.
    fn content_in(&self, var: usize) -> Result<Poly<R>>;

    /// The determinant of the Sylvester matrix in `var`. It is 0 if either polynomial is, and
    /// otherwise 1 if `var` occurs in neither. Zero divisors among the coefficients do no harm.
    fn resultant(&self, g: &Poly<R>, var: usize) -> Result<Poly<R>> {
        self.resultant_with(g, var, ResultantAlgorithm::Auto)
    }

    /// [`resultant`](Self::resultant) by a named algorithm. Fails with [`Error::Unsupported`] if
    /// that does not apply.
    fn resultant_with(
        &self,
        g: &Poly<R>,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<Poly<R>>;

    /// c²ⁿ⁻² ∏(rᵢ − rⱼ)² over the pairs of roots, for degree n and leading coefficient c in `var`.
    /// Fails if `var` does not occur.
    fn discriminant(&self, var: usize) -> Result<Poly<R>> {
        self.discriminant_with(var, ResultantAlgorithm::Auto)
    }

    /// [`discriminant`](Self::discriminant) by a named algorithm.
    fn discriminant_with(&self, var: usize, algorithm: ResultantAlgorithm) -> Result<Poly<R>>;

    /// One squarefree factor for each multiplicity that occurs, in rising order. Fails on 0.
    fn squarefree(&self) -> Result<Factorization<R>>;

    /// The product of the distinct non-constant irreducible factors, with content 1; 0 for 0.
    fn squarefree_part(&self) -> Result<Poly<R>>;
}

impl<R: Gcd> PolyGcd<R> for Poly<R> {
    #[inline(never)]
    fn gcd(&self, g: &Self) -> Result<Self> {
        require_one_ring(self, g)?;
        control::catch(|| lacunary::gcd(self, g, &usual_gcd))
    }

    #[inline(never)]
    fn gcd_with(&self, g: &Self, algorithm: GcdAlgorithm) -> Result<Cofactors<R>> {
        require_one_ring(self, g)?;
        control::catch(|| {
            lacunary::require_room(self, g, &usual_gcd)?;
            R::Kind::gcd(self, g, algorithm)
        })
    }

    #[inline(never)]
    fn lcm(&self, g: &Self) -> Result<Self> {
        let [_, cofactor, _] = self.gcd_cofactors(g)?;
        shape::normal(cofactor.checked_mul(g)?)
    }

    fn content_in(&self, var: usize) -> Result<Self> {
        require_variable(self, var)?;
        control::catch(|| shape::content_in(self, var, &|f, g| f.gcd_cofactors(g)))
    }

    #[inline(never)]
    fn resultant_with(&self, g: &Self, var: usize, algorithm: ResultantAlgorithm) -> Result<Self> {
        require_one_ring(self, g)?;
        require_variable(self, var)?;
        match control::catch(|| R::Kind::resultant(self, g, var, algorithm)) {
            Err(Error::ZeroDivisor(_) | Error::DivisionByZero)
                if algorithm == ResultantAlgorithm::Auto =>
            {
                resultant::without_division(self, g, var)
            }
            outcome => outcome,
        }
    }

    #[inline(never)]
    fn discriminant_with(&self, var: usize, algorithm: ResultantAlgorithm) -> Result<Self> {
        require_variable(self, var)?;
        let (n, derivative) = (self.degree_in(var), self.derivative(var));
        if n == 0 {
            return Err(Error::invalid("a discriminant needs a positive degree"));
        }
        let resultant = self.resultant_with(&derivative, var, algorithm)?;
        // In characteristic p the derivative may fall short of degree n − 1.
        let lead = self.leading_coefficient_in(var);
        let unsigned = match n - 1 - derivative.degree_in(var) {
            _ if resultant.is_zero() => resultant,
            0 => shape::quotient(&resultant, &lead)?,
            lack => resultant.checked_mul(&lead.checked_pow(lack - 1)?)?,
        };
        Ok(if n % 4 >= 2 { -unsigned } else { unsigned })
    }

    fn squarefree(&self) -> Result<Factorization<R>> {
        crate::squarefree::require_nonzero(self)?;
        control::catch(|| R::Kind::squarefree(self))
    }

    fn squarefree_part(&self) -> Result<Self> {
        if self.is_zero() {
            return Ok(self.clone());
        }
        let factors = self.squarefree()?.factors;
        shape::normal(factors.iter().try_fold(self.ring().one(), |all, (f, _)| all.checked_mul(f))?)
    }
}

fn usual_gcd<R: Gcd>(f: &Poly<R>, g: &Poly<R>) -> Result<Poly<R>> {
    R::Kind::gcd(f, g, GcdAlgorithm::Auto).map(|[d, _, _]| d)
}
