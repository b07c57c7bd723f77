//! The gcd of polynomials with few terms and a huge degree, without the cofactors.
//!
//! x − 1 divides xⁿ − 1, but the quotient has n terms. So the longer polynomial is replaced by its
//! remainder, with one modular power for each term. In characteristic 0 those powers stay small
//! only modulo the factors whose zeros are roots of unity. Any other common factor divides each
//! cluster of terms between wide gaps, so its cofactor is sparse, and the usual routes find it.
//!
//! Cost: O(t log n) products modulo the shorter polynomial, for t terms and degree n.
//!
//! Reference: Lenstra, *Finding small degree factors of lacunary polynomials*, 1999.

use zariski_polys::{Monomial, Poly};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Integer, Result, Ring, Ufd};

use crate::{prs, shape};

/// Below this degree a dense cofactor costs little.
const LEAST_DEGREE: u32 = 1 << 16;
/// A power that takes this many times the room of its modulus has begun to swell.
const SWELL: usize = 4096;
/// The most terms of a cofactor.
const MOST_TERMS: u64 = 1 << 28;

/// The normalised gcd by the route of the domain.
pub(crate) type Usual<'a, R> = &'a dyn Fn(&Poly<R>, &Poly<R>) -> Result<Poly<R>>;

/// The normalised gcd.
#[inline(never)]
pub(crate) fn gcd<R: Ufd>(f: &Poly<R>, g: &Poly<R>, usual: Usual<R>) -> Result<Poly<R>> {
    from_variable(f, g, 0, usual)
}

/// The gcd, by remainders in the variables from `first` on. A remainder in one variable may raise
/// the degree in another, so there is no going back.
fn from_variable<R: Ufd>(
    f: &Poly<R>,
    g: &Poly<R>,
    first: usize,
    usual: Usual<R>,
) -> Result<Poly<R>> {
    let (m, n) = (f.degrees(), g.degrees());
    for var in (first..m.len()).filter(|&var| m[var].max(n[var]) >= LEAST_DEGREE) {
        let (long, short) = if m[var] >= n[var] { (f, g) } else { (g, f) };
        if let Some(d) = by_remainder(long, short, var, usual)? {
            return Ok(d);
        }
    }
    usual(f, g)
}

/// Fails if a cofactor is sure to have too many terms.
///
/// Where the terms below a gap are no multiple of the gcd, the quotient must bridge that gap.
#[inline(never)]
pub(crate) fn require_room<R: Ufd>(f: &Poly<R>, g: &Poly<R>, usual: Usual<R>) -> Result<()> {
    let degrees = f.degrees().lcm(&g.degrees());
    let Some(var) = (0..degrees.len()).find(|&var| u64::from(degrees[var]) > MOST_TERMS) else {
        return Ok(());
    };
    let (long, short) = if f.degree_in(var) == degrees[var] { (f, g) } else { (g, f) };
    let Some(d) = by_remainder(long, short, var, usual)? else { return Ok(()) };
    let step = u64::from(d.degree_in(var));
    for h in [f, g].into_iter().filter(|_| step > 0 && d.nterms() > 1) {
        let powers: Vec<_> = h.coefficients_in(var).into_iter().map(|(e, _)| e).collect();
        for gap in powers.windows(2).filter(|gap| u64::from(gap[0] - gap[1]) > MOST_TERMS * step) {
            if gcd(&h.filter_terms(|m| m[var] <= gap[1]), &d, usual)? != d {
                return Err(Error::limit("a cofactor would have more than 2^28 terms"));
            }
        }
    }
    Ok(())
}

/// The gcd, if powers of `var` modulo `short` are the cheaper way to it.
fn by_remainder<R: Ufd>(
    long: &Poly<R>,
    short: &Poly<R>,
    var: usize,
    usual: Usual<R>,
) -> Result<Option<Poly<R>>> {
    let n = short.degree_in(var);
    let product = if short.nterms() == 2 { 1.0 } else { f64::from(n).powi(2) };
    let work = 256.0 * long.nterms() as f64 * product;
    if n == 0 || n > u32::MAX / 2 || short.nterms() == 1 || work > long.degree_in(var).into() {
        return Ok(None);
    }
    if let Some(rest) = remainder(long, short, var)? {
        control::report(Event::Route("lacunary"));
        return from_variable(short, &rest, var, usual).map(Some);
    }
    if short.nterms() == 2 && n >= LEAST_DEGREE || !short.base().characteristic().is_zero() {
        return Ok(None);
    }
    let periodic = periodic_part(short, var, usual)?;
    let others = shape::quotient(short, &periodic)?;
    if periodic.degree_in(var) == 0 || !usual(&periodic, &others)?.is_one() {
        return Ok(None);
    }
    let Some(rest) = remainder(long, &periodic, var)? else { return Ok(None) };
    control::report(Event::Route("lacunary"));
    shape::normal(usual(&periodic, &rest)? * usual(long, &others)?).map(Some)
}

/// The greatest divisor whose zeros are closed under q-th powers, for a prime q beyond the degree.
/// Over Q those are all the zeros that are roots of unity, since q is prime to their orders.
fn periodic_part<R: Ufd>(g: &Poly<R>, var: usize, usual: Usual<R>) -> Result<Poly<R>> {
    let is_prime = |&q: &u32| zariski_integers::is_prime(&Integer::from(q));
    let q = (g.degree_in(var) + 2..).find(is_prime).expect("the degree is below 2^31");
    let strides = vec![q; g.ring().nvars()];
    let mut part = g.primitive_part()?;
    loop {
        match usual(&part, &shape::inflate(&part, &strides))? {
            smaller if smaller == part => return Ok(part),
            smaller => part = smaller,
        }
    }
}

/// f modulo g, unless a non-unit leads g in `var` or the powers swell.
fn remainder<R: Ufd>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<Option<Poly<R>>> {
    let (ring, base, lead) = (f.ring(), f.base(), g.leading_coefficient_in(var));
    let unit = base.div_exact(&base.one(), &lead.coefficients()[0])?;
    let Some(inverse) = unit.filter(|_| lead.is_constant()) else { return Ok(None) };
    let g = g.scale(&inverse);
    let size = |h: &Poly<R>| h.coefficients().iter().map(|c| base.show(c).len()).sum::<usize>();
    let (x, room) = (Monomial::power(ring.nvars(), var, 1), SWELL * size(&g));
    let mut terms = Vec::new();
    for (e, c) in f.coefficients_in(var) {
        let mut power = ring.one();
        for bit in (0..u32::BITS - e.leading_zeros()).rev() {
            power = &power * &power;
            if e >> bit & 1 == 1 {
                power = power.mul_term(&x, &base.one());
            }
            [_, power] = prs::pseudo_div_rem(&power, &g, var)?;
            if size(&power) > room || power.total_degree() > u64::from(u32::MAX / 2) {
                return Ok(None);
            }
        }
        terms.push(power * c);
    }
    Ok(Some(ring.sum(terms)))
}
