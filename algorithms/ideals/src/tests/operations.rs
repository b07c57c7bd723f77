use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use proptest::prelude::*;
use zariski_groebner::Options;
use zariski_integers::{Q, Rational};
use zariski_polys::Order;
use zariski_traits::control::Event;
use zariski_traits::{Control, Integer, Result, Ring, Rng};

use super::{config, gf, ideal, random_ideal, ring};
use crate::Ideal;

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn an_intersection_is_an_elimination(seed: u64) {
        let (small, large, rng) = (ring(gf(7), "x y z"), ring(gf(7), "x y z t"), &mut Rng::new(seed));
        let (a, b, t) = (random_ideal(&small, rng, 2), random_ideal(&small, rng, 2), large.var(3));
        let lifted = |ideal: &Ideal<_>, c| ideal.generators().iter().map(|f| f.to_ring(&large).unwrap() * &c).collect::<Vec<_>>();
        let expected = Ideal::new(&large, [lifted(&a, &t - 1), lifted(&b, t)].concat())?.eliminate(&[3])?;
        prop_assert_eq!(a.intersection(&b)?.to_string(), expected.to_string());
    }

    #[test]
    fn a_saturation_is_the_limit_of_quotients(seed: u64, homogeneous: bool) {
        let (ring, rng) = (ring(gf(101), "x y z"), &mut Rng::new(seed));
        let (mut a, mut b) = (random_ideal(&ring, rng, 3), random_ideal(&ring, rng, 2));
        if homogeneous {
            (a, b) = (Ideal::new(&ring, a.generators().iter().map(|f| f.homogenize(2)))?, ideal(&ring, "x*z, y"));
        }
        let (mut limit, mut next) = (a.clone(), a.quotient(&b)?);
        while !limit.equals(&next)? {
            prop_assert!(limit.includes(&next.product(&b)?)?);
            (limit, next) = (next.clone(), next.quotient(&b)?);
        }
        let saturation = a.saturation(&b)?;
        prop_assert_eq!(saturation.generators(), next.generators());
    }
}

#[test]
fn zero_and_one_are_ordinary_ideals() {
    let ring = ring(Q, "x y unused");
    let [zero, one, some] = ["0", "3", "x*y, x*y, x^2"].map(|text| ideal(&ring, text));
    assert!(some.quotient(&zero).unwrap().is_unit().unwrap());
    assert!(some.saturation(&zero).unwrap().is_unit().unwrap());
    assert_eq!(some.intersection(&zero).unwrap().to_string(), "(0)");
    assert_eq!(zero.quotient(&some).unwrap().to_string(), "(0)");
    assert_eq!(some.saturation(&one).unwrap().to_string(), "(x*y, x^2)");
    assert_eq!(some.eliminate(&[0, 1, 2]).unwrap().to_string(), "(0)");
    assert_eq!([&zero, &one, &some].map(|a| a.dimension().unwrap()), [Some(3), None, Some(2)]);
    assert_eq!(
        ideal(&ring, "x^9*(y - 1)").saturation(&ideal(&ring, "x")).unwrap().to_string(),
        "(y - 1)"
    );
    assert!(some.power(0).unwrap().is_unit().unwrap());
    assert!(some.power(3).unwrap().equals(&ideal(&ring, "x^6, x^5*y, x^4*y^2, x^3*y^3")).unwrap());
    assert!(some.eliminate(&[3]).is_err() && some.sum(&ideal(&super::ring(Q, "x"), "x")).is_err());
}

#[test]
fn an_ideal_keeps_its_bases() {
    let ring = ring(Q, "x y");
    let circle = ideal(&ring, "x^2 + y^2 - 2, x*y - 1");
    let lex = circle.basis_in(Order::Lex).unwrap();
    assert_eq!(lex.polys()[0].to_string(), "y^4 - 2*y^2 + 1");
    assert!(Arc::ptr_eq(&lex, &circle.clone().basis_in(Order::Lex).unwrap()));
    let difference = ring.var(0) - ring.var(1);
    assert!(
        !circle.contains(&difference).unwrap() && circle.radical_contains(&difference).unwrap()
    );
    assert!(!circle.radical_contains(&(ring.var(0) - 1)).unwrap());
}

#[test]
fn a_demand_for_proof_covers_every_step() {
    let ring = ring(Q, "u v x y z");
    let surface = ideal(&ring, "x - u*v^2 - v, y - u^2*v + 2*u, z - u*v - u/3");
    let steps =
        |surface: Ideal<Q>| surface.eliminate(&[0, 1])?.intersection(&ideal(&ring, "x - 1"));
    let quick = steps(surface.clone()).unwrap();
    let proved = steps(surface.with_options(Options::new().certify(true))).unwrap();
    assert_eq!((quick.is_certified(), proved.is_certified()), (false, true));
    assert_eq!(quick.generators(), proved.generators());
}

#[test]
fn a_toric_ideal_is_the_kernel_of_its_monomial_map() {
    let (source, target) = (ring(Q, "a b c d"), ring(Q, "a b"));
    for (rows, images) in [
        (vec![vec![3, 2, 1, 0], vec![0, 1, 2, 3]], "a^3, a^2*b, a*b^2, b^3"),
        (vec![vec![7, 9, 11, 20]], "a^7, a^9, a^11, a^20"),
        (vec![vec![1, -1, 2, 0]], "a, b, a^2, 1"),
    ] {
        let relations = ideal(&target, if rows[0][1] < 0 { "a*b - 1" } else { "0" });
        let kernel = relations.preimage(&source, &target.parse_list(images).unwrap()).unwrap();
        assert_eq!(
            Ideal::toric(&source, &rows, &Options::new()).unwrap().generators(),
            kernel.generators()
        );
    }
}

#[test]
fn a_monomial_map_of_a_huge_degree_is_eliminated_by_its_lattice() -> Result<()> {
    let ring = ring(Q, "t x y w z");
    let curve = ideal(&ring, "x - t^1000003, 2*t^999983 - 2*y, z - 1");
    assert_eq!(curve.eliminate(&[0])?.to_string(), "(z - 1, y^1000003 - x^999983)");
    let [by_lattice, by_blocks] = ["t^5003", "t^5003, (x - t^10007)*(w + 1)"]
        .map(|last| ideal(&ring, &format!("x - t^10007, y - t^9973, z - {last}")).eliminate(&[0]));
    assert_eq!(by_lattice?.generators(), by_blocks?.generators());
    Ok(())
}

#[test]
fn the_dual_of_the_dual_is_the_curve() {
    let ring = ring(Q, "x y z");
    let cusp = ideal(&ring, "x^3 - y^2*z");
    let dual = cusp.dual(&ring).unwrap();
    assert_eq!(dual.to_string(), "(x^3 + 27/4*y^2*z)");
    assert!(dual.dual(&ring).unwrap().equals(&cusp).unwrap());
    assert!(ideal(&ring, "x^2 - y").dual(&ring).is_err());
}

#[test]
fn the_twisted_cubic_has_the_hilbert_polynomial_3d_plus_1() {
    let ring = ring(Q, "a b c d");
    let generators = "a*c - b^2, b*d - c^2, a*d - b*c";
    let series = ideal(&ring, generators).hilbert_series().unwrap();
    assert_eq!(series.polynomial().unwrap(), [Q.int(1), Q.int(3)]);
    assert_eq!([0, 1, 50].map(|d| series.coefficient(d)), [1, 4, 151].map(Integer::from));

    let lex = ring.with_order(Order::Lex).unwrap();
    let driven = ideal(&lex, generators)
        .with_options(Options::new().hilbert_series(series.numerator().clone()));
    assert_eq!(driven.basis().unwrap(), ideal(&lex, generators).basis().unwrap());
    let plane = ideal(&ring, "a").hilbert_series().unwrap().polynomial().unwrap();
    assert_eq!(plane, [2, 3, 1].map(|n| Rational::new(n, 2).unwrap()));
}

/// Whether the short way applies. If so, it must agree with a basis in a block order.
fn is_short_way<K: zariski_groebner::Groebner>(field: K, text: &str, dropped: &[usize]) -> bool {
    let ring = ring(field, "u v w x y z");
    let (ideal, work) = (ideal(&ring, text), crate::work::Work::new(&Default::default()));
    let found = crate::hypersurface::equation(ideal.generators(), dropped, false).unwrap();
    let Some(equation) = found else { return false };
    let kept = crate::work::others(ring.nvars(), dropped);
    let members = work.members_in(&ring, ideal.generators(), &[dropped, &kept]).unwrap();
    assert_eq!(
        crate::work::moved(&members, &ring).unwrap(),
        std::slice::from_ref(&equation.poly),
        "{text}"
    );
    assert_eq!(ideal.eliminate(dropped).unwrap().generators(), [equation.poly]);
    true
}

#[test]
fn a_hypersurface_is_found_without_a_block_order() {
    let cases: [(_, &[_], _); 7] = [
        ("x - u^4 - u^2, y - u^6 + 3*u^2", &[0], true),
        ("u^4 + x*u + y, z*u^4 + u^2 - x", &[0], true),
        ("x - u*v^2 - v, y - u^2*v + 2*u, z - u*v - u/3", &[0, 1], true),
        ("w*(1 + u^2 + v^2) - 1, x - 2*u*w, y - 2*v*w, z - u*v*w", &[0, 1, 2], true),
        // A curve in space, a square as the resultant, and leading coefficients with common zeros.
        ("x - (u + v)^2, y - (u + v)^3, z - (u + v)^4 - 1", &[0, 1], false),
        ("u^4 - x^2 - x, (u^2 - 1)*(u^2 - y^2)", &[0], false),
        ("x*u^4 + 1, x*u^4 + x + 1", &[0], false),
    ];
    for (text, dropped, applies) in cases {
        assert_eq!(is_short_way(Q, text, dropped), applies, "{text}");
        assert_eq!(is_short_way(gf(32003), text, dropped), applies, "{text}");
    }
}

#[test]
fn a_short_saturation_and_quotient_of_a_long_ideal_share_their_primes() -> Result<()> {
    let ring = ring(Q, "x y z");
    let short = ideal(&ring, "x^2 - y/3, y*z - 5*x + 1");
    let long = ideal(&ring, "x - 7^300*y^2 + 3^400*z, y^2 + 11^200*z^2 - 1");
    let (both, shared) = (short.intersection(&long)?, Arc::new(AtomicUsize::new(0)));
    let count = shared.clone();
    let control = Control::new().on_progress(move |event| {
        count.fetch_add(usize::from(matches!(event, Event::Route("shared primes"))), Relaxed);
    });
    let saturation = control.run(|| both.saturation(&long))?;
    assert!(saturation.equals(&short)?);
    assert!(shared.load(Relaxed) > 0 && !saturation.is_certified());
    let union = both.intersection(&ideal(&ring, "x - 1, z"))?;
    let divisors = ideal(&ring, "x - 1, z").product(&long)?;
    assert!(union.quotient(&divisors)?.equals(&short)?);
    Ok(())
}

#[test]
fn a_long_ideal_loses_exactly_the_parts_on_which_the_divisors_vanish() -> Result<()> {
    let ring = ring(Q, "x y z");
    let long = ideal(&ring, "x - 7^300*y^2 + 3^400*z, y^2 + 11^200*z^2 - 1");
    let line = ideal(&ring, "x - 1, z");
    assert!(long.saturation(&line)?.equals(&long)?);
    assert!(long.quotient(&line)?.equals(&long)?);
    assert!(long.product(&line)?.saturation(&line)?.equals(&long)?);
    assert!(long.saturation(&long)?.equals(&ideal(&ring, "1"))?);
    Ok(())
}
