//! The toric ideal of a matrix.

use zariski_groebner::{Groebner, Options};
use zariski_polys::PolyRing;
use zariski_traits::{Error, Result, control};

use crate::Ideal;
use crate::work::Work;

impl<K: Groebner> Ideal<K> {
    /// The ideal of all xᵘ − xᵛ with Au = Av, for the matrix A with these rows. It has one column
    /// for each variable, and its entries may be negative.
    pub fn toric(ring: &PolyRing<K>, rows: &[Vec<i64>], options: &Options) -> Result<Self> {
        if rows.iter().any(|row| row.len() != ring.nvars()) {
            return Err(Error::invalid("the matrix needs one column for each variable"));
        }
        control::catch(|| {
            let work = Work::new(options);
            Self::with_basis(&work, ring, work.toric(ring, rows)?)
        })
    }
}
