//! Images of the gcd along a geometric progression of points.
//!
//! The first few variables stay, in dense arrays; the others take the values s·rᵏ. From one point
//! to the next, each term is multiplied by its monomial at r. With those ratios' powers tabulated
//! for a block of terms, most of the work is in inner products.

use std::ops::Range;

use zariski_polys::{Monomial, Poly, dense};
use zariski_traits::{FiniteField, Result, Ring, control};

use super::brown::{self, Arrays};
use super::{Candidate, Problem, Sampler};
use crate::grid::{Grid, powers};

/// The terms whose tables stay in the cache together.
const BLOCK: usize = 256;

/// The terms of a polynomial, sorted by their place in the grid.
struct Terms<E> {
    coefficients: Vec<E>,
    /// For each evaluated variable, its exponent in each term.
    exponents: Vec<Vec<u32>>,
    /// The terms of each place, in blocks.
    blocks: Vec<(usize, Range<usize>)>,
}

impl<E: Clone> Terms<E> {
    fn new<R: Ring<Elem = E>>(f: &Poly<R>, grid: &Grid, evaluated: &[usize]) -> Self {
        let (positions, blocks) = sort_into_blocks(&grid.places(f));
        let column = |&var: &usize| {
            let mut column = vec![0; positions.len()];
            positions.iter().zip(f.exponents_of(var)).for_each(|(&at, e)| column[at] = e);
            column
        };
        let mut coefficients = f.coefficients().to_vec();
        positions.iter().zip(f.coefficients()).for_each(|(&at, c)| coefficients[at].clone_from(c));
        Self { coefficients, exponents: evaluated.iter().map(column).collect(), blocks }
    }

    /// Multiplies each weight by its monomial at the point.
    fn weigh<R: Ring<Elem = E>>(&self, ring: &R, mut weights: Vec<E>, point: &[E]) -> Vec<E> {
        for (column, a) in self.exponents.iter().zip(point).filter(|(_, a)| !ring.is_one(a)) {
            control::checkpoint();
            let degree = column.iter().max().map_or(0, |&degree| degree as usize);
            let table = powers(ring, a, (degree + 1).min(16 * column.len()));
            for (weight, &e) in weights.iter_mut().zip(column) {
                *weight = match table.get(e as usize) {
                    Some(power) => ring.mul(weight, power),
                    None => ring.mul(weight, &ring.pow(a, e.into())),
                };
            }
        }
        weights
    }

    /// The arrays at the next `count` points. The weights move on past them.
    fn sweep<R: Ring<Elem = E>>(
        &self,
        ring: &R,
        weights: &mut [E],
        ratios: &[E],
        count: usize,
    ) -> Vec<Vec<E>> {
        let length = self.blocks.last().map_or(0, |(place, _)| place + 1);
        let mut arrays = vec![vec![ring.zero(); length]; count];
        let stride = count.isqrt();
        let (ones, mut table) = (vec![ring.one(); BLOCK], Vec::new());
        for (place, block) in &self.blocks {
            control::checkpoint();
            let (weights, ratios) = (&mut weights[block.clone()], &ratios[block.clone()]);
            let n = ratios.len();
            table.clear();
            table.extend_from_slice(&ones[..n]);
            table.extend_from_slice(ratios);
            for k in 1..stride {
                table.extend_from_within(k * n..);
                multiply(ring, &mut table[(k + 1) * n..], ratios);
            }
            for arrays in arrays.chunks_mut(stride) {
                for (array, powers) in arrays.iter_mut().zip(table.chunks_exact(n)) {
                    ring.add_assign(&mut array[*place], &ring.inner_product(weights, powers));
                }
                multiply(ring, weights, &table[arrays.len() * n..]);
            }
        }
        arrays
    }
}

fn multiply<R: Ring>(ring: &R, a: &mut [R::Elem], b: &[R::Elem]) {
    a.iter_mut().zip(b).for_each(|(a, b)| *a = ring.mul(a, b));
}

/// The position of each term in a counting sort by place, and the blocks of each place.
fn sort_into_blocks(places: &[usize]) -> (Vec<usize>, Vec<(usize, Range<usize>)>) {
    let mut next = vec![0; places.iter().max().map_or(0, |top| top + 1)];
    places.iter().for_each(|&place| next[place] += 1);
    let (mut blocks, mut end) = (Vec::new(), 0);
    for (place, next) in next.iter_mut().enumerate() {
        (*next, end) = (end, end + *next);
        blocks.extend((*next..end).step_by(BLOCK).map(|at| (place, at..end.min(at + BLOCK))));
    }
    let position = |&place: &usize| {
        next[place] += 1;
        next[place] - 1
    };
    (places.iter().map(position).collect(), blocks)
}

/// A point, with the value there of each term or monomial of f and of g.
#[derive(Clone)]
pub(super) struct Values<E> {
    pub(super) point: Vec<E>,
    terms: [Vec<E>; 2],
}

/// A source of images, all with the leading monomial of the first.
pub(super) struct Images<'a, K: FiniteField> {
    problem: &'a Problem<'a, K>,
    grid: Grid,
    pub(super) evaluated: &'a [usize],
    pair: [Terms<K::Elem>; 2],
    /// The length of the first image, and the polynomial that scales the images.
    first: Option<(usize, Poly<K>)>,
}

impl<'a, K: FiniteField> Images<'a, K> {
    /// Images in the first `dense` variables.
    pub(super) fn new(problem: &'a Problem<K>, dense: usize) -> Result<Self> {
        let (kept, evaluated) = problem.vars.split_at(dense);
        let grid = Grid::new(kept, &problem.degrees)?;
        let pair = [problem.f, problem.g].map(|h| Terms::new(h, &grid, evaluated));
        Ok(Self { problem, grid, evaluated, pair, first: None })
    }

    /// The monomials at a point: the ratio of a progression.
    pub(super) fn monomials(&self, point: Vec<K::Elem>) -> Values<K::Elem> {
        let field = self.problem.f.base();
        let ones = |terms: &Terms<_>| vec![field.one(); terms.coefficients.len()];
        let terms = self.pair.each_ref().map(|terms| terms.weigh(field, ones(terms), &point));
        Values { point, terms }
    }

    /// The terms at the point of these monomials: the start of a progression.
    pub(super) fn terms(&self, mut values: Values<K::Elem>) -> Values<K::Elem> {
        for (values, terms) in values.terms.iter_mut().zip(&self.pair) {
            multiply(self.problem.f.base(), values, &terms.coefficients);
        }
        values
    }

    /// The values at the point whose coordinates are multiplied by these.
    pub(super) fn moved(&self, values: &Values<K::Elem>, by: &[K::Elem]) -> Values<K::Elem> {
        let (field, mut point) = (self.problem.f.base(), values.point.clone());
        multiply(field, &mut point, by);
        Values {
            point,
            terms: [0, 1].map(|i| self.pair[i].weigh(field, values.terms[i].clone(), by)),
        }
    }

    /// The next `count` images from `at`, which moves on; `None` if one of them is unlucky. They are
    /// the values of multiples of the gcd and its cofactors, by factors in the evaluated variables.
    pub(super) fn take(
        &mut self,
        at: &mut Values<K::Elem>,
        ratio: &Values<K::Elem>,
        count: usize,
        sampler: &mut Sampler<K>,
    ) -> Result<Option<Vec<Arrays<K::Elem>>>> {
        let field = sampler.field;
        let [fs, gs] =
            [0, 1].map(|i| self.pair[i].sweep(field, &mut at.terms[i], &ratio.terms[i], count));
        let mut point = vec![field.one(); self.problem.degrees.len()];
        let mut images = Vec::with_capacity(count);
        for (f, g) in fs.into_iter().zip(gs) {
            if [&f, &g].iter().any(|h| field.is_zero(&h[h.len() - 1])) {
                return Ok(None);
            }
            let Some([d, a, b]) = brown::gcd(&f, &g, &self.grid.sizes, sampler)? else {
                return Ok(None);
            };
            self.evaluated.iter().zip(&at.point).for_each(|(&var, a)| point[var].clone_from(a));
            let Some(scale) = self.scale(d.len())? else { return Ok(None) };
            images.push([dense::scale(field, &d, &scale.evaluate(&point)), a, b]);
            multiply(field, &mut at.point, &ratio.point);
        }
        Ok(Some(images))
    }

    /// The polynomial that scales the images, unless the first had another length.
    fn scale(&mut self, length: usize) -> Result<Option<&Poly<K>>> {
        if self.first.is_none() {
            let scale = match self.grid.first_exponent(length - 1) {
                0 => self.problem.f.ring().one(),
                _ => self.problem.common_lead(self.grid.vars.len())?,
            };
            self.first = Some((length, scale));
        }
        Ok(self.first.as_ref().filter(|first| first.0 == length).map(|first| &first.1))
    }

    /// The degree of the images in the main variable.
    pub(super) fn degree(&self) -> u32 {
        self.first.as_ref().map_or(0, |first| self.grid.first_exponent(first.0 - 1))
    }

    /// The candidate for an entry of the images, from its terms at each place.
    pub(super) fn candidate(
        &self,
        index: usize,
        terms: impl Iterator<Item = (usize, Monomial, K::Elem)>,
    ) -> Candidate<K> {
        let poly = self.problem.f.ring().polynomial(terms.map(|(place, mut monomial, c)| {
            self.grid.decode(place, &mut monomial);
            (monomial, c)
        }));
        Candidate::Multiple { index, poly, degree: self.degree() }
    }
}

/// One coefficient of one entry, through all the images.
pub(super) fn sequence<R: Ring>(
    ring: &R,
    images: &[Arrays<R::Elem>],
    index: usize,
    place: usize,
) -> Vec<R::Elem> {
    let at = |image: &Arrays<R::Elem>| image[index].get(place).cloned();
    images.iter().map(|image| at(image).unwrap_or_else(|| ring.zero())).collect()
}
