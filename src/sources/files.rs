//! Getting the files that a source names: one, or all that match a pattern with one `*`.

use std::path::Path;
use std::sync::Arc;

use super::options::OnePeriod;
use crate::base::inputs::{Inputs, ReadError, Request, Role, wildcard};
use crate::base::words::without_passwords;
use crate::sources::prelude::*;

/// One file of a source.
#[derive(Clone)]
pub struct File {
    pub input: Arc<Input>,
    /// The entity that the file's name gives.
    pub entity: Option<Entity>,
    /// The period of a file that has no column of them.
    pub period: Option<Period>,
}

fn explain(error: ReadError, options: &SourceOptions) -> Problem {
    match error {
        ReadError::Other(problem) => problem,
        ReadError::Absent(path, similar) => Problem::new(
            Code::FileNotFound,
            format!("there is no file at {}", path.display()),
        )
        .help(match (&options.url, similar) {
            (Some(url), _) => {
                let url = without_passwords(url);
                format!(
                    "`macropru fetch` downloads it from {url}; or name its folder with `--data`"
                )
            }
            (None, Some(name)) => format!("did you mean {}?", code(name)),
            (None, None) => {
                "paths are relative to the spec; `--data` names another folder to look in"
                    .to_owned()
            }
        }),
    }
}

/// What the `*` stands for, unless the entities are in the file.
fn entity(name: &str, options: &SourceOptions) -> Result<Option<Entity>, Problem> {
    let is_in_file = options.entity.is_some()
        || matches!(options.across, Across::Entities | Across::Countries)
        || options.period == Some(OnePeriod::FromFileName);
    let Some(part) = options
        .file_name()
        .filter(|_| !is_in_file)
        .and_then(|pattern| wildcard(&pattern, name))
    else {
        return Ok(None);
    };
    let unknown = || {
        Problem::new(
            Code::UnknownEntity,
            format!("{}, from {name}, is not a country", code(part)),
        )
        .help(countries::hint(part))
    };
    Ok(Some(Entity::new(if options.countries {
        countries::alpha2(part).ok_or_else(unknown)?
    } else {
        part
    })))
}

fn period(name: &str, options: &SourceOptions) -> Result<Option<Period>, Problem> {
    match options.period {
        None => Ok(None),
        Some(OnePeriod::Given(period)) => Ok(Some(period)),
        Some(OnePeriod::FromFileName) => {
            let part = options
                .file_name()
                .and_then(|pattern| wildcard(&pattern, name))
                .unwrap_or(name);
            let period = options
                .period_in(part)
                .and_then(|reading| reading.settled(options.dates));
            period.map(Some).ok_or_else(|| {
                Problem::new(
                    Code::InvalidPeriod,
                    format!("{}, from {name}, is not a period", code(part)),
                )
                .help("name the files as in `banks_2020Q4.csv`, and match them with `banks_*.csv`")
            })
        }
    }
}

pub fn read(options: &SourceOptions, inputs: &dyn Inputs) -> Result<Vec<File>, Diagnostic> {
    let Some(path) = &options.file else {
        return Ok(Vec::new());
    };
    let whole = Request {
        role: Role::Source(options.name.text.to_string()),
        base: &options.base,
        path,
    };
    let one = |path: &Path| {
        let input = inputs
            .read(&Request {
                role: whole.role.clone(),
                path,
                ..whole
            })
            .map_err(|error| explain(error, options))?;
        Ok(File {
            entity: entity(&input.name, options)?,
            period: period(&input.name, options)?,
            input,
        })
    };
    let files: Result<Vec<File>, Problem> =
        match options.is_pattern().then(|| inputs.matching(&whole)) {
            Some(names) if names.is_empty() => Err(explain(
                ReadError::Absent(options.base.join(path), None),
                options,
            )),
            Some(names) => names
                .iter()
                .map(|name| one(&path.with_file_name(name)))
                .collect(),
            None => one(path).map(|file| vec![file]),
        };
    let files =
        files.map_err(|problem| Diagnostic::from(problem).at(options.written["file"].span))?;
    if let Some(found) = files
        .iter()
        .map(|file| &file.input.sha256)
        .find(|found| options.sha256.as_ref().is_some_and(|pin| pin != *found))
    {
        let hint =
            format!("restore the pinned file or, if the change is meant, write `sha256: {found}`");
        return Err(options.diagnose(
            Problem::new(Code::HashMismatch, "its content is not what `sha256` pins")
                .help(hint)
                .at("sha256"),
        ));
    }
    Ok(files)
}
