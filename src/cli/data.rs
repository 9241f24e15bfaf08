//! The commands for data files.

use std::sync::Arc;
use std::time::Duration;

use super::arguments;
use super::status::{Ended, Status};
use super::terminal::say;
use crate::audit::{self, Disk, Failure, Fetched};
use crate::base::inputs::Input;
use crate::base::limits;
use crate::base::words::count;
use crate::sources::Inspection;

pub fn inspect(arguments: &arguments::Inspect) -> Ended {
    let name = arguments
        .file
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned();
    let input = Arc::new(Input::new(
        name,
        audit::read_file(&arguments.file, limits::DATA_BYTES)?,
    ));
    let path = arguments.file.to_string_lossy().replace('\\', "/");
    say(Inspection {
        input,
        path: &path,
        sheet: arguments.sheet.as_deref(),
        encoding: arguments.encoding,
    }
    .text()?);
    Ok(Status::Success)
}

/// One file's failure does not stop the others.
pub fn fetch(arguments: &arguments::Fetch) -> Ended {
    let (downloads, files) = audit::downloads(&arguments.spec, &Disk::new(arguments.data.clone()))?;
    let here = std::env::current_dir().unwrap_or_default();
    let mut diagnostics = Vec::new();
    for download in &downloads {
        let path = download
            .path
            .strip_prefix(&here)
            .unwrap_or(&download.path)
            .display();
        match download.fetch(arguments.update, Duration::from_secs(arguments.timeout)) {
            Ok(Fetched::Kept) => say(format!("{path} is there already.")),
            Ok(Fetched::Downloaded {
                bytes,
                sha256,
                warnings,
            }) => {
                say(format!(
                    "Fetched {path}: {}, sha256: {sha256}",
                    count(bytes, "byte")
                ));
                warnings
                    .iter()
                    .for_each(|warning| say(format!("warning: {warning}")));
            }
            Err(diagnostic) => diagnostics.push(diagnostic),
        }
    }
    if downloads.is_empty() {
        say("No source has both a `file` and a `url`, so there is nothing to fetch.");
    }
    if diagnostics.is_empty() {
        Ok(Status::Success)
    } else {
        Err(Failure { diagnostics, files })
    }
}
