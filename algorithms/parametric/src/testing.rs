//! Random systems for the tests.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use zariski_finite::Zp;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::Ring;

pub(crate) type Terms = Vec<(Vec<u32>, i64)>;

pub(crate) fn config(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Up to `most` terms of low degree.
pub(crate) fn terms(nvars: usize, most: usize) -> impl Strategy<Value = Terms> {
    let exponent = prop::sample::select(vec![0, 0, 0, 0, 1, 1, 2]);
    prop::collection::vec((prop::collection::vec(exponent, nvars), 1..5i64), 1..=most)
}

pub(crate) fn polynomials(ring: &PolyRing<Zp>, system: &[Terms]) -> Vec<Poly<Zp>> {
    let sum = |terms: &Terms| ring.polynomial(terms.iter().map(|(m, c)| (m, ring.base().int(*c))));
    system.iter().map(sum).collect()
}
