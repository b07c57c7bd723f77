use std::fmt;

use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Result, Ring};

use crate::parts::ranking;

/// A polynomial as a coefficient times powers of non-constant, pairwise coprime factors.
#[derive(Clone, PartialEq, Eq)]
pub struct Factorization<R: Ring> {
    /// The [content](Poly::content): over a field the leading coefficient, over Z the signed gcd.
    pub unit: R::Elem,
    /// The factors, each with content 1, and their multiplicities.
    pub factors: Vec<(Poly<R>, u32)>,
}

impl<R: Ring> Factorization<R> {
    /// The product, in the `ring` of the factors.
    pub fn expand(&self, ring: &PolyRing<R>) -> Poly<R> {
        let powers = self.factors.iter().map(|(factor, multiplicity)| factor.pow(*multiplicity));
        powers.fold(ring.constant(self.unit.clone()), |product, power| product * power)
    }

    /// The product of the factors of each multiplicity, in rising order.
    #[must_use]
    pub fn by_multiplicity(&self) -> Self {
        let mut factors: Vec<(Poly<R>, u32)> = Vec::new();
        for i in ranking(self.factors.iter().map(|power| power.1 as usize).collect()) {
            match factors.last_mut().filter(|last| last.1 == self.factors[i].1) {
                Some(last) => last.0 *= &self.factors[i].0,
                None => factors.push(self.factors[i].clone()),
            }
        }
        Self { unit: self.unit.clone(), factors }
    }

    /// The same multiplicities with another unit, and the image of each factor.
    #[doc(hidden)]
    pub fn map<S: Ring>(
        &self,
        unit: S::Elem,
        mut image: impl FnMut(&Poly<R>) -> Result<Poly<S>>,
    ) -> Result<Factorization<S>> {
        let factors = self.factors.iter().map(|(f, multiplicity)| Ok((image(f)?, *multiplicity)));
        Ok(Factorization { unit, factors: factors.collect::<Result<_>>()? })
    }
}

impl<R: Ring> fmt::Debug for Factorization<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Factorization");
        fields.field("unit", &self.unit).field("factors", &self.factors).finish()
    }
}
