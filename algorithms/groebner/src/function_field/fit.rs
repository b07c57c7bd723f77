//! Vectors of rational functions whose monomials are known, from their values.
//!
//! At the powers of one point, a polynomial with T known monomials satisfies a known recurrence of
//! order T. So does D·y if y = N/D, which is a linear system for D alone. With D found, each
//! numerator solves a transposed Vandermonde system.
//!
//! Cost: T + T′ values for T monomials, T′ of them in D; O(T′³) operations, and T² for each entry.
//!
//! Reference: de Kleine, Monagan and Wittkopf, "Algorithms for the non-monic case of the sparse
//! modular GCD algorithm", 2005.

use rayon::prelude::*;
use zariski_polys::linear::Matrix;
use zariski_polys::{Monomial, dense};
use zariski_traits::{Field, FiniteField, Result, Ring, Rng, control};

/// The values of each vector at a point, or `None` if the point is bad. Each vector starts with 1.
pub(super) type Values<F> = Option<Vec<Vec<<F as Ring>::Elem>>>;
/// The vectors of rational functions, as a black box.
pub(super) type Probe<'a, F> = &'a (dyn Fn(&[<F as Ring>::Elem]) -> Result<Values<F>> + Sync);

/// The monomials of a vector of rational functions over its least common denominator.
pub(super) struct Support {
    pub(super) monomials: Vec<Monomial>,
    /// The indices of those in the denominator, which has the coefficient 1 at the first.
    pub(super) denominator: Vec<usize>,
}

impl Support {
    /// The number of values that fix the vector, and one to spare.
    fn values_needed(&self) -> usize {
        self.monomials.len() + self.denominator.len()
    }
}

/// The coefficients of the Lagrange basis at the nodes, a row for each; `None` if two coincide.
pub(super) fn lagrange<F: Field>(field: &F, nodes: &[F::Elem]) -> Result<Option<Matrix<F>>> {
    let (master, mut rows) = (dense::from_roots(field, nodes), Vec::new());
    for node in nodes {
        control::checkpoint();
        let row = dense::div_rem(field, &master, &[field.neg(node), field.one()])?.0;
        let Ok(weight) = field.inv(&dense::evaluate(field, &row, node)) else { return Ok(None) };
        rows.push(dense::scale(field, &row, &weight));
    }
    Matrix::from_rows(field, &rows).map(Some)
}

/// What one support needs at the powers β, β², … of a point.
struct System<'a, F: Field> {
    support: &'a Support,
    /// The values of the monomials at β.
    nodes: Vec<F::Elem>,
    lagrange: Matrix<F>,
    /// The polynomial with the nodes as roots, leading coefficient first.
    recurrence: Vec<F::Elem>,
}

impl<'a, F: FiniteField> System<'a, F> {
    fn new(field: &F, support: &'a Support, point: &[F::Elem]) -> Result<Option<Self>> {
        let value = |monomial: &Monomial| {
            let powers = point.iter().zip(monomial.iter()).map(|(x, &e)| field.pow(x, e.into()));
            powers.fold(field.one(), |product, power| field.mul(&product, &power))
        };
        let nodes: Vec<_> = support.monomials.iter().map(value).collect();
        let Some(mut lagrange) = lagrange(field, &nodes)? else { return Ok(None) };
        for (j, node) in nodes.iter().enumerate() {
            let Ok(inverse) = field.inv(node) else { return Ok(None) };
            lagrange.row_mut(j).iter_mut().for_each(|c| *c = field.mul(c, &inverse));
        }
        let recurrence = dense::from_roots(field, &nodes).into_iter().rev().collect();
        Ok(Some(Self { support, nodes, lagrange, recurrence }))
    }

    /// The values of the denominator at the powers of β, from those of a quotient in lowest terms.
    fn denominator(&self, quotients: &[F::Elem]) -> Result<Option<Vec<F::Elem>>> {
        let (field, order) = (self.lagrange.ring(), self.nodes.len());
        let (mut residuals, mut monomials) = (Vec::new(), Vec::new());
        for node in self.support.denominator.iter().map(|&j| &self.nodes[j]) {
            control::checkpoint();
            let powers = std::iter::successors(Some(node.clone()), |x| Some(field.mul(x, node)));
            let powers: Vec<_> = powers.take(quotients.len()).collect();
            let terms: Vec<_> =
                powers.iter().zip(quotients).map(|(x, y)| field.mul(x, y)).collect();
            let mut residual = vec![field.zero(); terms.len()];
            field.convolve(&terms, &self.recurrence, &mut residual);
            residuals.push(residual.split_off(order));
            monomials.push(powers);
        }
        let kernel = Matrix::from_rows(field, &residuals)?.transpose().kernel()?;
        let [d] = &kernel[..] else { return Ok(None) };
        let Ok(scale) = field.inv(&d[0]) else { return Ok(None) };
        let mut values = vec![field.zero(); order];
        d.iter()
            .zip(&monomials)
            .for_each(|(c, x)| field.axpy(&mut values, &field.mul(c, &scale), x));
        Ok(Some(values))
    }

    /// The coefficients, a row for each monomial, from the vector at each power of β.
    fn solve(&self, values: &[&[F::Elem]], rng: &mut Rng) -> Result<Option<Matrix<F>>> {
        let (field, length) = (self.lagrange.ring(), values[0].len());
        let weights: Vec<_> = (0..length).map(|_| field.random(rng)).collect();
        let mixed = values.iter().map(|vector| field.inner_product(vector, &weights));
        let mixed: Vec<_> = mixed.take(self.support.values_needed()).collect();
        let Some(d) = self.denominator(&mixed)? else { return Ok(None) };
        let numerators =
            Matrix::from_fn(field, d.len(), length, |i, j| field.mul(&values[i][j], &d[i]));
        self.lagrange.mul(&numerators).map(Some)
    }
}

/// Fits vectors with known supports in the first few variables, for any values of the others.
pub(super) struct Fitter<'a, F: Field> {
    systems: Vec<System<'a, F>>,
    points: Vec<Vec<F::Elem>>,
}

impl<'a, F: FiniteField> Fitter<'a, F> {
    /// Draws a point in `variables` variables; `None` if it does not separate the monomials.
    pub(super) fn new(
        field: &F,
        supports: &'a [Support],
        variables: usize,
        rng: &mut Rng,
    ) -> Result<Option<Self>> {
        let point: Vec<_> = (0..variables).map(|_| field.random(rng)).collect();
        let systems = supports.par_iter().map(|support| System::new(field, support, &point));
        let next = |x: &Vec<_>| Some(x.iter().zip(&point).map(|(x, y)| field.mul(x, y)).collect());
        let count = supports.iter().map(Support::values_needed).max().unwrap_or(0);
        let points = std::iter::successors(Some(point.clone()), next).take(count).collect();
        Ok(systems.collect::<Result<Option<_>>>()?.map(|systems| Self { systems, points }))
    }

    /// The coefficients of each vector where the later variables have the values `rest`; `None` if
    /// a point is bad or a support does not fit.
    pub(super) fn fit(&self, probe: Probe<F>, rest: &[F::Elem]) -> Result<Option<Vec<Matrix<F>>>> {
        // Without variables all the points coincide.
        let distinct = if self.points.first().is_some_and(Vec::is_empty) { 1 } else { usize::MAX };
        let values = self.points.par_iter().take(distinct).map(|x| probe(&[x, rest].concat()));
        let Some(values) = values.collect::<Result<Option<Vec<_>>>>()? else { return Ok(None) };
        let solve = |(i, system): (usize, &System<F>)| {
            let vectors = values.iter().cycle().take(self.points.len()).map(|all| &all[i][..]);
            system.solve(&vectors.collect::<Vec<_>>(), &mut Rng::new((i, &self.points[0], rest)))
        };
        self.systems.par_iter().enumerate().map(solve).collect()
    }
}
