//! One number for each monomial of the supports, by which it is known in all of them.

use super::table::Table;

/// The numbers of the monomials of a support.
#[derive(Default)]
pub(crate) struct Numbers {
    pub(crate) each: Vec<u32>,
    /// All are less than this.
    pub(crate) bound: usize,
}

/// Numbers the supports as they are asked for.
pub(crate) struct Numbering {
    table: Table,
    supports: Vec<Numbers>,
}

impl Numbering {
    /// For monomials of so many words.
    pub(crate) fn new(words: usize) -> Self {
        Self { table: Table::new(words, 0), supports: Vec::new() }
    }

    /// The monomials, by their numbers.
    pub(crate) fn table(&self) -> &Table {
        &self.table
    }

    /// Numbers a support that has these monomials, unless that is done.
    pub(crate) fn enter(&mut self, support: u32, monomials: &[u64], words: usize) -> &Numbers {
        let count = self.supports.len().max(support as usize + 1);
        self.supports.resize_with(count, Numbers::default);
        let numbers = &mut self.supports[support as usize];
        if numbers.each.is_empty() {
            numbers.each.extend(monomials.chunks_exact(words).map(|m| self.table.intern(m)));
            numbers.bound = numbers.each.iter().max().map_or(0, |&most| most as usize + 1);
        }
        numbers
    }

    /// The numbers of a support that has entered.
    #[inline]
    pub(crate) fn of(&self, support: u32) -> &Numbers {
        &self.supports[support as usize]
    }
}
