//! Rational numbers from their images modulo as many primes as they need.
//!
//! Each number is first multiplied by the denominator of the one before. What is then left of its
//! own denominator is mostly small, so that the modulus need only exceed the numerator: half of
//! what balanced reconstruction takes. A fraction is accepted if it is 40 bits shorter than the
//! modulus, and the whole result if it has the right image modulo one further prime.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §5.10.

use rayon::prelude::*;
use zariski_integers::{Crt, Rational, Reconstructor};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Integer, Result, Ring};

use crate::modular::Image;

/// By how many bits a fraction must be shorter than the modulus.
const MARGIN_BITS: usize = 40;
/// A small part of the primes of 31 bits.
const MOST_PRIMES: usize = 1 << 22;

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
        let reduce =
            |run: &Self| Rational::over_denominator(run.numerators.clone(), &run.denominator);
        Ok(runs.par_iter().map(reduce).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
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

/// The numbers whose images `more` supplies, about as many at a time as it is asked for.
///
/// It gives `None` for a prime that does not fit the caller's template. If that is most of them, the
/// template came from an unlucky prime, and the result is `None`.
pub fn reconstruct(
    more: &mut dyn FnMut(usize) -> Result<Vec<Option<Image>>>,
) -> Result<Option<Vec<Run>>> {
    let (mut images, mut misfits) = (Vec::<Image>::new(), 0);
    let mut fractions = Fractions::default();
    while images.len() < MOST_PRIMES {
        let wanted = images.len() + (images.len() / 12).max(4).next_multiple_of(control::width());
        while images.len() < wanted {
            for image in more(wanted - images.len())? {
                misfits += usize::from(image.is_none());
                images.extend(image);
            }
            if misfits > images.len() + 4 {
                return Ok(None);
            }
            control::report(Event::Count("primes", images.len()));
        }
        let Some((witness, known)) = images.split_last() else { continue };
        if fractions.extend_from_images(known)? {
            if fractions.have_image(witness) {
                return Ok(Some(fractions.runs));
            }
            fractions = Fractions::default();
        }
    }
    Err(Error::limit(format!("the coefficients need more than {MOST_PRIMES} primes")))
}

/// The fractions found so far.
#[derive(Default)]
pub(super) struct Fractions {
    pub(super) runs: Vec<Run>,
    count: usize,
}

impl Fractions {
    /// Finds the further fractions up to the `total`, and tells whether all were found.
    /// `scaled(i, d)` is d times number i, modulo `modulus`.
    pub(super) fn extend(
        &mut self,
        total: usize,
        modulus: &Integer,
        scaled: &mut dyn FnMut(usize, &Integer) -> Integer,
    ) -> bool {
        let one = Integer::ONE;
        while self.count < total {
            control::checkpoint();
            let shared = self.runs.last().map_or(&one, |run| &run.denominator);
            let mut over = |d: &Integer| {
                let (n, rest) = short_fraction(scaled(self.count, d), modulus)?;
                Some((n, (!rest.is_one() || d != shared).then(|| rest * d)))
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

    fn extend_from_images(&mut self, images: &[Image]) -> Result<bool> {
        let primes: Vec<u64> = images.iter().map(|image| image.field.modulus().into()).collect();
        let crt = Crt::new(&primes)?;
        let (mut factor, mut factors) = (Integer::ONE, vec![1; images.len()]);
        Ok(self.extend(images[0].residues.len(), crt.modulus(), &mut |i, d| {
            if images.iter().all(|image| image.residues[i] == 0) {
                return Integer::ZERO;
            }
            if *d != factor {
                (factor, factors) = (d.clone(), crt.residues(d));
            }
            let scale =
                |(image, &d): (&Image, &u64)| image.field.mul(&image.residues[i], &(d as u32));
            crt.symmetric(
                &images.iter().zip(&factors).map(scale).map(u64::from).collect::<Vec<_>>(),
            )
        }))
    }

    fn have_image(&self, Image { field, residues }: &Image) -> bool {
        let mut residues = residues.iter();
        self.runs.iter().all(|run| {
            let d = field.integer(&run.denominator);
            run.numerators
                .iter()
                .zip(&mut residues)
                .all(|(n, r)| field.integer(n) == field.mul(r, &d))
        })
    }
}

/// A fraction congruent to `a`, which lies within half the modulus of 0, that is shorter than the
/// modulus by the margin. Short denominators are tried first.
fn short_fraction(a: Integer, modulus: &Integer) -> Option<(Integer, Integer)> {
    let room = modulus.bits().checked_sub(MARGIN_BITS)?;
    if a.bits() <= room {
        return Some((a, Integer::ONE));
    }
    let lengths = std::iter::successors(Some(32), |bits| Some(bits * 3));
    lengths.take_while(|&bits| bits < room / 2).chain([room / 2]).find_map(|bits| {
        let bounds = (Integer::ONE << (room - bits), Integer::ONE << bits);
        Some(Reconstructor::with_bounds(modulus, bounds.0, bounds.1).next(&a)?.into_parts())
    })
}
