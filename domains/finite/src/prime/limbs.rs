//! Natural numbers of a fixed count of words, least significant first.

/// a + b, and the carry.
#[inline(always)]
pub(super) fn add<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut sum, mut carry) = ([0; N], false);
    for i in 0..N {
        (sum[i], carry) = a[i].carrying_add(b[i], carry);
    }
    (sum, carry)
}

/// a − b, and the borrow.
#[inline(always)]
pub(super) fn sub<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut difference, mut borrow) = ([0; N], false);
    for i in 0..N {
        (difference[i], borrow) = a[i].borrowing_sub(b[i], borrow);
    }
    (difference, borrow)
}

/// Adds a·b to `sum`, and returns the word that overflows.
#[inline(always)]
pub(super) fn add_mul<const N: usize>(sum: &mut [u64], a: &[u64; N], b: u64) -> u64 {
    let mut carry = 0;
    for i in 0..N {
        (sum[i], carry) = a[i].carrying_mul_add(b, sum[i], carry);
    }
    carry
}

/// a·b, as its low and its high half.
#[inline(always)]
pub(crate) fn mul<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [[u64; N]; 2] {
    let mut halves = [[0; N]; 2];
    let product = halves.as_flattened_mut();
    for i in 0..N {
        product[i + N] = add_mul(&mut product[i..], a, b[i]);
    }
    halves
}

/// The first N of `words`, padded with zeros.
#[inline]
pub(super) fn padded<const N: usize>(words: &[u64]) -> [u64; N] {
    std::array::from_fn(|i| words.get(i).copied().unwrap_or(0))
}

/// 1/a mod 2⁶⁴ for an odd a, by Newton's iteration.
pub(super) fn inverse(a: u64) -> u64 {
    (0..6).fold(1, |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(a.wrapping_mul(x))))
}
