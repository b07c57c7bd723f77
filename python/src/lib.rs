//! `zariski._native`: Python's values to the engine's, and back. The package around it gives the
//! names that users see.

mod answers;
mod inputs;
mod numbers;
mod operations;
mod options;
mod polynomial;
mod running;
mod trees;

use std::ffi::OsString;

use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::options::Options;

/// The answer of the operation with this name.
#[pyfunction]
#[pyo3(signature = (name, parts, options, progress = None))]
fn run<'py>(
    name: &str,
    parts: &Bound<'py, PyAny>,
    options: &Bound<'py, PyDict>,
    progress: Option<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyDict>> {
    let (py, options) = (parts.py(), Options(options));
    let (operation, problem) = (operations::named(name, &options)?, options.problem(parts)?);
    let answer = options.run(progress)?.wait_for(py, move || operation.run(&problem()?))?;
    let entries = answers::entries(py, answer.entries())?;
    entries.set_item("vars", answer.ring().map(|ring| ring.1))?;
    Ok(entries)
}

/// Runs a command line, and gives its exit status.
#[pyfunction]
fn main(py: Python, arguments: Vec<OsString>) -> u8 {
    py.detach(|| zariski_cli::main(arguments))
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add_class::<polynomial::Polynomial>()?;
    module.add_class::<trees::Tree>()?;
    module.add_function(wrap_pyfunction!(main, module)?)?;
    module.add_function(wrap_pyfunction!(run, module)?)
}
