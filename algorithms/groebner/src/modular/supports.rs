//! The terms of a basis among the tails of a replay.
//!
//! F4 pads its tails with zeros, in a way that depends on its course. An image leaves those out, so
//! it depends on the problem alone, and a checkpoint outlives any change of that course.

use rustc_hash::FxHashMap;
use zariski_modular::{Image, Known, Shape};
use zariski_polys::{Monomial, Poly};
use zariski_traits::{Field, Ring};

use crate::basis::Basis;

/// For each element of a basis, which terms of its tail are not padding.
pub(super) struct Supports {
    /// The number of coordinates in a coefficient.
    pub(super) dimension: usize,
    /// A flag for each term, unless all are set.
    elements: Vec<(usize, Option<Vec<bool>>)>,
    /// Whether each element is asked for. The others count as having no terms.
    pub(super) wanted: Vec<bool>,
    pub(super) shape: Shape,
}

impl Supports {
    /// The terms that occur in either of two images, given as the coordinates of their tails.
    pub(super) fn new(
        dimension: usize,
        [first, second]: [&[Vec<u32>]; 2],
        wanted: Vec<bool>,
    ) -> Self {
        let element = |((a, b), &is_wanted): ((&Vec<u32>, &Vec<u32>), &bool)| {
            let occurs = |(a, b): (&[u32], &[u32])| is_wanted && a.iter().chain(b).any(|&c| c != 0);
            let flags: Vec<_> = a.chunks(dimension).zip(b.chunks(dimension)).map(occurs).collect();
            (flags.len(), flags.contains(&false).then_some(flags))
        };
        let elements = first.iter().zip(second).zip(&wanted).map(element).collect();
        Self { dimension, elements, wanted, shape: Shape::default() }
    }

    /// The number of coordinates in the terms of each element.
    pub(super) fn lengths(&self) -> impl Iterator<Item = usize> {
        let count = |flags: &Vec<bool>| flags.iter().filter(|&&flag| flag).count();
        let terms =
            self.elements.iter().map(move |(all, flags)| flags.as_ref().map_or(*all, count));
        terms.map(|terms| terms * self.dimension)
    }

    /// `basis` without the elements that are not asked for.
    pub(super) fn wanted_part<K: Field>(&self, basis: Basis<K>) -> Basis<K> {
        if !self.wanted.contains(&false) {
            return basis;
        }
        let mut wanted = self.wanted.iter();
        let keep =
            |f: &Poly<K>| if wanted.next() == Some(&true) { f.clone() } else { f.ring().zero() };
        basis.map(basis.ring(), keep)
    }

    /// The image with these tails, less those that are `known`; `None` if they have other terms.
    pub(super) fn image(&self, tails: Vec<Vec<u32>>, known: &Known) -> Option<Image> {
        let vector = |(at, tail)| match known.get(at) {
            Some(_) => Some(None),
            None if !self.wanted[at] => Some(Some(Vec::new())),
            None => self.unpadded(at, tail).map(Some),
        };
        let vectors = tails.into_iter().enumerate().map(vector).collect::<Option<_>>()?;
        Some(Image::partial(self.shape.clone(), vectors))
    }

    fn unpadded(&self, element: usize, tail: Vec<u32>) -> Option<Vec<u32>> {
        let Some(flags) = &self.elements[element].1 else { return Some(tail) };
        let mut vector = Vec::with_capacity(tail.len());
        for (coordinates, &occurs) in tail.chunks(self.dimension).zip(flags) {
            if occurs {
                vector.extend(coordinates.iter().copied());
            } else if coordinates.iter().any(|&c| c != 0) {
                return None;
            }
        }
        Some(vector)
    }

    /// The coordinates of the tail of an element, from those of its terms.
    pub(super) fn padded<E: Clone>(&self, element: usize, vector: Vec<E>, zero: E) -> Vec<E> {
        let Some(flags) = &self.elements[element].1 else { return vector };
        let (mut values, mut tail) = (vector.into_iter(), Vec::new());
        tail.resize(flags.len() * self.dimension, zero);
        for (term, _) in tail.chunks_mut(self.dimension).zip(flags).filter(|(_, flag)| **flag) {
            term.iter_mut().zip(&mut values).for_each(|(c, value)| *c = value);
        }
        tail
    }
}

/// The number of distinct monomials and their exponents; then for each polynomial its number of
/// terms and their indices, ascending.
pub(super) fn shape<R: Ring>(polys: &[Poly<R>]) -> Shape {
    let (mut indices, mut words, mut terms) = (FxHashMap::default(), vec![0], Vec::new());
    for f in polys {
        terms.push(f.nterms() as u32);
        for monomial in f.monomials().rev() {
            let next = indices.len() as u32;
            terms.push(*indices.entry(monomial).or_insert_with_key(|monomial: &Monomial| {
                words.extend(monomial.iter());
                next
            }));
        }
    }
    words[0] = indices.len() as u32;
    words.extend(terms);
    Shape::new(words)
}
