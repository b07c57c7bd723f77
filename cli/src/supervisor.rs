//! Runs the work on other threads, and watches the clock, the memory and signals.
//!
//! The process ends when a limit is reached, so it need not wait for the work to notice: even one
//! long product of integers cannot delay it.

use std::sync::Arc;
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

use memory_stats::{MemoryStats, memory_stats};
use zariski::control::Event;
use zariski::{Control, Error, Result};

use crate::flags::Flags;
use crate::progress::Progress;
use crate::ranks::Ranks;
use crate::signals::Signals;

const TICK: Duration = Duration::from_millis(20);
/// The memory of a matrix with fewer entries is not worth giving back.
const LARGE_MATRIX: usize = 1 << 26;
/// Nor is that of a process with fewer bytes.
const LARGE_PROCESS: usize = 1 << 30;

/// Whether a matrix is large, and its columns of four bytes may be a quarter of the process.
/// Taking such memory from the system again in each round costs up to a quarter of the time.
fn weighs_much(entries: usize) -> bool {
    let is_quarter =
        |used: MemoryStats| used.physical_mem > LARGE_PROCESS && entries > used.physical_mem / 16;
    entries > LARGE_MATRIX && memory_stats().is_none_or(is_quarter)
}

pub struct Supervisor {
    control: Control,
    deadline: Option<Instant>,
    max_memory: Option<u64>,
    progress: Arc<Progress>,
}

impl Supervisor {
    pub fn new(
        flags: &Flags,
        ranks: &Ranks,
        progress: Arc<Progress>,
        release_memory: fn(bool),
    ) -> Self {
        let listener = progress.clone();
        let control = Control::new().threads(flags.threads.unwrap_or(0).into()).seed(flags.seed);
        let control = control.on_progress(move |event| {
            // The matrices of F4 grow from round to round, so their blocks seldom fit the next.
            release_memory(matches!(event, Event::Round(round) if weighs_much(round.entries)));
            listener.record(event);
        });
        let mut control = ranks.equip(control, flags);
        if flags.checkpoint.is_some() {
            control = control.store(flags.store.clone());
        }
        let deadline = flags.timeout.and_then(|limit| Instant::now().checked_add(limit));
        Self { control, deadline, max_memory: flags.max_memory, progress }
    }

    /// Runs `work`, and shows its progress if it is `visible`.
    pub fn run<T: Send + 'static>(
        &self,
        visible: bool,
        work: impl FnOnce() -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let receiver = self.control.spawn(work)?;
        let outcome = loop {
            match receiver.recv_timeout(TICK) {
                Ok(outcome) => break outcome,
                Err(RecvTimeoutError::Disconnected) => panic!("the computation panicked"),
                Err(RecvTimeoutError::Timeout) if visible => self.progress.draw(),
                Err(RecvTimeoutError::Timeout) => {}
            }
            if let Err(failure) = self.check_limits() {
                break Err(failure);
            }
        };
        if visible {
            self.progress.erase();
        }
        outcome
    }

    fn check_limits(&self) -> Result<()> {
        let exceeds = |most| memory_stats().is_some_and(|used| used.physical_mem as u64 > most);
        if Signals::have_come() {
            Err(Error::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Error::Deadline)
        } else if self.max_memory.is_some_and(exceeds) {
            Err(Error::limit("the memory limit was reached"))
        } else {
            Ok(())
        }
    }
}
