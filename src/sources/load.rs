//! Loading a spec's sources: each file is parsed once, and a variable is read when it is asked for.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use indexmap::IndexSet;
use rayon::prelude::*;

use super::cache::{self, Cache};
use super::crisis::{self, Episodes, KnownEntities};
use super::files::{self, File};
use super::formats::{self, Wanted};
use super::layout::find_variable;
use super::long::{self, LongFile};
use super::merge::{FilesReader, add_notices, place};
use super::names::{self};
use super::numbers;
use super::releases::Releases;
use super::totals::has_total_word;
use crate::base::inputs::Inputs;
use crate::sources::prelude::*;

use crate::spec::Reported;

enum Content {
    /// A layout for each file.
    Laid(Vec<(File, Layout)>),
    /// From a file, until the episodes in the spec are added.
    Episodes(Episodes),
    /// A crisis record, or values that the spec writes out.
    Record(Arc<Series>),
}

/// An entry under `data`, with its files parsed.
pub struct Source {
    pub options: SourceOptions,
    pub inputs: Vec<Arc<Input>>,
    pub notices: Notices,
    /// A source of one series has one, with an empty name.
    variables: IndexSet<String>,
    /// The positions of the variables by each looser form of their names, once one is asked for so.
    loose_names: OnceLock<BTreeMap<String, Vec<usize>>>,
    content: Content,
    /// While this is there, the layout is only that of its digest.
    long: Option<LongFile>,
    cache: Option<Arc<Cache>>,
}

/// A variable as it stands today, and as it was released if the file says so.
#[derive(Clone)]
pub struct Variable {
    pub series: Arc<Series>,
    pub releases: Releases,
}

impl Source {
    /// The names of its variables; none if it is one series.
    pub fn variables(&self) -> impl Iterator<Item = &str> + Clone {
        self.variables
            .iter()
            .map(String::as_str)
            .filter(|name| !name.is_empty())
    }

    /// The name of the variable at this position, unless the source is one series.
    pub fn name(&self, position: usize) -> Option<&str> {
        self.variables
            .get_index(position)
            .map(String::as_str)
            .filter(|name| !name.is_empty())
    }

    /// How many of its files' rows it reads, unless it is a crisis record.
    pub fn rows_read(&self) -> Option<usize> {
        if let Some(long) = &self.long {
            return Some(long.rows);
        }
        let Content::Laid(files) = &self.content else {
            return None;
        };
        Some(
            files
                .iter()
                .map(|(_, layout)| layout.rows_read(self.options.frequency))
                .sum(),
        )
    }

    /// The position of the header among the rows of its first file, unless it is a crisis record.
    pub fn header_row(&self) -> Option<usize> {
        let Content::Laid(files) = &self.content else {
            return None;
        };
        Some(files.first()?.1.header().row)
    }

    /// The entities that its files have a row or a column for, and that have no value in one of its variables.
    pub fn entities_without(&self, variable: &Series) -> Vec<Entity> {
        let Content::Laid(files) = &self.content else {
            return Vec::new();
        };
        let named = files
            .iter()
            .flat_map(|(file, layout)| layout.entities.iter().chain(&file.entity));
        let present: BTreeSet<&str> = variable.entities().map(Entity::as_str).collect();
        let is_absent =
            |name: &&str| !present.contains(name) && !present.contains("") && !has_total_word(name);
        named
            .map(Entity::as_str)
            .filter(is_absent)
            .collect::<IndexSet<_>>()
            .into_iter()
            .map(Entity::new)
            .collect()
    }

    /// In a list of amounts by keys, such as claims, nothing later can tell a blank row from one that is not there.
    pub fn warn_of_blank_rows(&mut self, variable: &Series) {
        let Content::Laid(files) = &self.content else {
            return;
        };
        if self.variables.len() > 1
            || variable.keys().is_empty()
            || !variable.frequency().is_timeless()
        {
            return;
        }
        let named = files.iter().flat_map(|(_, layout)| &layout.entities);
        let blank = some_of(named.filter(|row| {
            row.keys().len() == variable.keys().len() && variable.track(row).is_empty()
        }));
        if !blank.is_empty() {
            self.notices.warn(say!("sources-blank-rows", blank));
        }
    }

    /// Whether the variable at this position has cells, and all are words or dates.
    pub fn is_text(&self, position: usize) -> bool {
        let Content::Laid(files) = &self.content else {
            return false;
        };
        let name = &self.variables[position];
        let of_files = files
            .iter()
            .filter_map(|(_, layout)| Some(layout.texts(layout.variables.get(name)?)));
        let mut texts = of_files
            .flatten()
            .filter(|text| !self.options.missing.iter().any(|marker| marker == text))
            .peekable();
        texts.peek().is_some() && texts.all(numbers::is_text)
    }

    pub fn has(&self, name: &str) -> bool {
        self.variables.contains(name)
    }

    /// The position of the variable that a spec calls `name`.
    pub fn find(&self, name: &str) -> Result<usize, Problem> {
        if let Some(position) = self.variables.get_index_of(name) {
            return Ok(position);
        }
        match self.resembling(name) {
            [] => find_variable(self.variables(), name),
            positions => {
                let names = positions
                    .iter()
                    .map(|position| self.variables[*position].as_str());
                find_variable(names, name).map(|found| positions[found])
            }
        }
    }

    /// The positions of the variables that `name` could mean, whatever their case, spaces and labels.
    pub fn resembling(&self, name: &str) -> &[usize] {
        let index = self.loose_names.get_or_init(|| {
            let mut index: BTreeMap<String, Vec<usize>> = BTreeMap::new();
            for (position, name) in self.variables.iter().enumerate() {
                for form in names::forms(name).collect::<BTreeSet<_>>() {
                    index.entry(form).or_default().push(position);
                }
            }
            index
        });
        index.get(&names::folded(name)).map_or(&[], Vec::as_slice)
    }

    /// By the shortcut for a long file. Where that gives up, the whole file is laid out for the general reader.
    fn read_long(&mut self, position: usize) -> Result<Option<Variable>, Diagnostic> {
        let (Some(long), Content::Laid(files)) = (&self.long, &self.content) else {
            return Ok(None);
        };
        let (file, digest) = &files[0];
        let name = &self.variables[position];
        if let Some(series) = long
            .series(digest, name)
            .filter(|series| !series.is_empty())
        {
            let mut reader = FilesReader {
                name,
                options: &self.options,
                notices: &mut self.notices,
            };
            return Ok(Some(Variable {
                series: Arc::new(reader.screened(series)),
                releases: Releases::default(),
            }));
        }
        let parsed = parse(&file.input, Wanted::default(), None);
        let (content, notices) = lay_out(file, parsed, &self.options, None)?;
        add_notices(&notices, file, &self.options, &mut self.notices);
        self.content = content;
        self.long = None;
        Ok(None)
    }

    /// The variable at this position, or at 0 the source's one series.
    pub fn read(&mut self, position: usize) -> Result<Variable, Diagnostic> {
        if let Some(variable) = self.read_long(position)? {
            return Ok(variable);
        }
        let files = match &self.content {
            Content::Laid(files) => files,
            Content::Record(series) => {
                return Ok(Variable {
                    series: series.clone(),
                    releases: Releases::default(),
                });
            }
            Content::Episodes(_) => {
                unreachable!("episodes become a record before a source is handed out")
            }
        };
        let name = &self.variables[position];
        let options = &self.options;
        let read = || read_variable(name, files, options);
        let (variable, notices) = match &self.cache {
            Some(cache) => {
                let mut recipe = cache::recipe(files.iter().map(|(file, _)| file), options);
                let mut entities = files
                    .iter()
                    .flat_map(|(file, layout)| layout.entities.iter().chain(&file.entity));
                if entities.any(|entity| has_total_word(entity.as_str())) {
                    recipe += &format!("{:?}", options.mentions_of_totals);
                }
                let subject = format!("{}.{name}", options.name.text);
                cache.variables.get_or_make(subject, recipe, read)?
            }
            None => read()?,
        };
        for notice in notices.iter() {
            self.notices.push(notice.clone());
        }
        Ok(variable)
    }
}

fn read_variable(
    name: &str,
    files: &[(File, Layout)],
    options: &SourceOptions,
) -> Result<(Variable, Notices), Diagnostic> {
    let mut notices = Notices::default();
    let mut reader = FilesReader {
        name,
        options,
        notices: &mut notices,
    };
    let releases = reader.releases(files)?;
    let series = match releases.latest() {
        Some(latest) => latest.clone(),
        None => Arc::new(reader.series(files)?),
    };
    if series.is_empty() {
        let what = reader.what();
        notices.warn(say!("sources-no-values", what));
    }
    Ok((Variable { series, releases }, notices))
}

type Parsed = Result<(Arc<Grid>, Notices), Problem>;
/// What decides a file's grid.
type GridKey<'a> = (
    &'a str,
    Option<&'static str>,
    Option<&'a str>,
    Vec<&'a ColumnName>,
);

fn grid_key<'a>(file: &'a File, options: &'a SourceOptions) -> GridKey<'a> {
    let may_choose_a_sheet =
        options.sheet.is_none() && formats::may_hold_several(&file.input.bytes);
    let columns = if may_choose_a_sheet {
        options.columns()
    } else {
        Vec::new()
    };
    (
        &file.input.sha256,
        options.encoding.map(encoding_rs::Encoding::name),
        options.sheet.as_deref(),
        columns,
    )
}

fn parse(input: &Input, wanted: Wanted, cache: Option<&Cache>) -> Parsed {
    let parse = || {
        let mut notices = Notices::default();
        formats::read(&input.bytes, wanted, &mut notices).map(|grid| (Arc::new(grid), notices))
    };
    let Some(cache) = cache else {
        return parse();
    };
    let Wanted {
        sheet,
        encoding,
        columns,
    } = wanted;
    let columns = formats::may_hold_several(&input.bytes).then_some(columns);
    let recipe = format!("{} {sheet:?} {encoding:?} {columns:?}", input.sha256);
    cache.grids.get_or_make(input.name.clone(), recipe, parse)
}

/// The cells of a file's likeliest header. None if the file cannot be read.
pub fn column_names(input: &Input, sheet: Option<&str>, cache: &Cache) -> Vec<String> {
    let wanted = Wanted {
        sheet,
        ..Wanted::default()
    };
    let Ok((grid, _)) = parse(input, wanted, Some(cache)) else {
        return Vec::new();
    };
    let header = (grid.height() > 0).then(|| Header::likeliest(&grid).row);
    let cells = header.into_iter().flat_map(|row| grid.cells(row));
    cells
        .filter(|cell| !cell.is_empty())
        .map(str::to_owned)
        .collect()
}

fn lay_out(
    file: &File,
    parsed: Parsed,
    options: &SourceOptions,
    cache: Option<&Cache>,
) -> Result<(Content, Notices), Diagnostic> {
    let (grid, mut notices) =
        parsed.map_err(|problem| options.diagnose_in(&place(file, None), problem))?;
    let placed = |problem: Problem| options.diagnose_in(&place(file, Some(&grid)), problem);
    let crisis = options.crisis.as_ref();
    if let Some(columns) = crisis.and_then(|crisis| crisis.columns.as_ref()) {
        let episodes = crisis::from_file(&grid, options, columns, &mut notices).map_err(placed)?;
        return Ok((Content::Episodes(episodes), notices));
    }
    let make = || {
        let mut notices = notices.clone();
        let layout = Layout::new(grid.clone(), options, file.period, &mut notices)?;
        Ok((layout, notices))
    };
    let (layout, notices) = match cache {
        Some(cache) => {
            let subject = format!("{} {}", options.name.text, file.input.name);
            cache
                .layouts
                .get_or_make(subject, cache::recipe([file], options), make)
        }
        None => make(),
    }
    .map_err(placed)?;
    Ok((Content::Laid(vec![(file.clone(), layout)]), notices))
}

fn load(
    options: &SourceOptions,
    files: &[File],
    grids: &BTreeMap<GridKey, OnceLock<Parsed>>,
    cache: Option<&Arc<Cache>>,
) -> Result<Source, Diagnostic> {
    let one = |file: &File| {
        let cache = cache.map(Arc::as_ref);
        let wanted = Wanted {
            sheet: options.sheet.as_deref(),
            encoding: options.encoding,
            columns: &options.columns(),
        };
        let parsed =
            grids[&grid_key(file, options)].get_or_init(|| parse(&file.input, wanted, cache));
        lay_out(file, parsed.clone(), options, cache)
    };
    let mut content = match &options.values {
        Some(written) => Content::Record(Arc::new(written.clone())),
        None => Content::Episodes(Episodes::new()),
    };
    let mut notices = Notices::default();
    let mut variables = IndexSet::new();
    let shortcut = match files {
        // An editor asks again and again, which only the general reader's steps are kept for.
        [file]
            if file.input.bytes.len() >= long::LEAST_BYTES
                && cache.is_none()
                && !options.is_pattern() =>
        {
            LongFile::open(&file.input, options)
        }
        _ => None,
    };
    let (long, digest) = shortcut.unzip();
    let laid: Vec<_> = match digest {
        Some(digest) => {
            let content = Content::Laid(vec![(files[0].clone(), digest)]);
            vec![Ok((content, Notices::default()))]
        }
        None => files.par_iter().map(one).collect(),
    };
    for (file, laid) in files.iter().zip(laid) {
        let (own, noticed) = laid?;
        add_notices(&noticed, file, options, &mut notices);
        match (&mut content, own) {
            (Content::Laid(all), Content::Laid(own)) => all.extend(own),
            (content, own) => *content = own,
        }
    }
    if let Content::Laid(all) = &content {
        variables.extend(
            all.iter()
                .flat_map(|(_, layout)| layout.variables.keys().cloned()),
        );
    }
    Ok(Source {
        options: options.clone(),
        inputs: files.iter().map(|file| file.input.clone()).collect(),
        notices,
        variables,
        loose_names: OnceLock::new(),
        content,
        long,
        cache: cache.cloned(),
    })
}

/// Loads the sources in parallel, and returns them in their order.
pub fn load_all(
    all: &[SourceOptions],
    inputs: &dyn Inputs,
    cache: Option<&Arc<Cache>>,
    diagnostics: &mut Diagnostics,
) -> Vec<Result<Source, Reported>> {
    let fetched: Vec<_> = all
        .par_iter()
        .map(|options| files::read(options, inputs))
        .collect();
    let keys = all
        .iter()
        .zip(&fetched)
        .flat_map(|(options, files)| files.iter().flatten().map(|file| grid_key(file, options)));
    let grids: BTreeMap<_, OnceLock<Parsed>> = keys.map(|key| (key, OnceLock::new())).collect();
    let loaded: Vec<Result<Source, Diagnostic>> = all
        .par_iter()
        .zip(&fetched)
        .map(|(options, files)| {
            load(
                options,
                files.as_ref().map_err(Clone::clone)?,
                &grids,
                cache,
            )
        })
        .collect();
    let mut known = KnownEntities {
        has_countries: all.iter().any(|options| options.countries),
        ..KnownEntities::default()
    };
    for source in loaded
        .iter()
        .flatten()
        .filter(|source| !source.options.countries)
    {
        if let Content::Laid(files) = &source.content {
            known.plain.extend(
                files
                    .iter()
                    .flat_map(|(file, layout)| layout.entities.iter().chain(&file.entity))
                    .map(Entity::alone),
            );
        }
    }
    let finish = |source: Result<Source, Diagnostic>| {
        let mut source = diagnostics.absorb(source)?;
        if let (Content::Episodes(episodes), Some(crisis)) =
            (&mut source.content, &source.options.crisis)
        {
            let record = crisis::record(
                std::mem::take(episodes),
                &source.options,
                crisis,
                &known,
                &mut source.notices,
            );
            source.content = Content::Record(Arc::new(
                record.map_err(|errors| diagnostics.report_all(errors))?,
            ));
        }
        Ok(source)
    };
    loaded.into_iter().map(finish).collect()
}
