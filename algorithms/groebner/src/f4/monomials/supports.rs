//! The monomials of the polynomials that F4 holds.
//!
//! Rows that come out of one matrix have much the same monomials. So a tail is a prefix of a
//! shared, ascending *support*, with zeros among its coefficients where it lacks a term. The
//! multiples of all such polynomials by one monomial then share their columns, which are found and
//! stored once, and the kernel treats them together.

use zariski_polys::Monomial;
use zariski_polys::packed::{Layout, Monomials, Packing, Width};

use super::index::Power;
use super::numbering::Numbering;

/// How many of the latest supports a new tail is compared with.
const RECENT: usize = 4;

pub(crate) struct Support {
    pub(crate) monomials: Monomials,
    pub(crate) ceiling: Vec<u64>,
    /// How many elements have it.
    pub(crate) users: u32,
}

/// The tail of an element: the first `len` monomials of a support.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tail {
    pub(crate) support: u32,
    pub(crate) len: u32,
}

pub(crate) struct Shapes<'a> {
    pub(crate) layout: &'a Layout,
    packing: &'a Packing,
    pub(crate) supports: Vec<Support>,
    pub(crate) tails: Vec<Tail>,
    leads: Monomials,
    /// The non-zero words of each packed variable, once it is needed.
    units: Vec<Vec<(usize, u64)>>,
    /// Present while the multiples of different supports meet in the same products.
    pub(crate) numbering: Option<Numbering>,
}

impl<'a> Shapes<'a> {
    pub(crate) fn new(layout: &'a Layout) -> Self {
        let (supports, tails, leads) = Default::default();
        let packing = layout.packing(Width::default());
        let units = vec![Vec::new(); packing.nvars()];
        Self { layout, packing, supports, tails, leads, units, numbering: None }
    }

    #[inline]
    pub(crate) fn packing(&self) -> &'a Packing {
        self.packing
    }

    #[inline]
    pub(crate) fn lead(&self, element: u32) -> &[u64] {
        let words = self.packing().words();
        &self.leads.words[element as usize * words..][..words]
    }

    pub(crate) fn sparse_lead(&self, element: u32) -> Vec<Power> {
        let mut powers = Vec::new();
        self.packing.for_each_power(self.lead(element), |var, e| powers.push((var as u32, e)));
        powers.sort_unstable();
        powers
    }

    /// Writes the lcm of an element's lead and the `powers` of another's, and tells whether it fits.
    pub(crate) fn lcm(&mut self, powers: &[Power], element: u32, out: &mut [u64]) -> bool {
        let packing = self.packing;
        let lead = &self.leads.words[element as usize * out.len()..][..out.len()];
        out.copy_from_slice(lead);
        for &(var, exponent) in powers {
            let unit = &mut self.units[var as usize];
            if unit.is_empty() {
                *unit = packed_variable(packing, var);
            }
            // What is added divides a lead, and so carries into no other field.
            let excess = u64::from(exponent.saturating_sub(packing.exponent(lead, var as usize)));
            unit.iter().for_each(|&(word, value)| out[word] += excess * value);
        }
        out.iter().zip(packing.guard()).all(|(word, guard)| word & guard == 0)
    }

    /// The degree of a monomial, if the order is graded.
    #[inline]
    pub(crate) fn degree(&self, monomial: &[u64]) -> u64 {
        monomial[0] >> (64 - self.leads.width.bits())
    }

    /// How many monomials of a support have less than this degree, if the order is graded.
    pub(crate) fn count_below(&self, support: &Support, degree: u64) -> u32 {
        let (all, words) = (&support.monomials.words, self.packing.words());
        let (mut start, mut end) = (0, all.len() / words);
        while start < end {
            let middle = start.midpoint(end);
            let is_below = self.degree(&all[middle * words..]) < degree;
            (start, end) = if is_below { (middle + 1, end) } else { (start, middle) };
        }
        start as u32
    }

    pub(crate) fn sort_by_length(&self, elements: &mut [u32]) {
        elements.sort_by_key(|&element| self.tails[element as usize].len);
    }

    /// Repacks everything at a greater width.
    pub(crate) fn widen(&mut self, width: Width) {
        self.packing = self.layout.packing(width);
        self.units.iter_mut().for_each(Vec::clear);
        self.numbering = None;
        self.leads = self.leads.at(self.layout, width).into_owned();
        for support in &mut self.supports {
            support.monomials = support.monomials.at(self.layout, width).into_owned();
            support.ceiling = support.monomials.ceiling(self.layout);
        }
    }

    /// Adds ascending monomials, packed at the current width, and gives their index.
    pub(crate) fn add_support(&mut self, words: Vec<u64>) -> u32 {
        let monomials = Monomials { width: self.leads.width, words };
        self.supports.push(Support {
            ceiling: monomials.ceiling(self.layout),
            monomials,
            users: 0,
        });
        self.supports.len() as u32 - 1
    }

    pub(crate) fn add_element(&mut self, lead: &[u64], tail: Tail) -> u32 {
        self.leads.words.extend_from_slice(lead);
        self.supports[tail.support as usize].users += 1;
        self.tails.push(tail);
        self.tails.len() as u32 - 1
    }

    /// Frees the support of an element, which must be its only user.
    pub(crate) fn forget(&mut self, element: usize) {
        let support = &mut self.supports[self.tails[element].support as usize];
        (support.monomials.words, self.tails[element].len) = (Vec::new(), 0);
    }

    /// Adds the shape of a polynomial. Unless it is `led`, all its terms count as its tail, and
    /// it is only fit to be reduced.
    pub(crate) fn add_polynomial(&mut self, monomials: &Monomials, led: bool) -> u32 {
        if monomials.width > self.leads.width {
            self.widen(monomials.width);
        }
        let (monomials, words) =
            (monomials.at(self.layout, self.leads.width), self.packing().words());
        let (lead, tail) = monomials.words.split_at(if led { words } else { 0 });
        let ascending: Vec<u64> = tail.rchunks_exact(words).flatten().copied().collect();
        let len = (ascending.len() / words) as u32;
        let mut recent = (0..self.supports.len()).rev().take(RECENT);
        let shared = recent.find(|&at| self.supports[at].monomials.words.starts_with(&ascending));
        let support = shared.map_or_else(|| self.add_support(ascending), |at| at as u32);
        let one = vec![0; words];
        self.add_element(if led { lead } else { &one }, Tail { support, len })
    }

    /// The monomials of an element, descending, with its lead first.
    pub(crate) fn monomials(&self, element: u32) -> Monomials {
        let (tail, words) = (self.tails[element as usize], self.packing().words());
        let ascending =
            &self.supports[tail.support as usize].monomials.words[..tail.len as usize * words];
        let mut all = Vec::with_capacity(ascending.len() + words);
        all.extend_from_slice(self.lead(element));
        all.extend(ascending.rchunks_exact(words).flatten());
        Monomials { width: self.leads.width, words: all }
    }
}

/// The non-zero words of a variable that occurs in a monomial of this packing.
#[cold]
fn packed_variable(packing: &Packing, var: u32) -> Vec<(usize, u64)> {
    let mut words = vec![0; packing.words()];
    packing.pack(&Monomial::power(packing.nvars(), var as usize, 1), &mut words);
    words.into_iter().enumerate().filter(|word| word.1 != 0).collect()
}
