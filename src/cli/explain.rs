//! `explain`.

use super::arguments;
use super::status::{Ended, Status};
use super::terminal::say;
use crate::audit::{self, Settings};
use crate::base::words::{all_of, code};
use crate::base::{Code, Problem};

pub fn explain(arguments: &arguments::Explain) -> Ended {
    let arguments::Explain { spec, name } = arguments;
    let (
        text,
        Settings {
            overrides, as_of, ..
        },
    ) = match spec.spec.is_dir() {
        true if !spec.set.is_empty() => {
            let problem = Problem::new(
                Code::ConflictingKeys,
                "a run folder is explained as it was run, so `--set` does not apply",
            );
            return Err(problem.help("remove `--set`, or name the spec").into());
        }
        true => audit::explain_folder(&spec.spec, spec.data.clone(), name)?,
        false => {
            let checked = super::run::load(spec, None)?;
            (checked.program.explain(name)?, checked.settings)
        }
    };
    say(text);
    let flags = overrides
        .iter()
        .map(|(name, value)| format!("--set {name}={value}"));
    let flags = all_of(
        flags
            .chain(as_of.map(|period| format!("--as-of {period}")))
            .map(code),
    );
    if !flags.is_empty() {
        say(format!("\nThe command line gave {flags}."));
    }
    Ok(Status::Success)
}
