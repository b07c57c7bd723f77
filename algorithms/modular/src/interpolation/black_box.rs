//! What an algorithm with parameters supplies, and its input and answer at a point.

use rustc_hash::FxHashMap;
use zariski_integers::Z;
use zariski_polys::{Monomial, Poly};
use zariski_traits::{FiniteField, Integer, Result, Ring, Rng};

/// Some vectors over a ring.
pub type Vectors<R> = Vec<Vec<<R as Ring>::Elem>>;

/// An algorithm whose answer is some vectors of rational functions of its input.
///
/// Each vector is interpolated over one common denominator, so entries that share theirs belong in
/// one vector. The `values` are those of the input's coefficients at one point of the `field`.
pub trait BlackBox<F: FiniteField>: Sync {
    /// What nearly all points share, such as a trace and the monomials of the answer. Two are equal
    /// if their vectors mean the same.
    type Course: PartialEq + Sync;

    /// Computes the answer in full; `None` if the point is unlucky.
    fn learn(&self, field: &F, values: &[F::Elem]) -> Result<Option<Self::Course>>;

    /// The vectors, always of the same lengths; `None` if the point does not follow the course.
    fn probe(
        &self,
        course: &Self::Course,
        field: &F,
        values: &[F::Elem],
    ) -> Result<Option<Vectors<F>>>;
}

/// The answer of a [`BlackBox`].
pub struct Interpolated<C, E> {
    /// What the vectors mean.
    pub course: C,
    /// For each vector, a common denominator and then the numerators.
    pub vectors: Vec<Vec<E>>,
    /// Whether each denominator is known to be the least.
    pub is_reduced: bool,
}

/// The monomials of `f`, each with the coefficient 1: what its images at all points share.
pub fn support<R: Ring>(f: &Poly<R>) -> Poly<Z> {
    f.with_coefficients(&f.ring().with_base(Z), vec![Integer::ONE; f.nterms()])
}

/// The value of a monomial at a point, which may end before the variables that do not occur.
pub(super) fn monomial_at<F: Ring>(field: &F, monomial: &[u32], point: &[F::Elem]) -> F::Elem {
    let powers = point.iter().zip(monomial).filter(|(_, e)| **e > 0);
    powers.fold(field.one(), |product, (x, &e)| field.mul(&product, &field.pow(x, e.into())))
}

/// Polynomials in the parameters, mapped to a finite field and ready for many points.
pub(super) struct Family<F: Ring> {
    pub(super) field: F,
    pub(super) variables: usize,
    monomials: Vec<Monomial>,
    /// The terms of each member, by the indices of their monomials.
    members: Vec<Vec<(usize, F::Elem)>>,
}

impl<F: FiniteField> Family<F> {
    pub(super) fn new<G: Ring>(
        polys: &[Poly<G>],
        field: &F,
        map: &dyn Fn(&G::Elem) -> Result<F::Elem>,
    ) -> Result<Self> {
        let (mut indices, mut monomials) = (FxHashMap::default(), Vec::new());
        let mut term = |(monomial, c): (Monomial, &G::Elem)| {
            let index = *indices.entry(monomial).or_insert_with_key(|monomial: &Monomial| {
                monomials.push(monomial.clone());
                monomials.len() - 1
            });
            Ok((index, map(c)?))
        };
        let members = polys.iter().map(|f| f.terms().map(&mut term).collect());
        let members = members.collect::<Result<_>>()?;
        let variables = polys.first().map_or(0, |f| f.ring().nvars());
        Ok(Self { field: field.clone(), variables, monomials, members })
    }

    pub(super) fn random_point(&self, rng: &mut Rng) -> Vec<F::Elem> {
        (0..self.variables).map(|_| self.field.random(rng)).collect()
    }

    pub(super) fn at(&self, point: &[F::Elem]) -> Vec<F::Elem> {
        let field = &self.field;
        let values: Vec<_> = self.monomials.iter().map(|m| monomial_at(field, m, point)).collect();
        let member =
            |terms: &Vec<(usize, _)>| field.dot(terms.iter().map(|(at, c)| (&values[*at], c)));
        self.members.iter().map(member).collect()
    }
}
