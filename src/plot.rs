//! Pictures of real plane curves and of their common points, as SVG. It needs the feature `plot`.
//!
//! Roots are isolated exactly, so cusps, thin branches and isolated points show at any zoom.
//!
//! ```
//! use zariski::plot::{Options, Plot};
//! use zariski::prelude::*;
//!
//! let ring = PolyRing::new(Q, ["x", "y"], Order::Grevlex)?;
//! let plot = Plot::new(&ring, &ring.parse_list("y = x^2, y = 1")?, &Options::new())?;
//! assert!(plot.to_svg().contains("2 isolated real solutions"));
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_plot::{Options, Plot};
