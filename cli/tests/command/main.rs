//! The command, as a user runs it.

mod bases;
mod example;
mod factors;
mod formats;
mod gcds;
mod ideals;
#[cfg(unix)]
mod long_jobs;
#[cfg(unix)]
mod manual;
mod parametric;
mod plot;
mod solve;

use std::process::{Command, Output, Stdio};

use serde_json::Value;

fn zariski(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_zariski"));
    command.args(arguments).stdin(Stdio::null());
    command
}

fn run(arguments: &[&str]) -> Output {
    zariski(arguments).output().expect("the command starts")
}

/// The standard output of a run that succeeds.
fn text(arguments: &[&str]) -> String {
    let output = run(arguments);
    assert!(output.status.success(), "{arguments:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).expect("the output is UTF-8")
}

/// The result of a run with `--json`.
fn json(arguments: &[&str]) -> Value {
    serde_json::from_str(&text(&[arguments, &["--json"]].concat())).expect("the output is JSON")
}

/// The message of a run that ends with this status and writes no result.
fn failure(status: i32, arguments: &[&str]) -> String {
    let output = run(arguments);
    let message = String::from_utf8_lossy(&output.stderr).into_owned();
    assert_eq!(
        (output.status.code(), output.stdout.len()),
        (Some(status), 0),
        "{arguments:?}: {message}"
    );
    message
}
