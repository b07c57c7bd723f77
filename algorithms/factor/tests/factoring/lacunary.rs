//! Few terms of a high degree in several variables.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use zariski_factor::multivariate::sparse_hensel;
use zariski_factor::{Factor, PolyFactor};
use zariski_finite::Zp;
use zariski_integers::Z;
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Result, Ring};

fn sparse<R: Ring>(ring: &PolyRing<R>, terms: &[([u32; 3], i64)]) -> Poly<R> {
    ring.polynomial(terms.iter().map(|(m, c)| (&m[..ring.nvars()], ring.base().int(*c)))) + 1
}

fn planted<R: Factor>(base: R) -> Result<()> {
    let ring = PolyRing::new(base, ["x", "y", "z"], Order::Grevlex)?;
    let factors = ring.parse_list(
        "x^70001*y^3 + 2*y^50021*z^999 - z^31337*x + 1,
         x^12345*z^54321 - 3*y^77777 + x^5*y^6*z^100003 + x*y*z + 4,
         x^99991 + y^88811*z^2 - z^65537*x^3 + 2",
    )?;
    let found =
        (factors.iter().fold(ring.int(1), |all, f| all * f) * ring.var(1)).factor()?.factors;
    assert_eq!(found.len(), 4);
    for f in factors {
        assert!(found.contains(&(f.primitive_part()?, 1)), "{f}");
    }
    Ok(())
}

#[test]
fn planted_factors_of_a_huge_degree_come_back() -> Result<()> {
    planted(Z)?;
    planted(Zp::new(5)?)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(3), ..Default::default() })]

    /// Multiples of a few exponents make products of terms coincide and cancel.
    #[test]
    fn the_exponents_tell_what_lifting_does(
        factors in prop::collection::vec(prop::collection::vec((any::<[u8; 3]>(), -2..3_i64), 1..3), 1..3),
        steps in prop::sample::select(vec![[0, 1, 17, 18], [0, 11, 22, 33], [0, 13, 29, 31]]),
        nvars in 2..4_usize,
    ) {
        let ring = PolyRing::new(Zp::new(10007)?, ["x", "y", "z"].into_iter().take(nvars), Order::Lex)?;
        let term = |(m, c): &([u8; 3], i64)| (m.map(|e| steps[usize::from(e % 4)]), *c);
        let factor = |terms: &Vec<_>| sparse(&ring, &terms.iter().map(term).collect::<Vec<_>>());
        let f = factors.iter().fold(ring.one(), |all, terms| all * factor(terms));
        if !f.is_zero() {
            prop_assert_eq!(f.factor()?.factors, sparse_hensel(&f)?.factors);
        }
    }
}
