//! A run as evidence: reading inputs, the run folder and its manifest, and replay.

mod artifact;
mod compare;
mod disk;
mod folder;
mod manifest;
mod record;
mod replay;
mod stored;

pub use disk::Disk;
pub use folder::check_destination;
pub use record::{Checked, Failure, Finished, Settings};
pub use replay::{Findings, replay};
