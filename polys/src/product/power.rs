//! Powers, with a refusal of those that cannot fit in memory.
//!
//! In prime characteristic p, the p-th power is taken term by term. Dense polynomials are squared.
//! Squaring a sparse one costs far more than its result has terms, so there the binomial theorem
//! splits off the leading term, and the rest is raised one factor at a time.
//!
//! Reference: Fateman, *On the computation of powers of sparse polynomials*, 1974.

use zariski_traits::{Error, Integer, Result, Ring, control};

use super::kronecker::Grid;
use super::multiply::monomials_within;
use crate::monomial::exponent;
use crate::{Monomial, Poly, dense};

/// The greatest estimated size of a power, in printed characters.
const MOST_CHARACTERS: f64 = 1e10;

impl<R: Ring> Poly<R> {
    /// The n-th power.
    #[must_use]
    #[inline(never)]
    pub fn pow(&self, n: u32) -> Self {
        match (n, self.nterms()) {
            (0, _) => self.ring.one(),
            (1, _) | (_, 0) => self.clone(),
            (_, 1) => self.termwise_power(n),
            (2, _) => self * self,
            _ => match self.prime_characteristic_up_to(n) {
                Some(p) => self.pow(n / p).termwise_power(p) * self.pow(n % p),
                None if self.squaring_pays(n) => self.ring.pow_words(self, &[n.into()]),
                None => self.binomial_power(n),
            },
        }
    }

    /// [`pow`](Self::pow), with an error in place of a panic or of a result beyond any memory.
    #[inline(never)]
    pub fn checked_pow(&self, n: u32) -> Result<Self> {
        if n > 1 && self.terms_of_power(n) * self.digits_of_power(n) > MOST_CHARACTERS {
            return Err(Error::limit("the expanded power would exceed 10^10 characters"));
        }
        control::catch(|| Ok(self.pow(n)))
    }

    fn prime_characteristic_up_to(&self, n: u32) -> Option<u32> {
        let p = self.base().characteristic().to_u64().filter(|p| (2..=n.into()).contains(p))?;
        (2..=p.isqrt()).all(|d| p % d != 0).then_some(p as u32)
    }

    /// The sum of the n-th powers of the terms.
    fn termwise_power(&self, n: u32) -> Self {
        let power =
            |(monomial, c): (Monomial, _)| (raised(&monomial, n), self.base().pow(c, n.into()));
        self.ring.polynomial(self.terms().map(power))
    }

    /// Σ C(n, k)·leadᵏ·restⁿ⁻ᵏ.
    fn binomial_power(&self, n: u32) -> Self {
        let (base, c) = (self.base(), &self.coefficients[0]);
        let lead = self.leading_monomial().unwrap_or_else(|| self.degrees());
        let rest = self.filter_terms(|monomial| *monomial != *lead);
        let mut weights = binomials(base, n);
        let mut power = base.one();
        for weight in &mut weights[1..] {
            control::checkpoint();
            power = base.mul(&power, c);
            *weight = base.mul(weight, &power);
        }
        let mut power = self.ring.one();
        self.ring.sum((0..=n).rev().map(|k| {
            control::checkpoint();
            if k < n {
                power *= &rest;
            }
            power.mul_term(&raised(&lead, k), &weights[k as usize])
        }))
    }

    /// Whether the last squaring costs less than the n products by the rest.
    fn squaring_pays(&self, n: u32) -> bool {
        let (rest, layers) = (self.nterms() as f64 - 1.0, self.degrees().support().count() as f64);
        let steps = self.multisets(n).min(self.terms_of_power(n) * f64::from(n) / (layers + 1.0));
        let cells = steps * (rest + 2.0);
        self.terms_of_power(n / 2).powi(2) < cells
            || Grid::new(raised(&self.degrees(), n)).beats(self.base(), cells)
    }

    /// The number of ways to choose n terms with repetition.
    fn multisets(&self, n: u32) -> f64 {
        let (n, others) = (f64::from(n), self.nterms().saturating_sub(1));
        (1..=others).map(|k| n / k as f64 + 1.0).product()
    }

    /// A bound on the number of terms of the n-th power.
    fn terms_of_power(&self, n: u32) -> f64 {
        let by_terms = match self.prime_characteristic_up_to(n) {
            Some(p) => self.terms_of_power(n / p) * self.terms_of_power(n % p),
            None => self.multisets(n),
        };
        let (n, degrees) = (f64::from(n), self.degrees());
        let degrees = degrees.iter().map(|&d| n * f64::from(d));
        by_terms.min(monomials_within(degrees, n * self.total_degree() as f64))
    }

    /// An estimate of the characters in a term of the n-th power.
    fn digits_of_power(&self, n: u32) -> f64 {
        if !self.base().characteristic().is_zero() || self.is_zero() {
            return 20.0;
        }
        let longest = self.coefficients.iter().map(|c| self.base().show(c).len()).max();
        20.0 + f64::from(n) * (longest.unwrap_or(1) as f64 - 1.0 + (self.nterms() as f64).log10())
    }
}

fn raised(monomial: &[u32], n: u32) -> Monomial {
    monomial.iter().map(|&e| exponent(u64::from(e) * u64::from(n))).collect()
}

/// C(n, 0), ..., C(n, n).
fn binomials<R: Ring>(ring: &R, n: u32) -> Vec<R::Elem> {
    // As integers they have n bits each, which only characteristic 0 needs.
    if n > 64 && !ring.characteristic().is_zero() {
        let mut row = dense::pow(ring, &[ring.one(), ring.one()], n.into());
        row.resize(n as usize + 1, ring.zero());
        return row;
    }
    let mut binomial = Integer::ONE;
    let mut row = vec![ring.one()];
    for k in 1..=n {
        control::checkpoint();
        binomial = binomial * Integer::from(n - k + 1) / Integer::from(k);
        row.push(ring.integer(&binomial));
    }
    row
}
