use proptest::prelude::*;
use zariski_factor::hensel::{Adic, PAdic, Series, linear, quadratic};
use zariski_finite::Zp;
use zariski_polys::dense;
use zariski_traits::{Error, Ring, Rng};

use crate::config;
use crate::foreign::{F5, FiveAdic};

/// Plants random higher digits on coprime factors modulo 5, and lifts their product.
fn lifting_recovers_the_factors<A: Adic>(adic: &A, precision: usize, seed: u64) {
    let (field, ring) = (adic.residue_field(), adic.quotient(precision).unwrap());
    let images: Vec<Vec<_>> = [&[0, 1][..], &[2, 0, 1], &[1, 1], &[1, 1, 0, 1], &[3, 1]]
        .map(|g| g.iter().map(|&c| field.int(c)).collect())
        .into();
    let mut rng = Rng::new(seed);
    let mut thicken = |low: &_| {
        let high = (1..precision).map(|_| field.int(rng.below(5) as i64));
        adic.assemble(&[Clone::clone(low)].into_iter().chain(high).collect::<Vec<_>>())
    };
    let mut plant =
        |g: &Vec<_>| g[..g.len() - 1].iter().map(&mut thicken).chain([ring.one()]).collect();
    let planted: Vec<Vec<_>> = images.iter().map(&mut plant).collect();
    let f = planted.iter().fold(vec![ring.one()], |f, g| dense::mul(&ring, &f, g));
    assert_eq!(linear(adic, &f, &images, precision).unwrap(), planted);
    assert_eq!(quadratic(adic, &f, &images, precision).unwrap(), planted);
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn a_lift_is_unique(precision in 1..26usize, seed: u64) {
        lifting_recovers_the_factors(&FiveAdic, precision, seed);
        lifting_recovers_the_factors(&Series::new(F5), precision, seed);
        lifting_recovers_the_factors(&PAdic::new(Zp::new(5).unwrap()), 3 * precision, seed);
    }
}

#[test]
fn lifting_refuses_what_is_no_coprime_factorization() {
    for (f, factors) in [
        (&[1, 2, 1], [vec![1, 1], vec![1, 1]]),
        (&[1, 0, 1], [vec![1, 1], vec![2, 1]]),
        (&[2, 0, 2], [vec![2, 1], vec![3, 1]]),
    ] {
        assert!(matches!(linear(&FiveAdic, f, &factors, 4), Err(Error::Invalid(_))));
        assert!(matches!(quadratic(&FiveAdic, f, &factors, 4), Err(Error::Invalid(_))));
    }
}
