//! The rational univariate representation over Q or a number field, from its images modulo many
//! primes.
//!
//! Each prime replays the Gröbner basis and computes its own representation; only that is
//! reconstructed. A form other than the last variable becomes a new last variable, since grevlex
//! then yields its multiplication matrix at no cost.
//!
//! Reference: Berthomieu, Eder and Safey El Din, "msolve: a library for solving polynomial
//! systems", 2021.

use zariski_finite::Zp;
use zariski_groebner::modular::{Images, NumberField};
use zariski_groebner::quotient::Quotient;
use zariski_groebner::{Basis, Groebner};
use zariski_integers::Rational;
use zariski_modular::{Image, Lifted, Run, Shape, if_lucky, inherited};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result, Ring, Rng};

use crate::ideal::Ideal;
use crate::plan::{Pattern, Plan, coefficients};
use crate::{Rur, forms};

/// How often a route starts again from a fresh prime.
pub(super) const ATTEMPTS: usize = 16;

pub(super) fn unlucky() -> Error {
    Error::limit(format!("{ATTEMPTS} random primes in a row were unlucky"))
}

/// Another route, for an ideal whose quotient no form spans.
pub(super) type Detour<'a, K> = dyn Fn(&Images<K>) -> Result<Option<Rur<K>>> + 'a;

/// The representation of a zero-dimensional ideal, whose bases modulo primes are `images`.
pub(super) fn represent<K: NumberField + Groebner>(
    ideal: &Ideal<K>,
    images: &mut Images<K>,
    by_traces: bool,
    detour: &Detour<K>,
) -> Result<Rur<K>> {
    let nvars = ideal.ring.nvars() - ideal.hidden();
    for attempt in 0..ATTEMPTS {
        let image = if attempt == 0 { Some(images.first().clone()) } else { images.draw()? };
        let Some(basis) = image else { continue };
        let (quotient, rng) = (Quotient::new(&basis)?, Rng::new(prime_field(basis.ring().base())?));
        let mut planned = if by_traces { None } else { Plan::spanning(&quotient, nvars, &rng)? };
        if planned.is_none() {
            if attempt == 0
                && let Some(rur) = detour(images)?
            {
                return Ok(rur);
            }
            // The primes in a checkpoint of format 1 come from traces.
            let may_dualize = !by_traces && !inherited::exist();
            planned = if_lucky(|| Plan::by_traces(&quotient, nvars, may_dualize, &rng))?.flatten();
        }
        let Some((plan, template)) = planned else { continue };
        drop(quotient);
        drop(basis);
        control::report(Event::Route(match plan {
            Plan { exponents: Some(_), .. } => "multi-modular duality",
            Plan { by_wiedemann: true, .. } => "multi-modular wiedemann",
            _ => "multi-modular traces",
        }));
        let form = forms::integral(&ideal.ring, &plan.form);
        let wider = plan.by_wiedemann.then(|| forms::as_variable(&form, &ideal.generators));
        let rur = match wider.transpose()?.flatten() {
            Some((ring, generators)) => {
                combine(form, &Images::new(&ring, &generators)?, &plan, &template)?
            }
            None => combine(form, images, &plan, &template)?,
        };
        if let Some(rur) = rur {
            return Ok(rur);
        }
    }
    Err(unlucky())
}

fn prime_field<F: Ring>(image: &F) -> Result<Zp> {
    let p = image.characteristic().to_u64().and_then(|p| u32::try_from(p).ok());
    Zp::new(p.ok_or_else(unlucky)?)
}

/// Lifts the images of the plan's `form`. If `images` have one more variable, that is the form.
pub(super) fn combine<K: NumberField>(
    form: Poly<K>,
    images: &Images<K>,
    plan: &Plan,
    template: &Rur<K::Image>,
) -> Result<Option<Rur<K>>> {
    let (frame, nvars) = (Quotient::new(images.first())?.frame(), form.ring().nvars());
    let own: &[i64] = if images.first().ring().nvars() > nvars { &[1] } else { &plan.form };
    let shape = shape(nvars, &plan.pattern);
    let residues = |rur: &Rur<K::Image>| {
        K::flatten(rur.form.base(), coefficients(rur, &rur.numerators[..nvars]))
    };
    let laid_out = |residues| Some(Image::new(shape.clone(), vec![residues]));
    let image = |basis: Basis<K::Image>| {
        let Some(quotient) = frame.quotient(&basis) else { return Ok(None) };
        let rur = plan.follow(&quotient, forms::integral(basis.ring(), own))?;
        Ok(rur.and_then(|rur| laid_out(residues(&rur))))
    };
    // About a tenth of the rows are dense, and a few products take a nanosecond.
    let degree = template.degree() as u64;
    let cost = degree.saturating_pow(3) / 32 + degree * degree;
    // The template, which each attempt has at another prime, gives each its own primes.
    let job = (own, plan.by_wiedemann, residues(template));
    let lifted = images
        .lift(&job)
        .inheriting(images.inherited(&job, &laid_out))?
        .all(&images.derived(&image, cost))?;
    lifted.map(|lifted| assemble(form, lifted)).transpose()
}

/// What the residues of a representation in so many variables stand for.
pub(super) fn shape(nvars: usize, pattern: &Pattern) -> Shape {
    let classes = pattern.0.iter().flat_map(|&(degree, multiplicity)| [degree, multiplicity]);
    Shape::new([nvars].into_iter().chain(classes).map(|n| n as u32).collect())
}

/// Over Q the coefficients become integers, and elsewhere m is monic.
pub(super) fn assemble<K: NumberField>(form: Poly<K>, lifted: Lifted) -> Result<Rur<K>> {
    let classes = lifted.shape.words()[1..].chunks(2);
    let pattern = Pattern(classes.map(|class| (class[0] as usize, class[1] as usize)).collect());
    let (field, runs) = (form.base().clone(), lifted.vectors.into_iter().flatten().collect());
    let (coordinates, lead) = if field.moduli().0.is_none() {
        let Run { numerators, denominator } = Run::merge(runs);
        (numerators.into_iter().map(Rational::from).collect(), field.integer(&denominator))
    } else {
        (Run::rationals(runs)?, field.one())
    };
    Ok(pattern.represent(form, field.unflatten(coordinates), lead))
}
