//! Whether a result of many steps is proved.

use std::sync::atomic::{AtomicBool, Ordering};

/// Holds while every fact that it has been told of is proved. Threads may share it.
pub struct Certainty(AtomicBool);

impl Certainty {
    /// Starts from one fact.
    pub fn new(is_proved: bool) -> Self {
        Self(is_proved.into())
    }

    /// Notes a fact that the result rests on.
    pub fn rely(&self, is_proved: bool) {
        self.0.fetch_and(is_proved, Ordering::Relaxed);
    }

    /// Whether all are proved.
    pub fn holds(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}
