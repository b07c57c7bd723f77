//! The result of every route.

#[cfg(feature = "serde")]
mod stored;

use std::fmt;
use std::sync::OnceLock;

use zariski_polys::packed::{Layout, Monomials};
use zariski_polys::{Monomial, Poly, PolyRing};
use zariski_traits::{Error, Field, Integer, Result, Ring, control};

use crate::grading;
use crate::hilbert;

/// Where a computation was cut off.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cut {
    pub(crate) degree: u64,
    /// Whether the generators are forms, so that the basis is complete up to that degree.
    pub(crate) is_homogeneous: bool,
}

/// A reduced Gröbner basis: monic, and sorted from the least leading monomial up.
///
/// Two bases are equal when their ideals and rings are.
#[derive(Clone)]
pub struct Basis<K: Ring> {
    ring: PolyRing<K>,
    polys: Vec<Poly<K>>,
    pub(crate) certified: bool,
    pub(crate) cut: Option<Cut>,
    /// A largest independent set and the degree, once they have been asked for.
    invariants: (OnceLock<Option<Vec<usize>>>, OnceLock<Integer>),
}

impl<K: Field> Basis<K> {
    /// The reduced basis that an algorithm of this library has found, in any sequence. It is
    /// `proved` only where a theorem applies to that algorithm and its input.
    #[doc(hidden)]
    #[inline(never)]
    pub fn computed(ring: &PolyRing<K>, mut polys: Vec<Poly<K>>, proved: bool) -> Self {
        polys.retain(|f| !f.is_zero());
        let sequence = by_leads(ring.layout(), &polys.iter().map(Poly::packed).collect::<Vec<_>>());
        let mut polys: Vec<_> = polys.into_iter().map(Some).collect();
        let polys = sequence.into_iter().filter_map(|at| polys[at].take()).collect();
        Self {
            ring: ring.clone(),
            polys,
            certified: proved,
            cut: None,
            invariants: Default::default(),
        }
    }

    /// The same polynomials, as those of a computation that may have been cut off.
    /// The elements that are not above all of `polys`, and so may take part in dividing them.
    pub(crate) fn within_reach_of(&self, polys: &[Poly<K>]) -> &[Poly<K>] {
        let leads = polys.iter().filter_map(Poly::leading_monomial);
        let Some(top) = leads.max_by(|a, b| self.ring.compare(a, b)) else { return &[] };
        let is_below =
            |f: &Poly<K>| f.leading_monomial().is_some_and(|m| self.ring.compare(&m, &top).is_le());
        &self.polys[..self.polys.partition_point(is_below)]
    }

    pub(crate) fn cut_at(self, cut: Option<Cut>) -> Self {
        Self { cut, ..self }
    }

    /// Fails if the computation was cut off, so that it does not tell this `fact`.
    pub(crate) fn require_whole(&self, fact: &str) -> Result<()> {
        self.cut.map_or(Ok(()), |cut| Err(cut.does_not_tell(fact)))
    }

    /// Fails unless the `remainder` of `f` is known to be its normal form.
    pub(crate) fn require_normal(&self, f: &Poly<K>, remainder: &Poly<K>) -> Result<()> {
        let Some(cut) = self.cut.filter(|_| !remainder.is_zero()) else { return Ok(()) };
        let degree = grading::top_degree(&grading::weights(&self.ring), f);
        match cut.is_homogeneous {
            true if degree <= cut.degree => Ok(()),
            true => Err(cut.does_not_tell(&format!("normal forms of degree {degree}"))),
            false => Err(cut.does_not_tell("normal forms, unless its generators are homogeneous")),
        }
    }

    /// The same basis in another ring, under a map that keeps it reduced and monic.
    #[doc(hidden)]
    pub fn map<L: Field>(
        &self,
        ring: &PolyRing<L>,
        map: impl FnMut(&Poly<K>) -> Poly<L>,
    ) -> Basis<L> {
        let polys = self.polys.iter().map(map).collect();
        Basis::computed(ring, polys, self.certified).cut_at(self.cut)
    }

    /// The ring, which holds the order.
    pub fn ring(&self) -> &PolyRing<K> {
        &self.ring
    }

    /// The polynomials; none for the zero ideal.
    pub fn polys(&self) -> &[Poly<K>] {
        &self.polys
    }

    /// The polynomials, by value.
    pub fn into_polys(self) -> Vec<Poly<K>> {
        self.polys
    }

    /// Whether the basis is proved. Otherwise it rests on random choices or on the caller's word,
    /// or it is [truncated](Self::is_truncated).
    pub fn is_certified(&self) -> bool {
        self.certified && self.cut.is_none()
    }

    /// Whether [`Options::max_degree`](crate::Options::max_degree) cut the computation short, so
    /// that this may be no basis. It then answers only what it decides: see [`reduce`](Self::reduce).
    pub fn is_truncated(&self) -> bool {
        self.cut.is_some()
    }

    /// The leading monomials.
    pub fn leading_monomials(&self) -> Vec<Monomial> {
        self.polys.iter().filter_map(Poly::leading_monomial).collect()
    }

    /// Whether the ideal is known to be the whole ring.
    pub fn is_unit(&self) -> bool {
        self.polys.first().is_some_and(Poly::is_constant)
    }

    /// Whether there are known to be finitely many solutions, and at least one.
    pub fn is_zero_dimensional(&self) -> bool {
        let is_power = |lead: &&Monomial| lead.support().count() == 1;
        !self.is_unit()
            && !self.is_truncated()
            && self.leading_monomials().iter().filter(is_power).count() == self.ring.nvars()
    }

    /// The dimension of the ideal; `None` for the unit ideal.
    ///
    /// # Panics
    /// Where [`checked_dimension`](Self::checked_dimension) gives an error. Under
    /// [`Control::run`](zariski_traits::Control::run), the run ends with that error instead.
    pub fn dimension(&self) -> Option<usize> {
        self.independent_set().map(|set| set.len())
    }

    /// The [`dimension`](Self::dimension), or an error if the basis is truncated.
    pub fn checked_dimension(&self) -> Result<Option<usize>> {
        control::catch(|| Ok(self.dimension()))
    }

    /// The [`degree`](hilbert::degree) of the leading monomials. It is that of the ideal in
    /// dimension 0, for a homogeneous ideal, and in an order that compares total degrees first.
    ///
    /// # Panics
    /// As [`dimension`](Self::dimension) does.
    pub fn degree(&self) -> Integer {
        self.require_whole("the degree").unwrap_or_else(|error| control::raise(error));
        self.invariants.1.get_or_init(|| hilbert::degree(&self.leading_monomials())).clone()
    }

    /// The [`degree`](Self::degree), or an error if the basis is truncated.
    pub fn checked_degree(&self) -> Result<Integer> {
        control::catch(|| Ok(self.degree()))
    }

    /// As many variables as the dimension, of which no polynomial but 0 lies in the ideal.
    ///
    /// # Panics
    /// As [`dimension`](Self::dimension) does.
    pub fn independent_set(&self) -> Option<Vec<usize>> {
        self.require_whole("the dimension").unwrap_or_else(|error| control::raise(error));
        let find = || hilbert::independent_set(&self.leading_monomials(), self.ring.nvars());
        self.invariants.0.get_or_init(find).clone()
    }
}

impl Cut {
    fn does_not_tell(self, fact: &str) -> Error {
        Error::invalid(format!(
            "a basis that is cut off at degree {} does not tell {fact}",
            self.degree
        ))
    }
}

/// The indices of non-zero polynomials with these monomials, from the least lead up.
fn by_leads(layout: &Layout, polys: &[&Monomials]) -> Vec<usize> {
    let width = polys.iter().map(|monomials| monomials.width).max().unwrap_or_default();
    let lead = |all: &&Monomials| {
        let words = all.words[..layout.packing(all.width).words()].to_vec();
        Monomials { width: all.width, words }.at(layout, width).into_owned().words
    };
    let (leads, packing) = (polys.iter().map(lead).collect::<Vec<_>>(), layout.packing(width));
    let mut sequence: Vec<_> = (0..polys.len()).collect();
    sequence.sort_by(|&a, &b| packing.compare(&leads[a], &leads[b]));
    sequence
}

impl<K: Ring> PartialEq for Basis<K> {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.polys == other.polys
    }
}

impl<K: Ring> Eq for Basis<K> {}

impl<K: Ring> fmt::Debug for Basis<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.polys.fmt(f)
    }
}

/// Fails unless every polynomial lies in `ring`.
pub(crate) fn require_ring<K: Ring>(ring: &PolyRing<K>, polys: &[Poly<K>]) -> Result<()> {
    if polys.iter().all(|f| f.ring() == ring) {
        return Ok(());
    }
    Err(Error::invalid("the polynomials lie in different rings"))
}
