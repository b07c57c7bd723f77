//! Suzuki and Sato's algorithm: a basis specialises where none of its leading coefficients
//! vanishes, and each factor of each of them is a new case.
//!
//! Reference: Nabeshima, *Techniques for parametric Gröbner bases*, 2008, Algorithm 10.

use zariski_factor::Factor;
use zariski_groebner::Groebner;
use zariski_traits::Result;

use super::search::{Branch, Cover, Search, polys};

pub(super) fn step<K: Groebner + Factor>(
    search: &Search<K>,
    branch: &Branch<K>,
    cover: &mut Cover<K>,
) -> Result<()> {
    let solvable = search.solvable_part(&branch.region, search.basis(branch)?, cover)?;
    let Some((region, members)) = solvable else { return Ok(()) };
    search.split(&region, &members.iter().collect::<Vec<_>>(), &polys(&members), false, cover)
}
