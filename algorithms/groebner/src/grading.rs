//! Weighted degrees, and homogenisation.

use zariski_polys::packed::{Layout, Monomials};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Error, Result, Ring, TermOrder, control};

/// With more terms, it pays to ask whether the order has sorted them by degree.
const FEW_TERMS: usize = 8;

/// The weights by which pairs are selected: the order's own if it is graded, else all 1.
pub(crate) fn weights<R: Ring>(ring: &PolyRing<R>) -> Vec<u64> {
    ring.grading().unwrap_or_else(|| vec![1; ring.nvars()])
}

/// The weighted degree of a monomial. It only steers selection, so it saturates.
#[inline]
pub(crate) fn degree(weights: &[u64], exponents: impl IntoIterator<Item = u32>) -> u64 {
    let terms = weights.iter().zip(exponents).map(|(w, e)| w.saturating_mul(e.into()));
    terms.fold(0, u64::saturating_add)
}

/// The least and the greatest weighted degree of a term; 0 for the zero polynomial.
pub(crate) fn degree_range<R: Ring>(weights: &[u64], f: &Poly<R>) -> (u64, u64) {
    let mut degrees = f.monomials().map(|m| degree(weights, m.iter().copied()));
    if f.nterms() > FEW_TERMS
        && f.ring().grading().is_some_and(|own| own == weights)
        && let (Some(top), Some(least)) = (degrees.next(), degrees.next_back())
    {
        return (least, top);
    }
    range_of(weights, f.ring().layout(), f.packed())
}

fn range_of(weights: &[u64], layout: &Layout, monomials: &Monomials) -> (u64, u64) {
    let (mut least, mut top) = (u64::MAX, 0);
    monomials.for_each(layout, &mut |exponents| {
        let degree = degree(weights, exponents.iter().copied());
        (least, top) = (least.min(degree), top.max(degree));
    });
    (least.min(top), top)
}

/// The greatest weighted degree of a term.
pub(crate) fn top_degree<R: Ring>(weights: &[u64], f: &Poly<R>) -> u64 {
    degree_range(weights, f).1
}

pub(crate) fn is_homogeneous<R: Ring>(weights: &[u64], f: &Poly<R>) -> bool {
    let (least, top) = degree_range(weights, f);
    least == top
}

/// A ring with one more variable, ordered by degree and then as the affine ring is. A basis of
/// homogenised generators there becomes, when that variable is 1, a basis of the affine ideal.
pub(crate) struct Homogenization<R> {
    affine: PolyRing<R>,
    pub(crate) ring: PolyRing<R>,
    /// The weights of all the variables of `ring`.
    pub(crate) weights: Vec<u64>,
}

impl<R: Ring> Homogenization<R> {
    pub(crate) fn new(affine: &PolyRing<R>, mut weights: Vec<u64>) -> Result<Self> {
        weights.push(1);
        let mut rows = affine.order().weights(affine.nvars())?;
        rows.iter_mut().for_each(|row| row.push(0));
        rows.insert(0, weights.iter().map(|&w| w as i64).collect());
        let names = affine.names().iter().cloned().chain([affine.fresh_name("_h")]);
        let ring = PolyRing::new(affine.base().clone(), names, Order::Matrix(rows))?;
        Ok(Self { affine: affine.clone(), ring, weights })
    }

    /// The homogenisation of a polynomial in the affine variables, under any order.
    pub(crate) fn up(&self, f: &Poly<R>) -> Poly<R> {
        let top = top_degree(&self.weights, f);
        f.map_monomials(&self.ring, |from, to| {
            let lack = u32::try_from(top - degree(&self.weights, from.iter().copied()));
            let too_large = |_| control::raise(Error::limit("a degree exceeds 2^32 - 1"));
            to[..from.len()].copy_from_slice(from);
            to[from.len()] = lack.unwrap_or_else(too_large);
        })
    }

    pub(crate) fn down(&self, f: &Poly<R>) -> Poly<R> {
        f.map_monomials(&self.affine, |from, to| to.copy_from_slice(&from[..to.len()]))
    }
}
