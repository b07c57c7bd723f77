//! Factoring in one variable over any finite field, on dense slices.
//!
//! Every function that factors takes a non-zero squarefree polynomial, refuses any other, and
//! returns its monic irreducible factors by increasing degree. Random choices decide only the
//! running time and the order among factors of one degree.

mod berlekamp;
mod distinct_degree;
mod equal_degree;
mod frobenius;
mod giant_steps;
mod irreducible;
mod moduli;
mod roots;
mod split;
#[cfg(test)]
mod tests;

use zariski_polys::dense::Modulus;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, FiniteField, Result, Rng};

pub(crate) use self::berlekamp::require_degree as require_berlekamp_degree;
pub use self::berlekamp::{berlekamp, berlekamp_by_minimal_polynomials};
use self::frobenius::x_to_the_q;
pub use self::irreducible::is_irreducible;
use self::moduli::{Part, squarefree_modulus};
pub use self::roots::roots;
use crate::support::Dense;

/// The monic irreducible factors of a squarefree f, by the route that suits its degree.
///
/// ```
/// # use zariski_factor::finite::factor_squarefree;
/// # use zariski_finite::Zp;
/// // x³ + 1 = (x + 1)(x² + 4x + 1) modulo 5.
/// let factors = factor_squarefree(&Zp::new(5)?, &[1, 0, 0, 1])?;
/// assert_eq!(factors, [vec![1, 1], vec![1, 4, 1]]);
/// # Ok::<(), zariski_traits::Error>(())
/// ```
#[inline(never)]
pub fn factor_squarefree<K: FiniteField>(field: &K, f: &[K::Elem]) -> Result<Vec<Dense<K>>> {
    if f.len() <= 24 { cantor_zassenhaus(field, f) } else { kaltofen_shoup(field, f) }
}

/// Factors a squarefree f by one gcd for each degree, then by random splitting.
pub fn cantor_zassenhaus<K: FiniteField>(field: &K, f: &[K::Elem]) -> Result<Vec<Dense<K>>> {
    control::report(Event::Route("cantor-zassenhaus"));
    by_degrees(field, f, distinct_degree::one_by_one)
}

/// Factors a squarefree f by baby steps and giant steps, then by random splitting.
pub fn kaltofen_shoup<K: FiniteField>(field: &K, f: &[K::Elem]) -> Result<Vec<Dense<K>>> {
    control::report(Event::Route("kaltofen-shoup"));
    by_degrees(field, f, giant_steps::by_intervals)
}

fn by_degrees<K: FiniteField>(
    field: &K,
    f: &[K::Elem],
    distinct_degree: impl Fn(&Modulus<K>, &[K::Elem]) -> Result<Vec<Part<K>>>,
) -> Result<Vec<Dense<K>>> {
    control::catch(|| {
        let modulus = squarefree_modulus(field, f)?;
        let (x_q, mut rng, mut factors) = (x_to_the_q(&modulus), Rng::new(f), Vec::new());
        for (part, degree) in distinct_degree(&modulus, &x_q)? {
            factors.extend(equal_degree::split(field, part, degree, &x_q, &mut rng)?);
        }
        Ok(factors)
    })
}

/// The pairs (g, d), by increasing d, where g ≠ 1 is the product of the monic irreducible factors
/// of degree d of the squarefree f.
pub fn distinct_degree<K: FiniteField>(field: &K, f: &[K::Elem]) -> Result<Vec<Part<K>>> {
    control::catch(|| {
        let modulus = squarefree_modulus(field, f)?;
        giant_steps::by_intervals(&modulus, &x_to_the_q(&modulus))
    })
}

/// Factors a product f of distinct irreducibles of this degree. Fails if f is no such product.
pub fn equal_degree<K: FiniteField>(
    field: &K,
    f: &[K::Elem],
    degree: usize,
) -> Result<Vec<Dense<K>>> {
    control::catch(|| {
        let modulus = squarefree_modulus(field, f)?;
        let x_q = x_to_the_q(&modulus);
        if modulus.degree() == 0 {
            return Ok(Vec::new());
        }
        if !irreducible::all_factors_have_degree(&modulus, &x_q, degree)? {
            return Err(Error::invalid(format!("not every factor has degree {degree}")));
        }
        equal_degree::split(field, modulus.polynomial().to_vec(), degree, &x_q, &mut Rng::new(f))
    })
}
