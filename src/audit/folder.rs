//! Writing a run folder beside its place, and swapping it in when it is whole.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use indexmap::IndexMap;
use rayon::prelude::*;
use tempfile::TempDir;

use super::artifact::Artifact;
use super::export;
use super::stored::Stored;
use crate::base::words::some_of;
use crate::base::{Code, Problem};

const PARTIAL: &str = ".macropru-partial-";

fn cannot_write(path: &Path, error: &io::Error) -> Problem {
    Problem::new(
        Code::CannotWrite,
        format!("cannot write {}: {error}", path.display()),
    )
    .help("check permissions and free space, close programs that use it, or choose another `--out`")
}

/// Fails unless `folder` is absent, empty, or an earlier run folder in which nothing was added or edited.
pub fn check_destination(folder: &Path) -> Result<(), Problem> {
    let refuse = |why: String| {
        Err(
            Problem::new(Code::CannotWrite, format!("{} {why}", folder.display()))
                .help("choose another folder with `--out`"),
        )
    };
    if folder.symlink_metadata().is_err() {
        return Ok(());
    }
    let Ok(mut entries) = folder.read_dir() else {
        return refuse("is not a folder that can be replaced".into());
    };
    if folder.canonicalize().is_ok_and(|folder| {
        std::env::current_dir().is_ok_and(|current| current.starts_with(folder))
    }) {
        return refuse("holds the current folder, so it cannot be replaced".into());
    }
    match Stored::open(folder).map(|stored| (stored.strays(), some_of(stored.edited()))) {
        _ if entries.next().is_none() => Ok(()),
        Ok((strays, _)) if !strays.is_empty() => refuse(format!(
            "holds files that no run wrote, which would be lost: {}",
            some_of(strays)
        )),
        Ok((_, edited)) if !edited.is_empty() => {
            refuse(format!("holds edits that would be lost, in {edited}"))
        }
        Ok(_) => Ok(()),
        Err(_) => refuse("is not empty, and is no run folder".into()),
    }
}

/// The folders in the making. Holding it keeps any from being started or swapped in.
fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes the folders in the making, for a process that is about to end. Their writers then wait for ever.
pub fn abandon() {
    let folders = unfinished();
    for folder in folders.iter() {
        // A writer may add a file while the others are removed.
        (0..100).find(|_| fs::remove_dir_all(folder).is_ok() || !folder.exists());
    }
    std::mem::forget(folders);
}

/// A folder in the making. Dropping it removes it.
pub struct Staging {
    folder: TempDir,
    destination: PathBuf,
    /// Tells other runs that this one is alive.
    _lock: Option<File>,
}

fn lock(folder: &Path) -> Option<File> {
    File::open(folder)
        .ok()
        .filter(|file| file.try_lock().is_ok())
}

/// Removes what killed runs left in `parent`. A live run locks its folder before it puts anything there.
fn sweep(parent: &Path) {
    let entries = parent.read_dir().into_iter().flatten().flatten();
    for entry in entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(PARTIAL)) {
        if entry.path().join("tables").exists() && lock(&entry.path()).is_some() {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}

impl Staging {
    pub fn new(destination: &Path) -> Result<Self, Problem> {
        check_destination(destination)?;
        let start = || {
            let destination = destination
                .canonicalize()
                .or_else(|_| std::path::absolute(destination))?;
            let parent = destination.parent().unwrap_or(&destination);
            fs::create_dir_all(parent)?;
            sweep(parent);
            let mut unfinished = unfinished();
            let folder = tempfile::Builder::new()
                .prefix(PARTIAL)
                .tempdir_in(parent)?;
            unfinished.push(folder.path().to_owned());
            let _lock = lock(folder.path());
            ["tables", "inputs"]
                .into_iter()
                .try_for_each(|part| fs::create_dir(folder.path().join(part)))?;
            Ok(Self {
                folder,
                destination,
                _lock,
            })
        };
        start().map_err(|error| cannot_write(destination, &error))
    }

    /// Writes the files, and returns the SHA-256 of each.
    pub fn put_all(
        &self,
        files: Vec<(String, Artifact)>,
    ) -> Result<IndexMap<String, String>, Problem> {
        let put = |(path, artifact): (String, Artifact)| {
            let place = self.folder.path().join(&path);
            let ready = if path.starts_with(export::FOLDER) {
                fs::create_dir_all(self.folder.path().join(export::FOLDER))
            } else {
                Ok(())
            };
            let written = ready
                .and_then(|()| File::create_new(place))
                .and_then(|mut file| artifact.write(&mut file));
            written
                .map_err(|error| cannot_write(&self.destination.join(&path), &error))
                .map(|sha256| (path, sha256))
        };
        files
            .into_par_iter()
            .map(put)
            .collect::<Vec<_>>()
            .into_iter()
            .collect()
    }

    pub fn commit(self) -> Result<(), Problem> {
        check_destination(&self.destination)?;
        let new = self.folder.path();
        let place = &self.destination;
        let _held = unfinished();
        let moved = if place.exists() {
            exchange(new, place)
        } else {
            fs::rename(new, place)
        };
        moved.map_err(|error| cannot_write(place, &error))
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        unfinished().retain(|folder| folder != self.folder.path());
    }
}

/// Puts `new` at `place`, and what was there at `new`: in one step where the system can.
fn exchange(new: &Path, place: &Path) -> io::Result<()> {
    #[cfg(any(target_os = "linux", target_os = "macos"))]
    {
        use rustix::fs::{CWD, RenameFlags, renameat_with};
        if renameat_with(CWD, new, CWD, place, RenameFlags::EXCHANGE).is_ok() {
            return Ok(());
        }
    }
    // Under this name the earlier run survives a kill between the two steps.
    let aside = place.with_added_extension("earlier");
    fs::rename(place, &aside)?;
    fs::rename(new, place).inspect_err(|_| _ = fs::rename(&aside, place))?;
    fs::rename(&aside, new)
}
