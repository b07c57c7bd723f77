//! Ideals over Q that are not radical: first their solutions, and then the multiplicities.
//!
//! One prime gives the solutions by duality, with their multiplicities. If they are far fewer than
//! the degree of the ideal, the equations of low degree that they satisfy are read off that prime,
//! and leave a far smaller ideal to lift. The other primes compute no multiplicities: each rational
//! factor of the eliminant has the one that it has at the first.

use zariski_factor::PolyFactor;
use zariski_finite::Zp;
use zariski_groebner::modular::Images;
use zariski_groebner::quotient::Quotient;
use zariski_integers::{Q, Rational, Reconstructor};
use zariski_modular::residue;
use zariski_polys::linear::Matrix;
use zariski_polys::{Monomial, Order, Poly, PolyRing, dense};
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result, Ring, Rng};

use super::modular::combine;
use crate::combine::transform::Transform;
use crate::ideal::Ideal;
use crate::plan::{MOST_FORMS, Plan};
use crate::rur::merge_classes;
use crate::substitution::GenericPoint;
use crate::{Dense, Rur, duality, forms};

/// The most monomials of one degree among which relations are looked for.
const MOST_MONOMIALS: usize = 1000;
/// The bits of a numerator and a denominator that one prime is trusted with.
const SHORT_BITS: usize = 13;

/// The solutions modulo the prime of a quotient, with their multiplicities.
pub(super) fn survey(ideal: &Ideal<Q>, quotient: &Quotient<Zp>) -> Result<Option<Rur<Zp>>> {
    control::report(Event::Route("multi-modular duality"));
    let (ring, nvars) = (quotient.ring(), ideal.ring.nvars() - ideal.hidden());
    duality::represent(
        quotient,
        &modulo(ring, &ideal.generators)?,
        nvars,
        &mut Rng::new(ring.base()),
    )
}

pub(super) fn modulo(ring: &PolyRing<Zp>, polys: &[Poly<Q>]) -> Result<Vec<Poly<Zp>>> {
    polys.iter().map(|f| f.try_map_coefficients(ring, |c| residue(ring.base(), c))).collect()
}

/// The solutions over Q of which these were `found`, without their multiplicities.
pub(super) fn lift(ideal: &Ideal<Q>, found: &Rur<Zp>) -> Result<Option<Rur<Q>>> {
    let (ring, nvars) = (found.form.ring(), ideal.ring.nvars() - ideal.hidden());
    let (mut forms, mut tried) = (forms::small(nvars, Rng::new(ring.base())), 0);
    while tried < MOST_FORMS
        && let Some(coefficients) = forms.next()
    {
        if Transform::Form(forms::integral(ring, &coefficients)).apply(found)?.is_none() {
            continue;
        }
        let form = forms::integral(&ideal.ring, &coefficients);
        let wider = forms::as_variable(&form, &ideal.generators)?;
        let (over_q, generators) =
            wider.as_ref().map_or((&ideal.ring, &ideal.generators), |(ring, all)| (ring, all));
        let images = &Images::new(over_q, generators)?;
        let (quotient, ring) = (Quotient::new(images.first())?, images.first().ring());
        let t = forms::integral(ring, if wider.is_some() { &[1] } else { &coefficients });
        let (times_t, rng) = (quotient.multiplication(&t)?, &mut Rng::new(ring.base()));
        let template = duality::radical(&quotient, &times_t, &t, &modulo(ring, generators)?, rng)?;
        if let Some(template) = template.filter(|rur| rur.distinct() == found.distinct()) {
            return combine(form, images, &Plan::new(coefficients, true, &template), &template);
        }
        // Its neighbours are likely to be as special, so the next has larger coefficients.
        tried += 1;
        forms.nth(nvars + 2 * tried);
    }
    Ok(None)
}

/// Gives the solutions the multiplicities that they have among those `found`; `None` unless they
/// are the same solutions.
pub(super) fn with_multiplicities(mut rur: Rur<Q>, found: &Rur<Zp>) -> Result<Option<Rur<Q>>> {
    let (ring, field) = (found.form.ring(), found.form.base());
    let image = rur.try_map(ring, &|c| residue(field, c))?.monic()?;
    let found = Transform::Form(image.form.clone()).apply(found)?;
    let Some(found) = found
        .filter(|found| (&found.minimal, &found.numerators) == (&image.minimal, &image.numerators))
    else {
        return Ok(None);
    };
    let multiplicity = |f: &Dense<Q>| -> Result<Option<usize>> {
        let f = f.iter().map(|c| residue(field, c)).collect::<Result<Vec<_>>>()?;
        for (class, multiplicity) in &found.factors {
            if dense::rem(field, class, &f)?.is_empty() {
                return Ok(Some(*multiplicity));
            }
        }
        Ok(None)
    };
    let (line, mut classes) = (PolyRing::new(Q, ["_t"], Order::Lex)?, Vec::new());
    for (f, _) in std::mem::take(&mut rur.factors) {
        if let Some(multiplicity) = multiplicity(&f)? {
            classes.push((f, multiplicity));
            continue;
        }
        for (factor, _) in line.univariate(0, &f).factor()?.factors {
            let factor = factor.to_dense(0)?;
            let Some(multiplicity) = multiplicity(&factor)? else { return Ok(None) };
            classes.push((factor, multiplicity));
        }
    }
    Ok(Some(Rur { factors: merge_classes(&Q, classes), ..rur }))
}

/// Polynomials with short coefficients that vanish at the solutions modulo the prime: the elements
/// of their reduced basis, by Buchberger and Möller's algorithm, up to the degree of the generators.
pub(super) fn short_equations(ideal: &Ideal<Q>, found: &Rur<Zp>) -> Result<Vec<Poly<Q>>> {
    let (ring, field, nvars) = (found.form.ring(), found.form.base(), ideal.ring.nvars());
    let point = GenericPoint::of(found)?.affine()?;
    let (mut standard, mut leads) = (vec![Monomial::one(nvars)], Vec::<Monomial>::new());
    let (mut equations, mut start) = (Vec::new(), 0);
    for _ in 0..ideal.generators.iter().map(Poly::total_degree).max().unwrap_or(0) {
        let multiples = |m: &Monomial| {
            (0..nvars).map(|var| m.times(&Monomial::power(nvars, var, 1))).collect::<Vec<_>>()
        };
        let mut next: Vec<_> = standard[start..].iter().flat_map(multiples).collect();
        next.sort_by(|a, b| b.iter().rev().cmp(a.iter().rev()));
        next.dedup();
        next.retain(|m| leads.iter().all(|lead| !lead.divides(m)));
        if next.is_empty() || next.len() > MOST_MONOMIALS {
            break;
        }
        start = standard.len();
        let all = [&standard[..], &next].concat();
        let values = point.values(&all.iter().map(|m| ring.term(m, 1)).collect::<Vec<_>>());
        let entry = |k: usize, j: usize| values[j].get(k).copied().unwrap_or(0);
        for relation in Matrix::from_fn(field, found.distinct(), all.len(), entry).kernel()? {
            let relation = dense::trimmed(field, relation);
            leads.push(all[relation.len() - 1].clone());
            let lifted = short_fractions(field, &relation);
            equations.extend(lifted.map(|lifted| ideal.ring.polynomial(all.iter().zip(lifted))));
        }
        standard.extend(next.into_iter().filter(|m| !leads.contains(m)));
    }
    Ok(equations)
}

/// A multiple of the vector with short integer entries, if there is one.
fn short_fractions(field: &Zp, vector: &[u32]) -> Option<Vec<Rational>> {
    let (p, bound) = (field.characteristic(), Integer::ONE << SHORT_BITS);
    let (mut scale, mut entries) = (Integer::ONE, Vec::new());
    for &c in vector {
        let mut reconstructor = Reconstructor::with_bounds(&p, bound.clone(), bound.clone());
        let scaled = reconstructor.next(&field.mul(&c, &field.integer(&scale)).into())?;
        entries.push(&scaled * Rational::new(1, scale.clone()).ok()?);
        scale = Some(scale * scaled.denominator()).filter(|scale| *scale <= bound)?;
    }
    Some(entries)
}
