//! How a search for an optimum ends.

use zariski_roots::{RealAlgebraic, RealPoint};

/// The best value of a function on a set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Optimum {
    /// The function takes it.
    Attained {
        /// The best value.
        value: RealAlgebraic,
        /// One of the points with that value.
        point: RealPoint,
    },
    /// The function comes arbitrarily near this bound, and never takes it.
    Approached(RealAlgebraic),
    /// The function has no bound.
    Unbounded,
    /// The function is defined at no point of the set.
    Infeasible,
}
