//! Reading a run folder. It is untrusted: nothing outside it is read, whatever its files say.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use super::disk::read_file;
use super::manifest::{self, Manifest};
use super::{Disk, export};
use crate::base::inputs::{Input, Inputs, ReadError, Request, Role, sha256};
use crate::base::words::code;
use crate::base::{Code, Problem, limits};

/// What file managers leave in any folder.
const CLUTTER: [&str; 3] = [".DS_Store", "Thumbs.db", "desktop.ini"];

pub struct Stored {
    folder: PathBuf,
    pub manifest: Manifest,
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
        let manifest =
            Manifest::from_bytes(&read_inside(folder, manifest::FILE)?.ok_or_else(absent)?)?;
        Ok(Self {
            folder: folder.to_owned(),
            manifest,
        })
    }

    pub fn read(&self, path: &str) -> Result<Option<Vec<u8>>, Problem> {
        read_inside(&self.folder, path)
    }

    /// The listed files that were saved after the manifest, which a run writes last, and are not as it records.
    pub fn edited(&self) -> Vec<&str> {
        let saved = |path: &str| {
            self.folder
                .join(path)
                .symlink_metadata()
                .and_then(|file| file.modified())
                .ok()
        };
        let finished = saved(manifest::FILE);
        let is_edited = |path: &str, recorded: &str| {
            is_plain(path)
                && saved(path) > finished
                && self
                    .read(path)
                    .is_ok_and(|bytes| bytes.is_some_and(|bytes| sha256(&bytes) != recorded))
        };
        self.manifest
            .files()
            .into_iter()
            .filter(|(path, recorded)| is_edited(path, recorded))
            .map(|(path, _)| path)
            .collect()
    }

    /// What the folder holds that its manifest does not list, sorted.
    pub fn strays(&self) -> Vec<String> {
        let names = |part: &str| {
            let inside = self.folder.join(part);
            let entries = inside
                .read_dir()
                .ok()
                .filter(|_| part.is_empty() || !inside.is_symlink())
                .into_iter()
                .flatten()
                .flatten();
            let names = entries
                .map(|entry| entry.file_name().to_string_lossy().into_owned())
                .filter(|name| !CLUTTER.contains(&name.as_str()));
            names
                .map(|name| {
                    if part.is_empty() {
                        name
                    } else {
                        format!("{part}/{name}")
                    }
                })
                .collect::<Vec<_>>()
        };
        let listed = self.manifest.files();
        let mut strays = ["", "inputs", "tables", export::FOLDER].map(names).concat();
        strays.retain(|path| {
            !listed.contains_key(path.as_str())
                && !["inputs", "tables", export::FOLDER, manifest::FILE].contains(&path.as_str())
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
            Role::Spec(_) => false,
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
