//! The route over a finite field, which is extended if it has too few points.

use zariski_finite::gf::{Embedding, Gf};
use zariski_gcd::{Factorization, Gcd};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, FiniteField, Integer, Result, Ring, Rng};

use super::grouping;
use super::points::{Complete, Ground, over_field};
use super::start::Lift;
use crate::reduction::Route;
use crate::support::{Dense, exhausted};

type Univariate<K> = fn(&K, &[<K as Ring>::Elem]) -> Result<Vec<Dense<K>>>;

/// Factors over an extension field, on the same route.
type OverExtension<'a> = &'a (dyn Fn(&Poly<Gf>) -> Result<Factorization<Gf>> + Sync);

pub(crate) struct Finite<'a, K: FiniteField> {
    pub(crate) field: &'a K,
    pub(crate) univariate: Univariate<K>,
    pub(crate) lift: Lift<K>,
    pub(crate) over_extension: OverExtension<'a>,
    /// Whether an algorithm was asked for by its name.
    pub(crate) is_named: bool,
}

impl<K: FiniteField + Gcd> Route<K> for Finite<'_, K> {
    fn univariate(&self, f: &Poly<K>, x: usize) -> Result<Vec<Poly<K>>> {
        let factors = (self.univariate)(self.field, &f.to_dense(x)?)?;
        Ok(factors.iter().map(|g| f.ring().univariate(x, g)).collect())
    }

    fn multivariate(&self, f: &Poly<K>, x: usize) -> Result<Vec<Poly<K>>> {
        // Two variables need one separable image. More need a point where nothing vanishes.
        let (size, bivariate) = (self.field.size(), f.degrees().support().count() == 2);
        let (rounds, ample) = match size.bits() {
            _ if bivariate => (12, 1 << 6),
            ..=8 => (0, 1 << 12),
            _ => (3, 0),
        };
        let sample = |rng: &mut Rng, _| self.field.random(rng);
        let complete: Complete<K> = &|fiber, sample| grouping::complete(fiber, self.lift, sample);
        let ground = Ground { route: self, sample: &sample, complete };
        if let Some(factors) = over_field(&ground, f, x, rounds)? {
            return Ok(factors);
        }
        if size.bits() > 1 << 12 {
            return Err(exhausted("a point"));
        }
        control::report(Event::Route("field extension"));
        let up = Embedding::with_size(self.field, &Integer::max(size + 1, ample.into()))?;
        through(&up, f, self.over_extension)
            .map(|powers| powers.into_iter().map(|(g, _)| g).collect())
    }

    fn reads_exponents(&self) -> bool {
        !self.is_named
    }

    fn pth_root(&self, c: &K::Elem) -> Result<Option<K::Elem>> {
        Ok(Some(self.field.pth_root(c)))
    }
}

/// The factors of f, each the product of the conjugates of a factor over a larger field.
pub(crate) fn through<K: FiniteField>(
    up: &Embedding<K>,
    f: &Poly<K>,
    factor: OverExtension,
) -> Result<Vec<(Poly<K>, u32)>> {
    // The variables are renamed, since the larger field has a generator with a name of its own.
    let names = (0..f.ring().nvars()).map(|var| format!("x{var}"));
    let ring = PolyRing::new(up.field().clone(), names, Order::Grevlex)?;
    let mut above = factor(&f.map_coefficients(&ring, |c| up.apply(c)))?.factors;
    let mut factors = Vec::new();
    while let Some((mut g, multiplicity)) = above.pop() {
        let mut norm = g.clone();
        for _ in 1..up.relative_degree() {
            g = g.map_coefficients(&ring, |c| up.conjugate(c));
            let Some(place) = above.iter().position(|(h, _)| *h == g) else { break };
            norm *= above.swap_remove(place).0;
        }
        let down = |c: &_| up.preimage(c).ok_or_else(|| Error::invalid("the field is not one"));
        factors.push((norm.try_map_coefficients(f.ring(), down)?, multiplicity));
    }
    Ok(factors)
}
