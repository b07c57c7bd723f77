//! Primary components, none of them redundant.
//!
//! Let A be the intersection of the components found so far. The Hilbert series of A/I gives the
//! dimension and the total degree of the next ones, and is 0 when all are found.
//!
//! An isolated component is I saturated by one element of each other minimal prime, without its
//! lower parts; or, if the prime has short generators, the hull of I plus their powers.
//! The embedded primes are the top primes of the quotients (I + (g₁, …, gₖ₋₁)) : gₖ for
//! generators g of A, which also give the length of A/I at each. A component there is the hull of
//! I + (fᵐ : f a generator of the prime), as soon as A has that length modulo it.
//!
//! References: Shimoyama and Yokoyama, *Localization and primary decomposition of polynomial
//! ideals*, 1996; Kawazoe and Noro, *Algorithms for computing a primary ideal decomposition without
//! producing intermediate redundant components*, 2011.

use zariski_factor::Factor;
use zariski_groebner::{Basis, Groebner};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Integer, Result};

use super::fibre::hull;
use super::jacobian::is_simple;
use super::primes::{Search, minimal_primes};
use crate::HilbertSeries;
use crate::work::{Work, in_parallel, is_homogeneous, outside, unit};

pub(super) struct Part<K: Groebner> {
    pub(super) primary: Basis<K>,
    pub(super) prime: Basis<K>,
    pub(super) is_embedded: bool,
}

/// A minimal primary decomposition of an ideal that `count` polynomials generate.
pub(super) fn decompose<K: Groebner + Factor>(
    work: &Work,
    ideal: &Basis<K>,
    count: usize,
) -> Result<Vec<Part<K>>> {
    let (mut search, series) = (Search::new(work, ideal), HilbertSeries::of(ideal));
    // A complete intersection has components of one dimension only.
    let is_unmixed = ideal
        .dimension()
        .is_some_and(|d| d + count.min(ideal.polys().len()) == ideal.ring().nvars());
    let (mut parts, mut found, mut done) = (Vec::new(), unit(ideal.ring()), 0);
    while let Some((dimension, degree)) = series.minus(&HilbertSeries::of(&found)).top() {
        search.descend(dimension, Some(degree.clone()))?;
        let (minimal, level) = (&search.primes, done..search.primes.len());
        let is_embedded = level.is_empty();
        let (primes, primaries) = if is_embedded {
            embedded(work, ideal, &found, dimension, degree.clone())?
        } else {
            (
                minimal[level.clone()].to_vec(),
                isolated(work, ideal, &minimal[level.clone()], minimal, &degree)?,
            )
        };
        done = level.end;
        let is_last = is_unmixed
            || dimension == 0
                && (is_embedded || primaries.iter().map(Basis::degree).sum::<Integer>() == degree);
        if !is_last {
            found = work.intersection(
                &found,
                &work.intersection_of(&primaries.iter().collect::<Vec<_>>())?,
            )?;
        }
        parts.extend(primaries.into_iter().zip(primes).map(|(primary, prime)| Part {
            primary,
            prime,
            is_embedded,
        }));
        if is_last {
            break;
        }
    }
    Ok(parts)
}

/// The components at some minimal `primes` of one dimension, whose degrees add up to at most
/// `degree`. `minimal` holds all the minimal primes of that dimension or more.
fn isolated<K: Groebner + Factor>(
    work: &Work,
    ideal: &Basis<K>,
    primes: &[Basis<K>],
    minimal: &[Basis<K>],
    degree: &Integer,
) -> Result<Vec<Basis<K>>> {
    let surplus = degree - primes.iter().map(Basis::degree).sum::<Integer>();
    in_parallel(primes.len(), &|at| {
        let prime = &primes[at];
        if prime.degree() > surplus || !prime.is_zero_dimensional() && is_simple(ideal, prime)? {
            return Ok(vec![prime.clone()]);
        }
        let separators = separators(prime, minimal)?;
        let is_cheap = is_homogeneous(ideal) && separators.iter().all(|f| f.nterms() == 1);
        Ok(vec![if minimal.len() > 1
            && (prime.is_zero_dimensional() || is_short(prime) && !is_cheap)
        {
            let (mut last, most) = (prime.degree(), prime.degree() + &surplus);
            // By Nakayama's lemma, the powers have no more effect once they had none.
            let thick = thicken(work, ideal, prime, &mut |thick| {
                Ok(std::mem::replace(&mut last, thick.degree()) == last || last == most)
            })?;
            hull(work, &thick, prime)?
        } else {
            control::report(Event::Route("shimoyama-yokoyama"));
            hull(work, &work.saturation(ideal, &separators)?, prime)?
        }])
    })
}

/// Whether powers of the generators cost less than a saturation does.
fn is_short<K: Groebner>(prime: &Basis<K>) -> bool {
    prime.polys().iter().all(|f| f.total_degree() <= 2 && f.nterms() <= 4)
}

/// Polynomials outside `prime`, of which each other one of the `minimal` primes holds at least one.
fn separators<K: Groebner>(prime: &Basis<K>, minimal: &[Basis<K>]) -> Result<Vec<Poly<K>>> {
    let mut separators = Vec::new();
    for other in minimal {
        if outside(other, &separators)?.len() == separators.len() {
            separators.extend(outside(prime, other.polys())?.into_iter().min_by_key(Poly::nterms));
        }
    }
    Ok(separators)
}

/// I + (fᵐ : f a generator of `prime`), for the first m on a growing scale that is `enough`.
fn thicken<K: Groebner>(
    work: &Work,
    ideal: &Basis<K>,
    prime: &Basis<K>,
    enough: &mut dyn FnMut(&Basis<K>) -> Result<bool>,
) -> Result<Basis<K>> {
    let (generators, mut m) = (outside(ideal, prime.polys())?, 2_u32);
    let top = ideal.polys().iter().map(Poly::total_degree).max().unwrap_or(0);
    loop {
        // High powers of a variable are cheap, so they run ahead as far as the input suggests.
        let ahead = (1_u64 << m.min(40) >> 8).min(top).try_into().unwrap_or(u32::MAX);
        let power = |f: &Poly<K>| f.pow(if f.nterms() == 1 { m.saturating_add(ahead) } else { m });
        let thick = work.sum(ideal, &generators.iter().map(power).collect::<Vec<_>>())?;
        if enough(&thick)? {
            return Ok(thick);
        }
        m = m
            .checked_add(m.div_ceil(2))
            .ok_or_else(|| Error::limit("an exponent exceeds 2^32 - 1"))?;
    }
}

/// The primes of `found`/I of its top `dimension`, in which it has this `degree`, and components
/// there.
#[expect(clippy::type_complexity, reason = "two lists that go in step")]
fn embedded<K: Groebner + Factor>(
    work: &Work,
    ideal: &Basis<K>,
    found: &Basis<K>,
    dimension: usize,
    degree: Integer,
) -> Result<(Vec<Basis<K>>, Vec<Basis<K>>)> {
    control::report(Event::Route("embedded components"));
    let shares = shares(work, ideal, found, dimension, degree)?;
    let primaries = in_parallel(shares.len(), &|at| {
        let (prime, share) = &shares[at];
        let thick = thicken(work, ideal, prime, &mut |thick| {
            let large = work.sum(thick, found.polys())?;
            let left =
                if large.dimension() == Some(dimension) { large.degree() } else { Integer::ZERO };
            Ok(thick.degree() - left == *share)
        })?;
        Ok(vec![hull(work, &thick, prime)?])
    })?;
    Ok((shares.into_iter().map(|(prime, _)| prime).collect(), primaries))
}

/// The degree of `large`/`small` in a dimension that it does not exceed.
fn excess<K: Groebner>(small: &Basis<K>, large: &Basis<K>, dimension: usize) -> Integer {
    HilbertSeries::of(small).minus(&HilbertSeries::of(large)).degree_at(dimension)
}

/// The top primes of `found`/I, each with its share of the `degree`.
fn shares<K: Groebner + Factor>(
    work: &Work,
    ideal: &Basis<K>,
    found: &Basis<K>,
    dimension: usize,
    mut degree: Integer,
) -> Result<Vec<(Basis<K>, Integer)>> {
    let (mut shares, mut small) = (Vec::<(Basis<K>, Integer)>::new(), ideal.clone());
    for g in found.polys().chunks(1) {
        if crate::work::holds(&small, g)? {
            continue;
        }
        let large = work.sum(&small, g)?;
        let step = excess(&small, &large, dimension);
        if !step.is_zero() {
            let annihilator = work.quotient(&small, g)?;
            let primes = minimal_primes(work, &annihilator, dimension)?;
            let degrees = match primes.len() {
                1 => vec![step.clone()],
                _ => isolated(work, &annihilator, &primes, &primes, &step)?
                    .iter()
                    .map(Basis::degree)
                    .collect(),
            };
            for (prime, share) in primes.into_iter().zip(degrees) {
                match shares.iter_mut().find(|known| known.0 == prime) {
                    Some(known) => known.1 += share,
                    None => shares.push((prime, share)),
                }
            }
        }
        (small, degree) = (large, degree - step);
        if degree.is_zero() {
            return Ok(shares);
        }
    }
    Err(Error::limit("a random choice was unlucky"))
}
