//! Other representations of the rationals, which convert to ours and back.

use zariski_integers::{Q, Rational};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{RationalField, Result, control, kind};

use crate::basis::Basis;
use crate::options::Options;
use crate::strategy::{GroebnerStrategy, RationalJob};

fn import<K: RationalField>(f: &Poly<K>, ring: &PolyRing<Q>) -> Poly<Q> {
    f.map_coefficients(ring, |c| {
        let (numerator, denominator) = f.base().to_ratio(c);
        Rational::new(numerator, denominator).unwrap_or_else(|error| control::raise(error))
    })
}

fn export<K: RationalField>(f: &Poly<Q>, ring: &PolyRing<K>) -> Poly<K> {
    let field = ring.base();
    f.map_coefficients(ring, |c| {
        let quotient = field.div(&field.integer(c.numerator()), &field.integer(c.denominator()));
        quotient.unwrap_or_else(|error| control::raise(error))
    })
}

impl<K: RationalField> GroebnerStrategy<K> for kind::Rationals {
    fn basis(ring: &PolyRing<K>, generators: &[Poly<K>], options: &Options) -> Result<Basis<K>> {
        let native = ring.with_base(Q);
        let generators: Vec<_> = generators.iter().map(|f| import(f, &native)).collect();
        Ok(kind::Native::basis(&native, &generators, options)?.map(ring, |f| export(f, ring)))
    }

    fn change_order(basis: &Basis<K>, target: &PolyRing<K>, options: &Options) -> Result<Basis<K>> {
        let native = basis.ring().with_base(Q);
        let changed = kind::Native::change_order(
            &basis.map(&native, |f| import(f, &native)),
            &target.with_base(Q),
            options,
        )?;
        Ok(changed.map(target, |f| export(f, target)))
    }

    fn over_rationals(
        basis: &Basis<K>,
        polys: &[Poly<K>],
        job: &RationalJob,
    ) -> Option<Result<Basis<K>>> {
        let (ring, native) = (basis.ring(), basis.ring().with_base(Q));
        let polys: Vec<_> = polys.iter().map(|f| import(f, &native)).collect();
        let found = job(&basis.map(&native, |f| import(f, &native)), &polys);
        Some(found.map(|found| found.map(ring, |f| export(f, ring))))
    }
}
