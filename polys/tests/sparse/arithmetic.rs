use proptest::prelude::*;
use zariski_integers::{Q, Z};
use zariski_polys::{Order, PolyRing};
use zariski_traits::{Error, Ring, laws};

use crate::{config, polys, ring};

proptest! {
    #![proptest_config(config())]

    #[test]
    fn products_distribute_at_every_width([f, g, h] in polys()) {
        prop_assert_eq!((&f - &g) * &h, &f * &h - &g * &h);
    }

    #[test]
    fn derivatives_obey_leibniz([f, g] in polys(), var in 0..3_usize) {
        prop_assert_eq!((&f * &g).derivative(var), f.derivative(var) * &g + &f * g.derivative(var));
    }

    #[test]
    fn the_recursive_view_loses_nothing([f] in polys(), var in 0..3_usize) {
        let parts = f.coefficients_in(var);
        prop_assert!(parts.iter().all(|(e, c)| c.degree_in(var) == 0 && *c == f.coefficient_in(var, *e)));
        prop_assert_eq!(f.ring().combine_powers(var, parts), f);
    }
}

#[test]
fn polynomials_are_a_domain() {
    let ring = PolyRing::new(Z, ["x", "y"], Order::Grevlex).unwrap();
    laws::domain(&ring, |rng| {
        ring.polynomial(
            (0..2).map(|_| ([rng.below(3) as u32, rng.below(3) as u32], rng.below(9).into())),
        )
    });
}

#[test]
fn substitution_and_evaluation_have_known_values() {
    let ring = ring("grevlex");
    let parse = |text| ring.parse(text).unwrap();
    let f = parse("x^3*y - 2*x + z^200");
    assert_eq!(f.evaluate(&[Q.int(2), Q.int(3), Q.int(-1)]), Q.int(21));
    assert_eq!(f.specialize(&[(0, Q.int(2)), (2, Q.int(0))]), parse("8*y - 4"));
    assert_eq!(f.substitute(0, &parse("y + 1")), parse("(y+1)^3*y - 2*y - 2 + z^200"));
    assert_eq!(f.compose(&ring, &["y", "x", "1"].map(parse)), parse("y^3*x - 2*y + 1"));
    assert_eq!(parse("x^2 + y + 1").homogenize(2), parse("x^2 + y*z + z^2"));
}

#[test]
fn the_content_carries_the_sign() {
    let ring = PolyRing::new(Z, ["x"], Order::Lex).unwrap();
    let f = ring.parse("-6*x + 4").unwrap();
    assert_eq!(
        (f.content().unwrap(), f.primitive_part().unwrap().to_string()),
        (Z.int(-2), "3*x - 2".into())
    );
}

#[test]
fn an_exponent_never_wraps() {
    let (most, x) = (ring("lex").parse("x^4294967295 + 1").unwrap(), ring("lex").var(0));
    assert!(matches!(most.checked_mul(&x), Err(Error::Limit(_))));
}

#[test]
fn rings_do_not_mix() {
    assert!(matches!(
        ring("lex").var(0).checked_add(&ring("grlex").var(0)),
        Err(Error::Invalid(_))
    ));
}
