//! The reduced echelon form of the rows of a matrix, modulo its pivots.

use std::cmp::Reverse;

use zariski_traits::{Arrange, Field, Result, RowBlock};

use super::batch::{Batch, Reduced};
use super::block::Block;
use super::lanes::Lanes;
use super::plan::Plan;
use super::search::Search;
use super::sweep::Filled;
use super::workers::distribute;

/// Smaller matrices are not worth a second thread.
const PARALLEL_ENTRIES: usize = 1 << 15;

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
    #[inline(never)]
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

    #[inline(never)]
    pub(crate) fn echelon(&self, plan: &Plan<K>) -> Result<Echelon<K::Elem>> {
        let mut blocks = self.blocks();
        let mut search = Search::new(self, blocks[0].rows.lanes(), plan);
        let exact = search.run(&mut blocks, plan)?;
        let Search { span, useful, .. } = search;
        let substituted = distribute(&mut blocks, span.batches().len(), &|block, at| {
            span.reduce(&span.batches()[at], at + 1, block, self.matrix).map(|(batch, _)| batch)
        });
        let batches = span.into_batches();
        let batches = substituted.into_iter().zip(batches).map(|(new, old)| new.unwrap_or(old));
        let mut rows: Vec<_> = batches.flat_map(Batch::into_rows).collect();
        rows.arrange_by_key(|row| Reverse(row.lead));
        Ok(Echelon { rows, useful, exact })
    }
}
