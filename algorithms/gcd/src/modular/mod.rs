//! Gcds in characteristic 0, from their images modulo random word primes.
//!
//! If a prime divides neither leading coefficient, the leading monomial of the image is at least
//! that of the gcd. A common divisor that reaches it is therefore the gcd. The images come from
//! [`finite`](crate::finite), by the algorithm that is named.
//!
//! Cost: one image for every 61 bits of the gcd over Z, and twice as many over a number field.

mod integers;
mod number_field;

use std::cmp::Ordering;

use zariski_finite::Zp64;
use zariski_integers::{CrtStep, random_prime};
use zariski_polys::Poly;
use zariski_traits::{Integer, Result, Ring, Rng, control};

pub(crate) use self::integers::{clear, over};
pub use self::integers::{integer_gcd, rational_gcd};
pub use self::number_field::number_field_gcd;

pub(crate) const PRIME_BITS: u32 = 62;
/// So many random primes in a row are useless only if the coefficients are no domain.
const MOST_FAILURES: usize = 8;

/// A random prime field whose characteristic does not divide `avoid`, which is not 0.
pub(crate) fn prime_field(rng: &mut Rng, avoid: &Integer) -> Result<Zp64> {
    loop {
        control::checkpoint();
        let p = random_prime(rng, PRIME_BITS);
        if avoid.rem_word(p) != 0 {
            return Zp64::new(p);
        }
    }
}

/// The coefficients of some polynomials, the gcd first, modulo a growing product of primes.
struct Lift<K: Ring> {
    /// The first images, for their monomials.
    images: Vec<Poly<K>>,
    /// The symmetric residues of each polynomial.
    residues: Vec<Vec<Integer>>,
    modulus: Integer,
    /// The primes in a row that added nothing.
    failures: usize,
}

impl<K: Ring> Lift<K> {
    fn new() -> Self {
        Self { images: Vec::new(), residues: Vec::new(), modulus: Integer::ONE, failures: 0 }
    }

    /// Takes in images modulo p, whose coefficients `words` spells out, unless they are unlucky.
    /// Images that show the earlier ones to be unlucky replace them.
    fn add(
        &mut self,
        p: u64,
        images: Vec<Poly<K>>,
        words: fn(&Poly<K>) -> Vec<u64>,
    ) -> Result<bool> {
        let all: Vec<_> = images.iter().map(words).collect();
        let alike = |(a, b): (&Poly<K>, &Poly<K>)| a.monomials().eq(b.monomials());
        if self.images.is_empty() || !self.images.iter().zip(&images).all(alike) {
            self.failures += 1;
            if !self.images.is_empty() && self.compare(&images).is_ge() {
                return Ok(false);
            }
            self.residues = all.iter().map(|words| vec![Integer::ZERO; words.len()]).collect();
            (self.images, self.modulus) = (images, Integer::ONE);
        }
        let step = CrtStep::new(&self.modulus, p)?;
        for (x, residue) in self.residues.iter_mut().flatten().zip(all.into_iter().flatten()) {
            step.extend(x, residue);
        }
        (self.modulus, self.failures) = (step.modulus(), 0);
        Ok(true)
    }

    /// Better images are less: by the leading monomial of the gcd, then by having more terms.
    fn compare(&self, images: &[Poly<K>]) -> Ordering {
        let terms = |images: &[Poly<K>]| images.iter().map(Poly::nterms).sum::<usize>();
        let leads = images[0].leading_monomial().zip(self.images[0].leading_monomial());
        let by_lead = leads.map_or(Ordering::Equal, |(a, b)| images[0].ring().compare(&a, &b));
        by_lead.then(terms(&self.images).cmp(&terms(images)))
    }
}
