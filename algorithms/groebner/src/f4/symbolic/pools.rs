//! Products that are looked up once, for all the supports that have one multiplier.
//!
//! The supports of a dense system overlap, and a matrix takes many of them times the same monomial.
//! Such lists form a *pool*, which has a bit for each [numbered](Numbering) monomial that it has
//! multiplied, and asks only for the others. The lists themselves are written at the end, when the
//! columns have their final names.

use std::borrow::Cow;
use std::ops::Range;

use rayon::prelude::*;

use super::lists::{Lists, PAGE};
use super::lookup::{Lookups, Request};
use crate::f4::monomials::{Numbering, Table};

/// A shorter list is looked up sooner than its pool.
pub(super) const LEAST_POOLED: u32 = 32;
/// Pools pay if the lists are so many times as long as the longest of each multiplier.
const OVERLAP: usize = 4;
/// The lists are written in so many shares for each thread, each of at least so many.
const SHARES: usize = 2;
const LEAST_SHARE: usize = 1 << 10;

/// Whether lists with these multipliers and lengths would have been worth pooling.
pub(super) fn pay<'a>(words: usize, lists: impl Iterator<Item = (&'a [u64], u32)> + Clone) -> bool {
    let lists = lists.filter(|list| list.1 >= LEAST_POOLED);
    let total: usize = lists.clone().map(|list| list.1 as usize).sum();
    if total < PAGE / 4 {
        return false;
    }
    let (mut multipliers, mut longest) = (Table::new(words, 0), Vec::new());
    for (multiplier, len) in lists {
        let at = multipliers.intern(multiplier) as usize;
        longest.resize(multipliers.len(), 0);
        longest[at] = longest[at].max(len as usize);
    }
    total >= OVERLAP * longest.iter().sum::<usize>()
}

struct Member {
    pool: u32,
    list: u32,
    support: u32,
}

struct Part {
    pool: u32,
    list: u32,
    len: u32,
}

pub(super) struct Pools<'a> {
    numbering: &'a mut Numbering,
    words: usize,
    /// The multiplier of each pool.
    multipliers: Table,
    /// For each pool, the place of its bits in `seen`.
    places: Vec<Range<usize>>,
    seen: Vec<u64>,
    /// The lists of the matrix that are pooled.
    members: Vec<Member>,
    /// Lists of the monomials that a pool has multiplied, and of their products.
    parts: Vec<Part>,
    numbers: Lists,
    products: Lists,
    /// The multiplier of each part.
    factors: Vec<u64>,
    lookups: Lookups<'a>,
    fresh: Vec<u32>,
}

impl<'a> Pools<'a> {
    pub(super) fn new(numbering: &'a mut Numbering, words: usize) -> Self {
        Self {
            numbering,
            words,
            multipliers: Table::new(words, 0),
            places: Vec::new(),
            seen: Vec::new(),
            members: Vec::new(),
            parts: Vec::new(),
            numbers: Lists::default(),
            products: Lists::default(),
            factors: Vec::new(),
            lookups: Lookups::new(words),
            fresh: Vec::new(),
        }
    }

    /// The pool that takes a new `list`, unless its bits would outweigh the `len` columns of that.
    pub(super) fn join(
        &mut self,
        (list, len): (u32, u32),
        (support, monomials): (u32, &[u64]),
        multiplier: &[u64],
    ) -> Option<u32> {
        let bound = self.numbering.enter(support, monomials, self.words).bound;
        if bound > 64 * len as usize {
            return None;
        }
        let pool = self.multipliers.intern(multiplier);
        self.places.resize(self.multipliers.len(), 0..0);
        let (place, end) = (&mut self.places[pool as usize], self.seen.len());
        if place.len() < bound.div_ceil(64) {
            let room = bound.div_ceil(64).max(2 * place.len());
            self.seen.extend_from_within(std::mem::replace(place, end..end + room));
            self.seen.resize(end + room, 0);
        }
        self.members.push(Member { pool, list, support });
        Some(pool)
    }

    /// Asks for the products that a pool lacks, among these places of a support.
    pub(super) fn request(&mut self, pool: u32, support: u32, start: u32, end: u32) {
        let numbers = &self.numbering.of(support).each[start as usize..end as usize];
        self.fresh.resize(self.fresh.len().max(numbers.len()), 0);
        let seen = &mut self.seen[self.places[pool as usize].clone()];
        let (fresh, mut count) = (&mut self.fresh[..], 0);
        // Without a branch, since the new ones follow no pattern.
        for &number in numbers {
            fresh[count] = number;
            count += (!seen[number as usize / 64] >> (number % 64) & 1) as usize;
        }
        if count == 0 {
            return;
        }
        let (list, mut monomials) =
            (self.products.len() as u32, Vec::with_capacity(count * self.words));
        for &number in &fresh[..count] {
            seen[number as usize / 64] |= 1 << (number % 64);
            self.numbering.table().get(number).iter().for_each(|&word| monomials.push(word));
        }
        self.parts.push(Part { pool, list, len: count as u32 });
        self.numbers.push_with(fresh[..count].iter().copied());
        self.products.push(count);
        self.factors.extend_from_slice(self.multipliers.get(pool));
        self.lookups.push(Request { list, start: 0, monomials: Cow::Owned(monomials) });
    }

    /// Whether enough products wait, for a table with so many columns.
    pub(super) fn is_full(&self, columns: usize) -> bool {
        self.lookups.is_full(columns)
    }

    pub(super) fn look_up(&mut self, columns: &mut Table) {
        self.lookups.run(&self.factors, columns, &mut self.products);
    }

    /// Writes the members into `lists`, with their `length` and the final `names` of the columns.
    pub(super) fn write(
        self,
        names: &[u32],
        length: &(dyn Fn(u32) -> u32 + Sync),
        lists: &mut Lists,
    ) {
        let Self { numbering, mut members, mut parts, numbers, products, .. } = { self };
        members.sort_unstable_by_key(|member| member.pool);
        parts.sort_unstable_by_key(|part| part.pool);
        let share = members.len().div_ceil(SHARES * rayon::current_num_threads()).max(LEAST_SHARE);
        let write = |members: &[Member]| {
            let (mut columns, mut written) = (vec![0; numbering.table().len()], Lists::default());
            let mut parts = &parts[parts.partition_point(|part| part.pool < members[0].pool)..];
            for members in members.chunk_by(|a, b| a.pool == b.pool) {
                while let [Part { pool, list, len }, ref rest @ ..] = *parts
                    && pool == members[0].pool
                {
                    for (&number, &column) in
                        numbers.get(list, len).iter().zip(products.get(list, len))
                    {
                        columns[number as usize] = names[column as usize];
                    }
                    parts = rest;
                }
                for &Member { list, support, .. } in members {
                    let numbers = &numbering.of(support).each[..length(list) as usize];
                    written.push_with(numbers.iter().map(|&number| columns[number as usize]));
                }
            }
            written
        };
        let written: Vec<_> = members.par_chunks(share).map(write).collect();
        for (members, written) in members.chunks(share).zip(written) {
            lists.replace(members.iter().map(|member| member.list), written);
        }
    }
}

#[cfg(test)]
mod tests {
    use zariski_finite::Zp;
    use zariski_polys::{Order, PolyRing};
    use zariski_traits::{Result, Rng};

    use super::*;
    use crate::f4::monomials::Shapes;
    use crate::f4::symbolic::{Reach, Seeds, preprocess};

    #[test]
    fn pools_give_the_same_matrix() -> Result<()> {
        let ring = PolyRing::new(Zp::new(101)?, ["w", "x", "y", "z"], Order::Grevlex)?;
        let (mut shapes, mut rng) = (Shapes::new(ring.layout()), Rng::new(0));
        let (leads, below) =
            (ring.parse("(w + x + y + z)^6")?, ring.parse("(1 + w + x + y + z)^5")?);
        for lead in leads.monomials() {
            let sparseness = 1 + rng.below(6);
            let f = below.filter_terms(|_| rng.below(sparseness) == 0)
                + leads.filter_terms(|m| *m == *lead);
            shapes.add_polynomial(f.packed(), true);
        }
        let reducers: Vec<_> = (0..leads.nterms() as u32).collect();
        let high = shapes.add_polynomial(ring.parse("(w + x + y + z)^12")?.packed(), false);
        let seeds = Seeds { tails: vec![high], ..Seeds::default() };
        let mut matrix = |numbering| {
            shapes.numbering = numbering;
            let built = preprocess(&mut shapes, &reducers, &seeds, Reach::WHOLE).unwrap();
            assert!(built.matrix.pivots.len() > 1000 && shapes.numbering.is_some());
            (Rng::new(&built.matrix).word(), shapes.numbering.take().unwrap().table().len())
        };
        let words = ring.layout().packing(Default::default()).words();
        let (direct, pooled) = (matrix(None), matrix(Some(Numbering::new(words))));
        assert_eq!((direct.0, direct.1), (pooled.0, 0));
        assert!(pooled.1 > 0);
        Ok(())
    }
}
