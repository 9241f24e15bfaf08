//! Writing a run folder beside its place, and swapping it in when it is whole.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime};

use indexmap::IndexMap;
use rayon::prelude::*;
use tempfile::TempDir;

use super::artifact::Artifact;
use super::export;
use super::stored::Stored;
use super::syncing::{Syncing, sync_folder};
use crate::base::inputs::sha256;
use crate::base::words::some_of;
use crate::base::{Code, Problem};

const STAGING: &str = ".macropru-staging-";
/// A folder in the making that has not changed for this long has no run behind it.
const ABANDONED_AFTER: Duration = Duration::from_secs(3600);

/// How the folders in the making on this machine begin. A lock on a network drive may hold only on the machine
/// that took it, so those of other machines are judged by their age.
fn staging_prefix() -> String {
    #[cfg(any(target_os = "linux", target_os = "macos"))]
    let host = rustix::system::uname()
        .nodename()
        .to_string_lossy()
        .into_owned();
    #[cfg(not(any(target_os = "linux", target_os = "macos")))]
    let host = std::env::var("COMPUTERNAME").unwrap_or_default();
    // Containers on different machines may share a name, but not a kernel.
    let kernel = fs::read_to_string("/proc/sys/kernel/random/boot_id").unwrap_or_default();
    let machine = sha256(format!("{host} {kernel}").as_bytes());
    format!("{STAGING}{}-", &machine[..12])
}

pub(super) fn cannot_write(path: &Path, error: &io::Error) -> Problem {
    Problem::new(
        Code::CannotWrite,
        format!("cannot write {}: {error}", path.display()),
    )
    .help("check permissions and free space, close programs that use it, or choose another `--out`")
}

/// Fails unless `folder` is absent, empty, or an earlier run folder that is neither signed, edited nor added to.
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
    if entries.next().is_none() {
        return Ok(());
    }
    let Ok(stored) = Stored::open(folder) else {
        return refuse("is not empty, and is no run folder".into());
    };
    if !stored.signature_paths().is_empty() {
        return refuse("is signed, so it is never replaced".into());
    }
    let strays = some_of(stored.strays());
    if !strays.is_empty() {
        return refuse(format!(
            "holds files that no run wrote, which would be lost: {strays}"
        ));
    }
    let edited = some_of(stored.edited());
    if !edited.is_empty() {
        return refuse(format!("holds edits that would be lost, in {edited}"));
    }
    Ok(())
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
    /// First, so that its files are closed before the folder is removed.
    syncing: Syncing,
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

/// When the folder, or anything in it, last changed.
fn last_change(path: &Path) -> Option<SystemTime> {
    let metadata = path.symlink_metadata().ok()?;
    let entries = metadata.is_dir().then(|| path.read_dir().ok()).flatten();
    let inner = entries
        .into_iter()
        .flatten()
        .flatten()
        .filter_map(|entry| last_change(&entry.path()));
    inner.chain(metadata.modified().ok()).max()
}

/// Removes what killed runs left beside the `new` folder, whose date gives the time on the drive's own clock.
fn sweep(new: &Path, own_prefix: &str) {
    let now = last_change(new);
    let entries = new.parent().and_then(|parent| parent.read_dir().ok());
    for entry in entries.into_iter().flatten().flatten() {
        let (name, path) = (entry.file_name(), entry.path());
        let name = name.to_string_lossy();
        // A live run locks its folder before it puts anything there.
        let would_be_locked = || name.starts_with(own_prefix) && path.join("tables").exists();
        let is_old = || {
            now.zip(last_change(&path))
                .is_some_and(|(now, then)| now > then + ABANDONED_AFTER)
        };
        if name.starts_with(STAGING)
            && path != new
            && (would_be_locked() || is_old())
            && lock(&path).is_some()
        {
            let _ = fs::remove_dir_all(&path);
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
            let prefix = staging_prefix();

            let mut unfinished = unfinished();
            let folder = tempfile::Builder::new()
                .prefix(&prefix)
                .tempdir_in(parent)?;
            unfinished.push(folder.path().to_owned());
            let _lock = lock(folder.path());
            sweep(folder.path(), &prefix);
            ["tables", "inputs"]
                .into_iter()
                .try_for_each(|part| fs::create_dir(folder.path().join(part)))?;
            Ok(Self {
                syncing: Syncing::default(),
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
            let name = self.destination.join(&path);
            let ready = if path.starts_with(export::FOLDER) {
                fs::create_dir_all(self.folder.path().join(export::FOLDER))
            } else {
                Ok(())
            };
            let written = ready
                .and_then(|()| File::create_new(place))
                .and_then(|mut file| {
                    let sha256 = artifact.write(&mut file)?;
                    self.syncing.start(&file, &name).map(|()| sha256)
                });
            written
                .map_err(|error| cannot_write(&name, &error))
                .map(|sha256| (path, sha256))
        };
        files
            .into_par_iter()
            .map(put)
            .collect::<Vec<_>>()
            .into_iter()
            .collect()
    }

    pub fn commit(mut self) -> Result<(), Problem> {
        self.syncing
            .finish()
            .map_err(|(name, error)| cannot_write(&name, &error))?;
        check_destination(&self.destination)?;
        let new = self.folder.path();
        let place = &self.destination;
        for part in ["tables", "inputs", export::FOLDER, ""] {
            sync_folder(&new.join(part));
        }
        let _held = unfinished();
        let moved = if place.exists() {
            exchange(new, place)
        } else {
            fs::rename(new, place)
        };
        moved.map_err(|error| cannot_write(place, &error))?;
        place.parent().into_iter().for_each(sync_folder);
        Ok(())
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
