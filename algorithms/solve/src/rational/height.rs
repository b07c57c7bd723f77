//! Proving that no solution is missing, when some lie at infinity.
//!
//! Let d known solutions stay finite and apart modulo p, where the ideal has a degree of at most d.
//! Each is then simple there, so that no other solution or component can pass through it. So any
//! other lies wholly at infinity modulo p, which adds log p to its canonical height. By the
//! arithmetic Bézout inequality, all the heights sum to at most Π dᵢ · Σ log ‖fᵢ‖₁/dᵢ. Enough such
//! primes therefore leave no room for another.
//!
//! A replay of F4 stays inside the ideal, so its leading monomials bound the degree.
//!
//! Cost: one replay for each 30 bits of that bound.
//!
//! Reference: D'Andrea, Krick and Sombra, "Heights of varieties in multiprojective spaces and
//! arithmetic Nullstellensätze", 2013.

use zariski_extensions::Tower;
use zariski_finite::Zp;
use zariski_groebner::modular::{Images, NumberField};
use zariski_integers::{Q, Rational};
use zariski_modular::{Image, Prime, Shape, if_lucky, residue};
use zariski_polys::{Poly, dense};
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, FiniteField, Integer, Result, Ring};

use crate::Rur;

/// The proof is tried up to so many bits in the bound,
const FEW_BITS: f64 = 1e5;
/// and up to this ratio of Bézout's bound to the number of solutions.
const MOST_EXCESS: f64 = 64.0;

/// The degree of an equation over Q, and the sum of its coefficients as coprime integers.
type Size = (u64, Integer);

fn norm<'a>(coefficients: impl Iterator<Item = &'a Rational> + Clone) -> Integer {
    Rational::clear_denominators(coefficients).0.iter().map(Integer::abs).sum()
}

/// Whether primes show that the generators have no more solutions than the roots of `minimal`, which
/// has integer coefficients and gives that many. They are not tried if they would be too many.
pub(super) fn bounds_solutions(
    generators: &[Poly<Q>],
    images: &Images<Q>,
    minimal: &[Rational],
) -> Result<bool> {
    let size = |f: &Poly<Q>| (f.total_degree(), norm(f.coefficients().iter()));
    let sizes: Vec<_> = generators.iter().filter(|f| !f.is_zero()).map(size).collect();
    by_primes(&sizes, images, minimal, &|field| {
        let m: Vec<_> = minimal.iter().map(|c| field.integer(c.numerator())).collect();
        is_separable(&field, &m)
    })
}

/// The same for the solutions of a representation over a number field. Its generators count as
/// variables and its moduli as equations, so a prime must be good at all its places.
#[inline]
pub(super) fn bounds_algebraic_solutions(
    generators: &[Poly<Tower<Q>>],
    images: &Images<Tower<Q>>,
    rur: &Rur<Tower<Q>>,
) -> Result<bool> {
    let (tower, levels) = (rur.form.base(), rur.form.base().levels());
    let degree_of = |i: usize| -> u64 {
        let digit =
            |level: &&Tower<Q>| i % level.dimension() * level.relative_degree() / level.dimension();
        levels.iter().map(digit).sum::<usize>() as u64
    };
    let size = |degrees: &mut dyn Iterator<Item = u64>, coefficients: &[Vec<Rational>]| {
        let own =
            |c: &Vec<Rational>| (0..c.len()).filter(|&i| !c[i].is_zero()).map(degree_of).max();
        let degrees = degrees.zip(coefficients).filter_map(|(degree, c)| Some(degree + own(c)?));
        (degrees.max().unwrap_or(0), norm(coefficients.iter().flatten()))
    };
    let equations = generators.iter().filter(|f| !f.is_zero());
    let equations =
        equations.map(|f| size(&mut f.monomials().map(|m| m.degree()), f.coefficients()));
    let moduli = levels.iter().map(|level| size(&mut (0..), level.modulus()));
    by_primes(&equations.chain(moduli).collect::<Vec<_>>(), images, &rur.minimal, &|field| {
        let map = |c: &Rational| residue(&field, c);
        let image = tower.map_ground(&field, map)?;
        for level in image.levels() {
            if !is_separable(level.below().unwrap_or(level), level.modulus())? {
                return Ok(false);
            }
        }
        let ring = rur.form.ring().with_base(image.clone());
        let minimal = rur.try_map(&ring, &|c| image.image(c, map))?.minimal;
        Ok(minimal.len() == rur.minimal.len() && is_separable(&image, &minimal)?)
    })
}

/// Whether the last coefficient is a unit, and the roots are all different.
fn is_separable<F: Field>(field: &F, f: &[F::Elem]) -> Result<bool> {
    field.inv(&f[f.len() - 1])?;
    let common = dense::gcd(field, f, &dense::derivative(field, f))?;
    Ok(common.len() == 1 && field.inv(&common[0]).is_ok())
}

/// The proof for equations of these `sizes`, from the primes at which the roots of `minimal` give
/// solutions that `stay_apart`.
fn by_primes<K: NumberField>(
    sizes: &[Size],
    images: &Images<K>,
    minimal: &[K::Elem],
    stay_apart: &(dyn Fn(Zp) -> Result<bool> + Sync),
) -> Result<bool> {
    let (mut bezout, mut height) = (1.0, 0.0);
    for (degree, norm) in sizes {
        let degree = (*degree).max(1) as f64;
        (bezout, height) = (bezout * degree, height + norm.bits() as f64 / degree);
    }
    // The factor covers the rounding.
    let (bits, count, first) = (bezout * height * 1.001 + 1.0, minimal.len() - 1, images.first());
    let conjugates = count * first.ring().base().degree();
    let is_affordable = bits <= FEW_BITS || bezout <= MOST_EXCESS * conjugates as f64;
    let has_degree = if count == 0 {
        first.is_unit()
    } else {
        first.is_zero_dimensional() && first.degree() == count as i64
    };
    if !is_affordable || !has_degree || bits > f64::from(u32::MAX) {
        return Ok(false);
    }
    control::report(Event::Route("height bound"));
    let leads = first.leading_monomials();
    let witness = |prime: Prime| {
        let is_good = if_lucky(|| stay_apart(prime.narrow()))? == Some(true)
            && images.at(prime)?.is_some_and(|basis| basis.leading_monomials() == leads);
        Ok(is_good.then(|| Image::new(Shape::default(), vec![vec![0]])))
    };
    Ok(images.lift(("height", minimal)).bounded(bits as usize).all(&witness)?.is_some())
}
