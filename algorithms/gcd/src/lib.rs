//! Polynomial gcds, resultants and squarefree decomposition.
//!
//! [`PolyGcd`] gives every polynomial over a [`Gcd`] domain these operations as methods, by the
//! best route for the domain. The named algorithms stand beside it as generic functions.
//!
//! This crate is a part of `zariski`, and its interface is stable only through that one.

mod euclid;
mod extension;
mod factorization;
pub mod finite;
mod function_field;
mod grid;
mod hensel;
mod lacunary;
mod methods;
mod modular;
mod newton;
mod parts;
mod poly_ufd;
pub mod prs;
pub mod resultant;
mod shape;
pub mod squarefree;
mod strategy;

pub use euclid::{euclid, extended_euclid};
pub use factorization::Factorization;
pub use methods::PolyGcd;
pub use poly_ufd::{Flattening, PolyUfd, RationalFunctions, clear_denominators, over_denominator};
pub use strategy::{Gcd, GcdAlgorithm, GcdStrategy, ResultantAlgorithm};

/// The gcd d of f and g, then f/d and g/d. All three are 0 if f = g = 0.
pub type Cofactors<R> = [zariski_polys::Poly<R>; 3];
