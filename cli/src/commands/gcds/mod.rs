//! `gcd`, `resultant`, `discriminant` and `squarefree`, and the commands on rational functions.

mod fractions;

use clap::{Args, Subcommand, ValueEnum};
use serde_json::json;
use zariski::Error;
use zariski::gcd::{Factorization, GcdAlgorithm, ResultantAlgorithm};
use zariski::prelude::*;

use crate::failure::{Failure, Outcome};
use crate::field::over_domain;
use crate::flags::Flags;
use crate::input::Source;
use crate::job::Job;
use crate::report::Report;

#[derive(Subcommand)]
pub enum Command {
    /// The greatest common divisor of all the polynomials
    #[command(after_help = "Example: zariski gcd -e 'x^2 - y^2, x^3 - y^3' --field Z")]
    Gcd(GcdArgs),
    /// The resultant of two polynomials
    #[command(after_help = "Example: zariski resultant -e 'x^2 + y^2 - 2, x*y - 1' --var x")]
    Resultant(Elimination),
    /// The discriminant of a polynomial
    #[command(after_help = "Example: zariski discriminant -e 'x^3 + p*x + q' --var x")]
    Discriminant(Elimination),
    /// One squarefree factor for each multiplicity
    #[command(after_help = "Example: zariski squarefree -e 'x^5 - x^3*y^2'")]
    Squarefree(Source),
    #[command(flatten)]
    Fractions(fractions::Command),
}

#[derive(Args)]
pub struct GcdArgs {
    #[command(flatten)]
    source: Source,
    /// The route; all but auto are for comparing
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: GcdRoute,
}

#[derive(Args)]
pub struct Elimination {
    #[command(flatten)]
    input: InVariable,
    /// The route; all but auto are for comparing
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: ResultantRoute,
}

/// Polynomials, and one variable among theirs.
#[derive(Args)]
pub struct InVariable {
    #[command(flatten)]
    source: Source,
    /// The variable to work in; it may be left out if there is only one
    #[arg(long, value_name = "NAME")]
    var: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum GcdRoute {
    Auto,
    Prs,
    Brown,
    Zippel,
    BenOrTiwari,
    Ez,
}

#[derive(Clone, Copy, ValueEnum)]
enum ResultantRoute {
    Auto,
    Prs,
    Brown,
}

impl Command {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        match self {
            Self::Gcd(gcd) => {
                let job = Job::new(flags, &gcd.source)?;
                over_domain!(job, domain => gcd.run(&job, domain))
            }
            Self::Resultant(elimination) => {
                let job = elimination.input.job(flags)?;
                over_domain!(job, domain => elimination.resultant(&job, domain))
            }
            Self::Discriminant(elimination) => {
                let job = elimination.input.job(flags)?;
                over_domain!(job, domain => elimination.discriminant(&job, domain))
            }
            Self::Squarefree(source) => {
                let job = Job::new(flags, &source)?;
                over_domain!(job, domain => squarefree(&job, domain))
            }
            Self::Fractions(command) => command.run(flags),
        }
    }
}

impl GcdArgs {
    fn run<R: Gcd>(&self, job: &Job, base: R) -> Outcome<Report> {
        let algorithm = match self.algorithm {
            GcdRoute::Auto => GcdAlgorithm::Auto,
            GcdRoute::Prs => GcdAlgorithm::Prs,
            GcdRoute::Brown => GcdAlgorithm::Brown,
            GcdRoute::Zippel => GcdAlgorithm::Zippel,
            GcdRoute::BenOrTiwari => GcdAlgorithm::BenOrTiwari,
            GcdRoute::Ez => GcdAlgorithm::Ez,
        };
        let (ring, mut polys) = job.read(base)?;
        // The gcd with 0 normalises a lone polynomial.
        polys.resize(polys.len().max(2), ring.zero());
        let mut gcd = polys.remove(0);
        for f in polys {
            [gcd, _, _] = gcd.gcd_with(&f, algorithm)?;
        }
        Ok(single("gcd", gcd.to_string()))
    }
}

impl Elimination {
    fn algorithm(&self) -> ResultantAlgorithm {
        match self.algorithm {
            ResultantRoute::Auto => ResultantAlgorithm::Auto,
            ResultantRoute::Prs => ResultantAlgorithm::Prs,
            ResultantRoute::Brown => ResultantAlgorithm::Brown,
        }
    }

    fn resultant<R: Gcd>(&self, job: &Job, base: R) -> Outcome<Report> {
        let ([f, g], var) = self.input.read(job, base, "two polynomials")?;
        Ok(single("resultant", f.resultant_with(&g, var, self.algorithm())?.to_string()))
    }

    fn discriminant<R: Gcd>(&self, job: &Job, base: R) -> Outcome<Report> {
        let ([f], var) = self.input.read(job, base, "one polynomial")?;
        Ok(single("discriminant", f.discriminant_with(var, self.algorithm())?.to_string()))
    }
}

impl InVariable {
    fn job(&self, flags: Flags) -> Outcome<Job> {
        let job = Job::new(flags, &self.source)?;
        Ok(self.var.iter().fold(job, |job, name| job.with_names_from("--var", name)))
    }

    /// The polynomials, and the index of the variable.
    fn read<R: Domain, const N: usize>(
        &self,
        job: &Job,
        base: R,
        expected: &str,
    ) -> Outcome<([Poly<R>; N], usize)> {
        let (ring, polys) = job.read(base)?;
        let var = match &self.var {
            Some(name) => {
                ring.index_of(name).ok_or_else(|| format!("--var: {name} is not a variable"))
            }
            None if ring.nvars() == 1 => Ok(0),
            None => Err("name the variable with --var".to_owned()),
        };
        Ok((exactly(polys, expected)?, var.map_err(Failure::usage)?))
    }
}

pub(super) fn exactly<T, const N: usize>(items: Vec<T>, expected: &str) -> Outcome<[T; N]> {
    let count = items.len();
    items.try_into().map_err(|_| Failure::usage(format!("expected {expected}, but found {count}")))
}

fn single(key: &'static str, poly: String) -> Report {
    Report::new().text(&poly).json(key, poly)
}

fn squarefree<R: Factor>(job: &Job, base: R) -> Outcome<Report> {
    let (ring, polys) = job.read(base)?;
    let [f] = exactly(polys, "one polynomial")?;
    let found = match f.squarefree() {
        // Only the factoring crate takes p-th roots in a tower over GF(p)(t).
        Err(Error::Unsupported(_)) => f.factor()?.by_multiplicity(),
        outcome => outcome?,
    };
    Ok(factorization(&ring, &found))
}

pub(super) fn factorization<R: Ring>(ring: &PolyRing<R>, found: &Factorization<R>) -> Report {
    let factors = found.factors.iter().map(|(f, multiplicity)| (f.to_string(), *multiplicity));
    product(ring.constant(found.unit.clone()).to_string(), factors.collect())
}

/// As text, the product can be read back.
fn product(unit: String, factors: Vec<(String, u32)>) -> Report {
    let scalar = (unit != "1" || factors.is_empty()).then(|| power(&unit, 1));
    let powers = scalar.into_iter().chain(factors.iter().map(|(f, e)| power(f, *e)));
    let text = powers.collect::<Vec<_>>().join(" * ");
    Report::new().text(text).json("unit", unit).json("factors", json!(factors))
}

/// A power, with brackets unless its base is a name or a natural number.
fn power(base: &str, exponent: u32) -> String {
    let atom = !base.contains(['+', '-', '*', '/', '^']);
    let base = if atom { base.to_owned() } else { format!("({base})") };
    if exponent == 1 { base } else { format!("{base}^{exponent}") }
}
