//! One pass over a list, before its ring is known: its names, and how it is separated.

use std::ops::Range;

use rustc_hash::FxHashMap;
use zariski_traits::{Result, control};

use super::lexer::{Kind, Lexer};

#[derive(Clone, Debug, Default)]
pub(super) struct Survey<'a> {
    /// Each name where it first stands, and whether it stands again.
    pub(super) names: Vec<(&'a str, Range<usize>, bool)>,
    pub(super) has_separators: bool,
    /// The first comma with a whole number hard against each side, as in `0,5`.
    pub(super) tight_comma: Option<Range<usize>>,
    /// Whether something suggests that such a comma is decimal: it would leave a bare number, or
    /// the other separators are spaced.
    pub(super) has_decimal_commas: bool,
}

impl<'a> Survey<'a> {
    pub(super) fn of(mut lexer: Lexer<'a>) -> Result<Self> {
        let (mut survey, mut indices) = (Self::default(), FxHashMap::default());
        // The kinds of the two tokens before the current one.
        let (mut before, mut spaced, mut tokens) = ([Kind::Comma; 2], false, 0_usize);
        while lexer.kind() != Kind::End {
            let (kind, span, touches) = (lexer.kind(), lexer.token.span.clone(), lexer.touches());
            if kind == Kind::Name {
                let at = *indices.entry(lexer.slice()).or_insert(survey.names.len());
                match survey.names.get_mut(at) {
                    Some(name) => name.2 = true,
                    None => survey.names.push((lexer.slice(), span.clone(), false)),
                }
            }
            lexer.advance()?;
            survey.has_separators |= kind.separates();
            spaced |= kind == Kind::Semicolon && lexer.kind() != Kind::End
                || kind == Kind::Comma && !lexer.touches();
            let follows_number = touches && before[1] == Kind::Number && before[0] != Kind::Caret;
            if kind == Kind::Comma
                && follows_number
                && lexer.touches()
                && lexer.kind() == Kind::Number
            {
                let mut after = lexer.clone();
                after.advance()?;
                survey.has_decimal_commas |=
                    before[0].separates() || after.kind().separates() || after.kind() == Kind::End;
                survey.tight_comma.get_or_insert(span);
            }
            (before, tokens) = ([before[1], kind], tokens + 1);
            if tokens.is_multiple_of(1 << 16) {
                control::checkpoint();
            }
        }
        survey.has_decimal_commas |= spaced && survey.tight_comma.is_some();
        Ok(survey)
    }
}
