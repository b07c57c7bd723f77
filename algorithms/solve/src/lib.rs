//! The solutions of polynomial systems.
//!
//! A [`System`] has no solution, infinitely many, or finitely many. In the last case they are the
//! values of a [`Rur`] at the roots of one polynomial. Over Q those give proved boxes around the
//! real and the complex solutions, and over GF(q) the points of the field.
//!
//! This crate is a part of `zariski`, and its interface is stable only through that one.

mod backend;
mod bezout;
mod boxes;
mod check;
mod combine;
mod display;
mod driver;
mod duality;
mod embedding;
mod finite;
mod forms;
mod galois;
mod ideal;
mod integral;
mod multiplicity;
mod parameters;
mod plain;
mod plan;
mod points;
mod power_sums;
mod radical;
mod rational;
mod reduction;
mod residues;
mod rur;
#[cfg(feature = "serde")]
mod stored;
mod strategy;
mod structure;
mod substitution;
mod system;
#[cfg(test)]
mod tests;
mod traces;
mod weights;

pub use boxes::{ComplexSolution, RealSolution};
pub use embedding::Embedded;
pub use finite::solve_over_finite_field;
pub use points::{points_in_field, points_in_finite_field};
pub use rational::solve_over_rationals;
pub use residues::points_modulo;
pub use rur::Rur;
pub use strategy::{Solve, SolveStrategy, solve_system};
pub use system::{Algorithm, Options, Solutions, System};
pub use traces::solve;
pub use zariski_roots::Interval;

/// A dense polynomial over R, constant term first.
type Dense<R> = Vec<<R as zariski_traits::Ring>::Elem>;
