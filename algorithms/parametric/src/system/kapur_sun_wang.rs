//! Kapur, Sun and Wang's algorithm: only one polynomial for each minimal leading monomial has to
//! keep its leading coefficient. Each new case excludes the earlier ones, so the cells are disjoint.
//!
//! Reference: Kapur, Sun and Wang, *A new algorithm for computing comprehensive Gröbner
//! systems*, 2010.

use zariski_factor::Factor;
use zariski_groebner::Groebner;
use zariski_traits::Result;

use super::region::Region;
use super::rings::Member;
use super::search::{Branch, Cover, Search, polys};
use crate::divisors::size;

pub(super) fn step<K: Groebner + Factor>(
    search: &Search<K>,
    branch: &Branch<K>,
    cover: &mut Cover<K>,
) -> Result<()> {
    let solvable = search.solvable_part(&branch.region, search.basis(branch)?, cover)?;
    let Some((region, members)) = solvable else { return Ok(()) };
    search.split(&region, &minimal(&region, &members)?, &polys(&members), true, cover)
}

/// For each minimal leading monomial, the member whose coefficient asks for the least.
fn minimal<'a, K: Groebner + Factor>(
    region: &Region<K>,
    members: &'a [Member<K>],
) -> Result<Vec<&'a Member<K>>> {
    let mut minimal: Vec<&Member<K>> = Vec::new();
    for alike in members.chunk_by(|a, b| a.lead == b.lead) {
        if minimal.iter().any(|less| less.lead.divides(&alike[0].lead)) {
            continue;
        }
        let cost = |m: &'a Member<K>| Ok((size(&region.cancel(m.coefficient.clone())?), m));
        let costs: Vec<_> = alike.iter().map(cost).collect::<Result<_>>()?;
        minimal.extend(costs.iter().min_by_key(|(cost, _)| cost).map(|(_, m)| *m));
    }
    Ok(minimal)
}
