//! Ideal operations, modules and primary decomposition, over any field.
//!
//! An [`Ideal`] keeps the bases that it has computed. A [`Submodule`] does the same for vectors.
//!
//! ```
//! use zariski::prelude::*;
//!
//! let ring = PolyRing::new(Q, ["t", "x", "y"], Order::Grevlex)?;
//! let curve = Ideal::new(&ring, ring.parse_list("x = t^2, y = t^3")?)?;
//! assert_eq!(curve.dimension()?, Some(1));
//!
//! let cusp = curve.eliminate(&[0])?;
//! assert!(cusp.contains(&cusp.ring().parse("x^3 - y^2")?)?);
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_ideals::{Component, HilbertSeries, Ideal, ModuleOrder, Submodule};
