//! Radicals.
//!
//! An ideal is radical if its leading monomials are squarefree. With finitely many solutions, it is
//! radical if it holds a separable polynomial in each variable (Seidenberg's lemma). In every other
//! case the radical is the intersection of the minimal primes.

use zariski_factor::{Factor, PolyFactor};
use zariski_gcd::PolyGcd;
use zariski_groebner::quotient::Quotient;
use zariski_groebner::{Basis, Groebner};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Integer, Result};

use super::minimal::minimal_polynomial;
use super::points::values;
use super::primes::minimal_primes;
use crate::work::Work;

/// The squarefree part of `f`, or `f` itself if that is out of reach.
pub(super) fn thinned<K: Groebner + Factor>(f: &Poly<K>) -> Result<Poly<K>> {
    match f.radical() {
        Err(Error::Limit(_) | Error::Unsupported(_)) => Ok(f.clone()),
        part => part,
    }
}

#[inline(never)]
pub(super) fn radical<K: Groebner + Factor>(work: &Work, ideal: &Basis<K>) -> Result<Basis<K>> {
    let mut ideal = ideal.clone();
    loop {
        let leads = ideal.leading_monomials();
        if leads.iter().all(|lead| lead.iter().all(|&e| e <= 1)) {
            return Ok(ideal);
        }
        let parts: Vec<_> = ideal.polys().iter().map(Poly::radical).collect::<Result<_>>()?;
        if parts.iter().zip(&leads).any(|(part, lead)| part.total_degree() < lead.degree()) {
            ideal = work.basis(ideal.ring(), &parts)?;
        } else if leads.iter().filter(|lead| lead.degree() > 1).count() == 1 {
            return Ok(ideal);
        } else {
            break;
        }
    }
    if ideal.is_zero_dimensional()
        && let Some(radical) = seidenberg(work, ideal.clone())?
    {
        return Ok(radical);
    }
    work.intersection_of(&minimal_primes(work, &ideal, 0)?.iter().collect::<Vec<_>>())
}

/// The radical, unless a variable is inseparable.
fn seidenberg<K: Groebner + Factor>(work: &Work, mut ideal: Basis<K>) -> Result<Option<Basis<K>>> {
    control::report(Event::Route("seidenberg"));
    for var in (0..ideal.ring().nvars()).rev() {
        let (quotient, x) = (Quotient::new(&ideal)?, ideal.ring().var(var));
        let minimal = minimal_polynomial(work, &quotient, &x, var)?;
        let part = minimal.radical()?;
        if part.total_degree() < minimal.total_degree() {
            ideal = work.sum(&ideal, &values(&quotient, &x, var, vec![part.clone()])?)?;
        }
        if ideal.degree() == Integer::from(part.total_degree()) {
            break;
        }
        if !part.gcd(&part.derivative(var))?.is_constant() {
            return Ok(None);
        }
    }
    Ok(Some(ideal))
}
