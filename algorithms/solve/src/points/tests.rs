use std::rc::Rc;
use std::sync::{Arc, Mutex};

use zariski_finite::Zp;
use zariski_finite::gf::Gf;
use zariski_groebner::Groebner;
use zariski_polys::{Order, Poly, PolyRing, dense};
use zariski_traits::control::Event;
use zariski_traits::{Control, Error, FiniteField, Result, Ring, Rng};

use super::chain::Chain;
use super::sieve::Sieve;
use super::state::State;
use super::table::elements;
use super::{Points, all_in_field, equation, points_in_finite_field};
use crate::{Algorithm, Options, System, solve_over_finite_field};

const LARGE: u32 = (1 << 31) - 1;

fn ring<K: Ring>(field: K, nvars: usize) -> PolyRing<K> {
    PolyRing::new(field, (0..nvars).map(|i| format!("x{i}")), Order::Grevlex).unwrap()
}

fn parsed(p: u32, nvars: usize, equations: &str) -> System<Zp> {
    let ring = ring(Zp::new(p).unwrap(), nvars);
    System::new(&ring, &ring.parse_list(equations).unwrap())
}

fn points<K: FiniteField + Groebner>(system: &System<K>) -> Result<Points<K>> {
    let solutions = points_in_finite_field(system, &Options::new())?;
    assert!(solutions.certified);
    Ok(solutions.points.unwrap())
}

/// The points, and whether this route was taken.
fn by_route(system: &System<Zp>, route: &'static str) -> (Points<Zp>, bool) {
    let events = Arc::new(Mutex::new(Vec::new()));
    let log = events.clone();
    let control = Control::new().on_progress(move |event| log.lock().unwrap().push(event.clone()));
    let found = control.run(|| points(system)).unwrap();
    (found, events.lock().unwrap().contains(&Event::Route(route)))
}

/// The solutions whose coordinates are among `values`.
fn by_trial<K: FiniteField>(system: &System<K>, values: &[K::Elem]) -> Points<K> {
    let mut all = vec![vec![]];
    for _ in 0..system.ring.nvars() {
        let longer = |point: &Vec<_>| {
            values.iter().map(|c| [point.clone(), vec![c.clone()]].concat()).collect::<Vec<_>>()
        };
        all = all.iter().flat_map(longer).collect();
    }
    let is_zero = |f: &Poly<K>, point: &[K::Elem]| f.base().is_zero(&f.evaluate(point));
    all.retain(|point| system.equations.iter().all(|f| is_zero(f, point)));
    all.retain(|point| !system.nonzero.iter().any(|f| is_zero(f, point)));
    system.sort(&mut all);
    all
}

fn sparse<K: FiniteField>(ring: &PolyRing<K>, rng: &mut Rng, terms: u64, degree: u64) -> Poly<K> {
    let term = |_| {
        let c = ring.constant(ring.base().random(rng));
        (0..rng.below(degree + 1))
            .fold(c, |f, _| f * ring.var(rng.below(ring.nvars() as u64) as usize))
    };
    ring.sum((0..terms).map(term))
}

/// Powers, products, repeated and zero equations, lines and conditions, in any dimension.
fn degenerate<K: FiniteField>(ring: &PolyRing<K>, rng: &mut Rng) -> System<K> {
    let mut equations: Vec<Poly<K>> = Vec::new();
    for _ in 0..rng.below(ring.nvars() as u64 + 2) {
        let [f, g] = [1, 2].map(|degree| sparse(ring, rng, 4, degree));
        let x = ring.var(rng.below(ring.nvars() as u64) as usize);
        equations.push(match rng.below(8) {
            0 => f,
            1 => f.pow(2),
            2 => f * g,
            3 => x.pow(3) - g,
            4 => x.pow(2) - x,
            5 => equations.last().map_or(ring.zero(), |last| last * f),
            6 => x.pow(40) - f,
            _ => g,
        });
    }
    let system = System::new(ring, &equations);
    if rng.below(4) == 0 { system.nonzero(sparse(ring, rng, 2, 2)) } else { system }
}

fn compare_with_trial<K: FiniteField + Groebner>(field: K, nvars: usize, cases: usize) {
    let (values, mut rng) = (elements(&field).collect::<Vec<_>>(), Rng::new(nvars));
    for case in 0..cases {
        let system = degenerate(&ring(field.clone(), nvars - case % 2), &mut rng);
        let list = super::list(&system, true).unwrap().map(|mut list| {
            system.sort(&mut list);
            list
        });
        assert_eq!(list, Some(by_trial(&system, &values)), "{:?}", system.equations);
    }
}

#[test]
fn the_search_finds_what_trying_all_points_finds() -> Result<()> {
    for (p, nvars, cases) in [(2, 6, 60), (3, 4, 60), (7, 3, 40), (37, 2, 30)] {
        compare_with_trial(Zp::new(p)?, nvars, cases);
    }
    compare_with_trial(Gf::new(2, 2)?, 3, 30);
    Ok(())
}

#[test]
fn digits_agree_with_trying_all_digits() -> Result<()> {
    let mut rng = Rng::new(3);
    for case in 0..60 {
        let field = Zp::new([5, 13, 101, LARGE][case % 4])?;
        let (ring, values) =
            (ring(field, 6 - case % 3), [&[0, 1][..], &[0, 1, 2], &[1, 4]][case % 3]);
        let domain = |var| ring.univariate(var, &dense::from_roots(&field, values));
        let mut equations: Vec<_> = (0..ring.nvars()).map(domain).collect();
        for _ in 0..1 + rng.below(2) {
            let term = |x: &Poly<Zp>| x * ((1 << rng.below(4)) * (2 * rng.below(2) as i64 - 1));
            let sum = ring.sum(ring.vars().iter().map(term)) + rng.below(6) as i64;
            equations.push(sum * (1 + 1000 * rng.below(2) as i64));
        }
        let system = System::new(&ring, &equations);
        let wanted = by_trial(&system, values);
        assert_eq!(points(&system)?, wanted, "{equations:?}");
        assert_eq!(all_in_field(&system)?.map(|all| all.len()), Some(wanted.len()));
    }
    Ok(())
}

/// Equations that make the variables from `first` on the bits of x0.
fn decomposition(first: usize, bits: usize) -> String {
    let squares: String = (first..first + bits).map(|i| format!("x{i}^2 - x{i}, ")).collect();
    squares + &(0..bits).map(|i| format!("2^{i}*x{} + ", first + i)).collect::<String>() + "0 - x0"
}

#[test]
fn a_bit_decomposition_is_unique_unless_it_wraps_around() -> Result<()> {
    let twice = format!("{}, {}, x1*(x31 - x61) - 1", decomposition(2, 30), decomposition(32, 30));
    assert_eq!(all_in_field(&parsed(LARGE, 62, &twice))?, Some(vec![]));
    let aliased = points(&parsed(LARGE, 33, &format!("{}, x0 - 1", decomposition(1, 32))))?;
    let number = |point: &Vec<u32>| point[1..].iter().rfold(0, |n, bit| 2 * n + bit);
    assert_eq!(aliased.iter().map(number).collect::<Vec<_>>(), [1 << 31, 1, u32::MAX]);
    Ok(())
}

#[test]
fn solving_by_branching_agrees_with_a_basis() -> Result<()> {
    let system =
        parsed(101, 4, "x0^2 - x0, x1^3 - x1, x2 - x0*x1 - 5, x3^2 - (x2 + x0)^2, x0*x1^2 - x0");
    let [listed, general] = [Algorithm::Auto, Algorithm::Modular]
        .map(|algorithm| solve_over_finite_field(&system, &Options::new().algorithm(algorithm)));
    let (listed, general) = (listed?, general?);
    assert!(all_in_field(&system)?.is_some() && listed.certified);
    assert_eq!((listed.degree, &listed.points), (general.degree, &general.points));
    let rur = listed.rur.unwrap();
    for point in &listed.points.unwrap() {
        assert_eq!(&rur.point(&rur.form().evaluate(point))?, point);
    }
    Ok(())
}

#[test]
fn solutions_outside_the_field_or_multiple_are_not_all_in_the_field() -> Result<()> {
    for equations in ["x0^2 - x0, x1^2 - x0", "x0^2 - x0, x1^2 + x0 - 4", "x0^2 - x0, x0*x1 - x0"] {
        assert_eq!(all_in_field(&parsed(7, 2, equations))?, None);
    }
    Ok(())
}

/// Moves each equation so that it holds at a random point.
fn plant<K: FiniteField>(system: &mut System<K>, rng: &mut Rng) -> Vec<K::Elem> {
    let point: Vec<_> = (0..system.ring.nvars()).map(|_| system.ring.base().random(rng)).collect();
    system.equations.iter_mut().for_each(|f| *f -= system.ring.constant(f.evaluate(&point)));
    point
}

/// Systems in the manner of a triangular one, Griffin, Rescue both ways, Anemoi, and with two seeds.
const CHAINS: [(usize, &str, usize); 7] = [
    (3, "x0^3 + x0 - x1, (x0 + x1)^3 - x2, x2^2 + x1*x0", 18),
    (4, "x1^3 - x0, x0^3 - x2, x0*((x1 + x2)^2 + x1) - x3, x1 + x2 + 2*x3", 21),
    (3, "x1^5 - x0^4 + x0*x1, x2^3 - x1^2 - x0, x0*x2 + x1*x2^2 + x0^2*x1", 45),
    (3, "x1^3 + x2^3 - x0^3, x1^3 - 2*x2^3 - x0, x0 + x1 + 3*x2", 9),
    (3, "(x0 - x1)^5 + 7*x0^2 - x0, (x0 - x1)^5 + 7*x1^2 - x2, x0 + x1 + x2", 7),
    (3, "x1^3 + x0^2*x1 + x0*x1^2, x2^2 + x1*x2 - x0^2, x0*x2 + x1*x2 + 1", 12),
    (3, "x2^2 - x0*x1, x0*x2 + x1*x2 + x0*x1, x0*x1*x2 + x0^2*x1^2 + x2*x0^2", 32),
];

#[test]
fn the_eliminant_of_a_chain_vanishes_at_its_solutions() -> Result<()> {
    let mut rng = Rng::new(4);
    for p in [LARGE, 3, 2] {
        for (nvars, equations, degree) in &CHAINS[..if p == LARGE { 7 } else { 3 }] {
            let mut system = parsed(p, *nvars, equations);
            let (point, field) = (plant(&mut system, &mut rng), system.ring.base());
            let equations = system.equations.iter().map(|f| equation(f).into()).collect();
            let chain = Chain::find(field, &equations)?.expect("this is a chain");
            let (var, eliminant) =
                chain.eliminant(field)?.expect("the solutions are finitely many");
            assert_eq!(dense::evaluate(field, &eliminant, &point[var as usize]), 0);
            assert!(p < LARGE || eliminant.len() <= degree + 1, "{:?}", system.equations);
        }
    }
    Ok(())
}

#[test]
fn a_triangular_system_of_high_degree_goes_to_resultants() {
    let rounds = "(x0 + 1)^3 - x1, (x1 + x0)^3 - x2, (x2 + x1)^3 - x3, (x3 + x2)^3 - x4, x4^3 + x3";
    let mut system = parsed(LARGE, 5, rounds);
    let point = plant(&mut system, &mut Rng::new(5));
    let (found, by_resultants) = by_route(&system, "resultants");
    assert!(found.contains(&point) && by_resultants);
}

#[test]
fn a_chain_whose_norm_vanishes_falls_back_on_a_basis() -> Result<()> {
    let system = parsed(101, 2, "(x1^4 - x0^5 - 1)*(x1 + x0^2), (x1^4 - x0^5 - 1)*(x0^3*x1 + 2)");
    let values: Vec<_> = elements(system.ring.base()).collect();
    assert_eq!(points(&system)?, by_trial(&system, &values));
    Ok(())
}

#[test]
fn a_hidden_weakness_is_found_before_an_exhaustive_search() {
    // Sums of two equations are linear, which no estimate sees.
    let (ring, mut rng) = (ring(Zp::new(2).unwrap(), 48), Rng::new(6));
    let quadrics: Vec<_> = (0..48).map(|_| sparse(&ring, &mut rng, 60, 2)).collect();
    let shifted = quadrics.iter().zip(ring.vars()).map(|(f, x)| f + x);
    let mut system = System::new(&ring, &shifted.chain(quadrics.clone()).collect::<Vec<_>>());
    let point = plant(&mut system, &mut rng);
    assert_eq!(by_route(&system, "f4"), (vec![point], true));
}

#[test]
fn a_curve_has_its_points_listed() -> Result<()> {
    // For p = 2 mod 3, cubing permutes the field.
    assert_eq!(points(&parsed(1013, 2, "x1^2 - x0^3 - 5"))?.len(), 1013);
    assert_eq!(points(&parsed(5, 2, "x1^2 - x0^3 - x0 - 1"))?.len(), 8);
    Ok(())
}

#[test]
fn too_many_points_are_refused_unless_another_part_has_none() -> Result<()> {
    for (p, nvars, equations) in [(2, 18, "0"), (1_048_583, 1, "0"), (LARGE, 2, "x0^2 + x1^2 - 1")]
    {
        assert!(matches!(points(&parsed(p, nvars, equations)), Err(Error::Limit(_))));
    }
    assert_eq!(points(&parsed(LARGE, 4, "x0*x1 - 1, x2^2 + 1"))?, Points::<Zp>::new());
    Ok(())
}

#[test]
fn a_sieve_finds_what_trying_every_point_does() {
    for seed in 0..300 {
        let mut rng = Rng::new(seed);
        let ring = ring(Zp::new([3, 7, 101][seed % 3]).unwrap(), 1 + seed % 5);
        let (field, sum) = (ring.base(), ring.sum(ring.vars()));
        let mut equations = vec![sum + sparse(&ring, &mut rng, 3, 0)];
        equations.extend((0..seed % 4 / 2).map(|_| sparse(&ring, &mut rng, 3, 3)));
        let (values, unknowns) = ([0, 1, 2], (0..ring.nvars() as u32).collect::<Vec<_>>());
        let state = State {
            domains: unknowns.iter().map(|&var| (var, values.into())).collect(),
            equations: equations.iter().map(equation).map(Rc::new).collect(),
            unknowns,
            in_field: true,
        };
        let (sieve, system) = (
            Sieve::new(field, &state, u64::MAX, f64::INFINITY).unwrap(),
            System::new(&ring, &equations),
        );
        let zeros = sieve.zeros(field, usize::MAX).unwrap();
        let mut found: Vec<_> = zeros.chunks(ring.nvars()).map(<[u32]>::to_vec).collect();
        system.sort(&mut found);
        assert_eq!(found, by_trial(&system, &values), "seed {seed}");
        assert!(found.is_empty() || sieve.zeros(field, found.len() - 1).is_none());
    }
}

#[test]
fn a_knapsack_is_met_in_the_middle_also_beside_other_unknowns() {
    let ring = ring(Zp::new(LARGE).unwrap(), 27);
    let (mut rng, x) = (Rng::new(0), ring.vars());
    let planted: Vec<_> = (0..26).map(|_| rng.below(2) as u32).chain([5]).collect();
    let sum = ring.sum(x[..26].iter().map(|bit| bit.scale(&ring.base().random(&mut rng))));
    let mut equations: Vec<_> = x[..26].iter().map(|bit| bit * bit - bit).collect();
    for f in [sum, x[26].pow(5) + &x[0] * &x[1] * &x[26]] {
        equations.push(&f - ring.constant(f.evaluate(&planted)));
    }
    let (found, has_sifted) = by_route(&System::new(&ring, &equations), "sieve");
    assert!(has_sifted && found.contains(&planted));
}
