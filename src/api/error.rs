//! Errors and warnings, as text for a person and as data for a program.

use std::fmt;

use crate::audit::{Failure, json};
use crate::spec::{self, Files, Span, render};

/// A wrong spec, wrong data, a failed model or a folder that cannot be used. It displays every error
/// with its place and a hint.
#[derive(Clone)]
pub struct Error(Failure);

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rendered: Vec<String> = self
            .0
            .diagnostics
            .iter()
            .map(|diagnostic| render(diagnostic, &self.0.files, false))
            .collect();
        f.write_str(rendered.join("\n").trim_end())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

pub(super) fn error(failure: impl Into<Failure>) -> Error {
    Error(failure.into())
}

impl Error {
    /// Each error, and each warning that was found beside them, in the order of their places.
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        Diagnostic::all(&self.0.diagnostics, &self.0.files)
    }

    /// The same, as `macropru check --json` prints them.
    pub fn json(&self) -> String {
        format!("{:#}", json::of_failure(&self.0))
    }
}

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// There is no result.
    Error,
    /// There is a result, but it may not be the one that was meant.
    Warning,
}

/// One error or warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it stops the run.
    pub severity: Severity,
    /// The kind of fault, such as `unknown-name`. It stays the same between releases; docs/errors.md lists them all.
    pub code: &'static str,
    /// What is wrong. Its wording may change between releases.
    pub message: String,
    /// What to do about it.
    pub help: Option<String>,
    /// Where it arises, the main place first. A fault in a data file is placed at its source's key.
    pub places: Vec<Place>,
}

/// A stretch of a spec. Lines and columns count characters from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The spec's name, as messages show it.
    pub file: String,
    /// The line and the column of its first character.
    pub start: (usize, usize),
    /// The line and the column just past its last character.
    pub end: (usize, usize),
    /// Its part in the diagnostic, or nothing.
    pub label: String,
}

impl Diagnostic {
    pub(super) fn all(diagnostics: &[spec::Diagnostic], files: &Files) -> Vec<Self> {
        let place = |(span, label): &(Span, String)| Place {
            file: files.name(*span).to_owned(),
            start: files.line_and_column(*span),
            end: files.line_and_column(Span {
                start: span.end,
                ..*span
            }),
            label: label.clone(),
        };
        let public = |diagnostic: &spec::Diagnostic| Self {
            severity: match diagnostic.severity {
                spec::Severity::Error => Severity::Error,
                spec::Severity::Warning => Severity::Warning,
            },
            code: diagnostic.code.name(),
            message: diagnostic.message.clone(),
            help: diagnostic.help.clone(),
            places: diagnostic.labels.iter().map(place).collect(),
        };
        diagnostics.iter().map(public).collect()
    }
}
