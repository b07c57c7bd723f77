//! What a caller knows and allows before a matrix is reduced.

use zariski_traits::Ring;

use super::weights::Weights;

/// How to find the span.
pub(crate) struct Plan<K: Ring> {
    /// Allows random combinations.
    pub(crate) weights: Option<fn(&K) -> Weights<K>>,
    /// A bound on the rank, at which to stop.
    pub(crate) rank: Option<usize>,
    /// A guess at the rank.
    pub(crate) likely: usize,
    /// Whether combinations may only tell the rank, because the useful rows are wanted.
    pub(crate) traced: bool,
    /// Keys the random weights.
    pub(crate) key: u64,
    /// The most effort that the rows may take.
    pub(crate) effort: usize,
}

impl<K: Ring> Plan<K> {
    pub(crate) const EXACT: Self = Self {
        weights: None,
        rank: None,
        likely: usize::MAX,
        traced: false,
        key: 0,
        effort: usize::MAX,
    };
}
