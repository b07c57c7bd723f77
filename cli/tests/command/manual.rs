//! The examples of the help and of the manual, in a shell.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::text;

/// The output of a line that succeeds without a message, in `folder`.
fn shell(line: &str, folder: &Path) -> String {
    let ours = Path::new(env!("CARGO_BIN_EXE_zariski")).parent().unwrap().display();
    let path = format!("{ours}:{}", env::var("PATH").unwrap());
    let mut command = Command::new("sh");
    command.args(["-c", line]).env("PATH", path).current_dir(folder).stdin(Stdio::null());
    let output = command.output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && message.is_empty(), "{line}: {message}");
    String::from_utf8(output.stdout).unwrap()
}

fn commands() -> Vec<String> {
    let help = text(&["--help"]);
    let lines = help.lines().skip_while(|&line| line != "Commands:").skip(1);
    let names = lines.map_while(|line| line.split_whitespace().next());
    let names: Vec<_> = names.filter(|&name| name != "help").map(String::from).collect();
    assert!(names.len() > 20, "{help}");
    names
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

#[test]
fn each_command_has_an_example_that_runs_and_a_line_in_the_manual() {
    let page = fs::read_to_string(root().join("docs/command.md")).unwrap();
    for name in commands() {
        let (help, folder) = (text(&[&name, "--help"]), tempfile::tempdir().unwrap());
        let example = help.lines().find_map(|line| line.strip_prefix("Example: ")).expect(&name);
        assert!(example.starts_with(&format!("zariski {name} ")), "{example}");
        let printed = shell(example, folder.path());
        assert!(!printed.is_empty() || fs::read_dir(&folder).unwrap().count() == 1, "{example}");
        assert!(page.contains(&format!("`{name}`")), "{name}");
    }
}

#[test]
fn completions_know_every_command() {
    let names = commands();
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        let script = text(&["completions", shell]);
        assert!(names.iter().all(|name| script.contains(name)), "{shell}");
        assert!(script.contains("minimal-primes"), "{shell}");
    }
}

/// In a `console` block, each command after `$ ` prints the lines below it.
#[test]
fn each_session_in_the_manual_prints_what_it_shows() {
    let pages = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    let mut count = 0;
    for page in pages.chain([root().join("README.md")]) {
        let (text, folder) = (fs::read_to_string(&page).unwrap(), tempfile::tempdir().unwrap());
        let blocks = text.split("```console").skip(1).filter_map(|rest| rest.split("```").next());
        for step in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let step = step.replace("\\\n", "");
            let (line, shown) = step.split_once('\n').unwrap_or((&step, ""));
            assert_eq!(shell(line, folder.path()).trim_end(), shown.trim_end(), "{page:?}: {line}");
            count += 1;
        }
    }
    assert!(count > 10);
}
