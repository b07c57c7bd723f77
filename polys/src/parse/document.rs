//! A whole input: a list of polynomials, and what it says about its ring.

use std::ops::Range;

use zariski_traits::{Domain, Error, Result, control};

use super::envelope::Envelope;
use super::expression::Parser;
use super::lexer::{Kind, Lexer};
use super::survey::Survey;
use crate::{Poly, PolyRing};

/// A list of polynomials whose ring is yet to be chosen.
///
/// It may start with msolve's header: a line of variables, then a line with the characteristic.
/// It may also be a list as Singular, Sage, SymPy, Maple, Mathematica or msolve prints it.
///
/// ```
/// # use zariski_integers::Z;
/// # use zariski_polys::{Order, PolyRing};
/// # use zariski_polys::parse::Document;
/// let document = Document::new("[x*y - 1, x = y]")?;
/// let ring = PolyRing::new(Z, document.names()?, Order::Grevlex)?;
/// assert_eq!(document.polynomials(&ring)?[1].to_string(), "x - y");
/// # zariski_traits::Result::<()>::Ok(())
/// ```
#[derive(Clone, Debug)]
pub struct Document<'a> {
    text: &'a str,
    envelope: Envelope,
    survey: Survey<'a>,
}

/// Reads a list of names, such as `x, y[1,2], z`.
#[doc(hidden)]
pub fn names(text: &str) -> Result<Vec<&str>> {
    let mut lexer = Lexer::new(text, 0..text.len())?;
    let mut names = Vec::new();
    while lexer.kind() != Kind::End {
        names.push(lexer.expect(Kind::Name, "a name")?);
        lexer.eat(Kind::Comma)?;
    }
    Ok(names)
}

impl<'a> Document<'a> {
    /// Finds the header, if there is one, and how the polynomials are separated.
    pub fn new(text: &'a str) -> Result<Self> {
        let document = Self::within(text, Envelope::of(text)?)?;
        match document.doubtful_comma().filter(|_| document.survey.has_decimal_commas) {
            Some(span) => Err(Error::parse(
                span,
                "this looks like a decimal comma: write a point, or put a space after a comma that separates",
            )),
            None => Ok(document),
        }
    }

    /// A list that has no header, and in which every comma separates.
    pub fn list(text: &'a str) -> Result<Self> {
        Self::within(text, Envelope::bare(text)?)
    }

    fn within(text: &'a str, envelope: Envelope) -> Result<Self> {
        let survey = control::catch(|| Survey::of(Lexer::new(text, envelope.body.clone())?))?;
        Ok(Self { text, envelope, survey })
    }

    fn lexer(&self) -> Result<Lexer<'a>> {
        Lexer::new(self.text, self.envelope.body.clone())
    }

    fn is_by_lines(&self) -> bool {
        !self.envelope.delimited && !self.survey.has_separators
    }

    /// A comma between digits, as in `x-1,5*y`. It separates, but a reader may want to warn.
    #[doc(hidden)]
    pub fn doubtful_comma(&self) -> Option<Range<usize>> {
        self.survey.tight_comma.clone()
    }

    /// The variables that the text declares.
    pub fn variables(&self) -> Option<Vec<&'a str>> {
        let spans = self.envelope.variables.as_ref()?;
        Some(spans.iter().map(|span| &self.text[span.clone()]).collect())
    }

    /// The bytes of the text that declare the characteristic, a whole number.
    pub fn characteristic(&self) -> Option<Range<usize>> {
        self.envelope.characteristic.clone()
    }

    /// The names in the polynomials, in the order of their first appearance.
    ///
    /// It fails where, with nothing declared, a name might be no variable: in a title, in a label
    /// such as `I[1]=`, or in Singular's short form `x2y`.
    pub fn names(&self) -> Result<Vec<&'a str>> {
        self.refuse_title()?;
        let first = self.lexer()?;
        let labelled = self.label(&first, 1)?.is_some();
        if labelled && !first.slice().starts_with("_[") {
            return Err(first.error("this may be a label or an equation: declare the variables"));
        }
        let names = self.survey.names.iter().filter(|name| !(labelled && name.0.starts_with("_[")));
        let is_short =
            |name: &str| name.len() > 1 && name.bytes().all(|b| b.is_ascii_alphanumeric());
        if let Some(name) = names.clone().find(|name| labelled && is_short(name.0)) {
            let message = "this may be Singular's short form of a monomial: declare the variables, and print with short=0";
            return Err(Error::parse(name.1.clone(), message));
        }
        Ok(names.map(|name| name.0).collect())
    }

    /// Refuses a first line without an operator, if it has a word that stands nowhere else.
    fn refuse_title(&self) -> Result<()> {
        let mut lexer = self.lexer()?;
        let start = lexer.token.span.start;
        while matches!(lexer.kind(), Kind::Name | Kind::Number) && !lexer.token.starts_line {
            lexer.advance()?;
        }
        let is_word = |name: &str| name.chars().take_while(|c| c.is_alphabetic()).count() >= 4;
        let mut in_line = self.survey.names.iter().take_while(|name| name.1.start < lexer.consumed);
        if lexer.token.starts_line
            && lexer.kind() != Kind::End
            && in_line.any(|name| is_word(name.0) && !name.2)
        {
            let message = "this looks like a title: start it with #, or declare the variables";
            return Err(Error::parse(start..lexer.consumed, message));
        }
        Ok(())
    }

    /// What follows Singular's label `NAME[index]=`, if the current token starts one.
    fn label(&self, lexer: &Lexer<'a>, index: usize) -> Result<Option<Lexer<'a>>> {
        if !self.is_by_lines()
            || lexer.kind() != Kind::Name
            || !lexer.slice().ends_with(&format!("[{index}]"))
        {
            return Ok(None);
        }
        let mut after = lexer.clone();
        after.advance()?;
        Ok((after.touches() && after.eat(Kind::Equals)?).then_some(after))
    }

    /// The polynomials, as elements of `ring`.
    pub fn polynomials<R: Domain>(&self, ring: &PolyRing<R>) -> Result<Vec<Poly<R>>> {
        let mut parser = Parser::new(ring, self.lexer()?, self.is_by_lines());
        let mut polynomials = Vec::new();
        control::catch(|| {
            while parser.lexer.kind() != Kind::End {
                control::checkpoint();
                let label = self.label(&parser.lexer, polynomials.len() + 1)?;
                if let Some(after) = label.filter(|_| ring.index_of(parser.lexer.slice()).is_none())
                {
                    parser.lexer = after;
                }
                polynomials.push(parser.equation()?);
                self.pass_separator(&mut parser.lexer)?;
            }
            Ok(polynomials)
        })
    }

    fn pass_separator(&self, lexer: &mut Lexer) -> Result<()> {
        match lexer.kind() {
            Kind::Comma | Kind::Semicolon => lexer.advance(),
            Kind::End => Ok(()),
            Kind::Close => Err(lexer.error("this bracket was never opened")),
            _ if self.is_by_lines() && lexer.token.starts_line => Ok(()),
            _ => Err(lexer.unexpected("an operator or a comma")),
        }
    }
}
