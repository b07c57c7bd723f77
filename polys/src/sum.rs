//! Sums, and multiples by a coefficient or a term.

use std::cmp::Ordering;

use zariski_traits::{Domain, Error, Field, Result, Ring, Ufd, control};

use crate::packed::Monomials;
use crate::{Poly, PolyRing};

impl<R: Ring> Poly<R> {
    /// Raises an error unless both lie in one ring.
    pub(crate) fn require_same_ring(&self, other: &Self) {
        if self.ring != other.ring {
            control::raise(Error::invalid("the polynomials lie in different rings"));
        }
    }

    /// self + other, or self − other if `subtract`.
    #[inline(never)]
    pub(crate) fn merge(&self, other: &Self, subtract: bool) -> Self {
        self.require_same_ring(other);
        let (base, layout) = (self.base(), self.ring.layout());
        let width = self.monomials.width.max(other.monomials.width);
        let (left, right) = (self.monomials.at(layout, width), other.monomials.at(layout, width));
        let packing = layout.packing(width);
        let mut left = left.words.chunks_exact(packing.words()).zip(&self.coefficients).peekable();
        let mut sum = Self::from_packed(&self.ring, Monomials::new(width), Vec::new());
        sum.coefficients.reserve(self.nterms() + other.nterms());
        sum.monomials.words.reserve((self.nterms() + other.nterms()) * packing.words());
        for (n, b) in right.words.chunks_exact(packing.words()).zip(&other.coefficients) {
            let mut like = None;
            while let Some(&(m, a)) = left.peek() {
                match packing.compare(m, n) {
                    Ordering::Greater => sum.push(m, a.clone()),
                    Ordering::Equal => like = Some(a),
                    Ordering::Less => break,
                }
                left.next();
            }
            let c = match (like, subtract) {
                (Some(a), false) => base.add(a, b),
                (Some(a), true) => base.sub(a, b),
                (None, false) => b.clone(),
                (None, true) => base.neg(b),
            };
            sum.push(n, c);
        }
        left.for_each(|(m, a)| sum.push(m, a.clone()));
        sum
    }

    /// c times this.
    #[must_use]
    #[inline(never)]
    pub fn scale(&self, c: &R::Elem) -> Self {
        Self::without_zeros(&self.ring, self.monomials.clone(), self.scaled_coefficients(c))
    }

    fn scaled_coefficients(&self, c: &R::Elem) -> Vec<R::Elem> {
        let c = self.base().canonical(c.clone());
        self.coefficients.iter().map(|a| self.base().mul(a, &c)).collect()
    }

    /// This times c times the monomial with these exponents.
    #[must_use]
    #[inline(never)]
    pub fn mul_term(&self, exponents: &[u32], c: &R::Elem) -> Self {
        let monomials = self.monomials.times(self.ring.layout(), exponents);
        Self::without_zeros(&self.ring, monomials, self.scaled_coefficients(c))
    }

    /// The sum of the terms whose monomials satisfy `keep`.
    #[must_use]
    pub fn filter_terms(&self, mut keep: impl FnMut(&[u32]) -> bool) -> Self {
        self.terms_where(&mut keep)
    }

    #[inline(never)]
    fn terms_where(&self, keep: &mut dyn FnMut(&[u32]) -> bool) -> Self {
        let mut kept = Self::from_packed(&self.ring, Monomials::new(self.monomials.width), vec![]);
        for ((monomial, c), packed) in self.terms().zip(self.packed_monomials()) {
            if keep(&monomial) {
                kept.push(packed, c.clone());
            }
        }
        kept
    }

    /// From strictly descending monomials, and coefficients that may be zero.
    #[doc(hidden)]
    #[inline(never)]
    pub fn without_zeros(
        ring: &PolyRing<R>,
        monomials: Monomials,
        coefficients: Vec<R::Elem>,
    ) -> Self {
        if !coefficients.iter().any(|c| ring.base().is_zero(c)) {
            return Self::from_packed(ring, monomials, coefficients);
        }
        let words = ring.layout().packing(monomials.width).words();
        let mut f = Self::from_packed(ring, Monomials::new(monomials.width), Vec::new());
        monomials.words.chunks_exact(words).zip(coefficients).for_each(|(m, c)| f.push(m, c));
        f
    }
}

impl<R: Ring> PolyRing<R> {
    /// The sum of many polynomials, merged in a balanced tree.
    pub fn sum(&self, summands: impl IntoIterator<Item = Poly<R>>) -> Poly<R> {
        self.sum_of(&mut summands.into_iter())
    }

    #[inline(never)]
    fn sum_of(&self, summands: &mut dyn Iterator<Item = Poly<R>>) -> Poly<R> {
        let mut partial: Vec<Poly<R>> = Vec::new();
        for mut f in summands {
            while let Some(g) = partial.pop_if(|g| g.nterms() <= 2 * f.nterms()) {
                f = g + f;
            }
            partial.push(f);
        }
        partial.into_iter().rev().reduce(|f, g| f + g).unwrap_or_else(|| self.zero())
    }
}

impl<R: Domain> Poly<R> {
    /// This over c. Fails unless c divides every coefficient.
    #[inline(never)]
    pub fn div_coefficient(&self, c: &R::Elem) -> Result<Self> {
        let (base, c) = (self.base(), &self.base().canonical(c.clone()));
        control::catch(|| match base.div_exact(&base.one(), c)? {
            Some(inverse) => Ok(self.scale(&inverse)),
            None => self.try_map_coefficients(&self.ring, |a| base.div(a, c)),
        })
    }
}

impl<R: Ufd> Poly<R> {
    /// The gcd of the coefficients that leaves a leading coefficient with unit part 1; 0 for 0.
    ///
    /// Over Z that is the signed content, and over a field the leading coefficient.
    #[inline(never)]
    pub fn content(&self) -> Result<R::Elem> {
        let base = self.base();
        let Some(leading) = self.leading_coefficient() else { return Ok(base.zero()) };
        control::catch(|| {
            let mut content = base.zero();
            for c in &self.coefficients {
                content = base.gcd(&content, c)?;
                if base.is_one(&content) {
                    return Ok(base.unit_part(leading));
                }
            }
            Ok(base.mul(&content, &base.unit_part(&base.div(leading, &content)?)))
        })
    }

    /// This over its [`content`](Self::content); 0 for 0.
    pub fn primitive_part(&self) -> Result<Self> {
        if self.is_zero() { Ok(self.clone()) } else { self.div_coefficient(&self.content()?) }
    }
}

impl<K: Field> Poly<K> {
    /// This over its leading coefficient; 0 for 0.
    pub fn monic(&self) -> Result<Self> {
        match self.leading_coefficient() {
            Some(c) if !self.base().is_one(c) => self.div_coefficient(c),
            _ => Ok(self.clone()),
        }
    }
}
