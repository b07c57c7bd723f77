//! The strategies of domains that are built on another, which they ask.

use std::collections::BTreeMap;

use zariski_extensions::{Frac, Fraction, Tower};
use zariski_gcd::{Factorization, Flattening, PolyUfd, clear_denominators};
use zariski_polys::{Monomial, Poly, dense};
use zariski_traits::{Error, Field, Result, Ring, Rng, kind};

use super::{Factor, FactorAlgorithm, FactorStrategy, FrobeniusParts};
use crate::algebraic::pth_root;
use crate::reduction::normalized;
use crate::support::small_characteristic;

impl<K: Field + Factor> FactorStrategy<Tower<K>> for kind::Algebraic {
    fn factor(f: &Poly<Tower<K>>, algorithm: FactorAlgorithm) -> Result<Factorization<Tower<K>>> {
        K::Kind::factor_in_tower(f, algorithm)
    }

    /// A tower over a tower is one tower.
    fn factor_in_tower(
        f: &Poly<Tower<Tower<K>>>,
        algorithm: FactorAlgorithm,
    ) -> Result<Factorization<Tower<Tower<K>>>> {
        let lower = f.base().ground();
        let flatten = |c: &Vec<Vec<K::Elem>>| {
            dense::trimmed(lower.ground(), c.iter().flat_map(|block| lower.flat(block)).collect())
        };
        let nest = |c: &Vec<K::Elem>| {
            c.chunks(lower.dimension()).map(|block| lower.with_flat(block.to_vec())).collect()
        };
        let tower = f.base().levels().iter().try_fold(lower.clone(), |tower, level| {
            let modulus: Vec<_> = level.modulus().iter().map(flatten).collect();
            tower.adjoin_unchecked(level.name(), &modulus)
        })?;
        let flat = f.map_coefficients(&f.ring().with_base(tower), flatten);
        let found = K::Kind::factor_in_tower(&flat, algorithm)?;
        found.map(nest(&found.unit), |g| Ok(g.map_coefficients(f.ring(), nest)))
    }

    fn sample(tower: &Tower<K>, rng: &mut Rng, bits: usize) -> Vec<K::Elem> {
        let coordinates = if tower.characteristic().is_zero() { 1 } else { tower.dimension() };
        let sample = |_| K::Kind::sample(tower.ground(), rng, bits);
        tower.with_flat((0..coordinates).map(sample).collect())
    }

    fn frobenius_parts(tower: &Tower<K>, a: &Vec<K::Elem>) -> Result<FrobeniusParts<Tower<K>>> {
        let imperfect = || Error::unsupported("an inseparable factor over nested function fields");
        Ok(vec![(Vec::new(), pth_root(tower, a)?.ok_or_else(imperfect)?)])
    }
}

impl<R: Factor> FactorStrategy<Frac<R>> for kind::Fractions {
    fn factor(f: &Poly<Frac<R>>, algorithm: FactorAlgorithm) -> Result<Factorization<Frac<R>>> {
        let factors = R::Kind::factor(&clear_denominators(f)?.0, algorithm)?.factors;
        let embed = |g: Poly<R>| g.map_coefficients(f.ring(), |c| f.base().embed(c.clone()));
        normalized(f, factors.into_iter().map(|(g, e)| (embed(g), e)).collect())
    }

    fn sample(field: &Frac<R>, rng: &mut Rng, bits: usize) -> Fraction<R::Elem> {
        field.embed(R::Kind::sample(field.ring(), rng, bits))
    }

    /// n/d = n·dᵖ⁻¹/dᵖ.
    fn frobenius_parts(field: &Frac<R>, a: &Fraction<R::Elem>) -> Result<FrobeniusParts<Frac<R>>> {
        let (ring, d) = (field.ring(), a.denominator());
        let power = ring.pow(d, u64::from(characteristic(ring)? - 1));
        let parts = R::Kind::frobenius_parts(ring, &ring.mul(a.numerator(), &power))?;
        parts.into_iter().map(|(e, c)| Ok((e, field.fraction(&c, d)?))).collect()
    }
}

impl<R: Factor> FactorStrategy<PolyUfd<R>> for kind::Polynomials {
    fn factor(
        f: &Poly<PolyUfd<R>>,
        algorithm: FactorAlgorithm,
    ) -> Result<Factorization<PolyUfd<R>>> {
        let flat = Flattening::new(f.ring())?;
        let factors = R::Kind::factor(&flat.flatten(&f.primitive_part()?), algorithm)?.factors;
        normalized(f, factors.into_iter().map(|(g, e)| (flat.nest(&g), e)).collect())
    }

    /// Where the constants may be too few, a polynomial in the first parameter.
    fn sample(ring: &PolyUfd<R>, rng: &mut Rng, bits: usize) -> Poly<R> {
        let (ring, p) = (ring.ring(), ring.characteristic());
        let mut sample = |_| R::Kind::sample(ring.base(), rng, bits);
        if p.is_zero() || ring.nvars() == 0 {
            return ring.constant(sample(0));
        }
        ring.univariate(0, &(0..bits.div_ceil(p.bits() - 1)).map(sample).collect::<Vec<_>>())
    }

    fn frobenius_parts(ring: &PolyUfd<R>, a: &Poly<R>) -> Result<FrobeniusParts<PolyUfd<R>>> {
        let (p, mut parts) = (characteristic(ring)?, BTreeMap::<Vec<u32>, Vec<_>>::new());
        for (monomial, c) in a.terms() {
            for (inner, root) in R::Kind::frobenius_parts(a.base(), c)? {
                let key = monomial.iter().map(|e| e % p).chain(inner).collect();
                let quotient: Monomial = monomial.iter().map(|e| e / p).collect();
                parts.entry(key).or_default().push((quotient, root));
            }
        }
        Ok(parts.into_iter().map(|(key, terms)| (key, a.ring().polynomial(terms))).collect())
    }
}

fn characteristic<R: Ring>(ring: &R) -> Result<u32> {
    let unfit = || Error::unsupported("p-th roots need a positive characteristic below 2^32");
    small_characteristic(ring).ok_or_else(unfit)
}
