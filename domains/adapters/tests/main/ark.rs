#![allow(unexpected_cfgs, reason = "ark-ff's derive tests its own feature `asm`")]

use ark_ff::{Field as _, Fp2, Fp2Config, Fp4, Fp4Config, Fp64, Fp256};
use ark_ff::{MontBackend, MontConfig, MontFp, define_field};
use zariski_adapters::ark::Ark;
use zariski_traits::{Integer, Ring, laws};

#[derive(MontConfig)]
#[modulus = "21888242871839275222246405745257275088548364400416034343698204186575808495617"]
#[generator = "5"]
struct Bn254;

#[derive(MontConfig)]
#[modulus = "18446744069414584321"]
#[generator = "7"]
struct Goldilocks;

define_field!(modulus = "2013265921", generator = "31", name = BabyBear);
define_field!(modulus = "32003", generator = "2", name = Small32003);

#[derive(MontConfig)]
#[modulus = "13"]
#[generator = "2"]
struct Thirteen;
type F13 = Fp64<MontBackend<Thirteen, 1>>;

/// u² = 2.
struct Quadratic;

impl Fp2Config for Quadratic {
    type Fp = F13;
    const NONRESIDUE: F13 = MontFp!("2");
    const FROBENIUS_COEFF_FP2_C1: &[F13] = &[MontFp!("1"), MontFp!("12")];
}

/// v² = u, with the basis 1, u, v, uv.
struct Quartic;

impl Fp4Config for Quartic {
    type Fp2Config = Quadratic;
    const NONRESIDUE: Fp2<Quadratic> = Fp2::new(MontFp!("0"), F13::ONE);
    const FROBENIUS_COEFF_FP4_C1: &[F13] = &[F13::ONE, MontFp!("8"), MontFp!("12"), MontFp!("5")];
}

#[derive(MontConfig)]
#[modulus = "15"]
#[generator = "2"]
struct Fifteen;

#[test]
fn prime_fields_obey_the_laws() {
    laws::finite_field(&Ark::<Fp256<MontBackend<Bn254, 4>>>::new().unwrap());
    laws::finite_field(&Ark::<Fp64<MontBackend<Goldilocks, 1>>>::new().unwrap());
    laws::finite_field(&Ark::<BabyBear>::new().unwrap());
}

#[test]
fn a_tower_obeys_the_laws_and_names_its_basis() {
    let k = Ark::<Fp4<Quartic>>::new().unwrap();
    laws::finite_field(&k);
    let v = k.named("e2").unwrap();
    assert_eq!(k.show(&k.pow(&k.add(&v, &k.one()), 3)), "e3+3*e2+3*e1+1");
    assert_eq!((k.named("e4"), k.show(&k.integer(&Integer::from(-13)))), (None, "0".into()));
}

#[test]
fn a_field_is_refused_exactly_if_ark_miscalculates() {
    let squares = |a: u64| Small32003::from(a).square() == Small32003::from(a * a % 32003);
    assert_eq!(Ark::<Small32003>::new().is_ok(), (0..32003).all(squares));
}

#[test]
fn a_composite_modulus_is_refused() {
    assert!(Ark::<Fp64<MontBackend<Fifteen, 1>>>::new().is_err());
}
