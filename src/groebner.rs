//! Gröbner bases over any field.
//!
//! [`groebner_basis`] takes the best route for the field and the order, and [`Options`] can force
//! another. The [`Basis`] then decides membership, counts the solutions and changes its order.
//!
//! ```
//! use zariski::prelude::*;
//!
//! let ring = PolyRing::new(Q, ["x", "y"], Order::Grevlex)?;
//! let options = Options::new().certify(true);
//! let basis = groebner_basis(&ring, &ring.parse_list("x^2 = y, x*y = 1")?, &options)?;
//! assert!(basis.is_certified() && basis.contains(&ring.parse("x^3 - 1")?)?);
//! assert_eq!((basis.dimension(), basis.degree()), (Some(0), 3.into()));
//!
//! let lex = basis.change_order(Order::Lex, &options)?;
//! assert_eq!(lex.polys(), lex.ring().parse_list("y^3 - 1, x - y^2")?);
//! # zariski::Result::<()>::Ok(())
//! ```

pub use zariski_groebner::function_field::{GenericBasis, generic_basis};
pub use zariski_groebner::quotient::Quotient;
pub use zariski_groebner::{
    Algorithm, Basis, Groebner, GroebnerStrategy, Options, Selection, Trace, buchberger, f4,
    groebner_basis, is_groebner_basis, normal_forms, with_field_equations,
};

pub mod change {
    //! The named algorithms behind [`Basis::change_order`](super::Basis::change_order).
    //!
    //! | function | coefficients | ideal | method |
    //! |---|---|---|---|
    //! | [`fglm`] | any field | zero-dimensional | elimination in the quotient |
    //! | [`over_finite_field`] | GF(q) | zero-dimensional | Wiedemann in shape position, else FGLM |
    //! | [`over_rationals`] | Q | zero-dimensional | the same modulo many primes |
    //! | [`modular_change`] | any rational type | any | a template modulo p, then p-adic lifting |
    //!
    //! ```
    //! use zariski::groebner::change::fglm;
    //! use zariski::prelude::*;
    //!
    //! let ring = PolyRing::new(Zp::new(101)?, ["x", "y"], Order::Grevlex)?;
    //! let basis = groebner_basis(&ring, &ring.parse_list("x^2 = y, x*y = 1")?, &Options::new())?;
    //! let lex = ring.with_order(Order::Lex)?;
    //! assert_eq!(fglm(&basis, &lex)?.polys(), lex.parse_list("y^3 - 1, x - y^2")?);
    //! # zariski::Result::<()>::Ok(())
    //! ```

    pub use zariski_groebner::change::{fglm, modular_change, over_finite_field, over_rationals};
}

pub mod hilbert {
    //! Hilbert series of monomial ideals, and so of bases.
    //!
    //! ```
    //! use zariski::Monomial;
    //! use zariski::groebner::hilbert::Numerator;
    //!
    //! // K[x, y]/(x²) has the series (1 − t²)/(1 − t)².
    //! let numerator = Numerator::of(&[Monomial::power(2, 0, 2)], &[1, 1]);
    //! assert_eq!(numerator, Numerator::from_terms([(0, 1.into()), (2, (-1).into())]));
    //! ```

    pub use zariski_groebner::hilbert::Numerator;
}
