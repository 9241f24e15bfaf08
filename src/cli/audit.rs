//! The auditor's commands.

use super::bars::Bars;
use super::terminal::{self, say};
use super::{Ended, Status, arguments};
use crate::audit::{self, Findings};
use crate::base::VERSION;
use crate::base::words::{code, count};

pub fn replay(arguments: arguments::Replay) -> Ended {
    let Findings { engine, identical, differences, failure } =
        audit::replay(&arguments.folder, arguments.data, &Bars::default())?;
    if engine != VERSION {
        say(format!(
            "The folder was written by macropru {}, and this is {VERSION}. Only the same version promises the same report; the tables are compared by value.",
            code(engine)
        ));
    }
    if differences.is_empty() {
        say(format!(
            "Identical: the report and {} came out byte for byte the same.",
            count(identical.saturating_sub(1), "table")
        ));
        return Ok(Status::Success);
    }
    say(format!("The replay differs in {}:", count(differences.len(), "file")));
    differences.iter().for_each(|(path, how)| say(format!("  {path}: {how}")));
    match failure {
        Some(failure) => terminal::failure(&failure),
        None => say(format!("{} came out the same.", count(identical, "computed file"))),
    }
    Ok(Status::Differs)
}
