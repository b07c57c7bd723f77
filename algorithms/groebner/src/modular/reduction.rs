//! Fields that can be reduced modulo a prime.

use std::cell::RefCell;

use zariski_extensions::Tower;
use zariski_finite::Zp;
use zariski_integers::{Q, Rational};
use zariski_modular::{Moduli, Primes, residue};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Error, Field, FiniteField, Integer, Result, Ring};

use crate::problem::Problem;

/// How often a route starts again with fresh primes before it gives up.
pub(crate) const ATTEMPTS: usize = 16;

pub(crate) fn unlucky() -> Error {
    Error::limit("too many primes in a row were unlucky")
}

/// The map from Q to a prime field.
pub type Residue<'a> = dyn Fn(&Rational) -> Result<u32> + 'a;

/// A finite extension of Q. An unlucky prime shows as a division by zero or by a zero divisor.
pub trait NumberField: Field {
    /// The ring modulo p. It may be a product of fields.
    type Image: FiniteField;

    /// What defines this field.
    fn moduli(&self) -> Moduli<'_>;
    /// The coordinates of `a` over Q, perhaps without the zeros at the end.
    fn coordinates(a: &Self::Elem) -> &[Rational];
    /// This field modulo p.
    fn modulo(&self, p: Zp) -> Result<Self::Image>;
    /// The image of `a`, given the map of its coordinates.
    fn reduce(
        image: &Self::Image,
        a: &Self::Elem,
        map: &Residue,
    ) -> Result<<Self::Image as Ring>::Elem>;
    /// The coordinates over GF(p) of all the `elements`, in a row.
    fn flatten(image: &Self::Image, elements: Vec<<Self::Image as Ring>::Elem>) -> Vec<u32>;
    /// The inverse of [`flatten`](Self::flatten).
    fn unflatten_image(image: &Self::Image, row: Vec<u32>) -> Vec<<Self::Image as Ring>::Elem>;
    /// The elements whose coordinates over Q stand in this row.
    fn unflatten(&self, coordinates: Vec<Rational>) -> Vec<Self::Elem>;
}

impl NumberField for Q {
    type Image = Zp;

    fn moduli(&self) -> Moduli<'_> {
        Moduli(None)
    }

    fn coordinates(a: &Rational) -> &[Rational] {
        std::slice::from_ref(a)
    }

    fn modulo(&self, p: Zp) -> Result<Zp> {
        Ok(p)
    }

    fn reduce(_: &Zp, a: &Rational, map: &Residue) -> Result<u32> {
        map(a)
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

    fn moduli(&self) -> Moduli<'_> {
        Moduli(Some(self))
    }

    fn coordinates(a: &Vec<Rational>) -> &[Rational] {
        a
    }

    #[inline]
    fn modulo(&self, p: Zp) -> Result<Tower<Zp>> {
        self.map_ground(&p, |c: &Rational| residue(&p, c))
    }

    fn reduce(image: &Tower<Zp>, a: &Vec<Rational>, map: &Residue) -> Result<Vec<u32>> {
        image.image(a, map)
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

/// The primes of one attempt at a problem.
pub(super) fn primes<K: NumberField>(problem: &Problem<K>, attempt: usize) -> Primes {
    Primes::new((&problem.generators, attempt, problem.ring.base().moduli()))
}

pub(crate) fn reduce_problem<K: NumberField>(
    problem: &Problem<K>,
    p: Zp,
) -> Result<Problem<K::Image>> {
    reduce_problem_by(problem, p, &|n| p.integer(n))
}

/// The problem modulo `p`, given the residues of integers. One inversion serves all denominators.
pub(super) fn reduce_problem_by<K: NumberField>(
    problem: &Problem<K>,
    p: Zp,
    integer: &dyn Fn(&Integer) -> u32,
) -> Result<Problem<K::Image>> {
    let ring: PolyRing<_> = problem.ring.with_base(problem.ring.base().modulo(p)?);
    let fractions = problem.generators.iter().flat_map(Poly::coefficients).flat_map(K::coordinates);
    let denominators = fractions.filter(|c| !c.is_integer()).map(|c| integer(c.denominator()));
    // They are asked for in that same sequence.
    let inverses = RefCell::new(inverses(&p, &denominators.collect::<Vec<_>>())?.into_iter());
    let map = |c: &Rational| {
        let inverse = (!c.is_integer()).then(|| inverses.borrow_mut().next()).flatten();
        Ok(p.mul(&integer(c.numerator()), &inverse.unwrap_or(1)))
    };
    let reduce = |f: &Poly<K>| f.try_map_coefficients(&ring, |c| K::reduce(ring.base(), c, &map));
    let generators = problem.generators.iter().map(reduce).collect::<Result<_>>()?;
    Ok(Problem { generators, ring, options: problem.options.clone() })
}

/// The inverse of each value, by Montgomery's trick.
fn inverses(p: &Zp, values: &[u32]) -> Result<Vec<u32>> {
    let mut product = 1;
    let mut before: Vec<_> = values
        .iter()
        .map(|a| {
            let next = p.mul(&product, a);
            std::mem::replace(&mut product, next)
        })
        .collect();
    let mut inverse = p.inv(&product)?;
    for (own, a) in before.iter_mut().zip(values).rev() {
        (*own, inverse) = (p.mul(own, &inverse), p.mul(&inverse, a));
    }
    Ok(before)
}
