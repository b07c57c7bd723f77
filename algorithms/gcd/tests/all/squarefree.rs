use proptest::prelude::{any, proptest};
use zariski_finite::Zp;
use zariski_finite::gf::Gf;
use zariski_gcd::{Factorization, Gcd, PolyGcd, squarefree};
use zariski_integers::{Q, Z};
use zariski_polys::Poly;
use zariski_traits::{Ring, Rng};

use crate::foreign::{F5, Gaussian};
use crate::{cases, functions, number_field, parse, random, ring};

/// Plants factors that are linear in x or in y, and so irreducible, at these multiplicities.
fn planted<R: Gcd>(base: R, seed: u64, multiplicities: [u32; 3]) -> (Poly<R>, Factorization<R>) {
    let (ring, mut rng) = (ring(base, "x y z"), Rng::new(seed));
    let factor = |i: usize| {
        let (var, other) = (i % 2, 1 - i % 2);
        let tail = random(&ring, &mut rng, 3, 1).leading_coefficient_in(var);
        let factor = ring.var(var) + tail + ring.var(other).pow(i as u32 + 2);
        (factor.primitive_part().unwrap(), multiplicities[i])
    };
    let expected =
        Factorization { unit: ring.base().int(-7), factors: (0..3).map(factor).collect() };
    let f = expected.expand(&ring);
    assert_eq!(f.squarefree().unwrap(), expected);
    (f, expected)
}

proptest! {
    #![proptest_config(cases(6))]

    #[test]
    fn planted_multiplicities_are_found_in_characteristic_p(seed in any::<u64>()) {
        planted(Zp::new(2)?, seed, [1, 4, 6]);
        planted(Zp::new(3)?, seed, [2, 3, 5]);
        planted(Zp::new(32003)?, seed, [1, 2, 4]);
        planted(Gf::new(2, 2)?, seed, [2, 3, 4]);
        let (f, expected) = planted(F5, seed, [1, 5, 6]);
        assert_eq!(squarefree::bernardin(&f)?, expected);
    }

    #[test]
    fn planted_multiplicities_are_found_in_characteristic_zero(seed in any::<u64>()) {
        planted(Z, seed, [1, 2, 4]);
        planted(number_field(), seed, [1, 2, 3]);
        let (f, expected) = planted(Q, seed, [1, 2, 4]);
        assert_eq!(squarefree::yun(&f)?, expected);
        assert_eq!(squarefree::wang_trager(&f)?, expected);
    }
}

fn known<R: Gcd>(base: R, f: &str, expected: &[(&str, u32)]) {
    let ring = ring(base, "x y");
    let [f] = parse(&ring, [f]);
    let found = f.squarefree().unwrap();
    let expected: Vec<_> = expected.iter().map(|&(g, e)| (ring.parse(g).unwrap(), e)).collect();
    assert_eq!((found.expand(&ring), found.factors), (f, expected));
}

#[test]
fn known_decompositions() {
    known(Z, "-8*x^3*(y+1)^3*(x-1)*y^2000000", &[("x-1", 1), ("x*y+x", 3), ("y", 2_000_000)]);
    known(Z, "-8", &[]);
    known(Gaussian, "(x^2+1)*(x+a)", &[("x-a", 1), ("x+a", 2)]);
    known(Gf::new(2, 2).unwrap(), "x^2+a", &[("x+a+1", 2)]);
    let inseparable = "t^2*(x^3-t)*(x^3-t^3)*(x+1)";
    known(functions(Zp::new(3).unwrap(), "t"), inseparable, &[("(x^3-t)*(x+1)", 1), ("x-t", 3)]);
    let [f, part] = parse(&ring(Z, "x y"), ["4*(x-y)^2*(y+1)^3", "(x-y)*(y+1)"]);
    assert_eq!(f.squarefree_part().unwrap(), part);
    assert!(f.ring().zero().squarefree().is_err());
}
