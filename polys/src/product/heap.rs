//! The products of two lists of monomials, from the greatest down.
//!
//! A cell of the multiplication table enters the heap only when the cells above it and to its
//! left have gone, so the heap is never larger than the shorter list. Cells with one product are
//! chained to one entry, which makes a dense table cost O(1) per cell.
//!
//! Reference: Monagan and Pearce, *Sparse polynomial division using a heap*, 2011.

use smallvec::SmallVec;
use zariski_traits::control;

use crate::packed::Packing;

/// A row and a column.
pub(super) type Cell = (u32, u32);

/// The end of a chain.
const NONE: u32 = u32::MAX;
const CELLS_PER_CHECKPOINT: usize = 4096;

/// A multiplication table that is read from the greatest product down.
pub(super) trait Table {
    /// Adds a row below the others. Its products must fit the packing.
    fn add_row(&mut self, row: &[u64]);
    /// Takes the greatest product, with the cells that hold it, unless it is less than `floor`.
    fn pop(&mut self, floor: Option<&[u64]>) -> Option<(&[u64], &[Cell])>;
}

/// A table with these columns, and no rows yet.
pub(super) fn table<'a>(packing: &'a Packing, columns: &[u64]) -> Box<dyn Table + 'a> {
    match packing.words() {
        1 => Box::new(Heap::<u64>::new(packing, columns)),
        2 => Box::new(Heap::<u128>::new(packing, columns)),
        3 | 4 => Box::new(Heap::<(u128, u128)>::new(packing, columns)),
        _ => Box::new(Heap::<SmallVec<[u64; 8]>>::new(packing, columns)),
    }
}

/// The words of a monomial as one number. Sums never carry from word to word, so a wide integer
/// may stand for several words.
trait Key: Ord + Clone {
    fn read(words: impl Iterator<Item = u64>) -> Self;
    fn write(&self, words: &mut [u64]);
    /// The key of a product: its reversed fields are inverted, so that keys compare as monomials.
    fn product(&self, other: &Self, flip: &Self) -> Self;
}

impl Key for u64 {
    fn read(mut words: impl Iterator<Item = u64>) -> Self {
        words.next().unwrap_or(0)
    }

    fn write(&self, words: &mut [u64]) {
        words[0] = *self;
    }

    fn product(&self, other: &Self, flip: &Self) -> Self {
        (self + other) ^ flip
    }
}

impl Key for u128 {
    fn read(mut words: impl Iterator<Item = u64>) -> Self {
        Self::from(u64::read(&mut words)) << 64 | Self::from(u64::read(words))
    }

    fn write(&self, words: &mut [u64]) {
        words.iter_mut().zip([self >> 64, *self]).for_each(|(word, half)| *word = half as u64);
    }

    fn product(&self, other: &Self, flip: &Self) -> Self {
        (self + other) ^ flip
    }
}

impl Key for (u128, u128) {
    fn read(mut words: impl Iterator<Item = u64>) -> Self {
        (u128::read(&mut words), u128::read(words))
    }

    fn write(&self, words: &mut [u64]) {
        self.0.write(words);
        self.1.write(&mut words[2..]);
    }

    fn product(&self, other: &Self, flip: &Self) -> Self {
        (Key::product(&self.0, &other.0, &flip.0), Key::product(&self.1, &other.1, &flip.1))
    }
}

impl Key for SmallVec<[u64; 8]> {
    fn read(words: impl Iterator<Item = u64>) -> Self {
        words.collect()
    }

    fn write(&self, words: &mut [u64]) {
        words.copy_from_slice(self);
    }

    fn product(&self, other: &Self, flip: &Self) -> Self {
        self.iter().zip(other).zip(flip).map(|((a, b), flip)| (a + b) ^ flip).collect()
    }
}

struct Row<K> {
    monomial: K,
    /// The first column that has not been taken.
    column: u32,
    /// The next row in the chain of an entry.
    chain: u32,
    queued: bool,
}

struct Heap<K> {
    flip: K,
    one: K,
    rows: Vec<Row<K>>,
    columns: Vec<K>,
    /// Keys, each with the first row of its chain, as a binary heap from index 1.
    entries: Vec<(K, u32)>,
    /// Where the last cell went; the next one often has the same product.
    recent: usize,
    monomial: Vec<u64>,
    cells: Vec<Cell>,
    work: usize,
}

impl<K: Key> Heap<K> {
    fn new(packing: &Packing, columns: &[u64]) -> Self {
        let read = |words: &[u64]| K::read(words.iter().copied());
        let monomial = vec![0; packing.words()];
        Self {
            flip: read(packing.flip()),
            one: read(&monomial),
            rows: Vec::new(),
            columns: columns.chunks_exact(packing.words()).map(read).collect(),
            entries: vec![(read(&monomial), NONE)],
            recent: 0,
            monomial,
            cells: Vec::new(),
            work: 0,
        }
    }

    /// Queues the next cell of row i, if its turn may have come.
    #[inline]
    fn offer(&mut self, i: usize) {
        let Some(row) = self.rows.get(i).filter(|row| !row.queued) else { return };
        let limit = if i == 0 { self.columns.len() as u32 } else { self.rows[i - 1].column };
        if row.column < limit {
            let key = row.monomial.product(&self.columns[row.column as usize], &self.flip);
            self.rows[i].queued = true;
            self.rows[i].chain = self.insert(key, i as u32);
        }
    }

    /// Puts `row` first in a chain for `key`, and returns the row that follows it.
    #[inline]
    fn insert(&mut self, key: K, row: u32) -> u32 {
        let mut at = self.recent;
        if at == 0 || self.entries.get(at).is_none_or(|entry| entry.0 != key) {
            at = self.entries.len() / 2;
            while at > 0 && self.entries[at].0 < key {
                at /= 2;
            }
        }
        if at > 0 && self.entries[at].0 == key {
            self.recent = at;
            return std::mem::replace(&mut self.entries[at].1, row);
        }
        let mut hole = self.entries.len();
        self.entries.push((key, row));
        while hole / 2 > at {
            self.entries.swap(hole, hole / 2);
            hole /= 2;
        }
        self.recent = hole;
        NONE
    }

    /// Removes the greatest entry, and returns the first row of its chain.
    #[inline]
    fn remove_top(&mut self) -> u32 {
        let first = self.entries[1].1;
        let Some(last) = self.entries.pop().filter(|_| self.entries.len() > 1) else {
            return first;
        };
        // The hole sinks to a leaf without a branch to mispredict; `last` seldom rises far.
        let (entries, mut hole) = (&mut self.entries[..], 1);
        while 2 * hole + 1 < entries.len() {
            let child = 2 * hole + usize::from(entries[2 * hole].0 < entries[2 * hole + 1].0);
            entries[hole] = entries[child].clone();
            hole = child;
        }
        if 2 * hole < entries.len() {
            entries[hole] = entries[2 * hole].clone();
            hole *= 2;
        }
        while hole > 1 && entries[hole / 2].0 < last.0 {
            entries[hole] = entries[hole / 2].clone();
            hole /= 2;
        }
        entries[hole] = last;
        first
    }

    /// Turns a monomial into its key, and back.
    fn flipped(&self, key: &K) -> K {
        key.product(&self.one, &self.flip)
    }
}

impl<K: Key> Table for Heap<K> {
    fn add_row(&mut self, row: &[u64]) {
        let monomial = K::read(row.iter().copied());
        self.rows.push(Row { monomial, column: 0, chain: NONE, queued: false });
        self.offer(self.rows.len() - 1);
    }

    fn pop(&mut self, floor: Option<&[u64]>) -> Option<(&[u64], &[Cell])> {
        let key = self.entries.get(1)?.0.clone();
        if floor.is_some_and(|floor| key < self.flipped(&K::read(floor.iter().copied()))) {
            return None;
        }
        self.cells.clear();
        while self.entries.get(1).is_some_and(|top| top.0 == key) {
            let mut i = self.remove_top();
            while let Some(row) = self.rows.get_mut(i as usize) {
                self.cells.push((i, row.column));
                (row.column, row.queued, i) = (row.column + 1, false, row.chain);
            }
        }
        for at in 0..self.cells.len() {
            let i = self.cells[at].0 as usize;
            self.offer(i);
            self.offer(i + 1);
        }
        self.work += self.cells.len();
        if self.work > CELLS_PER_CHECKPOINT {
            self.work = 0;
            control::checkpoint();
        }
        self.flipped(&key).write(&mut self.monomial);
        Some((&self.monomial, &self.cells))
    }
}
