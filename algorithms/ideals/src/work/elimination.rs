//! Elimination: the part of a basis in a block order that is free of the greater block.

use zariski_groebner::{Basis, Groebner, groebner_basis};
use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Result, Ring};

use super::state::Work;
use super::tools::{blocks, extended, moved, others};
use super::toric::monomial_map;
use crate::hypersurface;

impl Work {
    /// The members of the ideal in which no `dropped` variable occurs, in the grevlex ring `target`.
    /// That has the other variables of `ring`, in the same sequence.
    pub(crate) fn eliminate<K: Groebner>(
        &self,
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
        dropped: &[usize],
        target: &PolyRing<K>,
    ) -> Result<Basis<K>> {
        let kept = others(ring.nvars(), dropped);
        let members = self.members(ring, generators, &others(ring.nvars(), &kept), &kept)?;
        Ok(Basis::computed(target, moved(&members, target)?, true))
    }

    /// The reduced grevlex basis of the members in the `kept` variables, in no particular ring.
    #[inline(never)]
    fn members<K: Groebner>(
        &self,
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
        dropped: &[usize],
        kept: &[usize],
    ) -> Result<Vec<Poly<K>>> {
        if let Some(rows) = monomial_map(generators, dropped) {
            return Ok(self.toric(ring, &rows)?.into_polys());
        }
        match hypersurface::equation(generators, dropped, self.options().certifies())? {
            Some(equation) => {
                self.rely(equation.is_proved);
                Ok(Vec::from_iter(Some(equation.poly).filter(|f| !f.is_zero())))
            }
            None => self.members_in(ring, generators, &[dropped, kept]),
        }
    }

    /// The elements that lack the first part of the variables, in the basis for these [`blocks`].
    pub(crate) fn members_in<K: Groebner>(
        &self,
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
        parts: &[&[usize]],
    ) -> Result<Vec<Poly<K>>> {
        let order = blocks(ring.nvars(), homogenizing_weights(ring.nvars(), generators), parts);
        let (ring, options) =
            (ring.with_order(order)?, self.passing_options().eliminating(parts[0]));
        let mut members =
            self.noted(groebner_basis(&ring, &moved(generators, &ring)?, &options)?).into_polys();
        members.retain(|f| {
            f.leading_monomial().is_some_and(|m| parts[0].iter().all(|&var| m[var] == 0))
        });
        Ok(members)
    }

    /// The polynomials of the grevlex ring `source` that the `images` of its variables take into
    /// the ideal of `generators`.
    pub(crate) fn preimage<K: Groebner>(
        &self,
        ring: &PolyRing<K>,
        generators: &[Poly<K>],
        source: &PolyRing<K>,
        images: &[Poly<K>],
    ) -> Result<Basis<K>> {
        let (n, both) = (ring.nvars(), extended(ring, images.len(), Order::Grevlex)?);
        let mut graph = moved(generators, &both)?;
        graph.extend((n..).zip(moved(images, &both)?).map(|(var, f)| both.var(var) - f));
        let variables: Vec<_> = (0..both.nvars()).collect();
        let members = self.members(&both, &graph, &variables[..n], &variables[n..])?;
        let rename =
            |f: &Poly<K>| f.map_monomials(source, |from, to| to.copy_from_slice(&from[n..]));
        Ok(Basis::computed(source, members.iter().map(rename).collect(), true))
    }
}

/// Weights that make all the generators homogeneous, if these do: 1, but for a variable that is a
/// whole term of a generator, which weighs as much as the other terms.
fn homogenizing_weights<K: Ring>(nvars: usize, generators: &[Poly<K>]) -> Option<Vec<i64>> {
    let mut weights = vec![1; nvars];
    let degree = |weights: &[i64], m: &Monomial| {
        m.support()
            .try_fold(0_i64, |sum, var| sum.checked_add(weights[var].checked_mul(m[var].into())?))
    };
    for f in generators {
        let top = f.monomials().filter_map(|m| degree(&weights, &m)).max().unwrap_or(1);
        let variables =
            f.monomials().filter(|m| m.degree() == 1).filter_map(|m| m.support().next());
        variables.for_each(|var| weights[var] = top);
    }
    let is_homogeneous = |f: &Poly<K>| {
        let top = f.leading_monomial().and_then(|m| degree(&weights, &m));
        f.monomials().all(|m| top.is_some() && degree(&weights, &m) == top)
    };
    let fit =
        weights.iter().all(|&weight| weight < 1 << 24) && generators.iter().all(is_homogeneous);
    fit.then_some(weights)
}
