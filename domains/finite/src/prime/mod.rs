//! The prime fields, one type for each size of prime.

mod big;
mod huge;
pub(crate) mod limbs;
mod narrow;
mod natural;
pub(crate) mod product;
mod wide;

pub use big::{Montgomery, ZpBig};
pub use huge::ZpHuge;
pub use narrow::Zp;
pub use product::ZpProduct;
pub(crate) use wide::Sum;
pub use wide::Zp64;
use zariski_traits::{Error, Integer, Result};

/// The prime with this name: `goldilocks`, `babybear`, `koalabear`, or the size of the scalar
/// field of `bn254` or `bls12-381`.
pub fn named_prime(name: &str) -> Option<Integer> {
    let digits = match name {
        "goldilocks" => "18446744069414584321",
        "babybear" => "2013265921",
        "koalabear" => "2130706433",
        "bn254" => "21888242871839275222246405745257275088548364400416034343698204186575808495617",
        "bls12-381" => {
            "52435875175126190479447740508185965837690552500527637822603658699938581184513"
        }
        _ => return None,
    };
    digits.parse().ok()
}

/// Fails unless p is a prime of at most `bits` bits.
fn require_prime(p: &Integer, bits: usize) -> Result<()> {
    if p.bits() > bits {
        Err(Error::limit(format!("this field needs a prime below 2^{bits}, not {p}")))
    } else if p.is_negative() || !zariski_integers::is_prime(p) {
        Err(Error::invalid(format!("{p} is not prime")))
    } else {
        Ok(())
    }
}

/// Gives an unsigned machine integer the inverse modulo a prime, by Euclid's algorithm.
macro_rules! word_inverse {
    ($name:ident, $word:ty) => {
        /// 1/a modulo the prime p, for a < p.
        fn $name(a: $word, p: $word) -> Result<$word> {
            // The cofactors alternate in sign: r0 = −t0·a and r1 = t1·a modulo p.
            let (mut r0, mut r1, mut t0, mut t1) = (p, a, 0, 1);
            while r1 > 1 {
                (t0, r0) = (t0 + r0 / r1 * t1, r0 % r1);
                if r0 <= 1 {
                    return Ok(p - t0);
                }
                (t1, r1) = (t1 + r1 / r0 * t0, r1 % r0);
            }
            if r1 == 1 { Ok(t1) } else { Err(Error::DivisionByZero) }
        }
    };
}
word_inverse!(invert_u32, u32);
word_inverse!(invert_u64, u64);

/// 1/a modulo the prime p, for 0 ≤ a < p.
fn invert_integer(a: &Integer, p: &Integer) -> Result<Integer> {
    if a.is_zero() { Err(Error::DivisionByZero) } else { Ok(a.extended_gcd(p).1.rem_euclid(p)) }
}

#[cfg(test)]
mod dense_tests;
#[cfg(test)]
mod tests;
