//! The monomials of a run: interned, indexed for divisibility, and shared between polynomials.

mod divisors;
mod index;
mod numbering;
mod sorting;
mod supports;
mod table;

pub(super) use self::divisors::Divisors;
pub(crate) use self::index::{Index, Power, for_each_bit};
pub(crate) use self::numbering::Numbering;
pub(super) use self::sorting::ascending;
pub(super) use self::supports::{Shapes, Tail};
pub(super) use self::table::{RUN, Table, hash};
