//! The strategies of domains that are built on another, which they ask.

use zariski_extensions::{Frac, Fraction, Tower};
use zariski_modular::interpolation::{Parameters, Presentation};
use zariski_polys::Poly;
use zariski_traits::{Field, Result, kind};

use super::generators::{Generators, presentation};
use super::{Gcd, GcdAlgorithm, GcdStrategy, ResultantAlgorithm};
use crate::{Cofactors, Factorization, Flattening, PolyUfd};
use crate::{clear_denominators, over_denominator, prs, shape};

impl<K: Field + Gcd> GcdStrategy<Tower<K>> for kind::Algebraic {
    fn presentation(tower: &Tower<K>) -> Result<Option<Presentation<Vec<K::Elem>>>> {
        K::Kind::presentation(tower.ground())?.map(|ground| presentation(ground, tower)).transpose()
    }

    fn gcd(
        f: &Poly<Tower<K>>,
        g: &Poly<Tower<K>>,
        algorithm: GcdAlgorithm,
    ) -> Result<Cofactors<Tower<K>>> {
        K::Kind::gcd_in_tower(f, g, algorithm)
    }

    /// The generators become variables, and are reduced again in the resultant.
    fn resultant(
        f: &Poly<Tower<K>>,
        g: &Poly<Tower<K>>,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<Poly<Tower<K>>> {
        let tower = f.base();
        let lofty = algorithm == ResultantAlgorithm::Auto && tower.height() > 2;
        if lofty || algorithm == ResultantAlgorithm::Prs {
            return prs::resultant(f, g, var);
        }
        let generators = Generators::new(f.ring())?;
        let (f, g) = (generators.lift(f), generators.lift(g));
        Ok(generators.reduce(&K::Kind::resultant(&f, &g, var, algorithm)?))
    }

    fn squarefree(f: &Poly<Tower<K>>) -> Result<Factorization<Tower<K>>> {
        K::Kind::squarefree_in_tower(f)
    }
}

impl<R: Gcd> GcdStrategy<Frac<R>> for kind::Fractions {
    fn presentation(field: &Frac<R>) -> Result<Option<Presentation<Fraction<R::Elem>>>> {
        Ok(R::Kind::presentation(field.ring())?.map(|ring| ring.fractions(field)))
    }

    fn gcd(
        f: &Poly<Frac<R>>,
        g: &Poly<Frac<R>>,
        algorithm: GcdAlgorithm,
    ) -> Result<Cofactors<Frac<R>>> {
        let (ring, base) = (f.ring(), f.base().ring());
        let ((f, s), (g, t)) = (clear_denominators(f)?, clear_denominators(g)?);
        let [d, a, b] = R::Kind::gcd(&f, &g, algorithm)?;
        let lead = d.leading_coefficient().cloned().unwrap_or_else(|| base.one());
        let cofactor =
            |h: Poly<R>, denominator| over_denominator(ring, &h.scale(&lead), denominator);
        Ok([over_denominator(ring, &d, &lead)?, cofactor(a, &s)?, cofactor(b, &t)?])
    }

    fn resultant(
        f: &Poly<Frac<R>>,
        g: &Poly<Frac<R>>,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<Poly<Frac<R>>> {
        let (ring, base) = (f.ring(), f.base().ring());
        let ((f, s), (g, t)) = (clear_denominators(f)?, clear_denominators(g)?);
        let (m, n) = (f.degree_in(var).into(), g.degree_in(var).into());
        let denominator = base.mul(&base.pow(&s, n), &base.pow(&t, m));
        over_denominator(ring, &R::Kind::resultant(&f, &g, var, algorithm)?, &denominator)
    }

    fn squarefree(f: &Poly<Frac<R>>) -> Result<Factorization<Frac<R>>> {
        let over_ring = R::Kind::squarefree(&clear_denominators(f)?.0)?;
        over_ring.map(f.content()?, |g| over_denominator(f.ring(), g, &g.coefficients()[0]))
    }
}

impl<R: Gcd> GcdStrategy<PolyUfd<R>> for kind::Polynomials {
    fn presentation(domain: &PolyUfd<R>) -> Result<Option<Presentation<Poly<R>>>> {
        let ring = domain.ring();
        R::Kind::presentation(ring.base())?.map(|base| base.polynomials(ring)).transpose()
    }

    fn parameters(domain: &PolyUfd<R>) -> Result<Option<Parameters<Poly<R>>>> {
        let ring = domain.ring();
        Ok(R::Kind::ground(ring.base())?.map(|ground| ground.polynomials(ring)))
    }

    fn gcd(
        f: &Poly<PolyUfd<R>>,
        g: &Poly<PolyUfd<R>>,
        algorithm: GcdAlgorithm,
    ) -> Result<Cofactors<PolyUfd<R>>> {
        let flat = Flattening::new(f.ring())?;
        let cofactors = R::Kind::gcd(&flat.flatten(f), &flat.flatten(g), algorithm)?;
        shape::normalized(cofactors.map(|h| flat.nest(&h)))
    }

    fn resultant(
        f: &Poly<PolyUfd<R>>,
        g: &Poly<PolyUfd<R>>,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<Poly<PolyUfd<R>>> {
        let flat = Flattening::new(f.ring())?;
        Ok(flat.nest(&R::Kind::resultant(&flat.flatten(f), &flat.flatten(g), var, algorithm)?))
    }

    fn squarefree(f: &Poly<PolyUfd<R>>) -> Result<Factorization<PolyUfd<R>>> {
        let flat = Flattening::new(f.ring())?;
        let factors = R::Kind::squarefree(&flat.flatten(&f.primitive_part()?))?.factors;
        Factorization::of(f, factors.iter().map(|(g, e)| (flat.nest(g), *e)).collect())
    }
}
