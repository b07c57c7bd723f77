//! Minimal primes.
//!
//! A basis element that factors splits the ideal at once; each branch may assume that the earlier
//! factors do not vanish. When none factors, the components over a largest independent set are
//! found in its [`Fibre`], and the others in the quotient by those. Branches of greater dimension
//! go first, so a prime is minimal unless it includes one that has been found. The search goes
//! only as deep as it is asked to: most branches of low dimension lie in components already found.
//!
//! Reference: Decker, Greuel and Pfister, *Primary decomposition: algorithms and comparisons*, 1999.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use zariski_factor::{Factor, PolyFactor};
use zariski_groebner::{Basis, Groebner};
use zariski_polys::Poly;
use zariski_traits::control::{self, Event};
use zariski_traits::{Arrange, Integer, Result};

use super::fibre::{Fibre, parameters};
use super::{points, splitting};
use crate::work::{Work, holds, outside};

/// The solutions of an ideal at which none of some irreducible polynomials vanishes.
struct Branch<K: Groebner> {
    ideal: Basis<K>,
    nonzero: Vec<Poly<K>>,
    is_saturated: bool,
    /// Components that have been treated, and are still to be divided out.
    without: Option<Basis<K>>,
}

pub(super) struct Search<'a, K: Groebner> {
    work: &'a Work,
    /// The open branches, by a bound on their dimension.
    branches: BTreeMap<usize, Vec<Branch<K>>>,
    /// The minimal primes so far, by falling dimension.
    pub(super) primes: Vec<Basis<K>>,
    irreducible: FxHashSet<Poly<K>>,
}

/// The minimal primes whose dimension is at least `floor`, by falling dimension.
pub(super) fn minimal_primes<K: Groebner + Factor>(
    work: &Work,
    ideal: &Basis<K>,
    floor: usize,
) -> Result<Vec<Basis<K>>> {
    let mut search = Search::new(work, ideal);
    let is_top = ideal.dimension() == Some(floor);
    search.descend(floor, is_top.then(|| ideal.degree()))?;
    Ok(search.primes)
}

impl<'a, K: Groebner + Factor> Search<'a, K> {
    pub(super) fn new(work: &'a Work, ideal: &Basis<K>) -> Self {
        let (branches, primes, irreducible) = Default::default();
        let mut search = Self { work, branches, primes, irreducible };
        search.open(ideal.clone(), Vec::new(), true);
        search
    }

    /// Finds the primes of at least this dimension. With a bound on the sum of their degrees, there
    /// must be none of a greater dimension left to find, and the search ends once that is reached.
    #[inline(never)]
    pub(super) fn descend(&mut self, floor: usize, mut degree: Option<Integer>) -> Result<()> {
        while let Some(mut level) = self.branches.last_entry().filter(|level| *level.key() >= floor)
            && !degree.as_ref().is_some_and(Integer::is_zero)
        {
            control::checkpoint();
            let known = self.primes.len();
            match level.get_mut().pop() {
                Some(branch) => self.explore(branch)?,
                None => drop(level.remove()),
            }
            degree =
                degree.map(|d| d - self.primes[known..].iter().map(Basis::degree).sum::<Integer>());
        }
        Ok(())
    }

    fn open(&mut self, ideal: Basis<K>, nonzero: Vec<Poly<K>>, is_saturated: bool) {
        if let Some(dimension) = ideal.dimension() {
            let branch = Branch { ideal, nonzero, is_saturated, without: None };
            self.branches.entry(dimension).or_default().push(branch);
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

    fn explore(&mut self, branch: Branch<K>) -> Result<()> {
        let (work, Branch { ideal, nonzero, is_saturated, without }) = (self.work, branch);
        if let Some(top) = without {
            self.open(work.quotient(&ideal, top.polys())?, nonzero, true);
            return Ok(());
        }
        if outside(&ideal, &nonzero)?.len() < nonzero.len()
            || self.is_covered(&ideal, self.primes.len())?
        {
            return Ok(());
        }
        let dimension = ideal.dimension().unwrap_or(0);
        if dimension > 0 || ideal.degree() > points::EASY_DEGREE {
            let quotients = cancelled(ideal.polys(), &nonzero)?;
            if !quotients.is_empty() {
                self.open(work.sum(&ideal, &quotients)?, nonzero, false);
                return Ok(());
            }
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
        let lower = dimension.checked_sub(usize::from(top.degree() == ideal.degree()));
        if let Some(bound) = lower.filter(|_| top != ideal) {
            let rest = Branch { ideal, nonzero, is_saturated: true, without: Some(top) };
            self.branches.entry(bound).or_default().push(rest);
        }
        Ok(())
    }

    /// The distinct factors of a basis element that is reducible, those divisible by a variable first.
    fn factors(&mut self, ideal: &Basis<K>) -> Result<Option<Vec<Poly<K>>>> {
        let mut candidates: Vec<_> =
            ideal.polys().iter().filter(|f| f.total_degree() > 1).collect();
        candidates.arrange_by_key(|f| f.monomial_content().is_one());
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

/// Those of `polys` that have factors among the `nonzero`, without them.
fn cancelled<K: Groebner>(polys: &[Poly<K>], nonzero: &[Poly<K>]) -> Result<Vec<Poly<K>>> {
    let mut quotients = Vec::new();
    for f in polys {
        let mut rest = None::<Poly<K>>;
        for factor in nonzero {
            // A variable may divide a million times.
            let is_term = factor.nterms() == 1;
            let power = || factor.degrees().support().map(|var| f.monomial_content()[var]).sum();
            let divisor = factor.pow(if is_term { power() } else { 1 });
            if !divisor.is_constant() {
                rest = rest.as_ref().unwrap_or(f).div_exact(&divisor)?.or(rest);
            }
        }
        quotients.extend(rest);
    }
    Ok(quotients)
}
