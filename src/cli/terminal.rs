//! Writing for people. A closed pipe is no error, and text from files cannot steer the terminal.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::OnceLock;

use crate::audit::Failure;
use crate::base::words::{count, printable};
use crate::base::{Code, Problem};
use crate::engine::Remark;
use crate::spec::{Diagnostic, Files, Severity, render};

/// Errors past this number are counted, not drawn.
const MOST_DRAWN: usize = 50;

static FAILED_WRITE: OnceLock<io::Error> = OnceLock::new();

pub fn say(text: impl Display) {
    if let Err(error) = writeln!(io::stdout(), "{}", printable(&text.to_string()))
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        let _ = FAILED_WRITE.set(error);
    }
}

/// Fails if something that was said did not arrive, as on a full disk.
pub fn check_said() -> Result<(), Problem> {
    FAILED_WRITE.get().map_or(Ok(()), |error| {
        let message = format!("cannot write to standard output: {error}");
        Err(Problem::new(Code::CannotWrite, message).help("check the free space where it is sent"))
    })
}

pub fn warn(text: impl Display) {
    let _ = writeln!(io::stderr(), "{}", printable(&text.to_string()));
}

pub fn diagnostics(all: &[Diagnostic], files: &Files) {
    let colour = io::stderr().is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    for diagnostic in all.iter().take(MOST_DRAWN) {
        let _ = writeln!(io::stderr(), "{}", render(diagnostic, files, colour));
    }
}

pub fn failure(failure: &Failure) {
    diagnostics(&failure.diagnostics, &failure.files);
    match failure
        .diagnostics
        .iter()
        .filter(|diagnostic| diagnostic.severity == Severity::Error)
        .count()
    {
        ..=1 => {}
        errors if errors > MOST_DRAWN => warn(format!(
            "{}; the first {MOST_DRAWN} are shown",
            count(errors, "error")
        )),
        errors => warn(count(errors, "error")),
    }
}

/// Those that no diagnostic has shown.
pub fn remarks(remarks: &[Remark]) {
    for remark in remarks.iter().filter(|remark| !remark.placed) {
        warn(format!("{}: {remark}", remark.level.name()));
    }
}
