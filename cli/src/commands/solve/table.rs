//! Solutions as a table, with a row for each.

use zariski::domains::Rational;
use zariski::solve::{ComplexSolution, Interval, RealSolution};
use zariski::{Integer, control};

/// A heading and rows, or nothing if there are no rows.
pub struct Table(Vec<Vec<String>>);

impl Table {
    /// Multiplicities get a column if some exceed 1.
    pub fn new(names: &[String], solutions: impl Iterator<Item = (Vec<String>, usize)>) -> Self {
        let (mut rows, multiplicities): (Vec<_>, Vec<_>) = solutions.unzip();
        let mut heading = names.to_vec();
        if multiplicities.iter().any(|&m| m > 1) {
            heading.push("multiplicity".into());
            rows.iter_mut().zip(multiplicities).for_each(|(row, m)| row.push(m.to_string()));
        }
        if !rows.is_empty() {
            rows.insert(0, heading);
        }
        Self(rows)
    }

    /// Rational solutions stand as fractions.
    pub fn of_boxes(names: &[String], solutions: &[RealSolution], decimals: usize) -> Self {
        let cell = |Interval { low, high }: &Interval| {
            if low == high {
                low.to_string()
            } else {
                decimal(&((low + high) / Rational::from(2)), decimals)
            }
        };
        Self::new(
            names,
            solutions.iter().map(|s| (s.sides.iter().map(cell).collect(), s.multiplicity)),
        )
    }

    pub fn of_discs(names: &[String], solutions: &[ComplexSolution], decimals: usize) -> Self {
        let cell = |[re, im]: &[Rational; 2]| {
            let (re, im) = (decimal(re, decimals), decimal(im, decimals));
            format!("{re}{}{im}i", if im.starts_with('-') { "" } else { "+" })
        };
        Self::new(
            names,
            solutions.iter().map(|s| (s.centre.iter().map(cell).collect(), s.multiplicity)),
        )
    }

    /// The columns are aligned on the right.
    pub fn lines(&self) -> Vec<String> {
        let width = |column: usize| self.0.iter().map(|row| row[column].len()).max().unwrap_or(0);
        let widths: Vec<_> = (0..self.0.first().map_or(0, Vec::len)).map(width).collect();
        let pad = |(cell, width): (&String, &usize)| " ".repeat(width + 2 - cell.len()) + cell;
        self.0.iter().map(|row| row.iter().zip(&widths).map(pad).collect()).collect()
    }
}

/// `x` rounded to so many decimals.
fn decimal(x: &Rational, decimals: usize) -> String {
    control::checkpoint();
    let twice = x.numerator().abs() * Integer::from(10).pow(decimals) * 2 / x.denominator();
    let rounded = (twice + 1) >> 1;
    let digits = rounded.to_string();
    let digits = "0".repeat((decimals + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - decimals);
    let sign = if x.is_negative() && !rounded.is_zero() { "-" } else { "" };
    format!("{sign}{whole}{}{fraction}", if decimals == 0 { "" } else { "." })
}
