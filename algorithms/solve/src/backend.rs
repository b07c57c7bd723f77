//! The steps of solving that depend on the kind of field.

use zariski_gcd::Gcd;
use zariski_groebner::Groebner;
use zariski_polys::Poly;
use zariski_traits::Result;

use crate::combine::transform::Transform;
use crate::{Dense, Options, Rur, Solutions, System};

/// Polynomials with their exponents.
pub(crate) type Factors<K> = Vec<(Poly<K>, u32)>;
/// A representation, and whether it is proved to follow from the one that it was made of.
pub(crate) type Transformed<K> = Option<(Rur<K>, bool)>;

/// What a kind of field brings to the solver.
pub(crate) trait Backend<K: Groebner + Gcd> {
    /// The solutions through a Gröbner basis and its quotient, checked against the equations. The
    /// points are left out if the representation gives them.
    fn general(&self, system: &System<K>, options: &Options) -> Result<Solutions<K>>;

    /// Whether a representation gives different solutions of the equations.
    fn check(&self, rur: &Rur<K>, equations: &[Poly<K>]) -> Result<bool>;

    /// The irreducible factors; `None` if the field cannot find them.
    fn factor(&self, f: &Poly<K>) -> Result<Option<Factors<K>>>;

    /// The roots in the field of a separable polynomial; `None` if the field cannot find them.
    fn roots(&self, f: &[K::Elem]) -> Result<Option<Dense<K>>>;

    /// The coefficients of forms in so many variables, the most welcome first.
    fn forms(&self, nvars: usize) -> Box<dyn Iterator<Item = Dense<K>> + '_>;

    /// Up to this Bézout number, a basis costs less than factoring. `None` if the field is too small
    /// for the forms that join branches and parts.
    fn easy_degree(&self) -> Option<u64>;

    /// All the solutions, which are simple, if each unknown has a few values in the field or
    /// follows from those that do, and the field has a way to search them.
    fn on_grid(&self, _: &System<K>) -> Result<Option<Vec<Dense<K>>>> {
        Ok(None)
    }

    /// Whether arithmetic modulo an eliminant costs more than finding it.
    fn swells(&self) -> bool {
        false
    }

    /// `None` if a form does not separate, or if the change would cost more than a basis.
    fn transform(
        &self,
        rur: &Rur<K>,
        transform: &Transform<K>,
        _: &Options,
    ) -> Result<Transformed<K>> {
        Ok(transform.apply(rur)?.map(|rur| (rur, true)))
    }

    /// The same representation, scaled as the field's answers are.
    fn normalize(&self, rur: Rur<K>) -> Rur<K> {
        rur
    }

    /// The solutions with coordinates in the field, if it can find them.
    fn points(&self, rur: &Rur<K>) -> Result<Option<Vec<Dense<K>>>> {
        self.roots(&rur.minimal)?
            .map(|roots| roots.iter().map(|t| rur.point(t)).collect())
            .transpose()
    }

    /// Drops the points that the system does not ask for, and sorts the others.
    fn arrange(&self, system: &System<K>, points: &mut Vec<Dense<K>>) {
        system.sort(points);
    }
}
