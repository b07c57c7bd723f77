//! Threads, seed, deadline, cancellation and progress.
//!
//! A context argument could not reach the gcd inside a sum of fractions, nor a product behind
//! `*`. So [`Control::run`] borrows a rayon pool whose threads then know its settings. Parallel
//! iterators inherit them, and concurrent runs stay apart. [`checkpoint`] and [`raise`] leave a
//! computation by unwinding: a program built with `panic = "abort"` cannot use them.

mod event;
mod parallel;
pub(crate) mod run;
mod services;
mod settings;
mod tasks;
#[cfg(test)]
mod tests;
mod threads;
mod unwind;

pub use self::event::{Event, Round};
pub use self::parallel::{each, for_each, in_parallel, join};
pub use self::run::{checkpoint, report, seed};
pub use self::services::{Executor, Store, Work};
pub use self::settings::Control;
pub use self::tasks::{
    inherited, is_keeping, is_sharing, keep, recall, remember, share, spread, width,
};
pub use self::unwind::{catch, raise};
