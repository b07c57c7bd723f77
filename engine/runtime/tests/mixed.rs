//! Fields with both parameters and algebraic generators: interpolation against fractions.

use std::sync::{Arc, Mutex};

use zariski_factor::PolyFactor;
use zariski_gcd::{GcdAlgorithm, PolyGcd};
use zariski_groebner::{Options, f4, groebner_basis};
use zariski_polys::{Order, PolyRing};
use zariski_runtime::{AnyField, FieldSpec};
use zariski_solve::{Algorithm, System};
use zariski_traits::control::Event;
use zariski_traits::{Control, Result};

/// Each has the names a and s.
const FIELDS: [&str; 6] = [
    "Q(s)[a]/(s*a^2-s-1)",
    "Q[a]/(a^2-2)(s)",
    "GF(2)(s)[a]/(a^2+a+s)",
    "GF(3)(s)[a]/(a^3-s)",
    "GF(3)[a]/(a^2+1)[b]/(b^2-a-1)(s)",
    "Q[i]/(i^2+1)(s)[a]/(a^2-1/(s+i))",
];

fn ring(field: &str, order: Order) -> Result<PolyRing<AnyField>> {
    PolyRing::new(field.parse::<FieldSpec>()?.erase()?, ["x", "y"], order)
}

/// The result of a job, which must interpolate.
fn interpolated<T: Send>(field: &str, job: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    let routes = Arc::new(Mutex::new(Vec::new()));
    let noted = routes.clone();
    let control = Control::new().on_progress(move |event| {
        if let Event::Route(route) = event {
            noted.lock().unwrap().push(*route);
        }
    });
    let result = control.run(job)?;
    assert!(routes.lock().unwrap().contains(&"interpolation"), "{field}");
    Ok(result)
}

const SYSTEM: &str =
    "(a + s^2)*x^2 + (a*s + 1)*x*y + y/(s + a) + s^3 + a, x*y + (s^2 + a*s)*y + a*x + s + 1";

#[test]
fn bases_are_those_of_f4() -> Result<()> {
    for (field, order) in FIELDS.into_iter().zip([Order::Grevlex, Order::Lex].iter().cycle()) {
        let ring = ring(field, order.clone())?;
        let system = ring.parse_list(SYSTEM)?;
        let found = interpolated(field, || groebner_basis(&ring, &system, &Options::new()))?;
        assert_eq!(found.polys(), f4(&ring, &system, &Options::new())?.polys(), "{field}");
    }
    Ok(())
}

#[test]
fn solutions_are_those_of_traces() -> Result<()> {
    for field in &FIELDS[..3] {
        let ring = ring(field, Order::Grevlex)?;
        let system = System::new(&ring, &ring.parse_list(SYSTEM)?);
        let by = |algorithm| system.solve_with(&zariski_solve::Options::new().algorithm(algorithm));
        let (found, expected) =
            (interpolated(field, || by(Algorithm::Modular))?, by(Algorithm::Traces)?);
        assert_eq!((found.distinct, &found.points), (Some(3), &expected.points));
        assert_eq!(found.rur.unwrap().to_string(), expected.rur.unwrap().to_string(), "{field}");
    }
    Ok(())
}

#[test]
fn planted_factors_and_gcds_come_back() -> Result<()> {
    for field in FIELDS.into_iter().filter(|field| field.ends_with(')') && !field.ends_with("(s)"))
    {
        let ring = ring(field, Order::Grevlex)?;
        let parts =
            ring.parse_list("x^2*y + a*x + s*y + 1, (s + a)*x*y + y^2 + x + s, x^2 + a*y + 1")?;
        let (f, g) = (&parts[0] * &parts[1], &parts[1] * &parts[2]);
        let found = interpolated(field, || f.gcd_cofactors(&g))?;
        assert_eq!(found[0], parts[1].monic()?, "{field}");
        assert_eq!(found, f.gcd_with(&g, GcdAlgorithm::Prs)?);
        assert!(interpolated(field, || parts[0].gcd(&parts[1]))?.is_one());
        let factors = interpolated(field, || f.factor())?.factors;
        assert_eq!(factors, [(parts[1].monic()?, 1), (parts[0].clone(), 1)], "{field}");
    }
    Ok(())
}
