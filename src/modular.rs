//! The tools of modular algorithms: primes, Chinese remainders and rational reconstruction.
//!
//! ```
//! use zariski::domains::Rational;
//! use zariski::modular::{Crt, rational_reconstruction};
//!
//! let crt = Crt::new(&[11, 13])?;
//! let residue = crt.combine(&[8, 5]); // 2/3 modulo each prime
//! assert_eq!(rational_reconstruction(&residue, crt.modulus()), Some(Rational::new(2, 3)?));
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_integers::{
    Crt, chinese_remainder, is_prime, random_prime, rational_reconstruction,
};
