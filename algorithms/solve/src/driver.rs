//! The course that solving takes over every field.

use zariski_gcd::Gcd;
use zariski_groebner::{Groebner, binomial};
use zariski_modular::inherited;
use zariski_traits::{Error, Result, control};

use crate::backend::Backend;
use crate::{Algorithm, Options, Solutions, System, structure};

/// Finds the solutions, and among them the points with coordinates in the field.
pub(crate) fn solve<K: Groebner + Gcd>(
    backend: &dyn Backend<K>,
    system: &System<K>,
    options: &Options,
) -> Result<Solutions<K>> {
    system.require_one_ring()?;
    // The primes in a checkpoint of format 1 belong to the whole system.
    if options.algorithm == Algorithm::Auto && !inherited::exist() {
        if let Some(basis) = binomial::basis(&system.ring, &system.equations)?
            && basis.polys() != system.equations
        {
            return solve(
                backend,
                &System { equations: basis.into_polys(), ..system.clone() },
                options,
            );
        }
        match control::catch(|| structure::solve(backend, system, options)) {
            // An imperfect field may refuse to factor what a basis does not need factored.
            Ok(None) | Err(Error::Unsupported(_)) => {}
            Ok(Some(solutions)) => return Ok(solutions),
            Err(error) => return Err(error),
        }
    }
    let mut solutions = backend.general(system, options)?;
    if let (None, Some(rur)) = (&solutions.points, &solutions.rur) {
        solutions.points = backend.points(rur)?;
    }
    solutions.points.iter_mut().for_each(|points| backend.arrange(system, points));
    Ok(solutions)
}
