//! Recursive descent over one polynomial.
//!
//! A term of plain numbers and variables is gathered in place, without a polynomial of its own.

use std::ops::Range;

use zariski_traits::{Domain, Error, Integer, Result, Ring, control};

use super::lexer::{Kind, Lexer};
use super::number::{bounded_power, check_depth, decimal, optional_exponent};
use crate::monomial::too_large;
use crate::packed::Monomials;
use crate::{Monomial, Poly, PolyRing};

pub(super) struct Parser<'a, R: Ring> {
    ring: &'a PolyRing<R>,
    pub(super) lexer: Lexer<'a>,
    /// Whether line ends separate the polynomials.
    by_lines: bool,
    depth: usize,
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

impl<'a, R: Domain> Parser<'a, R> {
    pub(super) fn new(ring: &'a PolyRing<R>, lexer: Lexer<'a>, by_lines: bool) -> Self {
        Self { ring, lexer, by_lines, depth: 0 }
    }

    pub(super) fn equation(&mut self) -> Result<Poly<R>> {
        let left = self.sum()?;
        if self.lexer.eat(Kind::Equals)? { Ok(left - self.sum()?) } else { Ok(left) }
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
            if !matches!(self.lexer.kind(), Kind::Plus | Kind::Minus) {
                parts.push(Poly::from_unsorted(self.ring, monomials, coefficients));
                return Ok(self.ring.sum(parts));
            }
            if self.at_line_break() {
                return Err(self.lexer.error(
                    "a line that starts with a sign is ambiguous: separate the polynomials by \
                     commas, or end the line before with the sign",
                ));
            }
        }
    }

    /// Whether the next token is on a new line that may start a new polynomial.
    fn at_line_break(&self) -> bool {
        self.by_lines && self.depth == 0 && self.lexer.token.starts_line
    }

    fn term(&mut self) -> Result<Term<R>> {
        let monomial = Monomial::one(self.ring.nvars());
        let mut term = Term { coefficient: self.ring.base().one(), monomial, sums: None };
        let mut divide = false;
        loop {
            self.factor(&mut term, divide)?;
            let (kind, after_divisor) = (self.lexer.kind(), divide);
            divide = kind == Kind::Slash;
            match kind {
                Kind::Times | Kind::Slash => self.lexer.advance()?,
                Kind::Name | Kind::Open | Kind::Number if !self.at_line_break() => {
                    check_juxtaposition(&self.lexer, after_divisor)?;
                }
                _ => return Ok(term),
            }
        }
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
        let exponent = optional_exponent(&mut self.lexer, self.depth)?;
        let span = start..self.lexer.consumed;
        match atom {
            Atom::Constant(mut c) => {
                if !exponent.is_one() {
                    if exponent.is_negative() && base.is_zero(&c) {
                        return Err(self.zero_divisor(span));
                    }
                    c = bounded_power(base, &c, &exponent)?;
                }
                if divide != exponent.is_negative() {
                    return self.divide(term, &c, span);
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
                let power = if n == 1 { f } else { f.checked_pow(n)? };
                term.sums = Some(match term.sums.take() {
                    Some(sums) => sums * power,
                    None => power,
                });
            }
        }
        Ok(())
    }

    fn divide(&self, term: &mut Term<R>, c: &R::Elem, span: Range<usize>) -> Result<()> {
        let base = self.ring.base();
        if base.is_zero(c) {
            return Err(self.zero_divisor(span));
        }
        let fraction = || Error::parse(span, "this fraction is not in the coefficient ring: use Q");
        term.coefficient = base.div_exact(&term.coefficient, c)?.ok_or_else(fraction)?;
        Ok(())
    }

    fn zero_divisor(&self, span: Range<usize>) -> Error {
        match self.ring.characteristic() {
            p if p.is_zero() => Error::parse(span, "division by zero"),
            p => Error::parse(span, format!("division by zero in characteristic {p}")),
        }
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
        let (base, text, span) =
            (self.ring.base(), self.lexer.slice(), self.lexer.token.span.clone());
        self.lexer.advance()?;
        if let Ok(small) = text.parse() {
            return Ok(base.int(small));
        }
        if let Some(e) = text.matches(['e', 'E']).find(|e| self.ring.named(e).is_some()) {
            let message = format!("this is ambiguous, since {e} is a name too: write `*` or `10^`");
            return Err(Error::parse(span, message));
        }
        let (numerator, denominator) = decimal(text)?;
        let mut term =
            Term { coefficient: base.integer(&numerator), monomial: Monomial::one(0), sums: None };
        if !denominator.is_one() {
            self.divide(&mut term, &base.integer(&denominator), span)?;
        }
        Ok(term.coefficient)
    }

    fn name(&mut self) -> Result<Atom<R>> {
        let (name, span) = (self.lexer.slice(), self.lexer.token.span.clone());
        self.lexer.advance()?;
        if self.lexer.kind() == Kind::Open && self.lexer.touches() {
            let message = format!("there are no functions: for a product, write `{name}*(`");
            return Err(Error::parse(span, message));
        }
        if let Some(var) = self.ring.index_of(name) {
            return Ok(Atom::Variable(var));
        }
        let undeclared = || Error::parse(span, format!("the name {name} is not declared"));
        self.ring.base().named(name).map(Atom::Constant).ok_or_else(undeclared)
    }

    fn bracket(&mut self) -> Result<Atom<R>> {
        let open = self.lexer.token.span.clone();
        self.depth += 1;
        check_depth(&self.lexer, self.depth)?;
        self.lexer.advance()?;
        let f = self.sum()?;
        if self.lexer.kind() == Kind::End {
            return Err(Error::parse(open, "this bracket is never closed"));
        }
        self.lexer.expect(Kind::Close, "an operator or `)`")?;
        self.depth -= 1;
        Ok(if f.is_constant() { Atom::Constant(f.constant_term()) } else { Atom::Bracket(f) })
    }
}

/// Allows a product without `*`, as in `2 x y`, where it has only one reading.
fn check_juxtaposition(lexer: &Lexer, after_divisor: bool) -> Result<()> {
    Err(lexer.error(if lexer.token.starts_line {
        "this line joins the one before without an operator: is a comma missing?"
    } else if lexer.kind() == Kind::Number {
        "an operator is missing before this number"
    } else if after_divisor && lexer.touches() {
        "it is ambiguous whether this belongs to the divisor: write `*` or brackets"
    } else {
        return Ok(());
    }))
}

/// The exponent of something that is not a constant.
fn natural(exponent: &Integer, divide: bool, span: Range<usize>) -> Result<u32> {
    if divide {
        return Err(Error::parse(span, "division by a variable does not give a polynomial"));
    }
    if exponent.is_negative() {
        return Err(Error::parse(span, "a negative exponent does not give a polynomial"));
    }
    exponent.to_u64().and_then(|n| n.try_into().ok()).ok_or_else(too_large)
}
