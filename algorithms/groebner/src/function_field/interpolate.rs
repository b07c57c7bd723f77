//! Vectors of rational functions from a black box, one variable at a time (Zippel).
//!
//! With the later variables fixed, the monomials in the first j are known, so a [`Fitter`] gives
//! the coefficients for each value of the next variable. They are rational functions of it, with
//! one denominator: that of a random combination, which shows as a large quotient in Euclid's
//! algorithm.
//!
//! Cost: O(k·d·T) probes for k variables of degree d and T monomials.
//!
//! Reference: Monagan, "Maximal quotient rational reconstruction", 2004.

use rayon::prelude::*;
use zariski_polys::linear::Matrix;
use zariski_polys::{Monomial, dense};
use zariski_traits::{Error, Field, FiniteField, Result, Rng, control};

use super::fit::{Fitter, Probe, Support, lagrange};

/// The most values of one variable, and the most monomials of one vector.
const MOST_NODES: usize = 4096;

/// The support and the coefficients of each vector, as in an [`Interpolant`].
pub(super) type Interpolants<F> = (Vec<Support>, Vec<Matrix<F>>);

/// A vector of rational functions over its least common denominator.
struct Interpolant<F: Field> {
    support: Support,
    /// A row for each monomial and a column for each entry. The first column is the denominator.
    coefficients: Matrix<F>,
}

fn within_limit(nodes: usize) -> Result<()> {
    (nodes <= MOST_NODES).then_some(()).ok_or_else(|| Error::limit("too large to interpolate"))
}

/// The `count` vectors behind `probe`; `None` after an unlucky choice.
pub(super) fn interpolate<F: FiniteField>(
    field: &F,
    probe: Probe<F>,
    count: usize,
    variables: usize,
    rng: &mut Rng,
) -> Result<Option<Interpolants<F>>> {
    let anchor: Vec<_> = (0..variables).map(|_| field.random(rng)).collect();
    let constant = |_| Support { monomials: vec![Monomial::one(variables)], denominator: vec![0] };
    let (mut supports, mut coefficients) =
        ((0..count).map(constant).collect::<Vec<_>>(), Vec::new());
    for var in 0..variables {
        let Some(fitter) = Fitter::new(field, &supports, var, rng)? else { return Ok(None) };
        let image = |x: &F::Elem| {
            fitter.fit(probe, &[std::slice::from_ref(x), &anchor[var + 1..]].concat())
        };
        let Some(found) = next_variable(field, &supports, var, &image, rng)? else {
            return Ok(None);
        };
        (supports, coefficients) = found.into_iter().map(|f| (f.support, f.coefficients)).unzip();
        supports.iter().try_for_each(|support| within_limit(support.monomials.len()))?;
    }
    Ok(Some((supports, coefficients)))
}

/// Takes images at more and more values of `var`, until every vector is found.
fn next_variable<F: FiniteField>(
    field: &F,
    supports: &[Support],
    var: usize,
    image: &(impl Fn(&F::Elem) -> Result<Option<Vec<Matrix<F>>>> + Sync),
    rng: &mut Rng,
) -> Result<Option<Vec<Interpolant<F>>>> {
    let mut lines: Vec<_> = supports.iter().map(|_| Line::default()).collect();
    let (mut nodes, mut bad) = (Vec::new(), 0);
    while lines.iter().any(|line| line.found.is_none()) {
        within_limit(nodes.len())?;
        if bad > 2 + nodes.len() / 8 {
            return Ok(None);
        }
        let batch: Vec<_> = (0..=nodes.len() / 6).map(|_| field.random(rng)).collect();
        let images = batch.par_iter().map(image).collect::<Result<Vec<_>>>()?;
        for (x, images) in batch.into_iter().zip(images) {
            match images {
                Some(images) if !nodes.contains(&x) => {
                    nodes.push(x);
                    lines.iter_mut().zip(images).for_each(|(line, image)| line.push(image, rng));
                }
                _ => bad += 1,
            }
        }
        let attempt =
            |(line, support): (&mut Line<F>, _)| line.attempt(field, &nodes, support, var);
        lines.par_iter_mut().zip(supports).try_for_each(attempt)?;
    }
    Ok(lines.into_iter().map(|line| line.found).collect())
}

/// The images of one vector along one variable.
struct Line<F: Field> {
    images: Vec<Matrix<F>>,
    weights: Vec<F::Elem>,
    /// The combination of each image by the weights.
    mixed: Vec<F::Elem>,
    found: Option<Interpolant<F>>,
}

impl<F: Field> Default for Line<F> {
    fn default() -> Self {
        Self { images: Vec::new(), weights: Vec::new(), mixed: Vec::new(), found: None }
    }
}

impl<F: FiniteField> Line<F> {
    fn push(&mut self, image: Matrix<F>, rng: &mut Rng) {
        if self.found.is_none() {
            self.weights.resize_with(image.entries().len(), || image.ring().random(rng));
            self.mixed.push(image.ring().inner_product(image.entries(), &self.weights));
            self.images.push(image);
        }
    }

    /// Sets `found`, if the images suffice.
    fn attempt(
        &mut self,
        field: &F,
        nodes: &[F::Elem],
        support: &Support,
        var: usize,
    ) -> Result<()> {
        if self.found.is_some() {
            return Ok(());
        }
        let Some((length, d)) = denominator(field, nodes, &self.mixed)? else { return Ok(()) };
        let Some(basis) = lagrange(field, &nodes[..length])? else { return Ok(()) };
        let (images, d) =
            (std::mem::take(&mut self.images), dense::evaluate_many(field, &d, nodes));
        let entry = |i: usize, j: usize| field.mul(&images[i].entries()[j], &d[i]);
        let powers =
            basis.transpose().mul(&Matrix::from_fn(field, length, self.weights.len(), entry))?;
        self.found = Some(with_powers(&powers, support, var)?);
        Ok(())
    }
}

/// For the fraction with these values that leaves a node to spare: the number of coefficients of
/// its numerator, and its denominator.
fn denominator<F: Field>(
    field: &F,
    nodes: &[F::Elem],
    values: &[F::Elem],
) -> Result<Option<(usize, Vec<F::Elem>)>> {
    let (mut r, mut next) =
        (dense::from_roots(field, nodes), dense::interpolate(field, nodes, values)?);
    let (mut t, mut cofactor) = (Vec::new(), vec![field.one()]);
    while !next.is_empty() {
        if r.len() >= next.len() + 2 {
            return Ok(Some((next.len(), cofactor)));
        }
        control::checkpoint();
        let (quotient, remainder) = dense::div_rem(field, &r, &next)?;
        let following = dense::sub(field, &t, &dense::mul(field, &quotient, &cofactor));
        (r, next, t, cofactor) = (next, remainder, cofactor, following);
    }
    Ok(None)
}

/// The vector whose coefficients of varᵉ, over the old support, are row e of `powers`.
fn with_powers<F: Field>(powers: &Matrix<F>, old: &Support, var: usize) -> Result<Interpolant<F>> {
    let (field, length) = (powers.ring(), powers.columns() / old.monomials.len());
    let (mut monomials, mut entries) = (Vec::new(), Vec::new());
    for e in 0..powers.rows() {
        for (monomial, row) in old.monomials.iter().zip(powers.row(e).chunks(length)) {
            if row.iter().any(|c| !field.is_zero(c)) {
                monomials.push(monomial.times(&Monomial::power(monomial.len(), var, e as u32)));
                entries.extend_from_slice(row);
            }
        }
    }
    let denominator: Vec<_> =
        (0..monomials.len()).filter(|i| !field.is_zero(&entries[i * length])).collect();
    let scale =
        denominator.first().map_or(Ok(field.zero()), |i| field.inv(&entries[i * length]))?;
    entries.iter_mut().for_each(|c| *c = field.mul(c, &scale));
    let coefficients = Matrix::new(field, monomials.len(), length, entries)?;
    Ok(Interpolant { support: Support { monomials, denominator }, coefficients })
}
