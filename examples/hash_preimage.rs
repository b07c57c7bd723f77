//! The preimage of a round-reduced hash over BN254, with the field's type from ark-ff.
//!
//! The hash is a Feistel network in the manner of MiMC. Each round multiplies the degree of its
//! equations by 5, so three rounds fall at once.
//!
//! Run it with `cargo run --example hash_preimage --features ark`.

#![allow(unexpected_cfgs, reason = "ark-ff's derive tests its own feature `asm`")]

use ark_ff::{Field as _, Fp256, MontBackend, MontConfig};
use zariski::Result;
use zariski::domains::adapters::ark::Ark;
use zariski::prelude::*;
use zariski::solve::{self, System, points_in_finite_field};

#[derive(MontConfig)]
#[modulus = "21888242871839275222246405745257275088548364400416034343698204186575808495617"]
#[generator = "5"]
struct Bn254;
type Fr = Fp256<MontBackend<Bn254, 4>>;

const ROUNDS: usize = 3;

fn constant(round: usize) -> Fr {
    Fr::from(7).pow([1000 + round as u64])
}

fn hash(message: Fr) -> Fr {
    let round = |(left, right): (Fr, Fr), i| (right + (left + constant(i)).pow([5]), left);
    (0..ROUNDS).fold((message, Fr::from(0)), round).0
}

/// Every message with this digest. There is a variable for the left word before each round.
fn preimages(digest: Fr) -> Result<Vec<Fr>> {
    let names = (0..ROUNDS).map(|i| format!("x{i}"));
    let ring = PolyRing::new(Ark::<Fr>::new()?, names, Order::Grevlex)?;
    let words = [vec![ring.zero()], ring.vars(), vec![ring.constant(digest)]].concat();
    let round =
        |i: usize| &words[i] + (&words[i + 1] + ring.constant(constant(i))).pow(5) - &words[i + 2];
    let system = System::new(&ring, &(0..ROUNDS).map(round).collect::<Vec<_>>());
    let solutions = points_in_finite_field(&system, &solve::Options::new())?;
    Ok(solutions.points.into_iter().flatten().map(|point| point[0]).collect())
}

fn main() -> Result<()> {
    let digest = hash(Fr::from(123_456_789));
    println!("digest   {digest}");
    preimages(digest)?.iter().for_each(|message| println!("preimage {message}"));
    Ok(())
}

#[test]
fn the_secret_is_among_the_preimages() -> Result<()> {
    let secret = Fr::from(3).pow([500]);
    let found = preimages(hash(secret))?;
    assert!(found.contains(&secret) && found.iter().all(|&other| hash(other) == hash(secret)));
    Ok(())
}
