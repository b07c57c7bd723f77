//! The commands, by family.

mod bases;
mod completions;
mod example;
mod factors;
mod gcds;
mod ideals;
mod parametric;
mod plot;
mod solve;

use clap::Subcommand;

use crate::failure::Outcome;
use crate::flags::Flags;
use crate::report::Report;

#[derive(Subcommand)]
pub enum Command {
    #[command(flatten)]
    Bases(bases::Command),
    #[command(flatten)]
    Solve(solve::Command),
    #[command(flatten)]
    Gcds(gcds::Command),
    #[command(flatten)]
    Factors(factors::Command),
    #[command(flatten)]
    Ideals(ideals::Command),
    #[command(flatten)]
    Parametric(parametric::Command),
    /// The real curves of plane polynomials, and their common points, as SVG
    #[command(after_help = "Example: zariski plot -e 'y^2 = x^3, x^2 + y^2 = 2' -o cusp.svg")]
    Plot(plot::Plot),
    /// A system from a standard family, as an input file
    #[command(after_help = "Example: zariski example katsura-8 --field 'GF(65521)'")]
    Example(example::Example),
    /// A script that lets a shell complete commands and flags
    #[command(after_help = "Example: zariski completions bash -o zariski.bash")]
    Completions {
        /// The shell that is to read it
        shell: clap_complete::Shell,
    },
}

impl Command {
    /// Whether its primes can be spread over ranks.
    pub fn shares_work(&self) -> bool {
        matches!(self, Self::Bases(bases::Command::Gb(_)) | Self::Solve(_))
    }

    pub fn run(self, flags: Flags) -> Outcome<Report> {
        match self {
            Self::Bases(command) => command.run(flags),
            Self::Solve(command) => command.run(flags),
            Self::Gcds(command) => command.run(flags),
            Self::Factors(command) => command.run(flags),
            Self::Ideals(command) => command.run(flags),
            Self::Parametric(command) => command.run(flags),
            Self::Plot(command) => command.run(flags),
            Self::Example(command) => command.run(flags),
            Self::Completions { shell } => completions::script(shell, &flags),
        }
    }
}
