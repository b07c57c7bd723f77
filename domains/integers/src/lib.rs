//! The integers, the rationals and their residues.
//!
//! Beside the domains [`Z`], [`Q`] and [`Zn`] stand the tools of modular algorithms: primes,
//! Chinese remainders and rational reconstruction.
//!
//! This crate is a part of `zariski`, and its interface is stable only through that one.

mod crt;
mod decimal;
mod divisor;
mod euclid;
mod kronecker;
mod lehmer;
mod limbs;
mod prime;
mod q;
mod rational;
mod reconstruct;
#[cfg(feature = "serde")]
mod stored;
#[cfg(test)]
mod tests;
mod words;
mod z;
mod zn;

pub use crt::{Crt, CrtStep, chinese_remainder};
pub use prime::{is_prime, random_prime};
pub use q::Q;
pub use rational::Rational;
pub use reconstruct::{Reconstructor, rational_reconstruction, short_fraction};
pub use words::{WordFraction, WordFractions};
pub use z::Z;
pub use zn::Zn;
