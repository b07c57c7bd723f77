//! All that follows at a node of the search without a guess.
//!
//! An equation in one variable gives its value or its domain. One that is linear in two eliminates
//! one of them. A longer one eliminates a variable where that makes no other equation swell, and is
//! read over the integers once all its variables have domains. No step changes the solutions.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use zariski_polys::dense;
use zariski_traits::{FiniteField, Result, control};

use super::equation::Equation;
use super::ground::Ground;
use super::state::{Definitions, State};
use super::sum::Sum;

/// The highest power into which a sum is substituted.
const MOST_EXPANDED: u32 = 16;

/// How a node begins.
pub(super) enum Start<K: FiniteField> {
    /// With equations that have not been seen, and deserve a closer look.
    Afresh,
    /// With guesses at some variables.
    Guess(Vec<(u32, K::Elem)>),
    /// By substituting all the linear equations, whatever swells.
    WithoutLinear,
}

/// The simpler state and the variables that it has lost, or `None` if there is no solution.
pub(super) fn propagate<K: FiniteField>(
    ground: &mut Ground<K>,
    mut state: State<K>,
    start: &Start<K>,
) -> Result<Option<(State<K>, Definitions<K>)>> {
    let equations = std::mem::take(&mut state.equations);
    let (slots, uses, queue, postponed, definitions) = Default::default();
    let mut node =
        Node { ground, start, state, slots, uses, queue, postponed, definitions, is_empty: false };
    for f in equations {
        match start {
            Start::Afresh => node.add(Rc::unwrap_or_clone(f)),
            _ => node.append(f),
        }
    }
    if let Start::Guess(values) = start {
        values.iter().for_each(|(var, value)| node.assign(*var, value.clone()));
    }
    node.run()?;
    let Node { mut state, slots, definitions, is_empty, .. } = node;
    let mut lost: Vec<u32> = definitions.iter().map(|definition| definition.0).collect();
    lost.sort_unstable();
    state.unknowns.retain(|var| lost.binary_search(var).is_err());
    state.equations = slots.into_iter().flatten().collect();
    Ok((!is_empty).then_some((state, definitions)))
}

struct Node<'a, K: FiniteField> {
    ground: &'a mut Ground<K>,
    start: &'a Start<K>,
    /// Its equations are in the `slots`.
    state: State<K>,
    slots: Vec<Option<Rc<Equation<K>>>>,
    /// For each variable, at least the slots where it occurs.
    uses: FxHashMap<u32, Vec<usize>>,
    /// The slots that have changed.
    queue: Vec<usize>,
    /// Those that wait for the costlier rules.
    postponed: VecDeque<usize>,
    definitions: Definitions<K>,
    is_empty: bool,
}

impl<K: FiniteField> Node<'_, K> {
    fn field(&self) -> &K {
        &self.ground.field
    }

    fn run(&mut self) -> Result<()> {
        while !self.is_empty {
            if let Some(slot) = self.queue.pop() {
                self.apply_cheap_rules(slot)?;
            } else if let Some(slot) = self.postponed.pop_front() {
                self.apply_costly_rules(slot)?;
            } else {
                break;
            }
        }
        Ok(())
    }

    fn append(&mut self, f: Rc<Equation<K>>) {
        let slot = self.slots.len();
        f.support.variables.iter().for_each(|&var| self.uses.entry(var).or_default().push(slot));
        self.slots.push(Some(f));
        self.queue.push(slot);
    }

    fn add(&mut self, f: Equation<K>) {
        self.append(Rc::new(self.ground.reduced(&self.state, f)));
    }

    fn replace(&mut self, slot: usize, f: Equation<K>) {
        let (old, f) = (self.slots[slot].take(), self.ground.reduced(&self.state, f));
        for &var in &f.support.variables {
            if old.as_ref().is_none_or(|old| !old.support.has(var)) {
                self.uses.entry(var).or_default().push(slot);
            }
        }
        self.slots[slot] = Some(Rc::new(f));
        self.queue.push(slot);
    }

    /// The equations in which a variable occurs.
    fn users(&self, var: u32) -> Vec<(usize, Rc<Equation<K>>)> {
        let mut slots = self.uses.get(&var).cloned().unwrap_or_default();
        slots.sort_unstable();
        slots.dedup();
        let user =
            |slot: usize| Some((slot, self.slots[slot].clone().filter(|f| f.support.has(var))?));
        slots.into_iter().filter_map(user).collect()
    }

    fn assign(&mut self, var: u32, value: K::Elem) {
        let possible = self.state.domains.remove(&var).is_none_or(|values| values.contains(&value));
        self.is_empty |= !possible;
        self.define(var, Equation::affine(self.field(), value, &[]));
    }

    fn define(&mut self, var: u32, value: Equation<K>) {
        control::checkpoint();
        for (slot, f) in self.users(var) {
            self.replace(slot, f.substitute(self.field(), var, &value));
        }
        self.definitions.push((var, value));
    }

    /// Makes `values`, which are among any earlier ones, the domain of a variable.
    fn restrict(&mut self, var: u32, values: Vec<K::Elem>) {
        match &values[..] {
            [] => self.is_empty = true,
            [value] => self.assign(var, value.clone()),
            _ if self.state.domains.get(&var).is_some_and(|old| old.len() == values.len()) => {}
            _ => {
                self.state.domains.insert(var, values.into());
                for (slot, f) in self.users(var) {
                    let mut f = Rc::unwrap_or_clone(f);
                    f.support.heaviest.take();
                    self.replace(slot, f);
                }
            }
        }
    }

    /// Solves an equation for a variable that stands alone in it, and substitutes.
    fn eliminate(&mut self, slot: usize, f: &Equation<K>, var: u32) -> Result<()> {
        let field = self.field().clone();
        let factor = field.neg(&field.inv(&f.coefficient(&field, &[(var, 1)]))?);
        let value = f.coefficient_in(&field, var, 0).scale(&field, &factor);
        self.slots[slot] = None;
        if let Some(domain) = self.state.domains.remove(&var) {
            let roots = dense::from_roots(&field, &domain);
            self.add(Equation::univariate(&field, var, roots));
        }
        self.define(var, value);
        Ok(())
    }

    fn apply_cheap_rules(&mut self, slot: usize) -> Result<()> {
        let Some(f) = self.slots[slot].clone() else { return Ok(()) };
        match f.support.variables[..] {
            [] => {
                self.slots[slot] = None;
                self.is_empty |= !f.coefficients.is_empty();
            }
            [var] if self.state.domains.contains_key(&var) => {
                let is_root =
                    |a: &&K::Elem| self.field().is_zero(&f.evaluate(self.field(), &|_| a));
                let values = self.state.domains[&var].iter().filter(is_root).cloned().collect();
                self.slots[slot] = None;
                self.restrict(var, values);
            }
            [var] if f.support.degree == 1 => self.eliminate(slot, &f, var)?,
            [_] => self.postponed.push_front(slot),
            _ => self.postponed.push_back(slot),
        }
        Ok(())
    }

    fn apply_costly_rules(&mut self, slot: usize) -> Result<()> {
        let Some(f) = self.slots[slot].clone() else { return Ok(()) };
        let variables = &f.support.variables;
        let open: Vec<u32> =
            variables.iter().copied().filter(|var| !self.state.domains.contains_key(var)).collect();
        if let [var] = variables[..] {
            let found = self.ground.roots(f.to_dense(self.field())?)?;
            if self.state.in_field || found.len() as u64 == f.support.degree {
                self.slots[slot] = None;
                self.restrict(var, found);
            }
        } else if let Some(var) = self.pivot(&f, &open) {
            self.eliminate(slot, &f, var)?;
        } else if let ([var], 1) = (&open[..], f.support.degree) {
            self.clear_from_linear(slot, &f, *var)?;
        } else if open.is_empty() && f.support.degree == 1 && f.support.heaviest.get().is_none() {
            self.read_digits(slot, &f)?;
        }
        Ok(())
    }

    /// A variable that is worth eliminating by `f`. Those without a domain are `open`.
    fn pivot(&self, f: &Equation<K>, open: &[u32]) -> Option<u32> {
        let uses = |var: &u32| self.uses[var].len();
        let (is_linear, variables) = (f.support.degree == 1, &f.support.variables);
        if is_linear && (variables.len() == 2 || matches!(self.start, Start::WithoutLinear)) {
            let degree = |var: u32| {
                let own = self.state.domains.get(&var).map_or(0, |values| values.len() as u32);
                self.users(var).iter().map(|(_, g)| g.support.degree_in(var)).fold(own, u32::max)
            };
            let choices = if open.is_empty() { variables } else { open }.iter();
            let (degree, _, var) = choices.map(|var| (degree(*var), uses(var), *var)).min()?;
            return (degree <= MOST_EXPANDED).then_some(var);
        }
        let is_harmless = |&&var: &&u32| {
            let users = self.uses[&var].iter().filter_map(|&slot| self.slots[slot].as_deref());
            let mut others = users.filter(|g| !std::ptr::eq(*g, f) && g.support.has(var));
            others.all(|g| is_linear && g.support.degree == 1)
                && f.support.monic_degree(var) == Some(1)
        };
        open.iter().filter(is_harmless).min_by_key(|var| uses(var)).copied()
    }

    /// Takes a variable that `f` spells in digits out of the other linear equations.
    fn clear_from_linear(&mut self, slot: usize, f: &Equation<K>, var: u32) -> Result<()> {
        let field = self.field().clone();
        for (other, g) in self.users(var) {
            if other != slot && g.support.degree == 1 {
                let [a, b] = [f, &g].map(|h| h.coefficient(&field, &[(var, 1)]));
                self.replace(other, g.add_multiple(&field, &field.neg(&field.div(&b, &a)?), f));
            }
        }
        Ok(())
    }

    fn read_digits(&mut self, slot: usize, f: &Equation<K>) -> Result<()> {
        let variables = &f.support.variables;
        let domains: Vec<_> = variables.iter().map(|var| &*self.state.domains[var]).collect();
        let is_new = matches!(self.start, Start::Afresh);
        let Some(found) = Sum::new(self.field(), f, domains).consequences(is_new)? else {
            f.support.heaviest.get_or_init(|| None);
            return Ok(());
        };
        self.slots[slot] = Some(Rc::new(found.scaled));
        found.line.into_iter().for_each(|line| self.add(line));
        variables.iter().zip(found.domains).for_each(|(&var, values)| self.restrict(var, values));
        Ok(())
    }
}
