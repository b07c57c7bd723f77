//! A larger field, for one that has too few points.

use rustc_hash::FxHashMap;
use zariski_finite::gf::{Embedding, Gf};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Error, FiniteField, Integer, Result};

use crate::Cofactors;

/// Up to this size [`Gf`] works from tables, so more elements cost nothing.
const TABULATED: u32 = 1 << 16;

pub(crate) struct Extension<'a, K: FiniteField> {
    embedding: Embedding<K>,
    small: &'a PolyRing<K>,
    large: PolyRing<Gf>,
}

impl<'a, K: FiniteField> Extension<'a, K> {
    /// Extends the coefficients of `ring` to a field with at least `size` elements.
    pub(crate) fn new(ring: &'a PolyRing<K>, size: &Integer) -> Result<Self> {
        let tabulated = Integer::from(TABULATED) / ring.base().size() + 1;
        let embedding = Embedding::with_size(ring.base(), size.max(&tabulated))?;
        Ok(Self { large: ring.with_base(embedding.field().clone()), embedding, small: ring })
    }

    pub(crate) fn up(&self, f: &Poly<K>) -> Poly<Gf> {
        let mut known = FxHashMap::default();
        f.map_coefficients(&self.large, |c| {
            known.entry(c.clone()).or_insert_with(|| self.embedding.apply(c)).clone()
        })
    }

    /// Fails unless the coefficients lie in the small field.
    pub(crate) fn down(&self, f: &Poly<Gf>) -> Result<Poly<K>> {
        let mut known = FxHashMap::default();
        f.try_map_coefficients(self.small, |c| {
            let preimage = known.entry(c.clone()).or_insert_with(|| self.embedding.preimage(c));
            preimage.clone().ok_or_else(|| Error::invalid("the coefficients are not a field"))
        })
    }

    pub(crate) fn down_all(&self, [d, a, b]: Cofactors<Gf>) -> Result<Cofactors<K>> {
        Ok([self.down(&d)?, self.down(&a)?, self.down(&b)?])
    }
}
