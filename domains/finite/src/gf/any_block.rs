//! A kernel of F4 that is chosen at run time.

use zariski_traits::RowBlock;

pub(super) struct AnyBlock<'a, E>(Box<dyn RowBlock<E> + 'a>);

impl<'a, E> AnyBlock<'a, E> {
    pub(super) fn new(block: impl RowBlock<E> + 'a) -> Self {
        Self(Box::new(block))
    }
}

impl<E> RowBlock<E> for AnyBlock<'_, E> {
    fn lanes(&self) -> usize {
        self.0.lanes()
    }

    fn reset(&mut self, columns: usize) {
        self.0.reset(columns);
    }

    fn narrow(&mut self, lanes: usize) -> usize {
        self.0.narrow(lanes)
    }

    fn settle(&mut self, column: usize) -> bool {
        self.0.settle(column)
    }

    fn get(&self, column: usize, lane: usize) -> E {
        self.0.get(column, lane)
    }

    fn set(&mut self, column: usize, lane: usize, value: &E) {
        self.0.set(column, lane, value);
    }

    fn clear(&mut self, column: usize) {
        self.0.clear(column);
    }

    fn subtract(&mut self, sources: &[u32], rows: &[&[E]], targets: &[u32]) {
        self.0.subtract(sources, rows, targets);
    }
}
