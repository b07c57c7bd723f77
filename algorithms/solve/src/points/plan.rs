//! The routes that apply to a system where nothing more follows without work, and their costs.

use zariski_traits::{FiniteField, Result, Ring};

use super::boolean;
use super::chain::Chain;
use super::equation::{Powers, Support};
use super::estimate::Outline;
use super::ground::Ground;
use super::sieve::Sieve;
use super::state::{State, place};

/// A route that costs less is not worth comparing with the special ones.
const NEGLIGIBLE: f64 = 1e5;
/// Three years. Beyond that, only luck can help, and a basis has the most of it.
const OUT_OF_REACH: f64 = 1e17;

pub(super) enum Route<K: Ring> {
    /// A Gröbner basis.
    Basis,
    /// Guessing so many variables, and planning again.
    Guess(usize),
    Chain(Chain<K>),
    Boolean(boolean::Search),
    Sieve(Box<Sieve<K>>),
    /// Substituting the linear equations, and planning again.
    WithoutLinear,
}

pub(super) struct Plan<K: Ring> {
    /// Each with its estimated cost.
    pub(super) routes: Vec<(f64, Route<K>)>,
    /// Whether guesses may fail so early that they beat every estimate.
    pub(super) may_prune: bool,
}

impl<K: FiniteField> Ground<K> {
    fn outline<'a>(&self, state: &'a State<K>) -> Outline<'a> {
        let (unknowns, is_small) = (&state.unknowns, self.is_small(state));
        let count = |var: &u32| self.count_values(state, *var).map_or(f64::INFINITY, |n| n as f64);
        Outline {
            unknowns,
            supports: state.supports(),
            values: unknowns.iter().map(count).collect(),
            is_bounded: unknowns
                .iter()
                .map(|var| is_small || state.domains.contains_key(var))
                .collect(),
            unit: self.unit(),
        }
    }

    pub(super) fn plan(&self, state: &State<K>) -> Result<Plan<K>> {
        let (unknowns, is_small, outline) =
            (&state.unknowns, self.is_small(state), self.outline(state));
        let mut routes = vec![(outline.basis_cost(), Route::Basis)];
        routes.extend(outline.guesses().map(|guesses| (guesses.cost, Route::Guess(guesses.count))));
        if is_small && self.size == Some(2) {
            let system = over_bits(unknowns, &outline.supports);
            routes.extend(
                boolean::cost_without_linear(&system).map(|cost| (cost, Route::WithoutLinear)),
            );
            let searches = boolean::searches(&system).into_iter();
            routes.extend(searches.map(|(cost, search)| (cost, Route::Boolean(search))));
        } else if state.in_field
            && outline.is_bounded.contains(&false)
            && routes.iter().all(|route| route.0 > NEGLIGIBLE)
        {
            let chain = Chain::find(&self.field, &state.equations)?;
            routes.extend(chain.map(|c| (outline.unit * c.products(&self.field), Route::Chain(c))));
        }
        let least = routes.iter().map(|route| route.0).fold(OUT_OF_REACH, f64::min);
        if !state.domains.is_empty() && least > NEGLIGIBLE {
            // Linear equations always fall into halves, which another equation may spoil.
            let sieve = |degree| Sieve::new(&self.field, state, degree, least / outline.unit / 8.0);
            let linear = outline.supports.iter().any(|f| f.degree > 1).then_some(1);
            for sieve in [u64::MAX].into_iter().chain(linear).filter_map(sieve) {
                routes.push((sieve.cost(&self.field, outline.unit), Route::Sieve(Box::new(sieve))));
            }
        }
        routes.retain(|route| route.0 < OUT_OF_REACH || matches!(route.1, Route::Basis));
        let is_sparse = outline.supports.iter().any(|f| 2 * f.variables.len() <= unknowns.len());
        Ok(Plan { routes, may_prune: !state.domains.is_empty() || is_small && is_sparse })
    }
}

/// Equations over GF(2) that are reduced by the field equations, with the unknowns numbered from 0.
pub(super) fn over_bits(unknowns: &[u32], supports: &[&Support]) -> boolean::System {
    let monomial =
        |powers: &Powers| powers.iter().map(|&(var, _)| place(unknowns, var) as u32).collect();
    let equations = supports.iter().map(|f| f.monomials.iter().map(monomial).collect()).collect();
    boolean::System { nvars: unknowns.len(), equations }
}
