//! Cells as JSON, or as a case distinction.

use serde_json::{Value, json};
use zariski::parametric::Cell;
use zariski::{Field, Poly, Ring};

use crate::report::Report;

pub(super) fn report<K: Field>(cells: &[Cell<K>], as_json: bool) -> Report {
    if as_json {
        return Report::new().json("cells", cells.iter().map(object).collect::<Value>());
    }
    if cells.is_empty() {
        return Report::new().note("no value of the parameters meets the assumptions");
    }
    Report::new().text(cells.iter().map(case).collect::<Vec<_>>().join("\n"))
}

fn spelt<R: Ring>(polys: &[Poly<R>]) -> Vec<String> {
    polys.iter().map(Poly::to_string).collect()
}

fn object<K: Field>(cell: &Cell<K>) -> Value {
    let mut object = json!({
        "zero": spelt(cell.zero()),
        "nonzero": spelt(&cell.excluded()),
        "basis": spelt(cell.basis()),
        "cell_dimension": cell.dimension(),
        "dimension": cell.solution_dimension().map_or(-1, |d| d as i64),
    });
    if let Some(count) = cell.solution_count() {
        // A count beyond 64 bits would lose digits as a JSON number.
        object["degree"] = count.to_u64().map_or_else(|| count.to_string().into(), Value::from);
    }
    object
}

fn case<K: Field>(cell: &Cell<K>) -> String {
    let inequations =
        |polys: &[Poly<K>]| polys.iter().map(|f| format!("{f} != 0")).collect::<Vec<_>>();
    let mut conditions: Vec<_> = cell.zero().iter().map(|f| format!("{f} = 0")).collect();
    conditions.extend(inequations(cell.nonzero()));
    if cell.not_all_zero().len() > 1 {
        conditions.push(format!("({})", inequations(cell.not_all_zero()).join(" or ")));
    }
    let heading = match conditions.is_empty() {
        true => "always".to_owned(),
        false => format!("if {}", conditions.join(" and ")),
    };
    let solutions = match cell.solution_count() {
        Some(count) if count.is_zero() => "no solution".to_owned(),
        Some(count) if count.is_one() => "1 solution".to_owned(),
        Some(count) => format!("{count} solutions, with multiplicity"),
        None => format!("solutions of dimension {}", cell.solution_dimension().unwrap_or(0)),
    };
    let basis =
        if cell.basis().is_empty() { "0".to_owned() } else { spelt(cell.basis()).join(",\n    ") };
    format!(
        "{heading}:\n    # a cell of dimension {}; {solutions}\n    {basis}\n",
        cell.dimension()
    )
}
