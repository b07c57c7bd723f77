//! Equations with a variable for each fraction in a long sum, as chemists name their rates.
//!
//! Clearing the denominators of a sum multiplies each term by all the others. With v·D = N for
//! each fraction N/D the sum is linear instead, and a rate that two sums share is one variable.

use rustc_hash::{FxHashMap, FxHashSet};
use zariski_integers::{Q, Rational};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_solve::System;
use zariski_traits::Result;

use super::cleared::{Conditions, Stated};
use super::relation::{Comparison, Statement};
use crate::expression::Expression;

/// A sum with fewer denominators is better cleared, but for the fractions that recur.
const MANY_DENOMINATORS: usize = 3;

/// A term of a sum, as a multiple of a fraction of monic polynomials.
struct Term {
    expression: Expression,
    multiple: Rational,
    fraction: [Poly<Q>; 2],
}

/// Adds the terms of `factor` times `expression`, through nested sums and their multiples.
fn split(expression: &Expression, factor: &Rational, terms: &mut Vec<(Expression, Rational)>) {
    match (expression, expression.operands()) {
        (Expression::Sum(parts), _) => parts.iter().for_each(|part| split(part, factor, terms)),
        (Expression::Product(_), [Expression::Number(c), rest]) => {
            split(rest, &(factor * c), terms)
        }
        _ => terms.push((expression.clone(), factor.clone())),
    }
}

fn terms(ring: &PolyRing<Q>, statement: &Statement) -> Result<Vec<Term>> {
    let (mut parts, mut poles) = (Vec::new(), Conditions::none());
    split(&statement.difference(), &Rational::ONE, &mut parts);
    let term = |(expression, factor): (Expression, Rational)| {
        let [above, below] = poles.fraction(ring, &expression)?;
        Ok(Term {
            multiple: above.content()? / below.content()? * &factor,
            expression: Expression::Number(factor) * expression,
            fraction: [above.monic()?, below.monic()?],
        })
    };
    parts.into_iter().map(term).collect()
}

fn has_many_denominators(terms: &[Term]) -> bool {
    let mut seen = vec![];
    terms.iter().map(|term| &term.fraction[1]).filter(|f| !f.is_one()).any(|denominator| {
        seen.extend((!seen.contains(&denominator)).then_some(denominator));
        seen.len() >= MANY_DENOMINATORS
    })
}

/// The equations among statements without roots and angles, with the new variables first. They
/// leave out that no denominator is 0. `None` if no fraction is worth a name.
pub(crate) fn with_rates(ring: &PolyRing<Q>, stated: &Stated<Q>) -> Result<Option<System<Q>>> {
    // In one unknown, clearing gives the eliminant itself.
    if ring.nvars() == 1 {
        return Ok(None);
    }
    let equations = stated.statements.iter().filter(|s| s.comparison == Comparison::Equal);
    let sums = equations.map(|statement| terms(ring, statement)).collect::<Result<Vec<_>>>()?;
    let (mut seen, mut rates, mut places) =
        (FxHashSet::default(), Vec::new(), FxHashMap::default());
    for terms in &sums {
        let is_long = has_many_denominators(terms);
        for fraction in terms.iter().map(|term| &term.fraction).filter(|f| !f[1].is_one()) {
            if !seen.insert(fraction) || is_long {
                places.entry(fraction).or_insert_with(|| {
                    rates.push(fraction);
                    rates.len() - 1
                });
            }
        }
    }
    if rates.is_empty() {
        return Ok(None);
    }
    let names: Vec<_> = (0..rates.len()).map(|k| ring.fresh_name(&format!("_v{k}"))).collect();
    let wider = PolyRing::new(Q, names.iter().chain(ring.names()), Order::Grevlex)?;
    let named = |term: &Term| match places.get(&term.fraction) {
        Some(&k) => Expression::name(&names[k]).times(&term.multiple),
        None => term.expression.clone(),
    };
    let statements =
        sums.iter().map(|terms| Expression::sum(terms.iter().map(named).collect()).into());
    let mut polys = stated.polys.iter().map(|f| f.to_ring(&wider)).collect::<Result<Vec<_>>>()?;
    for (k, [above, below]) in rates.iter().enumerate() {
        polys.push(wider.var(k) * below.to_ring(&wider)? - above.to_ring(&wider)?);
    }
    let conditions =
        Conditions::new(&wider, Stated { polys, statements: statements.collect() }, true)?;
    Ok(Some(System::new(&wider, &conditions.equations)))
}
