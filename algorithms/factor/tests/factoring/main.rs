//! Factoring, through the public interface alone.

mod algebraic;
mod foreign;
mod hensel;
mod integers;
mod lacunary;
mod limits;
mod multivariate;

use proptest::test_runner::{Config, RngSeed};
use zariski_factor::{Factor, Factorization, PolyFactor};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Ring, Ufd};

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn ring<R: Ring>(base: R) -> PolyRing<R> {
    PolyRing::new(base, ["x", "y", "z", "w"], Order::Grevlex).unwrap()
}

/// Asserts that `factor` finds these irreducibles, which may repeat, in their product.
fn assert_finds<R: Ufd>(planted: &[Poly<R>], factor: &dyn Fn(&Poly<R>) -> Factorization<R>) {
    let ring = planted[0].ring();
    let f = planted.iter().fold(ring.one(), |f, g| f * g);
    let answer = factor(&f);
    assert_eq!(answer.expand(ring), f);
    let planted: Vec<_> = planted.iter().map(|g| g.primitive_part().unwrap()).collect();
    for (g, multiplicity) in &answer.factors {
        let count = planted.iter().filter(|h| *h == g).count();
        assert_eq!(count, *multiplicity as usize, "{g} in {f}");
    }
}

/// Asserts that the product of a list of irreducibles factors into them.
fn assert_irreducibles<R: Factor>(base: R, list: &str) {
    assert_finds(&ring(base).parse_list(list).unwrap(), &|f| f.factor().unwrap());
}

/// The total degrees of the factors, each as often as it divides.
fn degrees<R: Factor>(base: R, text: &str) -> Vec<u64> {
    let f = ring(base).parse(text).unwrap();
    let answer = f.factor().unwrap();
    assert_eq!(answer.expand(f.ring()), f);
    answer.factors.iter().flat_map(|(g, e)| vec![g.total_degree(); *e as usize]).collect()
}
