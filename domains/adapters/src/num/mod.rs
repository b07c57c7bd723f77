//! Integers and rationals whose elements are num-traits types.
//!
//! Arithmetic is checked. Where a machine integer would overflow, the entry point that is running
//! returns [`Error::Limit`]; a bare operator panics.

mod convert;
mod integers;
mod rationals;

use std::fmt::{Debug, Display};
use std::hash::Hash;

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub};
use num_traits::{FromPrimitive, Signed, ToPrimitive};
use zariski_traits::{Error, Result, control};

pub use self::integers::NumIntegers;
pub use self::rationals::NumRationals;

macro_rules! trait_alias {
    ($(#[$doc:meta])* $name:ident: $($bounds:tt)*) => {
        $(#[$doc])*
        pub trait $name: $($bounds)* {}

        impl<T: $($bounds)*> $name for T {}
    };
}

trait_alias! {
    /// A signed integer type with checked arithmetic, such as `BigInt`, `i64` or `i128`.
    NumInteger: num_integer::Integer + Signed + FromPrimitive + ToPrimitive
        + CheckedAdd + CheckedSub + CheckedMul + CheckedDiv
        + Clone + Hash + Debug + Display + Send + Sync + 'static
}

/// The result of a checked operation, or the error that names its type.
fn fitting<T>(result: Option<T>) -> Result<T> {
    result.ok_or_else(|| {
        Error::limit(format!("a coefficient overflows {}", std::any::type_name::<T>()))
    })
}

/// [`fitting`], under an infallible signature.
fn or_raise<T>(result: Option<T>) -> T {
    fitting(result).unwrap_or_else(|error| control::raise(error))
}

/// Implements what the integers and the rationals share of `Ring`.
macro_rules! checked_arithmetic {
    () => {
        fn characteristic(&self) -> Integer {
            Integer::ZERO
        }

        fn integer(&self, n: &Integer) -> Self::Elem {
            or_raise(from_integer::<T>(n)).into()
        }

        fn zero(&self) -> Self::Elem {
            num_traits::zero()
        }

        fn one(&self) -> Self::Elem {
            num_traits::one()
        }

        fn is_zero(&self, a: &Self::Elem) -> bool {
            num_traits::Zero::is_zero(a)
        }

        fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
            or_raise(num_traits::CheckedAdd::checked_add(a, b))
        }

        fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
            or_raise(num_traits::CheckedSub::checked_sub(a, b))
        }

        fn neg(&self, a: &Self::Elem) -> Self::Elem {
            self.sub(&self.zero(), a)
        }

        fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
            or_raise(num_traits::CheckedMul::checked_mul(a, b))
        }

        fn write(&self, a: &Self::Elem, out: &mut String) {
            out.push_str(&a.to_string());
        }
    };
}
use checked_arithmetic;
