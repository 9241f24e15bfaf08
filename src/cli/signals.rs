//! Ending cleanly when the user or the system says so.

use super::status::Status;
use super::{bars, terminal};

fn abandon(status: i32) -> ! {
    crate::audit::abandon();
    bars::hide();
    terminal::warn("Interrupted. No run folder or file was left half written.");
    std::process::exit(status)
}

/// Without a handler the system ends the process, which is safe too but leaves a mess.
pub fn clean_up_on_signals() {
    let _ = ctrlc::set_handler(|| abandon(Status::Interrupted as i32));
    #[cfg(unix)]
    clean_up_on_termination();
}

/// As a scheduler or a closed terminal ends it. The status is the one that a shell gives for the signal.
#[cfg(unix)]
fn clean_up_on_termination() {
    let heeded = [libc::SIGTERM, libc::SIGHUP]
        .into_iter()
        .filter(|signal| !is_ignored(*signal));
    if let Ok(mut signals) = signal_hook::iterator::Signals::new(heeded) {
        let wait = move || signals.forever().next().map(|signal| abandon(128 + signal));
        let _ = std::thread::Builder::new().spawn(wait);
    }
}

/// `nohup` starts a program with SIGHUP ignored, and a handler would undo that.
#[cfg(unix)]
#[allow(
    unsafe_code,
    reason = "no crate reads how a signal is handled without changing it"
)]
fn is_ignored(signal: libc::c_int) -> bool {
    // SAFETY: a `sigaction` of zeros is valid, and without a new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &raw mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}
