//! What a domain needs to write faster kernels of its own.
//!
//! The algorithms spend their time in a few provided methods of [`Ring`](crate::Ring). An override
//! may fall back on the generic forms here, or borrow those of a subfield through a [`Descent`].
//!
//! ```
//! use zariski::domains::Zp;
//! use zariski::kernels::schoolbook;
//!
//! let mut low_terms = [0; 2];
//! schoolbook(&Zp::new(7)?, &[1, 2], &[3, 4], &mut low_terms);
//! assert_eq!(low_terms, [3, 3]); // (1 + 2x)(3 + 4x) = 3 + 10x + 8x²
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_finite::gf::Descent;
pub use zariski_traits::{RowBlock, ScalarBlock, Spectrum, Transform, karatsuba, schoolbook};
