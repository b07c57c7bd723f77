//! The weights cⱼ of a sum of geometric progressions, sₖ = Σ cⱼ·mⱼᵏ, whose ratios are known.
//!
//! Σ sₖ/zᵏ⁺¹ = Σ cⱼ/(z − mⱼ), so the weights are the residues of a rational function.
//!
//! Reference: Kaltofen and Lakshman, *Improved sparse multivariate polynomial interpolation
//! algorithms*, 1988.

use zariski_polys::dense;
use zariski_traits::{Field, Result};

pub(super) struct Vandermonde<K: Field> {
    /// ∏(z − mⱼ).
    denominator: Vec<K::Elem>,
    ratios: Vec<K::Elem>,
    /// The inverse of mⱼ times the derivative of the denominator there.
    factors: Vec<K::Elem>,
}

impl<K: Field> Vandermonde<K> {
    /// `None` unless the ratios are distinct and not zero.
    pub(super) fn new(field: &K, ratios: Vec<K::Elem>) -> Result<Option<Self>> {
        let denominator = dense::from_roots(field, &ratios);
        let slopes = dense::evaluate_many(field, &dense::derivative(field, &denominator), &ratios);
        let products: Vec<_> = slopes.iter().zip(&ratios).map(|(a, m)| field.mul(a, m)).collect();
        if products.iter().any(|product| field.is_zero(product)) {
            return Ok(None);
        }
        let factors = products.iter().map(|product| field.inv(product)).collect::<Result<_>>()?;
        Ok(Some(Self { denominator, ratios, factors }))
    }

    /// The number of ratios.
    pub(super) fn len(&self) -> usize {
        self.ratios.len()
    }

    /// The weights, from s₁, s₂, ..., with at least as many terms as there are ratios.
    pub(super) fn solve(&self, field: &K, sequence: &[K::Elem]) -> Vec<K::Elem> {
        let series = dense::trimmed(field, sequence[..self.len()].iter().rev().cloned().collect());
        let product = dense::mul(field, &self.denominator, &series);
        let numerator = product.get(self.len()..).unwrap_or_default();
        let values = dense::evaluate_many(field, numerator, &self.ratios);
        values.iter().zip(&self.factors).map(|(value, factor)| field.mul(value, factor)).collect()
    }
}
