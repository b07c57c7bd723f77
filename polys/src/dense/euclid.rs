//! What the remainder sequence of two polynomials over a field yields.

use zariski_traits::{Error, Field, Result, control};

use super::basic::{Dense, degree, monic, mul, reversed, scale, sub, trimmed};
use super::division::{div_rem, rem};
use super::remainders::Euclid;
use super::scaled;

/// Up to this length, a step of Euclid's algorithm costs less than the inversion in it.
const SHORT: usize = 32;

/// The monic greatest common divisor; gcd(0, 0) = 0.
#[inline(never)]
pub fn gcd<K: Field>(field: &K, a: &[K::Elem], b: &[K::Elem]) -> Result<Dense<K>> {
    let mut pair = if a.len() < b.len() { [b, a] } else { [a, b] }.map(<[_]>::to_vec);
    // Elements that own no memory cannot swell.
    let stop = if std::mem::needs_drop::<K::Elem>() { 1 } else { SHORT };
    control::catch(|| {
        let mut euclid = Euclid::new(field);
        euclid.descend(&mut pair, &mut [], stop)?;
        if pair[1].len() > 1 && pair[0].len() > pair[1].len() + 1 {
            euclid.step(&mut pair, &mut [])?;
        }
        if let Some(gcd) = (pair[1].len() > 1).then(|| scaled::gcd(field, pair.clone())).flatten() {
            return Ok(gcd);
        }
        euclid.descend(&mut pair, &mut [], 1)?;
        monic(field, if pair[1].is_empty() { &pair[0] } else { &pair[1] })
    })
}

/// The two remainders around length `stop`, and their cofactors of b.
fn descend<K: Field>(
    field: &K,
    a: &[K::Elem],
    b: &[K::Elem],
    stop: usize,
) -> Result<[Dense<K>; 4]> {
    let (mut pair, mut cofactors) = ([a.to_vec(), b.to_vec()], [[vec![], vec![field.one()]]]);
    control::catch(|| Euclid::new(field).descend(&mut pair, &mut cofactors, stop))?;
    let ([a, b], [[s, t]]) = (pair, cofactors);
    Ok([a, b, s, t])
}

/// (g, s, t) with g = s·a + t·b the monic gcd, and s and t of least degree.
#[inline(never)]
pub fn extended_gcd<K: Field>(
    field: &K,
    a: &[K::Elem],
    b: &[K::Elem],
) -> Result<(Dense<K>, Dense<K>, Dense<K>)> {
    let [g, _, t, _] = descend(field, a, b, 0)?;
    let Some(lead) = g.last() else { return Ok((g, vec![], vec![])) };
    let unit = field.inv(lead)?;
    let (g, t) = (scale(field, &g, &unit), scale(field, &t, &unit));
    let multiple = sub(field, &g, &mul(field, &t, b));
    let s = if a.is_empty() { vec![] } else { div_rem(field, &multiple, a)?.0 };
    Ok((g, s, t))
}

/// The inverse of `a` modulo m, or `None` if they have a common factor.
#[inline(never)]
pub fn inverse_mod<K: Field>(field: &K, a: &[K::Elem], m: &[K::Elem]) -> Result<Option<Dense<K>>> {
    let [g, _, t, _] = descend(field, m, &rem(field, a, m)?, 0)?;
    let [unit] = &g[..] else { return Ok(None) };
    Ok(Some(scale(field, &t, &field.inv(unit)?)))
}

/// The resultant of a and b; 0 if either is 0.
#[inline(never)]
pub fn resultant<K: Field>(field: &K, a: &[K::Elem], b: &[K::Elem]) -> Result<K::Elem> {
    let odd = |m: usize, n: usize| m & n & 1 == 1;
    let (Some(m), Some(n)) = (degree(a), degree(b)) else { return Ok(field.zero()) };
    let mut pair = if m < n { [b, a] } else { [a, b] }.map(<[_]>::to_vec);
    let is_short = m.max(n) <= 2 * SHORT && !std::mem::needs_drop::<K::Elem>();
    if let Some(result) = is_short.then(|| scaled::resultant(field, pair.clone())).flatten() {
        return Ok(if m < n && odd(m, n) { field.neg(&result) } else { result });
    }
    let mut euclid = Euclid::new(field);
    euclid.log = Some(Vec::new());
    control::catch(|| euclid.descend(&mut pair, &mut [], 0))?;
    if pair[0].len() > 1 {
        return Ok(field.zero());
    }
    // res(a, b) = ±lc(b)^(deg a − deg r)·res(b, r) for r = a mod b.
    let log = euclid.log.unwrap_or_default();
    let (mut result, mut negative, mut dividend) = (field.one(), m < n && odd(m, n), m.max(n));
    for (i, (loss, lead)) in log.iter().enumerate() {
        let next_loss = log.get(i + 1).map_or(0, |(loss, _)| *loss);
        let exponent = if euclid.normalises { dividend } else { loss + next_loss };
        result = field.mul(&result, &field.pow(lead, exponent as u64));
        negative ^= odd(dividend, dividend - loss);
        dividend -= loss;
    }
    Ok(if negative { field.neg(&result) } else { result })
}

/// The fraction r/t ≡ a modulo m with deg r < k and t monic of degree at most deg m − k, in
/// lowest terms, or `None` if there is none. With m = xⁿ it is a Padé approximant.
#[inline(never)]
pub fn rational_reconstruction<K: Field>(
    field: &K,
    a: &[K::Elem],
    m: &[K::Elem],
    k: usize,
) -> Result<Option<(Dense<K>, Dense<K>)>> {
    let [_, r, _, t] = descend(field, m, &rem(field, a, m)?, k)?;
    if gcd(field, &r, &t)?.len() != 1 {
        return Ok(None);
    }
    let unit = field.inv(t.last().ok_or(Error::DivisionByZero)?)?;
    Ok(Some((scale(field, &r, &unit), scale(field, &t, &unit))))
}

/// The monic c of least degree d with Σⱼ cⱼ·sᵢ₊ⱼ = 0 whenever i + d is an index of the sequence
/// s. It is unique if the sequence has at least 2d terms. The sequence may end in zeros.
#[inline(never)]
pub fn berlekamp_massey<K: Field>(field: &K, sequence: &[K::Elem]) -> Result<Dense<K>> {
    let n = sequence.len();
    let mut power = vec![field.zero(); n];
    power.push(field.one());
    // The answer is the first cofactor whose degree exceeds that of its remainder.
    let [a, b, s, t] = descend(field, &power, &trimmed(field, reversed(sequence)), n.div_ceil(2))?;
    if b.len() < t.len() {
        return monic(field, &t);
    }
    monic(field, &sub(field, &s, &mul(field, &div_rem(field, &a, &b)?.0, &t)))
}
