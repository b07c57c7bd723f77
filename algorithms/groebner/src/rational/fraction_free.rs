//! Rows over Q reduced as integers over one denominator, which spares a gcd for every entry.

use std::sync::{Arc, OnceLock};

use rayon::prelude::*;
use zariski_integers::{Q, Rational, Z};
use zariski_traits::{Integer, Ring, control};

use crate::f4::{Filled, Reduced, Row};

/// [`Filled::remainders`] over Q.
pub(super) fn remainders(filled: &Filled<Q>) -> Vec<Reduced<Rational>> {
    let cleared = filled.tails.iter().map(|_| OnceLock::new()).collect();
    let integral = Integral { filled, cleared };
    let scratch = || vec![Integer::ZERO; filled.matrix.columns()];
    let rows = filled.matrix.rows.par_iter().with_min_len(4);
    rows.map_init(scratch, |entries, row| integral.remainder(row, entries)).collect()
}

struct Integral<'a> {
    filled: &'a Filled<'a, Q>,
    /// The numerators and the common denominator of each tail.
    cleared: Vec<OnceLock<(Vec<Integer>, Integer)>>,
}

impl Integral<'_> {
    fn cleared(&self, row: &Row) -> &(Vec<Integer>, Integer) {
        let element = row.element as usize;
        self.cleared[element]
            .get_or_init(|| Rational::clear_denominators(&self.filled.tails[element]))
    }

    /// `entries` is zero before and after.
    fn remainder(&self, row: &Row, entries: &mut [Integer]) -> Reduced<Rational> {
        let matrix = self.filled.matrix;
        let (numerators, denominator) = self.cleared(row);
        let mut scale = denominator.clone();
        // The columns that have been non-zero since the last scaling, perhaps more than once.
        let mut touched = Vec::new();
        for (&column, c) in
            matrix.tail(row).iter().zip(numerators).chain(row.lead.iter().zip([denominator]))
        {
            entries[column as usize] = c.clone();
            touched.push(column);
        }
        for (offset, &pivot) in matrix.pivot_at.iter().enumerate().rev() {
            if entries[matrix.free + offset].is_zero() {
                continue;
            }
            control::checkpoint();
            let pivot = &matrix.pivots[pivot as usize];
            let (numerators, denominator) = self.cleared(pivot);
            let leading = Rational::new(
                std::mem::take(&mut entries[matrix.free + offset]),
                denominator.clone(),
            );
            let (factor, lack) = leading.expect("a denominator is not zero").into_parts();
            if !lack.is_one() {
                keep_nonzero(&mut touched, entries);
                touched.iter().for_each(|&column| entries[column as usize] *= &lack);
                scale *= lack;
            }
            for (&column, c) in
                matrix.tail(pivot).iter().zip(numerators).filter(|(_, c)| !c.is_zero())
            {
                if entries[column as usize].is_zero() {
                    touched.push(column);
                }
                Z.sub_mul(&mut entries[column as usize], &factor, c);
            }
        }
        keep_nonzero(&mut touched, entries);
        let numerators =
            touched.iter().map(|&column| std::mem::take(&mut entries[column as usize])).collect();
        let values = Rational::over_denominator(numerators, &scale).expect("the scale is not zero");
        Reduced { lead: None, columns: Arc::from(touched), values }
    }
}

fn keep_nonzero(columns: &mut Vec<u32>, entries: &[Integer]) {
    columns.retain(|&column| !entries[column as usize].is_zero());
    columns.sort();
    columns.dedup();
}
