//! The text of the input, from a file, standard input or `-e`.

use std::io::{IsTerminal, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use serde_json::Value;

use crate::failure::{Failure, Outcome};

/// Where the polynomials are. Every command flattens this into its arguments.
#[derive(Args)]
pub struct Source {
    /// A file of polynomials, with or without an msolve header; - is standard input
    file: Option<PathBuf>,
    /// The polynomials themselves
    #[arg(short, value_name = "POLYS", conflicts_with = "file", allow_hyphen_values = true)]
    expression: Option<String>,
}

pub struct Text {
    /// What messages call the source.
    pub origin: String,
    pub content: String,
}

impl Source {
    pub fn is_standard_input(&self) -> bool {
        self.expression.is_none() && self.file.as_deref().is_none_or(|path| path == Path::new("-"))
    }

    pub fn read(&self) -> Outcome<Text> {
        let (origin, bytes) = match (&self.expression, self.file.as_deref()) {
            (Some(content), _) => ("-e".into(), Ok(content.clone().into_bytes())),
            (_, Some(path)) if !self.is_standard_input() => {
                (path.display().to_string(), std::fs::read(path))
            }
            (_, None) if std::io::stdin().is_terminal() => {
                return Err(Failure::usage("there is no input: give a file, - or -e 'POLY, POLY'"));
            }
            _ => {
                let mut bytes = Vec::new();
                ("<stdin>".into(), std::io::stdin().read_to_end(&mut bytes).map(|_| bytes))
            }
        };
        let content =
            bytes.map_err(|cause| cause.to_string()).and_then(decode).and_then(unwrap_json);
        let content =
            content.map_err(|cause| Failure::usage(format!("cannot read {origin}: {cause}")))?;
        Ok(Text { origin, content })
    }
}

/// The list in a result that `--json` wrote; any other text as it is.
fn unwrap_json(text: String) -> Result<String, String> {
    let inside = text.trim_start_matches('\u{feff}').trim_start();
    if !inside.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) {
        return Ok(text);
    }
    let result: Value = serde_json::from_str(inside).map_err(|cause| cause.to_string())?;
    let list = result.get("basis").or(result.get("polys")).and_then(Value::as_array);
    let polys: Option<Vec<_>> = list.and_then(|list| list.iter().map(Value::as_str).collect());
    Ok(format!("[{}]", polys.ok_or("this JSON has no list `basis` or `polys`")?.join(",\n")))
}

/// UTF-8, or UTF-16 in either byte order, which a mark or a zero byte gives away.
fn decode(bytes: Vec<u8>) -> Result<String, String> {
    let unit = match bytes[..] {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => u16::from_be_bytes,
        _ => {
            return String::from_utf8(bytes).map_err(|error| {
                let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
                let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
                format!("line {line} is not UTF-8 text: save the file as UTF-8")
            });
        }
    };
    let (pairs, odd) = bytes.as_chunks();
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>();
    text.ok().filter(|_| odd.is_empty()).ok_or_else(|| "it is neither UTF-8 nor UTF-16 text".into())
}
