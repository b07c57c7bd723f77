//! From the ground field to one with enough points, and back.
//!
//! A finite ground field is embedded in a large one. Over Q, the first prime finds the monomials,
//! and further primes only their coefficients. A candidate is accepted once it agrees with a fresh
//! run of the algorithm at a fresh point: over Q modulo a fresh prime, and otherwise in a field so
//! large that no polynomial of the degrees that occur, such as t^q − t, can vanish on much of it.

use std::hash::Hash;

use zariski_finite::Zp;
use zariski_finite::gf::{Embedding, Gf};
use zariski_integers::Q;
use zariski_polys::linear::Matrix;
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Error, FiniteField, Integer, Result, Ring, Rng};

use super::black_box::{BlackBox, Family, Interpolated, Vectors};
use super::fit::fit;
use super::unfolding::Unfolding;
use super::vector::{Support, Vector};
use super::zippel;
use crate::image::{Image, Shape};
use crate::lift::Lift;
use crate::primes::{Prime, Primes};
use crate::reduction::{if_lucky, residue};

/// The bits in the least size of a field in which points are drawn.
const LEAST_BITS: usize = 29;
/// A check is made in a field whose size exceeds the degrees by so many bits.
const SURPLUS_BITS: usize = 32;
/// How often interpolation starts afresh after an unlucky choice.
const ATTEMPTS: usize = 3;
/// A denominator with more monomials is interpolated afresh at each prime sooner than it is fitted.
const MOST_FITTED: usize = 2500;
/// Interpolation is dense in each parameter, so it leaves input of a higher degree alone.
const MOST_DEGREE: u64 = 256;

type Answer<C, G> = Option<Interpolated<C, Poly<G>>>;

/// The answer of `algorithm` on `input`, which is not empty. It is `None` if the choices were
/// unlucky, or the answer is too large to interpolate. `job` stands for all that the algorithm knows
/// beyond `input`.
pub fn over_rationals<B: BlackBox<Zp>>(
    input: &[Poly<Q>],
    job: impl Hash,
    algorithm: &B,
) -> Result<Answer<B::Course, Q>> {
    let (key, original) = (Rng::new((input, job)).word(), input);
    attempts(original, &mut |attempt, input, fold| {
        let (mut primes, rng) = (Primes::new((key, attempt)), &mut Rng::new((attempt, key)));
        let first = primes.draw();
        let Some((course, vectors)) = discover(&modulo(input, first)?, algorithm, rng)? else {
            return Ok(None);
        };
        let supports: Vec<_> = vectors.iter().map(|vector| &vector.support).collect();
        let shape = shape(&supports);
        let image = |matrices: &mut dyn Iterator<Item = &Matrix<Zp>>| {
            Image::new(shape.clone(), matrices.map(|matrix| matrix.entries().to_vec()).collect())
        };
        let again = |prime: Prime| {
            let (family, rng) = (modulo(input, prime)?, &mut Rng::new((key, prime.get())));
            let matrices = rediscover(&family, algorithm, &course, &supports, rng)?;
            Ok(matrices.map(|matrices| image(&mut matrices.iter())))
        };
        let given = vec![(first, image(&mut vectors.iter().map(|vector| &vector.coefficients)))];
        let words = vectors.iter().map(|vector| vector.coefficients.entries().len()).sum();
        let lift = Lift::new((key, attempt, "lift")).nested(words).unwitnessed().given(given);
        let Some(lifted) = lift.at_most(usize::MAX, 3).all(&again)? else { return Ok(None) };
        let assemble =
            |(support, entries): (&&Support, Vec<_>)| columns(input[0].ring(), support, &entries);
        let vectors = supports.iter().zip(lifted.rationals()?).map(assemble).collect();
        let answer = fold(Interpolated { course, vectors, is_reduced: true })?;
        let field = primes.draw().narrow();
        Ok(holds(original, &answer, algorithm, &field, &|c| residue(&field, c), rng)?
            .then_some(answer))
    })
}

/// Like [`over_rationals`]. The degrees of the answer, and of what is computed on the way to it, are
/// taken to have at most `degree_bits` bits.
pub fn over_finite_field<
    G: FiniteField,
    C,
    B: BlackBox<G, Course = C> + BlackBox<Gf, Course = C>,
>(
    input: &[Poly<G>],
    job: impl Hash,
    degree_bits: usize,
    algorithm: &B,
) -> Result<Answer<C, G>> {
    let (ring, rng) = (input[0].ring(), &mut Rng::new((input, job)));
    let (ground, ample_bits) = (ring.base(), degree_bits + SURPLUS_BITS);
    let extension = |bits: usize| {
        let size = Integer::ONE << bits;
        (ground.size() < size).then(|| Embedding::with_size(ground, &size)).transpose()
    };
    let (least, ample) = (extension(LEAST_BITS)?, extension(ample_bits)?);
    attempts(input, &mut |_, unfolded, fold| {
        let answer = match &least {
            None => {
                within(unfolded, algorithm, ground, &|c| Ok(c.clone()), &|c| Some(c.clone()), rng)?
            }
            Some(up) => within(
                unfolded,
                algorithm,
                up.field(),
                &|c| Ok(up.apply(c)),
                &|c| up.preimage(c),
                rng,
            )?,
        };
        let Some(answer) = answer.map(fold).transpose()? else { return Ok(None) };
        let holds = match &ample {
            None => holds(input, &answer, algorithm, ground, &|c| Ok(c.clone()), rng)?,
            Some(up) => holds(input, &answer, algorithm, up.field(), &|c| Ok(up.apply(c)), rng)?,
        };
        Ok(holds.then_some(answer))
    })
}

/// Takes an answer for the unfolded input to one for the input itself.
type Fold<'a, C, G> = &'a dyn Fn(Interpolated<C, Poly<G>>) -> Result<Interpolated<C, Poly<G>>>;

/// Gets its number and the unfolded input.
type Attempt<'a, C, G> = &'a mut dyn FnMut(usize, &[Poly<G>], Fold<C, G>) -> Result<Answer<C, G>>;

/// The result of the first attempt that is lucky, unless one meets a limit.
fn attempts<C, G: Ring>(input: &[Poly<G>], attempt: Attempt<C, G>) -> Result<Answer<C, G>> {
    let unfolding = Unfolding::new(input);
    let unfolded = unfolding.as_ref().map(|unfolding| unfolding.unfold(input)).transpose()?;
    let (ring, input) = (input[0].ring(), unfolded.as_deref().unwrap_or(input));
    if input.iter().any(|f| f.total_degree() > MOST_DEGREE) {
        return Ok(None);
    }
    let fold = |mut answer: Interpolated<C, Poly<G>>| {
        if let Some(unfolding) = &unfolding {
            for f in answer.vectors.iter_mut().flatten() {
                *f = unfolding.fold(ring, f)?;
            }
            answer.is_reduced = false;
        }
        Ok(answer)
    };
    for turn in 0..ATTEMPTS {
        match if_lucky(|| attempt(turn, input, &fold)) {
            Ok(None | Some(None)) => {}
            Err(Error::Limit(message)) if message == zippel::TOO_LARGE => break,
            outcome => return outcome.map(Option::flatten),
        }
    }
    Ok(None)
}

fn modulo(input: &[Poly<Q>], prime: Prime) -> Result<Family<Zp>> {
    let field = prime.narrow();
    Family::new(input, &field, &|c| residue(&field, c))
}

/// The vectors at a point, each after a 1.
fn probe<F: FiniteField, B: BlackBox<F>>(
    family: &Family<F>,
    algorithm: &B,
    course: &B::Course,
    point: &[F::Elem],
) -> Result<Option<Vectors<F>>> {
    let mut vectors = algorithm.probe(course, &family.field, &family.at(point))?;
    vectors.iter_mut().flatten().for_each(|vector| vector.insert(0, family.field.one()));
    Ok(vectors)
}

/// The course at a random point, and the vectors along it.
#[expect(clippy::type_complexity, reason = "a pair, unless the choices are unlucky")]
fn discover<F: FiniteField, B: BlackBox<F>>(
    family: &Family<F>,
    algorithm: &B,
    rng: &mut Rng,
) -> Result<Option<(B::Course, Vec<Vector<F>>)>> {
    let values = family.at(&family.random_point(rng));
    let Some(course) = algorithm.learn(&family.field, &values)? else { return Ok(None) };
    let probe = |point: &[F::Elem]| probe(family, algorithm, &course, point);
    let vectors = zippel::interpolate(&family.field, &probe, family.variables, rng)?;
    Ok(vectors.map(|vectors| (course, vectors)))
}

/// The coefficients of vectors with these supports.
fn rediscover<B: BlackBox<Zp>>(
    family: &Family<Zp>,
    algorithm: &B,
    course: &B::Course,
    supports: &[&Support],
    rng: &mut Rng,
) -> Result<Option<Vec<Matrix<Zp>>>> {
    let probe = |point: &[u32]| probe(family, algorithm, course, point);
    if supports.iter().all(|support| support.denominator.len() <= MOST_FITTED) {
        return fit(&family.field, &probe, supports, family.variables, rng);
    }
    let vectors = zippel::interpolate(&family.field, &probe, family.variables, rng)?;
    let alike =
        vectors.filter(|vectors| vectors.iter().map(|v| &v.support).eq(supports.iter().copied()));
    Ok(alike.map(|vectors| vectors.into_iter().map(|vector| vector.coefficients).collect()))
}

/// The answer from points in `field`, which holds the ground field by the maps `up` and `down`.
fn within<G: Ring, F: FiniteField, B: BlackBox<F>>(
    input: &[Poly<G>],
    algorithm: &B,
    field: &F,
    up: &dyn Fn(&G::Elem) -> Result<F::Elem>,
    down: &dyn Fn(&F::Elem) -> Option<G::Elem>,
    rng: &mut Rng,
) -> Result<Answer<B::Course, G>> {
    let Some((course, vectors)) = discover(&Family::new(input, field, up)?, algorithm, rng)? else {
        return Ok(None);
    };
    let descend = |Vector { support, coefficients }: &Vector<F>| {
        let entries = coefficients.entries().iter().map(down).collect::<Option<Vec<_>>>()?;
        Some(columns(input[0].ring(), support, &entries))
    };
    let vectors = vectors.iter().map(descend).collect::<Option<_>>();
    Ok(vectors.map(|vectors| Interpolated { course, vectors, is_reduced: true }))
}

/// Whether a fresh run of the algorithm, at a random point of `field`, gives just this answer.
fn holds<G: Ring, F: FiniteField, B: BlackBox<F>>(
    input: &[Poly<G>],
    answer: &Interpolated<B::Course, Poly<G>>,
    algorithm: &B,
    field: &F,
    up: &dyn Fn(&G::Elem) -> Result<F::Elem>,
    rng: &mut Rng,
) -> Result<bool> {
    let family = Family::new(input, field, up)?;
    let point = family.random_point(rng);
    let course = algorithm.learn(field, &family.at(&point))?;
    let Some(course) = course.filter(|course| *course == answer.course) else { return Ok(false) };
    let Some(expected) = probe(&family, algorithm, &course, &point)? else { return Ok(false) };
    for (vector, expected) in answer.vectors.iter().zip(&expected) {
        let values = Family::new(vector, field, up)?.at(&point);
        let scale = field.inv(&values[0])?;
        if !values.iter().map(|c| field.mul(c, &scale)).eq(expected.iter().cloned()) {
            return Ok(false);
        }
    }
    Ok(expected.len() == answer.vectors.len())
}

/// The polynomials whose coefficients are the columns of a matrix with a row for each monomial.
fn columns<G: Ring>(ring: &PolyRing<G>, support: &Support, entries: &[G::Elem]) -> Vec<Poly<G>> {
    let length = entries.len() / support.monomials.len();
    let column = |j| entries.iter().skip(j).step_by(length).cloned();
    (0..length).map(|j| ring.polynomial(support.monomials.iter().zip(column(j)))).collect()
}

/// For each support, the number of its monomials and their exponents.
fn shape(supports: &[&Support]) -> Shape {
    let mut words = Vec::new();
    for Support { monomials, .. } in supports {
        words.push(monomials.len() as u32);
        words.extend(monomials.iter().flat_map(|monomial| monomial.iter()));
    }
    Shape::new(words)
}
