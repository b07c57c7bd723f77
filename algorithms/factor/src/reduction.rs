//! What every domain does before its own algorithms.
//!
//! Monomial factors, contents and repeated factors come off by gcds. A homogeneous polynomial
//! loses a variable. For g(xᵏ), Capelli's theorem says that it splits only if g does, or g(xᵠ)
//! for a prime q that divides k, or g(x⁴); so exponents in the millions cost little. What remains
//! is primitive and separable in a main variable, and goes to the domain's [`Route`].
//!
//! Reference: Schinzel, *Polynomials with Special Regard to Reducibility*, §2.1.

use zariski_gcd::{Factorization, Gcd, PolyGcd};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Arrange, Domain, Error, Result, Ring, Ufd};

use crate::multivariate::{polytope, terms};
use crate::support::{Powers, common_divisor, prime_divisors, small_characteristic, spelling};

/// Up to this degree, g(xᵏ) is factored as it stands.
const MOST_UNDEFLATED: u32 = 32;
/// A polynomial is lacunary if a plane has so many places for each of its terms.
const SPARSE_PLANE: u64 = 64;

/// The algorithms of one domain.
pub(crate) trait Route<R: Ring>: Sync {
    /// The factors of a separable polynomial in x alone.
    fn univariate(&self, f: &Poly<R>, x: usize) -> Result<Vec<Poly<R>>>;

    /// The factors of a polynomial in several variables that is primitive and separable in x.
    fn multivariate(&self, f: &Poly<R>, x: usize) -> Result<Vec<Poly<R>>>;

    /// The p-th root of a coefficient in characteristic p, if it has one.
    fn pth_root(&self, _c: &R::Elem) -> Result<Option<R::Elem>> {
        Ok(None)
    }

    /// Whether squarefree decomposition can take every p-th root that it needs.
    fn is_perfect(&self) -> bool {
        true
    }

    /// Whether the exponents alone may stand in for the algorithm in several variables.
    fn reads_exponents(&self) -> bool {
        true
    }

    /// The factors of a polynomial in x alone, if a formula gives them.
    fn by_formula(&self, _f: &Poly<R>, _x: usize) -> Result<Option<Vec<Poly<R>>>> {
        Ok(None)
    }

    /// Whether a quick test shows that the irreducible g stays so with xᵠ for x, for a prime q.
    fn stays_irreducible(&self, _g: &Poly<R>, _x: usize, _q: u32) -> bool {
        false
    }
}

pub(crate) fn require_nonzero<R: Ring>(f: &Poly<R>) -> Result<()> {
    if f.is_zero() { Err(Error::invalid("0 has no factorization")) } else { Ok(()) }
}

/// The factorization of f along a route.
pub(crate) fn factor<R: Gcd>(route: &dyn Route<R>, f: &Poly<R>) -> Result<Factorization<R>> {
    require_nonzero(f)?;
    control::catch(|| normalized(f, irreducibles(route, f)?))
}

/// The factorization of f with these factors: each once, with content 1, and in a fixed order.
pub(crate) fn normalized<R: Ufd>(f: &Poly<R>, powers: Powers<R>) -> Result<Factorization<R>> {
    let normal = |(g, e): (Poly<R>, u32)| Ok((g.total_degree(), g.primitive_part()?, e));
    let mut powers = powers.into_iter().map(normal).collect::<Result<Vec<_>>>()?;
    powers.retain(|&(degree, ..)| degree > 0);
    let spelt = |c: &R::Elem| spelling(f.base(), c);
    powers.arrange_by(|(m, g, _), (n, h, _)| {
        let by_shape = m.cmp(n).then_with(|| h.monomials().cmp(g.monomials()));
        let (g, h) = (g.coefficients().iter(), h.coefficients().iter());
        by_shape.then_with(|| g.map(spelt).cmp(h.map(spelt)))
    });
    let mut factors = Powers::new();
    for (_, g, e) in powers {
        match factors.last_mut() {
            Some((last, multiplicity)) if *last == g => *multiplicity += e,
            _ => factors.push((g, e)),
        }
    }
    Factorization::of(f, factors)
}

/// The factors of f ≠ 0. One may stand more than once.
fn irreducibles<R: Gcd>(route: &dyn Route<R>, f: &Poly<R>) -> Result<Powers<R>> {
    let (ring, monomial) = (f.ring(), f.monomial_content());
    if !monomial.is_one() {
        let variables = monomial.support().map(|var| (ring.var(var), monomial[var]));
        let rest = map_exponents(f, &|var, e| e - monomial[var]);
        return Ok(variables.chain(irreducibles(route, &rest)?).collect());
    }
    let (f, degrees) = (&f.primitive_part()?, f.degrees());
    let Some(highest) = degrees.support().max_by_key(|&var| degrees[var]) else {
        return Ok(Vec::new());
    };
    if degrees.support().count() == 1 {
        if let Some(factors) = route.by_formula(f, highest)? {
            return Ok(once_each(factors));
        }
    } else if f.is_homogeneous() {
        let affine = map_exponents(f, &|var, e| if var == highest { 0 } else { e });
        let factors = irreducibles(route, &affine)?;
        return Ok(factors.into_iter().map(|(g, e)| (g.homogenize(highest), e)).collect());
    }
    if route.reads_exponents()
        && let Some(factors) = lacunary(route, f)?
    {
        return Ok(factors);
    }
    for x in degrees.support().filter(|&x| degrees[x] > MOST_UNDEFLATED) {
        let k = common_divisor(f.exponents_of(x));
        if k > 1 {
            let deflated = map_exponents(f, &|var, e| if var == x { e / k } else { e });
            return refine(irreducibles(route, &deflated)?, &|g| inflate(route, g, x, k));
        }
    }
    decompose(route, f, false)
}

/// The factors of a primitive f that no variable divides, if it has few terms for its degrees and
/// its exponents tell.
fn lacunary<R: Gcd>(route: &dyn Route<R>, f: &Poly<R>) -> Result<Option<Powers<R>>> {
    let mut degrees: Vec<_> =
        f.degrees().iter().filter(|&&e| e > 0).map(|&e| u64::from(e)).collect();
    degrees.sort_unstable();
    // The other routes start from the plane of the least degree and the greatest.
    let [least, .., greatest] = degrees[..] else { return Ok(None) };
    if least * greatest < SPARSE_PLANE * f.nterms() as u64 {
        return Ok(None);
    }
    let monomials: Vec<_> = f.monomials().collect();
    if polytope::is_indecomposable(&monomials) {
        control::report(Event::Route("newton polytope"));
        return Ok(Some(vec![(f.clone(), 1)]));
    }
    let Some(parts) = terms::split(f, &monomials)? else { return Ok(None) };
    control::report(Event::Route("term by term"));
    let without_monomial = |g: Poly<R>| {
        let monomial = g.monomial_content();
        (map_exponents(&g, &|var, e| e - monomial[var]), 1)
    };
    refine(parts.map(without_monomial).into(), &|g| irreducibles(route, g)).map(Some)
}

/// The factors of g(xᵏ), for an irreducible g.
fn inflate<R: Gcd>(route: &dyn Route<R>, g: &Poly<R>, x: usize, k: u32) -> Result<Powers<R>> {
    let stretched = |k: u32| map_exponents(g, &|var, e| if var == x { e * k } else { e });
    let degrees = g.degrees();
    if degrees[x] == 0 || k == 1 {
        return Ok(vec![(g.clone(), 1)]);
    }
    if degrees.support().count() == 1
        && let Some(factors) = route.by_formula(&stretched(k), x)?
    {
        return Ok(once_each(factors));
    }
    let primes = prime_divisors(k.into()).into_iter().map(|q| q as u32);
    let primes = primes.filter(|&q| !route.stays_irreducible(g, x, q));
    for q in primes.chain(k.is_multiple_of(4).then_some(4)) {
        let factors = decompose(route, &stretched(q), false)?;
        if !matches!(factors[..], [(_, 1)]) {
            return refine(factors, &|h| inflate(route, h, x, k / q));
        }
    }
    Ok(vec![(stretched(k), 1)])
}

/// The factors of an f that is not constant, and that no variable divides.
fn decompose<R: Gcd>(route: &dyn Route<R>, f: &Poly<R>, squarefree: bool) -> Result<Powers<R>> {
    control::checkpoint();
    let Some(x) = main_variable(f) else { return inseparable(route, f) };
    let pieces = |g, h| refine(vec![(g, 1), (h, 1)], &|piece| irreducibles(route, piece));
    let alone = f.degrees().support().count() == 1;
    if !alone {
        let content = f.content_in(x)?;
        if !content.is_constant() {
            return pieces(f.ring().div(f, &content)?, content);
        }
    }
    if f.degree_in(x) == 1 {
        return Ok(vec![(f.clone(), 1)]);
    }
    if route.is_perfect() && !squarefree {
        let parts = f.squarefree()?.factors;
        if !matches!(parts[..], [(_, 1)]) {
            return refine(parts, &|part| decompose(route, part, true));
        }
    }
    // In characteristic p a squarefree polynomial may still have a factor in xᵖ.
    if !route.is_perfect()
        || !alone && small_characteristic(f.base()).is_some_and(|p| p <= f.degree_in(x))
    {
        let [common, rest, _] = f.gcd_cofactors(&f.derivative(x))?;
        if !common.is_constant() {
            return pieces(common, rest);
        }
    }
    Ok(once_each(if alone { route.univariate(f, x)? } else { route.multivariate(f, x)? }))
}

/// A variable of least degree among those by which the derivative does not vanish.
fn main_variable<R: Ring>(f: &Poly<R>) -> Option<usize> {
    let (p, degrees) = (small_characteristic(f.base()), f.degrees());
    let separable = |&var: &usize| p.is_none_or(|p| f.exponents_of(var).any(|e| e % p != 0));
    let cost =
        |&var: &usize| (degrees[var], f.exponents_of(var).filter(|&e| e == degrees[var]).count());
    degrees.support().filter(separable).min_by_key(cost)
}

/// The factors of f = g(xᵖ, yᵖ, …). Each factor of g gives one, or the p-th power of one.
fn inseparable<R: Gcd>(route: &dyn Route<R>, f: &Poly<R>) -> Result<Powers<R>> {
    let p = small_characteristic(f.base()).unwrap_or(1);
    refine(irreducibles(route, &map_exponents(f, &|_, e| e / p))?, &|g| {
        let g = g.primitive_part()?;
        let roots = g.coefficients().iter().map(|c| route.pth_root(c));
        Ok(vec![match roots.collect::<Result<Option<Vec<_>>>>()? {
            Some(roots) => (g.with_coefficients(g.ring(), roots), p),
            None => (map_exponents(&g, &|_, e| e * p), 1),
        }])
    })
}

/// Replaces each polynomial by its factors.
fn refine<R: Ring>(
    powers: Powers<R>,
    split: &dyn Fn(&Poly<R>) -> Result<Powers<R>>,
) -> Result<Powers<R>> {
    let mut finer = Vec::new();
    for (g, multiplicity) in powers {
        finer.extend(split(&g)?.into_iter().map(|(h, e)| (h, e * multiplicity)));
    }
    Ok(finer)
}

fn once_each<R: Ring>(factors: Vec<Poly<R>>) -> Powers<R> {
    factors.into_iter().map(|g| (g, 1)).collect()
}

/// f with each exponent replaced by `map` of its variable and itself.
fn map_exponents<R: Ring>(f: &Poly<R>, map: &dyn Fn(usize, u32) -> u32) -> Poly<R> {
    f.map_monomials(f.ring(), |from, to| {
        to.iter_mut().enumerate().for_each(|(var, e)| *e = map(var, from[var]));
    })
}
