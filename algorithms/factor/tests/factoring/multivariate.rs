use proptest::prelude::*;
use zariski_factor::multivariate::{bivariate_base, ez, sparse_hensel};
use zariski_factor::{Factor, FactorAlgorithm, FactorStrategy, PolyFactor};
use zariski_finite::gf::Gf;
use zariski_finite::{Zp, Zp64};
use zariski_integers::Z;
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Ring, Rng};

use crate::foreign::F5;
use crate::{assert_finds, assert_irreducibles, config, degrees, ring};

/// Two to four polynomials in two to four variables, each irreducible by Eisenstein's criterion.
pub fn planted<R: Factor>(base: R, seed: u64, bits: usize) -> Vec<Poly<R>> {
    let (ring, mut rng) = (ring(base), Rng::new(seed));
    let (nvars, count) = (2 + rng.below(3) as usize, 2 + rng.below(2));
    let plant = |_| {
        let x = rng.below(nvars as u64) as usize;
        let (y, degree) = ((x + 1) % nvars, 1 + rng.below(3) as u32);
        let mut term = |_| {
            let mut monomial = [0; 4];
            monomial[..nvars].fill_with(|| rng.below(3) as u32);
            (monomial[x], monomial[y]) = (1 + rng.below(degree.into()) as u32, monomial[y] + 1);
            (monomial, R::Kind::sample(ring.base(), &mut rng, bits))
        };
        let middle = ring.polynomial((0..4).map(&mut term));
        let other = if nvars > 2 { ring.var((y + 1) % nvars) } else { ring.one() };
        let g = other.pow(rng.below(3) as u32) * ring.var(x).pow(degree) + middle + ring.var(y);
        g.substitute(y, &(ring.var(y) + rng.below(2) as i64))
    };
    let mut factors: Vec<_> = (0..count).map(plant).collect();
    factors.extend(factors.first().filter(|_| seed.is_multiple_of(5)).cloned());
    factors
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn planted_factors_are_found_over_finite_fields(seed: u64) {
        for p in [2, 3, 257, 32003] {
            assert_finds(&planted(Zp::new(p)?, seed, 0), &|f| f.factor().unwrap());
        }
        assert_finds(&planted(Gf::new(2, 2)?, seed, 0), &|f| f.factor().unwrap());
        assert_finds(&planted(Zp64::new(u64::MAX - 58)?, seed, 0), &|f| f.factor().unwrap());
        assert_finds(&planted(F5, seed, 0), &|f| sparse_hensel(f).unwrap());
    }

    #[test]
    fn planted_factors_are_found_over_the_integers(seed: u64, bits in 1..150usize) {
        assert_finds(&planted(Z, seed, bits), &|f| f.factor().unwrap());
    }
}

proptest! {
    #![proptest_config(config(8))]

    #[test]
    fn lifting_all_variables_at_once_finds_them_too(seed: u64) {
        assert_finds(&planted(Z, seed, 4), &|f| ez(f).unwrap());
        assert_finds(&planted(F5, seed, 0), &|f| bivariate_base(f).unwrap());
    }
}

#[test]
fn conjugate_factors_are_joined() {
    let cubic = "x^3+y^3+z^3+x*y*z";
    assert_eq!(degrees(Zp::new(2).unwrap(), cubic), [1, 2]);
    assert_eq!(degrees(Gf::new(2, 2).unwrap(), cubic), [1, 1, 1]);
    assert_irreducibles(Zp::new(2).unwrap(), "x^2+x*y+y^2+z^2*w^2+x*z*w+y*z*w+x+y+1, x*y+z*w+1");
    assert_irreducibles(Z, "x^2+y^2*z^2+2*x+1, x^2-2*(y+z+1)^2");
}

#[test]
fn factors_that_split_in_every_plane_stay_whole() {
    // The roots are ±y√z ± y√w, so each plane of x and y has four lines over a quadratic field.
    let list = "x^4-2*(z+w)*y^2*x^2+(z-w)^2*y^4, x^5+y^5*z^5+w^5+x*y+1";
    assert_irreducibles(Zp::new(32003).unwrap(), list);
}

#[test]
fn recombination_takes_polynomial_time() {
    // At every y the first factor has sixty roots.
    assert_irreducibles(Zp::new(61).unwrap(), "x^60-1+x*(y^61-y), x+y");
    assert_eq!(degrees(F5, "(x^25-x-y^25+y)*(x^5-x-1)").len(), 16);
}

#[test]
fn derivatives_may_vanish() {
    assert_irreducibles(
        Zp::new(3).unwrap(),
        "x^3+y, y^3+x, x+y*z+1, x+y*z+1, x+y*z+1, z^3+x^3*y^3+w",
    );
}

#[test]
fn leading_coefficients_may_share_their_factors() {
    let list = "6*(y^2-z^2)*x+1, 4*(y^2-z^2)*x+y, 9*(y+z)^2*x^2+z, 2*y*z*x^2+2*x+y^2+y";
    assert_irreducibles(Z, list);
    assert_irreducibles(Zp::new(7).unwrap(), list);
}

#[test]
fn a_hundred_variables_are_ordinary() {
    let ring = PolyRing::new(Z, (0..100).map(|i| format!("x{i}")), Order::Lex).unwrap();
    let form = |step: usize| ring.sum((0..100).map(|i| ring.var(i) * ring.var(i * step % 100))) + 1;
    assert_finds(&[form(3), form(7)], &|f| f.factor().unwrap());
}

#[test]
fn the_named_algorithms_factor_the_images() {
    let planted = ring(Zp::new(13).unwrap()).parse_list("x^3+y^4+1, x^2*y^2+x+y").unwrap();
    use FactorAlgorithm::*;
    for algorithm in [Berlekamp, CantorZassenhaus, KaltofenShoup] {
        assert_finds(&planted, &|f| f.factor_with(algorithm).unwrap());
    }
}
