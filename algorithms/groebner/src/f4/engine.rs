//! The rounds of F4: select, preprocess, reduce, update.

use std::ops::Range;

use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::{self, Event, Round};
use zariski_traits::{Error, Field, Result, Ring, Rng};

use super::checkpoint::FiniteHooks;
use super::elements::{Parts, Remainders, Step, Store};
use super::linear::{Echelon, Filled, Pattern, Plan, Reduced};
use super::predict::{Proof, Selection, Selector, TopDegree};
use super::symbolic::{Matrix, Preprocessed, Reach, Seeds, Sizes, preprocess};
use crate::basis::{Basis, Cut};
use crate::grading;
use crate::options::Options;

/// Up to so many products, every row of a matrix is reduced: the proof takes a millisecond.
const CHEAP_PROOF: usize = 1 << 24;

/// A run of F4 that can pause between rounds.
pub(crate) struct Engine<'a, K: Field> {
    pub(crate) store: Store<'a, K>,
    selector: Selector,
    top_degree: TopDegree,
    parts: Parts,
    options: Options,
    hooks: Option<FiniteHooks<K>>,
    /// The degrees of the generators, which are the first elements, and whether they are forms.
    degrees: Vec<u64>,
    is_homogeneous: bool,
    rng: Rng,
    is_proved: bool,
    is_silent: bool,
    /// The effort so far, in matrix entries.
    work: u64,
}

/// A matrix that waits to be reduced.
pub(crate) struct Pending {
    pub(crate) preprocessed: Preprocessed,
    degree: u64,
    pairs: usize,
    rank: Option<usize>,
    /// The sizes of the parts that were reduced apart, and the elements that are left of them.
    parts: Sizes,
    remainders: Range<u32>,
}

/// What comes after a round.
pub(crate) enum Next {
    Round(Box<Pending>),
    OverBudget,
    Done,
}

impl<'a, K: Field> Engine<'a, K> {
    /// `hooks` allow checkpoints, and random combinations of rows unless a proof is demanded.
    #[inline(never)]
    pub(crate) fn new(
        ring: &'a PolyRing<K>,
        generators: &[Poly<K>],
        options: &Options,
        hooks: Option<FiniteHooks<K>>,
    ) -> Result<Self> {
        let (mut store, weights) = (Store::new(ring), grading::weights(ring));
        let (mut degrees, mut is_homogeneous) = (Vec::new(), true);
        for f in generators.iter().filter(|f| !f.is_zero()) {
            let (least, top) = grading::degree_range(&weights, f);
            store.add(f)?;
            degrees.push(top);
            is_homogeneous &= least == top;
        }
        let is_graded = ring.grading().is_some();
        let grading = (is_graded, is_homogeneous);
        // Without hooks nothing is random.
        let hashed = if hooks.is_some() { degrees.len() } else { 0 };
        Ok(Self {
            selector: Selector::new(&store.shapes, weights, &degrees, grading, options)?,
            top_degree: TopDegree::new(is_graded && !is_homogeneous && hooks.is_some()),
            rng: Rng::new((store.fingerprint(0..hashed as u32), ring.characteristic())),
            parts: Parts::default(),
            store,
            options: options.clone(),
            hooks,
            degrees,
            is_homogeneous,
            is_proved: true,
            is_silent: false,
            work: 0,
        })
    }

    /// Chooses whether to report no rounds, as befits a run that only tries something.
    pub(crate) fn silence(&mut self, is_silent: bool) {
        self.is_silent = is_silent;
    }

    /// The effort so far, in matrix entries.
    pub(crate) fn work(&self) -> u64 {
        self.work
    }

    /// Runs rounds while the total work stays within `budget`, and tells whether all are done.
    #[inline(never)]
    pub(crate) fn advance(&mut self, budget: u64) -> Result<bool> {
        loop {
            // Only a whole matrix can be stored.
            match self.preprocess(budget, !control::is_keeping()) {
                Next::Round(pending) => self.reduce(*pending)?,
                Next::OverBudget => return Ok(false),
                Next::Done if self.is_proved || self.reduces_generators() => return Ok(true),
                Next::Done => self.restart_with_proof()?,
            }
        }
    }

    /// Selects the pairs of a round, and makes one matrix of them.
    pub(crate) fn next(&mut self, budget: u64) -> Next {
        self.preprocess(budget, false)
    }

    /// Like [`next`](Self::next), but if it `may_split`, parts of the round are reduced at once.
    #[inline(never)]
    pub(crate) fn preprocess(&mut self, budget: u64, may_split: bool) -> Next {
        let (selection, proof) = self.selector.select(&mut self.store.shapes, self.work);
        self.is_proved = proof.after(self.is_proved);
        let Some(selection) = selection else { return Next::Done };
        let Selection { degree, pairs, rank, .. } = selection;
        let reducers = self.selector.queue.reducers();
        let most = self.options.budget.unwrap_or(u64::MAX);
        let reach = Reach { budget: budget.min(most).saturating_sub(self.work), floor: 0 };
        let mut seeds = self.top_degree.useful_seeds(&mut self.store, &reducers, selection, reach);
        let first = self.store.tails.len() as u32;
        let split = || self.parts.reduce(&mut self.store, &reducers, &mut seeds, reach.budget);
        let parts = (may_split && rank.is_none()).then(split).flatten().unwrap_or_default();
        let remainders = first..self.store.tails.len() as u32;
        let reach = Reach { budget: reach.budget.saturating_sub(parts.work), ..reach };
        let Some(preprocessed) = preprocess(&mut self.store.shapes, &reducers, &seeds, reach)
        else {
            self.store.forget(remainders);
            if most <= budget {
                control::raise(Error::limit("F4 has used up its budget of work"));
            }
            return Next::OverBudget;
        };
        self.top_degree.note(&preprocessed);
        self.parts.note(&preprocessed);
        Next::Round(Box::new(Pending { preprocessed, degree, pairs, rank, parts, remainders }))
    }

    /// Reduces the matrix of a round, and updates the pairs.
    pub(crate) fn reduce(&mut self, pending: Pending) -> Result<()> {
        self.reduce_within(pending, usize::MAX)
    }

    /// Like [`reduce`](Self::reduce), but it is a limit if the rows take more than this `effort`.
    #[inline(never)]
    pub(crate) fn reduce_within(&mut self, pending: Pending, effort: usize) -> Result<()> {
        let plan = Plan { effort, ..self.plan(&pending, false) };
        let filled = self.store.fill(&pending.preprocessed.matrix);
        let echelon = self.echelon(&filled, &pending, &plan)?;
        self.update(&pending, echelon);
        Ok(())
    }

    /// How to reduce a matrix. If it is `traced`, the useful rows are wanted too.
    pub(super) fn plan(&mut self, pending: &Pending, traced: bool) -> Plan<K> {
        let (matrix, rank) = (&pending.preprocessed.matrix, pending.rank);
        let is_cheap = |matrix: &Matrix| {
            self.is_proved && matrix.pass().saturating_mul(matrix.rows.len()) <= CHEAP_PROOF
        };
        // Reaching the rank that the series gives is a proof, however the rows were found.
        let is_random = rank.is_some() || !self.options.certify && !is_cheap(matrix);
        let weights = self.hooks.as_ref().filter(|_| is_random).map(|hooks| hooks.weights);
        let likely = self.selector.likely(pending.pairs);
        Plan { weights, rank, likely, traced, key: self.rng.word(), ..Plan::EXACT }
    }

    /// The echelon form, through the run's checkpoints if it is worth that.
    pub(super) fn echelon(
        &self,
        filled: &Filled<K>,
        pending: &Pending,
        plan: &Plan<K>,
    ) -> Result<Echelon<K::Elem>> {
        let certify = self.options.certify;
        let compute = || match filled.echelon(plan)? {
            echelon if certify && !echelon.exact => filled.echelon(&Plan::EXACT),
            echelon => Ok(echelon),
        };
        let Some(hooks) = &self.hooks else { return compute() };
        let columns = (self.store.shapes.packing(), &pending.preprocessed.monomials);
        hooks.remember(filled, columns, (plan.key, plan.rank, plan.traced, certify), &compute)
    }

    /// Ends a round with its echelon form.
    pub(super) fn update(&mut self, pending: &Pending, echelon: Echelon<K::Elem>) -> Pattern {
        let proof = if echelon.exact { Proof::OfStep } else { Proof::Lacking };
        self.is_proved = proof.after(self.is_proved);
        let Preprocessed { matrix, monomials, work, .. } = &pending.preprocessed;
        let (first, found) = (self.store.tails.len() as u32, echelon.rows.len());
        let work = work.saturating_mul(1 + found as u64 / 32).saturating_add(pending.parts.work);
        self.work = self.work.saturating_add(work);
        self.store.forget(pending.remainders.clone());
        let pattern = self.store.adopt(matrix, monomials, echelon.rows);
        let sizes = pending.parts + pending.preprocessed.sizes();
        self.selector.update(
            pending.degree,
            (pending.pairs, sizes.entries),
            &self.store.shapes,
            first,
        );
        if !self.is_silent {
            pending.report(sizes, found, self.selector.queue.len());
        }
        pattern
    }

    /// Ends a round with an echelon form that the caller has found and proved.
    pub(crate) fn absorb(&mut self, pending: Pending, rows: Vec<Reduced<K::Elem>>, useful: &[u32]) {
        self.update(&pending, Echelon { rows, useful: useful.to_vec(), exact: true });
    }

    /// The check of a run that is not proved. Its elements lie in the ideal by construction.
    fn reduces_generators(&mut self) -> bool {
        // Without a grading, a run that is cut off need not reduce even those that it took in.
        if self.cut().is_some() && !self.is_homogeneous {
            return true;
        }
        let most = self.options.max_degree.unwrap_or(u64::MAX);
        let taken = self.degrees.iter().zip(0..).filter(|(degree, _)| **degree <= most);
        let seeds = Seeds { whole: taken.map(|each| each.1).collect(), ..Seeds::default() };
        self.store.vanishes(&self.selector.queue.reducers(), &seeds, |filled| filled.remainders())
    }

    fn restart_with_proof(&mut self) -> Result<()> {
        control::report(Event::Route("f4"));
        let ring = self.store.ring;
        let grading = (ring.grading().is_some(), self.is_homogeneous);
        self.options.certify = true;
        let (shapes, weights) = (&self.store.shapes, grading::weights(ring));
        self.selector = Selector::new(shapes, weights, &self.degrees, grading, &self.options)?;
        self.is_proved = true;
        Ok(())
    }

    /// Reduces the tails of the minimal basis. Gives its elements, and the step that did so.
    pub(super) fn interreduce(&mut self, remainders: Remainders<K>) -> (Vec<u32>, Step) {
        self.store.interreduce(&self.selector.queue.reducers(), remainders)
    }

    #[inline(never)]
    pub(crate) fn basis(mut self, remainders: Remainders<K>) -> Basis<K> {
        let (elements, _) = self.interreduce(remainders);
        self.take_basis(&elements)
    }

    pub(super) fn take_basis(&mut self, elements: &[u32]) -> Basis<K> {
        let polys = self.store.take(elements);
        Basis::computed(self.store.ring, polys, self.is_proved).cut_at(self.cut())
    }

    pub(super) fn cut(&self) -> Option<Cut> {
        self.selector.cut()
    }
}

impl Pending {
    fn report(&self, sizes: Sizes, found: usize, left: usize) {
        let mut round = Round::default();
        (round.degree, round.pairs, round.found, round.left) =
            (self.degree, self.pairs, found, left);
        (round.rows, round.columns, round.entries) = (sizes.rows, sizes.columns, sizes.entries);
        control::report(Event::Round(round));
    }
}
