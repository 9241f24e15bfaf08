//! `run`, for people and as JSON.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use super::arguments;
use super::bars::Bars;
use super::status::{Ended, Status};
use super::terminal::{self, say, warn};
use crate::audit::{Checked, Disk, Export, Failure, Finished, Settings, check_destination, json};
use crate::base::words::count;
use crate::engine::Verdict;
use crate::panel::{Period, Table};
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

/// `each` is a param and its value in this run.
fn compute_and_write(
    arguments: &arguments::Run,
    each: Option<(&str, &str)>,
    disk: &Disk,
) -> Result<Written, Failure> {
    let name = arguments.spec.spec.file_stem().unwrap_or_default();
    let folder = match (&arguments.out, each.map(|(_, value)| Table::stem(value))) {
        (Some(out), None) => out.clone(),
        (Some(out), Some(value)) => out.join(value),
        (None, None) => Path::new("runs").join(name),
        (None, Some(value)) => Path::new("runs").join(format!("{}-{value}", name.display())),
    };
    let overrides = arguments
        .spec
        .set
        .iter()
        .cloned()
        .chain(each.map(|(name, value)| (name.to_owned(), value.to_owned())));
    let settings = Settings {
        overrides: overrides.collect(),
        as_of: arguments.as_of,
        ..Settings::default()
    };
    let checked = Arc::new(Checked::new(&arguments.spec.spec, settings, disk)?);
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
    let documents = exports
        .iter()
        .filter(|export| export.is_document())
        .map(|export| export.name());
    let files = documents.flat_map(|ending| {
        run.page
            .volumes()
            .into_iter()
            .map(move |volume| format!("{}.{ending}", volume.name))
    });
    for file in run
        .page
        .has_separate_annex
        .then(|| "annex.html".to_owned())
        .into_iter()
        .chain(files)
    {
        say(format!("Wrote {}.", folder.join(file).display()));
    }
    if exports.iter().any(|export| !export.is_document()) {
        say(format!(
            "Wrote the exports to {}.",
            folder.join("exports").display()
        ));
    }
}

fn tell(written: &Written, has_workbook: bool) {
    terminal::remarks(&written.run.outcome.remarks);
    for warning in &written.export_warnings {
        warn(format!("warning: {warning}"));
    }
    say_headlines(&written.run.page);
    say_checks(&written.run.outcome.verdicts);
    say_files(written, has_workbook);
}

/// One run, or with `--each` several. One that fails does not stop the others, and gives the status.
fn run_all(arguments: &arguments::Run, disk: &Disk) -> Status {
    let cases: Vec<Option<(&str, &str)>> = match &arguments.each {
        Some((name, values)) => values
            .iter()
            .map(|value| Some((&**name, &**value)))
            .collect(),
        None => vec![None],
    };
    let mut statuses = Vec::new();
    let mut summaries = Vec::new();
    for each in cases {
        if let Some((name, value)) = each.filter(|_| !arguments.json) {
            say(format!(
                "{}== {name}: {value}",
                if statuses.is_empty() { "" } else { "\n" }
            ));
        }
        let ended = compute_and_write(arguments, each, disk);
        match &ended {
            Ok(written) if arguments.json => summaries.push(json::of_run(
                &written.run,
                &written.folder,
                &written.export_warnings,
            )),
            Err(failure) if arguments.json => summaries.push(json::of_failed_run(failure)),
            Ok(written) => tell(written, arguments.xlsx),
            Err(failure) => terminal::failure(failure),
        }
        statuses.push(match &ended {
            Ok(written)
                if written
                    .run
                    .outcome
                    .verdicts
                    .iter()
                    .all(|verdict| verdict.passed) =>
            {
                Status::Success
            }
            Ok(_) => Status::Differs,
            Err(_) => Status::Failed,
        });
        if each.is_none() && !arguments.watch {
            // The process ends next, which frees it all at once.
            std::mem::forget(ended);
        }
    }
    match &summaries[..] {
        [] => {}
        [only] if arguments.each.is_none() => say(format!("{only:#}")),
        all => say(format!("{:#}", serde_json::json!(all))),
    }
    [Status::Failed, Status::Differs]
        .into_iter()
        .find(|status| statuses.contains(status))
        .unwrap_or(Status::Success)
}

pub fn run(arguments: &arguments::Run) -> Ended {
    /// Asking the files works on network drives too, which send no notice of a change.
    const PAUSE: Duration = Duration::from_millis(250);
    loop {
        let disk = Disk::new(arguments.spec.data.clone());
        let status = run_all(arguments, &disk);
        if !arguments.watch {
            std::mem::forget(disk);
            return Ok(status);
        }
        say("\nWatching for changes. Ctrl-C stops.");
        let changed = loop {
            let changed = disk.changed();
            // After a change too, so that the file is whole.
            std::thread::sleep(PAUSE);
            if let Some(path) = changed {
                break path;
            }
        };
        say(format!("\n{} has changed.\n", changed.display()));
    }
}
