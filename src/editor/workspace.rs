//! Where texts and data come from: the editor's own texts first, then the disk.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::SystemTime;

use crate::audit::Disk;
use crate::base::Notices;
use crate::base::decode::decode;
use crate::base::inputs::{Input, Inputs, ReadError, Request};
use crate::sources;

/// The texts that stand in for files, by their tidy paths.
pub type Texts = BTreeMap<PathBuf, String>;

/// As a spec's loader has it, so that both count the same bytes.
pub fn normalised(text: &str) -> String {
    let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// A file's size and time, by which a change is noticed.
type Stamp = (u64, Option<SystemTime>);

fn stamp(path: &Path) -> Option<Stamp> {
    let metadata = path.metadata().ok()?;
    Some((metadata.len(), metadata.modified().ok()))
}

/// Files on disk, each read again only when it has changed.
#[derive(Default)]
pub struct Store {
    /// A folder in which data files are looked for first.
    data: Option<PathBuf>,
    files: Mutex<BTreeMap<PathBuf, (Stamp, Arc<Input>)>>,
    pub sources: Arc<sources::Cache>,
}

impl Store {
    pub fn new(data: Option<PathBuf>) -> Self {
        Self {
            data,
            ..Self::default()
        }
    }

    /// The text of a spec that the editor has not opened.
    pub fn text(&self, request: &Request) -> Result<String, ReadError> {
        let input = self.read(request)?;
        let text = decode(&input.bytes, None, &mut Notices::default()).map_err(ReadError::Other)?;
        Ok(normalised(&text))
    }
}

impl Inputs for Store {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        let files = || self.files.lock().unwrap_or_else(PoisonError::into_inner);
        let disk = Disk::new(self.data.clone());
        let path = disk.place(request);
        let Some(now) = stamp(&path) else {
            return disk.read(request);
        };
        if let Some((_, input)) = files().get(&path).filter(|(then, _)| *then == now) {
            return Ok(input.clone());
        }
        let input = disk.read(request)?;
        files().insert(path, (now, input.clone()));
        Ok(input)
    }

    fn matching(&self, request: &Request) -> Vec<String> {
        Disk::new(self.data.clone()).matching(request)
    }
}
