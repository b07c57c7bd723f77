//! The problems that F4 on fractions keeps.

use zariski_traits::control::{self, Event};
use zariski_traits::{Field, Result};

use crate::basis::Basis;
use crate::f4::{contest, has_coprime_leads};
use crate::options::Algorithm;
use crate::problem::Problem;
use crate::route::{Backend, Plain};

/// The work granted to F4 on fractions, while they cannot swell much.
pub(super) const DIRECT_WORK: u64 = 1024;

/// Whether the route is free, and the generators are no basis at sight.
pub(super) fn needs_a_route<K: Field>(Problem { ring, generators, options }: &Problem<K>) -> bool {
    options.algorithm == Algorithm::Auto
        && options.is_plain()
        && !has_coprime_leads(ring, generators)
}

/// The proved basis by F4 on fractions, if that takes at most so much `work`.
pub(super) fn directly<K: Field>(problem: &Problem<K>, work: u64) -> Result<Option<Basis<K>>> {
    let found = contest(std::slice::from_ref(problem), work, None)?;
    Ok(found.map(|(_, engine)| {
        control::report(Event::Route("f4"));
        engine.basis(Plain::remainders)
    }))
}
