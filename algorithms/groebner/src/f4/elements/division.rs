//! Division by given polynomials: normal forms, interreduction and Buchberger's test.

use std::ops::Range;

use zariski_polys::packed::Monomials;
use zariski_polys::{Monomial, Poly, PolyRing};
use zariski_traits::{Field, Result, control};

use super::store::{Remainders, Store};
use crate::basis::{Basis, require_ring};
use crate::f4::linear::Reduced;
use crate::f4::monomials::Shapes;
use crate::f4::pairs::{Leads, Pairs, Queue};
use crate::f4::symbolic::{Preprocessed, Seeds};
use crate::grading::{self, Homogenization};

/// The remainders of `polys` on division by `divisors`, all by one matrix. They are normal forms
/// if the divisors are a Gröbner basis.
pub fn normal_forms<K: Field>(divisors: &[Poly<K>], polys: &[Poly<K>]) -> Result<Vec<Poly<K>>> {
    control::catch(|| normal_forms_by(divisors, polys, |filled| filled.remainders()))
}

#[inline(never)]
pub(crate) fn normal_forms_by<K: Field>(
    divisors: &[Poly<K>],
    polys: &[Poly<K>],
    remainders: Remainders<K>,
) -> Result<Vec<Poly<K>>> {
    let Some(ring) = polys.first().map(Poly::ring) else { return Ok(Vec::new()) };
    require_ring(ring, divisors).and(require_ring(ring, polys))?;
    let mut store = Store::new(ring);
    let reducers = store.add_reducers(divisors)?;
    let mut seeds = Seeds::default();
    for f in polys {
        store.tails.push(f.coefficients().iter().rev().cloned().collect());
        seeds.tails.push(store.shapes.add_polynomial(f.packed(), false));
    }
    let Preprocessed { matrix, monomials, .. } = store.preprocess(&reducers, &seeds);
    let packing = store.shapes.packing();
    let polynomial = |row: Reduced<K::Elem>| {
        let (mut kept, mut coefficients) = (Monomials::new(packing.width()), Vec::new());
        for (&column, c) in
            row.columns.iter().zip(row.values).rev().filter(|(_, c)| !ring.base().is_zero(c))
        {
            kept.words.extend_from_slice(monomials.get(column));
            coefficients.push(c);
        }
        Poly::from_packed(ring, kept, coefficients)
    };
    Ok(remainders(&store.fill(&matrix)).into_iter().map(polynomial).collect())
}

/// Whether `polys` are a Gröbner basis of the ideal that they generate. The test is exact.
pub fn is_groebner_basis<K: Field>(polys: &[Poly<K>]) -> Result<bool> {
    control::catch(|| spans(polys, &[], 0..0, |filled| filled.remainders()))
}

impl<K: Field> Basis<K> {
    /// Takes the caller's word that `polys`, in any sequence, are a reduced basis in `ring`.
    ///
    /// With `certified`, that is put to Buchberger's test, and the basis is certified if it passes.
    pub fn from_reduced(ring: &PolyRing<K>, polys: Vec<Poly<K>>, certified: bool) -> Self {
        let mut basis = Self::computed(ring, polys, false);
        let (polys, remainders): (_, Remainders<K>) = (basis.polys(), |filled| filled.remainders());
        let test = || {
            require_ring(ring, polys)?;
            let is_reduced = interreduce(ring, polys, remainders)?.polys() == polys;
            Ok(is_reduced && spans(polys, &[], 0..0, remainders)?)
        };
        basis.certified = certified && control::catch(test).unwrap_or(false);
        basis
    }
}

/// Those of some `elements` whose leads are minimal, the shortest first, and the rest.
fn minimal(shapes: &Shapes, mut elements: Vec<u32>) -> (Vec<u32>, Vec<u32>) {
    let mut leads = Leads::new(shapes.packing().nvars());
    elements.sort_by(|&a, &b| shapes.packing().compare(shapes.lead(a), shapes.lead(b)));
    elements.iter().rev().for_each(|&element| leads.push(&shapes.sparse_lead(element)));
    let mut members = (0..leads.len()).rev();
    let is_minimal = |_: &u32| members.next().is_some_and(|member| leads.is_minimal(member));
    let (mut minimal, redundant): (Vec<_>, _) = elements.into_iter().partition(is_minimal);
    shapes.sort_by_length(&mut minimal);
    (minimal, redundant)
}

/// Whether `basis` is a Gröbner basis whose ideal, or module, holds `members`.
#[inline(never)]
pub(crate) fn spans<K: Field>(
    basis: &[Poly<K>],
    members: &[Poly<K>],
    positions: Range<usize>,
    remainders: Remainders<K>,
) -> Result<bool> {
    let Some(ring) = basis.iter().chain(members).next().map(Poly::ring) else { return Ok(true) };
    require_ring(ring, basis)?;
    let mut store = Store::new(ring);
    let elements = store.add_reducers(basis)?;
    let (minimal, redundant) = minimal(&store.shapes, elements);
    let mut queue = Queue::new(Pairs::new(grading::weights(ring), positions));
    for &element in &minimal {
        queue.add_member(&store.shapes, element, None, false);
    }
    for element in redundant.into_iter().chain(store.add_reducers(members)?) {
        queue.add_generator(element, 0);
    }
    while let Some(degree) = queue.lowest_degree() {
        let seeds = queue.seeds(&mut store.shapes, &queue.up_to(degree), degree);
        if !store.vanishes(&minimal, &seeds, remainders) {
            return Ok(false);
        }
        queue.discard(degree, &[]);
    }
    Ok(true)
}

/// The reduced form of `polys`, which are a Gröbner basis already.
#[inline(never)]
pub(crate) fn interreduce<K: Field>(
    ring: &PolyRing<K>,
    polys: &[Poly<K>],
    remainders: Remainders<K>,
) -> Result<Basis<K>> {
    let mut store = Store::new(ring);
    let elements = store.add_reducers(polys)?;
    let (minimal, _) = minimal(&store.shapes, elements);
    let (elements, _) = store.interreduce(&minimal, remainders);
    Ok(Basis::computed(ring, store.take(&elements), true))
}

/// Whether no variable occurs in two leading monomials, which makes `polys` a basis.
pub(crate) fn has_coprime_leads<K: Field>(ring: &PolyRing<K>, polys: &[Poly<K>]) -> bool {
    let mut seen = vec![false; ring.nvars()];
    let is_fresh =
        |lead: Monomial| lead.support().all(|var| !std::mem::replace(&mut seen[var], true));
    polys.iter().filter_map(Poly::leading_monomial).all(is_fresh)
}

/// The affine basis that a basis of the homogenised generators gives.
pub(crate) fn dehomogenize<K: Field>(
    cone: &Homogenization<K>,
    target: &PolyRing<K>,
    basis: &Basis<K>,
    remainders: Remainders<K>,
) -> Result<Basis<K>> {
    let polys: Vec<_> = basis.polys().iter().map(|f| cone.down(f)).collect();
    let mut affine = interreduce(target, &polys, remainders)?;
    affine.certified = basis.certified;
    Ok(affine)
}
