//! A job that takes many bases, done as a whole modulo each prime. Only its result is lifted.
//!
//! Its bases are learned at one prime, and their traces are replayed at the others. The result must
//! then agree with a run from scratch at a fresh prime, so it is wrong only if both are unlucky.

use std::cell::RefCell;
use std::hash::Hash;

use zariski_finite::Zp;
use zariski_integers::Q;
use zariski_modular::{Image, Lift, Prime, Primes, Shape, if_lucky, residue};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result, Rng};

use super::check::is_image;
use super::reduction::{ATTEMPTS, unlucky};
use crate::basis::Basis;
use crate::f4::Trace;
use crate::options::Options;
use crate::problem::Problem;

/// Gives the basis of some generators in their ring.
pub type Source<'a, K> = dyn Fn(&PolyRing<K>, &[Poly<K>], &Options) -> Result<Basis<K>> + 'a;

/// From the images of the input to that of the result, with all bases from the source.
type Job<'a> = dyn Fn(&Source<Zp>, &[Poly<Zp>]) -> Result<Basis<Zp>> + Sync + 'a;

/// The basis in `ring` whose images `job` makes of those of `input`. The `name` must determine the
/// job. `afresh` is a source that shares nothing.
pub fn lift_chain(
    ring: &PolyRing<Q>,
    input: &[Poly<Q>],
    name: impl Hash,
    job: &Job,
    afresh: &Source<Zp>,
) -> Result<Basis<Q>> {
    control::report(Event::Route("shared primes"));
    let key = Rng::new((input, ring.order(), name)).word();
    let run = |prime: Prime, source: &Source<Zp>| job(source, &modulo(ring, input, prime)?);
    let mut primes = Primes::new(key);
    for _ in 0..ATTEMPTS {
        let (first, traces) = (primes.draw(), RefCell::new(Vec::new()));
        let learn = |ring: &_, generators: &_, options: &Options| {
            let (basis, trace) =
                Trace::learn_likely(&Problem::new(ring, generators, options.clone())?)?;
            traces.borrow_mut().push(trace);
            Ok(basis)
        };
        let Some(model) = if_lucky(|| run(first, &learn))? else { continue };
        let traces = traces.into_inner();
        let replay = |prime| {
            let traces = RefCell::new(traces.iter());
            let next = |ring: &_, generators: &_, _: &Options| {
                replayed(traces.borrow_mut().next(), ring, generators)
            };
            Ok(Some(image(&run(prime, &next)?)))
        };
        let words = input.iter().map(Poly::nterms).sum();
        let lift = Lift::new((key, first.get())).nested(words).unwitnessed();
        let Some(lifted) = lift.given(vec![(first, image(&model))]).all(&replay)? else { continue };
        if lifted.shape != Shape::of(model.polys()) {
            continue;
        }
        let polys = model.polys().iter().zip(lifted.rationals()?);
        let polys = polys.map(|(f, coefficients)| f.with_coefficients(ring, coefficients));
        let (basis, fresh) = (Basis::computed(ring, polys.collect(), false), primes.draw());
        if if_lucky(|| run(fresh, afresh))?.is_some_and(|f| is_image(&basis, &f, &fresh.narrow())) {
            return Ok(basis);
        }
    }
    Err(unlucky())
}

/// A prime at which a term vanishes counts as unlucky.
fn modulo(ring: &PolyRing<Q>, polys: &[Poly<Q>], prime: Prime) -> Result<Vec<Poly<Zp>>> {
    let ring = ring.with_base(prime.narrow());
    let reduce = |f: &Poly<Q>| {
        let image = f.try_map_coefficients(&ring, |c| residue(ring.base(), c))?;
        if image.nterms() == f.nterms() { Ok(image) } else { Err(Error::DivisionByZero) }
    };
    polys.iter().map(reduce).collect()
}

/// So does one at which the job takes another course.
fn replayed(
    trace: Option<&Trace>,
    ring: &PolyRing<Zp>,
    generators: &[Poly<Zp>],
) -> Result<Basis<Zp>> {
    let generators: Vec<_> = generators.iter().filter(|f| !f.is_zero()).cloned().collect();
    match trace.map(|trace| trace.apply(ring, &generators)) {
        None | Some(Ok(None) | Err(Error::Invalid(_))) => Err(Error::DivisionByZero),
        Some(Ok(Some(basis))) => Ok(basis),
        Some(Err(error)) => Err(error),
    }
}

fn image(basis: &Basis<Zp>) -> Image {
    let vectors = basis.polys().iter().map(|f| f.coefficients().to_vec());
    Image::new(Shape::of(basis.polys()), vectors.collect())
}
