//! Testing and choosing a modulus.
//!
//! x^(pᵈ) − x is the product of the monic irreducibles whose degree divides d. Ben-Or's test takes
//! its gcd with f for d = 1, …, n/2, so it drops most reducible f at once, and finds a factor.
//!
//! Cost: O(n M(n) log(np)) operations in GF(p) for an irreducible f of degree n.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §14.3 and §14.9.

use zariski_polys::dense::{self, Modulus};
use zariski_traits::{Error, FiniteField, Integer, Result, Ring, Rng, control};

/// Each random trial succeeds with probability at least 4/9.
pub(super) const TRIALS: usize = 256;

/// The least d ≤ n/2 for which the monic f has factors of degree d, and their product.
fn least_factors<K: FiniteField>(k: &K, f: &[K::Elem]) -> Result<Option<(usize, Vec<K::Elem>)>> {
    let (modulus, p, x) = (Modulus::new(k, f)?, k.characteristic(), [k.zero(), k.one()]);
    let mut power = x.to_vec();
    for d in 1..=modulus.degree() / 2 {
        power = modulus.pow(&power, &p);
        let factors = dense::gcd(k, f, &dense::sub(k, &power, &x))?;
        if factors.len() > 1 {
            return Ok(Some((d, factors)));
        }
    }
    Ok(None)
}

/// An irreducible factor of the monic f over a prime field, unless f is irreducible.
pub(super) fn proper_factor<K: FiniteField>(k: &K, f: &[K::Elem]) -> Result<Option<Vec<K::Elem>>> {
    let Some((d, factors)) = least_factors(k, f)? else { return Ok(None) };
    let mut rng = Rng::new(f);
    one_factor(k, factors, d, d, &mut || k.random(&mut rng)).map(Some)
}

/// One factor of a product f of distinct monic irreducibles of this degree, by Cantor and
/// Zassenhaus. Their roots, and the elements that `draw` gives, lie in GF(pᵐ).
pub(super) fn one_factor<K: FiniteField>(
    k: &K,
    mut f: Vec<K::Elem>,
    degree: usize,
    m: usize,
    draw: &mut dyn FnMut() -> K::Elem,
) -> Result<Vec<K::Elem>> {
    let p = k.characteristic();
    for _ in 0..TRIALS {
        if f.len() == degree + 1 {
            return Ok(f);
        }
        let modulus = Modulus::new(k, &f)?;
        let h = dense::trimmed(k, (1..f.len()).map(|_| draw()).collect());
        let zero_at_half_the_roots = if p == 2 {
            (1..m).fold(h.clone(), |trace, _| dense::add(k, &modulus.pow(&trace, &p), &h))
        } else {
            dense::sub(k, &modulus.pow(&h, &(p.pow(m) >> 1)), &[k.one()])
        };
        let part = dense::gcd(k, &f, &zero_at_half_the_roots)?;
        if part.len() > 1 {
            f = part;
        }
    }
    Err(Error::limit("no random choice split the polynomial"))
}

/// The default modulus of degree n over a prime field, as [`Gf::new`](super::Gf::new) defines it.
pub(super) fn default<K: FiniteField>(k: &K, n: usize) -> Result<Vec<K::Elem>> {
    let (mut height, mut tail) = (1, vec![0; n]);
    // There is an irreducible polynomial of every degree, so the height stays below p.
    loop {
        control::checkpoint();
        match tail.iter().position(|&c| c < height) {
            Some(i) => {
                tail[..i].fill(0);
                tail[i] += 1;
            }
            None => (height, tail) = (height + 1, vec![0; n]),
        }
        if tail[0] != 0 && tail.contains(&height) {
            let f: Vec<_> = tail.iter().chain([&1]).map(|&c| k.int(c)).collect();
            if least_factors(k, &f)?.is_none() {
                return Ok(f);
            }
        }
    }
}

/// The residues in `0..p` of elements of a prime field of this crate.
pub(super) fn residues<K: FiniteField>(k: &K, digits: &[K::Elem]) -> Vec<Integer> {
    digits.iter().flat_map(|digit| k.coordinates(digit)).collect()
}

/// The images of integers in a ring.
pub(super) fn images<R: Ring>(ring: &R, integers: &[Integer]) -> Vec<R::Elem> {
    integers.iter().map(|n| ring.integer(n)).collect()
}

/// A polynomial with coefficients in `0..p`, in the syntax of the parser.
pub(super) fn spell(coefficients: &[Integer], name: &str) -> String {
    let term = |(i, c): (usize, &Integer)| match (i, c.is_one()) {
        (0, _) => c.to_string(),
        (1, true) => name.to_owned(),
        (1, false) => format!("{c}*{name}"),
        (_, true) => format!("{name}^{i}"),
        (_, false) => format!("{c}*{name}^{i}"),
    };
    let terms = coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
    terms.map(term).reduce(|sum, term| sum + "+" + &term).unwrap_or_else(|| "0".into())
}
