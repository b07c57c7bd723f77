//! Vectors of rationals from their residues, each as soon as there are enough primes for it.
//!
//! The denominators of a basis mostly recur. A vector times those seen before is nearly integral,
//! and then takes half the primes that fractions do.

use std::collections::VecDeque;

use rayon::prelude::*;
use zariski_finite::Zp;
use zariski_integers::{Crt, Rational};
use zariski_traits::control::{self, Event};
use zariski_traits::{Integer, Result, Ring};

use super::{ATTEMPTS, Fractions, Image, Run};

/// By how many bits a fraction must be shorter than the modulus.
const MARGIN_BITS: usize = 64;
/// So many entries are added up to tell the size and the denominator of a vector.
const PROBED: usize = 8;

/// The residues of all the vectors modulo one prime.
struct Split {
    p: Zp,
    vectors: Vec<Vec<u32>>,
}

/// A vector, once it is known.
pub(crate) type Lifted = Option<Vec<Run>>;
/// Gives the images of all the vectors at so many more primes. It may use those that are known.
type Source<'a> = dyn FnMut(usize, &[Lifted]) -> Result<Vec<Option<Image>>> + 'a;

/// Lifts vectors of these lengths, which should come roughly from the easiest to the hardest.
/// `source` is asked for whole groups of this size. `None` if it keeps giving no images.
pub(crate) fn lift(
    lengths: &[usize],
    group: usize,
    source: &mut Source,
) -> Result<Option<Vec<Vec<Rational>>>> {
    let (mut images, mut lifted, mut barren) = (Vec::new(), vec![None; lengths.len()], 0);
    let (mut scale, mut drawn) = (Integer::ONE, VecDeque::new());
    while barren < ATTEMPTS {
        // Threads and ranks draw ahead. The images are still used in the same steps.
        let count = 1 + images.len() / 16;
        if drawn.len() < count {
            let width = match control::width() {
                1 => rayon::current_num_threads().min(4 + images.len()),
                width => width,
            };
            // A whole group for each of many workers waits until many primes have been needed.
            let groups = width.min(images.len().max(width.div_ceil(group)));
            drawn.extend(source((count - drawn.len()).next_multiple_of(group * groups), &lifted)?);
        }
        for Image { field, residues } in drawn.drain(..count.min(drawn.len())).flatten() {
            let mut rest = &residues[..];
            let vectors =
                lengths.iter().map(|&length| rest.split_off(..length).unwrap_or_default().to_vec());
            images.push(Split { p: field, vectors: vectors.collect() });
            barren = 0;
        }
        barren += 1;
        control::report(Event::Count("primes", images.len()));
        let primes: Vec<u64> = images.iter().map(|image| image.p.modulus().into()).collect();
        let moduli = Moduli { images: &images, crt: Crt::new(&primes)? };
        let open = (0..lifted.len()).filter(|&at| lifted[at].is_none());
        let ripe: Vec<_> = open.map_while(|at| Some((at, moduli.probe(at, &mut scale)?))).collect();
        let lift = |(at, scale): &(usize, Integer)| moduli.vector(*at, scale);
        let results: Vec<_> = ripe.par_iter().map(lift).collect();
        ripe.into_iter().zip(results).for_each(|((at, _), vector)| lifted[at] = vector);
        if lifted.iter().all(Option::is_some) {
            drop(images);
            return lifted
                .into_par_iter()
                .flatten()
                .map(Run::rationals)
                .collect::<Result<_>>()
                .map(Some);
        }
        images.iter_mut().for_each(|image| forget(image, &lifted));
    }
    Ok(None)
}

fn forget(image: &mut Split, lifted: &[Lifted]) {
    let done = image.vectors.iter_mut().zip(lifted).filter(|(_, lifted)| lifted.is_some());
    done.for_each(|(residues, _)| *residues = Vec::new());
}

struct Moduli<'a> {
    images: &'a [Split],
    crt: Crt,
}

impl Moduli<'_> {
    /// The fractions whose residues in each image `entry` gives, first tried over `scale`.
    fn fractions(
        &self,
        count: usize,
        entry: impl Fn(&Split, usize) -> u32,
        scale: &Integer,
    ) -> Option<Vec<Run>> {
        let mut fractions = Fractions::over(scale.clone(), MARGIN_BITS);
        let found =
            fractions.extend_from(count, &self.crt, self.images, |s, i| (&s.p, entry(s, i)));
        found.then_some(fractions.runs)
    }

    /// Tries a sum of a few entries: a cheap sign that all can be reconstructed. Makes `scale` a
    /// multiple of its denominator, and gives the scale to use.
    fn probe(&self, vector: usize, scale: &mut Integer) -> Option<Integer> {
        let entries = &self.images.first()?.vectors[vector];
        let places: Vec<_> = (0..entries.len()).filter(|&at| entries[at] != 0).collect();
        let sum = |Split { p, vectors }: &Split, _| {
            let probed = places.iter().step_by(places.len().div_ceil(PROBED).max(1));
            probed.fold(0, |sum, &at| p.add(&sum, &vectors[vector][at]))
        };
        if let Some(mut runs) = self.fractions(1, sum, scale) {
            *scale = runs.pop()?.denominator;
            return Some(scale.clone());
        }
        // Unrelated denominators make the sum far longer than any entry.
        let first = *places.first()?;
        self.fractions(1, |image, _| image.vectors[vector][first], &Integer::ONE)?;
        Some(Integer::ONE)
    }

    fn vector(&self, vector: usize, scale: &Integer) -> Lifted {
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
        let lifted = lift(&lengths, 1, &mut |count, _| {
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
