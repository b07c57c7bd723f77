//! Division of power series.
//!
//! Newton's iteration g ← g − g·(b·g − 1) doubles the precision of g = 1/b, for O(M(n)) in all.
//! Where that would swell the coefficients, or the constant term is no unit, the quotient is
//! found from its low half upwards, in O(M(n) log n).
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §9.1; Karp and Markstein,
//! *High-precision division and square root* (1997).

use zariski_traits::{Error, Field, Result, Ring, control};

use super::basic::{Dense, convolution, low, neg, subtract_from, trimmed};
use super::cyclic::{Cyclic, fast_pays};

/// Up to this length, a coefficient of the quotient is one dot product.
const CLASSICAL: usize = 24;

/// Divides by the constant term of a series, or gives `None` if that is not exact.
pub(super) type OverConstant<'a, E> = &'a dyn Fn(E) -> Option<E>;

/// Replaces the truncated series `a` by a/b, or gives `None` if a coefficient does not divide.
pub(super) fn divide<R: Ring>(
    ring: &R,
    a: &mut [R::Elem],
    b: &[R::Elem],
    over: OverConstant<R::Elem>,
) -> Option<()> {
    let block = b.len().min(a.len().div_ceil(2));
    if !fast_pays(ring, block) || over(ring.one()).is_none() {
        return divide_by_halves(ring, a, b, over);
    }
    // Either there are two blocks or b is one block long, so each block changes only the next.
    let cyclic = Cyclic::new(ring, 2 * block, 1);
    let inverse = cyclic.prepare(&invert(ring, b, block, over)?);
    let b = cyclic.prepare(low(b, 2 * block));
    for start in (0..a.len()).step_by(block) {
        control::checkpoint();
        let length = block.min(a.len() - start);
        let (current, rest) = a[start..].split_at_mut(length);
        current.clone_from_slice(&cyclic.mul(current, &inverse, 0..length));
        if !rest.is_empty() {
            subtract_from(ring, rest, &cyclic.mul(current, &b, block..2 * block));
        }
    }
    Some(())
}

fn divide_by_halves<R: Ring>(
    ring: &R,
    a: &mut [R::Elem],
    b: &[R::Elem],
    over: OverConstant<R::Elem>,
) -> Option<()> {
    if a.len().min(b.len()) <= CLASSICAL {
        for i in 0..a.len() {
            if i % 256 == 255 {
                control::checkpoint();
            }
            let known = ring.dot(a[..i].iter().rev().zip(&b[1..]));
            a[i] = over(ring.sub(&a[i], &known))?;
        }
        return Some(());
    }
    control::checkpoint();
    let (first, second) = a.split_at_mut(a.len() / 2);
    divide_by_halves(ring, first, b, over)?;
    let reach = &first[first.len().saturating_sub(b.len())..];
    let product = convolution(ring, reach, b, reach.len() + second.len().min(b.len()));
    subtract_from(ring, second, &product[reach.len()..]);
    divide_by_halves(ring, second, b, over)
}

/// The first n ≥ 1 coefficients of 1/b, zeros included.
pub(super) fn invert<R: Ring>(
    ring: &R,
    b: &[R::Elem],
    n: usize,
    over: OverConstant<R::Elem>,
) -> Option<Dense<R>> {
    let (b, half) = (low(b, n), n.div_ceil(2));
    if b.len() <= CLASSICAL || !fast_pays(ring, n) {
        let mut g = vec![ring.zero(); n];
        g[0] = ring.one();
        return divide_by_halves(ring, &mut g, b, over).map(|()| g);
    }
    let mut g = invert(ring, b, half, over)?;
    control::checkpoint();
    let cyclic = Cyclic::new(ring, n, 1);
    let known = cyclic.prepare(&g);
    let error = cyclic.mul(b, &known, half..n);
    g.extend(neg(ring, &cyclic.mul(&error, &known, 0..n - half)));
    Some(g)
}

/// 1/a mod xⁿ. Fails if the constant term of `a` has no inverse.
#[inline(never)]
pub fn inverse_series<K: Field>(field: &K, a: &[K::Elem], n: usize) -> Result<Dense<K>> {
    let unit = field.inv(a.first().ok_or(Error::DivisionByZero)?)?;
    control::catch(|| {
        let inverse = (n > 0).then(|| invert(field, a, n, &|c| Some(field.mul(&c, &unit))));
        Ok(trimmed(field, inverse.flatten().unwrap_or_default()))
    })
}
