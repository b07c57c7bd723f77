//! A node of the search: equations, and the values that some variables may take.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use zariski_polys::dense;
use zariski_traits::{Arrange, Ring};

use super::equation::{Equation, Support};

/// Variables that are eliminated, each with its value in terms of those that were left then.
pub(super) type Definitions<K> = Vec<(u32, Equation<K>)>;

#[derive(Clone)]
pub(super) struct State<K: Ring> {
    /// Ascending.
    pub(super) unknowns: Vec<u32>,
    pub(super) equations: Vec<Rc<Equation<K>>>,
    /// Two or more distinct values. This stands for the equation that has them as its roots.
    pub(super) domains: FxHashMap<u32, Rc<[K::Elem]>>,
    /// Whether only the solutions in the field are wanted, and not those in its closure too.
    pub(super) in_field: bool,
}

impl<K: Ring> State<K> {
    pub(super) fn supports(&self) -> Vec<&Support> {
        self.equations.iter().map(|f| &f.support).collect()
    }

    /// Whether these values of the unknowns are a solution.
    pub(super) fn is_solved_by(&self, field: &K, point: &[K::Elem]) -> bool {
        let value = |var| &point[place(&self.unknowns, var)];
        self.equations.iter().all(|f| field.is_zero(&f.evaluate(field, &value)))
            && self.domains.iter().all(|(&var, values)| values.contains(value(var)))
    }

    /// The equations for which the domains stand.
    pub(super) fn domain_equations(&self, field: &K) -> Vec<Equation<K>> {
        let equation = |var: &u32| {
            let roots = self.domains.get(var)?;
            Some(Equation::univariate(field, *var, dense::from_roots(field, roots)))
        };
        self.unknowns.iter().filter_map(equation).collect()
    }

    /// The parts that share no variable, the smallest first.
    pub(super) fn components(self) -> Vec<Self> {
        let pairs = self.equations.iter().flat_map(|f| f.support.variables.windows(2));
        let (labels, count) =
            label_components(&self.unknowns, &mut pairs.map(|pair| [pair[0], pair[1]]));
        if count == 1 {
            return vec![self];
        }
        let Self { unknowns, equations, mut domains, in_field } = self;
        let empty =
            Self { unknowns: vec![], equations: vec![], domains: FxHashMap::default(), in_field };
        let mut parts = vec![empty; count];
        for (&var, &label) in unknowns.iter().zip(&labels) {
            parts[label].unknowns.push(var);
            parts[label].domains.extend(domains.remove_entry(&var));
        }
        for f in equations {
            parts[labels[place(&unknowns, f.support.variables[0])]].equations.push(f);
        }
        parts.arrange_by_key(|part| part.unknowns.len());
        parts
    }
}

/// Where a variable stands among some that ascend.
pub(super) fn place(variables: &[u32], var: u32) -> usize {
    variables.partition_point(|&other| other < var)
}

/// The component of each unknown under some links, and the number of components.
pub(super) fn label_components(
    unknowns: &[u32],
    links: &mut impl Iterator<Item = [u32; 2]>,
) -> (Vec<usize>, usize) {
    let mut parents: Vec<_> = (0..unknowns.len()).collect();
    let root = |parents: &mut [usize], mut at: usize| {
        while parents[at] != at {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        at
    };
    for link in links {
        let [a, b] = link.map(|var| root(&mut parents, place(unknowns, var)));
        parents[a.max(b)] = a.min(b);
    }
    let (mut labels, mut count) = (Vec::with_capacity(unknowns.len()), 0);
    for at in 0..unknowns.len() {
        let first = root(&mut parents, at);
        labels.push(if first == at { count } else { labels[first] });
        count += usize::from(first == at);
    }
    (labels, count)
}
