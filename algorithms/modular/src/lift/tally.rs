//! Vectors of rationals from their residues, each as soon as there are enough primes for it.

use rayon::prelude::*;
use zariski_integers::Crt;
use zariski_traits::Result;

use super::denominators::{Denominators, Search};
use super::modulus::{Modulus, Sample};
use crate::fractions::{Fractions, Run};
use crate::image::{Image, Known, entry};
use crate::primes::Prime;

/// Lattices may take one part in so many of the time of the images.
const LATTICE_SHARE: u64 = 8;
/// With more primes, a probe that fails costs about as much as lifting
const FEW_PRIMES: usize = 64;
/// so many entries. A shorter vector therefore waits for those before it.
const WORTH_PROBING: usize = 128;

/// The images of one shape.
pub(super) struct Tally {
    pub(super) known: Known,
    pub(super) is_judged: bool,
    /// No fractions, under the rules of reconstruction.
    blank: Fractions,
    primes: Vec<Prime>,
    vectors: Vec<Vector>,
    denominators: Denominators,
    /// With this many primes, the vectors behind an unripe one are tried again.
    next_sweep: usize,
}

struct Vector {
    length: usize,
    /// Its image at each prime, until it has settled for good.
    residues: Vec<Vec<u32>>,
    /// Its first entries, until all are found.
    found: Fractions,
    search: Search,
}

impl Tally {
    pub(super) fn new(blank: Fractions, is_judged: bool) -> Self {
        let (known, primes, vectors, denominators) = Default::default();
        Self { known, is_judged, blank, primes, vectors, denominators, next_sweep: 4 }
    }

    pub(super) fn emptied(&self) -> Self {
        Self::new(self.blank.clone(), self.is_judged)
    }

    pub(super) fn primes(&self) -> usize {
        self.primes.len()
    }

    pub(super) fn share(&self) -> [usize; 2] {
        let settled = |(vector, known): (&Vector, &Option<_>)| match known {
            Some(_) => vector.length,
            None => vector.found.count,
        };
        let total = self.vectors.iter().map(|vector| vector.length).sum();
        [self.vectors.iter().zip(&self.known.vectors).map(settled).sum(), total]
    }

    /// Takes in an image, unless it lacks a vector that is needed.
    pub(super) fn add(&mut self, prime: Prime, image: Image) -> bool {
        let length = |words: &Option<Vec<u32>>| Some(words.as_ref()?.len() / prime.words());
        if self.primes.is_empty() {
            let vector = |words| Vector {
                length: length(words).unwrap_or(0),
                residues: Vec::new(),
                found: self.blank.clone(),
                search: Search::Fresh,
            };
            self.vectors = image.vectors.iter().map(vector).collect();
            self.known.vectors = vec![None; self.vectors.len()];
            self.known.shape = image.shape;
        }
        let is_needed = |known: &Option<_>| self.is_judged || known.is_none();
        let fits = |at: usize| {
            !is_needed(&self.known.vectors[at])
                || length(&image.vectors[at]) == Some(self.vectors[at].length)
        };
        if image.vectors.len() != self.vectors.len() || !(0..self.vectors.len()).all(fits) {
            return false;
        }
        let states = self.vectors.iter_mut().zip(&mut self.known.vectors);
        for ((vector, known), words) in states.zip(image.vectors) {
            let Some(words) = words.filter(|_| is_needed(known)) else { continue };
            if self.is_judged
                && !agrees(known.as_ref().unwrap_or(&vector.found.runs), prime, &words)
            {
                self.blank.tighten();
                (*known, vector.found) = (None, self.blank.clone());
            }
            vector.residues.push(words);
        }
        self.primes.push(prime);
        true
    }

    /// Reconstructs as much as the primes allow. An image takes `cost` nanoseconds.
    pub(super) fn settle(&mut self, cost: u64) -> Result<()> {
        let moduli: Vec<u64> = self.primes.iter().map(|prime| prime.get()).collect();
        let modulus = Modulus { primes: &self.primes, crt: Crt::new(&moduli)? };
        self.known.bits = modulus.crt.modulus().bits();
        // One vector has nothing to learn from others, and its denominators may grow gradually.
        let is_probed = !self.is_judged && self.vectors.len() > 1;
        let is_sweep = moduli.len() >= self.next_sweep;
        if is_sweep {
            self.next_sweep = 2 * moduli.len();
        }
        let mut ripe = Vec::new();
        let mut budget = Some((cost / LATTICE_SHARE).saturating_mul(moduli.len() as u64));
        let states = self.vectors.iter_mut().zip(&mut self.known.vectors);
        for (vector, known) in states.filter(|(_, known)| known.is_none()) {
            if is_probed && vector.found.count == 0 {
                if budget.is_none() && moduli.len() > FEW_PRIMES && vector.length < WORTH_PROBING {
                    continue;
                }
                let Vector { residues, search, .. } = vector;
                let sample = Sample::new(&self.primes, residues);
                match self.denominators.of(&sample, search, &modulus, &self.blank, budget) {
                    Some(scale) => vector.found = self.blank.over(scale),
                    None if is_sweep => {
                        budget = None;
                        continue;
                    }
                    None => break,
                }
            }
            ripe.push((vector, known));
        }
        let lift = |(vector, known): &mut (&mut Vector, &mut Option<_>)| {
            let Vector { length, residues, found, search } = vector;
            if modulus.extend(found, *length, &|at, i| entry(self.primes[at], &residues[at], i)) {
                **known = Some(std::mem::replace(found, self.blank.clone()).runs);
                *search = Search::Over;
                residues.retain(|_| self.is_judged);
            }
        };
        // A judge mostly sees few and short vectors, which are not worth other threads.
        if self.is_judged {
            ripe.iter_mut().for_each(lift)
        } else {
            ripe.par_iter_mut().for_each(lift)
        }
        Ok(())
    }
}

/// Whether the fractions have the first of these residues.
pub(super) fn agrees(runs: &[Run], prime: Prime, vector: &[u32]) -> bool {
    let is_same = |(at, own): (usize, u64)| own == entry(prime, vector, at);
    Run::residues(runs, &prime.wide()).is_ok_and(|own| own.into_iter().enumerate().all(is_same))
}
