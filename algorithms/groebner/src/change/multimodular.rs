//! Rational numbers from their images modulo as many primes as they need.
//!
//! A fraction is accepted if it is 40 bits shorter than the modulus, and the whole result if it has
//! the right image modulo one further prime.

use zariski_integers::Crt;
use zariski_traits::control::{self, Event};
use zariski_traits::{Error, Result};

use crate::modular::{Fractions, Image, Run};

/// By how many bits a fraction must be shorter than the modulus.
pub(super) const MARGIN_BITS: usize = 40;
/// A small part of the primes of 31 bits.
const MOST_PRIMES: usize = 1 << 22;

/// The numbers whose images `more` supplies, about as many at a time as it is asked for.
///
/// It gives `None` for a prime that does not fit the caller's template. If that is most of them, the
/// template came from an unlucky prime, and the result is `None`.
pub fn reconstruct(
    more: &mut dyn FnMut(usize) -> Result<Vec<Option<Image>>>,
) -> Result<Option<Vec<Run>>> {
    let (mut images, mut misfits) = (Vec::<Image>::new(), 0);
    let mut fractions = Fractions::new(MARGIN_BITS);
    while images.len() < MOST_PRIMES {
        let wanted = images.len() + (images.len() / 12).max(4).next_multiple_of(control::width());
        while images.len() < wanted {
            for image in more(wanted - images.len())? {
                misfits += usize::from(image.is_none());
                images.extend(image);
            }
            if misfits > images.len() + 4 {
                return Ok(None);
            }
            control::report(Event::Count("primes", images.len()));
        }
        let Some((witness, known)) = images.split_last() else { continue };
        let primes: Vec<u64> = known.iter().map(|image| image.field.modulus().into()).collect();
        let (total, crt) = (witness.residues.len(), Crt::new(&primes)?);
        if fractions.extend_from(total, &crt, known, |image, i| (&image.field, image.residues[i])) {
            if fractions.have_image(witness) {
                return Ok(Some(fractions.runs));
            }
            fractions = Fractions::new(MARGIN_BITS);
        }
    }
    Err(Error::limit(format!("the coefficients need more than {MOST_PRIMES} primes")))
}
