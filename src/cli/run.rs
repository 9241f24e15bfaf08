//! `run`, for people and as JSON.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::arguments;
use super::bars::Bars;
use super::status::{Ended, Status};
use super::terminal::{self, say, warn};
use crate::audit::{Checked, Disk, Export, Failure, Finished, Settings, check_destination, json};
use crate::base::words::count;
use crate::engine::Verdict;
use crate::panel::Period;
use crate::report::{Page, printed};

pub fn load(spec: &arguments::Spec, as_of: Option<Period>) -> Result<Checked, Failure> {
    Checked::new(
        &spec.spec,
        Settings {
            overrides: spec.set.iter().cloned().collect(),
            as_of,
            ..Settings::default()
        },
        &Disk::new(spec.data.clone()),
    )
}

/// A run whose folder is in place.
struct Written {
    run: Finished,
    folder: PathBuf,
    exports: BTreeSet<Export>,
    export_warnings: Vec<String>,
}

fn compute_and_write(arguments: &arguments::Run) -> Result<Written, Failure> {
    let folder = arguments.out.clone().unwrap_or_else(|| {
        Path::new("runs").join(arguments.spec.spec.file_stem().unwrap_or_default())
    });
    let checked = Arc::new(load(&arguments.spec, arguments.as_of)?);
    check_destination(&folder)?;
    if !arguments.json {
        terminal::diagnostics(&checked.warnings, &checked.files);
    }
    let mut run = checked.run(&Bars)?;
    let exports: BTreeSet<Export> = arguments
        .export
        .iter()
        .filter_map(|name| Export::from_name(name))
        .collect();
    let export_warnings = run.export(&exports, arguments.xlsx)?;
    run.write(&folder, !arguments.no_inputs)?;
    Ok(Written {
        run,
        folder,
        exports,
        export_warnings,
    })
}

fn say_headlines(page: &Page) {
    say(&page.title);
    for (alert, _) in page.alerts.iter().filter(|_| !page.pages.is_empty()) {
        say(printed(&format!("\n{alert}")));
    }
    for (section, finding) in page.headlines() {
        say(printed(&format!(
            "\n{}\n  {}",
            section.title, finding.headline
        )));
        for detail in &finding.details {
            say(printed(&format!("  {detail}")));
        }
    }
}

fn say_checks(verdicts: &[Verdict]) {
    let failed: Vec<_> = verdicts.iter().filter(|verdict| !verdict.passed).collect();
    if !verdicts.is_empty() {
        say(format!(
            "\n{} of {} passed.",
            verdicts.len() - failed.len(),
            count(verdicts.len(), "check")
        ));
    }
    for Verdict { check, detail, .. } in failed {
        warn(if detail.is_empty() {
            format!("check failed: {check}")
        } else {
            format!("check failed: {check} ({detail})")
        });
    }
}

fn say_files(written: &Written, has_workbook: bool) {
    let Written {
        run,
        folder,
        exports,
        ..
    } = written;
    say(format!(
        "\nWrote {} and {}{}.",
        folder.join("report.html").display(),
        count(run.outcome.tables.len(), "table"),
        if has_workbook {
            ", also as tables.xlsx"
        } else {
            ""
        }
    ));
    if exports.contains(&Export::Pdf) {
        say(format!("Wrote {}.", folder.join("report.pdf").display()));
    }
    if exports.iter().any(|export| *export != Export::Pdf) {
        say(format!(
            "Wrote the exports to {}.",
            folder.join("exports").display()
        ));
    }
}

pub fn run(arguments: &arguments::Run) -> Ended {
    let written = match compute_and_write(arguments) {
        Err(failure) if arguments.json => {
            say(format!("{:#}", json::of_failed_run(&failure)));
            return Ok(Status::Failed);
        }
        written => written?,
    };
    let outcome = &written.run.outcome;
    if arguments.json {
        let summary = json::of_run(&written.run, &written.folder, &written.export_warnings);
        say(format!("{summary:#}"));
    } else {
        terminal::remarks(&outcome.remarks);
        for warning in &written.export_warnings {
            warn(format!("warning: {warning}"));
        }
        say_headlines(&written.run.page);
        say_checks(&outcome.verdicts);
        say_files(&written, arguments.xlsx);
    }
    let status = if outcome.verdicts.iter().all(|verdict| verdict.passed) {
        Status::Success
    } else {
        Status::Differs
    };
    // The process ends next, which frees it all at once.
    std::mem::forget(written);
    Ok(status)
}
