//! The rationals that fit two machine words.

use num_integer::Integer as _;
use zariski_traits::{Error, Field, Integer, Result, Ring, field_is_euclidean, kind};

use crate::Rational;

/// Q, for a job that can start again in [`Q`](crate::Q). A result that does not fit is an overflow,
/// as is all that depends on it; to invert or convert that is an [`Error::Limit`].
///
/// So a job fails only by what it uses, and not by what a thread has computed on the off chance.
#[derive(Clone, Copy, PartialEq)]
pub struct WordFractions;

/// A fraction in lowest terms, whose parts are below 2⁶³ in size; or an overflow, which is ±1/0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct WordFraction {
    numerator: i64,
    denominator: i64,
}

const OVERFLOW: WordFraction = WordFraction { numerator: 1, denominator: 0 };

/// Products of three numbers of so many bits add up in a word.
const SHORT_BITS: u32 = 20;

#[inline]
fn product(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

impl WordFraction {
    #[inline]
    fn new(numerator: i128, denominator: i128) -> Self {
        match (numerator.abs() | denominator) >> 63 {
            0 => Self { numerator: numerator as i64, denominator: denominator as i64 },
            _ => OVERFLOW,
        }
    }

    /// The bits of the numerator, if this is an integer.
    #[inline]
    pub fn bits_if_whole(self) -> Option<u32> {
        (self.denominator == 1).then(|| 64 - self.numerator.abs().leading_zeros())
    }

    /// The bits of the numerator or the denominator, whichever is the longer.
    #[inline]
    pub fn bits(self) -> u32 {
        64 - (self.numerator.abs() | self.denominator).leading_zeros()
    }

    /// self + a·b with one gcd, if no part has more than [`SHORT_BITS`].
    fn plus_short_product(self, a: Self, b: Self) -> Self {
        let (above, below) = (a.numerator * b.numerator, a.denominator * b.denominator);
        let (numerator, denominator) = match self.denominator {
            same if same == below => (self.numerator + above, below),
            own => (self.numerator * below + above * own, own * below),
        };
        match (numerator % denominator).gcd(&denominator) {
            1 => Self { numerator, denominator },
            common => Self { numerator: numerator / common, denominator: denominator / common },
        }
    }

    /// Itself, unless it is an overflow.
    #[inline]
    pub fn checked(self) -> Result<Self> {
        match self.denominator {
            0 => Err(Error::limit("a coefficient exceeds a machine word")),
            _ => Ok(self),
        }
    }

    /// The same number in [`Q`](crate::Q).
    pub fn rational(self) -> Result<Rational> {
        self.checked().map(|c| Rational::coprime(c.numerator.into(), c.denominator.into()))
    }
}

impl From<&Rational> for WordFraction {
    fn from(c: &Rational) -> Self {
        let parts = c.numerator().to_i64().zip(c.denominator().to_i64());
        parts.map_or(OVERFLOW, |(n, d)| Self::new(n.into(), d.into()))
    }
}

impl Ring for WordFractions {
    type Elem = WordFraction;
    type Kind = kind::Generic;

    fn characteristic(&self) -> Integer {
        Integer::ZERO
    }

    fn integer(&self, n: &Integer) -> WordFraction {
        n.to_i64().map_or(OVERFLOW, |n| self.int(n))
    }

    #[inline]
    fn int(&self, n: i64) -> WordFraction {
        WordFraction::new(n.into(), 1)
    }

    #[inline]
    fn canonical(&self, a: WordFraction) -> WordFraction {
        a
    }

    #[inline]
    fn is_zero(&self, a: &WordFraction) -> bool {
        a.numerator == 0
    }

    fn add(&self, a: &WordFraction, b: &WordFraction) -> WordFraction {
        let shared = match (a.denominator, b.denominator) {
            (0, _) | (_, 0) => return OVERFLOW,
            (1, _) | (_, 1) => 1,
            (s, t) => s.gcd(&t),
        };
        let (s, t) = (a.denominator / shared, b.denominator / shared);
        let Ok(sum) = i64::try_from(product(a.numerator, t) + product(b.numerator, s)) else {
            return OVERFLOW;
        };
        let common = (sum % shared).gcd(&shared);
        WordFraction::new((sum / common).into(), product(s, b.denominator / common))
    }

    #[inline]
    fn neg(&self, a: &WordFraction) -> WordFraction {
        WordFraction { numerator: -a.numerator, ..*a }
    }

    fn mul(&self, a: &WordFraction, b: &WordFraction) -> WordFraction {
        if a.denominator == 0 || b.denominator == 0 {
            return OVERFLOW;
        }
        let common = |n: i64, d: i64| if d == 1 { 1 } else { (n % d).gcd(&d) };
        let (g, h) = (common(a.numerator, b.denominator), common(b.numerator, a.denominator));
        let denominator = product(a.denominator / h, b.denominator / g);
        WordFraction::new(product(a.numerator / g, b.numerator / h), denominator)
    }

    #[inline]
    fn add_mul(&self, sum: &mut WordFraction, a: &WordFraction, b: &WordFraction) {
        if [sum.denominator, a.denominator, b.denominator] == [1; 3] {
            *sum =
                WordFraction::new(i128::from(sum.numerator) + product(a.numerator, b.numerator), 1);
        } else if a.numerator != 0 && b.numerator != 0 && sum.denominator != 0 {
            let is_short =
                [*sum, *a, *b].iter().all(|c| c.bits() <= SHORT_BITS && c.denominator != 0);
            *sum = if is_short {
                sum.plus_short_product(*a, *b)
            } else {
                self.add(sum, &self.mul(a, b))
            };
        }
    }

    #[inline]
    fn sub_mul(&self, sum: &mut WordFraction, a: &WordFraction, b: &WordFraction) {
        self.add_mul(sum, &self.neg(a), b);
    }

    #[inline]
    fn sub_assign(&self, sum: &mut WordFraction, a: &WordFraction) {
        self.add_mul(sum, &self.int(-1), a);
    }
}

impl Field for WordFractions {
    fn inv(&self, a: &WordFraction) -> Result<WordFraction> {
        match a.checked()? {
            WordFraction { numerator: 0, .. } => Err(Error::DivisionByZero),
            WordFraction { numerator: n, denominator: d } => {
                Ok(WordFraction { numerator: d * n.signum(), denominator: n.abs() })
            }
        }
    }
}

field_is_euclidean!(WordFractions);

#[cfg(test)]
mod tests {
    use zariski_traits::Rng;

    use super::*;
    use crate::Q;

    fn fraction(rng: &mut Rng) -> Rational {
        let mut part =
            || [1, 1 + rng.below(12) as i64, i64::MAX >> rng.below(63)][rng.below(3) as usize];
        Rational::new(part(), part()).unwrap() * Rational::from(rng.below(3) as i64 - 1)
    }

    #[test]
    fn words_give_the_right_fraction_or_a_limit() {
        let mut rng = Rng::new(0);
        for _ in 0..5000 {
            let [a, b, c] = [(); 3].map(|()| fraction(&mut rng));
            let [x, y, mut z] = [&a, &b, &c].map(WordFraction::from);
            let is_short =
                [x, y, z].iter().all(|each| each.numerator.abs() | each.denominator < 1 << 12);
            WordFractions.sub_mul(&mut z, &x, &y);
            let found = [z, WordFractions.add(&z, &y), WordFractions.inv(&x).unwrap_or(x)];
            let wanted = [&c - &a * &b, &c - &a * &b + &b, Q.inv(&a).unwrap_or(a)];
            for (found, wanted) in found.into_iter().zip(wanted) {
                match found.rational() {
                    Ok(found) => assert_eq!(found, wanted),
                    Err(error) => assert!(!is_short && matches!(error, Error::Limit(_))),
                }
            }
        }
    }
}
