//! Replays of a trace modulo one prime, or modulo several at once.

use std::array::from_fn;

use zariski_finite::{Zp, ZpProduct};
use zariski_polys::PolyRing;
use zariski_traits::{Error, Result, Ring};

use super::lift::Lifted;
use super::primes::GroupResidues;
use super::{NumberField, Run, if_lucky, reduce_problem};
use crate::Trace;
use crate::route::Problem;

/// The ring modulo a prime, and some tails there.
type Replayed<K> = (PolyRing<K>, Vec<Vec<<K as Ring>::Elem>>);

pub(super) struct Replays<'a, K: NumberField> {
    pub(super) problem: &'a Problem<K>,
    pub(super) trace: &'a Trace,
    /// The tails that are lifted already spare the matrices that would only find them again.
    pub(super) lifted: &'a [Lifted],
}

impl<K: NumberField> Replays<'_, K> {
    /// The tails of the basis modulo `p`, unless that is unlucky.
    pub(super) fn at(&self, p: Zp) -> Result<Option<Replayed<K::Image>>> {
        let replayed = if_lucky(|| {
            let (ring, start) = self.start(p)?;
            let known =
                self.known(|runs| Ok(K::unflatten_image(ring.base(), Run::residues(runs, &p)?)))?;
            Ok(self.trace.replay(ring.base(), start, known)?.map(|tails| (ring, tails)))
        });
        replayed.map(Option::flatten)
    }

    /// The residues of all the tails modulo each lucky prime. Only a field of degree 1 may bring
    /// enough primes for a [`ZpProduct`]; they go one by one if any of them is unlucky.
    pub(super) fn residues(&self, primes: &[Zp]) -> Result<GroupResidues> {
        if let Ok(primes) = primes.try_into()
            && let Some(images) = if_lucky(|| self.abreast(ZpProduct(primes)))?.flatten()
        {
            return Ok(images.into_iter().map(Some).collect());
        }
        let flatten = |(ring, tails): Replayed<K::Image>| K::flatten(ring.base(), tails.concat());
        primes.iter().map(|&p| Ok(self.at(p)?.map(flatten))).collect()
    }

    fn abreast(&self, product: ZpProduct) -> Result<Option<Vec<Vec<u32>>>> {
        let flat = |&p: &Zp| {
            let (ring, tails) = self.start(p)?;
            Ok(tails.into_iter().map(|tail| K::flatten(ring.base(), tail)).collect())
        };
        let starts: Vec<Vec<_>> = product.0.iter().map(flat).collect::<Result<_>>()?;
        let start = (0..starts[0].len()).map(|at| ZpProduct::zip(from_fn(|i| &starts[i][at][..])));
        let known = self.known(|runs| {
            let images = product.0.iter().map(|p| Run::residues(runs, p));
            let images = images.collect::<Result<Vec<_>>>()?;
            Ok(ZpProduct::zip(from_fn(|i| &images[i][..])))
        })?;
        let tails = self.trace.replay(&product, start.collect(), known)?;
        Ok(tails.map(|tails| {
            let image = |i| tails.iter().flatten().map(|residues| residues[i]).collect();
            (0..ZpProduct::PRIMES).map(image).collect()
        }))
    }

    /// The tails of the generators. If they lose their shape, a lead has become zero.
    fn start(&self, p: Zp) -> Result<Replayed<K::Image>> {
        let Problem { ring, generators, .. } = reduce_problem(self.problem, p)?;
        let tails = self.trace.start(ring.base(), &generators)?;
        Ok((ring, tails.ok_or(Error::DivisionByZero)?))
    }

    fn known<E>(&self, image: impl Fn(&[Run]) -> Result<Vec<E>>) -> Result<Vec<Option<Vec<E>>>> {
        self.lifted.iter().map(|runs| runs.as_deref().map(&image).transpose()).collect()
    }
}

#[cfg(test)]
mod tests {
    use zariski_integers::Q;
    use zariski_polys::{Order, Poly};

    use super::*;
    use crate::modular::Images;
    use crate::modular::primes::in_groups;
    use crate::{Options, f4};

    /// Noon's system, in which 10007 is an unlucky prime.
    fn noon(n: usize) -> Problem<Q> {
        let ring = PolyRing::new(Q, (0..n).map(|i| format!("x{i}")), Order::Grevlex).unwrap();
        let equation = |i| {
            let others: Vec<_> = (0..n).filter(|&j| j != i).map(|j| format!("x{j}^2")).collect();
            ring.parse(&format!("10007*x{i}*({}) - 11*x{i} + 10", others.join("+"))).unwrap()
        };
        Problem::new(&ring, &(0..n).map(equation).collect::<Vec<_>>(), Options::new()).unwrap()
    }

    #[test]
    fn primes_abreast_give_the_same_images_and_an_unlucky_one_spares_the_others() {
        let problem = noon(5);
        let (_, trace) = Trace::learn(&problem.ring, &problem.generators, &Options::new()).unwrap();
        let replays = Replays { problem: &problem, trace: &trace, lifted: &[] };
        let primes = [2147483647, 1073741827, 65521, 32003, 65537, 10007, 65519, 1000003];
        let primes = primes.map(|p| Zp::new(p).unwrap());
        let alone = primes.map(|p| replays.at(p).unwrap().map(|(_, tails)| tails.concat()));
        assert_eq!(
            alone.iter().map(Option::is_none).collect::<Vec<_>>(),
            primes.map(|p| p.modulus() == 10007)
        );
        let abreast = replays.abreast(ZpProduct(from_fn(|i| primes[i]))).unwrap().unwrap();
        assert!(abreast.iter().eq(alone[..4].iter().flatten()));
        let grouped = in_groups(0, &primes, 4, &|group| replays.residues(group)).unwrap();
        assert!(grouped.into_iter().map(|image| image.map(|image| image.residues)).eq(alone));
    }

    #[test]
    fn a_pivot_that_vanishes_in_one_lane_spares_the_others() {
        let problem = noon(4);
        let (_, trace) = Trace::learn(&problem.ring, &problem.generators, &Options::new()).unwrap();
        let replays = Replays { problem: &problem, trace: &trace, lifted: &[] };
        let mut late_failures = 0;
        for small in (2..100).filter_map(|p| Zp::new(p).ok()) {
            let mut primes = [2147483647, 1073741827, 65521, 32003].map(|p| Zp::new(p).unwrap());
            primes[small.modulus() as usize % 4] = small;
            let alone = primes.map(|p| replays.at(p).unwrap().map(|(_, tails)| tails.concat()));
            assert_eq!(replays.residues(&primes).unwrap(), alone);
            late_failures += usize::from(replays.start(small).is_ok() && alone.contains(&None));
        }
        assert!(late_failures > 0);
    }

    #[test]
    fn a_scattered_trace_reconstructs_the_basis_of_a_fresh_prime() {
        let (problem, p) = (noon(6), Zp::new(1000003).unwrap());
        let mut images = Images::new(&problem.ring, &problem.generators).unwrap();
        assert!(images.is_abreast());
        let Problem { ring, generators, options } = reduce_problem(&problem, p).unwrap();
        let image = |f: &Poly<Q>| f.map_coefficients(&ring, |c| Q::reduce(&p, c).unwrap());
        let lifted: Vec<_> = images.reconstruct().unwrap().polys().iter().map(image).collect();
        assert_eq!(lifted, f4(&ring, &generators, &options).unwrap().polys());
    }
}
