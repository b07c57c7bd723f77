//! Euclid's algorithm in any Euclidean domain.
//!
//! Reference: von zur Gathen and Gerhard, *Modern Computer Algebra*, §3.2.

use zariski_traits::{EuclideanDomain, Result, control};

/// The gcd whose unit part is 1, from remainders alone.
///
/// It never calls [`Ufd::gcd`](zariski_traits::Ufd::gcd), so a domain may implement that by this.
pub fn euclid<R: EuclideanDomain>(ring: &R, a: &R::Elem, b: &R::Elem) -> Result<R::Elem> {
    control::catch(|| {
        let (mut a, mut b) = (a.clone(), b.clone());
        while !ring.is_zero(&b) {
            control::checkpoint();
            let (_, remainder) = ring.div_rem(&a, &b)?;
            (a, b) = (b, remainder);
        }
        ring.div(&a, &ring.unit_part(&a))
    })
}

/// [d, s, t] with d = s·a + t·b the gcd whose unit part is 1.
pub fn extended_euclid<R: EuclideanDomain>(
    ring: &R,
    a: &R::Elem,
    b: &R::Elem,
) -> Result<[R::Elem; 3]> {
    control::catch(|| {
        let mut upper = [a.clone(), ring.one(), ring.zero()];
        let mut lower = [b.clone(), ring.zero(), ring.one()];
        while !ring.is_zero(&lower[0]) {
            control::checkpoint();
            let (quotient, _) = ring.div_rem(&upper[0], &lower[0])?;
            upper.iter_mut().zip(&lower).for_each(|(u, l)| ring.sub_mul(u, &quotient, l));
            (upper, lower) = (lower, upper);
        }
        let inverse = ring.div(&ring.one(), &ring.unit_part(&upper[0]))?;
        Ok(upper.map(|entry| ring.mul(&entry, &inverse)))
    })
}
