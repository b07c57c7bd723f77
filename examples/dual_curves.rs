//! The duals of three plane curves, from §8.5 of Noro's *Introduction to computer algebra*.

use zariski::Result;
use zariski::prelude::*;

const CURVES: &str = "x1^5 - x0^2*x1^3 + x0^3*x2^2,
    (x1^2 + x2^2)^3 - 4*x0^2*x1^2*x2^2,
    2*x1^4 - 3*x0*x1^2*x2 + x0^2*x2^2 - 2*x0*x2^3 + x2^4";

/// For each curve, the condition for the line u0·x0 + u1·x1 + u2·x2 = 0 to touch it.
fn duals() -> Result<Vec<Ideal<Q>>> {
    let points = PolyRing::new(Q, ["x0", "x1", "x2"], Order::Grevlex)?;
    let lines = PolyRing::new(Q, ["u0", "u1", "u2"], Order::Grevlex)?;
    let curves = points.parse_list(CURVES)?.into_iter();
    curves.map(|f| Ideal::new(&points, [f])?.dual(&lines)).collect()
}

fn main() -> Result<()> {
    duals()?.iter().for_each(|dual| println!("{dual}"));
    Ok(())
}

#[test]
fn the_duals_are_those_of_the_book() -> Result<()> {
    let expected = [
        "108*u0^2*u1^5 - 108*u1^7 - 3125*u0^5*u2^2 + 4250*u0^3*u1^2*u2^2 - 1017*u0*u1^4*u2^2 \
         - 1800*u0^2*u1*u2^4 + 16*u1^3*u2^4 + 108*u0*u2^6",
        "729*u0^6*u1^2 - 864*u0^4*u1^4 + 256*u0^2*u1^6 + 729*u0^6*u2^2 - 1620*u0^4*u1^2*u2^2 \
         + 192*u0^2*u1^4*u2^2 - 864*u0^4*u2^4 + 192*u0^2*u1^2*u2^4 - 64*u1^4*u2^4 + 256*u0^2*u2^6",
        "2048*u0^6 - 4608*u0^4*u1^2 + 37*u0^2*u1^4 + 12*u1^6 + 8192*u0^5*u2 - 2208*u0^3*u1^2*u2 \
         - 178*u0*u1^4*u2 + 7680*u0^4*u2^2 + 768*u0^2*u1^2*u2^2 + u1^4*u2^2 - 1024*u0^3*u2^3 \
         - 12*u0*u1^2*u2^3 + 32*u0^2*u2^4",
    ];
    for (dual, text) in duals()?.iter().zip(expected) {
        assert_eq!(dual.generators(), [dual.ring().parse_list(text)?[0].monic()?]);
    }
    Ok(())
}
