//! Propagate, split into independent parts, and follow the cheapest route in each.
//!
//! Estimates are for systems without luck. So before a costly route, a Gröbner basis and plain
//! branching are tried within budgets that grow fourfold, up to an eighth of its cost. Work is
//! counted and not timed, which makes a run repeat.

use std::rc::Rc;

use zariski_factor::finite::roots;
use zariski_groebner::{Basis, Groebner, hilbert};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, FiniteField, Result};

use super::basis::{self, finder};
use super::boolean::{self, Allowance};
use super::equation::Equation;
use super::estimate::{most_constrained, node_cost};
use super::ground::Ground;
use super::plan::{Plan, Route, over_bits};
use super::propagate::{Start, propagate};
use super::sieve::Sieve;
use super::state::State;
use super::table::Table;
use crate::Options;

/// The budget of the first trial, in nanoseconds.
const FIRST_BUDGET: f64 = 1e7;
/// A route is followed once it costs no more than so many budgets.
const PATIENCE: f64 = 32.0;
/// Domains with so few combinations of values are tried without a plan.
const FEW_BRANCHES: f64 = 64.0;

/// The solutions, or `None` if they are too many or not all in the field.
type Found<K> = Option<Table<K>>;

enum Stop {
    Error(Error),
    /// A trial has used up its budget.
    Spent,
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

type Outcome<T> = std::result::Result<T, Stop>;

/// What a node guesses before it makes a plan of its own.
#[derive(Clone, Copy)]
enum Guesses {
    /// Every variable that has a domain.
    Domains,
    Count(usize),
}

/// The solutions of `state`, unless there are more than `most`, or some that it asks for lie outside
/// the field.
pub(super) fn search<K: FiniteField + Groebner>(
    field: &K,
    state: State<K>,
    most: usize,
) -> Result<Found<K>> {
    let ground = Ground::new(field);
    let mut search = Search {
        unit: ground.unit(),
        ground,
        most,
        work: 0.0,
        limit: f64::INFINITY,
        routes: vec![],
    };
    search.report("propagation");
    match search.visit(state, &Start::Afresh, Guesses::Count(0)) {
        Ok(found) => Ok(found),
        Err(Stop::Error(error)) => Err(error),
        Err(Stop::Spent) => unreachable!("only a trial has a limit, and it catches this"),
    }
}

struct Search<K: FiniteField> {
    ground: Ground<K>,
    unit: f64,
    most: usize,
    work: f64,
    limit: f64,
    /// Those that have been reported.
    routes: Vec<&'static str>,
}

impl<K: FiniteField + Groebner> Search<K> {
    fn report(&mut self, route: &'static str) {
        if !self.routes.contains(&route) {
            self.routes.push(route);
            control::report(Event::Route(route));
        }
    }

    fn spend(&mut self, work: f64) -> Outcome<()> {
        control::checkpoint();
        self.work += work;
        if self.work > self.limit { Err(Stop::Spent) } else { Ok(()) }
    }

    fn visit(&mut self, state: State<K>, start: &Start<K>, guesses: Guesses) -> Outcome<Found<K>> {
        self.spend(node_cost(&state.supports(), self.unit))?;
        let unknowns = state.unknowns.clone();
        let Some((state, definitions)) = propagate(&mut self.ground, state, start)? else {
            return Ok(Some(Table::new(&unknowns, Vec::new())));
        };
        // A part with too many points ends the search only if no other part is empty.
        let (mut parts, mut count) = (Vec::new(), Some(1usize));
        for part in state.components() {
            if count.is_none() && part.equations.is_empty() {
                continue;
            }
            match self.solve_part(part, guesses)? {
                Some(table) if table.count == 0 => {
                    return Ok(Some(Table::new(&unknowns, Vec::new())));
                }
                table => {
                    count =
                        count.zip(table.as_ref()).map(|(n, table)| n.saturating_mul(table.count));
                    count = count.filter(|&count| count <= self.most);
                    parts.extend(count.and(table));
                }
            }
        }
        Ok(count.map(|_| Table::product(&self.ground.field, &unknowns, &parts, &definitions)))
    }

    fn solve_part(&mut self, mut state: State<K>, guesses: Guesses) -> Outcome<Found<K>> {
        state.in_field |= state.domains.len() == state.unknowns.len();
        if self.ground.size == Some(2) && state.in_field {
            state.domains.clear();
        }
        if state.equations.is_empty() {
            let var = state.unknowns[0];
            let count = self.ground.count_values(&state, var).filter(|&count| count <= self.most);
            return Ok(count.map(|_| Table::new(&[var], self.ground.values(&state, var).collect())));
        }
        let branches: f64 = state.domains.values().map(|values| values.len() as f64).product();
        match guesses {
            Guesses::Count(1..) if state.in_field || branches > 1.0 => self.guess(&state, guesses),
            Guesses::Domains if branches > 1.0 => self.guess(&state, guesses),
            _ if branches > 1.0 && branches <= FEW_BRANCHES => {
                self.guess(&state, Guesses::Count(1))
            }
            _ if branches == 1.0 && !state.in_field => {
                let basis = self.basis(&state, FIRST_BUDGET)?;
                Ok(basis.filter(Basis::is_unit).map(|_| Table::new(&state.unknowns, Vec::new())))
            }
            _ => self.choose(&state),
        }
    }

    /// Tries each value of the most constrained variable, which has a domain if any has.
    fn guess(&mut self, state: &State<K>, guesses: Guesses) -> Outcome<Found<K>> {
        let count = |var| {
            let is_candidate = state.domains.is_empty() || state.domains.contains_key(&var);
            self.ground.count_values(state, var).filter(|_| is_candidate)
        };
        let Some(var) = most_constrained(&state.unknowns, &state.supports(), &count) else {
            return self.choose(state);
        };
        self.report("branching");
        let later = if let Guesses::Count(n) = guesses { Guesses::Count(n - 1) } else { guesses };
        self.branch(state, var, &mut self.ground.values(state, var), later)
    }

    fn branch(
        &mut self,
        state: &State<K>,
        var: u32,
        values: &mut dyn Iterator<Item = K::Elem>,
        guesses: Guesses,
    ) -> Outcome<Found<K>> {
        self.try_each(state, &mut values.map(|value| vec![(var, value)]), guesses)
    }

    fn try_each(
        &mut self,
        state: &State<K>,
        branches: &mut dyn Iterator<Item = Vec<(u32, K::Elem)>>,
        guesses: Guesses,
    ) -> Outcome<Found<K>> {
        let mut coordinates = Vec::new();
        for guess in branches {
            let Some(table) = self.visit(state.clone(), &Start::Guess(guess), guesses)? else {
                return Ok(None);
            };
            coordinates.extend(table.coordinates);
            if coordinates.len() > self.most * state.unknowns.len() {
                return Ok(None);
            }
        }
        Ok(Some(Table::new(&state.unknowns, coordinates)))
    }

    /// Whether so many variables that are free over a large field make too many points.
    fn are_too_many(&self, state: &State<K>, free: usize) -> bool {
        let size = self.ground.size.map_or(f64::INFINITY, |q| q as f64);
        !self.ground.is_small(state) && size.powi(free as i32) > 2.0 * self.most as f64
    }

    fn choose(&mut self, state: &State<K>) -> Outcome<Found<K>> {
        let free = state.unknowns.len().saturating_sub(state.equations.len() + state.domains.len());
        let Plan { mut routes, may_prune } = self.ground.plan(state)?;
        if self.are_too_many(state, free) {
            routes.retain(|route| matches!(route.1, Route::Basis | Route::Chain(_)));
        }
        self.spend(10.0 * node_cost(&state.supports(), self.unit))?;
        let (mut budget, mut has_basis) = (FIRST_BUDGET, false);
        loop {
            // Of equal costs the later is taken, as a basis is the most likely to fill the memory.
            let best = (0..routes.len()).rev().min_by(|&i, &j| routes[i].0.total_cmp(&routes[j].0));
            let (cost, route) = &mut routes[best.unwrap_or(0)];
            let is_basis = matches!(route, Route::Basis);
            if *cost <= PATIENCE * budget || is_basis && !may_prune {
                match self.follow(state, route, *cost)? {
                    Some(found) => return Ok(found),
                    None if matches!(route, Route::Chain(_)) => *cost = f64::INFINITY,
                    None => *cost = 16.0 * *cost + FIRST_BUDGET,
                }
                continue;
            }
            if !has_basis && let Some(basis) = self.basis(state, budget)? {
                if is_basis || self.ground.reading_cost(state, &basis) <= *cost {
                    return self.read(state, basis);
                }
                has_basis = true;
            }
            if may_prune && let Some(found) = self.try_branching(state, budget)? {
                return Ok(found);
            }
            budget *= 4.0;
        }
    }

    /// `None` if the route turns out not to apply, or to cost far more than it should.
    fn follow(
        &mut self,
        state: &State<K>,
        route: &Route<K>,
        cost: f64,
    ) -> Outcome<Option<Found<K>>> {
        Ok(Some(match route {
            Route::Basis if !state.in_field => None,
            Route::Basis => {
                let basis = self.basis(state, self.limit - self.work)?.ok_or(Stop::Spent)?;
                self.read(state, basis)?
            }
            Route::Guess(count) => self.guess(state, Guesses::Count(*count))?,
            Route::WithoutLinear => {
                self.visit(state.clone(), &Start::WithoutLinear, Guesses::Count(0))?
            }
            Route::Boolean(search) => return self.over_bits(state, search, cost),
            Route::Sieve(sieve) => return self.sift(state, sieve, cost),
            Route::Chain(chain) => {
                self.spend(cost)?;
                self.report("resultants");
                let Some((var, eliminant)) = chain.eliminant(&self.ground.field)? else {
                    return Ok(None);
                };
                let values = roots(&self.ground.field, &eliminant)?;
                self.branch(state, var, &mut values.into_iter(), Guesses::Count(0))?
            }
        }))
    }

    fn over_bits(
        &mut self,
        state: &State<K>,
        search: &boolean::Search,
        cost: f64,
    ) -> Outcome<Option<Found<K>>> {
        self.spend(cost)?;
        self.report(search.name());
        let coordinates = self.most * state.unknowns.len();
        let allowance = Allowance { coordinates, work: 8.0 * (cost + FIRST_BUDGET) };
        let zeros = search.zeros(&over_bits(&state.unknowns, &state.supports()), allowance);
        if zeros.exceed(allowance) {
            return Ok((zeros.coordinates.len() > coordinates).then_some(None));
        }
        let bits = [self.ground.field.zero(), self.ground.field.one()];
        let coordinates = zeros.coordinates.into_iter().map(|bit| bits[usize::from(bit)].clone());
        Ok(Some(Some(Table::new(&state.unknowns, coordinates.collect()))))
    }

    /// Goes on from each zero of a sieve; `None` if they are too many for its `cost`.
    fn sift(&mut self, state: &State<K>, sieve: &Sieve<K>, cost: f64) -> Outcome<Option<Found<K>>> {
        self.spend(cost)?;
        self.report("sieve");
        if sieve.is_all_of(state) {
            let zeros = sieve.zeros(&self.ground.field, self.most);
            return Ok(Some(zeros.map(|zeros| Table::new(&state.unknowns, zeros))));
        }
        let most = 8.0 * (cost + FIRST_BUDGET) / node_cost(&state.supports(), self.unit);
        let Some(zeros) = sieve.zeros(&self.ground.field, self.most.min(most as usize)) else {
            return Ok(None);
        };
        let guess = |zero: &[K::Elem]| sieve.variables.iter().copied().zip(zero.to_vec()).collect();
        let mut branches = zeros.chunks(sieve.variables.len()).map(guess);
        self.try_each(state, &mut branches, Guesses::Count(0)).map(Some)
    }

    fn try_branching(&mut self, state: &State<K>, budget: f64) -> Outcome<Option<Found<K>>> {
        let (guesses, budget) = match state.domains.is_empty() {
            true => (Guesses::Count(usize::MAX), budget / 4.0),
            false => (Guesses::Domains, budget),
        };
        let outer = self.limit;
        self.limit = outer.min(self.work + budget);
        let found = self.guess(state, guesses);
        // What the trial went on to ask for was never spent.
        self.work = self.work.min(std::mem::replace(&mut self.limit, outer));
        match found {
            Err(Stop::Spent) if self.work < outer => Ok(None),
            found => found.map(Some),
        }
    }

    /// A basis, unless it costs more than the budget.
    fn basis(&mut self, state: &State<K>, budget: f64) -> Outcome<Option<Basis<K>>> {
        let budget = budget.min(self.limit - self.work);
        let basis = self.ground.basis_within(state, budget)?;
        // What a finished run has cost is not known.
        self.spend(if basis.is_some() { budget.min(FIRST_BUDGET) / 16.0 } else { budget })?;
        Ok(basis)
    }

    /// The points of a basis. It lies in the ideal even if a random choice has left it too small.
    fn read(&mut self, state: &State<K>, basis: Basis<K>) -> Outcome<Found<K>> {
        let unknowns = &state.unknowns;
        if basis.is_unit() {
            return Ok(Some(Table::new(unknowns, Vec::new())));
        }
        if !state.in_field {
            return Ok(None);
        }
        let free = hilbert::independent_set(&basis.leading_monomials(), unknowns.len())
            .unwrap_or_default();
        if self.are_too_many(state, free.len()) {
            return Ok(None);
        }
        if free.is_empty() && !self.ground.is_small(state) {
            let mut points = basis::search(basis, &finder(), &Options::new(), &mut true)?;
            points.retain(|point| state.is_solved_by(&self.ground.field, point));
            return Ok((points.len() <= self.most).then(|| Table::new(unknowns, points.concat())));
        }
        let mut richer = state.clone();
        let convert = |f| self.ground.reduced(state, Equation::from_poly(f, &|var| unknowns[var]));
        richer.equations.extend(basis.polys().iter().map(convert).map(Rc::new));
        let var = unknowns[free.last().copied().unwrap_or(unknowns.len() - 1)];
        self.report("branching");
        self.branch(&richer, var, &mut self.ground.values(state, var), Guesses::Count(0))
    }
}
