//! The one element type that serves every representation.

use std::fmt;

use smallvec::SmallVec;

/// An element of a [`Gf`](super::Gf). Only that field can interpret it.
// It is a string of words without trailing zeros, and every representation encodes 0 as zeros.
// Unlike an enum, a pair of scalars is passed in registers.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Element {
    /// The only word, or 0 if there are several.
    word: u64,
    several: Option<Box<SmallVec<[u64; 6]>>>,
}

impl Element {
    pub(super) const ZERO: Self = Self::from_word(0);

    #[inline]
    pub(super) const fn from_word(word: u64) -> Self {
        Self { word, several: None }
    }

    pub(super) fn from_limbs(limbs: &[u64]) -> Self {
        match limbs.iter().rposition(|&limb| limb != 0) {
            None => Self::ZERO,
            Some(0) => Self::from_word(limbs[0]),
            Some(top) => {
                Self { word: 0, several: Some(Box::new(SmallVec::from_slice(&limbs[..=top]))) }
            }
        }
    }

    #[inline]
    pub(super) fn is_zero(&self) -> bool {
        self.word == 0 && self.several.is_none()
    }

    /// The encoding, in a field whose elements fit a word.
    #[inline]
    pub(super) fn word(&self) -> u64 {
        debug_assert!(self.several.is_none(), "the element belongs to another field");
        self.word
    }

    #[inline]
    pub(super) fn limbs(&self) -> &[u64] {
        self.several.as_deref().map_or(std::slice::from_ref(&self.word), SmallVec::as_slice)
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Element{:x?}", self.limbs())
    }
}
