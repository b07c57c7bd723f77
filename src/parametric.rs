//! Comprehensive Gröbner systems and elimination by remainder sequences.
//!
//! [`comprehensive_system`] splits the values of some parameters into cells with one Gröbner
//! basis each. [`eliminant`] eliminates variables without a basis in an elimination order.
//!
//! ```
//! use zariski::parametric::{Options, comprehensive_system};
//! use zariski::prelude::*;
//!
//! // a·x = 1 has one solution, unless a = 0.
//! let (ring, [x, a]) = PolyRing::with_vars(Q, ["x", "a"], Order::Lex)?;
//! let system = comprehensive_system(&ring, &[&a * &x - 1], &[1], &Options::new())?;
//! assert_eq!(system.cell_at(&[Q.int(5)])?.solution_count(), Some(1.into()));
//! assert!(system.basis_at(&[Q.zero()])?.is_unit());
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_parametric::{
    Algorithm, Cell, ComprehensiveBasis, ComprehensiveSystem, Eliminant, Options, Selection,
    comprehensive_system, eliminant,
};
