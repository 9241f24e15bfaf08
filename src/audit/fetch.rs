//! Downloading the files that a spec's sources name. Nothing else in macropru uses the network.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use indexmap::IndexMap;
use ureq::tls::{RootCerts, TlsConfig};

use super::disk::read_file;
use super::{Disk, Failure};
use crate::base::inputs::{Request, Role, sha256};
use crate::base::words::code;
use crate::base::{Problem, VERSION, limits};
use crate::sources::{SourceOptions, formats};
use crate::spec::{Diagnostic, Diagnostics, Document, Files, Section};

/// What became of one file.
pub enum Fetched {
    /// It was there already, and matches its pin if it has one.
    Kept,
    /// With its size and its SHA-256.
    Downloaded(usize, String),
}

/// A file, and every source that reads it.
pub struct Download {
    pub path: PathBuf,
    sources: Vec<SourceOptions>,
}

/// The files that a spec's sources give a `url` for, each once.
pub fn downloads(spec: &Path, disk: &Disk) -> Result<(Vec<Download>, Files), Failure> {
    let (mut files, mut diagnostics) = (Files::default(), Diagnostics::default());
    let mut by_path = IndexMap::<PathBuf, Vec<SourceOptions>>::new();
    if let Ok(document) = Document::load(spec, &[], disk, &mut files, &mut diagnostics) {
        for options in document
            .section(Section::Data)
            .filter_map(|source| SourceOptions::read(source, &document, &mut diagnostics).ok())
        {
            let Some(path) = &options.file else { continue };
            let place = disk.place(&Request { role: Role::Source(String::new()), base: &options.base, path });
            by_path
                .entry(place.canonicalize().or_else(|_| std::path::absolute(&place)).unwrap_or(place))
                .or_default()
                .push(options);
        }
    }
    if diagnostics.check().is_err() {
        return Err(Failure { diagnostics: diagnostics.iter().cloned().collect(), files });
    }
    by_path.retain(|_, sources| sources.iter().any(|source| source.url.is_some()));
    Ok((by_path.into_iter().map(|(path, sources)| Download { path, sources }).collect(), files))
}

/// The whole answer. Proxies are those of `HTTPS_PROXY` and its kin, and certificates those that the system trusts.
fn get(url: &str) -> Result<Vec<u8>, Problem> {
    if !["http://", "https://"].iter().any(|scheme| url.to_lowercase().starts_with(scheme)) {
        return Err(Problem::new(format!("{} is no web address", code(url))).help("start it with `https://`"));
    }
    let wait = |seconds: u64| Some(Duration::from_secs(seconds));
    let agent = ureq::Agent::config_builder()
        .user_agent(format!("macropru/{VERSION}"))
        .tls_config(TlsConfig::builder().root_certs(RootCerts::PlatformVerifier).build())
        .timeout_connect(wait(30))
        .timeout_recv_response(wait(300))
        .timeout_recv_body(wait(3600))
        .build()
        .new_agent();
    let failed = |error: ureq::Error| {
        let hint = match error {
            ureq::Error::StatusCode(_) => {
                "open the address in a browser: the publisher may have moved the file"
            }
            _ => "check the address and the connection; behind a proxy, set HTTPS_PROXY",
        };
        Problem::new(format!("cannot download {url}: {error}")).help(hint)
    };
    let mut response = agent.get(url).call().map_err(failed)?;
    let mut bytes = Vec::new();
    // The limit counts what is unpacked on the way too.
    let mut body = io::Read::take(response.body_mut().as_reader(), limits::DATA_BYTES + 1);
    io::Read::read_to_end(&mut body, &mut bytes).map_err(|error| failed(error.into()))?;
    match bytes.len() as u64 {
        0 => Err(Problem::new(format!("{url} gave nothing")).help("open the address in a browser")),
        1..=limits::DATA_BYTES => Ok(bytes),
        _ => Err(Problem::new(format!("{url} gives more than 2 GiB")).help("ask the publisher for a part")),
    }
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
        self.sources.iter().find(|source| source.sha256.as_ref().is_some_and(|pin| pin != hash))
    }

    /// A file that is there is replaced only with `update`, and then never if it is the one that a source pins.
    pub fn fetch(&self, update: bool) -> Result<Fetched, Diagnostic> {
        let (source, url) = self
            .sources
            .iter()
            .find_map(|source| Some((source, source.url.as_ref()?)))
            .expect("a download has an address");
        if self.path.exists() {
            let hash = sha256(
                &read_file(&self.path, limits::DATA_BYTES).map_err(|problem| source.diagnose(problem))?,
            );
            let is_pinned = self.sources.iter().any(|source| source.sha256.as_ref() == Some(&hash));
            match self.broken_pin(&hash) {
                None if is_pinned || !update => return Ok(Fetched::Kept),
                Some(other) if is_pinned || !update => {
                    let hint = if is_pinned {
                        "another source pins it as it is: give the two their own files"
                    } else {
                        "it was left as it is: move it away, or replace it with `--update`"
                    };
                    return Err(other.diagnose(
                        Problem::new("the file that is there is not the one that `sha256` pins")
                            .help(hint)
                            .at("sha256"),
                    ));
                }
                _ => {}
            }
        }
        let bytes = get(url).map_err(|problem| source.diagnose(problem.at("url")))?;
        let hash = sha256(&bytes);
        if formats::is_web_page(&bytes) {
            let hint = format!(
                "download the data from that page in a browser, and save it as {}",
                self.path.display()
            );
            return Err(
                source.diagnose(Problem::new("the address gives a web page, not data").help(hint).at("url"))
            );
        }
        if let Some(pinning) = self.broken_pin(&hash) {
            let hint = format!(
                "nothing was saved; if the publisher revised the file and you accept that, write `sha256: {hash}`"
            );
            return Err(pinning
                .diagnose(Problem::new("the download is not what `sha256` pins").help(hint).at("sha256")));
        }
        let unsaved = |error: io::Error| {
            Problem::new(format!("cannot write {}: {error}", self.path.display()))
                .help("check permissions and free space")
        };
        save(&self.path, &bytes).map_err(|error| source.diagnose(unsaved(error)))?;
        Ok(Fetched::Downloaded(bytes.len(), hash))
    }
}
