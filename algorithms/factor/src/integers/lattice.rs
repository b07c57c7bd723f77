//! LLL reduction of a lattice with small entries, which drops the vectors that are too long.
//!
//! The basis is exact: its entries are integers below 2⁵², held in floats. Its triangular form is
//! approximate, and rotations keep it up to date under swaps. Rounding can spoil the reduction but
//! not the answer, since a vector is dropped only under a bound that allows for it.
//!
//! Reference: Lenstra, Lenstra and Lovász, *Factoring polynomials with rational coefficients*,
//! 1982; Morel, Stehlé and Villard, *H-LLL: using Householder inside LLL*, 2009.

use zariski_traits::control;

/// Floats hold the integers up to twice this.
const EXACT: f64 = (1u64 << 52) as f64;

/// Lovász's parameter.
const DELTA: f64 = 0.9;

/// Floating point was not precise enough to go on.
pub(super) struct Unstable;

type Rows = Vec<Vec<f64>>;

pub(super) struct Lattice {
    rows: Rows,
    /// For each row, a bound on its entries.
    heights: Vec<f64>,
}

impl Lattice {
    pub(super) fn diagonal(dimension: usize, entry: i64) -> Self {
        let row = |i| (0..dimension).map(|j| if i == j { entry as f64 } else { 0.0 }).collect();
        Self { rows: (0..dimension).map(row).collect(), heights: Vec::new() }
    }

    pub(super) fn rows(&self) -> &[Vec<f64>] {
        &self.rows
    }

    /// Appends a coordinate with these small entries, and the vector that is `modulus` in it.
    pub(super) fn add_column(&mut self, entries: &[i128], modulus: i64) {
        let mut first = vec![0.0; self.rows[0].len()];
        first.push(modulus as f64);
        self.rows.iter_mut().zip(entries).for_each(|(row, &entry)| row.push(entry as f64));
        self.rows.insert(0, first);
    }

    /// Shifts the last coordinate up by `bits` and adds the `digits`. Returns its largest entry.
    pub(super) fn extend_column(&mut self, bits: usize, digits: &[i128]) -> Result<f64, Unstable> {
        let mut largest = 0f64;
        for (entry, digit) in self.rows.iter_mut().filter_map(|row| row.last_mut()).zip(digits) {
            *entry = (((*entry as i128) << bits) + digit) as f64;
            largest = largest.max(entry.abs());
        }
        if largest < EXACT { Ok(largest) } else { Err(Unstable) }
    }

    /// Reduces the basis, and shortens it as far as it still spans every vector whose square is
    /// at most `longest`. There must be such a vector.
    pub(super) fn reduce(&mut self, longest: f64) -> Result<(), Unstable> {
        for _ in 0..3 {
            let mut triangle = triangular_form(&self.rows);
            self.sweep(&mut triangle)?;
            let too_long = |i: &usize| 0.9 * triangle[*i][*i].powi(2) > longest;
            let kept = (0..triangle.len()).rfind(|i| !too_long(i)).ok_or(Unstable)? + 1;
            if kept == triangle.len() || self.is_nearly(&triangle) {
                self.rows.truncate(kept);
                return Ok(());
            }
        }
        Err(Unstable)
    }

    /// The LLL algorithm.
    fn sweep(&mut self, triangle: &mut Rows) -> Result<(), Unstable> {
        self.heights = self.rows.iter().map(|row| height(row)).collect();
        let (dimension, mut k) = (triangle.len(), 1);
        // Each swap lowers the product of the Gram determinants, which bounds their number.
        for turn in 0..1000 * dimension * dimension {
            if k >= dimension {
                return Ok(());
            }
            if turn % 1024 == 0 {
                control::checkpoint();
            }
            self.size_reduce(triangle, k, k - 1)?;
            let projection = triangle[k][k - 1].powi(2) + triangle[k][k].powi(2);
            if projection < DELTA * triangle[k - 1][k - 1].powi(2) {
                self.rows.swap(k - 1, k);
                self.heights.swap(k - 1, k);
                swap_and_rotate(triangle, k, projection.sqrt());
                k = (k - 1).max(1);
            } else {
                (0..k - 1).rev().try_for_each(|j| self.size_reduce(triangle, k, j))?;
                k += 1;
            }
        }
        Err(Unstable)
    }

    /// Takes the nearest multiple of vector j from vector k.
    #[inline]
    fn size_reduce(&mut self, triangle: &mut Rows, k: usize, j: usize) -> Result<(), Unstable> {
        let (entry, diagonal) = (triangle[k][j], triangle[j][j]);
        if entry.abs() <= 0.51 * diagonal.abs() {
            return Ok(());
        }
        let ratio = entry / diagonal;
        let multiple = (ratio + 0.5f64.copysign(ratio)) as i64 as f64;
        let grown = |heights: &[f64]| heights[k] + multiple.abs() * heights[j];
        if grown(&self.heights) >= EXACT {
            (self.heights[k], self.heights[j]) = (height(&self.rows[k]), height(&self.rows[j]));
            if grown(&self.heights) >= EXACT {
                return Err(Unstable);
            }
        }
        self.heights[k] = grown(&self.heights);
        let (above, below) = self.rows.split_at_mut(k);
        subtract(&mut below[0], multiple, &above[j]);
        let (above, below) = triangle.split_at_mut(k);
        subtract(&mut below[0], multiple, &above[j][..=j]);
        Ok(())
    }

    /// Proves that each Gram–Schmidt vector has at least 0.95 times the length that `triangle` says.
    ///
    /// For any lower triangular X, the Gram–Schmidt vectors of C = X·B are those of B times the
    /// diagonal of X, and none is shorter than the least singular value of C. With X near the
    /// inverse of the triangle, C is nearly orthonormal.
    fn is_nearly(&self, triangle: &Rows) -> bool {
        let lengths: Vec<f64> = self.rows.iter().map(|row| dot(row, row).sqrt()).collect();
        let (mut frame, mut defect, mut rounding) = (Rows::new(), 0.0, 0.0);
        for i in 0..triangle.len() {
            control::checkpoint();
            // Row i of the inverse replaces the unit vector, from its end.
            let mut x = vec![0.0; i + 1];
            x[i] = 1.0;
            let (mut c, mut error) = (vec![0.0; self.rows[i].len()], 0.0);
            for j in (0..=i).rev() {
                let x_j = x[j] / triangle[j][j];
                subtract(&mut x[..j], x_j, &triangle[j]);
                subtract(&mut c, -x_j, &self.rows[j]);
                error += x_j.abs() * lengths[j];
            }
            rounding += ((i + 2) as f64 * f64::EPSILON * error).powi(2);
            defect += frame.iter().map(|other| 2.0 * dot(other, &c).powi(2)).sum::<f64>();
            defect += (dot(&c, &c) - 1.0).powi(2);
            frame.push(c);
        }
        defect.sqrt() < 1.0 / 32.0 && rounding.sqrt() < 1.0 / 32.0
    }
}

/// The lower triangular L with B = L·Q and Q orthonormal, by the modified Gram–Schmidt process.
fn triangular_form(rows: &Rows) -> Rows {
    let mut frame = Rows::new();
    let row_of_triangle = |row: &Vec<f64>| {
        control::checkpoint();
        let (mut rest, mut coordinates) = (row.clone(), vec![0.0; rows.len()]);
        for (coordinate, unit) in coordinates.iter_mut().zip(&frame) {
            *coordinate = dot(&rest, unit);
            subtract(&mut rest, *coordinate, unit);
        }
        let length = dot(&rest, &rest).sqrt();
        coordinates[frame.len()] = length;
        frame.push(rest.iter().map(|entry| entry / length).collect());
        coordinates
    };
    rows.iter().map(row_of_triangle).collect()
}

/// Swaps rows k − 1 and k, and turns those two columns so that the form is triangular again.
fn swap_and_rotate(triangle: &mut Rows, k: usize, length: f64) {
    triangle.swap(k - 1, k);
    let (cos, sin) = (triangle[k - 1][k - 1] / length, triangle[k - 1][k] / length);
    for row in &mut triangle[k - 1..] {
        let (a, b) = (row[k - 1], row[k]);
        (row[k - 1], row[k]) = (cos * a + sin * b, cos * b - sin * a);
    }
    triangle[k - 1][k] = 0.0;
}

fn height(row: &[f64]) -> f64 {
    row.iter().fold(0.0, |height, entry| entry.abs().max(height))
}

/// y −= a·x, as far as the shorter goes.
#[inline]
fn subtract(y: &mut [f64], a: f64, x: &[f64]) {
    y.iter_mut().zip(x).for_each(|(y, x)| *y -= a * x);
}

/// The inner product, in several running sums so that it vectorizes.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_tail), (b, b_tail)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a.iter().zip(b) {
        (0..8).for_each(|i| sums[i] += a[i] * b[i]);
    }
    sums.iter().sum::<f64>() + a_tail.iter().zip(b_tail).map(|(a, b)| a * b).sum::<f64>()
}
