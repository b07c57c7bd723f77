//! Newton's interpolation of many polynomials at shared points, one point after another.
//!
//! Cost: n² vector operations for n points.

use zariski_polys::dense;
use zariski_traits::{Field, Result, control};

/// The divided differences of a vector of polynomials. Vectors omit their trailing zeros.
pub(crate) struct Newton<'a, K: Field> {
    field: &'a K,
    points: Vec<K::Elem>,
    differences: Vec<Vec<K::Elem>>,
}

/// y −= a·x.
fn subtract<K: Field>(field: &K, y: &mut Vec<K::Elem>, a: &K::Elem, x: &[K::Elem]) {
    y.resize(y.len().max(x.len()), field.zero());
    field.axpy(y, &field.neg(a), x);
}

impl<'a, K: Field> Newton<'a, K> {
    pub(crate) fn new(field: &'a K) -> Self {
        Self { field, points: Vec::new(), differences: Vec::new() }
    }

    pub(crate) fn points(&self) -> &[K::Elem] {
        &self.points
    }

    /// Takes in the values at a new point, and tells whether they were as foreseen.
    pub(crate) fn add(&mut self, point: &K::Elem, mut values: Vec<K::Elem>) -> Result<bool> {
        control::checkpoint();
        let (field, mut weight) = (self.field, self.field.one());
        for (x, difference) in self.points.iter().zip(&self.differences) {
            subtract(field, &mut values, &weight, difference);
            weight = field.mul(&weight, &field.sub(point, x));
        }
        let difference = dense::scale(field, &values, &field.inv(&weight)?);
        let foreseen = difference.is_empty();
        self.points.push(point.clone());
        self.differences.push(difference);
        Ok(foreseen)
    }

    /// The dense polynomials, but for zeros at the end of the vector.
    pub(crate) fn finish(self) -> Vec<Vec<K::Elem>> {
        let (field, mut rows) = (self.field, self.differences);
        while rows.pop_if(|row| row.is_empty()).is_some() {}
        for k in (0..rows.len()).rev() {
            control::checkpoint();
            for e in k + 1..rows.len() {
                let (below, above) = rows.split_at_mut(e);
                subtract(field, &mut below[e - 1], &self.points[k], &above[0]);
            }
        }
        let entry =
            |row: &Vec<K::Elem>, i: usize| row.get(i).cloned().unwrap_or_else(|| field.zero());
        let column = |i| dense::trimmed(field, rows.iter().map(|row| entry(row, i)).collect());
        (0..rows.first().map_or(0, Vec::len)).map(column).collect()
    }
}
