//! The products behind the provided [`Ring::convolve`], which an override may fall back on.

use crate::{Ring, control};

/// [`Ring::convolve`] by one dot product per coefficient: O(n²).
pub fn schoolbook<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem], out: &mut [R::Elem]) {
    for (k, out) in out.iter_mut().enumerate() {
        let (low, high) = ((k + 1).saturating_sub(b.len()), a.len().min(k + 1));
        *out = if low < high {
            ring.dot(a[low..high].iter().zip(b[k + 1 - high..=k - low].iter().rev()))
        } else {
            ring.zero()
        };
    }
}

/// [`Ring::convolve`] by three half-size products, O(n^1.59), down to factors of length `cutoff`.
pub fn karatsuba<R: Ring>(
    ring: &R,
    a: &[R::Elem],
    b: &[R::Elem],
    out: &mut [R::Elem],
    cutoff: usize,
) {
    let (a, b) = (&a[..a.len().min(out.len())], &b[..b.len().min(out.len())]);
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    if b.len() <= cutoff.max(1) {
        return schoolbook(ring, a, b, out);
    }
    control::checkpoint();
    let product = |a: &[R::Elem], b: &[R::Elem]| {
        let mut c = vec![ring.zero(); a.len() + b.len() - 1];
        karatsuba(ring, a, b, &mut c, cutoff);
        c
    };
    let add = |sum: &mut [R::Elem], shift: usize, c: &[R::Elem]| {
        sum.iter_mut().skip(shift).zip(c).for_each(|(sum, c)| ring.add_assign(sum, c));
    };
    out.fill(ring.zero());
    let half = a.len().div_ceil(2);
    let (a0, a1) = a.split_at(half);
    if b.len() <= half {
        add(out, 0, &product(a0, b));
        return add(out, half, &product(a1, b));
    }
    let (b0, b1) = b.split_at(half);
    let (mut a01, mut b01) = (a0.to_vec(), b0.to_vec());
    add(&mut a01, 0, a1);
    add(&mut b01, 0, b1);
    let (low, mut middle, high) = (product(a0, b0), product(&a01, &b01), product(a1, b1));
    for outer in [&low, &high] {
        middle.iter_mut().zip(outer).for_each(|(middle, c)| ring.sub_assign(middle, c));
    }
    add(out, 0, &low);
    add(out, half, &middle);
    add(out, 2 * half, &high);
}
