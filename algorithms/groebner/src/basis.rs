use std::fmt;

use zariski_polys::{Monomial, Poly, PolyRing};
use zariski_traits::{Error, Field, Result, Ring, TermOrder, control};

use crate::{Groebner, GroebnerStrategy, Options};

/// A reduced Gröbner basis: monic, and sorted from the least leading monomial up.
///
/// Two bases are equal when their ideals and rings are.
#[derive(Clone)]
pub struct Basis<K: Ring> {
    ring: PolyRing<K>,
    polys: Vec<Poly<K>>,
    pub(crate) certified: bool,
    pub(crate) truncated: bool,
}

impl<K: Field> Basis<K> {
    /// Takes the caller's word that `polys`, in any sequence, are a reduced basis in `ring`.
    pub fn from_reduced(ring: &PolyRing<K>, mut polys: Vec<Poly<K>>, certified: bool) -> Self {
        polys.retain(|f| !f.is_zero());
        let lead = |f: &Poly<K>| f.leading_monomial().expect("zeros are gone");
        polys.sort_by(|f, g| ring.compare(&lead(f), &lead(g)));
        Self { ring: ring.clone(), polys, certified, truncated: false }
    }

    /// The same basis in another ring, under a map that keeps it reduced and monic.
    #[doc(hidden)]
    pub fn map<L: Field>(
        &self,
        ring: &PolyRing<L>,
        map: impl FnMut(&Poly<K>) -> Poly<L>,
    ) -> Basis<L> {
        let polys = self.polys.iter().map(map).collect();
        Basis { truncated: self.truncated, ..Basis::from_reduced(ring, polys, self.certified) }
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

    /// Whether the basis is proved. Otherwise it rests on random choices.
    pub fn is_certified(&self) -> bool {
        self.certified
    }

    /// Whether [`Options::max_degree`] cut the computation short, so that this may be no basis.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }

    /// The leading monomials.
    pub fn leading_monomials(&self) -> Vec<Monomial> {
        self.polys.iter().filter_map(Poly::leading_monomial).collect()
    }

    /// Whether the ideal is the whole ring.
    pub fn is_unit(&self) -> bool {
        self.polys.first().is_some_and(Poly::is_constant)
    }

    /// Whether there are finitely many solutions, and at least one.
    pub fn is_zero_dimensional(&self) -> bool {
        let is_power = |lead: &&Monomial| lead.support().count() == 1;
        !self.is_unit()
            && self.leading_monomials().iter().filter(is_power).count() == self.ring.nvars()
    }
}

impl<K: Groebner> Basis<K> {
    /// The normal form of `f`.
    pub fn reduce(&self, f: &Poly<K>) -> Result<Poly<K>> {
        Ok(self.reduce_all(std::slice::from_ref(f))?.swap_remove(0))
    }

    /// The normal forms of many polynomials, which share one matrix.
    pub fn reduce_all(&self, polys: &[Poly<K>]) -> Result<Vec<Poly<K>>> {
        require_ring(&self.ring, polys)?;
        control::catch(|| K::Kind::normal_forms(&self.polys, polys))
    }

    /// Whether `f` lies in the ideal.
    pub fn contains(&self, f: &Poly<K>) -> Result<bool> {
        Ok(self.reduce(f)?.is_zero())
    }

    /// The basis of the same ideal in another order.
    pub fn change_order(&self, order: impl TermOrder, options: &Options) -> Result<Self> {
        if self.truncated {
            return Err(Error::invalid("a truncated basis cannot change its order"));
        }
        let ring = self.ring.with_order(order)?;
        control::catch(|| K::Kind::change_order(self, &ring, options))
    }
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
