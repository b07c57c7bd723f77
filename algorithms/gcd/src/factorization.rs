use std::fmt;

use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Arrange, Result, Ring, Ufd};

/// A polynomial as a coefficient times powers of non-constant, pairwise coprime factors.
#[derive(Clone, PartialEq, Eq)]
pub struct Factorization<R: Ring> {
    /// A gcd of the coefficients: over a field the leading coefficient, over Z the signed gcd.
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
        let mut powers = self.factors.clone();
        powers.arrange_by_key(|power| power.1);
        for (f, e) in powers {
            match factors.last_mut().filter(|last| last.1 == e) {
                Some(last) => last.0 *= &f,
                None => factors.push((f, e)),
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

impl<R: Ufd> Factorization<R> {
    /// The factorization of f with these factors, each of which has a unit for its content.
    #[doc(hidden)]
    #[inline(never)]
    pub fn of(f: &Poly<R>, mut factors: Vec<(Poly<R>, u32)>) -> Result<Self> {
        // A product of chosen associates need not be one, so the content of f may be off by a unit.
        let (base, mut lead) = (f.base(), f.base().one());
        for (g, multiplicity) in &mut factors {
            let unit = base.unit_part(&g.coefficients()[0]);
            if !base.is_one(&unit) {
                *g = g.div_coefficient(&unit)?;
            }
            lead = base.mul(&lead, &base.pow(&g.coefficients()[0], (*multiplicity).into()));
        }
        let first = &f.coefficients()[0];
        let unit = if base.is_one(&lead) { first.clone() } else { base.div(first, &lead)? };
        Ok(Self { unit, factors })
    }
}

impl<R: Ring> fmt::Display for Factorization<R> {
    /// The product, as the parser reads it. A lone unit has no ring to spell it, and prints as by `Debug`.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, _)) = self.factors.first() else { return write!(f, "{:?}", self.unit) };
        let unit = first.ring().constant(self.unit.clone());
        let powers = self.factors.iter().map(|(g, e)| match e {
            1 => format!("({g})"),
            _ => format!("({g})^{e}"),
        });
        let unit = (!unit.is_one()).then(|| format!("({unit})"));
        f.write_str(&unit.into_iter().chain(powers).collect::<Vec<_>>().join(" * "))
    }
}

impl<R: Ring> fmt::Debug for Factorization<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Factorization");
        fields.field("unit", &self.unit).field("factors", &self.factors).finish()
    }
}
