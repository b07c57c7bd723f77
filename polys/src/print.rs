//! Printing in the syntax that the parser reads.

use std::{fmt, io};

use rustc_hash::FxHashMap;
use zariski_traits::Ring;

use crate::packed::{Packing, Width};
use crate::{Poly, PolyRing};

/// Text is passed on in pieces of about this many bytes.
const CHUNK: usize = 1 << 16;
/// Spellings are remembered only after this many terms, and only this many.
const REMEMBERED: std::ops::Range<usize> = 256..1 << 17;

/// Writes polynomials of one ring, and never holds more than a small piece of their text.
///
/// It remembers how it spelt each monomial, so that one printer is fastest for a whole basis.
pub struct Printer<'a, R: Ring> {
    ring: &'a PolyRing<R>,
    speller: Speller<'a>,
}

impl<'a, R: Ring> Printer<'a, R> {
    /// A printer for the polynomials of `ring`.
    pub fn new(ring: &'a PolyRing<R>) -> Self {
        let (known, width, terms) = Default::default();
        Self { ring, speller: Speller { names: ring.names(), known, width, terms } }
    }

    /// Writes `f` to a stream.
    pub fn write(&mut self, f: &Poly<R>, out: &mut dyn io::Write) -> io::Result<()> {
        let mut text = String::with_capacity(CHUNK.min(64 * f.nterms()) + 64);
        for term in 0..f.nterms().max(1) {
            self.term(f, term, &mut text);
            if text.len() >= CHUNK {
                out.write_all(text.as_bytes())?;
                text.clear();
            }
        }
        out.write_all(text.as_bytes())
    }

    /// Appends `f` to a string.
    pub fn append(&mut self, f: &Poly<R>, out: &mut String) {
        (0..f.nterms().max(1)).for_each(|term| self.term(f, term, out));
    }

    #[inline]
    fn term(&mut self, f: &Poly<R>, term: usize, out: &mut String) {
        let Some(c) = f.coefficients.get(term) else { return out.push('0') };
        let packing = f.packing();
        let monomial = &f.monomials.words[term * packing.words()..][..packing.words()];
        let constant = monomial.iter().all(|&word| word == 0);
        if term > 0 {
            out.push_str(" + ");
        }
        let start = out.len();
        self.ring.base().write(c, out);
        if term > 0 || !constant {
            shape_coefficient(out, start, term > 0, constant);
        }
        if !constant {
            self.speller.write(packing, monomial, out);
        }
    }
}

/// Makes the text from `start` on a factor: bracketed if a sum, its sign joined to the plus before
/// it, and gone if it is 1.
#[inline]
fn shape_coefficient(out: &mut String, mut start: usize, after_plus: bool, constant: bool) {
    if is_sum(&out.as_bytes()[start..]) {
        out.insert(start, '(');
        out.push(')');
    } else if out[start..].starts_with('-') {
        if after_plus {
            out.replace_range(start - 2..=start, "- ");
        } else {
            start += 1;
        }
    }
    match &out[start..] {
        _ if constant => {}
        "1" => out.truncate(start),
        _ => out.push('*'),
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

struct Speller<'a> {
    names: &'a [String],
    known: FxHashMap<Box<[u64]>, Box<str>>,
    /// The width of the keys of `known`.
    width: Width,
    terms: usize,
}

impl Speller<'_> {
    fn write(&mut self, packing: &Packing, monomial: &[u64], out: &mut String) {
        if packing.width() != self.width || self.known.len() >= REMEMBERED.end {
            self.width = packing.width();
            self.known = FxHashMap::default();
        }
        if let Some(text) = self.known.get(monomial) {
            return out.push_str(text);
        }
        let start = out.len();
        for (var, name) in self.names.iter().enumerate() {
            let e = packing.exponent(monomial, var);
            if e > 0 {
                out.push_str(if out.len() > start { "*" } else { "" });
                out.push_str(name);
            }
            if e > 1 {
                out.push('^');
                out.push_str(itoa::Buffer::new().format(e));
            }
        }
        self.terms += 1;
        if self.terms >= REMEMBERED.start {
            self.known.insert(monomial.into(), out[start..].into());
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
