use proptest::prelude::*;
use zariski_finite::Zp;
use zariski_integers::Q;
use zariski_polys::{Monomial, Order};

use super::*;
use crate::testing::{config, polynomials, terms};

fn routes<K: Ring>() -> [Options<K>; 6] {
    let nabeshima = || Options::new().algorithm(Algorithm::Nabeshima);
    [
        Options::new(),
        Options::new().algorithm(Algorithm::SuzukiSato),
        nabeshima(),
        nabeshima().max_terms(2),
        nabeshima().selection(Selection::MostDividing).depth(1),
        nabeshima().depth(0),
    ]
}

fn over_q(system: &str, options: &Options<Q>) -> ComprehensiveSystem<Q> {
    let ring = PolyRing::new(Q, ["x", "y", "z", "a", "b", "c"], Order::Lex).unwrap();
    comprehensive_system(&ring, &ring.parse_list(system).unwrap(), &[3, 4, 5], options).unwrap()
}

/// Whether `polys` are a basis, perhaps not reduced, of the ideal of `expected`.
fn is_basis(polys: &[Poly<Zp>], expected: &Basis<Zp>) -> bool {
    let leads: Vec<_> = polys.iter().filter_map(Poly::leading_monomial).collect();
    let is_led = |m: &Monomial| leads.iter().any(|lead| lead.divides(m));
    expected.reduce_all(polys).unwrap().iter().all(Poly::is_zero)
        && expected.leading_monomials().iter().all(is_led)
}

/// Checks every point of the plane over the field itself.
fn check(ring: &PolyRing<Zp>, input: &[Poly<Zp>], p: u32, options: &Options<Zp>) {
    let system = comprehensive_system(ring, input, &[1, 3], options).unwrap();
    let (rings, bases) = (&system.rings, Bases::new(false));
    let comprehensive = system.comprehensive_basis().unwrap();
    let ideal = bases.of(system.ring(), &system.generators).unwrap();
    assert!(ideal.reduce_all(comprehensive.polys()).unwrap().iter().all(Poly::is_zero));
    for k in 0..p * p {
        let point = [k / p, k % p].map(|c| ring.base().int(c.into()));
        let at = |polys: &[Poly<Zp>]| -> Vec<_> {
            polys.iter().map(|f| rings.specialize(f, &point)).collect()
        };
        let vanishes = |f: &Poly<Zp>| f.to_ring(&rings.parameters).unwrap().evaluate(&point) == 0;
        let cells: Vec<_> = system.cells().iter().filter(|cell| cell.contains(&point)).collect();
        if !options.zero.iter().all(vanishes) || options.nonzero.iter().any(vanishes) {
            assert!(cells.is_empty() && system.cell_at(&point).is_err());
            continue;
        }
        assert!(cells.len() == 1 || options.algorithm != Algorithm::Auto);
        let expected = bases.of(&rings.unknowns, &at(&system.generators)).unwrap();
        assert_eq!(system.basis_at(&point).unwrap(), expected);
        assert!(is_basis(&at(comprehensive.polys()), &expected));
        for cell in cells {
            assert!(is_basis(&at(cell.basis()), &expected));
            assert_eq!(cell.solution_dimension(), expected.dimension());
            assert!(cell.solution_count().is_none_or(|count| count == expected.degree()));
        }
    }
}

fn plane(p: u32, order: Order) -> PolyRing<Zp> {
    PolyRing::new(Zp::new(p).unwrap(), ["x", "a", "y", "b"], order).unwrap()
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn every_point_lies_in_a_cell_whose_basis_specializes_to_a_basis(
        p in prop::sample::select(vec![2, 3, 5]),
        order in prop::sample::select(vec![Order::Lex, Order::Grevlex, Order::Weighted(vec![1, 1, 3, 1])]),
        system in prop::collection::vec(terms(4, 3), 2..4),
    ) {
        let ring = plane(p, order);
        for options in routes() {
            check(&ring, &polynomials(&ring, &system), p, &options);
        }
    }

    #[test]
    fn the_cells_cover_just_the_assumptions(
        system in prop::collection::vec(terms(4, 2), 1..4),
        zero in prop::sample::select(vec!["0", "a*b", "a^2 - b^3", "(a - 1)^2", "1"]),
        nonzero in prop::sample::select(vec!["1", "a", "b*(a + b)", "0"]),
        route in 0..3usize,
    ) {
        let ring = plane(5, Order::Lex);
        let options = routes()[route].clone().assume_zero(ring.parse(zero)?);
        check(&ring, &polynomials(&ring, &system), 5, &options.assume_nonzero(ring.parse(nonzero)?));
    }
}

#[test]
fn monomial_cells_keep_the_inequations_of_their_branch() {
    let ring = plane(3, Order::Lex);
    for options in routes() {
        check(
            &ring,
            &ring.parse_list("a*x, b*x^2, (a + b)*y, (a^2 + b)*x*y").unwrap(),
            3,
            &options,
        );
    }
}

#[test]
fn inequations_spare_cells() {
    let counts = routes().map(|options| over_q("a*x^3, b*x^2, c*x", &options).cells().len());
    assert_eq!(counts[..3], [4, 8, 4]);
}

#[test]
fn a_redundant_leading_coefficient_makes_no_case() {
    let system = over_q("a*x*z + b*x*z + a, b*z + a, (a^2 + a)*x*y", &routes()[5]);
    let factors = system.cells()[0].nonzero().iter().map(ToString::to_string);
    let mut factors: Vec<_> = factors.collect();
    factors.sort();
    assert_eq!(factors, ["a", "a + 1", "a + b", "b"]);
}

#[test]
fn a_cell_may_have_no_rational_point() {
    let system = over_q("(a^2 - 2)^2*x - 1", &Options::new());
    let [generic, special] = system.cells() else { panic!("there are two cells") };
    assert_eq!((generic.dimension(), generic.solution_dimension()), (3, Some(2)));
    assert_eq!((special.dimension(), special.solution_count()), (2, Some(0.into())));
    assert_eq!(special.zero()[0].to_string(), "a^2 - 2");
}

#[test]
fn there_may_be_no_parameter_or_no_unknown() {
    let (ring, [a]) = PolyRing::with_vars(Q, ["a"], Order::Lex).unwrap();
    for options in routes() {
        for (parameters, expected) in [(&[][..], vec![2i64]), (&[0], vec![0, 1])] {
            let system = comprehensive_system(&ring, &[&a * &a - 1], parameters, &options).unwrap();
            let mut counts: Vec<_> = system.cells().iter().flat_map(Cell::solution_count).collect();
            counts.sort();
            counts.dedup();
            assert_eq!(counts, expected);
            assert!(!system.comprehensive_basis().unwrap().polys().is_empty());
        }
    }
}
