//! From the roots of the eliminant to proved boxes around the solutions.
//!
//! The coordinates gᵢ/m′ are evaluated in ball arithmetic, and the root is refined until the balls
//! are small enough. Rational roots are split off first, and give exact points.

use zariski_groebner::change::tasks::in_parallel;
use zariski_integers::{Q, Rational};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Integer, Result};

use crate::roots::{Ball, ComplexRoots, RealRoot, isolate, primitive, split_rational_roots};
use crate::{Rur, Solutions};

/// The greatest precision, in bits.
const MOST_BITS: usize = 1 << 26;
/// A coordinate is rounded to this many bits beyond the precision.
const GUARD_BITS: usize = 5;

/// The numbers from `low` to `high`, both included.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Interval {
    /// The least.
    pub low: Rational,
    /// The greatest.
    pub high: Rational,
}

/// A box around one real solution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RealSolution {
    /// One for each variable.
    pub sides: Vec<Interval>,
    /// The multiplicity of the solution.
    pub multiplicity: usize,
}

impl RealSolution {
    /// The solution, if all its coordinates are rational.
    pub fn exact(&self) -> Option<Vec<Rational>> {
        self.sides.iter().map(|side| (side.low == side.high).then(|| side.low.clone())).collect()
    }

    fn meets(&self, other: &Self) -> bool {
        self.sides.iter().zip(&other.sides).all(|(a, b)| a.low <= b.high && b.low <= a.high)
    }
}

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
    #[cfg_attr(not(debug_assertions), inline)]
    pub fn real(&self, precision: usize) -> Result<Vec<RealSolution>> {
        require_precision(precision)?;
        let Some(rur) = &self.rur else { return Ok(Vec::new()) };
        control::catch(|| {
            control::report(Event::Route("descartes"));
            let mut solutions = real_solutions(rur, precision, &self.positive)?;
            let is_positive = |s: &RealSolution, var: usize| s.sides[var].low.signum() > 0;
            solutions.retain(|s| self.positive.iter().all(|&var| is_positive(s, var)));
            solutions.sort_by(|a, b| a.sides.cmp(&b.sides));
            Ok(solutions)
        })
    }

    /// The solutions that are not real, each with a radius of at most 2^−`precision`.
    #[cfg_attr(not(debug_assertions), inline)]
    pub fn complex(&self, precision: usize) -> Result<Vec<ComplexSolution>> {
        require_precision(precision)?;
        let Some(rur) = &self.rur else { return Ok(Vec::new()) };
        control::catch(|| {
            control::report(Event::Route("aberth"));
            let (coordinates, mut solutions) = (Coordinates::new(rur), Vec::new());
            for factor in Factor::all(rur)? {
                solutions.extend(coordinates.at_complex_roots(&factor, precision)?);
            }
            solutions.sort_by(|a, b| a.centre.cmp(&b.centre));
            Ok(solutions)
        })
    }
}

fn require_precision(precision: usize) -> Result<()> {
    if precision > MOST_BITS {
        return Err(Error::limit(format!("the precision is at most {MOST_BITS} bits")));
    }
    Ok(())
}

/// The roots that belong to solutions of one multiplicity.
struct Factor {
    rational: Vec<Rational>,
    /// Has the others.
    rest: Vec<Integer>,
    multiplicity: usize,
}

impl Factor {
    #[inline]
    fn all(rur: &Rur<Q>) -> Result<Vec<Self>> {
        let split = |(f, multiplicity): &(Vec<Rational>, usize)| {
            let mut rest = primitive(Rational::clear_denominators(f).0);
            Ok(Self {
                rational: split_rational_roots(&mut rest)?,
                rest,
                multiplicity: *multiplicity,
            })
        };
        rur.factors.iter().map(split).collect()
    }
}

/// The variables in `signed` are not 0 at any solution, and their sides are to show that.
#[inline]
fn real_solutions(rur: &Rur<Q>, precision: usize, signed: &[usize]) -> Result<Vec<RealSolution>> {
    let (coordinates, factors) = (Coordinates::new(rur), Factor::all(rur)?);
    let (mut settled, mut open) = (Vec::new(), Vec::new());
    for Factor { rational, rest, multiplicity } in &factors {
        settled.extend(in_parallel(rational, &|t| coordinates.at_rational(t, *multiplicity))?);
        open.extend(isolate(rest).into_iter().map(|root| (root, *multiplicity)));
    }
    let mut precision = precision;
    while !open.is_empty() {
        let locate = |(root, multiplicity): &(RealRoot, usize)| {
            Ok(RealSolution {
                sides: coordinates.at_real_root(root.clone(), precision)?,
                multiplicity: *multiplicity,
            })
        };
        let boxes = in_parallel(&open, &locate)?;
        let is_clear = |i: usize| {
            control::checkpoint();
            let others = boxes[..i].iter().chain(&boxes[i + 1..]).chain(&settled);
            let has_sign = |side: &Interval| side.low.signum() == side.high.signum();
            signed.iter().all(|&var| has_sign(&boxes[i].sides[var]))
                && !others.into_iter().any(|b| b.meets(&boxes[i]))
        };
        let clear: Vec<bool> = (0..boxes.len()).map(is_clear).collect();
        settled.extend(boxes.into_iter().zip(&clear).filter(|(_, clear)| **clear).map(|(b, _)| b));
        open =
            open.into_iter().zip(clear).filter(|(_, clear)| !clear).map(|(root, _)| root).collect();
        precision = 2 * precision + 32;
    }
    Ok(settled)
}

/// The denominator and the numerators over Z, all of one length.
struct Coordinates {
    denominator: Vec<Integer>,
    numerators: Vec<Vec<Integer>>,
}

impl Coordinates {
    fn new(rur: &Rur<Q>) -> Self {
        let padded = |f: &Vec<Rational>| {
            let mut integers: Vec<_> = f.iter().map(|c| c.numerator().clone()).collect();
            integers.resize(rur.distinct(), Integer::ZERO);
            integers
        };
        Self {
            denominator: padded(&rur.denominator()),
            numerators: rur.numerators.iter().map(padded).collect(),
        }
    }

    fn at_rational(&self, t: &Rational, multiplicity: usize) -> Result<RealSolution> {
        let value = |f: &[Integer]| {
            control::checkpoint();
            let step = |(sum, power): (Integer, Integer), c| {
                (sum * t.numerator() + &power * c, power * t.denominator())
            };
            f.iter().rev().fold((Integer::ZERO, Integer::ONE), step).0
        };
        let numerators = self.numerators.iter().map(|g| value(g)).collect();
        let point = Rational::over_denominator(numerators, &value(&self.denominator))?;
        let sides = point.into_iter().map(|x| Interval { low: x.clone(), high: x }).collect();
        Ok(RealSolution { sides, multiplicity })
    }

    /// Balls of diameter at most 2^−`precision`, from an evaluation with `working` bits; or else
    /// how many bits to work with.
    fn balls(
        &self,
        evaluate: &dyn Fn(&[Integer]) -> Ball,
        precision: usize,
        working: usize,
    ) -> Result<Vec<Ball>, usize> {
        let denominator = evaluate(&self.denominator);
        let coordinate = |g: &Vec<Integer>| {
            let exponent = -((precision + GUARD_BITS) as i64);
            let ball = evaluate(g).over(&denominator, exponent).ok_or(2 * working)?;
            if ball.radius.bits() < GUARD_BITS {
                Ok(ball)
            } else {
                Err(working + ball.radius.bits() + 16)
            }
        };
        self.numerators.iter().map(coordinate).collect()
    }

    fn at_real_root(&self, mut root: RealRoot, precision: usize) -> Result<Vec<Interval>> {
        root.refine(32);
        let mut working = precision + root.loss() + 48;
        loop {
            root.refine(working);
            match self.balls(&|g| root.evaluate(g, working), precision, working) {
                Ok(balls) => return balls.iter().map(interval).collect(),
                Err(more) => working = more,
            }
        }
    }

    fn at_complex_roots(&self, factor: &Factor, precision: usize) -> Result<Vec<ComplexSolution>> {
        let mut roots = ComplexRoots::new(&factor.rest, isolate(&factor.rest).len());
        let mut working = precision + 64;
        loop {
            let evaluate = |t: &_| {
                Ok(self.balls(&|g| Ball::evaluate(g.iter().rev(), t, working), precision, working))
            };
            let balls = in_parallel(&roots.non_real(working)?, &evaluate)?;
            match balls.iter().filter_map(|balls| balls.as_ref().err()).max() {
                Some(&more) => working = more,
                None => {
                    return balls.iter().flatten().map(|b| discs(b, factor.multiplicity)).collect();
                }
            }
        }
    }
}

/// n units of a ball, whose exponent is negative.
fn units(ball: &Ball, n: Integer) -> Result<Rational> {
    Rational::new(n, Integer::ONE << ball.centre.exponent.unsigned_abs() as usize)
}

fn interval(ball: &Ball) -> Result<Interval> {
    let (centre, radius) = (&ball.centre.re, &ball.radius);
    Ok(Interval { low: units(ball, centre - radius)?, high: units(ball, centre + radius)? })
}

fn discs(balls: &[Ball], multiplicity: usize) -> Result<ComplexSolution> {
    let (mut centre, mut radius) = (Vec::new(), Rational::ZERO);
    for ball in balls {
        centre.push([units(ball, ball.centre.re.clone())?, units(ball, ball.centre.im.clone())?]);
        radius = radius.max(units(ball, ball.radius.clone())?);
    }
    Ok(ComplexSolution { centre, radius, multiplicity })
}
