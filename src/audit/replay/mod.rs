//! Running a folder's spec again, and comparing what comes out. Nothing is written.

mod by_bytes;
mod by_value;
mod corrections;
mod manifests;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use self::corrections::{Correction, Reach};

use super::reopen::{other_inputs, reopen};
use super::signatures::{self, Signature, Unproven};
use super::stored::{State, Stored};
use super::{Export, Failure, Finished, line_ends, workbook};
use crate::base::progress::Progress;
use crate::base::{Code, Problem, VERSION};
use crate::engine::Verdict;

const NOT_LISTED: &str = "computed now, but not listed in the manifest";
const NOT_COMPUTED: &str = "listed in the manifest, but not computed now";

/// What a replay found.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// The version that wrote the folder.
    pub engine: String,
    /// The computed files that came out the same: byte for byte, or under another version by value.
    pub confirmed: Vec<String>,
    /// Each path in the folder that differs, and how.
    pub differences: Vec<(String, String)>,
    /// Each correction since that version, with a path whose difference it can explain.
    pub corrected: Vec<(&'static Correction, String)>,
    /// Under another version, each file and each part of the manifest that the new run can neither confirm nor refute.
    pub unverified: Vec<String>,
    /// Under another version, the warnings and notes of the new run that the folder lacks.
    pub new_remarks: Vec<String>,
    /// How many tables that version did not have.
    pub added_later: usize,
    /// As the new run has them.
    pub verdicts: Vec<Verdict>,
    /// Those that hold for the manifest as it is.
    pub signatures: Vec<Signature>,
    /// A sentence for each signature whose type cannot be checked.
    pub unchecked_signatures: Vec<String>,
    /// Why the changed inputs could not be run.
    pub failure: Option<Failure>,
}

impl Findings {
    pub fn is_same_version(&self) -> bool {
        self.engine == VERSION
    }

    pub fn has_changed_line_ends(&self) -> bool {
        self.differences
            .iter()
            .any(|(_, how)| how.starts_with(line_ends::CHANGED))
    }

    fn add(&mut self, path: &str, how: &str) {
        match self.differences.iter_mut().find(|(other, _)| other == path) {
            Some((_, earlier)) => *earlier += &format!("; {how}"),
            None => self.differences.push((path.to_owned(), how.to_owned())),
        }
    }
}

/// A folder, and its spec run again.
pub struct Replayed {
    pub findings: Findings,
    pub(super) stored: Stored,
    /// The new run, if its inputs are those of the old one.
    fresh: Option<Finished>,
}

impl Replayed {
    /// Saves the new run, with its data if the old one has them.
    pub fn write(&self, folder: &Path) -> Result<(), Problem> {
        let Some(fresh) = &self.fresh else {
            let message = "the inputs are not those that were run, so the new run is not saved";
            return Err(Problem::new(Code::HashMismatch, message)
                .help("restore them from a copy of the run"));
        };
        fresh.write(folder, self.stored.manifest.has_data())
    }
}

/// The folder against its own manifest.
fn check_files(stored: &Stored, findings: &mut Findings) -> Result<(), Problem> {
    for (path, recorded) in stored.manifest.files() {
        let how = match stored.state(path, recorded)? {
            State::Intact => continue,
            State::LineEndsChanged => line_ends::CHANGED,
            State::Changed => "changed since the run: its SHA-256 is not the one in the manifest",
            State::Gone => "listed in the manifest, but gone",
        };
        findings.add(path, how);
    }
    // The folder may be a repository of its own.
    for path in stored.strays().iter().filter(|path| *path != ".git") {
        findings.add(path, "not written by the run");
    }
    Ok(())
}

fn check_signatures(stored: &Stored, findings: &mut Findings) -> Result<(), Problem> {
    for path in stored.signature_paths() {
        let bytes = stored.read(&path)?.unwrap_or_default();
        match signatures::verify(&path, &bytes, &stored.manifest_bytes) {
            Ok(signature) => findings.signatures.push(signature),
            Err(Unproven::Broken(how)) => findings.add(&path, &how),
            Err(Unproven::Unsupported(why)) => {
                findings.unchecked_signatures.push(format!("{path} {why}"))
            }
        }
    }
    Ok(())
}

/// Returns whether the new run read the inputs of the old one.
fn compare(stored: &Stored, finished: &Finished, findings: &mut Findings) -> Result<bool, Problem> {
    let fresh = finished.manifest(true, Default::default());
    let mut has_same_inputs = true;
    for input in other_inputs(&stored.manifest, &fresh) {
        has_same_inputs = false;
        let is_named = |(path, _): &(String, String)| input.copy.as_ref() == Some(path);
        if !findings.differences.iter().any(is_named) {
            findings.add(
                &input.name,
                "not the file that was run: its SHA-256 is not the one in the manifest",
            );
        }
    }
    if findings.is_same_version() {
        by_bytes::compare(stored, finished, findings)?;
    } else {
        by_value::compare(stored, finished, findings)?;
    }
    manifests::compare(&stored.manifest, &fresh, findings);
    findings.verdicts = fresh.checks;
    Ok(has_same_inputs)
}

/// With the workbook and the exports that the folder has.
fn run_again(
    stored: &Stored,
    data: Option<PathBuf>,
    progress: &dyn Progress,
) -> Result<Finished, Failure> {
    let mut finished = Arc::new(reopen(stored, data)?).run(progress)?;
    let listed = &stored.manifest.outputs;
    let exports = listed.keys().filter_map(|path| Export::of_path(path));
    finished.export(&exports.collect(), listed.contains_key(workbook::FILE))?;
    Ok(finished)
}

/// `data` holds the data files, which are then read from there and not from the folder.
pub fn replay(
    folder: &Path,
    data: Option<PathBuf>,
    progress: &dyn Progress,
) -> Result<Replayed, Failure> {
    let stored = Stored::open(folder)?;
    let mut findings = Findings {
        engine: stored.manifest.engine.clone(),
        ..Findings::default()
    };
    check_files(&stored, &mut findings)?;
    check_signatures(&stored, &mut findings)?;
    let mut fresh = None;
    match run_again(&stored, data, progress) {
        Ok(finished) => fresh = compare(&stored, &finished, &mut findings)?.then_some(finished),
        Err(failure)
            if findings
                .differences
                .iter()
                .any(|(path, _)| path.starts_with("inputs/")) =>
        {
            findings.failure = Some(failure);
        }
        Err(failure) => return Err(failure),
    }
    Ok(Replayed {
        findings,
        stored,
        fresh,
    })
}
