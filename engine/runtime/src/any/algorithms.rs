//! The algorithms that [`AnyField`] hands over whole.

use zariski_extensions::Tower;
use zariski_factor::{Factor, FactorAlgorithm, FactorStrategy, FrobeniusParts, Roots};
use zariski_gcd::{Cofactors, Factorization, GcdAlgorithm, GcdStrategy, ResultantAlgorithm};
use zariski_groebner::quotient::Quotient;
use zariski_groebner::{Basis, GroebnerStrategy, Options, RationalJob, function_field};
use zariski_modular::interpolation::{Ground, Presentation};
use zariski_polys::{Poly, PolyRing};
use zariski_solve::{Solutions, Solve, SolveStrategy, System};
use zariski_traits::{Field, Result, Rng, kind};

use super::{AnyElement, AnyField};

type AnyRing = PolyRing<AnyField>;
type AnyBasis = Basis<AnyField>;
type AnyPoly = Poly<AnyField>;
/// A minimal polynomial, and whether it is proved.
type Minimal = (Vec<AnyElement>, bool);
type AnySystem = System<AnyField>;
type AnySolutions = Solutions<AnyField>;
type SolveOptions = zariski_solve::Options;

/// Which part of the solutions is asked for.
#[derive(Clone, Copy)]
pub(super) enum Wanted {
    All,
    Points,
}

/// Moves polynomials between an erased ring and the same ring over the field behind.
struct Bridge<'a, K> {
    erased: &'a AnyRing,
    concrete: PolyRing<K>,
}

impl<'a, K: Field> Bridge<'a, K> {
    fn new(field: &K, erased: &'a AnyRing) -> Self {
        Self { erased, concrete: erased.with_base(field.clone()) }
    }

    fn down(&self, f: &AnyPoly) -> Poly<K> {
        f.map_coefficients(&self.concrete, |c| c.get::<K::Elem>().clone())
    }

    fn up(&self, f: &Poly<K>) -> AnyPoly {
        f.map_coefficients(self.erased, |c| AnyElement::new(c.clone()))
    }

    fn down_all(&self, polys: &[AnyPoly]) -> Vec<Poly<K>> {
        polys.iter().map(|f| self.down(f)).collect()
    }

    fn down_basis(&self, basis: &AnyBasis) -> Basis<K> {
        basis.map(&self.concrete, |f| self.down(f))
    }

    fn up_basis(&self, basis: &Basis<K>) -> AnyBasis {
        basis.map(self.erased, |f| self.up(f))
    }

    fn up_factors(&self, found: Factorization<K>) -> Factorization<AnyField> {
        let factors = found.factors.iter().map(|(f, e)| (self.up(f), *e)).collect();
        Factorization { unit: AnyElement::new(found.unit), factors }
    }
}

/// The strategies of a field, on erased polynomials.
pub(super) trait Algorithms {
    fn as_ground(&self) -> Result<Option<Ground<AnyElement>>>;
    fn presented(&self) -> Result<Option<Presentation<AnyElement>>>;
    fn minimal(&self, basis: &AnyBasis, a: &AnyPoly, options: &Options) -> Result<Minimal>;
    fn cofactors(
        &self,
        f: &AnyPoly,
        g: &AnyPoly,
        algorithm: GcdAlgorithm,
    ) -> Result<Cofactors<AnyField>>;
    fn resultant(
        &self,
        f: &AnyPoly,
        g: &AnyPoly,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<AnyPoly>;
    fn squarefree(&self, f: &AnyPoly) -> Result<Factorization<AnyField>>;
    fn factor(&self, f: &AnyPoly, algorithm: FactorAlgorithm) -> Result<Factorization<AnyField>>;
    fn roots(&self, f: &AnyPoly) -> Result<Roots<AnyField>>;
    fn sample(&self, rng: &mut Rng, bits: usize) -> AnyElement;
    fn frobenius_parts(&self, a: &AnyElement) -> Result<FrobeniusParts<AnyField>>;
    fn basis(&self, ring: &AnyRing, generators: &[AnyPoly], options: &Options) -> Result<AnyBasis>;
    fn change_order(
        &self,
        basis: &AnyBasis,
        target: &AnyRing,
        options: &Options,
    ) -> Result<AnyBasis>;
    fn normal_forms(
        &self,
        ring: &AnyRing,
        basis: &[AnyPoly],
        polys: &[AnyPoly],
    ) -> Result<Vec<AnyPoly>>;
    fn over_rationals(
        &self,
        basis: &AnyBasis,
        polys: &[AnyPoly],
        job: &RationalJob,
    ) -> Option<Result<AnyBasis>>;
    fn solve(
        &self,
        system: &AnySystem,
        options: &SolveOptions,
        wanted: Wanted,
    ) -> Result<AnySolutions>;
}

impl<K: Factor + Solve> Algorithms for K {
    fn as_ground(&self) -> Result<Option<Ground<AnyElement>>> {
        let ground = K::Kind::ground(self)?;
        Ok(ground.map(|ground| ground.wrapped(AnyElement::get, AnyElement::new)))
    }

    fn presented(&self) -> Result<Option<Presentation<AnyElement>>> {
        let unwrap = |a: &AnyElement| a.get::<K::Elem>().clone();
        let own = K::Kind::presentation(self)?;
        Ok(own.map(|own| own.quotient(&[], unwrap, |a| AnyElement::new(a.clone()))))
    }

    fn minimal(&self, basis: &AnyBasis, a: &AnyPoly, options: &Options) -> Result<Minimal> {
        let bridge = Bridge::new(self, basis.ring());
        let basis = bridge.down_basis(basis);
        let (minimal, is_proved) =
            K::Kind::minimal_polynomial(&Quotient::new(&basis)?, &bridge.down(a), options)?;
        Ok((minimal.into_iter().map(AnyElement::new).collect(), is_proved))
    }

    fn cofactors(
        &self,
        f: &AnyPoly,
        g: &AnyPoly,
        algorithm: GcdAlgorithm,
    ) -> Result<Cofactors<AnyField>> {
        let bridge = Bridge::new(self, f.ring());
        Ok(K::Kind::gcd(&bridge.down(f), &bridge.down(g), algorithm)?.map(|h| bridge.up(&h)))
    }

    fn resultant(
        &self,
        f: &AnyPoly,
        g: &AnyPoly,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<AnyPoly> {
        let bridge = Bridge::new(self, f.ring());
        Ok(bridge.up(&K::Kind::resultant(&bridge.down(f), &bridge.down(g), var, algorithm)?))
    }

    fn squarefree(&self, f: &AnyPoly) -> Result<Factorization<AnyField>> {
        let bridge = Bridge::new(self, f.ring());
        Ok(bridge.up_factors(K::Kind::squarefree(&bridge.down(f))?))
    }

    fn factor(&self, f: &AnyPoly, algorithm: FactorAlgorithm) -> Result<Factorization<AnyField>> {
        let bridge = Bridge::new(self, f.ring());
        Ok(bridge.up_factors(K::Kind::factor(&bridge.down(f), algorithm)?))
    }

    fn roots(&self, f: &AnyPoly) -> Result<Roots<AnyField>> {
        K::Kind::roots(&Bridge::new(self, f.ring()).down(f))
            .map(|roots| roots.into_iter().map(|(root, e)| (AnyElement::new(root), e)).collect())
    }

    fn sample(&self, rng: &mut Rng, bits: usize) -> AnyElement {
        AnyElement::new(K::Kind::sample(self, rng, bits))
    }

    fn frobenius_parts(&self, a: &AnyElement) -> Result<FrobeniusParts<AnyField>> {
        let parts = K::Kind::frobenius_parts(self, a.get())?;
        Ok(parts.into_iter().map(|(e, c)| (e, AnyElement::new(c))).collect())
    }

    fn basis(&self, ring: &AnyRing, generators: &[AnyPoly], options: &Options) -> Result<AnyBasis> {
        let bridge = Bridge::new(self, ring);
        Ok(bridge.up_basis(&K::Kind::basis(
            &bridge.concrete,
            &bridge.down_all(generators),
            options,
        )?))
    }

    fn change_order(
        &self,
        basis: &AnyBasis,
        target: &AnyRing,
        options: &Options,
    ) -> Result<AnyBasis> {
        let (from, to) = (Bridge::new(self, basis.ring()), Bridge::new(self, target));
        let basis = from.down_basis(basis);
        Ok(to.up_basis(&K::Kind::change_order(&basis, &to.concrete, options)?))
    }

    fn normal_forms(
        &self,
        ring: &AnyRing,
        basis: &[AnyPoly],
        polys: &[AnyPoly],
    ) -> Result<Vec<AnyPoly>> {
        let bridge = Bridge::new(self, ring);
        let forms = K::Kind::normal_forms(&bridge.down_all(basis), &bridge.down_all(polys))?;
        Ok(forms.iter().map(|f| bridge.up(f)).collect())
    }

    fn over_rationals(
        &self,
        basis: &AnyBasis,
        polys: &[AnyPoly],
        job: &RationalJob,
    ) -> Option<Result<AnyBasis>> {
        let bridge = Bridge::new(self, basis.ring());
        let found =
            K::Kind::over_rationals(&bridge.down_basis(basis), &bridge.down_all(polys), job);
        Some(found?.map(|found| bridge.up_basis(&found)))
    }

    fn solve(
        &self,
        system: &AnySystem,
        options: &SolveOptions,
        wanted: Wanted,
    ) -> Result<AnySolutions> {
        let solver = |system: &System<K>| match wanted {
            Wanted::All => K::Kind::solve(system, options),
            Wanted::Points => K::Kind::points(system, options),
        };
        let down = |c: &AnyElement| Ok(c.get::<K::Elem>().clone());
        system.through(self.clone(), &down, &|c| Ok(AnyElement::new(c.clone())), &solver)
    }
}

impl GcdStrategy<AnyField> for kind::Native {
    fn ground(field: &AnyField) -> Result<Option<Ground<AnyElement>>> {
        field.behind().as_ground()
    }

    fn presentation(field: &AnyField) -> Result<Option<Presentation<AnyElement>>> {
        field.behind().presented()
    }

    fn gcd(f: &AnyPoly, g: &AnyPoly, algorithm: GcdAlgorithm) -> Result<Cofactors<AnyField>> {
        f.base().behind().cofactors(f, g, algorithm)
    }

    fn resultant(
        f: &AnyPoly,
        g: &AnyPoly,
        var: usize,
        algorithm: ResultantAlgorithm,
    ) -> Result<AnyPoly> {
        f.base().behind().resultant(f, g, var, algorithm)
    }

    fn squarefree(f: &AnyPoly) -> Result<Factorization<AnyField>> {
        f.base().behind().squarefree(f)
    }
}

impl FactorStrategy<AnyField> for kind::Native {
    fn factor(f: &AnyPoly, algorithm: FactorAlgorithm) -> Result<Factorization<AnyField>> {
        f.base().behind().factor(f, algorithm)
    }

    fn roots(f: &AnyPoly) -> Result<Roots<AnyField>> {
        f.base().behind().roots(f)
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn factor_in_tower(
        f: &Poly<Tower<AnyField>>,
        algorithm: FactorAlgorithm,
    ) -> Result<Factorization<Tower<AnyField>>> {
        match &f.base().ground().0.finite {
            Some(finite) => finite.factor_in_tower(f, algorithm),
            None => Provided::factor_in_tower(f, algorithm),
        }
    }

    fn sample(field: &AnyField, rng: &mut Rng, bits: usize) -> AnyElement {
        field.behind().sample(rng, bits)
    }

    fn frobenius_parts(field: &AnyField, a: &AnyElement) -> Result<FrobeniusParts<AnyField>> {
        field.behind().frobenius_parts(a)
    }
}

impl GroebnerStrategy<AnyField> for kind::Native {
    fn minimal_polynomial(
        quotient: &Quotient<AnyField>,
        a: &AnyPoly,
        options: &Options,
    ) -> Result<Minimal> {
        a.base().behind().minimal(quotient.basis(), a, options)
    }

    fn basis(ring: &AnyRing, generators: &[AnyPoly], options: &Options) -> Result<AnyBasis> {
        ring.base().behind().basis(ring, generators, options)
    }

    fn change_order(basis: &AnyBasis, target: &AnyRing, options: &Options) -> Result<AnyBasis> {
        target.base().behind().change_order(basis, target, options)
    }

    fn normal_forms(basis: &[AnyPoly], polys: &[AnyPoly]) -> Result<Vec<AnyPoly>> {
        let Some(f) = polys.first() else { return Ok(Vec::new()) };
        f.base().behind().normal_forms(f.ring(), basis, polys)
    }

    fn over_rationals(
        basis: &AnyBasis,
        polys: &[AnyPoly],
        job: &RationalJob,
    ) -> Option<Result<AnyBasis>> {
        basis.ring().base().behind().over_rationals(basis, polys, job)
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn basis_in_tower(
        ring: &PolyRing<Tower<AnyField>>,
        generators: &[Poly<Tower<AnyField>>],
        options: &Options,
    ) -> Result<Basis<Tower<AnyField>>> {
        function_field::basis_in_tower(ring, generators, options)
    }
}

impl SolveStrategy<AnyField> for kind::Native {
    fn solve(system: &AnySystem, options: &SolveOptions) -> Result<AnySolutions> {
        system.ring().base().behind().solve(system, options, Wanted::All)
    }

    fn points(system: &AnySystem, options: &SolveOptions) -> Result<AnySolutions> {
        system.ring().base().behind().solve(system, options, Wanted::Points)
    }
}

/// The strategy that keeps the provided methods.
enum Provided {}

impl FactorStrategy<AnyField> for Provided {
    fn factor(f: &AnyPoly, algorithm: FactorAlgorithm) -> Result<Factorization<AnyField>> {
        kind::Native::factor(f, algorithm)
    }
}
