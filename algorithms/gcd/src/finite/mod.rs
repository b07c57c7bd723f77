//! Gcds over a finite field, from their images at random points.
//!
//! Each algorithm offers a candidate, and the degree in the main variable of an image, which
//! bounds that of the gcd. A candidate of that degree which divides both polynomials lacks at most
//! a factor in the other variables: the common content of its cofactors. So every result is proved.
//!
//! After a failure the points come from a larger field, and in the end remainder sequences serve.
//!
//! ```
//! # use zariski_finite::Zp;
//! # use zariski_polys::{Order, PolyRing};
//! # use zariski_gcd::finite::zippel;
//! let (_, [x, y]) = PolyRing::with_vars(Zp::new(32003)?, ["x", "y"], Order::Lex)?;
//! let [gcd, cofactor, _] = zippel(&(&x * &x - &y * &y), &(&x + &y).pow(2))?;
//! assert_eq!((gcd, cofactor), (&x + &y, &x - &y));
//! # zariski_traits::Result::<()>::Ok(())
//! ```

mod ben_or_tiwari;
mod brown;
mod ez;
mod images;
mod logarithm;
mod sampler;
mod univariate;
mod zippel;

use zariski_finite::gf::Gf;
use zariski_polys::{Monomial, Poly};
use zariski_traits::control::{self, Event};
use zariski_traits::{Arrange, FiniteField, Integer, Result, Ring};

use self::sampler::Sampler;
use crate::extension::Extension;
use crate::{Cofactors, GcdAlgorithm, grid, parts, prs, shape};

const ATTEMPTS: usize = 5;
/// The least number of points to draw from, and its growth after a failure, in bits.
const FIRST_BITS: usize = 12;
const MORE_BITS: usize = 9;

/// Brown's algorithm: dense interpolation, in one variable after another.
///
/// Cost: O(d) operations for each monomial up to the degrees d. Fails beyond 2²⁷ of them.
pub fn brown<K: FiniteField>(f: &Poly<K>, g: &Poly<K>) -> Result<Cofactors<K>> {
    entry(f, g, GcdAlgorithm::Brown)
}

/// Zippel's algorithm: each new variable is interpolated on the monomials found so far.
///
/// Cost: O(ndt) images for n variables, degree d and t terms in a coefficient of the gcd.
pub fn zippel<K: FiniteField>(f: &Poly<K>, g: &Poly<K>) -> Result<Cofactors<K>> {
    entry(f, g, GcdAlgorithm::Zippel)
}

/// Ben-Or and Tiwari's interpolation of the gcd or of a cofactor, whichever is the sparser.
///
/// Cost: at most (n + 3)t images for n variables and t terms in a coefficient.
pub fn ben_or_tiwari<K: FiniteField>(f: &Poly<K>, g: &Poly<K>) -> Result<Cofactors<K>> {
    entry(f, g, GcdAlgorithm::BenOrTiwari)
}

/// The EZ algorithm: Hensel lifting of one image.
///
/// It is fast where the point may have many zeros. Fails beyond 2·10⁷ terms at that point.
pub fn ez<K: FiniteField>(f: &Poly<K>, g: &Poly<K>) -> Result<Cofactors<K>> {
    entry(f, g, GcdAlgorithm::Ez)
}

fn entry<K: FiniteField>(
    f: &Poly<K>,
    g: &Poly<K>,
    algorithm: GcdAlgorithm,
) -> Result<Cofactors<K>> {
    shape::require_one_ring(f, g)?;
    control::catch(|| gcd(f, g, algorithm))
}

#[inline(never)]
pub(crate) fn gcd<K: FiniteField>(
    f: &Poly<K>,
    g: &Poly<K>,
    algorithm: GcdAlgorithm,
) -> Result<Cofactors<K>> {
    if algorithm == GcdAlgorithm::Prs {
        return prs::gcd(f, g);
    }
    shape::gcd(f, g, &|f, g| {
        let degrees = f.degrees().lcm(&g.degrees());
        if let [var] = degrees.support().collect::<Vec<_>>()[..] {
            return univariate::gcd(f, g, var);
        }
        let most = degrees.iter().max().map_or(0, |&degree| 8 * u64::from(degree));
        let mut wanted = Integer::from(most.max(1 << FIRST_BITS));
        for round in 0..ATTEMPTS {
            let outcome = if f.base().size() >= wanted {
                attempt(f, g, algorithm, round)?
            } else {
                let extension = Extension::new(f.ring(), &wanted)?;
                let outcome = attempt_in_gf(&extension.up(f), &extension.up(g), algorithm, round)?;
                outcome.map(|all| extension.down_all(all)).transpose()?
            };
            match outcome {
                Some(cofactors) => return Ok(cofactors),
                None => wanted <<= MORE_BITS,
            }
        }
        prs::gcd(f, g)
    })
}

/// Two polynomials in the same two or more variables.
struct Problem<'a, K: FiniteField> {
    f: &'a Poly<K>,
    g: &'a Poly<K>,
    /// The greater of their degrees in each variable.
    degrees: Monomial,
    /// The variables; the first is the main one.
    vars: Vec<usize>,
    /// The algorithm for the gcds of coefficients.
    algorithm: GcdAlgorithm,
}

/// What an algorithm has found, unless it was unlucky.
enum Candidate<K: Ring> {
    /// The gcd is free of the main variable.
    Coprime,
    /// A multiple, by a factor free of the main variable, of the entry of [`Cofactors`] with this
    /// index; and the degree of an image of the gcd.
    Multiple { index: usize, poly: Poly<K>, degree: u32 },
}

#[inline]
fn attempt_in_gf(
    f: &Poly<Gf>,
    g: &Poly<Gf>,
    algorithm: GcdAlgorithm,
    round: usize,
) -> Result<Option<Cofactors<Gf>>> {
    attempt(f, g, algorithm, round)
}

fn attempt<K: FiniteField>(
    f: &Poly<K>,
    g: &Poly<K>,
    algorithm: GcdAlgorithm,
    round: usize,
) -> Result<Option<Cofactors<K>>> {
    let (degrees, terms) = (f.degrees().lcm(&g.degrees()), f.nterms() + g.nterms());
    let (vars, dense) = arrange(&degrees, terms);
    let problem = Problem { f, g, degrees, vars, algorithm };
    let sampler = &mut Sampler::new(f.base(), (shape::fingerprint(f, g), round));
    let route = |name| control::report(Event::Route(name));
    let candidate = match algorithm {
        GcdAlgorithm::Ez => {
            route("ez");
            ez::candidate(&problem, sampler)?
        }
        GcdAlgorithm::Zippel => {
            route("zippel");
            zippel::candidate(&problem, sampler)?
        }
        _ if algorithm == GcdAlgorithm::Brown
            || algorithm == GcdAlgorithm::Auto && problem.is_dense() =>
        {
            route("brown");
            brown::candidate(&problem, sampler)?
        }
        _ => {
            route("ben-or-tiwari");
            ben_or_tiwari::candidate(&problem, dense, sampler)?
        }
    };
    candidate.map_or(Ok(None), |candidate| problem.prove(candidate))
}

/// The variables, and how many of them a sparse algorithm keeps in its dense images. A high degree
/// spreads the terms over many coefficients, but an image should cost no more than to evaluate.
fn arrange(degrees: &Monomial, terms: usize) -> (Vec<usize>, usize) {
    let mut rest: Vec<_> = degrees.support().collect();
    rest.arrange_by_key(|&var| degrees[var]);
    let size = |var: usize| degrees[var] as usize + 1;
    let main = rest.iter().rposition(|&var| size(var) <= 32 + terms / 48).unwrap_or(0);
    let mut vars = vec![rest.remove(main)];
    let mut room = terms / 48 / size(vars[0]);
    while let Some(at) = rest[1..].iter().rposition(|&var| size(var) <= room) {
        room /= size(rest[at + 1]);
        vars.push(rest.remove(at + 1));
    }
    let dense = vars.len();
    vars.extend(rest);
    (vars, dense)
}

impl<K: FiniteField> Problem<'_, K> {
    /// Whether the terms fill enough of their box of exponents for dense interpolation. With many
    /// variables they must also fill their total degree, or else the gcd is likely sparse.
    fn is_dense(&self) -> bool {
        let (f, g, n) = (self.f, self.g, self.vars.len());
        let (places, terms) =
            (grid::places(&self.vars, &self.degrees), (f.nterms() + g.nterms()) as f64);
        let simplex = || grid::multisets(f.total_degree().max(g.total_degree()), n as u64);
        places <= 512.0
            || places <= 40.0 * terms && (n <= 3 || places.min(simplex()) <= 2.0 * terms)
    }

    fn gcd(&self, f: &Poly<K>, g: &Poly<K>) -> Result<Cofactors<K>> {
        gcd(f, g, self.algorithm)
    }

    /// The gcd of the leading coefficients in the first `count` variables. It is a multiple of the
    /// leading coefficient of the gcd, and so can scale the monic images.
    fn common_lead(&self, count: usize) -> Result<Poly<K>> {
        let lead = |f: &Poly<K>| {
            let first = f.leading_coefficient_in(self.vars[0]);
            self.vars[1..count].iter().fold(first, |lead, &var| lead.leading_coefficient_in(var))
        };
        self.gcd(&lead(self.f), &lead(self.g)).map(|[d, _, _]| d)
    }

    fn primitive(&self, f: &Poly<K>) -> Result<Poly<K>> {
        shape::quotient(f, &shape::content_in(f, self.vars[0], &|f, g| self.gcd(f, g))?)
    }

    /// The monic gcd and its cofactors, if the candidate leads to them.
    fn prove(&self, candidate: Candidate<K>) -> Result<Option<Cofactors<K>>> {
        let (f, g, var) = (self.f, self.g, self.vars[0]);
        let [d, a, b] = match candidate {
            Candidate::Coprime => [f.ring().one(), f.clone(), g.clone()],
            Candidate::Multiple { poly, .. } if poly.is_zero() => return Ok(None),
            Candidate::Multiple { index, poly, degree } => {
                let divisor = self.primitive(&poly)?;
                match shape::divide_out(f, g, index, divisor, &|d| self.primitive(d))? {
                    Some(all) if all[0].degree_in(var) == degree => all,
                    _ => return Ok(None),
                }
            }
        };
        let mut parts = parts::coefficients(&a, &[var]);
        parts.extend(parts::coefficients(&b, &[var]));
        let content = shape::gcd_of_all(parts, &|f, g| self.gcd(f, g))?;
        if content.is_one() {
            return shape::normalized([d, a, b]).map(Some);
        }
        shape::normalized(shape::with_cofactors(content, &a, &b).map(|[c, a, b]| [c * d, a, b])?)
            .map(Some)
    }
}
