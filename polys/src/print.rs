//! Printing in the syntax that the parser reads.

use std::{fmt, io};

use zariski_traits::Ring;

use crate::packed::Packing;
use crate::{Poly, PolyRing};

/// Text is passed on in pieces of about this many bytes.
const CHUNK: usize = 1 << 16;
/// The spellings of lower powers are remembered, after so many monomials.
const EXPONENTS: usize = 32;
const WARM_UP: usize = 256;

/// Writes polynomials of one ring, and never holds more than a small piece of their text.
///
/// It remembers how it spelt each power, so that one printer is fastest for a whole basis.
pub struct Printer<'a, R: Ring> {
    ring: &'a PolyRing<R>,
    speller: Speller<'a>,
    coefficient: String,
    text: Vec<u8>,
}

impl<'a, R: Ring> Printer<'a, R> {
    /// A printer for the polynomials of `ring`.
    pub fn new(ring: &'a PolyRing<R>) -> Self {
        let (powers, monomials, coefficient, text) = Default::default();
        let speller = Speller { names: ring.names(), powers, monomials };
        Self { ring, speller, coefficient, text }
    }

    /// Writes `f` to a stream.
    pub fn write(&mut self, f: &Poly<R>, out: &mut dyn io::Write) -> io::Result<()> {
        self.spell(f, &mut |text| out.write_all(text))
    }

    /// Appends `f` to a string.
    pub fn append(&mut self, f: &Poly<R>, out: &mut String) {
        let appended = self.spell(f, &mut |text| {
            out.push_str(str::from_utf8(text).map_err(io::Error::other)?);
            Ok(())
        });
        appended.expect("the pieces end between terms");
    }

    #[inline(never)]
    fn spell(
        &mut self,
        f: &Poly<R>,
        out: &mut dyn FnMut(&[u8]) -> io::Result<()>,
    ) -> io::Result<()> {
        if f.is_zero() {
            return out(b"0");
        }
        self.text.clear();
        let packing = f.packing();
        let terms = f.coefficients.iter().zip(f.monomials.words.chunks_exact(packing.words()));
        for (at, (c, monomial)) in terms.enumerate() {
            self.coefficient.clear();
            self.ring.base().write(c, &mut self.coefficient);
            let is_constant = monomial.iter().all(|&word| word == 0);
            write_factor(self.coefficient.as_bytes(), at == 0, is_constant, &mut self.text);
            if !is_constant {
                self.speller.write(packing, monomial, &mut self.text);
            }
            if self.text.len() >= CHUNK {
                out(&self.text)?;
                self.text.clear();
            }
        }
        out(&self.text)
    }
}

/// Writes a coefficient as a factor: bracketed if a sum, its sign joined to the plus before it, and
/// gone if it is 1.
#[inline]
fn write_factor(text: &[u8], is_first: bool, is_constant: bool, out: &mut Vec<u8>) {
    let is_bracketed = !(is_first && is_constant) && is_sum(text);
    let is_negative = !is_bracketed && text.first() == Some(&b'-');
    if !is_first {
        out.extend_from_slice(&[b' ', if is_negative { b'-' } else { b'+' }, b' ']);
    } else if is_negative {
        out.push(b'-');
    }
    match &text[usize::from(is_negative)..] {
        b"1" if !is_constant => return,
        text if is_bracketed => out.extend(b"(".iter().chain(text).chain(b")")),
        text => out.extend_from_slice(text),
    }
    if !is_constant {
        out.push(b'*');
    }
}

#[inline]
fn is_sum(text: &[u8]) -> bool {
    // Signs and brackets come before the digits in ASCII, which settles most coefficients.
    if text.iter().skip(1).fold(true, |plain, &byte| plain & (byte >= b'/')) {
        return false;
    }
    let mut depth = 0;
    text.iter().enumerate().any(|(at, byte)| {
        depth += i32::from(*byte == b'(') - i32::from(*byte == b')');
        at > 0 && depth == 0 && matches!(byte, b'+' | b'-')
    })
}

/// A power of a variable and a star, padded so that copying it takes no branch.
#[derive(Clone, Copy)]
struct Power {
    bytes: [u8; 15],
    len: u8,
}

struct Speller<'a> {
    names: &'a [String],
    /// The lower powers of each variable that have been spelt, if they are short.
    powers: Vec<[Power; EXPONENTS]>,
    monomials: usize,
}

impl Speller<'_> {
    const UNKNOWN: Power = Power { bytes: [0; 15], len: u8::MAX };

    /// Writes a monomial other than 1.
    fn write(&mut self, packing: &Packing, monomial: &[u64], out: &mut Vec<u8>) {
        self.monomials += 1;
        if self.monomials == WARM_UP {
            self.powers = vec![[Self::UNKNOWN; EXPONENTS]; self.names.len()];
        }
        // Among many variables, nearly all are absent.
        let is_sparse = self.names.len() > 32;
        for var in 0..self.names.len() {
            let e = packing.exponent(monomial, var);
            if is_sparse && e == 0 {
                continue;
            }
            match self.powers.get(var).and_then(|powers| powers.get(e as usize)) {
                Some(Power { bytes, len }) if *len != Self::UNKNOWN.len => {
                    let end = out.len() + usize::from(*len);
                    out.extend_from_slice(bytes);
                    out.truncate(end);
                }
                _ => self.write_power(var, e, out),
            }
        }
        out.pop();
    }

    fn write_power(&mut self, var: usize, e: u32, out: &mut Vec<u8>) {
        let start = out.len();
        if e > 0 {
            out.extend_from_slice(self.names[var].as_bytes());
            if e > 1 {
                out.push(b'^');
                out.extend_from_slice(itoa::Buffer::new().format(e).as_bytes());
            }
            out.push(b'*');
        }
        let power = self.powers.get_mut(var).and_then(|powers| powers.get_mut(e as usize));
        if let Some(power) = power.filter(|power| out.len() - start <= power.bytes.len()) {
            power.bytes[..out.len() - start].copy_from_slice(&out[start..]);
            power.len = (out.len() - start) as u8;
        }
    }
}

impl<R: Ring> fmt::Display for Poly<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.ring.show(self))
    }
}

impl<R: Ring> fmt::Debug for Poly<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The items with commas between them.
pub fn listed(items: impl IntoIterator<Item: std::fmt::Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
