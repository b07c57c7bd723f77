//! The traits that a coefficient domain implements for Zariski.
//!
//! A ring is a cheap value, so its modulus may be chosen at run time. Its elements are bare,
//! canonical data: `==` is equality. [`Ring`] asks for five methods; all the others are provided,
//! and a domain overrides the kernels among them to make every algorithm faster.
//!
//! This crate is a part of `zariski`, and its interface is stable only through that one.

mod block;
pub mod control;
mod convolve;
mod error;
mod integer;
pub mod kind;
#[cfg(feature = "laws")]
pub mod laws;
#[cfg(feature = "laws")]
#[doc(hidden)]
pub mod naive;
mod order;
mod random;
mod ring;
mod transform;

pub use block::{RowBlock, ScalarBlock};
pub use control::Control;
pub use convolve::{karatsuba, schoolbook};
pub use error::{Error, Result, Witness};
pub use integer::Integer;
pub use order::TermOrder;
pub use random::Rng;
pub use ring::{
    Domain, EuclideanDomain, Field, FiniteField, IntegerRing, RationalField, Ring, Ufd,
};
pub use transform::{Spectrum, Transform};
