//! Other coefficients in the elements and the matrices of a run.

use zariski_polys::Poly;
use zariski_polys::packed::Monomials;
use zariski_traits::{Field, Result, Ring};

use super::batch::Reduced;
use super::blueprint::Blueprint;
use super::echelon::Plan;
use super::matrix::Matrix;
use super::store::monic_tail;
use super::sweep::Filled;

/// The ascending tails of some elements, which have the same lengths in every replay.
pub(crate) type Tails<K> = Vec<Vec<<K as Ring>::Elem>>;

/// A matrix that gave new elements, cut down to the rows that did.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub(super) matrix: Matrix,
    pub(super) blueprint: Blueprint,
    /// Whether its rows also reduce each other.
    pub(super) echelon: bool,
}

/// The tails of the elements so far. Where a method gives `None`, the course is another.
pub(super) struct Replay<'a, K: Field> {
    field: &'a K,
    tails: Tails<K>,
}

impl<'a, K: Field> Replay<'a, K> {
    /// Starts from `generators`, which stand for those with these `monomials`.
    pub(super) fn new(
        field: &'a K,
        generators: &[Poly<K>],
        monomials: &[Monomials],
    ) -> Result<Option<Self>> {
        let mut tails = Vec::new();
        for (f, monomials) in generators.iter().zip(monomials) {
            match along(f, monomials) {
                Some(coefficients) if coefficients.is_empty() => {}
                Some(coefficients) if !field.is_zero(&coefficients[0]) => {
                    tails.push(monic_tail(field, &coefficients)?)
                }
                _ => return Ok(None),
            }
        }
        Ok(Some(Self { field, tails }))
    }

    pub(super) fn fill<'b>(&'b self, matrix: &'b Matrix) -> Filled<'b, K> {
        Filled { ring: self.field, matrix, tails: &self.tails }
    }

    pub(super) fn adopt(
        &mut self,
        blueprint: &Blueprint,
        rows: Vec<Reduced<K::Elem>>,
    ) -> Option<()> {
        blueprint.fill(self.field, rows).map(|tails| self.tails.extend(tails))
    }

    /// Takes the `steps`, and gives the tails of the `outputs`.
    pub(super) fn finish(
        mut self,
        steps: &[Step],
        outputs: impl Iterator<Item = u32>,
    ) -> Result<Option<Tails<K>>> {
        for Step { matrix, blueprint, echelon } in steps {
            let filled = self.fill(matrix);
            let rows =
                if *echelon { filled.echelon(&Plan::EXACT)?.rows } else { filled.remainders() };
            if self.adopt(blueprint, rows).is_none() {
                return Ok(None);
            }
        }
        Ok(Some(outputs.map(|element| std::mem::take(&mut self.tails[element as usize])).collect()))
    }
}

/// The coefficients of `f` at these descending monomials, unless it has other terms.
fn along<R: Ring>(f: &Poly<R>, monomials: &Monomials) -> Option<Vec<R::Elem>> {
    let (layout, width) = (f.ring().layout(), monomials.width.max(f.packed().width));
    let (present, wanted) = (f.packed().at(layout, width), monomials.at(layout, width));
    let words = layout.packing(width).words();
    let mut terms = present.words.chunks_exact(words).zip(f.coefficients()).peekable();
    let coefficient = |m: &[u64]| {
        terms.next_if(|term| term.0 == m).map_or_else(|| f.base().zero(), |term| term.1.clone())
    };
    let coefficients = wanted.words.chunks_exact(words).map(coefficient).collect();
    terms.next().is_none().then_some(coefficients)
}
