//! Gcds in the library's model of a foreign field.

use zariski_extensions::{Isomorphism, NumberField};
use zariski_modular::interpolation::Presentation;
use zariski_polys::Poly;
use zariski_traits::{Field, Result, Ring, kind};

use super::{Gcd, GcdAlgorithm, GcdStrategy, ResultantAlgorithm};
use crate::{Cofactors, Factorization, prs};

/// From this many terms and degrees in all, a job over a finite field repays the trip.
const LARGE: u64 = 64;

pub(super) fn repays<K: Ring>(polys: &[&Poly<K>]) -> bool {
    polys.iter().map(|f| f.nterms() as u64 + f.degrees().degree()).sum::<u64>() >= LARGE
}

pub(super) fn gcd<K: Field, L: Gcd>(
    map: &Isomorphism<K, L>,
    [f, g]: [&Poly<K>; 2],
    algorithm: GcdAlgorithm,
) -> Result<Cofactors<K>> {
    Ok(L::Kind::gcd(&map.there(f), &map.there(g), algorithm)?.map(|h| map.back(f.ring(), &h)))
}

pub(super) fn resultant<K: Field, L: Gcd>(
    map: &Isomorphism<K, L>,
    [f, g]: [&Poly<K>; 2],
    var: usize,
    algorithm: ResultantAlgorithm,
) -> Result<Poly<K>> {
    Ok(map.back(f.ring(), &L::Kind::resultant(&map.there(f), &map.there(g), var, algorithm)?))
}

pub(super) fn squarefree<K: Field, L: Gcd>(
    map: &Isomorphism<K, L>,
    f: &Poly<K>,
) -> Result<Factorization<K>> {
    let found = L::Kind::squarefree(&map.there(f))?;
    found.map(map.preimage(&found.unit), |g| Ok(map.back(f.ring(), g)))
}

/// Only remainder sequences stay on the field's own arithmetic.
impl<K: NumberField> GcdStrategy<K> for kind::NumberField {
    fn presentation(field: &K) -> Result<Option<Presentation<K::Elem>>> {
        let up = Isomorphism::onto_tower(field)?;
        let (model, down) = (kind::Algebraic::presentation(up.model())?, up.clone());
        Ok(model.map(|model| model.quotient(&[], move |a| up.apply(a), move |b| down.preimage(b))))
    }

    fn gcd(f: &Poly<K>, g: &Poly<K>, algorithm: GcdAlgorithm) -> Result<Cofactors<K>> {
        match algorithm {
            GcdAlgorithm::Prs => prs::gcd(f, g),
            _ => gcd(&*Isomorphism::onto_tower(f.base())?, [f, g], algorithm),
        }
    }

    fn resultant(
        f: &Poly<K>,
        g: &Poly<K>,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<Poly<K>> {
        match algorithm {
            ResultantAlgorithm::Prs => prs::resultant(f, g, var),
            _ => resultant(&*Isomorphism::onto_tower(f.base())?, [f, g], var, algorithm),
        }
    }

    fn squarefree(f: &Poly<K>) -> Result<Factorization<K>> {
        squarefree(&*Isomorphism::onto_tower(f.base())?, f)
    }
}
