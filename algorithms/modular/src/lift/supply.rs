//! Where images come from: the store, the threads and the ranks.

use std::collections::VecDeque;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use zariski_traits::{Error, Result, control};

use super::record::{self, Records};
use crate::image::{Image, Known, Modular};
use crate::primes::{Prime, Primes};
use crate::reduction::if_lucky;

/// How far a job's primes may go.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// To the threads.
    Minor,
    /// To the store too.
    Process,
    /// To the other ranks too.
    Cluster,
}

/// The images of one job, in the sequence of its primes. An unlucky prime has none.
pub(super) struct Supply {
    job: u64,
    pub(super) primes: Primes,
    pub(super) reach: Reach,
    records: Records,
    /// Images that were drawn ahead.
    ready: VecDeque<(Prime, Option<Image>)>,
    /// Primes that come before the random ones, and those of their images that this rank has.
    promised: VecDeque<Prime>,
    inherited: Mutex<FxHashMap<u64, Image>>,
    taken: usize,
}

impl Supply {
    pub(super) fn new(job: u64, primes: Primes) -> Self {
        let (ready, promised, inherited) = Default::default();
        let (reach, records) = (Reach::Cluster, Records::new(job));
        Self { job, primes, reach, records, ready, promised, inherited, taken: 0 }
    }

    pub(super) fn give(&mut self, images: Vec<(Prime, Image)>) {
        let fresh = images.into_iter().filter(|(prime, _)| self.primes.exclude(*prime));
        self.ready.extend(fresh.map(|(prime, image)| (prime, Some(image))));
    }

    pub(super) fn inherit(&mut self, images: Vec<(Prime, Image)>) -> Result<()> {
        let mut primes: Vec<u32> = images.iter().map(|(prime, _)| prime.get() as u32).collect();
        if self.is_shared() && control::is_keeping() {
            primes = control::share(self.job, 1, &|_| Ok(primes.clone()))?.concat();
        }
        let primes = primes.into_iter().filter_map(|p| Prime::new(p.into()));
        self.promised.extend(primes.filter(|&prime| self.primes.exclude(prime)));
        let images = images.into_iter().map(|(prime, image)| (prime.get(), image));
        self.inherited = Mutex::new(images.collect());
        Ok(())
    }

    fn is_shared(&self) -> bool {
        self.reach == Reach::Cluster && control::is_sharing()
    }

    /// The number of images that were drawn ahead.
    pub(super) fn waiting(&self) -> usize {
        self.ready.len()
    }

    /// The next `count` images. To keep all workers busy, it may draw about `ahead` in all.
    pub(super) fn take(
        &mut self,
        count: usize,
        ahead: usize,
        modular: &dyn Modular,
        known: &Known,
    ) -> Result<Vec<(Prime, Option<Image>)>> {
        if self.ready.len() < count {
            let width = match self.is_shared() {
                true => control::width(),
                false => rayon::current_num_threads().min(ahead),
            };
            // A whole group for each of many workers waits until many primes have been needed.
            let group = modular.group(self.taken + self.ready.len());
            let groups = width.min(self.taken.max(width.div_ceil(group)));
            let more = (count - self.ready.len()).next_multiple_of(group * groups.max(1));
            let draw = |_| self.promised.pop_front().unwrap_or_else(|| self.primes.draw());
            let primes: Vec<_> = (0..more).map(draw).collect();
            let images = self.images(&primes.chunks(group).collect::<Vec<_>>(), modular, known)?;
            self.ready.extend(primes.into_iter().zip(images.into_iter().flatten()));
        }
        self.taken += count;
        Ok(self.ready.drain(..count).collect())
    }

    /// The images at each group of primes, which is one task.
    fn images(
        &self,
        groups: &[&[Prime]],
        modular: &dyn Modular,
        known: &Known,
    ) -> Result<Vec<Vec<Option<Image>>>> {
        let task = |group: &&[Prime]| control::catch(|| self.group(group, modular, known));
        if !self.is_shared() {
            return match groups {
                [group] => Ok(vec![task(group)?]),
                _ => groups.par_iter().map(task).collect(),
            };
        }
        let send = |at: usize| Ok(record::message(&task(&groups[at])?, &known.shape));
        let receive = |(words, group): (Vec<u32>, &&[Prime])| {
            let images = record::read_message(&words, group.len(), &known.shape);
            images.ok_or_else(|| Error::invalid("a rank sent a malformed result"))
        };
        control::share(self.job, groups.len(), &send)?
            .into_iter()
            .zip(groups)
            .map(receive)
            .collect()
    }

    fn group(
        &self,
        primes: &[Prime],
        modular: &dyn Modular,
        known: &Known,
    ) -> Result<Vec<Option<Image>>> {
        control::checkpoint();
        let is_kept = self.reach != Reach::Minor && control::is_keeping();
        let stored: Vec<_> = primes.iter().map(|&p| is_kept.then(|| self.stored(p))?).collect();
        let mut together = None;
        if primes.len() > 1 && stored.iter().all(Option::is_none) {
            together = if_lucky(|| modular.together(primes, known))?.map(Vec::into_iter);
        }
        let image = |(&prime, stored): (&Prime, Option<Option<Image>>)| {
            if let Some(image) = stored {
                return Ok(image);
            }
            let image = match &mut together {
                Some(images) => images.next().flatten(),
                None => if_lucky(|| modular.image(prime, known))?.flatten(),
            };
            if is_kept {
                self.records.keep(prime, image.as_ref())?;
            }
            Ok(image)
        };
        primes.iter().zip(stored).map(image).collect()
    }

    /// What an earlier run found at `prime`, if it came so far.
    fn stored(&self, prime: Prime) -> Option<Option<Image>> {
        let inherited =
            self.inherited.lock().unwrap_or_else(PoisonError::into_inner).remove(&prime.get());
        inherited.map(Some).or_else(|| self.records.recall(prime))
    }
}
