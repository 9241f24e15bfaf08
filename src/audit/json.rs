//! Errors, checks and runs as JSON, for other programs.

use std::path::Path;

use serde_json::{Map, Value as Json, json};

use super::artifact::REPORT;
use super::{Checked, Failure, Finished};
use crate::base::Level;
use crate::report::printed;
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

pub fn of_failure(failure: &Failure) -> Json {
    json!({"ok": false, "diagnostics": diagnostics_as_json(&failure.diagnostics, &failure.files)})
}

/// What `check --json` prints.
pub fn of_check(checked: &Checked) -> Json {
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

/// What `run --json` prints when there is no run.
pub fn of_failed_run(failure: &Failure) -> Json {
    json!({
        "ok": false,
        "status": "error",
        "diagnostics": diagnostics_as_json(&failure.diagnostics, &failure.files),
    })
}

/// What `run --json` prints. `folder` is where the run is written, and `of_exports` are the warnings of its exports.
pub fn of_run(run: &Finished, folder: &Path, of_exports: &[String]) -> Json {
    let outcome = &run.outcome;
    let remarks = |level: Level| {
        let remarks = outcome.remarks.iter();
        remarks
            .filter(move |remark| remark.level == level)
            .map(ToString::to_string)
    };
    let warnings: Vec<String> = remarks(Level::Warning).chain(of_exports.to_vec()).collect();
    let alerts: Vec<String> = run
        .page
        .alerts
        .iter()
        .map(|(alert, _)| printed(alert))
        .collect();
    let headlines: Vec<Json> = run
        .page
        .headlines()
        .into_iter()
        .map(|(section, finding)| {
            let details: Vec<String> = finding.details.iter().map(|text| printed(text)).collect();
            json!({
                "title": printed(&section.title),
                "text": printed(&finding.headline),
                "details": details,
            })
        })
        .collect();
    // JSON has no NaN, so a missing number is null.
    let numbers: Map<String, Json> = outcome
        .numbers()
        .map(|(name, number)| (name, number.into()))
        .collect();
    let tables: Map<String, Json> = outcome
        .tables
        .keys()
        .map(|name| {
            let file = folder.join("tables").join(format!("{name}.csv"));
            (name.clone(), file.to_string_lossy().into())
        })
        .collect();
    let has_passed = outcome.verdicts.iter().all(|verdict| verdict.passed);
    json!({
        "ok": has_passed,
        "status": if has_passed { "success" } else { "failed_checks" },
        "title": run.page.title,
        "alerts": alerts,
        "headlines": headlines,
        "numbers": numbers,
        "warnings": warnings,
        "notes": remarks(Level::Note).collect::<Vec<_>>(),
        "checks": outcome.verdicts,
        "diagnostics": diagnostics_as_json(&run.checked.warnings, &run.checked.files),
        "folder": folder.to_string_lossy(),
        "report": folder.join(REPORT).to_string_lossy(),
        "tables": tables,
    })
}
