//! Factoring in several variables.
//!
//! All variables but a main one, x, are given values. The factors of that image are grouped into
//! the images of true factors, whose leading coefficients in x are worked out beforehand from the
//! factors of that of f. Lifting brings the other variables back, and division proves the result.
//! The algorithms here differ in how they lift.
//!
//! ```
//! # use zariski_integers::Z;
//! # use zariski_polys::{Order, PolyRing};
//! # use zariski_factor::multivariate::ez;
//! let (_, [x, y]) = PolyRing::with_vars(Z, ["x", "y"], Order::Lex)?;
//! let (f, g) = (&x + &y, &x * &y + 1);
//! assert_eq!(ez(&(&f * &g))?.factors, [(f, 1), (g, 1)]);
//! # zariski_traits::Result::<()>::Ok(())
//! ```

mod bivariate;
pub(crate) mod finite;
pub(crate) mod function_field;
pub(crate) mod grouping;
mod ideal_adic;
mod images;
pub(crate) mod number_field;
pub(crate) mod points;
pub(crate) mod polytope;
pub(crate) mod sparse;
mod start;
pub(crate) mod terms;
pub(crate) mod wang;

use zariski_finite::gf::Gf;
use zariski_gcd::{Factorization, Gcd};
use zariski_integers::Z;
use zariski_polys::Poly;
use zariski_traits::{FiniteField, Result};

use self::finite::Finite;
use self::wang::Integers;
use crate::finite::factor_squarefree;
use crate::{integers, reduction};

/// Factors over a finite field by sparse Hensel lifting, one variable after another. This is the
/// route of [`factor`](crate::PolyFactor::factor). Fails on 0.
pub fn sparse_hensel<K: FiniteField + Gcd>(f: &Poly<K>) -> Result<Factorization<K>> {
    let (univariate, lift, over_extension) =
        (factor_squarefree, sparse::lift, &sparse_hensel::<Gf>);
    reduction::factor(
        &Finite { field: f.base(), univariate, lift, over_extension, is_named: true },
        f,
    )
}

/// Factors over a finite field by Noro's algorithm: the factors of an image in x and y are lifted
/// in all the other variables at once, over K\[y\]/(yᵈ). Fails on 0.
///
/// It moves the point to the origin, which makes a sparse polynomial dense.
pub fn bivariate_base<K: FiniteField + Gcd>(f: &Poly<K>) -> Result<Factorization<K>> {
    let (univariate, lift) = (factor_squarefree, ideal_adic::over_series);
    let over_extension = &bivariate_base::<Gf>;
    reduction::factor(
        &Finite { field: f.base(), univariate, lift, over_extension, is_named: true },
        f,
    )
}

/// Factors over Z by the extended Zassenhaus algorithm, with Wang's leading coefficients: the
/// factors of an image in x are lifted in all the other variables at once, over Z/pᵏ. Fails on 0.
///
/// It moves the point to the origin, which makes a sparse polynomial dense.
#[inline]
pub fn ez(f: &Poly<Z>) -> Result<Factorization<Z>> {
    let (univariate, lift) = (integers::factor_squarefree, ideal_adic::over_p_adics);
    reduction::factor(&Integers { univariate, lift, formulas: true, is_named: true }, f)
}
