//! Loading a spec's sources: each file is parsed once, and a variable is read when it is asked for.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

use super::crisis::{self, Episodes, KnownEntities};
use super::grid::Grid;
use super::layout::{Layout, find_variable};
use super::options::SourceOptions;
use super::{delimited, variable};
use crate::base::decode::decode;
use crate::base::inputs::{Input, Inputs, ReadError, Request, Role};
use crate::base::words::code;
use crate::base::{Notices, Problem};
use crate::panel::Series;
use crate::spec::{Diagnostic, Diagnostics, Reported};

enum Content {
    Laid(Layout),
    /// From a file, until the episodes in the spec are added.
    Episodes(Episodes),
    Record(Series),
}

pub struct Source {
    pub options: SourceOptions,
    pub input: Option<Arc<Input>>,
    pub notices: Notices,
    content: Content,
}

impl Source {
    /// The names of its variables; none if it is one series.
    pub fn variables(&self) -> impl Iterator<Item = &str> + Clone {
        let layout = if let Content::Laid(layout) = &self.content { Some(layout) } else { None };
        layout
            .into_iter()
            .flat_map(|layout| layout.variables.keys())
            .map(String::as_str)
            .filter(|name| !name.is_empty())
    }

    /// The position of the variable that a spec calls `name`.
    pub fn find(&self, name: &str) -> Result<usize, Problem> {
        find_variable(self.variables(), name)
    }

    /// The variable at this position, or at 0 the source's one series.
    pub fn read(&mut self, position: usize) -> Result<Series, Diagnostic> {
        match &self.content {
            Content::Laid(layout) => {
                let series =
                    variable::read(layout, &layout.variables[position], &self.options, &mut self.notices);
                let series = series.map_err(|problem| self.options.diagnose(problem))?;
                if series.is_empty() {
                    self.notices.warn(format!(
                        "{} has no values",
                        self.variables().nth(position).map_or("it".to_owned(), code)
                    ));
                }
                Ok(series)
            }
            Content::Record(series) => Ok(series.clone()),
            Content::Episodes(_) => unreachable!("episodes become a record before a source is handed out"),
        }
    }
}

fn fetch(options: &SourceOptions, inputs: &dyn Inputs) -> Result<Option<Arc<Input>>, Diagnostic> {
    let Some(path) = &options.file else { return Ok(None) };
    let request = Request { role: Role::Source(options.name.text.to_string()), base: &options.base, path };
    let input = inputs.read(&request).map_err(|error| {
        let problem = match error {
            ReadError::Other(problem) => problem,
            ReadError::Absent(path, similar) => Problem::new(format!(
                "there is no file at {}",
                path.display()
            ))
            .help(match (&options.url, similar) {
                (Some(url), _) => {
                    format!("download it from {url} and save it there, or name its folder with `--data`")
                }
                (None, Some(name)) => format!("did you mean {}?", code(name)),
                (None, None) => {
                    "paths are relative to the spec; `--data` names another folder to look in".to_owned()
                }
            }),
        };
        Diagnostic::from(problem).at(options.written["file"].span)
    })?;
    if options.sha256.as_ref().is_some_and(|pin| *pin != input.sha256) {
        let hint =
            format!("restore the pinned file or, if the change is meant, write `sha256: {}`", input.sha256);
        return Err(
            options.diagnose(Problem::new("its content is not what `sha256` pins").help(hint).at("sha256"))
        );
    }
    Ok(Some(input))
}

type Parsed = Result<(Arc<Grid>, Notices), Problem>;

fn parse(input: &Input, options: &SourceOptions) -> Parsed {
    let mut notices = Notices::default();
    let text = decode(&input.bytes, options.encoding, &mut notices)?;
    Ok((Arc::new(delimited::read(&text)?), notices))
}

/// What decides a file's grid.
fn grid_key(input: &Input, options: &SourceOptions) -> (String, Option<&'static str>) {
    (input.sha256.clone(), options.encoding.map(encoding_rs::Encoding::name))
}

fn lay_out(options: &SourceOptions, parsed: Option<Parsed>) -> Result<(Content, Notices), Problem> {
    let Some((grid, mut notices)) = parsed.transpose()? else {
        return Ok((Content::Episodes(Episodes::new()), Notices::default()));
    };
    let content = match options.crisis.as_ref().and_then(|crisis| crisis.columns.as_ref()) {
        Some(columns) => Content::Episodes(crisis::from_file(&grid, options, columns, &mut notices)?),
        None => Content::Laid(Layout::new(grid, options, &mut notices)?),
    };
    Ok((content, notices))
}

/// Loads the sources in parallel, and returns them in their order.
pub fn load_all(
    all: Vec<SourceOptions>,
    inputs: &dyn Inputs,
    diagnostics: &mut Diagnostics,
) -> Vec<Result<Source, Reported>> {
    let fetched: Vec<_> = all.par_iter().map(|options| fetch(options, inputs)).collect();
    let keys = all
        .iter()
        .zip(&fetched)
        .filter_map(|(options, input)| Some(grid_key(input.as_ref().ok()?.as_ref()?, options)));
    let grids: BTreeMap<_, OnceLock<Parsed>> = keys.map(|key| (key, OnceLock::new())).collect();
    let mut known = KnownEntities {
        has_countries: all.iter().any(|options| options.countries),
        ..KnownEntities::default()
    };
    let load = |(options, input): (SourceOptions, Result<Option<Arc<Input>>, Diagnostic>)| {
        let input = input?;
        let parsed = input
            .as_ref()
            .map(|input| grids[&grid_key(input, &options)].get_or_init(|| parse(input, &options)).clone());
        let (content, notices) = lay_out(&options, parsed).map_err(|problem| options.diagnose(problem))?;
        Ok(Source { options, input, notices, content })
    };
    let loaded: Vec<Result<Source, Diagnostic>> = all.into_par_iter().zip(fetched).map(load).collect();
    for source in loaded.iter().flatten().filter(|source| !source.options.countries) {
        if let Content::Laid(layout) = &source.content {
            known.plain.extend(layout.entities.iter().cloned());
        }
    }
    let finish = |source: Result<Source, Diagnostic>| {
        let mut source = diagnostics.absorb(source)?;
        if let (Content::Episodes(episodes), Some(crisis)) = (&mut source.content, &source.options.crisis) {
            let record = crisis::record(
                std::mem::take(episodes),
                &source.options,
                crisis,
                &known,
                &mut source.notices,
            );
            source.content = Content::Record(record.map_err(|errors| diagnostics.report_all(errors))?);
        }
        Ok(source)
    };
    loaded.into_iter().map(finish).collect()
}
