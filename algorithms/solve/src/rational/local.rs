//! Proving the multiplicities of solutions that came from primes.
//!
//! Let J be any basis whose ideal holds the equations, and whose zeros lie in one class of conjugate
//! solutions. The class then counts at least the degree of J times. If these bounds add up to
//! Bézout's number, with no solution at infinity, they are all exact and no solution is missing.
//! J is found by adding powers of the equations of the class, and only it needs Buchberger's test.

use zariski_factor::PolyFactor;
use zariski_groebner::{Basis, Options, groebner_basis, is_basis_over};
use zariski_integers::Q;
use zariski_polys::{Order, Poly, PolyRing, dense};
use zariski_traits::control::{self, Event};
use zariski_traits::{Result, Ring};

use crate::{Dense, Rur};

/// Whether the multiplicities of a representation that solves the `equations` are no greater than
/// the true ones.
pub(crate) fn bounds_multiplicities(rur: &Rur<Q>, equations: &[Poly<Q>]) -> Result<bool> {
    control::report(Event::Route("local bases"));
    let ring = rur.form.ring().with_order(Order::Grevlex)?;
    let equations = equations.iter().map(|f| f.to_ring(&ring)).collect::<Result<Vec<_>>>()?;
    let line = PolyRing::new(Q, ["_t"], Order::Lex)?;
    let classes =
        rur.factors.iter().fold(line.one(), |all, (class, _)| all * line.univariate(0, class));
    if classes.monic()? != line.univariate(0, &rur.minimal).monic()? {
        return Ok(false);
    }
    for (class, multiplicity) in rur.factors.iter().filter(|class| class.1 > 1) {
        for (f, _) in line.univariate(0, class).factor()?.factors {
            let degree = f.degree_in(0) as usize * multiplicity;
            let Some(points) = points(rur, &f.to_dense(0)?, &ring)? else { return Ok(false) };
            if !is_thick(&ring, &equations, &points, degree)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

fn holds(basis: &Basis<Q>, polys: &[Poly<Q>]) -> Result<bool> {
    Ok(basis.reduce_all(polys)?.iter().all(Poly::is_zero))
}

fn unproved(ring: &PolyRing<Q>, generators: &[Poly<Q>]) -> Result<Basis<Q>> {
    groebner_basis(ring, generators, &Options::new().sparing_proofs(true))
}

/// Polynomials of low degree in `ring` that vanish at most at the solutions for the roots of `f`.
fn points(rur: &Rur<Q>, f: &Dense<Q>, ring: &PolyRing<Q>) -> Result<Option<Vec<Poly<Q>>>> {
    let names = [ring.fresh_name("_t")].into_iter().chain(ring.names().iter().cloned());
    let wider = PolyRing::new(Q, names, Order::Grevlex)?;
    let modulo = |g: &Dense<Q>| Ok(wider.univariate(0, &dense::rem(&Q, g, f)?));
    let (form, denominator) = (rur.form.to_ring(&wider)?, modulo(&rur.denominator())?);
    let mut generators = vec![wider.univariate(0, f), wider.var(0) - form];
    for (var, numerator) in (1..).zip(&rur.numerators) {
        generators.push(&denominator * wider.var(var) - modulo(numerator)?);
    }
    // The first variable is a lead, so it occurs in no other element.
    let basis = unproved(&wider, &generators)?;
    let (with_t, others): (Vec<_>, Vec<_>) = basis.polys().iter().partition(|g| g.degree_in(0) > 0);
    let is_right =
        matches!(with_t[..], [g] if g.total_degree() == 1) && holds(&basis, &generators)?;
    is_right.then(|| others.into_iter().map(|g| g.to_ring(ring)).collect()).transpose()
}

/// Whether the equations have at least this `degree` at the zeros of `points`.
fn is_thick(
    ring: &PolyRing<Q>,
    equations: &[Poly<Q>],
    points: &[Poly<Q>],
    degree: usize,
) -> Result<bool> {
    let (mut exponent, mut last) = (1_u32, 0.into());
    loop {
        exponent = exponent.saturating_add(exponent.div_ceil(2));
        let powers = points.iter().map(|g| g.pow(exponent));
        let generators: Vec<_> = equations.iter().cloned().chain(powers).collect();
        let basis = unproved(ring, &generators)?;
        // By Nakayama's lemma, the powers have no more effect once they had none.
        if basis.degree() >= degree as i64 || std::mem::replace(&mut last, basis.degree()) == last {
            let has_degree = basis.is_zero_dimensional() && basis.degree() == degree as i64;
            return Ok(has_degree && is_basis_over(&basis, &generators)?);
        }
    }
}
