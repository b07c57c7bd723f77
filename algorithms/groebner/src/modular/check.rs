//! The check of a lifted basis against its input, modulo a fresh prime.

use zariski_finite::Zp;
use zariski_polys::Poly;
use zariski_traits::{Result, Ring};

use super::reduction::NumberField;
use crate::basis::Basis;
use crate::f4::normal_forms;

/// Whether `image` is the reduction of `basis` modulo `p`, with all its terms.
pub(super) fn is_image<K: NumberField>(basis: &Basis<K>, image: &Basis<K::Image>, p: &Zp) -> bool {
    let is_alike = |(f, g): (&Poly<K>, &Poly<K::Image>)| {
        let (field, layout) = (g.base(), g.ring().layout());
        let residues = K::flatten(field, g.coefficients().to_vec());
        let is_residue = |(c, residues): (&K::Elem, &[u32])| {
            let (own, rest) = residues.split_at(K::coordinates(c).len());
            let mut pairs = K::coordinates(c).iter().zip(own);
            pairs.all(|(c, r)| p.integer(c.numerator()) == p.mul(r, &p.integer(c.denominator())))
                && rest.iter().all(|&r| r == 0)
        };
        f.packed().at(layout, g.packed().width).words == g.packed().words
            && f.coefficients()
                .iter()
                .zip(residues.chunks(residues.len() / g.nterms()))
                .all(is_residue)
    };
    basis.polys().len() == image.polys().len()
        && basis.polys().iter().zip(image.polys()).all(is_alike)
}

/// Whether `basis` reduces all of `polys` to zero.
pub(super) fn reduces<K: zariski_traits::Field>(
    basis: &Basis<K>,
    polys: &[Poly<K>],
) -> Result<bool> {
    Ok(normal_forms(basis.within_reach_of(polys), polys)?.iter().all(Poly::is_zero))
}
