use serde_json::json;

use crate::{failure, json, text};

/// The factors, each as often as it divides.
fn factors(field: &str, input: &str, flags: &[&str]) -> Vec<String> {
    let answer =
        json(&[&["factor", "--field", field, "--vars", "x,y", "-e", input], flags].concat());
    let pairs: Vec<(String, usize)> = serde_json::from_value(answer["factors"].clone()).unwrap();
    pairs.into_iter().flat_map(|(factor, e)| vec![factor.replace(' ', ""); e]).collect()
}

#[test]
fn the_unit_and_the_factors_make_up_the_input() {
    let arguments = ["factor", "--field", "Z", "-e", "-6*x*(x^2-y^2)*(x+y)"];
    let answer = json(&arguments);
    assert_eq!(answer["unit"], "-6");
    assert_eq!(answer["factors"], json!([["x + y", 2], ["x - y", 1], ["x", 1]]));
    let product = text(&arguments);
    assert_eq!(text(&["expand", "-e", &product]), text(&["expand", "-e", arguments[4]]));
}

#[test]
fn each_algorithm_takes_its_own_route_or_is_refused() {
    let modular = ("GF(3)", "Q", ["x^2+x+2", "x^2+2*x+2"]);
    let integral = ("Q", "GF(3)", ["x^2+2*x+2", "x^2-2*x+2"]);
    for (name, (field, other, expected)) in [
        ("berlekamp", modular),
        ("cantor-zassenhaus", modular),
        ("kaltofen-shoup", modular),
        ("zassenhaus", integral),
        ("van-hoeij", integral),
    ] {
        assert_eq!(factors(field, "x^4+4", &["--algorithm", name]), expected);
        let arguments = ["factor", "-e", "x^4+4", "--algorithm", name, "--stats", "--field"];
        assert!(json(&[&arguments[..], &[field]].concat()).to_string().contains(name));
        assert!(failure(2, &[&arguments[..], &[other]].concat()).contains("characteristic"));
    }
}

#[test]
fn extensions_split_more() {
    assert_eq!(factors("Q[a]/(a^2-2)", "x^4+y^4", &[]).len(), 2);
    assert_eq!(factors("GF(4)", "x^3+y^3+1+x*y", &[]).len(), 3);
    assert_eq!(factors("GF(2)[a]/(a^2+a+1)[b]/(b^2+b+a)", "x^15+y^15", &[]).len(), 15);
    assert_eq!(factors("Q(t)[a]/(a^2-t)", "(x^2-t*(y+1)^2)*(x^2+t)", &[]).len(), 3);
}

#[test]
fn parameters_are_units() {
    assert_eq!(factors("Q(s,t)", "(t^2-1)*(x^4-t^2)*(t*x-1/s)^2", &[]).len(), 4);
    assert_eq!(factors("GF(3)(t)", "(x^3+t*y^3)*(x^3+t^3*y^3)*(x*y+t)", &[]).len(), 5);
}

#[test]
fn towers_over_function_fields_may_be_inseparable() {
    let (separable, inseparable) = ("GF(3)(s,t)[a]/(a^2-t)", "GF(3)(s,t)[a]/(a^3-t)");
    assert_eq!(factors(separable, "(x^2-t)*(x^3-t)*(x^3-t*a)", &[]).len(), 6);
    assert_eq!(factors(separable, "(x^2+a*y^2+1)*(x*y*a+x+1)", &[]).len(), 2);
    assert_eq!(factors(inseparable, "x^9-t", &[]), ["x^3+2*a"; 3]);
    assert_eq!(factors(inseparable, "x^3-s", &[]).len(), 1);
    assert_eq!(factors(inseparable, "x^3+t*y^3+s^3", &[]), ["x+a*y+s"; 3]);
    assert_eq!(factors(inseparable, "(x^2-a)*(x^2+a*x+s)*(x+a^2)", &[]).len(), 3);
}

#[test]
fn bad_input_is_refused() {
    assert!(failure(2, &["factor", "-e", "0"]).contains("no factorization"));
    assert!(failure(2, &["factor", "-e", "x, y"]).contains("one polynomial"));
    let reducible = ["factor", "-e", "x", "--field", "Q[a]/(a^2-2)[b]/(b^2-8)"];
    assert!(failure(2, &reducible).contains("2*a"));
}
