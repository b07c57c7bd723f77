//! Choosing the rows of a round by their terms of highest degrees alone.
//!
//! Rows that are independent in those terms are independent. If they are as many as the Hilbert
//! series allows, they span the round, and no other row need enter the whole matrix.

use zariski_traits::Field;

use super::echelon::Plan;
use super::store::Store;
use super::symbolic::{Reach, Seeds, preprocess};

impl<K: Field> Store<'_, K> {
    /// Those of the `seeds` that give `rank` new leads within `reach`, if they give so many.
    pub(super) fn screen(
        &mut self,
        reducers: &[u32],
        seeds: &Seeds,
        rank: usize,
        reach: Reach,
    ) -> Option<Seeds> {
        let mut seeds = Seeds { multiples: seeds.lcms.clone(), ..Seeds::default() };
        let preprocessed = preprocess(&mut self.shapes, reducers, &seeds, reach)?;
        let (matrix, plan) = (&preprocessed.matrix, Plan { rank: Some(rank), ..Plan::EXACT });
        let useful = self.fill(matrix).echelon(&plan).ok()?.useful;
        let mut by_column: Vec<_> = preprocessed.multiples.iter().zip(0..).collect();
        by_column.sort_unstable();
        seeds.multiples.iter_mut().for_each(|(_, elements)| elements.clear());
        for row in useful.iter().map(|&at| &matrix.rows[at as usize]) {
            let at = by_column.binary_search_by_key(&row.lead?, |each| *each.0).ok()?;
            seeds.multiples[by_column[at].1].1.push(row.element);
        }
        seeds.multiples.retain(|(_, elements)| !elements.is_empty());
        (useful.len() == rank).then_some(seeds)
    }
}
