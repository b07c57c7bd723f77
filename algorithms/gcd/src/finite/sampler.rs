//! Random points, and the roots of polynomials whose roots are products of such points.

use std::hash::Hash;

use zariski_polys::dense::{self, Modulus};
use zariski_traits::{FiniteField, Integer, Result, Rng, control};

/// A prime field with this many bits has points enough.
const AMPLE_BITS: usize = 60;
/// Each try splits a product of linear factors with probability about 1/2 or more.
const SPLITTING_TRIES: usize = 24;

/// Draws from the prime field if that is large, and otherwise from the whole field.
///
/// A number field modulo a large prime is only a product of fields, in which this still works.
pub(super) struct Sampler<'a, K> {
    pub(super) field: &'a K,
    /// The size of the field that the points lie in.
    pub(super) size: Integer,
    prime: bool,
    rng: Rng,
}

impl<'a, K: FiniteField> Sampler<'a, K> {
    pub(super) fn new(field: &'a K, key: impl Hash) -> Self {
        let p = field.characteristic();
        let prime = field.degree() == 1 || p.bits() >= AMPLE_BITS;
        Self { field, size: if prime { p } else { field.size() }, prime, rng: Rng::new(key) }
    }

    /// A non-zero element.
    pub(super) fn draw(&mut self) -> K::Elem {
        let a = match self.prime {
            true => self.field.integer(&self.rng.integer_below(&self.size)),
            false => self.field.random(&mut self.rng),
        };
        if self.field.is_zero(&a) { self.field.one() } else { a }
    }

    /// A point with non-zero coordinates.
    pub(super) fn point(&mut self, length: usize) -> Vec<K::Elem> {
        (0..length).map(|_| self.draw()).collect()
    }

    /// The roots of a monic f, by Cantor and Zassenhaus; `None` unless f splits.
    pub(super) fn roots(&mut self, f: &[K::Elem]) -> Result<Option<Vec<K::Elem>>> {
        let (field, mut roots, mut pending) = (self.field, Vec::new(), vec![(f.to_vec(), 0)]);
        while let Some((f, tries)) = pending.pop() {
            control::checkpoint();
            if let [constant, _] = &f[..] {
                roots.push(field.neg(constant));
                continue;
            } else if tries == SPLITTING_TRIES {
                return Ok(None);
            }
            let half = dense::gcd(field, &f, &self.splitter(&Modulus::new(field, &f)?))?;
            if half.len() == 1 || half.len() == f.len() {
                pending.push((f, tries + 1));
            } else {
                pending.extend([(dense::div_rem(field, &f, &half)?.0, 0), (half, 0)]);
            }
        }
        Ok(Some(roots))
    }

    /// A random polynomial that vanishes on half of the points.
    fn splitter(&mut self, modulus: &Modulus<K>) -> Vec<K::Elem> {
        let (field, a) = (self.field, self.draw());
        if self.size.bit(0) {
            let power = modulus.pow(&[a, field.one()], &(&self.size >> 1));
            return dense::sub(field, &power, &[field.one()]);
        }
        let linear = vec![field.zero(), a];
        let step = |trace: Vec<_>, _| dense::add(field, &modulus.mul(&trace, &trace), &linear);
        (1..field.degree()).fold(linear.clone(), step)
    }
}
