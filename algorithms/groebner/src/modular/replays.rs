//! Replays of a trace modulo one prime, or modulo several at once.

use std::array::from_fn;
use std::sync::{Arc, Mutex, PoisonError};

use zariski_finite::{Zp, ZpProduct};
use zariski_modular::{Image, Known, Modular, Prime, Run, if_lucky};
use zariski_traits::{Error, Result};

use super::input::Input;
use super::reduction::NumberField;
use super::supports::Supports;
use crate::f4::{Need, Shortcut, Trace};
use crate::problem::Problem;

/// A replay of many primes abreast costs about so many single ones, which therefore come first.
const SINGLE_PRIMES: usize = 4;
/// The most terms of such a replay.
const CACHED_TERMS: usize = 1 << 16;
const MOST_SCATTERED_TERMS: usize = 1 << 20;

/// The images of a basis. The elements that are lifted already leave the replay.
pub(super) struct Replays<'a, K: NumberField> {
    pub(super) trace: &'a Trace,
    pub(super) supports: &'a Supports,
    input: Input<'a, K>,
    /// The latest shortcut, and the number of elements that were known for it.
    shortcut: Mutex<Option<(usize, Arc<Shortcut>)>>,
}

impl<'a, K: NumberField> Replays<'a, K> {
    pub(super) fn new(problem: &'a Problem<K>, trace: &'a Trace, supports: &'a Supports) -> Self {
        Self { trace, supports, input: Input::new(problem), shortcut: Mutex::default() }
    }

    pub(super) fn problem(&self) -> &Problem<K> {
        self.input.problem
    }

    fn shortcut(&self, known: &Known) -> Arc<Shortcut> {
        let count = known.vectors.iter().flatten().count();
        let latest = || self.shortcut.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, shortcut)) = latest().clone().filter(|(then, _)| *then == count) {
            return shortcut;
        }
        let need = |(at, &is_wanted): (usize, &bool)| match known.get(at) {
            _ if !is_wanted => Need::Spare,
            Some(runs) => Need::Known(runs.iter().map(Run::cost).sum()),
            None => Need::Open,
        };
        let needs = self.supports.wanted.iter().enumerate().map(need).collect();
        let shortcut = Arc::new(self.trace.shortcut(needs));
        *latest() = Some((count, shortcut.clone()));
        shortcut
    }

    /// The tails of the generators. If they lose their shape, a lead has become zero.
    fn start(&self, problem: &Problem<K::Image>) -> Result<Vec<Vec<Element<K>>>> {
        self.trace.start(problem.ring.base(), &problem.generators)?.ok_or(Error::DivisionByZero)
    }

    /// The coordinates modulo `p` of the tail of a known element.
    fn tail(&self, known: &Known, element: usize, p: &Zp) -> Result<Vec<u32>> {
        let residues = Run::residues(known.get(element).unwrap_or_default(), p)?;
        Ok(self.supports.padded(element, residues, 0))
    }

    fn alone(
        &self,
        (p, problem): &(Zp, Problem<K::Image>),
        known: &Known,
    ) -> Result<Option<Image>> {
        let (field, shortcut) = (problem.ring.base(), self.shortcut(known));
        let read = |at| Ok(K::unflatten_image(field, self.tail(known, at, p)?));
        let tails = self.trace.cut_short(field, self.start(problem)?, &shortcut, &read)?;
        let flatten =
            |tails: Vec<_>| tails.into_iter().map(|tail| K::flatten(field, tail)).collect();
        Ok(tails.and_then(|tails| self.supports.image(flatten(tails), known)))
    }

    fn abreast(
        &self,
        images: &[(Zp, Problem<K::Image>)],
        known: &Known,
    ) -> Result<Option<Vec<Image>>> {
        let Some(product) = ZpProduct::new(from_fn(|i| images[i].0)) else { return Ok(None) };
        let flat = |(_, problem): &(Zp, Problem<K::Image>)| {
            let tails = self.start(problem)?.into_iter();
            Ok(tails.map(|tail| K::flatten(problem.ring.base(), tail)).collect())
        };
        let starts: Vec<Vec<_>> = images.iter().map(flat).collect::<Result<_>>()?;
        let start = (0..starts[0].len()).map(|at| product.zip(from_fn(|i| &starts[i][at][..])));
        let read = |at| {
            let tails = images.iter().map(|(p, _)| self.tail(known, at, p));
            let tails = tails.collect::<Result<Vec<_>>>()?;
            Ok(product.zip(from_fn(|i| &tails[i][..])))
        };
        let tails =
            self.trace.cut_short(&product, start.collect(), &self.shortcut(known), &read)?;
        let Some(tails) = tails else { return Ok(None) };
        let mut lanes = [const { Vec::new() }; ZpProduct::PRIMES];
        for tail in tails {
            lanes.iter_mut().zip(product.unzip(&tail)).for_each(|(lane, own)| lane.push(own));
        }
        Ok(lanes.into_iter().map(|tails| self.supports.image(tails, known)).collect())
    }

    /// Several primes fill the lanes that short or scattered rows leave idle. Blocks of rows make
    /// better use of the memory, once the elements no longer fit the cache.
    fn is_abreast(&self) -> bool {
        let most = if self.trace.is_scattered() { MOST_SCATTERED_TERMS } else { CACHED_TERMS };
        self.supports.dimension == 1 && self.trace.terms() <= most
    }
}

type Element<K> = <<K as NumberField>::Image as zariski_traits::Ring>::Elem;

impl<K: NumberField> Modular for Replays<'_, K> {
    fn image(&self, prime: Prime, known: &Known) -> Result<Option<Image>> {
        self.alone(&self.input.modulo(&[prime])?[0], known)
    }

    fn group(&self, taken: usize) -> usize {
        let is_abreast = taken >= SINGLE_PRIMES && self.is_abreast();
        self.input.group().next_multiple_of(if is_abreast { ZpProduct::PRIMES } else { 1 })
    }

    fn together(&self, primes: &[Prime], known: &Known) -> Result<Vec<Option<Image>>> {
        let (is_abreast, mut images) = (self.is_abreast(), Vec::new());
        for problems in self.input.modulo(primes)?.chunks(ZpProduct::PRIMES) {
            let abreast = || if_lucky(|| self.abreast(problems, known)).map(Option::flatten);
            let is_whole = is_abreast && problems.len() == ZpProduct::PRIMES;
            if let Some(found) = is_whole.then(abreast).transpose()?.flatten() {
                images.extend(found.into_iter().map(Some));
                continue;
            }
            for problem in problems {
                images.push(if_lucky(|| self.alone(problem, known))?.flatten());
            }
        }
        Ok(images)
    }

    fn cost(&self) -> u64 {
        let share = if self.is_abreast() { (ZpProduct::PRIMES / SINGLE_PRIMES) as u64 } else { 1 };
        self.trace.cost() * (self.supports.dimension as u64).pow(2) / share
    }
}
