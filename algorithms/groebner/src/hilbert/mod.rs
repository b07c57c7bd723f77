//! Dimension, degree and Hilbert series of monomial ideals, and so of bases.

mod dimension;
mod numerator;
mod pivot;
#[cfg(test)]
mod tests;

use zariski_traits::{Field, Integer};

pub use self::dimension::{degree, dimension, independent_set, independent_sets};
pub use self::numerator::Numerator;
use crate::Basis;

impl<K: Field> Basis<K> {
    /// The dimension of the ideal; `None` for the unit ideal.
    pub fn dimension(&self) -> Option<usize> {
        dimension(&self.leading_monomials(), self.ring().nvars())
    }

    /// The [`degree`] of the leading monomials. It is that of the ideal in dimension 0, for a
    /// homogeneous ideal, and in an order that compares total degrees first.
    pub fn degree(&self) -> Integer {
        degree(&self.leading_monomials())
    }

    /// As many variables as the dimension, of which no polynomial but 0 lies in the ideal.
    pub fn independent_set(&self) -> Option<Vec<usize>> {
        independent_set(&self.leading_monomials(), self.ring().nvars())
    }
}
