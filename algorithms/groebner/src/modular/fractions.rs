//! Rational numbers from their residues, one after another.
//!
//! Each number is first multiplied by the denominator of the one before. What is then left of its
//! own denominator is mostly small, so that the modulus need only exceed the numerator: half of
//! what balanced reconstruction takes.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §5.10.

use rayon::prelude::*;
use zariski_finite::Zp;
use zariski_integers::{Crt, Rational, Reconstructor};
use zariski_traits::{Field, Integer, Result, Ring, control};

use super::Image;

/// Consecutive fractions with one denominator, perhaps not in lowest terms.
#[derive(Clone, Debug)]
pub struct Run {
    /// The numerators.
    pub numerators: Vec<Integer>,
    /// The positive denominator.
    pub denominator: Integer,
}

impl Run {
    /// The fractions of all the runs, in lowest terms.
    pub fn rationals(runs: Vec<Self>) -> Result<Vec<Rational>> {
        let reduce = |run: Self| Rational::over_denominator(run.numerators, &run.denominator);
        let mut parts = runs.into_par_iter().map(reduce).collect::<Result<Vec<_>>>()?.into_iter();
        let mut all = parts.next().unwrap_or_default();
        parts.for_each(|part| all.extend(part));
        Ok(all)
    }

    /// The residues of all the runs. Fails if p divides a denominator.
    pub(crate) fn residues(runs: &[Self], p: &Zp) -> Result<Vec<u32>> {
        let mut residues = Vec::new();
        for Self { numerators, denominator } in runs {
            let inverse = p.inv(&p.integer(denominator))?;
            residues.extend(numerators.iter().map(|n| p.mul(&p.integer(n), &inverse)));
        }
        Ok(residues)
    }

    /// All the runs over their least common denominator.
    pub fn merge(runs: Vec<Self>) -> Self {
        let widen = |common: Integer, run: &Self| {
            if (&common % &run.denominator).is_zero() {
                common
            } else {
                common.lcm(&run.denominator)
            }
        };
        let denominator = runs.iter().rev().fold(Integer::ONE, widen);
        let mut numerators = Vec::new();
        for run in runs {
            control::checkpoint();
            let factor = &denominator / &run.denominator;
            let scaled = |n: Integer| if factor.is_one() { n } else { n * &factor };
            numerators.extend(run.numerators.into_iter().map(scaled));
        }
        Self { numerators, denominator }
    }
}

/// The fractions found so far.
pub(crate) struct Fractions {
    pub(crate) runs: Vec<Run>,
    count: usize,
    /// A fraction must be this many bits shorter than the modulus, which a wrong one is with
    /// probability about 2 to the minus this.
    margin: usize,
}

impl Fractions {
    pub(crate) fn new(margin: usize) -> Self {
        Self { runs: Vec::new(), count: 0, margin }
    }

    /// Starts with a guess at the denominator.
    pub(crate) fn over(denominator: Integer, margin: usize) -> Self {
        Self { runs: vec![Run { numerators: Vec::new(), denominator }], count: 0, margin }
    }

    /// Finds the further fractions up to the `total`, and tells whether all were found.
    /// `scaled(i, d)` is d times number i, within half the modulus of 0.
    pub(crate) fn extend(
        &mut self,
        total: usize,
        modulus: &Integer,
        scaled: &mut dyn FnMut(usize, &Integer) -> Integer,
    ) -> bool {
        let one = Integer::ONE;
        let Some(room) = modulus.bits().checked_sub(self.margin) else {
            return self.count >= total;
        };
        while self.count < total {
            if self.count.is_multiple_of(64) || room > 1 << 12 {
                control::checkpoint();
            }
            let shared = self.runs.last().map_or(&one, |run| &run.denominator);
            let mut over = |d: &Integer| {
                let (n, rest) = short_fraction(scaled(self.count, d), modulus, room)?;
                Some((n, (!rest.is_one() || !std::ptr::eq(d, shared)).then(|| rest * d)))
            };
            let found = over(shared).or_else(|| (!shared.is_one()).then(|| over(&one)).flatten());
            match (found, self.runs.last_mut()) {
                (None, _) => return false,
                (Some((n, None)), Some(run)) => run.numerators.push(n),
                (Some((n, d)), _) => {
                    self.runs
                        .push(Run { numerators: vec![n], denominator: d.unwrap_or(Integer::ONE) });
                }
            }
            self.count += 1;
        }
        true
    }

    /// Like [`extend`](Self::extend), where `residue(image, i)` is number i modulo the prime of
    /// that image, and `crt` is for these primes.
    pub(crate) fn extend_from<I>(
        &mut self,
        total: usize,
        crt: &Crt,
        images: &[I],
        residue: impl Fn(&I, usize) -> (&Zp, u32),
    ) -> bool {
        let (mut factor, mut factors) = (Integer::ONE, vec![1; images.len()]);
        let mut residues = Vec::with_capacity(images.len());
        self.extend(total, crt.modulus(), &mut |i, d| {
            if images.iter().all(|image| residue(image, i).1 == 0) {
                return Integer::ZERO;
            }
            if *d != factor {
                (factor, factors) = (d.clone(), crt.residues(d));
            }
            let scale = |(image, &d): (&I, &u64)| {
                let (field, residue) = residue(image, i);
                u64::from(field.mul(&residue, &(d as u32)))
            };
            residues.clear();
            residues.extend(images.iter().zip(&factors).map(scale));
            crt.symmetric(&residues)
        })
    }

    pub(crate) fn have_image(&self, Image { field, residues }: &Image) -> bool {
        Run::residues(&self.runs, field).is_ok_and(|own| own == *residues)
    }
}

/// A fraction congruent to `a`, which lies within half the modulus of 0, whose parts together have
/// `room` for their bits. Short denominators are tried first.
#[inline]
fn short_fraction(a: Integer, modulus: &Integer, room: usize) -> Option<(Integer, Integer)> {
    if a.bits() <= room {
        return Some((a, Integer::ONE));
    }
    let lengths = std::iter::successors(Some(32), |bits| Some(bits * 3));
    lengths.take_while(|&bits| bits < room / 2).chain([room / 2]).find_map(|bits| {
        let bounds = (Integer::ONE << (room - bits), Integer::ONE << bits);
        Some(Reconstructor::with_bounds(modulus, bounds.0, bounds.1).next(&a)?.into_parts())
    })
}
