//! Refusing a job that cannot fit in memory, before the system ends the process without a word.
//!
//! Only Linux says how much is left. It decides whether a job runs, and never what the job gives.

use super::{Code, Problem};

/// Smaller jobs are not worth the look.
const SMALL: u64 = 32 << 20;

/// The first word after `label` in a file of the kernel's, as a number.
fn figure(path: &str, label: &str) -> Option<u64> {
    let text = std::fs::read_to_string(path).ok()?;
    text.lines()
        .find_map(|line| line.strip_prefix(label))?
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}

/// The bytes that the process may still take: the least that the machine, a container and `ulimit` allow.
pub fn available() -> Option<u64> {
    let kilobytes = |path: &str, label: &str| Some(1024 * figure(path, label)?);
    let left = |limit: Option<u64>, used: &str| {
        Some(limit?.saturating_sub(kilobytes("/proc/self/status", used)?))
    };
    let swap = kilobytes("/proc/meminfo", "SwapFree:").unwrap_or(0);
    let container = figure("/sys/fs/cgroup/memory.max", "")
        .or_else(|| figure("/sys/fs/cgroup/memory/memory.limit_in_bytes", ""));
    let allowances = [
        kilobytes("/proc/meminfo", "MemAvailable:").map(|free| free + swap),
        left(
            container.map(|limit| limit.saturating_add(swap)),
            "RssAnon:",
        ),
        left(figure("/proc/self/limits", "Max address space"), "VmSize:"),
        left(figure("/proc/self/limits", "Max data size"), "VmData:"),
    ];
    allowances.into_iter().flatten().min()
}

/// Fails if `job`, such as `reading it`, needs more bytes than are left. `remedy` says how to need fewer.
pub fn check(needed: u64, job: &str, remedy: &str) -> Result<(), Problem> {
    if needed < SMALL {
        return Ok(());
    }
    let gigabytes = |bytes: u64| format!("{:.2} GB", bytes as f64 / 1e9);
    match available().filter(|left| *left < needed) {
        Some(left) => {
            let message = format!(
                "{job} needs at least {} of memory, and {} is left",
                gigabytes(needed),
                gigabytes(left)
            );
            Err(Problem::new(Code::OutOfResources, message)
                .help(format!("{remedy}, or use a machine with more memory")))
        }
        None => Ok(()),
    }
}

/// What a series of so many cells takes: a period and a number for each.
pub fn of_cells(cells: usize) -> u64 {
    12 * cells as u64
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn a_job_that_cannot_fit_is_told_what_it_needs() {
        let refusal = check(9_000_000_000_000_000, "this", "do less").unwrap_err();
        assert!(
            refusal
                .message
                .starts_with("this needs at least 9000000.00 GB of memory")
        );
        assert!(check(SMALL, "this", "do less").is_ok());
    }
}
