//! The choice of a route, which is the same over every field.
//!
//! F4 is at its best in a graded order. For any other, a graded basis and a change of order is
//! usually far cheaper, but not always: an input may be nearly a basis as it is. So the two take
//! turns under growing budgets of work. A reduced basis is unique, whichever wins.

use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Field, FiniteField, Integer, Result, Ring};

use crate::basis::Basis;
use crate::buchberger::buchberger;
use crate::change;
use crate::f4::{self, Filled, FiniteHooks, Reduced};
use crate::f4::{contest, dehomogenize};
use crate::grading::{self, Homogenization};
use crate::hilbert::Numerator;
use crate::options::{Algorithm, Options};
use crate::problem::Problem;
use crate::split;

/// From this degree of the ideal on, a sparse straight route gets another chance before FGLM.
const LARGE_DEGREE: f64 = 2000.0;
/// Beyond this degree, FGLM is out of reach.
const HUGE_DEGREE: f64 = 1e6;

/// The steps of a route that depend on the kind of field.
pub(crate) trait Backend<K: Field> {
    const HOOKS: Option<FiniteHooks<K>> = None;

    /// The basis, straight in the problem's order.
    fn solve(problem: &Problem<K>) -> Result<Basis<K>> {
        f4::run(&problem.ring, &problem.generators, &problem.options, Self::HOOKS)
    }

    /// The basis of whichever problem finishes first, unless the first exceeds `budget`.
    fn first_of(problems: &[Problem<K>], budget: u64) -> Result<Option<Basis<K>>> {
        control::report(Event::Route("f4"));
        Ok(contest(problems, budget, Self::HOOKS)?
            .map(|(_, engine)| engine.basis(Self::remainders)))
    }

    /// The change of order of a zero-dimensional basis.
    fn convert(basis: &Basis<K>, target: &PolyRing<K>, _options: &Options) -> Result<Basis<K>> {
        change::fglm(basis, target)
    }

    fn remainders(filled: &Filled<K>) -> Vec<Reduced<K::Elem>> {
        filled.remainders()
    }

    /// The algorithms that only some fields have.
    fn special(_problem: &Problem<K>) -> Result<Basis<K>> {
        Err(Error::unsupported("this algorithm is for the rationals"))
    }
}

/// Any field, in its own arithmetic.
pub(crate) enum Plain {}

impl<K: Field> Backend<K> for Plain {}

/// A finite field.
pub(crate) enum Finite {}

impl<K: FiniteField> Backend<K> for Finite {
    const HOOKS: Option<FiniteHooks<K>> = FiniteHooks::SOME;

    fn convert(basis: &Basis<K>, target: &PolyRing<K>, _options: &Options) -> Result<Basis<K>> {
        change::over_finite_field(basis, target)
    }
}

pub(crate) fn basis<K: Field, B: Backend<K>>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
    options: &Options,
) -> Result<Basis<K>> {
    let straight = Problem::new(ring, generators, options.clone())?;
    let graded =
        || Problem::new(&ring.with_order(Order::Grevlex)?, generators, options.auxiliary());
    match options.algorithm {
        Algorithm::F4 => f4::run(ring, generators, options, B::HOOKS),
        Algorithm::Buchberger => buchberger(ring, generators, options),
        Algorithm::Fglm if !options.is_plain() => {
            Err(Error::unsupported("FGLM gives only the whole basis of an ideal"))
        }
        Algorithm::Fglm => match B::solve(&graded()?)? {
            basis if basis.is_unit() => Ok(basis.map(ring, |_| ring.one())),
            basis if basis.is_zero_dimensional() => change::fglm(&basis, ring),
            _ => Err(Error::unsupported("FGLM needs finitely many solutions")),
        },
        Algorithm::Auto if options.max_degree.is_none() && is_plainly_a_basis(ring, generators) => {
            control::report(Event::Route("interreduction"));
            f4::interreduce(ring, generators, B::remainders)
        }
        Algorithm::Auto => automatic::<K, B>(straight),
        _ => B::special(&straight),
    }
}

fn automatic<K: Field, B: Backend<K>>(straight: Problem<K>) -> Result<Basis<K>> {
    let Problem { ring, generators, options } = &straight;
    // Stored work belongs to the whole system. And only a finite field is safe from swelling.
    if options.is_plain() && options.eliminated.is_empty() && !control::is_keeping() {
        let solve = |ring: &PolyRing<K>, part: &[Poly<K>], extended| {
            basis::<K, B>(ring, part, &options.clone().extending(extended))
        };
        if let Some(basis) = split::basis(&straight, B::HOOKS.is_some(), B::remainders, &solve)? {
            return Ok(basis);
        }
    }
    if ring.grading().is_some() || !options.is_plain() {
        return B::solve(&straight);
    }
    let graded = Problem::new(&ring.with_order(Order::Grevlex)?, generators, options.auxiliary())?;
    let problems = [straight, graded];
    let first = B::first_of(&problems, u64::MAX)?.expect("there is no budget");
    change_from::<K, B>(&first, &problems[0])
}

/// Whether all S-polynomials vanish at sight: those of monomials, or of coprime leads.
fn is_plainly_a_basis<K: Field>(ring: &PolyRing<K>, generators: &[Poly<K>]) -> bool {
    generators.iter().all(|f| f.nterms() <= 1) || f4::has_coprime_leads(ring, generators)
}

pub(crate) fn change_order<K: Field, B: Backend<K>>(
    basis: &Basis<K>,
    target: &PolyRing<K>,
    options: &Options,
) -> Result<Basis<K>> {
    let mut changed =
        change_from::<K, B>(basis, &Problem::new(target, basis.polys(), options.auxiliary())?)?;
    changed.certified &= basis.certified;
    Ok(changed)
}

/// The basis of `straight`, given one of the same ideal in another order.
fn change_from<K: Field, B: Backend<K>>(
    basis: &Basis<K>,
    straight: &Problem<K>,
) -> Result<Basis<K>> {
    let (target, leads) = (&straight.ring, basis.leading_monomials());
    let moved: Vec<_> = basis.polys().iter().map(|f| f.to_ring(target)).collect::<Result<_>>()?;
    if moved.iter().filter_map(Poly::leading_monomial).eq(leads.iter().cloned()) {
        return Ok(Basis::computed(target, moved, basis.certified));
    }
    drop(moved);
    if basis.is_zero_dimensional() {
        let degree = standard_monomials(&leads);
        let budget = (degree * degree / 64.0) as u64;
        if degree < HUGE_DEGREE {
            let second_chance = (degree > LARGE_DEGREE)
                .then(|| B::first_of(std::slice::from_ref(straight), budget));
            return match second_chance.transpose()?.flatten() {
                Some(basis) => Ok(basis),
                None => B::convert(basis, target, &straight.options),
            };
        }
    }
    let Some(weights) = basis.ring().grading() else { return B::solve(straight) };
    // The homogenisation of a graded basis is a basis, with the same leads and so a known series.
    let cone = Homogenization::new(target, weights)?;
    let series = Numerator::of(&leads, &grading::weights(basis.ring()));
    let generators = basis.polys().iter().map(|f| cone.up(f)).collect();
    let options = straight.options.auxiliary().eliminating(&straight.options.eliminated);
    let options = Options { hilbert_is_proved: true, ..options.hilbert_series(series) };
    control::report(Event::Route("hilbert-driven"));
    let problems = [straight.clone(), Problem { ring: cone.ring.clone(), generators, options }];
    let first = B::first_of(&problems, u64::MAX)?.expect("there is no budget");
    if first.ring() == target {
        return Ok(first);
    }
    let mut affine = dehomogenize(&cone, target, &first, B::remainders)?;
    affine.certified &= basis.certified;
    Ok(affine)
}

/// The number of monomials outside a zero-dimensional ideal: the value at 1 of N(t)/(1 − t)ⁿ.
fn standard_monomials(leads: &[Monomial]) -> f64 {
    let nvars = leads[0].len() as i64;
    let binomial = |d: u64| (0..nvars).fold(Integer::ONE, |b, k| b * (d as i64 - k) / (k + 1));
    let numerator = Numerator::of(leads, &vec![1; nvars as usize]);
    numerator.terms().map(|(d, c)| binomial(d) * c).sum::<Integer>().abs().to_f64()
}
