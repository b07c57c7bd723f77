//! The planning step: what the shape of a system gives away before any Gröbner basis.
//!
//! Variables that an equation defines are removed, a linear system is solved as one, parts in
//! different variables are solved apart, and an equation that factors splits the system. Every step
//! is exact. Each kind of step reports its route once. If the branches grow beyond a budget, or their
//! solutions cannot be joined, the whole system goes to a basis after all.

mod assemble;
mod found;
mod node;
mod planner;
mod simplify;
mod split;
mod univariate;

use zariski_gcd::Gcd;
use zariski_groebner::Groebner;
use zariski_traits::control::{self, Event};
use zariski_traits::{Field, Result};

use self::assemble::Assembler;
use self::found::{Finite, Found, Infinite};
use self::node::Node;
use self::planner::Planner;
use crate::backend::Backend;
use crate::ideal::is_basis;
use crate::system::Count;
use crate::weights::degree_of_basis;
use crate::{Options, Solutions, System};

/// The terms that the branches may visit, where a basis is likely to be far dearer than they are.
const AMPLE_WORK: usize = 1 << 28;
/// And where it is not.
const SCANT_WORK: usize = 1 << 17;
/// A system is sparse if its equations that are not linear hold so many variables on average.
const SPARSE_VARIABLES: usize = 5;

/// The solutions, checked against the equations; `None` if the system is best left to a basis.
pub(crate) fn solve<K: Groebner + Gcd>(
    backend: &dyn Backend<K>,
    system: &System<K>,
    options: &Options,
) -> Result<Option<Solutions<K>>> {
    let (ring, node) = (&system.ring, Node::of(system));
    let assembler = Assembler { backend, ring, options, certified: true };
    if let Some(degree) =
        degree_of_basis(&system.equations, ring.nvars()).filter(|_| system.nonzero.is_empty())
    {
        assembler.require_room(degree)?;
    }
    let budget = node.as_ref().map_or(Ok(0), |node| budget(backend, node))?;
    let mut planner = Planner::new(assembler, budget);
    planner.keeps_order = ring.grading().is_none()
        && system.equations.iter().all(|f| f.total_degree() != 1)
        && is_basis(ring, &system.equations)?;
    let solutions = match planner.solve(node)? {
        None => None,
        Some(found) if found.is_empty() => Some(system.answer(None, true)),
        Some(Found::Infinite(infinite)) => Some(family(system, infinite)),
        Some(Found::Finite(finite)) => represent(&mut planner.assembler, system, finite)?,
    };
    if solutions.is_none() && planner.has_started() {
        control::report(Event::Route("fall-back"));
    }
    Ok(solutions.map(|found| Solutions { certified: planner.assembler.certified, ..found }))
}

/// With as many equations as unknowns nearly every branch has solutions, and in a sparse system
/// with more, whose unknowns have their values in the field, substitution soon refutes the others.
/// Elsewhere most branches repeat each other, or are a blind search.
fn budget<K: Groebner + Gcd>(backend: &dyn Backend<K>, node: &Node<K>) -> Result<usize> {
    if node.equations.len() == node.unknowns.len() {
        return Ok(AMPLE_WORK >> 4);
    }
    let nonlinear: Vec<_> = node.equations.iter().filter(|f| f.degree > 1).collect();
    let size: usize = nonlinear.iter().map(|f| f.vars.len()).sum();
    if node.equations.len() < node.unknowns.len() || size > SPARSE_VARIABLES * nonlinear.len() {
        return Ok(SCANT_WORK);
    }
    let mut confined = 0;
    for f in nonlinear.into_iter().filter(|f| f.vars.len() == 1) {
        confined +=
            usize::from(split::factors(backend, f)?.iter().all(|(g, _)| g.total_degree() == 1));
    }
    Ok(if 2 * confined >= node.unknowns.len() { AMPLE_WORK } else { SCANT_WORK })
}

fn family<K: Field>(
    system: &System<K>,
    Infinite { mut free, family }: Infinite<K>,
) -> Solutions<K> {
    free.sort_unstable();
    let family = family.map(|definitions| {
        let mut values = system.ring.vars();
        definitions.into_iter().for_each(|(var, value)| values[var] = value);
        values
    });
    let answer = system.answer(Some(free.len()), true);
    Solutions { free_variables: free, family, ..answer }
}

fn represent<K: Groebner + Gcd>(
    assembler: &mut Assembler<K>,
    system: &System<K>,
    finite: Finite<K>,
) -> Result<Option<Solutions<K>>> {
    let (backend, mut points) = (assembler.backend, Some(Vec::new()));
    for rur in finite.pieces.iter().filter(|piece| !piece.is_sifted).map(|piece| &piece.rur) {
        points = points.zip(backend.points(rur)?).map(|(all, more)| [all, more].concat());
    }
    if let Some(points) = &mut points {
        points.extend(finite.points.iter().map(|(point, _)| point.clone()));
        backend.arrange(system, points);
    }
    let is_listed = assembler.options.spares_rur && finite.pieces.is_empty();
    let count = match finite.counts.or(is_listed.then(|| [finite.degree(), finite.points.len()])) {
        Some([degree, distinct]) => Count { degree, distinct, rur: None, certified: true },
        None => match assembler.union(finite)?.map(|rur| backend.normalize(rur)) {
            Some(rur) if backend.check(&rur, &system.equations)? => Count::of(rur, true),
            _ => return Ok(None),
        },
    };
    Ok(Some(Solutions { points, ..system.finite(count) }))
}
