//! A point in each connected component of a set, and whether the set is finite.

use zariski_integers::Rational;
use zariski_roots::RealPoint;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result, Rng};

use crate::PolyRing;
use crate::condition::Condition;
use crate::critical::minors::gradient;
use crate::critical::strata::{Face, Stratifier, Stratum};
use crate::critical::{distance, infinity, local};
use crate::cylinders::projection::{Cells, Projection};
use crate::cylinders::{cells, merge, open};
use crate::linear::Polyhedron;
use crate::problem::{Problem, Sample};
use crate::substitution::Reduced;
use crate::work::Work;

/// From so many variables on, the polar varieties are tried before the distance.
const MANY_VARIABLES: usize = 4;

/// How the points of a real set are found. All routes meet every connected component.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// The simplex method for linear conditions, cylinders for an open set whose projection stays
    /// small, and otherwise critical points.
    #[default]
    Auto,
    /// The critical points of a function on the smooth strata.
    CriticalPoints,
    /// A cylindrical algebraic decomposition.
    Cylinders,
}

/// What is asked of a set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Points, unless there is none.
    Any,
    /// A point in each connected component.
    Components,
    /// Those, each once, and whether they are all.
    Finiteness,
}

pub(crate) struct Found {
    pub(crate) points: Vec<RealPoint>,
    /// Meaningful only if that was the goal.
    pub(crate) finite: bool,
}

pub(crate) struct Sampler<'a> {
    pub(crate) work: &'a Work,
    pub(crate) route: Route,
}

impl Sampler<'_> {
    pub(crate) fn sample(
        &self,
        ring: &PolyRing,
        conditions: &[Condition],
        goal: Goal,
    ) -> Result<Found> {
        let reduced = Reduced::new(ring, conditions, &[], &[])?;
        let goal = if goal == Goal::Finiteness && !reduced.free.is_empty() {
            Goal::Components
        } else {
            goal
        };
        let Some(problem) = Problem::new(&reduced.ring, &reduced.conditions)? else {
            return Ok(Found { points: Vec::new(), finite: true });
        };
        let polyhedron = (self.route == Route::Auto).then(|| Polyhedron::of(&problem)).flatten();
        let Found { points, finite } = if let Some(polyhedron) = polyhedron {
            let (point, is_alone) = polyhedron.sample()?.unzip();
            Found { points: Vec::from_iter(point.map(Into::into)), finite: is_alone == Some(true) }
        } else if problem.is_open() {
            Found { points: self.interior(&problem, goal)?, finite: false }
        } else if self.route == Route::Cylinders
            || self.route == Route::Auto && problem.nvars() == 1
        {
            self.by_cylinders(&problem)?
        } else {
            self.by_critical_points(&problem, &reduced.conditions, goal)?
        };
        let finite = points.is_empty() || finite && reduced.free.is_empty();
        Ok(Found {
            points: control::in_parallel(&points, &|point| reduced.restore(point))?,
            finite,
        })
    }

    pub(crate) fn is_feasible(&self, ring: &PolyRing, conditions: &[Condition]) -> Result<bool> {
        Ok(!self.sample(ring, conditions, Goal::Any)?.points.is_empty())
    }

    /// Rational points of an open set.
    fn interior(&self, problem: &Problem, goal: Goal) -> Result<Vec<RealPoint>> {
        let n = problem.nvars();
        let budget = match self.route {
            Route::CriticalPoints => -1.0,
            Route::Auto if n > 2 => cost_of_critical_points(problem),
            _ => f64::INFINITY,
        };
        let points = match Projection::new(&problem.walls, n, None, Cells::Open, budget)? {
            Some(projection) if n == 2 && goal != Goal::Any => {
                let holds = |point: &Vec<Rational>| {
                    problem.holds(&Vec::from_iter(
                        problem.walls.iter().map(|f| f.evaluate(point).signum()),
                    ))
                };
                Some(merge::plane(&problem.walls, &projection)?.into_iter().filter(holds).collect())
            }
            Some(projection) => open::samples(problem, &projection, budget)?,
            None => None,
        };
        let mut points = match points {
            Some(points) => points,
            None => {
                let stratifier = Stratifier::new(self.work, problem);
                let strata = stratifier.strata(&stratifier.faces()?)?;
                let samples = distance::samples(self.work, problem, &strata)?;
                control::in_parallel(&samples, &|sample| local::rounded(problem, sample))?
            }
        };
        if goal != Goal::Any {
            points = merge::by_segments(&problem.walls, points)?;
        }
        Ok(points.into_iter().map(RealPoint::from).collect())
    }

    fn by_cylinders(&self, problem: &Problem) -> Result<Found> {
        let projection =
            Projection::new(&problem.walls, problem.nvars(), None, Cells::All, f64::INFINITY)?;
        let projection = projection.ok_or_else(|| Error::limit("the projection is too large"))?;
        let cells = cells::samples(self.work, problem, &projection)?;
        let finite = cells.iter().all(|(_, dimension)| *dimension == 0);
        Ok(Found { points: cells.into_iter().map(|(sample, _)| sample.point).collect(), finite })
    }

    fn by_critical_points(
        &self,
        problem: &Problem,
        conditions: &[Condition],
        goal: Goal,
    ) -> Result<Found> {
        let has_equations = problem.equations().next().is_some();
        let inner =
            if has_equations { Vec::new() } else { self.interior(&problem.interior(), goal)? };
        if goal == Goal::Any && !inner.is_empty() {
            return Ok(Found { points: inner, finite: false });
        }
        let stratifier = Stratifier::new(self.work, problem);
        let mut faces = stratifier.faces()?;
        // A component that misses the interior has all its extrema on walls.
        faces.retain(|face| !face.equations.is_empty());
        let strata = stratifier.strata(&faces)?;
        let polar = if has_equations {
            self.polar(problem, conditions, &faces, &strata, goal)?
        } else {
            None
        };
        let samples = polar.map_or_else(|| distance::samples(self.work, problem, &strata), Ok)?;
        if goal == Goal::Any {
            return Ok(Found {
                points: samples.into_iter().map(|s| s.point).collect(),
                finite: false,
            });
        }
        let mut kept: Vec<Sample> = Vec::new();
        for sample in samples {
            let is_covered = !inner.is_empty() && local::touches_interior(problem, &sample)?;
            if !is_covered
                && !kept.iter().any(|s| s.signs == sample.signs && s.point == sample.point)
            {
                kept.push(sample);
            }
        }
        let finite = goal == Goal::Finiteness
            && inner.is_empty()
            && (faces.iter().all(|face| face.dimension == 0)
                || self.are_isolated(problem, conditions, &kept)?);
        Ok(Found {
            points: inner.into_iter().chain(kept.into_iter().map(|s| s.point)).collect(),
            finite,
        })
    }

    /// If a linear form is tame, each component has a critical point of it or meets its zeros.
    fn polar(
        &self,
        problem: &Problem,
        conditions: &[Condition],
        faces: &[Face],
        strata: &[Stratum],
        goal: Goal,
    ) -> Result<Option<Vec<Sample>>> {
        let (ring, n, mut rng) = (&problem.ring, problem.nvars(), Rng::new(&problem.walls));
        if n < MANY_VARIABLES || faces.iter().all(|face| face.dimension == 0) {
            return Ok(None);
        }
        let drawn = ring.sum(ring.vars().iter().map(|x| x * (1 + rng.below(7) as i64)));
        for form in [ring.var(0), drawn] {
            if !infinity::is_tame(self.work, problem, faces, &form)? {
                continue;
            }
            control::report(Event::Route("polar-varieties"));
            let slice = [conditions, &[Condition::zero(form.clone())]].concat();
            let rest = if goal == Goal::Any { Goal::Any } else { Goal::Components };
            let below = self.sample(ring, &slice, rest)?.points;
            let forced = problem.equations().filter(|clause| clause.walls().count() == 1);
            let mut samples =
                problem.select(&below, &Vec::from_iter(forced.flat_map(|c| c.walls())))?;
            if goal == Goal::Any && !samples.is_empty() {
                return Ok(Some(samples));
            }
            let found = control::in_parallel(strata, &|stratum| {
                let equations = stratum.critical(&gradient(&form, n));
                let points = self.work.points(ring, &equations, &stratum.nonzero, 0)?;
                points.map(|points| problem.select(&points, &stratum.active)).transpose()
            })?;
            if let Some(found) = found.into_iter().collect::<Option<Vec<_>>>() {
                samples.extend(found.concat());
                return Ok(Some(samples));
            }
        }
        Ok(None)
    }

    /// Whether all the critical points are isolated in the set. A component that is no single
    /// point has two of them or is not compact, so it leaves a ball that holds only one.
    fn are_isolated(
        &self,
        problem: &Problem,
        conditions: &[Condition],
        samples: &[Sample],
    ) -> Result<bool> {
        let mut singular = Vec::new();
        for (i, sample) in samples.iter().enumerate() {
            match local::is_isolated(problem, sample)? {
                Some(false) => return Ok(false),
                Some(true) => {}
                None => singular.push(i),
            }
        }
        for i in singular {
            let mut others: Vec<_> = samples.iter().map(|sample| sample.point.clone()).collect();
            others.remove(i);
            let sphere = local::small_sphere(problem, &samples[i], &others)?;
            // The conditions that are not 0 at the point hold on the whole ball.
            let mut nearby = vec![Condition::zero(sphere)];
            for condition in conditions.iter().filter(|c| !c.relation.is_strict()) {
                let is_zero =
                    |(f, sign): (&crate::Poly, &i32)| Ok(*sign == 0 && f.divides(&condition.poly)?);
                let zeros = problem.walls.iter().zip(&samples[i].signs).map(is_zero);
                if zeros.collect::<Result<Vec<_>>>()?.contains(&true) {
                    nearby.push(condition.clone());
                }
            }
            if self.is_feasible(&problem.ring, &nearby)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// What the critical points of an open set would cost, in the units of a projection. They are
/// about as many as the coefficient of zⁿ in (1 − z)ⁿ/∏(1 − dz), over 2 and the walls' degrees d.
fn cost_of_critical_points(problem: &Problem) -> f64 {
    let n = problem.nvars();
    let mut series = vec![0.0; n + 1];
    series[0] = 1.0;
    for degree in problem.walls.iter().map(|f| f.total_degree() as f64).chain([2.0]) {
        (1..=n).for_each(|i| series[i] += degree * series[i - 1]);
    }
    (0..n).for_each(|_| (1..=n).rev().for_each(|i| series[i] -= series[i - 1]));
    2000.0 + 4.0 * series[n].powi(2)
}
