//! Polynomials over a tower as polynomials in its generators too.

use zariski_extensions::Tower;
use zariski_modular::interpolation::Presentation;
use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::{Field, Result};

use crate::grid::Grid;
use crate::{Flattening, PolyUfd};

/// K\[a, b\] as a cover of K(a, b).
#[derive(Clone)]
struct Cover<K: Field> {
    tower: Tower<K>,
    ring: PolyRing<K>,
    /// The monomial of each coordinate.
    basis: Grid,
}

impl<K: Field> Cover<K> {
    fn new(tower: &Tower<K>) -> Result<Self> {
        let levels = tower.levels();
        let names = levels.iter().map(|level| level.name());
        let ring = PolyRing::new(tower.ground().clone(), names, Order::Lex)?;
        let degrees: Monomial =
            levels.iter().map(|level| level.relative_degree() as u32 - 1).collect();
        let basis = Grid::new(&(0..levels.len()).rev().collect::<Vec<_>>(), &degrees)?;
        Ok(Self { tower: tower.clone(), ring, basis })
    }

    /// The preimage of least degree.
    fn lift(&self, c: &[K::Elem]) -> Poly<K> {
        self.basis.unpack(&self.ring, self.tower.flat(c))
    }

    fn reduce(&self, f: &Poly<K>) -> Vec<K::Elem> {
        let generators: Vec<_> =
            self.tower.levels().iter().map(|level| level.generator()).collect();
        f.evaluate_in(&self.tower, |c| self.tower.constant(c.clone()), &generators)
    }

    fn moduli(&self) -> Vec<Poly<K>> {
        let modulus = |(var, level): (usize, &Tower<K>)| {
            let term = |(c, e): (&Vec<K::Elem>, u32)| self.lift(c) * self.ring.var(var).pow(e);
            self.ring.sum(level.modulus().iter().zip(0..).map(term))
        };
        self.tower.levels().into_iter().enumerate().map(modulus).collect()
    }
}

/// The presentation of a tower, from that of its `ground` field.
pub(super) fn presentation<K: Field>(
    ground: Presentation<K::Elem>,
    tower: &Tower<K>,
) -> Result<Presentation<Vec<K::Elem>>> {
    let up = Cover::new(tower)?;
    let (polynomials, down) = (ground.polynomials(&up.ring)?, up.clone());
    let lift = move |c: &Vec<K::Elem>| up.lift(c);
    Ok(polynomials.quotient(&down.moduli(), lift, move |f| down.reduce(f)))
}

/// K\[x, y, a, b\] as a cover of K(a, b)\[x, y\].
pub(super) struct Generators<'a, K: Field> {
    ring: &'a PolyRing<Tower<K>>,
    cover: Cover<K>,
    nested: PolyRing<PolyUfd<K>>,
    flat: Flattening<K>,
}

impl<'a, K: Field> Generators<'a, K> {
    pub(super) fn new(ring: &'a PolyRing<Tower<K>>) -> Result<Self> {
        let cover = Cover::new(ring.base())?;
        let nested = ring.with_base(PolyUfd::new(cover.ring.clone()));
        Ok(Self { ring, cover, flat: Flattening::new(&nested)?, nested })
    }

    /// The preimage of least degree in the generators.
    pub(super) fn lift(&self, f: &Poly<Tower<K>>) -> Poly<K> {
        self.flat.flatten(&f.map_coefficients(&self.nested, |c| self.cover.lift(c)))
    }

    pub(super) fn reduce(&self, f: &Poly<K>) -> Poly<Tower<K>> {
        self.flat.nest(f).map_coefficients(self.ring, |c| self.cover.reduce(c))
    }
}
