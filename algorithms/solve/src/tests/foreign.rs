//! Changes of order over coefficients that the library does not define.

use num_bigint::BigInt;
use zariski_adapters::num::NumRationals;
use zariski_groebner::Basis;
use zariski_groebner::change::{fglm, modular_change};
use zariski_polys::{Order, PolyRing};
use zariski_traits::naive::Residues;
use zariski_traits::{Error, Field, Result, kind};

/// The reduced bases of one ideal under grevlex and under lex.
fn bases<K: Field>(field: K) -> Result<[Basis<K>; 2]> {
    let basis = |order, polys| {
        let ring = PolyRing::new(field.clone(), ["x", "y"], order)?;
        Ok::<_, Error>(Basis::from_reduced(&ring, ring.parse_list(polys)?, true))
    };
    Ok([
        basis(Order::Grevlex, "y^2 - 2*x, x^2 - y/3")?,
        basis(Order::Lex, "y^4 - 4/3*y, x - y^2/2")?,
    ])
}

#[test]
fn fglm_runs_over_a_foreign_field() -> Result<()> {
    let [graded, lex] = bases(Residues::<kind::Generic>::new(7))?;
    assert!(fglm(&graded, lex.ring())? == lex);
    Ok(())
}

#[test]
fn modular_change_runs_over_num_rational() -> Result<()> {
    let [graded, lex] = bases(NumRationals::<BigInt>::new())?;
    assert!(modular_change(&graded, lex.ring())? == lex);
    Ok(())
}
