//! The public Rust interface. All of it is promised to keep working, so it stays small.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::audit::{self, Checked, Disk, Failure, Findings, Finished, Settings};
use crate::base::Problem;
use crate::base::progress::Silent;
use crate::base::words::code;
use crate::panel::{self, Period};
use crate::spec::render;

/// A wrong spec, wrong data, a failed model or a folder that cannot be used. It displays every error
/// with its place and a hint.
#[derive(Clone)]
pub struct Error(Failure);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rendered: Vec<String> =
            self.0.diagnostics.iter().map(|diagnostic| render(diagnostic, &self.0.files, false)).collect();
        f.write_str(rendered.join("\n").trim_end())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

fn error(failure: impl Into<Failure>) -> Error {
    Error(failure.into())
}

/// What the command line's `--set`, `--as-of`, `--data` and `--no-inputs` say.
#[derive(Clone, Debug, Default)]
pub struct Options {
    overrides: Vec<(String, String)>,
    as_of: Option<String>,
    data: Option<PathBuf>,
    no_inputs: bool,
}

impl Options {
    /// The spec as it is written.
    pub fn new() -> Self {
        Self::default()
    }

    /// Overrides a param with a value, written as in the spec.
    #[must_use]
    pub fn set(mut self, param: &str, value: &str) -> Self {
        self.overrides.push((param.to_owned(), value.to_owned()));
        self
    }

    /// Cuts every source to what had been published by the end of a period, such as `2007Q2`.
    #[must_use]
    pub fn as_of(self, period: &str) -> Self {
        Self { as_of: Some(period.to_owned()), ..self }
    }

    /// Looks for data files in this folder first.
    #[must_use]
    pub fn data(self, folder: impl Into<PathBuf>) -> Self {
        Self { data: Some(folder.into()), ..self }
    }

    /// Leaves the data files out of the run folder.
    #[must_use]
    pub fn no_inputs(self) -> Self {
        Self { no_inputs: true, ..self }
    }
}

/// A spec that has passed its checks, with its data.
pub struct Scenario {
    checked: Arc<Checked>,
    no_inputs: bool,
}

impl Scenario {
    /// Reads and checks a spec and its data, without estimating anything.
    pub fn load(spec: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let wrong =
            |text: &str| error(Problem::new(format!("{} is no period", code(text))).help(Period::SPELLINGS));
        let as_of = options
            .as_of
            .as_deref()
            .map(|text| Period::from_literal(text).ok_or_else(|| wrong(text)))
            .transpose()?;
        let settings = Settings { overrides: options.overrides.iter().cloned().collect(), as_of };
        let checked =
            Checked::new(spec.as_ref(), settings, &Disk::new(options.data.clone())).map_err(error)?;
        Ok(Self { checked: Arc::new(checked), no_inputs: options.no_inputs })
    }

    /// The warnings and notes of checking.
    pub fn warnings(&self) -> Vec<String> {
        self.checked.program.remarks.iter().map(ToString::to_string).collect()
    }

    /// Computes every result, on rayon's current pool. The number of threads changes no byte.
    pub fn run(&self) -> Result<Run, Error> {
        Ok(Run { finished: self.checked.run(&Silent).map_err(error)?, no_inputs: self.no_inputs })
    }
}

/// The results of a scenario.
pub struct Run {
    finished: Finished,
    no_inputs: bool,
}

impl Run {
    /// A number by its name in the spec, such as `warning.auroc`. `None` if it is missing or unknown.
    pub fn number(&self, name: &str) -> Option<f64> {
        let (table, name) = name
            .split_once('.')
            .map_or(("summary".to_owned(), name), |(model, output)| (format!("{model}.summary"), output));
        let row = self.finished.outcome.tables.get(&table)?.rows().find(|row| row[0].to_string() == name)?;
        Some(row[1].number()).filter(|number| !number.is_nan())
    }

    /// The names of the tables, which are those of their files without `.csv`.
    pub fn tables(&self) -> impl Iterator<Item = &str> {
        self.finished.outcome.tables.keys().map(String::as_str)
    }

    /// A series or a table by its name, such as `gap` or `warning.probability`.
    pub fn table(&self, name: &str) -> Option<Table> {
        let tables = &self.finished.outcome.tables;
        tables.get(name).or_else(|| tables.get(&panel::Table::stem(name))).cloned().map(Table)
    }

    /// The warnings and notes of checking and of running.
    pub fn warnings(&self) -> Vec<String> {
        self.finished.outcome.remarks.iter().map(ToString::to_string).collect()
    }

    /// The entries of `checks` that do not hold.
    pub fn failed_checks(&self) -> Vec<String> {
        self.finished
            .outcome
            .verdicts
            .iter()
            .filter(|verdict| !verdict.passed)
            .map(|verdict| verdict.check.clone())
            .collect()
    }

    /// The report, as one HTML page.
    pub fn report(&self) -> &str {
        self.finished.html()
    }

    /// Writes the run folder. It appears whole or not at all, and replaces only an earlier run folder.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<(), Error> {
        self.finished.write(folder.as_ref(), !self.no_inputs).map_err(error)
    }
}

/// A table of results. A series has the columns `entity`, `period` and `value`.
#[derive(Clone, Debug)]
pub struct Table(panel::Table);

impl Table {
    /// The names of its columns.
    pub fn columns(&self) -> &[String] {
        self.0.columns()
    }

    fn column<T>(&self, name: &str, read: impl Fn(&panel::Cell) -> T) -> Option<Vec<T>> {
        let position = self.columns().iter().position(|column| column == name)?;
        Some(self.0.rows().map(|row| read(&row[position])).collect())
    }

    /// A column as text, with numbers in their shortest exact form.
    pub fn texts(&self, column: &str) -> Option<Vec<String>> {
        self.column(column, ToString::to_string)
    }

    /// A column as numbers. A cell that holds none is NaN.
    pub fn numbers(&self, column: &str) -> Option<Vec<f64>> {
        self.column(column, panel::Cell::number)
    }
}

/// What running a folder's spec again showed.
#[derive(Clone, Debug)]
pub struct Replay(Findings);

impl Replay {
    /// Whether every input is intact, and every table and the report came out the same.
    pub fn is_identical(&self) -> bool {
        self.0.differences.is_empty()
    }

    /// Each file that differs, by its path in the folder, and how.
    pub fn differences(&self) -> &[(String, String)] {
        &self.0.differences
    }
}

/// Runs a folder's spec again and compares. `data` holds the data of a run written without them.
pub fn replay(folder: impl AsRef<Path>, data: Option<&Path>) -> Result<Replay, Error> {
    audit::replay(folder.as_ref(), data.map(Path::to_owned), &Silent).map(Replay).map_err(error)
}
