//! From a Gröbner basis under one order to the reduced basis under another.
//!
//! | function | coefficients | ideal | method |
//! |---|---|---|---|
//! | [`fglm`] | any field | zero-dimensional | elimination in the quotient |
//! | [`over_finite_field`] | GF(q) | zero-dimensional | Wiedemann in shape position, else FGLM |
//! | [`over_rationals`] | Q | zero-dimensional | the same modulo many primes |
//! | [`modular_change`] | any rational type | any | a template modulo p, then p-adic lifting |

mod exact;
mod fglm;
mod generator;
mod lifting;
#[doc(hidden)]
pub mod multimodular;
mod rationals;
mod shape;
#[doc(hidden)]
pub mod tasks;
mod template;
#[cfg(test)]
mod tests;
mod wiedemann;

use zariski_polys::{Monomial, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Field, FiniteField, Result, Rng};

#[doc(hidden)]
pub use self::exact::{ExactQuotient, Residue};
use self::fglm::Relations;
pub use self::lifting::solve_by_lifting;
#[doc(hidden)]
pub use self::rationals::Reductions;
pub use self::rationals::over_rationals;
#[doc(hidden)]
pub use self::shape::{Shape, numerator};
pub use self::template::modular_change;
use crate::Basis;
use crate::quotient::Quotient;

/// The reduced basis of a zero-dimensional ideal in `target`, by the algorithm of Faugère, Gianni,
/// Lazard and Mora.
///
/// Fails unless the ideal is zero-dimensional and `target` differs from its ring only in the order.
pub fn fglm<K: Field>(basis: &Basis<K>, target: &PolyRing<K>) -> Result<Basis<K>> {
    require_same_variables(basis, target)?;
    control::catch(|| {
        let quotient = Quotient::new(basis)?;
        control::report(Event::Route("fglm"));
        Ok(fglm::relations(&quotient, target)?.into_basis(target, basis.is_certified()))
    })
}

/// Like [`fglm`], but by Wiedemann's method where the result is a shape basis: one polynomial in
/// the least variable, and each other variable as a polynomial in that. The result is proved.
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

fn fastest_relations<K: FiniteField>(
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

fn require_same_variables<K: Field>(basis: &Basis<K>, target: &PolyRing<K>) -> Result<()> {
    if basis.ring().names() == target.names() && basis.ring().base() == target.base() {
        return Ok(());
    }
    Err(Error::invalid("a change of order keeps the coefficients and the variables"))
}
