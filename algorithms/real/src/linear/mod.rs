//! Sets that linear conditions give. They are convex, so one point stands for all.

mod dictionary;
mod quadratic;
mod simplex;

use zariski_integers::Rational;
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result, Ring};

use self::dictionary::Form;
use self::quadratic::Program;
use self::simplex::{Outcome, maximize};
use crate::Poly;
use crate::outcome::Optimum;
use crate::problem::Problem;
use crate::work::integral;

/// In the plane and with so few walls, the other routes are as quick, and give shorter points.
const FEW_WALLS: usize = 12;

/// Where some forms are not negative, and the `strict` ones among them not 0.
pub(crate) struct Polyhedron {
    nvars: usize,
    bounds: Vec<Form>,
    strict: Vec<bool>,
}

impl Polyhedron {
    /// `None` unless each clause is about one linear wall, and the set lies on one side of each.
    pub(crate) fn of(problem: &Problem) -> Option<Self> {
        let is_small = problem.nvars() <= 2 && problem.walls.len() <= FEW_WALLS;
        if is_small || problem.walls.iter().any(|f| f.total_degree() > 1) {
            return None;
        }
        let mut allowed = vec![[true; 3]; problem.walls.len()];
        let all = [-1, 0, 1].map(|sign| vec![sign; allowed.len()]);
        for clause in &problem.clauses {
            let [wall] = Vec::from_iter(clause.walls())[..] else { return None };
            allowed[wall].iter_mut().zip(&all).for_each(|(is, signs)| *is &= clause.holds(signs));
        }
        let (mut bounds, mut strict) = (Vec::new(), Vec::new());
        for (wall, [below, on, above]) in problem.walls.iter().zip(allowed) {
            if below && above && !on {
                return None;
            }
            bounds.extend((!below).then(|| form(wall)));
            bounds.extend((!above).then(|| form(&-wall)));
            strict.resize(bounds.len(), !on);
        }
        Some(Self { nvars: problem.nvars(), bounds, strict })
    }

    /// A point, in the interior if there is one, and whether it is the only one.
    pub(crate) fn sample(&self) -> Result<Option<(Vec<Rational>, bool)>> {
        control::report(Event::Route("simplex"));
        if let Some(point) = self.clear_of(&vec![true; self.bounds.len()])? {
            return Ok(Some((point, false)));
        }
        let Some(point) = self.clear_of(&self.strict)? else { return Ok(None) };
        // It is alone if the bounds that it lies on allow no direction.
        let active = self.bounds.iter().filter(|bound| value(bound, &point).is_zero());
        let cone: Vec<Form> =
            active.map(|bound| [&bound[..self.nvars], &[Integer::ZERO]].concat()).collect();
        let sum = (0..=self.nvars).map(|at| cone.iter().map(|bound| &bound[at]).sum()).collect();
        Ok(Some((point, matches!(maximize(sum, cone)?, Outcome::Best(_, true)))))
    }

    /// The minimum of `f`; `None` unless that is linear, or quadratic and convex.
    pub(crate) fn minimum(mut self, f: &Poly) -> Result<Option<Optimum>> {
        let (ring, whole) = (f.ring(), integral(f));
        let gradient: Vec<_> = (0..self.nvars).map(|var| whole.derivative(var)).collect();
        let best = match f.total_degree() {
            0 | 1 => match maximize(form(&-f), self.bounds.clone())? {
                Outcome::Best(point, _) => Some(point),
                _ => None,
            },
            2 => match Program::new(&Vec::from_iter(gradient.iter().map(form)), &self.bounds) {
                Some(program) => program.minimum()?,
                None => return Ok(None),
            },
            _ => return Ok(None),
        };
        control::report(Event::Route(if f.total_degree() == 2 {
            "criss-cross"
        } else {
            "simplex"
        }));
        let attained = |point: Vec<_>| Optimum::Attained {
            value: f.evaluate(&point).into(),
            point: point.into(),
        };
        if let (Some(best), false) = (&best, self.strict.contains(&true)) {
            return Ok(Some(attained(best.clone())));
        }
        if self.clear_of(&self.strict)?.is_none() {
            return Ok(Some(Optimum::Infeasible));
        }
        let Some(best) = best else { return Ok(Some(Optimum::Unbounded)) };
        // The other minima on the closure have the same gradient, and lie no higher along it.
        let mut descent = ring.zero();
        for (var, slope) in gradient.iter().enumerate() {
            let there = ring.constant(slope.evaluate(&best));
            self.bounds
                .extend([slope - &there, &there - slope].iter().filter(|g| !g.is_zero()).map(form));
            descent += there * (ring.constant(best[var].clone()) - ring.var(var));
        }
        self.bounds.push(form(&descent));
        self.strict.resize(self.bounds.len(), false);
        let found = self.clear_of(&self.strict)?;
        Ok(Some(found.map_or_else(|| Optimum::Approached(f.evaluate(&best).into()), attained)))
    }

    /// A point at which the `chosen` bounds are positive. Their least value, up to 1, is maximized.
    fn clear_of(&self, chosen: &[bool]) -> Result<Option<Vec<Rational>>> {
        let with_gap = |gap: i32, form: &[Integer]| [&[gap.into()], form].concat();
        let (zero, mut one) =
            (vec![Integer::ZERO; self.nvars + 1], vec![Integer::ZERO; self.nvars]);
        one.push(Integer::ONE);
        let bounds =
            self.bounds.iter().zip(chosen).map(|(form, &is)| with_gap(-i32::from(is), form));
        Ok(match maximize(with_gap(1, &zero), bounds.chain([with_gap(-1, &one)]).collect())? {
            Outcome::Best(point, _) if point[0].signum() > 0 => Some(point[1..].to_vec()),
            _ => None,
        })
    }
}

/// `f` times the denominator of its coefficients.
fn form(f: &Poly) -> Form {
    let mut form = vec![Integer::ZERO; f.ring().nvars() + 1];
    for (monomial, c) in f.monomials().zip(Rational::clear_denominators(f.coefficients()).0) {
        form[monomial.support().next().unwrap_or(f.ring().nvars())] = c;
    }
    form
}

fn value(form: &Form, point: &[Rational]) -> Rational {
    let constant = Rational::from(form[point.len()].clone());
    form.iter().zip(point).fold(constant, |sum, (c, x)| sum + Rational::from(c.clone()) * x)
}
