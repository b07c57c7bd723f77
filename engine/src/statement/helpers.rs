//! Puts helper variables in the place of roots, absolute values, sines and cosines.
//!
//! The q-th root r of f has r^q = f, and r ≥ 0 if q is even. What is left are fractions.

use rustc_hash::FxHashMap;
use zariski_integers::{Q, Rational};
use zariski_polys::PolyRing;
use zariski_traits::{Error, Integer, Result, control};

use super::linear::Linear;
use super::relation::{Comparison, Statement};
use super::rotations::Rotations;
use crate::expression::{Expression, Function};

/// The greatest common index of the roots of one radicand.
const MOST_INDEX: u64 = 10_000;
/// Squares of numbers up to this are taken out of a radicand.
const TRIAL_DIVISORS: u64 = 10_000;

/// A root, by the places of its name and of its equation.
#[derive(Clone, Copy)]
struct Root {
    index: u64,
    name: usize,
    equation: usize,
}

pub(super) struct Helpers<'a> {
    /// The user's ring.
    ring: &'a PolyRing<Q>,
    rotations: &'a Rotations,
    /// For each radicand, the root of which all its others are powers.
    known: FxHashMap<String, Root>,
    pub(super) names: Vec<String>,
    /// What determines the helpers.
    pub(super) definitions: Vec<Statement>,
}

/// (a, b) with n = a²·b, where b is no square and has no small square factor; or b = 1.
pub(crate) fn split_square(mut n: Integer) -> (Integer, Integer) {
    let mut outside = Integer::ONE;
    for d in 2..=TRIAL_DIVISORS {
        if n.to_u64().is_some_and(|n| n < d * d) {
            break;
        }
        while n.rem_word(d * d) == 0 {
            (n, outside) = (n / Integer::from(d * d), outside * Integer::from(d));
        }
    }
    let root = n.isqrt();
    if &root * &root == n { (outside * root, Integer::ONE) } else { (outside, n) }
}

impl<'a> Helpers<'a> {
    pub(super) fn new(ring: &'a PolyRing<Q>, rotations: &'a Rotations) -> Self {
        let (known, names, definitions) = Default::default();
        Self { ring, rotations, known, names, definitions }
    }

    pub(super) fn statement(&mut self, statement: &Statement) -> Result<Statement> {
        let (left, right) = (self.rewrite(&statement.left)?, self.rewrite(&statement.right)?);
        Ok(Statement::new(left, statement.comparison, right))
    }

    pub(super) fn rewrite(&mut self, expression: &Expression) -> Result<Expression> {
        control::checkpoint();
        Ok(match expression {
            Expression::Name(name) if self.rotations.scale(name).is_some() => {
                return Err(Error::invalid(format!(
                    "the angle {name} also stands outside sin, cos and tan, so the problem cannot be \
                     made algebraic; an angle may only have a range, such as 0 <= {name} < 2*pi"
                )));
            }
            Expression::Number(_) | Expression::Name(_) => expression.clone(),
            Expression::Pi => {
                return Err(Error::invalid(
                    "pi is no algebraic number, and may stand only in sin, cos, tan and the range of \
                     an angle: write a decimal in its place; if it is a variable, declare the variables",
                ));
            }
            Expression::Sum(terms) => Expression::Sum(self.rewrite_all(terms)?),
            Expression::Product(factors) => Expression::Product(self.rewrite_all(factors)?),
            Expression::Quotient(parts) => self.rewrite(&parts[0])?.over(self.rewrite(&parts[1])?),
            Expression::Power(base, exponent) => {
                let base = self.rewrite(base)?;
                self.root(base, checked_index(exponent.denominator())?)?
                    .pow(exponent.numerator().clone())
            }
            Expression::Call(Function::Abs, inner) => {
                let square = self.rewrite(inner)?.pow(2);
                self.root(square, 2)?
            }
            Expression::Call(function, inner) => {
                self.rotations.value(expression, *function, inner)?
            }
        })
    }

    fn rewrite_all(&mut self, operands: &[Expression]) -> Result<Vec<Expression>> {
        operands.iter().map(|operand| self.rewrite(operand)).collect()
    }

    fn root(&mut self, radicand: Expression, index: u64) -> Result<Expression> {
        if index == 1 {
            return Ok(radicand);
        }
        let Some(c) = Linear::number(&radicand)? else { return self.helper(radicand, index) };
        if c.is_negative() && index.is_multiple_of(2) {
            return Err(Error::invalid(format!(
                "an even root of {c} is not real: for the imaginary unit, use the field Q[i]/(i^2+1)"
            )));
        }
        let [above, below] = [c.numerator(), c.denominator()].map(|n| n.abs().root(index as usize));
        let root = Rational::new(above * i64::from(c.signum()), below)?;
        if root.pow(index as usize) == c {
            return Ok(Expression::Number(root));
        }
        if index > 2 {
            return self.helper(Expression::Number(c), index);
        }
        let (outside, inside) = split_square(c.numerator() * c.denominator());
        let outside = Rational::new(outside, c.denominator().clone())?;
        Ok(self.helper(Expression::number(inside), 2)?.times(&outside))
    }

    fn helper(&mut self, radicand: Expression, index: u64) -> Result<Expression> {
        let key =
            radicand.to_poly(self.ring).map_or_else(|_| format!("{radicand:?}"), |f| f.to_string());
        let power = |names: &[String], root: Root, index: u64| match root.index / index {
            1 => Expression::name(&names[root.name]),
            exponent => Expression::name(&names[root.name]).pow(exponent),
        };
        let old = self.known.get(&key).copied();
        if let Some(old) = old.filter(|old| old.index.is_multiple_of(index)) {
            return Ok(power(&self.names, old, index));
        }
        let common = old.map_or(index.into(), |old| Integer::from(old.index).lcm(&index.into()));
        let (name, equation) = (self.names.len(), self.definitions.len());
        let new = Root { index: checked_index(&common)?, name, equation };
        self.names.push(self.ring.fresh_name(&format!("_r{name}")));
        let define = |root, value| Statement::new(root, Comparison::Equal, value);
        let root = Expression::name(&self.names[name]);
        self.definitions.push(define(root.clone().pow(new.index), radicand));
        if new.index.is_multiple_of(2) {
            self.definitions.push(Statement::with_zero(root, Comparison::AtLeast));
        }
        if let Some(old) = old {
            let [root, value] = [old, new].map(|root| power(&self.names, root, old.index));
            self.definitions[old.equation] = define(root, value);
        }
        self.known.insert(key, new);
        Ok(power(&self.names, new, index))
    }
}

fn checked_index(index: &Integer) -> Result<u64> {
    index.to_u64().filter(|&index| index <= MOST_INDEX).ok_or_else(|| {
        Error::limit(format!(
            "the common index of the roots of one radicand is at most {MOST_INDEX}"
        ))
    })
}
