//! Several variables over Z: Wang's leading coefficients, and sparse lifting modulo primes.
//!
//! By Hilbert's theorem, at most integer points the factors of the image in x are the images of
//! the true factors. If the value of each factor of the leading coefficient has a prime that the
//! earlier ones lack, the leading coefficients of the images tell where those factors belong.
//!
//! Reference: Wang, *An improved multivariate polynomial factoring algorithm*, 1978.

use zariski_finite::Zp64;
use zariski_gcd::Factorization;
use zariski_integers::{Z, random_prime};
use zariski_polys::{Poly, dense};
use zariski_traits::{Arrange, Domain, Field, FiniteField, Integer, Result, Ring, Rng};

use super::images::{line, others};
use super::sparse;
use super::start::{Start, stream, verified};
use crate::integers::{binomial, quadratic};
use crate::reduction::{self, Route};
use crate::support::{exhausted, is_separable};

/// Each round draws from a larger set, so that the last ones fail with no chance worth naming.
const ROUNDS: usize = 64;

/// The factors, verified, or `None` if a choice proves unlucky. The leading coefficients are
/// those of integer multiples of the factors.
pub(crate) type Lift = fn(&Start<Z>, &mut Rng) -> Result<Option<Vec<Poly<Z>>>>;

type Univariate = fn(&[Integer]) -> Result<Vec<Vec<Integer>>>;

pub(crate) struct Integers {
    pub(crate) univariate: Univariate,
    pub(crate) lift: Lift,
    /// Whether formulas may stand in for the algorithm.
    pub(crate) formulas: bool,
    /// Whether an algorithm was asked for by its name.
    pub(crate) is_named: bool,
}

impl Route<Z> for Integers {
    #[inline]
    fn univariate(&self, f: &Poly<Z>, x: usize) -> Result<Vec<Poly<Z>>> {
        let factors = (self.univariate)(&f.to_dense(x)?)?;
        Ok(factors.iter().map(|g| f.ring().univariate(x, g)).collect())
    }

    #[inline]
    fn multivariate(&self, f: &Poly<Z>, x: usize) -> Result<Vec<Poly<Z>>> {
        factor(self, f, x)
    }

    #[inline]
    fn by_formula(&self, f: &Poly<Z>, x: usize) -> Result<Option<Vec<Poly<Z>>>> {
        match f.degree_in(x) {
            _ if !self.formulas => Ok(None),
            2 => quadratic::quadratic_factors(f, x),
            _ => binomial::cyclotomic_factors(f, x),
        }
    }

    fn reads_exponents(&self) -> bool {
        !self.is_named
    }

    fn stays_irreducible(&self, g: &Poly<Z>, x: usize, q: u32) -> bool {
        self.formulas && binomial::norm_is_no_power(g, x, q)
    }
}

/// The factors of an f that is primitive and separable in x.
#[inline]
fn factor(route: &Integers, f: &Poly<Z>, x: usize) -> Result<Vec<Poly<Z>>> {
    let (mut rng, mut lead) = (stream(f), None);
    for round in 0..ROUNDS {
        let mut point = vec![Integer::ONE; f.ring().nvars()];
        others(f, x).into_iter().for_each(|var| point[var] = rng.bits(7 + 3 * round) + 2);
        let (image, field) = (line(f, x, &point)?, Zp64::new(random_prime(&mut rng, 62))?);
        let reduced = reduce(&field, &image);
        if reduced.len() <= f.degree_in(x) as usize || !is_separable(&field, &reduced)? {
            continue;
        }
        let mut images = (route.univariate)(&image)?;
        if images.len() == 1 {
            return Ok(vec![f.clone()]);
        }
        images.arrange_by_key(Vec::len);
        let lead = match &mut lead {
            Some(known) => known,
            none => none.insert(reduction::factor(route, &f.leading_coefficient_in(x))?),
        };
        let tops: Vec<_> = images.iter().map(|g| g[g.len() - 1].clone()).collect();
        let content = &image[image.len() - 1] / tops.iter().product::<Integer>();
        if let Some(leads) = distribute(f, lead, &point, &tops, &content)?
            && let Some(factors) = (route.lift)(&Start { f, x, point, images, leads }, &mut rng)?
        {
            return Ok(factors);
        }
    }
    Err(exhausted("a point"))
}

pub(super) fn reduce<R: Ring>(ring: &R, f: &[Integer]) -> Vec<R::Elem> {
    dense::trimmed(ring, f.iter().map(|c| ring.integer(c)).collect())
}

/// The leading coefficients of integer multiples of the factors, whose primitive images have the
/// leading coefficients `tops`; `content` is that of the image of f.
#[inline]
fn distribute(
    f: &Poly<Z>,
    lead: &Factorization<Z>,
    point: &[Integer],
    tops: &[Integer],
    content: &Integer,
) -> Result<Option<Vec<Poly<Z>>>> {
    let values: Vec<_> = lead.factors.iter().map(|(g, _)| g.evaluate(point).abs()).collect();
    let mut rests: Vec<_> = tops.iter().map(|top| top * content).collect();
    let mut leads = vec![f.ring().one(); tops.len()];
    for (k, (factor, multiplicity)) in lead.factors.iter().enumerate().rev() {
        let own = values[..k].iter().chain([&lead.unit, content]).fold(values[k].clone(), without);
        if own.is_one() {
            return Ok(None);
        }
        let mut total = 0;
        for (rest, lead) in rests.iter_mut().zip(&mut leads) {
            while (&*rest % &own).is_zero() {
                let Some(quotient) = Z.div_exact(rest, &values[k])? else { return Ok(None) };
                (*rest, total) = (quotient, total + 1);
                *lead *= factor;
            }
        }
        if total != *multiplicity {
            return Ok(None);
        }
    }
    // What the images show of the integer factor goes where it belongs; the rest goes to all.
    let share = |(top, lead): (&Integer, &Poly<Z>)| top / top.gcd(&lead.evaluate(point));
    let shares: Vec<_> = tops.iter().zip(&leads).map(share).collect();
    let spare = Z.div_exact(&lead.unit, &shares.iter().product())?;
    Ok(spare.map(|spare| leads.iter().zip(shares).map(|(g, c)| g.scale(&(c * &spare))).collect()))
}

/// n without the primes of `other`.
fn without(mut n: Integer, other: &Integer) -> Integer {
    let mut common = n.gcd(other);
    while !common.is_one() {
        n /= &common;
        common = n.gcd(&common);
    }
    n
}

fn height(f: &Poly<Z>) -> usize {
    f.coefficients().iter().map(Integer::bits).max().unwrap_or(0)
}

/// The bits of a modulus that determines the lifted factors, by Gelfond's bound.
pub(super) fn sufficient_bits(start: &Start<Z>) -> usize {
    let (f, leads) = (start.f, start.leads.iter().map(height).max().unwrap_or(0));
    height(f) + Integer::from(f.nterms()).bits() + f.degrees().degree() as usize + leads + 1
}

/// Lifts modulo one prime after another, until the Chinese remainders divide f.
#[inline]
pub(crate) fn by_remainders(start: &Start<Z>, rng: &mut Rng) -> Result<Option<Vec<Poly<Z>>>> {
    let (f, mut modulus) = (start.f, Integer::ONE);
    let mut candidates = vec![f.ring().zero(); start.images.len() - 1];
    for _ in 0..sufficient_bits(start) / 61 + 2 {
        let p = random_prime(rng, 62);
        let field = Zp64::new(p)?;
        let ring = f.ring().with_base(field);
        let image = |g: &Poly<Z>| g.map_coefficients(&ring, |c| field.integer(c));
        let modular = Start {
            f: &image(f),
            x: start.x,
            point: start.point.iter().map(|a| field.integer(a)).collect(),
            images: start.images.iter().map(|g| reduce(&field, g)).collect(),
            leads: start.leads.iter().map(image).collect(),
        };
        let vanishes = |a: &u64| field.is_zero(a);
        if modular.f.nterms() < f.nterms()
            || modular.point.iter().any(vanishes)
            || modulus.rem_word(p) == 0
        {
            return Ok(None);
        }
        let Some(lifted) = sparse::lift(&modular, &mut || field.random(rng))? else {
            return Ok(None);
        };
        let inverse = field.inv(&field.integer(&modulus))?;
        for (g, residue) in candidates.iter_mut().zip(lifted) {
            let balanced = |c: &u64| Integer::from(*c) - if *c > p / 2 { p as i64 } else { 0 };
            let digit = (residue - image(g)).scale(&inverse).map_coefficients(f.ring(), balanced);
            *g += digit.scale(&modulus);
        }
        modulus *= Integer::from(p);
        // Coefficients well below the modulus are seldom an accident.
        if candidates.iter().all(|g| height(g) + 8 < modulus.bits())
            && let Some(factors) = verified(f, &candidates)?
        {
            return Ok(Some(factors));
        }
    }
    Ok(None)
}
