//! Reading polynomials, lists of them, and term orders.
//!
//! Every refusal is an [`Error::Parse`](zariski_traits::Error::Parse) with the bytes at fault, or
//! an [`Error::Limit`](zariski_traits::Error::Limit). Reading takes time linear in the text, but
//! for the products and powers that it asks for.

mod document;
mod envelope;
mod expression;
mod lexer;
mod number;
mod order;
mod survey;

use zariski_traits::{Domain, Result, control};

pub use self::document::{Document, names};
use self::expression::Parser;
pub use self::lexer::name_length;
use self::lexer::{Kind, Lexer};
use crate::{Poly, PolyRing};

impl<R: Domain> PolyRing<R> {
    /// Reads one polynomial, such as `3/2*x^2*y - (a+1)*z`. An equation `f = g` stands for f − g.
    pub fn parse(&self, text: &str) -> Result<Poly<R>> {
        control::catch(|| {
            let mut parser = Parser::new(self, Lexer::new(text, 0..text.len())?, false);
            let f = parser.equation()?;
            parser.lexer.expect(Kind::End, "an operator or the end")?;
            Ok(f)
        })
    }

    /// Reads polynomials that are separated by commas or semicolons, or else by line ends.
    pub fn parse_list(&self, text: &str) -> Result<Vec<Poly<R>>> {
        Document::list(text)?.polynomials(self)
    }
}
