//! Several variables over an algebraic extension of a function field: grouping and lifting at values
//! of the parameters. Interpolation recovers the factors, and division proves them.

use zariski_gcd::{Gcd, GcdStrategy};
use zariski_integers::Z;
use zariski_modular::interpolation::{BlackBox, Presentation, Vectors, support};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, FiniteField, Result, Rng};

use super::grouping::{self, candidates};
use super::images::line;
use super::points::Fiber;
use super::sparse;
use super::start::verified;
use crate::support::is_separable;

/// The factors that the fiber lifts to, verified, unless a choice proves unlucky. A field that is
/// not mixed lifts in its own arithmetic.
pub(crate) fn complete<K: Field + Gcd>(
    fiber: &Fiber<K>,
    sample: &mut dyn FnMut() -> K::Elem,
) -> Result<Option<Vec<Poly<K>>>> {
    let Fiber { f, x, point, images, round, .. } = fiber;
    if let Some(presentation) = K::Kind::presentation(f.base())?.filter(Presentation::is_mixed) {
        control::report(Event::Route("interpolation"));
        let leads = (fiber.lead_factors)()?;
        let lists = [f.coefficients(), point].into_iter().chain(images.iter().map(Vec::as_slice));
        let input = lists.chain(leads.iter().map(|(g, _)| g.coefficients())).flatten().cloned();
        let lifts = Lifts {
            f: support(f),
            x: *x,
            images: images.iter().map(Vec::len).collect(),
            leads: leads.iter().map(|(g, e)| (support(g), *e)).collect(),
        };
        let (input, job) = (input.collect::<Vec<_>>(), ("factor", &lifts.f, x, round));
        if let Some((supports, vectors)) = presentation.interpolate(&input, job, 2, &lifts)? {
            let candidate = |(g, vector): (&Poly<Z>, _)| g.with_coefficients(f.ring(), vector);
            return verified(f, &supports.iter().zip(vectors).map(candidate).collect::<Vec<_>>());
        }
        // Mostly the point is to blame.
        if *round < 2 {
            return Ok(None);
        }
    }
    grouping::complete(fiber, sparse::lift, sample)
}

/// The monic candidates of a fiber. The input is the coefficients of f, the point, and the
/// coefficients of the images and of the factors of the leading coefficient.
struct Lifts {
    f: Poly<Z>,
    x: usize,
    /// The length of each image.
    images: Vec<usize>,
    leads: Vec<(Poly<Z>, u32)>,
}

impl Lifts {
    fn at<F: FiniteField>(
        &self,
        field: &F,
        mut values: &[F::Elem],
    ) -> Result<Option<Vec<Poly<F>>>> {
        let (ring, x, mut rng) = (self.f.ring().with_base(field.clone()), self.x, Rng::new(values));
        let mut take = |count| values.split_off(..count).unwrap_or_default().to_vec();
        let (f, point) =
            (&self.f.with_coefficients(&ring, take(self.f.nterms())), take(ring.nvars()));
        let images = self.images.iter().map(|&length| take(length)).collect();
        let lead = |(g, e): &(Poly<Z>, u32)| (g.with_coefficients(&ring, take(g.nterms())), *e);
        let leads: Vec<_> = self.leads.iter().map(lead).collect();
        let whole = line(f, x, &point)?;
        if whole.len() <= self.f.degree_in(x) as usize || !is_separable(field, &whole)? {
            return Ok(None);
        }
        let fiber = Fiber { f, x, point, images, lead_factors: &|| Ok(leads.clone()), round: 0 };
        let found = candidates(&fiber, sparse::lift, &mut || field.random(&mut rng))?;
        found.map(|found| found.iter().map(Poly::monic).collect()).transpose()
    }
}

impl<F: FiniteField> BlackBox<F> for Lifts {
    type Course = Vec<Poly<Z>>;

    fn learn(&self, field: &F, values: &[F::Elem]) -> Result<Option<Self::Course>> {
        Ok(self.at(field, values)?.map(|found| found.iter().map(support).collect()))
    }

    fn probe(
        &self,
        course: &Self::Course,
        field: &F,
        values: &[F::Elem],
    ) -> Result<Option<Vectors<F>>> {
        let found = self.at(field, values)?;
        let found = found.filter(|found| found.iter().map(support).eq(course.iter().cloned()));
        Ok(found.map(|found| found.iter().map(|g| g.coefficients().to_vec()).collect()))
    }
}
