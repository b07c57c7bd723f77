//! What a command works on: its flags, and its input as polynomials.

use zariski::groebner::Options;
use zariski::parse::{self, Document};
use zariski::{Domain, Error, FieldSpec, Order, Poly, PolyRing, Ring};

use crate::failure::{Failure, Outcome};
use crate::flags::Flags;
use crate::input::{Source, Text};
use crate::resume;

pub struct Job {
    pub flags: Flags,
    text: &'static Text,
    document: Document<'static>,
    /// Further polynomials that flags hold, whose names count as variables too.
    extras: Vec<(&'static str, String)>,
}

impl Job {
    pub fn new(flags: Flags, source: &Source) -> Outcome<Self> {
        if flags.among_ranks && source.is_standard_input() {
            return Err(Failure::usage(
                "only one rank gets standard input: give a file that all can read",
            ));
        }
        // The input lives as long as the process, which lets the document borrow it.
        let text: &Text = Box::leak(Box::new(source.read()?));
        let document = Document::new(&text.content)
            .map_err(|error| Failure::reading(error, &text.origin, &text.content))?;
        // A failed export, or a failed command before a pipe, leaves nothing.
        if !flags.quiet && text.content.trim_start_matches('\u{feff}').trim().is_empty() {
            Failure::usage(format!("{} is empty, so there are no polynomials", text.origin)).warn();
        }
        resume::open(&flags, &text.content)?;
        Ok(Self { flags, text, document, extras: Vec::new() })
    }

    /// Lets the polynomials of a flag, such as `--with`, bring variables of their own.
    pub fn with_names_from(mut self, flag: &'static str, text: &str) -> Self {
        self.extras.push((flag, text.to_owned()));
        self
    }

    fn in_input(&self, error: Error) -> Failure {
        Failure::reading(error, &self.text.origin, &self.text.content)
    }

    /// The domain that `--field` names, or else the header, or else Q.
    pub fn coefficients(&self) -> Outcome<FieldSpec> {
        if let Some(field) = self.flags.field()? {
            return Ok(field);
        }
        let Some(span) = self.document.characteristic() else { return Ok(FieldSpec::Q) };
        self.text.content[span.clone()].parse().map_err(|error| match error {
            Error::Parse { message, .. } => self.in_input(Error::parse(span, message)),
            other => other.into(),
        })
    }

    /// The order of `--order`, or else grevlex.
    pub fn order(&self) -> Outcome<Order> {
        let Some(name) = &self.flags.order else { return Ok(Order::Grevlex) };
        name.parse().map_err(|error| Failure::reading(error, "--order", name))
    }

    /// The options for a Gröbner basis that the flags ask for.
    pub fn options(&self) -> Options {
        Options::new().certify(self.flags.certify)
    }

    /// The variables of `--vars`, or else of the header, or else the names that appear and are
    /// not `taken`.
    pub fn variables(&self, taken: &dyn Fn(&str) -> bool) -> Outcome<Vec<String>> {
        let variables = if let Some(list) = &self.flags.vars {
            names("--vars", list)?
        } else {
            let names = self.document.variables().map_or_else(|| self.appearing(taken), Ok)?;
            names.into_iter().map(String::from).collect()
        };
        if variables.iter().any(|name| name == "_t") {
            return Err(Failure::usage("the name _t is reserved for results"));
        }
        Ok(variables)
    }

    /// Whether `--vars` or a header names the variables.
    pub fn declares_variables(&self) -> bool {
        self.flags.vars.is_some() || self.document.variables().is_some()
    }

    fn appearing(&self, taken: &dyn Fn(&str) -> bool) -> Outcome<Vec<&str>> {
        let mut names = self.document.names().map_err(|error| self.in_input(error))?;
        for (flag, text) in &self.extras {
            let more = Document::list(text).and_then(|document| document.names());
            let mut more = more.map_err(|error| Failure::reading(error, flag, text))?;
            more.retain(|name| !names.contains(name));
            names.extend(more);
        }
        names.retain(|name| !taken(name));
        Ok(names)
    }

    /// The ring that the flags and the input describe.
    pub fn ring<R: Ring>(&self, base: R) -> Outcome<PolyRing<R>> {
        let variables = self.variables(&|name| base.named(name).is_some())?;
        Ok(PolyRing::new(base, variables, self.order()?)?)
    }

    /// The polynomials of the input.
    pub fn polynomials<R: Domain>(&self, ring: &PolyRing<R>) -> Outcome<Vec<Poly<R>>> {
        if let Some(span) = self.document.doubtful_comma().filter(|_| !self.flags.quiet) {
            self.in_input(Error::parse(
                span,
                "this comma separates two polynomials; a decimal needs a point",
            ))
            .warn();
        }
        self.document.polynomials(ring).map_err(|error| self.in_input(error))
    }

    /// The ring, and the polynomials of the input.
    pub fn read<R: Domain>(&self, base: R) -> Outcome<(PolyRing<R>, Vec<Poly<R>>)> {
        let ring = self.ring(base)?;
        let polynomials = self.polynomials(&ring)?;
        Ok((ring, polynomials))
    }
}

/// The polynomials that a flag holds.
pub fn polynomials<R: Domain>(flag: &str, text: &str, ring: &PolyRing<R>) -> Outcome<Vec<Poly<R>>> {
    ring.parse_list(text).map_err(|error| Failure::reading(error, flag, text))
}

/// The names that a flag lists.
pub fn names(flag: &str, text: &str) -> Outcome<Vec<String>> {
    let names = parse::names(text).map_err(|error| Failure::reading(error, flag, text))?;
    Ok(names.into_iter().map(String::from).collect())
}
