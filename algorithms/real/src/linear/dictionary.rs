//! Linear equations, solved for some of their variables.
//!
//! Each row gives a basic variable in terms of the others, as integers over a denominator of its own.
//! One for all rows would spare the gcds, but it would gather the scales of all the input.

use zariski_integers::{Rational, Z};
use zariski_roots::primitive;
use zariski_traits::{Integer, Result, Ring, control};

/// An affine form: its coefficients, and last its constant.
pub(super) type Form = Vec<Integer>;

/// The variables of the forms have the first labels, and the forms themselves the next.
pub(super) struct Dictionary {
    /// Each a form, and then its positive denominator.
    pub(super) rows: Vec<Vec<Integer>>,
    /// The label of each row, and of each column.
    pub(super) basic: Vec<usize>,
    pub(super) nonbasic: Vec<usize>,
}

impl Dictionary {
    pub(super) fn new(nvars: usize, mut rows: Vec<Form>) -> Self {
        rows.iter_mut().for_each(|row| row.push(Integer::ONE));
        let (basic, nonbasic) = ((nvars..nvars + rows.len()).collect(), (0..nvars).collect());
        Self { rows, basic, nonbasic }
    }

    /// A positive multiple of a basic variable, where the others are 0.
    pub(super) fn value(&self, row: usize) -> &Integer {
        &self.rows[row][self.nonbasic.len()]
    }

    pub(super) fn denominator(&self, row: usize) -> &Integer {
        &self.rows[row][self.nonbasic.len() + 1]
    }

    /// The values of the first variables.
    pub(super) fn point(&self, nvars: usize) -> Result<Vec<Rational>> {
        let mut point = vec![Rational::ZERO; nvars];
        for (row, &var) in self.basic.iter().enumerate().filter(|(_, var)| **var < nvars) {
            point[var] = Rational::new(self.value(row).clone(), self.denominator(row).clone())?;
        }
        Ok(point)
    }

    /// Exchanges the variables of a row and a column, which do not meet in 0.
    pub(super) fn pivot(&mut self, row: usize, column: usize) {
        let mut own = std::mem::take(&mut self.rows[row]);
        let (sign, last) = (Integer::from(-own[column].signum()), own.len() - 1);
        own.swap(column, last);
        own.iter_mut().for_each(|c| *c = &*c * &sign);
        own[column] = -&own[column];
        let pivot = -std::mem::take(&mut own[last]);
        for other in
            self.rows.iter_mut().filter(|row| row.get(column).is_some_and(|c| !c.is_zero()))
        {
            control::checkpoint();
            let factor = std::mem::take(&mut other[column]);
            let entry = |(c, entry)| Z.dot([(c, &pivot), (&factor, entry)].into_iter());
            *other = primitive(other.iter().zip(&own).map(entry).collect());
        }
        own[last] = pivot;
        self.rows[row] = own;
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
    }
}
