//! How a domain chooses its algorithms.

mod generators;
mod ground;
mod model;
mod nested;

use zariski_extensions::Tower;
use zariski_modular::interpolation::{Ground, Parameters, Presentation};
use zariski_polys::Poly;
use zariski_traits::{Error, Field, Result, Ring, Ufd, kind};

use crate::{Cofactors, Factorization, function_field, prs, squarefree};

/// An algorithm for gcds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GcdAlgorithm {
    /// Chosen by the domain and the shape of the input.
    #[default]
    Auto,
    /// Subresultant remainder sequences, over any UFD.
    Prs,
    /// Brown's dense interpolation.
    Brown,
    /// Zippel's sparse interpolation, one variable after another.
    Zippel,
    /// Ben-Or and Tiwari's sparse interpolation, of all variables at once.
    BenOrTiwari,
    /// Hensel lifting of one image.
    Ez,
}

/// An algorithm for resultants and discriminants.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ResultantAlgorithm {
    /// Chosen by the domain and the shape of the input.
    #[default]
    Auto,
    /// Subresultant remainder sequences, over any UFD.
    Prs,
    /// Dense evaluation and interpolation, and Chinese remainders.
    Brown,
}

/// A UFD whose [kind](zariski_traits::kind) knows how to take gcds of polynomials.
///
/// A field that has it passes it on to its [`Tower`]s and its
/// [`RationalFunctions`](crate::RationalFunctions).
#[diagnostic::on_unimplemented(
    message = "polynomials over `{Self}` have no gcds",
    note = "the coefficients must implement `Ufd`, with a `Kind` that suits them; `kind::Generic` always does"
)]
pub trait Gcd: Ufd + Ring<Kind: GcdStrategy<Self>> {}

impl<R: Ufd<Kind: GcdStrategy<R>>> Gcd for R {}

/// The algorithms of a kind of domain. The provided ones are remainder sequences.
///
/// [`PolyGcd`](crate::PolyGcd) checks the arguments, calls these, and states what they return.
#[diagnostic::on_unimplemented(
    message = "the kind `{Self}` has no gcds of polynomials over `{R}`",
    note = "`kind::Generic` suits any `Ufd`, and `kind::Finite` needs `FiniteField`",
    note = "generic code needs the bound `Gcd` on its coefficients"
)]
pub trait GcdStrategy<R: Ufd> {
    /// The normalised gcd and the cofactors.
    fn gcd(f: &Poly<R>, g: &Poly<R>, algorithm: GcdAlgorithm) -> Result<Cofactors<R>> {
        general_gcd(f, g, algorithm)
    }

    /// The resultant in `var`.
    fn resultant(
        f: &Poly<R>,
        g: &Poly<R>,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<Poly<R>> {
        match algorithm {
            ResultantAlgorithm::Auto | ResultantAlgorithm::Prs => prs::resultant(f, g, var),
            ResultantAlgorithm::Brown => Err(no_images()),
        }
    }

    /// The squarefree decomposition of a non-zero polynomial.
    fn squarefree(f: &Poly<R>) -> Result<Factorization<R>> {
        squarefree::general(f, &|f, g| Self::gcd(f, g, GcdAlgorithm::Auto))
    }

    /// The domain as Q or a finite field of this library, if it is such a field. Its rational
    /// functions then get their bases by interpolation.
    fn ground(_domain: &R) -> Result<Option<Ground<R::Elem>>> {
        Ok(None)
    }

    /// The domain as polynomials over such a [`ground`](Self::ground) field.
    fn parameters(_domain: &R) -> Result<Option<Parameters<R::Elem>>> {
        Ok(None)
    }

    /// The domain by parameters and algebraic generators over such a [`ground`](Self::ground)
    /// field. One that has both gets its gcds, bases and solutions by interpolation.
    fn presentation(domain: &R) -> Result<Option<Presentation<R::Elem>>> {
        Self::ground(domain)?.map(Presentation::of_ground).transpose()
    }

    /// [`gcd`](Self::gcd) over an algebraic extension.
    fn gcd_in_tower(
        f: &Poly<Tower<R>>,
        g: &Poly<Tower<R>>,
        algorithm: GcdAlgorithm,
    ) -> Result<Cofactors<Tower<R>>>
    where
        R: Field,
    {
        let present = |tower: &Tower<R>| {
            let ground = Self::presentation(tower.ground())?;
            ground.map(|ground| generators::presentation(ground, tower)).transpose()
        };
        match algorithm {
            // Only a field has one gcd in all its images.
            GcdAlgorithm::Auto if f.base().is_known_field() => function_field::gcd(f, g, present),
            _ => general_gcd(f, g, algorithm),
        }
    }

    /// [`squarefree`](Self::squarefree) over an algebraic extension.
    fn squarefree_in_tower(f: &Poly<Tower<R>>) -> Result<Factorization<Tower<R>>>
    where
        R: Field,
    {
        squarefree::general(f, &|f, g| Self::gcd_in_tower(f, g, GcdAlgorithm::Auto))
    }
}

impl<R: Ufd> GcdStrategy<R> for kind::Generic {}

fn general_gcd<R: Ufd>(f: &Poly<R>, g: &Poly<R>, algorithm: GcdAlgorithm) -> Result<Cofactors<R>> {
    match algorithm {
        GcdAlgorithm::Auto | GcdAlgorithm::Prs => prs::gcd(f, g),
        _ => Err(no_images()),
    }
}

fn no_images() -> Error {
    Error::unsupported("only remainder sequences apply to these coefficients")
}
