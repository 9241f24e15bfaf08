//! How long computations tell the outside world how far they are.

/// Shows the progress of a run's tasks.
pub trait Progress: Sync {
    /// Announces a task of `total` steps. It ends when the returned value is dropped.
    fn begin(&self, name: &str, unit: &'static str, total: u64) -> Box<dyn Task + '_>;

    /// Whether the run is to stop before its next step.
    fn is_cancelled(&self) -> bool {
        false
    }

    /// Unwinds the stack if the run is cancelled, so that no estimator has to ask whether to go on. A parallel loop
    /// whose steps advance a task needs rayon's `panic_fuse`, or the other threads take its remaining steps.
    fn stop_if_cancelled(&self) {
        if cfg!(panic = "unwind") && self.is_cancelled() {
            std::panic::resume_unwind(Box::new(Cancelled));
        }
    }
}

/// What a cancelled run unwinds with.
pub struct Cancelled;

/// One running task.
pub trait Task: Sync {
    fn advance(&self, steps: u64);
}

/// Shows nothing.
pub struct Silent;

impl Progress for Silent {
    fn begin(&self, _: &str, _: &'static str, _: u64) -> Box<dyn Task + '_> {
        Box::new(Silent)
    }
}

impl Task for Silent {
    fn advance(&self, _: u64) {}
}

/// Shows nothing, but is cancelled with the run that it is part of.
pub struct Muted<'a>(pub &'a dyn Progress);

impl Progress for Muted<'_> {
    fn begin(&self, _: &str, _: &'static str, _: u64) -> Box<dyn Task + '_> {
        Box::new(Muted(self.0))
    }

    fn is_cancelled(&self) -> bool {
        self.0.is_cancelled()
    }
}

impl Task for Muted<'_> {
    fn advance(&self, _: u64) {
        self.stop_if_cancelled();
    }
}
