//! A list of packed monomials: the half of a polynomial that is free of the coefficient type.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::{Layout, Packing, Width};
use crate::Monomial;

/// Monomials side by side, all at one width.
#[derive(Clone, Debug, Default)]
pub struct Monomials {
    /// The width of their fields.
    pub width: Width,
    /// Their words.
    pub words: Vec<u64>,
}

impl Monomials {
    /// No monomials, at this width.
    pub fn new(width: Width) -> Self {
        Self { width, words: Vec::new() }
    }

    /// Appends a monomial, and widens all of them if it needs that.
    pub fn push(&mut self, layout: &Layout, exponents: &[u32]) {
        loop {
            let (packing, end) = (layout.packing(self.width), self.words.len());
            self.words.resize(end + packing.words(), 0);
            if packing.pack(exponents, &mut self.words[end..]) {
                return;
            }
            self.words.truncate(end);
            *self = self.at(layout, self.width.wider()).into_owned();
        }
    }

    /// The same monomials at `width`, or wider where they need it.
    pub fn at(&self, layout: &Layout, width: Width) -> Cow<'_, Self> {
        if width == self.width {
            return Cow::Borrowed(self);
        }
        let mut repacked = Self::new(width);
        self.for_each(layout, &mut |exponents| repacked.push(layout, exponents));
        Cow::Owned(repacked)
    }

    /// Visits the exponents of each monomial.
    pub fn for_each(&self, layout: &Layout, visit: &mut dyn FnMut(&mut [u32])) {
        let packing = layout.packing(self.width);
        let mut exponents = Monomial::one(packing.nvars());
        for monomial in self.words.chunks_exact(packing.words()) {
            packing.unpack(monomial, &mut exponents);
            visit(&mut exponents);
        }
    }

    /// The greatest value of each field.
    pub fn ceiling(&self, layout: &Layout) -> Vec<u64> {
        let mut ceiling = vec![0; layout.packing(self.width).words()];
        for monomial in self.words.chunks_exact(ceiling.len()) {
            for (most, &word) in ceiling.iter_mut().zip(monomial) {
                *most = self.width.max_fields(*most, word);
            }
        }
        ceiling
    }

    /// Both lists at one width, at which every product of theirs fits.
    pub fn for_product<'a>(layout: &Layout, a: &'a Self, b: &'a Self) -> [Cow<'a, Self>; 2] {
        let mut width = a.width.max(b.width);
        loop {
            let (a, b) = (a.at(layout, width), b.at(layout, width));
            if layout.packing(width).product_fits(&a.ceiling(layout), &b.ceiling(layout)) {
                return [a, b];
            }
            width = width.wider();
        }
    }

    /// The indices from the greatest monomial down, unless they descend strictly as they are.
    pub(crate) fn sorting(&self, packing: &Packing) -> Option<Vec<usize>> {
        let monomials = || self.words.chunks_exact(packing.words());
        if monomials().is_sorted_by(|a, b| packing.compare(a, b).is_gt()) {
            return None;
        }
        let at = |i: usize| &self.words[i * packing.words()..][..packing.words()];
        let first_word = |monomial: &[u64]| Reverse(monomial[0] ^ packing.flip()[0]);
        let mut keys: Vec<_> = monomials().map(first_word).zip(0..).collect();
        keys.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| packing.compare(at(b.1), at(a.1))));
        Some(keys.into_iter().map(|(_, i)| i).collect())
    }
}
