//! The one loop over primes.
//!
//! It draws primes, has their images computed on threads or ranks, keeps them in the run's store,
//! lets them vote on the shape, and reconstructs each vector as soon as it can. The images are used
//! in steps that grow by a sixteenth, which are the same on any number of threads.
//!
//! Cost: the images, and O(M(n) log n) for each coefficient of n words.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §5.4 and §5.10.

mod ballot;
mod denominators;
mod lattice;
mod modulus;
mod record;
mod supply;
mod tally;
#[cfg(test)]
mod tests;

use std::hash::Hash;

use rayon::prelude::*;
use zariski_integers::Rational;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result, Rng};

use self::ballot::Ballot;
use self::supply::{Reach, Supply};
use crate::fractions::{Fractions, Run};
use crate::image::{Image, Known, Modular, Shape};
use crate::primes::{Prime, Primes, WIDE_BITS};

/// A small part of the primes of 31 bits.
const MOST_PRIMES: usize = 1 << 22;
/// By how many bits a fraction must be shorter than the modulus, unless the caller proves it.
const MARGIN_BITS: usize = 40;
/// And if it does.
const JUDGED_MARGIN_BITS: usize = 12;
/// A problem of fewer words is solved sooner than it is stored or reported.
const MINOR_WORDS: usize = 1 << 11;

/// Numbers in characteristic 0, from their images modulo as many primes as they need.
///
/// ```
/// # use zariski_integers::Rational;
/// # use zariski_modular::{Image, Lift, Prime, Shape, residue};
/// let secret = Rational::new(-22, 7)?;
/// let image = |p: Prime| {
///     Ok(Some(Image::new(Shape::default(), vec![vec![residue(&p.narrow(), &secret)?]])))
/// };
/// let lifted = Lift::new("the input").all(&image)?.expect("few primes are unlucky");
/// assert_eq!(lifted.rationals()?, [[secret]]);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
pub struct Lift {
    supply: Supply,
    integral: bool,
    witnessed: bool,
    /// A bound on the bits of twice each integer.
    bound: Option<usize>,
    patience: usize,
    most: usize,
}

/// The numbers that a [`Lift`] has found.
pub struct Lifted {
    /// The shape of the images.
    pub shape: Shape,
    /// The vectors.
    pub vectors: Vec<Vec<Run>>,
}

impl Lifted {
    /// The vectors, in lowest terms.
    pub fn rationals(self) -> Result<Vec<Vec<Rational>>> {
        self.vectors.into_par_iter().map(Run::rationals).collect()
    }
}

impl Lift {
    /// Lifts fractions from primes of 31 bits. The key draws them and names their records, so with
    /// a prime it must determine the image: it holds the whole input, its field, and what is asked.
    pub fn new(key: impl Hash) -> Self {
        let job = Rng::new(key).word();
        let supply = Supply::new(job, Primes::new(job));
        Self {
            supply,
            integral: false,
            witnessed: true,
            bound: None,
            patience: 8,
            most: usize::MAX,
        }
    }

    /// Draws primes of 62 bits, whose images are [`Image::wide`].
    #[must_use]
    pub fn wide(mut self) -> Self {
        self.supply.primes.bits = WIDE_BITS;
        self
    }

    /// Lifts integers: each vector comes as one [`Run`], over 1.
    #[must_use]
    pub fn integers(self) -> Self {
        Self { integral: true, ..self }
    }

    /// Lifts integers below 2^`bits` in absolute value, from just the primes that prove them.
    #[must_use]
    pub fn bounded(self, bits: usize) -> Self {
        Self { bound: Some(bits + 2), ..self.integers().unwitnessed() }
    }

    /// Spares [`all`](Self::all) its check at a fresh prime, for a caller that has a stronger one.
    #[must_use]
    pub fn unwitnessed(self) -> Self {
        Self { witnessed: false, ..self }
    }

    /// For a step of other algorithms, on a problem of about so many words. Such steps may start
    /// in parallel branches, in no fixed sequence, so they stay on this rank. A small one also
    /// keeps no records and reports nothing.
    #[must_use]
    pub fn nested(mut self, words: usize) -> Self {
        self.supply.reach = if words < MINOR_WORDS { Reach::Minor } else { Reach::Process };
        self
    }

    /// Gives up after so many primes.
    #[must_use]
    pub fn up_to(self, primes: usize) -> Self {
        Self { most: primes, ..self }
    }

    /// Gives up after `primes` primes, or once the unlucky outnumber the others by `patience`.
    #[must_use]
    pub fn at_most(self, primes: usize, patience: usize) -> Self {
        Self { most: primes, patience, ..self }
    }

    /// Starts with images that every rank has at hand.
    #[must_use]
    pub fn given(mut self, images: Vec<(Prime, Image)>) -> Self {
        self.supply.give(images);
        self
    }

    /// Goes on with images from [`inherited`](crate::inherited) records, which only the first rank
    /// needs to have.
    pub fn inheriting(mut self, images: Vec<(Prime, Image)>) -> Result<Self> {
        self.supply.inherit(images)?;
        Ok(self)
    }

    /// All the vectors; `None` if too many primes were unlucky, or the check failed.
    ///
    /// Each fraction is 40 bits shorter than the modulus, and all agree with the image at one more
    /// prime. So a wrong result has a chance of about 2⁻⁷⁰.
    pub fn all(mut self, modular: &dyn Modular) -> Result<Option<Lifted>> {
        let margin = if self.bound.is_some() { 0 } else { MARGIN_BITS };
        let mut ballot = Ballot::new(Fractions::new(margin).integral(self.integral), false);
        let is_whole = &mut |known: &Known| Ok(known.vectors.iter().all(Option::is_some));
        if !self.run(modular, &mut ballot, is_whole)? {
            return Ok(None);
        }
        let known = ballot.into_known();
        if self.witnessed && !self.witness(modular, &known)? {
            return Ok(None);
        }
        let vectors = known.vectors.into_iter().flatten().collect();
        Ok(Some(Lifted { shape: known.shape, vectors }))
    }

    /// The first answer that `judge` proves from the vectors that have settled; `None` if too many
    /// primes were unlucky. It is asked after each step, once there is such a vector or none is
    /// left. These agree with every image so far, but are only 12 bits shorter than the modulus.
    pub fn until<T>(
        mut self,
        modular: &dyn Modular,
        judge: &mut dyn FnMut(&Known) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        let fractions = Fractions::new(JUDGED_MARGIN_BITS).integral(self.integral);
        let mut answer = None;
        self.run(modular, &mut Ballot::new(fractions, true), &mut |known| {
            answer = judge(known)?;
            Ok(answer.is_some())
        })?;
        Ok(answer)
    }

    /// Takes in primes until the result `is_done`, and tells whether that happened.
    fn run(
        &mut self,
        modular: &dyn Modular,
        ballot: &mut Ballot,
        is_done: &mut dyn FnMut(&Known) -> Result<bool>,
    ) -> Result<bool> {
        let needed = self.bound.map(|bits| bits.div_ceil(self.supply.primes.bits as usize - 1));
        let cost = modular.cost();
        while ballot.against() <= ballot.primes() + self.patience && ballot.primes() < self.most {
            let primes = ballot.primes();
            if primes >= MOST_PRIMES {
                let message = format!("the coefficients need more than {MOST_PRIMES} primes");
                return Err(Error::limit(message));
            }
            let count = 1 + primes / 16;
            let (count, ahead) = match needed {
                Some(needed) => (count.min(needed - primes), needed - primes),
                // The first image may be the answer, and is best left all the threads.
                None if ballot.is_judged() => (count, 1 + primes / 2),
                None => (count, 4 + primes),
            };
            for (prime, image) in self.supply.take(count, ahead, modular, ballot.known())? {
                ballot.cast(prime, image);
            }
            let is_due = ballot.primes() >= needed.unwrap_or(1);
            let has_settled = is_due && ballot.settle(cost)?;
            self.report(ballot);
            if has_settled && is_done(ballot.known())? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether the next whole image of this shape agrees with all that is known.
    fn witness(&mut self, modular: &dyn Modular, known: &Known) -> Result<bool> {
        let nothing = Known { shape: known.shape.clone(), ..Known::default() };
        for _ in 0..=self.patience + self.supply.waiting() {
            for (prime, image) in self.supply.take(1, 1, modular, &nothing)? {
                let Some(Image { shape, vectors }) = image else { continue };
                if shape.luck > known.shape.luck {
                    return Ok(false);
                }
                if shape == known.shape && vectors.iter().all(Option::is_some) {
                    let mut pairs = known.vectors.iter().flatten().zip(vectors.iter().flatten());
                    return Ok(pairs.all(|(runs, vector)| tally::agrees(runs, prime, vector)));
                }
            }
        }
        Ok(false)
    }

    fn report(&self, ballot: &Ballot) {
        if self.supply.reach != Reach::Minor {
            let (done, [settled, total]) = (ballot.primes(), ballot.share());
            control::report(Event::Count("primes", done));
            control::report(Event::Primes { done, settled, total });
        }
    }
}
