//! How a command ends.

use crate::audit::Failure;

/// How a command that did its work ended. Wrong usage is 2, from clap.
#[derive(Clone, Copy)]
pub enum Status {
    Success = 0,
    Failed = 1,
    /// A check does not hold, or what was compared differs.
    Differs = 3,
    Interrupted = 130,
}

pub type Ended = Result<Status, Failure>;
