//! The routes over Q and number fields.

mod foreign;
mod fraction_free;
mod modular_matrix;
mod trace_lifting;
mod words;

use zariski_extensions::Tower;
use zariski_integers::{Q, Rational};
use zariski_polys::{Order, Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Field, Result, kind};

use self::words::Outcome;
use crate::basis::Basis;
use crate::f4::{Engine, Filled, Next, Reduced};
use crate::options::{Algorithm, Options};
use crate::problem::Problem;
use crate::quotient::Quotient;
use crate::route::{self, Backend};
use crate::strategy::{GroebnerStrategy, RationalJob, through_backend};
use crate::{change, f4, modular};

/// Up to this much work, in matrix entries, primes cost more than they save.
const SMALL_WORK: u64 = 1 << 13;
/// Most of what they cost there is the proof: it is so many times less if that is not wanted.
const PROOF_SHARE: u64 = 8;
/// And up to this many bits in a coefficient.
const SMALL_BITS: usize = 512;
/// A problem whose coefficients are longer from the start needs many primes in any case. It is
/// granted this much work,
const LONG_WORK: u64 = 1 << 8;
/// and its coefficients may grow to so many times their length.
const LONG_GROWTH: usize = 16;

fn small_work<K: Field>(problem: &Problem<K>) -> u64 {
    if problem.options.spares_proofs { SMALL_WORK / PROOF_SHARE } else { SMALL_WORK }
}

/// The basis by exact F4, if the problem and its coefficients stay small.
fn if_small<K: Field, B: Backend<K>>(
    problem: &Problem<K>,
    bits: fn(&K::Elem) -> usize,
) -> Result<Option<Basis<K>>> {
    let mut engine = Engine::new(&problem.ring, &problem.generators, &problem.options, None)?;
    engine.silence(true);
    let longest = problem.generators.iter().flat_map(Poly::coefficients).map(bits).max();
    let (work, most) = match longest.filter(|&longest| longest > SMALL_BITS) {
        Some(longest) => (LONG_WORK, longest.saturating_mul(LONG_GROWTH)),
        None => (small_work(problem), SMALL_BITS),
    };
    let mut seen = 0;
    loop {
        match engine.next(work) {
            Next::Round(pending) => engine.reduce(*pending)?,
            Next::OverBudget => return Ok(None),
            Next::Done => {
                control::report(Event::Route("f4"));
                return Ok(Some(engine.basis(B::remainders)));
            }
        }
        if engine.store.tails[seen..].iter().flatten().any(|c| bits(c) > most) {
            return Ok(None);
        }
        seen = engine.store.tails.len();
    }
}

fn height(c: &Rational) -> usize {
    c.numerator().bits() + c.denominator().bits()
}

/// Whether a proof is demanded of something that the basis test cannot judge.
fn proves_truncation<K: Field>(problem: &Problem<K>) -> bool {
    problem.options.certify && problem.options.max_degree.is_some()
}

enum Rationals {}

impl Backend<Q> for Rationals {
    #[inline]
    fn solve(problem: &Problem<Q>) -> Result<Basis<Q>> {
        if problem.options.is_plain()
            && let Some(basis) = crate::linear::lifting::basis(&problem.ring, &problem.generators)?
        {
            return Ok(basis);
        }
        let exact = match words::basis(problem, u64::MAX)? {
            Outcome::Done(basis) => Some(basis),
            Outcome::Unfit(work) if work <= small_work(problem) => {
                if_small::<Q, Self>(problem, height)?
            }
            Outcome::Unfit(_) => None,
        };
        match exact {
            Some(basis) => Ok(basis),
            None if proves_truncation(problem) => modular_matrix::basis(problem),
            None => modular::basis(problem, Self::remainders),
        }
    }

    #[inline]
    fn first_of(problems: &[Problem<Q>], budget: u64) -> Result<Option<Basis<Q>>> {
        // A tiny problem is done sooner than it is compared.
        if let Outcome::Done(basis) = words::basis(&problems[0], budget.min(SMALL_WORK))? {
            return Ok(Some(basis));
        }
        modular::easiest(problems, budget)?.map(Self::solve).transpose()
    }

    #[inline]
    fn convert(basis: &Basis<Q>, target: &PolyRing<Q>, options: &Options) -> Result<Basis<Q>> {
        change::wanted_part(basis, target, options)
    }

    #[inline]
    fn remainders(filled: &Filled<Q>) -> Vec<Reduced<Rational>> {
        fraction_free::remainders(filled)
    }

    #[inline]
    fn special(problem: &Problem<Q>) -> Result<Basis<Q>> {
        match problem.options.algorithm {
            Algorithm::ModularMatrix => modular_matrix::basis(problem),
            Algorithm::Modular if !proves_truncation(problem) => {
                modular::basis(problem, Self::remainders)
            }
            _ if !problem.options.is_plain() => {
                Err(Error::unsupported("this algorithm gives only the whole basis of an ideal"))
            }
            Algorithm::Trace => trace_lifting::plain(problem),
            Algorithm::HomogenizedTrace => trace_lifting::homogenized(problem),
            _ => {
                let graded = problem.ring.with_order(Order::Grevlex)?;
                let basis = Self::solve(&Problem::new(
                    &graded,
                    &problem.generators,
                    problem.options.auxiliary(),
                )?)?;
                change::modular_change(&basis, &problem.ring)
            }
        }
    }
}

enum NumberFields {}

impl Backend<Tower<Q>> for NumberFields {
    #[inline]
    fn solve(problem: &Problem<Tower<Q>>) -> Result<Basis<Tower<Q>>> {
        match if_small::<Tower<Q>, Self>(problem, |c| c.iter().map(height).sum())? {
            Some(basis) => Ok(basis),
            None if proves_truncation(problem) => {
                f4::run(&problem.ring, &problem.generators, &problem.options, None)
            }
            None => modular::basis(problem, Self::remainders),
        }
    }

    #[inline]
    fn first_of(problems: &[Problem<Tower<Q>>], budget: u64) -> Result<Option<Basis<Tower<Q>>>> {
        modular::easiest(problems, budget)?.map(Self::solve).transpose()
    }

    #[inline]
    fn special(problem: &Problem<Tower<Q>>) -> Result<Basis<Tower<Q>>> {
        if problem.options.algorithm != Algorithm::Modular || proves_truncation(problem) {
            return Err(Error::unsupported("this algorithm is for the rationals"));
        }
        modular::basis(problem, Self::remainders)
    }
}

impl GroebnerStrategy<Q> for kind::Native {
    through_backend!(Q, Rationals);

    fn minimal_polynomial(
        quotient: &Quotient<Q>,
        a: &Poly<Q>,
        options: &Options,
    ) -> Result<(Vec<Rational>, bool)> {
        change::minimal_polynomial(quotient, a, options.certify)
    }

    fn over_rationals(
        basis: &Basis<Q>,
        polys: &[Poly<Q>],
        job: &RationalJob,
    ) -> Option<Result<Basis<Q>>> {
        Some(job(basis, polys))
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn basis_in_tower(
        ring: &PolyRing<Tower<Q>>,
        generators: &[Poly<Tower<Q>>],
        options: &Options,
    ) -> Result<Basis<Tower<Q>>> {
        route::basis::<Tower<Q>, NumberFields>(ring, generators, options)
    }
}

/// Whether `basis` passes Buchberger's test, and its ideal holds the `members`. The test is exact.
#[doc(hidden)]
pub fn is_basis_over(basis: &Basis<Q>, members: &[Poly<Q>]) -> Result<bool> {
    f4::spans(basis.polys(), members, 0..0, Rationals::remainders)
}
