//! The trace of multiplication, and Hermite's quadratic form.
//!
//! Tr(v) = Σ bᵢ*(bᵢ·v) over the standard monomials bᵢ and their dual basis. Horner's rule along the
//! tree of divisors sums this with one product by a variable for each monomial, so that no table
//! of all products is needed.
//!
//! Cost: O(D³) field operations in degree D.

use zariski_polys::linear::Matrix;
use zariski_traits::{Field, Result, control};

use super::staircase::Place;
use super::{Quotient, Vector, require_room};

impl<K: Field> Quotient<'_, K> {
    /// The trace of multiplication by each standard monomial: the sum of its values at the
    /// solutions, with multiplicity.
    pub fn traces(&self) -> Result<Vec<K::Elem>> {
        require_room(self.degree(), self.degree())?;
        let field = self.field();
        let mut sums: Vec<Vector<K>> = vec![Vec::new(); self.degree()];
        control::catch(|| {
            while let Some(mut sum) = sums.pop() {
                let i = sums.len();
                sum.resize(self.degree(), field.zero());
                field.add_assign(&mut sum[i], &field.one());
                if i == 0 {
                    return Ok(sum);
                }
                let (var, parent) = self.staircase.parents[i - 1];
                let mut pulled = self.pull_back(var, &sum);
                pulled.iter_mut().zip(&sums[parent]).for_each(|(a, b)| field.add_assign(a, b));
                sums[parent] = pulled;
            }
            Ok(Vec::new())
        })
    }

    /// The matrix of (a, b) ↦ functional(a·b). For the [traces](Self::traces) its rank counts the
    /// solutions whose multiplicity the characteristic does not divide.
    #[doc(hidden)]
    pub fn bilinear_form(&self, functional: &[K::Elem]) -> Result<Matrix<K>> {
        let rows = self.spread(functional.to_vec(), |var, row| self.pull_back(var, row));
        Matrix::from_rows(self.field(), &rows)
    }

    /// The linear functional v ↦ functional(x·v), for a variable x.
    fn pull_back(&self, var: usize, functional: &[K::Elem]) -> Vector<K> {
        control::checkpoint();
        let value = |place: &Place| match *place {
            Place::Standard(at) => functional[at as usize].clone(),
            Place::Border(at) => self.field().inner_product(self.border(at), functional),
        };
        self.staircase.products[var].iter().map(value).collect()
    }
}
