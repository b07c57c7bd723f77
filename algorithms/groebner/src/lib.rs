//! Gröbner bases over any field.
//!
//! [`groebner_basis`] takes the best route for the field and the order. Each named algorithm is
//! also a generic function of its own.
//!
//! This crate is a part of `zariski`, and its interface is stable only through that one.

mod basis;
#[doc(hidden)]
pub mod binomial;
mod buchberger;
mod certainty;
pub mod change;
mod display;
mod f4;
mod field_equations;
pub mod function_field;
mod grading;
pub mod hilbert;
mod linear;
mod model;
#[doc(hidden)]
pub mod modular;
mod options;
mod problem;
pub mod quotient;
mod rational;
mod route;
mod split;
mod squaring;
mod strategy;

pub use basis::Basis;
pub use buchberger::buchberger;
pub use certainty::Certainty;
pub use f4::{Trace, f4, is_groebner_basis, normal_forms};
pub use field_equations::with_field_equations;
pub use options::{Algorithm, Options, Selection};
#[doc(hidden)]
pub use rational::is_basis_over;
pub use strategy::{Groebner, GroebnerStrategy, RationalJob, groebner_basis};
