//! What the algorithms report: logged, shown on a terminal, and kept for `--stats`.

use std::io::{IsTerminal, Write, stderr};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use serde_json::{Map, Value, json};
use zariski::control::Event;

use crate::flags::Flags;
use crate::report::Report;

/// A shorter run shows nothing.
const PATIENCE: Duration = Duration::from_secs(1);
const CLEAR_LINE: &str = "\r\x1b[2K";

pub struct Progress {
    start: Instant,
    verbose: bool,
    on_terminal: bool,
    keeps_all: bool,
    events: Mutex<Vec<Event>>,
}

fn describe(event: &Event) -> String {
    match event {
        Event::Route(name) => format!("route {name}"),
        Event::Count(what, count) => format!("{count} {what}"),
        Event::Round(round) => format!(
            "degree {}: {} pairs, {} x {} matrix, {} new",
            round.degree, round.pairs, round.rows, round.columns, round.found
        ),
        other => format!("{other:?}"),
    }
}

/// Progress is not worth failing for.
fn say(text: &str) {
    let _ = stderr().write_all(text.as_bytes());
}

impl Progress {
    pub fn new(flags: &Flags) -> Self {
        let on_terminal = !flags.quiet && !flags.verbose && stderr().is_terminal();
        let (start, events) = (Instant::now(), Mutex::default());
        Self { start, verbose: flags.verbose, on_terminal, keeps_all: flags.stats, events }
    }

    fn events(&self) -> MutexGuard<'_, Vec<Event>> {
        self.events.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn record(&self, event: &Event) {
        if self.verbose {
            say(&format!("[{:8.3} s] {}\n", self.start.elapsed().as_secs_f64(), describe(event)));
        }
        let mut events = self.events();
        if !self.keeps_all {
            events.clear();
        }
        events.push(event.clone());
    }

    fn is_shown(&self) -> bool {
        self.on_terminal && self.start.elapsed() > PATIENCE
    }

    /// Redraws the line on the terminal.
    pub fn draw(&self) {
        if self.is_shown() {
            let latest = self.events().last().map(describe).unwrap_or_default();
            say(&format!("{CLEAR_LINE}[{:.0} s] {latest}", self.start.elapsed().as_secs_f64()));
        }
    }

    pub fn erase(&self) {
        if self.is_shown() {
            say(CLEAR_LINE);
        }
    }

    /// Adds the routes, each once, the rounds of F4, and the last value of each count.
    pub fn add_statistics(&self, report: Report) -> Report {
        let (mut routes, mut rounds, mut stats) = (Vec::new(), Vec::new(), Map::new());
        let events = self.events();
        for event in events.iter() {
            match event {
                Event::Route(name) if !routes.contains(name) => routes.push(*name),
                Event::Round(round) => rounds.push(json!({
                    "degree": round.degree, "pairs": round.pairs, "rows": round.rows,
                    "columns": round.columns, "entries": round.entries, "new": round.found,
                })),
                Event::Count(what, count) => drop(stats.insert((*what).into(), (*count).into())),
                _ => {}
            }
        }
        stats.extend([("route".into(), json!(routes)), ("rounds".into(), Value::Array(rounds))]);
        events
            .iter()
            .fold(report, |report, event| report.note(describe(event)))
            .json("stats", stats)
    }
}
