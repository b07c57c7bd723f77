//! Bases over fraction fields.
//!
//! F4 in the field's own arithmetic suits any fraction field, but its intermediate coefficients
//! dwarf those of the answer. Over rational functions on Q or on a finite field, with any algebraic
//! extensions, the basis of any but a small system is therefore interpolated from its
//! specializations. That result is checked at a fresh point, and is certified only if it is small.
//! A proof goes through [`generic_basis`].

mod direct;
mod generic;
mod mixed;
mod routes;
mod specialize;
#[cfg(test)]
mod tests;

pub use self::generic::{GenericBasis, generic_basis};
#[doc(hidden)]
pub use self::mixed::basis_in_tower;
#[doc(hidden)]
pub use self::routes::degree_bits;
#[doc(hidden)]
pub use self::specialize::{Course, Specialization};
