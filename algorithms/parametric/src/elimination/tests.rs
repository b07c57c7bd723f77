use proptest::prelude::*;
use zariski_finite::Zp;
use zariski_integers::Q;

use super::*;
use crate::testing::{config, polynomials};

fn of(system: &str, drop: &[usize]) -> (String, bool) {
    let ring = PolyRing::new(Q, ["x", "y", "u", "v"], Order::Grevlex).unwrap();
    let found = eliminant(&ring, &ring.parse_list(system).unwrap(), drop, &Options::new()).unwrap();
    (found.polynomial().to_string(), found.is_minimal())
}

#[test]
fn extraneous_factors_go_and_true_ones_stay() {
    for (system, expected) in [
        ("u*x + 1, u*x + u + 1", "1"),
        ("u*v*x - 1, u*x + u", "u*v + 1"),
        ("x^2 - u, x^2 - 1", "u - 1"),
        ("x^3 - u, x^2 - y, y - u", "u^2 - u"),
        ("x + y, u*y - x, x*y + u", "u^2 + u"),
        ("x*(x - 1), x*(x - 2), x - u", "u"),
        ("u*(x - 1), v*(x + 1)", "u*v"),
        ("x*(x - u), x*(x - v)", "0"),
        ("x^100000 - u, x^2 - v", "v^50000 - u"),
        ("0", "0"),
        ("3", "1"),
    ] {
        assert_eq!(of(system, &[0, 1]), (expected.to_owned(), true), "{system}");
    }
}

#[test]
fn an_ideal_that_is_not_principal_has_no_minimal_eliminant() {
    assert!(!of("u*x + v, u*x + u + v", &[0]).1);
    assert!(!of("u*x + v, x - y, u*y + u + v", &[0, 1]).1);
}

#[test]
fn dense_remainders_give_way_to_the_resultant_only_if_that_is_lowest() {
    let ring = PolyRing::new(Zp::new(32003).unwrap(), ["x", "u", "v"], Order::Grevlex).unwrap();
    let [x, f, g] =
        ["x", "x^2 + (u + v + 1)^25*x + u", "x^2 + v*x + 1"].map(|f| ring.parse(f).unwrap());
    let expected = f.resultant(&g, 0).unwrap().monic().unwrap();
    // Each zero has two preimages under x² + x, so the resultant becomes a square.
    for inner in [x.clone(), &x * &x, &x * &x + &x] {
        let system = [f.substitute(0, &inner), g.substitute(0, &inner)];
        let found = eliminant(&ring, &system, &[0], &Options::new()).unwrap();
        assert_eq!(*found.polynomial(), expected);
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn the_eliminant_agrees_with_a_groebner_elimination(
        p in prop::sample::select(vec![2, 5, 32003]),
        dropped in 1..3usize,
        system in prop::collection::vec(crate::testing::terms(4, 3), 2..5),
    ) {
        let all = ["x", "y", "u", "v"].map(String::from);
        let ring = elimination_ring(&Zp::new(p)?, &all[..dropped], &all[dropped..])?;
        let system = polynomials(&ring, &system[..system.len().min(dropped + 2)]);
        let found = eliminant(&ring, &system, &[0, 1][..dropped], &Options::new())?;
        let basis = Bases::new(false).of(&ring, &system)?;
        let (e, lower) = (found.polynomial(), lower_part(&basis, dropped));
        prop_assert_eq!(found.is_minimal(), lower.len() <= 1);
        prop_assert_eq!(e.is_zero(), lower.is_empty());
        prop_assert!(basis.contains(e)? && e.degrees().support().all(|var| var >= dropped));
        if !e.is_zero() {
            for (prime, _) in e.factor()?.factors {
                prop_assert!(!basis.contains(&e.div_exact(&prime)?.unwrap())?);
            }
        }
    }
}
