//! `solve`.

mod table;

use clap::{Args, Subcommand, ValueEnum};
use serde_json::{Value, json};
use zariski::domains::{Q, Rational};
use zariski::gcd::Gcd;
use zariski::groebner::Groebner;
use zariski::solve::{
    self, Algorithm, ComplexSolution, Options, RealSolution, Rur, Solutions, System,
};
use zariski::{AnyField, Field, FieldSpec, FiniteField, Order, PolyRing, Ring};

use self::table::Table;
use crate::failure::{Failure, Outcome};
use crate::field::erased;
use crate::flags::Flags;
use crate::input::Source;
use crate::job::{self, Job};
use crate::report::Report;

const DEFAULT_PRECISION: usize = 64;
/// The decimals in the table, unless a precision is asked for.
const DEFAULT_DECIMALS: usize = 10;

#[derive(Subcommand)]
pub enum Command {
    /// The solutions of a system: real ones over Q, and the points of a finite field
    #[command(after_help = "Example: zariski solve -e 'x^2 + y^2 = 4, x*y = 1' --positive x")]
    Solve(Solve),
}

#[derive(Args)]
pub struct Solve {
    #[command(flatten)]
    source: Source,
    /// The route; all but auto are for comparing
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Route,
    /// Over Q, locate each solution to within 2^-BITS [default: 64]
    #[arg(long, value_name = "BITS")]
    precision: Option<usize>,
    /// Over Q, also locate the solutions that are not real
    #[arg(long)]
    complex: bool,
    /// Over Q, keep only the real solutions where these variables are positive
    #[arg(long, value_name = "X,Y", conflicts_with = "complex")]
    positive: Option<String>,
    /// Keep only the solutions where none of these polynomials is 0
    #[arg(long, value_name = "POLYS", allow_hyphen_values = true)]
    nonzero: Vec<String>,
    /// Over a finite field, find only the points in the field
    #[arg(long, conflicts_with = "algorithm")]
    points_only: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Route {
    Auto,
    Traces,
    Lifting,
    Modular,
}

impl Command {
    pub fn run(self, flags: Flags) -> Outcome<Report> {
        let Self::Solve(solve) = self;
        let job = Job::new(flags, &solve.source)?;
        let field = job.coefficients()?;
        if solve.points_only && field.size().is_none() {
            return Err(Failure::usage("--points-only needs a finite field"));
        }
        if !matches!(field, FieldSpec::Q) && (solve.complex || solve.positive.is_some()) {
            return Err(Failure::usage("--complex and --positive need the field Q"));
        }
        match field {
            FieldSpec::Q => solve.over_rationals(&job),
            FieldSpec::Zp(field) => solve.over_finite_field(&job, field),
            FieldSpec::Zp64(field) => solve.over_finite_field(&job, field),
            FieldSpec::ZpBig(field) => solve.over_finite_field(&job, field),
            FieldSpec::Gf(field) => solve.over_finite_field(&job, field),
            other => solve.over_any_field(&job, erased(&other)?),
        }
    }
}

impl Solve {
    fn options(&self, job: &Job) -> Options {
        let algorithm = match self.algorithm {
            Route::Auto => Algorithm::Auto,
            Route::Traces => Algorithm::Traces,
            Route::Lifting => Algorithm::Lifting,
            Route::Modular => Algorithm::Modular,
        };
        Options::new().algorithm(algorithm).certify(job.flags.certify)
    }

    fn system<K: Field>(&self, job: &Job, field: K) -> Outcome<(PolyRing<K>, System<K>)> {
        let (ring, equations) = job.read(field)?;
        let mut system = System::new(&ring, &equations);
        for text in &self.nonzero {
            system = job::polynomials("--nonzero", text, &ring)?
                .into_iter()
                .fold(system, System::nonzero);
        }
        Ok((ring, system))
    }

    fn over_finite_field<K: FiniteField + Groebner + Gcd>(
        &self,
        job: &Job,
        field: K,
    ) -> Outcome<Report> {
        let (ring, system) = self.system(job, field)?;
        let solver = if self.points_only {
            solve::points_in_finite_field
        } else {
            solve::solve_over_finite_field
        };
        let solutions = solver(&system, &self.options(job))?;
        Ok(describe(job, &ring, &solutions)?.certified(solutions.certified))
    }

    fn over_any_field(&self, job: &Job, field: AnyField) -> Outcome<Report> {
        let ((ring, system), options) = (self.system(job, field.clone())?, self.options(job));
        let words = job
            .flags
            .field
            .iter()
            .flat_map(|name| name.split(|c: char| !c.is_alphanumeric() && c != '_'));
        let generators: Vec<_> = words.filter_map(|word| field.named(word)).collect();
        let mut solutions = if self.points_only {
            solve::points_in_field(&system, &options)?
        } else {
            solve::solve(&system, &generators, &options)?
        };
        if field.size().is_some() && solutions.distinct.is_some() {
            let found = solve::points_in_field(&system, &options)?;
            solutions.certified &= found.certified;
            solutions.points = found.points;
        }
        Ok(describe(job, &ring, &solutions)?.certified(solutions.certified))
    }

    fn over_rationals(&self, job: &Job) -> Outcome<Report> {
        let (ring, mut system) = self.system(job, Q)?;
        let positive = self.positive.as_ref().map(|list| job::names("--positive", list));
        for name in positive.transpose()?.unwrap_or_default() {
            let unknown =
                || Failure::usage(format!("--positive names {name}, which is not a variable"));
            system = system.positive(ring.index_of(&name).ok_or_else(unknown)?);
        }
        let solutions = solve::solve_over_rationals(&system, &self.options(job))?;
        let mut report = describe(job, &ring, &solutions)?;
        if solutions.dimension == Some(0) {
            let precision = self.precision.unwrap_or(DEFAULT_PRECISION);
            let real = solutions.real(precision)?;
            let complex = self.complex.then(|| solutions.complex(precision)).transpose()?;
            report = if job.flags.json {
                boxes_as_json(report, &real, complex.as_deref())
            } else {
                self.boxes_as_text(report, ring.names(), &real, complex.as_deref())
            };
        }
        Ok(report.certified(solutions.certified))
    }

    fn boxes_as_text(
        &self,
        report: Report,
        names: &[String],
        real: &[RealSolution],
        complex: Option<&[ComplexSolution]>,
    ) -> Report {
        // 3/10 is just below log 2.
        let decimals = self.precision.map_or(DEFAULT_DECIMALS, |bits| bits * 3 / 10);
        let kind = if self.positive.is_some() { "real and positive" } else { "real" };
        let report = report
            .text(format!("{} {kind}", real.len()))
            .text_of(Table::of_boxes(names, real, decimals));
        let Some(complex) = complex else { return report };
        report
            .text(format!("{} not real", complex.len()))
            .text_of(Table::of_discs(names, complex, decimals))
    }
}

impl Report {
    fn text_of(self, table: Table) -> Self {
        table.lines().into_iter().fold(self, Self::text)
    }
}

/// What every field has to tell.
fn describe<K: Field>(job: &Job, ring: &PolyRing<K>, solutions: &Solutions<K>) -> Outcome<Report> {
    let mut report = Report::new().json("dimension", solutions.dimension.map_or(-1, |d| d as i64));
    match solutions.dimension {
        None => return Ok(report.text("no solution")),
        Some(0) => {}
        Some(dimension) => {
            let free: Vec<&str> =
                solutions.free_variables.iter().map(|&var| &*ring.names()[var]).collect();
            let line = format!(
                "infinitely many solutions: dimension {dimension}, free variables {}",
                free.join(", ")
            );
            return Ok(report.text(line).json("free", free));
        }
    }
    if let Some((degree, distinct)) = solutions.degree.zip(solutions.distinct) {
        report = report
            .json("degree", degree)
            .json("distinct", distinct)
            .text(headline(degree, distinct));
        if job.flags.json {
            report = report
                .json("rur", solutions.rur.as_ref().map(spell).transpose()?.map(Spelled::json));
        } else if !matches!(job.coefficients()?, FieldSpec::Q) && solutions.points.is_none() {
            let rur = solutions.rur.as_ref().map(spell).transpose()?;
            report = report
                .text(rur.map_or("they are inseparable".into(), |rur| rur.text(ring.names())));
        }
    }
    let Some(points) = &solutions.points else { return Ok(report) };
    let show = |point: &Vec<K::Elem>| point.iter().map(|c| ring.base().show(c)).collect();
    let points: Vec<Vec<String>> = points.iter().map(show).collect();
    let report =
        report.text(format!("{} in the field", points.len())).json("rational", points.clone());
    Ok(report.text_of(Table::new(ring.names(), points.into_iter().map(|point| (point, 1)))))
}

fn headline(degree: usize, distinct: usize) -> String {
    let count = format!("{distinct} solution{}", if distinct == 1 { "" } else { "s" });
    if degree == distinct { count } else { format!("{count}, or {degree} with multiplicity") }
}

/// A rational univariate representation, as text.
struct Spelled {
    form: String,
    minimal: String,
    denominator: String,
    numerators: Vec<String>,
}

fn spell<K: Field>(rur: &Rur<K>) -> Outcome<Spelled> {
    let line = PolyRing::new(rur.form().base().clone(), ["_t"], Order::Lex)?;
    let spell = |f: &[K::Elem]| {
        zariski::control::checkpoint();
        line.univariate(0, f).to_string()
    };
    Ok(Spelled {
        form: rur.form().to_string(),
        minimal: spell(rur.minimal_polynomial()),
        denominator: spell(&rur.denominator()),
        numerators: rur.numerators().iter().map(|g| spell(g)).collect(),
    })
}

impl Spelled {
    fn json(self) -> Value {
        Value::from_iter([
            ("form", Value::from(self.form)),
            ("minpoly", self.minimal.into()),
            ("denominator", self.denominator.into()),
            ("numerators", self.numerators.into()),
        ])
    }

    fn text(&self, names: &[String]) -> String {
        let coordinate = |(name, g)| format!("{name} = ({g})/({})\n", self.denominator);
        let coordinates: String = names.iter().zip(&self.numerators).map(coordinate).collect();
        format!("{coordinates}where _t = {} is a root of {}", self.form, self.minimal)
    }
}

fn boxes_as_json(
    report: Report,
    real: &[RealSolution],
    complex: Option<&[ComplexSolution]>,
) -> Report {
    fn strings<'a>(numbers: impl IntoIterator<Item = &'a Rational>) -> Value {
        numbers.into_iter().map(Rational::to_string).collect()
    }
    let sides = |s: &RealSolution| {
        s.sides.iter().map(|side| strings([&side.low, &side.high])).collect::<Value>()
    };
    let report = report
        .json("real", real.iter().map(sides).collect::<Value>())
        .json("multiplicities", real.iter().map(|s| s.multiplicity).collect::<Value>())
        .json(
            "rational",
            real.iter()
                .filter_map(RealSolution::exact)
                .map(|point| strings(&point))
                .collect::<Value>(),
        );
    let Some(complex) = complex else { return report };
    let discs = |s: &ComplexSolution| {
        let centre: Value = s.centre.iter().map(strings).collect();
        json!({ "centre": centre, "radius": s.radius.to_string(), "multiplicity": s.multiplicity })
    };
    report.json("complex", complex.iter().map(discs).collect::<Value>())
}
