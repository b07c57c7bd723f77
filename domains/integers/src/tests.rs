use zariski_polys::linear::Matrix;
use zariski_traits::{Error, Field, Integer, Ring, Rng, laws, schoolbook};

use crate::kronecker::kronecker;
use crate::*;

fn integer(rng: &mut Rng) -> Integer {
    let bits = [3, 63, 64, 65, 128, 200, 1700][rng.below(7) as usize];
    match rng.below(4) {
        0 => (Integer::ONE << bits) - 1,
        1 => -(Integer::ONE << (bits - 1)),
        _ => rng.bits(bits) - rng.bits(bits),
    }
}

fn ratio(n: i64, d: i64) -> Rational {
    Rational::new(n, d).unwrap()
}

#[test]
fn the_domains_obey_their_laws() {
    laws::euclidean_domain(&Z, integer);
    laws::ring(&Z, |rng| (rng.word() as i64).into());
    laws::field(&Q, |rng| Rational::new(rng.bits(70) - rng.bits(70), rng.below(12) + 1).unwrap());
    laws::field(&Zn::new((1u128 << 89) - 1).unwrap(), |rng| rng.bits(88));
    laws::ring(&Zn::prime_power(2, 70).unwrap(), |rng| rng.bits(70));
}

#[test]
fn long_products_and_remainders_agree_with_the_operators() {
    let (ring, mut rng) = (Zn::prime_power(3, 7000).unwrap(), Rng::new(0));
    let (a, b) = (ring.modulus() - 1, rng.integer_below(ring.modulus()));
    assert_eq!(Z.mul(&a, &-&b), -(&a * &b));
    assert_eq!(ring.mul(&a, &b), &a * &b % ring.modulus());
    assert_eq!(Z.pow(&(-3).into(), 20_001), Integer::from(-3).pow(20_001));
}

#[test]
fn packing_agrees_with_the_schoolbook() {
    let mut rng = Rng::new(0);
    for case in 0..400 {
        let mut draw = |length| -> Vec<_> {
            let tiny = |rng: &mut Rng| rng.bits(case % 70) - rng.bits(case % 3);
            (0..length)
                .map(|_| if case < 300 { tiny(&mut rng) } else { integer(&mut rng) })
                .collect()
        };
        let (a, b) = (draw(case % 7), draw(case % 11));
        let (mut packed, mut plain) = (draw(case % 19), draw(case % 19));
        kronecker(&a, &b, &mut packed);
        schoolbook(&Z, &a, &b, &mut plain);
        assert_eq!(packed, plain);
    }
}

#[test]
fn a_non_unit_is_its_own_witness() {
    let ring = Zn::new(12).unwrap();
    let Err(Error::ZeroDivisor(witness)) = ring.inv(&8.into()) else { panic!("8 is no unit") };
    assert_eq!(witness.downcast(), Some(&Integer::from(8)));
    assert_eq!([6, 7].map(|a| ring.symmetric(&a.into())), [6, -5]);
    assert!(Zn::new(1).is_err());
}

#[test]
fn rationals_round_compare_and_print() {
    let x: Rational = "14/-4".parse().unwrap();
    assert_eq!((x.to_string().as_str(), x.to_f64()), ("-7/2", -3.5));
    assert_eq!([x.floor(), x.ceil()], [-4, -3]);
    assert!(x < ratio(-10, 3) && "1/0".parse::<Rational>().is_err());
    assert_eq!(&x % 2, ratio(-3, 2));
    assert_eq!(num_traits::FromPrimitive::from_f64(-3.5), Some(x));
}

#[test]
fn primality_agrees_with_trial_division() {
    for n in 0..20_000u64 {
        let prime = n > 1 && (2..=n.isqrt()).all(|d| n % d != 0);
        assert_eq!(is_prime(&n.into()), prime, "{n}");
    }
    let strong_pseudoprimes =
        [1_194_649, 3_825_123_056_546_413_051, 318_665_857_834_031_151_167_461];
    assert!(strong_pseudoprimes.into_iter().all(|n: u128| !is_prime(&n.into())));
    let mersenne: Vec<_> = (2..130).filter(|&k| is_prime(&((Integer::ONE << k) - 1))).collect();
    assert_eq!(mersenne, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
    assert_eq!(random_prime(&mut Rng::new(0), 64).leading_zeros(), 0);
}

#[test]
fn both_forms_of_chinese_remainders_recover_an_integer() {
    let mut rng = Rng::new(0);
    for (count, bits) in [(0, 31), (1, 2), (5, 31), (40, 64), (201, 31), (300, 63)] {
        let primes: Vec<_> = (0..count).map(|_| random_prime(&mut rng, bits)).collect();
        let crt = Crt::new(&primes).unwrap();
        let x = (crt.modulus() >> 1) - rng.integer_below(crt.modulus());
        let residues = crt.residues(&x);
        assert_eq!(crt.symmetric(&residues), x);
        let (mut y, mut modulus) = (Integer::ZERO, Integer::ONE);
        for (&p, &r) in primes.iter().zip(&residues) {
            let step = CrtStep::new(&modulus, p).unwrap();
            step.extend(&mut y, r);
            assert!(!step.extend(&mut y, r));
            modulus = step.modulus();
        }
        assert_eq!(y, x);
        let pairs: Vec<_> =
            residues.iter().zip(&primes).map(|(&r, &p)| (r.into(), p.into())).collect();
        assert_eq!(chinese_remainder(&pairs).unwrap(), (crt.combine(&residues), modulus));
    }
    assert!(Crt::new(&[6, 35, 10]).is_err() && CrtStep::new(&6.into(), 0).is_err());
}

#[test]
fn reconstruction_finds_exactly_the_small_fractions() {
    for m in [1, 2, 3, 64, 101, 210] {
        let mut shared = Reconstructor::new(&m.into());
        let bound = ((m - 1) / 2i64).isqrt();
        for a in 0..m {
            let units = (1..=bound.max(1)).filter(|&d| Integer::from(d).gcd(&m.into()).is_one());
            let mut fractions = units.flat_map(|d| (-bound..=bound).map(move |n| (n, d)));
            let expected = fractions.find(|(n, d)| (n - a * d) % m == 0).map(|(n, d)| ratio(n, d));
            assert_eq!(shared.next(&a.into()), expected, "{a} mod {m}");
        }
    }
}

#[test]
fn reconstruction_recovers_planted_fractions() {
    let mut rng = Rng::new(0);
    for (up, down) in [(30, 30), (64, 64), (5, 300), (300, 5), (1000, 1000), (20_000, 9000)] {
        let ring = Zn::prime_power(2, up + down + 2).unwrap();
        let denominators = [down, down / 2, 1].map(|bits| (rng.bits(bits - 1) << 1) + 1);
        let fraction =
            |i: usize| Rational::new(rng.bits(up) - rng.bits(up), denominators[i / 4].clone());
        let fractions: Vec<_> = (0..12).map(fraction).map(Result::unwrap).collect();
        let residue = |x: &Rational| x.numerator() * ring.inv(x.denominator()).unwrap();
        let residues: Vec<_> = fractions.iter().map(residue).collect();
        let mut all =
            Reconstructor::with_bounds(ring.modulus(), Integer::ONE << up, Integer::ONE << down);
        assert_eq!(all.all(&residues), Some(fractions));
    }
}

#[test]
fn the_half_gcd_finds_a_planted_factor() {
    let (factor, a) = (Rng::new(0).bits(300_000), Integer::from(3).pow(70_000));
    let b = Integer::from(5).pow(50_000);
    assert_eq!(euclid::gcd(&(a * &factor), &-(b * &factor)), factor);
}

#[test]
fn linear_algebra_sees_a_planted_rank() -> zariski_traits::Result<()> {
    let (k, mut rng) = (Zn::new(3)?, Rng::new(0));
    for case in 0..200 {
        let (m, n) = (case % 8, if case % 2 == 0 { case % 7 } else { case % 8 });
        let mut draw = |m, n| Matrix::from_fn(&k, m, n, |_, _| rng.below(3).into());
        let (a, b) = (draw(m, case % 9).mul(&draw(case % 9, n))?, draw(1, m));
        let (lu, kernel, (echelon, pivots)) = (a.lu()?, a.kernel()?, a.echelon()?);
        assert!(lu.rank() <= case % 9 && pivots.is_sorted());
        assert_eq!([a.transpose().rank()?, n - kernel.len(), pivots.len()], [lu.rank(); 3]);
        assert_eq!(
            Matrix::from_fn(&k, m, pivots.len(), |i, j| a[(i, pivots[j])].clone()).mul(&echelon)?,
            a
        );
        for x in kernel {
            assert!(a.mul_vector(&x)?.iter().all(Integer::is_zero));
        }
        assert_eq!(lu.solve(b.row(0))?, a.solve(b.row(0))?);
        let image = a.mul_vector(draw(1, n).row(0))?;
        assert_eq!(a.mul_vector(&lu.solve(&image)?.unwrap())?, image);
        if m == n {
            let product = a.inverse()?.map(|inverse| a.mul(&inverse).unwrap());
            assert_eq!(product, (!a.determinant()?.is_zero()).then(|| Matrix::identity(&k, n)));
        }
    }
    Ok(())
}

#[test]
fn the_characteristic_polynomial_is_a_determinant() -> zariski_traits::Result<()> {
    let mut rng = Rng::new(0);
    for n in (0..7).cycle().take(40) {
        let a = Matrix::from_fn(&Q, n, n, |_, _| (rng.below(2) * rng.below(9)).into());
        let shifted = Matrix::from_fn(&Q, n, n, |i, j| -&a[(i, j)] + 1000 * i64::from(i == j));
        let value =
            a.characteristic_polynomial()?.iter().rfold(Rational::ZERO, |v, c| v * 1000 + c);
        assert_eq!(value, shifted.determinant()?);
    }
    Ok(())
}
