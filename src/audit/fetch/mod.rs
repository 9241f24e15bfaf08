//! Downloading the files that a spec's sources name. Nothing else in macropru uses the network.

mod answer;
#[cfg(feature = "fetch")]
mod http;
#[cfg(feature = "fetch")]
mod proxy;
mod trial;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use indexmap::IndexMap;

#[cfg(feature = "fetch")]
use self::http::get;
use self::trial::Trial;
use super::disk::read_file;
use super::{Disk, Failure};
use crate::base::inputs::{Request, Role, sha256};

use crate::base::words::without_passwords;
use crate::base::{Code, Problem, limits};
use crate::sources::{SourceOptions, formats};
use crate::spec::{Diagnostic, Diagnostics, Document, Files, Section};

/// What became of one file.
pub enum Fetched {
    /// It was there already, and matches its pin if it has one.
    Kept,
    Downloaded {
        bytes: usize,
        sha256: String,
        warnings: Vec<String>,
    },
}

/// A file, and every source that reads it.
pub struct Download {
    pub path: PathBuf,
    sources: Vec<SourceOptions>,
    /// For each source, the variables that the spec names.
    variables: Vec<Vec<String>>,
}

/// The files that a spec's sources give a `url` for, each once.
pub fn downloads(spec: &Path, disk: &Disk) -> Result<(Vec<Download>, Files), Failure> {
    let mut files = Files::default();
    let mut diagnostics = Diagnostics::default();
    let mut by_path = IndexMap::<PathBuf, Vec<(SourceOptions, Vec<String>)>>::new();
    if let Ok(document) = Document::load(spec, &[], disk, &mut files, &mut diagnostics) {
        for options in document
            .section(Section::Data)
            .filter_map(|source| SourceOptions::read(source, &document, &mut diagnostics).ok())
        {
            let Some(path) = &options.file else { continue };
            let place = disk.place(&Request {
                role: Role::Source(String::new()),
                base: &options.base,
                path,
            });
            let variables = trial::variables_named(&document, &options.name.text);
            by_path
                .entry(
                    place
                        .canonicalize()
                        .or_else(|_| std::path::absolute(&place))
                        .unwrap_or(place),
                )
                .or_default()
                .push((options, variables));
        }
    }
    if diagnostics.check().is_err() {
        return Err(Failure {
            diagnostics: diagnostics.iter().cloned().collect(),
            files,
        });
    }
    by_path.retain(|_, sources| sources.iter().any(|(source, _)| source.url.is_some()));
    let download = |(path, readers): (PathBuf, Vec<_>)| {
        let (sources, variables) = readers.into_iter().unzip();
        Download {
            path,
            sources,
            variables,
        }
    };
    Ok((by_path.into_iter().map(download).collect(), files))
}

#[cfg(not(feature = "fetch"))]
fn get(url: &str, _: Duration) -> Result<answer::Answer, Problem> {
    Err(Problem::new(
        Code::DownloadFailed,
        "this macropru was built without its `fetch` feature, so it cannot download",
    )
    .help(format!(
        "save {url} from a browser, under the name in `file`"
    )))
}

/// The file appears whole or not at all.
fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new()
        .prefix(".macropru-download-")
        .make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(path).map(drop).map_err(|failed| failed.error)
}

impl Download {
    /// The first source whose pin is not this hash.
    fn broken_pin(&self, hash: &str) -> Option<&SourceOptions> {
        self.sources
            .iter()
            .find(|source| source.sha256.as_ref().is_some_and(|pin| pin != hash))
    }

    /// A file that is there is replaced only with `update`, and then never if it is the one that a source pins.
    /// `patience` is how long the server may stay silent.
    pub fn fetch(&self, update: bool, patience: Duration) -> Result<Fetched, Diagnostic> {
        let (source, url) = self
            .sources
            .iter()
            .find_map(|source| Some((source, source.url.as_ref()?)))
            .expect("a download has an address");
        let old = self
            .path
            .exists()
            .then(|| read_file(&self.path, limits::DATA_BYTES))
            .transpose()
            .map_err(|problem| source.diagnose(problem))?;
        if let Some(old) = &old {
            let hash = sha256(old);
            let is_pinned = self
                .sources
                .iter()
                .any(|source| source.sha256.as_ref() == Some(&hash));
            match self.broken_pin(&hash) {
                None if is_pinned || !update => return Ok(Fetched::Kept),
                Some(other) if is_pinned || !update => {
                    let hint = if is_pinned {
                        "another source pins it as it is: give the two their own files"
                    } else {
                        "it was left as it is: move it away, or replace it with `--update`"
                    };
                    return Err(other.diagnose(
                        Problem::new(
                            Code::HashMismatch,
                            "the file that is there is not the one that `sha256` pins",
                        )
                        .help(hint)
                        .at("sha256"),
                    ));
                }
                _ => {}
            }
        }
        let masked = |problem: Problem| Problem {
            message: without_passwords(&problem.message),
            help: problem.help.as_deref().map(without_passwords),
            ..problem
        };
        let answer =
            get(url, patience).map_err(|problem| source.diagnose(masked(problem).at("url")))?;
        let bytes = &answer.bytes;
        let hash = sha256(bytes);
        if formats::is_web_page(bytes) {
            let hint = format!(
                "download the data from that page in a browser, and save it as {}",
                self.path.display()
            );
            return Err(source.diagnose(
                Problem::new(
                    Code::DownloadFailed,
                    "the address gives a web page, not data",
                )
                .help(hint)
                .at("url"),
            ));
        }
        if let Some(pinning) = self.broken_pin(&hash) {
            let hint = format!(
                "nothing was saved; if the publisher revised the file and you accept that, write `sha256: {hash}`"
            );
            return Err(pinning.diagnose(
                Problem::new(Code::HashMismatch, "the download is not what `sha256` pins")
                    .help(hint)
                    .at("sha256"),
            ));
        }
        // A pin proves the download whole, and is the user's word that it is the file.
        let is_pinned = self.sources.iter().any(|source| source.sha256.is_some());
        let trial = Trial {
            sources: &self.sources,
            variables: &self.variables,
            old: old.as_deref(),
        };
        let warnings = if is_pinned {
            Vec::new()
        } else {
            trial.judge(&answer)?
        };
        let unsaved = |error: io::Error| {
            Problem::new(
                Code::CannotWrite,
                format!("cannot write {}: {error}", self.path.display()),
            )
            .help("check permissions and free space")
        };
        save(&self.path, bytes).map_err(|error| source.diagnose(unsaved(error)))?;
        Ok(Fetched::Downloaded {
            bytes: bytes.len(),
            sha256: hash,
            warnings,
        })
    }
}
