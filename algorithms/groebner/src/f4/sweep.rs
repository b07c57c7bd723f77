//! One block of rows, swept by the pivots of a matrix from the greatest column down.
//!
//! A few rows of a sparse system meet a small part of the matrix. So a sweep notes the columns that
//! it touches and visits only these, until it finds that most are in use. It clears each column
//! that it is done with, and so the next rows find the block empty.

use std::cmp::Reverse;

use zariski_traits::{Ring, Rng, RowBlock, control};

use super::matrix::{BUNDLE, Matrix, Row, bundle, effort};

/// The columns that are skipped together if none is touched.
const WINDOW: usize = 64;
/// The effort of visiting a column, in products.
pub(super) const VISIT: usize = 6;

/// A matrix with its coefficients.
pub(crate) struct Filled<'a, R: Ring> {
    pub(crate) ring: &'a R,
    pub(crate) matrix: &'a Matrix,
    /// The tail of each element, ascending.
    pub(crate) tails: &'a [Vec<R::Elem>],
}

/// The rows under reduction, which are zero in every column that is not touched.
pub(super) struct Block<B> {
    pub(super) rows: B,
    pub(super) touched: Vec<bool>,
    /// For the first pivot of each bundle, a bit for each of its rows that is still in use.
    live: Vec<u16>,
}

impl<B> Block<B> {
    pub(super) fn new(rows: B) -> Self {
        Self { rows, touched: Vec::new(), live: Vec::new() }
    }

    #[inline]
    pub(super) fn touch(&mut self, columns: &[u32]) {
        let touched = &mut self.touched[..];
        columns.iter().for_each(|&column| touched[column as usize] = true);
    }
}

impl<R: Ring> Filled<'_, R> {
    /// Gives the block its columns, when it is first used, and readies it for so many rows.
    pub(super) fn prepare(&self, block: &mut Block<impl RowBlock<R::Elem>>, lanes: usize) {
        if block.touched.is_empty() {
            block.rows.reset(self.matrix.columns() + BUNDLE);
            block.touched.resize(self.matrix.columns() + BUNDLE, false);
            block.live.resize(self.matrix.pivots.len(), 0);
        }
        block.rows.narrow(lanes);
    }

    /// Fills the lanes with these rows, sweeps them, and gives the [`effort`].
    pub(super) fn reduce(&self, block: &mut Block<impl RowBlock<R::Elem>>, rows: &[Row]) -> usize {
        self.prepare(block, rows.len());
        let one = self.ring.one();
        for (lane, row) in rows.iter().enumerate() {
            let tail = self.matrix.tail(row).iter().zip(&self.tails[row.element as usize]);
            for (&column, c) in tail.chain(row.lead.iter().zip([&one])) {
                block.rows.set(column as usize, lane, c);
                block.touched[column as usize] = true;
            }
        }
        rows.iter().map(|row| 2 * row.len as usize).sum::<usize>() + self.sweep(block)
    }

    /// Like [`reduce`](Self::reduce), for `lanes` combinations of the rows with weights drawn from
    /// `scalars`. The weights of a bundle stand in spare columns, so the kernel does the work.
    pub(super) fn reduce_combinations(
        &self,
        block: &mut Block<impl RowBlock<R::Elem>>,
        rows: &[Row],
        lanes: usize,
        scalars: &[R::Elem],
        rng: &mut Rng,
    ) -> usize {
        self.prepare(block, lanes);
        let (rows, spare) = (bundled(rows), self.matrix.columns());
        let (one, mut live, mut work) = ([self.ring.one()], 0, 0);
        for (at, row) in rows.iter().enumerate() {
            let source = spare + usize::from(row.place);
            for lane in 0..lanes {
                block.rows.set(source, lane, &scalars[rng.below(scalars.len() as u64) as usize]);
            }
            if let Some(lead) = row.lead {
                block.rows.subtract(&[source as u32], &[&one], &[lead]);
                block.touch(&[lead]);
            }
            if row.place == 0 {
                control::checkpoint();
                block.touch(self.matrix.tail(row));
                live = 0;
            }
            live |= 1 << row.place;
            let bundle = &rows[at - usize::from(row.place)..=at];
            let source = |row: &Row| spare as u32 + u32::from(row.place);
            work += self.flush(&mut block.rows, bundle, live, source);
        }
        (spare..spare + BUNDLE).for_each(|column| block.rows.clear(column));
        work + self.sweep(block)
    }

    /// Clears every column that has a pivot, and gives the effort.
    fn sweep(&self, block: &mut Block<impl RowBlock<R::Elem>>) -> usize {
        let Matrix { free, pivots, pivot_at, .. } = self.matrix;
        let (mut end, mut work, mut crowded) = (self.matrix.columns(), 0, 0);
        while end > *free && crowded < 3 {
            let (window, mut used) = (end.saturating_sub(WINDOW).max(*free)..end, 0);
            end = window.start;
            if !block.touched[window.clone()].iter().fold(false, |any, each| any | each) {
                crowded = 0;
                continue;
            }
            control::checkpoint();
            for column in window.rev() {
                if std::mem::take(&mut block.touched[column]) && block.rows.settle(column) {
                    let row = &pivots[pivot_at[column - free] as usize];
                    let (tail, targets) =
                        (&self.tails[row.element as usize], self.matrix.tail(row));
                    block.rows.subtract(&[column as u32], &[&tail[..targets.len()]], targets);
                    block.rows.clear(column);
                    block.touch(targets);
                    (work, used) = (work + VISIT + effort(1, targets.len()), used + 1);
                }
            }
            // Bundles pay once the pivots are long or most of them are in use.
            crowded = if 2 * used >= WINDOW { crowded + 1 } else { 0 };
        }
        if end > *free {
            work += self.sweep_all(block, end);
        }
        work + self.matrix.columns() / WINDOW
    }

    /// Visits every column with a pivot below `end`, and subtracts the pivots in bundles.
    fn sweep_all(&self, block: &mut Block<impl RowBlock<R::Elem>>, end: usize) -> usize {
        let (Matrix { free, pivots, pivot_at, .. }, Block { rows, touched, live }) =
            (self.matrix, block);
        let lead = |row: &Row| row.lead.expect("a pivot has a lead");
        let (mut work, mut checked) = (VISIT * end, 0);
        for (offset, &at) in pivot_at[..end - free].iter().enumerate().rev() {
            let (at, row) = (at as usize, &pivots[at as usize]);
            let first = at - usize::from(row.place);
            live[first] |= u16::from(rows.settle(free + offset)) << row.place;
            if live[first] == 0 {
                continue;
            }
            let bundle = &pivots[first..=at];
            work += self.flush(rows, bundle, live[first], lead);
            if row.deferred == 0 {
                let done = std::mem::take(&mut live[first]);
                let done = bundle.iter().filter(|row| done >> row.place & 1 == 1);
                done.for_each(|row| rows.clear(lead(row) as usize));
            }
            if work >= checked {
                control::checkpoint();
                checked = work + (1 << 12);
            }
        }
        touched[..*free].fill(true);
        touched[*free..end].fill(false);
        work
    }

    /// Subtracts the `live` rows of a bundle so far, in the columns that its next row lacks. The
    /// others lie below that row's lead, so they can wait and be treated together with it.
    #[inline]
    fn flush(
        &self,
        block: &mut impl RowBlock<R::Elem>,
        bundle: &[Row],
        live: u16,
        source: impl Fn(&Row) -> u32,
    ) -> usize {
        let last = &bundle[bundle.len() - 1];
        let part = last.deferred as usize..last.len as usize;
        if part.is_empty() {
            return 0;
        }
        let targets = &self.matrix.tail(last)[part.clone()];
        if live.is_power_of_two() {
            let row = &bundle[live.ilog2() as usize];
            block.subtract(&[source(row)], &[&self.tails[row.element as usize][part]], targets);
            return effort(1, targets.len());
        }
        let (mut sources, mut entries, mut count) = ([0; BUNDLE], [&[][..]; BUNDLE], 0);
        for row in bundle.iter().filter(|row| live >> row.place & 1 == 1) {
            sources[count] = source(row);
            entries[count] = &self.tails[row.element as usize][part.clone()];
            count += 1;
        }
        block.subtract(&sources[..count], &entries[..count], targets);
        effort(count, targets.len())
    }
}

fn bundled(rows: &[Row]) -> Vec<Row> {
    let mut rows = rows.to_vec();
    rows.sort_by_key(|row| (row.list, Reverse(row.len)));
    bundle(&mut rows);
    rows
}
