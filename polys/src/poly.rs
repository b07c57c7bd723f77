use std::hash::{Hash, Hasher};

use zariski_traits::Ring;

use crate::packed::{Monomials, Packing};
use crate::{Monomial, PolyRing};

/// A sparse polynomial: its non-zero terms, from the greatest down.
///
/// The operators take values or references, and on either side an `i64`, an `Integer` or a
/// coefficient; one that is a machine word goes by reference. They panic if the rings
/// differ or a limit is reached; `checked_add`, `checked_mul` and their like return an error.
///
/// ```
/// # use zariski_integers::Z;
/// # use zariski_polys::{Order, PolyRing};
/// let (_, [x, y]) = PolyRing::with_vars(Z, ["x", "y"], Order::Grevlex)?;
/// let f = (&x + &y).pow(2) - 1;
/// assert_eq!((f.nterms(), f.total_degree()), (4, 2));
/// assert_eq!(f.derivative(0), (&x + &y) * 2);
/// assert_eq!(f.evaluate(&[2.into(), 3.into()]), 24);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
pub struct Poly<R: Ring> {
    pub(crate) ring: PolyRing<R>,
    pub(crate) monomials: Monomials,
    pub(crate) coefficients: Vec<R::Elem>,
}

impl<R: Ring> Poly<R> {
    /// From strictly descending monomials and non-zero coefficients.
    #[doc(hidden)]
    pub fn from_packed(
        ring: &PolyRing<R>,
        monomials: Monomials,
        coefficients: Vec<R::Elem>,
    ) -> Self {
        Self { ring: ring.clone(), monomials, coefficients }
    }

    /// From monomials in any sequence, perhaps repeated, and non-zero coefficients.
    #[doc(hidden)]
    #[inline(never)]
    pub fn from_unsorted(
        ring: &PolyRing<R>,
        monomials: Monomials,
        mut coefficients: Vec<R::Elem>,
    ) -> Self {
        let (base, packing) = (ring.base(), ring.layout().packing(monomials.width));
        let Some(sorting) = monomials.sorting(packing) else {
            return Self::from_packed(ring, monomials, coefficients);
        };
        let at = |i: usize| &monomials.words[i * packing.words()..][..packing.words()];
        let mut sum = Self::from_packed(ring, Monomials::new(monomials.width), Vec::new());
        let zero = base.zero();
        for like in sorting.chunk_by(|&i, &j| at(i) == at(j)) {
            let mut c = std::mem::replace(&mut coefficients[like[0]], zero.clone());
            like[1..].iter().for_each(|&i| base.add_assign(&mut c, &coefficients[i]));
            sum.push(at(like[0]), c);
        }
        sum
    }

    /// Appends a term below all the others, unless it is zero.
    #[inline]
    pub(crate) fn push(&mut self, monomial: &[u64], c: R::Elem) {
        if !self.base().is_zero(&c) {
            self.monomials.words.extend_from_slice(monomial);
            self.coefficients.push(c);
        }
    }

    #[doc(hidden)]
    pub fn packed(&self) -> &Monomials {
        &self.monomials
    }

    #[doc(hidden)]
    #[inline]
    pub fn packing(&self) -> &Packing {
        self.ring.layout().packing(self.monomials.width)
    }

    pub(crate) fn packed_monomials(&self) -> std::slice::ChunksExact<'_, u64> {
        self.monomials.words.chunks_exact(self.packing().words())
    }

    /// The ring that this lies in.
    #[inline]
    pub fn ring(&self) -> &PolyRing<R> {
        &self.ring
    }

    /// The ring of the coefficients.
    #[inline]
    pub fn base(&self) -> &R {
        self.ring.base()
    }

    /// The number of terms.
    #[inline]
    pub fn nterms(&self) -> usize {
        self.coefficients.len()
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Whether no variable occurs; true for 0.
    pub fn is_constant(&self) -> bool {
        self.nterms() <= 1 && self.monomials.words.iter().all(|&word| word == 0)
    }

    /// Whether this is 1.
    pub fn is_one(&self) -> bool {
        self.is_constant() && self.leading_coefficient().is_some_and(|c| self.base().is_one(c))
    }

    /// The coefficients, the leading one first.
    #[inline]
    pub fn coefficients(&self) -> &[R::Elem] {
        &self.coefficients
    }

    /// The monomials, the leading one first.
    pub fn monomials(&self) -> impl DoubleEndedIterator<Item = Monomial> + ExactSizeIterator {
        let packing = self.packing();
        self.packed_monomials().map(|packed| packing.unpacked(packed))
    }

    /// The terms, the leading one first.
    pub fn terms(
        &self,
    ) -> impl DoubleEndedIterator<Item = (Monomial, &R::Elem)> + ExactSizeIterator {
        self.monomials().zip(&self.coefficients)
    }

    /// The exponent of one variable in each term.
    pub fn exponents_of(&self, var: usize) -> impl ExactSizeIterator<Item = u32> {
        let packing = self.packing();
        self.packed_monomials().map(move |packed| packing.exponent(packed, var))
    }

    /// The greatest monomial, unless this is 0.
    pub fn leading_monomial(&self) -> Option<Monomial> {
        self.monomials().next()
    }

    /// The coefficient of the greatest monomial, unless this is 0.
    #[inline]
    pub fn leading_coefficient(&self) -> Option<&R::Elem> {
        self.coefficients.first()
    }

    /// The coefficient of the monomial with these exponents.
    pub fn coefficient(&self, exponents: &[u32]) -> R::Elem {
        let mut wanted = vec![0; self.packing().words()];
        let fits = self.packing().pack(exponents, &mut wanted);
        let at = fits.then(|| self.packed_monomials().rposition(|m| m == wanted)).flatten();
        at.map_or_else(|| self.base().zero(), |at| self.coefficients[at].clone())
    }

    /// The coefficient of 1.
    pub fn constant_term(&self) -> R::Elem {
        match self.packed_monomials().next_back().zip(self.coefficients.last()) {
            Some((last, c)) if last.iter().all(|&word| word == 0) => c.clone(),
            _ => self.base().zero(),
        }
    }

    /// The greatest exponent of one variable; 0 for the zero polynomial.
    pub fn degree_in(&self, var: usize) -> u32 {
        self.monomials.degree_in(self.ring.layout(), var)
    }

    /// The greatest exponent of each variable. Its support is the variables that occur.
    pub fn degrees(&self) -> Monomial {
        self.monomials.degrees(self.ring.layout())
    }

    /// The greatest degree of a term; 0 for the zero polynomial.
    pub fn total_degree(&self) -> u64 {
        self.monomials.degree_range(self.ring.layout())[1]
    }

    /// Whether all terms have one degree.
    pub fn is_homogeneous(&self) -> bool {
        let [least, greatest] = self.monomials.degree_range(self.ring.layout());
        least == greatest
    }

    /// The greatest monomial that divides every term; 1 for the zero polynomial.
    pub fn monomial_content(&self) -> Monomial {
        self.monomials.content(self.ring.layout())
    }
}

impl<R: Ring> Clone for Poly<R> {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self::from_packed(&self.ring, self.monomials.clone(), self.coefficients.clone())
    }
}

impl<R: Ring> PartialEq for Poly<R> {
    #[inline(never)]
    fn eq(&self, other: &Self) -> bool {
        self.coefficients == other.coefficients
            && self.ring == other.ring
            && self.monomials.equals(self.ring.layout(), &other.monomials)
    }
}

impl<R: Ring> Eq for Poly<R> {}

impl<R: Ring> Hash for Poly<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.coefficients.hash(state);
        // Equal polynomials may be packed at different widths.
        self.monomials.for_each(self.ring.layout(), &mut |exponents| exponents.hash(state));
    }
}
