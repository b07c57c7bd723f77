//! The many Gröbner bases behind one result.

use zariski_groebner::{Basis, Certainty, Groebner, Options, groebner_basis};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Error, Result, Ring};

/// Computes bases, and remembers whether all of them were proved.
pub(crate) struct Bases {
    options: Options,
    certified: Certainty,
}

impl Bases {
    pub(crate) fn new(certify: bool) -> Self {
        Self { options: Options::new().certify(certify), certified: Certainty::new(true) }
    }

    pub(crate) fn of<K: Groebner>(
        &self,
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
    ) -> Result<Basis<K>> {
        let options = self.options.clone().sparing_proofs(!self.are_certified());
        let basis = groebner_basis(ring, generators, &options)?;
        self.certified.rely(basis.is_certified());
        Ok(basis)
    }

    pub(crate) fn are_certified(&self) -> bool {
        self.certified.holds()
    }
}

/// The ring in the variables `upper` and then `lower`, each block under grevlex.
pub(crate) fn elimination_ring<K: Ring>(
    base: &K,
    upper: &[String],
    lower: &[String],
) -> Result<PolyRing<K>> {
    let blocks = [upper, lower].into_iter().filter(|names| !names.is_empty());
    let order = Order::Block(blocks.map(|names| (Order::Grevlex, names.len())).collect());
    PolyRing::new(base.clone(), upper.iter().chain(lower), order)
}

/// The members of `polys` moved to `ring`, by the names of the variables.
pub(crate) fn moved<K: Ring>(polys: &[Poly<K>], ring: &PolyRing<K>) -> Result<Vec<Poly<K>>> {
    polys.iter().map(|f| f.to_ring(ring)).collect()
}

/// The members of a basis in an elimination order that lack its first `upper` variables.
pub(crate) fn lower_part<K: Groebner>(basis: &Basis<K>, upper: usize) -> &[Poly<K>] {
    let is_lower =
        |f: &Poly<K>| f.leading_monomial().is_some_and(|m| m.support().all(|v| v >= upper));
    &basis.polys()[..basis.polys().partition_point(is_lower)]
}

/// The names of these variables.
pub(crate) fn names<K: Ring>(ring: &PolyRing<K>, variables: &[usize]) -> Vec<String> {
    variables.iter().map(|&var| ring.names()[var].clone()).collect()
}

/// Fails unless `polys` lie in `ring`, and `variables` are its own.
pub(crate) fn require_input<K: Ring>(
    ring: &PolyRing<K>,
    polys: &[Poly<K>],
    variables: &[usize],
) -> Result<()> {
    if polys.iter().any(|f| f.ring() != ring) {
        return Err(Error::invalid("the polynomials lie in different rings"));
    }
    match variables.iter().find(|&&var| var >= ring.nvars()) {
        Some(var) => Err(Error::invalid(format!("the ring has no variable with index {var}"))),
        None => Ok(()),
    }
}
