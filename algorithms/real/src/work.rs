//! The questions that are put to complex algebra, and whether all their answers were proved.

use zariski_factor::PolyFactor;
use zariski_finite::Zp;
use zariski_groebner::{Basis, Certainty, Options, groebner_basis};
use zariski_ideals::Ideal;
use zariski_integers::{Q, Rational, random_prime};
use zariski_polys::Order;
use zariski_roots::{Coordinates, RealAlgebraic, RealPoint};
use zariski_solve::{System, solve_over_rationals};
use zariski_traits::{Result, Ring, Rng};

use crate::{Poly, PolyRing};

/// A system in so few variables, whose degrees have at most this product, is cheap to prove.
const SMALL: (usize, u64) = (4, 16);

pub(crate) struct Work {
    certify: bool,
    certified: Certainty,
}

impl Work {
    pub(crate) fn new(options: &Options) -> Self {
        Self { certify: options.certifies(), certified: Certainty::new(true) }
    }

    pub(crate) fn is_certified(&self) -> bool {
        self.certified.holds()
    }

    fn rely(&self, proved: bool) {
        self.certified.rely(proved);
    }

    fn proves(&self, ring: &PolyRing, equations: &[Poly]) -> bool {
        let mut degrees: Vec<_> = equations.iter().map(|f| f.total_degree().max(1)).collect();
        degrees.sort_by(|a, b| b.cmp(a));
        let bound = degrees.into_iter().take(ring.nvars()).fold(1, u64::saturating_mul);
        self.certify || ring.nvars() <= SMALL.0 && bound <= SMALL.1
    }

    /// The dimension of the complex zeros at which none of `nonzero` vanishes.
    pub(crate) fn dimension(
        &self,
        ring: &PolyRing,
        equations: &[Poly],
        nonzero: &[Poly],
    ) -> Result<Option<usize>> {
        if let ([] | [_], []) = (equations, nonzero) {
            let Some(f) = equations.iter().find(|f| !f.is_zero()) else {
                return Ok(Some(ring.nvars()));
            };
            return Ok((!f.is_constant()).then(|| ring.nvars() - 1));
        }
        let (ring, equations) = with_inverses(ring, equations, nonzero)?;
        if self.proves(&ring, &equations) {
            return Ok(
                groebner_basis(&ring, &equations, &Options::new().certify(true))?.dimension()
            );
        }
        self.rely(false);
        // Two primes that agree are wrong far less often than one.
        let mut rng = Rng::new(&equations);
        let mut last = dimension_modulo(&mut rng, &ring, &equations, false)?;
        loop {
            let next = dimension_modulo(&mut rng, &ring, &equations, false)?;
            if next == std::mem::replace(&mut last, next) {
                return Ok(next);
            }
        }
    }

    /// True only if the forms have no common zero but the origin. That holds over Q if it does
    /// modulo a prime.
    pub(crate) fn meet_only_at_origin(&self, ring: &PolyRing, forms: &[Poly]) -> Result<bool> {
        let dimension = dimension_modulo(&mut Rng::new(forms), ring, forms, true)?;
        Ok(dimension.is_none_or(|dimension| dimension == 0))
    }

    /// The real zeros at which none of `nonzero` vanishes, if the complex ones are finitely many.
    /// A point leaves out the first `hidden` variables, which the others must determine.
    pub(crate) fn points(
        &self,
        ring: &PolyRing,
        equations: &[Poly],
        nonzero: &[Poly],
        hidden: usize,
    ) -> Result<Option<Vec<RealPoint>>> {
        let (extended, equations) = with_inverses(ring, equations, nonzero)?;
        let options =
            zariski_solve::Options::new().certify(self.proves(&extended, &equations)).sparing_rur();
        let solutions = solve_over_rationals(&System::new(&extended, &equations), &options)?;
        self.rely(solutions.certified);
        let Some(rur) = &solutions.rur else {
            let shown = |point: &Vec<_>| point[nonzero.len() + hidden..].to_vec().into();
            let points = solutions.points.iter().flatten().map(shown);
            return Ok((solutions.dimension <= Some(0)).then(|| points.collect()));
        };
        let integral = |f: &[Rational]| Rational::clear_denominators(f).0;
        let shown = &rur.numerators()[nonzero.len() + hidden..];
        let numerators = shown.iter().map(|g| integral(g)).collect();
        let coordinates = Coordinates::new(numerators, integral(&rur.denominator()));
        RealPoint::at_roots(&integral(rur.minimal_polynomial()), &coordinates, &Default::default())
            .map(Some)
    }

    /// The value of f/g.
    pub(crate) fn value(&self, point: &RealPoint, f: &Poly, g: &Poly) -> Result<RealAlgebraic> {
        let (value, proved) = point.quotient_with(f, g, self.certify)?;
        self.rely(proved);
        Ok(value)
    }

    fn ideal(&self, ring: &PolyRing, generators: &[Poly]) -> Result<Ideal<Q>> {
        let options = Options::new().certify(self.proves(ring, generators));
        Ok(Ideal::new(ring, generators.to_vec())?.with_options(options))
    }

    fn generators(&self, ideal: &Ideal<Q>) -> Vec<Poly> {
        self.rely(ideal.is_certified());
        ideal.generators().to_vec()
    }

    /// The generators of each minimal prime, by rising degree.
    pub(crate) fn primes(&self, ring: &PolyRing, generators: &[Poly]) -> Result<Vec<Vec<Poly>>> {
        let ideal = self.ideal(ring, generators)?;
        let primes = ideal.minimal_primes()?;
        self.rely(ideal.is_certified());
        Ok(primes.iter().map(|prime| self.generators(prime)).collect())
    }

    pub(crate) fn radical(&self, ring: &PolyRing, generators: &[Poly]) -> Result<Vec<Poly>> {
        Ok(self.generators(&self.ideal(ring, generators)?.radical()?))
    }

    /// The ideal without its components on which `f` vanishes.
    pub(crate) fn saturate(&self, generators: &[Poly], f: &Poly) -> Result<Vec<Poly>> {
        let divisor = Ideal::new(f.ring(), [f.clone()])?;
        Ok(self.generators(&self.ideal(f.ring(), generators)?.saturation(&divisor)?))
    }

    /// The members of the ideal that are free of the first `count` variables.
    pub(crate) fn eliminate(
        &self,
        ring: &PolyRing,
        generators: &[Poly],
        count: usize,
    ) -> Result<Vec<Poly>> {
        let eliminated = self.ideal(ring, generators)?.eliminate(&Vec::from_iter(0..count))?;
        Ok(self.generators(&eliminated))
    }

    /// The basis in an order that eliminates the first `count` variables.
    pub(crate) fn block_basis(
        &self,
        ring: &PolyRing,
        generators: &[Poly],
        count: usize,
    ) -> Result<Basis<Q>> {
        let sizes = [count, ring.nvars() - count].into_iter().filter(|&size| size > 0);
        let blocks =
            ring.with_order(Order::Block(sizes.map(|size| (Order::Grevlex, size)).collect()))?;
        let options = Options::new().certify(self.proves(ring, generators));
        let basis = groebner_basis(&blocks, &moved(generators, &blocks)?, &options)?;
        self.rely(basis.is_certified());
        Ok(basis)
    }
}

fn dimension_modulo(
    rng: &mut Rng,
    ring: &PolyRing,
    equations: &[Poly],
    certify: bool,
) -> Result<Option<usize>> {
    let field = Zp::new(random_prime(rng, 31) as u32)?;
    let modular = ring.with_base(field);
    let image = |f: &Poly| integral(f).map_coefficients(&modular, |c| field.integer(c.numerator()));
    let images: Vec<_> = equations.iter().map(image).collect();
    Ok(groebner_basis(&modular, &images, &Options::new().certify(certify))?.dimension())
}

/// The multiple of `f` by a positive number whose coefficients are coprime integers.
pub(crate) fn integral(f: &Poly) -> Poly {
    let integers = zariski_roots::primitive(Rational::clear_denominators(f.coefficients()).0);
    f.with_coefficients(f.ring(), integers.into_iter().map(Rational::from).collect())
}

/// The irreducible factors, over Z and with positive leading coefficients, and their multiplicities.
pub(crate) fn factors(f: &Poly) -> Result<Vec<(Poly, u32)>> {
    if f.is_constant() {
        return Ok(Vec::new());
    }
    f.factor()?.factors.iter().map(|(g, e)| Ok((integral(&g.monic()?), *e))).collect()
}

/// Adds those irreducible factors of `f` that `known` lacks.
pub(crate) fn add_factors(known: &mut Vec<Poly>, f: &Poly) -> Result<()> {
    for (g, _) in factors(f)? {
        if !known.contains(&g) {
            known.push(g);
        }
    }
    Ok(())
}

pub(crate) fn moved(polys: &[Poly], ring: &PolyRing) -> Result<Vec<Poly>> {
    polys.iter().map(|f| f.to_ring(ring)).collect()
}

/// The ring with a variable in front for the inverse of each of `nonzero`, and the equations there.
pub(crate) fn with_inverses(
    ring: &PolyRing,
    equations: &[Poly],
    nonzero: &[Poly],
) -> Result<(PolyRing, Vec<Poly>)> {
    let inverses = (0..nonzero.len()).map(|i| ring.fresh_name(&format!("_u{i}")));
    let extended = PolyRing::new(Q, inverses.chain(ring.names().iter().cloned()), Order::Grevlex)?;
    let mut all = moved(equations, &extended)?;
    for (i, f) in nonzero.iter().enumerate() {
        all.push(f.to_ring(&extended)? * extended.var(i) - 1);
    }
    Ok((extended, all))
}
