//! Several residues modulo an odd prime, side by side in a word.

use crate::Zp;

/// The layout of the digits in a word.
#[derive(Clone, Copy)]
pub(super) struct Digits {
    pub(super) p: u64,
    pub(super) count: usize,
    pub(super) bits: usize,
    /// The lowest bit of every second digit.
    ones: u64,
    /// All the bits of every second digit.
    even: u64,
    /// p in every second digit.
    primes: u64,
}

impl Digits {
    pub(super) fn new(k: &Zp, count: usize) -> Option<Self> {
        let p = u64::from(k.modulus());
        let bits = p.ilog2() as usize + 1;
        (count * bits <= 64).then(|| {
            let ones: u64 = (0..count).step_by(2).map(|d| 1 << (d * bits)).sum();
            let (even, primes) = (ones * ((1 << bits) - 1), ones * p);
            Self { p, count, bits, ones, even, primes }
        })
    }

    /// How many products fit slots of this width, with room for the reduction's own n − 1 terms.
    pub(super) fn capacity(&self, width: usize) -> usize {
        let terms = (u64::MAX >> (64 - width)) / (self.p - 1).pow(2);
        ((terms as usize).saturating_add(1) / self.count).saturating_sub(1)
    }

    #[inline]
    pub(super) fn get(&self, a: u64, d: usize) -> u32 {
        (a >> (d * self.bits) & ((1 << self.bits) - 1)) as u32
    }

    /// Combines the even digits and then the odd ones, so that each has room for a carry.
    /// The results of `sum` are below 2p.
    #[inline]
    fn combine(&self, a: u64, b: u64, sum: impl Fn(u64, u64) -> u64) -> u64 {
        let half = |shift: usize| {
            let sum = sum(a >> shift & self.even, b >> shift & self.even);
            let reaches_p = (sum + (self.even + self.ones - self.primes)) >> self.bits & self.ones;
            (sum - reaches_p * self.p) << shift
        };
        half(0) | half(self.bits)
    }

    #[inline]
    pub(super) fn add(&self, a: u64, b: u64) -> u64 {
        self.combine(a, b, |a, b| a + b)
    }

    #[inline]
    pub(super) fn sub(&self, a: u64, b: u64) -> u64 {
        self.combine(a, b, |a, b| a + (self.primes - b))
    }

    /// The word with these digits, the lowest first.
    #[inline]
    pub(super) fn join(&self, digits: impl DoubleEndedIterator<Item = u32>) -> u64 {
        digits.rfold(0, |word, digit| word << self.bits | u64::from(digit))
    }
}
