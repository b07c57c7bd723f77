//! Norms, traces and minimal polynomials.
//!
//! For a monic modulus f of degree d, the norm of a is Res(f, a), and its trace is the coefficient
//! of x^(d−1) in a·f′ mod f. Both compose along the tower.

use zariski_polys::dense;
use zariski_polys::linear::Matrix;
use zariski_traits::{Field, Result, Ring, control};

use super::{Element, Tower};

impl<K: Field> Tower<K> {
    /// The norm of `a` over the level below.
    pub fn relative_norm(&self, a: &[K::Elem]) -> Result<Element<K>> {
        let Some(below) = self.below() else { return Ok(a.to_vec()) };
        control::catch(|| dense::resultant(below, self.modulus(), &self.coefficients(a)))
    }

    /// The trace of `a` over the level below.
    pub fn relative_trace(&self, a: &[K::Elem]) -> Result<Element<K>> {
        let Some(below) = self.below() else { return Ok(a.to_vec()) };
        control::catch(|| {
            let derivative = self.polynomial(&dense::derivative(below, self.modulus()));
            let product = self.coefficients(&self.mul(&a.to_vec(), &derivative));
            Ok(product.into_iter().nth(self.relative_degree() - 1).unwrap_or_default())
        })
    }

    /// The norm of `a` over K.
    pub fn norm(&self, a: &[K::Elem]) -> Result<K::Elem> {
        self.descend(a, Self::relative_norm)
    }

    /// The trace of `a` over K.
    pub fn trace(&self, a: &[K::Elem]) -> Result<K::Elem> {
        self.descend(a, Self::relative_trace)
    }

    /// The monic polynomial of least degree over K with the root `a`, constant term first.
    pub fn minimal_polynomial(&self, a: &[K::Elem]) -> Result<Vec<K::Elem>> {
        let (level, a) = (self.level_of(a), a.to_vec());
        control::catch(|| {
            let powers = std::iter::successors(Some(self.one()), |power| {
                control::checkpoint();
                Some(self.mul(power, &a))
            });
            let powers: Vec<_> =
                powers.take(level.dimension() + 1).map(|p| level.flat(&p)).collect();
            let mut relations = Matrix::from_rows(self.ground(), &powers)?.transpose().kernel()?;
            Ok(dense::trimmed(self.ground(), relations.swap_remove(0)))
        })
    }

    fn descend(
        &self,
        a: &[K::Elem],
        step: impl Fn(&Self, &[K::Elem]) -> Result<Element<K>>,
    ) -> Result<K::Elem> {
        let mut value = self.descent().try_fold(a.to_vec(), |a, level| step(level, &a))?;
        Ok(value.pop().unwrap_or_else(|| self.ground().zero()))
    }
}
