//! The one door through which files reach a run, so that each is hashed and can be replayed.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::words::grouped;
use super::{Code, Problem, limits};

/// What a file is wanted for. A run folder finds its copies by this, never by the original path.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// The spec at 0, then those that it extends, each before its own parents.
    Spec(usize),
    /// The data of the source with this name.
    Source(String),
    /// A file of an approved run: the name of the model that uses it, a slash, and its path in that folder.
    Approved(String),
    /// A file of the report's look, by its key: `logo`, `catalogue`, `font.bold`, `template.docx`.
    Style(String),
}

impl Role {
    /// The most bytes that such a file may have.
    pub fn limit(&self) -> u64 {
        match self {
            Self::Spec(_) => limits::SPEC_BYTES,
            Self::Style(key) if key == "logo" || key == "catalogue" => limits::SMALL_STYLE_BYTES,
            Self::Style(_) => limits::STYLE_BYTES,
            Self::Source(_) | Self::Approved(_) => limits::DATA_BYTES,
        }
    }
}

/// Fails if the file at `path` has more bytes than `limit`.
pub fn check_size(path: &Path, bytes: u64, limit: u64) -> Result<(), Problem> {
    if bytes > limit {
        let message = format!(
            "{} has {} bytes, and the limit is {}",
            path.display(),
            grouped(bytes),
            grouped(limit)
        );
        return Err(Problem::new(Code::LimitExceeded, message)
            .help("check that it is the right file, or save the part that you need"));
    }
    Ok(())
}

pub struct Request<'a> {
    pub role: Role,
    /// The folder of the spec that names the file.
    pub base: &'a Path,
    /// As that spec writes it.
    pub path: &'a Path,
}

/// A file as it was read.
#[derive(Debug)]
pub struct Input {
    /// Without its folders, which differ between machines.
    pub name: String,
    pub bytes: Vec<u8>,
    pub sha256: String,
}

impl Input {
    pub fn new(name: String, bytes: Vec<u8>) -> Self {
        Self {
            name,
            sha256: sha256(&bytes),
            bytes,
        }
    }
}

/// A file's name, without its folders.
pub fn name_of(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

/// `a/./b/../c` as `a/c`, so that one file has one path.
pub fn tidy(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if tidy.file_name().is_some() => _ = tidy.pop(),
            _ => tidy.push(part),
        }
    }
    tidy
}

pub fn sha256(bytes: &[u8]) -> String {
    hex(&Sha256::digest(bytes))
}

pub fn hex(digest: &[u8]) -> String {
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}

pub enum ReadError {
    /// There is no file at this path. The second field names a similar one.
    Absent(PathBuf, Option<String>),
    Other(Problem),
}

pub trait Inputs: Sync {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError>;

    /// Told of a library that the program has built in, where it stands in for a file that is not there.
    fn built_in(&self, _request: &Request, _library: &Arc<Input>) {}

    /// Within how many approved runs these inputs lie.
    fn depth(&self) -> usize {
        0
    }

    /// The sorted names of the files that match a path whose last part has one `*`.
    fn matching(&self, request: &Request) -> Vec<String>;
}

/// What the one `*` of `pattern` stands for in `name`. Hidden files and Excel's lock files never match.
pub fn wildcard<'a>(pattern: &str, name: &'a str) -> Option<&'a str> {
    let (before, after) = pattern.split_once('*')?;
    name.strip_prefix(before)?
        .strip_suffix(after)
        .filter(|part| !part.is_empty() && !name.starts_with(['.', '~']))
}
