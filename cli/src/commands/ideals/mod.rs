//! The commands for ideals.

mod dimension;
mod structure;
pub mod vectors;

use clap::{Args, Subcommand, ValueEnum};
use zariski::factor::Factor;
use zariski::prelude::*;

use self::vectors::Syzygies;
use crate::failure::{Failure, Outcome};
use crate::field::over_any_field;
use crate::flags::Flags;
use crate::input::Source;
use crate::job::{self, Job};
use crate::report::Report;

#[derive(Subcommand)]
pub enum Command {
    /// The consequences of the equations in which some variables do not occur
    #[command(after_help = "Example: zariski eliminate -e 'x = t^2, y = t^3' --drop t")]
    Eliminate(Eliminate),
    /// The intersection of two ideals
    #[command(after_help = "Example: zariski intersect -e 'x, y' --with 'x - 1, y^2'")]
    Intersect(Pair),
    /// The quotient of one ideal by another
    #[command(after_help = "Example: zariski quotient -e 'x^2, x*y' --with 'x'")]
    Quotient(Pair),
    /// An ideal without its components on which another vanishes
    #[command(after_help = "Example: zariski saturate -e 'x^2, x*y' --with 'x, y'")]
    Saturate(Pair),
    /// The radical of an ideal
    #[command(after_help = "Example: zariski radical -e 'x^2 + y^2 - 2, x*y - 1'")]
    Radical(Source),
    /// The dimension and the degree of an ideal
    #[command(
        after_help = "Example: zariski dimension -e 'a*c - b^2, b*d - c^2, a*d - b*c' --hilbert"
    )]
    Dimension {
        #[command(flatten)]
        source: Source,
        /// Add the Hilbert series and polynomial
        #[arg(long)]
        hilbert: bool,
    },
    /// A minimal primary decomposition
    #[command(after_help = "Example: zariski decompose -e 'x^2, x*y'")]
    Decompose {
        #[command(flatten)]
        source: Source,
        /// Give only the minimal primes: the irreducible components of the solutions
        #[arg(long)]
        minimal_primes: bool,
    },
    /// The linear relations among the inputs, with polynomial coefficients
    #[command(after_help = "Example: zariski syzygies -e 'x*y, x*z, y*z'")]
    Syzygies(Syzygies),
}

#[derive(Args)]
pub struct Eliminate {
    #[command(flatten)]
    source: Source,
    /// The variables to eliminate
    #[arg(long, value_name = "NAMES")]
    drop: String,
    /// The route; prs gives one polynomial, by remainder sequences
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Route,
}

#[derive(Clone, Copy, ValueEnum)]
enum Route {
    Auto,
    Groebner,
    Prs,
}

#[derive(Args)]
pub struct Pair {
    #[command(flatten)]
    source: Source,
    /// The generators of the second ideal
    #[arg(long, value_name = "POLYS", allow_hyphen_values = true)]
    with: String,
}

impl Command {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        if flags.order.as_ref().is_some_and(|order| order != "grevlex")
            && !matches!(self, Self::Syzygies(_))
        {
            return Err(Failure::usage(
                "this command answers in grevlex: for another order, give its result to gb",
            ));
        }
        let job = match &self {
            Self::Intersect(pair) | Self::Quotient(pair) | Self::Saturate(pair) => {
                Job::new(flags, &pair.source)?.with_names_from("--with", &pair.with)
            }
            Self::Eliminate(Eliminate { source, .. })
            | Self::Radical(source)
            | Self::Dimension { source, .. }
            | Self::Decompose { source, .. }
            | Self::Syzygies(Syzygies { source, .. }) => Job::new(flags, source)?,
        };
        over_any_field!(job, field => self.run_over(&job, field))
    }

    fn run_over<K: Groebner + Factor>(&self, job: &Job, field: K) -> Outcome<Report> {
        let (ring, generators) = job.read(field)?;
        let ideal = Ideal::new(&ring, generators)?.with_options(job.options());
        let second = |pair: &Pair| {
            Outcome::Ok(Ideal::new(&ring, job::polynomials("--with", &pair.with, &ring)?)?)
        };
        Ok(match self {
            Self::Eliminate(eliminate) => eliminate.run(job, &ideal)?,
            Self::Intersect(pair) => basis(&ideal.intersection(&second(pair)?)?),
            Self::Quotient(pair) => basis(&ideal.quotient(&second(pair)?)?),
            Self::Saturate(pair) => basis(&ideal.saturation(&second(pair)?)?),
            Self::Radical(_) => basis(&ideal.radical()?),
            Self::Dimension { hilbert, .. } => dimension::report(&ideal, *hilbert)?,
            Self::Decompose { minimal_primes: true, .. } => structure::minimal_primes(&ideal)?,
            Self::Decompose { .. } => structure::components(&ideal)?,
            Self::Syzygies(syzygies) => syzygies.run(job, &ideal)?,
        })
    }
}

fn basis<K: Field>(result: &Ideal<K>) -> Report {
    Report::new().polys("basis", result.generators().to_vec()).certified(result.is_certified())
}

fn spelt<K: Ring>(polys: &[Poly<K>]) -> Vec<String> {
    polys.iter().map(Poly::to_string).collect()
}

impl Eliminate {
    fn run<K: Groebner + Factor>(&self, job: &Job, ideal: &Ideal<K>) -> Outcome<Report> {
        let unknown =
            |name: &str| Failure::usage(format!("--drop names {name}, which is not a variable"));
        let index = |name: &String| ideal.ring().index_of(name).ok_or_else(|| unknown(name));
        let mut dropped =
            job::names("--drop", &self.drop)?.iter().map(index).collect::<Outcome<Vec<_>>>()?;
        dropped.sort_unstable();
        dropped.dedup();
        if let Route::Auto | Route::Groebner = self.algorithm {
            return Ok(basis(&ideal.eliminate(&dropped)?));
        }
        let found = zariski::parametric::eliminant(
            ideal.ring(),
            ideal.generators(),
            &dropped,
            &job.options(),
        )?;
        let (text, minimal) = (found.polynomial().to_string(), found.is_minimal());
        let mut report =
            Report::new().json("eliminant", text.as_str()).json("minimal", minimal).text(text);
        if !minimal {
            report = report.note("this does not generate the elimination ideal");
        }
        Ok(report.certified(found.is_certified()))
    }
}
