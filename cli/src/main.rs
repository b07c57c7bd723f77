//! The `zariski` command.

mod allocator;

use std::process::ExitCode;

fn main() -> ExitCode {
    allocator::keep_free_memory();
    zariski_cli::main(std::env::args_os().collect()).into()
}
