//! From text to tokens.

use std::ops::Range;

use zariski_traits::{Error, Result};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    Name,
    Superscript,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Equals,
    Open,
    Close,
    ListOpen,
    ListClose,
    Comma,
    Semicolon,
    Colon,
    End,
}

impl Kind {
    pub(super) fn separates(self) -> bool {
        matches!(self, Self::Comma | Self::Semicolon)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Range<usize>,
    /// Whether a line end stands between this and the token before.
    pub(super) starts_line: bool,
}

/// A stream of tokens, with one of lookahead.
#[derive(Clone)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    pub(super) token: Token,
    /// Where the token before `token` ends.
    pub(super) consumed: usize,
}

pub(super) fn superscript_digit(c: char) -> Option<usize> {
    SUPERSCRIPTS.iter().position(|&each| each == c)
}

fn continues_name(c: char) -> bool {
    c == '_' || c.is_alphabetic() || c.is_ascii_digit() || ('₀'..='₉').contains(&c)
}

/// The length of the longest prefix whose characters all pass.
#[inline]
fn prefix(text: &str, passes: impl Fn(char) -> bool) -> usize {
    text.find(|c| !passes(c)).unwrap_or(text.len())
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn number_length(text: &str) -> usize {
    let mut end = digits(text);
    if text[end..].starts_with('.') {
        end += 1 + digits(&text[end + 1..]);
    }
    if let Some(scale) = text[end..].strip_prefix(['e', 'E']) {
        let unsigned = scale.strip_prefix(['+', '-']).unwrap_or(scale);
        if digits(unsigned) > 0 {
            end = text.len() - unsigned.len() + digits(unsigned);
        }
    }
    end
}

/// The bytes of the name at the start of `text`; 0 if it starts with an operator.
///
/// Indices stand in square brackets. After one letter they may stand in round ones, as Singular
/// writes them; `sqrt(2)` is no name.
#[doc(hidden)]
pub fn name_length(text: &str) -> usize {
    let mut end = prefix(text, continues_name);
    let (open, close) =
        if end == 1 && text[1..].starts_with('(') { ('(', ')') } else { ('[', ']') };
    while let Some(inside) = text[end..].strip_prefix(open) {
        let indices = prefix(inside, |c| c.is_ascii_digit() || c == ',');
        if digits(inside) == 0 || !inside[indices..].starts_with(close) {
            break;
        }
        end += indices + 2;
    }
    end
}

/// The tokens that large files consist of, unless their next byte calls for a closer look.
#[inline]
fn plain_token(rest: &[u8]) -> Option<(Kind, usize)> {
    match rest {
        [b'*', next, ..] if *next != b'*' => Some((Kind::Times, 1)),
        [b'^', ..] => Some((Kind::Caret, 1)),
        [b'+', ..] => Some((Kind::Plus, 1)),
        [b'-', ..] => Some((Kind::Minus, 1)),
        [b'0'..=b'9', ..] => {
            let length = rest.iter().position(|byte| !byte.is_ascii_digit())?;
            (!matches!(rest[length], b'.' | b'e' | b'E')).then_some((Kind::Number, length))
        }
        [b'a'..=b'z' | b'A'..=b'Z', ..] => {
            let length = rest.iter().position(|byte| !byte.is_ascii_alphanumeric())?;
            (!matches!(rest[length], b'_' | b'[' | b'(' | 128..)).then_some((Kind::Name, length))
        }
        _ => None,
    }
}

impl<'a> Lexer<'a> {
    /// The tokens of a part of `text`; their spans count from the start of the whole.
    pub(super) fn new(text: &'a str, part: Range<usize>) -> Result<Self> {
        let token = Token { kind: Kind::End, span: part.start..part.start, starts_line: false };
        let mut lexer = Self { text: &text[..part.end], token, consumed: part.start };
        lexer.advance()?;
        lexer.token.starts_line = false;
        Ok(lexer)
    }

    #[inline]
    pub(super) fn kind(&self) -> Kind {
        self.token.kind
    }

    /// The text of the current token.
    #[inline]
    pub(super) fn slice(&self) -> &'a str {
        &self.text[self.token.span.clone()]
    }

    pub(super) fn is_whole_number(&self) -> bool {
        self.kind() == Kind::Number && digits(self.slice()) == self.slice().len()
    }

    /// Whether nothing stands between the current token and the one before.
    pub(super) fn touches(&self) -> bool {
        self.token.span.start == self.consumed
    }

    /// An error at the current token.
    pub(super) fn error(&self, message: impl Into<String>) -> Error {
        Error::parse(self.token.span.clone(), message)
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Error {
        if self.kind() == Kind::End {
            let end = self.consumed;
            return Error::parse(end..end, format!("expected {wanted}, but the text ends"));
        }
        let found: String = self.slice().chars().take(40).collect();
        self.error(format!("expected {wanted}, but found `{found}`"))
    }

    /// Passes the current token if it is of this kind.
    #[inline]
    pub(super) fn eat(&mut self, kind: Kind) -> Result<bool> {
        let found = self.kind() == kind;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// Passes a token that must be of this kind, and gives its text.
    pub(super) fn expect(&mut self, kind: Kind, wanted: &str) -> Result<&'a str> {
        let text = self.slice();
        if self.eat(kind)? { Ok(text) } else { Err(self.unexpected(wanted)) }
    }

    #[inline]
    pub(super) fn advance(&mut self) -> Result<()> {
        self.consumed = self.token.span.end;
        let bytes = self.text.as_bytes();
        let start = self.consumed + usize::from(bytes.get(self.consumed) == Some(&b' '));
        let Some((kind, length)) = plain_token(&bytes[start..]) else {
            return self.advance_in_general();
        };
        self.token = Token { kind, span: start..start + length, starts_line: false };
        Ok(())
    }

    #[cold]
    fn advance_in_general(&mut self) -> Result<()> {
        let (start, starts_line) = self.skip_blanks(self.consumed)?;
        let (kind, length) = self.classify(start)?;
        self.token = Token { kind, span: start..start + length, starts_line };
        Ok(())
    }

    /// Skips spaces and comments, and tells whether a line ended among them.
    #[inline]
    fn skip_blanks(&self, mut at: usize) -> Result<(usize, bool)> {
        let mut line_ended = false;
        loop {
            let rest = &self.text[at..];
            at += match rest.as_bytes() {
                [b'\n' | b'\r', ..] => {
                    line_ended = true;
                    1
                }
                [b'#', ..] | [b'/', b'/', ..] => prefix(rest, |c| c != '\n' && c != '\r'),
                [open @ (b'/' | b'('), b'*', ..] => {
                    let close = if *open == b'/' { "*/" } else { "*)" };
                    let unclosed = || Error::parse(at..at + 2, "this comment is never closed");
                    rest[2..].find(close).ok_or_else(unclosed)? + 4
                }
                [b'!'..=b'~', ..] => return Ok((at, line_ended)),
                _ => match rest.chars().next() {
                    Some(c) if c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}') => {
                        line_ended |= matches!(c, '\u{85}' | '\u{2028}' | '\u{2029}');
                        c.len_utf8()
                    }
                    _ => return Ok((at, line_ended)),
                },
            };
        }
    }

    #[inline]
    fn classify(&self, at: usize) -> Result<(Kind, usize)> {
        let rest = &self.text[at..];
        let Some(first) = rest.chars().next() else { return Ok((Kind::End, 0)) };
        let kind = match first {
            '0'..='9' => return Ok((Kind::Number, number_length(rest))),
            '.' if digits(&rest[1..]) > 0 => return Ok((Kind::Number, number_length(rest))),
            '*' if rest.starts_with("**") => return Ok((Kind::Caret, 2)),
            '=' if rest.starts_with("==") => return Ok((Kind::Equals, 2)),
            '+' => Kind::Plus,
            '-' | '−' | '–' | '‐' | '‑' => Kind::Minus,
            '*' | '×' | '·' | '⋅' | '∗' => Kind::Times,
            '/' | '÷' => Kind::Slash,
            '^' => Kind::Caret,
            '=' => Kind::Equals,
            '(' => Kind::Open,
            ')' => Kind::Close,
            '[' | '{' | '<' => Kind::ListOpen,
            ']' | '}' | '>' => Kind::ListClose,
            ',' => Kind::Comma,
            ';' => Kind::Semicolon,
            ':' => Kind::Colon,
            c if c == '_' || c.is_alphabetic() => return Ok((Kind::Name, name_length(rest))),
            c if superscript_digit(c).is_some() => {
                return Ok((Kind::Superscript, prefix(rest, |c| superscript_digit(c).is_some())));
            }
            c => {
                let message = format!("the character {c:?} has no meaning in a polynomial");
                return Err(Error::parse(at..at + c.len_utf8(), message));
            }
        };
        Ok((kind, first.len_utf8()))
    }
}
