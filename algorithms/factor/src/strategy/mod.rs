//! How a domain chooses its algorithms.

mod finite;
mod model;
mod nested;
mod rational;

use zariski_extensions::Tower;
use zariski_gcd::{Factorization, Gcd};
use zariski_polys::Poly;
use zariski_traits::{Error, Field, Result, Ring, Rng, Ufd};

use crate::algebraic;
use crate::multivariate::function_field;

/// An algorithm for one variable. With more variables, or over an extension field, it factors
/// the images or the norms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FactorAlgorithm {
    /// Chosen by the domain and the shape of the input.
    #[default]
    Auto,
    /// Linear algebra on the Frobenius map, in positive characteristic.
    Berlekamp,
    /// One gcd for each degree and random splitting, in positive characteristic.
    CantorZassenhaus,
    /// Baby steps and giant steps, in positive characteristic.
    KaltofenShoup,
    /// Hensel lifting and trial of subsets, in characteristic 0.
    Zassenhaus,
    /// Hensel lifting and lattice reduction, in characteristic 0.
    VanHoeij,
}

/// Roots and their multiplicities.
pub type Roots<R> = Vec<(<R as Ring>::Elem, u32)>;

/// An element in characteristic p as Σ tᵉ·cᵖ, where t stands for the parameters of the domain:
/// the pairs (e, c), with every exponent below p and no e twice.
pub type FrobeniusParts<R> = Vec<(Vec<u32>, <R as Ring>::Elem)>;

/// A UFD whose [kind](zariski_traits::kind) knows how to factor polynomials.
///
/// A field that has it passes it on to its [`Tower`]s and its
/// [`RationalFunctions`](zariski_gcd::RationalFunctions).
#[diagnostic::on_unimplemented(
    message = "polynomials over `{Self}` cannot be factored",
    note = "a finite field of your own needs `FiniteField` and `type Kind = kind::Finite`",
    note = "a number field of your own needs `NumberField` and `type Kind = kind::NumberField`"
)]
pub trait Factor: Gcd + Ring<Kind: FactorStrategy<Self>> {}

impl<R: Gcd<Kind: FactorStrategy<R>>> Factor for R {}

/// The algorithms of a kind of domain. One that wraps another domain forwards all of them.
///
/// [`PolyFactor`](crate::PolyFactor) checks the arguments, calls these, and states what they return.
#[diagnostic::on_unimplemented(
    message = "the kind `{Self}` cannot factor polynomials over `{R}`",
    note = "a finite field of your own needs `FiniteField` and `type Kind = kind::Finite`",
    note = "generic code needs the bound `Factor` on its coefficients"
)]
pub trait FactorStrategy<R: Ufd> {
    /// The factorization of a non-zero polynomial.
    fn factor(f: &Poly<R>, algorithm: FactorAlgorithm) -> Result<Factorization<R>>;

    /// The roots of a non-zero polynomial in one variable, in any order.
    fn roots(f: &Poly<R>) -> Result<Roots<R>> {
        let (base, mut roots) = (f.base(), Vec::new());
        for (g, multiplicity) in Self::factor(f, FactorAlgorithm::Auto)?.factors {
            if g.total_degree() == 1 {
                let root = base.div_exact(&base.neg(&g.constant_term()), &g.coefficients()[0])?;
                roots.extend(root.map(|root| (root, multiplicity)));
            }
        }
        Ok(roots)
    }

    /// [`factor`](Self::factor) over an algebraic extension. The provided one needs an infinite R.
    fn factor_in_tower(
        f: &Poly<Tower<R>>,
        algorithm: FactorAlgorithm,
    ) -> Result<Factorization<Tower<R>>>
    where
        R: Field + Factor,
    {
        algebraic::factor(f, algorithm, &function_field::complete)
    }

    /// A random element out of about 2^bits simple ones, or out of all if there are fewer. The
    /// provided one is an integer, which will do in characteristic 0.
    fn sample(ring: &R, rng: &mut Rng, bits: usize) -> R::Elem {
        ring.integer(&rng.bits(bits))
    }

    /// `a` over the p-th powers. Only inseparable polynomials over a tower ask for this.
    fn frobenius_parts(_ring: &R, _a: &R::Elem) -> Result<FrobeniusParts<R>> {
        Err(Error::unsupported("an inseparable factor needs p-th roots of coefficients"))
    }
}
