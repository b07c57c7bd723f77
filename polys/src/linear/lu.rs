//! The factorization A = L·U, a row at a time.
//!
//! Each row of U has a 1 in its pivot column, where the later rows have 0. With U stored by columns,
//! every entry of L and U is one inner product, so a domain reduces once per entry (Crout).
//!
//! Cost: n³/3 products to factor, and n² for each solution.
//!
//! Reference: Golub and Van Loan, *Matrix Computations*, §3.2.

use zariski_traits::{Field, Result, control};

use super::matrix::{Matrix, fits};

/// A matrix of any shape and rank, factored for repeated solving.
#[derive(Clone)]
pub struct Lu<K: Field> {
    field: K,
    /// For each row of A, its multipliers of the rows of U that came before it.
    lower: Vec<Vec<K::Elem>>,
    /// For each row of A that gave a row of U, the inverse of its pivot.
    inverses: Vec<Option<K::Elem>>,
    /// The columns of U, each down to its pivot, exclusive.
    upper: Vec<Vec<K::Elem>>,
    pivots: Vec<usize>,
    free: Vec<usize>,
    /// The product of the pivots, with the sign of their permutation.
    minor: K::Elem,
}

impl<K: Field> Lu<K> {
    fn push(&mut self, row: &[K::Elem]) -> Result<()> {
        let k = &self.field;
        let rest = |j: usize, l: &[K::Elem]| k.sub(&row[j], &k.inner_product(l, &self.upper[j]));
        let mut multipliers = Vec::with_capacity(self.pivots.len());
        self.pivots.iter().for_each(|&j| multipliers.push(rest(j, &multipliers)));
        let mut entries: Vec<_> = self.free.iter().map(|&j| rest(j, &multipliers)).collect();
        self.lower.push(multipliers);
        let Some(at) = entries.iter().position(|entry| !k.is_zero(entry)) else {
            self.inverses.push(None);
            return Ok(());
        };
        let pivot = entries.remove(at);
        let inverse = k.inv(&pivot)?;
        self.minor = k.mul(&self.minor, &if at % 2 == 0 { pivot } else { k.neg(&pivot) });
        self.pivots.push(self.free.remove(at));
        self.free.iter().zip(&entries).for_each(|(&j, u)| self.upper[j].push(k.mul(u, &inverse)));
        self.inverses.push(Some(inverse));
        Ok(())
    }

    /// The rank of the matrix.
    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// An x with A·x = b, if there is one. Fails unless the length of `b` fits.
    pub fn solve(&self, b: &[K::Elem]) -> Result<Option<Vec<K::Elem>>> {
        fits(b.len(), self.lower.len())?;
        control::catch(|| Ok(self.forward(b).map(|y| self.backward(y))))
    }

    /// The y with L·y = b.
    fn forward(&self, b: &[K::Elem]) -> Option<Vec<K::Elem>> {
        let (k, mut y) = (&self.field, Vec::with_capacity(self.rank()));
        for ((b, row), inverse) in b.iter().zip(&self.lower).zip(&self.inverses) {
            let rest = k.sub(b, &k.inner_product(row, &y));
            match inverse {
                Some(inverse) => y.push(k.mul(&rest, inverse)),
                None if k.is_zero(&rest) => {}
                None => return None,
            }
        }
        Some(y)
    }

    /// The x with U·x = y that is 0 outside the pivot columns.
    fn backward(&self, mut y: Vec<K::Elem>) -> Vec<K::Elem> {
        let k = &self.field;
        let mut x = vec![k.zero(); self.upper.len()];
        for (i, &j) in self.pivots.iter().enumerate().rev() {
            x[j] = y[i].clone();
            k.axpy(&mut y, &k.neg(&x[j]), &self.upper[j]);
        }
        x
    }
}

impl<K: Field> Matrix<K> {
    /// The factorization, for solving with many right-hand sides that come one by one.
    #[inline(never)]
    pub fn lu(&self) -> Result<Lu<K>> {
        let mut lu = Lu {
            field: self.ring.clone(),
            lower: Vec::new(),
            inverses: Vec::new(),
            upper: vec![Vec::new(); self.columns],
            pivots: Vec::new(),
            free: (0..self.columns).collect(),
            minor: self.ring.one(),
        };
        control::catch(|| {
            for i in 0..self.rows {
                control::checkpoint();
                lu.push(self.row(i))?;
            }
            Ok(lu)
        })
    }

    /// The determinant. Fails unless the matrix is square.
    pub fn determinant(&self) -> Result<K::Elem> {
        fits(self.columns, self.rows)?;
        let lu = self.lu()?;
        Ok(if lu.rank() == self.rows { lu.minor } else { self.ring.zero() })
    }
}
