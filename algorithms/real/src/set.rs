//! The questions about a real set, and their answers.

use zariski_groebner::Options;
use zariski_integers::{Q, Rational};
use zariski_polys::{Poly, PolyRing};
use zariski_roots::{Interval, RealPoint};
use zariski_traits::{Arrange, Error, Result, control};

use crate::condition::Condition;
use crate::optimum::minimum;
use crate::outcome::Optimum;
use crate::regions::{Regions, count, regions, sweep};
use crate::sample::{Goal, Route, Sampler};
use crate::work::Work;

/// The real points that meet some equations and inequalities.
///
/// Of the [`Options`] that its methods take, only [`certify`](Options::certify) applies.
///
/// ```
/// # use zariski_groebner::Options;
/// # use zariski_integers::Q;
/// # use zariski_polys::{Order, PolyRing};
/// # use zariski_real::{Condition, RealSet};
/// let ring = PolyRing::new(Q, ["x", "y"], Order::Grevlex)?;
/// let discs = ring.parse_list("1 - x^2 - y^2, 1 - (x - 2)^2 - y^2")?;
/// let both = RealSet::new(&ring, discs.into_iter().map(Condition::nonnegative))?;
/// let samples = both.solve(&Options::new())?;
/// assert!(samples.finite);
/// assert_eq!(samples.points[0].to_f64()?, [1.0, 0.0]);
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[derive(Clone, Debug)]
pub struct RealSet {
    ring: PolyRing<Q>,
    conditions: Vec<Condition>,
    route: Route,
}

/// Distinct points of a real set, at least one in each of its connected components.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Samples {
    /// There is none only if the set is empty. A component with an interior has a rational one.
    pub points: Vec<RealPoint>,
    /// Whether these are all the points of the set.
    pub finite: bool,
    /// Whether all this is proved. Otherwise it rests on random choices.
    pub certified: bool,
}

/// The answer of [`RealSet::minimize`] or [`RealSet::maximize`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Extremum {
    /// The best value.
    pub optimum: Optimum,
    /// Whether it is proved. Otherwise it rests on random choices.
    pub certified: bool,
}

impl RealSet {
    /// The points that meet all the conditions. Fails if one lies in another ring.
    pub fn new(
        ring: &PolyRing<Q>,
        conditions: impl IntoIterator<Item = Condition>,
    ) -> Result<Self> {
        let conditions = conditions.into_iter().collect();
        let set = Self { ring: ring.clone(), conditions, route: Route::Auto };
        set.conditions.iter().try_for_each(|condition| set.require_ring(&condition.poly))?;
        Ok(set)
    }

    fn require_ring(&self, f: &Poly<Q>) -> Result<()> {
        if *f.ring() == self.ring {
            Ok(())
        } else {
            Err(Error::invalid("the polynomials lie in different rings"))
        }
    }

    /// Chooses the route.
    #[must_use]
    pub fn route(self, route: Route) -> Self {
        Self { route, ..self }
    }

    /// The ring of the conditions.
    pub fn ring(&self) -> &PolyRing<Q> {
        &self.ring
    }

    /// The conditions, as they were given.
    pub fn conditions(&self) -> &[Condition] {
        &self.conditions
    }

    /// Whether a point lies in the set.
    pub fn contains(&self, point: &RealPoint) -> Result<bool> {
        let holds = |all: bool, c: &Condition| Ok(all && c.relation.holds(point.sign(&c.poly)?));
        self.conditions.iter().try_fold(true, holds)
    }

    /// Boxes around distinct points of the set, with no side longer than 2^−`precision`. No two
    /// meet, and a strict inequality holds all over each.
    pub fn boxes(&self, points: &[RealPoint], precision: usize) -> Result<Vec<Vec<Interval>>> {
        let strict = self.conditions.iter().filter(|c| c.relation.is_strict());
        RealPoint::boxes(points, &Vec::from_iter(strict.map(|c| c.poly.clone())), precision)
    }

    fn run<T>(&self, options: &Options, job: impl FnOnce(&Sampler) -> Result<T>) -> Result<T> {
        control::catch(|| job(&Sampler { work: &Work::new(options), route: self.route }))
    }

    /// All the points if they are finitely many, and otherwise one or more in each connected
    /// component.
    pub fn solve(&self, options: &Options) -> Result<Samples> {
        self.run(options, |sampler| {
            let found = sampler.sample(&self.ring, &self.conditions, Goal::Finiteness)?;
            let mut located: Vec<_> =
                RealPoint::boxes(&found.points, &[], 64)?.into_iter().zip(found.points).collect();
            located.arrange_by(|a, b| a.0.cmp(&b.0));
            let points = located.into_iter().map(|(_, point)| point).collect();
            Ok(Samples { points, finite: found.finite, certified: sampler.work.is_certified() })
        })
    }

    /// The least value of `f`.
    pub fn minimize(&self, f: &Poly<Q>, options: &Options) -> Result<Extremum> {
        self.minimize_quotient(f, &self.ring.constant(Rational::ONE), options)
    }

    /// The greatest value of `f`.
    pub fn maximize(&self, f: &Poly<Q>, options: &Options) -> Result<Extremum> {
        self.maximize_quotient(f, &self.ring.constant(Rational::ONE), options)
    }

    /// The least value of f/g where g is not 0.
    pub fn minimize_quotient(
        &self,
        f: &Poly<Q>,
        g: &Poly<Q>,
        options: &Options,
    ) -> Result<Extremum> {
        self.require_ring(f).and(self.require_ring(g))?;
        self.run(options, |sampler| {
            let optimum = minimum(sampler, &self.ring, &self.conditions, &[f.clone(), g.clone()])?;
            Ok(Extremum { optimum, certified: sampler.work.is_certified() })
        })
    }

    /// The greatest value of f/g where g is not 0.
    pub fn maximize_quotient(
        &self,
        f: &Poly<Q>,
        g: &Poly<Q>,
        options: &Options,
    ) -> Result<Extremum> {
        let mut extremum = self.minimize_quotient(&-f, g, options)?;
        if let Optimum::Attained { value, .. } | Optimum::Approached(value) = &mut extremum.optimum
        {
            *value = -&*value;
        }
        Ok(extremum)
    }

    /// How the number of points depends on the variables with these indices.
    ///
    /// Fails unless, for almost all their values, the equations have finitely many complex
    /// solutions at which the strict inequalities are not 0.
    pub fn regions(&self, parameters: &[usize], options: &Options) -> Result<Regions> {
        self.require_parameters(parameters)?;
        self.run(options, |sampler| regions(sampler, &self.ring, &self.conditions, parameters))
    }

    /// The number of points at which the variables with these indices have these values. Fails if
    /// they are infinitely many.
    pub fn count(&self, values: &[(usize, Rational)], options: &Options) -> Result<usize> {
        self.require_parameters(&Vec::from_iter(values.iter().map(|(var, _)| *var)))?;
        self.run(options, |sampler| count(sampler, &self.ring, &self.conditions, values))
    }

    /// For the `regions` of this set in one or two parameters, and each of these values of the
    /// second: the numbers of points between the zeros of the border, as the first one rises. A
    /// line that lies in the border has none.
    pub fn sweep(
        &self,
        regions: &Regions,
        heights: &[Rational],
        options: &Options,
    ) -> Result<Vec<Vec<usize>>> {
        let parameters: Vec<_> =
            regions.ring.names().iter().filter_map(|name| self.ring.index_of(name)).collect();
        if parameters.len() != regions.ring.nvars() || parameters.len() > 2 {
            return Err(Error::invalid(
                "a sweep needs regions of this set in one or two parameters",
            ));
        }
        let count = |point: &[Rational]| {
            self.count(&Vec::from_iter(parameters.iter().copied().zip(point.to_vec())), options)
        };
        control::catch(|| sweep(regions, heights, &count))
    }

    fn require_parameters(&self, parameters: &[usize]) -> Result<()> {
        for (i, &var) in parameters.iter().enumerate() {
            let Some(name) = self.ring.names().get(var) else {
                return Err(Error::invalid(format!(
                    "the ring has no variable with the index {var}"
                )));
            };
            if parameters[..i].contains(&var) {
                return Err(Error::invalid(format!("the parameter {name} stands twice")));
            }
        }
        if parameters.is_empty() { Err(Error::invalid("there is no parameter")) } else { Ok(()) }
    }
}
