//! The choice between F4 on fractions, interpolation, and a block order over the ground field.

use zariski_extensions::{Frac, Tower};
use zariski_gcd::{Gcd, GcdStrategy, PolyUfd, clear_denominators, over_denominator};
use zariski_modular::interpolation::{Bridge, Parameters};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Arrange, Result, Ring, Rng, kind};

use super::direct::{DIRECT_WORK, directly, needs_a_route};
use super::generic::minimal_elements;
use super::mixed;
use super::specialize::Specialization;
use crate::basis::Basis;
use crate::options::Options;
use crate::problem::Problem;
use crate::route::{self, Plain};
use crate::strategy::{Groebner, GroebnerStrategy};

/// A block order takes a round for each degree in the parameters, so it leaves higher ones to F4.
const MOST_DEGREE: u64 = 256;
/// Fractions cannot swell much if a minor of the input, or the whole answer, has at most so many terms.
const FEW_TERMS: usize = 200;

impl<R: Gcd> GroebnerStrategy<Frac<R>> for kind::Fractions {
    fn basis(
        ring: &PolyRing<Frac<R>>,
        generators: &[Poly<Frac<R>>],
        options: &Options,
    ) -> Result<Basis<Frac<R>>> {
        match through_ground(
            &Problem::new(ring, generators, options.clone().extending(0))?,
            DIRECT_WORK,
        )? {
            Some(basis) => Ok(basis),
            None => route::basis::<_, Plain>(ring, generators, options),
        }
    }

    fn change_order(
        basis: &Basis<Frac<R>>,
        target: &PolyRing<Frac<R>>,
        options: &Options,
    ) -> Result<Basis<Frac<R>>> {
        let moved = Problem::new(target, basis.polys(), options.auxiliary())?;
        let leads = moved.generators.iter().filter_map(Poly::leading_monomial);
        if !options.certify
            && !leads.eq(basis.leading_monomials())
            && let Some(mut changed) = through_ground(&moved, DIRECT_WORK)?
        {
            changed.certified &= basis.certified;
            return Ok(changed);
        }
        route::change_order::<_, Plain>(basis, target, options)
    }

    fn basis_in_tower(
        ring: &PolyRing<Tower<Frac<R>>>,
        generators: &[Poly<Tower<Frac<R>>>],
        options: &Options,
    ) -> Result<Basis<Tower<Frac<R>>>> {
        mixed::basis_in_tower(ring, generators, options)
    }
}

/// The basis from bases over the ground field, or from so much `work` on small fractions; `None`
/// if F4 on fractions is to find it at any cost.
pub(super) fn through_ground<R: Gcd>(
    problem: &Problem<Frac<R>>,
    work: u64,
) -> Result<Option<Basis<Frac<R>>>> {
    let Problem { ring, generators, options } = problem;
    if !needs_a_route(problem) {
        return Ok(None);
    }
    let Some(parameters) = R::Kind::parameters(ring.base().ring())? else {
        return mixed::basis(problem, work);
    };
    let cleared = generators.iter().map(|f| Ok(clear_denominators(f)?.0));
    let cleared: Vec<Poly<R>> = cleared.collect::<Result<_>>()?;
    let input: Vec<_> = cleared.iter().flat_map(Poly::coefficients).cloned().collect();
    let size = parameters.size(&input);
    // A minor has a degree of up to that of an entry times the number of rows.
    let terms =
        |count: u64, k: u64| count.saturating_mul(size.degree * cleared.len() as u64 + k) / k;
    let is_tame = (1..=size.variables as u64).fold(1, terms) <= FEW_TERMS as u64;
    if is_tame && let Some(basis) = directly(problem, work)? {
        return Ok(Some(basis));
    }
    if options.certify || size.degree == 0 {
        let is_low = size.degree <= MOST_DEGREE;
        return is_low.then(|| through_blocks(problem, &parameters, &cleared)).transpose();
    }
    control::report(Event::Route("interpolation"));
    let (shape, bits) = (cleared[0].ring(), degree_bits(&parameters, &cleared));
    let job = Rng::new(("basis", ring.order(), &cleared)).word();
    let found =
        parameters.interpolate(&input, job, bits, &Specialization::new(shape, &cleared)?)?;
    let Some(found) = found else { return Ok(None) };
    if found.vectors.iter().map(|vector| parameters.size(vector).terms).sum::<usize>() <= FEW_TERMS
        && let Some(basis) = directly(problem, 4 * work)?
    {
        return Ok(Some(basis));
    }
    let monic = |at: usize| {
        let f = found.course.monomials[at].with_coefficients(shape, found.vectors[at].clone());
        over_denominator(ring, &f, &f.coefficients()[0])
    };
    Ok(Some(Basis::computed(ring, control::each(found.vectors.len(), &monic)?, false)))
}

/// The bits in Bézout's bound for these polynomials, with their parameters taken as variables.
pub fn degree_bits<R: Ring>(parameters: &Parameters<R::Elem>, polys: &[Poly<R>]) -> usize {
    let degree = |f: &Poly<R>| f.total_degree() + parameters.size(f.coefficients()).degree;
    let mut bits: Vec<_> = polys.iter().map(|f| (degree(f).max(1) as f64).log2()).collect();
    bits.arrange_by(|a, b| b.total_cmp(a));
    let count = polys.first().map_or(0, |f| f.ring().nvars() + 1);
    bits.iter().take(count).sum::<f64>().ceil() as usize
}

fn through_blocks<R: Gcd>(
    problem: &Problem<Frac<R>>,
    parameters: &Parameters<R::Elem>,
    cleared: &[Poly<R>],
) -> Result<Basis<Frac<R>>> {
    fn across<R: Ring, G: Gcd + Groebner>(
        bridge: &Bridge<R::Elem, PolyRing<G>>,
        cleared: &[Poly<R>],
        options: &Options,
    ) -> Result<(Vec<Poly<R>>, bool)> {
        let own = cleared[0].ring();
        let nested = own.with_base(PolyUfd::new(bridge.ring.clone()));
        let there = |f: &Poly<R>| f.map_coefficients(&nested, &*bridge.there);
        let generators: Vec<_> = cleared.iter().map(there).collect();
        let (minimal, certified) = minimal_elements(&nested, &generators, options)?;
        Ok((minimal.iter().map(|f| f.map_coefficients(own, &*bridge.back)).collect(), certified))
    }
    let Problem { ring, options, .. } = problem;
    let (minimal, certified) = match parameters {
        Parameters::Rational(bridge) => across(bridge, cleared, options)?,
        Parameters::Narrow(bridge) => across(bridge, cleared, options)?,
        Parameters::Wide(bridge) => across(bridge, cleared, options)?,
        Parameters::Finite(bridge) => across(bridge, cleared, options)?,
    };
    super::generic::interreduce(ring, &minimal, certified)
}
