//! The bases of one system modulo many primes.
//!
//! A trace is learned at one prime, and kept only if the whole of each matrix has the same pivots
//! at a second. A replay that meets these pivots, in the matrices that it needs, is the image of the
//! same run in characteristic 0, and any other is dropped. So the images are wrong only if both
//! first primes are unlucky.

use std::hash::Hash;

use zariski_finite::ZpProduct;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{FiniteField, Result, Rng};

use super::lift::Lifted;
use super::primes::in_groups;
use super::replays::Replays;
use super::{
    ATTEMPTS, Image, NumberField, Primes, at_primes, if_lucky, lift, reduce_problem, unlucky,
};
use crate::route::Problem;
use crate::{Basis, Options, Trace};

/// A source of the images of a reduced basis.
pub struct Images<K: NumberField> {
    problem: Problem<K>,
    primes: Primes,
    trace: Trace,
    /// Stands for the problem and its trace in the names of tasks.
    key: u64,
    /// The basis at the prime of learning.
    first: Basis<K::Image>,
    /// Its tails there and at the prime that confirmed it, until they are used.
    learned: Vec<Image>,
}

impl<K: NumberField> Images<K> {
    /// Learns how the basis of `generators` comes about, straight in the order of `ring`.
    pub fn new(ring: &PolyRing<K>, generators: &[Poly<K>]) -> Result<Self> {
        Self::of(Problem::new(ring, generators, Options::new())?, 0)
    }

    pub(super) fn of(mut problem: Problem<K>, attempt: usize) -> Result<Self> {
        problem.options.certify = false;
        let mut primes = Primes::new((&problem.generators, attempt));
        for _ in 0..ATTEMPTS {
            let [p, q] = [(); 2].map(|()| primes.next().ok_or_else(unlucky));
            let (p, q) = (p?, q?);
            let learn = || {
                let (at_p, at_q) = (reduce_problem(&problem, p)?, reduce_problem(&problem, q)?);
                let (first, trace, tails) = Trace::learn_twice(&at_p, &at_q)?;
                let images = [(p, &at_p), (q, &at_q)].into_iter().zip(tails);
                let image = |((field, at), tails): ((_, &Problem<_>), Vec<Vec<_>>)| Image {
                    field,
                    residues: K::flatten(at.ring.base(), tails.concat()),
                };
                Ok((first, trace, images.map(image).collect()))
            };
            if let Some((first, trace, learned)) = if_lucky(learn)? {
                let key = Rng::new((
                    &problem.generators,
                    problem.ring.order(),
                    problem.options.max_degree,
                    p.modulus(),
                ))
                .word();
                return Ok(Self { problem, primes, trace, key, first, learned });
            }
        }
        Err(unlucky())
    }

    /// One image, at a prime that [`residues`](Self::residues) does not use.
    pub fn first(&self) -> &Basis<K::Image> {
        &self.first
    }

    /// The images at the next `count` primes, each made into residues by `job`, which `key` names
    /// for the run's executor and store. An unlucky prime gives `None`, and so may `job`.
    pub fn residues(
        &mut self,
        count: usize,
        key: impl Hash,
        job: &(dyn Fn(Basis<K::Image>) -> Result<Option<Vec<u32>>> + Sync),
    ) -> Result<Vec<Option<Image>>> {
        let primes: Vec<_> = self.primes.by_ref().take(count).collect();
        at_primes((self.key, key), &primes, &|p| match self.replays(&[]).at(p)? {
            Some((ring, tails)) => job(self.trace.assemble(&ring, tails)),
            None => Ok(None),
        })
    }

    /// The image at the next prime, unless that is unlucky.
    pub fn draw(&mut self) -> Result<Option<Basis<K::Image>>> {
        let p = self.primes.next().ok_or_else(unlucky)?;
        Ok(self.replays(&[]).at(p)?.map(|(ring, tails)| self.trace.assemble(&ring, tails)))
    }

    /// Whether replays take several primes at once, to fill lanes that their rows leave idle.
    pub(super) fn is_abreast(&self) -> bool {
        self.first.ring().base().degree() == 1 && self.trace.is_scattered()
    }

    fn replays<'a>(&'a self, lifted: &'a [Lifted]) -> Replays<'a, K> {
        Replays { problem: &self.problem, trace: &self.trace, lifted }
    }

    /// The basis in characteristic 0, which is not certified.
    pub fn reconstruct(&mut self) -> Result<Basis<K>> {
        let dimension = self.first.ring().base().degree();
        let lengths: Vec<_> =
            self.trace.tail_lengths(&self.problem.ring).map(|length| length * dimension).collect();
        // The residues include the zeros that pad a tail, so their places name them too.
        let key = (self.key, self.trace.layout());
        let group = if self.is_abreast() { ZpProduct::PRIMES } else { 1 };
        let lifted = lift(&lengths, group, &mut |count, lifted| {
            if !self.learned.is_empty() {
                return Ok(self.learned.drain(..).map(Some).collect());
            }
            let primes: Vec<_> = self.primes.by_ref().take(count).collect();
            in_groups(key, &primes, group, &|primes| self.replays(lifted).residues(primes))
        })?;
        let ring = &self.problem.ring;
        let tails = lifted.ok_or_else(unlucky)?.into_iter().map(|tail| ring.base().unflatten(tail));
        Ok(self.trace.assemble(ring, tails.collect()))
    }
}
