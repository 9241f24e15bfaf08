//! Opening the run folder that a `frozen` model names. Each file of it that is read becomes an input of
//! the new run, so that a replay needs no other folder.

use std::path::Path;
use std::sync::Arc;

use indexmap::IndexMap;

use super::artifact::Artifact;
use super::manifest::{self, Manifest};
use super::signatures::Unproven;
use super::stored::is_plain;
use super::{Checked, signatures};
use crate::base::inputs::{Input, Inputs, ReadError, Request, Role};
use crate::base::words::code;
use crate::base::{Code, Problem, limits};
use crate::engine::{Folders, OpenedRun, Signer};
use crate::panel::Table;
use crate::spec::Severity;

pub struct ApprovedFolders<'a>(pub &'a dyn Inputs);

/// One folder, read through the inputs of the run that uses it.
struct Folder<'a> {
    outer: &'a dyn Inputs,
    /// What errors call it, such as `approved run`.
    noun: &'a str,
    entry: &'a str,
    base: &'a Path,
    path: &'a Path,
}

impl Folder<'_> {
    fn read(&self, file: &str) -> Result<Arc<Input>, Problem> {
        self.read_in_role(file, Role::Approved(format!("{}/{file}", self.entry)))
    }

    fn read_in_role(&self, file: &str, role: Role) -> Result<Arc<Input>, Problem> {
        let invalid = |fault: &str| {
            Problem::new(
                Code::InvalidRunFolder,
                format!("{} {fault} {}", self.path.display(), code(file)),
            )
            .help("name a whole folder that `macropru run` wrote")
        };
        if !is_plain(file) {
            return Err(invalid("names a file outside itself,"));
        }
        self.outer
            .read(&Request {
                role,
                base: self.base,
                path: &self.path.join(file),
            })
            .map_err(|error| match error {
                ReadError::Absent(..) => invalid("is no whole run folder: it has no"),
                ReadError::Other(problem) => problem,
            })
    }

    /// Fails on a signature that does not hold for the manifest.
    fn signers(&self, manifest: &[u8]) -> Result<Vec<Signer>, Problem> {
        let pattern = format!("{}/*{}", signatures::FOLDER, signatures::ENDING);
        let role = Role::Approved(format!("{}/{pattern}", self.entry));
        let names = self.outer.matching(&Request {
            role: role.clone(),
            base: self.base,
            path: &self.path.join(&pattern),
        });
        let signer = |name: String| {
            let file = format!("{}/{name}", signatures::FOLDER);
            let input = self.read_in_role(&file, role.clone())?;
            match signatures::verify(&file, &input.bytes, manifest) {
                Ok(signature) => Ok(Some(Signer {
                    fingerprint: signature.fingerprint(),
                    file: name,
                })),
                Err(Unproven::Unsupported(_)) => Ok(None),
                Err(Unproven::Broken(fault)) => Err(Problem::new(
                    Code::HashMismatch,
                    format!("{} of the {}: {fault}", code(&file), self.noun),
                )
                .help("`macropru replay` on that folder says more")),
            }
        };
        names
            .into_iter()
            .map(signer)
            .filter_map(Result::transpose)
            .collect()
    }

    /// A file that must be as the folder's manifest records it.
    fn read_as_run(&self, file: &str, sha256: &str) -> Result<Arc<Input>, Problem> {
        let input = self.read(file)?;
        if input.sha256 != sha256 {
            let message = format!(
                "{} of the {} has changed since it was written",
                code(file),
                self.noun
            );
            return Err(Problem::new(Code::HashMismatch, message)
                .help("restore it from a copy of that run"));
        }
        Ok(input)
    }
}

/// The inputs of the approved run: its own copies.
struct Copies<'a> {
    folder: &'a Folder<'a>,
    manifest: &'a Manifest,
}

impl Inputs for Copies<'_> {
    fn read(&self, request: &Request) -> Result<Arc<Input>, ReadError> {
        let record = self.manifest.record_for(request);
        let Some((record, copy)) = record.and_then(|record| Some((record, record.copy.as_ref()?)))
        else {
            let message = format!(
                "the {} has no copy of {}",
                self.folder.noun,
                code(request.path.display())
            );
            let problem = Problem::new(Code::InvalidRunFolder, message)
                .help("name a run that was written without `--no-inputs`");
            return Err(ReadError::Other(problem));
        };
        let input = self
            .folder
            .read_as_run(copy, &record.sha256)
            .map_err(ReadError::Other)?;
        Ok(Arc::new(Input {
            name: record.name.clone(),
            bytes: input.bytes.clone(),
            sha256: input.sha256.clone(),
        }))
    }

    fn depth(&self) -> usize {
        self.folder.outer.depth() + 1
    }

    fn matching(&self, request: &Request) -> Vec<String> {
        self.manifest.names_for(request)
    }
}

impl Folders for ApprovedFolders<'_> {
    fn open(
        &self,
        noun: &str,
        entry: &str,
        base: &Path,
        path: &Path,
        models: &[&str],
    ) -> Result<OpenedRun, Problem> {
        if self.0.depth() >= limits::APPROVED_DEPTH {
            let message = format!(
                "more than {} approved runs each hold the one before",
                limits::APPROVED_DEPTH
            );
            return Err(Problem::new(Code::LimitExceeded, message)
                .help("approve a run that has no `frozen` model with `run`"));
        }
        let folder = Folder {
            outer: self.0,
            noun,
            entry,
            base,
            path,
        };
        let written = folder.read(manifest::FILE)?;
        let manifest = Manifest::from_bytes(&written.bytes)?;
        let copies = Copies {
            folder: &folder,
            manifest: &manifest,
        };
        let checked = Checked::new(Path::new("spec.yaml"), manifest.settings()?, &copies).map_err(
            |failure| {
                let first = failure
                    .diagnostics
                    .iter()
                    .find(|found| found.severity == Severity::Error);
                let reason =
                    first.map_or(String::new(), |first| format!(": {}", first.with_hints()));
                let fault = first.map_or(Code::InvalidRunFolder, |first| first.code);
                Problem::new(fault, format!("the {noun} cannot be opened{reason}"))
                    .help("`macropru replay` on that folder says more")
            },
        )?;

        let mut tables = IndexMap::new();
        for (file, sha256) in &manifest.outputs {
            let Some(name) = manifest::table_at(file) else {
                continue;
            };
            if models
                .iter()
                .any(|model| name.starts_with(&Table::stem(&format!("{model}."))))
            {
                folder.read_as_run(file, sha256)?;
                tables.insert(name.to_owned(), sha256.clone());
            }
        }
        Ok(OpenedRun {
            as_of: checked.settings.as_of,
            engine: manifest.engine.clone(),
            program: checked.program,
            manifest_sha256: written.sha256.clone(),
            signers: folder.signers(&written.bytes)?,
            tables,
            digest: |table| Artifact::Table(table).sha256(),
        })
    }
}
