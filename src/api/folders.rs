//! Replaying a run folder, and comparing two runs.

use std::fmt;
use std::path::{Path, PathBuf};

use super::error::{Error, error};
use super::watch::{Observer, watch};
use crate::audit::{self, Comparing, Findings};
use crate::base::progress::{Progress, Silent};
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
    /// and the rest may be [unverified](Self::unverified).
    pub fn agrees(&self) -> bool {
        self.0.differences.is_empty()
    }

    /// Each file that differs, by its path in the folder, and how.
    pub fn differences(&self) -> &[(String, String)] {
        &self.0.differences
    }

    /// If another version wrote the folder: each file, and each part of the manifest, that could not be verified.
    pub fn unverified(&self) -> &[String] {
        &self.0.unverified
    }

    /// The version of macropru that wrote the folder.
    pub fn version(&self) -> &str {
        &self.0.engine
    }

    /// The fingerprint of each key whose signature holds.
    pub fn signatures(&self) -> Vec<String> {
        let signatures = self.0.signatures.iter();
        signatures
            .map(|signature| signature.fingerprint().to_string())
            .collect()
    }
}

/// Runs a folder's spec again and compares. `data` holds the data of a run written without them.
pub fn replay(folder: impl AsRef<Path>, data: Option<&Path>) -> Result<Replay, Error> {
    replayed(folder.as_ref(), data, &Silent)
}

/// Likewise, telling `observer` how far it is. `None` if the observer cancelled it.
pub fn replay_with(
    folder: impl AsRef<Path>,
    data: Option<&Path>,
    observer: &dyn Observer,
) -> Result<Option<Replay>, Error> {
    watch(observer, |progress| {
        replayed(folder.as_ref(), data, progress)
    })
}

fn replayed(folder: &Path, data: Option<&Path>, progress: &dyn Progress) -> Result<Replay, Error> {
    audit::replay(folder, data.map(Path::to_owned), progress)
        .map(|replayed| Replay(replayed.findings))
        .map_err(error)
}

/// Where a result of a run folder comes from, as `macropru explain` prints it. `data` is as in [`replay`].
pub fn explain(folder: impl AsRef<Path>, name: &str, data: Option<&Path>) -> Result<String, Error> {
    audit::explain_folder(folder.as_ref(), data.map(Path::to_owned), name)
        .map(|(text, _)| text)
        .map_err(error)
}

/// What `--data`, `--tolerance` and `--latest` say to `macropru diff`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DiffOptions {
    /// A folder in which specs look for their files first.
    pub data: Option<PathBuf>,
    /// Numbers agree if they differ by at most this, times their size where that is above 1.
    pub tolerance: f64,
    /// Whether to say why each headline's latest value moved.
    pub latest: bool,
}

/// How two runs differ. It displays what `macropru diff` prints.
#[derive(Debug)]
pub struct Diff {
    found: audit::Diff,
    tolerance: f64,
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.found.text(self.tolerance))
    }
}

impl Diff {
    /// Whether their options, inputs and results agree.
    pub fn is_same(&self) -> bool {
        self.found.same
    }

    /// The entry and the key of each option that differs. A setting of the whole run has no entry.
    pub fn options(&self) -> impl Iterator<Item = (&str, &str)> {
        self.found
            .options
            .iter()
            .map(|change| (change.entry.as_str(), change.key.as_str()))
    }

    /// The sources whose files differ.
    pub fn inputs(&self) -> impl Iterator<Item = &str> {
        self.found.inputs.iter().map(|change| change.entry.as_str())
    }

    /// Each entry whose results differ, with the changed entries that may cause it. It comes after those that it uses.
    pub fn results(&self) -> impl Iterator<Item = (&str, &[String])> {
        self.found
            .results
            .iter()
            .map(|effect| (effect.entry.as_str(), &effect.causes[..]))
    }

    /// All of it, with the values, as `macropru diff --json` prints it.
    pub fn json(&self) -> String {
        format!("{:#}", serde_json::json!(self.found))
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
    let options = DiffOptions {
        data: data.map(Path::to_owned),
        tolerance,
        latest: false,
    };
    compared([first.as_ref(), second.as_ref()], &options, &Silent)
}

/// Likewise with all of the command's options, telling `observer` how far it is. `None` if the observer cancelled it.
pub fn diff_with(
    first: impl AsRef<Path>,
    second: impl AsRef<Path>,
    options: &DiffOptions,
    observer: &dyn Observer,
) -> Result<Option<Diff>, Error> {
    watch(observer, |progress| {
        compared([first.as_ref(), second.as_ref()], options, progress)
    })
}

fn compared(
    paths: [&Path; 2],
    options: &DiffOptions,
    progress: &dyn Progress,
) -> Result<Diff, Error> {
    let tolerance = options.tolerance;
    if !(0.0..f64::INFINITY).contains(&tolerance) {
        return Err(error(
            Problem::new(Code::InvalidValue, format!("{tolerance} is no tolerance"))
                .help("give a number from 0 up"),
        ));
    }
    let how = Comparing {
        data: options.data.as_deref(),
        tolerance,
        latest: options.latest,
    };
    let found = audit::diff(paths, how, progress).map_err(error)?;
    Ok(Diff { found, tolerance })
}
