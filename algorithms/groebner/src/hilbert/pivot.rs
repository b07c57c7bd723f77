//! Invariants of a monomial ideal I, from those of I + p and I : p for a pivot p.
//!
//! The pivot is a median power of a variable that cuts the ideal in two, or else of the most frequent
//! one. Ideals in disjoint variables are treated apart, and those met before are remembered. So chains,
//! cycles and trees cost about n log n, and bands n².
//!
//! Reference: Bigatti, *Computation of Hilbert–Poincaré series*, 1997.

use rustc_hash::FxHashMap;
use zariski_polys::Monomial;
use zariski_traits::control;

use super::graph::{Graph, Sparse, components, most_frequent};

/// The memory is emptied when its keys hold this many variables.
const MOST_REMEMBERED: usize = 1 << 22;
/// Fewer generators are not searched for a variable that separates them.
const WORTH_CUTTING: usize = 16;

/// The rules that determine an invariant.
pub(super) trait Invariant {
    type Value: Clone;

    fn of_zero(&self) -> Self::Value;

    fn of_principal(&self, m: &[(usize, u32)]) -> Self::Value;

    /// That of the sum of two ideals which share no variable.
    fn of_disjoint(&self, a: Self::Value, b: Self::Value) -> Self::Value;

    /// That of I, from those of I + p and I : p. Neither is the unit ideal.
    fn of_split(&self, pivot: (usize, u32), sum: Self::Value, quotient: Self::Value)
    -> Self::Value;
}

/// The invariant of the ideal of these monomials, with their exponents cut down to `most`.
pub(super) fn evaluate<I: Invariant>(invariant: &I, monomials: &[Monomial], most: u32) -> I::Value {
    let sparse = |m: &Monomial| m.support().map(|var| (var, m[var].min(most))).collect();
    let generators = minimal(monomials.iter().map(sparse).collect(), Vec::new());
    Recursion { invariant, memory: FxHashMap::default(), size: 0 }.of_minimal(generators)
}

struct Recursion<'a, I: Invariant> {
    invariant: &'a I,
    /// By sorted generators.
    memory: FxHashMap<Vec<Sparse>, I::Value>,
    size: usize,
}

impl<I: Invariant> Recursion<'_, I> {
    fn of_minimal(&mut self, mut monomials: Vec<Sparse>) -> I::Value {
        control::checkpoint();
        let invariant = self.invariant;
        let parts = components(&monomials).into_iter().map(|group| match group[..] {
            [only] => invariant.of_principal(&monomials[only]),
            _ => self.of_connected(
                group.into_iter().map(|at| std::mem::take(&mut monomials[at])).collect(),
            ),
        });
        parts.reduce(|a, b| invariant.of_disjoint(a, b)).unwrap_or_else(|| invariant.of_zero())
    }

    fn of_connected(&mut self, mut monomials: Vec<Sparse>) -> I::Value {
        monomials.sort_unstable();
        if let Some(known) = self.memory.get(&monomials) {
            return known.clone();
        }
        let pivot = pivot(&monomials);
        let quotient = self.of_minimal(quotient(&monomials, pivot));
        let others = monomials.iter().filter(|m| !divides(&[pivot], m)).cloned();
        let sum = self.of_minimal(others.chain([Sparse::from_slice(&[pivot])]).collect());
        let value = self.invariant.of_split(pivot, sum, quotient);
        self.remember(monomials, value.clone());
        value
    }

    fn remember(&mut self, key: Vec<Sparse>, value: I::Value) {
        if self.size > MOST_REMEMBERED {
            self.memory.clear();
            self.size = 0;
        }
        self.size += key.iter().map(Sparse::len).sum::<usize>();
        self.memory.insert(key, value);
    }
}

/// The variable and the exponent of the pivot, for two or more connected generators.
fn pivot(generators: &[Sparse]) -> (usize, u32) {
    let separator = (generators.len() >= WORTH_CUTTING).then(|| Graph::new(generators).separator());
    let var = separator
        .flatten()
        .or_else(|| most_frequent(generators))
        .expect("two generators share a variable");
    let mixed = generators.iter().filter(|m| m.len() > 1).flatten();
    let mut exponents: Vec<u32> =
        mixed.filter(|power| power.0 == var).map(|power| power.1).collect();
    let middle = exponents.len() / 2;
    (var, *exponents.select_nth_unstable(middle).1)
}

/// The minimal generators of I : p, from those of I.
fn quotient(generators: &[Sparse], (var, exponent): (usize, u32)) -> Vec<Sparse> {
    let (mut lowered, mut others) = (Vec::new(), Vec::new());
    for mut m in generators.iter().cloned() {
        let Some(power) = m.iter_mut().find(|power| power.0 == var) else {
            others.push(m);
            continue;
        };
        power.1 = power.1.saturating_sub(exponent);
        m.retain(|power| power.1 > 0);
        lowered.push(m);
    }
    minimal(lowered, others)
}

fn divides(a: &[(usize, u32)], b: &[(usize, u32)]) -> bool {
    let mut rest = b.iter();
    a.iter().all(|&(var, e)| rest.find(|b| b.0 >= var).is_some_and(|b| b.0 == var && b.1 >= e))
}

/// The minimal ones among `monomials` and some `others`, which divide none of all these.
fn minimal(mut monomials: Vec<Sparse>, others: Vec<Sparse>) -> Vec<Sparse> {
    monomials.sort_by_cached_key(|m| m.iter().map(|power| u64::from(power.1)).sum::<u64>());
    let mask = |m: &Sparse| m.iter().fold(0_u64, |mask, power| mask | 1 << (power.0 % 64));
    let (mut masks, mut kept, count) = (Vec::new(), Vec::<Sparse>::new(), monomials.len());
    for (at, m) in monomials.into_iter().chain(others).enumerate() {
        let bits = mask(&m);
        if !masks.iter().zip(&kept).any(|(mask, less)| mask & !bits == 0 && divides(less, &m)) {
            masks.extend((at < count).then_some(bits));
            kept.push(m);
        }
    }
    kept
}
