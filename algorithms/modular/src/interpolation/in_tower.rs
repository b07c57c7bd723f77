//! A black box over a tower, as one over the tower's ground field.
//!
//! Where the parameters have values, the generators make a product of finite fields. An algorithm
//! works there as in one field, unless it meets a zero divisor, which few points make it do.

use zariski_extensions::Tower;
use zariski_integers::Z;
use zariski_polys::{Monomial, Poly};
use zariski_traits::{Domain, Field, FiniteField, Integer, Result, Ring};

use super::black_box::{BlackBox, Vectors};

/// A tower, with the value there of each variable of a presentation.
pub(super) struct Place<F: Field> {
    pub(super) tower: Tower<F>,
    point: Vec<Vec<F::Elem>>,
}

impl<F: Field> Place<F> {
    /// Gives the parameters their `values`, and adjoins each generator by its modulus.
    pub(super) fn new(
        field: &F,
        values: Vec<F::Elem>,
        moduli: impl Iterator<Item = (usize, Poly<F>)>,
    ) -> Result<Self> {
        let tower = Tower::new(field.clone());
        let mut place =
            Self { point: values.into_iter().map(|c| tower.constant(c)).collect(), tower };
        for (var, modulus) in moduli {
            let mut dense = vec![Vec::new(); modulus.degree_in(var) as usize + 1];
            for (e, c) in modulus.coefficients_in(var) {
                dense[e as usize] = place.value(&c);
            }
            // The degree must not fall.
            place.tower.inv(&dense[dense.len() - 1])?;
            place.tower = place.tower.adjoin_unchecked(&modulus.ring().names()[var], &dense)?;
            place.point[var] = place.tower.generator();
        }
        place.tower.mark_as_field();
        Ok(place)
    }

    fn value(&self, f: &Poly<F>) -> Vec<F::Elem> {
        f.evaluate_in(&self.tower, |c| self.tower.constant(c.clone()), &self.point)
    }

    pub(super) fn fraction(&self, [above, below]: &[Poly<F>; 2]) -> Result<Vec<F::Elem>> {
        match below.is_one() {
            true => Ok(self.value(above)),
            false => self.tower.div(&self.value(above), &self.value(below)),
        }
    }
}

/// The terms of `f` grouped by their monomials in `vars`, each with its cofactor.
pub(super) fn split<G: Ring>(f: &Poly<G>, vars: &[usize]) -> Vec<(Monomial, Poly<G>)> {
    let mut parts = vec![(Monomial::one(f.ring().nvars()), f.clone())];
    for &var in vars {
        let finer = |(monomial, part): (Monomial, Poly<G>)| {
            part.coefficients_in(var).into_iter().map(move |(e, c)| {
                let mut monomial = monomial.clone();
                monomial[var] = e;
                (monomial, c)
            })
        };
        parts = parts.into_iter().flat_map(finer).collect();
    }
    parts
}

/// Its input is the coefficients of polynomials in the generators: first the moduli, and then a
/// numerator and a denominator for each input of the algorithm. Its vectors are coordinates.
pub(super) struct InTower<'a, B> {
    generators: &'a [usize],
    /// The monomials of those polynomials.
    supports: Vec<Poly<Z>>,
    algorithm: &'a B,
}

impl<'a, B> InTower<'a, B> {
    /// The black box, and its input.
    pub(super) fn new<G: Ring>(
        algorithm: &'a B,
        generators: &'a [usize],
        polys: &[Poly<G>],
    ) -> (Self, Vec<Poly<G>>) {
        let (ring, mut input) = (polys[0].ring().with_base(Z), Vec::new());
        let support = |f: &Poly<G>| {
            let mut parts = split(f, generators);
            parts.sort_by(|a, b| ring.compare(&b.0, &a.0));
            let support = ring.polynomial(parts.iter().map(|part| (&part.0, Integer::ONE)));
            input.extend(parts.into_iter().map(|part| part.1));
            support
        };
        let supports = polys.iter().map(support).collect();
        (Self { generators, supports, algorithm }, input)
    }

    fn at<F: Field>(&self, field: &F, mut values: &[F::Elem]) -> Result<(Tower<F>, Vectors<F>)> {
        let ring = self.supports[0].ring().with_base(field.clone());
        let mut polys = self.supports.iter().map(|f| {
            f.with_coefficients(&ring, values.split_off(..f.nterms()).unwrap_or_default().to_vec())
        });
        let moduli = self.generators.iter().copied().zip(&mut polys);
        let place = Place::new(field, vec![field.zero(); ring.nvars()], moduli)?;
        let mut input = Vec::new();
        while let (Some(above), Some(below)) = (polys.next(), polys.next()) {
            input.push(place.fraction(&[above, below])?);
        }
        Ok((place.tower, input))
    }
}

impl<F: FiniteField, B: BlackBox<Tower<F>>> BlackBox<F> for InTower<'_, B> {
    type Course = B::Course;

    fn learn(&self, field: &F, values: &[F::Elem]) -> Result<Option<B::Course>> {
        let (tower, input) = self.at(field, values)?;
        self.algorithm.learn(&tower, &input)
    }

    fn probe(
        &self,
        course: &B::Course,
        field: &F,
        values: &[F::Elem],
    ) -> Result<Option<Vectors<F>>> {
        let (tower, input) = self.at(field, values)?;
        let flat = |vector: &Vectors<F>| vector.iter().flat_map(|c| tower.flat(c)).collect();
        let vectors = self.algorithm.probe(course, &tower, &input)?;
        Ok(vectors.map(|vectors| vectors.iter().map(flat).collect()))
    }
}
