//! manifest.json: what was run, on what, and what came out. docs/auditing.md describes it.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::Settings;
use crate::base::inputs::{Request, Role};
use crate::base::words::code;
use crate::base::{Code, Problem};
use crate::engine::{Entry, Remark, Verdict};
use crate::panel::Period;

pub const FILE: &str = "manifest.json";
/// The version of the run folder's layout. A new one needs a migration here and a fixture in tests/.
pub const FORMAT: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InputRecord {
    #[serde(flatten)]
    pub role: Role,
    /// The file's own name.
    pub name: String,
    pub sha256: String,
    /// Its copy in the run folder, unless it was left out.
    pub copy: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Manifest {
    pub format: u32,
    pub engine: String,
    pub title: String,
    pub seed: u64,
    pub as_of: Option<String>,
    pub overrides: IndexMap<String, String>,
    /// The sources that were given a frame in place of their files.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub frames: BTreeSet<String>,
    pub inputs: Vec<InputRecord>,
    pub entries: IndexMap<String, Entry>,
    /// The spec's `description`, and the keys of its `report`.
    #[serde(default)]
    pub report: IndexMap<String, serde_json::Value>,
    pub checks: Vec<Verdict>,
    pub warnings: Vec<Remark>,
    /// The SHA-256 of each computed file, by its path in the folder.
    pub outputs: IndexMap<String, String>,
}

impl Manifest {
    pub fn to_bytes(&self) -> Vec<u8> {
        (serde_json::to_string_pretty(self).expect("a manifest has only text keys") + "\n")
            .into_bytes()
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Problem> {
        #[derive(Deserialize)]
        struct Head {
            format: u32,
        }
        let broken = |error: serde_json::Error| {
            Problem::new(
                Code::InvalidRunFolder,
                format!("{FILE} is not a macropru manifest: {error}"),
            )
            .help("restore it from a copy of the run")
        };
        match serde_json::from_slice::<Head>(bytes)
            .map_err(broken)?
            .format
        {
            FORMAT => serde_json::from_slice(bytes).map_err(broken),
            other => Err(Problem::new(
                Code::InvalidRunFolder,
                format!(
                    "the run folder has format {other}, and this macropru reads format {FORMAT}"
                ),
            )
            .help("use a later macropru")),
        }
    }

    /// The input that the run read for this request: by its role, and among several by its name.
    pub fn record_for(&self, request: &Request) -> Option<&InputRecord> {
        let mut records = self
            .inputs
            .iter()
            .filter(|record| record.role == request.role);
        let is_named = |record: &&InputRecord| {
            request
                .path
                .file_name()
                .is_some_and(|name| name == record.name.as_str())
        };
        records.clone().find(is_named).or(records.next())
    }

    /// The names of all that the run read in the request's role.
    pub fn names_for(&self, request: &Request) -> Vec<String> {
        self.inputs
            .iter()
            .filter(|record| record.role == request.role)
            .map(|record| record.name.clone())
            .collect()
    }

    /// What the run was told besides its spec.
    pub fn settings(&self) -> Result<Settings, Problem> {
        let period = |text: &str| {
            Period::from_literal(text).ok_or_else(|| {
                Problem::new(
                    Code::InvalidRunFolder,
                    format!("the manifest's `as_of`, {}, is no period", code(text)),
                )
                .help("restore the manifest from a copy of the run")
            })
        };
        Ok(Settings {
            overrides: self.overrides.clone(),
            as_of: self.as_of.as_deref().map(period).transpose()?,
            frames: self.frames.clone(),
        })
    }

    /// Of the file at this path in the folder, if it is listed.
    pub fn sha256_of(&self, path: &str) -> Option<&str> {
        let of_copy = || {
            self.inputs
                .iter()
                .find(|input| input.copy.as_deref() == Some(path))
        };
        let recorded = self.outputs.get(path).or_else(|| Some(&of_copy()?.sha256));
        recorded.map(String::as_str)
    }

    /// Whether the folder has a copy of every input.
    pub fn has_data(&self) -> bool {
        self.inputs.iter().all(|input| input.copy.is_some())
    }

    /// The path and the SHA-256 of every file in the folder but the manifest.
    pub fn files(&self) -> IndexMap<&str, &str> {
        let copies = self
            .inputs
            .iter()
            .filter_map(|input| Some((input.copy.as_deref()?, input.sha256.as_str())));
        copies
            .chain(
                self.outputs
                    .iter()
                    .map(|(path, sha256)| (path.as_str(), sha256.as_str())),
            )
            .collect()
    }
}

/// The name of the table at this path in a run folder, if it is one.
pub fn table_at(path: &str) -> Option<&str> {
    path.strip_prefix("tables/")?.strip_suffix(".csv")
}
