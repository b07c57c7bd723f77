//! Many fractions with one denominator, in lowest terms.
//!
//! Most of what cancels is powers of small primes, which are found without a gcd. Whatever else
//! does divides the gcd of the denominator with the product of the numerators.
//!
//! Reference: Jebelean, *An algorithm for exact division*, 1993.

use zariski_traits::{Integer, Ring};

use super::Rational;
use crate::Z;
use crate::divisor::{Divisor, div_rem};
use crate::euclid::gcd;

/// The small primes lie below this.
const SMALL: u64 = 256;
/// They are sought for at least so many fractions, in a denominator of at most so many words.
const LEAST_FRACTIONS: usize = 16;
const MOST_WORDS: usize = 64;
/// So many fractions share one gcd.
const GROUP: usize = 16;

/// An odd word, with its inverse modulo 2⁶⁴.
#[derive(Clone, Copy)]
struct Odd {
    value: u64,
    inverse: u64,
}

impl Odd {
    const ONE: Self = Self { value: 1, inverse: 1 };

    fn new(value: u64) -> Self {
        let newton = |x: u64, _| x.wrapping_mul(2_u64.wrapping_sub(value.wrapping_mul(x)));
        Self { value, inverse: (0..5).fold(value, newton) }
    }

    /// The product, which must fit a word.
    #[inline]
    fn times(self, other: Self) -> Self {
        Self { value: self.value * other.value, inverse: self.inverse.wrapping_mul(other.inverse) }
    }

    /// A step of division from the low end: a digit of the quotient, and the next carry.
    #[inline]
    fn step(self, word: u64, carry: u64) -> (u64, u64) {
        let (rest, borrow) = word.overflowing_sub(carry);
        let digit = rest.wrapping_mul(self.inverse);
        (digit, digit.carrying_mul(self.value, 0).1 + u64::from(borrow))
    }

    /// The residue of n, times a unit.
    #[inline]
    fn residue(self, n: &[u64]) -> u64 {
        n.iter().fold(0, |carry, &word| self.step(word, carry).1)
    }

    /// Divides a multiple of this word by it.
    #[inline]
    fn divide(self, n: &mut [u64]) {
        let mut carry = 0;
        n.iter_mut().for_each(|word| (*word, carry) = self.step(*word, carry));
    }
}

/// A divisor of the denominator that fits a word.
struct Part {
    product: Odd,
    /// Its primes, each with its exponent and the greatest quotient of a word by it.
    powers: Vec<(Odd, u32, u64)>,
}

/// The powers of small primes in a denominator.
struct Smooth {
    twos: usize,
    parts: Vec<Part>,
    /// Room for a fraction.
    words: Vec<u64>,
}

impl Smooth {
    /// Also gives the rest of the denominator.
    fn of(denominator: &Integer) -> (Self, Integer) {
        let twos = denominator.trailing_zeros().unwrap_or(0);
        let (mut rest, mut parts) = ((denominator >> twos).words().to_vec(), Vec::new());
        let mut part = Part { product: Odd::ONE, powers: Vec::new() };
        for prime in (3..SMALL).step_by(2).map(Odd::new) {
            while prime.residue(&rest).is_multiple_of(prime.value) {
                prime.divide(&mut rest);
                if part.product.value.checked_mul(prime.value).is_none() {
                    parts.push(part);
                    part = Part { product: Odd::ONE, powers: Vec::new() };
                }
                part.product = part.product.times(prime);
                match part.powers.last_mut() {
                    Some((last, exponent, _)) if last.value == prime.value => *exponent += 1,
                    _ => part.powers.push((prime, 1, u64::MAX / prime.value)),
                }
            }
            if rest[0] == 1 && rest[1..].iter().all(|&word| word == 0) {
                break;
            }
        }
        parts.extend((part.product.value > 1).then_some(part));
        (Self { twos, parts, words: Vec::new() }, Integer::from_words(&rest))
    }

    /// Cancels the small primes in a fraction that is not zero.
    fn cancel(&mut self, numerator: &Integer, denominator: &Integer) -> [Integer; 2] {
        self.words.clear();
        numerator.words().iter().chain(denominator.words()).for_each(|&word| self.words.push(word));
        let (n, d) = self.words.split_at_mut(numerator.words().len());
        for Part { product, powers } in &self.parts {
            let (mut residue, mut common) = (product.residue(n), Odd::ONE);
            for &(prime, exponent, most) in powers {
                for _ in 0..exponent {
                    let quotient = residue.wrapping_mul(prime.inverse);
                    if quotient > most {
                        break;
                    }
                    (residue, common) = (quotient, common.times(prime));
                }
            }
            if common.value > 1 {
                common.divide(n);
                common.divide(d);
            }
        }
        let twos = numerator.trailing_zeros().unwrap_or(0).min(self.twos);
        let (n, d) = (shifted(n, twos), shifted(d, twos));
        [if numerator.is_negative() { -n } else { n }, d]
    }
}

/// The number with these words, shifted down.
#[inline]
fn shifted(words: &mut [u64], bits: usize) -> Integer {
    let (words, mut above) = (&mut words[bits / 64..], 0);
    for word in words.iter_mut().rev() {
        let both = u128::from(std::mem::replace(&mut above, *word)) << 64 | u128::from(*word);
        *word = (both >> (bits % 64)) as u64;
    }
    Integer::from_words(words)
}

/// The part of a denominator that may cancel in some fractions.
struct Suspect {
    part: Divisor,
    /// The latest denominator, and its quotient by the part.
    latest: Option<[Integer; 2]>,
}

impl Suspect {
    fn cancel(&mut self, n: Integer, d: Integer) -> Rational {
        let part = self.part.get();
        if part.words().len() <= 2 {
            let common = gcd(&n, part);
            return match common.is_one() {
                true => Rational { numerator: n, denominator: d },
                false => Rational { numerator: n / &common, denominator: d / common },
            };
        }
        let (quotient, rest) = self.part.div_rem(&n);
        let common = gcd(part, &rest);
        if common.is_one() {
            return Rational { numerator: n, denominator: d };
        }
        if 2 * common.bits() < part.bits() {
            return Rational {
                numerator: div_rem(&n, &common).0,
                denominator: div_rem(&d, &common).0,
            };
        }
        // Nearly all of it cancels, so the long divisions are done already.
        self.latest.take_if(|latest| latest[0] != d);
        let [_, below] = self.latest.get_or_insert_with(|| [d.clone(), self.part.div_rem(&d).0]);
        let left = div_rem(part, &common).0;
        let numerator = Z.mul(&quotient, &left) + div_rem(&rest, &common).0;
        Rational { numerator, denominator: Z.mul(below, &left) }
    }
}

/// For each group of the numerators, a divisor of the denominator that holds all that cancels there.
fn suspects(numerators: &[Integer], denominator: Integer) -> Vec<Integer> {
    let groups = numerators.chunks(GROUP);
    if denominator.words().len() <= 1 || numerators.len() <= 2 {
        return vec![denominator; groups.len()];
    }
    let longest = numerators.iter().map(Integer::bits).max().unwrap_or(0).max(denominator.bits());
    let modulus = Divisor::new(denominator, longest);
    let product = |factors: &[Integer]| {
        let nonzero = factors.iter().filter(|n| !n.is_zero());
        nonzero.fold(Integer::ONE, |product, n| modulus.rem(&Z.mul(&product, n)))
    };
    let products: Vec<_> = groups.map(product).collect();
    let all = match products.iter().any(Integer::is_zero) {
        true => modulus.get().clone(),
        false => gcd(&product(&products), modulus.get()),
    };
    if products.len() == 1 || all.words().len() <= 1 {
        return vec![all; products.len()];
    }
    products.iter().map(|product| gcd(&div_rem(product, &all).1, &all)).collect()
}

impl Rational {
    /// The quotients by a positive denominator.
    pub(crate) fn all_reduced(numerators: Vec<Integer>, denominator: &Integer) -> Vec<Self> {
        let pays = numerators.len() >= LEAST_FRACTIONS && denominator.words().len() <= MOST_WORDS;
        let split = (pays && !denominator.is_one()).then(|| Smooth::of(denominator));
        let (mut smooth, rest) = split.unzip();
        let suspects = suspects(&numerators, rest.unwrap_or_else(|| denominator.clone()));
        let (mut fractions, mut numerators) =
            (Vec::with_capacity(numerators.len()), numerators.into_iter());
        for part in suspects {
            let excess = (denominator.bits() + 64).saturating_sub(part.bits());
            let mut suspect = Suspect { part: Divisor::new(part, excess), latest: None };
            let quotient = |n: Integer| {
                let [n, d] = match &mut smooth {
                    _ if n.is_zero() => return Self::ZERO,
                    Some(smooth) => smooth.cancel(&n, denominator),
                    None => [n, denominator.clone()],
                };
                suspect.cancel(n, d)
            };
            fractions.extend(numerators.by_ref().take(GROUP).map(quotient));
        }
        fractions
    }
}

#[cfg(test)]
mod tests {
    use zariski_traits::Rng;

    use super::*;

    #[test]
    fn many_fractions_cancel_as_each_does() {
        let mut rng = Rng::new(0);
        for size in 0..120 {
            let mut draw = || {
                let primes = [2, 3, 5, 7, 251, 257, 5952259, (1 << 61) - 1_i64].map(Integer::from);
                let power = |p: &Integer| p.pow(rng.below(1 + 2 * size / p.bits() as u64) as usize);
                primes.iter().map(power).product::<Integer>()
            };
            let denominator = draw();
            let numerators: Vec<_> = (-10..size as i64 / 4).map(|k| draw() * k).collect();
            let each = numerators.iter().map(|n| Rational::reduced(n.clone(), denominator.clone()));
            assert_eq!(each.collect::<Vec<_>>(), Rational::all_reduced(numerators, &denominator));
        }
    }
}
