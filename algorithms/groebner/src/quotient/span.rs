//! Gaussian elimination on vectors that come one by one.

use zariski_traits::{Field, Result, control};

use super::{Vector, require_room};

/// The span of independent vectors v₀, v₁, …, in echelon form.
pub(crate) struct Span<K: Field> {
    field: K,
    dimension: usize,
    rows: Vec<Row<K>>,
}

/// uᵢ = (vᵢ + Σ multipliersⱼ·uⱼ)·scale, over j < i.
struct Row<K: Field> {
    /// uᵢ, which ends in −1.
    entries: Vector<K>,
    multipliers: Vector<K>,
    scale: K::Elem,
}

impl<K: Field> Span<K> {
    /// The zero subspace of a space of this dimension.
    pub(crate) fn new(field: &K, dimension: usize) -> Self {
        Self { field: field.clone(), dimension, rows: Vec::new() }
    }

    /// The coefficients that give `vector` from the vᵢ. If there are none, it joins them.
    #[inline(never)]
    pub(crate) fn insert(&mut self, vector: &[K::Elem]) -> Result<Option<Vector<K>>> {
        control::checkpoint();
        let field = &self.field;
        let mut rest = vector.to_vec();
        rest.resize(self.dimension, field.zero());
        let eliminate = |row: &Row<K>| {
            let c = rest[row.entries.len() - 1].clone();
            if !field.is_zero(&c) {
                field.axpy(&mut rest, &c, &row.entries);
            }
            c
        };
        let multipliers: Vec<_> = self.rows.iter().map(eliminate).collect();
        let Some(pivot) = rest.iter().rposition(|c| !field.is_zero(c)) else {
            return Ok(Some(self.unwind(&multipliers)));
        };
        require_room(self.rows.len(), pivot + self.rows.len())?;
        let scale = field.neg(&field.inv(&rest[pivot])?);
        let mut entries = vec![field.zero(); pivot + 1];
        field.axpy(&mut entries, &scale, &rest);
        self.rows.push(Row { entries, multipliers, scale });
        Ok(None)
    }

    /// −Σ cᵢ·uᵢ in terms of the vᵢ.
    fn unwind(&self, c: &[K::Elem]) -> Vector<K> {
        let mut c: Vec<_> = c.iter().map(|c| self.field.neg(c)).collect();
        for (i, row) in self.rows.iter().enumerate().rev() {
            let (lower, [own, ..]) = c.split_at_mut(i) else { continue };
            if !self.field.is_zero(own) {
                *own = self.field.mul(own, &row.scale);
                self.field.axpy(lower, own, &row.multipliers);
            }
        }
        c
    }
}
