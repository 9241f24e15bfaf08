//! Reading a run folder. It is untrusted: nothing outside it is read, whatever its files say.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use super::disk::read_file;
use super::manifest::{self, Manifest};
use super::{Disk, export, line_ends, signatures};
use crate::base::inputs::{Input, Inputs, ReadError, Request, Role, sha256};
use crate::base::words::code;
use crate::base::{Code, Problem, limits};

/// The folders within a run folder.
const PARTS: [&str; 4] = ["inputs", "tables", export::FOLDER, signatures::FOLDER];

/// What file managers and office programs leave beside any file that they show.
fn is_clutter(name: &str, is_folder: bool) -> bool {
    if is_folder {
        return ["__MACOSX", ".AppleDouble"].contains(&name);
    }
    [".DS_Store", "Thumbs.db", "desktop.ini"].contains(&name)
        || ["._", "~$", ".~lock."]
            .iter()
            .any(|start| name.starts_with(start))
}

pub struct Stored {
    folder: PathBuf,
    pub manifest: Manifest,
    /// As they are in the folder. A signature is of these.
    pub manifest_bytes: Vec<u8>,
}

/// A listed file against its hash in the manifest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum State {
    Intact,
    LineEndsChanged,
    Changed,
    Gone,
}

pub(super) fn is_plain(path: &str) -> bool {
    Path::new(path)
        .components()
        .all(|part| matches!(part, Component::Normal(_)))
}

/// `None` if there is no such file. Links and paths that lead out of `folder` are errors.
fn read_inside(folder: &Path, path: &str) -> Result<Option<Vec<u8>>, Problem> {
    let mut place = folder.to_owned();
    let leads_out = !is_plain(path);
    for part in Path::new(path).components() {
        place.push(part);
        if leads_out || place.is_symlink() {
            return Err(Problem::new(
                Code::InvalidRunFolder,
                format!("{} is a link, or leads out of the run folder", code(path)),
            )
            .help("a run folder holds only plain files: get a true copy"));
        }
    }
    place
        .exists()
        .then(|| read_file(&place, 8 * limits::DATA_BYTES))
        .transpose()
}

impl Stored {
    pub fn open(folder: &Path) -> Result<Self, Problem> {
        let absent = || {
            Problem::new(
                Code::InvalidRunFolder,
                format!(
                    "{} is no run folder: it has no {}",
                    folder.display(),
                    manifest::FILE
                ),
            )
            .help("name a folder that `macropru run` wrote")
        };
        let manifest_bytes = read_inside(folder, manifest::FILE)?.ok_or_else(absent)?;
        Ok(Self {
            folder: folder.to_owned(),
            manifest: Manifest::from_bytes(&manifest_bytes)?,
            manifest_bytes,
        })
    }

    /// A listed file comes with the line ends that the run gave it.
    pub fn read(&self, path: &str) -> Result<Option<Vec<u8>>, Problem> {
        let bytes = read_inside(&self.folder, path)?;
        let Some(recorded) = self.manifest.sha256_of(path) else {
            return Ok(bytes);
        };
        Ok(bytes.map(|bytes| {
            if sha256(&bytes) == recorded {
                bytes
            } else {
                line_ends::restored(&bytes, recorded).unwrap_or(bytes)
            }
        }))
    }

    pub fn state(&self, path: &str, recorded: &str) -> Result<State, Problem> {
        Ok(match read_inside(&self.folder, path)? {
            None => State::Gone,
            Some(bytes) if sha256(&bytes) == recorded => State::Intact,
            Some(bytes) if line_ends::restored(&bytes, recorded).is_some() => {
                State::LineEndsChanged
            }
            Some(_) => State::Changed,
        })
    }

    /// Whether each input has its copy. A run may leave them out, and so may a repository.
    pub fn holds_its_data(&self) -> bool {
        let is_there =
            |copy: &String| is_plain(copy) && self.folder.join(copy).symlink_metadata().is_ok();
        self.manifest
            .inputs
            .iter()
            .all(|input| input.copy.as_ref().is_some_and(is_there))
    }

    /// The listed files whose content is not what the manifest records.
    pub fn edited(&self) -> Vec<&str> {
        let files: Vec<(&str, &str)> = self.manifest.files().into_iter().collect();
        files
            .into_par_iter()
            .filter(|(path, recorded)| matches!(self.state(path, recorded), Ok(State::Changed)))
            .map(|(path, _)| path)
            .collect()
    }

    /// The paths of what is in one of the [`PARTS`], or at the top, sorted.
    fn paths_in(&self, part: &str) -> Vec<String> {
        let inside = self.folder.join(part);
        if !part.is_empty() && inside.is_symlink() {
            return Vec::new();
        }
        let mut paths = Vec::new();
        for entry in inside.read_dir().into_iter().flatten().flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
            let is_part = part.is_empty() && is_folder && PARTS.contains(&name.as_str());
            if is_part || is_clutter(&name, is_folder) {
                continue;
            }
            paths.push(if part.is_empty() {
                name
            } else {
                format!("{part}/{name}")
            });
        }
        paths.sort();
        paths
    }

    pub fn signature_paths(&self) -> Vec<String> {
        let mut paths = self.paths_in(signatures::FOLDER);
        paths.retain(|path| path.ends_with(signatures::ENDING));
        paths
    }

    /// What the folder holds besides its manifest, the files listed there and their signatures, sorted.
    pub fn strays(&self) -> Vec<String> {
        let listed = self.manifest.files();
        let signed = self.signature_paths();
        let mut strays = self.paths_in("");
        strays.extend(PARTS.iter().flat_map(|part| self.paths_in(part)));
        strays.retain(|path| {
            path != manifest::FILE && !listed.contains_key(path.as_str()) && !signed.contains(path)
        });
        strays.sort();
        strays
    }
}

/// The inputs of a stored run: the data in a folder that the auditor names, else its own copies.
pub struct StoredInputs<'a> {
    pub stored: &'a Stored,
    pub elsewhere: Option<Disk>,
}

impl Inputs for StoredInputs<'_> {
    fn matching(&self, request: &Request) -> Vec<String> {
        self.stored.manifest.names_for(request)
    }

    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        let failed = |fault: Code, message: String, hint: &str| {
            ReadError::Other(Problem::new(fault, message).help(hint))
        };
        let Some(record) = self.stored.manifest.record_for(request) else {
            let message = format!("the run did not read {}", code(request.path.display()));
            return Err(failed(
                Code::InvalidRunFolder,
                message,
                "the spec in the folder is not the one that was run",
            ));
        };
        // Specs always come from the folder, or it would be another run that is replayed.
        let is_data = match request.role {
            Role::Spec(_) | Role::Style(_) => false,
            Role::Source(_) => true,
            Role::Approved(_) => record.copy.is_none(),
        };
        if let Some(disk) = self.elsewhere.as_ref().filter(|_| is_data) {
            return disk.read(request);
        }
        let Some(copy) = &record.copy else {
            let message = format!(
                "the run was written without its data, and {} is needed",
                code(&record.name)
            );
            return Err(failed(
                Code::FileNotFound,
                message,
                "name the folder that holds the data with `--data`",
            ));
        };
        let Some(bytes) = self.stored.read(copy).map_err(ReadError::Other)? else {
            let message = format!("{} is gone", code(copy));
            return Err(failed(
                Code::InvalidRunFolder,
                message,
                "restore it from a copy of the run",
            ));
        };
        Ok(Arc::new(Input::new(record.name.clone(), bytes)))
    }
}
