//! A basis from those of smaller rings.
//!
//! Linear generators are solved for their leading variables, which then leave the others. What is
//! left falls into parts that share no variable. Leads of different parts are coprime, so the bases
//! of the parts together are a basis. Each is found in a ring of its own variables, where monomials
//! are short, a Hilbert series can be guessed, and a change of order meets only its own solutions.

use std::collections::BTreeMap;

use zariski_polys::{Monomial, Order, Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Arrange, Field, Result, Ring};

use crate::basis::Basis;
use crate::f4::{self, Remainders};
use crate::hilbert::components;
use crate::options::Options;
use crate::problem::Problem;

/// A ring with fewer variables is not split into parts, or not shrunk.
const WORTH_SPLITTING: usize = 8;
const WORTH_SHRINKING: usize = 16;

/// Gives the basis of some generators in a ring, of which so many of the first are a basis.
type Solve<'a, K> = &'a dyn Fn(&PolyRing<K>, &[Poly<K>], usize) -> Result<Basis<K>>;

/// The basis, if smaller rings can find it. Linear generators are solved first
/// only if it `may_substitute`.
pub(crate) fn basis<K: Field>(
    Problem { ring, generators, options }: &Problem<K>,
    may_substitute: bool,
    remainders: Remainders<K>,
    solve: Solve<K>,
) -> Result<Option<Basis<K>>> {
    if ring.nvars() < WORTH_SPLITTING {
        return Ok(None);
    }
    let is_linear = |f: &&Poly<K>| f.total_degree() <= 1;
    let count = generators.iter().filter(is_linear).count();
    if !may_substitute || count == generators.len() || !shrinks(ring.nvars(), count) {
        let parts = parts(generators);
        let is_worth = is_worth(ring.nvars(), &parts);
        return is_worth
            .then(|| of_parts(ring, generators, options.extended, &parts, solve))
            .transpose();
    }
    control::report(Event::Route("substitution"));
    let [linear, others] = [true, false].map(|wanted| {
        generators.iter().filter(|f| is_linear(f) == wanted).cloned().collect::<Vec<_>>()
    });
    let linear = f4::run(ring, &linear, &Options::new(), None)?.into_polys();
    if linear.iter().any(Poly::is_constant) {
        return Ok(Some(Basis::computed(ring, linear, true)));
    }
    let others = f4::normal_forms_by(&linear, &others, remainders)?;
    let rest = of_parts(ring, &others, 0, &parts(&others), solve)?;
    if rest.is_unit() {
        return Ok(Some(rest));
    }
    let (linear, proved) =
        (f4::normal_forms_by(rest.polys(), &linear, remainders)?, rest.is_certified());
    Ok(Some(Basis::computed(ring, rest.into_polys().into_iter().chain(linear).collect(), proved)))
}

/// Generators that share variables: the indices of both, ascending.
struct Part {
    generators: Vec<usize>,
    variables: Vec<usize>,
}

fn parts<K: Field>(generators: &[Poly<K>]) -> Vec<Part> {
    connect(&generators.iter().map(Poly::degrees).collect::<Vec<_>>())
}

/// The parts of generators with these degrees in each variable.
fn connect(degrees: &[Monomial]) -> Vec<Part> {
    let supports: Vec<_> =
        degrees.iter().map(|m| m.support().map(|var| (var, 1)).collect()).collect();
    let part = |generators: Vec<usize>| {
        let powers = generators.iter().flat_map(|&at| &supports[at]);
        let mut variables: Vec<_> = powers.map(|power: &(usize, u32)| power.0).collect();
        variables.sort_unstable();
        variables.dedup();
        Part { generators, variables }
    };
    components(&supports).into_iter().map(part).collect()
}

/// Whether a ring gets much smaller by losing so many of its variables.
fn shrinks(nvars: usize, lost: usize) -> bool {
    nvars >= WORTH_SHRINKING && 4 * lost >= nvars
}

fn is_worth(nvars: usize, parts: &[Part]) -> bool {
    let mut systems = parts.iter().filter(|part| part.generators.len() > 1);
    systems.next().is_some_and(|first| {
        systems.next().is_some() || shrinks(nvars, nvars - first.variables.len())
    })
}

fn of_parts<K: Field>(
    ring: &PolyRing<K>,
    generators: &[Poly<K>],
    extended: usize,
    parts: &[Part],
    solve: Solve<K>,
) -> Result<Basis<K>> {
    control::report(Event::Route("parts"));
    if generators.iter().any(|f| f.is_constant() && !f.is_zero()) {
        return Ok(Basis::computed(ring, vec![ring.one()], true));
    }
    let (columns, mut polys, mut proved) = (ring.layout().columns(), Vec::new(), true);
    let mut parts: Vec<_> = parts.iter().filter(|part| !part.variables.is_empty()).collect();
    // A small part without solutions spares the large ones.
    parts.arrange_by_key(|part| part.variables.len());
    for Part { generators: members, variables } in parts {
        if let [only] = members[..] {
            polys.push(generators[only].monic()?);
            continue;
        }
        let names = variables.iter().map(|&var| ring.names()[var].clone());
        let own = PolyRing::new(ring.base().clone(), names, induced(&columns, variables))?;
        let extended = members.partition_point(|&at| at < extended);
        let members = members.iter().map(|&at| generators[at].to_ring(&own));
        let basis = solve(&own, &members.collect::<Result<Vec<_>>>()?, extended)?;
        if basis.is_unit() {
            return Ok(Basis::computed(ring, vec![ring.one()], basis.is_certified()));
        }
        proved &= basis.is_certified();
        for f in basis.into_polys() {
            polys.push(f.to_ring(ring)?);
        }
    }
    Ok(Basis::computed(ring, polys, proved))
}

/// The order whose matrix has these `columns`, on some of its variables.
fn induced(columns: &[Vec<(usize, i64)>], variables: &[usize]) -> Order {
    let mut rows = BTreeMap::new();
    for (place, &var) in variables.iter().enumerate() {
        for &(row, weight) in &columns[var] {
            rows.entry(row).or_insert_with(|| vec![0; variables.len()])[place] = weight;
        }
    }
    Order::Matrix(rows.into_values().collect())
}
