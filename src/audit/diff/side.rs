//! One of the two runs that are compared.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::audit::artifact::Artifact;
use crate::audit::manifest::Manifest;
use crate::audit::reopen::{not_as_run, reopen, reopen_as_run};
use crate::audit::stored::Stored;
use crate::audit::{Checked, Disk, Failure, Finished, Settings};
use crate::base::Problem;
use crate::base::inputs::{Role, sha256};
use crate::base::progress::Progress;

/// Stored in a folder, or computed from a spec.
pub enum Side {
    Folder(Box<Stored>),
    Run(Box<Finished>),
}

impl Side {
    pub fn open(
        path: &Path,
        data: Option<PathBuf>,
        progress: &dyn Progress,
    ) -> Result<Self, Failure> {
        if path.is_dir() {
            return Ok(Self::Folder(Box::new(Stored::open(path)?)));
        }
        Ok(Self::Run(Box::new(
            Arc::new(Checked::new(path, Settings::default(), &Disk::new(data))?).run(progress)?,
        )))
    }

    /// With the hashes of the inputs as they are now, whatever was recorded.
    pub fn manifest(&self) -> Result<Manifest, Problem> {
        let stored = match self {
            Self::Run(run) => {
                return Ok(run.manifest(
                    true,
                    run.tables()
                        .into_iter()
                        .map(|(path, _)| (path, String::new()))
                        .collect(),
                ));
            }
            Self::Folder(stored) => stored,
        };
        let mut manifest = stored.manifest.clone();
        for input in &mut manifest.inputs {
            if let Some(bytes) = input
                .copy
                .as_ref()
                .map(|copy| stored.read(copy))
                .transpose()?
                .flatten()
            {
                let now = sha256(&bytes);
                // The options come from the manifest, which would hide an edited spec.
                if matches!(input.role, Role::Spec(_)) && now != input.sha256 {
                    return Err(not_as_run(&input.name));
                }
                input.sha256 = now;
            }
        }
        Ok(manifest)
    }

    /// Its spec, checked afresh. `data` serves a spec, and a folder that lacks its own.
    pub fn load(&self, path: &Path, data: Option<PathBuf>) -> Result<Checked, Failure> {
        match self {
            Self::Folder(stored) => {
                reopen_as_run(stored, data.filter(|_| !stored.holds_its_data()))
            }
            Self::Run(_) => Checked::new(path, Settings::default(), &Disk::new(data)),
        }
    }

    /// `None` for a folder without its data.
    pub fn checked(&self) -> Option<Arc<Checked>> {
        match self {
            Self::Folder(stored) => reopen(stored, None).ok().map(Arc::new),
            Self::Run(run) => Some(run.checked.clone()),
        }
    }

    pub fn table(&self, name: &str) -> Result<Option<Vec<u8>>, Problem> {
        match self {
            Self::Folder(stored) => stored.read(&format!("tables/{name}.csv")),
            Self::Run(run) => Ok(run
                .outcome
                .tables
                .get(name)
                .map(|table| Artifact::Table(table).bytes())),
        }
    }
}
