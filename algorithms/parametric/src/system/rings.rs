//! K[A][X], as the flat ring K[X, A] in a block order.

use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Result, Ring, TermOrder};

use crate::bases::names;

#[derive(Clone, Debug)]
pub(super) struct Rings<K: Ring> {
    /// K[X], in the order asked for.
    pub(super) unknowns: PolyRing<K>,
    /// K[A], in grevlex.
    pub(super) parameters: PolyRing<K>,
    /// K[X, A], with X ≫ A.
    pub(super) whole: PolyRing<K>,
}

/// A non-zero polynomial in the unknowns, with its leading term in them.
#[derive(Clone)]
pub(super) struct Member<K: Ring> {
    pub(super) poly: Poly<K>,
    pub(super) lead: Monomial,
    /// In the ring of the parameters.
    pub(super) coefficient: Poly<K>,
}

impl<K: Ring> Rings<K> {
    /// The other variables of `ring` are the unknowns, in the order that they have there.
    pub(super) fn split(ring: &PolyRing<K>, parameters: &[usize]) -> Result<Self> {
        let others: Vec<_> = (0..ring.nvars()).filter(|var| !parameters.contains(var)).collect();
        let mut rows = ring.order().weights(ring.nvars())?;
        rows.iter_mut().for_each(|row| *row = others.iter().map(|&var| row[var]).collect());
        rows.retain(|row| row.iter().any(|&weight| weight != 0));
        let unknowns =
            PolyRing::new(ring.base().clone(), names(ring, &others), Order::Matrix(rows))?;
        Self::new(unknowns, &names(ring, parameters))
    }

    pub(super) fn new(unknowns: PolyRing<K>, parameters: &[String]) -> Result<Self> {
        let base = unknowns.base().clone();
        let mut blocks =
            vec![(unknowns.order(), unknowns.nvars()), (Order::Grevlex, parameters.len())];
        blocks.retain(|&(_, size)| size > 0);
        let all = unknowns.names().iter().chain(parameters);
        let whole = PolyRing::new(base.clone(), all, Order::Block(blocks))?;
        Ok(Self { unknowns, parameters: PolyRing::new(base, parameters, Order::Grevlex)?, whole })
    }

    /// A polynomial in the parameters, in the whole ring.
    pub(super) fn lift(&self, c: &Poly<K>) -> Poly<K> {
        c.map_monomials(&self.whole, |from, to| to[self.unknowns.nvars()..].copy_from_slice(from))
    }

    /// c times a monomial in the unknowns.
    pub(super) fn term(&self, monomial: &[u32], c: &Poly<K>) -> Poly<K> {
        c.map_monomials(&self.whole, |from, to| {
            let (unknowns, parameters) = to.split_at_mut(monomial.len());
            unknowns.copy_from_slice(monomial);
            parameters.copy_from_slice(from);
        })
    }

    /// `f` with its leading term, unless it is zero.
    pub(super) fn member(&self, poly: Poly<K>) -> Option<Member<K>> {
        let n = self.unknowns.nvars();
        let mut lead = Monomial::one(n);
        lead.copy_from_slice(&poly.leading_monomial()?[..n]);
        let terms: Vec<_> = poly.terms().take_while(|(m, _)| m[..n] == lead[..]).collect();
        let coefficient =
            self.parameters.polynomial(terms.iter().map(|(m, c)| (&m[n..], (*c).clone())));
        Some(Member { poly, lead, coefficient })
    }

    /// The number of monomials in the unknowns.
    pub(super) fn length(&self, f: &Poly<K>) -> usize {
        let n = self.unknowns.nvars();
        f.monomials().collect::<Vec<_>>().chunk_by(|a, b| a[..n] == b[..n]).count()
    }

    /// `f` at a value of each parameter.
    pub(super) fn specialize(&self, f: &Poly<K>, point: &[K::Elem]) -> Poly<K> {
        let n = self.unknowns.nvars();
        let values: Vec<_> = (n..).zip(point.iter().cloned()).collect();
        f.specialize(&values)
            .map_monomials(&self.unknowns, |from, to| to.copy_from_slice(&from[..n]))
    }
}
