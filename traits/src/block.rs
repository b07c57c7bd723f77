use crate::Ring;

/// A few dense rows, the *lanes*, that undergo the same row operations side by side.
///
/// This is the kernel of F4. An implementation interleaves its lanes, so that one sparse entry
/// feeds a whole vector register, and keeps sums unreduced until their column is *settled*. A
/// column is settled after [`reset`](Self::reset) or [`settle`](Self::settle), and stays so until
/// it is a target of [`subtract`](Self::subtract).
pub trait RowBlock<E>: Send {
    /// The number of rows in the block.
    fn lanes(&self) -> usize;

    /// Makes the block zero, with this many columns.
    fn reset(&mut self, columns: usize);

    /// Promises, while the block is zero, that only the first `lanes` rows are used until the next
    /// such promise. Gives the number of rows that the block then spends its work on.
    fn narrow(&mut self, lanes: usize) -> usize {
        let _ = lanes;
        self.lanes()
    }

    /// Finishes the delayed work in a column, and tells whether any of its entries is non-zero.
    fn settle(&mut self, column: usize) -> bool;

    /// An entry of a settled column.
    fn get(&self, column: usize, lane: usize) -> E;

    /// Overwrites an entry of a settled column.
    fn set(&mut self, column: usize, lane: usize, value: &E);

    /// Makes a settled column zero.
    fn clear(&mut self, column: usize);

    /// For each j, subtracts Σₖ column(`sources[k]`) · `rows[k][j]` from column `targets[j]`.
    ///
    /// The sources are settled, and none is a target. Each row is as long as `targets`.
    fn subtract(&mut self, sources: &[u32], rows: &[&[E]], targets: &[u32]);
}

/// The [`RowBlock`] that suits any ring: one lane, and sums through [`Ring::dot`].
pub struct ScalarBlock<R: Ring> {
    ring: R,
    row: Vec<R::Elem>,
}

impl<R: Ring> ScalarBlock<R> {
    /// An empty block.
    pub fn new(ring: R) -> Self {
        Self { ring, row: Vec::new() }
    }
}

impl<R: Ring> RowBlock<R::Elem> for ScalarBlock<R> {
    fn lanes(&self) -> usize {
        1
    }

    fn reset(&mut self, columns: usize) {
        self.row.clear();
        self.row.resize(columns, self.ring.zero());
    }

    fn settle(&mut self, column: usize) -> bool {
        !self.ring.is_zero(&self.row[column])
    }

    fn get(&self, column: usize, _lane: usize) -> R::Elem {
        self.row[column].clone()
    }

    fn set(&mut self, column: usize, _lane: usize, value: &R::Elem) {
        self.row[column].clone_from(value);
    }

    fn clear(&mut self, column: usize) {
        self.row[column] = self.ring.zero();
    }

    fn subtract(&mut self, sources: &[u32], rows: &[&[R::Elem]], targets: &[u32]) {
        let Self { ring, row } = self;
        if let ([source], [entries]) = (sources, rows) {
            let factor = row[*source as usize].clone();
            for (&target, entry) in targets.iter().zip(*entries) {
                ring.sub_mul(&mut row[target as usize], &factor, entry);
            }
            return;
        }
        for (j, &target) in targets.iter().enumerate() {
            let pairs =
                sources.iter().zip(rows).map(|(&s, entries)| (&row[s as usize], &entries[j]));
            let sum = ring.dot(pairs);
            ring.sub_assign(&mut row[target as usize], &sum);
        }
    }
}
