//! Replaying a run folder, and comparing two runs.

use std::path::Path;

use super::error::{Error, error};
use crate::audit::{self, Comparing, Findings};
use crate::base::progress::Silent;
use crate::base::{Code, Problem};

/// What running a folder's spec again showed.
#[derive(Clone, Debug)]
pub struct Replay(Findings);

impl Replay {
    /// Whether every input is intact, and every table and the report came out the same.
    pub fn is_identical(&self) -> bool {
        self.agrees() && self.0.is_same_version()
    }

    /// Whether nothing differs. If another version wrote the folder, its tables and checks are compared by value
    /// and its report is not verified.
    pub fn agrees(&self) -> bool {
        self.0.differences.is_empty()
    }

    /// Each file that differs, by its path in the folder, and how.
    pub fn differences(&self) -> &[(String, String)] {
        &self.0.differences
    }
}

/// Runs a folder's spec again and compares. `data` holds the data of a run written without them.
pub fn replay(folder: impl AsRef<Path>, data: Option<&Path>) -> Result<Replay, Error> {
    audit::replay(folder.as_ref(), data.map(Path::to_owned), &Silent)
        .map(|replayed| Replay(replayed.findings))
        .map_err(error)
}

/// How two runs differ.
#[derive(Debug)]
pub struct Diff(audit::Diff);

impl Diff {
    /// Whether their options, inputs and results agree.
    pub fn is_same(&self) -> bool {
        self.0.same
    }

    /// The entry and the key of each option that differs. A setting of the whole run has no entry.
    pub fn options(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0
            .options
            .iter()
            .map(|change| (change.entry.as_str(), change.key.as_str()))
    }

    /// The sources whose files differ.
    pub fn inputs(&self) -> impl Iterator<Item = &str> {
        self.0.inputs.iter().map(|change| change.entry.as_str())
    }

    /// Each entry whose results differ, with the changed entries that may cause it. It comes after those that it uses.
    pub fn results(&self) -> impl Iterator<Item = (&str, &[String])> {
        self.0
            .results
            .iter()
            .map(|effect| (effect.entry.as_str(), &effect.causes[..]))
    }

    /// All of it, with the values, as `macropru diff --json` prints it.
    pub fn json(&self) -> String {
        format!("{:#}", serde_json::json!(self.0))
    }
}

/// Compares two run folders or specs, as `macropru diff` does. Specs are run, and look for their files in `data`
/// first. `tolerance` is that of `--tolerance`.
pub fn diff(
    first: impl AsRef<Path>,
    second: impl AsRef<Path>,
    data: Option<&Path>,
    tolerance: f64,
) -> Result<Diff, Error> {
    if !(0.0..f64::INFINITY).contains(&tolerance) {
        return Err(error(
            Problem::new(Code::InvalidValue, format!("{tolerance} is no tolerance"))
                .help("give a number from 0 up"),
        ));
    }
    let how = Comparing {
        data,
        tolerance,
        latest: false,
    };
    audit::diff([first.as_ref(), second.as_ref()], how, &Silent)
        .map(Diff)
        .map_err(error)
}
