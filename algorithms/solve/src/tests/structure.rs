//! The planner against the general route, and systems that only the planner can solve.

use std::sync::{Arc, Mutex};

use zariski_traits::Control;
use zariski_traits::control::Event;

use super::degenerate::{functions, points, quadratic_field};
use super::*;

/// A system in x0, x1, ….
pub(super) fn in_many<K: Field>(field: K, nvars: usize, equations: &[String]) -> System<K> {
    let ring = PolyRing::new(field, (0..nvars).map(|i| format!("x{i}")), Order::Grevlex).unwrap();
    let equations: Vec<_> = equations.iter().map(|f| ring.parse(f).unwrap()).collect();
    System::new(&ring, &equations)
}

/// The solutions, and the routes that were reported.
pub(super) fn traced<K: Solve>(
    system: &System<K>,
    options: &Options,
) -> (Solutions<K>, Vec<&'static str>) {
    let routes = Arc::new(Mutex::new(Vec::new()));
    let seen = routes.clone();
    let control = Control::new().threads(1).on_progress(move |event| {
        if let Event::Route(route) = event {
            seen.lock().unwrap().push(*route);
        }
    });
    let solutions = control.run(|| system.solve_with(options)).unwrap();
    (solutions, routes.lock().unwrap().clone())
}

type Summary<K> = (Option<usize>, Vec<(usize, usize)>, Option<Vec<Dense<K>>>);

/// What no choice of a form changes: the dimension, the number of solutions of each multiplicity,
/// and the points.
pub(super) fn summary<K: Field>(solutions: Solutions<K>) -> Summary<K> {
    let classes = solutions.rur.iter().flat_map(|rur| &rur.factors).map(|(f, m)| (f.len() - 1, *m));
    (solutions.dimension, classes.collect(), solutions.points)
}

/// Products of a few short factors, which often repeat, meet and vanish at 0.
fn random_system<K: Field>(field: K, seed: u64, nvars: usize, count: usize) -> System<K> {
    let mut rng = Rng::new(seed);
    let mut factor = || {
        let [a, b, c] = [(); 3].map(|()| rng.below(nvars as u64));
        let k = rng.below(4) as i64 - 1;
        match rng.below(8) {
            0 => format!("x{a}"),
            1 => format!("(x{a} - ({k}))"),
            2 => format!("(x{a} - x{b} + ({k}))"),
            3 => format!("(x{a} + 2*x{b} - x{c} + ({k}))"),
            4 => format!("(x{a}^2 - ({k}))"),
            5 => format!("(x{a} - x{b}*x{c})"),
            6 => format!("(x{a} - ({k}))^2"),
            _ => "1".into(),
        }
    };
    let equations: Vec<_> = (0..count).map(|_| format!("{}*{}", factor(), factor())).collect();
    let system = in_many(field, nvars, &equations);
    let condition = system.ring.parse(&factor()).unwrap();
    if seed.is_multiple_of(3) { system.nonzero(condition) } else { system }
}

fn agrees<K: Solve>(system: &System<K>, certify: bool) -> Result<(), TestCaseError> {
    let planned = system.solve_with(&Options::new().certify(certify))?;
    let general = system.solve_with(&Options::new().algorithm(Algorithm::Traces))?;
    prop_assert!(planned.certified || !certify);
    for f in planned
        .family
        .iter()
        .flat_map(|family| system.equations.iter().map(|f| f.compose(&system.ring, family)))
    {
        prop_assert!(f.is_zero());
    }
    prop_assert_eq!(summary(planned), summary(general));
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(18), ..Default::default() })]

    #[test]
    fn planning_changes_no_answer(seed: u64, nvars in 2..5usize, surplus in 0..3usize, certify: bool) {
        agrees(&random_system(Q, seed, nvars, nvars + surplus / 2), certify)?;
        agrees(&random_system(Zp::new(1000003)?, seed, nvars + 1, nvars + 1 + surplus), certify)?;
    }
}

#[test]
fn a_long_chain_is_substituted_around_its_core() {
    let step = |i: usize| format!("x{} - x{i} - {}", i + 1, if i == 100 { "x0*x1" } else { "1" });
    let equations: Vec<_> = (0..299).map(step).chain(["x0^2 - 2".into()]).collect();
    let (solutions, routes) = traced(&in_many(Q, 300, &equations), &Options::new());
    assert_eq!((solutions.distinct, &routes[..2]), (Some(2), &["substitution", "univariate"][..]));
    // x299 = 2·x0 + 300.
    let last = solutions.real(20).unwrap()[1].sides[299].low.to_f64();
    assert!((last - 302.828_427).abs() < 1e-5);
}

#[test]
fn a_linear_family_is_given_in_its_free_variables() {
    let equations = ["x0 + x1 + x2 - 2", "x0 - x1 - 1"].map(String::from);
    let (solutions, _) = traced(&in_many(Q, 4, &equations), &Options::new());
    let family: Vec<_> = solutions.family.unwrap().iter().map(Poly::to_string).collect();
    assert_eq!(family, ["-1/2*x2 + 3/2", "-1/2*x2 + 1/2", "x2", "x3"]);
    assert_eq!((solutions.free_variables, solutions.certified), (vec![2, 3], true));
}

#[test]
fn independent_parts_multiply() {
    let equations = ["x0^2 - 2", "x1^2 - 2", "(x2^2 - 3)^2*(x2 - 1)", "x3^5 - x3 - 1", "x4^2 + 1"];
    let (solutions, routes) = traced(&in_many(Q, 5, &equations.map(String::from)), &Options::new());
    assert!(solutions.certified && !routes.contains(&"fall-back"));
    assert_eq!(summary(solutions), (Some(0), vec![(40, 1), (80, 2)], Some(Vec::new())));
}

#[test]
fn pigeons_do_not_fit_into_fewer_holes() {
    let (pigeons, holes) = (5, 4);
    let mut equations: Vec<_> = (0..pigeons * holes).map(|i| format!("x{i}^2 - x{i}")).collect();
    for p in 0..pigeons {
        let nowhere: Vec<_> = (0..holes).map(|h| format!("(1 - x{})", p * holes + h)).collect();
        equations.push(nowhere.join("*"));
        let pairs = (0..p).flat_map(|q| (0..holes).map(move |h| (q, h)));
        equations.extend(pairs.map(|(q, h)| format!("x{}*x{}", p * holes + h, q * holes + h)));
    }
    let (solutions, routes) = traced(&in_many(Q, pigeons * holes, &equations), &Options::new());
    assert!(solutions.dimension.is_none() && solutions.certified);
    assert!(routes.contains(&"factor splitting") && !routes.contains(&"fall-back"));
}

#[test]
fn a_triangular_system_is_solved_in_its_own_order() {
    let equations = ["x0^3 - x0 - 1", "x1^2 - x0^40 + x1", "x2^2 - x1^30*x0 - 7"].map(String::from);
    let (solutions, routes) = traced(&in_many(Q, 3, &equations), &Options::new().certify(true));
    assert!(routes.contains(&"weighted order") && solutions.certified);
    assert_eq!(solutions.distinct, Some(12));
}

#[test]
fn too_many_solutions_are_refused_before_they_are_listed() {
    let equations: Vec<_> = (0..20).map(|i| format!("x{i}^2 - 1")).collect();
    let refused = in_many(Q, 20, &equations).solve(&Default::default());
    assert!(matches!(refused, Err(zariski_traits::Error::Limit(_))));
}

#[test]
fn equations_with_parameters_split() -> Result<()> {
    let found = points(functions(Q, &["a", "b"]), "x*(1 - x - a*y), y*(1 - b*x - y)")?;
    assert_eq!(found, ["0, 0", "0, 1", "1, 0", "(a - 1)/(a*b - 1), (b - 1)/(a*b - 1)"]);
    assert_eq!(points(quadratic_field(), "(x - a)*(x*y - 1), y^2 - 2")?.len(), 4);
    Ok(())
}

#[test]
fn sums_of_equations_that_factor_are_taken_apart() {
    let term = |i: u32, j: usize| format!("{}*(x{j} - {j})^9", (j + 1).pow(i));
    let equations: Vec<_> = (0..4).map(|i| [0, 1, 2, 3].map(|j| term(i, j)).join(" + ")).collect();
    let (solutions, routes) = traced(&in_many(Q, 4, &equations), &Options::new());
    assert!(routes.contains(&"row reduction") && solutions.certified);
    let point = [0, 1, 2, 3].map(Rational::from).to_vec();
    assert_eq!(summary(solutions), (Some(0), vec![(1, 6561)], Some(vec![point])));
}

#[test]
fn a_grid_has_the_solutions_that_a_basis_gives() {
    let domains =
        ["X^2 - X", "X^2 - 1", "X^3 - 4*X", "(2*X - 1)*(3*X + 1)", "X^2 - 2", "X^3 - X^2"];
    let mut searched = 0;
    for seed in 0..40 {
        let mut rng = Rng::new(seed);
        let kinds = if seed % 4 == 0 { 6 } else { 4 };
        let domain = |i| domains[rng.below(kinds) as usize].replace('X', &format!("x{i}"));
        let mut equations: Vec<_> = (0..5).map(domain).collect();
        let [a, b, c] = [(); 3].map(|()| rng.below(3));
        equations.push(format!("x0*x1 + {a}*x2 + x2 - x3 + x4 + {b}*x5 - {c}"));
        equations.push("2*x5 - x0^40*x1^9 - x4".into());
        let mut system = in_many(Q, 6, &equations);
        let conditions = ["x0 - x1", "2^70*x2 - x3", "x5 + 1"];
        system.nonzero.push(system.ring.parse(conditions[seed as usize % 3]).unwrap());
        let (planned, routes) = traced(&system, &Options::new());
        let general = system.solve_with(&Options::new().algorithm(Algorithm::Modular)).unwrap();
        searched += usize::from(routes.contains(&"grid"));
        assert_eq!(summary(planned), summary(general), "seed {seed}");
    }
    assert!(searched >= 15, "{searched}");
}

#[test]
fn send_more_money() {
    let digit = |i| (0..10).map(|k| format!("(x{i} - {k})")).collect::<Vec<_>>().join("*");
    let mut equations: Vec<_> = (0..8).map(digit).collect();
    equations.push("1000*x0 + 91*x1 - 90*x2 + x3 - 9000*x4 - 900*x5 + 10*x6 - x7".into());
    let mut system = in_many(Q, 8, &equations);
    let x = system.ring.vars();
    system.nonzero =
        (0..8).flat_map(|i| (0..i).map(move |j| (i, j))).map(|(i, j)| &x[i] - &x[j]).collect();
    system.nonzero.push(x[4].clone());
    let (solutions, routes) = traced(&system, &Options::new());
    assert!(solutions.certified && routes.contains(&"grid"));
    assert_eq!(solutions.points, Some(vec![[9, 5, 6, 7, 1, 0, 8, 2].map(Into::into).to_vec()]));
}

/// Each colour of the hub leaves two ways to colour an even rim.
#[test]
fn the_cube_roots_of_unity_colour_a_wheel() {
    let rim = 40;
    let edge = |i: usize, j: usize| format!("x{i}^2 + x{i}*x{j} + x{j}^2");
    let mut equations: Vec<_> = (0..=rim).map(|i| format!("x{i}^3 - 1")).collect();
    equations.extend((0..rim).flat_map(|i| [edge(i, (i + 1) % rim), edge(i, rim)]));
    assert_eq!(
        in_many(Q, rim + 1, &equations).solve_with(&Options::new()).unwrap().distinct,
        Some(6)
    );
}
