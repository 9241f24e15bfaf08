//! Progress on standard error: bars on a terminal, and elsewhere a line now and then for a long task.

use std::io::{IsTerminal, Write};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{LazyLock, Mutex};
use std::time::{Duration, Instant};

use indicatif::{MultiProgress, ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use crate::base::progress::{Progress, Task};
use crate::base::words::grouped;

static SCREEN: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

pub struct Bars;

/// Wipes the bars for good.
pub fn hide() {
    let _ = SCREEN.clear();
    SCREEN.set_draw_target(ProgressDrawTarget::hidden());
}

impl Progress for Bars {
    fn begin(&self, name: &str, unit: &'static str, total: u64) -> Box<dyn Task + '_> {
        if !std::io::stderr().is_terminal() {
            let done = AtomicU64::new(0);
            let told = Mutex::new(Instant::now());
            return Box::new(Logged {
                name: name.to_owned(),
                unit,
                total,
                done,
                told,
            });
        }
        let style = ProgressStyle::with_template(
            "{prefix:>16} [{bar:30}] {human_pos}/{human_len} {msg}, {eta} left",
        )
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

/// A task whose progress goes to a log.
struct Logged {
    name: String,
    unit: &'static str,
    total: u64,
    done: AtomicU64,
    /// When it began, or was last reported.
    told: Mutex<Instant>,
}

impl Task for Logged {
    fn advance(&self, steps: u64) {
        const PAUSE: Duration = Duration::from_secs(15);
        let done = self.done.fetch_add(steps, Ordering::Relaxed) + steps;
        if let Ok(mut told) = self.told.try_lock()
            && told.elapsed() >= PAUSE
        {
            *told = Instant::now();
            let _ = writeln!(
                std::io::stderr(),
                "{}: {} of {} {}",
                self.name,
                grouped(done),
                grouped(self.total),
                self.unit
            );
        }
    }
}
