//! Candidates for a separating form.
//!
//! A form with coefficients from a set S fails to separate d points with probability at most
//! d(d − 1)/2|S|. Over Q the size of the result grows with that of the form, so single variables
//! come first, and the coefficients grow slowly.

use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Field, FiniteField, Integer, Rng};

/// How many forms with random coefficients are tried.
const ATTEMPTS: usize = 96;

/// Σ cᵢ·xᵢ over the last variables.
pub(crate) fn linear<K: Field>(ring: &PolyRing<K>, coefficients: &[K::Elem]) -> Poly<K> {
    let first = ring.nvars() - coefficients.len();
    ring.sum(coefficients.iter().enumerate().map(|(i, c)| ring.var(first + i).scale(c)))
}

/// The form with these integer coefficients.
pub(crate) fn integral<K: Field>(ring: &PolyRing<K>, coefficients: &[i64]) -> Poly<K> {
    linear(ring, &coefficients.iter().map(|&c| ring.base().int(c)).collect::<Vec<_>>())
}

/// Integer coefficients for `nvars` variables: each variable alone from the last, and then ever
/// larger ones. These differ from each other, since many systems are symmetric.
pub(crate) fn small(nvars: usize, mut rng: Rng) -> impl Iterator<Item = Vec<i64>> {
    let variables =
        (0..nvars).rev().map(move |var| (0..nvars).map(|i| i64::from(i == var)).collect());
    let bounds =
        std::iter::successors(Some(nvars as u64 / 2 + 1), |bound| Some(bound + bound / 4 + 1));
    variables.chain(bounds.take(ATTEMPTS).map(move |bound| {
        let mut coefficients = Vec::new();
        while coefficients.len() < nvars {
            let c = rng.below(2 * bound + 1) as i64 - bound as i64;
            if !coefficients.contains(&c) {
                coefficients.push(c);
            }
        }
        coefficients
    }))
}

/// [`small`] forms. In characteristic p their coefficients are read in base p, as polynomials in
/// one of the `scalars`, since the prime field may be too small.
pub(crate) fn over_any_field<'a, K: Field>(
    ring: &'a PolyRing<K>,
    nvars: usize,
    scalars: &'a [K::Elem],
    mut rng: Rng,
) -> impl Iterator<Item = Poly<K>> + 'a {
    let field = ring.base();
    let radix = field.characteristic().to_i64().filter(|&p| p > 0 && !scalars.is_empty());
    small(nvars, rng.clone()).map(move |coefficients| {
        let Some(p) = radix else { return integral(ring, &coefficients) };
        let base = &scalars[rng.below(scalars.len() as u64) as usize];
        let read = |c: &i64| {
            let rests = std::iter::successors(Some(*c), |c| Some(c / p).filter(|&c| c != 0));
            let digits: Vec<_> = rests.map(|c| field.int(c % p)).collect();
            zariski_polys::dense::evaluate(field, &digits, base)
        };
        linear(ring, &coefficients.iter().map(read).collect::<Vec<_>>())
    })
}

/// The last variable, and then random forms in the last `nvars` variables.
pub(crate) fn over_finite_field<K: FiniteField>(
    ring: &PolyRing<K>,
    nvars: usize,
    mut rng: Rng,
) -> impl Iterator<Item = Poly<K>> {
    let field = ring.base();
    let last = linear(ring, &vec![field.one(); nvars.min(1)]);
    [last].into_iter().chain(std::iter::repeat_with(move || {
        linear(ring, &(0..nvars).map(|_| field.random(&mut rng)).collect::<Vec<_>>())
    }))
}

/// How many forms over a field of this size to try on so many points.
///
/// If the size q exceeds the number of pairs, at least one form in q separates them, and the tries
/// find one but for a chance of 2⁻⁴⁰. Otherwise there may be none. Size 0 stands for infinity.
pub(crate) fn patience(size: &Integer, points: usize) -> usize {
    let pairs = points.saturating_mul(points.saturating_sub(1)) / 2;
    match size.to_u64().map(|q| q as usize) {
        Some(q) if 0 < q && q <= pairs => 16,
        Some(q) if 0 < q && q <= 2 * pairs => 28 * q,
        _ => 1 << 14,
    }
}
