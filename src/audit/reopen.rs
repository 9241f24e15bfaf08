//! Checking a run folder's spec again, on the inputs that it was run with.

use std::path::{Path, PathBuf};

use super::manifest::{InputRecord, Manifest};
use super::stored::{Stored, StoredInputs};
use super::{Checked, Disk, Failure};
use crate::base::words::code;
use crate::base::{Code, Problem};

/// Checks the folder's spec with the folder's own inputs and settings.
pub(super) fn reopen(stored: &Stored, data: Option<PathBuf>) -> Result<Checked, Failure> {
    let settings = stored.manifest.settings()?;
    Checked::new(
        Path::new("spec.yaml"),
        settings,
        &StoredInputs {
            stored,
            elsewhere: data.map(Disk::confined_to),
        },
    )
}

/// The error for an input that is not the one in the manifest, outside a replay.
pub(super) fn not_as_run(name: &str) -> Problem {
    Problem::new(
        Code::HashMismatch,
        format!(
            "{} is not the file that was run: its SHA-256 is not the one in the manifest",
            code(name)
        ),
    )
    .help("`macropru replay` on the folder says what difference that makes")
}

/// The inputs that were read now, and are not the recorded ones.
pub(super) fn other_inputs<'a>(
    recorded: &'a Manifest,
    fresh: &'a Manifest,
) -> impl Iterator<Item = &'a InputRecord> {
    recorded.inputs.iter().filter(|input| {
        fresh.inputs.iter().any(|now| {
            (&now.role, &now.name) == (&input.role, &input.name) && now.sha256 != input.sha256
        })
    })
}

/// Like [`reopen`], but only if the inputs are those that were run.
pub(super) fn reopen_as_run(stored: &Stored, data: Option<PathBuf>) -> Result<Checked, Failure> {
    let checked = reopen(stored, data)?;
    let other = other_inputs(&stored.manifest, &checked.manifest(true))
        .next()
        .map(|input| not_as_run(&input.name));
    other.map_or(Ok(checked), |problem| Err(problem.into()))
}
