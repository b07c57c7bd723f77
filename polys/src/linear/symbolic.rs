//! The choice of a method for the determinant of a matrix of polynomials.
//!
//! Elimination multiplies two minors and divides by a third, which costs more with each variable.
//! Expansion multiplies a minor by one entry, but may need exponentially many of them.

use zariski_traits::{Domain, Result, control};

use super::matrix::{Matrix, fits};
use crate::{Monomial, Poly, PolyRing};

/// The sets of columns of a longer expansion would fill the memory.
const MOST_PRODUCTS: usize = 1 << 23;

impl<R: Domain> Matrix<PolyRing<R>> {
    /// The determinant, by minors if the matrix is sparse or has many variables, and else by
    /// elimination. Fails unless the matrix is square.
    #[inline(never)]
    pub fn determinant(&self) -> Result<Poly<R>> {
        fits(self.columns, self.rows)?;
        control::catch(|| {
            let one = Monomial::one(self.ring.nvars());
            let degrees = self.entries.iter().fold(one, |most, f| most.lcm(&f.degrees()));
            let variables = degrees.support().count().min(16) as u32;
            let steps =
                self.rows.saturating_pow(3).saturating_mul(4_usize.saturating_pow(variables));
            let plan = self.plan();
            if plan.is_within((steps / 4).min(MOST_PRODUCTS)) {
                return Ok(self.expand(&plan));
            }
            self.clone().eliminate(&Poly::nterms)
        })
    }
}
