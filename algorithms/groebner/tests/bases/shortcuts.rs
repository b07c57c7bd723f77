//! The routes that spare work on the way to a basis, against those that spare none.

use std::sync::{Arc, Mutex};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use zariski_finite::Zp;
use zariski_groebner::{Algorithm, Basis, Groebner, Options, groebner_basis};
use zariski_integers::Q;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::Event;
use zariski_traits::{Control, Field, Result, Ring, Rng};

use crate::{basis, quadrics, ring};

fn with_routes<K: Groebner>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
) -> (Basis<K>, Vec<&'static str>) {
    let routes = Arc::new(Mutex::new(Vec::new()));
    let noted = routes.clone();
    let control = Control::new().on_progress(move |event| {
        if let Event::Route(route) = event {
            noted.lock().unwrap().push(*route);
        }
    });
    let found = control.run(|| groebner_basis(ring, generators, &Options::new())).unwrap();
    (found, routes.lock().unwrap().clone())
}

/// So many polynomials of three terms and degree at most 3, with coefficients of so many bits.
fn sparse<K: Field>(ring: &PolyRing<K>, count: usize, bits: usize, rng: &mut Rng) -> Vec<Poly<K>> {
    let mut term = || {
        let start = ring.integer(&(rng.bits(bits) * 2 - 1));
        (0..rng.below(4)).fold(start, |m, _| m * ring.var(rng.below(ring.nvars() as u64) as usize))
    };
    (0..count).map(|_| term() + term() + term()).collect()
}

fn extension_is_the_basis_of_the_sum<K: Groebner>(
    ring: &PolyRing<K>,
    bits: usize,
    seed: u64,
) -> Result<bool> {
    let rng = &mut Rng::new(seed);
    let known = basis(ring, &sparse(ring, 2, bits, rng), Algorithm::Auto).into_polys();
    let all = [known.clone(), sparse(ring, seed as usize % 3, bits, rng)].concat();
    let extended = groebner_basis(ring, &all, &Options::new().extending(known.len()))?;
    Ok(extended == basis(ring, &all, Algorithm::Auto))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_known_basis_is_extended(seed: u64, order in prop::sample::select(vec!["grevlex", "grlex", "lex"])) {
        let field = Zp::new(7)?;
        prop_assert!(extension_is_the_basis_of_the_sum(&ring(field, 3, order), 2, seed)?);
        prop_assert!(extension_is_the_basis_of_the_sum(&ring(field, 12, "grevlex"), 2, seed)?);
        prop_assert!(extension_is_the_basis_of_the_sum(&ring(Q, 3, "grevlex"), 90, seed)?);
    }

    #[test]
    fn words_give_the_basis_or_give_way(seed: u64, bits in 1..40_usize) {
        let ring = ring(Q, 4, "grevlex");
        let generators = sparse(&ring, 3, bits, &mut Rng::new(seed));
        let found = basis(&ring, &generators, Algorithm::Auto);
        prop_assert_eq!(found, basis(&ring, &generators, Algorithm::Modular));
    }
}

#[test]
fn a_large_basis_with_tiny_coefficients_is_proved_without_primes() {
    // The adjacent minors of a matrix with three rows.
    let (ring, columns) = (ring(Q, 24, "grevlex"), 8);
    let x = |row: usize, column: usize| ring.var(row * columns + column);
    let minor = |(i, j)| x(i, j) * x(i + 1, j + 1) - x(i, j + 1) * x(i + 1, j);
    let minors: Vec<_> =
        (0..2).flat_map(|i| (0..columns - 1).map(move |j| (i, j))).map(minor).collect();
    let (found, routes) = with_routes(&ring, &minors);
    assert!(found.is_certified() && routes == ["f4"]);
    assert_eq!(found, basis(&ring, &minors, Algorithm::Modular));
}

#[test]
fn a_basis_with_long_coefficients_takes_primes() {
    let ring = ring(Q, 6, "grevlex");
    assert!(with_routes(&ring, &quadrics(&ring, 0)).1.contains(&"modular"));
}

#[test]
fn a_huge_exponent_is_brought_down_by_squaring() -> Result<()> {
    for order in ["grevlex", "lex"] {
        // x0 is a cube root of 1, and 4000000000 leaves 1 on division by 3.
        let finite = ring(Zp::new(101)?, 2, order);
        let generators = finite.parse_list("x0^2 + x0 + 1, x1^2 - x0, x0^4000000000 - x1^4")?;
        assert!(basis(&finite, &generators, Algorithm::Auto).is_unit());
        let rational = ring(Q, 2, order);
        let generators = rational.parse_list("x0^2 + x0 + 1, x1^2 - x0, x0^10000001 - x1")?;
        let found = basis(&rational, &generators, Algorithm::Auto);
        let wanted = rational.parse_list("x0 + x1 + 1, x1^2 + x1 + 1")?;
        assert_eq!(found, basis(&rational, &wanted, Algorithm::F4));
        assert!(found.is_certified());
    }
    Ok(())
}
