//! Independent tasks, such as the primes of a modular algorithm: where they run, and where their
//! results are kept. A result is a list of words, so that it can travel and be stored.

use std::hash::Hash;
use std::sync::atomic::Ordering;

use rayon::prelude::*;

use super::{RUN, catch, checkpoint};
use crate::{Result, Rng};

/// The work of the task with an index.
pub type Work<'a> = dyn Fn(usize) -> Result<Vec<u32>> + Sync + 'a;

/// Runs independent tasks. Without one, a run uses its own threads.
///
/// An executor over several processes lets each run the whole computation, and shares out only
/// the tasks. Their calls then come in one sequence, as long as the computation does not start
/// modular algorithms from parallel branches. Bases and solutions over Q never do.
pub trait Executor: Send + Sync {
    /// How many tasks it takes to keep everything busy.
    fn width(&self) -> usize;

    /// The results of the tasks `0..count`, in that sequence.
    fn run(&self, count: usize, work: &Work) -> Result<Vec<Vec<u32>>>;
}

/// Keeps finished work, so that a later run of the same problem with the same seed resumes.
pub trait Store: Send + Sync {
    /// The words that were kept under `key`, if they are there and whole.
    fn recall(&self, key: u64) -> Option<Vec<u32>>;

    /// Keeps `words` under `key`.
    fn keep(&self, key: u64, words: &[u32]) -> Result<()>;
}

/// The [`Executor::width`] of the current run; 1 without an executor, so that the course of an
/// algorithm does not depend on the number of threads.
pub fn width() -> usize {
    RUN.with(|run| run.get().and_then(|run| run.control.executor.as_ref()).map_or(1, |e| e.width()))
}

/// Whether the current run has a [`Store`].
pub fn is_keeping() -> bool {
    RUN.with(|run| run.get().is_some_and(|run| run.control.store.is_some()))
}

/// The result of `work`, from the run's [`Store`] if it is there. `key` must determine it.
pub fn remember(key: impl Hash, work: impl FnOnce() -> Result<Vec<u32>>) -> Result<Vec<u32>> {
    let Some(store) = RUN.with(|run| run.get().and_then(|run| run.control.store.clone())) else {
        return work();
    };
    let key = Rng::new(key).word();
    match store.recall(key) {
        Some(words) => Ok(words),
        None => work().and_then(|words| store.keep(key, &words).map(|()| words)),
    }
}

/// The results of the tasks with these names, through the run's [`Executor`] and [`Store`].
/// `job` and the name must determine each.
pub fn spread(job: u64, names: &[u64], work: &Work) -> Result<Vec<Vec<u32>>> {
    let task = |at: usize| {
        catch(|| {
            checkpoint();
            remember((job, names[at]), || work(at))
        })
    };
    // The tasks of a task stay where it runs.
    let claimed = RUN.with(|run| {
        let run = run.get()?;
        let executor = run.control.executor.clone()?;
        (!run.spreading.swap(true, Ordering::AcqRel)).then(|| (executor, run.spreading.clone()))
    });
    let Some((executor, spreading)) = claimed else {
        return (0..names.len()).into_par_iter().map(task).collect();
    };
    let results = executor.run(names.len(), &task);
    spreading.store(false, Ordering::Release);
    results
}
