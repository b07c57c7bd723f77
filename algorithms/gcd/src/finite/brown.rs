//! Brown's dense algorithm, on the arrays of a [`Grid`].
//!
//! The last variable y takes random values. An image with a greater leading monomial than another
//! is unlucky. The monic images are scaled by the gcd of the leading coefficients, which makes
//! them the values of a polynomial in y; it and both cofactors are interpolated until they settle.
//!
//! Reference: Brown, *On Euclid's algorithm and the computation of polynomial greatest common
//! divisors*, 1971.

use zariski_polys::dense;
use zariski_traits::{FiniteField, Result, control};

use super::univariate::dense_gcd;
use super::{Candidate, Problem, Sampler};
use crate::grid::{Grid, powers};
use crate::newton::Newton;

/// The arrays of a gcd, whose last entry is 1, and of its cofactors.
pub(super) type Arrays<E> = [Vec<E>; 3];
/// Dense polynomials in y, one for each monomial in the other variables.
type Rows<E> = Vec<Vec<E>>;

pub(super) fn candidate<K: FiniteField>(
    problem: &Problem<K>,
    sampler: &mut Sampler<K>,
) -> Result<Option<Candidate<K>>> {
    let grid = Grid::new(&problem.vars, &problem.degrees)?;
    let arrays = gcd(&grid.pack(problem.f), &grid.pack(problem.g), &grid.sizes, sampler)?;
    Ok(arrays.map(|[d, _, _]| match grid.first_exponent(d.len() - 1) {
        0 => Candidate::Coprime,
        degree => Candidate::Multiple { index: 0, poly: grid.unpack(problem.f.ring(), d), degree },
    }))
}

/// The gcd of two non-zero arrays, most likely. Its degree in the first variable is never too low.
pub(super) fn gcd<K: FiniteField>(
    f: &[K::Elem],
    g: &[K::Elem],
    sizes: &[usize],
    sampler: &mut Sampler<K>,
) -> Result<Option<Arrays<K::Elem>>> {
    let field = sampler.field;
    let [_, .., size] = *sizes else { return dense_gcd(field, f, g).map(Some) };
    let rows =
        |h: &[K::Elem]| h.chunks(size).map(|row| dense::trimmed(field, row.to_vec())).collect();
    let pair: [Rows<_>; 2] = [rows(f), rows(g)];
    let common = content(field, pair.iter().flatten())?;
    let pair = [over(field, &pair[0], &common)?, over(field, &pair[1], &common)?];
    let Some([scaled, a, b]) = interpolate(&pair, sizes, sampler)? else { return Ok(None) };
    let d = over(field, &scaled, &content(field, scaled.iter())?)?;
    let lead = &d[d.len() - 1];
    let (a, b) = (over(field, &a, lead)?, over(field, &b, lead)?);
    let d = d.iter().map(|row| dense::mul(field, row, &common)).collect();
    let all: [Rows<_>; 3] = [d, a, b];
    if all.iter().flatten().any(|row| row.len() > size) {
        return Ok(None);
    }
    Ok(Some(all.map(|rows| {
        let mut array = Vec::with_capacity(rows.len() * size);
        for (row, i) in rows.into_iter().zip(1..) {
            array.extend(row);
            array.resize(i * size, field.zero());
        }
        dense::trimmed(field, array)
    })))
}

/// A multiple of the gcd of a pair without a common content, and the cofactors times its leading
/// coefficient.
fn interpolate<K: FiniteField>(
    pair: &[Rows<K::Elem>; 2],
    sizes: &[usize],
    sampler: &mut Sampler<K>,
) -> Result<Option<[Rows<K::Elem>; 3]>> {
    let (field, size) = (sampler.field, sizes[sizes.len() - 1]);
    let scale = content(field, pair.iter().filter_map(|rows| rows.last()))?;
    let fresh = || [(); 3].map(|()| Newton::new(field));
    let (mut all, mut least) = (fresh(), usize::MAX);
    for _ in 0..4 * size + 32 {
        control::checkpoint();
        let y = sampler.draw();
        let powers = powers(field, &y, size);
        let [f, g] = pair.each_ref().map(|rows| {
            rows.iter().map(|row| field.inner_product(row, &powers)).collect::<Vec<_>>()
        });
        if all[0].points().contains(&y) || [&f, &g].iter().any(|h| field.is_zero(&h[h.len() - 1])) {
            continue;
        }
        let Some([d, a, b]) = gcd(&f, &g, &sizes[..sizes.len() - 1], sampler)? else { continue };
        match d.len() {
            1 => return Ok(Some([vec![d], pair[0].clone(), pair[1].clone()])),
            length if length > least => continue,
            length if length < least => (all, least) = (fresh(), length),
            _ => {}
        }
        let d = dense::scale(field, &d, &field.inner_product(&scale, &powers));
        let settled = all[0].add(&y, d)? & all[1].add(&y, a)? & all[2].add(&y, b)?;
        if settled || all[0].points().len() == size {
            return Ok(Some(all.map(Newton::finish)));
        }
    }
    Ok(None)
}

/// The monic gcd of some rows, from the last down.
fn content<'a, K: FiniteField>(
    field: &K,
    rows: impl DoubleEndedIterator<Item = &'a Vec<K::Elem>>,
) -> Result<Vec<K::Elem>> {
    let mut common = Vec::new();
    for row in rows.rev().filter(|row| !row.is_empty()) {
        common = dense::gcd(field, &common, row)?;
        if common.len() == 1 {
            break;
        }
    }
    Ok(common)
}

/// The quotients of the rows by a monic polynomial.
fn over<K: FiniteField>(
    field: &K,
    rows: &[Vec<K::Elem>],
    divisor: &[K::Elem],
) -> Result<Rows<K::Elem>> {
    if divisor.len() == 1 {
        return Ok(rows.to_vec());
    }
    rows.iter().map(|row| Ok(dense::div_rem(field, row, divisor)?.0)).collect()
}
