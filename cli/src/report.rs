//! A result, to be written as text or as JSON.

use std::io::{self, Write};

use rayon::prelude::*;
use serde_json::Value;
use zariski::{Integer, Poly, Printer, Ring, control};

use crate::dialect::{Dialect, Translator, msolve_file, not_for_msolve};
use crate::failure::Outcome;

/// The terms that one thread spells at a time.
const SHARE: usize = 1 << 15;

/// The parts of a result, in the sequence in which they are written.
#[derive(Default)]
pub struct Report {
    parts: Vec<Part>,
}

enum Part {
    Polys(&'static str, Box<dyn List>),
    Json(&'static str, Value),
    Text(String),
}

/// Polynomials whose type is erased, so that they can wait to be streamed.
trait List: Send {
    fn len(&self) -> usize;
    fn strings(&self) -> Vec<String>;
    /// The variables and the characteristic, unless the list is empty.
    fn ring(&self) -> Option<(&[String], Integer)>;
    fn write(&self, separator: &str, out: &mut (dyn Write + Send)) -> io::Result<()>;
}

impl Report {
    pub fn new() -> Self {
        Self::default()
    }

    fn with(mut self, part: Part) -> Self {
        self.parts.push(part);
        self
    }

    /// A list of polynomials, for both forms. As text it can be read back.
    pub fn polys<R: Ring>(self, key: &'static str, polys: Vec<Poly<R>>) -> Self {
        self.with(Part::Polys(key, Box::new(polys)))
    }

    /// A key of the JSON object.
    pub fn json(self, key: &'static str, value: impl Into<Value>) -> Self {
        self.with(Part::Json(key, value.into()))
    }

    /// Lines of the text form.
    pub fn text(self, lines: impl Into<String>) -> Self {
        self.with(Part::Text(lines.into()))
    }

    /// A comment line of the text form.
    pub fn note(self, note: impl AsRef<str>) -> Self {
        self.text(format!("# {}", note.as_ref()))
    }

    /// Says whether the result is proved.
    pub fn certified(self, certified: bool) -> Self {
        let report = self.json("certified", certified);
        if certified {
            report
        } else {
            report.note(
                "not certified: the chance of error is below 2^-40, and --certify demands a proof",
            )
        }
    }

    /// The result as text in another dialect.
    pub fn translate(self, dialect: Dialect) -> Outcome<Self> {
        if dialect == Dialect::Msolve {
            let Some(Part::Polys(_, polys)) = self.parts.first() else {
                return Err(not_for_msolve());
            };
            let (names, characteristic) = polys.ring().ok_or_else(not_for_msolve)?;
            return Ok(Self::new().text(msolve_file(names, &characteristic, &polys.strings())?));
        }
        let mut translator = Translator::new(dialect);
        self.parts.into_iter().try_fold(Self::new(), |report, part| {
            Ok(match part {
                // Singular has no ideal without generators.
                Part::Polys(key, polys) if polys.len() == 0 && dialect == Dialect::Singular => {
                    report.text(translator.assignment(key, &["0"].into())?)
                }
                Part::Polys(key, polys) => {
                    report.text(translator.assignment(key, &polys.strings().into())?)
                }
                Part::Json(key, value) => report.text(translator.assignment(key, &value)?),
                Part::Text(_) => report,
            })
        })
    }

    pub fn write_text(&self, out: &mut (dyn Write + Send)) -> io::Result<()> {
        self.parts.iter().try_for_each(|part| match part {
            Part::Polys(_, polys) if polys.len() == 0 => writeln!(out, "0"),
            Part::Polys(_, polys) => polys.write(",\n", out).and_then(|()| writeln!(out)),
            Part::Text(lines) => writeln!(out, "{}", lines.trim_end_matches('\n')),
            Part::Json(..) => Ok(()),
        })
    }

    pub fn write_json(&self, out: &mut (dyn Write + Send)) -> io::Result<()> {
        let mut comma = "";
        write!(out, "{{")?;
        for part in &self.parts {
            match part {
                Part::Polys(key, polys) if polys.len() == 0 => write!(out, "{comma}\"{key}\":[]")?,
                // No character of a polynomial needs an escape.
                Part::Polys(key, polys) => {
                    write!(out, "{comma}\"{key}\":[\"")?;
                    polys.write("\",\n\"", out)?;
                    write!(out, "\"]")?;
                }
                Part::Json(key, value) => write!(out, "{comma}\"{key}\":{value}")?,
                Part::Text(_) => continue,
            }
            comma = ",";
        }
        writeln!(out, "}}")
    }
}

impl<R: Ring> List for Vec<Poly<R>> {
    fn len(&self) -> usize {
        self.len()
    }

    fn strings(&self) -> Vec<String> {
        self.iter().map(Poly::to_string).collect()
    }

    fn ring(&self) -> Option<(&[String], Integer)> {
        self.first().map(|f| (f.ring().names(), f.ring().characteristic()))
    }

    fn write(&self, separator: &str, out: &mut (dyn Write + Send)) -> io::Result<()> {
        let speller = || -> Speller {
            let mut printer = Printer::new(self[0].ring());
            Box::new(move |at, out| {
                control::checkpoint();
                out.write_all(if at > 0 { separator.as_bytes() } else { b"" })?;
                printer.write(&self[at], out)
            })
        };
        let spellers = (0..rayon::current_num_threads()).map(|_| speller()).collect();
        write_in_parallel(spellers, &self.iter().map(Poly::nterms).collect::<Vec<_>>(), out)
    }
}

/// Writes the polynomial with an index.
type Speller<'a> = Box<dyn FnMut(usize, &mut dyn Write) -> io::Result<()> + Send + 'a>;

/// Writes polynomials of these sizes. Threads spell a share each while the last ones go out.
fn write_in_parallel(
    mut spellers: Vec<Speller>,
    sizes: &[usize],
    out: &mut (dyn Write + Send),
) -> io::Result<()> {
    if spellers.len() == 1 || sizes.iter().any(|&size| size > 64 * SHARE) {
        return (0..sizes.len()).try_for_each(|at| spellers[0](at, out));
    }
    let (mut shares, mut start, mut terms) = (Vec::new(), 0, 0);
    for (end, size) in (1..).zip(sizes) {
        terms += size;
        if terms >= SHARE || end == sizes.len() {
            shares.push(start..end);
            (start, terms) = (end, 0);
        }
    }
    let mut ready: Vec<Vec<u8>> = Vec::new();
    for wave in shares.chunks(spellers.len()).chain([&[][..]]) {
        let spell = |(speller, share): (&mut Speller, &std::ops::Range<usize>)| {
            let mut text = Vec::with_capacity(32 * SHARE);
            share.clone().try_for_each(|at| speller(at, &mut text)).map(|()| text)
        };
        let (written, spelt) = rayon::join(
            || ready.iter().try_for_each(|text| out.write_all(text)),
            || spellers.par_iter_mut().zip(wave).map(spell).collect(),
        );
        ready = written.and(spelt)?;
    }
    Ok(())
}
