//! Moving a polynomial to other coefficients, variables or orders.

use zariski_traits::{Error, Result, Ring, control};

use crate::monomial::exponent;
use crate::packed::{Layout, Monomials};
use crate::{Poly, PolyRing};

impl<R: Ring> PolyRing<R> {
    /// The polynomial with the monomials of one in another layout, and with these coefficients.
    #[inline(never)]
    fn adopt(&self, from: &Layout, monomials: &Monomials, coefficients: Vec<R::Elem>) -> Poly<R> {
        let to = self.layout();
        if std::ptr::eq(from, to) || from == to {
            return Poly::without_zeros(self, monomials.clone(), coefficients);
        }
        let images = monomials.map([from, to], &mut |from, to| to.copy_from_slice(from));
        let terms = Poly::without_zeros(self, images, coefficients);
        Poly::from_unsorted(self, terms.monomials, terms.coefficients)
    }
}

impl<R: Ring> Poly<R> {
    /// The image under a map of the coefficients, in a `ring` with as many variables.
    pub fn map_coefficients<S: Ring>(
        &self,
        ring: &PolyRing<S>,
        map: impl FnMut(&R::Elem) -> S::Elem,
    ) -> Poly<S> {
        let images = self.coefficients.iter().map(map).map(|c| ring.base().canonical(c));
        self.with_coefficients(ring, images.collect())
    }

    /// [`map_coefficients`](Self::map_coefficients) by a map that may fail.
    pub fn try_map_coefficients<S: Ring, E>(
        &self,
        ring: &PolyRing<S>,
        map: impl FnMut(&R::Elem) -> Result<S::Elem, E>,
    ) -> Result<Poly<S>, E> {
        let images = self.coefficients.iter().map(map).map(|c| Ok(ring.base().canonical(c?)));
        Ok(self.with_coefficients(ring, images.collect::<Result<_, E>>()?))
    }

    /// The same monomials with these coefficients, in a `ring` with as many variables.
    /// Panics unless there is one coefficient for each term.
    #[doc(hidden)]
    pub fn with_coefficients<S: Ring>(
        &self,
        ring: &PolyRing<S>,
        coefficients: Vec<S::Elem>,
    ) -> Poly<S> {
        assert_eq!(coefficients.len(), self.nterms(), "there is one coefficient for each term");
        ring.adopt(self.ring.layout(), &self.monomials, coefficients)
    }

    /// The image under a map of the monomials. `map` reads the exponents of a term, and writes
    /// those of its image in `ring`, which start as zeros.
    #[must_use]
    pub fn map_monomials(
        &self,
        ring: &PolyRing<R>,
        mut map: impl FnMut(&[u32], &mut [u32]),
    ) -> Self {
        let images = self.monomials.map([self.ring.layout(), ring.layout()], &mut map);
        Self::from_unsorted(ring, images, self.coefficients.clone())
    }

    /// The same polynomial in a ring with another order, or other variables, matched by name.
    ///
    /// Fails if `ring` has other coefficients, or lacks a variable that occurs.
    #[inline(never)]
    pub fn to_ring(&self, ring: &PolyRing<R>) -> Result<Self> {
        if *ring == self.ring {
            return Ok(self.clone());
        }
        if ring.base() != self.base() {
            return Err(Error::invalid("the rings have different coefficients"));
        }
        let place = |var: usize| {
            let name = &self.ring.names()[var];
            let missing = || Error::invalid(format!("the ring has no variable {name}"));
            Ok((var, ring.index_of(name).ok_or_else(missing)?))
        };
        let moves: Vec<_> = self.degrees().support().map(place).collect::<Result<_>>()?;
        let image = |from: &[u32], to: &mut [u32]| moves.iter().for_each(|&(i, j)| to[j] = from[i]);
        control::catch(|| Ok(self.map_monomials(ring, image)))
    }

    /// Fills every term up to the total degree with powers of `var`, which should not occur.
    #[must_use]
    pub fn homogenize(&self, var: usize) -> Self {
        let degree = self.total_degree();
        self.map_monomials(&self.ring, |from, to| {
            to.copy_from_slice(from);
            let lack = degree - from.iter().map(|&e| u64::from(e)).sum::<u64>();
            to[var] = exponent(u64::from(to[var]) + lack);
        })
    }
}
