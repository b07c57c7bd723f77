//! The structure of a Macaulay matrix, without its coefficients.

use std::hash::{Hash, Hasher};

use super::lists::Lists;

/// The most rows that the kernel treats together.
pub(crate) const BUNDLE: usize = 16;

/// Rows go one at a time unless a pivot serves about so many of a full block.
const SHARING: usize = 3;

/// Lists shorter than this, on average, are worth laying out as a sweep meets them.
const SHORT_LIST: usize = 100;

/// The effort of subtracting `rows` together from so many `columns`, in products. Visiting a
/// column costs about two, and starting on a row about forty.
#[inline]
pub(crate) fn effort(rows: usize, columns: usize) -> usize {
    rows * (columns + 40) + 2 * columns
}

/// A multiple of an element. Its coefficients are the element's own.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row {
    pub(crate) element: u32,
    /// The column of its leading 1, unless only its tail counts.
    pub(crate) lead: Option<u32>,
    /// Its tail lies in the first `len` columns of this list.
    pub(crate) list: u32,
    pub(crate) len: u32,
    /// How many rows of its bundle come before it.
    pub(crate) place: u8,
    /// The length of the next row of its bundle: so many entries can wait for that row.
    pub(crate) deferred: u32,
}

impl Row {
    fn usage(&mut self) -> (&mut u32, u32) {
        (&mut self.list, self.len)
    }
}

/// The columns without a pivot come first; both kinds ascend with their monomials.
#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    /// The number of columns without a pivot.
    pub(crate) free: usize,
    lists: Lists,
    /// The pivots, in bundles: runs that share a list, with descending leads and lengths.
    pub(crate) pivots: Vec<Row>,
    /// For each of the other columns, the index of its pivot.
    pub(crate) pivot_at: Vec<u32>,
    /// The rows to reduce.
    pub(crate) rows: Vec<Row>,
    /// Where each run of rows with one multiplier starts.
    pub(crate) classes: Vec<u32>,
    /// Whether neighbouring rows mostly need different pivots.
    pub(crate) is_scattered: bool,
}

/// By its rows, since the unused room of the lists depends on the threads that filled them.
impl Hash for Matrix {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.free, self.pivots.len()).hash(state);
        for row in self.pivots.iter().chain(&self.rows) {
            // The other rows of a bundle have prefixes of its first tail.
            let tail = if row.place == 0 { self.tail(row) } else { &[] };
            (row.element, row.lead, row.len, tail).hash(state);
        }
    }
}

impl Matrix {
    /// Sorts the pivots. The columns are numbered already.
    pub(crate) fn new(
        free: usize,
        mut lists: Lists,
        mut pivots: Vec<Row>,
        mut rows: Vec<Row>,
        classes: Vec<u32>,
    ) -> Self {
        // Lists are numbered as a sweep meets them, and the pivots of each then stand together.
        let mut pivot_at = vec![0; pivots.len()];
        let index = |pivots: &[Row], pivot_at: &mut [u32]| {
            for (pivot, at) in pivots.iter().zip(0..) {
                pivot_at[pivot.lead.expect("a pivot has a lead") as usize - free] = at;
            }
        };
        index(&pivots, &mut pivot_at);
        pivots = pivot_at.iter().rev().map(|&at| pivots[at as usize]).collect();
        let uses = pivots.iter_mut().chain(&mut rows).map(Row::usage);
        if lists.room() < SHORT_LIST * lists.len() {
            lists = lists.gathered(uses);
        } else {
            lists.renumber(uses);
        }
        pivots = by_list(pivots, lists.len());
        bundle(&mut pivots);
        index(&pivots, &mut pivot_at);
        // Long bundles are the mark of a dense system.
        let length = |row: &Row| row.len as usize;
        let firsts: usize = pivots.iter().filter(|row| row.place == 0).map(length).sum();
        let is_dense = pivots.iter().map(length).sum::<usize>() > 4 * firsts;
        let mut matrix = Self { free, lists, pivots, pivot_at, rows, classes, is_scattered: false };
        matrix.is_scattered = !is_dense && matrix.scatters();
        matrix
    }

    /// Whether neighbouring rows need different pivots. A block subtracts a pivot from all its
    /// lanes if any needs it, so such rows are reduced sooner one at a time. It follows a sample of
    /// them through the pivots, with a bit for each.
    fn scatters(&self) -> bool {
        let start = self.rows.len().saturating_sub(BUNDLE) / 2;
        let sample = &self.rows[start..self.rows.len().min(start + BUNDLE)];
        let (mut needs, mut together, mut apart) = (vec![0_u16; self.columns()], 0, 0);
        let mark = |needs: &mut [u16], columns: &[u32], bits: u16| {
            columns.iter().for_each(|&column| needs[column as usize] |= bits);
        };
        for (row, lane) in sample.iter().zip(0..) {
            mark(&mut needs, self.tail(row), 1 << lane);
            mark(&mut needs, row.lead.as_slice(), 1 << lane);
        }
        let most = SHARING.min(sample.len() * SHARING / 8);
        for (offset, &at) in self.pivot_at.iter().enumerate().rev() {
            let bits = needs[self.free + offset];
            if bits == 0 {
                continue;
            }
            let tail = self.tail(&self.pivots[at as usize]);
            mark(&mut needs, tail, bits);
            together += effort(1, tail.len());
            apart += effort(1, tail.len()) * bits.count_ones() as usize;
            // The lower the columns, the more the rows share.
            if apart > most * together + (1 << 16) {
                break;
            }
        }
        apart < most * together
    }

    /// The elements that its rows are multiples of, ascending.
    pub(crate) fn elements(&self) -> Vec<u32> {
        let mut elements: Vec<_> =
            self.pivots.iter().chain(&self.rows).map(|row| row.element).collect();
        elements.sort_unstable();
        elements.dedup();
        elements
    }

    /// How many rows to reduce at a time, in a block with so many lanes.
    pub(crate) fn abreast(&self, lanes: usize) -> usize {
        if self.is_scattered { 1 } else { lanes }
    }

    pub(crate) fn columns(&self) -> usize {
        self.free + self.pivots.len()
    }

    /// The columns of the tail of `row`.
    #[inline]
    pub(crate) fn tail(&self, row: &Row) -> &[u32] {
        self.lists.get(row.list, row.len)
    }

    pub(crate) fn entries(&self) -> usize {
        self.pivots.iter().chain(&self.rows).map(|row| row.len as usize + 1).sum()
    }

    /// The [`effort`] of using every row once.
    pub(crate) fn pass(&self) -> usize {
        let of_row = |row: &Row| effort(1, row.len as usize) - 2 * row.deferred as usize;
        self.pivots.iter().chain(&self.rows).map(of_row).sum()
    }

    /// The part that the rows with these indices need. The free columns stay as they are.
    pub(crate) fn restricted(&self, rows: &[u32]) -> Self {
        let mut reached = vec![false; self.columns()];
        let mut lengths = vec![0; self.lists.len()];
        let mut visit = |row: &Row, reached: &mut [bool]| {
            let length = &mut lengths[row.list as usize];
            let unseen = self.tail(row).iter().skip(*length);
            unseen.chain(&row.lead).for_each(|&column| reached[column as usize] = true);
            *length = (row.len as usize).max(*length);
            *row
        };
        let mut rows: Vec<_> =
            rows.iter().map(|&at| visit(&self.rows[at as usize], &mut reached)).collect();
        let mut pivots = Vec::new();
        for (column, &pivot) in (self.free..self.columns()).zip(&self.pivot_at).rev() {
            if reached[column] {
                pivots.push(visit(&self.pivots[pivot as usize], &mut reached));
            }
        }
        let mut renamed: Vec<u32> = (0..self.columns() as u32).collect();
        let kept = (self.free..self.columns()).filter(|&column| reached[column]);
        kept.zip(self.free as u32..).for_each(|(column, name)| renamed[column] = name);
        let rename = |column: &u32| renamed[*column as usize];
        rows.iter_mut().chain(&mut pivots).for_each(|row| row.lead = row.lead.as_ref().map(rename));
        let mut lists = self.lists.gathered(pivots.iter_mut().chain(&mut rows).map(Row::usage));
        lists.rename(&renamed);
        if rows.iter().all(|row| row.lead.is_some()) {
            // The lower a row, the fewer pivots it needs.
            rows.sort_by_key(|row| row.lead);
        }
        let classes = vec![0; rows.len().min(1)];
        Self::new(self.free, lists, pivots, rows, classes)
    }
}

/// The rows in a stable order of their lists, of which there are so many.
fn by_list(rows: Vec<Row>, lists: usize) -> Vec<Row> {
    if rows.is_sorted_by_key(|row| row.list) {
        return rows;
    }
    let mut starts = vec![0_u32; lists + 1];
    rows.iter().for_each(|row| starts[row.list as usize + 1] += 1);
    (0..lists).for_each(|list| starts[list + 1] += starts[list]);
    let mut sorted = rows.clone();
    for row in rows {
        sorted[starts[row.list as usize] as usize] = row;
        starts[row.list as usize] += 1;
    }
    sorted
}

pub(crate) fn bundle(rows: &mut [Row]) {
    for run in rows.chunk_by_mut(|a, b| a.list == b.list && a.len >= b.len) {
        for bundle in run.chunks_mut(BUNDLE) {
            let mut deferred = 0;
            for (place, row) in bundle.iter_mut().enumerate().rev() {
                (row.place, row.deferred) = (place as u8, deferred);
                deferred = row.len;
            }
        }
    }
}
