//! Turns criterion's results into the tables and the chart of `docs/backends.md`.

mod chart;
mod results;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

use self::results::{Domain, spell_time};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The page is rewritten from this line on.
const MARK: &str = "<!-- `cargo run -p zariski-benches` writes all that follows. -->\n";

fn table(domain: &Domain) -> String {
    let row = |head: &str, cells: Vec<String>| format!("| {head} | {} |\n", cells.join(" | "));
    let mut text = format!("\n### {}\n\n", domain.name);
    text += &row("workload", domain.backends.clone());
    text += &row("---", vec!["---:".into(); domain.backends.len()]);
    for workload in &domain.workloads {
        let cell = |backend: &String| {
            let Some(time) = domain.time(backend, workload) else { return String::new() };
            match time / domain.best(workload) {
                ..1.05 => spell_time(time),
                ratio => format!("{} ({ratio:.1}×)", spell_time(time)),
            }
        };
        text += &row(workload, domain.backends.iter().map(cell).collect());
    }
    text
}

fn main() -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let target = std::env::var_os("CARGO_TARGET_DIR").map_or(root.join("target"), PathBuf::from);
    let domains = results::read(&target.join("criterion"))?;
    if domains.is_empty() {
        return Err("no results: run `cargo bench -p zariski-benches` first".into());
    }
    let path = root.join("docs/backends.md");
    let page = fs::read_to_string(&path)?;
    let (prose, _) = page.split_once(MARK).ok_or("docs/backends.md has lost its mark")?;
    fs::write(path, [prose, MARK].concat() + &domains.iter().map(table).collect::<String>())?;
    fs::write(root.join("docs/backends.svg"), chart::draw(&domains))?;
    Ok(())
}
