//! Runs the work on other threads, and watches the clock, the memory and signals.
//!
//! The process ends when a limit is reached, so it need not wait for the work to notice: even one
//! long product of integers cannot delay it.

use std::sync::Arc;
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

use memory_stats::memory_stats;
use zariski::{Control, Error, Result};

use crate::flags::Flags;
use crate::progress::Progress;
use crate::ranks::Ranks;
use crate::signals::Signals;

const TICK: Duration = Duration::from_millis(20);

pub struct Supervisor {
    control: Control,
    deadline: Option<Instant>,
    max_memory: Option<u64>,
    progress: Arc<Progress>,
}

impl Supervisor {
    pub fn new(flags: &Flags, ranks: &Ranks, progress: Arc<Progress>) -> Self {
        let listener = progress.clone();
        let control = Control::new().threads(flags.threads.unwrap_or(0).into()).seed(flags.seed);
        let control = control.on_progress(move |event| listener.record(event));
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
