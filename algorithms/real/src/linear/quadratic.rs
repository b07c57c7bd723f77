//! Convex quadratic programs, by principal pivots.
//!
//! A minimum is a point where the gradient is a combination of the bounds that vanish, with no
//! negative multiplier. So each unknown is paired with an equation, and each multiplier with its
//! bound, and one of each pair is 0. The matrix of all this is positive semidefinite, and stays so
//! when one pair or two change places.
//!
//! Reference: Klafszky and Terlaky, "Some generalizations of the criss-cross method for quadratic
//! programming", 1992.

use zariski_integers::Rational;
use zariski_traits::{Integer, Result};

use super::dictionary::{Dictionary, Form};

/// For each pair so many greedy pivots are tried. Then the least index is, which cannot cycle.
const GREEDY_PIVOTS: usize = 4;

/// Row k and column k hold a pair.
pub(super) struct Program {
    dictionary: Dictionary,
    nvars: usize,
    /// The unknowns that are not basic yet.
    flat: Vec<usize>,
}

impl Program {
    /// For the function with this `gradient`, where no one of the `bounds` is negative; `None`
    /// unless that is convex.
    pub(super) fn new(gradient: &[Form], bounds: &[Form]) -> Option<Self> {
        let nvars = gradient.len();
        let row = |form: &Form, middle: Vec<_>| [&form[..nvars], &middle, &form[nvars..]].concat();
        let equations =
            (0..nvars).map(|k| row(&gradient[k], bounds.iter().map(|b| -&b[k]).collect()));
        let slacks = bounds.iter().map(|bound| row(bound, vec![Integer::ZERO; bounds.len()]));
        let mut dictionary =
            Dictionary::new(nvars + bounds.len(), equations.chain(slacks).collect());
        let mut flat = Vec::new();
        for k in 0..nvars {
            match dictionary.rows[k][k].signum() {
                1 => dictionary.pivot(k, k),
                0 if dictionary.rows[k][k..nvars].iter().all(Integer::is_zero) => flat.push(k),
                _ => return None,
            }
        }
        Some(Self { dictionary, nvars, flat })
    }

    /// A point where the function is least, if there is one.
    pub(super) fn minimum(mut self) -> Result<Option<Vec<Rational>>> {
        let pairs = self.nvars..self.dictionary.rows.len();
        for k in std::mem::take(&mut self.flat) {
            let row = &self.dictionary.rows[k];
            match pairs.clone().find(|&j| !row[j].is_zero()) {
                Some(j) => self.exchange(k, j),
                None if self.dictionary.value(k).is_zero() => {}
                None => return Ok(None),
            }
        }
        for step in 0.. {
            let d = &self.dictionary;
            let mut negative = pairs.clone().filter(|&i| d.value(i).is_negative());
            let size = |&i: &usize| d.value(i).bits() as i64 - d.denominator(i).bits() as i64;
            let is_greedy = step < GREEDY_PIVOTS * pairs.len();
            let i = if is_greedy { negative.max_by_key(size) } else { negative.next() };
            let Some(i) = i else { break };
            match pairs.clone().find(|&j| d.rows[i][j].signum() > 0) {
                _ if !d.rows[i][i].is_zero() => self.dictionary.pivot(i, i),
                Some(j) if j > i && !d.rows[j][j].is_zero() => self.dictionary.pivot(j, j),
                Some(j) => self.exchange(i, j),
                None => return Ok(None),
            }
        }
        self.dictionary.point(self.nvars).map(Some)
    }

    /// Lets two pairs change places, of which the first has 0 on the diagonal.
    fn exchange(&mut self, i: usize, j: usize) {
        let d = &mut self.dictionary;
        d.pivot(i, j);
        d.pivot(j, i);
        d.rows.swap(i, j);
        d.basic.swap(i, j);
        d.rows.iter_mut().for_each(|row| row.swap(i, j));
        d.nonbasic.swap(i, j);
    }
}
