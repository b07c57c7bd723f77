//! Errors that leave a computation by unwinding.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::error::{Error, Result};

/// The payload of an unwinding that [`catch`] turns back into an error.
struct Raised(Error);

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
}

/// Fails from under an infallible signature; the nearest [`catch`] returns `error`.
///
/// # Panics
/// If nothing catches it, as under a bare operator.
#[cold]
pub fn raise(error: Error) -> ! {
    // A rayon worker hands its unwinding to the thread that waits for it.
    if CATCHING.get() || rayon::current_thread_index().is_some() {
        resume_unwind(Box::new(Raised(error)))
    }
    panic!("{error}")
}

/// Runs `job`, and returns what it [`raise`]s as an error. Every entry point does so.
pub fn catch<T>(job: impl FnOnce() -> Result<T>) -> Result<T> {
    let outer = set_catching(true);
    let outcome = catch_unwind(AssertUnwindSafe(job));
    set_catching(outer);
    match outcome {
        Ok(result) => result,
        Err(payload) => Err(raised(payload)),
    }
}

#[inline(never)]
fn set_catching(is_catching: bool) -> bool {
    CATCHING.replace(is_catching)
}

#[cold]
fn raised(payload: Box<dyn std::any::Any + Send>) -> Error {
    match payload.downcast::<Raised>() {
        Ok(raised) => raised.0,
        Err(panic) => resume_unwind(panic),
    }
}
