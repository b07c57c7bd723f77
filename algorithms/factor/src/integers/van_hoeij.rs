//! Van Hoeij's recombination, as a knapsack problem.
//!
//! For a true factor g the coefficients of f·g′/g are small. They are also, modulo pᵏ, the sums
//! of those of the lifted factors in g. So the 0-1 vector that picks these factors is short in a
//! lattice. The coefficients enter that lattice a few bits at a time, which keeps its entries in
//! machine words, and basis vectors that no short vector can involve are dropped.
//!
//! Lifted factors that no remaining vector tells apart lie in the same true factor. So once each
//! such class divides f, the classes are the irreducible factors.
//!
//! Reference: Hart, van Hoeij and Novocin, *Practical polynomial factoring in polynomial time*,
//! 2011.

use zariski_integers::Zn;
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result, Ring};

use super::lattice::{Lattice, Unstable};
use super::modular::Modular;
use super::subsets;
use super::traces::{coefficient_bounds, coefficients};
use crate::support::classes;

/// The bits that enter the lattice at once. If floating point fails, the next number is tried.
/// With hundreds of factors the first is known to fail.
const STEPS: [usize; 3] = [24, 12, 4];

/// A coefficient that offers fewer bits than this adds more noise than it is worth.
const LEAST_BITS: usize = 12;

#[inline]
pub(super) fn recombine(mut modular: Modular) -> Result<Vec<Vec<Integer>>> {
    control::report(Event::Route("van-hoeij"));
    if modular.count() == 1 {
        return Ok(vec![modular.f]);
    }
    for &step in &STEPS[usize::from(modular.count() > 384)..] {
        if let Some(factors) = search(&mut modular, step)? {
            return Ok(factors);
        }
    }
    subsets::recombine(modular)
}

/// The factors, unless the lattice reduction fails.
#[inline]
fn search(modular: &mut Modular, step: usize) -> Result<Option<Vec<Vec<Integer>>>> {
    let (bounds, r) = (coefficient_bounds(&modular.f), modular.count());
    let mut knapsack = Knapsack::new(r, step);
    let mut bits = bounds[bounds.len().min(3) - 1] + 3 * r + 2 * LEAST_BITS;
    // Well before this precision, a reduced lattice holds only true factors.
    let most_bits = 4 * (modular.f.len() + r) * (modular.sufficient_bits() + LEAST_BITS + r);
    while bits <= most_bits {
        modular.lift(bits)?;
        let (mut columns, mut tried, mut idle) = (Vec::new(), usize::MAX, 0);
        for (k, &bound) in bounds.iter().enumerate() {
            if bound + LEAST_BITS <= modular.bits() && k > 0 {
                if k >= columns.len() {
                    columns = coefficients(modular, (2 * k + 2).min(bounds.len()))?;
                }
                match knapsack.constrain(&modular.ring, &columns[k], bound) {
                    Ok(news) => idle = if news { 0 } else { idle + 1 },
                    Err(Unstable) => return Ok(None),
                }
            }
            let Some(partition) = knapsack.partition() else { continue };
            if partition.len() < tried {
                tried = partition.len();
                if let Some(factors) = true_factors(modular, partition)? {
                    return Ok(Some(factors));
                }
            }
            if idle >= 3 && modular.bits() < modular.sufficient_bits() {
                break;
            }
        }
        bits = 2 * modular.bits();
    }
    Ok(None)
}

/// The factors, if each class makes up a true one.
#[inline]
fn true_factors(
    modular: &Modular,
    mut classes: Vec<Vec<usize>>,
) -> Result<Option<Vec<Vec<Integer>>>> {
    classes.sort_by_key(|class| modular.degree(class));
    classes.pop();
    let (mut rest, mut factors) = (modular.f.clone(), Vec::new());
    for class in &classes {
        control::checkpoint();
        let Some(g) = modular.extract(&mut rest, class)? else { return Ok(None) };
        factors.push(g);
    }
    factors.push(rest);
    Ok(Some(factors))
}

/// A lattice that holds a short vector for each true factor: first 2^scale times its 0-1 vector,
/// then one entry of at most 9/8·2^scale for each coefficient.
struct Knapsack {
    lattice: Lattice,
    count: usize,
    scale: usize,
    step: usize,
}

impl Knapsack {
    fn new(count: usize, step: usize) -> Self {
        // Cutting the digits off moves an entry by less than `count`, an eighth of the scale.
        let scale = (8 * count).next_power_of_two().ilog2() as usize;
        Self { lattice: Lattice::diagonal(count, 1 << scale), count, scale, step }
    }

    /// The multiples of the lifted factors that a basis vector takes.
    fn weights(&self, row: &[f64]) -> impl Iterator<Item = i64> {
        row[..self.count].iter().map(|&entry| entry as i64 >> self.scale)
    }

    /// The classes of the lifted factors, once they are few enough to be the answer.
    fn partition(&self) -> Option<Vec<Vec<usize>>> {
        let rows = self.lattice.rows();
        let column = |i: usize| rows.iter().map(|row| row[i] as i64).collect::<Vec<_>>();
        Some(classes((0..self.count).map(column))).filter(|classes| classes.len() <= rows.len())
    }

    /// Asks that the sum of the chosen `values` have at most `bound` bits, and tells whether that
    /// is news.
    fn constrain(&mut self, ring: &Zn, values: &[Integer], bound: usize) -> Result<bool, Unstable> {
        let holds = |row: &Vec<f64>| {
            let terms = self.weights(row).zip(values).filter(|&(weight, _)| weight != 0);
            let sum = terms.map(|(weight, value)| value * weight).sum();
            ring.symmetric(&ring.integer(&sum)).bits() <= bound + 4
        };
        if self.lattice.rows().iter().all(holds) {
            return Ok(false);
        }
        let mut fractions = values.to_vec();
        let mut spare = ring.modulus().bits() - 1 - bound;
        let mut entries = self.digits(&mut fractions, ring, self.scale);
        entries.iter_mut().for_each(|entry| *entry = entry.rem_euclid(1 << self.scale));
        self.lattice.add_column(&entries, 1 << self.scale);
        let data = self.lattice.rows()[0].len() - self.count;
        let longest = (self.count as f64 + 1.27 * data as f64) * 4f64.powi(self.scale as i32);
        while spare > 0 {
            let bits = spare.min(self.step);
            let entries = self.digits(&mut fractions, ring, bits);
            let largest = self.lattice.extend_column(bits, &entries)?;
            if largest * largest > longest {
                self.lattice.reduce(longest)?;
            }
            spare -= bits;
        }
        Ok(true)
    }

    /// Takes the next bits of each fraction over the modulus, and sums them for each basis vector.
    fn digits(&self, fractions: &mut [Integer], ring: &Zn, bits: usize) -> Vec<i128> {
        let next = |numerator: &mut Integer| {
            let digit;
            (digit, *numerator) = (&*numerator << bits).div_rem(ring.modulus());
            digit.to_i128().unwrap_or_default()
        };
        let digits: Vec<i128> = fractions.iter_mut().map(next).collect();
        let sum =
            |row: &Vec<f64>| self.weights(row).zip(&digits).map(|(w, d)| i128::from(w) * d).sum();
        self.lattice.rows().iter().map(sum).collect()
    }
}
