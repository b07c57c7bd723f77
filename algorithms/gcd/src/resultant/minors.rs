//! The resultant as the determinant of Bézout's matrix, expanded by minors.
//!
//! Every product has a short entry as one factor, and nothing is divided. With many variables that
//! beats subresultants, whose intermediate products are far longer than the result.
//!
//! Cost: m·2ᵐ⁻¹ products for the greater degree m.
//!
//! Reference: Gentleman and Johnson, *Analysis of algorithms, a case study: determinants of
//! matrices with polynomial entries*, 1976.

use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result, Ring};

use crate::shape;

const MOST_DEGREE: u32 = 20;

/// The resultant in `var` over any ring, without a division. Fails beyond degree 20.
pub fn by_minors<R: Ring>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<Poly<R>> {
    shape::require_one_ring(f, g)?;
    shape::require_variable(f, var)?;
    let (ring, m, n) = (f.ring(), f.degree_in(var), g.degree_in(var));
    if m < n {
        return by_minors(g, f, var).map(|r| if m & n & 1 == 1 { -r } else { r });
    } else if f.is_zero() || g.is_zero() {
        return Ok(ring.zero());
    } else if m > MOST_DEGREE {
        return Err(Error::limit("expansion by minors takes degrees up to 20"));
    }
    control::report(Event::Route("minors"));
    control::catch(|| {
        let x = ring.var(var);
        let mut rows: Vec<_> = (0..m - n).map(|j| g * x.pow(j)).collect();
        let (raised, mut row) = (g * x.pow(m - n), ring.zero());
        for k in 0..n {
            row = row * &x + f.coefficient_in(var, m - k) * &raised
                - g.coefficient_in(var, n - k) * f;
            rows.push(row.clone());
        }
        Ok(determinant(&rows, var, ring.one()))
    })
}

/// The determinant of the coefficients of the powers of `var`.
fn determinant<R: Ring>(rows: &[Poly<R>], var: usize, one: Poly<R>) -> Poly<R> {
    let (ring, all) = (one.ring().clone(), (1usize << rows.len()) - 1);
    // The minors of the rows so far, by their sets of columns.
    let mut minors = vec![ring.zero(); all + 1];
    minors[0] = one;
    for (row, size) in rows.iter().zip(1..) {
        let entries = row.coefficients_in(var);
        for set in (1..=all).filter(|set| set.count_ones() == size) {
            control::checkpoint();
            minors[set] =
                ring.sum(entries.iter().filter(|(j, _)| set >> j & 1 == 1).map(|(j, entry)| {
                    let term = entry * &minors[set ^ 1 << j];
                    if (set >> j).count_ones() % 2 == 1 { term } else { -term }
                }));
        }
        (0..all).filter(|set| set.count_ones() < size).for_each(|set| minors[set] = ring.zero());
    }
    minors.swap_remove(all)
}
