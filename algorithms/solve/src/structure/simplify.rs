//! Removing the variables that an equation defines, where that makes no other equation harder.
//!
//! A linear equation in one or two variables is substituted into the others. An equation c·x + f is
//! set aside if x occurs nowhere else, whatever the degree of f. Each step keeps the quotient ring,
//! and so the multiplicities.
//!
//! Cost: each step touches only the polynomials that hold its variable.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use zariski_traits::{Field, Result, control};

use super::node::{Member, Node};
use crate::combine::transform::{Definition, solved_for};

/// What is left of a node, unless it has no solution; and the definitions of its other unknowns,
/// each in terms of those that are left and those defined after it.
pub(super) type Simplified<K> = (Option<Node<K>>, Vec<Definition<K>>);

/// An equation is set aside only up to `most_degree`.
pub(super) fn simplify<K: Field>(node: &Node<K>, most_degree: u64) -> Result<Simplified<K>> {
    let mut work = Work::new(node);
    for most_variables in [1, 2] {
        work.substitute_linear(most_variables)?;
        if work.is_contradictory {
            return Ok((None, Vec::new()));
        }
        work.set_aside(most_degree)?;
    }
    Ok(work.finish(node))
}

/// Puts the values into a node. They hold none of the variables that they define.
pub(super) fn substitute<K: Field>(
    node: &Node<K>,
    definitions: Vec<Definition<K>>,
) -> Simplified<K> {
    let mut work = Work::new(node);
    definitions.into_iter().for_each(|definition| work.replace(definition));
    work.finish(node)
}

struct Work<K: Field> {
    /// The equations and then the conditions; `None` once used up.
    members: Vec<Option<Rc<Member<K>>>>,
    equations: usize,
    /// For each variable, the members that hold it or once did.
    holders: FxHashMap<usize, Vec<usize>>,
    /// The linear equations, by their number of variables when they last changed.
    linear: BinaryHeap<Reverse<(usize, usize)>>,
    definitions: Vec<Definition<K>>,
    is_contradictory: bool,
}

impl<K: Field> Work<K> {
    fn new(node: &Node<K>) -> Self {
        let mut work = Self {
            members: vec![None; node.equations.len() + node.nonzero.len()],
            equations: node.equations.len(),
            holders: FxHashMap::default(),
            linear: BinaryHeap::new(),
            definitions: Vec::new(),
            is_contradictory: false,
        };
        let members = node.equations.iter().chain(&node.nonzero);
        members.enumerate().for_each(|(at, f)| work.put(at, f.clone(), &[]));
        work
    }

    /// Sets a member, which is listed already among the holders of the `known` variables.
    fn put(&mut self, at: usize, f: Rc<Member<K>>, known: &[usize]) {
        for &var in f.vars.iter().filter(|var| known.binary_search(var).is_err()) {
            self.holders.entry(var).or_default().push(at);
        }
        let is_equation = at < self.equations;
        if is_equation && f.degree == 1 {
            self.linear.push(Reverse((f.vars.len(), at)));
        }
        self.is_contradictory |= f.degree == 0 && f.poly.is_zero() != is_equation;
        self.members[at] = Some(f).filter(|f| f.degree > 0);
    }

    /// The members that hold a variable now, with their places; some perhaps twice.
    fn holding(&self, var: usize) -> impl Iterator<Item = (usize, &Rc<Member<K>>)> {
        let places = self.holders.get(&var).into_iter().flatten();
        let members = places.filter_map(|&at| Some((at, self.members[at].as_ref()?)));
        members.filter(move |(_, f)| f.vars.binary_search(&var).is_ok())
    }

    fn substitute_linear(&mut self, most_variables: usize) -> Result<()> {
        while let Some(&Reverse((count, at))) = self.linear.peek()
            && count <= most_variables
            && !self.is_contradictory
        {
            self.linear.pop();
            let Some(f) = self.members[at].take_if(|f| f.degree == 1 && f.vars.len() == count)
            else {
                continue;
            };
            let cost = |&&var: &&usize| {
                self.holding(var).map(|(_, g)| u64::from(g.poly.degree_in(var))).sum::<u64>()
            };
            let var = if count == 1 { f.vars.first() } else { f.vars.iter().min_by_key(cost) };
            let definition = var.map(|&var| solved_for(&f.poly, var)).transpose()?.flatten();
            definition.into_iter().for_each(|definition| self.replace(definition));
        }
        Ok(())
    }

    fn replace(&mut self, (var, value): Definition<K>) {
        control::checkpoint();
        let constant = value.is_constant().then(|| [(var, value.constant_term())]);
        for at in self.holders.remove(&var).unwrap_or_default() {
            if let Some(f) = self.members[at].take_if(|f| f.vars.binary_search(&var).is_ok()) {
                let image = match &constant {
                    Some(constant) => f.poly.specialize(constant),
                    None => f.poly.substitute(var, &value),
                };
                self.put(at, Member::new(image), &f.vars);
            }
        }
        self.definitions.push((var, value));
    }

    fn set_aside(&mut self, most_degree: u64) -> Result<()> {
        let mut pending: BinaryHeap<_> = self.holders.keys().copied().map(Reverse).collect();
        while let Some(Reverse(var)) = pending.pop() {
            let Some((at, f)) = self.holding(var).next().map(|(at, f)| (at, f.clone())) else {
                continue;
            };
            if at < self.equations
                && f.degree <= most_degree
                && self.holding(var).all(|(other, _)| other == at)
                && let Some(definition) = solved_for(&f.poly, var)?
            {
                self.members[at] = None;
                self.definitions.push(definition);
                pending.extend(f.vars.iter().copied().map(Reverse));
            }
        }
        Ok(())
    }

    fn finish(mut self, node: &Node<K>) -> Simplified<K> {
        let defined: FxHashSet<_> = self.definitions.iter().map(|(var, _)| *var).collect();
        let unknowns = node.unknowns.iter().copied().filter(|var| !defined.contains(var)).collect();
        let nonzero = self.members.drain(self.equations..).flatten().collect();
        let equations = self.members.into_iter().flatten().collect();
        let rest = (!self.is_contradictory).then_some(Node { unknowns, equations, nonzero });
        (rest, self.definitions)
    }
}
