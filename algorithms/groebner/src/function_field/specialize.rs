//! The bases at random values of the parameters in a finite field, as a black box.

use zariski_gcd::PolyUfd;
use zariski_polys::linear::Matrix;
use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{FiniteField, Result, Ring, Rng};

use super::fit::{Fitter, Support, Values};
use super::interpolate::{Interpolants, interpolate};
use crate::route::{Problem, contest};
use crate::{Groebner, GroebnerStrategy, Options, Trace, groebner_basis};

/// Polynomials with parameters, mapped to a finite field.
pub(super) struct Family<F: Ring> {
    ring: PolyRing<F>,
    parameters: usize,
    /// The monomials of each member, and the coefficient of each.
    members: Vec<(Poly<F>, Vec<Poly<F>>)>,
}

impl<F: FiniteField + Groebner> Family<F> {
    /// The image of some polynomials, at least one; `None` if `map` is not defined on them.
    pub(super) fn new<K: Ring>(
        polys: &[Poly<PolyUfd<K>>],
        field: &F,
        map: impl Fn(&K::Elem) -> Option<F::Elem>,
    ) -> Option<Self> {
        let first = polys.first()?;
        let (ring, inner) =
            (first.ring().with_base(field.clone()), first.base().ring().with_base(field.clone()));
        let coefficient = |c: &Poly<K>| c.try_map_coefficients(&inner, |c| map(c).ok_or(())).ok();
        let member = |f: &Poly<PolyUfd<K>>| {
            let coefficients = f.coefficients().iter().map(coefficient).collect::<Option<_>>()?;
            Some((f.map_coefficients(&ring, |_| field.one()), coefficients))
        };
        let members = polys.iter().map(member).collect::<Option<_>>()?;
        Some(Self { ring, parameters: inner.nvars(), members })
    }

    fn random_point(&self, rng: &mut Rng) -> Vec<F::Elem> {
        (0..self.parameters).map(|_| self.ring.base().random(rng)).collect()
    }

    fn at(&self, point: &[F::Elem]) -> Vec<Poly<F>> {
        let member = |(monomials, coefficients): &(Poly<F>, Vec<Poly<F>>)| {
            monomials.with_coefficients(
                &self.ring,
                coefficients.iter().map(|c| c.evaluate(point)).collect(),
            )
        };
        self.members.iter().map(member).collect()
    }

    /// Whether, at a random point, `candidate` is the basis of this family up to constant factors.
    pub(super) fn has_basis(&self, candidate: &Self, rng: &mut Rng) -> Result<bool> {
        let point = self.random_point(rng);
        let basis = groebner_basis(&self.ring, &self.at(&point), &Options::new())?;
        Ok(candidate.at(&point).iter().map(Poly::monic).collect::<Result<Vec<_>>>()?
            == basis.polys())
    }
}

/// The course and the outcome of the computation at one random point, which nearly all share.
pub(super) struct Course {
    trace: Trace,
    /// Whether the trace is in grevlex, and the order is changed after it.
    detour: bool,
    /// The monomials of each element of the basis.
    pub(super) monomials: Vec<Vec<Monomial>>,
}

impl Course {
    pub(super) fn learn<F: FiniteField + Groebner>(
        family: &Family<F>,
        rng: &mut Rng,
    ) -> Result<Self> {
        let (ring, generators) = (&family.ring, family.at(&family.random_point(rng)));
        let problem = |ring| Problem::new(ring, &generators, Options::new());
        let graded = ring.with_order(Order::Grevlex)?;
        let problems = [problem(ring)?, problem(&graded)?];
        let detour = ring.grading().is_none()
            && contest(&problems, u64::MAX, None)?.is_some_and(|(winner, _)| winner == 1);
        let first = &problems[usize::from(detour)];
        let generators =
            generators.iter().map(|f| f.to_ring(&first.ring)).collect::<Result<Vec<_>>>()?;
        let (mut basis, trace) = Trace::learn(&first.ring, &generators, &first.options)?;
        if detour {
            basis = basis.change_order(ring.order(), &first.options)?;
        }
        let monomials = basis.polys().iter().map(|f| f.monomials().collect()).collect();
        Ok(Self { trace, detour, monomials })
    }

    /// The coefficients of the basis as rational functions, over their common denominators.
    pub(super) fn interpolate<F: FiniteField + Groebner>(
        &self,
        family: &Family<F>,
        rng: &mut Rng,
    ) -> Result<Option<Interpolants<F>>> {
        interpolate(
            family.ring.base(),
            &self.probe(family)?,
            self.monomials.len(),
            family.parameters,
            rng,
        )
    }

    /// The same coefficients in another field, where the supports are known.
    pub(super) fn refit<F: FiniteField + Groebner>(
        &self,
        family: &Family<F>,
        supports: &[Support],
        rng: &mut Rng,
    ) -> Result<Option<Vec<Matrix<F>>>> {
        let fitter = Fitter::new(family.ring.base(), supports, family.parameters, rng)?;
        fitter.map_or(Ok(None), |fitter| fitter.fit(&self.probe(family)?, &[]))
    }

    fn probe<F: FiniteField + Groebner>(
        &self,
        family: &Family<F>,
    ) -> Result<impl Fn(&[F::Elem]) -> Result<Values<F>> + Sync> {
        let first =
            if self.detour { family.ring.with_order(Order::Grevlex)? } else { family.ring.clone() };
        Ok(move |point: &[F::Elem]| {
            let mut generators = family.at(point);
            if self.detour {
                generators = generators.iter().map(|f| f.to_ring(&first)).collect::<Result<_>>()?;
            }
            let Some(mut basis) = self.trace.apply(&first, &generators)? else { return Ok(None) };
            if self.detour {
                basis = F::Kind::change_order(&basis, &family.ring, &Options::new())?;
            }
            let vectors =
                basis.polys().iter().zip(&self.monomials).map(|(f, wanted)| along(f, wanted));
            Ok(vectors
                .collect::<Option<_>>()
                .filter(|_| basis.polys().len() == self.monomials.len()))
        })
    }
}

/// The coefficients of `f` at these monomials, unless it has other terms or lacks the first.
fn along<R: Ring>(f: &Poly<R>, monomials: &[Monomial]) -> Option<Vec<R::Elem>> {
    let mut terms = f.terms().peekable();
    terms.peek().filter(|(lead, _)| Some(lead) == monomials.first())?;
    let coefficient = |m: &Monomial| {
        terms.next_if(|term| term.0 == *m).map_or_else(|| f.base().zero(), |term| term.1.clone())
    };
    let coefficients = monomials.iter().map(coefficient).collect();
    terms.next().is_none().then_some(coefficients)
}
