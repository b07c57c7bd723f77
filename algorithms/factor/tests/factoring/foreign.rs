//! Domains that the library has never seen.

use zariski_factor::hensel::Adic;
pub use zariski_traits::naive::F5;
use zariski_traits::naive::Residues;
use zariski_traits::{Result, kind};

/// The integers modulo the powers of 5 that fit a word.
pub struct FiveAdic;

impl Adic for FiveAdic {
    type Residue = Residues<kind::Finite>;
    type Quotient = Residues;

    fn residue_field(&self) -> &Self::Residue {
        &F5
    }
    fn quotient(&self, precision: usize) -> Result<Residues> {
        Ok(Residues::new(5u64.pow(precision as u32)))
    }
    fn digits(&self, a: &u64) -> Vec<u64> {
        let quotients = std::iter::successors(Some(*a), |a| Some(a / 5));
        quotients.take_while(|&a| a > 0).map(|a| a % 5).collect()
    }
    fn assemble(&self, digits: &[u64]) -> u64 {
        digits.iter().rev().fold(0, |high, &digit| 5 * high + digit)
    }
}
