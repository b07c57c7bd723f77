//! Arithmetic in place on base-2⁶⁴ digits, least significant first.

use smallvec::SmallVec;
use zariski_kernels::{ntt, schoolbook, simd};
use zariski_traits::Integer;

/// Above this many digits in both factors, a product is left to [`product`].
const SCHOOLBOOK_WORDS: usize = 24;

/// From this many digits in both factors, a product goes by number-theoretic transforms.
const TRANSFORM_WORDS: usize = 100;

/// a·b. Passing one number twice squares it.
#[inline]
pub(crate) fn product(a: &Integer, b: &Integer) -> Integer {
    let (level, x, y) = (simd::level(), a.words(), b.words());
    let words = match schoolbook::multiply(level, x, y) {
        Some(words) => words,
        None if x.len().min(y.len()) < TRANSFORM_WORDS => return a * b,
        None => ntt::multiply(level, x, y),
    };
    let magnitude = Integer::from_words(&words);
    if a.is_negative() == b.is_negative() { magnitude } else { -magnitude }
}

/// sum += a·factor on the first `a.len()` digits; returns the carry.
#[inline]
pub(crate) fn add_mul(sum: &mut [u64], a: &[u64], factor: u64) -> u64 {
    sum.iter_mut().zip(a).fold(0, |carry, (sum, &a)| {
        let high;
        (*sum, high) = a.carrying_mul_add(factor, carry, *sum);
        high
    })
}

/// sum += carry, modulo the size of `sum`.
#[inline]
pub(crate) fn add_word(sum: &mut [u64], mut carry: u64) {
    for word in sum {
        let overflow;
        (*word, overflow) = word.overflowing_add(carry);
        if !overflow {
            return;
        }
        carry = 1;
    }
}

/// a −= b on the first `b.len()` digits; returns the borrow.
#[inline]
pub(crate) fn sub(a: &mut [u64], b: &[u64]) -> bool {
    a.iter_mut().zip(b).fold(false, |mut borrow, (a, &b)| {
        (*a, borrow) = a.borrowing_sub(b, borrow);
        borrow
    })
}

/// The two's complement of `a`.
#[inline]
pub(crate) fn negate(a: &mut [u64]) {
    a.iter_mut().for_each(|word| *word = !*word);
    add_word(a, 1);
}

/// The integer whose two's complement is `words`, which it overwrites.
#[inline]
pub(crate) fn signed(words: &mut [u64], negative: bool) -> Integer {
    if negative {
        negate(words);
        -Integer::from_words(words)
    } else {
        Integer::from_words(words)
    }
}

/// A sum of products that allocates nothing for each term.
#[derive(Default)]
pub(crate) struct Sum {
    /// The products of single words, as low + 2¹²⁸·high.
    low: u128,
    high: i64,
    /// The positive and the negative products of middling size, each with a spare digit.
    parts: [SmallVec<[u64; 10]>; 2],
    /// The products that are too long for the schoolbook method.
    long: Integer,
}

impl Sum {
    /// Adds a·b.
    #[inline]
    pub(crate) fn add_product(&mut self, a: &Integer, b: &Integer) {
        let negative = a.is_negative() != b.is_negative();
        match (a.words(), b.words()) {
            (&[a], &[b]) => {
                let mask = 0u128.wrapping_sub(negative.into());
                let term = ((u128::from(a) * u128::from(b)) ^ mask).wrapping_sub(mask);
                let carry;
                (self.low, carry) = self.low.overflowing_add(term);
                self.high += i64::from(carry) - i64::from(negative);
            }
            ([], _) | (_, []) => {}
            (x, y) if x.len().min(y.len()) > SCHOOLBOOK_WORDS => self.long += product(a, b),
            (x, y) => self.add_words(x, y, negative),
        }
    }

    fn add_words(&mut self, a: &[u64], b: &[u64], negative: bool) {
        let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let part = &mut self.parts[usize::from(negative)];
        if part.len() <= a.len() + b.len() {
            part.resize(a.len() + b.len() + 1, 0);
        }
        for (i, &factor) in b.iter().enumerate() {
            let (row, above) = part[i..].split_at_mut(a.len());
            add_word(above, add_mul(row, a, factor));
        }
    }

    /// The value of the sum.
    #[inline]
    pub(crate) fn finish(self) -> Integer {
        let mut words = [self.low as u64, (self.low >> 64) as u64, self.high as u64];
        let small = signed(&mut words, self.high < 0);
        let [mut plus, mut minus] = self.parts;
        let length = plus.len().max(minus.len());
        if length == 0 && self.long.is_zero() {
            return small;
        }
        plus.resize(length, 0);
        minus.resize(length, 0);
        let negative = sub(&mut plus, &minus);
        signed(&mut plus, negative) + small + self.long
    }
}
