//! Products of dense integer polynomials by Kronecker substitution.
//!
//! Evaluating at 2ᵏ, with k above the size of any coefficient of the product, turns a product of
//! polynomials into one of integers. Its balanced digits in base 2ᵏ are the coefficients.
//!
//! Cost: one product of integers of about n·k bits, for length n.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §8.4.

use zariski_traits::{Integer, control};

use crate::limbs;

/// Overwrites `out` with the first `out.len()` coefficients of the product of two dense integer
/// polynomials, constant terms first, by one product of integers.
pub(crate) fn kronecker(a: &[Integer], b: &[Integer], out: &mut [Integer]) {
    let (a, b) = (&a[..a.len().min(out.len())], &b[..b.len().min(out.len())]);
    let width = height(a) + height(b) + Integer::from(a.len().min(b.len())).bits() + 1;
    control::checkpoint();
    let x = pack(a, width);
    let y = (!std::ptr::eq(a, b)).then(|| pack(b, width));
    let product = limbs::product(&x, y.as_ref().unwrap_or(&x));
    control::checkpoint();
    unpack(&product, width, out);
}

/// The bits of the largest coefficient.
pub(crate) fn height(a: &[Integer]) -> usize {
    a.iter().map(Integer::bits).max().unwrap_or(0)
}

/// The value of `a` at 2^width.
fn pack(a: &[Integer], width: usize) -> Integer {
    let length = a.len() * width / 64 + 2;
    let mut parts = [vec![0; length], vec![0; length]];
    for (i, c) in a.iter().enumerate() {
        let (part, shift) = (&mut parts[usize::from(c.is_negative())], i * width % 64);
        for (at, &word) in (i * width / 64..).zip(c.words()) {
            let shifted = u128::from(word) << shift;
            part[at] |= shifted as u64;
            part[at + 1] |= (shifted >> 64) as u64;
        }
    }
    let [plus, minus] = &mut parts;
    let negative = limbs::sub(plus, minus);
    limbs::signed(plus, negative)
}

/// The balanced digits of `n` in base 2^width.
fn unpack(n: &Integer, width: usize, out: &mut [Integer]) {
    let word = |at: usize| u128::from(n.words().get(at).copied().unwrap_or(0));
    let mut digit = vec![0; width.div_ceil(64)];
    let (top, spare) = (digit.len() - 1, 64 * digit.len() - width);
    let mut carry = false;
    for (i, out) in out.iter_mut().enumerate() {
        for (at, digit) in (i * width / 64..).zip(&mut digit) {
            *digit = ((word(at + 1) << 64 | word(at)) >> (i * width % 64)) as u64;
        }
        digit[top] = ((digit[top] << spare) as i64 >> spare) as u64;
        let borrowed = (digit[top] as i64) < 0;
        limbs::add_word(&mut digit, carry.into());
        let negative = (digit[top] as i64) < 0;
        let value = limbs::signed(&mut digit, negative);
        *out = if n.is_negative() { -value } else { value };
        carry = borrowed;
    }
}
