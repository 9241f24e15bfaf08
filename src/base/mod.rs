//! What every layer shares: problems and notices, their wording, limits, and the door for input.

mod catalogue;
mod choice;
mod code;
pub mod decode;
pub mod inputs;
pub mod limits;
pub mod memo;
pub mod memory;
pub mod notice;
pub mod progress;
pub mod quick;
mod release;
mod text;
pub mod words;

pub use catalogue::{Catalogue, ENGLISH, LANGUAGES, Rewording};
pub use choice::Choice;
pub(crate) use choice::choices;
pub use code::Code;
pub use notice::{Level, Notice, Notices, Problem, Remedy};
pub use release::Release;
pub use text::{Meaning, Text, ToText};
pub(crate) use text::{say, text};

/// The engine's version, which every run records.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
