//! `cgs`.

use serde_json::{Value, json as value};

use crate::{failure, json, text};

fn cgs(system: &str, parameters: &str, flags: &[&str]) -> Value {
    json(&[&["cgs", "-e", system, "--params", parameters], flags].concat())
}

fn count(system: &str, flags: &[&str]) -> usize {
    cgs(system, "a,b,c", flags)["cells"].as_array().expect("cells are a list").len()
}

#[test]
fn the_text_is_a_case_distinction() {
    assert_eq!(
        text(&["cgs", "-e", "a*x - b", "--params", "a,b"]),
        "if a != 0:\n    # a cell of dimension 2; 1 solution\n    x*a - b\n\n\
         if a = 0 and b != 0:\n    # a cell of dimension 1; no solution\n    1\n\n\
         if b = 0 and a = 0:\n    # a cell of dimension 0; solutions of dimension 1\n    0\n"
    );
}

#[test]
fn every_route_and_field_has_its_cells() {
    let system = "a*x^3, b*x^2, c*x";
    for (route, cells) in [("auto", 4), ("suzuki-sato", 8), ("nabeshima", 4), ("kapur-sun-wang", 4)]
    {
        for field in ["Q", "GF(2)"] {
            assert_eq!(count(system, &["--algorithm", route, "--field", field]), cells);
        }
    }
    let over_nine = cgs("t*x - a", "t", &["--field", "GF(9)", "--certify"]);
    assert_eq!(over_nine["cells"][1]["basis"], value!(["1"]));
    assert_eq!(over_nine["certified"], true);
}

#[test]
fn the_bounds_of_nabeshima_stop_its_inversions() {
    let generic = |flags: &[&str]| {
        let flags =
            [&["--algorithm", "nabeshima", "--vars", "x,y", "--order", "lex"], flags].concat();
        cgs("a*x + y, b*x + y^2", "a,b", &flags)["cells"].clone()
    };
    let (plain, inverting) = (generic(&["--depth", "0"]), generic(&[]));
    assert_eq!(plain[0]["nonzero"], value!(["a*b"]));
    assert_ne!(plain, inverting);
    assert_eq!(generic(&["--max-terms", "1"])[0], plain[0]);
    assert_eq!(generic(&["--selection", "least"]), inverting);
    assert_ne!(generic(&["--selection", "most-dividing"]), plain);
}

#[test]
fn assumptions_narrow_the_cases() {
    let cells = &cgs("a*x - b", "a,b", &["--zero", "a", "--nonzero", "b"])["cells"];
    let expected = value!([{
        "zero": ["a"], "nonzero": ["b"], "basis": ["1"], "cell_dimension": 1, "dimension": -1, "degree": 0
    }]);
    assert_eq!(*cells, expected);
    assert_eq!(count("a*x", &["--zero", "a^2", "--nonzero", "a"]), 0);
}

#[test]
fn a_point_has_a_cell_and_a_reduced_basis() {
    for point in ["2,-1", "b = -1, a = 2"] {
        let found = cgs("a*x - b", "a,b", &["--at", point]);
        assert_eq!(found["basis"], value!(["x + 1/2"]));
        assert_eq!(found["cells"][0]["nonzero"], value!(["a"]));
    }
}

#[test]
fn faithful_bases_lie_in_the_ideal() {
    let cells = &cgs("a*x + 1", "a", &["--faithful"])["cells"];
    assert_eq!(cells[1]["basis"], value!(["x*a + 1"]));
    assert_eq!(cgs("a*x + 1", "a", &["--comprehensive-basis"])["basis"], value!(["x*a + 1"]));
}

#[test]
fn bad_requests_are_refused() {
    for (flags, cause) in [
        (&["--zero", "x"][..], "parameters alone"),
        (&["--at", "1"], "one value for each of a, b"),
        (&["--at", "0,0", "--nonzero", "a"], "assumptions"),
        (&["--depth", "2"], "nabeshima"),
        (&["--field", "Z"], "field"),
    ] {
        let message = failure(2, &[&["cgs", "-e", "a*x - b", "--params", "a,b"], flags].concat());
        assert!(message.contains(cause), "{message}");
    }
}
