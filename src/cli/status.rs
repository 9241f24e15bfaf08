//! How a command ends.

use crate::audit::Failure;

/// How a command that did its work ended. Wrong usage is 2, from clap.
#[derive(Clone, Copy, PartialEq)]
pub enum Status {
    Success = 0,
    Failed = 1,
    /// A check does not hold, or what was compared differs.
    Differs = 3,
    /// The tables of another version agree, and `--strict` asks for the report too.
    Unverified = 4,
    Interrupted = 130,
}

pub type Ended = Result<Status, Failure>;
