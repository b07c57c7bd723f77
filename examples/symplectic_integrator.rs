//! All the symplectic integrators of order 4 in four stages, by primary decomposition. From §9.4
//! of Noro's *Introduction to computer algebra*.

use zariski::Result;
use zariski::ideals::Component;
use zariski::prelude::*;

/// The conditions on the steps cᵢ and dᵢ for the errors below order 5 to cancel.
const ORDER_CONDITIONS: &str = "d1 + d2 + d3 + d4 = 1,
    c1 + c2 + c3 + c4 = 1,
    c1*(d1*c2 + (d1+d2)*c3 + (d1+d2+d3)*c4) + c2*(d2*c3 + (d2+d3)*c4) + d3*c3*c4 = 1/6,
    c1*(d1+d2+d3+d4)^2 + c2*(d2+d3+d4)^2 + c3*(d3+d4)^2 + c4*d4^2 = 1/3,
    d1*c1^2 + d2*(c1+c2)^2 + d3*(c1+c2+c3)^2 + d4*(c1+c2+c3+c4)^2 = 1/3,
    d1*c2*(d2*c3 + (d2+d3)*c4) + (d1+d2)*d3*c3*c4 = 1/24,
    d1*c2*(d2+d3+d4)^2 + (d1+d2)*c3*(d3+d4)^2 + (d1+d2+d3)*c4*d4^2 = 1/12,
    d1*(c2+c3+c4)^3 + d2*(c3+c4)^3 + d3*c4^3 = 1/4";

fn components() -> Result<Vec<Component<Q>>> {
    let ring = PolyRing::new(Q, ["d1", "d2", "d3", "d4", "c1", "c2", "c3", "c4"], Order::Grevlex)?;
    Ideal::new(&ring, ring.parse_list(ORDER_CONDITIONS)?)?.primary_decomposition()
}

fn main() -> Result<()> {
    components()?.iter().for_each(|component| println!("{}", component.prime));
    Ok(())
}

#[test]
fn there_are_the_four_components_of_the_book() -> Result<()> {
    let last = |c: &Component<Q>| c.prime.generators().last().map(Poly::to_string);
    let mut equations: Vec<_> = components()?.iter().filter_map(last).collect();
    equations.sort();
    let expected = [
        "c4^2 - 1/2*c4 + 1/6",
        "c4^2 - 1/4*c4 + 1/24",
        "c4^3 - 2*c4^2 + c4 - 1/6",
        "c4^3 - c4^2 + 1/4*c4 - 1/48",
    ];
    assert_eq!(equations, expected);
    Ok(())
}
