//! Progress bars on standard error. They are hidden unless it is a terminal.

use std::sync::LazyLock;

use indicatif::{MultiProgress, ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use crate::base::progress::{Progress, Task};

static SCREEN: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

pub struct Bars;

/// Wipes the bars for good.
pub fn hide() {
    let _ = SCREEN.clear();
    SCREEN.set_draw_target(ProgressDrawTarget::hidden());
}

impl Progress for Bars {
    fn begin(&self, name: &str, unit: &'static str, total: u64) -> Box<dyn Task + '_> {
        let style =
            ProgressStyle::with_template("{prefix:>16} [{bar:30}] {human_pos}/{human_len} {msg}, {eta} left")
                .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(total)
            .with_style(style.progress_chars("=> "))
            .with_prefix(name.to_owned())
            .with_message(unit);
        Box::new(SCREEN.add(bar.with_finish(ProgressFinish::AndClear)))
    }
}

impl Task for ProgressBar {
    fn advance(&self, steps: u64) {
        self.inc(steps);
    }
}
