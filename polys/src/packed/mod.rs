//! Monomials packed into machine words. Shared with the algorithm crates, and not a stable API.
//!
//! Each row of the order's matrix becomes a field under a guard bit, and so does each exponent
//! that is not such a row already. A product is then a sum of words, a comparison is one of words,
//! and divisibility is a subtraction that sets no guard bit. A sum that sets one has overflowed,
//! and is redone with wider fields.

mod layout;
mod monomials;
mod packing;

pub use layout::Layout;
pub use monomials::Monomials;
pub use packing::{Packing, Width};
