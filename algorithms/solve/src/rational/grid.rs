//! Systems over Q whose unknowns each take one of a few rational values, or follow from such.
//!
//! Their ideal is radical, and all their solutions are rational. A prime that keeps the values
//! apart maps the solutions to different points of its field, where the search is quick. Each point
//! that it finds is carried back and put into the system, so the list is proved for any such prime.

use rustc_hash::FxHashMap;
use zariski_finite::Zp64;
use zariski_integers::{Q, Rational, random_prime};
use zariski_modular::{if_lucky, residue};
use zariski_polys::Poly;
use zariski_traits::{Error, Result, Ring, Rng, control};

use crate::backend::Backend;
use crate::combine::transform::{Definition, solved_for};
use crate::points::{Points, points_in_finite_field};
use crate::rur::is_squarefree;
use crate::{Options, System};

const PRIME_BITS: u32 = 62;
/// The most values of one unknown.
const MOST_VALUES: u64 = 256;

struct Grid {
    /// The values of each unknown, unless it is defined.
    values: Vec<Option<Vec<Rational>>>,
    /// Each in terms of those with values, and of those before it.
    definitions: Vec<Definition<Q>>,
}

/// All the solutions, if they lie on a grid and are not too many.
pub(super) fn solutions(backend: &dyn Backend<Q>, system: &System<Q>) -> Result<Option<Points<Q>>> {
    let Some(grid) = Grid::of(backend, system)? else { return Ok(None) };
    let field = Zp64::new(random_prime(&mut Rng::new(&system.equations), PRIME_BITS))?;
    match if_lucky(|| grid.search(system, field)) {
        Err(Error::Limit(_)) => Ok(None),
        found => found.map(Option::flatten),
    }
}

impl Grid {
    fn of(backend: &dyn Backend<Q>, system: &System<Q>) -> Result<Option<Self>> {
        let mut values = vec![None; system.ring.nvars()];
        let with_variables = |f| (f, Poly::degrees(f).support().collect::<Vec<_>>());
        let mut open: Vec<_> = system.equations.iter().map(with_variables).collect();
        for (f, variables) in &open {
            if let [var] = variables[..]
                && values[var].is_none()
            {
                values[var] = roots(backend, f, var)?;
            }
        }
        let mut is_known: Vec<_> = values.iter().map(Option::is_some).collect();
        let mut definitions = Vec::new();
        while is_known.contains(&false) {
            control::checkpoint();
            let before = definitions.len();
            for (f, variables) in &mut open {
                variables.retain(|&var| !is_known[var]);
                if let [var] = variables[..] {
                    variables.clear();
                    let definition = solved_for(f, var)?;
                    is_known[var] = definition.is_some();
                    definitions.extend(definition);
                }
            }
            if definitions.len() == before {
                return Ok(None);
            }
        }
        Ok(Some(Self { values, definitions }))
    }

    /// An unlucky prime divides by zero, or gives `None`.
    fn search(&self, system: &System<Q>, field: Zp64) -> Result<Option<Points<Q>>> {
        let ring = system.ring.with_base(field);
        let image = |f: &Poly<Q>| f.try_map_coefficients(&ring, |c| residue(&field, c));
        let mut preimages = FxHashMap::default();
        for value in self.values.iter().flatten().flatten() {
            if preimages.insert(residue(&field, value)?, value).is_some_and(|other| other != value)
            {
                return Ok(None);
            }
        }
        let conditions = system.nonzero.iter().filter(|f| self.is_short(f));
        let reduced = System {
            equations: system.equations.iter().map(image).collect::<Result<_>>()?,
            nonzero: conditions.map(image).collect::<Result<_>>()?,
            ..System::new(&ring, &[])
        };
        // With all their terms, the equations give the same values and definitions there.
        if system.equations.iter().zip(&reduced.equations).any(|(f, g)| f.nterms() != g.nterms()) {
            return Ok(None);
        }
        let found = points_in_finite_field(&reduced, &Options::new())?.points.unwrap_or_default();
        let carry_back = |image: Vec<u64>| {
            control::checkpoint();
            let value = |c| preimages.get(c).map_or(Rational::ZERO, |&value| value.clone());
            let mut point: Vec<_> = image.iter().map(value).collect();
            self.definitions.iter().for_each(|(var, f)| point[*var] = f.evaluate(&point));
            let vanishes = |f: &Poly<Q>| Q.is_zero(&f.evaluate(&point));
            let holds =
                system.equations.iter().all(vanishes) && !system.nonzero.iter().any(vanishes);
            holds.then_some(point)
        };
        Ok(Some(found.into_iter().filter_map(carry_back).collect()))
    }

    /// Whether `f` takes only integers below the prime, so that it vanishes where its image does.
    fn is_short(&self, f: &Poly<Q>) -> bool {
        let size = |c: &Rational| match c.denominator().is_one() {
            true => c.numerator().abs().to_f64(),
            false => f64::INFINITY,
        };
        let greatest = |var: usize| match &self.values[var] {
            Some(values) => values.iter().map(size).fold(1.0, f64::max),
            None => f64::INFINITY,
        };
        let bound = f.terms().map(|(monomial, c)| {
            let powers = monomial.support().map(|var| greatest(var).powf(monomial[var].into()));
            size(c) * powers.product::<f64>()
        });
        bound.sum::<f64>() < f64::from(PRIME_BITS - 2).exp2()
    }
}

/// The roots of a polynomial in one variable, if they are all rational and simple.
fn roots(backend: &dyn Backend<Q>, f: &Poly<Q>, var: usize) -> Result<Option<Vec<Rational>>> {
    if f.total_degree() > MOST_VALUES {
        return Ok(None);
    }
    let dense = f.to_dense(var)?;
    if !is_squarefree(&Q, &dense)? {
        return Ok(None);
    }
    Ok(backend.roots(&dense)?.filter(|roots| roots.len() + 1 == dense.len()))
}
