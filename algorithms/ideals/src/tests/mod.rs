mod decomposition;
mod modules;
mod operations;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use zariski_finite::Zp;
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Field, Rng};

use crate::Ideal;

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn ring<K: Field>(field: K, names: &str) -> PolyRing<K> {
    PolyRing::new(field, names.split_whitespace(), Order::Grevlex).unwrap()
}

fn gf(p: u32) -> Zp {
    Zp::new(p).unwrap()
}

fn ideal<K: Field>(ring: &PolyRing<K>, generators: &str) -> Ideal<K> {
    Ideal::new(ring, ring.parse_list(generators).unwrap()).unwrap()
}

/// At most so many terms of at most this degree, in the variables from `first` on.
fn random_poly<K: Field>(
    ring: &PolyRing<K>,
    rng: &mut Rng,
    first: usize,
    terms: usize,
    degree: usize,
) -> Poly<K> {
    let term = |_| {
        let mut exponents = vec![0; ring.nvars() + 1];
        (0..degree).for_each(|_| {
            exponents[first + rng.below((ring.nvars() + 1 - first) as u64) as usize] += 1
        });
        ring.term(&exponents[..ring.nvars()], ring.base().int(rng.below(7) as i64 - 3))
    };
    ring.sum((0..terms).map(term))
}

fn random_ideal<K: Field>(ring: &PolyRing<K>, rng: &mut Rng, count: usize) -> Ideal<K> {
    Ideal::new(
        ring,
        (0..count).map(|_| random_poly(ring, rng, 0, 2, 2) * random_poly(ring, rng, 0, 2, 1)),
    )
    .unwrap()
}
