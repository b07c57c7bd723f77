//! A list of packed monomials: the half of a polynomial that is free of the coefficient type.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::BTreeMap;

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

    /// The greatest exponent of each variable.
    pub(crate) fn degrees(&self, layout: &Layout) -> Monomial {
        layout.packing(self.width).unpacked(&self.ceiling(layout))
    }

    /// The greatest exponent of one variable.
    pub(crate) fn degree_in(&self, layout: &Layout, var: usize) -> u32 {
        let packing = layout.packing(self.width);
        let monomials = self.words.chunks_exact(packing.words());
        monomials.map(|monomial| packing.exponent(monomial, var)).max().unwrap_or(0)
    }

    /// The least and the greatest degree of descending monomials, or zeros.
    pub(crate) fn degree_range(&self, layout: &Layout) -> [u64; 2] {
        let packing = layout.packing(self.width);
        let (monomials, count) =
            (self.words.chunks_exact(packing.words()), self.words.len() / packing.words());
        let step = if count > 2 && layout.is_by_degree() { count - 1 } else { 1 };
        let degrees = monomials.step_by(step).map(|m| [packing.degree(m); 2]);
        degrees.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or_default()
    }

    /// The greatest common divisor, or 1.
    pub(crate) fn content(&self, layout: &Layout) -> Monomial {
        let packing = layout.packing(self.width);
        let mut monomials = self.words.chunks_exact(packing.words());
        let mut least = monomials.next().map_or_else(|| vec![0; packing.words()], Vec::from);
        for monomial in monomials {
            for (least, &word) in least.iter_mut().zip(monomial) {
                *least ^= word ^ self.width.max_fields(*least, word);
            }
        }
        packing.unpacked(&least)
    }

    /// The `wanted` powers of `var` from the greatest down, each with the monomials that have it,
    /// over that power, and with their indices.
    pub(crate) fn by_powers(
        &self,
        layout: &Layout,
        var: usize,
        wanted: Option<u32>,
    ) -> Vec<(u32, Self, Vec<usize>)> {
        let packing = layout.packing(self.width);
        let mut unit = vec![0; packing.words()];
        // If the variable does not fit this width it does not occur, and `unit` counts 0 times.
        packing.pack(&Monomial::power(packing.nvars(), var, 1), &mut unit);
        let mut parts = BTreeMap::new();
        for (at, monomial) in self.words.chunks_exact(packing.words()).enumerate() {
            let e = packing.exponent(monomial, var);
            if wanted.is_none_or(|wanted| e == wanted) {
                let part = parts.entry(e).or_insert_with(|| (e, Self::new(self.width), Vec::new()));
                let rest = monomial.iter().zip(&unit).map(|(a, unit)| a - u64::from(e) * unit);
                part.1.words.extend(rest);
                part.2.push(at);
            }
        }
        parts.into_values().rev().collect()
    }

    /// Their products with one monomial.
    pub(crate) fn times(&self, layout: &Layout, exponents: &[u32]) -> Self {
        let mut factor = Self::new(self.width);
        factor.push(layout, exponents);
        let [products, factor] = Self::for_product(layout, self, &factor);
        let mut products = products.into_owned();
        products.words.iter_mut().zip(factor.words.iter().cycle()).for_each(|(a, b)| *a += b);
        products
    }

    /// Whether both lists have the same monomials, at whatever widths.
    pub(crate) fn equals(&self, layout: &Layout, other: &Self) -> bool {
        let width = self.width.max(other.width);
        self.at(layout, width).words == other.at(layout, width).words
    }

    /// Their images in another layout, under a map from exponents to others that start as zeros.
    pub(crate) fn map(
        &self,
        [from, to]: [&Layout; 2],
        map: &mut dyn FnMut(&[u32], &mut [u32]),
    ) -> Self {
        let nvars = to.packing(Width::default()).nvars();
        let (mut images, mut image) = (Self::default(), Monomial::one(nvars));
        self.for_each(from, &mut |exponents| {
            image.fill(0);
            map(exponents, &mut image);
            images.push(to, &image);
        });
        images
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
