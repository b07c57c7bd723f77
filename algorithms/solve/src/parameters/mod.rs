//! Solving over rational functions, by evaluation and interpolation.
//!
//! At each value of the parameters in a finite field, a trace replays the Gröbner basis and the
//! representation follows one plan. Only its coefficients are interpolated, each by itself, so that
//! the fewest points do and each comes in lowest terms. The basis is never found over the functions.

mod scaling;

use zariski_extensions::Frac;
use zariski_gcd::{Gcd, clear_denominators};
use zariski_groebner::function_field::{self, Specialization, degree_bits};
use zariski_groebner::quotient::{Frame, Quotient};
use zariski_groebner::{Basis, Groebner};
use zariski_modular::if_lucky;
use zariski_modular::interpolation::{BlackBox, Parameters, Presentation, Vectors};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, FiniteField, Result, Ring, Rng};

use self::scaling::Scalings;
use crate::ideal::Ideal;
use crate::plan::{Plan, Planned, coefficients};
use crate::reduction::Reduce;
use crate::system::Count;
use crate::{Solutions, forms};

/// The solutions, not yet checked; `None` if they are left to fractions.
pub(crate) fn solve<R: Gcd>(
    parameters: &Parameters<R::Elem>,
    ideal: &Ideal<Frac<R>>,
) -> Result<Option<Solutions<Frac<R>>>> {
    let generators = ideal.generators.iter().filter(|f| !f.is_zero());
    let cleared: Vec<_> =
        generators.map(|f| Ok(clear_denominators(f)?.0)).collect::<Result<_>>()?;
    let input: Vec<_> = cleared.iter().flat_map(Poly::coefficients).cloned().collect();
    if input.is_empty() {
        return Ok(None);
    }
    let job = Rng::new(("solve", ideal.ring.order(), ideal.hidden(), &cleared)).word();
    let Some(image) = at_point(parameters, ideal, job)? else { return Ok(None) };
    if !image.is_zero_dimensional() {
        return Ok(ideal.by_leads(&image.leading_monomials()));
    }
    let Some((plan, _)) = plan(&Quotient::new(&image)?, ideal.hidden())? else { return Ok(None) };
    control::report(Event::Route("interpolation"));
    let form = clear_denominators(&forms::integral(&ideal.ring, &plan.form))?.0;
    let scalings = Scalings::new(parameters, &[&cleared[..], &[form]].concat())?;
    let input: Vec<_> = input.iter().map(|c| scalings.fix(c)).collect();
    let solver =
        Solver { bases: Specialization::new(cleared[0].ring(), &cleared)?, hidden: ideal.hidden() };
    // The discriminant must not vanish at a point either.
    let found =
        parameters.interpolate(&input, job, 2 * degree_bits(parameters, &cleared), &solver)?;
    let Some(found) = found.filter(|found| found.course.plan == plan) else { return Ok(None) };
    let (system, field) = (ideal.system, ideal.ring.base());
    let values = found.vectors.iter().map(|vector| match found.is_reduced {
        true => field.coprime(&vector[1], &vector[0]),
        false => field.fraction(&vector[1], &vector[0]),
    });
    let form = forms::integral(&system.ring, &plan.form);
    let mut rur = plan.pattern.represent(form, values.collect::<Result<_>>()?, field.one());
    Ok(if_lucky(|| scalings.restore(&mut rur))?.map(|()| system.finite(Count::of(rur, false))))
}

/// Like [`solve`], over a field that has algebraic generators too.
pub(crate) fn solve_mixed<K: Groebner>(
    presentation: &Presentation<K::Elem>,
    ideal: &Ideal<K>,
) -> Result<Option<Solutions<K>>> {
    let Ideal { system, ring, generators } = ideal;
    let input: Vec<_> = generators.iter().flat_map(Poly::coefficients).cloned().collect();
    let job = Rng::new(("solve", ring.order(), ideal.hidden(), generators)).word();
    let Some(image) = at_point(presentation, ideal, job)? else { return Ok(None) };
    if !image.is_zero_dimensional() {
        return Ok(ideal.by_leads(&image.leading_monomials()));
    }
    control::report(Event::Route("interpolation"));
    let solver = Solver { bases: Specialization::new(ring, generators)?, hidden: ideal.hidden() };
    let found = presentation.interpolate(&input, job, 2 * (ring.nvars() + 1), &solver)?;
    Ok(found.map(|(Course { plan, .. }, values)| {
        let form = forms::integral(&system.ring, &plan.form);
        let rur = plan.pattern.represent(form, values.concat(), ring.base().one());
        system.finite(Count::of(rur, false))
    }))
}

/// The basis at a random point, unless that is unlucky.
fn at_point<K: Field, R: Reduce<K>>(
    reduce: &R,
    ideal: &Ideal<K>,
    job: u64,
) -> Result<Option<Basis<R::Image>>> {
    if_lucky(|| {
        let (field, map) = reduce.draw(&mut Rng::new(job))?;
        let ring = ideal.ring.with_base(field);
        let images = ideal.generators.iter().map(|f| f.try_map_coefficients(&ring, &*map));
        R::basis(&ring, &images.collect::<Result<Vec<_>>>()?)
    })
}

/// The same plan at nearly every point. The first `hidden` variables stay out of the form.
fn plan<F: FiniteField>(quotient: &Quotient<F>, hidden: usize) -> Result<Planned<F>> {
    let nvars = quotient.ring().nvars() - hidden;
    match Plan::spanning(quotient, nvars, &Rng::new(nvars))? {
        None => Plan::by_traces(quotient, nvars, true, &Rng::new(nvars)),
        planned => Ok(planned),
    }
}

/// The representation of some generators whose coefficients are the input.
struct Solver {
    bases: Specialization,
    /// So many of the first variables stand for conditions.
    hidden: usize,
}

struct Course {
    basis: function_field::Course,
    frame: Frame,
    plan: Plan,
}

impl PartialEq for Course {
    fn eq(&self, other: &Self) -> bool {
        self.plan == other.plan
    }
}

impl<F: FiniteField + Groebner> BlackBox<F> for Solver {
    type Course = Course;

    fn learn(&self, field: &F, values: &[F::Elem]) -> Result<Option<Course>> {
        let Some(course) = self.bases.learn(field, values)? else { return Ok(None) };
        let basis = self.bases.basis(&course, field, values)?;
        let Some(basis) = basis.filter(|basis| basis.is_zero_dimensional()) else {
            return Ok(None);
        };
        let quotient = Quotient::new(&basis)?;
        let planned = plan(&quotient, self.hidden)?;
        Ok(planned.map(|(plan, _)| Course { basis: course, frame: quotient.frame(), plan }))
    }

    fn probe(&self, course: &Course, field: &F, values: &[F::Elem]) -> Result<Option<Vectors<F>>> {
        let Some(basis) = self.bases.basis(&course.basis, field, values)? else { return Ok(None) };
        let Some(quotient) = course.frame.quotient(&basis) else { return Ok(None) };
        let rur =
            course.plan.follow(&quotient, forms::integral(basis.ring(), &course.plan.form))?;
        let all = rur.map(|rur| coefficients(&rur, &rur.numerators[self.hidden..]));
        Ok(all.map(|all| all.into_iter().map(|c| vec![c]).collect()))
    }
}
