//! From the interpolated coefficients in a finite field back to the ground field.
//!
//! A finite ground field is embedded in one with enough points. Over Q, the first prime finds the
//! monomials, and further primes only their coefficients. A candidate is accepted once it agrees
//! with the basis at two fresh random points, over Q modulo two fresh primes.

use zariski_finite::Zp;
use zariski_finite::gf::Embedding;
use zariski_integers::{CrtStep, Q, Rational, Reconstructor, random_prime};
use zariski_polys::linear::Matrix;
use zariski_traits::control::{self, Event};
use zariski_traits::{Domain, FiniteField, Integer, Result, Ring, Rng};

use super::Cleared;
use super::fit::Support;
use super::specialize::{Course, Family};

/// The least size of a field in which points are drawn.
const LEAST_POINTS: u64 = 1 << 29;
const CHECKS: usize = 2;
/// After this many primes that do not fit, the first one is to blame.
const MOST_MISFITS: usize = 3;
/// Coefficients of more than a million bits are left to F4.
const MOST_PRIMES: usize = 1 << 16;

/// The polynomials with these coefficients, which come as the entries of each matrix in turn.
fn assemble<K: Ring>(
    like: &Cleared<K>,
    course: &Course,
    supports: &[Support],
    mut entries: &[K::Elem],
) -> Cleared<K> {
    let (ring, parameters) = (like[0].ring(), like[0].base().ring());
    let polynomial = |(monomials, support): (&Vec<_>, &Support)| {
        let own;
        (own, entries) = entries.split_at(monomials.len() * support.monomials.len());
        let column = |j| own.iter().skip(j).step_by(monomials.len()).cloned();
        let coefficient = |j| parameters.polynomial(support.monomials.iter().zip(column(j)));
        ring.polynomial(monomials.iter().zip((0..).map(coefficient)))
    };
    course.monomials.iter().zip(supports).map(polynomial).collect()
}

pub(super) fn over_finite_field<K: FiniteField>(
    generators: &Cleared<K>,
    rng: &mut Rng,
) -> Result<Option<Cleared<K>>> {
    let embedding = Embedding::with_size(generators[0].base().ring().base(), &LEAST_POINTS.into())?;
    let image =
        |polys: &Cleared<K>| Family::new(polys, embedding.field(), |c| Some(embedding.apply(c)));
    let Some(family) = image(generators) else { return Ok(None) };
    let course = Course::learn(&family, rng)?;
    let Some((supports, matrices)) = course.interpolate(&family, rng)? else { return Ok(None) };
    let entries = matrices.iter().flat_map(Matrix::entries).map(|c| embedding.preimage(c));
    let Some(entries) = entries.collect::<Option<Vec<_>>>() else { return Ok(None) };
    let candidate = assemble(generators, &course, &supports, &entries);
    let Some(basis) = image(&candidate) else { return Ok(None) };
    for _ in 0..CHECKS {
        if !family.has_basis(&basis, rng)? {
            return Ok(None);
        }
    }
    Ok(Some(candidate))
}

#[inline]
fn modulo(polys: &Cleared<Q>, field: &Zp) -> Option<Family<Zp>> {
    let residue = |c: &Rational| {
        field.div(&field.integer(c.numerator()), &field.integer(c.denominator())).ok()
    };
    Family::new(polys, field, residue)
}

#[inline]
fn random_field(rng: &mut Rng) -> Result<Zp> {
    Zp::new(random_prime(rng, 31) as u32)
}

#[inline]
fn passes_checks(generators: &Cleared<Q>, candidate: &Cleared<Q>, rng: &mut Rng) -> Result<bool> {
    for _ in 0..CHECKS {
        let field = random_field(rng)?;
        match modulo(generators, &field).zip(modulo(candidate, &field)) {
            Some((family, basis)) if family.has_basis(&basis, rng)? => {}
            _ => return Ok(false),
        }
    }
    Ok(true)
}

#[inline]
pub(super) fn over_rationals(generators: &Cleared<Q>, rng: &mut Rng) -> Result<Option<Cleared<Q>>> {
    let field = random_field(rng)?;
    let Some(family) = modulo(generators, &field) else { return Ok(None) };
    let course = Course::learn(&family, rng)?;
    let Some((supports, matrices)) = course.interpolate(&family, rng)? else { return Ok(None) };
    let mut residues: Vec<Integer> =
        matrices.iter().flat_map(Matrix::entries).map(|&c| c.into()).collect();
    let (mut modulus, mut misfits, mut next_try) = (field.characteristic(), 0, 1);
    for primes in 1..MOST_PRIMES {
        if primes >= next_try {
            control::report(Event::Count("primes", primes));
            next_try += 1 + primes / 8;
            let entries = Reconstructor::new(&modulus).all(&residues);
            let candidate =
                entries.map(|entries| assemble(generators, &course, &supports, &entries));
            if let Some(candidate) = candidate
                && passes_checks(generators, &candidate, rng)?
            {
                return Ok(Some(candidate));
            }
        }
        let field = random_field(rng)?;
        let Ok(step) = CrtStep::new(&modulus, field.modulus().into()) else { continue };
        let images = modulo(generators, &field).map(|family| course.refit(&family, &supports, rng));
        if let Some(matrices) = images.transpose()?.flatten() {
            for (x, &residue) in residues.iter_mut().zip(matrices.iter().flat_map(Matrix::entries))
            {
                step.extend(x, residue.into());
            }
            modulus = step.modulus();
        } else {
            misfits += 1;
        }
        if misfits >= MOST_MISFITS + primes / 8 {
            break;
        }
    }
    Ok(None)
}
