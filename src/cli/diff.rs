//! `diff`, for people and as JSON.

use super::arguments;
use super::bars::Bars;
use super::replay::check_apart;
use super::status::{Ended, Status};
use super::terminal::say;
use crate::audit::{self, Comparing, Diff, Failure, json};

/// Also writes the page, if one is asked for.
fn compare(arguments: &arguments::Diff) -> Result<Diff, Failure> {
    let paths = [arguments.first.as_path(), arguments.second.as_path()];
    if let Some(page) = &arguments.page {
        paths
            .iter()
            .filter(|path| path.is_dir())
            .try_for_each(|folder| check_apart(page, folder))?;
    }
    let how = Comparing {
        data: arguments.data.as_deref(),
        tolerance: arguments.tolerance,
        latest: arguments.latest || arguments.page.is_some(),
    };
    let found = audit::diff(paths, how, &Bars)?;
    if let Some((page, latest)) = arguments.page.as_ref().zip(found.latest.as_ref()) {
        found.write_page(latest, paths, page)?;
    }
    Ok(found)
}

pub fn diff(arguments: &arguments::Diff) -> Ended {
    let found = match compare(arguments) {
        Err(failure) if arguments.json => {
            say(format!("{:#}", json::of_failure(&failure)));
            return Ok(Status::Failed);
        }
        found => found?,
    };
    if arguments.json {
        say(format!("{:#}", serde_json::json!(found)));
    } else {
        say(found.text(arguments.tolerance));
        if let Some(page) = &arguments.page {
            say(format!("Wrote {}.", page.display()));
        }
    }
    Ok(if found.same {
        Status::Success
    } else {
        Status::Differs
    })
}
