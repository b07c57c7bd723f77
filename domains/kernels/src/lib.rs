//! Vector instructions and number-theoretic transforms, shared by the integers and the finite
//! fields. Programs reach them through the kernels of those domains.
//!
//! This crate is a part of `zariski`, and its interface is stable only through that one.

pub mod bits;
pub mod ntt;
pub mod schoolbook;
pub mod simd;
pub mod vector;
