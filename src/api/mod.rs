//! The public Rust interface. All of it is promised to keep working, so it stays small.

mod error;
mod folders;
mod results;
mod storage;
mod watch;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use self::error::error;
pub use self::error::{Diagnostic, Error, Place, Severity};
pub use self::folders::{Diff, DiffOptions, Replay, diff, diff_with, explain, replay, replay_with};
pub use self::results::{Answer, Cell, Frequency, Period, Run, Series, Table, Value};
use self::storage::{FramesFirst, Stored, TextOverDisk};
pub use self::storage::{Memory, Storage};
use self::watch::watch;
pub use self::watch::{Observer, Progress};
use crate::audit::{Checked, Disk, Settings, json};
use crate::base::inputs::{Input, Inputs};
use crate::base::progress::{self, Silent};
use crate::base::{Code, Problem};
use crate::spec::frame_file;

/// What the command line's `--set`, `--as-of`, `--data` and `--no-inputs` say.
#[derive(Clone, Debug, Default)]
pub struct Options {
    overrides: Vec<(String, String)>,
    as_of: Option<String>,
    data: Option<PathBuf>,
    no_inputs: bool,
    frames: BTreeMap<String, Arc<Input>>,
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
        Self {
            as_of: Some(period.to_owned()),
            ..self
        }
    }

    /// Looks for data files in this folder first.
    #[must_use]
    pub fn data(self, folder: impl Into<PathBuf>) -> Self {
        Self {
            data: Some(folder.into()),
            ..self
        }
    }

    /// Gives a source its data as CSV in UTF-8, with decimal points. The source needs no `file`, and any that it
    /// names is not read. The run folder keeps the data, so it replays as any other.
    #[must_use]
    pub fn frame(mut self, source: &str, csv: impl Into<Vec<u8>>) -> Self {
        let input = Input::new(frame_file(source), csv.into());
        self.frames.insert(source.to_owned(), Arc::new(input));
        self
    }

    /// Leaves the data files out of the run folder.
    #[must_use]
    pub fn no_inputs(self) -> Self {
        Self {
            no_inputs: true,
            ..self
        }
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
        Self::new(spec.as_ref(), &Disk::new(options.data.clone()), options)
    }

    /// Likewise for a spec that is given as text. Its paths are relative to the working folder, and messages and the
    /// run folder call it `spec.yaml`.
    pub fn from_text(text: &str, options: &Options) -> Result<Self, Error> {
        Self::new(
            Path::new("spec.yaml"),
            &TextOverDisk {
                text,
                disk: Disk::new(options.data.clone()),
            },
            options,
        )
    }

    /// Likewise with the spec and all that it names from `storage`. The disk is not read, so [`Options::data`] is refused.
    ///
    /// ```
    /// use macropru::{Memory, Options, Scenario};
    ///
    /// let spec = "version: 1\ndata: {d: {file: d.csv, time: year}}\nseries: {rise: growth(d.credit)}";
    /// let files = Memory::new().with("spec.yaml", spec).with("d.csv", "year,credit\n2020,80\n2021,100\n");
    /// let run = Scenario::load_from(&files, "spec.yaml", &Options::new())?.run()?;
    /// assert_eq!(run.series("rise").unwrap().get("", "2021".parse()?), Some(25.0));
    /// # Ok::<(), macropru::Error>(())
    /// ```
    pub fn load_from(
        storage: &dyn Storage,
        spec: impl AsRef<Path>,
        options: &Options,
    ) -> Result<Self, Error> {
        if options.data.is_some() {
            let problem = Problem::new(
                Code::ConflictingKeys,
                "a folder of data does not go with a storage",
            );
            return Err(error(problem.help(
                "put the files in the storage, under the paths that the spec writes",
            )));
        }
        Self::new(spec.as_ref(), &Stored::new(storage), options)
    }

    fn new(spec: &Path, inputs: &dyn Inputs, options: &Options) -> Result<Self, Error> {
        let as_of: Option<Period> = options.as_of.as_deref().map(str::parse).transpose()?;
        let settings = Settings {
            overrides: options.overrides.iter().cloned().collect(),
            as_of: as_of.map(|period| period.0),
            frames: options.frames.keys().cloned().collect(),
        };
        let inputs = FramesFirst {
            frames: &options.frames,
            others: inputs,
        };
        let checked = Checked::new(spec, settings, &inputs).map_err(error)?;
        Ok(Self {
            checked: Arc::new(checked),
            no_inputs: options.no_inputs,
        })
    }

    /// The warnings and notes of checking.
    pub fn warnings(&self) -> Vec<String> {
        self.checked
            .program
            .remarks
            .iter()
            .map(ToString::to_string)
            .collect()
    }

    /// Those of the warnings that have a place in the spec.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        Diagnostic::all(&self.checked.warnings, &self.checked.files)
    }

    /// The warnings and notes, as `macropru check --json` prints them.
    pub fn json(&self) -> String {
        format!("{:#}", json::of_check(&self.checked))
    }

    /// Where a result such as `warning.auroc` comes from, as `macropru explain` prints it.
    pub fn explain(&self, name: &str) -> Result<String, Error> {
        self.checked.program.explain(name).map_err(error)
    }

    /// Computes an expression, such as `gap - lag(gap, 4)`, with all that it rests on. The name of a source gives its
    /// variables. The files are not read again.
    pub fn evaluate(&self, expression: &str) -> Result<Answer, Error> {
        self.answer(expression, &Silent)
    }

    /// Likewise, telling `observer` how far it is. `None` if the observer cancelled it.
    pub fn evaluate_with(
        &self,
        expression: &str,
        observer: &dyn Observer,
    ) -> Result<Option<Answer>, Error> {
        watch(observer, |progress| self.answer(expression, progress))
    }

    fn answer(&self, expression: &str, progress: &dyn progress::Progress) -> Result<Answer, Error> {
        let answered = self.checked.answer(expression, progress).map_err(error)?;
        let mut items: Vec<(String, Value)> = answered
            .items
            .into_iter()
            .map(|(label, value)| (label, Value::of(value)))
            .collect();
        let value = match items.pop_if(|_| !answered.is_list) {
            Some((_, only)) => only,
            None => Value::List(items),
        };
        Ok(Answer {
            value,
            warnings: answered.warnings.iter().map(ToString::to_string).collect(),
        })
    }

    /// Computes every result, on rayon's current pool. The number of threads changes no byte.
    pub fn run(&self) -> Result<Run, Error> {
        self.compute(&Silent)
    }

    /// Likewise, telling `observer` how far it is. `None` if the observer cancelled it.
    pub fn run_with(&self, observer: &dyn Observer) -> Result<Option<Run>, Error> {
        watch(observer, |progress| self.compute(progress))
    }

    fn compute(&self, progress: &dyn progress::Progress) -> Result<Run, Error> {
        Ok(Run {
            finished: self.checked.run(progress).map_err(error)?,
            no_inputs: self.no_inputs,
        })
    }
}
