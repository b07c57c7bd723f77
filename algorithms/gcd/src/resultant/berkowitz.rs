//! The determinant of Bézout's matrix in polynomial time, without a division.
//!
//! The characteristic polynomial of each leading block is that of the block A before it, times a
//! series whose terms are the products r·Aⁱ·c with the new row r and column c.
//!
//! Cost: about m⁴/4 products for the greater degree m.
//!
//! Reference: Berkowitz, *On computing the determinant in small parallel time using a small number
//! of processors*, 1984.

use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Result, Ring};

use super::bezout;

const MOST_DEGREE: u32 = 1024;

/// The resultant in `var` over any ring, without a division. Fails beyond degree 1,024.
#[inline(never)]
pub fn by_berkowitz<R: Ring>(f: &Poly<R>, g: &Poly<R>, var: usize) -> Result<Poly<R>> {
    control::report(Event::Route("berkowitz"));
    bezout::resultant(f, g, var, MOST_DEGREE, &determinant)
}

fn determinant<R: Ring>(rows: &[Poly<R>], var: usize, one: Poly<R>) -> Poly<R> {
    let (ring, size) = (one.ring().clone(), rows.len());
    let entries = |row: &Poly<R>| (0..size as u32).map(|j| row.coefficient_in(var, j)).collect();
    let matrix: Vec<Vec<_>> = rows.iter().map(entries).collect();
    // From the leading coefficient down.
    let mut characteristic = vec![one.clone()];
    for (k, row) in matrix.iter().enumerate() {
        let mut series = vec![one.clone(), -&row[k]];
        let mut column: Vec<_> = matrix[..k].iter().map(|above| above[k].clone()).collect();
        for _ in 0..k {
            control::checkpoint();
            series.push(-ring.inner_product(row, &column));
            column = matrix[..k].iter().map(|above| ring.inner_product(above, &column)).collect();
        }
        let term = |i: usize| ring.dot(characteristic.iter().zip(series[..=i].iter().rev()));
        characteristic = (0..k + 2).map(term).collect();
    }
    let last = characteristic.swap_remove(size);
    if size % 2 == 1 { -last } else { last }
}
