//! Vectors of rationals from their residues, each as soon as there are enough primes for it.
//!
//! The denominators of a basis mostly recur. A vector times those seen before is nearly integral,
//! and then takes half the primes that fractions do.

use rayon::prelude::*;
use zariski_finite::Zp;
use zariski_integers::{Crt, Rational, Reconstructor};
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result, Ring};

use super::{ATTEMPTS, Image};

/// A fraction must be this many bits smaller than the modulus allows, which a wrong one is with
/// probability about 2 to the minus this.
const SPARE_BITS: usize = 64;
/// So many entries are added up to tell the size and the denominator of a vector.
const PROBED: usize = 8;

/// The residues of all the vectors modulo one prime.
struct Split {
    p: Zp,
    vectors: Vec<Vec<u32>>,
}

/// Lifts vectors of these lengths, which should come roughly from the easiest to the hardest.
/// `source` gives the images of them all at so many more primes; `None` if it keeps giving none.
pub(crate) fn lift(
    lengths: &[usize],
    source: &mut dyn FnMut(usize) -> Result<Vec<Option<Image>>>,
) -> Result<Option<Vec<Vec<Rational>>>> {
    let (mut images, mut lifted, mut barren) = (Vec::new(), vec![None; lengths.len()], 0);
    let mut scale = Integer::ONE;
    while barren < ATTEMPTS {
        // The size of a batch is even, for two threads, and does not depend on their number.
        let count = if images.is_empty() { 4 } else { 2 + images.len() / 32 * 2 };
        for Image { field, residues } in
            source(count.next_multiple_of(control::width()))?.into_iter().flatten()
        {
            let mut rest = &residues[..];
            let vectors =
                lengths.iter().map(|&length| rest.split_off(..length).unwrap_or_default().to_vec());
            images.push(Split { p: field, vectors: vectors.collect() });
            barren = 0;
        }
        barren += 1;
        control::report(Event::Count("primes", images.len()));
        let Some(moduli) = Moduli::new(&images)? else { continue };
        let open = (0..lifted.len()).filter(|&at| lifted[at].is_none());
        let ripe: Vec<_> = open.map_while(|at| Some((at, moduli.probe(at, &mut scale)?))).collect();
        let lift = |(at, scale): &(usize, Option<Integer>)| {
            let scaled = scale.as_ref().and_then(|scale| moduli.vector(*at, Some(scale)));
            scaled.or_else(|| moduli.vector(*at, None))
        };
        let results: Vec<_> = ripe.par_iter().map(lift).collect();
        ripe.into_iter().zip(results).for_each(|((at, _), vector)| lifted[at] = vector);
        if lifted.iter().all(Option::is_some) {
            return Ok(lifted.into_iter().collect());
        }
        images.iter_mut().for_each(|image| forget(image, &lifted));
    }
    Ok(None)
}

fn forget(image: &mut Split, lifted: &[Option<Vec<Rational>>]) {
    let done = image.vectors.iter_mut().zip(lifted).filter(|(_, lifted)| lifted.is_some());
    done.for_each(|(residues, _)| *residues = Vec::new());
}

struct Moduli<'a> {
    images: &'a [Split],
    crt: Crt,
    /// The bits of a numerator and a denominator together.
    bits: usize,
}

impl<'a> Moduli<'a> {
    /// `None` while the primes are too few for any fraction.
    fn new(images: &'a [Split]) -> Result<Option<Self>> {
        let crt =
            Crt::new(&images.iter().map(|image| image.p.modulus().into()).collect::<Vec<_>>())?;
        let bits = crt.modulus().bits().checked_sub(SPARE_BITS + 2);
        Ok(bits.map(|bits| Self { images, crt, bits }))
    }

    /// The fractions whose residues in each image `entry` gives. If they are first multiplied by
    /// a `scale`, they must come out with short denominators.
    fn fractions(
        &self,
        count: usize,
        entry: impl Fn(&Split, usize) -> u32,
        scale: Option<&Integer>,
    ) -> Option<Vec<Rational>> {
        let below = scale.map_or(self.bits / 2, |_| (self.bits / 16 + 16).min(self.bits / 2));
        let [numerator, denominator] = [self.bits - below, below].map(|bits| Integer::ONE << bits);
        let scale = scale.cloned().unwrap_or(Integer::ONE);
        let factors: Vec<_> = self.images.iter().map(|image| image.p.integer(&scale)).collect();
        let mut residues = Vec::new();
        let entries = (0..count).map(|index| {
            control::checkpoint();
            let residue = |(image, factor): (&Split, _)| image.p.mul(&entry(image, index), factor);
            residues.clear();
            residues.extend(self.images.iter().zip(&factors).map(residue).map(u64::from));
            let is_zero = residues.iter().all(|&residue| residue == 0);
            if is_zero { Integer::ZERO } else { self.crt.combine(&residues) }
        });
        Reconstructor::with_bounds(self.crt.modulus(), numerator, denominator)
            .all_over(entries, &scale)
    }

    /// Tries a sum of a few entries: a cheap sign that all can be reconstructed. Gives the scale
    /// to use, if any, and makes `scale` a multiple of the denominator found.
    fn probe(&self, vector: usize, scale: &mut Integer) -> Option<Option<Integer>> {
        let entries = &self.images[0].vectors[vector];
        let places: Vec<_> = (0..entries.len()).filter(|&at| entries[at] != 0).collect();
        let sum = |Split { p, vectors }: &Split, _| {
            let probed = places.iter().step_by(places.len().div_ceil(PROBED).max(1));
            probed.fold(0, |sum, &at| p.add(&sum, &vectors[vector][at]))
        };
        if let Some(sum) = self.fractions(1, sum, Some(scale)) {
            *scale = scale.lcm(sum[0].denominator());
            return Some(Some(scale.clone()));
        }
        if let Some(sum) = self.fractions(1, sum, None) {
            scale.clone_from(sum[0].denominator());
            return Some(None);
        }
        // Unrelated denominators make the sum far longer than any entry.
        self.fractions(1, |image, _| image.vectors[vector][places[0]], None).map(|_| None)
    }

    fn vector(&self, vector: usize, scale: Option<&Integer>) -> Option<Vec<Rational>> {
        let count = self.images[0].vectors[vector].len();
        self.fractions(count, |image, index| image.vectors[vector][index], scale)
    }
}

#[cfg(test)]
mod tests {
    use zariski_integers::Q;
    use zariski_traits::Rng;

    use super::*;
    use crate::modular::{NumberField, Primes};

    /// Lifts the vectors back from their residues, and gives the bits of the primes that it took.
    fn bits_to_lift(vectors: &[Vec<Rational>]) -> usize {
        let (mut primes, mut used) = (Primes::new(0), 0);
        let lengths: Vec<_> = vectors.iter().map(Vec::len).collect();
        let image = |field| {
            let residues = vectors.iter().flatten().map(|c| Q::reduce(&field, c).ok());
            Some(Image { residues: residues.collect::<Option<_>>()?, field })
        };
        let lifted = lift(&lengths, &mut |count| {
            used += count;
            Ok(primes.by_ref().take(count).map(image).collect())
        });
        assert_eq!(lifted.unwrap().unwrap(), vectors);
        31 * used
    }

    #[test]
    fn recurring_denominators_save_primes_and_others_cost_none() {
        let mut rng = Rng::new(0);
        let mut draw = |bits| rng.bits(bits) + 1;
        let (mut growing, mut denominator) = (Vec::new(), Integer::ONE);
        for size in 1..=50 {
            denominator *= draw(20);
            let entry = |_| Rational::new(draw(20 * size), denominator.clone()).unwrap();
            growing.push((0..10).map(entry).collect());
        }
        assert!(bits_to_lift(&growing) < 1400);
        let unrelated = (0..10).map(|_| Rational::new(draw(1000), draw(1000)).unwrap());
        assert!(bits_to_lift(&[Vec::new(), unrelated.collect()]) < 2300);
    }
}
