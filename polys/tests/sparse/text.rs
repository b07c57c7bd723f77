use proptest::prelude::*;
use zariski_polys::Order;
use zariski_polys::parse::Document;
use zariski_traits::{Error, Rng};

use crate::{config, polys, ring};

const PIECES: &str = "x|y|é|0|2|1.5|1e|+|-|*|/|^|²|(|)|[|]|,|;|:|=| |\n|\r|#|/*|_[1]=|ideal|of|lex|matrix(|block(|weighted(";

proptest! {
    #![proptest_config(config())]

    #[test]
    fn printing_and_reading_are_inverse([f] in polys()) {
        prop_assert_eq!(f.ring().parse(&f.to_string())?, f);
    }

    #[test]
    fn no_text_makes_a_reader_panic(seed: u64) {
        let pieces: Vec<_> = PIECES.split('|').collect();
        let mut rng = Rng::new(seed);
        for _ in 0..200 {
            let text: String = (0..rng.below(10)).map(|_| pieces[rng.below(pieces.len() as u64) as usize]).collect();
            let polys = Document::new(&text).and_then(|document| document.names().and(document.polynomials(&ring("lex"))));
            let order = text.parse::<Order>().and_then(|order| ring("lex").with_order(order));
            for error in [polys.err(), order.err()] {
                if let Some(Error::Parse { span, .. }) = error {
                    prop_assert!(text.get(span).is_some(), "{:?} has no such place", text);
                }
            }
        }
    }
}

fn read(text: &str) -> Vec<String> {
    let polys = Document::new(text).and_then(|document| document.polynomials(&ring("lex")));
    polys
        .unwrap_or_else(|error| panic!("{text:?}: {error}"))
        .iter()
        .map(ToString::to_string)
        .collect()
}

#[test]
fn remembered_powers_are_spelt_like_fresh_ones() {
    for count in [0, 40] {
        let unused = (0..count).map(|k| format!("u{k}"));
        let names = ["x", "é", "a_rather_long_name"].map(String::from).into_iter().chain(unused);
        let ring = zariski_polys::PolyRing::new(zariski_integers::Z, names, Order::Lex).unwrap();
        let f = ring.parse("(x^3 - é + a_rather_long_name^2 - 1)^14").unwrap();
        assert_eq!((f.nterms(), ring.parse(&f.to_string()).unwrap()), (680, f));
    }
}

#[test]
fn each_spelling_has_its_meaning() {
    for (text, meaning) in [
        ("3/2^2*x", "3/4*x"),
        ("(x+y)/(-3)", "-1/3*x - 1/3*y"),
        ("2^-2 + .5E1*x", "5*x + 1/4"),
        ("x^2^3 * -y", "-x^8*y"),
        ("2x y**2 − z²", "2*x*y^2 - z^2"),
        ("(x-1)(x+1) == y", "x^2 - y - 1"),
        ("\u{feff}x /* and */ +\u{a0}y # both", "x + y"),
        ("0*x + 0^0", "1"),
    ] {
        assert_eq!(read(text), [meaning], "{text}");
    }
}

#[test]
fn lists_split_at_separators_or_else_at_line_ends() {
    for text in
        ["x + y, z", "x\n+ y;\nz;", "x +\r\ny\r\n\r\nz\r\n", "(x\n+ y)\nz", "x,y,z\n0\nx\n+y,z"]
    {
        assert_eq!(read(text), ["x + y", "z"], "{text:?}");
    }
}

#[test]
fn lists_are_read_as_other_systems_print_them() {
    for text in [
        "_[1]=x^2+2*y\n_[2]=z",
        "I[1]=x^2+2*y\nI[2]=z",
        "ideal i = x^2+2*y, z;",
        "ideal(x^2+2*y, z)",
        "[x**2 + 2*y, z]",
        "F := <x^2 + 2*y, z>:",
        "Out[1]= {x^2 + 2 y,\n z}",
    ] {
        assert_eq!(read(text), ["x^2 + 2*y", "z"], "{text:?}");
    }
}

#[test]
fn sage_and_msolve_name_their_rings() {
    for text in [
        "Ideal (x, y) of Multivariate Polynomial Ring in y, x over Finite Field of size 7",
        "#field characteristic: 7\n#variable order:       y, x\n#---\n[1*x^1,\n1*y^1]:\n",
    ] {
        let document = Document::new(text).unwrap();
        assert_eq!(
            (document.variables().unwrap(), &text[document.characteristic().unwrap()]),
            (vec!["y", "x"], "7")
        );
        assert_eq!(read(text), ["x", "y"]);
    }
}

#[test]
fn what_only_looks_like_polynomials_is_refused() {
    for (text, cause) in [
        ("Katsura\nx\n0\nx^2-1", "title"),
        ("My system\nx+y\nx-y", "title"),
        ("0,5*x-1", "decimal comma"),
        ("x-1,5", "decimal comma"),
        ("x-1,5*y; y", "decimal comma"),
        ("I[1]=x+y", "label"),
        ("_[1]=x2y+z", "short form"),
    ] {
        let names = Document::new(text).and_then(|document| document.names());
        assert!(names.unwrap_err().to_string().contains(cause), "{text:?}");
    }
}

#[test]
fn a_refusal_gives_the_place_and_the_cause() {
    for (text, place, cause) in [
        ("x + w", "w", "not declared"),
        ("x\n-y", "-", "ambiguous"),
        ("x, y\nz", "z", "comma missing"),
        ("x^-1", "x^-1", "negative exponent"),
        ("1/(x+1)", "(x+1)", "division by a variable"),
        ("x/(2-2)", "(2-2)", "division by zero"),
        ("x^0.5", "0.5", "whole number"),
        ("*x", "*", "expected a number"),
        ("y*(x", "(", "never closed"),
        ("x)", ")", "never opened"),
        ("x 2", "2", "operator is missing"),
        ("1/2x", "x", "ambiguous"),
        ("sqrt(2)", "sqrt", "no functions"),
        ("x,,y", ",", "expected a number"),
        ("x $", "$", "no meaning"),
    ] {
        let Err(Error::Parse { span, message, .. }) = ring("lex").parse_list(text) else {
            panic!("{text:?} is read")
        };
        assert!(text[span] == *place && message.contains(cause), "{text:?}: {message}");
    }
}

#[test]
fn hopeless_sizes_are_refused() {
    for text in ["(x+y+z)^1000000000", "9^9^9^9", "9^9^10", "x^4294967296", "1e999999999999"] {
        assert!(matches!(ring("lex").parse(text), Err(Error::Limit(_))), "{text}");
    }
    assert!(ring("lex").parse(&"(".repeat(100_000)).unwrap_err().to_string().contains("nesting"));
}
