//! `completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use crate::Arguments;
use crate::failure::{Failure, Outcome};
use crate::flags::Flags;
use crate::report::Report;

pub fn script(shell: Shell, flags: &Flags) -> Outcome<Report> {
    if flags.json || flags.stats {
        return Err(Failure::usage("a script of completions has only one form"));
    }
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "zariski", &mut script);
    Ok(Report::new().text(String::from_utf8_lossy(&script)))
}
