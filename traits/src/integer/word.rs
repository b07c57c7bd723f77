//! The remainder of a long number by a word, at one product per digit.
//!
//! With B = 2⁶⁴ and the powers of B reduced beforehand, a block of digits is a dot product, and the
//! products do not wait for each other as the steps of a long division do.
//!
//! Reference: Granlund and Möller, "Improved division by invariant integers", 2011.

/// The digits folded at once. Their sum fits 128 bits while the modulus is below 2⁶⁰.
const BLOCK: usize = 14;

fn wide(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// The number with these digits, least significant first, modulo `modulus`.
pub(super) fn remainder(words: &[u64], modulus: u64) -> u64 {
    let reduce = |high, low| (wide(high, low) % u128::from(modulus)) as u64;
    match (words.len(), modulus.leading_zeros()) {
        (100.., 4..) => fold::<BLOCK>(words, reduce),
        (12.., 2..) => fold::<3>(words, reduce),
        (12.., 1) => fold::<1>(words, reduce),
        _ => words.iter().rfold(0, |rest, &word| reduce(rest, word)),
    }
}

/// Horner's rule in steps of `N` digits. N + 1 products and a word must fit 128 bits.
fn fold<const N: usize>(words: &[u64], reduce: impl Fn(u64, u64) -> u64) -> u64 {
    let mut power = 1;
    let mut next = || {
        let current = power;
        power = reduce(power, 0);
        u128::from(current)
    };
    let powers: [u128; N] = std::array::from_fn(|_| next());
    let (low, high) = (next(), next());
    let (blocks, top) = words.as_chunks::<N>();
    let top = top.iter().rfold(0, |rest, &word| reduce(rest, word));
    let sum = blocks.iter().rfold(u128::from(top), |sum, block| {
        let digits: u128 = block.iter().zip(powers).map(|(&w, p)| u128::from(w) * p).sum();
        digits + u128::from(sum as u64) * low + (sum >> 64) * high
    });
    reduce(reduce(0, (sum >> 64) as u64), sum as u64)
}

#[cfg(test)]
mod tests {
    use crate::{Integer, Rng};

    #[test]
    fn a_word_remainder_is_the_long_one() {
        let mut rng = Rng::new(0);
        for length in [0, 1, 2, 11, 12, 13, 99, 100, 250] {
            for n in [(Integer::ONE << (64 * length)) - 1, -rng.bits(64 * length)] {
                for shift in 0..64 {
                    for modulus in [u64::MAX >> shift, (rng.word() >> shift).max(1)] {
                        let expected = n.rem_euclid(&modulus.into());
                        assert_eq!(Integer::from(n.rem_word(modulus)), expected);
                    }
                }
            }
        }
    }
}
