//! The strategies of finite fields.

use zariski_extensions::{Tower, in_finite_model};
use zariski_finite::gf::{Embedding, Gf};
use zariski_finite::{Zp, Zp64};
use zariski_gcd::{Factorization, Gcd, PolyGcd};
use zariski_polys::{Poly, dense};
use zariski_traits::{Error, FiniteField, Result, Ring, Rng, kind, once_per_ring};

use super::{FactorAlgorithm, FactorStrategy, FrobeniusParts, Roots, model};
use crate::multivariate::finite::{Finite, through};
use crate::multivariate::sparse;
use crate::reduction::{self, normalized};
use crate::{PolyFactor, finite};

impl<K: FiniteField + Gcd> FactorStrategy<K> for kind::Finite {
    fn factor(f: &Poly<K>, algorithm: FactorAlgorithm) -> Result<Factorization<K>> {
        if let Some(factors) = in_finite_model!(
            f.base() => K,
            algorithm == FactorAlgorithm::Auto && model::repays(f),
            |map| model::factor(map, f, algorithm)
        ) {
            return factors;
        }
        let univariate = match algorithm {
            FactorAlgorithm::Auto => finite::factor_squarefree,
            FactorAlgorithm::Berlekamp => finite::berlekamp,
            FactorAlgorithm::CantorZassenhaus => finite::cantor_zassenhaus,
            FactorAlgorithm::KaltofenShoup => finite::kaltofen_shoup,
            FactorAlgorithm::Zassenhaus | FactorAlgorithm::VanHoeij => {
                return Err(Error::unsupported("this algorithm needs characteristic 0"));
            }
        };
        let (field, lift) = (f.base(), sparse::lift);
        let over_extension = &|g: &Poly<Gf>| g.factor_with(algorithm);
        reduction::factor(
            &Finite {
                field,
                univariate,
                lift,
                over_extension,
                is_named: algorithm != FactorAlgorithm::Auto,
            },
            f,
        )
    }

    fn roots(f: &Poly<K>) -> Result<Roots<K>> {
        if let Some(roots) =
            in_finite_model!(f.base() => K, model::repays(f), |map| model::roots(map, f))
        {
            return roots;
        }
        let (field, x) = (f.base(), f.degrees().support().next().unwrap_or(0));
        let coefficients = f.to_dense(x)?;
        let roots = finite::roots(field, &coefficients)?;
        let slopes = dense::evaluate_many(field, &dense::derivative(field, &coefficients), &roots);
        if !slopes.iter().any(|slope| field.is_zero(slope)) {
            return Ok(roots.into_iter().map(|root| (root, 1)).collect());
        }
        let mut roots = Vec::new();
        for (part, e) in f.squarefree()?.factors {
            roots.extend(finite::roots(field, &part.to_dense(x)?)?.into_iter().map(|r| (r, e)));
        }
        Ok(roots)
    }

    /// A finite tower is a [`Gf`] in another basis.
    fn factor_in_tower(
        f: &Poly<Tower<K>>,
        algorithm: FactorAlgorithm,
    ) -> Result<Factorization<Tower<K>>> {
        let copy = once_per_ring(f.base(), || Embedding::new(f.base(), 1))?;
        normalized(f, through(&copy, f, &|g| g.factor_with(algorithm))?)
    }

    fn sample(field: &K, rng: &mut Rng, _bits: usize) -> K::Elem {
        field.random(rng)
    }

    fn frobenius_parts(field: &K, a: &K::Elem) -> Result<FrobeniusParts<K>> {
        Ok(vec![(Vec::new(), field.pth_root(a))])
    }
}

macro_rules! native_finite_field {
    ($($(#[$attribute:meta])? $field:ty),*) => {$(
        impl FactorStrategy<$field> for kind::Native {
            $(#[$attribute])?
            fn factor(f: &Poly<$field>, algorithm: FactorAlgorithm) -> Result<Factorization<$field>> {
                kind::Finite::factor(f, algorithm)
            }

            $(#[$attribute])?
            fn roots(f: &Poly<$field>) -> Result<Roots<$field>> {
                kind::Finite::roots(f)
            }

            // Few programs have such a tower, so this is compiled where it is used.
            #[inline]
            fn factor_in_tower(
                f: &Poly<Tower<$field>>,
                algorithm: FactorAlgorithm,
            ) -> Result<Factorization<Tower<$field>>> {
                kind::Finite::factor_in_tower(f, algorithm)
            }

            fn sample(field: &$field, rng: &mut Rng, _bits: usize) -> <$field as Ring>::Elem {
                field.random(rng)
            }

            fn frobenius_parts(
                field: &$field,
                a: &<$field as Ring>::Elem,
            ) -> Result<FrobeniusParts<$field>> {
                kind::Finite::frobenius_parts(field, a)
            }
        }
    )*};
}
// Work over Q needs `Zp`. The others are compiled by the programs that use them.
native_finite_field!(
    Zp,
    #[cfg_attr(not(debug_assertions), inline)]
    Zp64,
    #[cfg_attr(not(debug_assertions), inline)]
    Gf
);
