//! Minimal primes.
//!
//! A basis element that factors splits the ideal at once; each branch may assume that the earlier
//! factors do not vanish. When none factors, the components over a largest independent set are
//! found in its [`Fibre`], and the others in the quotient by those. Branches of greater dimension
//! go first, so a prime is minimal unless it includes one that has been found.
//!
//! Reference: Decker, Greuel and Pfister, *Primary decomposition: algorithms and comparisons*, 1999.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use zariski_factor::{Factor, PolyFactor};
use zariski_groebner::{Basis, Groebner};
use zariski_polys::Poly;
use zariski_traits::Result;
use zariski_traits::control::{self, Event};

use super::fibre::{Fibre, parameters};
use super::{points, splitting};
use crate::work::{Work, holds, outside};

/// The solutions of an ideal at which none of some irreducible polynomials vanishes.
struct Branch<K: Groebner> {
    ideal: Basis<K>,
    nonzero: Vec<Poly<K>>,
    is_saturated: bool,
}

struct Search<'a, K: Groebner> {
    work: &'a Work,
    /// The open branches of each dimension.
    branches: BTreeMap<usize, Vec<Branch<K>>>,
    primes: Vec<Basis<K>>,
    irreducible: FxHashSet<Poly<K>>,
}

/// The minimal primes whose dimension is at least `floor`, by falling dimension.
pub(super) fn minimal_primes<K: Groebner + Factor>(
    work: &Work,
    ideal: &Basis<K>,
    floor: usize,
) -> Result<Vec<Basis<K>>> {
    let (branches, primes, irreducible) = Default::default();
    let mut search = Search { work, branches, primes, irreducible };
    search.open(ideal.clone(), Vec::new(), true);
    while let Some(mut level) = search.branches.last_entry().filter(|level| *level.key() >= floor) {
        control::checkpoint();
        let dimension = *level.key();
        match level.get_mut().pop() {
            Some(branch) => search.explore(branch, dimension, floor)?,
            None => drop(level.remove()),
        }
    }
    Ok(search.primes)
}

impl<K: Groebner + Factor> Search<'_, K> {
    fn open(&mut self, ideal: Basis<K>, nonzero: Vec<Poly<K>>, is_saturated: bool) {
        if let Some(dimension) = ideal.dimension() {
            self.branches.entry(dimension).or_default().push(Branch {
                ideal,
                nonzero,
                is_saturated,
            });
        }
    }

    /// Whether the ideal includes one of the first `count` primes.
    fn is_covered(&self, ideal: &Basis<K>, count: usize) -> Result<bool> {
        for prime in &self.primes[..count] {
            if holds(ideal, prime.polys())? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn explore(&mut self, branch: Branch<K>, dimension: usize, floor: usize) -> Result<()> {
        let (work, Branch { ideal, nonzero, is_saturated }) = (self.work, branch);
        if outside(&ideal, &nonzero)?.len() < nonzero.len()
            || self.is_covered(&ideal, self.primes.len())?
        {
            return Ok(());
        }
        if dimension > 0 || ideal.degree() > points::EASY_DEGREE {
            if let Some(factors) = self.factors(&ideal)? {
                return self.split(&ideal, nonzero, factors);
            }
            let saturation =
                if is_saturated { None } else { Some(work.saturation(&ideal, &nonzero)?) };
            if let Some(saturation) = saturation.filter(|saturation| *saturation != ideal) {
                self.open(saturation, nonzero, true);
                return Ok(());
            }
        }
        control::report(Event::Route("gianni-trager-zacharias"));
        let fibre = Fibre::new(work, &ideal, &parameters(&ideal))?;
        let top = fibre.contract(work, &ideal)?;
        let known = self.primes.len();
        for prime in splitting::primes(work, &top, &fibre)? {
            if !self.primes[known..].contains(&prime) && !self.is_covered(&prime, known)? {
                self.primes.push(prime);
            }
        }
        if top != ideal && (dimension > floor || top.degree() != ideal.degree()) {
            self.open(work.quotient(&ideal, top.polys())?, nonzero, true);
        }
        Ok(())
    }

    /// The distinct factors of a basis element that is reducible, those divisible by a variable first.
    fn factors(&mut self, ideal: &Basis<K>) -> Result<Option<Vec<Poly<K>>>> {
        let mut candidates: Vec<_> =
            ideal.polys().iter().filter(|f| f.total_degree() > 1).collect();
        candidates.sort_by_cached_key(|f| f.monomial_content().is_one());
        for f in candidates {
            if self.irreducible.contains(f) {
                continue;
            }
            let factors = f.factor()?.factors;
            self.irreducible.extend(factors.iter().map(|(g, _)| g.clone()));
            if !matches!(factors[..], [(_, 1)]) {
                return Ok(Some(factors.into_iter().map(|(g, _)| g).collect()));
            }
        }
        Ok(None)
    }

    fn split(
        &mut self,
        ideal: &Basis<K>,
        mut nonzero: Vec<Poly<K>>,
        factors: Vec<Poly<K>>,
    ) -> Result<()> {
        for f in factors {
            if !nonzero.contains(&f) {
                self.open(
                    self.work.sum(ideal, std::slice::from_ref(&f))?,
                    nonzero.clone(),
                    nonzero.is_empty(),
                );
                nonzero.push(f);
            }
        }
        Ok(())
    }
}
