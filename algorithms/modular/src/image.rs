//! What an algorithm supplies: its answer modulo one prime.

use std::sync::Arc;

use zariski_polys::Poly;
use zariski_traits::{Result, Ring};

use crate::fractions::Run;
use crate::primes::Prime;

/// What the residues of an image stand for, such as degrees or monomials. Only images of one shape
/// are combined: the luckiest, and among equally lucky ones the most frequent.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Shape {
    pub(crate) luck: [i64; 2],
    words: Arc<Vec<u32>>,
}

impl Shape {
    /// The shape that these words spell.
    pub fn new(words: Vec<u32>) -> Self {
        Self { luck: [0; 2], words: Arc::new(words) }
    }

    /// The monomials of some polynomials: for each, the number of terms and then their exponents.
    pub fn of<'a, R: Ring>(polys: impl IntoIterator<Item = &'a Poly<R>>) -> Self {
        let mut words = Vec::new();
        for f in polys {
            words.push(f.nterms() as u32);
            f.packed().for_each(f.ring().layout(), &mut |m| words.extend_from_slice(m));
        }
        Self::new(words)
    }

    /// Ranks the shape. One image of greater luck shows all those of less to be wrong.
    #[must_use]
    pub fn luck(self, luck: [i64; 2]) -> Self {
        Self { luck, ..self }
    }

    /// The words.
    pub fn words(&self) -> &[u32] {
        &self.words
    }

    /// The exponents of the terms of one polynomial that went into [`of`](Self::of).
    pub fn support(&self, nvars: usize, index: usize) -> impl ExactSizeIterator<Item = &[u32]> {
        let start = (0..index).fold(0, |at, _| at + 1 + self.words[at] as usize * nvars);
        (0..self.words[start] as usize).map(move |i| &self.words[start + 1 + i * nvars..][..nvars])
    }
}

/// An answer modulo one prime, as vectors of residues. Each vector is lifted as soon as there are
/// primes enough for it, so they should come from the shortest coefficients to the longest.
#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    pub(crate) shape: Shape,
    /// A residue modulo a wide prime takes two words, the low one first.
    pub(crate) vectors: Vec<Option<Vec<u32>>>,
}

impl Image {
    /// An image modulo a narrow prime. The shape determines the lengths of the vectors.
    pub fn new(shape: Shape, vectors: Vec<Vec<u32>>) -> Self {
        Self::partial(shape, vectors.into_iter().map(Some).collect())
    }

    /// Like [`new`](Self::new), without some of the vectors that are [`Known`].
    pub fn partial(shape: Shape, vectors: Vec<Option<Vec<u32>>>) -> Self {
        Self { shape, vectors }
    }

    /// An image modulo a wide prime.
    pub fn wide<V: AsRef<[u64]>>(shape: Shape, vectors: &[V]) -> Self {
        let halves = |&n: &u64| [n as u32, (n >> 32) as u32];
        let split = |vector: &V| vector.as_ref().iter().flat_map(halves).collect();
        Self::new(shape, vectors.iter().map(split).collect())
    }

    /// The vectors that it has, modulo a narrow prime.
    pub fn vectors(&self) -> impl Iterator<Item = &[u32]> {
        self.vectors.iter().flatten().map(Vec::as_slice)
    }
}

/// Residue number `at` of a vector modulo `prime`.
#[inline]
pub(crate) fn entry(prime: Prime, vector: &[u32], at: usize) -> u64 {
    match prime.words() {
        1 => vector[at].into(),
        _ => u64::from(vector[2 * at]) | u64::from(vector[2 * at + 1]) << 32,
    }
}

/// What the primes so far have shown. Before the first image it is empty.
#[derive(Clone, Debug, Default)]
pub struct Known {
    /// The shape of the images.
    pub shape: Shape,
    /// The vectors that have settled.
    pub vectors: Vec<Option<Vec<Run>>>,
    /// The bits in the product of the primes.
    pub bits: usize,
}

impl Known {
    /// The vector with this index, if it has settled.
    pub fn get(&self, vector: usize) -> Option<&[Run]> {
        self.vectors.get(vector)?.as_deref()
    }
}

/// An algorithm that works modulo primes. A closure from the prime to the image is one.
pub trait Modular: Sync {
    /// The answer modulo `prime`. An unlucky prime may give `None`, a division by zero or by a zero
    /// divisor, or another shape. The prime must determine the residues, whatever is `known`.
    fn image(&self, prime: Prime, known: &Known) -> Result<Option<Image>>;

    /// How many primes [`together`](Self::together) takes, once so many have been `taken`.
    fn group(&self, _taken: usize) -> usize {
        1
    }

    /// The images at a whole group of primes. After a division by zero, they are asked for one by
    /// one.
    fn together(&self, primes: &[Prime], known: &Known) -> Result<Vec<Option<Image>>> {
        primes.iter().map(|&prime| self.image(prime, known)).collect()
    }

    /// Roughly the nanoseconds of an image. The dearer it is, the more is spent on saving primes.
    fn cost(&self) -> u64 {
        0
    }
}

impl<F: Fn(Prime) -> Result<Option<Image>> + Sync> Modular for F {
    fn image(&self, prime: Prime, _: &Known) -> Result<Option<Image>> {
        self(prime)
    }
}
