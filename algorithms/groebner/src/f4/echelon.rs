//! The reduced echelon form of the rows of a matrix, modulo its pivots.

use std::cmp::Reverse;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use zariski_traits::{Field, Result, Ring, RowBlock};

use super::batch::{Batch, Reduced};
use super::block::Block;
use super::finite::Weights;
use super::lanes::Lanes;
use super::search::Search;
use super::sweep::Filled;

/// Smaller matrices are not worth a second thread.
const PARALLEL_ENTRIES: usize = 1 << 15;

/// How to find the span.
pub(crate) struct Plan<K: Ring> {
    /// Allows random combinations.
    pub(super) weights: Option<fn(&K) -> Weights<K>>,
    /// A bound on the rank, at which to stop.
    pub(crate) rank: Option<usize>,
    /// A guess at the rank.
    pub(super) likely: usize,
    /// Whether combinations may only tell the rank, because [`Echelon::useful`] is wanted.
    pub(crate) traced: bool,
    /// Keys the random weights.
    pub(crate) key: u64,
}

impl<K: Ring> Plan<K> {
    pub(crate) const EXACT: Self =
        Self { weights: None, rank: None, likely: usize::MAX, traced: false, key: 0 };
}

pub(crate) struct Echelon<E> {
    /// The rows, from the greatest lead down.
    pub(crate) rows: Vec<Reduced<E>>,
    /// The indices of rows of the matrix that span them, if it is traced or exact by plan.
    pub(crate) useful: Vec<u32>,
    /// Whether the span is complete for certain.
    pub(crate) exact: bool,
}

impl<K: Field> Filled<'_, K> {
    fn blocks(&self) -> Vec<Block<impl RowBlock<K::Elem>>> {
        let parallel = self.matrix.entries() >= PARALLEL_ENTRIES;
        let count = if parallel { rayon::current_num_threads() } else { 1 };
        (0..count).map(|_| Block::new(Lanes::new(self.ring, self.ring.row_block()))).collect()
    }

    /// The remainder of each row, with no elimination among them.
    pub(crate) fn remainders(&self) -> Vec<Reduced<K::Elem>> {
        let mut blocks = self.blocks();
        let chunks: Vec<_> =
            self.matrix.rows.chunks(self.matrix.abreast(blocks[0].rows.lanes())).collect();
        let batches = distribute(&mut blocks, chunks.len(), &|block, at| {
            self.reduce(block, chunks[at]);
            Batch::extract(block, self.matrix.free, chunks[at].len())
        });
        batches.into_iter().flat_map(Batch::into_rows).collect()
    }

    pub(crate) fn echelon(&self, plan: &Plan<K>) -> Result<Echelon<K::Elem>> {
        let mut blocks = self.blocks();
        let mut search = Search::new(self, blocks[0].rows.lanes(), plan.rank);
        let exact = search.run(&mut blocks, plan)?;
        let Search { batches, useful, is_lead, .. } = search;
        let substituted = distribute(&mut blocks, batches.len(), &|block, at| {
            let (batch, later) = (&batches[at], &batches[at + 1..]);
            batch.meets(&is_lead).then(|| batch.substitute(block, self.matrix, later).0)
        });
        let batches = substituted.into_iter().zip(batches).map(|(new, old)| new.unwrap_or(old));
        let mut rows: Vec<_> = batches.flat_map(Batch::into_rows).collect();
        rows.sort_unstable_by_key(|row| Reverse(row.lead));
        Ok(Echelon { rows, useful, exact })
    }
}

/// The results of `count` tasks, which the blocks take up as they come free.
pub(super) fn distribute<B: Send, T: Send>(
    blocks: &mut [B],
    count: usize,
    task: &(dyn Fn(&mut B, usize) -> T + Sync),
) -> Vec<T> {
    let workers = blocks.len().min(count);
    if workers <= 1 {
        return (0..count).map(|at| task(&mut blocks[0], at)).collect();
    }
    let next = AtomicUsize::new(0);
    let claim = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&at| at < count);
    let mut shares: Vec<_> = (0..workers).map(|_| Vec::new()).collect();
    let mut jobs: Vec<Box<dyn FnMut() + Send>> = Vec::new();
    for (block, results) in blocks.iter_mut().zip(&mut shares) {
        jobs.push(Box::new(move || {
            results.extend(std::iter::from_fn(claim).map(|at| (at, task(block, at))));
        }));
    }
    run_all(jobs);
    let mut results: Vec<_> = (0..count).map(|_| None).collect();
    shares.into_iter().flatten().for_each(|(at, result)| results[at] = Some(result));
    results.into_iter().flatten().collect()
}

/// Not generic, so that rayon's machinery is compiled once.
fn run_all(jobs: Vec<Box<dyn FnMut() + Send + '_>>) {
    jobs.into_par_iter().for_each(|mut job| job());
}
