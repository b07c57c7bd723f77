//! Solving over Q.

mod lifting;
mod modular;
mod plan;
pub(crate) mod proof;

use zariski_groebner::modular::Images;
use zariski_groebner::quotient::Quotient;
use zariski_integers::Q;
use zariski_traits::{Error, Result, control};

use crate::system::{Count, Ideal};
use crate::{Algorithm, Options, Solutions, System};

/// How often a route starts again from a fresh prime.
const ATTEMPTS: usize = 16;

fn unlucky() -> Error {
    Error::limit(format!("{ATTEMPTS} random primes in a row were unlucky"))
}

/// The solutions over Q. [`Solutions::real`] and [`Solutions::complex`] then locate them.
///
/// Unless a proof is demanded or the algorithm is [`Algorithm::Lifting`], the Gröbner basis is only
/// ever computed modulo primes.
///
/// ```
/// # use zariski_integers::Q;
/// # use zariski_polys::{Order, PolyRing};
/// # use zariski_solve::{Options, System, solve_over_rationals};
/// let (ring, [x]) = PolyRing::with_vars(Q, ["x"], Order::Grevlex)?;
/// let solutions = solve_over_rationals(&System::new(&ring, &[x.pow(3) - 8]), &Options::new())?;
/// assert_eq!(solutions.distinct, Some(3));
/// assert_eq!(solutions.real(64)?[0].exact(), Some(vec![2.into()]));
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[cfg_attr(not(debug_assertions), inline)]
pub fn solve_over_rationals(system: &System<Q>, options: &Options) -> Result<Solutions<Q>> {
    control::catch(|| {
        let ideal = Ideal::new(system)?;
        if options.algorithm == Algorithm::Lifting {
            return exactly(&ideal, None, options);
        }
        let images = Images::new(&ideal.ring, &ideal.generators)?;
        if !images.first().is_zero_dimensional() {
            return if options.certify {
                exactly(&ideal, None, options)
            } else {
                Ok(Solutions { certified: false, ..ideal.not_finite(images.first(), options)? })
            };
        }
        let rur = modular::represent(&ideal, images, options.algorithm == Algorithm::Traces)?;
        if !options.certify {
            return ideal.finite(Count::of(rur, false));
        }
        let verified = proof::solves(&rur, &ideal.generators)?.then_some(rur);
        match verified {
            Some(rur) if proof::bezout_number(&ideal)? == Some(rur.distinct()) => {
                ideal.finite(Count::of(rur, true))
            }
            verified => exactly(&ideal, verified, options),
        }
    })
}

/// From the basis over Q. Solutions that are `verified` are all, if they are as many as its degree.
#[inline]
fn exactly(
    ideal: &Ideal<Q>,
    verified: Option<crate::Rur<Q>>,
    options: &Options,
) -> Result<Solutions<Q>> {
    let basis = ideal.basis(options)?;
    if !basis.is_zero_dimensional() {
        return ideal.not_finite(&basis, options);
    }
    let quotient = Quotient::new(&basis)?;
    ideal.finite(match verified.filter(|rur| rur.distinct() == quotient.degree()) {
        Some(rur) => Count::of(rur, basis.is_certified()),
        None => lifting::represent(&quotient, ideal.hidden(), options)?,
    })
}
