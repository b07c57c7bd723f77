//! Resultants by evaluation and interpolation.
//!
//! The Sylvester determinant commutes with every homomorphism, so no point and no prime is
//! unlucky. Bounds on its degrees and its coefficients tell how many prove the result.
//!
//! Cost: one resultant in one variable for each monomial up to those degrees, and each prime.
//!
//! Reference: Collins, *The calculation of multivariate polynomial resultants*, 1971.
//!
//! ```
//! # use zariski_integers::Z;
//! # use zariski_polys::{Order, PolyRing};
//! # use zariski_finite::Zp;
//! # use zariski_gcd::resultant::{by_chinese_remainders, by_interpolation};
//! let (_, [x, y]) = PolyRing::with_vars(Z, ["x", "y"], Order::Lex)?;
//! assert_eq!(by_chinese_remainders(&(&x * &x - &y), &(&x * &y - 1), 0)?, -y.pow(3) + 1);
//!
//! let (_, [x, y]) = PolyRing::with_vars(Zp::new(2)?, ["x", "y"], Order::Lex)?;
//! assert_eq!(by_interpolation(&(&x * &x - &y), &(&x * &y - 1), 0)?, y.pow(3) + 1);
//! # zariski_traits::Result::<()>::Ok(())
//! ```

mod berkowitz;
mod bezout;
mod minors;
mod pieces;
mod plan;
mod values;

use zariski_finite::gf::Gf;
use zariski_integers::Z;
use zariski_modular::{Image, Prime, Shape};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{FiniteField, Integer, Result, Ring, Ufd};

pub use self::berkowitz::by_berkowitz;
pub use self::minors::by_minors;
use self::plan::Plan;
use crate::extension::Extension;
use crate::modular::{integer_gcd, lift};
use crate::shape::{self, GcdFn};
use crate::{GcdAlgorithm, ResultantAlgorithm, finite, prs};

/// A grid that costs less is not worth a look for structure.
const CHEAP: f64 = 1e6;
/// Minors get one product of terms for so much of the cost of a grid.
const COST_PER_PRODUCT: f64 = 50.0;
/// What they get before subresultants, whose cost is unknown.
const PRODUCTS_BEFORE_PRS: f64 = 2e6;

type Interpolation<R> = fn(&Poly<R>, &Poly<R>, &Plan) -> Result<Poly<R>>;

/// The resultant in `var` over a finite field, which is extended if it has too few points.
///
/// Fails if there are more than 2²⁷ monomials up to its degrees.
pub fn by_interpolation<K: FiniteField>(f: &Poly<K>, g: &Poly<K>, var: usize) -> Result<Poly<K>> {
    over_finite_field(f, g, var, ResultantAlgorithm::Brown)
}

/// The resultant in `var` over Z, by interpolation modulo primes and Chinese remainders.
///
/// Fails if there are more than 2²⁷ monomials up to its degrees.
#[inline]
pub fn by_chinese_remainders(f: &Poly<Z>, g: &Poly<Z>, var: usize) -> Result<Poly<Z>> {
    over_integers(f, g, var, ResultantAlgorithm::Brown)
}

/// The resultant in `var` over any commutative ring, by minors or by Berkowitz's algorithm.
#[inline(never)]
pub fn without_division<R: Ring>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<Poly<R>> {
    shape::require_one_ring(f, g)?;
    shape::require_variable(f, var)?;
    let is_low = f.degree_in(var).max(g.degree_in(var)) <= 8;
    if is_low || minors_pay(f, g, var) { by_minors(f, g, var) } else { by_berkowitz(f, g, var) }
}

pub(crate) fn over_finite_field<K: FiniteField>(
    f: &Poly<K>,
    g: &Poly<K>,
    var: usize,
    algorithm: ResultantAlgorithm,
) -> Result<Poly<K>> {
    let gcd = |f: &Poly<K>, g: &Poly<K>| finite::gcd(f, g, GcdAlgorithm::Auto);
    choose(f, g, var, algorithm, &gcd, |f, g, plan| {
        let points = Integer::from(plan.points());
        if f.base().size() >= points {
            return interpolate(f, g, plan);
        }
        let extension = Extension::new(f.ring(), &points)?;
        extension.down(&interpolate_in_gf(&extension.up(f), &extension.up(g), plan)?)
    })
}

#[inline]
pub(crate) fn over_integers(
    f: &Poly<Z>,
    g: &Poly<Z>,
    var: usize,
    algorithm: ResultantAlgorithm,
) -> Result<Poly<Z>> {
    choose(f, g, var, algorithm, &|f, g| integer_gcd(f, g, GcdAlgorithm::Auto), chinese_remainders)
}

/// Settles the trivial cases, deflates, splits off factors, and chooses `interpolation`, minors or subresultants.
fn choose<R: Ufd>(
    f: &Poly<R>,
    g: &Poly<R>,
    var: usize,
    algorithm: ResultantAlgorithm,
    gcd: GcdFn<R>,
    interpolation: Interpolation<R>,
) -> Result<Poly<R>> {
    shape::require_one_ring(f, g)?;
    shape::require_variable(f, var)?;
    if algorithm == ResultantAlgorithm::Prs || f.degree_in(var).min(g.degree_in(var)) == 0 {
        return prs::resultant(f, g, var);
    }
    let again = |f: &Poly<R>, g: &Poly<R>| choose(f, g, var, algorithm, gcd, interpolation);
    control::catch(|| {
        let mut strides = shape::strides(f, g);
        if strides.iter().any(|&stride| stride > 1) {
            let (f, g) = (shape::deflate(f, &strides), shape::deflate(g, &strides));
            let power = std::mem::replace(&mut strides[var], 1);
            let deflated = again(&f, &g)?;
            return Ok(shape::inflate(&deflated.checked_pow(power)?, &strides));
        }
        let plan = Plan::new(f, g, var);
        let cost = plan.as_ref().map_or(f64::INFINITY, |plan| plan.cost);
        if algorithm == ResultantAlgorithm::Auto
            && cost > CHEAP
            && f.degree_in(var).min(g.degree_in(var)) > 1
        {
            if let Some(resultant) = pieces::by_factors([f, g], var, gcd, &again)? {
                return Ok(resultant);
            }
            // In many variables the result fills little of its grid, and minors see only that.
            let budget = match &plan {
                Ok(plan) if plan.pays => cost / COST_PER_PRODUCT,
                _ => PRODUCTS_BEFORE_PRS,
            };
            if other_variables(f, g) >= 3
                && let Some(resultant) = minors::within(f, g, var, budget)?
            {
                control::report(Event::Route("minors"));
                return Ok(resultant);
            }
        }
        match plan {
            Ok(plan) if algorithm == ResultantAlgorithm::Brown || plan.pays => {
                control::report(Event::Route("brown"));
                interpolation(f, g, &plan)
            }
            Err(error) if algorithm == ResultantAlgorithm::Brown => Err(error),
            _ if minors_pay(f, g, var) => by_minors(f, g, var),
            _ => prs::resultant(f, g, var),
        }
    })
}

/// Whether the degrees are low, and the other variables many.
fn minors_pay<R: Ring>(f: &Poly<R>, g: &Poly<R>, var: usize) -> bool {
    let (others, m, n) = (other_variables(f, g), f.degree_in(var), g.degree_in(var));
    others >= 3 && m.max(n) <= (others + 6).min(16) && m.min(n) > 1
}

fn other_variables<R: Ring>(f: &Poly<R>, g: &Poly<R>) -> u32 {
    f.degrees().lcm(&g.degrees()).support().count() as u32 - 1
}

fn interpolate<K: FiniteField>(f: &Poly<K>, g: &Poly<K>, plan: &Plan) -> Result<Poly<K>> {
    let array = values::resultant(f.base(), [plan.input.pack(f), plan.input.pack(g)], plan)?;
    Ok(plan.output.unpack(f.ring(), array))
}

#[inline]
fn interpolate_in_gf(f: &Poly<Gf>, g: &Poly<Gf>, plan: &Plan) -> Result<Poly<Gf>> {
    interpolate(f, g, plan)
}

#[inline]
fn chinese_remainders(f: &Poly<Z>, g: &Poly<Z>, plan: &Plan) -> Result<Poly<Z>> {
    let (var, [m, n]) = (plan.var(), plan.degrees);
    let bits = (n as f64 * row_bits(f, var) + m as f64 * row_bits(g, var)) as usize + 1;
    let pair = [plan.input.pack(f), plan.input.pack(g)];
    let shape = Shape::new(plan.output.sizes.iter().map(|&size| size as u32).collect());
    let image = |prime: Prime| {
        let field = prime.wide();
        let reduce = |array: &Vec<Integer>| array.iter().map(|c| field.integer(c)).collect();
        let array = values::resultant(&field, pair.each_ref().map(reduce), plan)?;
        Ok(Some(Image::wide(shape.clone(), &[array])))
    };
    let lift = lift(("resultant", var), [f, g], Integer::bits).bounded(bits);
    let Some(lifted) = lift.nested(plan.output.len() * bits / 64).all(&image)? else {
        return prs::resultant(f, g, var);
    };
    let array = lifted.vectors.into_iter().flatten().flat_map(|run| run.numerators);
    Ok(plan.output.unpack(f.ring(), array.collect()))
}

/// A bound on log₂ of the length of a row of the Sylvester matrix, with each entry replaced by the
/// sum of its absolute coefficients. Hadamard's inequality then bounds every coefficient of the
/// determinant, as Goldstein and Graham showed.
fn row_bits(f: &Poly<Z>, var: usize) -> f64 {
    let norm = |c: &Poly<Z>| c.coefficients().iter().fold(Integer::ZERO, |sum, a| sum + a.abs());
    let square =
        f.coefficients_in(var).iter().fold(Integer::ZERO, |sum, (_, c)| sum + norm(c).pow(2));
    square.pow(4).bits() as f64 / 8.0
}
