use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use zariski_finite::{Zp, Zp64, ZpBig, named_prime};
use zariski_groebner::{
    Algorithm, Groebner, Options, Selection, buchberger, groebner_basis, is_groebner_basis,
};
use zariski_integers::Q;

use crate::{basis, ring};

const ORDERS: [&str; 6] = [
    "lex",
    "grlex",
    "grevlex",
    "weighted(2,1,3)",
    "block(lex:1,grevlex:2)",
    "matrix(0,1,1;1,-1,2;0,0,-1)",
];

type System = Vec<Vec<([u32; 3], i64)>>;

fn systems(degree: u32) -> impl Strategy<Value = System> {
    let monomial = prop::array::uniform3(0..3_u32)
        .prop_filter("a low degree", move |m| m.iter().sum::<u32>() <= degree);
    prop::collection::vec(prop::collection::vec((monomial, -5..6_i64), 2..5), 1..4)
}

fn agree<K: Groebner>(
    field: K,
    system: &System,
    algorithms: &[Algorithm],
) -> Result<(), TestCaseError> {
    for order in ORDERS {
        let ring = ring(field.clone(), 3, order);
        let generators: Vec<_> = system
            .iter()
            .map(|f| ring.polynomial(f.iter().map(|&(m, c)| (m, field.int(c)))))
            .collect();
        let expected = buchberger(&ring, &generators, &Options::new())?;
        prop_assert!(is_groebner_basis(expected.polys())?);
        prop_assert!(expected.reduce_all(&generators)?.iter().all(|f| f.is_zero()));
        for &algorithm in [Algorithm::Auto, Algorithm::F4].iter().chain(algorithms) {
            prop_assert_eq!(
                &basis(&ring, &generators, algorithm),
                &expected,
                "{:?} in {}",
                algorithm,
                order
            );
        }
        let graded = expected.change_order(zariski_polys::Order::Grevlex, &Options::new())?;
        prop_assert_eq!(graded.change_order(ring.order(), &Options::new())?, expected);
    }
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn f4_and_buchberger_agree_over_gf2(system in systems(3)) {
        agree(Zp::new(2)?, &system, &[])?;
    }

    #[test]
    fn f4_and_buchberger_agree_over_word_primes(system in systems(3)) {
        agree(Zp::new((1 << 31) - 1)?, &system, &[])?;
        agree(Zp64::new(u64::MAX - 58)?, &system, &[])?;
    }

    #[test]
    fn f4_and_buchberger_agree_over_a_large_prime(system in systems(2)) {
        agree(ZpBig::<4>::new(&named_prime("bn254").unwrap())?, &system, &[])?;
    }

    #[test]
    fn every_route_agrees_over_the_rationals(system in systems(2)) {
        use Algorithm::{HomogenizedTrace, Modular, ModularChange, ModularMatrix, Trace};
        agree(Q, &system, &[Modular, Trace, HomogenizedTrace, ModularMatrix, ModularChange])?;
    }

    #[test]
    fn proofs_and_selections_change_nothing(system in systems(3)) {
        let ring = ring(Q, 3, "grevlex");
        let generators: Vec<_> = system.iter().map(|f| ring.polynomial(f.iter().map(|&(m, c)| (m, c.into())))).collect();
        let proved = groebner_basis(&ring, &generators, &Options::new().algorithm(Algorithm::Modular).certify(true))?;
        prop_assert!(proved.is_certified());
        prop_assert_eq!(proved, buchberger(&ring, &generators, &Options::new().selection(Selection::Normal))?);
    }
}
