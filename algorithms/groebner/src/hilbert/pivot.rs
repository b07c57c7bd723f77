//! Invariants of a monomial ideal I, from those of I + p and I : p for a pivot p.
//!
//! The pivot is a median power of the most frequent variable. Ideals in disjoint variables are
//! treated apart, and those met before are remembered, which makes chains and bands cheap.
//!
//! Reference: Bigatti, *Computation of Hilbert–Poincaré series*, 1997.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use zariski_polys::Monomial;
use zariski_traits::control;

/// The memory is emptied when its keys hold this many variables.
const MOST_REMEMBERED: usize = 1 << 22;

/// The rules that determine an invariant.
pub(super) trait Invariant {
    type Value: Clone;

    fn of_zero(&self) -> Self::Value;

    fn of_principal(&self, m: &Monomial) -> Self::Value;

    /// That of the sum of two ideals which share no variable.
    fn of_disjoint(&self, a: Self::Value, b: Self::Value) -> Self::Value;

    /// That of I, from those of I + p and I : p. Neither is the unit ideal.
    fn of_split(&self, pivot: &Monomial, sum: Self::Value, quotient: Self::Value) -> Self::Value;
}

pub(super) fn evaluate<I: Invariant>(invariant: &I, monomials: Vec<Monomial>) -> I::Value {
    Recursion { invariant, memory: FxHashMap::default(), size: 0 }.of_minimal(minimal(monomials))
}

/// Sorted generators, each as its variables with their exponents.
type Key = Vec<Vec<(usize, u32)>>;

struct Recursion<'a, I: Invariant> {
    invariant: &'a I,
    memory: FxHashMap<Key, I::Value>,
    size: usize,
}

impl<I: Invariant> Recursion<'_, I> {
    fn of_minimal(&mut self, monomials: Vec<Monomial>) -> I::Value {
        control::checkpoint();
        let (invariant, nvars) = (self.invariant, monomials.first().map_or(0, |m| m.len()));
        let parts = components(monomials, nvars).into_iter().map(|group| self.of_connected(group));
        parts.reduce(|a, b| invariant.of_disjoint(a, b)).unwrap_or_else(|| invariant.of_zero())
    }

    fn of_connected(&mut self, mut monomials: Vec<Monomial>) -> I::Value {
        if let [only] = &monomials[..] {
            return self.invariant.of_principal(only);
        }
        let sparse = |m: &Monomial| m.support().map(|var| (var, m[var])).collect();
        let mut key: Key = monomials.iter().map(sparse).collect();
        key.sort_unstable();
        if let Some(known) = self.memory.get(&key) {
            return known.clone();
        }
        let (var, exponent) = pivot(&key, monomials[0].len());
        let pivot = Monomial::power(monomials[0].len(), var, exponent);
        let lowered = monomials.iter().cloned().map(|mut m| {
            m[var] = m[var].saturating_sub(exponent);
            m
        });
        let quotient = self.of_minimal(minimal(lowered.collect()));
        monomials.retain(|m| m[var] < exponent);
        monomials.push(pivot.clone());
        let value = self.invariant.of_split(&pivot, self.of_minimal(monomials), quotient);
        self.remember(key, value.clone());
        value
    }

    fn remember(&mut self, key: Key, value: I::Value) {
        if self.size > MOST_REMEMBERED {
            self.memory.clear();
            self.size = 0;
        }
        self.size += key.iter().map(Vec::len).sum::<usize>();
        self.memory.insert(key, value);
    }
}

/// The variable and the exponent of the pivot.
fn pivot(generators: &Key, nvars: usize) -> (usize, u32) {
    let mut frequency = vec![0_usize; nvars];
    generators.iter().flatten().for_each(|&(var, _)| frequency[var] += 1);
    let var =
        (0..nvars).max_by_key(|&var| frequency[var]).expect("two generators share a variable");
    let mixed = generators.iter().filter(|m| m.len() > 1).flatten();
    let mut exponents: Vec<u32> =
        mixed.filter(|power| power.0 == var).map(|power| power.1).collect();
    let middle = exponents.len() / 2;
    (var, *exponents.select_nth_unstable(middle).1)
}

fn minimal(mut monomials: Vec<Monomial>) -> Vec<Monomial> {
    monomials.sort_by_cached_key(Monomial::degree);
    let mask = |m: &Monomial| m.support().fold(0_u64, |mask, var| mask | 1 << (var % 64));
    let mut kept: Vec<(u64, Monomial)> = Vec::new();
    for m in monomials {
        let bits = mask(&m);
        if !kept.iter().any(|(less_bits, less)| less_bits & !bits == 0 && less.divides(&m)) {
            kept.push((bits, m));
        }
    }
    kept.into_iter().map(|(_, m)| m).collect()
}

/// Splits monomials into groups that share no variable.
fn components(monomials: Vec<Monomial>, nvars: usize) -> Vec<Vec<Monomial>> {
    let mut parent: Vec<usize> = (0..=nvars).collect();
    let root = |parent: &mut Vec<usize>, mut var: usize| {
        while parent[var] != var {
            parent[var] = parent[parent[var]];
            var = parent[var];
        }
        var
    };
    let first = |m: &Monomial| m.support().next().unwrap_or(nvars);
    for m in &monomials {
        let joint = root(&mut parent, first(m));
        for var in m.support() {
            let other = root(&mut parent, var);
            parent[other] = joint;
        }
    }
    let mut groups = BTreeMap::<usize, Vec<Monomial>>::new();
    monomials
        .into_iter()
        .for_each(|m| groups.entry(root(&mut parent, first(&m))).or_default().push(m));
    groups.into_values().collect()
}
