//! From the matrix of a term order to the fields of a packed monomial.

use std::cmp::Ordering;
use std::sync::OnceLock;

use zariski_traits::{Arrange, Error, Integer, Result, control};

use super::packing::{Form, Packing, Width};
use crate::order::Row;

/// A checked term order, with its packing at each width.
#[derive(Debug)]
pub struct Layout {
    nvars: usize,
    forms: Vec<Form>,
    packings: [OnceLock<Packing>; 4],
}

impl PartialEq for Layout {
    fn eq(&self, other: &Self) -> bool {
        self.forms == other.forms
    }
}

impl Layout {
    /// Checks that `matrix` defines a term order.
    pub(crate) fn new(matrix: &[Row], nvars: usize) -> Result<Self> {
        let mut forms: Vec<Form> = Vec::new();
        // The sum of the forms so far, which is positive on each variable that they mention.
        let mut cover = vec![0; nvars];
        let mut explicit = vec![false; nvars];
        for row in matrix {
            let is_sound = row.is_sorted_by(|a, b| a.0 < b.0)
                && row.iter().all(|&(var, weight)| var < nvars && weight != 0);
            if !is_sound {
                return Err(Error::invalid("a sparse row has ascending variables, and no zero"));
            }
            let Some(form) = positive_form(row, &cover)? else { continue };
            // A row on variables that are all decided already breaks no tie.
            if form.weights.iter().all(|&(var, _)| explicit[var]) {
                continue;
            }
            form.weights.iter().for_each(|&(var, weight)| cover[var] += i128::from(weight));
            if let Some(var) = form.variable() {
                explicit[var] = true;
            }
            forms.push(form);
        }
        let implicit: Vec<_> = (0..nvars).filter(|&var| !explicit[var]).collect();
        if !columns_are_independent(matrix, &implicit) {
            return Err(Error::invalid("the order matrix is singular: it leaves monomials tied"));
        }
        forms.extend(implicit.iter().map(|&var| Form { weights: vec![(var, 1)], reversed: false }));
        Ok(Self { nvars, forms, packings: Default::default() })
    }

    /// The packing with fields of this width.
    #[inline]
    pub fn packing(&self, width: Width) -> &Packing {
        self.packings[width as usize].get_or_init(|| Packing::new(&self.forms, self.nvars, width))
    }

    /// Compares unpacked monomials.
    pub(crate) fn compare(&self, a: &[u32], b: &[u32]) -> Ordering {
        let by = |form: &Form| {
            let order = form.value(a).cmp(&form.value(b));
            if form.reversed { order.reverse() } else { order }
        };
        self.forms.iter().map(by).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }

    /// For each variable, the rows of a matrix for the order that hold it, with its weights there.
    pub fn columns(&self) -> Vec<Vec<(usize, i64)>> {
        let mut columns = vec![Vec::new(); self.nvars];
        for (row, form) in self.forms.iter().enumerate() {
            let sign = if form.reversed { -1 } else { 1 };
            form.weights.iter().for_each(|&(var, w)| columns[var].push((row, sign * w as i64)));
        }
        columns
    }

    /// The variables from the greatest down.
    pub fn descending_variables(&self) -> Vec<usize> {
        // An entry outweighs those of later rows, with its sign.
        let key = |&(row, w): &(usize, i64)| (w.signum(), -w.signum() * row as i64, w);
        let keys = |column: &Vec<_>| column.iter().map(key).chain([(0, 0, 0)]).collect();
        let columns: Vec<Vec<_>> = self.columns().iter().map(keys).collect();
        let mut variables = Vec::from_iter(0..self.nvars);
        variables.arrange_by(|&a, &b| columns[b].cmp(&columns[a]));
        variables
    }

    /// A matrix for the same order.
    pub(crate) fn matrix(&self) -> Vec<Vec<i64>> {
        let row = |form: &Form| {
            let mut row = vec![0; self.nvars];
            for &(var, weight) in &form.weights {
                row[var] = if form.reversed { -(weight as i64) } else { weight as i64 };
            }
            row
        };
        self.forms.iter().map(row).collect()
    }

    /// The weights of the first row, if all are positive.
    pub(crate) fn grading(&self) -> Option<Vec<u64>> {
        let Some(first) = self.forms.first() else { return Some(Vec::new()) };
        (first.weights.len() == self.nvars).then(|| first.weights.iter().map(|w| w.1).collect())
    }

    /// Whether the order compares total degrees first.
    pub(crate) fn is_by_degree(&self) -> bool {
        let is_degree =
            |first: &Form| first.weights.iter().filter(|w| w.1 == 1).count() == self.nvars;
        self.forms.first().is_some_and(is_degree)
    }
}

/// A form that breaks ties as `row` does; `None` for a zero row. Adding earlier rows to a row
/// leaves the order as it is, which cures mixed signs.
fn positive_form(row: &Row, cover: &[i128]) -> Result<Option<Form>> {
    let mut lift = 0;
    for &(var, weight) in row.iter().filter(|entry| entry.1 < 0) {
        let cover = cover[var];
        if cover == 0 {
            return Err(Error::invalid(format!(
                "the order matrix puts variable {} below 1: the first non-zero entry of each \
                 column must be positive",
                var + 1
            )));
        }
        lift = lift.max((cover - 1 - i128::from(weight)) / cover);
    }
    let reversed = row.iter().all(|entry| entry.1 < 0);
    let sign = if reversed { -1 } else { 1 };
    let mut entries: Vec<_> = row.iter().map(|&(var, w)| (var, sign * i128::from(w))).collect();
    if !reversed && lift > 0 {
        let mut sum: Vec<_> = cover.iter().map(|cover| lift.saturating_mul(*cover)).collect();
        entries.iter().for_each(|&(var, weight)| sum[var] = sum[var].saturating_add(weight));
        entries = sum.into_iter().enumerate().collect();
    }
    let mut weights = Vec::new();
    for (var, weight) in entries {
        match i64::try_from(weight) {
            Ok(0) => {}
            Ok(weight) => weights.push((var, weight.unsigned_abs())),
            Err(_) => return Err(Error::limit("the weights of the order exceed 2^63 - 1")),
        }
    }
    if let [(_, weight)] = &mut weights[..] {
        *weight = 1;
    }
    Ok((!weights.is_empty()).then_some(Form { weights, reversed }))
}

/// Fraction-free elimination on the given columns, which are few for the usual orders.
fn columns_are_independent(matrix: &[Row], columns: &[usize]) -> bool {
    let restricted = |row: &Row| {
        let place = |&(var, weight)| Some((columns.binary_search(&var).ok()?, weight));
        let mut entries = row.iter().filter_map(place).peekable();
        let mut dense = vec![Integer::ZERO; entries.peek().map(|_| columns.len())?];
        entries.for_each(|(at, weight): (usize, i64)| dense[at] = weight.into());
        Some(dense)
    };
    let mut rows: Vec<_> = matrix.iter().filter_map(restricted).collect();
    for column in 0..columns.len() {
        control::checkpoint();
        let Some(at) = rows.iter().position(|row| !row[column].is_zero()) else { return false };
        let pivot = rows.swap_remove(at);
        for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
            let factor = row[column].clone();
            row.iter_mut().zip(&pivot).for_each(|(a, b)| *a = &*a * &pivot[column] - b * &factor);
            let content = row.iter().fold(Integer::ZERO, |content, a| content.gcd(a));
            row.iter_mut().filter(|a| !a.is_zero()).for_each(|a| *a /= &content);
        }
    }
    true
}
