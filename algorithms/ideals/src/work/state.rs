//! An operation under way, and the bases that it computes.

use zariski_groebner::{Basis, Certainty, Groebner, Options, groebner_basis};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Field, Result};

use super::steps::Steps;
use super::tools::{blocks, is_homogeneous, moved};

/// One operation under way, which notes whether every basis that it has used is proved.
pub(crate) struct Work {
    certify: bool,
    certified: Certainty,
}

impl Work {
    pub(crate) fn new(options: &Options) -> Self {
        Self { certify: options.certifies(), certified: Certainty::new(true) }
    }

    pub(crate) fn options(&self) -> Options {
        Options::new().certify(self.certify)
    }

    /// Notes a fact that the result rests on.
    pub(crate) fn rely(&self, certified: bool) {
        self.certified.rely(certified);
    }

    pub(crate) fn is_certified(&self) -> bool {
        self.certified.holds()
    }

    pub(crate) fn noted<K: Field>(&self, basis: Basis<K>) -> Basis<K> {
        self.rely(basis.is_certified());
        basis
    }

    /// The options for a basis on the way. Once one is not proved, the proofs of others are of no use.
    pub(super) fn passing_options(&self) -> Options {
        self.options().sparing_proofs(!self.is_certified())
    }

    /// Runs a job whose bases are each found by the field's best route.
    pub(super) fn in_steps<K: Groebner>(
        &self,
        job: &dyn Fn(&Steps<K>) -> Result<Basis<K>>,
    ) -> Result<Basis<K>> {
        let source = |ring: &_, generators: &_, options: &Options| {
            let options = options.clone().sparing_proofs(!self.is_certified());
            Ok(self.noted(groebner_basis(ring, generators, &options)?))
        };
        job(&Steps { source: &source, options: self.options() })
    }

    /// The basis in `ring` of polynomials from any ring whose names it has.
    pub(crate) fn basis<K: Groebner>(
        &self,
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
    ) -> Result<Basis<K>> {
        self.in_steps(&|steps| steps.basis(ring, generators, 0))
    }

    pub(crate) fn sum<K: Groebner>(&self, ideal: &Basis<K>, more: &[Poly<K>]) -> Result<Basis<K>> {
        self.in_steps(&|steps| steps.sum(ideal, more))
    }

    pub(crate) fn intersection<K: Groebner>(&self, a: &Basis<K>, b: &Basis<K>) -> Result<Basis<K>> {
        self.in_steps(&|steps| steps.intersection(a, b))
    }

    /// The intersection of one or more ideals.
    pub(crate) fn intersection_of<K: Groebner>(&self, ideals: &[&Basis<K>]) -> Result<Basis<K>> {
        self.in_steps(&|steps| steps.intersection_of(ideals))
    }

    /// Whether a power of `f` lies in the ideal.
    pub(crate) fn is_nilpotent<K: Groebner>(&self, ideal: &Basis<K>, f: &Poly<K>) -> Result<bool> {
        Ok(self.in_steps(&|steps| steps.with_inverse(ideal, f))?.is_unit())
    }

    /// The basis in the order that [`blocks`] gives.
    pub(crate) fn reorder<K: Groebner>(
        &self,
        ideal: &Basis<K>,
        parts: &[&[usize]],
    ) -> Result<Basis<K>> {
        let nvars = ideal.ring().nvars();
        if is_homogeneous(ideal) {
            let order = blocks(nvars, Some(vec![1; nvars]), parts);
            let ring = ideal.ring().with_order(order)?;
            let polys = moved(ideal.polys(), &ring)?;
            if polys.iter().filter_map(Poly::leading_monomial).eq(ideal.leading_monomials()) {
                return Ok(Basis::computed(&ring, polys, true));
            }
            return self.basis(&ring, &polys);
        }
        Ok(self.noted(ideal.change_order(blocks(nvars, None, parts), &self.passing_options())?))
    }
}
