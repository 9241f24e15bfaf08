//! The language server. It checks a spec as `check` does, and never runs a model.
//!
//! Each answer starts afresh from the editor's texts. Only what was read of data files is kept between answers.

mod analysis;
mod complete;
mod diagnose;
mod hover;
mod meaning;
mod mend;
mod places;
mod rename;
mod server;
mod slots;
mod words;
mod workspace;

pub use server::serve;
