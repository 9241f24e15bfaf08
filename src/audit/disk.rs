//! Inputs from the file system, each read once.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read, Take};
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError, mpsc};
use std::thread;
use std::time::SystemTime;

use sha2::{Digest, Sha256};

use crate::base::inputs::{
    Input, Inputs, ReadError, Request, Role, check_size, hex, name_of, wildcard,
};
use crate::base::words::{code, nearest};
use crate::base::{Code, Problem, memory};

type Loaded = Result<Arc<Input>, Problem>;

/// Input from the file system. Each file is read once, so all its users see the same bytes.
#[derive(Default)]
pub struct Disk {
    /// A folder in which data files are looked for first.
    data: Option<PathBuf>,
    /// Whether to look nowhere else.
    confined: bool,
    loaded: Mutex<BTreeMap<PathBuf, Arc<OnceLock<Loaded>>>>,
    /// Each place that was looked at, as it was then.
    seen: Mutex<BTreeMap<PathBuf, Stamp>>,
}

/// The name, the size and the date of each file that a path stands for. It may have a `*`.
type Stamp = Vec<(PathBuf, u64, Option<SystemTime>)>;

fn stamp(path: &Path) -> Stamp {
    let pattern = path.file_name().unwrap_or_default().to_string_lossy();
    let names = if pattern.contains('*') {
        beside(path)
    } else {
        Vec::new()
    };
    let matching = names
        .into_iter()
        .filter(|name| wildcard(&pattern, name).is_some())
        .map(|name| path.with_file_name(name));
    let of_file = |file: PathBuf| {
        file.metadata()
            .ok()
            .map(|facts| (file, facts.len(), facts.modified().ok()))
    };
    matching
        .chain([path.to_owned()])
        .filter_map(of_file)
        .collect()
}

fn cannot_read(path: &Path, error: &io::Error) -> Problem {
    Problem::new(
        Code::CannotRead,
        format!("cannot read {}: {error}", path.display()),
    )
    .help("check its permissions, and that no other program has it locked")
}

/// A regular file of at most `limit` bytes, with its length.
fn open(path: &Path, limit: u64) -> Result<(Take<File>, usize), Problem> {
    let failed = |error: io::Error| cannot_read(path, &error);
    if !path.try_exists().map_err(failed)? {
        let hint = similar(path).map_or("check the path".to_owned(), |name| {
            format!("did you mean {}?", code(name))
        });
        return Err(Problem::new(
            Code::FileNotFound,
            format!("there is no file at {}", path.display()),
        )
        .help(hint));
    }
    let metadata = path.metadata().map_err(failed)?;
    if !metadata.is_file() {
        return Err(Problem::new(
            Code::CannotRead,
            format!(
                "{} is {}",
                path.display(),
                if metadata.is_dir() {
                    "a folder"
                } else {
                    "not a regular file"
                }
            ),
        )
        .help("name a file"));
    }
    check_size(path, metadata.len(), limit)?;
    memory::check(
        metadata.len(),
        &format!("reading {}", path.display()),
        "save the part that you need",
    )?;
    let file = File::open(path).map_err(failed)?;
    Ok((file.take(limit), metadata.len() as usize))
}

/// The whole of a regular file of at most `limit` bytes.
pub fn read_file(path: &Path, limit: u64) -> Result<Vec<u8>, Problem> {
    let (file, length) = open(path, limit)?;
    read_whole(path, file, length)
}

fn read_whole(path: &Path, mut file: Take<File>, length: usize) -> Result<Vec<u8>, Problem> {
    let mut bytes = Vec::with_capacity(length);
    file.read_to_end(&mut bytes)
        .map_err(|error| cannot_read(path, &error))?;
    Ok(bytes)
}

/// As [`read_file`], with its hash. That takes as long as the reading, so a second thread hashes each piece as it comes.
/// Rayon's would not do: while it waits, it may be handed a job that needs this very file.
fn read_input(path: &Path, limit: u64) -> Result<Input, Problem> {
    const PIECE: usize = 1 << 20;
    let name = name_of(path);
    let (mut file, length) = open(path, limit)?;
    if length <= PIECE {
        return Ok(Input::new(name, read_whole(path, file, length)?));
    }
    let mut bytes = vec![0; length];
    let mut hash = Sha256::new();
    thread::scope(|scope| {
        let (sender, pieces) = mpsc::channel::<&[u8]>();
        thread::Builder::new().spawn_scoped(scope, || {
            pieces.into_iter().for_each(|piece| hash.update(piece))
        })?;
        bytes.chunks_mut(PIECE).try_for_each(|piece| {
            file.read_exact(piece)?;
            _ = sender.send(piece);
            Ok(())
        })
    })
    .map_err(|error| cannot_read(path, &error))?;
    Ok(Input {
        name,
        bytes,
        sha256: hex(&hash.finalize()),
    })
}

/// The sorted names in the folder that `path` is in.
fn beside(path: &Path) -> Vec<String> {
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let mut names: Vec<String> = folder
        .read_dir()
        .into_iter()
        .flatten()
        .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
        .collect();
    names.sort();
    names
}

/// The name of the file in the same folder that `path` most likely misspells.
fn similar(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_str()?;
    let names = beside(path);
    let with_ending = names
        .iter()
        .find(|other| other.rsplit_once('.').is_some_and(|(stem, _)| stem == name));
    with_ending
        .map(String::as_str)
        .or_else(|| nearest(name, names.iter().map(String::as_str)))
        .map(str::to_owned)
}

impl Disk {
    pub fn new(data: Option<PathBuf>) -> Self {
        Self {
            data,
            ..Self::default()
        }
    }

    /// Finds data files in this folder alone.
    pub fn confined_to(data: PathBuf) -> Self {
        Self {
            confined: true,
            ..Self::new(Some(data))
        }
    }

    /// Where a file may be. In the data folder: under its path as written, then under ever less of it.
    fn candidates(&self, request: &Request) -> Vec<PathBuf> {
        let names: Vec<Component> = request
            .path
            .components()
            .rev()
            .take_while(|part| matches!(part, Component::Normal(_)))
            .collect();
        let tails = (1..=names.len())
            .rev()
            .map(|length| names[..length].iter().rev().collect::<PathBuf>());
        let data = self.data.as_ref().filter(|_| match request.role {
            Role::Spec(_) | Role::Style(_) => false,
            Role::Source(_) => true,
            Role::Approved(_) => self.confined,
        });
        let mut candidates: Vec<PathBuf> = data
            .map(|data| tails.map(|tail| data.join(tail)).collect())
            .unwrap_or_default();
        candidates.extend((!self.confined).then(|| request.base.join(request.path)));
        let mut seen = self.seen.lock().unwrap_or_else(PoisonError::into_inner);
        for path in &candidates {
            seen.entry(path.clone()).or_insert_with(|| stamp(path));
        }
        candidates
    }

    /// A file that has been saved, removed or added since it was looked for.
    pub fn changed(&self) -> Option<PathBuf> {
        let seen = self.seen.lock().unwrap_or_else(PoisonError::into_inner);
        seen.iter()
            .find(|(path, then)| stamp(path) != **then)
            .map(|(path, _)| path.clone())
    }

    /// Where a file is, else the first place in which it is looked for.
    pub fn place(&self, request: &Request) -> PathBuf {
        let candidates = self.candidates(request);
        candidates
            .iter()
            .find(|path| path.exists())
            .or(candidates.first())
            .cloned()
            .unwrap_or_default()
    }
}

impl Inputs for Disk {
    fn matching(&self, request: &Request) -> Vec<String> {
        let pattern = request
            .path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy();
        let matches = |path: &PathBuf| {
            beside(path)
                .into_iter()
                .filter(|name| wildcard(&pattern, name).is_some())
                .collect::<Vec<_>>()
        };
        self.candidates(request)
            .iter()
            .map(matches)
            .find(|names| !names.is_empty())
            .unwrap_or_default()
    }

    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        let candidates = self.candidates(request);
        let Some(path) = candidates
            .iter()
            .find(|path| path.try_exists().unwrap_or(true))
        else {
            let expected = candidates.last().map_or(request.path, PathBuf::as_path);
            return Err(ReadError::Absent(expected.to_owned(), similar(expected)));
        };
        let limit = request.role.limit();
        let slot = self
            .loaded
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .entry(path.clone())
            .or_default()
            .clone();
        slot.get_or_init(|| read_input(path, limit).map(Arc::new))
            .clone()
            .map_err(ReadError::Other)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::inputs::sha256;

    #[test]
    fn a_file_that_is_hashed_in_pieces_has_the_hash_of_the_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("large.csv");
        for length in [0, 1 << 20, (1 << 20) + 1, 3 << 20] {
            let bytes: Vec<u8> = (0..length).map(|at: usize| (at % 251) as u8).collect();
            std::fs::write(&path, &bytes).unwrap();
            let input = read_input(&path, u64::MAX).unwrap();
            assert!(input.bytes == bytes);
            assert_eq!(input.sha256, sha256(&bytes));
        }
    }
}
