//! `expand`, `gb` and `reduce`.

use clap::{Args, Subcommand, ValueEnum};
use zariski::groebner::{Algorithm, Selection, with_field_equations};
use zariski::prelude::*;

use super::ideals::vectors::{cofactors, with_cofactors};
use crate::failure::{Failure, Outcome};
use crate::field::{over_domain, over_field};
use crate::flags::Flags;
use crate::input::Source;
use crate::job::{self, Job};
use crate::report::Report;

#[derive(Subcommand)]
pub enum Command {
    /// Multiply out each polynomial
    #[command(after_help = "Example: zariski expand -e '(x + y/2)^3'")]
    Expand(Source),
    /// The reduced Gröbner basis
    #[command(
        after_help = "Example: zariski gb -e 'x^2 = y, x*y = 1' --order lex --field goldilocks"
    )]
    Gb(Gb),
    /// Normal forms modulo an ideal
    #[command(after_help = "Example: zariski reduce -e 'x^2 - y, y^2 - 2' --with 'x^5'")]
    Reduce(Reduce),
}

#[derive(Args)]
pub struct Gb {
    #[command(flatten)]
    source: Source,
    /// The route; all but auto are for comparing
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Route,
    /// Which pair Buchberger's algorithm treats next
    #[arg(long, value_enum, default_value = "sugar")]
    selection: Strategy,
    /// Leave out generators and pairs of greater degree; the result says if it is truncated
    #[arg(long, value_name = "D")]
    max_degree: Option<u64>,
    /// Give only the leading monomials
    #[arg(long)]
    leading: bool,
    /// Add x^q - x for every variable, to keep only the solutions in GF(q)
    #[arg(long)]
    field_equations: bool,
    /// Express each basis element in the inputs: one cofactor for each input
    #[arg(long, conflicts_with_all = ["leading", "field_equations"])]
    cofactors: bool,
}

#[derive(Args)]
pub struct Reduce {
    #[command(flatten)]
    source: Source,
    /// The polynomials to reduce
    #[arg(long, value_name = "POLYS", allow_hyphen_values = true)]
    with: String,
    /// Express each polynomial, less its normal form, in the inputs
    #[arg(long)]
    cofactors: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Route {
    Auto,
    F4,
    Buchberger,
    Modular,
    Trace,
    HomogenizedTrace,
    ModularMatrix,
    Fglm,
    ModularChange,
}

#[derive(Clone, Copy, ValueEnum)]
enum Strategy {
    Sugar,
    Normal,
}

impl Command {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        match self {
            Self::Expand(source) => {
                let job = Job::new(flags, &source)?;
                over_domain!(job, domain => Ok(Report::new().polys("polys", job.read(domain)?.1)))
            }
            Self::Gb(gb) => {
                let job = Job::new(flags, &gb.source)?;
                over_field!(job, field => gb.run(&job, field))
            }
            Self::Reduce(reduce) => {
                let job = Job::new(flags, &reduce.source)?.with_names_from("--with", &reduce.with);
                over_field!(job, field => reduce.run(&job, field))
            }
        }
    }
}

impl Gb {
    fn options(&self, job: &Job) -> Options {
        let algorithm = match self.algorithm {
            Route::Auto => Algorithm::Auto,
            Route::F4 => Algorithm::F4,
            Route::Buchberger => Algorithm::Buchberger,
            Route::Modular => Algorithm::Modular,
            Route::Trace => Algorithm::Trace,
            Route::HomogenizedTrace => Algorithm::HomogenizedTrace,
            Route::ModularMatrix => Algorithm::ModularMatrix,
            Route::Fglm => Algorithm::Fglm,
            Route::ModularChange => Algorithm::ModularChange,
        };
        let selection = match self.selection {
            Strategy::Sugar => Selection::Sugar,
            Strategy::Normal => Selection::Normal,
        };
        let options = job.options().algorithm(algorithm).selection(selection);
        self.max_degree.into_iter().fold(options, Options::max_degree)
    }

    fn run<K: Groebner>(&self, job: &Job, field: K) -> Outcome<Report> {
        let (ring, generators) = job.read(field)?;
        let basis = if self.field_equations {
            let size = job.coefficients()?.size();
            let size =
                size.ok_or_else(|| Failure::usage("--field-equations needs a finite field"))?;
            with_field_equations(&ring, &generators, &size, &self.options(job))?
        } else {
            groebner_basis(&ring, &generators, &self.options(job))?
        };
        let (certified, truncated) = (basis.is_certified(), basis.is_truncated());
        let rows =
            self.cofactors.then(|| cofactors(job, &ring, generators, basis.polys())).transpose()?;
        let mut report = if self.leading {
            let leads = basis
                .leading_monomials()
                .into_iter()
                .map(|lead| ring.term(&lead, ring.base().one()));
            Report::new().polys("basis", leads.collect()).json("leading", true)
        } else {
            Report::new().polys("basis", basis.into_polys())
        };
        if self.max_degree.is_some() {
            report = report.json("truncated", truncated);
        }
        if truncated {
            report = report.note("truncated by --max-degree: this may not be a Gröbner basis");
        }
        Ok(with_cofactors(report, rows).certified(certified))
    }
}

impl Reduce {
    fn run<K: Groebner>(&self, job: &Job, field: K) -> Outcome<Report> {
        let (ring, generators) = job.read(field)?;
        let polys = job::polynomials("--with", &self.with, &ring)?;
        let basis = groebner_basis(&ring, &generators, &job.options())?;
        let forms = basis.reduce_all(&polys)?;
        let members = || polys.iter().zip(&forms).map(|(f, form)| f - form).collect::<Vec<_>>();
        let rows =
            self.cofactors.then(|| cofactors(job, &ring, generators, &members())).transpose()?;
        Ok(with_cofactors(Report::new().polys("polys", forms), rows)
            .certified(basis.is_certified()))
    }
}
