//! `dimension`.

use serde_json::{Number, json};
use zariski::Error;
use zariski::ideals::HilbertSeries;
use zariski::prelude::*;

use crate::failure::Outcome;
use crate::report::Report;

pub fn report<K: Groebner>(ideal: &Ideal<K>, hilbert: bool) -> Outcome<Report> {
    let (set, degree) = (ideal.independent_set()?, ideal.degree()?);
    let dimension = set.as_ref().map_or(-1, |set| set.len() as i64);
    let names: Vec<_> =
        set.iter().flatten().map(|&var| ideal.ring().names()[var].as_str()).collect();
    let mut report = Report::new()
        .json("dimension", dimension)
        .json("degree", degree.to_string().parse::<Number>().ok())
        .text(format!("dimension: {dimension}\ndegree: {degree}"));
    if !names.is_empty() {
        report = report.text(format!("independent variables: {}", names.join(", ")));
    }
    report = report.json("independent", names);
    if hilbert {
        report = with_series(report, &ideal.hilbert_series()?)?;
    }
    Ok(report.certified(ideal.is_certified()))
}

fn with_series(report: Report, series: &HilbertSeries) -> Outcome<Report> {
    let ring = PolyRing::new(Q, ["_t"], Order::Lex)?;
    let term = |(degree, c): (u64, &Integer)| Some(([u32::try_from(degree).ok()?], Q.integer(c)));
    let terms: Option<Vec<_>> = series.numerator().terms().map(term).collect();
    let terms =
        terms.ok_or_else(|| Error::limit("a degree of the Hilbert series exceeds 2^32 - 1"))?;
    let (numerator, power) = (ring.polynomial(terms).to_string(), series.nvars());
    let polynomial = ring.univariate(0, &series.polynomial()?).to_string();
    Ok(report
        .text(format!(
            "Hilbert series: ({numerator}) / (1 - _t)^{power}\nHilbert polynomial: {polynomial}"
        ))
        .json(
            "hilbert",
            json!({ "numerator": numerator, "power": power, "polynomial": polynomial }),
        ))
}
