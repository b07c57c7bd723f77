//! Linear programs, by the simplex method.
//!
//! References: Goldfarb and Reid, "A practicable steepest-edge simplex algorithm", 1977; Bland, "New
//! finite pivoting rules for the simplex method", 1977.

use zariski_integers::Rational;
use zariski_traits::{Integer, Result};

use super::dictionary::{Dictionary, Form};

/// After so many pivots that gain nothing, Bland's rule takes over, which cannot cycle.
const PATIENCE: usize = 50;

pub(super) enum Outcome {
    Infeasible,
    Unbounded,
    /// A best point, and whether the feasible set holds no line.
    Best(Vec<Rational>, bool),
}

/// The last row is the objective.
struct Program(Dictionary);

/// The maximum of `objective` where no one of the `bounds` is negative.
pub(super) fn maximize(objective: Form, mut bounds: Vec<Form>) -> Result<Outcome> {
    let (nvars, last) = (objective.len() - 1, bounds.len());
    bounds.push(objective);
    let mut program = Program(Dictionary::new(nvars, bounds));
    // Each unknown moves until it meets a bound. Those that hold go on holding, here and below.
    for column in 0..nvars {
        let better = if program.0.rows[last][column].is_negative() { -1 } else { 1 };
        let any = || program.bounds().find(|&row| !program.0.rows[row][column].is_zero());
        let row = program.blocking(column, better).or_else(|| program.blocking(column, -better));
        row.or_else(any).into_iter().for_each(|row| program.0.pivot(row, column));
    }
    while let Some(row) = { program.bounds().find(|&row| program.0.value(row).is_negative()) } {
        if !program.raise(row) {
            return Ok(Outcome::Infeasible);
        }
    }
    // An unknown that has met no bound moves along a line.
    let lines: Vec<_> = (0..nvars).filter(|&column| program.0.nonbasic[column] < nvars).collect();
    if lines.iter().any(|&at| !program.0.rows[last][at].is_zero()) || program.raise(last) {
        return Ok(Outcome::Unbounded);
    }
    Ok(Outcome::Best(program.0.point(nvars)?, lines.is_empty()))
}

impl Program {
    /// The rows that must not be negative.
    fn bounds(&self) -> impl Iterator<Item = usize> {
        let Dictionary { basic, nonbasic, .. } = &self.0;
        (0..basic.len() - 1).filter(|&row| basic[row] >= nonbasic.len())
    }

    /// The first bound to fail, as the variable of a column moves in the direction of a `sign`.
    fn blocking(&self, column: usize, sign: i32) -> Option<usize> {
        let Self(d) = self;
        let falls =
            |&row: &usize| !d.value(row).is_negative() && d.rows[row][column].signum() == -sign;
        self.bounds().filter(falls).min_by(|&a, &b| {
            let [left, right] = [(a, b), (b, a)].map(|(i, j)| d.value(i) * &d.rows[j][column]);
            left.cmp_abs(&right).then(d.basic[a].cmp(&d.basic[b]))
        })
    }

    /// Raises a negative bound to 0, or the objective beyond all limits. Tells whether it could;
    /// otherwise the row is at its maximum.
    fn raise(&mut self, target: usize) -> bool {
        let (is_bound, mut stalls) = (target + 1 < self.0.rows.len(), 0);
        while !is_bound || self.0.value(target).is_negative() {
            let Dictionary { rows, nonbasic, basic, .. } = &self.0;
            let columns = (0..nonbasic.len()).filter(|&column| rows[target][column].signum() > 0);
            // Lengths are taken among the unknowns, since the bounds have any scales.
            let unknowns: Vec<_> =
                (0..rows.len()).filter(|&at| basic[at] < nonbasic.len()).collect();
            let length = |column: usize| {
                let moves =
                    unknowns.iter().map(|&at| ratio(&rows[at][column], self.0.denominator(at)));
                let gain = ratio(&rows[target][column], self.0.denominator(target));
                (moves.map(|step| (step / gain).powi(2)).sum::<f64>(), column)
            };
            let column = match stalls < PATIENCE {
                true => columns.map(length).min_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1),
                false => columns.min_by_key(|&column| nonbasic[column]),
            };
            let Some(column) = column else { return false };
            let Some(row) = self.blocking(column, 1).or(is_bound.then_some(target)) else { break };
            stalls = if self.0.value(row).is_zero() { stalls + 1 } else { 0 };
            self.0.pivot(row, column);
        }
        true
    }
}

/// Roughly the quotient, also of numbers that are too long for floats.
fn ratio(a: &Integer, b: &Integer) -> f64 {
    let shift = b.bits().saturating_sub(512);
    if shift == 0 { a.to_f64() / b.to_f64() } else { (a >> shift).to_f64() / (b >> shift).to_f64() }
}
