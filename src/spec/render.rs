//! Diagnostics as text, through miette.

use std::fmt;

use miette::{
    GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents,
    SourceCode, SourceSpan, SpanContents,
};

use super::{Diagnostic, Files, Severity, Span};
use crate::base::words::{printable, without_passwords};

/// miette draws whole lines. A place on a longer one is given by its numbers alone.
const LONGEST_LINE: usize = 400;

/// A file that gives the whole lines of a span and no others. Without context, miette's own cuts them.
#[derive(Debug)]
struct WholeLines {
    name: String,
    text: String,
}

impl SourceCode for WholeLines {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let before = self.text.get(..span.offset());
        let after = self.text.get(span.offset() + span.len()..);
        let (before, after) = before.zip(after).ok_or(MietteError::OutOfBounds)?;
        let start = before.rfind('\n').map_or(0, |end| end + 1);
        let lines = &self.text[start
            ..self.text.len() - after.len() + after.find('\n').map_or(after.len(), |end| end + 1)];
        let line = before.matches('\n').count();
        let column = before[start..].chars().count();
        let place = (start, lines.len()).into();
        Ok(Box::new(MietteSpanContents::new_named(
            self.name.clone(),
            lines.as_bytes(),
            place,
            line,
            column,
            lines.lines().count(),
        )))
    }
}

/// The labels of one diagnostic that lie in one file.
#[derive(Debug)]
struct Excerpt {
    message: String,
    severity: miette::Severity,
    source: Option<WholeLines>,
    labels: Vec<LabeledSpan>,
    help: Option<String>,
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Excerpt {}

impl miette::Diagnostic for Excerpt {
    fn severity(&self) -> Option<miette::Severity> {
        Some(self.severity)
    }

    fn help<'a>(&'a self) -> Option<Box<dyn fmt::Display + 'a>> {
        self.help
            .as_ref()
            .map(|help| Box::new(help) as Box<dyn fmt::Display>)
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        self.source.as_ref().map(|source| source as &dyn SourceCode)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.labels.iter().cloned()))
    }
}

/// Whether the lines of the span are short enough to draw.
fn is_drawable(span: Span, files: &Files) -> bool {
    let text = files.text(span);
    let (Some(before), Some(after)) = (text.get(..span.start), text.get(span.end..)) else {
        return false;
    };
    let lines = &text[before.rfind('\n').map_or(0, |end| end + 1)
        ..span.end + after.find('\n').unwrap_or(after.len())];
    lines.lines().all(|line| line.len() <= LONGEST_LINE)
}

/// A span that runs over several lines is marked on its first.
fn label(span: Span, text: &str, primary: bool, files: &Files) -> LabeledSpan {
    let marked = files.text(span)[span.start..span.end]
        .lines()
        .next()
        .unwrap_or("")
        .trim_end();
    let text = (!text.is_empty()).then(|| text.to_owned());
    let span = (span.start, marked.len());
    if primary {
        LabeledSpan::new_primary_with_span(text, span)
    } else {
        LabeledSpan::new_with_span(text, span)
    }
}

fn excerpts(diagnostic: &Diagnostic, files: &Files) -> Vec<Excerpt> {
    let severity = if diagnostic.severity == Severity::Error {
        miette::Severity::Error
    } else {
        miette::Severity::Warning
    };
    let bare = |message: String, severity| Excerpt {
        message: printable(&message),
        severity,
        source: None,
        labels: Vec::new(),
        help: None,
    };
    let mut excerpts = vec![bare(diagnostic.message.clone(), severity)];
    let mut drawn: Vec<usize> = Vec::new();
    for (position, (span, text)) in diagnostic.labels.iter().enumerate() {
        if !is_drawable(*span, files) {
            if position == 0 {
                let (line, column) = files.line_and_column(*span);
                excerpts[0].message += &format!(" [{}:{line}:{column}]", files.name(*span));
            }
            continue;
        }
        let place = drawn
            .iter()
            .position(|file| *file == span.file)
            .unwrap_or_else(|| {
                if !drawn.is_empty() {
                    excerpts.push(bare(
                        format!("and in {}", files.name(*span)),
                        miette::Severity::Advice,
                    ));
                }
                excerpts[drawn.len()].source = Some(WholeLines {
                    name: printable(files.name(*span)),
                    text: printable(&without_passwords(files.text(*span))),
                });
                drawn.push(span.file);
                drawn.len() - 1
            });
        excerpts[place]
            .labels
            .push(label(*span, text, position == 0, files));
    }
    if let Some(last) = excerpts.last_mut() {
        last.help = diagnostic.help.as_deref().map(printable);
    }
    excerpts
}

/// The message, the lines it points at, and the hint.
pub fn render(diagnostic: &Diagnostic, files: &Files, colour: bool) -> String {
    let mut theme = if colour {
        GraphicalTheme::unicode()
    } else {
        GraphicalTheme::unicode_nocolor()
    };
    (theme.characters.error, theme.characters.warning) = ("error:".into(), "warning:".into());
    theme.characters.advice = "…".into();
    let handler = GraphicalReportHandler::new_themed(theme)
        .with_context_lines(0)
        .with_wrap_lines(false)
        .with_links(false);
    let mut text = String::new();
    for excerpt in excerpts(diagnostic, files) {
        let mut part = String::new();
        if handler.render_report(&mut part, &excerpt).is_err() {
            part = format!("error: {excerpt}\n");
        }
        text += part.trim_start();
    }
    text
}
