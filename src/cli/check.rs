//! `check`, for people and as JSON.

use super::arguments;
use super::run::load;
use super::status::{Ended, Status};
use super::terminal::{self, say};
use crate::audit::{Checked, json};
use crate::base::words::{all_of, count};

pub fn check(arguments: &arguments::Check) -> Ended {
    let checked = load(&arguments.spec, None);
    if arguments.json {
        say(format!(
            "{:#}",
            checked
                .as_ref()
                .map_or_else(json::of_failure, json::of_check)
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
