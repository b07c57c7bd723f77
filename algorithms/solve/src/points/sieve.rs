//! Every combination of the values of some variables, in a few products each.
//!
//! One random combination of the equations stands for them all. Its variables are specialized one
//! after another, so that the many last steps see few terms. Where it is a sum of two polynomials in
//! different variables, the values of one are listed and those of the other looked up, which takes
//! about the square root of the steps.
//!
//! Reference: Horowitz and Sahni, "Computing partitions with applications to the knapsack problem", 1974.

use std::cmp::Reverse;
use std::ops::ControlFlow;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use zariski_traits::{Arrange, FiniteField, Ring, Rng, control};

use super::equation::{Equation, Powers, exponent, without};
use super::state::{State, label_components, place};

/// More variables have too many points.
const MOST_VARIABLES: usize = 64;
/// The most values that are listed.
const MOST_LISTED: f64 = (1 << 22) as f64;
/// The nanoseconds of listing a value or looking it up.
const LOOKUP: f64 = 30.0;

/// A polynomial under the specialization of its variables, from the first on.
struct Half<K: Ring> {
    variables: Vec<u32>,
    domains: Vec<Rc<[K::Elem]>>,
    /// For each variable and each term before its turn: the exponent, and the term that it joins.
    steps: Vec<Vec<(u32, u32)>>,
    coefficients: Vec<K::Elem>,
}

/// Is told a value, and the places of the arguments in their domains.
type Visit<'a, K> = dyn FnMut(&<K as Ring>::Elem, &[usize]) -> ControlFlow<()> + 'a;

impl<K: Ring> Half<K> {
    fn new(state: &State<K>, variables: Vec<u32>, terms: Vec<(Powers, K::Elem)>) -> Self {
        let (mut monomials, coefficients): (Vec<_>, _) = terms.into_iter().unzip();
        let step = |&var: &u32| {
            let mut places = FxHashMap::default();
            let join = |monomial: Powers| {
                let next = places.len() as u32;
                (exponent(&monomial, var), *places.entry(without(&monomial, var)).or_insert(next))
            };
            let step = std::mem::take(&mut monomials).into_iter().map(join).collect();
            monomials.resize(places.len(), Powers::new());
            places.into_iter().for_each(|(monomial, at)| monomials[at as usize] = monomial);
            step
        };
        let steps = variables.iter().map(step).collect();
        let domains = variables.iter().map(|var| state.domains[var].clone()).collect();
        Self { variables, domains, steps, coefficients }
    }

    fn points(&self) -> f64 {
        self.domains.iter().map(|values| values.len() as f64).product()
    }

    fn products(&self) -> f64 {
        let add = |(sum, nodes), (values, step): (&Rc<[_]>, &Vec<_>)| {
            let nodes = nodes * values.len() as f64;
            (sum + nodes * (step.len() + 4) as f64, nodes)
        };
        self.domains.iter().zip(&self.steps).fold((0.0, 1.0), add).0
    }

    fn for_each(&self, field: &K, visit: &mut Visit<K>) -> ControlFlow<()> {
        let powers = |(values, step): (&Rc<[_]>, &Vec<(u32, u32)>)| {
            let row = |value| step.iter().map(|&(e, _)| field.pow(value, e.into())).collect();
            values.iter().map(row).collect()
        };
        let powers: Vec<Vec<Vec<_>>> = self.domains.iter().zip(&self.steps).map(powers).collect();
        let lengths = self.steps.iter().skip(1).map(Vec::len).chain([1]);
        let mut levels = vec![self.coefficients.clone()];
        levels.extend(lengths.take(self.steps.len()).map(|length| vec![field.zero(); length]));
        let (mut places, mut first) = (vec![0; self.steps.len()], 0);
        for count in 0_u64.. {
            if count % 4096 == 0 {
                control::checkpoint();
            }
            for at in first..places.len() {
                let [from, to, ..] = &mut levels[at..] else { break };
                to.fill(field.zero());
                let terms = self.steps[at].iter().zip(&*from).zip(&powers[at][places[at]]);
                for ((&(e, joins), c), power) in terms {
                    let sum = &mut to[joins as usize];
                    if e == 0 { *sum = field.add(sum, c) } else { field.add_mul(sum, c, power) }
                }
            }
            visit(&levels[places.len()][0], &places)?;
            let is_open = |&at: &usize| places[at] + 1 < self.domains[at].len();
            let Some(last) = (0..places.len()).rfind(is_open) else { break };
            (places[last], first) = (places[last] + 1, last);
            places[last + 1..].fill(0);
        }
        ControlFlow::Continue(())
    }

    /// The places of the point that [`for_each`](Self::for_each) visits after so many others.
    fn places(&self, mut number: usize) -> Vec<usize> {
        let mut places = vec![0; self.domains.len()];
        for (at, values) in places.iter_mut().zip(&self.domains).rev() {
            (*at, number) = (number % values.len(), number / values.len());
        }
        places
    }
}

/// Some equations in variables with domains, as one that says: the two halves add up to 0.
pub(super) struct Sieve<K: Ring> {
    /// Ascending.
    pub(super) variables: Vec<u32>,
    equations: Vec<Rc<Equation<K>>>,
    listed: Half<K>,
    sought: Half<K>,
}

impl<K: FiniteField> Sieve<K> {
    /// For those equations up to a `degree` whose variables all have domains, unless there are
    /// none, or it would visit more than the `most` points.
    pub(super) fn new(field: &K, state: &State<K>, degree: u64, most: f64) -> Option<Self> {
        let suits = |f: &&Rc<Equation<K>>| {
            f.support.degree <= degree
                && f.support.variables.iter().all(|var| state.domains.contains_key(var))
        };
        let equations: Vec<_> = state.equations.iter().filter(suits).cloned().collect();
        let mut variables: Vec<_> =
            equations.iter().flat_map(|f| &f.support.variables).copied().collect();
        variables.sort_unstable();
        variables.dedup();
        if variables.len() > MOST_VARIABLES {
            return None;
        }
        let mut rng = Rng::new(&equations.first()?.coefficients);
        let mut sums = FxHashMap::default();
        for f in &equations {
            let weight = field.random(&mut rng);
            for (monomial, c) in f.terms() {
                field.add_mul(sums.entry(monomial).or_insert(field.zero()), &weight, c);
            }
        }
        let (is_listed, sought) = divide(state, &variables, &mut sums.keys().copied());
        if sought > most {
            return None;
        }
        let [listed, sought] = [true, false].map(|side| {
            let is_own = |var: u32| is_listed[place(&variables, var)] == side;
            let own = sums.iter().filter(|(m, _)| m.first().is_some_and(|power| is_own(power.0)));
            let mut terms: Vec<_> = own.map(|(&m, c)| (m.clone(), c.clone())).collect();
            let constant = sums.get(&Powers::new()).filter(|_| side);
            terms.push((Powers::new(), constant.cloned().unwrap_or(field.zero())));
            Half::new(state, variables.iter().copied().filter(|&var| is_own(var)).collect(), terms)
        });
        Some(Self { variables, equations, listed, sought })
    }

    /// Whether it has every equation and unknown of the state that it was made for.
    pub(super) fn is_all_of(&self, state: &State<K>) -> bool {
        self.variables == state.unknowns && self.equations.len() == state.equations.len()
    }

    /// Its nanoseconds, where a product takes a `unit`.
    pub(super) fn cost(&self, field: &K, unit: f64) -> f64 {
        let (listed, sought) = (self.listed.points(), self.sought.points());
        let terms: usize = self.equations.iter().map(|f| f.coefficients.len()).sum();
        let by_chance = listed * sought / field.size().to_f64();
        unit * (self.listed.products() + self.sought.products() + 10.0 * by_chance * terms as f64)
            + if listed > 1.0 { LOOKUP * (listed + sought) } else { 0.0 }
    }

    /// The zeros of its equations side by side, unless they are more than `most`.
    pub(super) fn zeros(&self, field: &K, most: usize) -> Option<Vec<K::Elem>> {
        let Self { variables, equations, listed, sought } = self;
        // For each value its latest number, and for each number the one before it with that value.
        let (mut latest, mut earlier) = (FxHashMap::default(), Vec::new());
        let _ = listed.for_each(field, &mut |value, _| {
            earlier.push(latest.insert(field.neg(value), earlier.len() as u32));
            ControlFlow::Continue(())
        });
        let (mut point, mut zeros) = (vec![field.zero(); variables.len()], Vec::new());
        let outcome = sought.for_each(field, &mut |value, places| {
            let numbers =
                std::iter::successors(latest.get(value).copied(), |&n| earlier[n as usize]);
            for number in numbers {
                control::checkpoint();
                for (half, places) in
                    [(listed, &listed.places(number as usize)[..]), (sought, places)]
                {
                    for ((&var, values), &at) in
                        half.variables.iter().zip(&half.domains).zip(places)
                    {
                        point[place(variables, var)].clone_from(&values[at]);
                    }
                }
                let value = |var| &point[place(variables, var)];
                if equations.iter().all(|f| field.is_zero(&f.evaluate(field, &value))) {
                    zeros.extend_from_slice(&point);
                }
                if zeros.len() > most.saturating_mul(variables.len()) {
                    return ControlFlow::Break(());
                }
            }
            ControlFlow::Continue(())
        });
        outcome.is_continue().then_some(zeros)
    }
}

/// Which of the variables are listed: about half of the points, and no monomial has both kinds.
/// Also gives the number of points of the others.
fn divide<K: Ring>(
    state: &State<K>,
    variables: &[u32],
    monomials: &mut dyn Iterator<Item = &Powers>,
) -> (Vec<bool>, f64) {
    let mut links = monomials.flat_map(|m| m.windows(2).map(|pair| [pair[0].0, pair[1].0]));
    let (labels, count) = label_components(variables, &mut links);
    let mut sizes = vec![1.0_f64; count];
    for (var, &label) in variables.iter().zip(&labels) {
        sizes[label] *= state.domains[var].len() as f64;
    }
    let mut largest_first: Vec<_> = (0..count).collect();
    largest_first.arrange_by_key(|&label| Reverse(sizes[label] as u64));
    let (mut is_listed, mut points) = (vec![false; count], [1.0, 1.0]);
    for label in largest_first {
        is_listed[label] = points[1] < points[0] && points[1] * sizes[label] <= MOST_LISTED;
        points[usize::from(is_listed[label])] *= sizes[label];
    }
    (labels.into_iter().map(|label| is_listed[label]).collect(), points[0])
}
