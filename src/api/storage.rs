//! Specs and data from somewhere other than the disk.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::audit::Disk;
use crate::base::inputs::{
    Input, Inputs, ReadError, Request, Role, check_size, name_of, tidy, wildcard,
};
use crate::base::{Code, Problem};

/// Where [`Scenario::load_from`](crate::Scenario::load_from) gets its specs and data, such as a database or an archive.
///
/// A path is that of the spec's folder joined with what the spec writes, without any `.` or inner `..`. Each is read
/// once in a load, perhaps on several threads at a time.
pub trait Storage: Sync {
    /// The whole of a file, or an error of the kind [`io::ErrorKind::NotFound`] if there is none.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The names of the files in a folder, in any order. Only a source with a `*` in its `file` needs them.
    fn list(&self, _folder: &Path) -> Vec<String> {
        Vec::new()
    }
}

/// Files that are held in memory.
#[derive(Clone, Debug, Default)]
pub struct Memory(BTreeMap<PathBuf, Vec<u8>>);

impl Memory {
    /// Without any file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, or replaces the one at that path.
    #[must_use]
    pub fn with(mut self, path: impl AsRef<Path>, content: impl Into<Vec<u8>>) -> Self {
        self.0.insert(tidy(path.as_ref()), content.into());
        self
    }
}

impl Storage for Memory {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.0
            .get(path)
            .cloned()
            .ok_or_else(|| io::ErrorKind::NotFound.into())
    }

    fn list(&self, folder: &Path) -> Vec<String> {
        self.0
            .keys()
            .filter(|path| path.parent() == Some(folder))
            .map(|path| name_of(path))
            .collect()
    }
}

fn input(path: &Path, bytes: Vec<u8>, role: &Role) -> Result<Arc<Input>, Problem> {
    check_size(path, bytes.len() as u64, role.limit())?;
    Ok(Arc::new(Input::new(name_of(path), bytes)))
}

/// `None` for a file that is not there.
type Loaded = Result<Option<Arc<Input>>, Problem>;

/// A caller's storage as the engine's inputs. Two sources of one file must see the same bytes, so each is kept.
pub struct Stored<'a> {
    storage: &'a dyn Storage,
    loaded: Mutex<BTreeMap<PathBuf, Arc<OnceLock<Loaded>>>>,
}

impl<'a> Stored<'a> {
    pub fn new(storage: &'a dyn Storage) -> Self {
        Self {
            storage,
            loaded: Mutex::default(),
        }
    }
}

impl Inputs for Stored<'_> {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        let path = tidy(&request.base.join(request.path));
        let slot = self
            .loaded
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .entry(path.clone())
            .or_default()
            .clone();
        let load = || match self.storage.read(&path) {
            Ok(bytes) => input(&path, bytes, &request.role).map(Some),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(Problem::new(
                Code::CannotRead,
                format!("cannot read {}: {error}", path.display()),
            )
            .help("check the storage")),
        };
        let found = slot.get_or_init(load).clone().map_err(ReadError::Other)?;
        found.ok_or(ReadError::Absent(path, None))
    }

    fn matching(&self, request: &Request) -> Vec<String> {
        let path = tidy(&request.base.join(request.path));
        let mut names = self.storage.list(path.parent().unwrap_or(Path::new("")));
        names.retain(|name| wildcard(&name_of(&path), name).is_some());
        names.sort();
        names.dedup();
        names
    }
}

/// A spec that is given as text, and the disk for all that it names.
pub struct TextOverDisk<'a> {
    pub text: &'a str,
    pub disk: Disk,
}

impl Inputs for TextOverDisk<'_> {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        match request.role {
            Role::Spec(0) => {
                input(request.path, self.text.into(), &request.role).map_err(ReadError::Other)
            }
            _ => self.disk.read(request),
        }
    }

    fn matching(&self, request: &Request) -> Vec<String> {
        self.disk.matching(request)
    }
}

/// The frames for the sources that have one, and other inputs for the rest.
pub struct FramesFirst<'a> {
    pub frames: &'a BTreeMap<String, Arc<Input>>,
    pub others: &'a dyn Inputs,
}

impl Inputs for FramesFirst<'_> {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        match &request.role {
            Role::Source(name) if let Some(frame) = self.frames.get(name) => {
                let size = frame.bytes.len() as u64;
                check_size(request.path, size, request.role.limit()).map_err(ReadError::Other)?;
                Ok(frame.clone())
            }
            _ => self.others.read(request),
        }
    }

    fn matching(&self, request: &Request) -> Vec<String> {
        self.others.matching(request)
    }
}
