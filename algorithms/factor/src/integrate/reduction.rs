//! The rational part of an integral.

use zariski_gcd::PolyGcd;
use zariski_polys::linear::Matrix;
use zariski_polys::{Poly, dense};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Field, Result, Ring};

use super::partial_fractions::{quotient_mod, share};
use super::{lowest_terms, require_integrable};
use crate::Factor;

const MOST_UNKNOWNS: usize = 10_000;

/// A rational function as the derivative of one plus another that has only simple poles, and
/// vanishes at infinity. Each is a numerator and a monic denominator, in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reduction<K: Ring> {
    /// The rational part of the integral.
    pub rational: [Poly<K>; 2],
    /// What is left to integrate.
    pub integrand: [Poly<K>; 2],
}

/// The reduction of a proper fraction, whose parts need not be in lowest terms.
type Method<K> = fn(&Poly<K>, &Poly<K>, usize) -> Result<Reduction<K>>;

/// Hermite's reduction: integration by parts lowers each pole by one order at a time.
///
/// Fails if the denominator is 0, the characteristic is not, or another variable occurs.
pub fn hermite<K: Field + Factor>(
    numerator: &Poly<K>,
    denominator: &Poly<K>,
    var: usize,
) -> Result<Reduction<K>> {
    control::report(Event::Route("hermite"));
    reduce(numerator, denominator, var, by_parts)
}

/// Horowitz's reduction: both denominators are known, and the numerators solve a linear system.
///
/// Fails if the denominator is 0, the characteristic is not, or another variable occurs.
pub fn horowitz<K: Field + Factor>(
    numerator: &Poly<K>,
    denominator: &Poly<K>,
    var: usize,
) -> Result<Reduction<K>> {
    control::report(Event::Route("horowitz"));
    reduce(numerator, denominator, var, by_linear_system)
}

/// Integrates the polynomial part, and leaves the rest to `method`.
fn reduce<K: Field + Factor>(
    numerator: &Poly<K>,
    denominator: &Poly<K>,
    var: usize,
    method: Method<K>,
) -> Result<Reduction<K>> {
    require_integrable(numerator, var)?;
    let (ring, field) = (numerator.ring(), numerator.base());
    control::catch(|| {
        let [a, b] = lowest_terms(numerator, denominator)?;
        let (whole, proper) = dense::div_rem(field, &a.to_dense(var)?, &b.to_dense(var)?)?;
        let mut primitive = vec![field.zero()];
        for (c, e) in whole.iter().zip(1..) {
            primitive.push(field.div(c, &field.int(e))?);
        }
        let Reduction { rational: [p, q], integrand: [r, s] } =
            method(&ring.univariate(var, &proper), &b, var)?;
        let rational = [p + ring.univariate(var, &primitive) * &q, q];
        Ok(Reduction { rational, integrand: lowest_terms(&r, &s)? })
    })
}

fn by_parts<K: Field + Factor>(a: &Poly<K>, b: &Poly<K>, var: usize) -> Result<Reduction<K>> {
    let (ring, field) = (a.ring(), a.base());
    let add = |[p, q]: [Poly<K>; 2], r: Poly<K>, s: Poly<K>| [p * &s + r * &q, q * s];
    let zero = [ring.zero(), ring.one()];
    let (mut rational, mut integrand) = (zero.clone(), zero);
    let (top, bottom) = (a.to_dense(var)?, b.to_dense(var)?);
    for (factor, multiplicity) in b.squarefree()?.factors {
        let v = factor.to_dense(var)?;
        let slope = dense::derivative(field, &v);
        let mut a = share(field, &top, &bottom, &dense::pow(field, &v, multiplicity.into()))?;
        let (mut sum, mut power) = (ring.zero(), ring.one());
        // Only multiple poles need the inverse.
        let inverse = (multiplicity > 1).then(|| quotient_mod(field, &[field.one()], &slope, &v));
        let inverse = inverse.transpose()?.unwrap_or_default();
        for j in (1..multiplicity).rev() {
            control::checkpoint();
            // With a = s·v′ + t·v, the integral of a/vʲ⁺¹ is −s/(j·vʲ) plus that of (t + s′/j)/vʲ.
            let s =
                dense::rem(field, &dense::mul(field, &dense::rem(field, &a, &v)?, &inverse), &v)?;
            let (t, _) =
                dense::div_rem(field, &dense::sub(field, &a, &dense::mul(field, &s, &slope)), &v)?;
            let s = dense::scale(field, &s, &field.inv(&field.int(j.into()))?);
            a = dense::add(field, &t, &dense::derivative(field, &s));
            sum -= ring.univariate(var, &s) * &power;
            power *= &factor;
        }
        rational = add(rational, sum, power);
        integrand = add(integrand, ring.univariate(var, &a), factor);
    }
    Ok(Reduction { rational, integrand })
}

/// With q = gcd(b, b′), s = b/q and h = s·q′/q, it solves a = p′·s − p·h + r·q for p and r.
fn by_linear_system<K: Field + Factor>(
    a: &Poly<K>,
    b: &Poly<K>,
    var: usize,
) -> Result<Reduction<K>> {
    let (ring, field) = (a.ring(), a.base());
    let [q, s, cofactor] = b.gcd_cofactors(&b.derivative(var))?;
    if q.is_one() {
        return Ok(Reduction { rational: [ring.zero(), q], integrand: [a.clone(), s] });
    }
    let (h, x) = (cofactor - s.derivative(var), ring.var(var));
    let of_p = (0..q.degree_in(var)).map(|e| x.pow(e)).map(|p| p.derivative(var) * &s - p * &h);
    let of_r = (0..s.degree_in(var)).map(|e| x.pow(e) * &q);
    let size = b.degree_in(var) as usize;
    if size > MOST_UNKNOWNS {
        return Err(Error::limit("Horowitz's system would have more than 10^4 unknowns"));
    }
    let padded = |f: &Poly<K>| {
        let mut coefficients = f.to_dense(var)?;
        coefficients.resize(size, field.zero());
        Ok(coefficients)
    };
    let columns = of_p.chain(of_r).map(|column| padded(&column)).collect::<Result<Vec<_>>>()?;
    let solution = Matrix::from_rows(field, &columns)?.transpose().solve(&padded(a)?)?;
    let solution = solution.ok_or_else(|| Error::invalid("the coefficients are not a field"))?;
    let (p, r) = solution.split_at(q.degree_in(var) as usize);
    Ok(Reduction {
        rational: [ring.univariate(var, p), q],
        integrand: [ring.univariate(var, r), s],
    })
}
