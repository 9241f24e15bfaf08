//! A run as evidence: reading inputs, the run folder and its manifest, replay and comparison.

mod approved;
mod artifact;
mod compare;
mod csv_text;
mod diff;
mod disk;
mod export;
mod fetch;
mod folder;
mod manifest;
mod record;
mod replay;
mod stored;
mod workbook;

pub use diff::{Change, Diff, Effect, TableChange, diff};
pub use disk::{Disk, read_file};
pub use fetch::{Fetched, downloads};
pub use folder::{abandon, check_destination};
pub use record::{Checked, Failure, Finished, Settings};
pub use replay::{Findings, reopen_folder, replay};

pub use export::Export;
