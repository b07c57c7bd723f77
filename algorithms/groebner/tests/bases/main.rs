//! Gröbner bases: one algorithm against another, and known values.

mod agreement;
mod known;
mod proofs;
mod shortcuts;
mod sparse;
mod threads;
mod traces;

use zariski_groebner::{Algorithm, Basis, Groebner, Options, groebner_basis};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Field, Ring, Rng};

fn ring<K: Ring>(field: K, nvars: usize, order: &str) -> PolyRing<K> {
    PolyRing::new(field, (0..nvars).map(|var| format!("x{var}")), order.parse::<Order>().unwrap())
        .unwrap()
}

fn basis<K: Groebner>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
    algorithm: Algorithm,
) -> Basis<K> {
    groebner_basis(ring, generators, &Options::new().algorithm(algorithm)).unwrap()
}

/// As many dense quadrics as variables, with small random coefficients.
fn quadrics<K: Field>(ring: &PolyRing<K>, key: u64) -> Vec<Poly<K>> {
    let (mut rng, mut factors) = (Rng::new(key), ring.vars());
    factors.push(ring.one());
    let pairs =
        || factors.iter().enumerate().flat_map(|(at, a)| factors[at..].iter().map(move |b| a * b));
    (0..ring.nvars()).map(|_| ring.sum(pairs().map(|m| m * (1 + rng.below(999) as i64)))).collect()
}

fn cyclic<K: Field>(ring: &PolyRing<K>) -> Vec<Poly<K>> {
    let n = ring.nvars();
    let run = |start: usize, length: usize| {
        (0..length).fold(ring.one(), |m, at| m * ring.var((start + at) % n))
    };
    (1..n)
        .map(|length| ring.sum((0..n).map(|start| run(start, length))))
        .chain([run(0, n) - 1])
        .collect()
}

/// Noonburg's neural network: sparse, and with solutions at infinity.
fn noon<K: Field>(ring: &PolyRing<K>) -> Vec<Poly<K>> {
    let squares = ring.sum(ring.vars().iter().map(|x| x * x));
    ring.vars().iter().map(|x| x * ((&squares - x * x) * 10 - 11) + 10).collect()
}
