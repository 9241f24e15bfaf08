//! Getting files onto the disk, so that they last through a power cut.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::thread::JoinHandle;

/// For any further files of a folder, their writers wait themselves.
const MOST_WAITERS: usize = 64;

/// Makes a folder's list of names last, where the system can.
pub fn sync_folder(folder: &Path) {
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
}

/// Waits until the file is on the disk. A network drive may report only here that it is full.
pub fn sync_file(file: &File) -> io::Result<()> {
    match file.sync_all() {
        // Some file systems do not offer it.
        Err(error)
            if matches!(
                error.kind(),
                ErrorKind::Unsupported | ErrorKind::InvalidInput
            ) =>
        {
            Ok(())
        }
        synced => synced,
    }
}

/// Files on their way to the disk. A thread waits for each, while the others go on writing.
#[derive(Default)]
pub struct Syncing(Mutex<Vec<(PathBuf, Waiter)>>);

type Waiter = JoinHandle<io::Result<()>>;

impl Syncing {
    /// `name` is what [`Self::finish`] calls the file if it fails.
    pub fn start(&self, file: &File, name: &Path) -> io::Result<()> {
        let mut waiters = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let spawn = || {
            let file = file.try_clone()?;
            let thread = std::thread::Builder::new().stack_size(256 << 10);
            thread.spawn(move || sync_file(&file))
        };
        if waiters.len() < MOST_WAITERS
            && let Ok(waiter) = spawn()
        {
            waiters.push((name.to_owned(), waiter));
            return Ok(());
        }
        drop(waiters);
        sync_file(file)
    }

    /// Waits for all of them, and names one that failed.
    pub fn finish(&mut self) -> Result<(), (PathBuf, io::Error)> {
        let waiters = self.0.get_mut().unwrap_or_else(PoisonError::into_inner);
        let mut result = Ok(());
        for (name, waiter) in waiters.drain(..) {
            let synced = waiter
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            result = result.and(synced.map_err(|error| (name, error)));
        }
        result
    }
}

/// Windows removes no folder with an open file.
impl Drop for Syncing {
    fn drop(&mut self) {
        let _ = self.finish();
    }
}
