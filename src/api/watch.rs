//! Following a run from outside, and stopping it.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

use super::Error;
use crate::base::progress::{self, Cancelled, Task};

/// How far one model is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// Its name in the spec.
    pub model: &'a str,
    /// What it counts, such as `vintages`.
    pub unit: &'a str,
    /// How many are done. Reports from different threads may arrive out of order.
    pub done: u64,
    /// How many there are.
    pub total: u64,
}

/// What [`Scenario::run_with`](crate::Scenario::run_with) tells and asks, from any of its threads.
pub trait Observer: Sync {
    /// Called when a long task begins, and as it advances.
    fn progress(&self, _progress: Progress<'_>) {}

    /// Asked before each series and model, also within each vintage, and whenever a task advances.
    fn is_cancelled(&self) -> bool {
        false
    }
}

/// Does `work` under the eyes of `observer`. `None` if the observer cancelled it.
pub fn watch<T>(
    observer: &dyn Observer,
    work: impl FnOnce(&dyn progress::Progress) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    let watched = Watched {
        observer,
        cancelled: AtomicBool::new(false),
    };
    match catch_unwind(AssertUnwindSafe(|| work(&watched))) {
        // Vintages that were cancelled look like ones that failed, so even work that ended is void.
        Ok(_) if watched.was_cancelled() => Ok(None),
        Ok(result) => result.map(Some),
        Err(payload) if payload.is::<Cancelled>() => Ok(None),
        Err(panic) => resume_unwind(panic),
    }
}

/// An observer as the engine's progress.
struct Watched<'a> {
    observer: &'a dyn Observer,
    /// Once set it stays so, since a run that went on would lack the steps that it skipped.
    cancelled: AtomicBool,
}

impl Watched<'_> {
    fn was_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }
}

struct WatchedTask<'a> {
    watched: &'a Watched<'a>,
    model: String,
    unit: &'static str,
    done: AtomicU64,
    total: u64,
}

impl progress::Progress for Watched<'_> {
    fn begin(&self, name: &str, unit: &'static str, total: u64) -> Box<dyn Task + '_> {
        let task = WatchedTask {
            watched: self,
            model: name.to_owned(),
            unit,
            done: AtomicU64::new(0),
            total,
        };
        task.advance(0);
        Box::new(task)
    }

    fn is_cancelled(&self) -> bool {
        if !self.was_cancelled() && self.observer.is_cancelled() {
            self.cancelled.store(true, Ordering::Relaxed);
        }
        self.was_cancelled()
    }
}

impl Task for WatchedTask<'_> {
    fn advance(&self, steps: u64) {
        let done = self.done.fetch_add(steps, Ordering::Relaxed) + steps;
        self.watched.observer.progress(Progress {
            model: &self.model,
            unit: self.unit,
            done,
            total: self.total,
        });
        progress::Progress::stop_if_cancelled(self.watched);
    }
}
