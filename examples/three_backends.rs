//! One algorithm over three backends: a decoder of Reed–Solomon codes, written once.
//!
//! The backends are the same field GF(65521): with a modulus chosen at run time, as a type of
//! ark-ff, and with a modulus from typenum.
//!
//! Run it with `cargo run --example three_backends --features ark,typenum`.

#![allow(unexpected_cfgs, reason = "ark-ff's derive tests its own feature `asm`")]

use ark_ff::{Fp64, MontBackend, MontConfig};
use typenum::{Diff, U15, U65536};
use zariski::domains::adapters::{ark::Ark, fixed::FixedZp};
use zariski::prelude::*;
use zariski::{Result, dense};

#[derive(MontConfig)]
#[modulus = "65521"]
#[generator = "17"]
struct Prime;

/// The polynomial with at most k coefficients that has these values at all but (n − k)/2 of the n
/// points, if there is one.
fn decode<K: Field>(
    field: &K,
    points: &[K::Elem],
    values: &[K::Elem],
    k: usize,
) -> Result<Option<Vec<K::Elem>>> {
    // Modulo the product over all points, the received word is (message·errors)/errors, where
    // `errors` vanishes at the wrong points.
    let (received, all) =
        (dense::interpolate(field, points, values)?, dense::from_roots(field, points));
    let [numerator, errors] =
        remainder_below(field, all, received, (points.len() + k).div_ceil(2))?;
    Ok(dense::div_exact(field, &numerator, &errors)?.filter(|message| message.len() <= k))
}

/// The first remainder of Euclid's algorithm with a degree below `bound`, and its cofactor of b.
fn remainder_below<K: Field>(
    field: &K,
    mut a: Vec<K::Elem>,
    mut b: Vec<K::Elem>,
    bound: usize,
) -> Result<[Vec<K::Elem>; 2]> {
    let (mut s, mut t) = (Vec::new(), vec![field.one()]);
    while b.len() > bound {
        let (quotient, remainder) = dense::div_rem(field, &a, &b)?;
        let next = dense::sub(field, &s, &dense::mul(field, &quotient, &t));
        (a, b, s, t) = (b, remainder, t, next);
    }
    Ok([b, t])
}

/// Encodes `text` at 20 points, spoils some of the values, and decodes them.
fn transmit<K: FiniteField>(field: K, text: &str, spoilt: usize) -> Result<Option<String>> {
    let message: Vec<_> = text.bytes().map(|byte| field.int(byte.into())).collect();
    let points: Vec<_> = (0..20).map(|i| field.int(i)).collect();
    let mut values = dense::evaluate_many(&field, &message, &points);
    values.iter_mut().step_by(2).take(spoilt).for_each(|value| *value = field.mul(value, value));
    let letter = |c: &K::Elem| char::from(field.coordinates(c)[0].rem_word(256) as u8);
    Ok(decode(&field, &points, &values, text.len())?.map(|m| m.iter().map(letter).collect()))
}

fn over_each(text: &str, spoilt: usize) -> Result<[Option<String>; 3]> {
    Ok([
        transmit(Zp::new(65521)?, text, spoilt)?,
        transmit(Ark::<Fp64<MontBackend<Prime, 1>>>::new()?, text, spoilt)?,
        transmit(FixedZp::<Diff<U65536, U15>>::new(), text, spoilt)?,
    ])
}

fn main() -> Result<()> {
    println!("{:?}", over_each("a secret", 6)?);
    Ok(())
}

#[test]
fn each_backend_corrects_six_errors_and_no_more() -> Result<()> {
    assert!(over_each("a secret", 6)?.iter().all(|text| text.as_deref() == Some("a secret")));
    assert_eq!(over_each("a secret", 7)?, [None, None, None]);
    Ok(())
}
