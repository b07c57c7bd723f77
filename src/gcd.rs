//! Gcds, resultants and squarefree decomposition.
//!
//! [`PolyGcd`] gives every polynomial over a [`Gcd`] domain these operations as methods, by the
//! best route for the domain. The named algorithms stand in the modules, as generic functions.
//!
//! ```
//! use zariski::prelude::*;
//!
//! let (_, [x, y]) = PolyRing::with_vars(Z, ["x", "y"], Order::Grevlex)?;
//! let (f, g) = (&x * &x - &y * &y, (&x + &y).pow(2) * 3);
//! assert_eq!(f.gcd(&g)?, &x + &y);
//! assert_eq!(g.squarefree()?.factors, [(&x + &y, 2)]);
//! assert_eq!(f.resultant(&(&x - 1), 0)?, -&y * &y + 1);
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_gcd::{
    Cofactors, Factorization, Gcd, GcdAlgorithm, GcdStrategy, PolyGcd, ResultantAlgorithm, euclid,
    extended_euclid, finite, prs, resultant, squarefree,
};
