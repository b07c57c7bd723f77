//! Domains written outside the library.

pub use zariski_traits::naive::F5;
use zariski_traits::{Domain, Error, EuclideanDomain, Integer, Result, Ring, Ufd, kind};

/// The Gaussian integers, whose imaginary unit is named `a`.
#[derive(Clone, PartialEq)]
pub struct Gaussian;
type Pair = (Integer, Integer);

impl Ring for Gaussian {
    type Elem = Pair;
    type Kind = kind::Generic;

    fn characteristic(&self) -> Integer {
        Integer::ZERO
    }

    fn integer(&self, n: &Integer) -> Pair {
        (n.clone(), Integer::ZERO)
    }

    fn add(&self, a: &Pair, b: &Pair) -> Pair {
        (&a.0 + &b.0, &a.1 + &b.1)
    }

    fn neg(&self, a: &Pair) -> Pair {
        (-&a.0, -&a.1)
    }

    fn mul(&self, a: &Pair, b: &Pair) -> Pair {
        (&a.0 * &b.0 - &a.1 * &b.1, &a.0 * &b.1 + &a.1 * &b.0)
    }

    fn named(&self, name: &str) -> Option<Pair> {
        (name == "a").then_some((Integer::ZERO, Integer::ONE))
    }
}

impl Domain for Gaussian {
    fn div_exact(&self, a: &Pair, b: &Pair) -> Result<Option<Pair>> {
        self.div_rem(a, b).map(|(quotient, remainder)| self.is_zero(&remainder).then_some(quotient))
    }
}

impl Ufd for Gaussian {
    fn gcd(&self, a: &Pair, b: &Pair) -> Result<Pair> {
        zariski_gcd::euclid(self, a, b)
    }

    /// The unit that is congruent to the odd part modulo 2 + 2i.
    fn unit_part(&self, a: &Pair) -> Pair {
        let (x, y) = (a.0.rem_word(4), a.1.rem_word(4));
        let sign = Integer::from(if (x + y) % 4 == 1 { 1 } else { -1 });
        match (x % 2, y % 2) {
            _ if self.is_zero(a) => self.one(),
            (1, 0) => (sign, Integer::ZERO),
            (0, 1) => (Integer::ZERO, sign),
            _ => self.unit_part(&((&a.0 + &a.1) >> 1, (&a.1 - &a.0) >> 1)),
        }
    }
}

impl EuclideanDomain for Gaussian {
    fn div_rem(&self, a: &Pair, b: &Pair) -> Result<(Pair, Pair)> {
        if self.is_zero(b) {
            return Err(Error::DivisionByZero);
        }
        let (norm, (x, y)) = (b.0.pow(2) + b.1.pow(2), self.mul(a, &(b.0.clone(), -&b.1)));
        let nearest = |x: Integer| (x + (&norm >> 1)).div_rem_euclid(&norm).0;
        let quotient = (nearest(x), nearest(y));
        let remainder = self.sub(a, &self.mul(&quotient, b));
        Ok((quotient, remainder))
    }
}
