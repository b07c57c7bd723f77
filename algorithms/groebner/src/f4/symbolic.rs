//! Symbolic preprocessing: a pivot for every reducible monomial that a reduction could meet.

use rustc_hash::FxHashMap;
use zariski_polys::Monomial;
use zariski_traits::{Error, control};

use super::divisors::Divisors;
use super::lists::Lists;
use super::lookup::{Lookups, Request};
use super::matrix::{Matrix, Row};
use super::shapes::Shapes;
use super::table::Table;

/// Column indices are `u32`, and a block of this many columns already fills a large memory.
const MOST_COLUMNS: usize = 1 << 28;
/// The work of a column, in units of one entry.
const COLUMN_WORK: u64 = 32;

/// What a matrix starts from.
#[derive(Default)]
pub(crate) struct Seeds {
    /// Monomials, each with elements to multiply up to it. The first of them is its pivot.
    pub(crate) lcms: Vec<(Monomial, Vec<u32>)>,
    /// Likewise, but the pivot is the best reducer, as for any other monomial.
    pub(crate) multiples: Vec<(Monomial, Vec<u32>)>,
    /// Elements to reduce as they are.
    pub(crate) whole: Vec<u32>,
    /// Elements whose tails are to be reduced.
    pub(crate) tails: Vec<u32>,
}

/// A matrix, with the monomials of its free columns.
pub(crate) struct Preprocessed {
    pub(crate) matrix: Matrix,
    pub(crate) monomials: Vec<u64>,
    /// A measure of the effort of one pass over it.
    pub(crate) work: u64,
}

enum Halt {
    Overflow,
    OverBudget,
}

/// The matrix that reduces `seeds` by `reducers`, of which the earlier are preferred; `None` if
/// its work would exceed `budget`. It widens `shapes` where a product needs that.
pub(crate) fn preprocess(
    shapes: &mut Shapes,
    reducers: &[u32],
    seeds: &Seeds,
    budget: u64,
) -> Option<Preprocessed> {
    loop {
        match Builder::new(shapes, budget).build(reducers, seeds) {
            Ok(preprocessed) => return Some(preprocessed),
            Err(Halt::OverBudget) => return None,
            Err(Halt::Overflow) => shapes.widen(shapes.packing().width().wider()),
        }
    }
}

/// The state of a list.
#[derive(Clone, Copy)]
struct Extent {
    multiplier: u32,
    /// How many of its columns are requested, and how many have room.
    known: u32,
    room: u32,
}

struct Builder<'a> {
    shapes: &'a Shapes<'a>,
    columns: Table,
    multipliers: Table,
    /// The list of each support and multiplier.
    list_of: FxHashMap<(u32, u32), u32>,
    lists: Lists,
    extents: Vec<Extent>,
    lookups: Lookups<'a>,
    multiplier: Vec<u64>,
    entries: u64,
    budget: u64,
}

impl<'a> Builder<'a> {
    fn new(shapes: &'a Shapes, budget: u64) -> Self {
        let words = shapes.packing().words();
        let (columns, multipliers) = (Table::new(words), Table::new(words));
        let (list_of, lists, extents, lookups) = Default::default();
        Self {
            shapes,
            columns,
            multipliers,
            list_of,
            lists,
            extents,
            lookups,
            multiplier: vec![0; words],
            entries: 0,
            budget,
        }
    }

    fn build(mut self, reducers: &[u32], seeds: &Seeds) -> Result<Preprocessed, Halt> {
        let (mut pivots, mut rows) = (Vec::new(), Vec::new());
        let mut packed = self.multiplier.clone();
        // The lcms are distinct, and take the first indices.
        for (lcm, _) in &seeds.lcms {
            if !self.shapes.packing().pack(lcm, &mut packed) {
                return Err(Halt::Overflow);
            }
            self.columns.intern(&packed);
        }
        for ((_, elements), column) in seeds.lcms.iter().zip(0..) {
            pivots.push(self.row(elements[0], Some(column))?);
            for &element in &elements[1..] {
                rows.push(self.row(element, Some(column))?);
            }
        }
        for &element in &seeds.whole {
            let column = self.columns.intern(self.shapes.lead(element));
            rows.push(self.row(element, Some(column))?);
        }
        for &element in &seeds.tails {
            rows.push(self.row(element, None)?);
        }
        let mut divisors = Divisors::new(self.shapes, reducers);
        for (monomial, elements) in &seeds.multiples {
            if !self.shapes.packing().pack(monomial, &mut packed) {
                return Err(Halt::Overflow);
            }
            let (column, pivot) = (self.columns.intern(&packed), divisors.find(&packed));
            for &element in elements.iter().filter(|&&element| Some(element) != pivot) {
                rows.push(self.row(element, Some(column))?);
            }
        }
        let mut column = seeds.lcms.len() as u32;
        loop {
            if column as usize == self.columns.len() {
                self.look_up()?;
            }
            if column as usize == self.columns.len() {
                break;
            }
            if let Some(element) = divisors.find(self.columns.get(column)) {
                pivots.push(self.row(element, Some(column))?);
            }
            column += 1;
        }
        Ok(self.number_columns(pivots, rows))
    }

    /// The multiple of `element` that leads in this column, or else its tail.
    fn row(&mut self, element: u32, lead: Option<u32>) -> Result<Row, Halt> {
        self.multiplier.fill(0);
        if let Some(column) = lead {
            let quotient = self.columns.get(column).iter().zip(self.shapes.lead(element));
            self.multiplier.iter_mut().zip(quotient).for_each(|(word, (a, b))| *word = a - b);
        }
        let tail = self.shapes.tails[element as usize];
        let support = &self.shapes.supports[tail.support as usize];
        let key = (tail.support, self.multipliers.intern(&self.multiplier));
        let list = *self.list_of.entry(key).or_insert(self.extents.len() as u32);
        if list as usize == self.extents.len() {
            if !self.shapes.packing().product_fits(&support.ceiling, &self.multiplier) {
                return Err(Halt::Overflow);
            }
            self.lists.push(tail.len as usize);
            self.extents.push(Extent { multiplier: key.1, known: 0, room: tail.len });
        }
        if self.extents[list as usize].known < tail.len {
            self.extend(list, &support.monomials.words, tail.len);
        }
        self.entries += u64::from(tail.len) + 1;
        if self.lookups.is_full(self.columns.len()) {
            self.look_up()?;
        }
        Ok(Row { element, lead, list, len: tail.len, place: 0, deferred: 0 })
    }

    fn look_up(&mut self) -> Result<(), Halt> {
        self.lookups.run(&self.multipliers, &mut self.columns, &mut self.lists);
        if self.columns.len() > MOST_COLUMNS {
            control::raise(Error::limit("a matrix of F4 exceeds 2^28 columns"));
        }
        if self.work() > self.budget { Err(Halt::OverBudget) } else { Ok(()) }
    }

    /// Requests the columns of a list up to this length.
    fn extend(&mut self, list: u32, support: &'a [u64], length: u32) {
        let (words, extent) = (self.multiplier.len(), &mut self.extents[list as usize]);
        if extent.room < length {
            // With room to spare, it moves seldom.
            extent.room = (2 * length).min((support.len() / words) as u32);
            self.lists.enlarge(list, extent.known, extent.room as usize);
        }
        let part = std::mem::replace(&mut extent.known, length) as usize..length as usize;
        let monomials = &support[part.start * words..part.end * words];
        self.lookups.push(Request { list, part, multiplier: extent.multiplier, monomials });
    }

    fn work(&self) -> u64 {
        self.entries + COLUMN_WORK * self.columns.len() as u64
    }

    fn number_columns(mut self, mut pivots: Vec<Row>, mut rows: Vec<Row>) -> Preprocessed {
        let (packing, table) = (self.shapes.packing(), &self.columns);
        let mut has_pivot = vec![false; table.len()];
        pivots
            .iter()
            .filter_map(|row| row.lead)
            .for_each(|column| has_pivot[column as usize] = true);
        let prefix = |index: u32| {
            let mut words =
                table.get(index).iter().zip(packing.flip()).map(|(word, flip)| word ^ flip);
            [words.next(), words.next()].map(Option::unwrap_or_default)
        };
        let mut sorted: Vec<_> =
            (0..table.len() as u32).map(|index| (prefix(index), index)).collect();
        sorted.sort_unstable_by(|a, b| {
            a.0.cmp(&b.0).then_with(|| packing.compare(table.get(a.1), table.get(b.1)))
        });
        let free = table.len() - pivots.len();
        let (mut names, mut next) = (vec![0; table.len()], [0, free as u32]);
        let mut monomials = Vec::with_capacity(free * packing.words());
        for (_, index) in sorted {
            let next = &mut next[usize::from(has_pivot[index as usize])];
            names[index as usize] = *next;
            *next += 1;
            if !has_pivot[index as usize] {
                monomials.extend_from_slice(table.get(index));
            }
        }
        let (work, classes) = (self.work(), self.classify(&mut rows));
        let leads = pivots.iter_mut().chain(&mut rows).filter_map(|row| row.lead.as_mut());
        leads.for_each(|column| *column = names[*column as usize]);
        self.lists.rename(&names);
        drop((self.columns, self.multipliers, self.list_of, names));
        let matrix = Matrix::new(free, self.lists, pivots, rows, classes);
        Preprocessed { matrix, monomials, work }
    }

    /// Sorts rows by ascending multipliers and then by descending leads, and gives the index at
    /// which each multiplier starts. Tails keep their order.
    fn classify(&self, rows: &mut [Row]) -> Vec<u32> {
        if rows.iter().any(|row| row.lead.is_none()) {
            return vec![0];
        }
        let (packing, lead) = (self.shapes.packing(), |row: &Row| self.shapes.lead(row.element));
        let multiplier = |row: &Row| self.extents[row.list as usize].multiplier;
        rows.sort_by(|a, b| {
            let [m, n] = [a, b].map(|row| self.multipliers.get(multiplier(row)));
            packing.compare(m, n).then_with(|| packing.compare(lead(b), lead(a)))
        });
        let starts = |&at: &usize| at == 0 || multiplier(&rows[at - 1]) != multiplier(&rows[at]);
        (0..rows.len()).filter(starts).map(|at| at as u32).collect()
    }
}
