//! Factoring in one variable over any finite field, on [`dense`] slices.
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
mod split;
#[cfg(test)]
mod tests;

use zariski_polys::dense::{self, Modulus};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Field, FiniteField, Result, Ring, Rng};

pub use self::berlekamp::{berlekamp, berlekamp_by_minimal_polynomials};
use self::frobenius::x_to_the_q;
pub use self::irreducible::is_irreducible;

/// A dense polynomial over K.
type Dense<K> = Vec<<K as Ring>::Elem>;

/// The product of all the irreducible factors of one degree, and that degree.
type Part<K> = (Dense<K>, usize);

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

/// The distinct roots in the field of any f ≠ 0, without its other factors.
pub fn roots<K: FiniteField>(field: &K, f: &[K::Elem]) -> Result<Vec<K::Elem>> {
    control::catch(|| {
        let modulus = monic_modulus(field, f)?;
        let x_q = x_to_the_q(&modulus);
        let product = fixed_part(field, modulus.polynomial(), &x_q)?;
        let factors = equal_degree::split(field, product, 1, &x_q, &mut Rng::new(f))?;
        Ok(factors.iter().map(|factor| field.neg(&factor[0])).collect())
    })
}

fn monic_modulus<K: Field>(field: &K, f: &[K::Elem]) -> Result<Modulus<K>> {
    let f = dense::trimmed(field, f.to_vec());
    if f.is_empty() {
        return Err(Error::invalid("the polynomial is zero"));
    }
    Modulus::new(field, &dense::monic(field, &f)?)
}

fn squarefree_modulus<K: Field>(field: &K, f: &[K::Elem]) -> Result<Modulus<K>> {
    let modulus = monic_modulus(field, f)?;
    let f = modulus.polynomial();
    if dense::gcd(field, f, &dense::derivative(field, f))?.len() > 1 {
        return Err(Error::invalid("the polynomial is not squarefree"));
    }
    Ok(modulus)
}

/// The polynomial x.
fn x<K: Ring>(field: &K) -> Dense<K> {
    vec![field.zero(), field.one()]
}

/// gcd(f, image − x). For the image x^(q^d) it is the product of the irreducible factors of f
/// whose degree divides d.
fn fixed_part<K: Field>(field: &K, f: &[K::Elem], image: &[K::Elem]) -> Result<Dense<K>> {
    dense::gcd(field, f, &dense::sub(field, image, &x(field)))
}

/// Divides f by its monic factor g.
fn remove<K: Ring>(field: &K, f: &mut Dense<K>, g: &[K::Elem]) -> Result<()> {
    if g.len() > 1 {
        *f = dense::div_rem_monic(field, f, g)?.0;
    }
    Ok(())
}
