use proptest::prelude::{any, proptest};
use zariski_finite::gf::Gf;
use zariski_finite::{Zp, Zp64};
use zariski_gcd::GcdAlgorithm::{self, Auto, BenOrTiwari, Brown, Ez, Prs, Zippel};
use zariski_gcd::{Gcd, PolyGcd, extended_euclid, prs};
use zariski_integers::{Q, Z};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::Event;
use zariski_traits::{Control, Error, Ring, Rng};

use crate::foreign::{F5, Gaussian};
use crate::{cases, functions, number_field, parse, random, ring, tower};

const BY_IMAGES: [GcdAlgorithm; 5] = [Auto, Brown, Zippel, BenOrTiwari, Ez];

/// The gcd, checked against its cofactors, and the routes that were reported.
fn gcd<R: Gcd>(f: &Poly<R>, g: &Poly<R>, algorithm: GcdAlgorithm) -> (Poly<R>, Vec<Event>) {
    let mut found = None;
    let routes = events(&mut || found = Some(f.gcd_with(g, algorithm).unwrap()));
    let [d, a, b] = found.unwrap();
    assert_eq!([&d * a, &d * b], [f.clone(), g.clone()]);
    (d, routes)
}

fn events(job: &mut (dyn FnMut() + Send)) -> Vec<Event> {
    let (sender, receiver) = std::sync::mpsc::channel();
    let control = Control::new().threads(1).on_progress(move |e| sender.send(e.clone()).unwrap());
    let job = || {
        job();
        Ok(())
    };
    control.run(job).unwrap();
    receiver.try_iter().collect()
}

/// h·u and h·(uv + 1) have the gcd h. No algorithm may fall back on remainder sequences.
fn finds<R: Gcd>([h, u, v]: [Poly<R>; 3], algorithms: &[GcdAlgorithm]) {
    let (f, g) = (&h * &u, &h * (&u * v + 1));
    let expected = h.div_coefficient(&h.base().unit_part(&h.coefficients()[0])).unwrap();
    for &algorithm in algorithms {
        let (d, routes) = gcd(&f, &g, algorithm);
        assert_eq!(d, expected, "{algorithm:?}");
        assert!(algorithm == Prs || !routes.contains(&Event::Route("prs")), "{algorithm:?}");
    }
}

fn planted<R: Gcd>(base: R, seed: u64, algorithms: &[GcdAlgorithm]) {
    let mut rng = Rng::new(seed);
    let ring = ring(base, ["x", "x y", "x y z", "x y z w"][rng.below(4) as usize]);
    let mut draw = |terms| random(&ring, &mut rng, terms, 2);
    finds([draw(3) * draw(2), draw(3), draw(2)], algorithms);
}

proptest! {
    #![proptest_config(cases(24))]

    #[test]
    fn a_planted_factor_is_found_over_finite_fields(seed in any::<u64>()) {
        for p in [2, 3, 32003] {
            planted(Zp::new(p)?, seed, &BY_IMAGES);
        }
        planted(Zp64::new(u64::MAX - 58)?, seed, &BY_IMAGES);
        planted(Gf::new(2, 2)?, seed, &BY_IMAGES);
        planted(F5, seed, &BY_IMAGES);
    }

    #[test]
    fn a_planted_factor_is_found_in_characteristic_zero(seed in any::<u64>()) {
        planted(Z, seed, &BY_IMAGES);
        planted(Q, seed, &[Auto]);
        planted(number_field(), seed, &BY_IMAGES);
    }

    #[test]
    fn remainder_sequences_find_a_planted_factor(seed in any::<u64>()) {
        fn small<R: Gcd>(ring: &PolyRing<R>, rng: &mut Rng) {
            finds([3, 3, 2].map(|terms| random(ring, rng, terms, 2)), &[Prs]);
        }
        small(&ring(Gaussian, "x y"), &mut Rng::new(seed));
        small(&ring(Zp::new(2)?, "x y z"), &mut Rng::new(seed));
    }

    #[test]
    fn bezout_holds_for_gaussian_integers(parts in any::<[i32; 4]>()) {
        let [a, b] = [0, 2].map(|i| (parts[i].into(), parts[i + 1].into()));
        let [d, s, t] = extended_euclid(&Gaussian, &a, &b)?;
        assert_eq!(d, zariski_gcd::euclid(&Gaussian, &a, &b)?);
        assert_eq!(d, Gaussian.dot([(&s, &a), (&t, &b)].into_iter()));
    }
}

#[test]
fn large_sparse_factors_are_found_whichever_is_the_shortest() {
    fn sparse<R: Gcd>(base: R) {
        let (ring, mut rng) = (ring(base, "p q r s t u v"), Rng::new(0));
        for terms in [[60, 30, 2], [5, 60, 3], [200, 4, 2]] {
            finds(terms.map(|terms| random(&ring, &mut rng, terms, 5)), &[Auto, Zippel]);
        }
    }
    sparse(Z);
    sparse(Zp::new(2).unwrap());
}

#[test]
fn long_coefficients_and_degrees_are_lifted() {
    let (ring, mut rng) = (ring(Z, "x"), Rng::new(0));
    for (lengths, bits) in
        [([400, 300, 2], [70, 70, 1]), ([9, 9, 9], [900, 5, 5]), ([300; 3], [5, 200, 5])]
    {
        let mut draw =
            |i: usize| (0..lengths[i]).map(|_| rng.bits(bits[i]) + 1).collect::<Vec<_>>();
        finds([0, 1, 2].map(|i| ring.univariate(0, &draw(i))), &[Auto]);
    }
}

#[test]
fn each_name_is_its_own_route() {
    let [f, g, d] = parse(&ring(Z, "x y"), ["(x*y+3)*(x-y)", "(x*y+3)*(x+y+1)", "x*y+3"]);
    let names = [
        (Prs, "prs"),
        (Brown, "brown"),
        (Zippel, "zippel"),
        (Ez, "ez"),
        (BenOrTiwari, "ben-or-tiwari"),
    ];
    for (algorithm, name) in names {
        let (found, routes) = gcd(&f, &g, algorithm);
        let taken = names.iter().filter(|(_, name)| routes.contains(&Event::Route(name)));
        assert_eq!((found, taken.collect::<Vec<_>>()), (d.clone(), vec![&(algorithm, name)]));
    }
    let [f] = parse(&ring(Gaussian, "x"), ["x+a"]);
    assert!(matches!(f.gcd_with(&f, Zippel), Err(Error::Unsupported(_))));
}

#[test]
fn edges_and_huge_exponents() {
    let ring = ring(Z, "x y z");
    for texts in [
        ["0", "0", "0"],
        ["0", "-6*x*y-4*y", "6*x*y+4*y"],
        ["12", "18*x^2+30", "6"],
        ["4*x^2*z+4*z", "6*y*z^2-6*z", "2*z"],
        ["6*(y+z)^2*(y-1)*(x*y+z)", "10*(y+z)*(y-1)^2*(x*z+y)", "2*(y+z)*(y-1)"],
        ["x^6000000-y^3000000", "x^4000000-y^2000000", "x^2000000-y^1000000"],
        ["x^4000000007-1", "x^3000000019+1", "1"],
        ["x^70001-1", "x^50003-1", "x-1"],
        ["x^4000000001+x+1", "x^2+3", "1"],
        [
            "(x*y^3000001+z^999999+2)*(x+y+z)",
            "(x*y^3000001+z^999999+2)*(x-y*z)",
            "x*y^3000001+z^999999+2",
        ],
    ] {
        let [f, g, d] = parse(&ring, texts);
        assert_eq!(gcd(&f, &g, Auto).0, d);
    }
    let [f, g, multiple] = parse(&ring, ["2-2*x^2", "3*x*y+3*y", "6*y*(x^2-1)"]);
    assert_eq!(f.lcm(&g).unwrap(), multiple);
    assert_eq!(multiple.content_in(0).unwrap(), ring.var(1) * 6);
    assert!(f.content_in(3).is_err() && f.gcd(&crate::ring(Z, "x").one()).is_err());
}

#[test]
fn a_function_field_asks_its_ground() {
    let texts = ["(a*x-b)*(x+a)*(a+b)/b", "(a*x-b)*(b*x+1)/(a-1)", "x-b/a"];
    let [f, g, d] = parse(&ring(functions(Q, "a b"), "x"), texts);
    assert_eq!(gcd(&f, &g, Auto).0, d);
}

#[test]
fn a_reducible_modulus_shows_as_a_zero_divisor() {
    let [f, g] = parse(&ring(tower(Q, &["a^2-1"]), "x"), ["(x-a)*(x+3)", "(x-1)*(x+5)"]);
    assert!(matches!(f.gcd(&g), Err(Error::ZeroDivisor(_))));
}

#[test]
fn the_sequences_of_knuths_example() {
    let ring = ring(Z, "x");
    let [f, g] = parse(&ring, ["x^8+x^6-3*x^4-3*x^3+8*x^2+2*x-5", "3*x^6+5*x^4-4*x^2-9*x+21"]);
    let [q, r] = prs::pseudo_div_rem(&f, &g, 0).unwrap();
    assert_eq!([q, r], parse(&ring, ["9*x^2-6", "-15*x^4+3*x^2-9"]));
    let primitive = parse(&ring, ["5*x^4-x^2+3", "13*x^2+25*x-49", "4663*x-6150", "1"]);
    assert_eq!(prs::primitive_sequence(&f, &g, 0).unwrap()[2..], primitive);
    let squares = |sequence: &[Poly<Z>]| sequence.iter().map(|h| h * h).collect::<Vec<_>>();
    let subresultants = ["15*x^4-3*x^2+9", "65*x^2+125*x-245", "9326*x-12300", "260708"];
    let found = prs::subresultant_sequence(&f, &g, 0).unwrap();
    assert_eq!(squares(&found[2..]), squares(&parse(&ring, subresultants)));
}
