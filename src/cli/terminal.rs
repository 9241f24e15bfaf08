//! Writing for people. A closed pipe is no error, and text from files cannot steer the terminal.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use crate::audit::Failure;
use crate::base::Level;
use crate::base::words::{count, printable};
use crate::engine::Remark;
use crate::spec::{Diagnostic, Files, Severity, render};

/// Errors past this number are counted, not drawn.
const MOST_DRAWN: usize = 50;

pub fn say(text: impl Display) {
    let _ = writeln!(io::stdout(), "{}", printable(&text.to_string()));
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
        warn(format!(
            "{}: {remark}",
            if remark.level == Level::Warning {
                "warning"
            } else {
                "note"
            }
        ));
    }
}
