//! `check`, for people and as JSON.

use serde_json::{Value as Json, json};

use super::arguments;
use super::run::load;
use super::status::{Ended, Status};
use super::terminal::{self, say};
use crate::audit::{Checked, Failure};
use crate::base::words::{all_of, count};
use crate::spec::{Diagnostic, Files, Severity, Span};

fn placed(diagnostic: &Diagnostic, files: &Files) -> Json {
    let place = |(span, label): &(Span, String)| {
        let (line, column) = files.line_and_column(*span);
        let (end_line, end_column) = files.line_and_column(Span { start: span.end, ..*span });
        json!({"file": files.name(*span), "line": line, "column": column, "end_line": end_line, "end_column": end_column, "label": label})
    };
    json!({
        "severity": if diagnostic.severity == Severity::Error { "error" } else { "warning" },
        "message": diagnostic.message,
        "help": diagnostic.help,
        "places": diagnostic.labels.iter().map(place).collect::<Vec<_>>(),
    })
}

fn as_json(checked: &Result<Checked, Failure>) -> Json {
    let (diagnostics, files, remarks) = match checked {
        Ok(checked) => (&checked.warnings, &checked.files, &checked.program.remarks[..]),
        Err(failure) => (&failure.diagnostics, &failure.files, &[][..]),
    };
    let remarks = remarks.iter().filter(|remark| !remark.placed).map(
        |remark| json!({"severity": remark.level, "message": remark.to_string(), "help": null, "places": []}),
    );
    json!({"ok": checked.is_ok(), "diagnostics": diagnostics.iter().map(|diagnostic| placed(diagnostic, files)).chain(remarks).collect::<Vec<_>>()})
}

pub fn check(arguments: &arguments::Check) -> Ended {
    let checked = load(&arguments.spec, None);
    if arguments.json {
        say(format!("{:#}", as_json(&checked)));
        return Ok(if checked.is_ok() { Status::Success } else { Status::Failed });
    }
    let Checked { program, warnings, files, .. } = checked?;
    terminal::diagnostics(&warnings, &files);
    terminal::remarks(&program.remarks);
    let counts = [("data", "source"), ("series", "series"), ("models", "model")]
        .map(|(section, noun)| count(program.count(section), noun));
    say(format!("{} has no errors: {}.", arguments.spec.spec.display(), all_of(counts)));
    Ok(Status::Success)
}
