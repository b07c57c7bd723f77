//! Real solutions in any dimension, global optima, and regions of parameters.
//!
//! A [`RealSet`] is given by [`Condition`]s over Q. Its points come from the critical points of a
//! function on its smooth strata, or from a cylindrical decomposition.
//!
//! This crate is a part of `zariski`, and its interface is stable only through that one.

mod condition;
mod critical;
mod cylinders;
mod fibres;
mod linear;
mod optimum;
mod outcome;
mod problem;
mod regions;
mod sample;
mod set;
mod substitution;
#[cfg(test)]
mod tests;
mod work;

pub use condition::{Condition, Relation};
pub use outcome::Optimum;
pub use regions::{Region, Regions};
pub use sample::Route;
pub use set::{Extremum, RealSet, Samples};

type Poly = zariski_polys::Poly<zariski_integers::Q>;
type PolyRing = zariski_polys::PolyRing<zariski_integers::Q>;
