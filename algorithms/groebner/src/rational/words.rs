//! F4 over Q in machine words, for as long as they hold the coefficients.
//!
//! Sparse systems often have tiny coefficients throughout. One such run then costs about as much as
//! a run modulo a prime, needs no lifting, and is its own proof.

use zariski_integers::{Q, WordFraction, WordFractions};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result};

use crate::basis::Basis;
use crate::f4::{Engine, Next};
use crate::problem::Problem;

/// So much work, in matrix entries, is risked on any problem.
const TRIAL_WORK: u64 = 1 << 16;
/// And so much while the coefficients are fractions of at most so many bits above and below.
const SHORT_WORK: u64 = 1 << 19;
const SHORT_BITS: u32 = 10;
/// Beyond that, a run goes on only while its coefficients are integers of at most so many bits.
const TINY_BITS: u32 = 8;
/// The arithmetic of a round may take so much effort for each entry, on integers and on fractions.
/// Blocks of rows modulo a prime do better where it takes more.
const WHOLE_EFFORT: usize = 128;
const FRACTION_EFFORT: usize = 48;
/// And so much in any case.
const LEAST_EFFORT: usize = 1 << 19;

/// How a run has ended.
pub(super) enum Outcome {
    Done(Basis<Q>),
    /// Words were found unfit within so much work.
    Unfit(u64),
}

/// The run takes at `most` so much work.
pub(super) fn basis(problem: &Problem<Q>, most: u64) -> Result<Outcome> {
    let mut work = 0;
    match control::catch(|| run(problem, most, &mut work)) {
        Err(Error::Limit(_)) => Ok(Outcome::Unfit(work)),
        outcome => outcome,
    }
}

fn run(problem: &Problem<Q>, most: u64, work: &mut u64) -> Result<Outcome> {
    let ring = problem.ring.with_base(WordFractions);
    let shorten = |f: &Poly<Q>| f.try_map_coefficients(&ring, |c| WordFraction::from(c).checked());
    let generators: Vec<_> = problem.generators.iter().map(shorten).collect::<Result<_>>()?;
    let mut engine = Engine::new(&ring, &generators, &problem.options, None)?;
    let (mut seen, mut is_tiny, mut is_short) = (0, true, true);
    loop {
        for c in engine.store.tails[seen..].iter().flatten() {
            is_tiny &= c.checked()?.bits_if_whole().is_some_and(|bits| bits <= TINY_BITS);
            is_short &= c.bits() <= SHORT_BITS;
        }
        seen = engine.store.tails.len();
        engine.silence(engine.work() <= TRIAL_WORK);
        // Only primes can be stored or sent to other ranks.
        let budget = match () {
            _ if control::is_keeping() || control::is_sharing() => TRIAL_WORK,
            _ if is_tiny => u64::MAX,
            _ if is_short => SHORT_WORK,
            _ => TRIAL_WORK,
        };
        let pending = match engine.preprocess(budget.min(most), true) {
            Next::Round(pending) => *pending,
            Next::OverBudget => return Ok(Outcome::Unfit(TRIAL_WORK)),
            Next::Done => break,
        };
        *work = engine.work() + pending.preprocessed.work;
        let effort = if is_tiny { WHOLE_EFFORT } else { FRACTION_EFFORT };
        let effort = effort.saturating_mul(pending.preprocessed.work as usize).max(LEAST_EFFORT);
        engine.reduce_within(pending, effort)?;
    }
    let (basis, ring) = (engine.basis(|filled| filled.remainders()), &problem.ring);
    let widen = |f: &Poly<_>| f.try_map_coefficients(ring, |c: &WordFraction| c.rational());
    let polys = basis.polys().iter().map(widen).collect::<Result<_>>()?;
    control::report(Event::Route("f4"));
    Ok(Outcome::Done(Basis::computed(ring, polys, basis.certified).cut_at(basis.cut)))
}
