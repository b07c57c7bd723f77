//! The graph that joins each monomial to its variables: its components, and where to cut it.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

/// The variables of a monomial with their exponents, by ascending variables.
pub(crate) type Sparse = SmallVec<[(usize, u32); 4]>;

/// The first nodes are the monomials, and the others their variables.
pub(super) struct Graph {
    monomials: usize,
    variables: Vec<usize>,
    edges: Vec<Vec<usize>>,
}

/// The state of a node in a depth-first search.
#[derive(Clone, Copy, Default)]
struct Visit {
    /// When it was reached, from 1, and the earliest node next to its subtree.
    time: usize,
    low: usize,
    /// The nodes of its subtree, those of them that only it holds to the rest, and the largest such part.
    size: usize,
    held: usize,
    largest: usize,
}

impl Graph {
    pub(super) fn new(monomials: &[Sparse]) -> Self {
        let (mut nodes, mut variables) = (FxHashMap::default(), Vec::new());
        let mut edges = vec![Vec::new(); monomials.len()];
        for (at, monomial) in monomials.iter().enumerate() {
            for &(var, _) in monomial {
                let node = *nodes.entry(var).or_insert_with(|| {
                    variables.push(var);
                    edges.push(Vec::new());
                    edges.len() - 1
                });
                edges[at].push(node);
                edges[node].push(at);
            }
        }
        Self { monomials: monomials.len(), variables, edges }
    }

    /// A variable without which no part of this connected graph has over three quarters of it. A
    /// fixed ranking chooses among several, so that similar ideals are cut at the same place.
    pub(super) fn separator(&self) -> Option<usize> {
        let (visits, all) = (self.search(), self.edges.len());
        let separates = |visit: &Visit| 4 * visit.largest.max(all - 1 - visit.held) <= 3 * all;
        let variables = self.variables.iter().zip(&visits[self.monomials..]);
        let separators = variables.filter(|(_, visit)| separates(visit)).map(|(&var, _)| var);
        separators.max_by_key(|&var| FxBuildHasher.hash_one(var as u32) as u32)
    }

    /// Hopcroft and Tarjan's search for cut vertices, from the first monomial.
    fn search(&self) -> Vec<Visit> {
        let fresh = |time| Visit { time, low: time, size: 1, ..Visit::default() };
        let mut visits = vec![Visit::default(); self.edges.len()];
        let (mut path, mut time) = (vec![(0, self.edges[0].iter())], 1);
        visits[0] = fresh(time);
        while let Some((node, edges)) = path.last_mut() {
            match (*node, edges.next()) {
                (_, Some(&next)) if visits[next].time == 0 => {
                    time += 1;
                    visits[next] = fresh(time);
                    path.push((next, self.edges[next].iter()));
                }
                (node, Some(&next)) => visits[node].low = visits[node].low.min(visits[next].time),
                (node, None) => {
                    path.pop();
                    let Some(&(parent, _)) = path.last() else { break };
                    let (child, parent) = (visits[node], &mut visits[parent]);
                    (parent.low, parent.size) =
                        (parent.low.min(child.low), parent.size + child.size);
                    if child.low >= parent.time {
                        parent.held += child.size;
                        parent.largest = parent.largest.max(child.size);
                    }
                }
            }
        }
        visits
    }
}

/// The variable in most monomials; the last among equals.
pub(super) fn most_frequent(monomials: &[Sparse]) -> Option<usize> {
    let mut all: SmallVec<[usize; 64]> = monomials.iter().flatten().map(|power| power.0).collect();
    all.sort_unstable();
    all.chunk_by(|a, b| a == b).map(|run| (run.len(), run[0])).max().map(|(_, var)| var)
}

/// The indices of monomials, in groups that share no variable.
pub(crate) fn components(monomials: &[Sparse]) -> Vec<Vec<usize>> {
    let mut parents: Vec<_> = (0..monomials.len()).collect();
    let root = |parents: &mut [usize], mut at: usize| {
        while parents[at] != at {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        at
    };
    let nvars =
        monomials.iter().filter_map(|m| m.last()).map(|power| power.0 + 1).max().unwrap_or(0);
    let mut firsts: SmallVec<[u32; 64]> = SmallVec::from_elem(u32::MAX, nvars);
    for (at, monomial) in monomials.iter().enumerate() {
        for &(var, _) in monomial {
            firsts[var] = firsts[var].min(at as u32);
            let (a, b) = (root(&mut parents, firsts[var] as usize), root(&mut parents, at));
            parents[a.max(b)] = a.min(b);
        }
    }
    let mut groups = vec![Vec::new(); monomials.len()];
    (0..monomials.len()).for_each(|at| groups[root(&mut parents, at)].push(at));
    groups.retain(|group| !group.is_empty());
    groups
}
