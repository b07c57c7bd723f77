//! The critical pairs of a growing basis, under the criteria of Gebauer and Möller.
//!
//! Only leading monomials matter here, and each costs what its support costs.
//!
//! Reference: Gebauer and Möller, *On an installation of Buchberger's algorithm*, 1988.

use std::collections::BTreeMap;
use std::ops::Range;

use zariski_traits::control;

use super::chains;
use super::leads::Leads;
use crate::f4::monomials::Power;

/// Two members of the basis, by the sequence of their insertion.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pair {
    pub(crate) members: [u32; 2],
    /// The sugar of their S-polynomial.
    pub(crate) degree: u64,
}

/// The pairs of one degree, oldest first.
#[derive(Default)]
struct Bucket {
    pairs: Vec<[u32; 2]>,
    /// The chain criterion has been tried with the members before this one.
    tried: u32,
}

pub(crate) struct Pairs {
    weights: Vec<u64>,
    positions: Range<usize>,
    leads: Leads,
    /// The degree of each lead, and by how much its sugar exceeds that.
    degrees: Vec<(u64, u64)>,
    buckets: BTreeMap<u64, Bucket>,
}

impl Pairs {
    /// No pairs. Those in different `positions` of a module will never be formed.
    pub(crate) fn new(weights: Vec<u64>, positions: Range<usize>) -> Self {
        let leads = Leads::new(weights.len());
        Self { weights, positions, leads, degrees: Vec::new(), buckets: BTreeMap::new() }
    }

    pub(crate) fn weights(&self) -> &[u64] {
        &self.weights
    }

    pub(crate) fn leads(&self) -> &Leads {
        &self.leads
    }

    /// The degree of a member's lead.
    pub(crate) fn degree(&self, member: u32) -> u64 {
        self.degrees[member as usize].0
    }

    /// The number of pairs, of which the chain criterion may yet remove some.
    pub(crate) fn len(&self) -> usize {
        self.buckets.values().map(|bucket| bucket.pairs.len()).sum()
    }

    /// The least and the greatest degree of a pair.
    pub(crate) fn range(&self) -> Option<(u64, u64)> {
        Some((*self.buckets.keys().next()?, *self.buckets.keys().next_back()?))
    }

    /// The pairs up to this degree.
    pub(crate) fn up_to(&self, degree: u64) -> impl Iterator<Item = Pair> {
        self.buckets.range(..=degree).flat_map(|(&degree, bucket)| {
            bucket.pairs.iter().map(move |&members| Pair { members, degree })
        })
    }

    /// Removes the pairs up to this degree.
    pub(crate) fn discard(&mut self, degree: u64) {
        while let Some(first) = self.buckets.first_entry().filter(|first| *first.key() <= degree) {
            first.remove();
        }
    }

    /// Puts back pairs of the least degree, just after they were [discarded](Self::discard).
    pub(crate) fn restore(&mut self, pairs: &[Pair]) {
        if let Some(first) = pairs.first() {
            let pairs = pairs.iter().map(|pair| pair.members).collect();
            self.buckets.insert(first.degree, Bucket { pairs, tried: self.leads.len() });
        }
    }

    pub(crate) fn remove(&mut self, pair: &Pair) {
        if let Some(bucket) = self.buckets.get_mut(&pair.degree) {
            bucket.pairs.retain(|members| *members != pair.members);
        }
        self.buckets.retain(|_, bucket| !bucket.pairs.is_empty());
    }

    /// Applies the chain criterion to the pairs up to this degree, and beyond it until one stays.
    pub(crate) fn prune(&mut self, most: u64) {
        let (leads, mut from, mut has_one) = (&self.leads, 0, false);
        while let Some((&degree, bucket)) = self.buckets.range_mut(from..).next() {
            if has_one && degree > most {
                return;
            }
            // A lead must lie two degrees below an lcm to split it into two lesser ones.
            let splits = |&link: &u32| degree.saturating_sub(self.degrees[link as usize].0) >= 2;
            let untried = leads.minimal(bucket.tried.max(bucket.pairs[0][1] + 1));
            let links: Vec<_> = untried.filter(splits).collect();
            if !links.is_empty() {
                chains::prune(&mut bucket.pairs, &links, leads, self.weights.len());
            }
            bucket.tried = leads.len();
            if bucket.pairs.is_empty() {
                self.buckets.remove(&degree);
            } else {
                has_one = true;
            }
            let Some(next) = degree.checked_add(1) else { return };
            from = next;
        }
    }

    fn weigh(&self, lead: &[Power]) -> u64 {
        let weighted = |&(var, e): &Power| self.weights[var as usize].saturating_mul(e.into());
        lead.iter().map(weighted).fold(0, u64::saturating_add)
    }

    /// Adds a member without any pairs.
    pub(crate) fn admit(&mut self, lead: &[Power]) {
        self.leads.push(lead);
        self.degrees.push((self.weigh(lead), 0));
    }

    /// Adds a member whose leading monomial no earlier one divides. Without a sugar, the degree
    /// of its pairs is that of their lcm.
    ///
    /// For the new lead m and the ideal I of the others, it gives the members whose leads, divided
    /// by their gcd with m, generate I : m minimally. Unless the `whole` colon is wanted, it leaves
    /// out those that are coprime to m.
    pub(crate) fn insert(&mut self, lead: &[Power], sugar: Option<u64>, whole: bool) -> Vec<u32> {
        control::checkpoint();
        let own = self.weigh(lead);
        let (member, excess) = (self.leads.len(), sugar.unwrap_or(0).saturating_sub(own));
        let set =
            if whole { self.leads.all() } else { self.leads.neighbours(lead, &self.positions) };
        let colon = self.leads.minimal_quotients(lead, set, &self.weights);
        for quotient in colon.iter().filter(|quotient| !quotient.is_coprime) {
            let excess = excess.max(self.degrees[quotient.member as usize].1);
            let degree = own.saturating_add(quotient.degree).saturating_add(excess);
            self.buckets.entry(degree).or_default().pairs.push([quotient.member, member]);
        }
        if lead.is_empty() {
            self.buckets.clear();
        }
        self.leads.push(lead);
        self.degrees.push((own, excess));
        colon.into_iter().map(|quotient| quotient.member).collect()
    }
}
