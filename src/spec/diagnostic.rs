//! Errors and warnings as data, each with its places in the spec.

use std::collections::BTreeSet;

use crate::base::{Code, Problem, Remedy, Text, text};

/// The texts that spans point into: the specs, and the values given with `--set`.
#[derive(Clone, Debug, Default)]
pub struct Files(Vec<File>);

#[derive(Clone, Debug)]
struct File {
    name: String,
    text: String,
    /// Where each line starts.
    lines: Vec<usize>,
}

impl Files {
    /// Returns the span of the whole text.
    pub fn add(&mut self, name: String, text: String) -> Span {
        let span = Span {
            file: self.0.len(),
            start: 0,
            end: text.len(),
        };
        let lines = [0]
            .into_iter()
            .chain(text.match_indices('\n').map(|(end, _)| end + 1))
            .collect();
        self.0.push(File { name, text, lines });
        span
    }

    pub fn name(&self, span: Span) -> &str {
        &self.0[span.file].name
    }

    /// The whole text that the span lies in.
    pub fn text(&self, span: Span) -> &str {
        &self.0[span.file].text
    }

    /// Where the span starts, from 1.
    pub fn line_and_column(&self, span: Span) -> (usize, usize) {
        let file = &self.0[span.file];
        let line = file.lines.partition_point(|start| *start <= span.start);
        (
            line,
            file.text
                .get(file.lines[line - 1]..span.start)
                .unwrap_or("")
                .chars()
                .count()
                + 1,
        )
    }
}

/// A range of bytes in one of the [`Files`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// From the start of this one to the end of a later one.
    #[must_use]
    pub fn to(self, later: Self) -> Self {
        if later.file == self.file {
            Self {
                end: later.end.max(self.end),
                ..self
            }
        } else {
            self
        }
    }
}

/// How serious a diagnostic is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Diagnostic {
    /// The first is the main one. A label's text may be empty.
    pub labels: Vec<(Span, String)>,
    pub severity: Severity,
    pub message: String,
    pub help: Option<String>,
    /// After the rest, so that diagnostics sort by their places and then by their words.
    pub code: Code,
    pub remedy: Option<&'static Remedy>,
    /// A warning's message and hint, for a report in any language.
    pub words: Option<Box<Text>>,
}

impl Diagnostic {
    /// The message and its hints as one text.
    pub fn with_hints(&self) -> String {
        self.help
            .iter()
            .fold(self.message.clone(), |text, help| format!("{text}; {help}"))
    }

    pub fn error(code: Code, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            message: message.into(),
            labels: Vec::new(),
            help: None,
            code,
            remedy: None,
            words: None,
        }
    }

    pub fn warning(code: Code, message: Text, hint: Text) -> Self {
        Self {
            severity: Severity::Warning,
            words: Some(Box::new(text![message, "; ", hint])),
            ..Self::error(code, message).help(hint)
        }
    }

    /// As a report says it.
    pub fn words(&self) -> Text {
        self.words
            .as_deref()
            .cloned()
            .unwrap_or_else(|| self.with_hints().into())
    }

    #[must_use]
    pub fn at(self, span: Span) -> Self {
        self.label(span, "")
    }

    #[must_use]
    pub fn label(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push((span, text.into()));
        self
    }

    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}

impl From<Problem> for Diagnostic {
    fn from(problem: Problem) -> Self {
        Self {
            help: problem.help,
            remedy: problem.remedy,
            ..Self::error(problem.code, problem.message)
        }
    }
}

/// Proof that an error is on record, so that what depends on it can fail without another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reported(());

/// Diagnostics in the order of their places, each once.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics(BTreeSet<Diagnostic>);

impl Diagnostics {
    pub fn report(&mut self, diagnostic: Diagnostic) -> Reported {
        self.0.insert(diagnostic);
        Reported(())
    }

    pub fn report_all(&mut self, diagnostics: impl IntoIterator<Item = Diagnostic>) -> Reported {
        self.0.extend(diagnostics);
        Reported(())
    }

    /// Records the error of a failed step.
    pub fn absorb<T>(&mut self, result: Result<T, Diagnostic>) -> Result<T, Reported> {
        result.map_err(|diagnostic| self.report(diagnostic))
    }

    /// Whether there are more than anyone reads, so that a search through all names for each hint is wasted.
    pub fn are_many(&self) -> bool {
        self.0.len() >= 100
    }

    /// Fails if any error is on record.
    pub fn check(&self) -> Result<(), Reported> {
        if self
            .iter()
            .any(|diagnostic| diagnostic.severity == Severity::Error)
        {
            Err(Reported(()))
        } else {
            Ok(())
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        self.0.iter()
    }
}
