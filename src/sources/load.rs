//! Loading a spec's sources: each file is parsed once, and a variable is read when it is asked for.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use indexmap::IndexSet;
use rayon::prelude::*;

use super::crisis::{self, Episodes, KnownEntities};
use super::files::{self, File};
use super::formats::{self, Wanted};
use super::grid::Grid;
use super::layout::{Layout, find_variable};
use super::names::ColumnName;
use super::options::SourceOptions;
use super::variable;
use crate::base::inputs::{Input, Inputs};
use crate::base::words::code;
use crate::base::{Notice, Notices, Problem};
use crate::panel::{Entity, Series, Track};
use crate::spec::{Diagnostic, Diagnostics, Reported};

enum Content {
    /// A layout for each file.
    Laid(Vec<(File, Layout)>),
    /// From a file, until the episodes in the spec are added.
    Episodes(Episodes),
    Record(Series),
}

pub struct Source {
    pub options: SourceOptions,
    pub inputs: Vec<Arc<Input>>,
    pub notices: Notices,
    /// A source of one series has one, with an empty name.
    variables: IndexSet<String>,
    content: Content,
}

/// Where a file's problems are said to be.
fn place(file: &File, grid: Option<&Grid>) -> String {
    let sheet = grid.and_then(|grid| grid.sheet.as_ref());
    sheet.map_or_else(
        || file.input.name.clone(),
        |sheet| format!("{}, sheet {}", file.input.name, code(sheet)),
    )
}

/// Adds a file's notices, under its name if it is one of several.
fn add_notices(own: &Notices, file: &File, options: &SourceOptions, all: &mut Notices) {
    let prefix = if options.is_pattern() { format!("{}: ", file.input.name) } else { String::new() };
    own.iter().for_each(|notice| {
        all.push(Notice { level: notice.level, text: format!("{prefix}{}", notice.text) })
    });
}

/// The files' series as one. They must share a frequency, and no cell.
fn merge(mut parts: Vec<(&File, Series)>) -> Result<Series, Problem> {
    if parts.len() == 1 && parts[0].0.entity.is_none() {
        return Ok(parts.swap_remove(0).1);
    }
    let (frequency, mut cells) = (parts[0].1.frequency(), BTreeMap::<Entity, Vec<(i32, f64, &str)>>::new());
    for (file, series) in &parts {
        if series.frequency() != frequency {
            let message = format!(
                "{} is {frequency}, but {} is {}",
                parts[0].0.input.name,
                file.input.name,
                series.frequency()
            );
            return Err(Problem::new(message).help("give `frequency`, or read them as two sources"));
        }
        for (entity, track) in series.tracks() {
            cells
                .entry(file.entity.as_ref().unwrap_or(entity).clone())
                .or_default()
                .extend(track.cells().map(|(period, value)| (period, value, file.input.name.as_str())));
        }
    }
    let track = |(entity, mut cells): (Entity, Vec<(i32, f64, &str)>)| {
        cells.sort_by_key(|cell| cell.0);
        match cells.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some([a, b]) => Err(Problem::new(format!(
                "{} and {} both give {}",
                a.2,
                b.2,
                entity.at(frequency.period(a.0))
            ))
            .help("narrow the pattern, or remove the overlap")),
            _ => Ok((entity, cells.iter().map(|cell| (cell.0, cell.1)).collect::<Track>())),
        }
    };
    Ok(Series::new(frequency, cells.into_iter().map(track).collect::<Result<Vec<_>, _>>()?))
}

impl Source {
    /// The names of its variables; none if it is one series.
    pub fn variables(&self) -> impl Iterator<Item = &str> + Clone {
        self.variables.iter().map(String::as_str).filter(|name| !name.is_empty())
    }

    /// The position of the variable that a spec calls `name`.
    pub fn find(&self, name: &str) -> Result<usize, Problem> {
        self.variables.get_index_of(name).map_or_else(|| find_variable(self.variables(), name), Ok)
    }

    /// The variable at this position, or at 0 the source's one series.
    pub fn read(&mut self, position: usize) -> Result<Series, Diagnostic> {
        let files = match &self.content {
            Content::Laid(files) => files,
            Content::Record(series) => return Ok(series.clone()),
            Content::Episodes(_) => unreachable!("episodes become a record before a source is handed out"),
        };
        let (name, mut parts) = (&self.variables[position], Vec::new());
        for (file, layout) in files {
            let mut notices = Notices::default();
            match layout
                .variables
                .get(name)
                .map(|cells| variable::read(layout, cells, &self.options, &mut notices))
            {
                Some(series) => parts.push((
                    file,
                    series.map_err(|problem| {
                        self.options.diagnose_in(&place(file, Some(&layout.grid)), problem)
                    })?,
                )),
                None => notices.warn(format!("there is no variable {}", code(name))),
            }
            add_notices(&notices, file, &self.options, &mut self.notices);
        }
        let series = merge(parts).map_err(|problem| self.options.diagnose(problem))?;
        if series.is_empty() {
            self.notices.warn(format!(
                "{} has no values",
                if name.is_empty() { "it".to_owned() } else { code(name) }
            ));
        }
        Ok(series)
    }
}

type Parsed = Result<(Arc<Grid>, Notices), Problem>;
/// What decides a file's grid.
type GridKey<'a> = (&'a str, Option<&'static str>, Option<&'a str>, Vec<&'a ColumnName>);

fn grid_key<'a>(file: &'a File, options: &'a SourceOptions) -> GridKey<'a> {
    let may_choose_a_sheet = options.sheet.is_none() && formats::may_hold_several(&file.input.bytes);
    let columns = if may_choose_a_sheet { options.columns() } else { Vec::new() };
    (&file.input.sha256, options.encoding.map(encoding_rs::Encoding::name), options.sheet.as_deref(), columns)
}

fn parse(file: &File, options: &SourceOptions) -> Parsed {
    let (wanted, mut notices) = (
        Wanted { sheet: options.sheet.as_deref(), encoding: options.encoding, columns: &options.columns() },
        Notices::default(),
    );
    formats::read(&file.input.bytes, wanted, &mut notices).map(|grid| (Arc::new(grid), notices))
}

fn lay_out(file: &File, parsed: Parsed, options: &SourceOptions) -> Result<(Content, Notices), Diagnostic> {
    let (grid, mut notices) = parsed.map_err(|problem| options.diagnose_in(&place(file, None), problem))?;
    let content = match options.crisis.as_ref().and_then(|crisis| crisis.columns.as_ref()) {
        Some(columns) => crisis::from_file(&grid, options, columns, &mut notices).map(Content::Episodes),
        None => Layout::new(grid.clone(), options, &mut notices)
            .map(|layout| Content::Laid(vec![(file.clone(), layout)])),
    };
    Ok((content.map_err(|problem| options.diagnose_in(&place(file, Some(&grid)), problem))?, notices))
}

fn load(
    options: &SourceOptions,
    files: &[File],
    grids: &BTreeMap<GridKey, OnceLock<Parsed>>,
) -> Result<Source, Diagnostic> {
    let one = |file: &File| {
        lay_out(file, grids[&grid_key(file, options)].get_or_init(|| parse(file, options)).clone(), options)
    };
    let (mut content, mut notices, mut variables) =
        (Content::Episodes(Episodes::new()), Notices::default(), IndexSet::new());
    for (file, laid) in files.iter().zip(files.par_iter().map(one).collect::<Vec<_>>()) {
        let (own, noticed) = laid?;
        add_notices(&noticed, file, options, &mut notices);
        match (&mut content, own) {
            (Content::Laid(all), Content::Laid(own)) => all.extend(own),
            (content, own) => *content = own,
        }
    }
    if let Content::Laid(all) = &content {
        variables.extend(all.iter().flat_map(|(_, layout)| layout.variables.keys().cloned()));
    }
    Ok(Source {
        options: options.clone(),
        inputs: files.iter().map(|file| file.input.clone()).collect(),
        notices,
        variables,
        content,
    })
}

/// Loads the sources in parallel, and returns them in their order.
pub fn load_all(
    all: &[SourceOptions],
    inputs: &dyn Inputs,
    diagnostics: &mut Diagnostics,
) -> Vec<Result<Source, Reported>> {
    let fetched: Vec<_> = all.par_iter().map(|options| files::read(options, inputs)).collect();
    let keys = all
        .iter()
        .zip(&fetched)
        .flat_map(|(options, files)| files.iter().flatten().map(|file| grid_key(file, options)));
    let grids: BTreeMap<_, OnceLock<Parsed>> = keys.map(|key| (key, OnceLock::new())).collect();
    let loaded: Vec<Result<Source, Diagnostic>> = all
        .par_iter()
        .zip(&fetched)
        .map(|(options, files)| load(options, files.as_ref().map_err(Clone::clone)?, &grids))
        .collect();
    let mut known = KnownEntities {
        has_countries: all.iter().any(|options| options.countries),
        ..KnownEntities::default()
    };
    for source in loaded.iter().flatten().filter(|source| !source.options.countries) {
        if let Content::Laid(files) = &source.content {
            known.plain.extend(
                files.iter().flat_map(|(file, layout)| layout.entities.iter().chain(&file.entity)).cloned(),
            );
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
