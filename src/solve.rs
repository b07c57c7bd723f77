//! The solutions of polynomial systems.
//!
//! A [`System`] has no solution, infinitely many, or finitely many. In the last case they are the
//! values of a [`Rur`] at the roots of one polynomial.
//!
//! | field | function | also gives |
//! |---|---|---|
//! | Q | [`solve_over_rationals`] | proved boxes, by [`Solutions::real`] and [`Solutions::complex`] |
//! | GF(q) | [`solve_over_finite_field`] | the points in the field; [`points_in_finite_field`] finds only those |
//! | any other | [`solve()`] | nothing more; [`points_in_field`] finds the points |
//!
//! ```
//! use zariski::prelude::*;
//! use zariski::solve::{Options, System, solve_over_rationals};
//!
//! let ring = PolyRing::new(Q, ["x", "y"], Order::Grevlex)?;
//! let system = System::new(&ring, &ring.parse_list("x^2 + y^2 = 4, x*y = 1")?).positive(0);
//! let real = solve_over_rationals(&system, &Options::new())?.real(64)?;
//! assert_eq!(real.len(), 2);
//! assert_eq!(format!("{:.6}", real[1].sides[0].low.to_f64()), "1.931852");
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_solve::{
    Algorithm, ComplexSolution, Interval, Options, RealSolution, Rur, Solutions, System,
    points_in_field, points_in_finite_field, solve, solve_over_finite_field, solve_over_rationals,
};
