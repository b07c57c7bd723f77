//! Each kind of statement, with known solutions.

use std::f64::consts::{FRAC_PI_2, PI, SQRT_2};

use serde_json::json;
use zariski_engine::operations::{Apart, Cancel, Eliminate, GroebnerBasis, Integrate, Solve};
use zariski_engine::{Operation, Problem};
use zariski_traits::Error;

use crate::{json, over, refusal};

fn assert_solutions(cases: &[(&str, &[&[f64]])]) {
    for (text, expected) in cases {
        let found = Solve::default().real_solutions(&Problem::new(*text));
        let found = found.unwrap_or_else(|error| panic!("{text}: {error}"));
        let points: Vec<_> = found.solutions.iter().map(|s| s.to_f64().unwrap()).collect();
        let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-12 * b.abs();
        let agrees =
            |(a, b): (&Vec<f64>, &&[f64])| a.len() == b.len() && a.iter().zip(*b).all(is_near);
        assert!(
            points.len() == expected.len() && points.iter().zip(*expected).all(agrees),
            "{text}: {points:?}"
        );
        assert!(found.finite && found.solutions.is_sorted_by(|a, b| a < b), "{text}");
    }
}

#[test]
fn a_pole_is_no_solution() {
    assert_solutions(&[
        ("1/x + 1/y = 5/6, x + y = 5", &[&[2.0, 3.0], &[3.0, 2.0]]),
        ("(x^2-1)/(x-1) = 2", &[]),
        ("x/(x-1) = 1/(x-1)", &[]),
        ("1/(1/x) = 0", &[]),
        ("x + 0/x = 0", &[]),
        ("x*(1/x)^0 = 0", &[]),
        ("x^-2 = 4", &[&[-0.5], &[0.5]]),
        ("x*y = 0, x*(x-1) = 0, x != 0", &[&[1.0, 0.0]]),
        ("x = 1, x != x", &[]),
        ("tan(t)*cos(t) = 1", &[]),
        ("Eq(x, Rational(1, 2)), y ~ 2x", &[&[0.5, 1.0]]),
    ]);
}

#[test]
fn signs_are_exact() {
    assert_solutions(&[
        ("x^3 - x/4 = 0, -1/2 < x ≤ 1/2", &[&[0.0], &[0.5]]),
        ("x^2 = 2, y^2 = 8, 2*x - y >= 0, 2*x <= y, x > 0", &[&[SQRT_2, 2.0 * SQRT_2]]),
        ("x^2 = 2, y^2 = 8, 2*x > y, x*y > 0", &[]),
        ("x^2 = 4, 1/(-x) > 0", &[&[-2.0]]),
        ("x^2 = 2e-300, x > 0", &[&[SQRT_2 * 1e-150]]),
        ("x^2 = 2, y*x = x^2 - 2, x > 0", &[&[SQRT_2, 0.0]]),
    ]);
}

#[test]
fn a_root_takes_its_real_branch() {
    assert_solutions(&[
        ("sqrt(x+7) = x+1", &[&[2.0]]),
        ("sqrt(x) = -1", &[]),
        ("x + 0*sqrt(x) = -1", &[]),
        ("x^1.5 = 8", &[&[4.0]]),
        ("x^(2/6) = -2", &[&[-8.0]]),
        ("x^(-2/3) = 4", &[&[-0.125], &[0.125]]),
        ("cbrt(7-x) + Sqrt[x+2] = 3", &[&[-1.0], &[7.0], &[34.0]]),
        ("sqrt(1 + sqrt(x)) = 2", &[&[9.0]]),
        ("sqrt(x) + cbrt(x) + x^(5/12) + x^(3/4) = 624", &[&[4096.0]]),
        ("cbrt(x) + x^(1/5) + x^(1/15) = -42", &[&[-32768.0]]),
        ("cbrt(x) + 0*sqrt(x) = -1", &[]),
        ("x = sqrt(8) - Sqrt[2] + sqrt(9/4) - cbrt(-8)", &[&[SQRT_2 + 3.5]]),
        ("abs(x - 1) + Abs(x) = 3", &[&[-1.0], &[2.0]]),
    ]);
}

#[test]
fn angles_are_reported_over_a_period_or_their_range() {
    let third = PI / 3.0;
    assert_solutions(&[
        ("3*cos(t) + 4*sin(t) = 5", &[&[0.8_f64.asin()]]),
        ("sin(t) = 0", &[&[0.0], &[PI]]),
        ("sin(t) = 0, -pi <= t < pi", &[&[-PI], &[0.0]]),
        ("sin(t) = 0, t > 0", &[&[PI]]),
        ("2*cos(t) = 1, pi/3 < t <= 7*pi/3", &[&[5.0 * third], &[7.0 * third]]),
        ("2*cos(t) = 1, 100 < 2t < 104", &[&[49.0 * third]]),
        ("sin(t + pi/6) = 1/2", &[&[0.0], &[2.0 * third]]),
        ("sin(t/2) = -1", &[&[-PI]]),
        ("cos(t/2) = -1", &[&[2.0 * PI]]),
        ("cos(-3*t) = -1", &[&[-third], &[third], &[PI]]),
        ("tan(t) = 1, sin^2(t) < 1, cos(t) < 0", &[&[-0.75 * PI]]),
        ("x = sin(2*pi/7) + tan(pi/5)", &[&[(2.0 * PI / 7.0).sin() + (PI / 5.0).tan()]]),
        (
            "2*cos(a) + cos(a+b) = 2, 2*sin(a) + sin(a+b) = 1",
            &[&[0.0, FRAC_PI_2], &[0.8_f64.asin(), -FRAC_PI_2]],
        ),
        ("sin(a-b) = 1, cos(a+b) = 1", &[&[-0.75 * PI, 0.75 * PI], &[0.25 * PI, -0.25 * PI]]),
    ]);
}

#[test]
fn real_solutions_are_found_among_infinitely_many_complex_ones() {
    assert_solutions(&[
        ("(x-1)^2 + (y-2)^2", &[&[1.0, 2.0]]),
        ("(x^2-x-6)^2/(x-3)^2 <= 0", &[&[-2.0]]),
        ("sqrt(x) + sqrt(y) = 0", &[&[0.0, 0.0]]),
        ("sin(t) >= 0, -pi/2 < t <= 0", &[&[0.0]]),
        ("sin(t) >= 0, -pi/2 < t < 0", &[]),
    ]);
    let arc =
        Solve::default().real_solutions(&Problem::new("sin(t) > 0, 2*pi <= t < 7*pi/3")).unwrap();
    let is_inside = |t: f64| 2.0 * PI < t && t < 7.0 * PI / 3.0;
    assert!(!arc.finite && is_inside(arc.solutions[0].to_f64().unwrap()[0]));
}

#[test]
fn what_is_not_algebraic_is_refused_with_the_reason() {
    for (text, reason) in [
        ("x = cos(x)", "also stands outside"),
        ("exp(x) = 2", "exp cannot be made algebraic"),
        ("2^x = 8", "exponent is no rational number"),
        ("sin(x^2) = 0", "no sum of rational multiples"),
        ("sin(x + 1) = 0", "no sum of rational multiples"),
        ("pi*r^2 = 10", "write a decimal"),
        ("sin x = 1/2", "in brackets"),
        ("sin^-1(x) = 1", "in brackets"),
        ("f(x) = 1", "no known function"),
        ("x = sqrt(-1)", "not real"),
        ("x/(y-y) = 1", "division by zero"),
        ("0 < x > 1", "one direction"),
        ("x > 1 y > 2, x = y", "may part two statements"),
        ("x > 0 and y > 0", "word of a program"),
        ("sin(t) = 0, t > 4", "both ends"),
    ] {
        let message = refusal(&Solve::default(), &Problem::new(text));
        assert!(message.contains(reason), "{text}: {message}");
    }
    for text in ["x^2 = 2, x > 0", "sqrt(x) = 2"] {
        assert!(refusal(&Solve::default(), &over("GF(7)", text)).contains(" Q"), "{text}");
        assert!(
            refusal(&GroebnerBasis::default(), &Problem::new(text)).contains("`solve`"),
            "{text}"
        );
    }
}

#[test]
fn each_limit_holds_just_past_it() {
    for text in [
        "x^(1/10001) = 2",
        "sin(4096*t) = 0",
        "x = cos(2*pi/1441)",
        "sin(t) = 0, 0 < t < 20001*pi",
        "sin(a) = 1, sin(b) = 1, 0 < a < 634*pi, 0 < b < 632*pi",
        "1/x = 10^100000001",
        "1/x = (10/x)^100000001",
    ] {
        assert!(
            matches!(Solve::default().run(&Problem::new(text)), Err(Error::Limit(_))),
            "{text}"
        );
    }
    let nested = format!("{}x{} = 1", "1/(".repeat(257), ")".repeat(257));
    assert!(refusal(&Solve::default(), &Problem::new(&*nested)).contains("nesting"));
}

#[test]
fn fractions_are_taken_over_every_field_and_by_other_operations() {
    assert_eq!(
        json(&Solve::default(), &over("GF(7)", "1/x = x, x != 1"))["rational"],
        json!([["6"]])
    );
    assert_eq!(json(&Solve::default(), &over("Q(a)", "a/x = 1/a"))["rational"], json!([["a^2"]]));
    assert_eq!(
        json(&Cancel, &over("Z", "(x^2-1)/(2*x-2) + 1/2"))["fraction"],
        json!(["x + 2", "2"])
    );
    assert_eq!(json(&Cancel, &Problem::new("1/x, 1/x^2"))["fraction"], json!(["x", "1"]));
    assert_eq!(json(&Apart::default(), &Problem::new("1/(x^2-1)"))["fractions"][1]["exponent"], 1);
    assert_eq!(json(&Integrate::default(), &Problem::new("x^-2"))["rational"], json!(["-1", "x"]));
    let without = |name: &str| Eliminate { drop: vec![name.into()], ..Eliminate::default() };
    // With the pole t = 0, the whole plane would belong.
    let parabola = Problem::new("x = t^2/t, y = t^3/t");
    assert_eq!(json(&without("t"), &parabola)["basis"], json!(["x^2 - y"]));
}
