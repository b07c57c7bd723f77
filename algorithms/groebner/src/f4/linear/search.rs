//! The search for the span of the rows of a matrix, block by block.
//!
//! Most rows reduce to zero. So where it pays, random combinations of all the remaining rows take
//! their place, until enough of those have reduced to zero. While the span is incomplete, a
//! combination with weights from a set of s scalars lies in it with probability at most 1/s.
//!
//! Threads sweep blocks ahead of the search, whose course does not depend on their number.

use zariski_traits::{Error, Field, Result, Rng, RowBlock};

use super::batch::Batch;
use super::block::Block;
use super::classes::Classes;
use super::plan::Plan;
use super::prefetch::Prefetch;
use super::span::Span;
use super::sweep::{Filled, VISIT};
use super::weights::Weights;
use super::workers::distribute;
use crate::f4::symbolic::Row;

/// The zero rows of one matrix leave an error of about 2 to the minus this.
const CONFIDENCE_BITS: f64 = 56.0;
/// A lesser pass is quick enough with the actual rows, which leave no doubt.
const WORTH_COMBINING: usize = 1 << 18;
/// A rank that fills fewer blocks is found sooner by combinations, if most rows give zero.
const FEW_BLOCKS: usize = 3;
/// The blocks for each thread in a wave that is sure to be needed, so that none waits long.
const SURE_WAVE: usize = 3;

/// What is left of a chunk of rows that has seen so many `known` batches, and the effort.
struct Swept<E> {
    batch: Batch<E>,
    spent: usize,
    known: usize,
}

pub(super) struct Search<'a, K: Field> {
    pub(super) span: Span<K::Elem>,
    pub(super) useful: Vec<u32>,
    filled: &'a Filled<'a, K>,
    classes: Classes,
    lanes: usize,
    most: usize,
    expected: Option<usize>,
    /// The effort that actual rows have taken, and the most that they may.
    work: usize,
    effort: usize,
    /// By how much combinations would lately have been cheaper.
    regret: usize,
}

impl<'a, K: Field> Search<'a, K> {
    pub(super) fn new(filled: &'a Filled<'a, K>, lanes: usize, plan: &Plan<K>) -> Self {
        let bound = plan.rank;
        let (most, classes) =
            (bound.unwrap_or(usize::MAX).min(filled.matrix.free), Classes::new(filled.matrix));
        Self {
            span: Span::new(filled.matrix.free),
            useful: Vec::new(),
            filled,
            classes,
            lanes,
            most,
            expected: bound,
            work: 0,
            effort: plan.effort,
            regret: 0,
        }
    }

    /// Finds the span, and tells whether it is complete for certain.
    pub(super) fn run<B: RowBlock<K::Elem>>(
        &mut self,
        blocks: &mut [Block<B>],
        plan: &Plan<K>,
    ) -> Result<bool> {
        // A traced search draws combinations only to learn the rank, which a bound tells already.
        let weights = plan.weights.filter(|_| !plan.traced || plan.rank.is_none());
        let Some(weights) = weights else { return self.actual_rows(blocks, false) };
        // A pass of combinations has to end the search, and may well find a low rank too.
        let (rows, matrix) = (self.classes.left(), self.filled.matrix);
        let likely = plan.rank.unwrap_or(plan.likely);
        let is_low = match plan.traced {
            true => likely < 2,
            false => likely < self.lanes || likely < FEW_BLOCKS * self.lanes && rows > 4 * likely,
        };
        let skips =
            is_low && rows > self.lanes && !matrix.is_scattered && matrix.pass() >= WORTH_COMBINING;
        if !skips && self.actual_rows(blocks, true)? {
            return Ok(true);
        }
        let (batches, likely) = (self.span.batches().len(), usize::from(skips) * likely);
        let exact = self.combinations(blocks, &weights(self.filled.ring), likely, plan.key)?;
        if plan.traced {
            self.most = self.span.rank();
            self.span.truncate(batches);
            self.actual_rows(blocks, false)?;
        }
        Ok(exact)
    }

    /// Fills and sweeps a block for each of the `widths` at once, and reduces it by the span.
    /// Gives what is left of each, and the effort.
    fn wave<B: RowBlock<K::Elem>>(
        &self,
        blocks: &mut [Block<B>],
        widths: &[usize],
        sweep: &(dyn Fn(&mut Block<B>, usize) -> usize + Sync),
    ) -> Vec<(Batch<K::Elem>, usize)> {
        distribute(blocks, widths.len(), &|block, at| {
            let mut work = sweep(block, at);
            work += self.span.eliminate_from(block, 0);
            (Batch::extract(block, self.filled.matrix.free, widths[at]), work)
        })
    }

    /// Adds the span of a batch that has seen the first `known` ones. Gives the lanes that were
    /// new, and the effort that a batch which had seen all would have added to its own.
    fn absorb(
        &mut self,
        block: &mut Block<impl RowBlock<K::Elem>>,
        mut batch: Batch<K::Elem>,
        known: usize,
    ) -> Result<(Vec<usize>, usize)> {
        let mut work = 0;
        if let Some(reduced) = self.span.reduce(&batch, known, block, self.filled.matrix) {
            (batch, work) = reduced;
        }
        let kept = batch.echelonize(self.filled.ring)?;
        if !kept.is_empty() {
            self.span.push(batch);
        }
        Ok((kept, work))
    }

    /// By how much the rank falls short of its bound, if it has one.
    fn missing(&self) -> Option<usize> {
        self.expected.map(|rank| rank.saturating_sub(self.span.rank()))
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
        let is_complete =
            |search: &Self| search.classes.left() == 0 || search.span.rank() >= search.most;
        let abreast = matrix.abreast(self.lanes);
        let mut prefetch =
            Prefetch::new(blocks.len(), self.lanes, abreast, matrix.pass() / self.lanes);
        while !is_complete(self) {
            let chunk: Vec<_> = self.classes.upcoming().take(abreast).collect();
            let Some(Swept { batch, spent, known }) = prefetch.take(&chunk) else {
                let chunks =
                    prefetch.choose(&self.classes, self.most - self.span.rank(), self.missing());
                let widths: Vec<_> = chunks.iter().map(Vec::len).collect();
                let swept = self.wave(blocks, &widths, &|block, at| {
                    filled.reduce(block, &self.rows(chunks[at].iter().copied()))
                });
                for (chunk, (batch, spent)) in chunks.into_iter().zip(swept) {
                    prefetch.keep(chunk, Swept { batch, spent, known: self.span.batches().len() });
                }
                continue;
            };
            let pass = sparse_pass + self.span.rank() * matrix.free;
            let (kept, late) = self.absorb(&mut blocks[0], batch, known)?;
            // A product in one row takes about half the time of one in all the lanes.
            let spent = (spent + late) / if abreast < self.lanes { 2 } else { 1 };
            self.useful.extend(kept.iter().map(|&lane| chunk[lane]));
            self.work += spent;
            if self.work > self.effort {
                return Err(Error::limit("a matrix of F4 has used up its budget of work"));
            }
            self.regret = (self.regret + spent).saturating_sub(kept.len() * pass / self.lanes);
            let goes_on = self.classes.advance(chunk.len(), &kept);
            prefetch.note(spent, kept.len() == chunk.len(), goes_on);
            if may_stop && self.combinations_pay(pass) {
                break;
            }
        }
        Ok(is_complete(self))
    }

    /// Whether the rows have stopped giving much, and those left would cost more than a `pass`
    /// over the whole matrix for each block of combinations.
    fn combinations_pay(&self, pass: usize) -> bool {
        let left = self.classes.left() as f64;
        let treated = self.filled.matrix.rows.len() as f64 - left;
        // Scattered rows go on giving new ones at much the same rate.
        let rate =
            if self.filled.matrix.is_scattered { self.span.rank() as f64 / treated } else { 0.0 };
        let missing = self.missing().unwrap_or((rate * left / 2.0) as usize);
        let passes = 1.5 + (missing / self.lanes) as f64;
        (self.classes.is_spent() || 2 * self.regret > pass)
            && passes * (pass as f64) < left * self.work as f64 / treated
    }

    /// Treats combinations of the remaining rows, which are `likely` to add so much to the rank.
    /// Tells whether the span is complete for certain.
    fn combinations<B: RowBlock<K::Elem>>(
        &mut self,
        blocks: &mut [Block<B>],
        weights: &Weights<K>,
        likely: usize,
        key: u64,
    ) -> Result<bool> {
        let (filled, rows) = (self.filled, self.rows(self.classes.upcoming()));
        let wanted = (CONFIDENCE_BITS / weights.bits).ceil() as usize;
        let (mut zeros, mut drawn) = (0, 0);
        loop {
            // Without a bound, the first block is likely the last, and needs few lanes.
            let (expected, lanes) = (self.missing().filter(|_| zeros == 0), self.lanes);
            let width = |at: usize| match expected {
                Some(missing) if missing > at * lanes => (missing - at * lanes).next_multiple_of(4),
                None if drawn + at == 0 => match wanted + likely + likely / 2 {
                    1 => 1,
                    width => width.next_power_of_two().max(4),
                },
                _ => lanes,
            };
            // A block that is likely not needed would only keep the others waiting.
            let count = match expected {
                _ if blocks.len() == 1 => 1,
                Some(missing) => missing.div_ceil(lanes).clamp(1, SURE_WAVE * blocks.len()),
                None if drawn == 0 => wanted.div_ceil(lanes).min(blocks.len()),
                None => blocks.len(),
            };
            let widths: Vec<_> = (0..count).map(|at| width(at).min(lanes)).collect();
            let known = self.span.batches().len();
            let swept = self.wave(blocks, &widths, &|block, at| {
                let mut rng = Rng::new((key, drawn + at));
                filled.reduce_combinations(block, &rows, widths[at], weights, &mut rng)
            });
            for (&width, (batch, _)) in widths.iter().zip(swept) {
                let found = self.absorb(&mut blocks[0], batch, known)?.0.len();
                (zeros, drawn) = (zeros + width - found, drawn + 1);
                if zeros >= wanted || self.span.rank() >= self.most {
                    return Ok(self.span.rank() >= self.most);
                }
                // A zero changes the widths to come.
                if expected.is_some() && found < width {
                    break;
                }
            }
        }
    }
}
