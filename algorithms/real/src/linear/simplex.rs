//! Linear programs, exactly.
//!
//! A dictionary gives each basic variable, times a common denominator, in terms of the others. Its
//! entries are minors of the input, so a pivot divides exactly and takes no gcd.
//!
//! References: Edmonds, "Systems of distinct representatives and linear algebra", 1967; Bland, "New
//! finite pivoting rules for the simplex method", 1977.

use zariski_integers::Rational;
use zariski_traits::{Integer, Result, control};

/// An affine form: its coefficients, and last its constant.
pub(super) type Form = Vec<Integer>;

pub(super) enum Outcome {
    Infeasible,
    Unbounded,
    /// A best point, and whether the feasible set holds no line.
    Best(Vec<Rational>, bool),
}

/// The unknowns have the first labels, and may be negative. The bounds have the next.
struct Dictionary {
    nvars: usize,
    /// The last is the objective.
    rows: Vec<Form>,
    denominator: Integer,
    basic: Vec<usize>,
    nonbasic: Vec<usize>,
}

/// The maximum of `objective` where no one of the `bounds` is negative.
pub(super) fn maximize(objective: Form, mut bounds: Vec<Form>) -> Result<Outcome> {
    let (nvars, count) = (objective.len() - 1, bounds.len());
    bounds.push(objective);
    let (basic, nonbasic) = ((nvars..nvars + count).collect(), (0..nvars).collect());
    let mut dictionary =
        Dictionary { nvars, rows: bounds, denominator: Integer::ONE, basic, nonbasic };
    for column in 0..nvars {
        let rows = dictionary.bounds().filter(|&row| !dictionary.rows[row][column].is_zero());
        let terms = |&row: &usize| dictionary.rows[row].iter().filter(|c| !c.is_zero()).count();
        rows.min_by_key(terms).into_iter().for_each(|row| dictionary.pivot(row, column));
    }
    // The bounds are met one after another, and those that hold go on holding.
    while let Some(row) = { dictionary.bounds().find(|&row| dictionary.value(row).is_negative()) } {
        if !dictionary.raise(row) {
            return Ok(Outcome::Infeasible);
        }
    }
    // An unknown that no bound has made basic moves along a line.
    let lines: Vec<_> = (0..nvars).filter(|&column| dictionary.nonbasic[column] < nvars).collect();
    if lines.iter().any(|&at| !dictionary.rows[count][at].is_zero()) || dictionary.raise(count) {
        return Ok(Outcome::Unbounded);
    }
    let mut point = vec![Rational::ZERO; nvars];
    for (row, &var) in dictionary.basic.iter().enumerate().filter(|(_, var)| **var < nvars) {
        point[var] = Rational::new(dictionary.value(row).clone(), dictionary.denominator.clone())?;
    }
    Ok(Outcome::Best(point, lines.is_empty()))
}

impl Dictionary {
    /// The rows that must not be negative.
    fn bounds(&self) -> impl Iterator<Item = usize> {
        (0..self.basic.len()).filter(|&row| self.basic[row] >= self.nvars)
    }

    fn value(&self, row: usize) -> &Integer {
        &self.rows[row][self.nvars]
    }

    /// Raises a negative bound to 0, or the objective beyond all limits. Tells whether it could;
    /// otherwise the row is at its maximum.
    fn raise(&mut self, target: usize) -> bool {
        let (is_bound, mut has_stalled) = (target < self.basic.len(), false);
        loop {
            if is_bound && !self.value(target).is_negative() {
                return true;
            }
            let gains = &self.rows[target];
            let columns = (0..self.nvars).filter(|&column| gains[column].signum() > 0);
            // The least label cannot cycle, but the greatest gain takes fewer steps.
            let column = match has_stalled {
                true => columns.min_by_key(|&column| self.nonbasic[column]),
                false => columns.max_by_key(|&column| &gains[column]),
            };
            let Some(column) = column else { return false };
            let falls = |&row: &usize| {
                !self.value(row).is_negative() && self.rows[row][column].is_negative()
            };
            let sooner = |&a: &usize, &b: &usize| {
                let [left, right] =
                    [(a, b), (b, a)].map(|(i, j)| self.value(i) * &self.rows[j][column]);
                right.cmp(&left).then(self.basic[a].cmp(&self.basic[b]))
            };
            let Some(row) = self.bounds().filter(falls).min_by(sooner) else {
                if is_bound {
                    self.pivot(target, column);
                }
                return true;
            };
            has_stalled = self.value(row).is_zero();
            self.pivot(row, column);
        }
    }

    fn pivot(&mut self, row: usize, column: usize) {
        let mut own = std::mem::take(&mut self.rows[row]);
        let sign = Integer::from(own[column].signum());
        own.iter_mut().for_each(|c| *c = -(&*c * &sign));
        let pivot = -std::mem::replace(&mut own[column], &self.denominator * &sign);
        for other in self.rows.iter_mut().filter(|other| !other.is_empty()) {
            control::checkpoint();
            let factor = std::mem::take(&mut other[column]);
            for (c, entry) in other.iter_mut().zip(&own) {
                *c = (&*c * &pivot + &factor * entry) / &self.denominator;
            }
        }
        (self.rows[row], self.denominator) = (own, pivot);
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
    }
}
