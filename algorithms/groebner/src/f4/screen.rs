//! Choosing the rows of a round by the leading forms alone.
//!
//! Rows whose parts of top degree are independent are independent. If they are as many as the
//! Hilbert series allows, they span the round, and no other row need enter the whole matrix.

use rustc_hash::FxHashMap;
use zariski_traits::Field;

use super::echelon::Plan;
use super::shapes::Tail;
use super::store::Store;
use super::symbolic::Seeds;
use crate::grading::degree;

pub(super) struct Screen<'a, K: Field> {
    /// The leading form of each element.
    forms: Store<'a, K>,
    /// The support here of each support and its first place of top degree.
    supports: FxHashMap<(u32, usize), u32>,
}

impl<'a, K: Field> Screen<'a, K> {
    pub(super) fn new(store: &Store<'a, K>) -> Self {
        Self { forms: Store::new(store.ring), supports: FxHashMap::default() }
    }

    /// Those of the `seeds` that give `rank` new leads of top degree, if they give so many.
    pub(super) fn select(
        &mut self,
        store: &Store<'a, K>,
        weights: &[u64],
        reducers: &[u32],
        seeds: &Seeds,
        rank: usize,
    ) -> Option<Seeds> {
        self.catch_up(store, weights);
        let mut seeds = Seeds { multiples: seeds.lcms.clone(), ..Seeds::default() };
        seeds.multiples.sort_by(|a, b| store.ring.compare(&a.0, &b.0));
        let matrix = self.forms.preprocess(reducers, &seeds).matrix;
        let plan = Plan { rank: Some(rank), ..Plan::EXACT };
        let useful = self.forms.fill(&matrix).echelon(&plan).ok()?.useful;
        // Each lcm has two elements, of which at most one is its pivot.
        let mut leads: Vec<_> = matrix.rows.iter().map(|row| row.lead).collect();
        leads.sort_unstable();
        leads.dedup();
        seeds.multiples.iter_mut().for_each(|(_, elements)| elements.clear());
        for row in useful.iter().map(|&at| &matrix.rows[at as usize]) {
            seeds.multiples[leads.binary_search(&row.lead).ok()?].1.push(row.element);
        }
        seeds.multiples.retain(|(_, elements)| !elements.is_empty());
        (useful.len() == rank).then_some(seeds)
    }

    fn catch_up(&mut self, store: &Store<'a, K>, weights: &[u64]) {
        let (shapes, width) = (&store.shapes, store.shapes.packing().width());
        if self.forms.shapes.packing().width() != width {
            *self = Self::new(store);
            self.forms.shapes.widen(width);
        }
        let (words, mut exponents) = (shapes.packing().words(), vec![0; weights.len()]);
        let mut degree_of = |monomial: &[u64]| {
            shapes.packing().unpack(monomial, &mut exponents);
            degree(weights, exponents.iter().copied())
        };
        for element in self.forms.tails.len()..store.tails.len() {
            let (lead, Tail { support, len }) =
                (shapes.lead(element as u32), shapes.tails[element]);
            let (top, monomials) = (degree_of(lead), &shapes.supports[support as usize].monomials);
            let (mut start, mut end) = (0, len as usize);
            while start < end {
                let middle = start.midpoint(end);
                let is_top = degree_of(&monomials.words[middle * words..][..words]) == top;
                (start, end) = if is_top { (start, middle) } else { (middle + 1, end) };
            }
            let support = *self.supports.entry((support, start)).or_insert_with(|| {
                self.forms.shapes.add_support(monomials.words[start * words..].to_vec())
            });
            self.forms.shapes.add_element(lead, Tail { support, len: len - start as u32 });
            self.forms.tails.push(store.tails[element][start..].to_vec());
        }
    }
}
