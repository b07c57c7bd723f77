//! The change of order over a finite field.

use zariski_polys::{Monomial, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, FiniteField, Result, Rng};

use super::fglm::{self, Relations, require_same_variables};
use super::shape::Shape;
use crate::basis::Basis;
use crate::quotient::Quotient;

/// Up to this degree, elimination is as quick as Wiedemann's method.
const SMALL_DEGREE: i64 = 64;

/// Like [`fglm`](super::fglm()), but by Wiedemann's method where the result is a shape basis: one polynomial in
/// the least variable, and each other variable as a polynomial in that. The result is proved.
#[inline(never)]
pub fn over_finite_field<K: FiniteField>(
    basis: &Basis<K>,
    target: &PolyRing<K>,
) -> Result<Basis<K>> {
    require_same_variables(basis, target)?;
    control::catch(|| {
        let relations = fastest_relations(&Quotient::new(basis)?, target, &mut |route| {
            control::report(Event::Route(route));
        })?;
        Ok(relations.into_basis(target, basis.is_certified()))
    })
}

/// [`over_finite_field`] for one of many small images, which reports nothing. `None` unless the
/// ideal is zero-dimensional of a low degree.
pub(crate) fn of_small_image<K: Field>(
    basis: &Basis<K>,
    target: &PolyRing<K>,
) -> Result<Option<Basis<K>>> {
    if !basis.is_zero_dimensional() || basis.degree() > SMALL_DEGREE {
        return Ok(None);
    }
    Ok(Some(fglm::relations(&Quotient::new(basis)?, target)?.into_basis(target, false)))
}

pub(super) fn fastest_relations<K: FiniteField>(
    quotient: &Quotient<K>,
    target: &PolyRing<K>,
    announce: &mut dyn FnMut(&'static str),
) -> Result<Relations<K>> {
    if let Some(var) = shape_variable(target, quotient.degree()) {
        announce("wiedemann");
        let mut rng = Rng::new(quotient.basis().polys().first());
        if let Some(shape) = Shape::by_wiedemann(quotient, &quotient.ring().var(var), &mut rng)? {
            return shape.relations(target, var);
        }
    }
    announce("fglm");
    fglm::relations(quotient, target)
}

/// The variable whose powers up to `degree` precede all the other variables, if there is one.
fn shape_variable<K: Field>(target: &PolyRing<K>, degree: usize) -> Option<usize> {
    let power = |var, exponent| Monomial::power(target.nvars(), var, exponent);
    let least = (0..target.nvars()).min_by(|&a, &b| target.compare(&power(a, 1), &power(b, 1)))?;
    let top = power(least, u32::try_from(degree).ok().filter(|&degree| degree > 0)?);
    let above = |var| var == least || target.compare(&top, &power(var, 1)).is_lt();
    (0..target.nvars()).all(above).then_some(least)
}
