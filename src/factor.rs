//! Factoring, roots and rational integration.
//!
//! [`PolyFactor`] gives every polynomial over a [`Factor`] domain its factors and its roots, by
//! the best route for the domain. The named algorithms stand in the modules, as generic functions.
//!
//! ```
//! use zariski::prelude::*;
//!
//! let (_, [x, y]) = PolyRing::with_vars(Z, ["x", "y"], Order::Grevlex)?;
//! let answer = ((&x * &x - &y * &y) * (&x + &y) * -6).factor()?;
//! assert_eq!(answer.unit, -6);
//! assert_eq!(answer.factors, [(&x + &y, 2), (&x - &y, 1)]);
//! assert_eq!((&x * &x - &x * 6 + 9).roots()?, [(3.into(), 2)]);
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_factor::{
    Factor, FactorAlgorithm, FactorStrategy, FrobeniusParts, PolyFactor, Roots, algebraic, finite,
    hensel, integers, integrate, multivariate,
};

#[doc(no_inline)]
pub use self::algebraic::adjoin;
#[doc(no_inline)]
pub use crate::gcd::Factorization;
