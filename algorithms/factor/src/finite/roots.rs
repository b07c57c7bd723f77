//! Roots, as the linear factors of gcd(f, x^q − x).

use zariski_traits::{FiniteField, Result, Rng, control};

use super::equal_degree::split;
use super::frobenius::x_to_the_q;
use super::moduli::{fixed_part, monic_modulus};

/// The distinct roots in the field of any f ≠ 0, without its other factors.
#[inline(never)]
pub fn roots<K: FiniteField>(field: &K, f: &[K::Elem]) -> Result<Vec<K::Elem>> {
    control::catch(|| {
        let modulus = monic_modulus(field, f)?;
        let x_q = x_to_the_q(&modulus);
        let product = fixed_part(field, modulus.polynomial(), &x_q)?;
        let factors = split(field, product, 1, &x_q, &mut Rng::new(f))?;
        Ok(factors.iter().map(|factor| field.neg(&factor[0])).collect())
    })
}
