//! Symbolic preprocessing: a pivot for every reducible monomial that a reduction could meet.

use std::borrow::Cow;

use zariski_traits::{Error, control};

use super::lists::Lists;
use super::lookup::{Lookups, Request};
use super::matrix::{Matrix, Row};
use super::pools::{self, LEAST_POOLED, Pools};
use super::seeds::{FreeMonomials, Preprocessed, Reach, Seeds};
use crate::f4::monomials::{Divisors, Numbering, Shapes, Table, Tail, ascending};

/// Column indices are `u32`, and a block of this many columns already fills a large memory.
const MOST_COLUMNS: usize = 1 << 28;
/// The work of a column, in units of one entry.
const COLUMN_WORK: u64 = 32;

enum Halt {
    Overflow,
    OverBudget,
}

/// The matrix that reduces `seeds` by `reducers`, of which the earlier are preferred; `None` if
/// it exceeds the budget of `reach`. It widens `shapes` where a product needs that.
pub(crate) fn preprocess(
    shapes: &mut Shapes,
    reducers: &[u32],
    seeds: &Seeds,
    reach: Reach,
) -> Option<Preprocessed> {
    loop {
        // Only whole matrices tell about each other.
        let (is_whole, words) = (reach.floor == 0, shapes.packing().words());
        let mut numbering = shapes.numbering.take_if(|_| is_whole);
        let (divisors, mut builder) =
            (Divisors::new(shapes, reducers, false), Builder::new(shapes, reach, 0));
        builder.pools = numbering.as_mut().map(|numbering| Pools::new(numbering, words));
        match builder.build(&divisors, true, seeds) {
            Ok((preprocessed, overlaps)) => {
                if overlaps {
                    shapes.numbering = numbering.or_else(|| Some(Numbering::new(words)));
                }
                return Some(preprocessed);
            }
            Err(Halt::OverBudget) => return None,
            Err(Halt::Overflow) => shapes.widen(shapes.packing().width().wider()),
        }
    }
}

/// Like [`preprocess`], with an index of the reducers and `room` for so many columns. It also
/// gives `None` where a product needs
/// wider exponents.
pub(crate) fn preprocess_with(
    shapes: &Shapes,
    divisors: &Divisors,
    seeds: &Seeds,
    reach: Reach,
    room: usize,
) -> Option<Preprocessed> {
    Builder::new(shapes, reach, room).build(divisors, false, seeds).ok().map(|built| built.0)
}

/// The state of a list.
#[derive(Clone, Copy)]
struct Extent {
    /// How many monomials of its support it leaves out.
    skipped: u32,
    /// How many of its columns are requested, and how many have room.
    known: u32,
    room: u32,
    pool: Option<u32>,
}

struct Builder<'a> {
    shapes: &'a Shapes<'a>,
    words: usize,
    columns: Table,
    /// The multiplier of each list.
    multipliers: Vec<u64>,
    /// The multipliers of shared supports, each with its support as one more word, and their lists.
    shared: (Table, Vec<u32>),
    key: Vec<u64>,
    lists: Lists,
    extents: Vec<Extent>,
    lookups: Lookups<'a>,
    pools: Option<Pools<'a>>,
    entries: u64,
    reach: Reach,
}

impl<'a> Builder<'a> {
    /// With `room` for so many columns at first.
    fn new(shapes: &'a Shapes, reach: Reach, room: usize) -> Self {
        let words = shapes.packing().words();
        let (multipliers, lists, extents) = Default::default();
        Self {
            shapes,
            words,
            columns: Table::new(words, room),
            multipliers,
            shared: (Table::new(words + 1, 0), Vec::new()),
            key: vec![0; words + 1],
            lists,
            extents,
            lookups: Lookups::new(words),
            pools: None,
            entries: 0,
            reach,
        }
    }

    /// If the `divisors` `may_change`, a busy twin takes over once that pays. It then also tells
    /// whether the lists overlap enough for pools.
    fn build(
        mut self,
        divisors: &Divisors,
        may_change: bool,
        seeds: &Seeds,
    ) -> Result<(Preprocessed, bool), Halt> {
        let (mut pivots, mut rows) = (Vec::new(), Vec::new());
        // The lcms are distinct, and take the first indices. All the seeds come before any product,
        // so that the matrix does not depend on when those are looked up.
        let lcms = seeds.lcms.at(self.shapes.layout, self.shapes.packing().width());
        let lcms: Vec<_> =
            lcms.words.chunks_exact(self.words).map(|m| self.columns.intern(m)).collect();
        let lead = |&element: &u32| self.columns.intern(self.shapes.lead(element));
        let leads: Vec<_> = seeds.whole.iter().map(lead).collect();
        let notes = &mut Vec::new();
        for group in seeds.multiples.chunk_by(|a, b| a.0 == b.0) {
            let (column, first) = group[0];
            let pivot = if seeds.has_pivots {
                pivots.push(self.row(first, Some(column))?);
                Some(first)
            } else {
                divisors.find(self.columns.get(column), notes)
            };
            for &(_, element) in group.iter().filter(|multiple| Some(multiple.1) != pivot) {
                rows.push(self.row(element, Some(column))?);
            }
        }
        for (&element, column) in seeds.whole.iter().zip(leads) {
            rows.push(self.row(element, Some(column))?);
        }
        for &element in &seeds.tails {
            rows.push(self.row(element, None)?);
        }
        let (mut done, mut busy) = (pivots.len(), None);
        loop {
            if done == self.columns.len() {
                self.look_up()?;
            }
            let end = self.columns.len();
            if done == end {
                break;
            }
            if may_change && busy.is_none() {
                busy = divisors.for_more(end);
            }
            let fresh = &self.columns.words()[done * self.words..];
            let found = busy.as_ref().unwrap_or(divisors).find_all(fresh, notes);
            for (element, column) in found.into_iter().zip(done as u32..) {
                if let Some(element) = element {
                    pivots.push(self.row(element, Some(column))?);
                }
            }
            done = end;
        }
        let lengths = self.extents.iter().map(|extent| extent.known);
        let lists = self.multipliers.chunks_exact(self.words).zip(lengths);
        let overlaps = may_change && self.reach.floor == 0 && pools::pay(self.words, lists);
        Ok((self.number_columns(pivots, rows, lcms), overlaps))
    }

    /// The multiple of `element` that leads in this column, or else its tail.
    fn row(&mut self, element: u32, lead: Option<u32>) -> Result<Row, Halt> {
        match lead {
            Some(column) => {
                let quotient = self.columns.get(column).iter().zip(self.shapes.lead(element));
                self.key.iter_mut().zip(quotient).for_each(|(word, (a, b))| *word = a - b);
            }
            None => self.key.fill(0),
        }
        let tail = self.shapes.tails[element as usize];
        let list = self.list(tail)?;
        let extent = &mut self.extents[list as usize];
        let len = tail.len.saturating_sub(extent.skipped);
        if extent.known < len
            && let (Some(pools), Some(pool)) = (&mut self.pools, extent.pool)
        {
            pools.request(pool, tail.support, std::mem::replace(&mut extent.known, len), len);
            if pools.is_full(self.columns.len()) {
                self.look_up()?;
            }
        } else if extent.known < len {
            let support = &self.shapes.supports[tail.support as usize].monomials.words;
            let support = &support[extent.skipped as usize * self.words..];
            if extent.room < len {
                // With room to spare, it moves seldom.
                let room = (2 * len).min((support.len() / self.words) as u32);
                self.lists.enlarge(list, std::mem::replace(&mut extent.room, room), room as usize);
            }
            let start = std::mem::replace(&mut extent.known, len);
            let monomials = &support[start as usize * self.words..len as usize * self.words];
            self.lookups.push(Request { list, start, monomials: Cow::Borrowed(monomials) });
        }
        self.entries += u64::from(len) + 1;
        if self.lookups.is_full(self.columns.len()) {
            self.look_up()?;
        }
        Ok(Row { element, lead, list, len, place: 0, deferred: 0 })
    }

    /// The list for the product of `tail` with the multiplier in `key`.
    fn list(&mut self, tail: Tail) -> Result<u32, Halt> {
        let (support, fresh) = (&self.shapes.supports[tail.support as usize], self.lists.len());
        if support.users > 1 {
            self.key[self.words] = tail.support.into();
            match self.shared.1.get(self.shared.0.intern(&self.key) as usize) {
                Some(&list) => return Ok(list),
                None => self.shared.1.push(fresh as u32),
            }
        }
        let multiplier = &self.key[..self.words];
        if !self.shapes.packing().product_fits(&support.ceiling, multiplier) {
            return Err(Halt::Overflow);
        }
        let floor = self.reach.floor.saturating_sub(self.shapes.degree(multiplier));
        let skipped = if floor == 0 { 0 } else { self.shapes.count_below(support, floor) };
        let room = tail.len.saturating_sub(skipped);
        multiplier.iter().for_each(|&word| self.multipliers.push(word));
        let pool = self.pools.as_mut().filter(|_| room >= LEAST_POOLED).and_then(|pools| {
            pools.join((fresh as u32, room), (tail.support, &support.monomials.words), multiplier)
        });
        self.lists.push(if pool.is_some() { 0 } else { room as usize });
        self.extents.push(Extent { skipped, known: 0, room, pool });
        Ok(fresh as u32)
    }

    fn look_up(&mut self) -> Result<(), Halt> {
        self.lookups.run(&self.multipliers, &mut self.columns, &mut self.lists);
        if let Some(pools) = &mut self.pools {
            pools.look_up(&mut self.columns);
        }
        if self.columns.len() > MOST_COLUMNS {
            control::raise(Error::limit("a matrix of F4 exceeds 2^28 columns"));
        }
        if self.work() > self.reach.budget { Err(Halt::OverBudget) } else { Ok(()) }
    }

    fn work(&self) -> u64 {
        self.entries + COLUMN_WORK * self.columns.len() as u64
    }

    fn number_columns(
        mut self,
        mut pivots: Vec<Row>,
        mut rows: Vec<Row>,
        mut lcms: Vec<u32>,
    ) -> Preprocessed {
        let (work, classes) = (self.work(), self.classify(&mut rows));
        drop((self.multipliers, self.shared, self.lookups));
        let table = &self.columns;
        let sorted = ascending(table.words(), self.shapes.packing());
        let mut has_pivot = vec![false; table.len()];
        pivots
            .iter()
            .filter_map(|row| row.lead)
            .for_each(|column| has_pivot[column as usize] = true);
        let free = table.len() - pivots.len();
        let (mut names, mut next) = (vec![0; table.len()], [0, free as u32]);
        let mut indices = Vec::with_capacity(free);
        for index in sorted {
            let next = &mut next[usize::from(has_pivot[index as usize])];
            names[index as usize] = *next;
            *next += 1;
            if !has_pivot[index as usize] {
                indices.push(index);
            }
        }
        let leads = pivots.iter_mut().chain(&mut rows).filter_map(|row| row.lead.as_mut());
        leads.chain(&mut lcms).for_each(|column| *column = names[*column as usize]);
        self.lists.rename(&names);
        if let Some(pools) = self.pools {
            pools.write(&names, &|list| self.extents[list as usize].known, &mut self.lists);
        }
        let monomials =
            FreeMonomials { words: self.words, interned: self.columns.into_words(), indices };
        drop((names, self.extents));
        let matrix = Matrix::new(free, self.lists, pivots, rows, classes);
        Preprocessed { matrix, monomials, lcms, work }
    }

    /// Sorts rows by ascending multipliers and then by descending leads, and gives the index at
    /// which each multiplier starts. Tails keep their order.
    fn classify(&self, rows: &mut [Row]) -> Vec<u32> {
        if rows.iter().any(|row| row.lead.is_none()) {
            return vec![0];
        }
        let (packing, lead) = (self.shapes.packing(), |row: &Row| self.shapes.lead(row.element));
        let multiplier =
            |row: &Row| &self.multipliers[row.list as usize * self.words..][..self.words];
        rows.sort_by(|a, b| {
            let by_multiplier = packing.compare(multiplier(a), multiplier(b));
            by_multiplier.then_with(|| packing.compare(lead(b), lead(a)))
        });
        let starts = |&at: &usize| at == 0 || multiplier(&rows[at - 1]) != multiplier(&rows[at]);
        (0..rows.len()).filter(starts).map(|at| at as u32).collect()
    }
}
