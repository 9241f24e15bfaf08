//! What a running model can ask of the engine.

use super::Key;
use crate::base::progress::{Progress, Task};
use crate::base::{Notice, Notices, Problem};
use crate::library::Value;
use crate::math::random::Seed;
use crate::panel::Day;

/// An option's values under other conditions, and the notices of the nodes behind it by their names.
#[derive(Clone)]
pub struct Rerun {
    pub values: Vec<Value>,
    pub notices: Vec<(String, Notice)>,
}

/// How a rerun differs from the run that asks for it.
#[derive(Clone, Debug)]
pub enum Change {
    /// Every source is cut at the end of this day.
    Cut(Day),
    /// Every fit is taken on the data published by the end of this day.
    FitsAsOf(Day),
}

/// What `apply` does with estimates that were made on rolling windows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Windows {
    /// Each period keeps the fit's estimate, and a period past the fit's data takes the last one.
    Held,
    /// They are estimated again on the data at hand.
    RollOn,
}

pub struct Context<'a> {
    pub name: &'a str,
    pub notices: Notices,
    pub seed: Seed,
    /// The last day of data, under `--as-of` or inside a vintage.
    pub cut: Option<Day>,
    /// False inside a rerun, whose tables nobody reads.
    pub tables_are_read: bool,
    pub windows: Windows,
    pub progress: &'a dyn Progress,
    /// Runs the nodes under an option again.
    pub rerun: &'a (dyn Fn(Key, Change) -> Result<Rerun, Problem> + Sync),
}

impl<'a> Context<'a> {
    pub fn task(&self, unit: &'static str, total: usize) -> Box<dyn Task + 'a> {
        self.progress.begin(self.name, unit, total as u64)
    }
}
