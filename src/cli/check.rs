//! `check`, for people and as JSON.

use serde_json::{Value as Json, json};

use super::arguments;
use super::run::load;
use super::status::{Ended, Status};
use super::terminal::{self, say};
use crate::audit::{Checked, Failure};
use crate::base::words::{all_of, count};
use crate::spec::{Diagnostic, Files, Severity, Span};

fn place_as_json(span: Span, label: &str, files: &Files) -> Json {
    let (line, column) = files.line_and_column(span);
    let (end_line, end_column) = files.line_and_column(Span {
        start: span.end,
        ..span
    });
    json!({
        "file": files.name(span),
        "line": line,
        "column": column,
        "end_line": end_line,
        "end_column": end_column,
        "label": label,
    })
}

fn diagnostic_as_json(diagnostic: &Diagnostic, files: &Files) -> Json {
    let places: Vec<Json> = diagnostic
        .labels
        .iter()
        .map(|(span, label)| place_as_json(*span, label, files))
        .collect();
    json!({
        "severity": if diagnostic.severity == Severity::Error { "error" } else { "warning" },
        "code": diagnostic.code.name(),
        "message": diagnostic.message,
        "help": diagnostic.help,
        "places": places,
    })
}

fn diagnostics_as_json(diagnostics: &[Diagnostic], files: &Files) -> Vec<Json> {
    diagnostics
        .iter()
        .map(|diagnostic| diagnostic_as_json(diagnostic, files))
        .collect()
}

pub fn failure_as_json(failure: &Failure) -> Json {
    json!({"ok": false, "diagnostics": diagnostics_as_json(&failure.diagnostics, &failure.files)})
}

fn as_json(checked: &Checked) -> Json {
    let mut all = diagnostics_as_json(&checked.warnings, &checked.files);
    // A remark that has a place is among the diagnostics already.
    for remark in checked
        .program
        .remarks
        .iter()
        .filter(|remark| !remark.placed)
    {
        all.push(json!({
            "severity": remark.level,
            "code": null,
            "message": remark.to_string(),
            "help": null,
            "places": [],
        }));
    }
    json!({"ok": true, "diagnostics": all})
}

pub fn check(arguments: &arguments::Check) -> Ended {
    let checked = load(&arguments.spec, None);
    if arguments.json {
        say(format!(
            "{:#}",
            checked.as_ref().map_or_else(failure_as_json, as_json)
        ));
        return Ok(if checked.is_ok() {
            Status::Success
        } else {
            Status::Failed
        });
    }
    let Checked {
        program,
        warnings,
        files,
        ..
    } = checked?;
    terminal::diagnostics(&warnings, &files);
    terminal::remarks(&program.remarks);
    let counts = [
        ("data", "source"),
        ("series", "series"),
        ("models", "model"),
    ]
    .map(|(section, noun)| count(program.count(section), noun));
    say(format!(
        "{} has no errors: {}.",
        arguments.spec.spec.display(),
        all_of(counts)
    ));
    Ok(Status::Success)
}
