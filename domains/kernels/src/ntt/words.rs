//! Products of long natural numbers, as polynomials in 2⁶⁴.

use super::primes::prime;
use super::residues::{CHUNK, Digits, Plan, length_from};
use super::split_word;
use crate::simd::Level;

/// a·b in `a.len() + b.len()` words, least significant first. Passing one slice twice squares it.
///
/// It beats Karatsuba's and Toom's products from about 100 words in the shorter factor.
pub fn multiply(level: Level, a: &[u64], b: &[u64]) -> Vec<u64> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let mut product = vec![0; long.len() + short.len()];
    if short.is_empty() {
        return product;
    }
    let length = length_from(product.len().min(8 * short.len()) - 1);
    let plan = Plan::new(level, length, &[u64::MAX], short.len());
    let forward = |a: &[u64]| plan.forward(a.len(), &mut |at, digits| split_word(&a[at], digits));
    let other = (!std::ptr::eq(long, short)).then(|| forward(short));
    let (step, weights) = (length + 1 - short.len(), weights(plan.primes));
    for (block, start) in long.chunks(step).zip((0..).step_by(step)) {
        let (out, mut carry) = (&mut product[start..][..block.len() + short.len()], [0; 3]);
        let count = out.len() - 1;
        plan.product(forward(block), other.as_ref(), 0..count, &mut |range, digits| {
            carry = accumulate(&mut out[range], digits, &weights, carry);
        });
        out[count] = carry[0];
    }
    product
}

/// The words of 1, p₀, p₀·p₁, …. Sums of products of words need at most four primes.
fn weights(count: usize) -> Vec<[u64; 3]> {
    let next = |weight: &mut [u64; 3], i| {
        let (current, mut carry) = (*weight, 0);
        weight.iter_mut().for_each(|w| (*w, carry) = w.carrying_mul(prime(i).p, carry));
        Some(current)
    };
    (0..count).scan([1, 0, 0], next).collect()
}

/// Adds the coefficients with Garner's `digits` to `out`, and passes on the carry.
fn accumulate(
    out: &mut [u64],
    digits: &[Digits],
    weights: &[[u64; 3]],
    carry: [u64; 3],
) -> [u64; 3] {
    let mut carry = carry;
    for (out, i) in out.iter_mut().zip(0..CHUNK) {
        let mut columns = carry.map(u128::from);
        for (digit, weight) in digits.iter().zip(weights) {
            (0..3).for_each(|k| columns[k] += u128::from(digit[i]) * u128::from(weight[k]));
        }
        let low = columns[0] + u128::from(*out);
        let middle = columns[1] + (low >> 64);
        let high = columns[2] + (middle >> 64);
        (*out, carry) = (low as u64, [middle as u64, high as u64, (high >> 64) as u64]);
    }
    carry
}

#[cfg(test)]
mod tests {
    use zariski_traits::{Integer, Rng};

    use super::*;

    #[test]
    fn long_numbers_multiply() {
        let mut rng = Rng::new("words");
        for (m, n) in [(0, 3), (1, 1), (33, 32), (50, 1000), (1500, 1500)] {
            let random = [m, n].map(|count| (0..count).map(|_| rng.word()).collect());
            for [a, b] in [random, [m, n].map(|count| vec![u64::MAX; count])] {
                for (level, a) in crate::simd::levels().flat_map(|l| [(l, &a), (l, &b)]) {
                    let expected = Integer::from_words(a) * Integer::from_words(&b);
                    assert_eq!(Integer::from_words(&multiply(level, a, &b)), expected);
                }
            }
        }
    }
}
