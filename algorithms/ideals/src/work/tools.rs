//! Rings, orders and tests that the steps share.

use zariski_groebner::{Basis, Groebner};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Field, Result, Ring, control};

/// Grevlex on each part of the variables in turn.
///
/// Comparing first by `weights` that make an ideal homogeneous leaves its basis as it is, and lets
/// F4 go degree by degree.
pub(crate) fn blocks(nvars: usize, weights: Option<Vec<i64>>, parts: &[&[usize]]) -> Order {
    let row = |variables: &[usize], weight: i64| {
        let mut row = vec![0; nvars];
        variables.iter().for_each(|&var| row[var] = weight);
        row
    };
    let mut rows = Vec::from_iter(weights);
    for part in parts.iter().filter(|part| !part.is_empty()) {
        let degree = row(part, 1);
        if rows.last() != Some(&degree) {
            rows.push(degree);
        }
        rows.extend(part[1..].iter().rev().map(|&var| row(&[var], -1)));
    }
    Order::Matrix(rows)
}

/// The variables that are not among `taken`.
pub(crate) fn others(nvars: usize, taken: &[usize]) -> Vec<usize> {
    (0..nvars).filter(|var| !taken.contains(var)).collect()
}

/// A ring with `count` auxiliary variables after those of `ring`.
pub(crate) fn extended<K: Ring>(
    ring: &PolyRing<K>,
    count: usize,
    order: Order,
) -> Result<PolyRing<K>> {
    let fresh = (0..count).map(|i| ring.fresh_name(&format!("_e{i}")));
    PolyRing::new(ring.base().clone(), ring.names().iter().cloned().chain(fresh), order)
}

/// The same polynomials in another ring, by the names of their variables.
pub(crate) fn moved<K: Ring>(polys: &[Poly<K>], ring: &PolyRing<K>) -> Result<Vec<Poly<K>>> {
    polys.iter().map(|f| f.to_ring(ring)).collect()
}

pub(crate) fn unit<K: Field>(ring: &PolyRing<K>) -> Basis<K> {
    Basis::computed(ring, vec![ring.one()], true)
}

pub(crate) fn is_homogeneous<K: Field>(ideal: &Basis<K>) -> bool {
    ideal.polys().iter().all(Poly::is_homogeneous)
}

/// Whether all of `polys` lie in the ideal.
pub(crate) fn holds<K: Groebner>(ideal: &Basis<K>, polys: &[Poly<K>]) -> Result<bool> {
    // Most failures show in the leading monomials.
    let leads = ideal.leading_monomials();
    let mut own = polys.iter().filter_map(Poly::leading_monomial);
    Ok(own.all(|m| leads.iter().any(|lead| lead.divides(&m)))
        && ideal.reduce_all(polys)?.iter().all(Poly::is_zero))
}

/// Those of `polys` that do not lie in the ideal.
pub(crate) fn outside<K: Groebner>(ideal: &Basis<K>, polys: &[Poly<K>]) -> Result<Vec<Poly<K>>> {
    // The leading monomials mostly tell.
    let leads = ideal.leading_monomials();
    let may_hold = |f: &Poly<K>| {
        f.leading_monomial().is_none_or(|m| leads.iter().any(|lead| lead.divides(&m)))
    };
    let is_doubtful: Vec<_> = polys.iter().map(may_hold).collect();
    let doubtful = polys.iter().zip(&is_doubtful).filter(|each| *each.1).map(|each| each.0.clone());
    let mut remainders = ideal.reduce_all(&doubtful.collect::<Vec<_>>())?.into_iter();
    let mut is_outside =
        |doubtful: bool| !doubtful || remainders.next().is_some_and(|f| !f.is_zero());
    Ok(polys
        .iter()
        .zip(is_doubtful)
        .filter(|each| is_outside(each.1))
        .map(|each| each.0.clone())
        .collect())
}

/// The results of `count` independent tasks, in sequence.
pub(crate) fn in_parallel<K: Field>(
    count: usize,
    task: &(dyn Fn(usize) -> Result<Vec<Basis<K>>> + Sync),
) -> Result<Vec<Basis<K>>> {
    Ok(control::each(count, task)?.into_iter().flatten().collect())
}
