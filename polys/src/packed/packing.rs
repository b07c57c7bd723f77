//! Arithmetic on monomials packed at one width.

use std::cmp::Ordering;

use smallvec::SmallVec;
use zariski_traits::control;

use crate::monomial::{Monomial, support, too_large};

/// Among more variables nearly all are absent from a monomial, so only the others are visited.
const FEW_VARIABLES: usize = 64;

/// A linear form in the exponents with positive weights.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Form {
    pub(super) weights: Vec<(usize, u64)>,
    /// Whether a greater value makes a smaller monomial.
    pub(super) reversed: bool,
}

impl Form {
    #[inline]
    pub(super) fn value(&self, exponents: &[u32]) -> u128 {
        self.weights.iter().map(|&(var, w)| u128::from(exponents[var]) * u128::from(w)).sum()
    }

    fn weight(&self, var: usize) -> u64 {
        self.weights.binary_search_by_key(&var, |entry| entry.0).map_or(0, |at| self.weights[at].1)
    }

    /// The variable whose bare exponent this is.
    pub(super) fn variable(&self) -> Option<usize> {
        match self.weights[..] {
            [(var, 1)] => Some(var),
            _ => None,
        }
    }
}

/// The bits of a field, its guard included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Width {
    /// Values below 2⁷.
    #[default]
    Bits8,
    /// Values below 2¹⁵.
    Bits16,
    /// Values below 2³¹.
    Bits32,
    /// Exponents below 2³², and weighted degrees below 2⁶³.
    Bits64,
}

impl Width {
    /// The number of bits.
    #[inline]
    pub fn bits(self) -> u32 {
        8 << self as u32
    }

    /// The next width; raises a limit if there is none.
    #[must_use]
    pub fn wider(self) -> Self {
        match self {
            Self::Bits8 => Self::Bits16,
            Self::Bits16 => Self::Bits32,
            Self::Bits32 => Self::Bits64,
            Self::Bits64 => control::raise(too_large()),
        }
    }

    /// A word with the top bit of each field.
    #[inline]
    pub fn top_bits(self) -> u64 {
        [0x8080_8080_8080_8080, 0x8000_8000_8000_8000, 0x8000_0000_8000_0000, 1 << 63]
            [self as usize]
    }

    /// The greater value in each field of two words.
    #[inline]
    pub fn max_fields(self, a: u64, b: u64) -> u64 {
        let top = self.top_bits();
        let a_wins = ((a | top) - b) & top;
        let take_a = a_wins - (a_wins >> (self.bits() - 1));
        a & take_a | b & !take_a
    }
}

/// Where a field lies.
#[derive(Clone, Copy, Debug, Default)]
struct Place {
    word: usize,
    shift: u32,
}

/// The places of the fields, and the masks that go with them.
#[derive(Debug)]
pub struct Packing {
    width: Width,
    /// The greatest value of a field.
    most: u64,
    variables: Vec<Place>,
    degrees: Vec<(Place, Form)>,
    /// For each field, the variable whose exponent it holds.
    owners: Vec<Option<u32>>,
    /// For each word, the bits that no valid monomial sets.
    guard: Vec<u64>,
    /// For each word, the bits to invert before a comparison.
    flip: Vec<u64>,
}

impl Packing {
    pub(super) fn new(forms: &[Form], nvars: usize, width: Width) -> Self {
        let bits = width.bits();
        let per_word = (64 / bits) as usize;
        let words = forms.len().div_ceil(per_word).max(1);
        let mut packing = Self {
            width,
            most: (1 << (bits - 1)) - 1,
            variables: vec![Place::default(); nvars],
            degrees: Vec::new(),
            owners: forms.iter().map(|form| form.variable().map(|var| var as u32)).collect(),
            guard: vec![width.top_bits(); words],
            flip: vec![0; words],
        };
        for (i, form) in forms.iter().enumerate() {
            let place = Place { word: i / per_word, shift: 64 - bits * (1 + i % per_word) as u32 };
            if form.reversed {
                packing.flip[place.word] |= packing.most << place.shift;
            }
            if let Some(var) = form.variable() {
                packing.variables[var] = place;
                packing.guard[place.word] |= (packing.most >> 32 << 32) << place.shift;
            } else {
                packing.degrees.push((place, form.clone()));
            }
        }
        packing
    }

    /// The width of the fields.
    #[inline]
    pub fn width(&self) -> Width {
        self.width
    }

    /// The number of words in a monomial.
    #[inline]
    pub fn words(&self) -> usize {
        self.guard.len()
    }

    /// The number of variables.
    #[inline]
    pub fn nvars(&self) -> usize {
        self.variables.len()
    }

    /// For each word, the bits that signal an overflow or a borrow.
    #[inline]
    pub fn guard(&self) -> &[u64] {
        &self.guard
    }

    /// For each word, the bits whose inversion makes the order that of the words.
    #[inline]
    pub fn flip(&self) -> &[u64] {
        &self.flip
    }

    /// Packs `exponents` into `out`, and tells whether they fit.
    pub fn pack(&self, exponents: &[u32], out: &mut [u64]) -> bool {
        assert_eq!(exponents.len(), self.nvars(), "a monomial has one exponent per variable");
        out.fill(0);
        if exponents.len() > FEW_VARIABLES {
            return self.pack_sparse(exponents, out);
        }
        let mut seen = 0;
        for (place, &e) in self.variables.iter().zip(exponents) {
            out[place.word] |= u64::from(e) << place.shift;
            seen |= u128::from(e);
        }
        for (place, form) in &self.degrees {
            let value = form.value(exponents);
            out[place.word] |= (value as u64) << place.shift;
            seen |= value;
        }
        seen <= u128::from(self.most)
    }

    fn pack_sparse(&self, exponents: &[u32], out: &mut [u64]) -> bool {
        let powers: SmallVec<[_; 16]> =
            support(exponents).map(|var| (var, exponents[var])).collect();
        let mut seen = 0;
        let mut put = |place: &Place, value: u128| {
            out[place.word] |= (value as u64) << place.shift;
            seen |= value;
        };
        powers.iter().for_each(|&(var, e)| put(&self.variables[var], e.into()));
        for (place, form) in &self.degrees {
            let term = |&(var, e): &(usize, u32)| u128::from(e) * u128::from(form.weight(var));
            put(place, powers.iter().map(term).sum());
        }
        seen <= u128::from(self.most)
    }

    /// Visits each variable that occurs with its exponent, in the sequence of the fields.
    #[inline]
    pub fn for_each_power(&self, monomial: &[u64], mut visit: impl FnMut(usize, u32)) {
        let bits = self.width.bits();
        for (at, mut word) in monomial.iter().copied().enumerate() {
            while word != 0 {
                let field = word.leading_zeros() / bits;
                let shift = 64 - bits * (field + 1);
                if let Some(var) = self.owners[at * (64 / bits) as usize + field as usize] {
                    visit(var as usize, (word >> shift & self.most) as u32);
                }
                word &= (1 << shift) - 1;
            }
        }
    }

    /// The sum of the exponents.
    pub fn degree(&self, monomial: &[u64]) -> u64 {
        let mut degree = 0;
        self.for_each_power(monomial, |_, e| degree += u64::from(e));
        degree
    }

    /// The exponent of one variable.
    #[inline]
    pub fn exponent(&self, monomial: &[u64], var: usize) -> u32 {
        let place = self.variables[var];
        (monomial[place.word] >> place.shift & self.most) as u32
    }

    /// The exponent of each variable.
    #[inline]
    pub(crate) fn exponents(&self, monomial: &[u64]) -> impl Iterator<Item = u32> {
        self.variables.iter().map(|place| (monomial[place.word] >> place.shift & self.most) as u32)
    }

    /// Writes the exponents of `monomial` to `out`.
    pub fn unpack(&self, monomial: &[u64], out: &mut [u32]) {
        if self.nvars() > FEW_VARIABLES {
            out.fill(0);
            return self.for_each_power(monomial, |var, e| out[var] = e);
        }
        out.iter_mut().zip(self.exponents(monomial)).for_each(|(out, e)| *out = e);
    }

    /// The exponents of `monomial`.
    pub fn unpacked(&self, monomial: &[u64]) -> Monomial {
        let mut exponents = Monomial::one(self.nvars());
        self.unpack(monomial, &mut exponents);
        exponents
    }

    /// The term order.
    #[inline]
    pub fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        for ((a, b), flip) in a.iter().zip(b).zip(&self.flip) {
            if a != b {
                return (a ^ flip).cmp(&(b ^ flip));
            }
        }
        Ordering::Equal
    }

    /// Whether a divides b.
    #[inline]
    pub fn divides(&self, a: &[u64], b: &[u64]) -> bool {
        a.iter().zip(b).zip(&self.guard).all(|((a, b), guard)| b.wrapping_sub(*a) & guard == 0)
    }

    /// Whether the product of a and b fits.
    #[inline]
    pub fn product_fits(&self, a: &[u64], b: &[u64]) -> bool {
        a.iter().zip(b).zip(&self.guard).all(|((a, b), guard)| (a + b) & guard == 0)
    }
}
