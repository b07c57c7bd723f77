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
use super::store::{Remainders, Store};
use super::sweep::Filled;
use super::symbolic::{Preprocessed, Reach, Seeds, preprocess};
use crate::grading::{self, is_homogeneous, top_degree};
use crate::pairs::Pairs;
use crate::{Basis, Options};

/// A smaller matrix, in products for each pass, is reduced sooner than it is stored.
const WORTH_KEEPING: usize = 1 << 18;
/// Before this much work, a guessed Hilbert series costs more than it saves.
const WORTH_GUESSING: u64 = 1 << 15;
/// So many degrees below the top, a second screen looks for elements that fall.
const DEPTH: u64 = 2;

/// A run of F4 that can pause between rounds.
pub(crate) struct Engine<'a, K: Field> {
    pub(crate) store: Store<'a, K>,
    agenda: Agenda,
    options: &'a Options,
    hooks: Option<FiniteHooks<K>>,
    graded: bool,
    /// The most by which the degree of an element is less than its sugar.
    fall: u64,
    /// Whether rows are chosen by their highest terms.
    screens: bool,
    /// The work of the latest matrix, if its rows were scattered.
    scattered: Option<u64>,
    /// The elements that the latest round found, and its pairs.
    yielded: (usize, usize),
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
            screens: graded && !homogeneous && hooks.is_some(),
            scattered: None,
            store,
            agenda,
            options,
            hooks,
            graded,
            fall: 0,
            yielded: (0, 0),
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
            let sugar = degree.saturating_add(self.fall);
            let rank = guided.then(|| self.agenda.missing(sugar)).flatten();
            // To agree with a guessed series is to have missed nothing so far.
            self.exact |= rank.is_some() && self.options.hilbert.is_none();
            if rank == Some(0) {
                self.agenda.discard(degree);
                continue;
            }
            // The last two matrices have much the same pivots. If they only confirm, one will do.
            let (last, left) = self.agenda.outlook();
            let confirms = self.graded && rank.is_none() && self.likely(left) == 0;
            let degree = if confirms && last - degree == 1 && last <= most { last } else { degree };
            let ((seeds, pairs), reducers) = (self.agenda.seeds(degree), self.agenda.reducers());
            let reach = Reach { budget: budget.saturating_sub(self.work), floor: 0 };
            let pays = |&rank: &usize| self.screens && seeds.whole.is_empty() && pairs > 4 * rank;
            let top = Reach { floor: degree, ..reach };
            let screened = rank.filter(pays).and_then(|r| self.screened(&reducers, &seeds, r, top));
            let seeds = screened.unwrap_or(seeds);
            return match preprocess(&mut self.store.shapes, &reducers, &seeds, reach) {
                Some(preprocessed) => {
                    Next::Round(Box::new(Pending { preprocessed, degree, pairs, rank }))
                }
                None => Next::OverBudget,
            };
        }
        Next::Done
    }

    /// How many elements so many pairs give, if they do as well as those of the latest round.
    fn likely(&self, pairs: usize) -> usize {
        pairs.saturating_mul(self.yielded.0).checked_div(self.yielded.1).unwrap_or(usize::MAX)
    }

    /// The seeds that suffice, if their `top` terms tell. Where the size of a matrix goes with the
    /// number of its rows, lower terms are worth a look too.
    fn screened(
        &mut self,
        reducers: &[u32],
        seeds: &Seeds,
        rank: usize,
        top: Reach,
    ) -> Option<Seeds> {
        let lower = |work: u64, depth| Reach {
            budget: work.min(top.budget),
            floor: top.floor.saturating_sub(depth),
        };
        let deeper = self.scattered.map(|work| lower(work, DEPTH));
        let mut reaches = std::iter::once(top).chain(deeper);
        let screened = reaches.find_map(|reach| self.store.screen(reducers, seeds, rank, reach));
        self.screens = screened.is_some();
        screened
    }

    pub(crate) fn reduce(&mut self, pending: Pending) -> Result<()> {
        let Preprocessed { matrix, monomials, .. } = &pending.preprocessed;
        // Reaching the rank that the series gives is a proof, however the rows were found.
        let random = !self.options.certify || pending.rank.is_some();
        let weights = self.hooks.as_ref().filter(|_| random).map(|hooks| hooks.weights);
        let (rank, traced) = (pending.rank, self.steps.is_some());
        let plan = Plan {
            weights,
            rank,
            likely: self.likely(pending.pairs),
            traced,
            key: self.rng.word(),
        };
        let own = || self.echelon(&self.store.fill(matrix), monomials, &plan);
        let (echelon, witnessed) = match &self.witness {
            None => (own()?, None),
            Some(witness) => {
                let plan = Plan { traced: false, key: !plan.key, ..plan };
                let (own, other) =
                    rayon::join(own, || self.echelon(&witness.fill(matrix), monomials, &plan));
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
    fn echelon(
        &self,
        filled: &Filled<K>,
        monomials: &[u64],
        plan: &Plan<K>,
    ) -> Result<Echelon<K::Elem>> {
        let (Filled { ring: field, matrix, .. }, certify) = (filled, self.options.certify);
        let compute = || match filled.echelon(plan)? {
            echelon if certify && !echelon.exact => filled.echelon(&Plan::EXACT),
            echelon => Ok(echelon),
        };
        match &self.hooks {
            Some(hooks) if control::is_keeping() && matrix.pass() >= WORTH_KEEPING => {
                let key = (plan.key, plan.traced, certify, matrix, monomials);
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
        self.yielded = (rows.len(), pairs);
        self.scattered = matrix.is_scattered.then_some(work);
        self.agenda.discard(degree);
        let first = self.store.tails.len() as u32;
        let blueprint = self.store.adopt(&matrix, &monomials, rows);
        if let Some(steps) = self.steps.as_mut().filter(|_| round.found > 0) {
            steps.push(Step {
                matrix: matrix.restricted(useful),
                blueprint: blueprint.clone(),
                echelon: true,
            });
        }
        let sugar = degree.saturating_add(self.fall);
        // The greatest lead comes first, so none is divided by one before it.
        for element in first..self.store.tails.len() as u32 {
            let lead = self.store.shapes.lead_exponents(element);
            let own = grading::degree(self.agenda.weights(), lead.iter().copied());
            self.fall = self.fall.max(sugar.saturating_sub(own));
            self.agenda.add_member(
                element,
                self.store.shapes.tails[element as usize].len,
                lead,
                (!self.graded).then_some(degree),
            );
            self.agenda.note(sugar);
        }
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
        let polys = elements.iter().map(|&element| self.store.take(element)).collect();
        let mut basis = Basis::from_reduced(self.store.ring, polys, self.exact);
        basis.truncated = self.is_truncated();
        basis
    }

    pub(super) fn is_truncated(&self) -> bool {
        self.agenda.lowest_degree().is_some()
    }
}

impl<K: Field> Store<'_, K> {
    /// Reduces the tails of a minimal basis. Gives its elements, and the step that did so.
    pub(super) fn interreduce(
        &mut self,
        minimal: &[u32],
        remainders: Remainders<K>,
    ) -> (Vec<u32>, Step) {
        let seeds = Seeds { tails: minimal.to_vec(), ..Seeds::default() };
        let Preprocessed { matrix, monomials, .. } = self.preprocess(minimal, &seeds);
        let is_reduced = |at: &u32| {
            matrix.tail(&matrix.rows[*at as usize]).iter().all(|&c| (c as usize) < matrix.free)
        };
        let (done, open): (Vec<u32>, Vec<u32>) = (0..minimal.len() as u32).partition(is_reduced);
        let (matrix, first) = (matrix.restricted(&open), self.tails.len() as u32);
        let rows = remainders(&self.fill(&matrix));
        let blueprint = self.adopt(&matrix, &monomials, rows);
        let elements =
            done.iter().map(|&at| minimal[at as usize]).chain(first..self.tails.len() as u32);
        (elements.collect(), Step { matrix, blueprint, echelon: false })
    }
}
