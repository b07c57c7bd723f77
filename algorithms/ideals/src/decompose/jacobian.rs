//! The Jacobian criterion, at the generic point of a minimal prime.
//!
//! If the Jacobian matrix has the codimension as its rank there, the local ring is regular, and so
//! the prime is its own component. The rank comes from elimination without fractions.
//!
//! Reference: Eisenbud, *Commutative algebra with a view toward algebraic geometry*, §16.6.

use zariski_groebner::{Basis, Groebner};
use zariski_polys::Poly;
use zariski_traits::Result;

/// Beyond this many terms in the matrix, the test would cost more than it can save.
const MOST_TERMS: usize = 4000;

/// Whether the criterion shows that a minimal `prime` of `ideal` has multiplicity 1.
pub(super) fn is_simple<K: Groebner>(ideal: &Basis<K>, prime: &Basis<K>) -> Result<bool> {
    let n = ideal.ring().nvars();
    let gradient = |f: &Poly<K>| (0..n).map(|var| f.derivative(var)).collect::<Vec<_>>();
    // The elements of low degree mostly generate the ideal, and fewer rows never raise the rank.
    let mut entries: Vec<_> = ideal.polys().iter().take(3 * n).flat_map(gradient).collect();
    let mut reduced = 0;
    for left in (0..n - prime.dimension().unwrap_or(n)).rev() {
        if entries.iter().map(Poly::nterms).sum::<usize>() > MOST_TERMS {
            return Ok(false);
        }
        let open: Vec<_> =
            (reduced..entries.len()).filter(|&at| !entries[at].is_constant()).collect();
        let forms =
            prime.reduce_all(&open.iter().map(|&at| entries[at].clone()).collect::<Vec<_>>())?;
        open.into_iter().zip(forms).for_each(|(at, form)| entries[at] = form);
        let size = |&at: &usize| (entries[at].nterms(), entries[at].total_degree());
        let nonzero = (0..entries.len()).filter(|&at| !entries[at].is_zero());
        let Some(at) = nonzero.min_by_key(size) else { return Ok(false) };
        if left > 0 {
            (entries, reduced) = cleared(entries, n, at);
        }
    }
    Ok(true)
}

/// The rows of a matrix that are not 0 once the entry `at` has cleared its column. So many of the
/// first entries are as they were.
fn cleared<K: Groebner>(
    mut entries: Vec<Poly<K>>,
    width: usize,
    at: usize,
) -> (Vec<Poly<K>>, usize) {
    let column = at % width;
    let pivots: Vec<_> = entries.drain(at - column..at - column + width).collect();
    let (mut kept, mut changed, mut entries) = (Vec::new(), Vec::new(), entries.into_iter());
    while entries.len() > 0 {
        let mut row: Vec<_> = entries.by_ref().take(width).collect();
        let factor = row[column].clone();
        for (a, b) in row.iter_mut().zip(&pivots).filter(|_| !factor.is_zero()) {
            match (a.is_zero(), b.is_zero()) {
                (true, true) => {}
                (false, true) => *a *= &pivots[column],
                _ => *a = &*a * &pivots[column] - b * &factor,
            }
        }
        if !row.iter().all(Poly::is_zero) {
            if factor.is_zero() { &mut kept } else { &mut changed }.extend(row);
        }
    }
    let count = kept.len();
    kept.extend(changed);
    (kept, count)
}
