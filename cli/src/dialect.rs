//! A result as another system reads it, or as LaTeX.
//!
//! Each key of the JSON form becomes an assignment, to be read where the ring is declared.

use std::collections::HashMap;

use clap::ValueEnum;
use serde_json::Value;
use zariski::Integer;

use crate::failure::{Failure, Outcome};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Dialect {
    Singular,
    Sage,
    Sympy,
    Maple,
    Mathematica,
    Msolve,
    Latex,
}

const PYTHON_WORDS: &str = "False None True Rational and as assert async await break class continue def del elif else \
    except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield";
const SINGULAR_WORDS: &str = "and def deg det dim div else for gcd gen ideal if int jet lead list map max min mod not or \
    ord par poly proc res ring size std var while";
const MAPLE_WORDS: &str = "Catalan D I O Pi and by do done elif else end fi for from gamma if in infinity local mod not \
    od or proc quit stop then to while";
const MATHEMATICA_WORDS: &str = "C D E Gamma I Infinity K N O Pi";
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma \
    tau upsilon phi chi psi omega";

/// Spells values in one dialect, and sees that no two names become one.
pub struct Translator {
    dialect: Dialect,
    originals: HashMap<String, String>,
}

impl Translator {
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, originals: HashMap::new() }
    }

    /// The statement that gives `key` this value.
    pub fn assignment(&mut self, key: &str, value: &Value) -> Outcome<String> {
        let text = self.value(value)?;
        Ok(match (self.dialect, value) {
            (Dialect::Singular, Value::Array(items))
                if !items.is_empty() && items.iter().all(Value::is_string) =>
            {
                format!("ideal z_{key} = ideal{};", &text["list".len()..])
            }
            (Dialect::Singular, _) => format!("def z_{key} = {text};"),
            (Dialect::Maple, _) => format!("z_{key} := {text}:"),
            (Dialect::Mathematica, _) => format!("{} = {text};", key.replace('_', "")),
            (Dialect::Latex, _) => format!("\\[ \\text{{{}}} = {text} \\]", key.replace('_', " ")),
            _ => format!("{key} = {text}"),
        })
    }

    fn value(&mut self, value: &Value) -> Outcome<String> {
        use Dialect::{Latex, Maple, Mathematica, Sage, Singular, Sympy};
        let (items, [open, close]) = match (value, self.dialect) {
            // As an integer of theirs, a constant would round or turn to a float in a quotient.
            (Value::String(n), Singular) if is_integer(n) => return Ok(format!("number({n})")),
            (Value::String(n), Sympy) if is_integer(n) => return Ok(format!("Rational({n})")),
            (Value::String(polynomial), _) => return self.polynomial(polynomial),
            (Value::Number(n), _) => return Ok(n.to_string()),
            (Value::Bool(truth), Singular) => return Ok(u8::from(*truth).to_string()),
            (Value::Bool(truth), Maple) => return Ok(truth.to_string()),
            (Value::Bool(truth), Latex) => return Ok(format!("\\text{{{truth}}}")),
            (Value::Bool(truth), _) => return Ok(if *truth { "True" } else { "False" }.into()),
            (Value::Object(_), Sage | Sympy) => (self.items(value)?, ["{", "}"]),
            (Value::Object(_), Mathematica) => (self.items(value)?, ["<|", "|>"]),
            (Value::Object(_), Maple) => (self.items(value)?, ["table([", "])"]),
            (_, Singular) => (self.items(value)?, ["list(", ")"]),
            (_, Mathematica) => (self.items(value)?, ["{", "}"]),
            (_, Latex) => (self.items(value)?, ["\\left[", "\\right]"]),
            _ => (self.items(value)?, ["[", "]"]),
        };
        Ok(format!("{open}{}{close}", items.join(", ")))
    }

    fn items(&mut self, value: &Value) -> Outcome<Vec<String>> {
        let Value::Object(fields) = value else {
            return value.as_array().into_iter().flatten().map(|item| self.value(item)).collect();
        };
        let field = |(key, value): (&String, &Value)| {
            let value = self.value(value)?;
            Ok(match self.dialect {
                Dialect::Singular => format!("list(\"{key}\", {value})"),
                Dialect::Maple => format!("\"{key}\" = {value}"),
                Dialect::Mathematica => format!("\"{key}\" -> {value}"),
                Dialect::Latex => format!("\\text{{{key}}}\\colon {value}"),
                _ => format!("\"{key}\": {value}"),
            })
        };
        fields.iter().map(field).collect()
    }

    /// Translates text that the printer wrote.
    fn polynomial(&mut self, mut text: &str) -> Outcome<String> {
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let mut out = String::with_capacity(text.len());
        while let Some(first) = text.chars().next() {
            let length = match first {
                '0'..='9' => match text[digits(text)..].strip_prefix('/').map_or(0, digits) {
                    0 => digits(text),
                    below => digits(text) + 1 + below,
                },
                '^' => 1 + digits(&text[1..]),
                _ => zariski::parse::name_length(text).max(first.len_utf8()),
            };
            let token;
            (token, text) = text.split_at(length);
            out += &match (first, token.split_once('/'), self.dialect) {
                ('0'..='9', Some((above, below)), Dialect::Sympy) => {
                    format!("Rational({above}, {below})")
                }
                ('0'..='9', Some((above, below)), Dialect::Latex) => {
                    format!("\\frac{{{above}}}{{{below}}}")
                }
                // Between two of its integers, Singular's `/` would round.
                ('0'..='9', Some((above, below)), Dialect::Singular) => {
                    format!("number({above})/{below}")
                }
                ('^', _, Dialect::Sympy) => format!("**{}", &token[1..]),
                ('^', _, Dialect::Latex) => format!("^{{{}}}", &token[1..]),
                ('*', _, Dialect::Latex) => " ".into(),
                (' ', _, Dialect::Msolve) => String::new(),
                ('(', _, Dialect::Msolve) => return Err(not_for_msolve()),
                _ if first == '_' || first.is_alphabetic() => self.name(token)?,
                _ => token.into(),
            };
        }
        Ok(out)
    }

    fn name(&mut self, name: &str) -> Outcome<String> {
        let (stem, indices) = name.split_at(name.find(['[', '(']).unwrap_or(name.len()));
        let indices: Vec<_> = indices
            .split(|c: char| !c.is_ascii_digit())
            .filter(|index| !index.is_empty())
            .collect();
        let indexed = |stem: &str, [open, between, close]: [&str; 3]| match indices[..] {
            [] => stem.to_owned(),
            _ => format!("{stem}{open}{}{close}", indices.join(between)),
        };
        let (spelling, reserved) = match self.dialect {
            Dialect::Singular => (
                indexed(
                    &stem.strip_prefix('_').map_or(stem.into(), |rest| format!("@{rest}")),
                    ["(", ")(", ")"],
                ),
                SINGULAR_WORDS,
            ),
            Dialect::Sage | Dialect::Sympy => (indexed(stem, ["_", "_", ""]), PYTHON_WORDS),
            Dialect::Msolve => (indexed(stem, ["_", "_", ""]), ""),
            Dialect::Maple => (indexed(stem, ["[", ",", "]"]), MAPLE_WORDS),
            Dialect::Mathematica => {
                (indexed(&stem.replace('_', "$"), ["[", ",", "]"]), MATHEMATICA_WORDS)
            }
            Dialect::Latex => return Ok(latex_name(stem, &indices)),
        };
        let foreign = !stem.is_ascii()
            && matches!(self.dialect, Dialect::Singular | Dialect::Msolve | Dialect::Maple);
        if foreign
            || stem.contains(|c: char| c.is_numeric() && !c.is_ascii())
            || reserved.split(' ').any(|word| word == stem)
        {
            return Err(Failure::usage(format!(
                "--format: that system cannot take the name {name}"
            )));
        }
        match self.originals.entry(spelling.clone()).or_insert_with(|| name.to_owned()) {
            other if other != name => Err(Failure::usage(format!(
                "--format: {other} and {name} would both be {spelling}"
            ))),
            _ => Ok(spelling),
        }
    }
}

fn is_integer(text: &str) -> bool {
    text.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit())
}

/// An input file for msolve.
pub fn msolve_file(
    names: &[String],
    characteristic: &Integer,
    polys: &[String],
) -> Outcome<String> {
    let mut translator = Translator::new(Dialect::Msolve);
    let header: Vec<_> = names.iter().map(|name| translator.name(name)).collect::<Outcome<_>>()?;
    let polys: Vec<_> = polys.iter().map(|f| translator.polynomial(f)).collect::<Outcome<_>>()?;
    if translator.originals.len() > names.len() {
        return Err(not_for_msolve());
    }
    Ok(format!("{}\n{characteristic}\n{}", header.join(","), polys.join(",\n")))
}

pub fn not_for_msolve() -> Failure {
    Failure::usage("--format msolve is for a non-empty list of polynomials over Q or GF(p)")
}

/// A letter or a word, with its final digits and its indices below.
fn latex_name(stem: &str, indices: &[&str]) -> String {
    let word = stem.trim_end_matches(|c: char| c.is_ascii_digit());
    let number = Some(&stem[word.len()..]).filter(|number| !number.is_empty());
    let word =
        word.strip_suffix('_').filter(|word| number.is_some() && !word.is_empty()).unwrap_or(word);
    let greek = GREEK
        .split(' ')
        .zip('α'..)
        .find(|(name, letter)| *name == word || word.chars().eq([*letter]));
    let head = match greek {
        Some((name, _)) if name != "o" => format!("\\{name}"),
        _ if word.chars().count() == 1 && word != "_" => word.to_owned(),
        _ => format!("\\mathit{{{}}}", word.replace('_', "\\_")),
    };
    let below: Vec<_> = number.into_iter().chain(indices.iter().copied()).collect();
    if below.is_empty() { head } else { format!("{head}_{{{}}}", below.join(",")) }
}
