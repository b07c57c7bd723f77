//! Linear equations, solved for some of their variables.
//!
//! Each row gives a basic variable, times a common denominator, in terms of the others. Its entries
//! are minors of the input, so a pivot divides exactly and takes no gcd.
//!
//! Reference: Edmonds, "Systems of distinct representatives and linear algebra", 1967.

use zariski_integers::{Rational, Z};
use zariski_traits::{Integer, Result, Ring, control};

/// An affine form: its coefficients, and last its constant.
pub(super) type Form = Vec<Integer>;

/// The variables of the forms have the first labels, and the forms themselves the next.
pub(super) struct Dictionary {
    pub(super) rows: Vec<Form>,
    /// It is positive.
    denominator: Integer,
    /// The label of each row, and of each column.
    pub(super) basic: Vec<usize>,
    pub(super) nonbasic: Vec<usize>,
}

impl Dictionary {
    pub(super) fn new(nvars: usize, rows: Vec<Form>) -> Self {
        let (basic, nonbasic) = ((nvars..nvars + rows.len()).collect(), (0..nvars).collect());
        Self { rows, denominator: Integer::ONE, basic, nonbasic }
    }

    /// A positive multiple of a basic variable, where the others are 0.
    pub(super) fn value(&self, row: usize) -> &Integer {
        &self.rows[row][self.nonbasic.len()]
    }

    /// The values of the first variables.
    pub(super) fn point(&self, nvars: usize) -> Result<Vec<Rational>> {
        let mut point = vec![Rational::ZERO; nvars];
        for (row, &var) in self.basic.iter().enumerate().filter(|(_, var)| **var < nvars) {
            point[var] = Rational::new(self.value(row).clone(), self.denominator.clone())?;
        }
        Ok(point)
    }

    /// Exchanges the variables of a row and a column, which do not meet in 0.
    pub(super) fn pivot(&mut self, row: usize, column: usize) {
        let mut own = std::mem::take(&mut self.rows[row]);
        let sign = Integer::from(own[column].signum());
        own.iter_mut().for_each(|c| *c = -(&*c * &sign));
        let pivot = -std::mem::replace(&mut own[column], &self.denominator * &sign);
        let keeps_scale = pivot == self.denominator;
        for other in self.rows.iter_mut().filter(|other| !other.is_empty()) {
            control::checkpoint();
            let factor = std::mem::take(&mut other[column]);
            for (c, entry) in other.iter_mut().zip(&own) {
                if !factor.is_zero() && !entry.is_zero() || !keeps_scale && !c.is_zero() {
                    *c = Z.dot([(&*c, &pivot), (&factor, entry)].into_iter()) / &self.denominator;
                }
            }
        }
        (self.rows[row], self.denominator) = (own, pivot);
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
    }
}
