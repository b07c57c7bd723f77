//! Choosing the rows of a round by their terms of highest degrees alone.
//!
//! Rows that are independent in those terms are independent. If they are as many as the Hilbert
//! series allows, they span the round, and no other row need enter the whole matrix.

use zariski_traits::Field;

use super::echelon::Plan;
use super::store::Store;
use super::symbolic::{Preprocessed, Reach, Seeds, preprocess};

/// So many degrees below the top, a second look finds the elements that fall.
const DEPTH: u64 = 2;

pub(super) struct Screen {
    is_on: bool,
    /// The work of the latest matrix, if its rows were scattered. The size of such a matrix goes
    /// with the number of its rows, which makes the second look pay.
    scattered: Option<u64>,
}

impl Screen {
    pub(super) fn new(is_on: bool) -> Self {
        Self { is_on, scattered: None }
    }

    /// Those of the `seeds` that give `rank` new leads, if the terms near the `top` tell.
    pub(super) fn select<K: Field>(
        &self,
        store: &mut Store<K>,
        reducers: &[u32],
        seeds: &Seeds,
        rank: usize,
        top: Reach,
    ) -> Option<Seeds> {
        let floor = top.floor.saturating_sub(DEPTH);
        let deeper = self.scattered.map(|work| Reach { budget: work.min(top.budget), floor });
        let mut reaches = std::iter::once(top).chain(deeper).filter(|_| self.is_on);
        reaches.find_map(|reach| store.screen(reducers, seeds, rank, reach))
    }

    /// Notes the matrix of a round. A screen that has failed once is not tried again.
    pub(super) fn note(&mut self, round: &Preprocessed, has_failed: bool) {
        self.is_on &= !has_failed;
        self.scattered = round.matrix.is_scattered.then_some(round.work);
    }
}

impl<K: Field> Store<'_, K> {
    /// Those of the `seeds` that give `rank` new leads within `reach`, if they give so many.
    fn screen(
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
