//! The diagonals of a parallelogram halve each other, except in cases that algebra finds.
//!
//! The corners are A = (0, 0), B = (a, 0), C = (p, q) and D = (b, c). The diagonals meet at (x, y).
//!
//! Run it with `cargo run --example geometry_theorem`.

use zariski::Result;
use zariski::prelude::*;

const HYPOTHESES: &str = "
    a*(q - c) = 0,           # DC is parallel to AB
    (p - a)*c = q*b,         # BC is parallel to AD
    x*q = y*p,               # the point lies on AC
    (x - a)*c = y*(b - a)    # and on BD
";
const CONCLUSION: &str = "2*x = p, 2*y = q";

/// A polynomial in a, b and c that vanishes wherever the theorem fails.
fn exceptions() -> Result<Poly<Q>> {
    let ring = PolyRing::new(Q, ["x", "y", "p", "q", "a", "b", "c"], Order::Grevlex)?;
    let ideal = |text| Ideal::new(&ring, ring.parse_list(text)?);
    // Saturation removes the figures in which the conclusion holds.
    let counterexamples = ideal(HYPOTHESES)?.saturation(&ideal(CONCLUSION)?)?;
    let conditions = counterexamples.eliminate(&[0, 1, 2, 3])?;
    Ok(conditions.generators().first().cloned().unwrap_or_else(|| ring.zero()))
}

fn main() -> Result<()> {
    println!("The theorem holds, except perhaps where");
    exceptions()?.factor()?.factors.iter().for_each(|(case, _)| println!("    {case} = 0"));
    Ok(())
}

#[test]
fn it_fails_only_where_the_area_is_zero() -> Result<()> {
    assert_eq!(exceptions()?.squarefree_part()?.to_string(), "a*c");
    Ok(())
}
