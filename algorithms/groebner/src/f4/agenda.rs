//! What F4 has yet to do: generators and pairs, taken a degree at a time.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;
use zariski_polys::Monomial;

use super::guide::Guide;
use super::symbolic::Seeds;
use crate::pairs::Pairs;

pub(crate) struct Agenda {
    pairs: Pairs,
    /// The element that each member of `pairs` is.
    members: Vec<u32>,
    /// The length of each member's tail.
    lengths: Vec<u32>,
    /// Generators that have not entered a matrix, with their degrees.
    waiting: Vec<(u64, u32)>,
    pub(super) guide: Option<Guide>,
}

impl Agenda {
    pub(crate) fn new(pairs: Pairs) -> Self {
        Self { pairs, members: Vec::new(), lengths: Vec::new(), waiting: Vec::new(), guide: None }
    }

    pub(crate) fn weights(&self) -> &[u64] {
        self.pairs.weights()
    }

    pub(crate) fn add_generator(&mut self, element: u32, degree: u64) {
        self.waiting.push((degree, element));
    }

    /// Adds an element to the basis. No earlier one's lead may divide its own.
    pub(crate) fn add_member(
        &mut self,
        element: u32,
        length: u32,
        lead: Monomial,
        sugar: Option<u64>,
    ) {
        if lead.is_one() {
            self.waiting.clear();
        }
        self.members.push(element);
        self.lengths.push(length);
        self.pairs.insert(lead, sugar);
    }

    /// Tells the guide that the newest member came from a round of this sugar.
    pub(super) fn note(&mut self, sugar: u64) {
        if let Some(guide) = &mut self.guide {
            guide.note(self.members.len() as u32 - 1, sugar, &self.pairs);
        }
    }

    /// The minimal basis so far, the best reducers first.
    pub(crate) fn reducers(&self) -> Vec<u32> {
        let mut active = self.pairs.active().to_vec();
        active.sort_unstable_by(|&a, &b| self.prefer(a, b));
        active.into_iter().map(|member| self.members[member as usize]).collect()
    }

    /// Short tails bring in the fewest further monomials. Among like lengths, the lead with least
    /// of the last variables does: its multiplier has them, and they tend to keep a tail reduced.
    fn prefer(&self, a: u32, b: u32) -> Ordering {
        let size = |member: u32| (self.lengths[member as usize] + 1).ilog2();
        let from_last = |member: u32| self.pairs.lead(member).iter().rev();
        size(a).cmp(&size(b)).then_with(|| from_last(a).cmp(from_last(b)))
    }

    /// A bound on the leads that the next round, of this sugar, adds, if the guide has one.
    pub(crate) fn missing(&mut self, sugar: u64) -> Option<usize> {
        let missing = self.guide.as_mut()?.missing(&self.pairs, sugar);
        self.guide.take_if(|_| missing.is_none());
        missing
    }

    fn degrees(&self) -> impl Iterator<Item = u64> {
        self.pairs.queue().iter().map(|pair| pair.degree).chain(self.waiting.iter().map(|w| w.0))
    }

    pub(crate) fn lowest_degree(&self) -> Option<u64> {
        self.degrees().min()
    }

    /// The highest degree of what is left, and its amount.
    pub(super) fn outlook(&self) -> (u64, usize) {
        self.degrees().fold((0, 0), |(highest, count), degree| (degree.max(highest), count + 1))
    }

    /// The rows for the generators and pairs up to a degree, and the number of pairs.
    pub(crate) fn seeds(&self, degree: u64) -> (Seeds, usize) {
        let (mut seeds, mut index, mut count) = (Seeds::default(), FxHashMap::default(), 0);
        for pair in self.pairs.queue().iter().filter(|pair| pair.degree <= degree) {
            let at = *index.entry(self.pairs.lcm(pair)).or_insert_with_key(|lcm| {
                seeds.lcms.push((lcm.clone(), Vec::new()));
                seeds.lcms.len() - 1
            });
            seeds.lcms[at].1.extend(pair.members);
            count += 1;
        }
        for (_, elements) in &mut seeds.lcms {
            elements.sort_unstable_by(|&a, &b| self.prefer(a, b));
            elements.dedup();
            elements.iter_mut().for_each(|member| *member = self.members[*member as usize]);
        }
        seeds.whole = self.waiting.iter().filter(|w| w.0 <= degree).map(|w| w.1).collect();
        (seeds, count)
    }

    pub(crate) fn discard(&mut self, degree: u64) {
        self.pairs.discard(degree);
        self.waiting.retain(|waiting| waiting.0 > degree);
    }
}
