//! Products of sparse polynomials.
//!
//! A product of m by n terms merges the rows of the multiplication table in a heap, in
//! O(mn log m), unless the factors are dense enough for Kronecker's substitution.
//!
//! Reference: Johnson, *Sparse polynomial arithmetic*, 1974.

use zariski_traits::{Error, Ring, control};

use super::heap;
use super::kronecker::Grid;
use crate::packed::Monomials;
use crate::{Poly, dense};

/// A result with more terms would fill the memory.
const MOST_TERMS: usize = 1 << 28;
/// A table with fewer cells is not worth a look at its shape.
const FEW_CELLS: f64 = 48.0;

impl<R: Ring> Poly<R> {
    #[inline(never)]
    pub(crate) fn product(&self, other: &Self) -> Self {
        self.require_same_ring(other);
        let (f, g) = if self.nterms() <= other.nterms() { (self, other) } else { (other, self) };
        let cells = f.nterms() as f64 * g.nterms() as f64;
        match f.nterms() {
            0 => f.clone(),
            1 if f.is_one() => g.clone(),
            1 if f.is_constant() => g.scale(&f.coefficients[0]),
            1 => g.mul_term(&f.degrees(), &f.coefficients[0]),
            _ if cells < FEW_CELLS => heap_product(f, g),
            _ => {
                let (own, other) = (f.degrees(), g.degrees());
                // In different variables, no two cells have one monomial.
                if own.is_coprime(&other) {
                    require_room(cells as usize);
                }
                let degrees = own.times(&other);
                let grid = Grid::new(degrees.clone());
                if grid.beats(f.base(), cells) {
                    return dense_product(f, g, &grid);
                }
                if cells > 16.0 * MOST_TERMS as f64 {
                    let degree = f.total_degree() as f64 + g.total_degree() as f64;
                    let most = monomials_within(degrees.iter().map(|&d| d.into()), degree);
                    require_room(most as usize);
                }
                heap_product(f, g)
            }
        }
    }
}

/// A bound on the number of monomials with at most these degrees and this total degree.
pub(super) fn monomials_within(degrees: impl Iterator<Item = f64>, total: f64) -> f64 {
    let (mut lattice, mut simplex) = (1.0, 1.0);
    for (degree, k) in degrees.filter(|&degree| degree > 0.0).zip(1..) {
        lattice *= degree + 1.0;
        simplex *= total / f64::from(k) + 1.0;
    }
    f64::min(lattice, simplex)
}

#[inline]
pub(super) fn require_room(terms: usize) {
    if terms > MOST_TERMS {
        control::raise(Error::limit("the expanded result would exceed 2^28 terms"));
    }
}

pub(super) fn dense_product<R: Ring>(f: &Poly<R>, g: &Poly<R>, grid: &Grid) -> Poly<R> {
    let a = grid.pack(f);
    let b = (!std::ptr::eq(f, g)).then(|| grid.pack(g));
    grid.unpack(&f.ring, dense::mul(f.base(), &a, b.as_ref().unwrap_or(&a)))
}

pub(super) fn heap_product<R: Ring>(f: &Poly<R>, g: &Poly<R>) -> Poly<R> {
    let (base, layout) = (f.base(), f.ring.layout());
    let [rows, columns] = Monomials::for_product(layout, &f.monomials, &g.monomials);
    let packing = layout.packing(rows.width);
    let mut table = heap::table(packing, &columns.words);
    rows.words.chunks_exact(packing.words()).for_each(|row| table.add_row(row));
    let mut product = Poly::from_packed(&f.ring, Monomials::new(rows.width), Vec::new());
    while let Some((monomial, cells)) = table.pop(None) {
        product.push(monomial, sum_of_cells(base, cells, &f.coefficients, &g.coefficients));
        require_room(product.nterms());
    }
    product
}

#[inline]
pub(super) fn sum_of_cells<R: Ring>(
    ring: &R,
    cells: &[heap::Cell],
    rows: &[R::Elem],
    columns: &[R::Elem],
) -> R::Elem {
    match *cells {
        [(i, j)] => ring.mul(&rows[i as usize], &columns[j as usize]),
        _ => ring.dot(cells.iter().map(|&(i, j)| (&rows[i as usize], &columns[j as usize]))),
    }
}
