//! `run`.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use super::arguments;
use super::bars::Bars;
use super::status::{Ended, Status};
use super::terminal::{self, say, warn};
use crate::audit::{Checked, Disk, Export, Failure, Settings, check_destination};
use crate::base::words::{code, count, some_of};
use crate::panel::Period;
use crate::report::printed;

pub fn load(spec: &arguments::Spec, as_of: Option<Period>) -> Result<Checked, Failure> {
    Checked::new(
        &spec.spec,
        Settings {
            overrides: spec.set.iter().cloned().collect(),
            as_of,
        },
        &Disk::new(spec.data.clone()),
    )
}

pub fn run(arguments: &arguments::Run) -> Ended {
    let folder = arguments.out.clone().unwrap_or_else(|| {
        Path::new("runs").join(arguments.spec.spec.file_stem().unwrap_or_default())
    });
    let checked = Arc::new(load(&arguments.spec, arguments.as_of)?);
    check_destination(&folder)?;
    terminal::diagnostics(&checked.warnings, &checked.files);
    let mut finished = checked.run(&Bars)?;
    terminal::remarks(&finished.outcome.remarks);
    let too_large = if arguments.xlsx {
        finished.add_workbook()?
    } else {
        Vec::new()
    };
    if !too_large.is_empty() {
        warn(format!(
            "warning: too large for a sheet, and only in CSV: {}",
            some_of(too_large.iter().map(code))
        ));
    }
    let exports: BTreeSet<Export> = arguments
        .export
        .iter()
        .filter_map(|name| Export::from_name(name))
        .collect();
    let missing = some_of(finished.export(&exports).iter().map(code));
    if !missing.is_empty() {
        warn(format!(
            "warning: the PDF's font has no {missing}, so it shows boxes; report.html is whole, and a browser can print it"
        ));
    }
    finished.write(&folder, !arguments.no_inputs)?;

    say(&finished.page.title);
    for (alert, _) in finished
        .page
        .alerts
        .iter()
        .filter(|_| !finished.page.pages.is_empty())
    {
        say(printed(&format!("\n{alert}")));
    }
    let mut findings = finished.page.findings();
    if findings.is_empty() {
        findings = finished.page.placed_findings();
    }
    for (section, finding) in findings {
        say(printed(&format!(
            "\n{}\n  {}",
            section.title, finding.headline
        )));
        finding
            .details
            .iter()
            .for_each(|detail| say(printed(&format!("  {detail}"))));
    }
    let verdicts = &finished.outcome.verdicts;
    let failed: Vec<_> = verdicts.iter().filter(|verdict| !verdict.passed).collect();
    if !verdicts.is_empty() {
        say(format!(
            "\n{} of {} passed.",
            verdicts.len() - failed.len(),
            count(verdicts.len(), "check")
        ));
    }
    for verdict in &failed {
        warn(format!(
            "check failed: {}{}",
            verdict.check,
            if verdict.detail.is_empty() {
                String::new()
            } else {
                format!(" ({})", verdict.detail)
            }
        ));
    }
    say(format!(
        "\nWrote {} and {}{}.",
        folder.join("report.html").display(),
        count(finished.outcome.tables.len(), "table"),
        if arguments.xlsx {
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
    let status = if failed.is_empty() {
        Status::Success
    } else {
        Status::Differs
    };
    // The process ends next, which frees it all at once.
    std::mem::forget(finished);
    Ok(status)
}
