//! Tasks that threads take up as they come free.

use std::sync::atomic::{AtomicUsize, Ordering};

use zariski_traits::control;

/// The results of `count` tasks, which the blocks take up as they come free.
pub(crate) fn distribute<B: Send, T: Send>(
    blocks: &mut [B],
    count: usize,
    task: &(dyn Fn(&mut B, usize) -> T + Sync),
) -> Vec<T> {
    let workers = blocks.len().min(count);
    if workers <= 1 {
        return (0..count).map(|at| task(&mut blocks[0], at)).collect();
    }
    let next = AtomicUsize::new(0);
    let claim = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&at| at < count);
    let mut shares: Vec<_> = (0..workers).map(|_| Vec::new()).collect();
    control::for_each(blocks.iter_mut().zip(&mut shares), &|(block, results)| {
        while let Some(at) = claim() {
            results.push((at, task(block, at)));
        }
    });
    let mut results: Vec<_> = (0..count).map(|_| None).collect();
    shares.into_iter().flatten().for_each(|(at, result)| results[at] = Some(result));
    results.into_iter().flatten().collect()
}
