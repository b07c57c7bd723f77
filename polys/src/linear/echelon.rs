//! The reduced row echelon form, by halving the rows.
//!
//! The form of the upper half clears its pivot columns from the lower half, whose own form then
//! clears the upper. Both steps are matrix products, and only the columns without a pivot are kept.
//!
//! Cost: O(m·n·r) field operations for an m×n matrix of rank r, nearly all in `mat_mul`.
//!
//! Reference: Jeannerod, Pernet and Storjohann, "Rank-profile revealing Gaussian elimination and
//! the CUP matrix decomposition", 2013.

use std::ops::Range;

use zariski_traits::{Arrange, Field, Result, control};

use super::matrix::{Matrix, fits};

/// A reduced echelon form whose rows are in any order.
struct Echelon<K: Field> {
    /// The column where each row starts, with a 1.
    pivots: Vec<usize>,
    /// The other columns, ascending.
    free: Vec<usize>,
    /// The entries in those.
    tails: Matrix<K>,
}

impl<K: Field> Echelon<K> {
    fn new(a: &Matrix<K>, rows: Range<usize>) -> Result<Self> {
        if rows.len() <= 1 || a.columns == 0 {
            return Self::of_row(&a.ring, a.columns, rows.map(|i| a.row(i)).next().unwrap_or(&[]));
        }
        control::checkpoint();
        let middle = rows.start + rows.len() / 2;
        let upper = Self::new(a, rows.start..middle)?;
        let rest = upper.clear(a, middle..rows.end)?;
        let lower = Self::new(&rest, 0..rest.rows)?;
        let mut tails = lower.clear(&upper.tails, 0..upper.tails.rows)?;
        tails.rows += lower.tails.rows;
        tails.entries.extend(lower.tails.entries);
        let mut pivots = upper.pivots;
        pivots.extend(lower.pivots.iter().map(|&j| upper.free[j]));
        Ok(Self { pivots, free: lower.free.iter().map(|&j| upper.free[j]).collect(), tails })
    }

    fn of_row(field: &K, columns: usize, row: &[K::Elem]) -> Result<Self> {
        let pivot = row.iter().position(|entry| !field.is_zero(entry));
        let free: Vec<_> = (0..columns).filter(|&j| Some(j) != pivot).collect();
        let Some(pivot) = pivot else {
            return Ok(Self { pivots: Vec::new(), free, tails: Matrix::zero(field, 0, columns) });
        };
        let inverse = field.inv(&row[pivot])?;
        let tails =
            Matrix::from_fn(field, 1, free.len(), |_, j| field.mul(&row[free[j]], &inverse));
        Ok(Self { pivots: vec![pivot], free, tails })
    }

    /// The free columns of these rows of `a`, once their pivot columns are cleared.
    fn clear(&self, a: &Matrix<K>, rows: Range<usize>) -> Result<Matrix<K>> {
        let select = |columns: &[usize]| {
            let entry = |i, j: usize| a[(rows.start + i, columns[j])].clone();
            Matrix::from_fn(&a.ring, rows.len(), columns.len(), entry)
        };
        let (mut rest, multiples) = (select(&self.free), select(&self.pivots).mul(&self.tails)?);
        rest.entries.iter_mut().zip(&multiples.entries).for_each(|(x, y)| a.ring.sub_assign(x, y));
        Ok(rest)
    }

    /// The rows in the order of their pivots.
    fn sorted_rows(&self) -> Vec<usize> {
        let mut rows: Vec<_> = (0..self.pivots.len()).collect();
        rows.arrange_by_key(|&i| self.pivots[i]);
        rows
    }
}

impl<K: Field> Matrix<K> {
    fn reduced(&self) -> Result<Echelon<K>> {
        control::catch(|| Echelon::new(self, 0..self.rows))
    }

    /// The non-zero rows of the reduced row echelon form, and the column where each starts.
    #[inline(never)]
    pub fn echelon(&self) -> Result<(Self, Vec<usize>)> {
        let form = self.reduced()?;
        let rows = form.sorted_rows();
        let mut matrix = Self::zero(&self.ring, rows.len(), self.columns);
        for (i, &row) in rows.iter().enumerate() {
            matrix[(i, form.pivots[row])] = self.ring.one();
            for (&j, entry) in form.free.iter().zip(form.tails.row(row)) {
                matrix[(i, j)].clone_from(entry);
            }
        }
        Ok((matrix, rows.iter().map(|&row| form.pivots[row]).collect()))
    }

    /// The dimension of the row space.
    pub fn rank(&self) -> Result<usize> {
        Ok(self.reduced()?.pivots.len())
    }

    /// A basis of the column vectors x with A·x = 0: one for each column without a pivot, in which
    /// it ends with a 1 and the others have a 0.
    #[inline(never)]
    pub fn kernel(&self) -> Result<Vec<Vec<K::Elem>>> {
        let Echelon { pivots, free, tails } = self.reduced()?;
        let vector = |(j, &column): (usize, &usize)| {
            let mut x = vec![self.ring.zero(); self.columns];
            x[column] = self.ring.one();
            pivots.iter().enumerate().for_each(|(i, &p)| x[p] = self.ring.neg(&tails[(i, j)]));
            x
        };
        Ok(free.iter().enumerate().map(vector).collect())
    }

    /// An X with A·X = B, if there is one. Fails unless the dimensions fit.
    #[inline(never)]
    pub fn solve_matrix(&self, b: &Self) -> Result<Option<Self>> {
        fits(b.rows, self.rows)?;
        let n = self.columns;
        let entry = |i, j| if j < n { &self[(i, j)] } else { &b[(i, j - n)] }.clone();
        let form = Self::from_fn(&self.ring, self.rows, n + b.columns, entry).reduced()?;
        if form.pivots.iter().any(|&pivot| pivot >= n) {
            return Ok(None);
        }
        let mut x = Self::zero(&self.ring, n, b.columns);
        for (i, &pivot) in form.pivots.iter().enumerate() {
            x.row_mut(pivot).clone_from_slice(&form.tails.row(i)[n - form.pivots.len()..]);
        }
        Ok(Some(x))
    }

    /// An x with A·x = b, if there is one. Fails unless the length of `b` fits.
    pub fn solve(&self, b: &[K::Elem]) -> Result<Option<Vec<K::Elem>>> {
        let b = Self::new(&self.ring, b.len(), 1, b.to_vec())?;
        Ok(self.solve_matrix(&b)?.map(|x| x.entries))
    }

    /// The inverse, or `None` if the matrix is singular. Fails unless it is square.
    pub fn inverse(&self) -> Result<Option<Self>> {
        self.solve_matrix(&Self::identity(&self.ring, self.columns))
    }
}
