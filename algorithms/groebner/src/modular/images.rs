//! The bases of one system modulo many primes.
//!
//! A trace is learned at one prime, and kept only if the whole of each matrix has the same pivots
//! at a second. A replay that meets these pivots, in the matrices that it needs, is the image of the
//! same run in characteristic 0, and any other is dropped. So the images are wrong only if both
//! first primes are unlucky.

use std::hash::Hash;

use zariski_integers::Rational;
use zariski_modular::{Image, Known, Lift, Prime, Primes, if_lucky, inherited};
use zariski_polys::{Poly, PolyRing};
use zariski_traits::{Error, FiniteField, Result, Rng, control};

use super::check::{is_image, reduces};
use super::derived::{Derived, Job};
use super::reduction::{ATTEMPTS, NumberField, primes, reduce_problem, unlucky};
use super::replays::Replays;
use super::supports::{self, Supports};
use crate::basis::Basis;
use crate::f4::Trace;
use crate::options::Options;
use crate::problem::Problem;

/// A right basis fails its check only at an unlucky prime, and so never at this many.
const CHECKS: usize = 3;

/// A source of the images of a reduced basis.
pub struct Images<K: NumberField> {
    problem: Problem<K>,
    primes: Primes,
    trace: Trace,
    supports: Supports,
    /// Stands for the generators, the order, the greatest degree and the prime of learning, which
    /// in turn was drawn for the field and the attempt.
    key: u64,
    /// The basis at the prime of learning.
    first: Basis<K::Image>,
    /// The images there and at the prime that confirmed it, until they are used.
    learned: Vec<(Prime, Image)>,
}

impl<K: NumberField> Images<K> {
    /// Learns how the basis of `generators` comes about, straight in the order of `ring`.
    pub fn new(ring: &PolyRing<K>, generators: &[Poly<K>]) -> Result<Self> {
        Self::of(Problem::new(ring, generators, Options::new())?, 0)
    }

    #[inline(never)]
    pub(super) fn of(mut problem: Problem<K>, attempt: usize) -> Result<Self> {
        problem.options.certify = false;
        let mut primes = primes(&problem, attempt);
        for _ in 0..ATTEMPTS {
            let pair = [primes.draw(), primes.draw()];
            let learn = || {
                let [at_p, at_q] = pair.map(|prime| reduce_problem(&problem, prime.narrow()));
                let (at_p, at_q) = (at_p?, at_q?);
                let (first, trace, [own, other]) = Trace::learn_twice(&at_p, &at_q)?;
                let flatten = |(at, tails): (&Problem<_>, Vec<_>)| -> Vec<_> {
                    tails.into_iter().map(|tail| K::flatten(at.ring.base(), tail)).collect()
                };
                Ok((first, trace, [(&at_p, own), (&at_q, other)].map(flatten)))
            };
            let Some((first, trace, tails)) = if_lucky(learn)? else { continue };
            let wanted =
                first.leading_monomials().iter().map(|m| problem.options.wants(m)).collect();
            let mut supports =
                Supports::new(first.ring().base().degree(), [&tails[0], &tails[1]], wanted);
            if control::is_keeping() {
                let ones = |(at, length)| {
                    K::unflatten_image(first.ring().base(), supports.padded(at, vec![1; length], 0))
                };
                let ones = supports.lengths().enumerate().map(ones).collect();
                supports.shape = supports::shape(trace.assemble(first.ring(), ones).polys());
            }
            let image = |(prime, tails)| Some((prime, supports.image(tails, &Known::default())?));
            let learned = pair.into_iter().zip(tails).filter_map(image).collect();
            let Problem { ring, generators, options } = &problem;
            let p = pair[0].narrow().modulus();
            let key = Rng::new((generators, ring.order(), options.max_degree, p)).word();
            return Ok(Self { problem, primes, trace, supports, key, first, learned });
        }
        Err(unlucky())
    }

    /// The image at the prime of learning.
    pub fn first(&self) -> &Basis<K::Image> {
        &self.first
    }

    /// The image at `prime`, unless that is unlucky.
    #[inline(never)]
    pub fn at(&self, prime: Prime) -> Result<Option<Basis<K::Image>>> {
        let replay = || {
            let Problem { ring, generators, .. } = reduce_problem(&self.problem, prime.narrow())?;
            self.trace.apply(&ring, &generators)
        };
        if_lucky(replay).map(Option::flatten)
    }

    /// The image at a prime that no [`lift`](Self::lift) starts from, unless that is unlucky.
    pub fn draw(&mut self) -> Result<Option<Basis<K::Image>>> {
        let prime = self.primes.draw();
        self.at(prime)
    }

    /// The images that `job` makes of these, at about `cost` nanoseconds each.
    pub fn derived<'a>(
        &'a self,
        job: &'a Job<'a, K>,
        cost: u64,
    ) -> impl zariski_modular::Modular + 'a {
        Derived { replays: self.replays(), job, cost }
    }

    /// The loop over primes for something that these bases and `job` determine.
    pub fn lift(&self, job: impl Hash) -> Lift {
        let Problem { ring, options, .. } = &self.problem;
        Lift::new((self.key, ring.base().moduli(), &options.positions, &options.eliminated, job))
    }

    /// The images that a checkpoint of format 1 has for `job`, which `image` lays out.
    pub fn inherited(
        &self,
        job: impl Hash,
        image: &dyn Fn(Vec<u32>) -> Option<Image>,
    ) -> Vec<(Prime, Image)> {
        inherited::by_key((self.key, job), &|| primes(&self.problem, 0), image)
    }

    pub(super) fn replays(&self) -> Replays<'_, K> {
        Replays::new(&self.problem, &self.trace, &self.supports)
    }

    /// The basis in characteristic 0, which is checked but not certified; `None` if the primes were
    /// unlucky.
    #[inline(never)]
    pub fn reconstruct(mut self) -> Result<Option<Basis<K>>> {
        let learned = std::mem::take(&mut self.learned);
        let old = match learned.first().filter(|_| inherited::exist()) {
            Some(model) => super::inherited::images(&self.replays(), model)?,
            None => Vec::new(),
        };
        let lift = self.lift("basis").unwitnessed().given(learned).inheriting(old)?;
        let most = self.problem.options.most_primes;
        let Some(lifted) = lift.up_to(most.unwrap_or(usize::MAX)).all(&self.replays())? else {
            return most.map_or(Ok(None), |_| Err(Error::limit("the lift has used up its primes")));
        };
        let Some((prime, witness)) = self.witness()? else { return Ok(None) };
        // The fractions take the room of the matrices.
        let (Self { problem, supports, trace, .. }, p) = ({ self }, prime.narrow());
        let (ring, outline) = (&problem.ring, trace.into_outline());
        let tail =
            |(at, vector)| ring.base().unflatten(supports.padded(at, vector, Rational::ZERO));
        let tails = lifted.rationals()?.into_iter().enumerate().map(tail).collect();
        let basis = supports.wanted_part(outline.assemble(ring, tails));
        Ok(is_image(&basis, &witness, &p).then_some(basis))
    }

    /// A fresh prime, and the basis of the generators there, which has all its terms. What a replay
    /// gives lies in their ideal, and must in turn reduce them to zero.
    fn witness(&mut self) -> Result<Option<(Prime, Basis<K::Image>)>> {
        let terms = self.supports.lengths().sum::<usize>() / self.supports.dimension;
        for _ in 0..CHECKS {
            let prime = self.primes.draw();
            let Some(image) = self.at(prime)? else { continue };
            let generators = reduce_problem(&self.problem, prime.narrow())?.generators;
            let spans = || Ok(image.is_truncated() || reduces(&image, &generators)?);
            if if_lucky(spans)? == Some(true) {
                let image = self.supports.wanted_part(image);
                if image.polys().iter().map(|f| f.nterms() - 1).sum::<usize>() == terms {
                    return Ok(Some((prime, image)));
                }
            }
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use std::array::from_fn;

    use zariski_extensions::Tower;
    use zariski_integers::Q;
    use zariski_modular::Modular;
    use zariski_polys::Order;
    use zariski_traits::{Integer, Ring};

    use super::*;
    use crate::f4::f4;

    /// Noon's system, in which 10007 is an unlucky prime.
    fn noon(n: usize) -> Result<Images<Q>> {
        let ring = PolyRing::new(Q, (0..n).map(|i| format!("x{i}")), Order::Grevlex)?;
        let equation = |i| {
            let others: Vec<_> = (0..n).filter(|&j| j != i).map(|j| format!("x{j}^2")).collect();
            ring.parse(&format!("10007*x{i}*({}) - 11*x{i} + 10", others.join("+")))
        };
        Images::new(&ring, &(0..n).map(equation).collect::<Result<Vec<_>>>()?)
    }

    #[test]
    fn primes_abreast_give_the_same_images_and_an_unlucky_one_spares_the_others() -> Result<()> {
        let (images, known) = (noon(6)?, Known::default());
        let (replays, mut failures) = (images.replays(), 0);
        assert_eq!(replays.group(100), 16);
        for small in (2..60).chain([10007]).filter_map(Prime::new) {
            let mut primes: [_; 16] = from_fn(|i| Primes::new(i).draw());
            primes[small.get() as usize % 16] = small;
            let alone = primes
                .iter()
                .map(|&prime| Ok(if_lucky(|| replays.image(prime, &known))?.flatten()));
            let alone = alone.collect::<Result<Vec<_>>>()?;
            assert_eq!(replays.together(&primes, &known)?, alone);
            failures += usize::from(alone.contains(&None));
        }
        assert!(failures > 2);
        Ok(())
    }

    #[test]
    fn the_check_passes_the_basis_and_neither_a_larger_nor_another_ideal() -> Result<()> {
        let (mut images, basis) = (noon(4)?, noon(4)?.reconstruct()?.unwrap());
        let ((prime, witness), ring) = (images.witness()?.unwrap(), &images.problem.ring);
        assert_eq!(basis, f4(ring, &images.problem.generators, &Options::new())?);
        let passes = |basis: &Basis<Q>| is_image(basis, &witness, &prime.narrow());
        assert!(passes(&basis));
        assert!(!passes(&f4(ring, &[ring.one()], &Options::new())?));
        assert!(!passes(&basis.map(ring, |f| f + f.ring().constant(f.constant_term()))));
        Ok(())
    }

    #[test]
    fn a_modulus_cannot_be_chosen_to_fit_the_primes() -> Result<()> {
        let q = Tower::new(Q);
        let over = |n: &Integer| {
            let field = q.adjoin_unchecked("a", &[q.integer(&-n), q.zero(), q.one()])?;
            let ring = PolyRing::new(field, ["x", "y"], Order::Grevlex)?;
            Problem::new(&ring, &ring.parse_list("x - a, x^2 - y")?, Options::new())
        };
        let drawn = Primes::new((&over(&2.into())?.generators, 0_usize)).take(8);
        let n = drawn.map(|prime| Integer::from(prime.get())).product::<Integer>() + 2;
        let basis = Images::of(over(&n)?, 0)?.reconstruct()?.unwrap();
        assert_eq!(basis.polys()[0], basis.ring().parse(&format!("y - {n}"))?);
        Ok(())
    }

    #[test]
    fn an_elimination_lifts_only_what_it_returns() -> Result<()> {
        let order = Order::Block(vec![(Order::Grevlex, 1), (Order::Grevlex, 2)]);
        let ring = PolyRing::new(Q, ["t", "x", "y"], order)?;
        let system = ring.parse_list("3^50*t^3 - 7*t*x + y - 5, 11^30*t^2 + t*y - x^2 + 1")?;
        let problem = Problem::new(&ring, &system, Options::new().eliminating(&[0]))?;
        let (part, whole) =
            (Images::of(problem, 0)?.reconstruct()?, f4(&ring, &system, &Options::new())?);
        assert!(whole.polys().len() > 2 && part.unwrap().polys() == &whole.polys()[..1]);
        Ok(())
    }

    #[test]
    fn long_coefficients_go_down_a_remainder_tree() -> Result<()> {
        let ring = PolyRing::new(Q, ["x", "y"], Order::Grevlex)?;
        let system =
            ring.parse_list("x - 3^21000*y + 1/7^12000, x - (3^21000 + 2)*y + 1/7^12000 + 1")?;
        let images = Images::new(&ring, &system)?;
        assert!(images.replays().group(0) > 100);
        assert_eq!(images.reconstruct()?, Some(f4(&ring, &system, &Options::new())?));
        Ok(())
    }
}
