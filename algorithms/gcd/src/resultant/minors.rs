//! The resultant as the determinant of Bézout's matrix, expanded by minors.
//!
//! Every product has a short entry as one factor, and nothing is divided. With many variables that
//! beats subresultants, whose intermediate products are far longer than the result.
//!
//! Cost: at most m·2ᵐ⁻¹ products for the greater degree m.
//!
//! Reference: Gentleman and Johnson, *Analysis of algorithms, a case study: determinants of
//! matrices with polynomial entries*, 1976.

use std::collections::BTreeMap;

use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result, Ring};

use super::bezout;

const MOST_DEGREE: u32 = 20;
/// A product of polynomials costs as much as so many more products of terms.
const OVERHEAD: f64 = 16.0;

/// An entry, its minor, and the number of swaps that gives their product its sign.
type Term<'a, R> = (&'a Poly<R>, &'a Poly<R>, u32);

/// The resultant in `var` over any ring, without a division. Fails beyond degree 20.
#[inline(never)]
pub fn by_minors<R: Ring>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<Poly<R>> {
    control::report(Event::Route("minors"));
    bezout::resultant(f, g, var, MOST_DEGREE, &|rows, var, one| {
        determinant(rows, var, one, f64::INFINITY)
    })
}

/// The resultant, unless it takes more than so many products of terms. Few minors of a sparse matrix
/// count, so the degree may be higher.
#[inline(never)]
pub(super) fn within<R: Ring>(
    f: &Poly<R>,
    g: &Poly<R>,
    var: usize,
    products: f64,
) -> Result<Option<Poly<R>>> {
    match bezout::resultant(f, g, var, u64::BITS, &|rows, var, one| {
        determinant(rows, var, one, products)
    }) {
        Err(Error::Limit(_)) => Ok(None),
        found => found.map(Some),
    }
}

/// The determinant of the coefficients of the powers of `var`. Raises a limit beyond its `budget`.
fn determinant<R: Ring>(rows: &[Poly<R>], var: usize, one: Poly<R>, mut budget: f64) -> Poly<R> {
    let ring = one.ring().clone();
    let rows: Vec<_> = rows.iter().map(|row| row.coefficients_in(var)).collect();
    // The minors of the rows so far, by their sets of columns.
    let mut minors = BTreeMap::from([(0u64, one)]);
    for (i, row) in rows.iter().enumerate() {
        let later = rows[i + 1..].iter().flatten().fold(0, |set, (j, _)| set | 1 << j);
        let mut terms = BTreeMap::<u64, Vec<_>>::new();
        for (&set, minor) in &minors {
            // A column that no later row has must be taken by now.
            let is_useful = |j: u32| (set | 1 << j | later).count_ones() as usize == rows.len();
            for (j, entry) in row.iter().filter(|(j, _)| set >> j & 1 == 0 && is_useful(*j)) {
                budget -= OVERHEAD + entry.nterms() as f64 * minor.nterms() as f64;
                terms.entry(set | 1 << j).or_default().push((
                    entry,
                    minor,
                    (set >> j).count_ones(),
                ));
            }
        }
        if budget < 0.0 {
            control::raise(Error::limit("the minors are too large"));
        }
        let sum = |(set, terms): (u64, Vec<Term<R>>)| {
            control::checkpoint();
            let signed = terms
                .into_iter()
                .map(|(a, b, swaps)| if swaps % 2 == 0 { a * b } else { -(a * b) });
            (set, ring.sum(signed))
        };
        minors = terms.into_iter().map(sum).filter(|(_, minor)| !minor.is_zero()).collect();
    }
    minors.into_values().next().unwrap_or_else(|| ring.zero())
}
