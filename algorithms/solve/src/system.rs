//! The question, the options and the answer, which are the same over every field.

use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Arrange, Error, Field, Result, Ring};

use crate::Rur;
use crate::reduction::Map;

/// How the rational univariate representation is found. All give the same solutions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The fastest for the field.
    #[default]
    Auto,
    /// Rouillier's trace formulas, over any field; over Q they run modulo many primes.
    Traces,
    /// A linear system in the powers of the form, which over Q is solved by p-adic lifting.
    Lifting,
    /// Wiedemann's method, which over Q runs modulo many primes.
    Modular,
}

/// Choices for the solvers.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) algorithm: Algorithm,
    pub(crate) certify: bool,
    pub(crate) spares_rur: bool,
}

impl Options {
    /// The fastest route, with random short cuts.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the algorithm.
    #[must_use]
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Demands a proof.
    #[must_use]
    pub fn certify(self, certify: bool) -> Self {
        Self { certify, ..self }
    }

    /// Lets the answer lack its RUR, where all the solutions are found as points of the field. Over
    /// Q, that of D points takes D times their room.
    #[doc(hidden)]
    #[must_use]
    pub fn sparing_rur(self) -> Self {
        Self { spares_rur: true, ..self }
    }

    pub(crate) fn for_bases(&self) -> zariski_groebner::Options {
        zariski_groebner::Options::new().certify(self.certify)
    }
}

/// Equations, and conditions that the wanted solutions meet.
///
/// A Gröbner basis, where one is needed, is computed in an order in which the equations are one
/// already, or else in the ring's order if that is graded, or else in grevlex.
#[derive(Clone, Debug)]
pub struct System<K: Ring> {
    pub(crate) ring: PolyRing<K>,
    pub(crate) equations: Vec<Poly<K>>,
    pub(crate) nonzero: Vec<Poly<K>>,
    pub(crate) positive: Vec<usize>,
}

impl<K: Field> System<K> {
    /// The system in which each of these polynomials of `ring` is 0.
    pub fn new(ring: &PolyRing<K>, equations: &[Poly<K>]) -> Self {
        let (nonzero, positive) = Default::default();
        Self { ring: ring.clone(), equations: equations.to_vec(), nonzero, positive }
    }

    /// Keeps only the solutions where `f` is not 0. Whole components on which it vanishes go, so
    /// that infinitely many solutions may become finitely many.
    #[must_use]
    pub fn nonzero(mut self, f: Poly<K>) -> Self {
        self.nonzero.push(f);
        self
    }

    /// The ring of the equations.
    pub fn ring(&self) -> &PolyRing<K> {
        &self.ring
    }

    /// What `solver` finds in a copy of the field, given an isomorphism onto it and its inverse.
    /// This is how a [strategy](crate::SolveStrategy) hands the work to another type.
    pub fn through<L: Field>(
        &self,
        copy: L,
        there: &Map<K, L>,
        back: &Map<L, K>,
        solver: &dyn Fn(&System<L>) -> Result<Solutions<L>>,
    ) -> Result<Solutions<K>> {
        let found = solver(&self.try_map(&self.ring.with_base(copy), there)?)?;
        let point = |point: &Vec<L::Elem>| point.iter().map(back).collect();
        let polys = |polys: Vec<Poly<L>>| {
            polys.iter().map(|f| f.try_map_coefficients(&self.ring, back)).collect()
        };
        Ok(Solutions {
            dimension: found.dimension,
            free_variables: found.free_variables,
            family: found.family.map(polys).transpose()?,
            degree: found.degree,
            distinct: found.distinct,
            rur: found.rur.map(|rur| rur.try_map(&self.ring, back)).transpose()?,
            points: found.points.map(|points| points.iter().map(point).collect()).transpose()?,
            certified: found.certified,
            positive: found.positive,
            ring: self.ring.clone(),
        })
    }

    /// The image in `ring` under a map of the coefficients.
    pub(crate) fn try_map<L: Field>(
        &self,
        ring: &PolyRing<L>,
        map: &Map<K, L>,
    ) -> Result<System<L>> {
        let images = |polys: &[Poly<K>]| {
            polys.iter().map(|f| f.try_map_coefficients(ring, map)).collect::<Result<_>>()
        };
        let (equations, nonzero) = (images(&self.equations)?, images(&self.nonzero)?);
        Ok(System { ring: ring.clone(), equations, nonzero, positive: self.positive.clone() })
    }

    /// Bézout's bound on the number of isolated solutions.
    pub(crate) fn bezout(&self) -> u64 {
        bezout(self.equations.iter().map(Poly::total_degree).collect(), self.ring.nvars())
    }

    pub(crate) fn answer(&self, dimension: Option<usize>, certified: bool) -> Solutions<K> {
        Solutions {
            dimension,
            free_variables: Vec::new(),
            family: None,
            degree: None,
            distinct: None,
            rur: None,
            points: None,
            certified,
            positive: self.positive.clone(),
            ring: self.ring.clone(),
        }
    }

    pub(crate) fn finite(
        &self,
        Count { degree, distinct, rur, certified }: Count<K>,
    ) -> Solutions<K> {
        Solutions {
            degree: Some(degree),
            distinct: Some(distinct),
            rur,
            ..self.answer(Some(0), certified)
        }
    }

    pub(crate) fn require_one_ring(&self) -> Result<()> {
        if self.equations.iter().chain(&self.nonzero).any(|f| *f.ring() != self.ring) {
            return Err(Error::invalid("the polynomials lie in different rings"));
        }
        Ok(())
    }

    /// Sorts points by their text, the shorter first.
    pub(crate) fn sort(&self, points: &mut [Vec<K::Elem>]) {
        let key = |c: &K::Elem| {
            let text = self.ring.base().show(c);
            (text.len(), text)
        };
        points.arrange_by_key(|point| point.iter().map(key).collect::<Vec<_>>());
    }
}

impl System<zariski_integers::Q> {
    /// Keeps only the solutions where the variable with this index is not 0, and of the real ones
    /// those where it is positive. Panics if there is no such variable.
    #[must_use]
    pub fn positive(mut self, var: usize) -> Self {
        self.positive.push(var);
        let variable = self.ring.var(var);
        self.nonzero(variable)
    }
}

/// The product of the `nvars` greatest degrees.
pub(crate) fn bezout(mut degrees: Vec<u64>, nvars: usize) -> u64 {
    degrees.sort_unstable();
    degrees.into_iter().rev().take(nvars).fold(1, |product, d| product.saturating_mul(d.max(1)))
}

/// What is known of the solutions over the algebraic closure.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solutions<K: Field> {
    /// The dimension; `None` if there is no solution.
    pub dimension: Option<usize>,
    /// As many variables as the dimension, among which no equation holds.
    pub free_variables: Vec<usize>,
    /// If the solutions fill a linear space of positive dimension, but for those that a condition
    /// removes: each variable as a polynomial of degree at most 1 in the free ones.
    pub family: Option<Vec<Poly<K>>>,
    /// In dimension 0, the number of solutions with multiplicity.
    pub degree: Option<usize>,
    /// In dimension 0, the number of solutions, unless only the points were asked for.
    pub distinct: Option<usize>,
    /// Comes with `distinct`, unless the solutions are inseparable, or the field is too small to
    /// offer a separating form.
    pub rur: Option<Rur<K>>,
    /// In dimension 0, the solutions with coordinates in the field itself. A field that cannot
    /// factor polynomials gives them only if there is one solution.
    pub points: Option<Vec<Vec<K::Elem>>>,
    /// Whether all this is proved. Otherwise it rests on random choices.
    pub certified: bool,
    pub(crate) positive: Vec<usize>,
    pub(crate) ring: PolyRing<K>,
}

/// Finitely many solutions.
pub(crate) struct Count<K: Field> {
    pub(crate) degree: usize,
    pub(crate) distinct: usize,
    pub(crate) rur: Option<Rur<K>>,
    pub(crate) certified: bool,
}

impl<K: Field> Count<K> {
    pub(crate) fn of(rur: Rur<K>, certified: bool) -> Self {
        Self { degree: rur.degree(), distinct: rur.distinct(), rur: Some(rur), certified }
    }
}
