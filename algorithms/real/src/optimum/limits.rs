//! The objective, and finitely many values among which is any infimum that it does not attain.

use zariski_gcd::PolyGcd;
use zariski_integers::{Q, Rational};
use zariski_polys::Order;
use zariski_roots::{Interval, RealAlgebraic, RealPoint};
use zariski_traits::control::{self, Event};
use zariski_traits::{Result, Ring};

use crate::critical::distance::Distance;
use crate::critical::strata::Stratum;
use crate::cylinders::open::roots;
use crate::cylinders::projection::{Cells, Projection};
use crate::fibres::Fibres;
use crate::problem::Problem;
use crate::work::{Work, add_factors, moved, with_inverses};
use crate::{Poly, PolyRing};

/// What a projection may cost before the polar curves take over.
pub(super) const BUDGET: f64 = 20_000.0;

/// A fraction in lowest terms.
pub(super) struct Objective {
    pub(super) numerator: Poly,
    pub(super) denominator: Poly,
}

impl Objective {
    pub(super) fn new(numerator: &Poly, denominator: &Poly) -> Result<Self> {
        let [_, numerator, denominator] = numerator.gcd_cofactors(denominator)?;
        Ok(Self { numerator, denominator })
    }

    pub(super) fn is_constant(&self) -> bool {
        self.numerator.is_constant() && self.denominator.is_constant()
    }

    /// Itself, if it is a polynomial.
    pub(super) fn polynomial(&self) -> Result<Option<Poly>> {
        let inverse =
            self.denominator.is_constant().then(|| self.denominator.constant_term().inv());
        Ok(inverse.transpose()?.map(|inverse| self.numerator.scale(&inverse)))
    }

    /// The gradient times the square of the denominator.
    pub(super) fn gradient(&self) -> Vec<Poly> {
        let Self { numerator: p, denominator: q } = self;
        (0..p.ring().nvars()).map(|var| q * p.derivative(var) - p * q.derivative(var)).collect()
    }

    /// A polynomial with the sign of `level` minus the objective.
    pub(super) fn gap(&self, level: &Rational) -> Poly {
        (self.denominator.scale(level) - &self.numerator) * &self.denominator
    }

    /// An interval around the value, unless the denominator is too near 0.
    pub(super) fn range(&self, point: &RealPoint, precision: usize) -> Result<Option<Interval>> {
        let p = point.range(&self.numerator, precision)?;
        let q = point.range(&self.denominator, precision)?;
        Ok(q.sign().map(|_| {
            let mut corners =
                [&p.low / &q.low, &p.low / &q.high, &p.high / &q.low, &p.high / &q.high];
            corners.sort();
            let [low, _, _, high] = corners;
            Interval { low, high }
        }))
    }

    /// `ring` with a last variable for the value, and the equation of the graph.
    fn graph(&self, ring: &PolyRing) -> Result<(PolyRing, Poly)> {
        let names = ring.names().iter().cloned().chain([ring.fresh_name("_v")]);
        let extended = PolyRing::new(Q, names, Order::Grevlex)?;
        let value = extended.var(ring.nvars());
        let graph =
            self.denominator.to_ring(&extended)? * value - self.numerator.to_ring(&extended)?;
        Ok((extended, graph))
    }

    /// The ends of the cells on the axis of values, ascending.
    pub(super) fn by_projection(
        &self,
        problem: &Problem,
        budget: f64,
    ) -> Result<Option<Vec<RealAlgebraic>>> {
        let ((ring, graph), n) = (self.graph(&problem.ring)?, problem.nvars());
        let mut walls = moved(&problem.walls, &ring)?;
        add_factors(&mut walls, &graph)?;
        let cells = if problem.is_open() { Cells::Open } else { Cells::All };
        let projection = Projection::new(&walls, n + 1, Some(n), cells, budget)?;
        projection.map(|projection| projection.0[0].roots(&[])).transpose()
    }

    /// Each level set has a point nearest to a centre, and these lie on curves. The limits are the
    /// values towards which those run off to infinity, or to a pole.
    pub(super) fn by_polar_curves(
        &self,
        work: &Work,
        problem: &Problem,
        strata: &[Stratum],
    ) -> Result<Vec<RealAlgebraic>> {
        control::report(Event::Route("polar-curves"));
        Distance::generic(problem, &|distance| {
            let (gradient, mut bounds) = (moved(&self.gradient(), &distance.ring)?, Vec::new());
            for stratum in strata.iter().filter(|stratum| stratum.normal.is_some()) {
                let mut level = distance.lift(stratum)?;
                level.normal = level.normal.map(|normal| normal.with_row(&gradient));
                let curve = level.critical(&distance.gradient);
                let (space, curve) = with_inverses(&distance.ring, &curve, &level.nonzero)?;
                let (ring, graph) = self.graph(&space)?;
                let equations = [moved(&curve, &ring)?, vec![graph]].concat();
                let lists = match Fibres::new(work, &ring, &equations, space.nvars())? {
                    Fibres::Above(polys) => vec![polys],
                    Fibres::Finite(lists) => lists,
                    Fibres::Infinite(_) => return Ok(None),
                };
                for list in lists {
                    bounds.push(list.iter().try_fold(ring.zero(), |common, f| common.gcd(f))?);
                }
            }
            roots(bounds.into_iter()).map(Some)
        })
    }
}
