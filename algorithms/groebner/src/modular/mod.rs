//! Bases in characteristic 0 from their images modulo many primes. Shared with the other
//! algorithm crates, and not a stable API.
//!
//! Reference: Arnold, *Modular algorithms for computing Gröbner bases*, 2003.

mod chain;
mod check;
mod derived;
mod images;
mod inherited;
mod input;
mod proof;
mod reduction;
mod replays;
mod supports;

pub use zariski_modular::{Image, Lift, Prime, Run, Shape};

pub use self::chain::{Source, lift_chain};
pub use self::images::Images;
pub(crate) use self::proof::{basis, easiest};
pub use self::reduction::NumberField;
pub(crate) use self::reduction::{ATTEMPTS, reduce_problem, unlucky};
