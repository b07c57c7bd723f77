//! Which pairs a round takes, and how many new elements it can find.

use zariski_traits::{Error, Result};

use super::hilbert::SeriesBound;
use crate::basis::Cut;
use crate::f4::monomials::Shapes;
use crate::f4::pairs::{Pair, Pairs, Queue};
use crate::f4::symbolic::Seeds;
use crate::options::Options;

/// Before this much work, a guessed Hilbert series costs more than it saves.
const WORTH_GUESSING: u64 = 1 << 15;

/// A part of a degree has one in so many of its pairs, and at least so many. Each miss makes it
/// four times as large.
const PORTIONS: usize = 8;
const LEAST_PORTION: usize = 256;
/// A pair with fewer entries is reduced sooner than it is put off.
const DEAR_PAIR: usize = 20;

/// What a step shows about the completeness of the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Proof {
    /// No step so far has missed anything.
    OfAll,
    /// This step has missed nothing.
    OfStep,
    /// It rests on a random choice, or on the caller's word.
    Lacking,
}

impl Proof {
    /// Whether the run is proved after the step, given whether it was before.
    pub(crate) fn after(self, was_proved: bool) -> bool {
        self == Self::OfAll || self == Self::OfStep && was_proved
    }
}

/// The pairs and generators of a round.
pub(crate) struct Selection {
    pub(crate) degree: u64,
    pub(crate) seeds: Seeds,
    pub(crate) pairs: usize,
    /// A bound on the number of new elements, from a Hilbert series.
    pub(crate) rank: Option<usize>,
}

/// The queue of a run, and what is known of the rounds to come.
pub(crate) struct Selector {
    pub(crate) queue: Queue,
    series: Option<SeriesBound>,
    /// What a bound from the series shows.
    proof: Proof,
    is_graded: bool,
    is_homogeneous: bool,
    max_degree: u64,
    /// The most by which the degree of an element is less than its sugar.
    fall: u64,
    /// The elements that the latest round found, and its pairs.
    yielded: (usize, usize),
    /// The pairs of its degree that the present round leaves for later.
    postponed: Vec<Pair>,
    /// How many rounds have left some and found no fall, since the last that found one.
    misses: u32,
    /// Whether the pairs of the latest round took much of a matrix.
    is_dear: bool,
}

impl Selector {
    /// For the first elements of a run as generators, which have these `degrees`.
    pub(crate) fn new(
        shapes: &Shapes,
        weights: Vec<u64>,
        degrees: &[u64],
        (is_graded, is_homogeneous): (bool, bool),
        options: &Options,
    ) -> Result<Self> {
        if options.hilbert.is_some() && !is_homogeneous {
            return Err(Error::invalid("a Hilbert series can only guide homogeneous input"));
        }
        let mut queue = Queue::new(Pairs::new(weights, options.positions.clone()));
        let others = degrees.iter().zip(0..).skip(options.extended);
        others.for_each(|(&degree, element)| queue.add_generator(element, degree));
        (0..options.extended as u32).for_each(|element| queue.admit(shapes, element));
        let (series, proof) = match &options.hilbert {
            _ if !options.positions.is_empty() || options.extended > 0 => (None, Proof::OfStep),
            Some(series) if options.hilbert_is_proved => {
                (Some(SeriesBound::known(series)), Proof::OfStep)
            }
            Some(series) if !options.certify => (Some(SeriesBound::known(series)), Proof::Lacking),
            // To agree with a guessed series is to have missed nothing so far.
            _ => {
                let applies = is_graded || is_homogeneous;
                (applies.then(|| SeriesBound::guessed(degrees.to_vec())), Proof::OfAll)
            }
        };
        let (max_degree, fall, yielded) = (options.max_degree.unwrap_or(u64::MAX), 0, (0, 0));
        Ok(Self {
            queue,
            series,
            proof,
            is_graded,
            is_homogeneous,
            max_degree,
            fall,
            yielded,
            postponed: Vec::new(),
            misses: 0,
            is_dear: false,
        })
    }

    /// The next round of a run that has done so much `work`, and what the choice shows.
    pub(crate) fn select(&mut self, shapes: &mut Shapes, work: u64) -> (Option<Selection>, Proof) {
        let (most, mut proof) = (self.max_degree, Proof::OfStep);
        while let Some(degree) = self.queue.lowest_degree().filter(|&degree| degree <= most) {
            let is_worth = self.proof != Proof::OfAll || work >= WORTH_GUESSING;
            let rank = is_worth.then(|| self.missing(degree)).flatten();
            proof = rank.map_or(proof, |_| self.proof);
            if rank == Some(0) {
                self.queue.discard(degree, &[]);
                continue;
            }
            let may_merge = self.is_graded && rank.is_none() && degree < most;
            let degree = may_merge.then(|| self.last_of_two(degree)).flatten().unwrap_or(degree);
            let mut pairs = self.queue.up_to(degree);
            self.postponed = match self.portion(&pairs) {
                Some(keep) => self.queue.postpone(shapes, &mut pairs, keep),
                None => Vec::new(),
            };
            let seeds = self.queue.seeds(shapes, &pairs, degree);
            return (Some(Selection { degree, seeds, pairs: pairs.len(), rank }), proof);
        }
        (None, proof)
    }

    /// Ends the round of this degree and so many pairs and matrix entries, which found the elements from `first` on.
    /// The greatest lead comes first, so none is divided by one before it.
    pub(crate) fn update(
        &mut self,
        degree: u64,
        (pairs, entries): (usize, usize),
        shapes: &Shapes,
        first: u32,
    ) {
        self.is_dear = entries >= DEAR_PAIR.saturating_mul(pairs);
        self.queue.discard(degree, &self.postponed);
        let mut has_fallen = false;
        let (sugar, found) = (degree.saturating_add(self.fall), first..shapes.tails.len() as u32);
        self.yielded = (found.len(), pairs);
        for element in found {
            let (member, whole) = (self.queue.pairs().leads().len(), self.series.is_some());
            let colon =
                self.queue.add_member(shapes, element, (!self.is_graded).then_some(degree), whole);
            self.fall = self.fall.max(sugar.saturating_sub(self.queue.pairs().degree(member)));
            has_fallen |= self.queue.pairs().degree(member) < degree;
            self.series.take_if(|series| !series.note(member, sugar, colon));
        }
        self.misses =
            if has_fallen { 0 } else { self.misses + u32::from(!self.postponed.is_empty()) };
    }

    /// How many elements so many pairs give, if they do as well as those of the latest round.
    pub(crate) fn likely(&self, pairs: usize) -> usize {
        pairs.saturating_mul(self.yielded.0).checked_div(self.yielded.1).unwrap_or(usize::MAX)
    }

    /// Where a finished run was cut off, if it has left anything out.
    pub(crate) fn cut(&self) -> Option<Cut> {
        let cut = Cut { degree: self.max_degree, is_homogeneous: self.is_homogeneous };
        (self.queue.len() > 0).then_some(cut)
    }

    /// How many of the pairs of a degree to take first, unless all. In a run whose degrees fall, a
    /// part often finds the elements that make most of the others needless.
    fn portion(&self, pairs: &[Pair]) -> Option<usize> {
        let is_one_degree = pairs.first()?.degree == pairs.last()?.degree;
        let falls = self.is_graded && self.fall > 0 && self.series.is_none();
        let keep = (pairs.len() / PORTIONS)
            .max(LEAST_PORTION)
            .checked_mul(4_usize.checked_pow(self.misses)?)?;
        (falls && self.is_dear && is_one_degree && keep <= pairs.len() / 2).then_some(keep)
    }

    /// A bound on the leads that the least `degree` adds, if the series has one.
    fn missing(&mut self, degree: u64) -> Option<usize> {
        let sugar = degree.saturating_add(self.fall);
        let missing = self.series.as_mut()?.missing(self.queue.pairs(), sugar);
        self.series.take_if(|_| missing.is_none());
        missing
    }

    /// The degree after the `lowest`, if it is the last and both will likely find nothing. Their
    /// matrices have much the same pivots, so one will do.
    fn last_of_two(&mut self, lowest: u64) -> Option<u64> {
        let confirm = self.likely(self.queue.len()) == 0;
        confirm.then(|| self.queue.highest_degree())?.filter(|&last| last - lowest == 1)
    }
}
