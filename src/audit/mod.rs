//! A run as evidence: reading inputs, the run folder and its manifest, replay and comparison.

mod approved;
mod artifact;
mod compare;
mod csv_text;
mod diff;
mod disk;
mod explain;
mod export;
mod fetch;
mod folder;
pub mod json;
mod line_ends;
mod manifest;
mod question;
mod record;
mod reopen;
mod replay;
mod signatures;
mod stored;
mod syncing;
mod workbook;

pub use approved::ApprovedFolders;
pub use diff::{Comparing, Diff, diff};
pub use disk::{Disk, read_file};
pub use explain::explain_folder;
pub use fetch::{Fetched, downloads};
pub use folder::{abandon, check_destination};
pub use line_ends::REMEDY as LINE_ENDS_REMEDY;
pub use record::{Checked, Failure, Finished, STACK_BYTES, Settings};
pub use replay::{Findings, Reach, Replayed, replay};
pub use signatures::{AllowedSigners, Key, Standing};

pub use export::Export;
