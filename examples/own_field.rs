//! A field that the library has never heard of gets a Gröbner basis: Q(i), as pairs of rationals.
//!
//! Run it with `cargo run --example own_field`.

use zariski::prelude::*;
use zariski::{Result, field_is_euclidean, kind};

#[derive(Clone, PartialEq)]
struct GaussianRationals;

type Complex = (Rational, Rational);

impl Ring for GaussianRationals {
    type Elem = Complex;
    type Kind = kind::Generic;

    fn characteristic(&self) -> Integer {
        Integer::ZERO
    }

    fn integer(&self, n: &Integer) -> Complex {
        (Q.integer(n), Q.zero())
    }

    fn add(&self, (a, b): &Complex, (c, d): &Complex) -> Complex {
        (a + c, b + d)
    }

    fn neg(&self, (a, b): &Complex) -> Complex {
        (-a, -b)
    }

    fn mul(&self, (a, b): &Complex, (c, d): &Complex) -> Complex {
        (a * c - b * d, a * d + b * c)
    }

    // The last two are optional: they let polynomials be printed and read.
    fn write(&self, (a, b): &Complex, out: &mut String) {
        *out += &match (a.is_zero(), b.is_zero()) {
            (_, true) => format!("{a}"),
            (true, _) => format!("{b}*i"),
            _ => format!("{a} + {b}*i"),
        };
    }

    fn named(&self, name: &str) -> Option<Complex> {
        (name == "i").then(|| (Q.zero(), Q.one()))
    }
}

impl Field for GaussianRationals {
    fn inv(&self, (a, b): &Complex) -> Result<Complex> {
        let scale = Q.inv(&(a * a + b * b))?;
        Ok((a * &scale, -b * &scale))
    }
}

field_is_euclidean!(GaussianRationals);

fn main() -> Result<()> {
    let ring = PolyRing::new(GaussianRationals, ["x", "y"], Order::Lex)?;
    let system = ring.parse_list("x^2 + y^2 = 1, x + i*y = 2")?;
    let basis = groebner_basis(&ring, &system, &Options::new())?;
    basis.polys().iter().for_each(|f| println!("{f}"));
    assert_eq!(basis.polys(), ring.parse_list("y + 3/4*i, x - 5/4")?);
    Ok(())
}

#[test]
fn the_line_meets_the_circle_once() -> Result<()> {
    main()
}
