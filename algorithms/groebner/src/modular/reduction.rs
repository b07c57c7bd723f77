//! Fields that can be reduced modulo a prime.

use zariski_extensions::Tower;
use zariski_finite::Zp;
use zariski_integers::{Q, Rational};
use zariski_traits::{Domain, Error, Field, FiniteField, Result, Ring, control};

use crate::route::Problem;

/// A finite extension of Q. An unlucky prime shows as a division by zero or by a zero divisor.
pub trait NumberField: Field {
    /// The ring modulo p. It may be a product of fields.
    type Image: FiniteField;

    /// This field modulo p.
    fn modulo(&self, p: Zp) -> Result<Self::Image>;
    /// The image of `a`.
    fn reduce(image: &Self::Image, a: &Self::Elem) -> Result<<Self::Image as Ring>::Elem>;
    /// The coordinates over GF(p) of all the `elements`, in a row.
    fn flatten(image: &Self::Image, elements: Vec<<Self::Image as Ring>::Elem>) -> Vec<u32>;
    /// The inverse of [`flatten`](Self::flatten).
    fn unflatten_image(image: &Self::Image, row: Vec<u32>) -> Vec<<Self::Image as Ring>::Elem>;
    /// The elements whose coordinates over Q stand in this row.
    fn unflatten(&self, coordinates: Vec<Rational>) -> Vec<Self::Elem>;
}

impl NumberField for Q {
    type Image = Zp;

    #[inline]
    fn modulo(&self, p: Zp) -> Result<Zp> {
        Ok(p)
    }

    fn reduce(p: &Zp, a: &Rational) -> Result<u32> {
        let numerator = p.integer(a.numerator());
        if a.is_integer() { Ok(numerator) } else { p.div(&numerator, &p.integer(a.denominator())) }
    }

    fn flatten(_: &Zp, elements: Vec<u32>) -> Vec<u32> {
        elements
    }

    fn unflatten_image(_: &Zp, row: Vec<u32>) -> Vec<u32> {
        row
    }

    fn unflatten(&self, coordinates: Vec<Rational>) -> Vec<Rational> {
        coordinates
    }
}

impl NumberField for Tower<Q> {
    type Image = Tower<Zp>;

    #[inline]
    fn modulo(&self, p: Zp) -> Result<Tower<Zp>> {
        self.map_ground(&p, |c: &Rational| Q::reduce(&p, c))
    }

    fn reduce(image: &Tower<Zp>, a: &Vec<Rational>) -> Result<Vec<u32>> {
        image.image(a, |c| Q::reduce(image.ground(), c))
    }

    fn flatten(image: &Tower<Zp>, elements: Vec<Vec<u32>>) -> Vec<u32> {
        elements.iter().flat_map(|a| image.flat(a)).collect()
    }

    fn unflatten_image(image: &Tower<Zp>, row: Vec<u32>) -> Vec<Vec<u32>> {
        row.chunks(image.dimension()).map(|a| image.with_flat(a.to_vec())).collect()
    }

    fn unflatten(&self, coordinates: Vec<Rational>) -> Vec<Vec<Rational>> {
        coordinates.chunks(self.dimension()).map(|a| self.with_flat(a.to_vec())).collect()
    }
}

/// The result of a job modulo a prime, or `None` if the prime is unlucky.
pub(crate) fn if_lucky<T>(job: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
    match control::catch(job) {
        Err(Error::DivisionByZero | Error::ZeroDivisor(_)) => Ok(None),
        outcome => outcome.map(Some),
    }
}

pub(crate) fn reduce_problem<K: NumberField>(
    problem: &Problem<K>,
    p: Zp,
) -> Result<Problem<K::Image>> {
    let ring = problem.ring.with_base(problem.ring.base().modulo(p)?);
    let generators = problem
        .generators
        .iter()
        .map(|f| f.try_map_coefficients(&ring, |c| K::reduce(ring.base(), c)));
    Ok(Problem {
        generators: generators.collect::<Result<_>>()?,
        ring,
        options: problem.options.clone(),
    })
}
