//! A problem modulo many primes.
//!
//! A coefficient of n words needs about n primes, and reducing it modulo each would cost n². So long
//! ones go down a remainder tree, for a group of primes at a time.

use rustc_hash::FxHashMap;
use zariski_finite::Zp;
use zariski_integers::Crt;
use zariski_modular::Prime;
use zariski_polys::Poly;
use zariski_traits::{Integer, Result, Ring};

use super::reduction::{NumberField, reduce_problem_by};
use crate::problem::Problem;

/// An integer of more words is long.
const LONG_WORDS: usize = 512;
/// The most primes in a group.
const MOST_GROUP: usize = 1 << 12;

pub(super) struct Input<'a, K: NumberField> {
    pub(super) problem: &'a Problem<K>,
    /// The long numerators and denominators.
    long: Vec<&'a Integer>,
}

impl<'a, K: NumberField> Input<'a, K> {
    pub(super) fn new(problem: &'a Problem<K>) -> Self {
        let coefficients = problem.generators.iter().flat_map(Poly::coefficients);
        let parts =
            coefficients.flat_map(K::coordinates).flat_map(|c| [c.numerator(), c.denominator()]);
        Self { problem, long: parts.filter(|n| n.words().len() > LONG_WORDS).collect() }
    }

    /// How many primes are best taken together.
    pub(super) fn group(&self) -> usize {
        let longest = self.long.iter().map(|n| n.words().len()).max();
        longest.map_or(1, |words| (words / 4).min(MOST_GROUP))
    }

    /// The problem modulo each prime. Fails if one of them divides a denominator.
    pub(super) fn modulo(&self, primes: &[Prime]) -> Result<Vec<(Zp, Problem<K::Image>)>> {
        // By their addresses, since a hash would read all their words again.
        let mut residues = FxHashMap::default();
        if !self.long.is_empty() {
            let crt = Crt::new(&primes.iter().map(|prime| prime.get()).collect::<Vec<_>>())?;
            residues.extend(self.long.iter().map(|&n| (std::ptr::from_ref(n), crt.residues(n))));
        }
        let image = |(at, prime): (usize, &Prime)| {
            let p = prime.narrow();
            let integer = |n: &Integer| match residues.get(&std::ptr::from_ref(n)) {
                Some(residues) => residues[at] as u32,
                None => p.integer(n),
            };
            Ok((p, reduce_problem_by(self.problem, p, &integer)?))
        };
        primes.iter().enumerate().map(image).collect()
    }
}
