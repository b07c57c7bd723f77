//! Independent tasks on the threads of this process.
//!
//! The scheduler sees only erased closures, so it is compiled once and not for each ring.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::unwind::catch;
use crate::error::Result;

/// Tasks may differ widely in cost, so they are dealt out in at least so many shares.
const SHARES: usize = 256;

/// The results of the tasks `0..count`, or the error of the first that fails.
pub fn each<T: Send>(count: usize, task: &(dyn Fn(usize) -> Result<T> + Sync)) -> Result<Vec<T>> {
    let slots: Vec<_> = (0..count).map(|_| Mutex::new(None)).collect();
    run(count, &|at| {
        *slots[at].lock().unwrap_or_else(PoisonError::into_inner) = Some(task(at)?);
        Ok(())
    })?;
    Ok(slots.into_iter().filter_map(|slot| slot.into_inner().ok().flatten()).collect())
}

/// [`each`], with a task for each item.
pub fn in_parallel<T: Sync, U: Send>(
    items: &[T],
    task: &(dyn Fn(&T) -> Result<U> + Sync),
) -> Result<Vec<U>> {
    each(items.len(), &|at| task(&items[at]))
}

/// Hands each item to a task, which may so change it.
pub fn for_each<T: Send>(items: impl Iterator<Item = T>, task: &(dyn Fn(T) + Sync)) {
    let slots: Vec<_> = items.map(|item| Mutex::new(Some(item))).collect();
    visit(slots.len(), &|at| {
        let item = slots[at].lock().unwrap_or_else(PoisonError::into_inner).take();
        item.into_iter().for_each(task);
    });
}

fn visit(count: usize, task: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().for_each(task);
}

fn run(count: usize, task: &(dyn Fn(usize) -> Result<()> + Sync)) -> Result<()> {
    let failure = |at| catch(|| task(at)).err();
    let failure = match count {
        0 | 1 => (0..count).find_map(failure),
        _ => {
            let tasks = (0..count).into_par_iter().with_max_len(count.div_ceil(SHARES));
            tasks.find_map_first(failure)
        }
    };
    failure.map_or(Ok(()), Err)
}

/// Runs two tasks side by side. The first stays on this thread.
pub fn join(first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    rayon::join(first, second);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Control, Error};

    #[test]
    fn every_item_is_handed_out_once() {
        let mut counts = [0; 100];
        for_each(counts.iter_mut().zip(1..), &|(count, n)| *count += n);
        assert!(counts.into_iter().eq(1..=100));
    }

    #[test]
    fn results_keep_their_sequence_and_the_first_error_counts() {
        for threads in [1, 3] {
            let run = |task: fn(usize) -> Result<usize>| {
                Control::new().threads(threads).run(|| each(1000, &task))
            };
            assert_eq!(run(Ok).unwrap(), Vec::from_iter(0..1000));
            let failing = |at| if at < 400 { Ok(at) } else { Err(Error::invalid(format!("{at}"))) };
            assert!(run(failing).unwrap_err().to_string().ends_with("400"));
        }
    }
}
