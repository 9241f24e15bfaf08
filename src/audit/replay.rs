//! Running a folder's spec again, and comparing every byte. Nothing is written.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;
use rayon::prelude::*;

use super::artifact::Artifact;
use super::compare::TableDifference;
use super::manifest::{self, InputRecord, Manifest};
use super::stored::{Stored, StoredInputs};
use super::{Checked, Disk, Export, Failure, Finished, workbook};
use crate::base::inputs::sha256;
use crate::base::progress::Progress;
use crate::base::words::{all_of, code};
use crate::base::{Code, Problem, VERSION};

/// What a replay found.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// The version that wrote the folder.
    pub engine: String,
    /// The computed files that are byte for byte the same.
    pub identical: Vec<String>,
    /// Each path in the folder that differs, and how.
    pub differences: Vec<(String, String)>,
    /// Why the changed inputs could not be run.
    pub failure: Option<Failure>,
}

const CHANGED: &str = "changed since the run: its SHA-256 is not the one in the manifest";

/// The folder against its own manifest.
fn tampering(stored: &Stored) -> Result<IndexMap<String, String>, Problem> {
    let mut found = IndexMap::new();
    for (path, recorded) in stored.manifest.files() {
        match stored.read(path)? {
            None => found.insert(
                path.to_owned(),
                "listed in the manifest, but gone".to_owned(),
            ),
            Some(bytes) if sha256(&bytes) != recorded => {
                found.insert(path.to_owned(), CHANGED.to_owned())
            }
            Some(_) => None,
        };
    }
    found.extend(
        stored
            .strays()
            .into_iter()
            .map(|path| (path, "not written by the run".to_owned())),
    );
    Ok(found)
}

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
fn other_inputs<'a>(
    recorded: &'a Manifest,
    fresh: &'a Manifest,
) -> impl Iterator<Item = &'a InputRecord> {
    recorded.inputs.iter().filter(|input| {
        fresh.inputs.iter().any(|now| {
            (&now.role, &now.name) == (&input.role, &input.name) && now.sha256 != input.sha256
        })
    })
}

/// The spec that a run folder holds, if its inputs are those that were run. `data` is as for [`replay`].
pub fn reopen_folder(folder: &Path, data: Option<PathBuf>) -> Result<Checked, Failure> {
    let stored = Stored::open(folder)?;
    let checked = reopen(&stored, data)?;
    let other = other_inputs(&stored.manifest, &checked.manifest(true))
        .next()
        .map(|input| not_as_run(&input.name));
    other.map_or(Ok(checked), |problem| Err(problem.into()))
}

/// How a stored file differs from the one computed now.
fn difference(stored: &[u8], fresh: Artifact) -> String {
    let now = fresh.bytes();
    match fresh {
        Artifact::Table(_) => {
            format!(
                "stored against computed now, {}",
                TableDifference::between(stored, &now, 0.0)
            )
        }
        Artifact::Bytes(_) | Artifact::Copy(_) => format!(
            "differs from the one computed now, from byte {}",
            stored.iter().zip(&now).take_while(|(a, b)| a == b).count() + 1
        ),
    }
}

/// The parts of the stored manifest, besides hashes of files, that this run does not confirm.
fn misstated(stored: &Manifest, fresh: &Manifest) -> Vec<&'static str> {
    let read = |manifest: &Manifest| {
        manifest
            .inputs
            .iter()
            .map(|input| (input.role.clone(), input.name.clone()))
            .collect::<Vec<_>>()
    };
    let remarks = |manifest: &Manifest| {
        manifest
            .warnings
            .iter()
            .map(|remark| (remark.level, remark.to_string()))
            .collect::<Vec<_>>()
    };
    let agree = [
        ("title", stored.title == fresh.title),
        ("seed", stored.seed == fresh.seed),
        ("inputs", read(stored) == read(fresh)),
        ("entries", stored.entries == fresh.entries),
        ("report", stored.report == fresh.report),
        ("checks", stored.checks == fresh.checks),
        ("warnings", remarks(stored) == remarks(fresh)),
    ];
    agree
        .into_iter()
        .filter(|(_, agrees)| !agrees)
        .map(|(part, _)| part)
        .collect()
}

/// Adds what differs between the folder and the new run to `found`, and returns what does not.
fn compare(
    stored: &Stored,
    finished: &Finished,
    found: &mut IndexMap<String, String>,
) -> Result<Vec<String>, Problem> {
    let recorded = &stored.manifest;
    let artifacts = finished.artifacts();
    let same_engine = stored.manifest.engine == VERSION;
    let hashes: Vec<String> = artifacts
        .par_iter()
        .map(|(_, artifact)| artifact.sha256())
        .collect();
    let fresh = finished.manifest(true, IndexMap::new());
    for input in other_inputs(recorded, &fresh) {
        if input
            .copy
            .as_ref()
            .is_none_or(|copy| !found.contains_key(copy))
        {
            let how = "not the file that was run: its SHA-256 is not the one in the manifest";
            found.insert(input.name.clone(), how.to_owned());
        }
    }
    let mut identical = Vec::new();
    for ((path, artifact), hash) in artifacts.iter().zip(hashes) {
        let how = match (recorded.outputs.get(path), stored.read(path)?) {
            // A later version may write more tables.
            (None, _) if !same_engine => continue,
            (None, _) => "computed now, but not listed in the manifest".to_owned(),
            (Some(_), None) => continue,
            (Some(_), Some(bytes)) if sha256(&bytes) != hash => difference(&bytes, *artifact),
            (Some(_), Some(_)) => {
                identical.push(path.clone());
                continue;
            }
        };
        found
            .entry(path.clone())
            .and_modify(|earlier| *earlier += &format!("; {how}"))
            .or_insert(how);
    }
    for path in recorded
        .outputs
        .keys()
        .filter(|path| artifacts.iter().all(|(computed, _)| computed != *path))
    {
        found
            .entry(path.clone())
            .or_insert_with(|| "listed in the manifest, but not computed now".to_owned());
    }
    let misstated = misstated(recorded, &fresh);
    if same_engine && !misstated.is_empty() {
        found.insert(
            manifest::FILE.to_owned(),
            format!(
                "the new run does not confirm its {}",
                all_of(misstated.into_iter().map(code))
            ),
        );
    }
    Ok(identical)
}

/// `data` holds the data files, which are then read from there and not from the folder.
pub fn replay(
    folder: &Path,
    data: Option<PathBuf>,
    progress: &dyn Progress,
) -> Result<Findings, Failure> {
    let stored = Stored::open(folder)?;
    let mut found = tampering(&stored)?;
    let mut findings = Findings {
        engine: stored.manifest.engine.clone(),
        ..Findings::default()
    };
    match reopen(&stored, data).and_then(|checked| Arc::new(checked).run(progress)) {
        Ok(mut finished) => {
            if stored.manifest.outputs.contains_key(workbook::FILE) {
                finished.add_workbook()?;
            }
            finished.export(
                &stored
                    .manifest
                    .outputs
                    .keys()
                    .filter_map(|path| Export::of_path(path))
                    .collect(),
            );
            findings.identical = compare(&stored, &finished, &mut found)?;
        }
        Err(failure) if found.keys().any(|path| path.starts_with("inputs/")) => {
            findings.failure = Some(failure)
        }
        Err(failure) => return Err(failure),
    }
    Ok(Findings {
        differences: found.into_iter().collect(),
        ..findings
    })
}
