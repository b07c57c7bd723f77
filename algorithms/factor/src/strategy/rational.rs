//! The strategies of the integers and the rationals.

use zariski_extensions::Tower;
use zariski_gcd::Factorization;
use zariski_integers::{Q, Rational, Z};
use zariski_polys::Poly;
use zariski_traits::{Error, Integer, IntegerRing, RationalField, Result, Ufd, kind};

use super::{FactorAlgorithm, FactorStrategy};
use crate::multivariate::number_field;
use crate::multivariate::wang::{self, Integers};
use crate::reduction::{self, normalized};
use crate::{PolyFactor, algebraic, integers};

impl FactorStrategy<Z> for kind::Native {
    fn factor(f: &Poly<Z>, algorithm: FactorAlgorithm) -> Result<Factorization<Z>> {
        let univariate = match algorithm {
            FactorAlgorithm::Auto => integers::factor_squarefree,
            FactorAlgorithm::Zassenhaus => integers::zassenhaus,
            FactorAlgorithm::VanHoeij => integers::van_hoeij,
            _ => return Err(Error::unsupported("this algorithm needs a positive characteristic")),
        };
        let formulas = algorithm == FactorAlgorithm::Auto;
        reduction::factor(
            &Integers { univariate, lift: wang::by_remainders, formulas, is_named: !formulas },
            f,
        )
    }
}

impl FactorStrategy<Q> for kind::Native {
    fn factor(f: &Poly<Q>, algorithm: FactorAlgorithm) -> Result<Factorization<Q>> {
        through_integers(f, Rational::clear_denominators(f.coefficients()).0, algorithm)
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn factor_in_tower(
        f: &Poly<Tower<Q>>,
        algorithm: FactorAlgorithm,
    ) -> Result<Factorization<Tower<Q>>> {
        algebraic::factor(f, algorithm, &|fiber, _| number_field::complete(fiber))
    }
}

impl<R: IntegerRing> FactorStrategy<R> for kind::Integers {
    fn factor(f: &Poly<R>, algorithm: FactorAlgorithm) -> Result<Factorization<R>> {
        let coefficients = f.coefficients().iter().map(|c| f.base().to_integer(c));
        through_integers(f, coefficients.collect(), algorithm)
    }
}

impl<K: RationalField> FactorStrategy<K> for kind::Rationals {
    fn factor(f: &Poly<K>, algorithm: FactorAlgorithm) -> Result<Factorization<K>> {
        let ratios = f.coefficients().iter().map(|c| f.base().to_ratio(c));
        let ratios = ratios.map(|(n, d)| Rational::new(n, d)).collect::<Result<Vec<_>>>()?;
        through_integers(f, Rational::clear_denominators(&ratios).0, algorithm)
    }
}

/// Factors f, given the coefficients of a multiple of it over Z.
fn through_integers<R: Ufd>(
    f: &Poly<R>,
    coefficients: Vec<Integer>,
    algorithm: FactorAlgorithm,
) -> Result<Factorization<R>> {
    let image = f.with_coefficients(&f.ring().with_base(Z), coefficients);
    let back = |(g, e): (Poly<Z>, u32)| (g.map_coefficients(f.ring(), |c| f.base().integer(c)), e);
    normalized(f, image.factor_with(algorithm)?.factors.into_iter().map(back).collect())
}
