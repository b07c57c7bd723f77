//! Dense images of a sparse polynomial in one or two variables.
//!
//! Values go in term by term, into a list that runs beside the terms, so that nothing is sorted.

use zariski_polys::{Poly, dense};
use zariski_traits::{Result, Ring, control};

use crate::support::{Dense, require_dense};

/// A polynomial in x whose coefficients are polynomials in y.
pub(super) type Plane<R> = Vec<Dense<R>>;

/// The variables of f besides x.
pub(super) fn others<R: Ring>(f: &Poly<R>, x: usize) -> Vec<usize> {
    f.degrees().support().filter(|&var| var != x).collect()
}

/// Multiplies the entry for each term of f by `value` to that term's power of `var`.
pub(super) fn weigh<R: Ring>(f: &Poly<R>, entries: &mut [R::Elem], var: usize, value: &R::Elem) {
    control::checkpoint();
    let ring = f.base();
    let mut powers = vec![ring.one()];
    for (entry, e) in entries.iter_mut().zip(f.exponents_of(var)).filter(|&(_, e)| e > 0) {
        // The table grows only while it stays in proportion to the terms.
        while powers.len() <= e as usize && (e as usize) < 64 + 4 * f.nterms() {
            powers.push(ring.mul(&powers[powers.len() - 1], value));
        }
        *entry = match powers.get(e as usize) {
            Some(power) => ring.mul(entry, power),
            None => ring.mul(entry, &ring.pow(value, e.into())),
        };
    }
}

/// The entries, each times its term's monomial in the variables `vars` at the point.
pub(super) fn weighed<R: Ring>(
    f: &Poly<R>,
    mut entries: Vec<R::Elem>,
    vars: &[usize],
    point: &[R::Elem],
) -> Vec<R::Elem> {
    let degrees = f.degrees();
    for &var in vars.iter().filter(|&&var| degrees[var] > 0) {
        weigh(f, &mut entries, var, &point[var]);
    }
    entries
}

/// The image in x with all the other variables at the point.
pub(super) fn line<R: Ring>(f: &Poly<R>, x: usize, point: &[R::Elem]) -> Result<Dense<R>> {
    let (ring, length) = (f.base(), f.degree_in(x) as usize + 1);
    require_dense(length, 1)?;
    let mut image = vec![ring.zero(); length];
    let values = weighed(f, f.coefficients().to_vec(), &others(f, x), point);
    values
        .iter()
        .zip(f.exponents_of(x))
        .for_each(|(c, e)| ring.add_assign(&mut image[e as usize], c));
    Ok(dense::trimmed(ring, image))
}

/// Where each term of a polynomial falls in the plane of x and y.
pub(super) struct Grid {
    cells: Vec<u32>,
    rows: usize,
    columns: usize,
}

impl Grid {
    pub(super) fn new<R: Ring>(f: &Poly<R>, x: usize, y: usize) -> Result<Self> {
        let (rows, columns) = (f.degree_in(x) as usize + 1, f.degree_in(y) as usize + 1);
        require_dense(rows, columns)?;
        let cells = f.exponents_of(x).zip(f.exponents_of(y)).map(|(i, j)| i * columns as u32 + j);
        Ok(Self { cells: cells.collect(), rows, columns })
    }

    /// The degree in y.
    pub(super) fn height(&self) -> usize {
        self.columns - 1
    }

    /// The image whose terms have these coefficients. Its last rows may be zero.
    pub(super) fn gather<R: Ring>(&self, ring: &R, values: &[R::Elem]) -> Plane<R> {
        let mut sums = vec![ring.zero(); self.rows * self.columns];
        for (&cell, value) in self.cells.iter().zip(values) {
            ring.add_assign(&mut sums[cell as usize], value);
        }
        sums.chunks(self.columns).map(|row| dense::trimmed(ring, row.to_vec())).collect()
    }
}

/// f(x, y + a).
pub(super) fn shifted<R: Ring>(ring: &R, f: &[Dense<R>], a: &R::Elem) -> Plane<R> {
    if ring.is_zero(a) {
        return f.to_vec();
    }
    let shift = |c: &Dense<R>| {
        control::checkpoint();
        dense::taylor_shift(ring, c, a)
    };
    f.iter().map(shift).collect()
}

/// The degree in y.
pub(super) fn height<E>(f: &[Vec<E>]) -> usize {
    f.iter().map(Vec::len).max().unwrap_or(0).saturating_sub(1)
}
