//! A declarative language and reproducible engine for macroprudential risk models.
//!
//! A [`Scenario`] is a YAML spec that has passed its checks. Running it gives a [`Run`], whose results
//! can be read, or written as a folder that [`replay`] verifies byte for byte.
//!
//! Specs and data may also come from [`Memory`] or any other [`Storage`]. An [`Observer`] follows or cancels a run, an
//! [`Error`] gives its [`Diagnostic`]s with their places, and [`diff`] compares two runs.
//!
//! ```
//! use macropru::{Options, Scenario};
//!
//! let scenario = Scenario::load("specs/early-warning.yaml", &Options::new().set("mu", "0.6"))?;
//! let run = scenario.run()?;
//! assert!(run.number("warning.auroc").is_some_and(|auroc| auroc > 0.5));
//! # Ok::<(), macropru::Error>(())
//! ```

mod api;
mod audit;
mod base;
#[doc(hidden)]
pub mod cli;
mod editor;
mod engine;
mod library;
mod math;
mod methods;
mod panel;
mod present;
mod report;
mod sources;
mod spec;
#[cfg(test)]
mod testing;

pub use api::{
    Answer, Cell, Diagnostic, Diff, DiffOptions, Error, Frequency, Memory, Observer, Options,
    Period, Place, Progress, Replay, Run, Scenario, Series, Severity, Storage, Table, Value, diff,
    diff_with, explain, replay, replay_with,
};
