//! Several variables over a number field: grouping and lifting modulo primes.
//!
//! Modulo a prime that does not ramify, the tower is a product of fields. The algorithms for a
//! field either work there or meet a zero divisor, and the prime is dropped. Rational
//! reconstruction recovers the factors, and division proves them.

use std::collections::BTreeMap;

use zariski_extensions::Tower;
use zariski_finite::Zp64;
use zariski_integers::{CrtStep, Q, Rational, Reconstructor, random_prime};
use zariski_polys::{Monomial, Poly};
use zariski_traits::{Domain, Error, FiniteField, Integer, Result, Ring, Rng, control};

use super::grouping::candidates;
use super::images::line;
use super::{Fiber, sparse, verified};
use crate::support::is_separable;

/// Fractions that are this many bits short of the modulus are most likely the true values.
const MARGIN_BITS: usize = 12;

type Algebraic = Poly<Tower<Q>>;

/// The coordinates of each term of one factor, modulo the primes so far.
type Residues = BTreeMap<Monomial, Vec<Integer>>;

/// The factors that the fiber lifts to, verified, unless a choice proves unlucky.
#[inline]
pub(crate) fn complete(fiber: &Fiber<Tower<Q>>) -> Result<Option<Vec<Algebraic>>> {
    let (f, mut rng) = (fiber.f, Rng::new((&fiber.images, fiber.round)));
    let (mut modulus, mut factors) = (Integer::ONE, Vec::<Residues>::new());
    // The images are seldom smaller than the factors, and each failed point doubles the allowance.
    let size = |c: &Rational| c.numerator().bits() + c.denominator().bits();
    let bits = fiber.images.iter().flatten().flatten().map(size).max().unwrap_or(0);
    for _ in 0..(bits / 16 + 16) << fiber.round.min(32) {
        let p = random_prime(&mut rng, 62);
        let lifted = match control::catch(|| modulo(fiber, &Zp64::new(p)?, &mut rng)) {
            Err(Error::ZeroDivisor(_) | Error::DivisionByZero) => None,
            outcome => outcome?,
        };
        let (Some(lifted), Ok(step)) = (lifted, CrtStep::new(&modulus, p)) else { return Ok(None) };
        factors.resize(lifted.len(), Residues::new());
        for (residues, g) in factors.iter_mut().zip(lifted) {
            for (monomial, c) in g.terms() {
                let zeros = || vec![Integer::ZERO; g.base().dimension()];
                for (x, residue) in
                    residues.entry(monomial).or_insert_with(zeros).iter_mut().zip(g.base().flat(c))
                {
                    step.extend(x, residue);
                }
            }
        }
        modulus = step.modulus();
        let candidates = factors.iter().map(|residues| reconstruct(f, residues, &modulus));
        if let Some(candidates) = candidates.collect::<Option<Vec<_>>>()
            && let Some(factors) = verified(f, &candidates)?
        {
            return Ok(Some(factors));
        }
    }
    Ok(None)
}

/// Candidates for all the factors but one, modulo a prime.
#[inline]
fn modulo(
    fiber: &Fiber<Tower<Q>>,
    field: &Zp64,
    rng: &mut Rng,
) -> Result<Option<Vec<Poly<Tower<Zp64>>>>> {
    let residue =
        |c: &Rational| field.div(&field.integer(c.numerator()), &field.integer(c.denominator()));
    let tower = fiber.f.base().map_ground(field, residue)?;
    let ring = fiber.f.ring().with_base(tower.clone());
    let list = |a: &Vec<Vec<Rational>>| {
        a.iter().map(|c| tower.image(c, residue)).collect::<Result<Vec<_>>>()
    };
    let reduce = |g: &Algebraic| g.try_map_coefficients(&ring, |c| tower.image(c, residue));
    let lead_factors =
        &|| (fiber.lead_factors)()?.iter().map(|(g, e)| Ok((reduce(g)?, *e))).collect();
    let (f, point) = (&reduce(fiber.f)?, list(&fiber.point)?);
    let images = fiber.images.iter().map(list).collect::<Result<Vec<_>>>()?;
    let whole = line(f, fiber.x, &point)?;
    for g in tower.levels().iter().map(|level| level.modulus()).chain([&whole[..]]) {
        if !is_separable(&tower, g)? {
            return Ok(None);
        }
    }
    if f.nterms() < fiber.f.nterms() || whole.len() <= f.degree_in(fiber.x) as usize {
        return Ok(None);
    }
    let fiber = Fiber { f, x: fiber.x, point, images, lead_factors, round: fiber.round };
    candidates(&fiber, sparse::lift, &mut || tower.constant(field.random(rng)))
}

/// The polynomial with small fractions that has these residues, in the ring of f.
#[inline]
fn reconstruct(f: &Algebraic, residues: &Residues, modulus: &Integer) -> Option<Algebraic> {
    let bound = (modulus >> MARGIN_BITS).isqrt();
    let mut fractions = Reconstructor::with_bounds(modulus, bound.clone(), bound);
    let term = |(monomial, c): (&Monomial, &Vec<Integer>)| {
        Some((monomial.clone(), f.base().with_flat(fractions.all(c)?)))
    };
    Some(f.ring().polynomial(residues.iter().map(term).collect::<Option<Vec<_>>>()?))
}
