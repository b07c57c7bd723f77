//! What F4 has yet to do: generators and pairs, taken from the least degree up.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;
use zariski_polys::Monomial;

use super::guide::Guide;
use super::shapes::Shapes;
use super::symbolic::Seeds;
use crate::grading;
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
    /// The most by which the degree of an element is less than its sugar.
    fall: u64,
    /// The elements that the latest round found, and its pairs.
    yielded: (usize, usize),
}

impl Agenda {
    pub(crate) fn new(pairs: Pairs) -> Self {
        let (members, lengths, waiting, guide, fall, yielded) = Default::default();
        Self { pairs, members, lengths, waiting, guide, fall, yielded }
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

    /// Ends the round of this degree and so many pairs, which found the elements from `first` on.
    /// The greatest lead comes first, so none is divided by one before it.
    pub(super) fn end_round(
        &mut self,
        degree: u64,
        pairs: usize,
        shapes: &Shapes,
        first: u32,
        graded: bool,
    ) {
        self.discard(degree);
        let (sugar, found) = (degree.saturating_add(self.fall), &shapes.tails[first as usize..]);
        self.yielded = (found.len(), pairs);
        for (tail, element) in found.iter().zip(first..) {
            let lead = shapes.lead_exponents(element);
            let own = grading::degree(self.weights(), lead.iter().copied());
            self.fall = self.fall.max(sugar.saturating_sub(own));
            self.add_member(element, tail.len, lead, (!graded).then_some(degree));
            if let Some(guide) = &mut self.guide {
                guide.note(self.members.len() as u32 - 1, sugar, &self.pairs);
            }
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

    /// A bound on the leads that the least `degree` adds, if the guide has one.
    pub(crate) fn missing(&mut self, degree: u64) -> Option<usize> {
        let sugar = degree.saturating_add(self.fall);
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

    /// How many elements so many pairs give, if they do as well as those of the latest round.
    pub(super) fn likely(&self, pairs: usize) -> usize {
        pairs.saturating_mul(self.yielded.0).checked_div(self.yielded.1).unwrap_or(usize::MAX)
    }

    /// The degree after the `lowest`, if it is the last and both will likely find nothing. Their
    /// matrices have much the same pivots, so one will do.
    pub(super) fn last_of_two(&self, lowest: u64) -> Option<u64> {
        let confirm = self.likely(self.degrees().count()) == 0;
        self.degrees().max().filter(|&last| confirm && last - lowest == 1)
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
