//! Rational functions of some parameters, from their values at points of large finite fields.
//!
//! This is the twin of [`Lift`](crate::Lift). An algorithm is a [`BlackBox`]: it gets the values of
//! its input's coefficients at one point, and gives those of its answer's. [`Parameters`] chooses
//! the fields and the points, interpolates, lifts to Q or descends to the ground field, and checks
//! the result against a fresh run of the algorithm at a fresh point. A [`Presentation`] does the
//! same for a field that has algebraic generators too.

mod black_box;
mod fit;
mod ground;
mod in_tower;
mod line;
mod parameters;
mod presentation;
#[cfg(test)]
mod tests;
mod unfolding;
mod vector;
mod zippel;

pub use self::black_box::{BlackBox, Interpolated, Vectors, support};
pub use self::ground::{over_finite_field, over_rationals};
pub use self::parameters::{Bridge, Ground, Parameters, Size};
pub use self::presentation::{Presentation, Presented, Valuation};
