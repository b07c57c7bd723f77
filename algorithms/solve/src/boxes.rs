//! From the roots of the eliminant to the real and the complex solutions.

use std::cmp::Ordering;

use zariski_integers::{Q, Rational};
use zariski_polys::Poly;
use zariski_roots::{
    Coordinates, Interval, RealAlgebraic, RealPoint, complex_points, require_precision,
};
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result};

use crate::{Rur, Solutions};

/// One real solution, exactly, and a box around it. Solutions compare as their points do.
///
/// ```
/// # use zariski_integers::Q;
/// # use zariski_polys::{Order, PolyRing};
/// # use zariski_solve::{Options, System, solve_over_rationals};
/// let ring = PolyRing::new(Q, ["x", "y"], Order::Grevlex)?;
/// let system = System::new(&ring, &ring.parse_list("x^2 = 2, x*y = 1")?);
/// let real = solve_over_rationals(&system, &Options::new())?.real(64)?;
/// assert_eq!(real[1].sign(&ring.parse("x - 2*y")?)?, 0);
/// assert_eq!(real[1].coordinate(1)?.to_string(), "root 2 of 2*t^2 - 1");
/// assert_eq!(real[1].to_f64()?[0], 2_f64.sqrt());
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RealSolution {
    /// One for each variable.
    pub sides: Vec<Interval>,
    /// The multiplicity of the solution.
    pub multiplicity: usize,
    /// The solution itself.
    pub point: RealPoint,
}

impl RealSolution {
    /// The solution, if all its coordinates are rational.
    pub fn exact(&self) -> Option<Vec<Rational>> {
        self.point.exact()
    }

    /// Shrinks the box until no side is longer than 2^−`precision`.
    pub fn refine(&mut self, precision: usize) -> Result<()> {
        for (side, Interval { low, high }) in
            self.sides.iter_mut().zip(self.point.sides(precision)?)
        {
            *side = Interval { low: low.max(side.low.clone()), high: high.min(side.high.clone()) };
        }
        Ok(())
    }

    /// The coordinates, each within a unit in the last place.
    pub fn to_f64(&self) -> Result<Vec<f64>> {
        self.point.to_f64()
    }

    /// The value of the variable with this index.
    pub fn coordinate(&self, var: usize) -> Result<RealAlgebraic> {
        self.point.coordinate(var)
    }

    /// The exact sign of `f` at the solution: −1, 0 or 1.
    pub fn sign(&self, f: &Poly<Q>) -> Result<i32> {
        self.point.sign(f)
    }
}

impl Ord for RealSolution {
    fn cmp(&self, other: &Self) -> Ordering {
        self.point.cmp(&other.point)
    }
}

impl PartialOrd for RealSolution {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for RealSolution {
    fn eq(&self, other: &Self) -> bool {
        self.point == other.point
    }
}

impl Eq for RealSolution {}

/// Discs around the coordinates of one solution that is not real.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ComplexSolution {
    /// For each variable, the real and the imaginary part of the centre.
    pub centre: Vec<[Rational; 2]>,
    /// Each coordinate lies within this distance of its centre.
    pub radius: Rational,
    /// The multiplicity of the solution.
    pub multiplicity: usize,
}

impl Solutions<Q> {
    /// A box for each real solution, ascending. No side is longer than 2^−`precision`, no two boxes
    /// meet, and a rational solution is its own box. There are none unless the dimension is 0.
    pub fn real(&self, precision: usize) -> Result<Vec<RealSolution>> {
        require_precision(precision)?;
        let Some(rur) = &self.rur else { return Ok(Vec::new()) };
        control::catch(|| {
            control::report(Event::Route("descartes"));
            let (points, multiplicities) =
                real_points(rur, self.points.as_deref().unwrap_or_default())?;
            let signed: Vec<_> = self.positive.iter().map(|&v| rur.form().ring().var(v)).collect();
            let boxes = RealPoint::boxes(&points, &signed, precision)?;
            let solution =
                |((point, sides), multiplicity)| RealSolution { sides, multiplicity, point };
            let mut solutions: Vec<_> =
                points.into_iter().zip(boxes).zip(multiplicities).map(solution).collect();
            solutions.retain(|s| self.positive.iter().all(|&var| s.sides[var].low.signum() > 0));
            solutions.sort_by(|a, b| a.sides.cmp(&b.sides));
            Ok(solutions)
        })
    }

    /// The solutions that are not real, each with a radius of at most 2^−`precision`.
    pub fn complex(&self, precision: usize) -> Result<Vec<ComplexSolution>> {
        require_precision(precision)?;
        let Some(rur) = &self.rur else { return Ok(Vec::new()) };
        control::catch(|| {
            control::report(Event::Route("aberth"));
            let (coordinates, mut solutions) = (coordinates(rur), Vec::new());
            for &(ref f, multiplicity) in rur.multiplicities() {
                for point in complex_points(&integral(f), &coordinates, precision)? {
                    let (centre, radius) = (point.centre, point.radius);
                    solutions.push(ComplexSolution { centre, radius, multiplicity });
                }
            }
            solutions.sort_by(|a, b| a.centre.cmp(&b.centre));
            Ok(solutions)
        })
    }
}

/// The real solutions, of which some `rational` ones are known, and their multiplicities.
fn real_points(rur: &Rur<Q>, rational: &[Vec<Rational>]) -> Result<(Vec<RealPoint>, Vec<usize>)> {
    if let [(_, multiplicity)] = rur.multiplicities()[..]
        && rational.len() == rur.distinct()
    {
        return Ok(rational.iter().map(|point| (point.clone().into(), multiplicity)).unzip());
    }
    let (coordinates, mut points, mut multiplicities) = (coordinates(rur), vec![], vec![]);
    let known = rational.iter().map(|point| (rur.form().evaluate(point), &point[..])).collect();
    for (f, multiplicity) in rur.multiplicities() {
        points.extend(RealPoint::at_roots(&integral(f), &coordinates, &known)?);
        multiplicities.resize(points.len(), *multiplicity);
    }
    Ok((points, multiplicities))
}

fn integral(f: &[Rational]) -> Vec<Integer> {
    Rational::clear_denominators(f).0
}

/// Over Q the coefficients of a representation are integers.
fn coordinates(rur: &Rur<Q>) -> Coordinates {
    let numerators = rur.numerators().iter().map(|g| integral(g)).collect();
    Coordinates::new(numerators, integral(&rur.denominator()))
}
