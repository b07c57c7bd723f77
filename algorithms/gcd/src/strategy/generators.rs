//! Polynomials over a tower as polynomials in its generators too.

use zariski_extensions::Tower;
use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Field, Result};

use crate::grid::Grid;
use crate::{Flattening, PolyUfd};

/// K\[x, y, a, b\] as a cover of K(a, b)\[x, y\].
pub(super) struct Generators<'a, K: Field> {
    ring: &'a PolyRing<Tower<K>>,
    nested: PolyRing<PolyUfd<K>>,
    flat: Flattening<K>,
    /// The monomial of each coordinate.
    basis: Grid,
}

impl<'a, K: Field> Generators<'a, K> {
    pub(super) fn new(ring: &'a PolyRing<Tower<K>>) -> Result<Self> {
        let (tower, levels) = (ring.base(), ring.base().levels());
        let names = levels.iter().map(|level| level.name());
        let nested =
            ring.with_base(PolyUfd::new(PolyRing::new(tower.ground().clone(), names, Order::Lex)?));
        let degrees: Monomial =
            levels.iter().map(|level| level.relative_degree() as u32 - 1).collect();
        let basis = Grid::new(&(0..levels.len()).rev().collect::<Vec<_>>(), &degrees)?;
        Ok(Self { ring, flat: Flattening::new(&nested)?, nested, basis })
    }

    /// The preimage of least degree in the generators.
    pub(super) fn lift(&self, f: &Poly<Tower<K>>) -> Poly<K> {
        let lift =
            |c: &_| self.basis.unpack(self.nested.base().ring(), f.base().flat(Vec::as_slice(c)));
        self.flat.flatten(&f.map_coefficients(&self.nested, lift))
    }

    pub(super) fn reduce(&self, f: &Poly<K>) -> Poly<Tower<K>> {
        let tower = self.ring.base();
        let generators: Vec<_> = tower.levels().iter().map(|level| level.generator()).collect();
        let value = |c: &Poly<K>| c.evaluate_in(tower, |c| tower.constant(c.clone()), &generators);
        self.flat.nest(f).map_coefficients(self.ring, value)
    }
}
