//! One variable: Euclid's algorithm, or the half-gcd, as [`dense`] chooses. The first
//! remainders of sparse polynomials of huge degree are taken term by term.

use zariski_polys::dense::{self, Modulus};
use zariski_polys::{Monomial, Poly};
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, Result, Ring};

use crate::{Cofactors, shape};

/// The monic gcd of two dense polynomials, and their cofactors.
pub(super) fn dense_gcd<K: Field>(
    field: &K,
    f: &[K::Elem],
    g: &[K::Elem],
) -> Result<[Vec<K::Elem>; 3]> {
    let d = dense::gcd(field, f, g)?;
    let over = |h: &[K::Elem]| match d.len() {
        1 => Ok(h.to_vec()),
        _ => dense::div_rem(field, h, &d).map(|(quotient, _)| quotient),
    };
    let (a, b) = (over(f)?, over(g)?);
    Ok([d, a, b])
}

pub(super) fn gcd<K: Field>(f: &Poly<K>, g: &Poly<K>, var: usize) -> Result<Cofactors<K>> {
    control::report(Event::Route("euclid"));
    let (ring, field) = (f.ring(), f.base());
    let (mut pair, mut sparse) = ([f.clone(), g.clone()], false);
    loop {
        if pair[0].degree_in(var) < pair[1].degree_in(var) {
            pair.swap(0, 1);
        }
        let Some(remainder) = sparse_remainder(&pair[0], &pair[1], var)? else { break };
        // The variable divides neither f nor g.
        let power = ring.term(&shape::monomial_content(&remainder), field.one());
        (pair[0], sparse) = (shape::quotient(&remainder, &power)?, true);
    }
    if !sparse {
        let all = dense_gcd(field, &f.to_dense(var)?, &g.to_dense(var)?)?;
        return Ok(all.map(|h| ring.univariate(var, &h)));
    }
    let d = match pair {
        [d, zero] | [zero, d] if zero.is_zero() => d,
        [_, unit] if unit.is_constant() => ring.one(),
        [a, b] => ring.univariate(var, &dense::gcd(field, &a.to_dense(var)?, &b.to_dense(var)?)?),
    };
    shape::with_cofactors(d, f, g)
}

/// f modulo g by one modular power for each term, if that beats a dense division.
fn sparse_remainder<K: Field>(f: &Poly<K>, g: &Poly<K>, var: usize) -> Result<Option<Poly<K>>> {
    let (ring, field, n) = (f.ring(), f.base(), g.degree_in(var));
    let work = 64.0 * f.nterms() as f64 * if g.nterms() == 2 { 1.0 } else { f64::from(n) };
    if n == 0 || work > f64::from(f.degree_in(var)) {
        return Ok(None);
    }
    let (terms, g) = (f.exponents_of(var).zip(f.coefficients()), g.monic()?);
    if let [_, constant] = g.coefficients() {
        let root = field.neg(constant);
        return Ok(Some(ring.polynomial(terms.map(|(e, c)| {
            let monomial = Monomial::power(ring.nvars(), var, e % n);
            (monomial, field.mul(c, &field.pow(&root, (e / n).into())))
        }))));
    }
    let (modulus, x) = (Modulus::new(field, &g.to_dense(var)?)?, [field.zero(), field.one()]);
    let remainder = terms.fold(Vec::new(), |sum, (e, c)| {
        dense::add(field, &sum, &dense::scale(field, &modulus.pow(&x, &e.into()), c))
    });
    Ok(Some(ring.univariate(var, &remainder)))
}
