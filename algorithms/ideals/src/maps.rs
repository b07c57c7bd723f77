//! Preimages under ring maps, by elimination from the graph of the map.

use zariski_groebner::Groebner;
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::{Error, Result};

use crate::Ideal;
use crate::ideal::require_ring;

impl<K: Groebner> Ideal<K> {
    /// The polynomials of `source` that fall into this ideal when their variables are replaced by
    /// the `images`. For the zero ideal this is the kernel: the implicit equations of a
    /// parametrisation. The two rings may share names.
    pub fn preimage(&self, source: &PolyRing<K>, images: &[Poly<K>]) -> Result<Self> {
        images.iter().try_for_each(|f| require_ring(self.ring(), f.ring()))?;
        if images.len() != source.nvars() || source.base() != self.ring().base() {
            return Err(Error::invalid(
                "a ring map keeps the field, and has one image for each variable",
            ));
        }
        self.run(|work| {
            let graded = source.with_order(Order::Grevlex)?;
            Self::with_basis(
                work,
                source,
                work.preimage(self.ring(), self.generators(), &graded, images)?,
            )
        })
    }

    /// The dual of a projective plane curve, or of any hypersurface: its tangents, as points with
    /// the coordinates of `dual`.
    ///
    /// The ideal must have one generator, a form of degree at least 2, which should be squarefree.
    pub fn dual(&self, dual: &PolyRing<K>) -> Result<Self> {
        match self.generators() {
            [f] if f.is_homogeneous() && f.total_degree() >= 2 => {
                let gradient: Vec<_> =
                    (0..self.ring().nvars()).map(|var| f.derivative(var)).collect();
                self.preimage(dual, &gradient)
            }
            _ => Err(Error::invalid("a dual needs one homogeneous generator of degree 2 or more")),
        }
    }
}
