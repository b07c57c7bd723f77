//! The modular gcd over Z and Q.
//!
//! With γ the gcd of the leading coefficients, the images of γ·d/lc(d) and of lc(d) times each
//! cofactor are lifted together. The first to look small is tried by division, if that is cheap.
//! Otherwise the lift goes on until the products, which hold modulo M, are too small to wrap.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §6.7.

use zariski_finite::Zp64;
use zariski_integers::{Q, Rational, Z};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result, Ring, Rng};

use super::{Lift, MOST_FAILURES, PRIME_BITS, prime_field};
use crate::{Cofactors, GcdAlgorithm, finite, prs, shape};

/// Residues that are this many bits short of the modulus are most likely the true values.
const MARGIN_BITS: usize = 10;
/// The products of terms in a division that cost as much as one term of an image.
const PRODUCTS_PER_TERM: f64 = 50.0;

/// The gcd over Z and its cofactors.
#[inline]
pub fn integer_gcd(f: &Poly<Z>, g: &Poly<Z>, algorithm: GcdAlgorithm) -> Result<Cofactors<Z>> {
    shape::require_one_ring(f, g)?;
    if algorithm == GcdAlgorithm::Prs {
        return prs::gcd(f, g);
    }
    let core = |f: &Poly<Z>, g: &Poly<Z>| {
        let (s, t) = (f.content()?.abs(), g.content()?.abs());
        if s.is_one() && t.is_one() {
            return primitive_gcd(f, g, algorithm);
        }
        let [d, a, b] = primitive_gcd(&f.div_coefficient(&s)?, &g.div_coefficient(&t)?, algorithm)?;
        let common = s.gcd(&t);
        Ok([d.scale(&common), a.scale(&(s / &common)), b.scale(&(t / &common))])
    };
    control::catch(|| shape::gcd(f, g, &core))
}

/// The monic gcd over Q and its cofactors.
#[inline]
pub fn rational_gcd(f: &Poly<Q>, g: &Poly<Q>, algorithm: GcdAlgorithm) -> Result<Cofactors<Q>> {
    let (ring, (f, s), (g, t)) = (f.ring(), clear(f), clear(g));
    let [d, a, b] = integer_gcd(&f, &g, algorithm)?;
    let lead = d.leading_coefficient().unwrap_or(&Integer::ONE).clone();
    Ok([over(ring, &d, &lead)?, over(ring, &a.scale(&lead), &s)?, over(ring, &b.scale(&lead), &t)?])
}

/// (g, d) with f = g/d.
pub(crate) fn clear(f: &Poly<Q>) -> (Poly<Z>, Integer) {
    let (numerators, denominator) = Rational::clear_denominators(f.coefficients());
    (f.with_coefficients(&f.ring().with_base(Z), numerators), denominator)
}

/// g/d.
pub(crate) fn over(ring: &PolyRing<Q>, g: &Poly<Z>, d: &Integer) -> Result<Poly<Q>> {
    Ok(g.with_coefficients(ring, Rational::over_denominator(g.coefficients().to_vec(), d)?))
}

fn height(coefficients: &[Integer]) -> usize {
    coefficients.iter().map(Integer::bits).max().unwrap_or(0)
}

#[inline]
fn primitive_gcd(f: &Poly<Z>, g: &Poly<Z>, algorithm: GcdAlgorithm) -> Result<Cofactors<Z>> {
    control::report(Event::Route("modular"));
    let (s, t) = (&f.coefficients()[0], &g.coefficients()[0]);
    let (scale, leads) = (s.gcd(t), s * t);
    let enough = scale.bits() + height(f.coefficients()).max(height(g.coefficients())) + 2;
    let mut rng = Rng::new(shape::fingerprint(f, g));
    let (mut lift, mut guess) = (Lift::new(), None);
    while lift.failures < MOST_FAILURES {
        let field = prime_field(&mut rng, &(&leads * &lift.modulus))?;
        let [d, a, b] = image(f, g, &field, guess.take(), algorithm)?;
        if d.is_one() {
            return Ok([f.ring().one(), f.clone(), g.clone()]);
        }
        let images = vec![d.scale(&field.integer(&scale)), a, b];
        if !lift.add(field.modulus(), images, |h| h.coefficients().to_vec())? {
            continue;
        }
        let bits = lift.modulus.bits();
        let heights = [0, 1, 2].map(|i| height(&lift.residues[i]));
        let terms = [0, 1, 2].map(|i| lift.residues[i].len());
        let lifted =
            |i: usize| lift.images[i].with_coefficients(f.ring(), lift.residues[i].clone());
        let product_bits = heights[0] + heights[1].max(heights[2]) + terms[0].ilog2() as usize + 3;
        if enough.max(product_bits) <= bits {
            let d = lifted(0).primitive_part()?;
            let cofactor = |i| lifted(i).div_coefficient(&d.coefficients()[0]);
            return Ok([d.clone(), cofactor(1)?, cofactor(2)?]);
        }
        let Some(index) = heights.iter().position(|height| height + MARGIN_BITS <= bits) else {
            continue;
        };
        let primes_left = enough.saturating_sub(bits) / PRIME_BITS as usize + 1;
        let products = terms[0] as f64 * (terms[1] + terms[2]) as f64;
        if products > PRODUCTS_PER_TERM * ((f.nterms() + g.nterms()) * primes_left) as f64 {
            guess = Some((index, lifted(index)));
        } else if let Some(all) =
            shape::divide_out(f, g, index, lifted(index).primitive_part()?, &|d| Ok(d.clone()))?
        {
            return Ok(all);
        }
    }
    prs::gcd(f, g)
}

/// The monic gcd modulo a prime, and its cofactors. A guess at one of them, which has the leading
/// monomial of an earlier image, may save all but two divisions.
#[inline]
fn image(
    f: &Poly<Z>,
    g: &Poly<Z>,
    field: &Zp64,
    guess: Option<(usize, Poly<Z>)>,
    algorithm: GcdAlgorithm,
) -> Result<Cofactors<Zp64>> {
    let ring = f.ring().with_base(*field);
    let reduce = |h: &Poly<Z>| h.map_coefficients(&ring, |c| field.integer(c));
    let (f, g) = (reduce(f), reduce(g));
    if let Some((index, guess)) = guess
        && let Some(all) = shape::divide_out(&f, &g, index, reduce(&guess), &|d| Ok(d.clone()))?
    {
        return shape::normalized(all);
    }
    finite::gcd(&f, &g, algorithm)
}
