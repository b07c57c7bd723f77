//! The `zariski` command: a thin front on the library's engine.
//!
//! It is a library so that the Python package can bring the command too.

mod commands;
mod failure;
mod flags;
mod input;
mod output;
mod progress;
mod ranks;
mod resume;
mod signals;
mod statistics;
mod supervisor;
mod values;

use std::ffi::OsString;
use std::mem::ManuallyDrop;
use std::sync::Arc;

use clap::{CommandFactory, Parser};
use zariski::engine::{Answer, Format, Value};
use zariski::{Error, Result};

use crate::commands::{Command, Task};
pub use crate::failure::LIMIT;
use crate::flags::Flags;
use crate::output::Output;
use crate::progress::Progress;
use crate::ranks::Ranks;
use crate::supervisor::Supervisor;

/// Exact polynomial algebra: Gröbner bases, solving, gcds, factoring and ideals.
#[derive(Parser)]
#[command(name = "zariski", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    flags: Flags,
}

/// Runs a command line, and gives the exit status. Work may still be under way when a limit is
/// reached, so the process must then end.
pub fn main(arguments: Vec<OsString>) -> u8 {
    run(Arguments::parse_from(arguments)).map_or_else(failure::announce, |()| 0)
}

fn run(Arguments { command, mut flags }: Arguments) -> Result<()> {
    // A rank that fails must not wait for the others: it exits, and the launcher ends them.
    let ranks = ManuallyDrop::new(Ranks::join(command.shares_work())?);
    let writes = ranks.rank().is_none_or(|rank| rank == 0);
    flags.among_ranks = ranks.rank().is_some();
    if !writes {
        (flags.quiet, flags.verbose, flags.output) = (true, false, None);
    }
    let progress = Arc::new(Progress::new(&flags));
    let supervisor = Supervisor::new(&flags, &ranks, progress.clone());
    let (target, format, stats) = (flags.output.clone(), format(&command, &flags), flags.stats);
    // A place that cannot be written should be refused before the work, not after it.
    drop(Output::open(target.as_deref())?);
    let picture = command.picture();
    drop(Output::open(picture.as_deref())?);
    let mut answer = supervisor.run(true, move || answer(command, &flags))?;
    if let (Some(path), Some(Value::Word(svg))) = (picture, answer.get("svg").cloned()) {
        output::deliver(Some(&path), &supervisor, move |out| Ok(out.write_all(svg.as_bytes())))?;
    }
    if stats {
        answer = statistics::add(answer, &progress.events());
    }
    if writes {
        // Freeing a large result takes a time that nobody needs to wait for.
        let answer = ManuallyDrop::new(answer);
        output::deliver(target.as_deref(), &supervisor, move |out| answer.write(format, out))?;
    }
    let _leaves_the_job = ManuallyDrop::into_inner(ranks);
    Ok(())
}

fn format(command: &Command, flags: &Flags) -> Format {
    match (flags.format, command) {
        (Some(dialect), _) => Format::Script(dialect),
        _ if flags.json => Format::Json,
        (_, Command::Example(_)) => Format::Input,
        _ => Format::Text,
    }
}

fn answer(command: Command, flags: &Flags) -> Result<Answer> {
    match command.task()? {
        Task::Operation(source, operation) => operation.run(&source.problem(flags)?),
        Task::Example(example) => example.run(flags),
        Task::Completions(_) if flags.json || flags.stats || flags.format.is_some() => {
            Err(Error::invalid("a script of completions has only one form"))
        }
        Task::Completions(shell) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "zariski", &mut script);
            Ok(Answer::default().text(String::from_utf8_lossy(&script)))
        }
    }
}
