//! Something that is computed from the basis at each prime, and is lifted in its place.

use zariski_modular::{Image, Known, Modular, Prime, if_lucky};
use zariski_traits::Result;

use super::reduction::NumberField;
use super::replays::Replays;
use crate::basis::Basis;

/// From the basis modulo a prime to the image that is wanted.
pub(super) type Job<'a, K> =
    dyn Fn(Basis<<K as NumberField>::Image>) -> Result<Option<Image>> + Sync + 'a;

pub(super) struct Derived<'a, K: NumberField> {
    pub(super) replays: Replays<'a, K>,
    pub(super) job: &'a Job<'a, K>,
    /// Roughly the nanoseconds of the job.
    pub(super) cost: u64,
}

impl<K: NumberField> Derived<'_, K> {
    fn finish(&self, prime: Prime, tails: Option<Image>) -> Result<Option<Image>> {
        let Some(tails) = tails else { return Ok(None) };
        let ring = &self.replays.problem().ring;
        let ring = ring.with_base(ring.base().modulo(prime.narrow())?);
        let tail = |(at, vector): (usize, &[u32])| {
            K::unflatten_image(ring.base(), self.replays.supports.padded(at, vector.to_vec(), 0))
        };
        let tails = tails.vectors().enumerate().map(tail).collect();
        (self.job)(self.replays.trace.assemble(&ring, tails))
    }
}

impl<K: NumberField> Modular for Derived<'_, K> {
    fn image(&self, prime: Prime, _: &Known) -> Result<Option<Image>> {
        self.finish(prime, self.replays.image(prime, &Known::default())?)
    }

    /// A group speeds up only the replays, and its last primes may be more than are needed.
    fn group(&self, taken: usize) -> usize {
        if self.replays.cost() >= self.cost { self.replays.group(taken) } else { 1 }
    }

    fn together(&self, primes: &[Prime], _: &Known) -> Result<Vec<Option<Image>>> {
        let tails = self.replays.together(primes, &Known::default())?;
        let finish = |(&prime, tails)| if_lucky(|| self.finish(prime, tails)).map(Option::flatten);
        primes.iter().zip(tails).map(finish).collect()
    }

    fn cost(&self) -> u64 {
        self.replays.cost().saturating_add(self.cost)
    }
}
