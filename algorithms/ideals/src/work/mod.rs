//! The steps that operations are made of. They take and give ideals as reduced grevlex bases.

mod colon;
mod elimination;
mod free;
mod saturation;
mod shared;
mod state;
mod steps;
mod tools;
mod toric;

pub(crate) use self::free::Free;
pub use self::free::ModuleOrder;
pub(crate) use self::state::Work;
pub(crate) use self::tools::{
    extended, holds, in_parallel, is_homogeneous, moved, others, outside, unit,
};
