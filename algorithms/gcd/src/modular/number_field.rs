//! The modular gcd over a tower of number fields.
//!
//! Modulo a prime the tower is a product of fields, in which the field algorithms either work or
//! meet a zero divisor; that prime is dropped. The monic gcd is recovered by rational
//! reconstruction, and proved by division.
//!
//! Reference: van Hoeij and Monagan, *A modular GCD algorithm over number fields presented with
//! multiple extensions*, 2002.

use zariski_extensions::Tower;
use zariski_finite::Zp64;
use zariski_integers::{Q, Rational, Reconstructor};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Domain, Error, Field, Result, Ring, Rng};

use super::{Lift, MOST_FAILURES, prime_field};
use crate::{Cofactors, GcdAlgorithm, finite, prs, shape};

/// Fractions that are this many bits short of the modulus are most likely the true values.
const MARGIN_BITS: usize = 12;

type Algebraic = Poly<Tower<Q>>;

/// The monic gcd over a number field and its cofactors.
#[inline]
pub fn number_field_gcd(
    f: &Poly<Tower<Q>>,
    g: &Poly<Tower<Q>>,
    algorithm: GcdAlgorithm,
) -> Result<Cofactors<Tower<Q>>> {
    shape::require_one_ring(f, g)?;
    if algorithm == GcdAlgorithm::Prs {
        return prs::gcd(f, g);
    }
    control::catch(|| shape::gcd(f, g, &|f, g| lift_gcd(f, g, algorithm)))
}

#[inline]
fn lift_gcd(f: &Algebraic, g: &Algebraic, algorithm: GcdAlgorithm) -> Result<Cofactors<Tower<Q>>> {
    control::report(Event::Route("modular"));
    let (mut rng, mut lift) = (Rng::new(shape::fingerprint(f, g)), Lift::new());
    let words = |h: &Poly<Tower<Zp64>>| {
        h.coefficients().iter().flat_map(|c| h.base().flat(c)).collect::<Vec<_>>()
    };
    let mut tried_bits = 0;
    while lift.failures < MOST_FAILURES {
        let field = prime_field(&mut rng, &lift.modulus)?;
        let d = match control::catch(|| image(f, g, &field, algorithm)) {
            Err(Error::ZeroDivisor(_) | Error::DivisionByZero) => {
                lift.failures += 1;
                continue;
            }
            outcome => outcome?,
        };
        if d.is_one() {
            return Ok([f.ring().one(), f.clone(), g.clone()]);
        }
        if !lift.add(field.modulus(), vec![d], words)? || lift.modulus.bits() < tried_bits * 9 / 8 {
            continue;
        }
        tried_bits = lift.modulus.bits();
        if let Some(d) = reconstruct(f, &lift)
            && let Some(all) = shape::divide_out(f, g, 0, d, &|d| Ok(d.clone()))?
        {
            return Ok(all);
        }
    }
    prs::gcd(f, g)
}

/// The monic gcd modulo a prime. Fails unless both leading coefficients are units there.
#[inline]
fn image(
    f: &Algebraic,
    g: &Algebraic,
    field: &Zp64,
    algorithm: GcdAlgorithm,
) -> Result<Poly<Tower<Zp64>>> {
    let residue = |c: &Rational| match field.integer(c.numerator()) {
        numerator if c.is_integer() => Ok(numerator),
        numerator => field.div(&numerator, &field.integer(c.denominator())),
    };
    let tower = f.base().map_ground(field, residue)?;
    let ring = f.ring().with_base(tower.clone());
    let reduce = |h: &Algebraic| {
        tower.inv(&tower.image(&h.coefficients()[0], residue)?)?;
        h.try_map_coefficients(&ring, |c| tower.image(c, residue))
    };
    finite::gcd(&reduce(f)?, &reduce(g)?, algorithm).map(|[d, _, _]| d)
}

/// The polynomial with small fractions that has these residues, in the ring of f.
#[inline]
fn reconstruct(f: &Algebraic, lift: &Lift<Tower<Zp64>>) -> Option<Algebraic> {
    let (tower, bound) = (f.base(), (&lift.modulus >> MARGIN_BITS).isqrt());
    let mut reconstructor = Reconstructor::with_bounds(&lift.modulus, bound.clone(), bound);
    let fractions = reconstructor.all(&lift.residues[0])?;
    let coefficients = fractions.chunks(tower.dimension()).map(|c| tower.with_flat(c.to_vec()));
    Some(lift.images[0].with_coefficients(f.ring(), coefficients.collect()))
}
