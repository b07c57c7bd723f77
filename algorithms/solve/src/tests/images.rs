//! The routes through primes and points: multiple solutions, proofs, parameters and number fields.

use super::degenerate::{functions, quadratic_field};
use super::structure::{in_many, summary, traced};
use super::*;

fn in_two<K: Field>(field: K, equations: [&str; 2]) -> System<K> {
    in_many(field, 2, &equations.map(String::from))
}

/// Combinations of fᵃ and gᵇ, so that no equation factors.
fn powers<K: Field>(field: K, [f, g]: [&str; 2]) -> System<K> {
    in_two(field, [&format!("{f} + {g}"), &format!("{f} - 2*{g}")])
}

#[test]
fn duality_finds_the_multiplicities_that_traces_do() -> Result<()> {
    let systems = [
        // Every solution is fourfold, and the radical has short equations.
        ["(x0^4 + x1 - 2)^2", "(x1^3 - x0*x1 + 3)^2"],
        // Solutions of several kinds, of which two differ only in their multiplicity.
        ["(x0^2 - 2)^2*(x0 - 1)^3*(x0^2 + x0 + 5)", "(x1 - x0)^3*(x1 + 7)^2*(x1^2 - 3)"],
        ["x0^7", "(x1 - 1)^6"],
    ];
    for equations in systems {
        let by_traces = Options::new().algorithm(Algorithm::Traces);
        let system = powers(Q, equations);
        let (found, routes) = traced(&system, &Options::new());
        assert!(
            routes.contains(&"multi-modular duality") && !routes.contains(&"multi-modular traces"),
            "{routes:?}"
        );
        assert_eq!(summary(found), summary(system.solve_with(&by_traces)?));
    }
    let system = powers(Zp::new(65521)?, systems[1]);
    let (found, routes) = traced(&system, &Options::new());
    assert!(routes.contains(&"duality") && !routes.contains(&"traces"), "{routes:?}");
    assert_eq!(
        summary(found),
        summary(system.solve_with(&Options::new().algorithm(Algorithm::Traces))?)
    );
    Ok(())
}

#[test]
fn heights_prove_a_count_with_solutions_at_infinity() {
    let system = in_two(Q, ["x0^4*x1^3 + x0 - 2*x1 - 1", "x0^3*x1^4 - 3*x0*x1 + x1^2 - 5"]);
    let (solutions, routes) = traced(&system, &Options::new().certify(true));
    assert!(solutions.certified && routes.contains(&"height bound"), "{routes:?}");
    let exact = system.solve_with(&Options::new().algorithm(Algorithm::Lifting).certify(true));
    assert_eq!(solutions.distinct, exact.unwrap().distinct);
}

#[test]
fn a_proved_condition_removes_just_its_solutions() -> Result<()> {
    let equations = ["(x0^3 - 10^9*x1 - 1)*(x0^4 + x1^2 - 3) + 0", "x1^6 + x0*x1^2 - 10^12*x0 + 7"];
    let mixed = in_two(Q, [&format!("{} + {}", equations[0], equations[1]), equations[1]]);
    let condition = mixed.ring.parse("x0^3 - 10^9*x1 - 1")?;
    let (solutions, _) = traced(&mixed.nonzero(condition), &Options::new().certify(true));
    assert_eq!((solutions.distinct, solutions.certified), (Some(24), true));
    let rest = in_two(Q, ["x0^4 + x1^2 - 3", equations[1]]);
    assert!(rational::proof::solves(&solutions.rur.unwrap(), &rest.equations)?);
    Ok(())
}

#[test]
fn formulas_are_proved_without_fractions() -> Result<()> {
    let equations = [
        "3*x0^2 + 3*x0*x1 + t*x0*x2 + 2*x1^2 + t*x2^2 + x0 + 2*x1 + t",
        "t*x0^2 + 2*x0*x1 + x0*x2 + 2*x1^2 + x2^2/(t + 1) + t*x1 + 3",
        "3*x0^2 + t*x0*x1 + 2*x1^2 + 3*x1*x2 + t*x2^2 + x0 + 3*x2 + 2",
    ];
    let system = in_many(functions(Q, &["t"]), 3, &equations.map(String::from));
    let (solutions, routes) = traced(&system, &Options::new().certify(true));
    assert_eq!((solutions.distinct, solutions.certified), (Some(8), true));
    assert!(routes.contains(&"substitution") && !routes.contains(&"traces"), "{routes:?}");
    let mut rur = solutions.rur.unwrap();
    let other = system.ring.parse("x0^2 + x1 - t")?;
    assert!(!integral::solves_over_fractions(&rur, &[other])?);
    rur.numerators.swap(0, 1);
    assert!(!integral::solves_over_fractions(&rur, &system.equations)?);
    Ok(())
}

#[test]
fn images_agree_with_fractions() -> Result<()> {
    fn agree<K: Solve>(system: &System<K>, route: &str) -> Result<()> {
        let (found, routes) = traced(system, &Options::new().algorithm(Algorithm::Modular));
        assert!(routes.contains(&route) && !routes.contains(&"traces"), "{routes:?}");
        assert!(check::exactly(found.rur.as_ref().unwrap(), &system.equations)?);
        assert_eq!(
            summary(found),
            summary(system.solve_with(&Options::new().algorithm(Algorithm::Traces))?)
        );
        Ok(())
    }
    let equations = ["x0^2*x1 + a*x1^2 - 1", "x0^2 + x1^2 + x0*x1 - a"];
    agree(&in_two(quadratic_field(), equations), "multi-modular wiedemann")?;
    agree(&in_two(functions(Q, &["a"]), equations), "interpolation")?;
    agree(&in_two(functions(Zp::new(2)?, &["a"]), equations), "interpolation")?;
    // Invariant under scalings, with fractional weights.
    let scaled = ["a*x0^2*x1 + b*x1^2 - c^2", "a*x0*x1 - d*c^3 + x1"];
    agree(&in_two(functions(Q, &["c", "a", "b", "d"]), scaled), "interpolation")?;
    agree(&powers(functions(Q, &["a"]), ["(x0 - a)^2", "(x1 + x0)^3"]), "interpolation")
}

#[test]
fn small_answers_with_parameters_are_proved_unasked() -> Result<()> {
    for equations in [["x0^3*x1^2 - a", "0"], ["x0^2 + x1^3 - a", "x0^2 - 2*x1^3 - a"]] {
        assert!(in_two(functions(Q, &["a"]), equations).solve(&Default::default())?.certified);
    }
    Ok(())
}

#[test]
fn multiple_solutions_spare_the_other_images_their_traces() -> Result<()> {
    let equations = ["(x0^2 + a*x1 - 2)^2*(x0 - 1)", "(x1^2 - x0 + a)^2"];
    let by_traces = Options::new().algorithm(Algorithm::Traces);
    let system = powers(quadratic_field(), equations);
    let (found, routes) = traced(&system, &Options::new());
    assert!(routes.contains(&"multi-modular duality"), "{routes:?}");
    assert_eq!(summary(found), summary(system.solve_with(&by_traces)?));
    let system = powers(functions(Q, &["a"]), equations);
    let rur = traced(&system, &Options::new()).0.rur.unwrap();
    assert!(check::exactly(&rur, &system.equations)?);
    assert_eq!(plan::Pattern::of(&rur).0, [(2, 2), (4, 4)]);
    Ok(())
}

#[test]
fn solutions_over_a_number_field_are_proved_without_its_basis() {
    let finite = ["x0^4 + a*x0*x1^2 + 3*x1 - 1", "x1^4 - 2*x0^2*x1 + a*x0 - 5"];
    let with_infinity = ["x0^4*x1^3 + a*x0 - 2*x1 - 1", "x0^3*x1^4 - 3*x0*x1 + x1^2 - a"];
    for (equations, route) in [(finite, "substitution"), (with_infinity, "height bound")] {
        let system = in_two(quadratic_field(), equations);
        let (proved, routes) = traced(&system, &Options::new().certify(true));
        assert!(proved.certified && routes.contains(&route), "{routes:?}");
        assert!(!routes.contains(&"certification") && !routes.contains(&"traces"), "{routes:?}");
        assert_eq!(summary(proved), summary(traced(&system, &Options::new()).0));
    }
}

#[test]
fn multiplicities_are_proved_class_by_class() -> Result<()> {
    let tangent = ["x0^7 + 3*x1^5*x0 + 2*x0^2 - x1^3", "x1^7 - 5*x0^4*x1 + x0*x1 + x1^2"];
    let conjugate = ["(x0^2 - 2)^2*(x0^3 + x1 + 1)", "(x1 - x0)^3*(x1^4 + x0 - 3)"];
    for system in [in_two(Q, tangent), powers(Q, conjugate)] {
        let (proved, routes) = traced(&system, &Options::new().certify(true));
        assert!(proved.certified && routes.contains(&"local bases"), "{routes:?}");
        assert!(!routes.contains(&"lifting") && proved.distinct < proved.degree, "{routes:?}");
        let mut rur = proved.rur.unwrap();
        rur.factors.last_mut().unwrap().1 += 1;
        assert!(!rational::local::bounds_multiplicities(&rur, &system.equations)?);
    }
    Ok(())
}
