//! `init`: the shipped scenarios on simulated data, written to a folder.

use std::fs;
use std::io::Write;
use std::path::Path;

use super::arguments;
use super::samples::{DATA, HOUSE, SCENARIOS};
use super::status::{Ended, Status};
use super::terminal::say;
use crate::base::words::some_of;
use crate::base::{Code, Problem};

const SCHEMA: &str = "macropru.schema.json";

fn write(path: &Path, text: &str) -> std::io::Result<()> {
    path.parent().map(fs::create_dir_all).transpose()?;
    fs::File::create_new(path)?.write_all(text.as_bytes())
}

pub fn init(arguments: &arguments::Init) -> Ended {
    let is_chosen = |file: &str| {
        arguments
            .scenario
            .as_ref()
            .is_none_or(|name| file.trim_end_matches(".yaml") == name)
    };
    let mut specs: Vec<(&str, &str)> = SCENARIOS
        .into_iter()
        .filter(|(file, _)| is_chosen(file))
        .collect();
    let extends = |specs: &[(&str, &str)], file: &str| {
        specs
            .iter()
            .flat_map(|(_, text)| text.lines())
            .any(|line| line.starts_with("extends:") && line.contains(file))
    };
    let parents: Vec<_> = SCENARIOS
        .into_iter()
        .filter(|(file, _)| !is_chosen(file) && extends(&specs, file))
        .collect();
    specs.extend(parents);
    let house = HOUSE
        .into_iter()
        .filter(|_| extends(&specs, HOUSE[0].0))
        .map(|(file, text)| (file, text.to_owned()));
    let data = DATA
        .into_iter()
        .filter(|(file, _)| specs.iter().any(|(_, text)| text.contains(file)))
        .map(|(file, text)| (file, text.to_owned()));
    let files = specs
        .iter()
        .map(|(file, text)| {
            (
                *file,
                format!("# yaml-language-server: $schema={SCHEMA}\n{text}"),
            )
        })
        .chain(data)
        .chain(house)
        .chain([(SCHEMA, super::author::schema_text() + "\n")]);
    let place = |file: &str| arguments.out.as_deref().unwrap_or(Path::new("")).join(file);
    let new: Vec<(&str, String)> = files
        .filter(|(file, text)| fs::read(place(file)).map_or(true, |there| there != text.as_bytes()))
        .collect();
    let taken: Vec<_> = new
        .iter()
        .map(|(file, _)| place(file))
        .filter(|path| path.symlink_metadata().is_ok())
        .collect();
    if !taken.is_empty() {
        let message = format!(
            "nothing was written, because it would replace {}",
            some_of(taken.iter().map(|path| path.display().to_string()))
        );
        return Err(Problem::new(Code::CannotWrite, message)
            .help("choose another folder with `--out`")
            .into());
    }
    for (file, text) in &new {
        write(&place(file), text).map_err(|error| {
            Problem::new(
                Code::CannotWrite,
                format!("cannot write {}: {error}", place(file).display()),
            )
            .help("check permissions and free space, or choose another `--out`")
        })?;
    }
    for (file, text) in &specs {
        say(format!(
            "{:<30}{}",
            place(file).display().to_string() + " ",
            text.lines()
                .find_map(|line| line.strip_prefix("title: "))
                .unwrap_or_default()
        ));
    }
    say(format!(
        "\nThe data in {} are simulated. Next: macropru run {}",
        place("data").display(),
        place(specs[0].0).display()
    ));
    Ok(Status::Success)
}
