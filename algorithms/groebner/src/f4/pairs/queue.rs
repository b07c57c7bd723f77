//! What F4 has yet to do: generators and pairs, taken from the least degree up.

use std::cmp::Ordering;

use zariski_polys::packed::Monomials;

use super::criteria::{Pair, Pairs};
use crate::f4::monomials::{Power, Shapes, Table, ascending};
use crate::f4::symbolic::Seeds;

pub(crate) struct Queue {
    pairs: Pairs,
    /// The element that each member of `pairs` is, and the length of its tail.
    members: Vec<(u32, u32)>,
    /// The minimal ones of so many members, the best reducers first.
    ranking: Vec<u32>,
    ranked: u32,
    /// Generators that have not entered a matrix, with their degrees.
    waiting: Vec<(u64, u32)>,
}

impl Queue {
    pub(crate) fn new(pairs: Pairs) -> Self {
        Self { pairs, members: Vec::new(), ranking: Vec::new(), ranked: 0, waiting: Vec::new() }
    }

    pub(crate) fn pairs(&self) -> &Pairs {
        &self.pairs
    }

    pub(crate) fn add_generator(&mut self, element: u32, degree: u64) {
        self.waiting.push((degree, element));
    }

    /// Adds an element to the basis, and gives what [`Pairs::insert`] does. No earlier one's lead
    /// may divide its own.
    pub(crate) fn add_member(
        &mut self,
        shapes: &Shapes,
        element: u32,
        sugar: Option<u64>,
        whole: bool,
    ) -> Vec<u32> {
        let lead = self.enrol(shapes, element);
        self.pairs.insert(&lead, sugar, whole)
    }

    /// Adds an element of a minimal basis, whose pairs with the others of that basis need no look.
    pub(crate) fn admit(&mut self, shapes: &Shapes, element: u32) {
        let lead = self.enrol(shapes, element);
        self.pairs.admit(&lead);
    }

    fn enrol(&mut self, shapes: &Shapes, element: u32) -> Vec<Power> {
        let lead = shapes.sparse_lead(element);
        if lead.is_empty() {
            self.waiting.clear();
        }
        self.members.push((element, shapes.tails[element as usize].len));
        lead
    }

    /// The minimal basis so far, the best reducers first.
    pub(crate) fn reducers(&mut self) -> Vec<u32> {
        let (mut ranking, leads) = (std::mem::take(&mut self.ranking), self.pairs.leads());
        ranking.retain(|&member| leads.is_minimal(member));
        ranking.extend(leads.minimal(self.ranked));
        ranking.sort_by(|&a, &b| self.prefer(a, b));
        (self.ranking, self.ranked) = (ranking, leads.len());
        self.ranking.iter().map(|&member| self.members[member as usize].0).collect()
    }

    /// Short tails bring in the fewest further monomials. Among like lengths, the lead with least
    /// of the last variables does: its multiplier has them, and they tend to keep a tail reduced.
    fn prefer(&self, a: u32, b: u32) -> Ordering {
        let size = |member: u32| (self.members[member as usize].1 + 1).ilog2();
        let from_last = |member: u32| self.pairs.leads().get(member).iter().rev();
        size(a).cmp(&size(b)).then_with(|| from_last(a).cmp(from_last(b)))
    }

    fn degrees(&self) -> impl Iterator<Item = u64> {
        let pairs = self.pairs.range().into_iter().flat_map(<[u64; 2]>::from);
        pairs.chain(self.waiting.iter().map(|waiting| waiting.0))
    }

    /// The least degree of a generator, or of a pair that the criteria leave.
    pub(crate) fn lowest_degree(&mut self) -> Option<u64> {
        self.pairs.prune(0);
        self.degrees().min()
    }

    /// The greatest such degree.
    pub(crate) fn highest_degree(&mut self) -> Option<u64> {
        self.pairs.prune(u64::MAX);
        self.degrees().max()
    }

    /// The number of pairs and generators that wait.
    pub(crate) fn len(&self) -> usize {
        self.pairs.len() + self.waiting.len()
    }

    /// The pairs up to a degree.
    pub(crate) fn up_to(&self, degree: u64) -> Vec<Pair> {
        self.pairs.up_to(degree).collect()
    }

    /// Keeps about so many of some `pairs`, those with the least lcms, and gives the others.
    pub(crate) fn postpone(
        &self,
        shapes: &mut Shapes,
        pairs: &mut Vec<Pair>,
        keep: usize,
    ) -> Vec<Pair> {
        let (table, places) = self.lcms(shapes, pairs);
        let mut is_late = vec![false; table.len()];
        let sorted = ascending(table.words(), shapes.packing());
        let kept = (table.len() as u64 * keep as u64).div_ceil(pairs.len() as u64) as usize;
        sorted.iter().skip(kept).for_each(|&lcm| is_late[lcm as usize] = true);
        let mut places = places.into_iter();
        pairs.extract_if(.., |_| places.next().is_some_and(|lcm| is_late[lcm as usize])).collect()
    }

    /// The rows for some pairs, and for the generators up to a degree.
    pub(crate) fn seeds(&self, shapes: &mut Shapes, pairs: &[Pair], degree: u64) -> Seeds {
        let (table, places) = self.lcms(shapes, pairs);
        let lcms = Monomials { width: shapes.packing().width(), words: table.into_words() };
        let multiples = pairs
            .iter()
            .zip(places)
            .flat_map(|(pair, lcm)| pair.members.map(|member| (lcm, member)));
        let mut multiples: Vec<_> = multiples.collect();
        multiples.sort_unstable_by_key(|&(lcm, member)| u64::from(lcm) << 32 | u64::from(member));
        multiples.dedup();
        for group in multiples.chunk_by_mut(|a, b| a.0 == b.0) {
            group.sort_by(|a, b| self.prefer(a.1, b.1));
            group.iter_mut().for_each(|multiple| multiple.1 = self.members[multiple.1 as usize].0);
        }
        let whole = self.waiting.iter().filter(|w| w.0 <= degree).map(|w| w.1).collect();
        Seeds { lcms, multiples, has_pivots: true, whole, ..Seeds::default() }
    }

    /// The distinct lcms of some pairs, and the place of each pair's. It widens `shapes` where an
    /// lcm needs that.
    fn lcms(&self, shapes: &mut Shapes, pairs: &[Pair]) -> (Table, Vec<u32>) {
        loop {
            let words = shapes.packing().words();
            let (mut table, mut lcm) = (Table::new(words, 0), vec![0; words]);
            let place = |&Pair { members: [a, b], .. }: &Pair| {
                let fits =
                    shapes.lcm(self.pairs.leads().get(a), self.members[b as usize].0, &mut lcm);
                fits.then(|| table.intern(&lcm))
            };
            match pairs.iter().map(place).collect() {
                Some(places) => return (table, places),
                None => shapes.widen(shapes.packing().width().wider()),
            }
        }
    }

    /// Removes the generators and pairs up to a degree, but for those that were `postponed`.
    pub(crate) fn discard(&mut self, degree: u64, postponed: &[Pair]) {
        self.pairs.discard(degree);
        self.pairs.restore(postponed);
        self.waiting.retain(|waiting| waiting.0 > degree);
    }
}
