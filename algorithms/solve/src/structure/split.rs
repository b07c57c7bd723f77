//! The choice of an equation whose factors split a system.
//!
//! An equation in one variable comes first, since its branches share no solution: among those, the
//! one whose variable occurs in the most short equations, as Jeroslow and Wang choose in
//! satisfiability. Otherwise it is the equation whose greatest factor has the least degree.

use rustc_hash::{FxHashMap, FxHashSet};
use zariski_gcd::Gcd;
use zariski_groebner::Groebner;
use zariski_polys::{Monomial, Poly};
use zariski_traits::{Field, Result, control};

use super::node::{Member, Node, subring};
use crate::backend::{Backend, Factors};

/// An equation of a higher degree, or with more terms, loses only its monomial factor.
const MOST_DEGREE: u64 = 64;
const MOST_TERMS: usize = 1000;
/// The most equations that are row-reduced.
const MOST_ROWS: usize = 16;

/// The index of the equation to split by, and its factors.
pub(super) fn choose<K: Groebner + Gcd>(
    backend: &dyn Backend<K>,
    node: &Node<K>,
) -> Result<Option<(usize, Factors<K>)>> {
    // With as many equations as unknowns, a power is its base with a weight.
    let is_square = node.equations.len() == node.unknowns.len();
    let mut weights: FxHashMap<usize, f64> = FxHashMap::default();
    for f in &node.equations {
        let share = 0.25_f64.powi(f.vars.len().min(64) as i32);
        f.vars.iter().for_each(|&var| *weights.entry(var).or_default() += share);
    }
    for is_univariate in [true, false] {
        let mut best: Option<(f64, usize, &Factors<K>)> = None;
        for (at, f) in node.equations.iter().enumerate() {
            if f.degree == 1 || (f.vars.len() == 1) != is_univariate {
                continue;
            }
            let factors = factors(backend, f)?;
            let greatest = factors.iter().map(|(g, _)| g.total_degree()).max().unwrap_or(0);
            let cost = greatest as f64
                - if is_univariate { weights[&f.vars[0]] } else { 1.0 / factors.len() as f64 };
            let splits = factors.len() > 1 || is_square && greatest < f.degree;
            if splits && best.is_none_or(|best| cost < best.0) {
                best = Some((cost, at, factors));
            }
        }
        if let Some((_, at, factors)) = best {
            return Ok(Some((at, factors.clone())));
        }
    }
    Ok(None)
}

/// The equations in reduced echelon form, as vectors of coefficients; `None` unless they are few and
/// two lead with one monomial. This shows the factors of equations that have been added up.
pub(super) fn row_reduced<K: Field>(node: &Node<K>) -> Result<Option<Vec<Poly<K>>>> {
    let leads: FxHashSet<_> = node.equations.iter().map(|f| f.poly.leading_monomial()).collect();
    if leads.len() == node.equations.len() || node.equations.len() > MOST_ROWS {
        return Ok(None);
    }
    let mut rows: Vec<(Monomial, Poly<K>)> = Vec::new();
    for f in &node.equations {
        control::checkpoint();
        let clear =
            |f: Poly<K>, (lead, g): &(Monomial, Poly<K>)| &f - g.scale(&f.coefficient(lead));
        let f = rows.iter().fold(f.poly.clone(), clear).monic()?;
        let Some(row) = f.leading_monomial().map(|lead| (lead, f)) else { continue };
        rows.iter_mut().for_each(|(_, g)| *g = clear(g.clone(), &row));
        rows.push(row);
    }
    Ok(Some(rows.into_iter().map(|(_, f)| f).collect()))
}

/// Coprime factors of an equation, which need not be irreducible.
pub(super) fn factors<'a, K: Groebner + Gcd>(
    backend: &dyn Backend<K>,
    f: &'a Member<K>,
) -> Result<&'a Factors<K>> {
    if let Some(factors) = f.factors.get() {
        return Ok(factors);
    }
    let (ring, content) = (f.poly.ring(), f.poly.monomial_content());
    let mut factors: Factors<K> =
        content.support().map(|var| (ring.var(var), content[var])).collect();
    let rest = f.poly.map_monomials(ring, |from, to| {
        to.iter_mut().zip(from.iter().zip(&*content)).for_each(|(to, (a, b))| *to = a - b);
    });
    let degree = f.degree - content.degree();
    let is_worth = (2..=MOST_DEGREE).contains(&degree) && rest.nterms() <= MOST_TERMS;
    let found = is_worth.then(|| backend.factor(&rest.to_ring(&subring(ring, &f.vars)?)?));
    match found.transpose()?.flatten() {
        Some(found) => {
            for (g, exponent) in found {
                factors.push((g.to_ring(ring)?, exponent));
            }
        }
        None => factors.extend((degree > 0).then_some((rest, 1))),
    }
    Ok(f.factors.get_or_init(|| factors))
}
