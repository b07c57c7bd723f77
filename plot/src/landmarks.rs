//! The points that a grid may miss, and that a window should hold.

use zariski_gcd::PolyGcd;
use zariski_integers::{Q, Rational};
use zariski_polys::{Poly, PolyRing};
use zariski_solve::{Options, System, solve_over_rationals};
use zariski_traits::{Domain, Result, Ring};

use crate::window::{Point, RESOLUTION, Window};

/// Solves systems in the plane, and remembers whether every answer was proved.
pub(crate) struct Surveyor<'a> {
    plane: &'a PolyRing<Q>,
    precision: usize,
    certify: bool,
    certified: bool,
}

impl<'a> Surveyor<'a> {
    pub(crate) fn new(plane: &'a PolyRing<Q>, window: Option<&Window>, certify: bool) -> Self {
        let precision = window.map_or(RESOLUTION, Window::pixel_bits) + 32;
        Self { plane, precision, certify, certified: true }
    }

    pub(crate) fn is_certified(&self) -> bool {
        self.certified
    }

    /// The real solutions, if all solutions are finitely many.
    fn solve(&mut self, system: &System<Q>) -> Result<Vec<Point>> {
        let solutions = solve_over_rationals(system, &Options::new().certify(self.certify))?;
        self.certified &= solutions.certified;
        let real = solutions.real(self.precision)?;
        Ok(real.iter().map(|s| [0, 1].map(|axis| s.sides[axis].low.clone())).collect())
    }

    fn meet(&mut self, f: Poly<Q>, g: Poly<Q>) -> Result<Vec<Point>> {
        self.solve(&System::new(self.plane, &[f, g]))
    }

    /// Where the squarefree `f`, without its lines along `axis`, is singular or runs that way.
    pub(crate) fn turns(&mut self, f: &Poly<Q>, axis: usize) -> Result<Vec<Point>> {
        let g = self.plane.div(f, &f.content_in(axis)?)?;
        self.meet(g.derivative(axis), g)
    }

    /// The common zeros that lie on no common curve.
    pub(crate) fn common_points(&mut self, polys: &[Poly<Q>]) -> Result<Vec<Point>> {
        let common = polys.iter().try_fold(self.plane.zero(), |common, f| common.gcd(f))?;
        let system = System::new(self.plane, polys);
        self.solve(&if common.is_constant() { system } else { system.nonzero(common) })
    }

    /// The turns of `f`, given the `vertical` ones, or failing any its points on the axes; and a
    /// point of each of its lines that are parallel to an axis.
    pub(crate) fn landmarks(&mut self, f: &Poly<Q>, vertical: &[Point]) -> Result<Vec<Point>> {
        let mut points = [vertical, &self.turns(f, 0)?].concat();
        let level = points.first().cloned().unwrap_or_else(<[Rational; 2]>::default);
        let is_bare = points.is_empty();
        for (axis, level) in level.into_iter().enumerate() {
            let curve = if is_bare { f.clone() } else { f.content_in(axis)? };
            points.extend(self.meet(curve, self.plane.var(axis) - self.plane.constant(level))?);
        }
        Ok(points)
    }
}
