//! Zassenhaus's recombination: the subsets of the lifted factors, from the smallest up.
//!
//! Each lifted factor g gets a word, made of coefficients of f·g′/g, such that the words of a true
//! factor add up to nearly 0. The sums over some of the factors are tabulated, so that one look-up
//! stands for all the subsets of those.
//!
//! Cost: for r factors, about 2^(r/2) look-ups up to r = 40, and twice as many for each one more.
//!
//! References: von zur Gathen and Gerhard, *Modern Computer Algebra*, §15.6; Abbott, Shoup and
//! Zimmermann, *Factorization in Z\[x\]: the searching phase*, 2000.

use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result, Ring, Rng};

use super::modular::Modular;
use super::traces::{coefficient_bounds, coefficients};

const MOST_TABULATED: usize = 20;

/// The bits of the random weights with which the coefficients are mixed.
const WEIGHT_BITS: usize = 12;

#[inline]
pub(super) fn recombine(mut modular: Modular) -> Result<Vec<Vec<Integer>>> {
    control::report(Event::Route("zassenhaus"));
    let r = modular.count();
    if r == 1 {
        return Ok(vec![modular.f]);
    }
    let (words, tabulated) = (words(&mut modular)?, MOST_TABULATED.min(r / 2));
    let mut table = Table::new(&words[..tabulated]);
    let (mut rest, mut found) = (modular.f.clone(), Vec::new());
    let (mut unused, mut places): (Vec<usize>, Vec<usize>) = ((tabulated..r).collect(), Vec::new());
    // A part of a subset is tried before it, so the first that divides is irreducible.
    'search: while 2 * places.len() <= unused.len() {
        control::checkpoint();
        let chosen = places.iter().map(|&place| unused[place]);
        let sum = chosen.clone().fold(0, |sum: u64, i| sum.wrapping_add(words[i]));
        for mask in table.completions(sum, r as u64 + 1) {
            control::checkpoint();
            let others = (0..tabulated).filter(|i| mask >> i & 1 == 1);
            let subset: Vec<usize> = chosen.clone().chain(others).collect();
            if !subset.is_empty()
                && modular.degrees[modular.degree(&subset)]
                && let Some(g) = modular.extract(&mut rest, &subset)?
            {
                found.push(g);
                table.0.retain(|&(_, other)| other & mask == 0);
                unused.retain(|i| !subset.contains(i));
                places = (0..places.len()).collect();
                continue 'search;
            }
        }
        advance(&mut places, unused.len());
    }
    found.extend((rest.len() > 1).then_some(rest));
    Ok(found)
}

/// Lifts far enough, and gives each factor its word: a fraction of the modulus, in 64 bits.
fn words(modular: &mut Modular) -> Result<Vec<u64>> {
    let mut bounds = coefficient_bounds(&modular.f);
    bounds.truncate(2 * modular.count());
    let bound = bounds.iter().max().unwrap_or(&0) + WEIGHT_BITS + bounds.len().ilog2() as usize + 1;
    modular.lift(modular.sufficient_bits().max(bound + 64))?;
    let (ring, mut rng) = (&modular.ring, Rng::new(&modular.f));
    let mut mixed = vec![Integer::ZERO; modular.count()];
    for column in coefficients(modular, bounds.len())? {
        ring.axpy(&mut mixed, &rng.bits(WEIGHT_BITS), &column);
    }
    Ok(mixed.into_iter().map(|c| ((c << 64) / ring.modulus()).to_u64().unwrap_or(0)).collect())
}

/// Every subset of some words as its sum and its mask, by rising sum.
struct Table(Vec<(u64, u32)>);

impl Table {
    fn new(words: &[u64]) -> Self {
        let mut subsets = vec![(0u64, 0u32)];
        for (i, &word) in words.iter().enumerate() {
            let with = subsets.iter().map(|&(sum, mask)| (sum.wrapping_add(word), mask | 1 << i));
            subsets.extend(with.collect::<Vec<_>>());
        }
        subsets.sort_unstable();
        Self(subsets)
    }

    /// The subsets that bring `sum` within `slack` of 0, each after all its parts.
    fn completions(&self, sum: u64, slack: u64) -> Vec<u32> {
        let least = sum.wrapping_add(slack).wrapping_neg();
        let (below, above) = self.0.split_at(self.0.partition_point(|&(sum, _)| sum < least));
        let near =
            above.iter().chain(below).take_while(|(sum, _)| sum.wrapping_sub(least) <= 2 * slack);
        let mut masks: Vec<u32> = near.map(|&(_, mask)| mask).collect();
        masks.sort_unstable();
        masks
    }
}

/// Steps to the next subset of `0..n`, by size and then lexicographically.
fn advance(places: &mut Vec<usize>, n: usize) {
    let size = places.len();
    match (0..size).rfind(|&i| places[i] + size - i < n) {
        Some(i) => {
            let first = places[i] + 1;
            places[i..].iter_mut().zip(first..).for_each(|(place, next)| *place = next);
        }
        None => *places = (0..=size).collect(),
    }
}
