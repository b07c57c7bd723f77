//! The search for the span of the rows of a matrix, block by block.
//!
//! Most rows reduce to zero. So where it pays, random combinations of all the remaining rows take
//! their place, until enough of those have reduced to zero. While the span is incomplete, a
//! combination with weights from a set of s scalars lies in it with probability at most 1/s.
//!
//! Threads sweep blocks ahead of the search, whose course does not depend on their number.

use zariski_traits::{Field, Result, Rng, RowBlock};

use super::batch::Batch;
use super::echelon::{Plan, distribute};
use super::matrix::Row;
use super::schedule::Schedule;
use super::sweep::{Block, Filled, VISIT};

/// The zero rows of one matrix leave an error of about 2 to the minus this.
const CONFIDENCE_BITS: f64 = 56.0;

pub(super) struct Search<'a, K: Field> {
    pub(super) batches: Vec<Batch<K::Elem>>,
    pub(super) useful: Vec<u32>,
    filled: &'a Filled<'a, K>,
    schedule: Schedule,
    lanes: usize,
    rank: usize,
    most: usize,
    expected: Option<usize>,
    /// The effort that actual rows have taken.
    work: usize,
    /// By how much combinations would lately have been cheaper.
    regret: usize,
}

impl<'a, K: Field> Search<'a, K> {
    pub(super) fn new(filled: &'a Filled<'a, K>, lanes: usize, bound: Option<usize>) -> Self {
        let (most, schedule) =
            (bound.unwrap_or(usize::MAX).min(filled.matrix.free), Schedule::new(filled.matrix));
        let (batches, useful) = Default::default();
        Self {
            batches,
            useful,
            filled,
            schedule,
            lanes,
            rank: 0,
            most,
            expected: bound,
            work: 0,
            regret: 0,
        }
    }

    /// Finds the span, and tells whether it is complete for certain. It leaves the blocks empty.
    pub(super) fn run<B: RowBlock<K::Elem>>(
        &mut self,
        blocks: &mut [Block<B>],
        plan: &Plan<K>,
    ) -> Result<bool> {
        // A traced search draws combinations only to learn the rank, which a bound tells already.
        let scalars = plan.scalars.filter(|_| !plan.traced || plan.rank.is_none());
        let is_complete = self.actual_rows(blocks, scalars.is_some())?;
        let (false, Some(scalars)) = (is_complete, scalars) else { return Ok(is_complete) };
        let (batches, rank) = (self.batches.len(), self.rank);
        let exact = self.combinations(blocks, &scalars(self.filled.ring), plan.key)?;
        if plan.traced {
            self.batches.truncate(batches);
            self.most = std::mem::replace(&mut self.rank, rank);
            self.actual_rows(blocks, false)?;
        }
        Ok(exact)
    }

    /// Fills and sweeps `count` blocks at once, reduces them by the span, and gives their efforts.
    fn wave<B: RowBlock<K::Elem>>(
        &self,
        blocks: &mut [Block<B>],
        count: usize,
        sweep: &(dyn Fn(&mut Block<B>, usize) -> usize + Sync),
    ) -> Vec<usize> {
        distribute(blocks, count, &|block, at| {
            let work = sweep(block, at);
            work + self.batches.iter().map(|batch| batch.eliminate_from(block)).sum::<usize>()
        })
    }

    /// Adds the span of a swept block that has seen the first `known` batches. Gives the lanes
    /// that were new, and the effort that a block which had seen all would have added to its own.
    fn absorb(
        &mut self,
        block: &mut Block<impl RowBlock<K::Elem>>,
        known: usize,
        lanes: usize,
    ) -> Result<(Vec<usize>, usize)> {
        let work = self.batches[known..].iter().map(|batch| batch.eliminate_from(block)).sum();
        let mut batch = Batch::extract(block, self.filled.matrix.free, lanes);
        let kept = batch.echelonize(self.filled.ring)?;
        self.rank += kept.len();
        if !kept.is_empty() {
            self.batches.push(batch);
        }
        Ok((kept, work))
    }

    /// By how much the rank falls short of its bound, if it has one.
    fn missing(&self) -> Option<usize> {
        self.expected.map(|rank| rank.saturating_sub(self.rank))
    }

    fn rows(&self, indices: impl Iterator<Item = u32>) -> Vec<Row> {
        indices.map(|at| self.filled.matrix.rows[at as usize]).collect()
    }

    /// Treats the rows themselves, to the end or until combinations look cheaper. Tells whether
    /// the span is complete.
    fn actual_rows<B: RowBlock<K::Elem>>(
        &mut self,
        blocks: &mut [Block<B>],
        may_stop: bool,
    ) -> Result<bool> {
        let (filled, matrix) = (self.filled, self.filled.matrix);
        let sparse_pass = matrix.pass() + VISIT * matrix.columns();
        let is_complete = |search: &Self| search.schedule.left() == 0 || search.rank >= search.most;
        let mut stopped = false;
        while !stopped && !is_complete(self) {
            let indices: Vec<_> =
                self.schedule.upcoming().take(blocks.len() * self.lanes).collect();
            let (chunks, known) =
                (indices.chunks(self.lanes).collect::<Vec<_>>(), self.batches.len());
            let works = self.wave(blocks, chunks.len(), &|block, at| {
                filled.reduce(block, &self.rows(chunks[at].iter().copied()))
            });
            let mut used = 0;
            for ((block, chunk), spent) in blocks.iter_mut().zip(&chunks).zip(works) {
                let pass = sparse_pass + self.rank * matrix.free;
                let (kept, late) = self.absorb(block, known, chunk.len())?;
                let spent = spent + late;
                self.useful.extend(kept.iter().map(|&lane| chunk[lane]));
                self.work += spent;
                self.regret = (self.regret + spent).saturating_sub(kept.len() * pass / self.lanes);
                used += 1;
                let as_foreseen = self.schedule.advance(chunk.len(), &kept);
                stopped = may_stop && self.combinations_pay(pass);
                if stopped || !as_foreseen || is_complete(self) {
                    break;
                }
            }
            filled.empty(&mut blocks[used..chunks.len()]);
        }
        Ok(is_complete(self))
    }

    /// Whether the rows have stopped giving much, and those left would cost more than a `pass`
    /// over the whole matrix for each block of combinations.
    fn combinations_pay(&self, pass: usize) -> bool {
        let left = self.schedule.left() as f64;
        let treated = self.filled.matrix.rows.len() as f64 - left;
        let missing = self.missing().unwrap_or(0);
        let passes = 1.5 + (missing / self.lanes) as f64;
        (self.schedule.is_spent() || 2 * self.regret > pass)
            && passes * (pass as f64) < left * self.work as f64 / treated
    }

    /// Treats combinations of the remaining rows. Tells whether the span is complete for certain.
    fn combinations<B: RowBlock<K::Elem>>(
        &mut self,
        blocks: &mut [Block<B>],
        scalars: &[K::Elem],
        key: u64,
    ) -> Result<bool> {
        let (filled, rows) = (self.filled, self.rows(self.schedule.upcoming()));
        let wanted = (CONFIDENCE_BITS / (scalars.len() as f64).log2()).ceil() as usize;
        let (mut zeros, mut drawn) = (0, 0);
        loop {
            // Without a bound, the first block is likely the last, and needs few lanes.
            let (expected, lanes) = (self.missing().filter(|_| zeros == 0), self.lanes);
            let width = |at: usize| match expected {
                Some(missing) if missing > at * lanes => (missing - at * lanes).next_multiple_of(4),
                None if drawn + at == 0 => wanted.next_power_of_two(),
                _ => lanes,
            };
            // A block that is likely not needed would only keep the others waiting.
            let count = match expected {
                Some(missing) => missing.div_ceil(lanes).max(1),
                None if drawn == 0 => wanted.div_ceil(lanes),
                None => blocks.len(),
            };
            let widths: Vec<_> =
                (0..count.min(blocks.len())).map(|at| width(at).min(lanes)).collect();
            let known = self.batches.len();
            self.wave(blocks, widths.len(), &|block, at| {
                let mut rng = Rng::new((key, drawn + at));
                filled.reduce_combinations(block, &rows, widths[at], scalars, &mut rng)
            });
            for (at, &width) in widths.iter().enumerate() {
                let found = self.absorb(&mut blocks[at], known, width)?.0.len();
                (zeros, drawn) = (zeros + width - found, drawn + 1);
                let is_done = zeros >= wanted || self.rank >= self.most;
                // A zero changes the widths to come.
                if is_done || expected.is_some() && found < width {
                    filled.empty(&mut blocks[at + 1..widths.len()]);
                    if is_done {
                        return Ok(self.rank >= self.most);
                    }
                    break;
                }
            }
        }
    }
}
