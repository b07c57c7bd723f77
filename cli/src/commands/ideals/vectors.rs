//! `syzygies`, and the cofactors of `gb` and `reduce`.

use std::num::NonZeroUsize;

use clap::{Args, ValueEnum};
use zariski::ideals::{ModuleOrder, Submodule};
use zariski::prelude::*;

use super::spelt;
use crate::failure::Outcome;
use crate::input::Source;
use crate::job::Job;
use crate::report::Report;

#[derive(Args)]
pub struct Syzygies {
    #[command(flatten)]
    pub(super) source: Source,
    /// Read the input as vectors, each of this many consecutive polynomials
    #[arg(long, value_name = "N", default_value = "1")]
    rank: NonZeroUsize,
    /// How --order extends to the relations, of which the reduced basis is given
    #[arg(long, value_enum, default_value = "term-over-position")]
    module_order: Extension,
}

#[derive(Clone, Copy, ValueEnum)]
enum Extension {
    TermOverPosition,
    PositionOverTerm,
}

impl Syzygies {
    pub(super) fn run<K: Groebner>(&self, job: &Job, input: &Ideal<K>) -> Outcome<Report> {
        let order = match self.module_order {
            Extension::TermOverPosition => ModuleOrder::TermOverPosition,
            Extension::PositionOverTerm => ModuleOrder::PositionOverTerm,
        };
        let vectors = input.generators().chunks(self.rank.get()).map(<[_]>::to_vec).collect();
        let module = Submodule::new(input.ring(), self.rank.get(), vectors)?;
        let syzygies = module.with_options(job.options()).with_order(order).syzygies()?;
        let basis: Vec<_> = syzygies.basis()?.iter().map(|vector| spelt(vector)).collect();
        let text =
            if basis.is_empty() { "# there is no relation".to_owned() } else { lines("", &basis) };
        Ok(Report::new().text(text).json("syzygies", basis).certified(syzygies.is_certified()))
    }
}

/// The coefficients by which the `generators` give each of the `members`.
pub fn cofactors<K: Groebner>(
    job: &Job,
    ring: &PolyRing<K>,
    generators: Vec<Poly<K>>,
    members: &[Poly<K>],
) -> Outcome<Vec<Vec<String>>> {
    let rows = Ideal::new(ring, generators)?.with_options(job.options()).cofactors(members)?;
    Ok(rows.iter().map(|row| spelt(row)).collect())
}

/// Adds [`cofactors`] to a report. As text they are comments, so that the rest can be read back.
pub fn with_cofactors(report: Report, rows: Option<Vec<Vec<String>>>) -> Report {
    match rows {
        Some(rows) => {
            report.text(format!("# cofactors:\n{}", lines("# ", &rows))).json("cofactors", rows)
        }
        None => report,
    }
}

fn lines(prefix: &str, vectors: &[Vec<String>]) -> String {
    vectors.iter().map(|vector| format!("{prefix}[{}]\n", vector.join(", "))).collect()
}
