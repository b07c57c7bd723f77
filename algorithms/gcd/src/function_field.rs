//! The gcd over an algebraic extension of a function field, by interpolation.
//!
//! The monic gcd is interpolated from those at values of the parameters, and proved by division.
//! One image mostly shows at once that there is none.
//!
//! Reference: van Hoeij and Monagan, *Algorithms for polynomial GCD computation over algebraic
//! function fields*, 2004.

use zariski_integers::Z;
use zariski_modular::if_lucky;
use zariski_modular::interpolation::{BlackBox, Presentation, Vectors, support};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, FiniteField, Result, Ring, Rng, Ufd};

use crate::{Cofactors, GcdAlgorithm, finite, prs, shape};

/// With at most so many terms in the two polynomials, remainders have no time to swell.
const FEW_TERMS: usize = 7;

/// Finds the presentation of a field.
type Present<K> = fn(&K) -> Result<Option<Presentation<<K as Ring>::Elem>>>;

/// The monic gcd and its cofactors, over any field. All but a mixed one are left to remainders.
pub(crate) fn gcd<K: Field + Ufd>(
    f: &Poly<K>,
    g: &Poly<K>,
    present: Present<K>,
) -> Result<Cofactors<K>> {
    shape::gcd(f, g, &|f, g| {
        let is_small = f.nterms() + g.nterms() <= FEW_TERMS;
        let presentation = if is_small { None } else { present(f.base())? };
        let found = presentation.filter(Presentation::is_mixed).map(|own| interpolate(&own, f, g));
        found.transpose()?.flatten().map_or_else(|| prs::gcd(f, g), Ok)
    })
}

fn interpolate<K: Field>(
    presentation: &Presentation<K::Elem>,
    f: &Poly<K>,
    g: &Poly<K>,
) -> Result<Option<Cofactors<K>>> {
    let (input, job) = ([f.coefficients(), g.coefficients()].concat(), shape::fingerprint(f, g));
    let images = Images([support(f), support(g)]);
    let first = if_lucky(|| {
        let (tower, value) = presentation.valuation(&mut Rng::new(job))?;
        images.learn(&tower, &input.iter().map(value).collect::<Result<Vec<_>>>()?)
    })?;
    let Some(first) = first.flatten() else { return Ok(None) };
    control::report(Event::Route("interpolation"));
    if first.is_constant() {
        return Ok(Some([f.ring().one(), f.clone(), g.clone()]));
    }
    match presentation.interpolate(&input, ("gcd", job, &images.0), 2, &images)? {
        Some((support, vectors)) if support == first => {
            let d = support.with_coefficients(f.ring(), vectors.concat());
            shape::divide_out(f, g, 0, d, &|d| Ok(d.clone()))
        }
        _ => Ok(None),
    }
}

/// The gcd of two polynomials with these monomials, whose coefficients are the input.
struct Images([Poly<Z>; 2]);

impl Images {
    /// Fails unless both leading coefficients are units.
    fn at<F: FiniteField>(&self, field: &F, values: &[F::Elem]) -> Result<Poly<F>> {
        let (ring, [f, g]) = (self.0[0].ring().with_base(field.clone()), &self.0);
        let image = |h: &Poly<Z>, values: &[F::Elem]| {
            field.inv(&values[0]).map(|_| h.with_coefficients(&ring, values.to_vec()))
        };
        let (first, second) = values.split_at(f.nterms());
        finite::gcd(&image(f, first)?, &image(g, second)?, GcdAlgorithm::Auto).map(|[d, _, _]| d)
    }
}

impl<F: FiniteField> BlackBox<F> for Images {
    type Course = Poly<Z>;

    fn learn(&self, field: &F, values: &[F::Elem]) -> Result<Option<Poly<Z>>> {
        Ok(Some(support(&self.at(field, values)?)))
    }

    fn probe(&self, course: &Poly<Z>, field: &F, values: &[F::Elem]) -> Result<Option<Vectors<F>>> {
        let d = self.at(field, values)?;
        Ok((support(&d) == *course).then(|| vec![d.coefficients().to_vec()]))
    }
}
