//! The minimal polynomial of a multiplication, by the block form of Wiedemann's method.
//!
//! For a linear functional ℓ and an element v, the minimal polynomial of t generates the sequence
//! ℓ(tᵏ·v). Each step of k costs one product with the transposed matrix, in which only r rows are
//! dense. With s functionals and m random elements, D/s + D/m steps determine the relations among
//! the functionals; these continue the sequences of the first functional at a small cost. A matrix
//! that fits the cache takes s = 1, and a larger one is read once for s functionals.
//!
//! A generator of degree D divides the characteristic polynomial, so it is that polynomial: the
//! random choices can fail, but not mislead.
//!
//! Cost: (1 + s/m)·rD² + O(mD²) field operations in degree D.
//!
//! Reference: Faugère and Mou, "Sparse FGLM algorithms", 2017; Hyun, Neiger, Rahkooy and Schost,
//! "Block-Krylov techniques in the context of sparse-FGLM algorithms", 2020.

use zariski_polys::dense;
use zariski_traits::{Field, FiniteField, Result, Rng, control};

use super::generator::{self, Generator};
use crate::quotient::{Multiplication, Vector};

/// From this many bytes of dense rows, several functionals share each pass over them.
const BLOCK_FROM_BYTES: usize = 24 << 20;
/// Below this many dense rows, Berlekamp and Massey's algorithm on 2D terms is the cheapest.
const PROBES_FROM_ROWS: usize = 32;
/// The dense rows in one matrix product.
const PANEL_ROWS: usize = 64;

/// A minimal polynomial of degree D, and at least D terms ℓ(tᵏ·v) for each given element v.
pub(super) struct Sequences<K: Field> {
    pub(super) minimal: Vector<K>,
    pub(super) terms: Vec<Vector<K>>,
}

/// The sequences of a random functional, if their minimal polynomial has this degree, which that of
/// t does not exceed. The first of the `elements` is 1.
#[inline(never)]
pub(super) fn sequences<K: FiniteField>(
    t: &Multiplication<K>,
    elements: &[Vector<K>],
    degree: usize,
    rng: &mut Rng,
) -> Result<Option<Sequences<K>>> {
    let is_small = |rows: usize| rows * t.degree() * size_of::<K::Elem>() < BLOCK_FROM_BYTES;
    let (functionals, probes) = match t.rows.len() {
        rows if rows < PROBES_FROM_ROWS => (1, 0),
        // Several functionals have a generator of this degree only if the powers of t span all.
        rows if is_small(rows) || degree < t.degree() => (1, 4 + rows / 128),
        _ => (32, 96),
    };
    in_blocks(t, elements, degree, [functionals, probes], rng)
}

/// [`sequences`] with so many functionals and random elements; none of the latter suits only one
/// functional.
#[inline(never)]
pub(super) fn in_blocks<K: FiniteField>(
    t: &Multiplication<K>,
    elements: &[Vector<K>],
    degree: usize,
    [functionals, probes]: [usize; 2],
    rng: &mut Rng,
) -> Result<Option<Sequences<K>>> {
    let field = t.field;
    let mut random = |length: usize| (0..length).map(|_| field.random(rng)).collect::<Vec<_>>();
    let start = random(t.degree() * functionals);
    if probes == 0 {
        return with_minimal(field, degree, t.project(start, elements, 2 * degree));
    }
    // Over a small field the degrees of the relations are less even.
    let slack = 3 + 16 / field.size().bits();
    let steps = degree.div_ceil(functionals) + degree.div_ceil(probes) + slack;
    let mut targets = elements.to_vec();
    targets.extend((0..probes).map(|_| random(t.degree())));
    let mut terms = if functionals == 1 {
        t.project(start, &targets, steps)
    } else {
        project_block(t, start, &targets, steps)
    };
    let probed = terms.split_off(elements.len());
    let Some(mut relations) = generator::relations(field, &probed, functionals, degree)? else {
        return Ok(None);
    };
    if functionals == 1 {
        let minimal = dense::monic(field, &relations.remove(0))?;
        return Ok((minimal.len() > degree).then_some(Sequences { minimal, terms }));
    }
    let Some(generator) = Generator::new(field, relations, 2 * degree)? else { return Ok(None) };
    let length = |i: usize| if i == 0 { 2 * degree } else { degree };
    let continued =
        control::each(terms.len(), &|i| Ok(generator.first_terms(&terms[i], length(i))))?;
    with_minimal(field, degree, continued)
}

/// Finds the minimal polynomial of the first sequence, which has 2D terms.
fn with_minimal<K: Field>(
    field: &K,
    degree: usize,
    terms: Vec<Vector<K>>,
) -> Result<Option<Sequences<K>>> {
    let minimal = dense::berlekamp_massey(field, &terms[0])?;
    Ok((minimal.len() > degree).then_some(Sequences { minimal, terms }))
}

/// [`Multiplication::project`] for the functionals in the columns of `block`. Each term has a value for each.
fn project_block<K: Field>(
    t: &Multiplication<K>,
    mut block: Vector<K>,
    targets: &[Vector<K>],
    steps: usize,
) -> Vec<Vector<K>> {
    let (field, width) = (t.field, block.len() / t.degree());
    let rows = t.rows.iter().map(|(_, row)| &**row).chain(targets.iter().map(|v| &**v));
    let rows: Vec<&[K::Elem]> = rows.collect();
    let panel = |rows: &[&[K::Elem]]| {
        let inner = rows.iter().map(|row| row.len()).max().unwrap_or(0);
        let mut entries = Vec::with_capacity(inner * rows.len());
        for (i, row) in rows.iter().enumerate() {
            entries.extend_from_slice(row);
            entries.resize((i + 1) * inner, field.zero());
        }
        (entries, inner)
    };
    let panels: Vec<_> = rows.chunks(PANEL_ROWS).map(panel).collect();
    let (mut terms, mut next) = (vec![Vec::new(); targets.len()], block.clone());
    let mut products = vec![field.zero(); rows.len() * width];
    for _ in 0..steps {
        let shares = products.chunks_mut(PANEL_ROWS * width).zip(&panels);
        control::for_each(shares, &|(out, (a, inner))| {
            control::checkpoint();
            field.mat_mul(a, &block[..inner * width], out, *inner);
        });
        for &(i, j) in &t.shifts {
            next[i as usize * width..][..width]
                .clone_from_slice(&block[j as usize * width..][..width]);
        }
        let mut values = products.chunks_exact(width);
        for ((i, _), values) in t.rows.iter().zip(&mut values) {
            next[i * width..][..width].clone_from_slice(values);
        }
        terms.iter_mut().zip(values).for_each(|(terms, values)| terms.extend_from_slice(values));
        std::mem::swap(&mut block, &mut next);
    }
    terms
}
