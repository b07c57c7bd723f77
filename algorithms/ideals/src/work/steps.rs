//! Where the steps of an operation get their bases.

use zariski_groebner::modular::Source;
use zariski_groebner::{Basis, Groebner, Options};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::Result;

use super::tools::moved;

pub(super) struct Steps<'a, K: Groebner> {
    pub(super) source: &'a Source<'a, K>,
    pub(super) options: Options,
}

impl<K: Groebner> Steps<'_, K> {
    /// The basis in `ring` of polynomials from any ring whose names it has. So many of the first
    /// are `known` to be a reduced basis there.
    pub(super) fn basis(
        &self,
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
        known: usize,
    ) -> Result<Basis<K>> {
        (self.source)(ring, &moved(generators, ring)?, &self.options.clone().extending(known))
    }

    pub(super) fn sum(&self, ideal: &Basis<K>, more: &[Poly<K>]) -> Result<Basis<K>> {
        self.basis(ideal.ring(), &[ideal.polys(), more].concat(), ideal.polys().len())
    }
}
