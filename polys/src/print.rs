//! Printing in the syntax that the parser reads.

use std::{fmt, io};

use smallvec::SmallVec;
use zariski_traits::Ring;

use crate::packed::Packing;
use crate::{Poly, PolyRing};

/// Text is passed on in pieces of about this many bytes.
const CHUNK: usize = 1 << 16;
/// The spellings of lower powers are remembered, after so many monomials.
const EXPONENTS: usize = 32;
const WARM_UP: usize = 256;
/// Among more variables nearly all are absent, so only the others are visited.
const FEW_NAMES: usize = 32;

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
        let (powers, room, monomials, coefficient, text) = Default::default();
        let speller = Speller { names: ring.names(), powers, room, monomials };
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

/// A power of a variable and a star, padded so that copying it takes no branch. Its last byte is
/// its length.
type Power = [u8; 16];

struct Speller<'a> {
    names: &'a [String],
    /// The lower powers of each variable, once that pays, if the names are few and short.
    powers: Vec<[Power; EXPONENTS]>,
    /// Room for a monomial of such powers.
    room: Vec<u8>,
    monomials: usize,
}

impl Speller<'_> {
    /// Writes a monomial other than 1.
    #[inline]
    fn write(&mut self, packing: &Packing, monomial: &[u64], out: &mut Vec<u8>) {
        let (mut end, mut is_known) = (0, !self.powers.is_empty());
        let room = &mut self.room[..];
        for (powers, e) in self.powers.iter().zip(packing.exponents(monomial)) {
            let power = &powers[e as usize % EXPONENTS];
            room[end..end + power.len()].copy_from_slice(power);
            end += usize::from(power[power.len() - 1]);
            is_known &= (e as usize) < EXPONENTS;
        }
        match is_known {
            true => out.extend_from_slice(&room[..end - 1]),
            false => self.spell(packing, monomial, out),
        }
    }

    fn spell(&mut self, packing: &Packing, monomial: &[u64], out: &mut Vec<u8>) {
        let mut powers = SmallVec::<[_; 16]>::new();
        packing.for_each_power(monomial, |var, e| powers.push((var, e)));
        powers.sort_unstable();
        powers.into_iter().for_each(|(var, e)| write_power(&self.names[var], e, out));
        out.pop();
        self.monomials += 1;
        if self.monomials == WARM_UP && self.names.len() <= FEW_NAMES {
            self.powers = self
                .names
                .iter()
                .map(|name| tabulate(name))
                .collect::<Option<_>>()
                .unwrap_or_default();
            self.room = vec![0; self.names.len() * size_of::<Power>()];
        }
    }
}

fn write_power(name: &str, e: u32, out: &mut Vec<u8>) {
    out.extend_from_slice(name.as_bytes());
    if e > 1 {
        out.push(b'^');
        out.extend_from_slice(itoa::Buffer::new().format(e).as_bytes());
    }
    out.push(b'*');
}

/// The lower powers of a variable, if its name is short.
fn tabulate(name: &str) -> Option<[Power; EXPONENTS]> {
    let (mut powers, mut text) = ([Power::default(); EXPONENTS], Vec::new());
    for (power, e) in powers.iter_mut().zip(0..).skip(1) {
        text.clear();
        write_power(name, e, &mut text);
        let [bytes @ .., length] = power;
        bytes.get_mut(..text.len())?.copy_from_slice(&text);
        *length = text.len() as u8;
    }
    Some(powers)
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
