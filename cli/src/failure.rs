//! Messages and exit statuses.

use std::io::Write;
use std::ops::Range;
use std::process::ExitCode;

use zariski::Error;

const BAD_INPUT: u8 = 2;
pub const LIMIT: u8 = 3;
const INTERRUPTED: u8 = 130;

/// How many characters of a line are shown on each side of a fault.
const CONTEXT: usize = 40;

pub type Outcome<T> = Result<T, Failure>;

#[derive(Debug)]
pub struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    /// Bad input or usage.
    pub fn usage(message: impl Into<String>) -> Self {
        Self { status: BAD_INPUT, message: message.into() }
    }

    /// Something ran out.
    pub fn limit(message: impl Into<String>) -> Self {
        Self { status: LIMIT, message: message.into() }
    }

    /// An error in reading `text`, which came from `origin`: a file or a flag.
    pub fn reading(error: Error, origin: &str, text: &str) -> Self {
        match error {
            Error::Parse { span, message, .. } => {
                Self::usage(format!("{message}\n{}", excerpt(origin, text, span)))
            }
            Error::Invalid(message) => Self::usage(format!("{origin}: {message}")),
            other => other.into(),
        }
    }

    /// Says it, and goes on.
    pub fn warn(self) {
        let _ = writeln!(std::io::stderr(), "warning: {}", self.message);
    }

    pub fn announce(self) -> ExitCode {
        // If standard error is closed, the status is all that is left to say.
        let _ = writeln!(std::io::stderr(), "error: {}", self.message);
        ExitCode::from(self.status)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Limit(_) | Error::Deadline => LIMIT,
            Error::Cancelled => INTERRUPTED,
            _ => BAD_INPUT,
        };
        Self { status, message: error.to_string() }
    }
}

/// The place of `span`, and its part of its line with carets under it.
fn excerpt(origin: &str, text: &str, span: Range<usize>) -> String {
    let (before, rest) = text.split_at(text.floor_char_boundary(span.start));
    let is_line_end = |c| c == '\n' || c == '\r';
    let line = 1 + before.matches(is_line_end).count() - before.matches("\r\n").count();
    let before = before.rsplit(is_line_end).next().unwrap_or_default();
    let rest = rest.split(is_line_end).next().unwrap_or_default();
    let column = before.chars().count();
    let marked = rest[..rest.floor_char_boundary(span.len())].chars().count().clamp(1, CONTEXT);
    let shown = before
        .chars()
        .skip(column.saturating_sub(CONTEXT))
        .chain(rest.chars().take(marked + CONTEXT));
    let shown: String = shown.map(|c| if c.is_control() { ' ' } else { c }).collect();
    let (indent, carets) = (" ".repeat(column.min(CONTEXT)), "^".repeat(marked));
    format!(" --> {origin}:{line}:{}\n  | {shown}\n  | {indent}{carets}", column + 1)
}
