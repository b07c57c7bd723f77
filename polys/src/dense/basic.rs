//! Sums, products and other operations that never divide one polynomial by another.

use zariski_traits::{Field, Result, Ring, control};

/// A dense polynomial over R.
pub(super) type Dense<R> = Vec<<R as Ring>::Elem>;

/// Removes the leading zeros of `a`.
#[inline]
pub fn trim<R: Ring>(ring: &R, a: &mut Vec<R::Elem>) {
    while a.last().is_some_and(|c| ring.is_zero(c)) {
        a.pop();
    }
}

/// `a` without its leading zeros.
#[inline]
pub fn trimmed<R: Ring>(ring: &R, mut a: Vec<R::Elem>) -> Vec<R::Elem> {
    trim(ring, &mut a);
    a
}

/// The degree of `a`, or `None` if it is 0.
#[inline]
pub fn degree<E>(a: &[E]) -> Option<usize> {
    a.len().checked_sub(1)
}

/// a mod xⁿ, perhaps with leading zeros.
pub(super) fn low<E>(a: &[E], n: usize) -> &[E] {
    &a[..n.min(a.len())]
}

/// a div xⁿ.
pub(super) fn high<E>(a: &[E], n: usize) -> &[E] {
    &a[n.min(a.len())..]
}

/// sum += a, as far as the shorter slice goes.
pub(super) fn add_to<R: Ring>(ring: &R, sum: &mut [R::Elem], a: &[R::Elem]) {
    sum.iter_mut().zip(a).for_each(|(sum, c)| ring.add_assign(sum, c));
}

/// sum −= a, as far as the shorter slice goes.
pub(super) fn subtract_from<R: Ring>(ring: &R, sum: &mut [R::Elem], a: &[R::Elem]) {
    sum.iter_mut().zip(a).for_each(|(sum, c)| ring.sub_assign(sum, c));
}

/// The coefficients of `a` in the opposite order.
pub(super) fn reversed<E: Clone>(a: &[E]) -> Vec<E> {
    a.iter().rev().cloned().collect()
}

/// a + b.
#[inline(never)]
pub fn add<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let mut sum = long.to_vec();
    add_to(ring, &mut sum, short);
    trimmed(ring, sum)
}

/// a − b.
#[inline(never)]
pub fn sub<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
    let mut difference = Vec::with_capacity(a.len().max(b.len()));
    difference.extend(a.iter().zip(b).map(|(a, b)| ring.sub(a, b)));
    difference.extend_from_slice(&a[difference.len()..]);
    difference.extend(b.iter().skip(a.len()).map(|b| ring.neg(b)));
    trimmed(ring, difference)
}

/// −a.
pub fn neg<R: Ring>(ring: &R, a: &[R::Elem]) -> Vec<R::Elem> {
    a.iter().map(|c| ring.neg(c)).collect()
}

/// c·a.
pub fn scale<R: Ring>(ring: &R, a: &[R::Elem], c: &R::Elem) -> Vec<R::Elem> {
    let mut product = vec![ring.zero(); a.len()];
    ring.axpy(&mut product, c, a);
    trimmed(ring, product)
}

/// `a` divided by its leading coefficient; 0 stays 0.
pub fn monic<K: Field>(field: &K, a: &[K::Elem]) -> Result<Vec<K::Elem>> {
    match a.last() {
        Some(lead) if !field.is_one(lead) => Ok(scale(field, a, &field.inv(lead)?)),
        _ => Ok(a.to_vec()),
    }
}

/// The first n coefficients of a·b, zeros included.
pub(super) fn convolution<R: Ring>(
    ring: &R,
    a: &[R::Elem],
    b: &[R::Elem],
    n: usize,
) -> Vec<R::Elem> {
    let mut product = vec![ring.zero(); n];
    if !a.is_empty() && !b.is_empty() {
        ring.convolve(low(a, n), low(b, n), &mut product);
    }
    product
}

/// a·b.
pub fn mul<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
    mul_low(ring, a, b, usize::MAX)
}

/// a·b mod xⁿ.
pub fn mul_low<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem], n: usize) -> Vec<R::Elem> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    trimmed(ring, convolution(ring, a, b, n.min(a.len() + b.len() - 1)))
}

/// aⁿ, with 0⁰ = 1.
#[inline(never)]
pub fn pow<R: Ring>(ring: &R, a: &[R::Elem], n: u64) -> Vec<R::Elem> {
    let Some(top) = n.checked_ilog2() else { return trimmed(ring, vec![ring.one()]) };
    (0..top).rev().fold(a.to_vec(), |power, i| {
        control::checkpoint();
        let square = mul(ring, &power, &power);
        if n >> i & 1 == 1 { mul(ring, &square, a) } else { square }
    })
}

/// The derivative of `a`.
pub fn derivative<R: Ring>(ring: &R, a: &[R::Elem]) -> Vec<R::Elem> {
    let terms = a.iter().zip(0..).skip(1);
    trimmed(ring, terms.map(|(c, i)| ring.mul(c, &ring.int(i))).collect())
}

/// a(x), by Horner's rule.
pub fn evaluate<R: Ring>(ring: &R, a: &[R::Elem], x: &R::Elem) -> R::Elem {
    let Some((lead, rest)) = a.split_last() else { return ring.zero() };
    rest.iter().rev().fold(lead.clone(), |value, c| ring.add(&ring.mul(&value, x), c))
}
