//! `cancel`, `apart` and `integrate`, whose input is a numerator and a denominator.

use clap::{Args, Subcommand, ValueEnum};
use serde_json::json;
use zariski::factor::integrate::{self, ReductionAlgorithm};
use zariski::prelude::*;
use zariski::{Error, FieldSpec};

use super::{InVariable, exactly, power};
use crate::failure::Outcome;
use crate::field::{erased, over_domain};
use crate::flags::Flags;
use crate::input::Source;
use crate::job::Job;
use crate::report::Report;

const FRACTION: &str = "a numerator and a denominator";

#[derive(Subcommand)]
pub enum Command {
    /// A numerator and a denominator in lowest terms
    #[command(after_help = "Example: zariski cancel -e 'x^2 - y^2, 2*x + 2*y' --field Z")]
    Cancel(Source),
    /// The partial fractions of a numerator over a denominator
    #[command(after_help = "Example: zariski apart -e 'x^3, x^2 - p^2' --var x")]
    Apart(InVariable),
    /// The integral of a numerator over a denominator
    #[command(after_help = "Example: zariski integrate -e '1, x^2*(x^2 + 1)' --var x")]
    Integrate(Integrate),
}

#[derive(Args)]
pub struct Integrate {
    #[command(flatten)]
    input: InVariable,
    /// The route to the rational part
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Route,
}

#[derive(Clone, Copy, ValueEnum)]
enum Route {
    Auto,
    Hermite,
    Horowitz,
}

impl Command {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        match self {
            Self::Cancel(source) => {
                let job = Job::new(flags, &source)?;
                over_domain!(job, domain => cancel(&job, domain))
            }
            Self::Apart(input) => {
                let job = input.job(flags)?;
                apart(&input, &job, erased(&job.coefficients()?)?)
            }
            Self::Integrate(integrate) => {
                let job = integrate.input.job(flags)?;
                match job.coefficients()? {
                    FieldSpec::Q => integrate.run(&job, Q),
                    other => integrate.run(&job, erased(&other)?),
                }
            }
        }
    }
}

fn cancel<R: Gcd>(job: &Job, base: R) -> Outcome<Report> {
    let [numerator, denominator] = exactly(job.read(base)?.1, FRACTION)?;
    let [_, a, b] = numerator.gcd_cofactors(&denominator)?;
    let unit = b.base().unit_part(b.leading_coefficient().ok_or(Error::DivisionByZero)?);
    Ok(Report::new().polys("fraction", vec![a.div_coefficient(&unit)?, b.div_coefficient(&unit)?]))
}

/// A numerator over a product of powers, but for those that are 1.
fn quotient(numerator: &str, denominator: &[(&str, u32)]) -> String {
    let powers = denominator.iter().filter(|(base, _)| *base != "1");
    match &powers.map(|&(base, exponent)| power(base, exponent)).collect::<Vec<_>>()[..] {
        [] => numerator.to_owned(),
        [one] => format!("{}/{one}", power(numerator, 1)),
        more => format!("{}/({})", power(numerator, 1), more.join("*")),
    }
}

fn sum(terms: Vec<String>) -> String {
    if terms.is_empty() { "0".to_owned() } else { terms.join("\n+ ") }
}

fn apart<K: Field + Factor>(input: &InVariable, job: &Job, field: K) -> Outcome<Report> {
    let ([numerator, denominator], var) = input.read(job, field, FRACTION)?;
    let (mut terms, mut fractions) = (Vec::new(), Vec::new());
    for f in integrate::apart(&numerator, &denominator, var)? {
        let [numerator, scale, base] = [f.numerator, f.scale, f.base].map(|f| f.to_string());
        terms.push(quotient(&numerator, &[(&scale, 1), (&base, f.exponent)]));
        fractions.push(
            json!({"numerator": numerator, "scale": scale, "base": base, "exponent": f.exponent}),
        );
    }
    Ok(Report::new().text(sum(terms)).json("fractions", fractions))
}

impl Integrate {
    fn run<K: Field + Factor>(&self, job: &Job, field: K) -> Outcome<Report> {
        let algorithm = match self.algorithm {
            Route::Auto | Route::Hermite => ReductionAlgorithm::Hermite,
            Route::Horowitz => ReductionAlgorithm::Horowitz,
        };
        let ([numerator, denominator], var) = self.input.read(job, field, FRACTION)?;
        let integral = integrate::integrate(&numerator, &denominator, var, algorithm)?;
        let [top, bottom] = integral.rational.map(|f| f.to_string());
        let mut terms = Vec::from_iter((top != "0").then(|| quotient(&top, &[(&bottom, 1)])));
        let mut logs = Vec::new();
        for log in integral.logarithms {
            let (minpoly, argument) = (&log.minimal_polynomial, &log.argument);
            let t = minpoly.ring().nvars() - 1;
            terms.push(if minpoly.degree_in(t) == 1 {
                let [a, b] = [-minpoly.coefficient_in(t, 0), minpoly.coefficient_in(t, 1)];
                let residue = power(&quotient(&a.to_string(), &[(&b.to_string(), 1)]), 1);
                format!("{residue}*log({argument})")
            } else {
                format!("sum of _t*log({argument}) over the roots of {minpoly}")
            });
            logs.push(json!({"minpoly": minpoly.to_string(), "argument": argument.to_string()}));
        }
        Ok(Report::new().text(sum(terms)).json("rational", vec![top, bottom]).json("logs", logs))
    }
}
