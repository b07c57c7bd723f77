//! Hilbert series, functions and polynomials.
//!
//! Write the numerator as Σ mⱼ·(1 − t)ʲ. The first non-zero mⱼ is the degree and j the
//! codimension, and the terms with j < n make up the Hilbert polynomial.

use zariski_groebner::Basis;
use zariski_groebner::hilbert::Numerator;
use zariski_integers::{Q, Rational};
use zariski_polys::dense;
use zariski_traits::{Field, Integer, Result, Ring, control};

/// The series Σ h(d)·tᵈ = N(t)/(1 − t)ⁿ, where h(d) is the dimension of the part of degree d of a
/// quotient of the ring in n variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HilbertSeries {
    numerator: Numerator,
    nvars: usize,
}

impl HilbertSeries {
    /// That of the leading monomials.
    pub(crate) fn of<K: Field>(basis: &Basis<K>) -> Self {
        let nvars = basis.ring().nvars();
        Self { numerator: Numerator::of(&basis.leading_monomials(), &vec![1; nvars]), nvars }
    }

    /// That of J/I, if this is the series of I and `larger` that of an ideal J which includes it.
    pub(crate) fn minus(&self, larger: &Self) -> Self {
        let own = self.numerator.terms().map(|(d, c)| (d, c.clone()));
        let terms = own.chain(larger.numerator.terms().map(|(d, c)| (d, -c)));
        Self { numerator: Numerator::from_terms(terms), nvars: self.nvars }
    }

    /// N(t), which [`Options::hilbert_series`](zariski_groebner::Options::hilbert_series) takes.
    pub fn numerator(&self) -> &Numerator {
        &self.numerator
    }

    /// n, the power of 1 − t in the denominator.
    pub fn nvars(&self) -> usize {
        self.nvars
    }

    /// h(d), the Hilbert function.
    pub fn coefficient(&self, d: u64) -> Integer {
        if self.nvars == 0 {
            return self.numerator.coefficient(d);
        }
        let monomials = |d: u64| {
            (1..self.nvars as i64).fold(Integer::ONE, |b, k| b * (Integer::from(d) + k) / k)
        };
        self.numerator.terms().filter_map(|(e, c)| Some(monomials(d.checked_sub(e)?) * c)).sum()
    }

    /// The polynomial that equals h(d) for all large d, constant term first.
    pub fn polynomial(&self) -> Result<Vec<Rational>> {
        control::catch(|| {
            // Horner's rule for Σ mⱼ·C(d + k, k) with k = n − 1 − j.
            let mut sum = Vec::new();
            for (k, m) in (1..=self.nvars as i64).rev().zip(self.moments()) {
                let factor = [Q.one(), Rational::new(1, k)?];
                sum = dense::add(
                    &Q,
                    &dense::mul(&Q, &sum, &factor),
                    &dense::trimmed(&Q, vec![Q.integer(&m)]),
                );
            }
            Ok(sum)
        })
    }

    /// The dimension and the degree, unless the series is 0.
    pub(crate) fn top(&self) -> Option<(usize, Integer)> {
        (0..=self.nvars).rev().zip(self.moments()).find(|(_, m)| !m.is_zero())
    }

    /// The degree if this is the dimension, and otherwise 0.
    pub(crate) fn degree_at(&self, dimension: usize) -> Integer {
        self.top().filter(|top| top.0 == dimension).map_or(Integer::ZERO, |top| top.1)
    }

    /// m₀, m₁, …: each is (−1)ʲ Σ c·C(e, j) over the terms c·tᵉ.
    fn moments(&self) -> impl Iterator<Item = Integer> {
        let mut terms: Vec<_> =
            self.numerator.terms().map(|(e, c)| (Integer::from(e), c.clone())).collect();
        (0_i64..).map(move |j| {
            control::checkpoint();
            let moment = terms.iter().map(|(_, c)| c.clone()).sum();
            terms.iter_mut().for_each(|(e, c)| *c = &*c * (Integer::from(j) - &*e) / (j + 1));
            moment
        })
    }
}
