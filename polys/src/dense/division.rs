//! Division with remainder.
//!
//! With the coefficients in the opposite order, the quotient is one of power series. The
//! remainder a − q·b has fewer coefficients than b, so it may be computed modulo xⁿ − 1.
//!
//! Cost: O(M(n)) where the ring has fast products.

use std::cell::Cell;

use zariski_traits::{Domain, Error, Field, Result, Ring, control};

use super::basic::{Dense, convolution, high, low, reversed, sub};
use super::cyclic::{Cyclic, fast_pays};
use super::series::{self, OverConstant};

/// The quotient of a by b ≠ 0, if `over_lead` can always divide by the leading coefficient of b.
#[inline(never)]
pub(super) fn quotient<R: Ring>(
    ring: &R,
    a: &[R::Elem],
    b: &[R::Elem],
    over_lead: OverConstant<R::Elem>,
) -> Option<Dense<R>> {
    let mut q = reversed(high(a, b.len() - 1));
    let b = reversed(high(b, b.len().saturating_sub(q.len())));
    series::divide(ring, &mut q, &b, over_lead)?;
    q.reverse();
    Some(q)
}

/// a − q·b, given that its degree is below that of b.
fn remainder<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem], q: &[R::Elem]) -> Dense<R> {
    let n = b.len() - 1;
    if !fast_pays(ring, n.min(q.len())) {
        return sub(ring, low(a, n), &convolution(ring, q, b, n));
    }
    let cyclic = Cyclic::new(ring, n, 1);
    sub(ring, low(&cyclic.fold(a), n), &cyclic.mul(q, &cyclic.prepare(b), 0..n))
}

/// The quotient and the remainder of a by b, whose leading coefficient has this inverse, or is 1.
#[inline(never)]
pub(super) fn divide<R: Ring>(
    ring: &R,
    a: &[R::Elem],
    b: &[R::Elem],
    inverse: Option<&R::Elem>,
) -> (Dense<R>, Dense<R>) {
    if a.len() < b.len() {
        return (Vec::new(), a.to_vec());
    }
    let over_lead = |c| Some(inverse.map(|inverse| ring.mul(&c, inverse)).unwrap_or(c));
    let q = quotient(ring, a, b, &over_lead).unwrap_or_default();
    let r = remainder(ring, a, b, &q);
    (q, r)
}

/// Fails unless b is monic.
pub(super) fn require_monic<R: Ring>(ring: &R, b: &[R::Elem]) -> Result<()> {
    let monic = ring.is_one(b.last().ok_or(Error::DivisionByZero)?);
    if monic { Ok(()) } else { Err(Error::invalid("the divisor is not monic")) }
}

/// The quotient and the remainder of a by b, over any ring. Fails unless b is monic.
pub fn div_rem_monic<R: Ring>(
    ring: &R,
    a: &[R::Elem],
    b: &[R::Elem],
) -> Result<(Dense<R>, Dense<R>)> {
    require_monic(ring, b)?;
    control::catch(|| Ok(divide(ring, a, b, None)))
}

/// The quotient and the remainder of a by b. Fails if b = 0.
#[inline(never)]
pub fn div_rem<K: Field>(field: &K, a: &[K::Elem], b: &[K::Elem]) -> Result<(Dense<K>, Dense<K>)> {
    let lead = b.last().ok_or(Error::DivisionByZero)?;
    let inverse = (!field.is_one(lead)).then(|| field.inv(lead)).transpose()?;
    control::catch(|| Ok(divide(field, a, b, inverse.as_ref())))
}

/// The remainder of a by b. Fails if b = 0.
#[inline(never)]
pub fn rem<K: Field>(field: &K, a: &[K::Elem], b: &[K::Elem]) -> Result<Dense<K>> {
    Ok(div_rem(field, a, b)?.1)
}

/// a/b, or `None` if b does not divide a. Fails if b = 0.
#[inline(never)]
pub fn div_exact<R: Domain>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Result<Option<Dense<R>>> {
    let lead = b.last().ok_or(Error::DivisionByZero)?;
    control::catch(|| {
        if let Some(inverse) = ring.div_exact(&ring.one(), lead)? {
            let (q, r) = divide(ring, a, b, Some(&inverse));
            return Ok(r.is_empty().then_some(q));
        }
        let failure = Cell::new(None);
        let over_lead =
            |c| ring.div_exact(&c, lead).map_err(|error| failure.set(Some(error))).ok()?;
        let q = quotient(ring, a, b, &over_lead).filter(|q| remainder(ring, a, b, q).is_empty());
        failure.take().map_or(Ok(q), Err)
    })
}
