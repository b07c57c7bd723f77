//! The global minimum of a fraction on a set.
//!
//! A minimum that is attained is the least value at the critical points of the strata. An infimum
//! that is not is one of finitely many limit values. Tests for a point below a rational level,
//! between those, tell which it is.
//!
//! Reference: Greuet and Safey El Din, "Probabilistic algorithm for polynomial optimization over a
//! real algebraic set", 2014.

mod limits;

use zariski_integers::Rational;
use zariski_roots::{Interval, RealAlgebraic, RealPoint};
use zariski_traits::{Arrange, Result, control};

use self::limits::Objective;
use crate::condition::{Condition, Relation};
use crate::critical::infinity::is_tame;
use crate::critical::strata::{Stratifier, Stratum};
use crate::linear::Polyhedron;
use crate::outcome::Optimum;
use crate::problem::Problem;
use crate::sample::{Goal, Route, Sampler};
use crate::substitution::Reduced;
use crate::{Poly, PolyRing};

pub(crate) fn minimum(
    sampler: &Sampler,
    ring: &PolyRing,
    conditions: &[Condition],
    fraction: &[Poly; 2],
) -> Result<Optimum> {
    let defined = [conditions, &[Condition::nonzero(fraction[1].clone())]].concat();
    let reduced = Reduced::new(ring, &defined, fraction, &[])?;
    let Some(problem) = Problem::new(&reduced.ring, &reduced.conditions)? else {
        return Ok(Optimum::Infeasible);
    };
    let objective = Objective::new(&reduced.carried[0], &reduced.carried[1])?;
    let search = Search { sampler, problem, conditions: &reduced.conditions, objective };
    Ok(match search.run()? {
        Optimum::Attained { value, point } => {
            Optimum::Attained { value, point: reduced.restore(&point)? }
        }
        other => other,
    })
}

struct Search<'a> {
    sampler: &'a Sampler<'a>,
    problem: Problem,
    conditions: &'a [Condition],
    objective: Objective,
}

impl Search<'_> {
    fn run(&self) -> Result<Optimum> {
        let (work, problem, objective) = (self.sampler.work, &self.problem, &self.objective);
        let attained = |best: Option<_>| {
            best.map_or(Optimum::Infeasible, |(value, point)| Optimum::Attained { value, point })
        };
        if self.sampler.route == Route::Auto {
            if let (Some(f), Some(polyhedron)) = (objective.polynomial()?, Polyhedron::of(problem))
                && let Some(optimum) = polyhedron.minimum(&f)?
            {
                return Ok(optimum);
            }
            if let Some(points) = self.finite_points()? {
                return Ok(attained(self.least(points)?));
            }
        }
        let stratifier = Stratifier::new(work, problem);
        let faces = stratifier.faces()?;
        let strata = stratifier.strata(&faces)?;
        let best = self.least(
            control::in_parallel(&strata, &|stratum| self.critical_points(stratum))?.concat(),
        )?;
        if objective.is_constant() || faces.iter().all(|face| face.dimension == 0) {
            return Ok(attained(best));
        }
        let is_tame = objective.denominator.is_constant()
            && is_tame(work, problem, &faces, &objective.numerator)?;
        if is_tame && best.is_none() {
            let is_feasible = self.sampler.is_feasible(&problem.ring, self.conditions)?;
            return Ok(if is_feasible { Optimum::Unbounded } else { Optimum::Infeasible });
        }
        if let Some(level) = best.as_ref().and_then(|(value, _)| value.rational())
            && !is_tame
            && !self.is_feasible(Condition::positive(objective.gap(level)))?
        {
            return Ok(attained(best));
        }
        let mut limits = if is_tame { Vec::new() } else { self.limit_values(&strata)? };
        limits.retain(|limit| best.as_ref().is_none_or(|(value, _)| limit < value));
        limits.extend(best.iter().map(|(value, _)| value.clone()));
        let mut levels = RealAlgebraic::separators(&limits);
        levels.truncate(levels.len() - usize::from(best.is_some()));
        // A tame function that goes below a level that is below its critical values also takes it.
        let reaches = |level: &Rational| {
            let relation = if is_tame { Relation::Zero } else { Relation::Positive };
            self.is_feasible(Condition { poly: objective.gap(level), relation })
        };
        let (mut low, mut high) = (0, levels.len() - 1);
        if !reaches(&levels[high])? {
            return Ok(attained(best));
        }
        while low < high {
            let middle = low.midpoint(high);
            if reaches(&levels[middle])? { high = middle } else { low = middle + 1 }
        }
        Ok(low
            .checked_sub(1)
            .map_or(Optimum::Unbounded, |i| Optimum::Approached(limits.swap_remove(i))))
    }

    /// All the points, if the equations alone leave finitely many. Their factors would make a
    /// stratum of each.
    fn finite_points(&self) -> Result<Option<Vec<RealPoint>>> {
        let problem = &self.problem;
        let equations: Vec<_> = problem.equations().map(|clause| problem.product(clause)).collect();
        if equations.len() < problem.nvars() {
            return Ok(None);
        }
        let Some(points) = self.sampler.work.points(&problem.ring, &equations, &[], 0)? else {
            return Ok(None);
        };
        Ok(Some(problem.select(&points, &[])?.into_iter().map(|sample| sample.point).collect()))
    }

    fn is_feasible(&self, more: Condition) -> Result<bool> {
        self.sampler.is_feasible(&self.problem.ring, &[self.conditions, &[more]].concat())
    }

    /// A point in each connected component of the critical points, on which the value is constant.
    fn critical_points(&self, stratum: &Stratum) -> Result<Vec<RealPoint>> {
        let (ring, equations) = (&self.problem.ring, stratum.critical(&self.objective.gradient()));
        if let Some(points) = self.sampler.work.points(ring, &equations, &stratum.nonzero, 0)? {
            let samples = self.problem.select(&points, &stratum.active)?;
            return Ok(samples.into_iter().map(|sample| sample.point).collect());
        }
        let mut conditions = self.conditions.to_vec();
        conditions.extend(equations.into_iter().map(Condition::zero));
        conditions.extend(stratum.nonzero.iter().cloned().map(Condition::nonzero));
        Ok(self.sampler.sample(ring, &conditions, Goal::Components)?.points)
    }

    /// The least value at these points. Only those that intervals cannot rule out get an exact one.
    fn least(&self, mut points: Vec<RealPoint>) -> Result<Option<(RealAlgebraic, RealPoint)>> {
        for precision in [64, 256] {
            let ranges =
                control::in_parallel(&points, &|point| self.objective.range(point, precision))?;
            let ceiling = ranges.iter().flatten().map(|range| &range.high).min();
            let may_be_least =
                |range: &Option<Interval>| range.as_ref().is_none_or(|r| Some(&r.low) <= ceiling);
            points = points
                .into_iter()
                .zip(&ranges)
                .filter(|(_, r)| may_be_least(r))
                .map(|(p, _)| p)
                .collect();
        }
        points.arrange_by_key(|point| point.exact().is_none());
        let Objective { numerator, denominator } = &self.objective;
        let values = control::in_parallel(&points, &|point| {
            self.sampler.work.value(point, numerator, denominator)
        })?;
        Ok(values.into_iter().zip(points).min_by(|a, b| a.0.cmp(&b.0)))
    }

    fn limit_values(&self, strata: &[Stratum]) -> Result<Vec<RealAlgebraic>> {
        let budget = match self.sampler.route {
            Route::Auto => limits::BUDGET,
            Route::CriticalPoints => -1.0,
            Route::Cylinders => f64::INFINITY,
        };
        match self.objective.by_projection(&self.problem, budget)? {
            Some(values) => Ok(values),
            None => self.objective.by_polar_curves(self.sampler.work, &self.problem, strata),
        }
    }
}
