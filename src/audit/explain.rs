//! Explaining a result of a run folder: from its spec and data, or without the data from its manifest.

use std::path::{Path, PathBuf};

use super::manifest::table_at;
use super::reopen::{not_as_run, reopen_as_run};
use super::stored::{State, Stored};
use super::{Failure, Settings};
use crate::base::Problem;
use crate::base::inputs::Role;
use crate::engine::{Explainer, file_line};

const FROM_MANIFEST: &str = "The folder lacks its data, so this is what its manifest records, and is not verified. \
                             With `--data`, it also names the columns that are used, and what reads the future.";

fn from_manifest(stored: &Stored, wanted: &str) -> Result<String, Problem> {
    let manifest = &stored.manifest;
    for input in &manifest.inputs {
        if let Some(copy) = &input.copy
            && stored.state(copy, &input.sha256)? == State::Changed
        {
            return Err(not_as_run(&input.name));
        }
    }
    let outputs = |entry: &str| {
        let tables = manifest.outputs.keys().filter_map(|path| table_at(path));
        let names = tables.filter_map(|table| table.split_once('.'));
        names
            .filter(|(owner, _)| *owner == entry)
            .map(|(_, output)| output)
            .collect()
    };
    let files = |entry: &str| {
        let inputs = manifest.inputs.iter();
        let own = inputs.filter(|input| matches!(&input.role, Role::Source(name) if name == entry));
        own.map(|input| file_line(&input.name, &input.sha256))
            .collect()
    };
    let explainer = Explainer {
        entries: &manifest.entries,
        outputs: &outputs,
        facts: &files,
    };
    // A manifest does not list a source's variables, so the source stands for each.
    let is_source = |name: &&str| {
        manifest
            .entries
            .get(*name)
            .is_some_and(|entry| entry.section == "data")
    };
    let wanted = wanted.split('.').next().filter(is_source).unwrap_or(wanted);
    Ok(format!("{}\n\n{FROM_MANIFEST}", explainer.explain(wanted)?))
}

/// The explanation, and what the run was told besides its spec. `data` holds the data files, which are then read from
/// there and not from the folder.
pub fn explain_folder(
    folder: &Path,
    data: Option<PathBuf>,
    wanted: &str,
) -> Result<(String, Settings), Failure> {
    let stored = Stored::open(folder)?;
    let text = if data.is_some() || stored.holds_its_data() {
        reopen_as_run(&stored, data)?.program.explain(wanted)?
    } else {
        from_manifest(&stored, wanted)?
    };
    Ok((text, stored.manifest.settings()?))
}
