//! What goes with a [`Control`](crate::Control): progress, early exits, and where tasks run.
//!
//! The threads of a run know its settings, so no algorithm takes a context argument. A limit leaves
//! a computation by unwinding, which a program built with `panic = "abort"` cannot do.
//!
//! ```
//! use std::sync::mpsc;
//! use zariski::control::Event;
//! use zariski::groebner::Algorithm;
//! use zariski::prelude::*;
//!
//! let ring = PolyRing::new(Zp::new(101)?, ["x", "y"], Order::Grevlex)?;
//! let system = ring.parse_list("x^2 - y, x*y - 1")?;
//! let (log, events) = mpsc::channel();
//! let control = Control::new().threads(1).on_progress(move |event| drop(log.send(event.clone())));
//! control.run(|| groebner_basis(&ring, &system, &Options::new().algorithm(Algorithm::F4)))?;
//! assert!(events.try_iter().any(|event| matches!(event, Event::Round(_))));
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_traits::control::{Event, Executor, Round, Store, Work, catch, checkpoint, raise};
