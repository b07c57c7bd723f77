//! The descent through a system, to the parts that only a Gröbner basis can solve.

use std::rc::Rc;

use zariski_gcd::Gcd;
use zariski_groebner::{Groebner, groebner_basis};
use zariski_polys::Poly;
use zariski_traits::Result;
use zariski_traits::control::{self, Event};

use super::assemble::Assembler;
use super::found::{Finite, Found, Infinite};
use super::node::{Member, Node};
use super::simplify::{Simplified, simplify, substitute};
use super::{split, univariate};
use crate::backend::Factors;
use crate::combine::transform::solved_for;
use crate::system::Count;

/// Fewer linear equations are left to F4, whose first matrix substitutes them.
const MANY_LINEAR: usize = 8;
/// From this Bézout number, a basis costs far more than a second search for factors.
const DEAR_DEGREE: u64 = 5000;
/// From this Bézout number, with a sum in so many variables, branches cost more than a
/// search modulo a prime.
const WIDE_GRID: u64 = 1 << 10;
const MANY_VARIABLES: usize = 4;
/// The deepest nesting of steps, which the stack of any thread holds.
const MOST_DEPTH: usize = 200;
/// A basis costs about as much as visiting so many terms.
const LEAF_WORK: usize = 2000;

/// The solutions, or `None` if the plan has gone badly and the whole system is left to a basis.
type Outcome<K> = Result<Option<Found<K>>>;

pub(super) struct Planner<'a, K: Groebner + Gcd> {
    pub(super) assembler: Assembler<'a, K>,
    /// The terms that the branches may still visit.
    budget: usize,
    /// The steps around the present one, and how many of them are splits.
    depth: usize,
    splits: usize,
    /// The steps that have been reported.
    reported: Vec<&'static str>,
    /// Whether the input is a basis in an order of the user's, which splitting would spoil.
    pub(super) keeps_order: bool,
}

impl<'a, K: Groebner + Gcd> Planner<'a, K> {
    pub(super) fn new(assembler: Assembler<'a, K>, budget: usize) -> Self {
        Self { assembler, budget, depth: 0, splits: 0, reported: Vec::new(), keeps_order: false }
    }

    /// Whether any step was taken.
    pub(super) fn has_started(&self) -> bool {
        !self.reported.is_empty()
    }

    fn report(&mut self, step: &'static str) {
        if !self.reported.contains(&step) {
            self.reported.push(step);
            control::report(Event::Route(step));
        }
    }

    /// Takes work from the budget, and tells whether there was enough. Only branches pay.
    fn spend(&mut self, work: usize) -> bool {
        if self.splits > 0 {
            self.budget = self.budget.saturating_sub(work);
        }
        self.budget > 0
    }

    pub(super) fn solve(&mut self, node: Option<Node<K>>) -> Outcome<K> {
        control::checkpoint();
        let Some(node) = node else { return Ok(Some(Found::none())) };
        if node.equations.is_empty() {
            return Ok(Some(Found::everything(self.assembler.ring, node.unknowns)));
        }
        if self.depth >= MOST_DEPTH
            || !self.spend(node.equations.iter().map(|f| f.poly.nterms()).sum())
        {
            return Ok(None);
        }
        self.depth += 1;
        let outcome = self.step(node);
        self.depth -= 1;
        outcome
    }

    fn step(&mut self, node: Node<K>) -> Outcome<K> {
        let linear = node.equations.iter().filter(|f| f.degree == 1).count();
        if linear == node.equations.len() {
            return self.linear(node);
        }
        let simplified =
            simplify(&node, if self.assembler.backend.swells() { 1 } else { u64::MAX })?;
        if simplified.0.is_none() || !simplified.1.is_empty() {
            self.report("substitution");
            return self.extend(simplified);
        }
        let easy_degree = self.assembler.backend.easy_degree();
        if node.unknowns.len() == 1 {
            return self.univariate(&node);
        }
        if easy_degree.is_some()
            && let Some(parts) = node.parts()
        {
            return self.parts(parts);
        }
        if easy_degree.is_some_and(|easy| node.bezout() > easy)
            && (self.has_started() || !self.keeps_order)
        {
            if let Some(found) = self.on_grid(&node)? {
                return Ok(Some(found));
            }
            if let Some((at, factors)) = split::choose(self.assembler.backend, &node)? {
                return self.split(&node, at, factors);
            }
            if let Some(reduced) = self.reduced_to_split(&node)? {
                self.report("row reduction");
                return self.solve(Some(reduced));
            }
        }
        if linear >= MANY_LINEAR {
            return self.linear(node);
        }
        self.leaf(&node)
    }

    /// The solutions, if the unknowns have a few values each and branches would be a blind search.
    fn on_grid(&mut self, node: &Node<K>) -> Outcome<K> {
        // A product in many variables vanishes as soon as a factor does, but a sum must wait for all.
        let is_sum =
            |f: &Rc<Member<K>>| f.vars.len() >= MANY_VARIABLES && f.degree < f.vars.len() as u64;
        let (ring, equations) = (self.assembler.ring, &node.equations);
        let is_blind = equations.iter().any(is_sum) && equations.iter().any(|f| f.vars.len() == 1);
        if self.splits > 0 || !is_blind || node.bezout() < WIDE_GRID {
            return Ok(None);
        }
        let Some(points) = self.assembler.backend.on_grid(&node.system(ring)?)? else {
            return Ok(None);
        };
        self.report("grid");
        self.assembler.require_room(points.len())?;
        Ok(Some(Found::Finite(Finite::of_simple_points(ring, &node.unknowns, points))))
    }

    /// The node with its equations row-reduced, if a basis would be dear and one of them then factors.
    fn reduced_to_split(&self, node: &Node<K>) -> Result<Option<Node<K>>> {
        let backend = self.assembler.backend;
        if node.bezout() < DEAR_DEGREE || backend.swells() {
            return Ok(None);
        }
        let Some(rows) = split::row_reduced(node)? else { return Ok(None) };
        let equations = rows.into_iter().map(Member::new).collect();
        let Some(reduced) = Node::new(node.unknowns.clone(), equations, node.nonzero.clone())
        else {
            return Ok(None);
        };
        Ok(split::choose(backend, &reduced)?.map(|_| reduced))
    }

    /// Solves what is left, and then gives the defined variables their values.
    fn extend(&mut self, (rest, mut definitions): Simplified<K>) -> Outcome<K> {
        let Some(mut found) = self.solve(rest)? else { return Ok(None) };
        definitions.reverse();
        match &mut found {
            Found::Finite(finite) => {
                return Ok(self.assembler.define(finite, definitions)?.map(|()| found));
            }
            Found::Infinite(infinite) => infinite.define(&definitions),
        }
        Ok(Some(found))
    }

    /// Solves the linear equations together, and puts the result into the others.
    fn linear(&mut self, mut node: Node<K>) -> Outcome<K> {
        self.report("linear");
        let linear = node.equations.extract_if(.., |f| f.degree == 1).map(|f| f.poly.clone());
        let options = self.assembler.options.for_bases();
        let basis = groebner_basis(self.assembler.ring, &linear.collect::<Vec<_>>(), &options)?;
        self.assembler.certified &= basis.is_certified();
        if basis.is_unit() {
            return Ok(Some(Found::none()));
        }
        let mut definitions = Vec::new();
        for (f, lead) in basis.polys().iter().filter_map(|f| Some((f, f.leading_monomial()?))) {
            for var in lead.support() {
                definitions.extend(solved_for(f, var)?);
            }
        }
        self.extend(substitute(&node, definitions))
    }

    fn univariate(&mut self, node: &Node<K>) -> Outcome<K> {
        self.report("univariate");
        let system = node.system(self.assembler.ring)?;
        let f = univariate::eliminant(&system)?;
        if f.is_constant() {
            return Ok(Some(Found::none()));
        }
        self.assembler.require_room(f.degree_in(0) as usize)?;
        let Some(rur) = univariate::represent(&f)? else { return self.leaf(node) };
        let solutions = system.finite(Count::of(self.assembler.backend.normalize(rur), true));
        Found::of(self.assembler.ring, &node.unknowns, solutions).map(Some)
    }

    fn leaf(&mut self, node: &Node<K>) -> Outcome<K> {
        if !self.has_started() || !self.spend(LEAF_WORK) {
            return Ok(None);
        }
        let Assembler { backend, ring, options, .. } = self.assembler;
        let solutions = backend.general(&node.system(ring)?, options)?;
        self.assembler.certified &= solutions.certified;
        // Without the points, a count alone cannot be carried back.
        if solutions.dimension == Some(0) && solutions.rur.is_none() && solutions.points.is_none() {
            return Ok(None);
        }
        Found::of(ring, &node.unknowns, solutions).map(Some)
    }

    fn parts(&mut self, parts: Vec<Node<K>>) -> Outcome<K> {
        self.report("independent parts");
        let (ring, mut finite) = (self.assembler.ring, Vec::new());
        let mut whole = Infinite { free: Vec::new(), family: Some(Vec::new()) };
        for part in parts {
            let unknowns = part.unknowns.clone();
            let Some(found) = self.solve(Some(part))? else { return Ok(None) };
            let family = match found {
                _ if found.is_empty() => return Ok(Some(found)),
                Found::Infinite(Infinite { free, family }) => {
                    whole.free.extend(free);
                    family
                }
                Found::Finite(mut part) => {
                    if self.assembler.options.spares_rur {
                        self.assembler.sift(&mut part)?;
                    }
                    let values = |(point, _): &(Vec<K::Elem>, _)| {
                        unknowns
                            .iter()
                            .map(|&var| (var, ring.constant(point[var].clone())))
                            .collect()
                    };
                    let family = part.single().map(values);
                    finite.push(part);
                    family
                }
            };
            whole.family = whole.family.zip(family).map(|(mut all, more)| {
                all.extend(more);
                all
            });
        }
        if !whole.free.is_empty() {
            return Ok(Some(Found::Infinite(whole)));
        }
        self.assembler
            .require_room(finite.iter().map(Finite::degree).fold(1, usize::saturating_mul))?;
        let mut product = Finite::origin(ring);
        for part in finite {
            let Some(pairs) = self.assembler.product(product, part)? else { return Ok(None) };
            product = pairs;
        }
        Ok(Some(Found::Finite(product)))
    }

    /// With as many equations as unknowns, multiplicities add over the factors of an equation.
    /// Otherwise each branch takes the whole power of its factor, and is right where no other meets
    /// it.
    fn split(&mut self, node: &Node<K>, at: usize, factors: Factors<K>) -> Outcome<K> {
        self.report("factor splitting");
        let is_square = node.equations.len() == node.unknowns.len();
        let is_excluded = |f: &Poly<K>| {
            let is_multiple = |g: &Rc<Member<K>>| {
                g.poly.scale(&f.coefficients()[0]) == f.scale(&g.poly.coefficients()[0])
            };
            node.nonzero.iter().any(is_multiple)
        };
        let mut branches = Vec::new();
        for (factor, exponent) in factors.into_iter().filter(|(f, _)| !is_excluded(f)) {
            let mut branch = node.clone();
            branch.equations[at] =
                Member::new(if is_square { factor } else { factor.pow(exponent) });
            self.splits += 1;
            let found = self.solve(Some(branch));
            self.splits -= 1;
            let Some(mut found) = found? else { return Ok(None) };
            if let (Found::Finite(finite), true) = (&mut found, is_square) {
                finite.scale_multiplicities(exponent as usize);
            }
            branches.extend((!found.is_empty()).then_some(found));
        }
        self.gather(node, branches, is_square, node.equations[at].vars.len() > 1)
    }

    /// The union of the branches of a node.
    fn gather(
        &mut self,
        node: &Node<K>,
        branches: Vec<Found<K>>,
        is_additive: bool,
        may_meet: bool,
    ) -> Outcome<K> {
        let (mut all, mut widest) = (Finite::of_points(Vec::new()), None::<Infinite<K>>);
        let (is_alone, mut is_counted) = (branches.len() == 1, false);
        for found in branches {
            match found {
                Found::Infinite(infinite) => {
                    let family = infinite.family.filter(|_| is_alone);
                    let wider =
                        widest.take().filter(|wider| wider.free.len() >= infinite.free.len());
                    widest = wider.or(Some(Infinite { free: infinite.free, family }));
                }
                Found::Finite(finite) => {
                    is_counted |= finite.counts.is_some();
                    all.points.extend(finite.points);
                    all.pieces.extend(finite.pieces);
                }
            }
        }
        if widest.is_some() || is_counted {
            return Ok(widest.map(Found::Infinite));
        }
        self.assembler.require_room(all.points.len())?;
        if may_meet && !is_alone {
            self.assembler.sift(&mut all)?;
            if all.merge_points() && !is_additive {
                return self.leaf(node);
            }
        }
        Ok(Some(Found::Finite(all)))
    }
}
