//! The characteristic polynomial, through a similar matrix that is zero below its subdiagonal.
//!
//! Cost: O(n³) field operations.
//!
//! Reference: Cohen, *A Course in Computational Algebraic Number Theory*, §2.2.4.

use zariski_traits::{Field, Result, control};

use super::matrix::{Matrix, fits};

impl<K: Field> Matrix<K> {
    /// det(x − A), constant term first. Fails unless the matrix is square.
    #[inline(never)]
    pub fn characteristic_polynomial(&self) -> Result<Vec<K::Elem>> {
        fits(self.columns, self.rows)?;
        control::catch(|| {
            let mut h = self.clone();
            (1..h.rows).try_for_each(|i| h.clear_below(i))?;
            Ok(h.expand_minors())
        })
    }

    /// Clears column i − 1 below row i by a similarity.
    fn clear_below(&mut self, i: usize) -> Result<()> {
        control::checkpoint();
        let (k, n) = (self.ring.clone(), self.rows);
        let Some(pivot) = (i..n).find(|&r| !k.is_zero(&self[(r, i - 1)])) else { return Ok(()) };
        (0..n).for_each(|j| self.entries.swap(i * n + j, pivot * n + j));
        (0..n).for_each(|r| self.row_mut(r).swap(i, pivot));
        let inverse = k.inv(&self[(i, i - 1)])?;
        let factors: Vec<_> = (i + 1..n).map(|r| k.mul(&self[(r, i - 1)], &inverse)).collect();
        let source = self.row(i)[i - 1..].to_vec();
        for (r, factor) in (i + 1..).zip(&factors) {
            k.axpy(&mut self.row_mut(r)[i - 1..], &k.neg(factor), &source);
        }
        for r in 0..n {
            let sum = k.inner_product(&self.row(r)[i + 1..], &factors);
            k.add_assign(&mut self[(r, i)], &sum);
        }
        Ok(())
    }

    /// det(x − H), by expanding each leading minor along its last column.
    fn expand_minors(&self) -> Vec<K::Elem> {
        let k = &self.ring;
        let mut minors = vec![vec![k.one()]];
        for m in 0..self.rows {
            control::checkpoint();
            let mut next = [&[k.zero()], &minors[m][..]].concat();
            let mut weight = k.int(-1);
            for i in (0..=m).rev() {
                k.axpy(&mut next, &k.mul(&weight, &self[(i, m)]), &minors[i]);
                if i > 0 {
                    weight = k.mul(&weight, &self[(i, i - 1)]);
                }
            }
            minors.push(next);
        }
        minors.swap_remove(self.rows)
    }
}
