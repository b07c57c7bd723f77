//! The fields of the comparison, as a user of ark-ff defines them.
#![allow(unexpected_cfgs, reason = "ark-ff's derive tests its own feature `asm`")]

use ark_ff::{Field, Fp2, Fp2Config, Fp64, MontBackend, MontConfig, define_field};

define_field!(modulus = "2147483647", generator = "7", name = Mersenne31);
define_field!(
    modulus = "21888242871839275222246405745257275088548364400416034343698204186575808495617",
    generator = "5",
    name = Bn254
);

// The `SmallFp` of ark-ff 0.6.0 miscalculates modulo this prime.
#[derive(MontConfig)]
#[modulus = "32003"]
#[generator = "2"]
pub struct Modulus32003;
type F32003 = Fp64<MontBackend<Modulus32003, 1>>;

pub struct RootOfMinusOne;

impl Fp2Config for RootOfMinusOne {
    type Fp = F32003;
    const NONRESIDUE: F32003 = F32003::NEG_ONE;
    const FROBENIUS_COEFF_FP2_C1: &[F32003] = &[F32003::ONE, F32003::NEG_ONE];
}

pub type Gaussian32003 = Fp2<RootOfMinusOne>;
