//! The compiled part of the Python package: macropru's public Rust interface, as the module `macropru._native`.
//!
//! Results cross as JSON or as plain lists. The Python source beside it gives them their types.

mod columns;
mod work;

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::{Arc, PoisonError, RwLock};

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyDict;

use self::work::Worker;

/// A spec that has passed its checks.
#[pyclass(frozen)]
struct Scenario(Arc<macropru::Scenario>);

#[pymethods]
impl Scenario {
    fn json(&self) -> String {
        self.0.json()
    }

    fn explain(&self, py: Python, name: &str) -> PyResult<String> {
        self.0
            .explain(name)
            .map_err(|error| work::raised(py, &error))
    }

    /// Returns the value, and the warnings.
    fn evaluate<'py>(
        &self,
        py: Python<'py>,
        expression: String,
        worker: &Worker,
    ) -> PyResult<(Bound<'py, PyAny>, Vec<String>)> {
        let scenario = self.0.clone();
        let answer = worker.follow(py, move |observer| {
            scenario.evaluate_with(&expression, observer)
        })?;
        Ok((value(py, &answer.value)?, answer.warnings))
    }

    fn run(&self, py: Python, worker: &Worker) -> PyResult<Run> {
        let scenario = self.0.clone();
        let run = worker.follow(py, move |observer| scenario.run_with(observer))?;
        Ok(Run(RwLock::new(run)))
    }
}

/// A float, the columns of a series, or a dict of them.
fn value<'py>(py: Python<'py>, own: &macropru::Value) -> PyResult<Bound<'py, PyAny>> {
    match own {
        macropru::Value::Number(number) => number.into_bound_py_any(py),
        macropru::Value::Series(table) => columns::of(py, table)?.into_bound_py_any(py),
        macropru::Value::List(items) => {
            let all = PyDict::new(py);
            items
                .iter()
                .try_for_each(|(name, item)| all.set_item(name, value(py, item)?))?;
            Ok(all.into_any())
        }
        _ => Ok(py.None().into_bound(py)),
    }
}

/// What a run is told besides its spec.
#[derive(FromPyObject)]
struct Settings {
    overrides: BTreeMap<String, String>,
    as_of: Option<String>,
    data: Option<PathBuf>,
    frames: BTreeMap<String, PyBackedBytes>,
    keep_inputs: bool,
}

impl Settings {
    fn options(self) -> macropru::Options {
        let mut options = macropru::Options::new();
        for (param, value) in &self.overrides {
            options = options.set(param, value);
        }
        for (source, csv) in &self.frames {
            options = options.frame(source, &csv[..]);
        }
        if let Some(period) = &self.as_of {
            options = options.as_of(period);
        }
        if let Some(folder) = self.data {
            options = options.data(folder);
        }
        if !self.keep_inputs {
            options = options.no_inputs();
        }
        options
    }
}

#[pyfunction]
fn load_file(py: Python, path: PathBuf, settings: Settings, worker: &Worker) -> PyResult<Scenario> {
    let options = settings.options();
    let scenario = worker.follow(py, move |_| {
        macropru::Scenario::load(path, &options).map(Some)
    })?;
    Ok(Scenario(Arc::new(scenario)))
}

#[pyfunction]
fn load_text(py: Python, text: String, settings: Settings, worker: &Worker) -> PyResult<Scenario> {
    let options = settings.options();
    let scenario = worker.follow(py, move |_| {
        macropru::Scenario::from_text(&text, &options).map(Some)
    })?;
    Ok(Scenario(Arc::new(scenario)))
}

/// The results of a scenario. Its lock is only ever waited for without the interpreter's.
#[pyclass(frozen)]
struct Run(RwLock<macropru::Run>);

impl Run {
    fn read<T>(&self, read: impl FnOnce(&macropru::Run) -> T) -> T {
        read(&self.0.read().unwrap_or_else(PoisonError::into_inner))
    }
}

#[pymethods]
impl Run {
    fn json(&self, py: Python) -> String {
        py.detach(|| self.read(macropru::Run::json))
    }

    fn number(&self, py: Python, name: &str) -> Option<f64> {
        py.detach(|| self.read(|run| run.number(name)))
    }

    fn report(&self, py: Python, worker: &Worker) -> PyResult<String> {
        worker.finish(py, || Ok(self.read(|run| run.report().to_owned())))
    }

    fn columns<'py>(
        &self,
        py: Python<'py>,
        name: &str,
    ) -> PyResult<Option<Vec<columns::Column<'py>>>> {
        let table = py.detach(|| self.read(|run| run.table(name)));
        table.map(|table| columns::of(py, &table)).transpose()
    }

    /// Returns the warnings of the exports.
    fn write(
        &self,
        py: Python,
        folder: PathBuf,
        exports: Vec<String>,
        worker: &Worker,
    ) -> PyResult<Vec<String>> {
        let exports: Vec<&str> = exports.iter().map(String::as_str).collect();
        worker.finish(py, || {
            let mut run = self.0.write().unwrap_or_else(PoisonError::into_inner);
            let warnings = run.export(&exports)?;
            run.write(folder)?;
            Ok(warnings)
        })
    }
}

#[pyclass(frozen, get_all)]
struct Replay {
    identical: bool,
    agrees: bool,
    version: String,
    differences: Vec<(String, String)>,
    signatures: Vec<String>,
    unverified: Vec<String>,
}

#[pyfunction]
fn replay(py: Python, folder: PathBuf, data: Option<PathBuf>, worker: &Worker) -> PyResult<Replay> {
    let found = worker.follow(py, move |observer| {
        macropru::replay_with(folder, data.as_deref(), observer)
    })?;
    Ok(Replay {
        identical: found.is_identical(),
        agrees: found.agrees(),
        version: found.version().to_owned(),
        differences: found.differences().to_vec(),
        signatures: found.signatures(),
        unverified: found.unverified().to_vec(),
    })
}

/// Returns the comparison as text and as JSON.
#[pyfunction]
fn diff(
    py: Python,
    sides: (PathBuf, PathBuf),
    data: Option<PathBuf>,
    tolerance: f64,
    latest: bool,
    worker: &Worker,
) -> PyResult<(String, String)> {
    let mut options = macropru::DiffOptions::default();
    options.data = data;
    options.tolerance = tolerance;
    options.latest = latest;
    let found = worker.follow(py, move |observer| {
        macropru::diff_with(sides.0, sides.1, &options, observer)
    })?;
    Ok((found.to_string(), found.json()))
}

#[pyfunction]
fn explain_folder(
    py: Python,
    folder: PathBuf,
    name: String,
    data: Option<PathBuf>,
    worker: &Worker,
) -> PyResult<String> {
    worker.follow(py, move |_| {
        macropru::explain(folder, &name, data.as_deref()).map(Some)
    })
}

/// Runs the `macropru` command, and returns its exit status.
#[pyfunction]
fn command(py: Python, arguments: Vec<OsString>) -> u8 {
    py.detach(|| macropru::cli::status_of(arguments))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        Replay, Run, Scenario, Worker, command, diff, explain_folder, load_file, load_text, replay,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
