//! `decompose`.

use serde_json::json;
use zariski::factor::Factor;
use zariski::prelude::*;

use super::spelt;
use crate::failure::Outcome;
use crate::report::Report;

/// Generators as a line that can be read back.
fn line(generators: &[String]) -> String {
    if generators.is_empty() { "0".to_owned() } else { generators.join(", ") }
}

fn start(count: usize) -> Report {
    if count == 0 { Report::new().note("the unit ideal has no components") } else { Report::new() }
}

pub fn minimal_primes<K: Groebner + Factor>(ideal: &Ideal<K>) -> Outcome<Report> {
    let primes = ideal.minimal_primes()?;
    let (mut report, mut list) = (start(primes.len()), Vec::new());
    for (number, prime) in (1..).zip(&primes) {
        let (dimension, generators) = (prime.dimension()?.unwrap_or(0), spelt(prime.generators()));
        report =
            report.note(format!("prime {number}: dimension {dimension}")).text(line(&generators));
        list.push(generators);
    }
    Ok(report.json("primes", list).certified(ideal.is_certified()))
}

pub fn components<K: Groebner + Factor>(ideal: &Ideal<K>) -> Outcome<Report> {
    let components = ideal.primary_decomposition()?;
    let (mut report, mut list) = (start(components.len()), Vec::new());
    for (number, component) in (1..).zip(&components) {
        let (dimension, embedded) =
            (component.prime.dimension()?.unwrap_or(0), component.is_embedded);
        let [primary, prime] =
            [&component.primary, &component.prime].map(|part| spelt(part.generators()));
        let kind = if embedded { ", embedded" } else { "" };
        report = report.note(format!("component {number}: dimension {dimension}{kind}"));
        if primary != prime {
            report = report.text(format!("primary: {}", line(&primary)));
        }
        report = report.text(format!("prime: {}", line(&prime)));
        list.push(json!({ "primary": primary, "prime": prime, "dimension": dimension, "embedded": embedded }));
    }
    Ok(report.json("components", list).certified(ideal.is_certified()))
}
