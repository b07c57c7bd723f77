use std::ops::{Deref, DerefMut};

use smallvec::SmallVec;
use zariski_traits::{Error, control};

/// The exponents of a monomial, one for each variable. It derefs to a slice.
///
/// `Ord` is the lexicographic order; [`PolyRing::compare`](crate::PolyRing::compare) gives a
/// ring's own.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial(SmallVec<[u32; 14]>);

impl Monomial {
    /// 1, in `nvars` variables.
    pub fn one(nvars: usize) -> Self {
        Self(SmallVec::from_elem(0, nvars))
    }

    /// The `exponent`-th power of the variable with index `var`.
    pub fn power(nvars: usize, var: usize, exponent: u32) -> Self {
        let mut monomial = Self::one(nvars);
        monomial[var] = exponent;
        monomial
    }

    /// The sum of the exponents.
    pub fn degree(&self) -> u64 {
        self.iter().map(|&e| u64::from(e)).sum()
    }

    /// Whether every exponent is 0.
    pub fn is_one(&self) -> bool {
        self.iter().all(|&e| e == 0)
    }

    /// The indices of the variables that occur.
    pub fn support(&self) -> impl Iterator<Item = usize> {
        support(self)
    }

    /// Whether `other` is a multiple of this.
    pub fn divides(&self, other: &[u32]) -> bool {
        self.iter().zip(other).all(|(a, b)| a <= b)
    }

    /// Whether no variable occurs in both.
    pub fn is_coprime(&self, other: &[u32]) -> bool {
        self.iter().zip(other).all(|(&a, &b)| a == 0 || b == 0)
    }

    /// The least common multiple.
    #[must_use]
    pub fn lcm(&self, other: &[u32]) -> Self {
        self.iter().zip(other).map(|(&a, &b)| a.max(b)).collect()
    }

    /// The greatest common divisor.
    #[must_use]
    pub fn gcd(&self, other: &[u32]) -> Self {
        self.iter().zip(other).map(|(&a, &b)| a.min(b)).collect()
    }

    /// The product. It [raises](control::raise) [`Error::Limit`] if an exponent overflows.
    #[must_use]
    pub fn times(&self, other: &[u32]) -> Self {
        self.iter().zip(other).map(|(&a, &b)| exponent(u64::from(a) + u64::from(b))).collect()
    }

    /// The quotient, if `divisor` divides this.
    pub fn over(&self, divisor: &[u32]) -> Option<Self> {
        self.iter().zip(divisor).map(|(&a, &b)| a.checked_sub(b)).collect()
    }
}

/// The places of the exponents that are not 0.
pub(crate) fn support(exponents: &[u32]) -> impl Iterator<Item = usize> {
    Support { exponents, next: 0 }
}

struct Support<'a> {
    exponents: &'a [u32],
    next: usize,
}

impl Iterator for Support<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        const RUN: usize = 16;
        // Among many variables, most runs are all zero.
        let (runs, _) = self.exponents[self.next..].as_chunks::<RUN>();
        let is_empty = |run: &&[u32; RUN]| run.iter().fold(0, |any, e| any | e) == 0;
        self.next += RUN * runs.iter().take_while(is_empty).count();
        self.next += self.exponents[self.next..].iter().position(|&e| e > 0)? + 1;
        Some(self.next - 1)
    }
}

/// The error for a monomial that no packing holds.
pub(crate) fn too_large() -> Error {
    Error::limit("an exponent exceeds 2^32 - 1, or a weighted degree exceeds 2^63 - 1")
}

/// `e` as an exponent; raises if it is too large.
pub(crate) fn exponent(e: u64) -> u32 {
    u32::try_from(e).unwrap_or_else(|_| control::raise(too_large()))
}

// A derived one would be compiled wherever it is called.
impl Clone for Monomial {
    fn clone(&self) -> Self {
        Self::from(&self[..])
    }
}

impl Deref for Monomial {
    type Target = [u32];
    #[inline]
    fn deref(&self) -> &[u32] {
        &self.0
    }
}

impl DerefMut for Monomial {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u32] {
        &mut self.0
    }
}

impl AsRef<[u32]> for Monomial {
    #[inline]
    fn as_ref(&self) -> &[u32] {
        &self.0
    }
}

impl From<&[u32]> for Monomial {
    fn from(exponents: &[u32]) -> Self {
        Self(SmallVec::from_slice(exponents))
    }
}

impl FromIterator<u32> for Monomial {
    fn from_iter<I: IntoIterator<Item = u32>>(exponents: I) -> Self {
        Self(exponents.into_iter().collect())
    }
}
