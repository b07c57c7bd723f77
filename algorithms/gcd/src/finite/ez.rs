//! The EZ algorithm: the gcd of one pair of images is lifted as a factor.
//!
//! It must be coprime to its cofactor in the polynomial that is lifted: f, g, or else a random
//! combination. Zeros in the point keep the polynomials sparse, so it takes as many as do no harm.
//!
//! Reference: Moses and Yun, *The EZ GCD algorithm*, 1973.

use zariski_polys::{Poly, dense};
use zariski_traits::{FiniteField, Result};

use super::{Candidate, Problem, Sampler};
use crate::hensel::{self, Point};

pub(super) fn candidate<K: FiniteField>(
    problem: &Problem<K>,
    sampler: &mut Sampler<K>,
) -> Result<Option<Candidate<K>>> {
    let (f, g, var, field) = (problem.f, problem.g, problem.vars[0], sampler.field);
    let mut point: Vec<_> = problem.vars[1..].iter().map(|&var| (var, sampler.draw())).collect();
    let Some(mut d) = image_gcd(problem, &point)? else { return Ok(None) };
    if d.len() == 1 {
        return Ok(Some(Candidate::Coprime));
    }
    let mixed = f + g.scale(&sampler.draw());
    let shorter_first = if f.nterms() <= g.nterms() { [f, g, &mixed] } else { [g, f, &mixed] };
    let liftable = |d: &[K::Elem], point: &Point<K>| {
        for h in shorter_first {
            if let Some(image) = hensel::image(h, var, point)?
                && hensel::cofactor_inverse(field, &image, d)?.is_some()
            {
                return Ok(Some(h));
            }
        }
        Result::<Option<&Poly<K>>>::Ok(None)
    };
    let Some(mut whole) = liftable(&d, &point)? else { return Ok(None) };
    for i in 0..point.len() {
        let kept = std::mem::replace(&mut point[i].1, field.zero());
        if let Some(other) = image_gcd(problem, &point)?.filter(|other| other.len() == d.len())
            && let Some(h) = liftable(&other, &point)?
        {
            (d, whole) = (other, h);
        } else {
            point[i].1 = kept;
        }
    }
    let lifted = hensel::lift(whole, &problem.common_lead(1)?, &d, var, &point)?;
    Ok(lifted.map(|poly| Candidate::Multiple { index: 0, poly, degree: d.len() as u32 - 1 }))
}

/// The gcd of the images, unless a degree drops.
fn image_gcd<K: FiniteField>(
    problem: &Problem<K>,
    point: &Point<K>,
) -> Result<Option<Vec<K::Elem>>> {
    let image = |h| hensel::image(h, problem.vars[0], point);
    let pair = image(problem.f)?.zip(image(problem.g)?);
    pair.map(|(f, g)| dense::gcd(problem.f.base(), &f, &g)).transpose()
}
