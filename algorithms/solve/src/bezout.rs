//! The degree of an ideal, where it is known without a basis over its own field.

use zariski_modular::if_lucky;
use zariski_polys::{Monomial, Order, Poly};
use zariski_traits::{Field, Result, Rng};

use crate::ideal::Ideal;
use crate::reduction::Reduce;
use crate::weights::degree_of_basis;

/// The degree, if the generators are a basis or Bézout's theorem gives it: for n equations in n
/// variables whose top forms have no common zero but 0. That holds over K if it holds in an image.
pub(crate) fn bezout_number<K: Field, R: Reduce<K>>(
    reduce: &R,
    ideal: &Ideal<K>,
) -> Result<Option<usize>> {
    let generators = &ideal.generators;
    if generators.len() != ideal.ring.nvars() {
        return Ok(None);
    }
    if let Some(degree) = degree_of_basis(generators, ideal.ring.nvars()) {
        return Ok(Some(degree));
    }
    let is_finite = if_lucky(|| {
        let (field, map) = reduce.draw(&mut Rng::new(generators))?;
        let ring = ideal.ring.with_base(field).with_order(Order::Grevlex)?;
        let top_form = |f: &Poly<K>| {
            let degree = f.total_degree();
            f.filter_terms(|m| Monomial::from(m).degree() == degree)
                .try_map_coefficients(&ring, &*map)
        };
        let forms = generators.iter().map(top_form).collect::<Result<Vec<_>>>()?;
        // Random short cuts can only lose elements of the ideal, which does not harm this conclusion.
        Ok(R::basis(&ring, &forms)?.is_zero_dimensional())
    })?;
    let mut degrees = generators.iter().map(|f| f.total_degree() as usize);
    Ok(degrees.try_fold(1, usize::checked_mul).filter(|_| is_finite == Some(true)))
}
