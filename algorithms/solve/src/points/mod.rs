//! The solutions that lie in the field itself.
//!
//! Over a finite field they are searched for, in any dimension. Every equation that the search
//! derives holds at all the points, every branch is followed, and every point is put into the input.
//! So the list is proved, whatever the random choices were.

mod basis;
mod boolean;
mod chain;
mod digits;
mod equation;
mod estimate;
mod ground;
mod plan;
mod propagate;
mod search;
mod sieve;
mod state;
mod sum;
mod table;
#[cfg(test)]
mod tests;
mod trial;

use std::rc::Rc;

use zariski_groebner::Groebner;
use zariski_polys::Poly;
use zariski_traits::{Error, FiniteField, Result, control};

pub use self::basis::points_in_field;
pub(crate) use self::basis::{Points, finder, points_at_roots, search};
use self::equation::Equation;
use self::state::State;
use crate::{Options, Solutions, System};

/// The most points in a list.
const MOST_POINTS: usize = 1 << 20;
/// The most points times variables.
const MOST_COORDINATES: usize = 1 << 22;

/// The solutions with coordinates in GF(q), in any dimension. The list is always proved.
///
/// The route is chosen from the equations: propagation and branching for circuits and digits,
/// resultants for chains of powers, bit-sliced searches over GF(2), and Gröbner bases. The
/// `dimension` is that of the list, so `None` if it is empty and otherwise 0.
///
/// Fails with [`Error::Limit`] beyond 2²⁰ points or 2²² coordinates, or where the dimension over a
/// field of more than 32 elements would make twice as many.
///
/// ```
/// # use zariski_finite::Zp;
/// # use zariski_polys::{Order, PolyRing};
/// # use zariski_solve::{Options, System, points_in_finite_field};
/// let (ring, [x, y]) = PolyRing::with_vars(Zp::new(3)?, ["x", "y"], Order::Grevlex)?;
/// let circle = System::new(&ring, &[&x * &x + &y * &y - 1]);
/// let points = points_in_finite_field(&circle, &Options::new())?.points;
/// assert_eq!(points, Some(vec![vec![0, 1], vec![0, 2], vec![1, 0], vec![2, 0]]));
/// # zariski_traits::Result::<()>::Ok(())
/// ```
pub fn points_in_finite_field<K: FiniteField + Groebner>(
    system: &System<K>,
    options: &Options,
) -> Result<Solutions<K>> {
    control::catch(|| {
        let most = most_points(system);
        let mut points = list(system, true)?.ok_or_else(|| {
            Error::limit(format!(
                "the solutions are too many to search: at most {most} points are listed"
            ))
        })?;
        let answer = system.answer(None, true);
        if !are_solutions(system, &points) {
            return basis::only_points(system, &finder(), &options.clone().certify(true));
        }
        system.sort(&mut points);
        Ok(Solutions {
            dimension: (!points.is_empty()).then_some(0),
            points: Some(points),
            ..answer
        })
    })
}

/// All the solutions over the closure, if propagation and branching show that they are simple and
/// lie in the field. That needs an equation like x² = x to start from.
pub(crate) fn all_in_field<K: FiniteField + Groebner>(
    system: &System<K>,
) -> Result<Option<Points<K>>> {
    let is_start = |f: &Poly<K>| {
        let degrees = f.degrees();
        degrees.support().count() == 1 && (2..=256).contains(&degrees.degree())
    };
    if !system.equations.iter().any(is_start) {
        return Ok(None);
    }
    Ok(list(system, false)?.filter(|points| are_solutions(system, points)))
}

fn most_points<K: FiniteField>(system: &System<K>) -> usize {
    MOST_POINTS.min(MOST_COORDINATES / system.ring.nvars().max(1))
}

fn equation<K: FiniteField>(f: &Poly<K>) -> Equation<K> {
    Equation::from_poly(f, &|var| var as u32)
}

/// The points, where f ≠ 0 is w·f = 1 with a new variable w, or f = 1 in GF(2).
fn list<K: FiniteField + Groebner>(
    system: &System<K>,
    in_field: bool,
) -> Result<Option<Points<K>>> {
    system.require_one_ring()?;
    let (field, nvars) = (system.ring.base(), system.ring.nvars());
    let mut unknowns: Vec<_> = (0..nvars as u32).collect();
    let mut equations: Vec<_> = system.equations.iter().map(equation).map(Rc::new).collect();
    let one = Equation::affine(field, field.one(), &[]);
    for mut f in system.nonzero.iter().map(equation) {
        if !in_field || field.size() > 2 {
            let inverse = unknowns.len() as u32;
            f = f.times(field, &Equation::affine(field, field.zero(), &[(inverse, field.one())]));
            unknowns.push(inverse);
        }
        equations.push(Rc::new(f.add_multiple(field, &field.int(-1), &one)));
    }
    let state = State { unknowns, equations, domains: Default::default(), in_field };
    let table = search::search(field, state, most_points(system))?;
    Ok(table.map(|table| (0..table.count).map(|i| table.point(i)[..nvars].to_vec()).collect()))
}

fn are_solutions<K: FiniteField>(system: &System<K>, points: &Points<K>) -> bool {
    let field = system.ring.base();
    let vanishes_as = |f: &Poly<K>, wanted: bool| {
        let f = equation(f);
        points.iter().all(|point| {
            control::checkpoint();
            field.is_zero(&f.evaluate(field, &|var| &point[var as usize])) == wanted
        })
    };
    system.equations.iter().all(|f| vanishes_as(f, true))
        && system.nonzero.iter().all(|f| vanishes_as(f, false))
}
