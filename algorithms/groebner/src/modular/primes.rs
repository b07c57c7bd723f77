use std::hash::Hash;

use rustc_hash::FxHashSet;
use zariski_finite::Zp;
use zariski_integers::random_prime;
use zariski_traits::{Result, Rng, control};

/// The residues of the wanted numbers modulo one prime.
pub struct Image {
    /// The prime.
    pub field: Zp,
    /// As many in every image.
    pub residues: Vec<u32>,
}

/// The images that `work` gives, where it gives any, through the run's executor and store.
/// `job` and the prime must determine each.
pub fn at_primes(
    job: impl Hash,
    primes: &[Zp],
    work: &(dyn Fn(Zp) -> Result<Option<Vec<u32>>> + Sync),
) -> Result<Vec<Option<Image>>> {
    let names: Vec<u64> = primes.iter().map(|p| p.modulus().into()).collect();
    // A last word tells an empty image from none.
    let marked = |at: usize| {
        Ok(work(primes[at])?.map_or(Vec::new(), |residues| [&residues[..], &[1]].concat()))
    };
    let results = control::spread(Rng::new(job).word(), &names, &marked)?;
    Ok(primes
        .iter()
        .zip(results)
        .map(|(&field, mut residues)| residues.pop().map(|_| Image { field, residues }))
        .collect())
}

/// Distinct random primes of 31 bits, drawn from the seed and the input.
pub(crate) struct Primes {
    rng: Rng,
    used: FxHashSet<u64>,
}

impl Primes {
    pub(crate) fn new(input: impl Hash) -> Self {
        Self { rng: Rng::new(input), used: FxHashSet::default() }
    }
}

impl Iterator for Primes {
    type Item = Zp;

    fn next(&mut self) -> Option<Zp> {
        let p = std::iter::repeat_with(|| random_prime(&mut self.rng, 31))
            .find(|&p| self.used.insert(p))?;
        Zp::new(p as u32).ok()
    }
}
