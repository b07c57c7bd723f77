//! Small discrete logarithms, by Shanks's baby steps and giant steps.

use rustc_hash::FxHashMap;
use zariski_traits::{FiniteField, Result, control};

use super::Sampler;
use crate::grid::powers;

const TRIES: usize = 16;

pub(super) struct Logarithm<K: FiniteField> {
    pub(super) base: K::Elem,
    babies: FxHashMap<K::Elem, u64>,
    giant: K::Elem,
    range: u64,
}

impl<K: FiniteField> Logarithm<K> {
    /// For about `uses` logarithms below `range`, to a random base of greater order.
    pub(super) fn new(range: u64, uses: usize, sampler: &mut Sampler<K>) -> Result<Option<Self>> {
        let field = sampler.field;
        let steps =
            (range.saturating_mul(uses as u64 + 1) / 2).isqrt().clamp(1, range.min(1 << 22));
        for _ in 0..TRIES {
            let base = sampler.draw();
            let inverse = field.inv(&base)?;
            let babies = powers(field, &base, steps as usize).into_iter().zip(0..).collect();
            let logarithm = Self { base, babies, giant: field.pow(&inverse, steps), range };
            if logarithm.of(field, inverse).is_none() {
                return Ok(Some(logarithm));
            }
        }
        Ok(None)
    }

    /// The logarithm of `a`, if it lies in the range.
    pub(super) fn of(&self, field: &K, mut a: K::Elem) -> Option<u64> {
        control::checkpoint();
        for start in (0..self.range).step_by(self.babies.len()) {
            if let Some(offset) = self.babies.get(&a) {
                return Some(start + offset).filter(|&log| log < self.range);
            }
            a = field.mul(&a, &self.giant);
        }
        None
    }
}
