//! Dense linear algebra over any field, through the kernels of [`Ring`](crate::Ring).
//!
//! ```
//! use zariski::domains::Zp;
//! use zariski::linear::Matrix;
//!
//! let a = Matrix::from_rows(&Zp::new(7)?, &[vec![1, 2], vec![3, 4]])?;
//! assert_eq!(a.determinant()?, 5);
//! assert_eq!(a.solve(&[3, 0])?, Some(vec![1, 1]));
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_groebner::change::solve_by_lifting;
pub use zariski_polys::linear::{Lu, Matrix};
