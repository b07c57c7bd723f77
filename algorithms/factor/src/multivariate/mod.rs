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
mod grouping;
mod ideal_adic;
mod images;
pub(crate) mod number_field;
mod points;
pub(crate) mod sparse;
pub(crate) mod wang;

use zariski_finite::gf::Gf;
use zariski_gcd::{Factorization, Gcd};
use zariski_integers::Z;
use zariski_polys::Poly;
use zariski_traits::{Domain, FiniteField, Result, Ring, Rng, Ufd};

pub(crate) use self::grouping::complete;
pub(crate) use self::points::{Complete, Fiber, Ground, over_field};
use crate::strategy::finite::Finite;
use crate::strategy::rational::Integers;
use crate::support::Dense;
use crate::{FactorAlgorithm, FactorStrategy, finite, integers, reduction};

/// Factors over a finite field by sparse Hensel lifting, one variable after another. This is the
/// route of [`factor`](crate::PolyFactor::factor). Fails on 0.
pub fn sparse_hensel<K: FiniteField + Gcd>(f: &Poly<K>) -> Result<Factorization<K>> {
    zariski_traits::kind::Finite::factor(f, FactorAlgorithm::Auto)
}

/// Factors over a finite field by Noro's algorithm: the factors of an image in x and y are lifted
/// in all the other variables at once, over K\[y\]/(yᵈ). Fails on 0.
///
/// It moves the point to the origin, which makes a sparse polynomial dense.
pub fn bivariate_base<K: FiniteField + Gcd>(f: &Poly<K>) -> Result<Factorization<K>> {
    let (univariate, lift) = (finite::factor_squarefree, ideal_adic::over_series);
    let over_extension = &bivariate_base::<Gf>;
    reduction::factor(&Finite { field: f.base(), univariate, lift, over_extension }, f)
}

/// Factors over Z by the extended Zassenhaus algorithm, with Wang's leading coefficients: the
/// factors of an image in x are lifted in all the other variables at once, over Z/pᵏ. Fails on 0.
///
/// It moves the point to the origin, which makes a sparse polynomial dense.
#[inline]
pub fn ez(f: &Poly<Z>) -> Result<Factorization<Z>> {
    let (univariate, lift) = (integers::factor_squarefree, ideal_adic::over_p_adics);
    reduction::factor(&Integers { univariate, lift, formulas: true }, f)
}

/// What is known of the factors of f before lifting.
pub(crate) struct Start<'a, R: Ring> {
    /// Primitive and separable in x.
    f: &'a Poly<R>,
    x: usize,
    /// A value for each variable, never 0. That of x is 1.
    point: Vec<R::Elem>,
    /// The factors at the point, up to constants. They are coprime, and the largest is the last.
    images: Vec<Dense<R>>,
    /// Their leading coefficients in x, up to constants.
    leads: Vec<Poly<R>>,
}

impl<R: Ring> Start<'_, R> {
    /// The variables that have values.
    fn others(&self) -> Vec<usize> {
        images::others(self.f, self.x)
    }
}

/// Candidates for all the factors but the last, with the given leading coefficients, or `None` if
/// the point proves unlucky. The second argument draws an element.
pub(crate) type Lift<K> =
    fn(&Start<K>, &mut dyn FnMut() -> <K as Ring>::Elem) -> Result<Option<Vec<Poly<K>>>>;

/// The primitive parts of the candidates and their cofactor, if they divide f.
fn verified<R: Ufd>(f: &Poly<R>, candidates: &[Poly<R>]) -> Result<Option<Vec<Poly<R>>>> {
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    for g in candidates {
        let g = g.primitive_part()?;
        let quotient = if g.is_constant() { None } else { f.ring().div_exact(&rest, &g)? };
        let Some(quotient) = quotient else { return Ok(None) };
        rest = quotient;
        factors.push(g);
    }
    factors.push(rest);
    Ok(Some(factors))
}

/// A random stream for f. Hashing every monomial would take longer than an evaluation.
fn stream<R: Ring>(f: &Poly<R>) -> Rng {
    Rng::new((f.coefficients(), f.degrees()))
}
