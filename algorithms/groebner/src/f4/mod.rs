//! Faugère's F4, written once for every field.
//!
//! Each round takes the pairs of least degree, finds all the multiples of basis elements that
//! their reduction may need, and reduces the lot as one sparse matrix. Everything about monomials
//! is free of the field; all the arithmetic goes through its [`RowBlock`](zariski_traits::RowBlock).
//!
//! Reference: Faugère, *A new efficient algorithm for computing Gröbner bases (F4)*, 1999.

mod agenda;
mod ahead;
mod batch;
mod block;
mod blueprint;
mod divisors;
mod echelon;
mod engine;
mod finite;
mod guide;
mod lanes;
mod lists;
mod lookup;
mod matrix;
mod overlap;
mod replay;
mod schedule;
mod screen;
mod search;
mod shapes;
mod store;
mod sweep;
mod symbolic;
mod table;
mod trace;

use std::ops::Range;

use zariski_polys::{Monomial, Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, Result};

use self::agenda::Agenda;
pub(crate) use self::batch::Reduced;
pub(crate) use self::blueprint::Blueprint;
pub(crate) use self::echelon::{Echelon, Plan};
pub(crate) use self::engine::{Engine, Next};
pub(crate) use self::finite::FiniteHooks;
pub(crate) use self::matrix::{Matrix, Row};
use self::store::Store;
pub use self::store::normal_forms;
pub(crate) use self::store::{Remainders, normal_forms_by};
pub(crate) use self::sweep::Filled;
pub use self::trace::Trace;
use crate::basis::require_ring;
use crate::pairs::Pairs;
use crate::{Basis, Options, grading};

/// The reduced basis of `generators`, by F4 in the field's own arithmetic and straight in the
/// ring's order. It takes no random short cut, so the result is certified.
pub fn f4<K: Field>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
    options: &Options,
) -> Result<Basis<K>> {
    require_ring(ring, generators)?;
    control::catch(|| run(ring, generators, options, None))
}

pub(crate) fn run<K: Field>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
    options: &Options,
    hooks: Option<FiniteHooks<K>>,
) -> Result<Basis<K>> {
    control::report(Event::Route("f4"));
    let mut engine = Engine::new(ring, generators, options, hooks)?;
    engine.advance(u64::MAX)?;
    Ok(engine.basis(|filled| filled.remainders()))
}

/// Whether `polys` are a Gröbner basis of the ideal that they generate. The test is exact.
pub fn is_groebner_basis<K: Field>(polys: &[Poly<K>]) -> Result<bool> {
    control::catch(|| spans(polys, &[], 0..0, |filled| filled.remainders()))
}

/// Adds `polys` to `store`. Gives those whose leads are minimal, the shortest first, and the rest.
fn add_minimal<K: Field>(store: &mut Store<K>, polys: &[Poly<K>]) -> Result<(Vec<u32>, Vec<u32>)> {
    let mut elements = store.add_reducers(polys)?;
    let (shapes, packing) = (&store.shapes, store.shapes.packing());
    elements.sort_by(|&a, &b| packing.compare(shapes.lead(a), shapes.lead(b)));
    let (mut minimal, mut redundant) = (Vec::new(), Vec::new());
    for element in elements {
        let divided =
            minimal.iter().any(|&less| packing.divides(shapes.lead(less), shapes.lead(element)));
        if divided { &mut redundant } else { &mut minimal }.push(element);
    }
    shapes.sort_by_length(&mut minimal);
    Ok((minimal, redundant))
}

/// Whether `basis` is a Gröbner basis whose ideal, or module, holds `members`.
pub(crate) fn spans<K: Field>(
    basis: &[Poly<K>],
    members: &[Poly<K>],
    positions: Range<usize>,
    remainders: Remainders<K>,
) -> Result<bool> {
    let Some(ring) = basis.iter().chain(members).next().map(Poly::ring) else { return Ok(true) };
    require_ring(ring, basis)?;
    let mut store = Store::new(ring);
    let (minimal, redundant) = add_minimal(&mut store, basis)?;
    let mut agenda = Agenda::new(Pairs::new(grading::weights(ring), positions));
    for &element in &minimal {
        agenda.add_member(
            element,
            store.shapes.tails[element as usize].len,
            store.shapes.lead_exponents(element),
            None,
        );
    }
    for element in redundant.into_iter().chain(store.add_reducers(members)?) {
        agenda.add_generator(element, 0);
    }
    while let Some(degree) = agenda.lowest_degree() {
        let matrix = store.preprocess(&minimal, &agenda.seeds(degree).0).matrix;
        let rows = remainders(&store.fill(&matrix));
        if rows.iter().flat_map(|row| &row.values).any(|c| !ring.base().is_zero(c)) {
            return Ok(false);
        }
        agenda.discard(degree);
    }
    Ok(true)
}

/// The reduced form of `polys`, which are a Gröbner basis already.
pub(crate) fn interreduce<K: Field>(
    ring: &PolyRing<K>,
    polys: &[Poly<K>],
    remainders: Remainders<K>,
) -> Result<Basis<K>> {
    let mut store = Store::new(ring);
    let (minimal, _) = add_minimal(&mut store, polys)?;
    let (elements, _) = store.interreduce(&minimal, remainders);
    Ok(Basis::from_reduced(ring, store.take(&elements), true))
}

/// Whether no variable occurs in two leading monomials, which makes `polys` a basis.
pub(crate) fn has_coprime_leads<K: Field>(ring: &PolyRing<K>, polys: &[Poly<K>]) -> bool {
    let mut seen = vec![false; ring.nvars()];
    let is_fresh =
        |lead: Monomial| lead.support().all(|var| !std::mem::replace(&mut seen[var], true));
    polys.iter().filter_map(Poly::leading_monomial).all(is_fresh)
}
