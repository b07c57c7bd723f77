//! A vector of rational functions over its least common denominator.

use zariski_polys::Monomial;
use zariski_polys::linear::Matrix;
use zariski_traits::{Field, FiniteField, Result, Ring, Rng, control};

use super::black_box::{Vectors, monomial_at};
use crate::vandermonde::Vandermonde;

/// A random point fails to separate the monomials of a large support now and then.
const TRIES: usize = 8;

/// The values of the vectors at a point, each after a 1; `None` if the point is bad.
pub(super) type Probe<'a, F> =
    &'a (dyn Fn(&[<F as Ring>::Elem]) -> Result<Option<Vectors<F>>> + Sync);

/// The monomials of a vector, and its coefficients: a row for each monomial and a column for each
/// entry. The first column is the denominator, whose first coefficient is 1.
pub(super) struct Vector<F: Field> {
    pub(super) support: Support,
    pub(super) coefficients: Matrix<F>,
}

/// The monomials of a [`Vector`].
#[derive(Clone, PartialEq)]
pub(super) struct Support {
    pub(super) monomials: Vec<Monomial>,
    /// The indices of those in the denominator.
    pub(super) denominator: Vec<usize>,
}

impl<F: Field> Vector<F> {
    /// The vector with these rows of `length` entries, less those that vanish, and scaled.
    pub(super) fn new<'a>(
        field: &F,
        length: usize,
        rows: impl Iterator<Item = (Monomial, &'a [F::Elem])>,
    ) -> Result<Self> {
        let (mut monomials, mut entries) = (Vec::new(), Vec::new());
        for (monomial, row) in rows.filter(|(_, row)| row.iter().any(|c| !field.is_zero(c))) {
            monomials.push(monomial);
            entries.extend_from_slice(row);
        }
        let is_below = |i: &usize| !field.is_zero(&entries[i * length]);
        let denominator: Vec<_> = (0..monomials.len()).filter(is_below).collect();
        let first = denominator.first().map_or(field.zero(), |i| entries[i * length].clone());
        let scale = field.inv(&first)?;
        entries.iter_mut().for_each(|c| *c = field.mul(c, &scale));
        let coefficients = Matrix::new(field, monomials.len(), length, entries)?;
        Ok(Self { support: Support { monomials, denominator }, coefficients })
    }
}

/// The powers β, β², … of a point, at which a polynomial is a sum of geometric progressions.
pub(super) struct Orbit<F: Field> {
    point: Vec<F::Elem>,
    /// One for each support.
    pub(super) systems: Vec<Vandermonde<F>>,
}

impl<F: FiniteField> Orbit<F> {
    /// Draws a point in the first so many variables, which separates the monomials of each support.
    pub(super) fn new(
        field: &F,
        supports: &[&Support],
        variables: usize,
        rng: &mut Rng,
    ) -> Result<Option<Self>> {
        for _ in 0..TRIES {
            let point: Vec<_> = (0..variables).map(|_| field.random(rng)).collect();
            let system = |at: usize| {
                let ratios = supports[at].monomials.iter().map(|m| monomial_at(field, m, &point));
                Vandermonde::new(field, ratios.collect())
            };
            if let Some(systems) = each(supports.len(), &system)? {
                return Ok(Some(Self { point, systems }));
            }
        }
        Ok(None)
    }

    /// βᵏ⁺¹.
    pub(super) fn power(&self, field: &F, k: usize) -> Vec<F::Elem> {
        self.point.iter().map(|x| field.pow(x, k as u64 + 1)).collect()
    }

    /// The values at the first `count` powers of the polynomial with these terms, which are given
    /// by their indices in one support.
    pub(super) fn values(
        &self,
        field: &F,
        support: usize,
        terms: impl Iterator<Item = (usize, F::Elem)>,
        count: usize,
    ) -> Vec<F::Elem> {
        let mut values = vec![field.zero(); count];
        for (at, mut c) in terms {
            control::checkpoint();
            for value in &mut values {
                c = field.mul(&c, &self.systems[support].ratios()[at]);
                field.add_assign(value, &c);
            }
        }
        values
    }
}

/// The results of the tasks `0..count`, on all threads, unless one has none.
pub(super) fn each<T: Send>(
    count: usize,
    task: &(dyn Fn(usize) -> Result<Option<T>> + Sync),
) -> Result<Option<Vec<T>>> {
    let checked = |at| {
        control::checkpoint();
        task(at)
    };
    Ok(control::each(count, &checked)?.into_iter().collect())
}
