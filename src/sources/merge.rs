//! One variable from all the files of a source.

use std::collections::{BTreeMap, BTreeSet};

use super::files::File;
use super::layout::Cells;
use super::releases::Releases;
use super::repeats::Repeats;
use super::variable::Observation;
use super::{markers, totals, variable};
use crate::base::Notice;
use crate::sources::prelude::*;

/// Where a file's problems are said to be.
pub fn place(file: &File, grid: Option<&Grid>) -> String {
    let sheet = grid.and_then(|grid| grid.sheet.as_ref());
    sheet.map_or_else(
        || file.input.name.clone(),
        |sheet| format!("{}, sheet {}", file.input.name, code(sheet)),
    )
}

/// Adds a file's notices, under its name if it is one of several.
pub fn add_notices(own: &Notices, file: &File, options: &SourceOptions, all: &mut Notices) {
    let prefix = if options.is_pattern() {
        format!("{}: ", file.input.name)
    } else {
        String::new()
    };
    own.iter().for_each(|notice| {
        all.push(Notice {
            level: notice.level,
            text: format!("{prefix}{}", notice.text).into(),
        })
    });
}

/// The files' series as one. They must share a frequency, and no cell.
fn merge(mut parts: Vec<(&File, Series)>) -> Result<Series, Problem> {
    if parts.len() == 1 && parts[0].0.entity.is_none() {
        return Ok(parts.swap_remove(0).1);
    }
    let frequency = shared_frequency(
        parts
            .iter()
            .map(|(file, series)| (*file, series.frequency())),
    )?;
    let mut cells: BTreeMap<Entity, Vec<(i32, f64, &str)>> = BTreeMap::new();
    for (file, series) in &parts {
        for (entity, track) in series.tracks() {
            cells
                .entry(entity.named_as(file.entity.as_ref().unwrap_or(entity)))
                .or_default()
                .extend(
                    track
                        .cells()
                        .map(|(period, value)| (period, value, file.input.name.as_str())),
                );
        }
    }
    let track = |(entity, mut cells): (Entity, Vec<(i32, f64, &str)>)| {
        cells.sort_by_key(|cell| cell.0);
        match cells.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some([a, b]) => Err(Problem::new(
                Code::RepeatedCell,
                format!(
                    "{} and {} both give {}",
                    a.2,
                    b.2,
                    entity.at(frequency.period(a.0))
                ),
            )
            .help("narrow the pattern, remove the overlap, or give `repeats`")),
            _ => Ok((
                entity,
                cells.iter().map(|cell| (cell.0, cell.1)).collect::<Track>(),
            )),
        }
    };
    Ok(Series::new(
        frequency,
        cells
            .into_iter()
            .map(track)
            .collect::<Result<Vec<_>, _>>()?,
    ))
}

/// Reads one variable from all the files of a source.
pub struct FilesReader<'a> {
    /// The variable's name in the spec.
    pub name: &'a str,
    pub options: &'a SourceOptions,
    pub notices: &'a mut Notices,
}

impl FilesReader<'_> {
    /// What `read` gives for each file that has the variable.
    fn each<'f, T>(
        &mut self,
        files: &'f [(File, Layout)],
        read: impl Fn(&Layout, &Cells, &mut Notices) -> Result<T, Problem>,
    ) -> Result<Vec<(&'f File, T)>, Diagnostic> {
        let mut parts = Vec::new();
        for (file, layout) in files {
            let mut notices = Notices::default();
            let blame = |problem| {
                self.options
                    .diagnose_in(&place(file, Some(&layout.grid)), problem)
            };
            match layout.variables.get(self.name) {
                Some(cells) => {
                    parts.push((file, read(layout, cells, &mut notices).map_err(blame)?))
                }
                None => notices.warn(say!("sources-no-variable", name = code(self.name))),
            }
            add_notices(&notices, file, self.options, self.notices);
        }
        Ok(parts)
    }

    /// The variable in a sentence.
    pub fn what(&self) -> String {
        if self.name.is_empty() {
            "it".to_owned()
        } else {
            code(self.name)
        }
    }

    /// The series without its total, after a look for markers of missing values.
    pub fn screened(&mut self, series: Series) -> Series {
        markers::caution(&series, &self.what(), self.notices);
        self.without_total(series)
    }

    fn without_total(&mut self, series: Series) -> Series {
        if self.options.countries {
            return series;
        }
        if series.keys().is_empty() {
            return totals::without_total(series, self.options, self.notices);
        }
        // An entity that totals the others does so in the sum over the keys too.
        let sums = totals::over_keys(&series);
        let kept = totals::without_total(sums.clone(), self.options, self.notices);
        if kept == sums {
            series
        } else {
            series.restricted(&kept.entities().cloned().collect::<Vec<_>>())
        }
    }

    pub fn series(&mut self, files: &[(File, Layout)]) -> Result<Series, Diagnostic> {
        let options = self.options;
        let merged = match options
            .repeats
            .filter(|_| files.len() > 1 && !options.transform)
        {
            Some(repeats) => combine(
                self.each(files, |layout, cells, notices| {
                    variable::gather(layout, cells, options, notices)
                })?,
                repeats,
            ),
            None => merge(self.each(files, |layout, cells, notices| {
                variable::read(layout, cells, options, notices)
            })?),
        };
        Ok(self.screened(merged.map_err(|problem| options.diagnose(problem))?))
    }

    /// None, unless releases run along the header.
    pub fn releases(&mut self, files: &[(File, Layout)]) -> Result<Releases, Diagnostic> {
        let options = self.options;
        let cells = files
            .iter()
            .filter_map(|(_, layout)| layout.variables.get(self.name));
        let days: BTreeSet<Day> = cells
            .flat_map(Cells::columns)
            .filter_map(|column| column.release)
            .collect();
        let mut by_day = BTreeMap::new();
        for day in days {
            let parts = self.each(files, |layout, cells, notices| {
                variable::read(layout, &cells.released_on(day), options, notices)
            })?;
            by_day.insert(
                day,
                self.without_total(merge(parts).map_err(|problem| options.diagnose(problem))?),
            );
        }
        if let Some(latest) = by_day.values().last() {
            markers::caution(latest, &self.what(), self.notices);
        }
        Ok(Releases::new(by_day))
    }
}

/// The files' cells as one series, in which the files' names order the cells of one date.
fn combine(parts: Vec<(&File, variable::Gathered)>, repeats: Repeats) -> Result<Series, Problem> {
    let frequency = shared_frequency(parts.iter().map(|(file, part)| (*file, part.frequency)))?;
    let mut cells: BTreeMap<Entity, Vec<Observation>> = BTreeMap::new();
    for (file, part) in parts {
        for (entity, observations) in part.entities {
            cells
                .entry(entity.named_as(file.entity.as_ref().unwrap_or(&entity)))
                .or_default()
                .extend(observations);
        }
    }
    Ok(Series::new(
        frequency,
        cells
            .into_iter()
            .map(|(entity, observations)| (entity, repeats.combine(observations))),
    ))
}

fn shared_frequency<'a>(
    mut parts: impl Iterator<Item = (&'a File, Frequency)>,
) -> Result<Frequency, Problem> {
    let (first, frequency) = parts.next().expect("some file has each variable");
    match parts.find(|(_, own)| *own != frequency) {
        Some((file, own)) => Err(Problem::new(
            Code::FrequencyMismatch,
            format!(
                "{} is {frequency}, but {} is {own}",
                first.input.name, file.input.name
            ),
        )
        .help("give `frequency`, or read them as two sources")),
        None => Ok(frequency),
    }
}
