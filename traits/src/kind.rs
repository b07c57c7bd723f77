//! Markers by which a ring selects its algorithms.
//!
//! Each algorithm crate has a strategy trait that it implements for these markers. A third party
//! may define a marker of its own and implement those traits for it.

/// Any UFD or field: remainder sequences and F4, but no factoring.
pub enum Generic {}

/// A [`FiniteField`](crate::FiniteField): the fast algorithms, on its own arithmetic.
pub enum Finite {}

/// An [`IntegerRing`](crate::IntegerRing): converted, then the modular algorithms.
pub enum Integers {}

/// A [`RationalField`](crate::RationalField): converted, then the modular algorithms.
pub enum Rationals {}

/// A domain of this library. A debug build compiles its algorithms once, in their own crates, and
/// a release build only those that the program calls.
pub enum Native {}

/// An algebraic extension, which asks its ground field.
pub enum Algebraic {}

/// A fraction field, which clears denominators and asks its ring.
pub enum Fractions {}

/// A polynomial ring as coefficients, which flattens the variables and asks its ring.
pub enum Polynomials {}
