//! Recursive descent over one polynomial.
//!
//! A term of plain numbers and variables is gathered in place, without a polynomial of its own.

use std::ops::Range;

use zariski_traits::{Error, Integer, Result, Ring, control};

use super::grammar::Joint;
use super::lexer::Lexer;
use super::number::{bounded_power, check_power};
use super::token::Kind;
use super::words::{is_function, undeclared};
use crate::monomial::too_large;
use crate::packed::Monomials;
use crate::{Monomial, Poly, PolyRing};

type Elem<R> = <R as Ring>::Elem;

/// a/b, if the ring has it. The last argument gives b as an integer, if it is written as one.
pub(super) type Divide<R> =
    fn(&R, &Elem<R>, &Elem<R>, &dyn Fn() -> Option<Integer>) -> Result<Option<Elem<R>>>;

/// Divides by the integers that are coprime to the characteristic.
pub(super) fn by_units<R: Ring>(
    ring: &R,
    a: &R::Elem,
    _: &R::Elem,
    integer: &dyn Fn() -> Option<Integer>,
) -> Result<Option<R::Elem>> {
    let bezout = integer().map(|n| n.extended_gcd(&ring.characteristic()));
    let inverse = bezout.filter(|(gcd, ..)| gcd.is_one()).map(|(_, inverse, _)| inverse);
    Ok(inverse.map(|inverse| ring.mul(a, &ring.integer(&inverse))))
}

pub(super) struct Parser<'a, 't, R: Ring> {
    pub(super) ring: &'a PolyRing<R>,
    pub(super) lexer: &'a mut Lexer<'t>,
    pub(super) divide: Divide<R>,
}

/// The product of a coefficient, a monomial and some sums.
struct Term<R: Ring> {
    coefficient: R::Elem,
    monomial: Monomial,
    sums: Option<Poly<R>>,
}

enum Atom<R: Ring> {
    Constant(R::Elem),
    Variable(usize),
    Bracket(Poly<R>),
}

impl<R: Ring> Parser<'_, '_, R> {
    #[inline(never)]
    pub(super) fn equation(&mut self) -> Result<Poly<R>> {
        let mut f = self.sum()?;
        if self.lexer.eat(Kind::Equals)? {
            f -= self.sum()?;
        }
        match self.lexer.kind() {
            Kind::Equals => Err(self.lexer.error("this is a second `=`: is a comma missing?")),
            kind if kind.relates() => Err(self.lexer.error(format!(
                "only polynomials and `=` are read here: `solve` takes `{}`",
                self.lexer.slice()
            ))),
            _ => Ok(f),
        }
    }

    fn sum(&mut self) -> Result<Poly<R>> {
        let (mut monomials, mut coefficients, mut parts) = (Monomials::default(), vec![], vec![]);
        loop {
            let Term { coefficient, monomial, sums } = self.term()?;
            if let Some(sums) = sums {
                parts.push(sums.mul_term(&monomial, &coefficient));
            } else if !self.ring.base().is_zero(&coefficient) {
                monomials.push(self.ring.layout(), &monomial);
                coefficients.push(coefficient);
            }
            if coefficients.len().is_multiple_of(1024) {
                control::checkpoint();
            }
            if !self.lexer.continues_sum()? {
                parts.push(Poly::from_unsorted(self.ring, monomials, coefficients));
                return Ok(self.ring.sum(parts));
            }
        }
    }

    fn term(&mut self) -> Result<Term<R>> {
        let monomial = Monomial::one(self.ring.nvars());
        let mut term = Term { coefficient: self.ring.base().one(), monomial, sums: None };
        let mut next = Some(Joint::Times);
        while let Some(joint) = next {
            self.factor(&mut term, joint == Joint::Over)?;
            next = self.lexer.next_factor(joint)?;
        }
        Ok(term)
    }

    /// Multiplies or divides `term` by a signed power of an atom.
    fn factor(&mut self, term: &mut Term<R>, divide: bool) -> Result<()> {
        let base = self.ring.base();
        while let sign @ (Kind::Plus | Kind::Minus) = self.lexer.kind() {
            if sign == Kind::Minus {
                term.coefficient = base.neg(&term.coefficient);
            }
            self.lexer.advance()?;
        }
        let start = self.lexer.token.span.start;
        let atom = self.atom()?;
        let written = self.lexer.since(start);
        let exponent = self.lexer.optional_exponent()?;
        let span = start..self.lexer.consumed;
        match atom {
            Atom::Constant(mut c) => {
                if !exponent.is_one() {
                    if exponent.is_negative() && base.is_zero(&c) {
                        return Err(zero_divisor(&base.characteristic(), span));
                    }
                    c = bounded_power(base, &c, &exponent)?;
                }
                if divide != exponent.is_negative() {
                    let integer = || self.integer_power(written.clone(), &exponent);
                    term.coefficient = self.quotient(&term.coefficient, &c, &integer, span)?;
                    return Ok(());
                }
                let first = base.is_one(&term.coefficient);
                term.coefficient = if first { c } else { base.mul(&term.coefficient, &c) };
            }
            Atom::Variable(var) => {
                let sum = term.monomial[var].checked_add(natural(&exponent, divide, span)?);
                term.monomial[var] = sum.ok_or_else(too_large)?;
            }
            Atom::Bracket(f) => {
                let n = natural(&exponent, divide, span)?;
                if let Some(c) = f.leading_coefficient() {
                    check_power(base, c, &exponent)?;
                }
                let power = if n == 1 { f } else { f.checked_pow(n)? };
                term.sums = Some(match term.sums.take() {
                    Some(sums) => sums * power,
                    None => power,
                });
            }
        }
        Ok(())
    }

    /// The power of the text at `span`, if that is an integer.
    fn integer_power(&self, span: Range<usize>, exponent: &Integer) -> Option<Integer> {
        let mut lexer = Lexer::new(self.lexer.text, span).ok()?;
        let base = lexer.exponent().ok().filter(|_| lexer.kind() == Kind::End)?;
        let n = exponent.abs().to_u64().filter(|&n| n.saturating_mul(base.bits() as u64) < 1 << 24);
        Some(base.pow(n? as usize))
    }

    fn quotient(
        &self,
        a: &R::Elem,
        b: &R::Elem,
        integer: &dyn Fn() -> Option<Integer>,
        span: Range<usize>,
    ) -> Result<R::Elem> {
        let base = self.ring.base();
        if base.is_zero(b) {
            return Err(zero_divisor(&base.characteristic(), span));
        }
        let fraction = || Error::parse(span, "this fraction is not in the coefficient ring: use Q");
        (self.divide)(base, a, b, integer)?.ok_or_else(fraction)
    }

    fn atom(&mut self) -> Result<Atom<R>> {
        match self.lexer.kind() {
            Kind::Number => self.number().map(Atom::Constant),
            Kind::Name => self.name(),
            Kind::Open => self.bracket(),
            _ => Err(self.lexer.unexpected("a number, a name or `(`")),
        }
    }

    fn number(&mut self) -> Result<R::Elem> {
        let (ring, base, span) = (self.ring, self.ring.base(), self.lexer.span());
        if let Ok(small) = self.lexer.slice().parse() {
            self.lexer.advance()?;
            return Ok(base.int(small));
        }
        let (numerator, denominator) = self.lexer.number(&|name| ring.named(name).is_some())?;
        let value = base.integer(&numerator);
        if denominator.is_one() {
            return Ok(value);
        }
        self.quotient(&value, &base.integer(&denominator), &|| Some(denominator.clone()), span)
    }

    fn name(&mut self) -> Result<Atom<R>> {
        let (name, span) = (self.lexer.slice(), self.lexer.span());
        self.lexer.advance()?;
        let is_call = self.lexer.kind() == Kind::Open && self.lexer.touches();
        if is_call && !is_function(name) {
            let message = format!("there are no functions: for a product, write `{name}*(`");
            return Err(Error::parse(span, message));
        }
        let atom = match self.ring.index_of(name) {
            Some(var) => Some(Atom::Variable(var)),
            None => self.ring.base().named(name).map(Atom::Constant),
        };
        atom.filter(|_| !is_call).ok_or_else(|| undeclared(name, span))
    }

    fn bracket(&mut self) -> Result<Atom<R>> {
        let open = self.lexer.open()?;
        let f = self.sum()?;
        self.lexer.close(open)?;
        Ok(if f.is_constant() { Atom::Constant(f.constant_term()) } else { Atom::Bracket(f) })
    }
}

fn zero_divisor(characteristic: &Integer, span: Range<usize>) -> Error {
    match characteristic {
        p if p.is_zero() => Error::parse(span, "division by zero"),
        p => Error::parse(span, format!("division by zero in characteristic {p}")),
    }
}

/// The exponent of something that is not a constant.
fn natural(exponent: &Integer, divide: bool, span: Range<usize>) -> Result<u32> {
    if divide || exponent.is_negative() {
        let cause = if divide { "division by a variable" } else { "a negative exponent" };
        let message =
            format!("{cause} does not give a polynomial: `solve` and `cancel` take fractions");
        return Err(Error::parse(span, message));
    }
    exponent.to_u64().and_then(|n| n.try_into().ok()).ok_or_else(too_large)
}
