//! The rounds of F4.

use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::{self, Event, Round};
use zariski_traits::{Error, Field, Result, Ring, Rng};

use super::agenda::Agenda;
use super::batch::Reduced;
use super::blueprint::Blueprint;
use super::echelon::{Echelon, Plan};
use super::finite::FiniteHooks;
use super::guide::Guide;
use super::replay::{Replay, Step};
use super::screen::Screen;
use super::store::{Remainders, Store};
use super::sweep::Filled;
use super::symbolic::{Preprocessed, Reach, preprocess};
use crate::grading::{self, is_homogeneous, top_degree};
use crate::pairs::Pairs;
use crate::{Basis, Options};

/// A smaller matrix, in products for each pass, is reduced sooner than it is stored.
const WORTH_KEEPING: usize = 1 << 18;
/// Before this much work, a guessed Hilbert series costs more than it saves.
const WORTH_GUESSING: u64 = 1 << 15;

/// A run of F4 that can pause between rounds.
pub(crate) struct Engine<'a, K: Field> {
    pub(crate) store: Store<'a, K>,
    agenda: Agenda,
    options: &'a Options,
    hooks: Option<FiniteHooks<K>>,
    graded: bool,
    screen: Screen,
    rng: Rng,
    exact: bool,
    silent: bool,
    /// The effort so far, in matrix entries.
    work: u64,
    /// The matrices that gave new elements, if they are to be replayed.
    pub(super) steps: Option<Vec<Step>>,
    /// The same system over another field, which must take the same course in every matrix.
    pub(super) witness: Option<Replay<'a, K>>,
}

/// A matrix that waits to be reduced.
pub(crate) struct Pending {
    pub(crate) preprocessed: Preprocessed,
    degree: u64,
    pairs: usize,
    /// A bound on the number of new elements, from a Hilbert series.
    rank: Option<usize>,
}

/// What comes after a round.
pub(crate) enum Next {
    Round(Box<Pending>),
    OverBudget,
    Done,
}

impl<'a, K: Field> Engine<'a, K> {
    /// `hooks` allow checkpoints, and random combinations of rows unless a proof is demanded.
    pub(crate) fn new(
        ring: &'a PolyRing<K>,
        generators: &[Poly<K>],
        options: &'a Options,
        hooks: Option<FiniteHooks<K>>,
    ) -> Result<Self> {
        let mut agenda = Agenda::new(Pairs::new(grading::weights(ring), options.positions.clone()));
        let homogeneous = generators.iter().all(|f| is_homogeneous(agenda.weights(), f));
        if options.hilbert.is_some() && !homogeneous {
            return Err(Error::invalid("a Hilbert series can only guide homogeneous input"));
        }
        let (mut store, mut degrees) = (Store::new(ring), Vec::new());
        for f in generators.iter().filter(|f| !f.is_zero()) {
            let degree = top_degree(agenda.weights(), f);
            agenda.add_generator(store.add(f)?, degree);
            degrees.push(degree);
        }
        let rng = Rng::new((generators, ring.order(), ring.characteristic()));
        let graded = ring.grading().is_some();
        agenda.guide = match &options.hilbert {
            _ if !options.positions.is_empty() => None,
            Some(series) => Some(Guide::known(series)),
            None => (graded || homogeneous).then(|| Guide::guessed(degrees)),
        };
        Ok(Self {
            screen: Screen::new(graded && !homogeneous && hooks.is_some()),
            store,
            agenda,
            options,
            hooks,
            graded,
            rng,
            exact: true,
            silent: false,
            work: 0,
            steps: None,
            witness: None,
        })
    }

    /// Reports no rounds, as befits a run that only tries something.
    pub(crate) fn silent(self) -> Self {
        Self { silent: true, ..self }
    }

    /// Runs rounds while the total work stays within `budget`, and tells whether all are done.
    pub(crate) fn advance(&mut self, budget: u64) -> Result<bool> {
        loop {
            match self.next(budget) {
                Next::Round(pending) => self.reduce(*pending)?,
                Next::OverBudget => return Ok(false),
                Next::Done => return Ok(true),
            }
        }
    }

    pub(crate) fn next(&mut self, budget: u64) -> Next {
        let most = self.options.max_degree.unwrap_or(u64::MAX);
        while let Some(degree) = self.agenda.lowest_degree().filter(|&degree| degree <= most) {
            let guided = self.options.hilbert.is_some() || self.work >= WORTH_GUESSING;
            let rank = guided.then(|| self.agenda.missing(degree)).flatten();
            // To agree with a guessed series is to have missed nothing so far.
            self.exact |= rank.is_some() && self.options.hilbert.is_none();
            if rank == Some(0) {
                self.agenda.discard(degree);
                continue;
            }
            let last = self.agenda.last_of_two(degree).filter(|&last| last <= most);
            let degree = last.filter(|_| self.graded && rank.is_none()).unwrap_or(degree);
            let ((seeds, pairs), reducers) = (self.agenda.seeds(degree), self.agenda.reducers());
            let reach = Reach { budget: budget.saturating_sub(self.work), floor: 0 };
            let (store, top) = (&mut self.store, Reach { floor: degree, ..reach });
            let worth =
                rank.filter(|&rank| seeds.whole.is_empty() && pairs > rank.saturating_mul(4));
            let screened =
                worth.map(|rank| self.screen.select(store, &reducers, &seeds, rank, top));
            let has_failed = matches!(screened, Some(None));
            let seeds = screened.flatten().unwrap_or(seeds);
            let Some(preprocessed) = preprocess(&mut store.shapes, &reducers, &seeds, reach) else {
                return Next::OverBudget;
            };
            self.screen.note(&preprocessed, has_failed);
            return Next::Round(Box::new(Pending { preprocessed, degree, pairs, rank }));
        }
        Next::Done
    }

    pub(crate) fn reduce(&mut self, pending: Pending) -> Result<()> {
        let matrix = &pending.preprocessed.matrix;
        // Reaching the rank that the series gives is a proof, however the rows were found.
        let random = !self.options.certify || pending.rank.is_some();
        let weights = self.hooks.as_ref().filter(|_| random).map(|hooks| hooks.weights);
        let (rank, traced) = (pending.rank, self.steps.is_some());
        let likely = self.agenda.likely(pending.pairs);
        let plan = Plan { weights, rank, likely, traced, key: self.rng.word() };
        let own = || self.echelon(&self.store.fill(matrix), &plan);
        let (echelon, witnessed) = match &self.witness {
            None => (own()?, None),
            Some(witness) => {
                let plan = Plan { traced: false, key: !plan.key, ..plan };
                let (own, other) = rayon::join(own, || self.echelon(&witness.fill(matrix), &plan));
                (own?, Some(other?.rows))
            }
        };
        self.exact &= echelon.exact;
        let blueprint = self.absorb(pending, echelon.rows, &echelon.useful);
        if let (Some(witness), Some(rows)) = (&mut self.witness, witnessed) {
            // Else some pivot vanishes in one field and not in the other.
            witness.adopt(&blueprint, rows).ok_or(Error::DivisionByZero)?;
        }
        Ok(())
    }

    /// The echelon form, through the run's checkpoints if it is worth that.
    fn echelon(&self, filled: &Filled<K>, plan: &Plan<K>) -> Result<Echelon<K::Elem>> {
        let (Filled { ring: field, matrix, .. }, certify) = (filled, self.options.certify);
        let compute = || match filled.echelon(plan)? {
            echelon if certify && !echelon.exact => filled.echelon(&Plan::EXACT),
            echelon => Ok(echelon),
        };
        match &self.hooks {
            Some(hooks) if control::is_keeping() && matrix.pass() >= WORTH_KEEPING => {
                let key = (plan.key, plan.traced, certify, matrix);
                let words = control::remember(key, || Ok((hooks.encode)(field, &compute()?)))?;
                (hooks.decode)(field, &words)
                    .ok_or_else(|| Error::invalid("a checkpoint is malformed"))
            }
            _ => compute(),
        }
    }

    /// Ends a round with its echelon form, which the rows with the `useful` indices span.
    pub(crate) fn absorb(
        &mut self,
        pending: Pending,
        rows: Vec<Reduced<K::Elem>>,
        useful: &[u32],
    ) -> Blueprint {
        let Pending {
            preprocessed: Preprocessed { matrix, monomials, work, .. },
            degree,
            pairs,
            ..
        } = pending;
        let mut round = Round::default();
        (round.degree, round.pairs, round.found) = (degree, pairs, rows.len());
        (round.rows, round.columns) = (matrix.rows.len() + matrix.pivots.len(), matrix.columns());
        round.entries = matrix.entries();
        self.work = self.work.saturating_add(work.saturating_mul(1 + rows.len() as u64 / 32));
        let first = self.store.tails.len() as u32;
        let blueprint = self.store.adopt(&matrix, &monomials, rows);
        if let Some(steps) = self.steps.as_mut().filter(|_| round.found > 0) {
            steps.push(Step {
                matrix: matrix.restricted(useful),
                blueprint: blueprint.clone(),
                echelon: true,
            });
        }
        self.agenda.end_round(degree, pairs, &self.store.shapes, first, self.graded);
        if !self.silent {
            control::report(Event::Round(round));
        }
        blueprint
    }

    /// Reduces the tails of the minimal basis, and gives its elements.
    pub(super) fn interreduce(&mut self, remainders: Remainders<K>) -> Vec<u32> {
        let (elements, step) = self.store.interreduce(&self.agenda.reducers(), remainders);
        if let Some(steps) = &mut self.steps {
            steps.push(step);
        }
        elements
    }

    pub(crate) fn basis(mut self, remainders: Remainders<K>) -> Basis<K> {
        let elements = self.interreduce(remainders);
        self.take_basis(&elements)
    }

    pub(super) fn take_basis(&mut self, elements: &[u32]) -> Basis<K> {
        let polys = self.store.take(elements);
        let mut basis = Basis::from_reduced(self.store.ring, polys, self.exact);
        basis.truncated = self.is_truncated();
        basis
    }

    pub(super) fn is_truncated(&self) -> bool {
        self.agenda.lowest_degree().is_some()
    }
}
