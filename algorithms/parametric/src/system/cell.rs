use zariski_groebner::hilbert;
use zariski_polys::{Monomial, Poly};
use zariski_traits::{Field, Integer, Ring};

use super::region::Region;

/// A set of values of the parameters, not empty over the algebraic closure, with polynomials that
/// specialise to a Gröbner basis at each of them.
///
/// It is where all of [`zero`](Self::zero) vanish, none of [`nonzero`](Self::nonzero) does, and
/// not all of [`not_all_zero`](Self::not_all_zero) do.
#[derive(Clone, Debug)]
pub struct Cell<K: Ring> {
    pub(super) region: Region<K>,
    pub(super) not_all_zero: Vec<Poly<K>>,
    pub(super) dimension: usize,
    pub(super) basis: Vec<Poly<K>>,
    /// The leading monomials of the specialised ideal.
    pub(super) leads: Vec<Monomial>,
    pub(super) unknowns: usize,
}

impl<K: Field> Cell<K> {
    /// The equations: a reduced basis in the ring of the parameters.
    pub fn zero(&self) -> &[Poly<K>] {
        self.region.zero.polys()
    }

    /// Irreducible polynomials, none of which vanishes.
    pub fn nonzero(&self) -> &[Poly<K>] {
        &self.region.nonzero
    }

    /// Polynomials that do not vanish together. Mostly this is just 1, which is no condition.
    pub fn not_all_zero(&self) -> &[Poly<K>] {
        &self.not_all_zero
    }

    /// Both kinds of inequation as one list N, such that the cell is V(zero) ∖ V(N).
    pub fn excluded(&self) -> Vec<Poly<K>> {
        let product = self.nonzero().iter().fold(self.region.zero.ring().one(), |f, p| f * p);
        self.not_all_zero.iter().map(|f| f * &product).collect()
    }

    /// The polynomials that specialise to a basis; none for the zero ideal.
    pub fn basis(&self) -> &[Poly<K>] {
        &self.basis
    }

    /// The dimension of the cell itself.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The dimension of the solutions at each point; `None` if there are none.
    pub fn solution_dimension(&self) -> Option<usize> {
        hilbert::dimension(&self.leads, self.unknowns)
    }

    /// The number of solutions at each point, with multiplicity, if it is finite.
    pub fn solution_count(&self) -> Option<Integer> {
        self.solution_dimension().is_none_or(|d| d == 0).then(|| hilbert::degree(&self.leads))
    }

    pub(super) fn contains(&self, point: &[K::Elem]) -> bool {
        let vanishes = |f: &Poly<K>| f.base().is_zero(&f.evaluate(point));
        self.zero().iter().all(vanishes)
            && !self.nonzero().iter().any(vanishes)
            && !self.not_all_zero.iter().all(vanishes)
    }
}
