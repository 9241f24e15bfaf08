//! Reading one variable's cells as numbers. Only what a spec uses is read, so other columns may hold text.

mod transform;
mod wide;

use std::sync::OnceLock;

use indexmap::IndexMap;
use rayon::prelude::*;

use self::transform::transformed;
use super::layout::{Block, Cells};
use super::numbers::{self, Evidence};
use super::repeats;
use super::timeline::{self, Timeline};
use crate::sources::prelude::*;

/// A cell that has a value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub period: i32,
    /// The date that the file gives, by which `repeats` orders the cells of one period.
    pub day: Day,
    pub value: f64,
    pub row: u32,
    pub column: u32,
}

/// Reads one variable's cells in one file.
struct CellReader<'a> {
    layout: &'a Layout,
    options: &'a SourceOptions,
    /// The markers under `missing` that are numbers, so that `0` also covers `0.00`.
    missing_numbers: Vec<f64>,
    cells: &'a Cells,
    /// Whether every cell is yes, no, 0 or 1, so that the words are no remarks among measurements.
    is_yes_or_no: OnceLock<bool>,
}

/// Cells by the position of their entity.
type ByEntity = IndexMap<u32, Vec<Observation>>;

/// The most rows and columns that one thread reads at a time.
#[derive(Clone, Copy, Debug)]
struct PartSize {
    rows: usize,
    columns: usize,
}

impl PartSize {
    /// Few columns, so that a part's cells lie close together in the grid.
    const USUAL: Self = Self {
        rows: 1 << 16,
        columns: 8,
    };

    /// The rows and the columns of each part of a block.
    fn split(self, block: &Block) -> impl Iterator<Item = (&[Line], &[Line])> {
        let by_columns = block.columns.chunks(self.columns);
        by_columns.flat_map(move |columns| {
            block
                .rows
                .chunks(self.rows)
                .map(move |rows| (rows, columns))
        })
    }
}

/// The cells of each entity, before those of one period are combined.
pub struct Gathered {
    pub frequency: Frequency,
    pub entities: Vec<(Entity, Vec<Observation>)>,
}

pub fn gather(
    layout: &Layout,
    cells: &Cells,
    options: &SourceOptions,
    notices: &mut Notices,
) -> Result<Gathered, Problem> {
    let (reader, frequency, decimal) = prepare(layout, cells, options)?;
    gather_by(&reader, frequency, decimal, notices)
}

/// A reader for the cells, with their frequency and their decimal mark.
fn prepare<'a>(
    layout: &'a Layout,
    cells: &'a Cells,
    options: &'a SourceOptions,
) -> Result<(CellReader<'a>, Frequency, Decimal), Problem> {
    cells
        .columns()
        .try_for_each(|column| layout.grid.check_readable(column.at as usize))?;
    let reader = CellReader::new(layout, cells, options);
    reader.check_room()?;
    let frequency = reader.frequency(cells)?;
    let decimal = reader.decimal(cells)?;
    Ok((reader, frequency, decimal))
}

fn gather_by(
    reader: &CellReader,
    frequency: Frequency,
    decimal: Decimal,
    notices: &mut Notices,
) -> Result<Gathered, Problem> {
    let CellReader {
        layout,
        cells,
        options,
        ..
    } = *reader;
    let by_entity = reader.find_in_parts(PartSize::USUAL, frequency, decimal)?;
    let entity = |position: usize| {
        layout
            .entities
            .get(position)
            .cloned()
            .unwrap_or_else(Entity::any)
    };
    let entities = by_entity
        .into_iter()
        .enumerate()
        .map(|(position, observations)| (entity(position), observations))
        .collect();
    let mut gathered = Gathered {
        frequency,
        entities,
    };
    if let Some(repeats) = options.repeats {
        repeats::caution(layout, cells, &gathered, repeats, notices);
    } else if !options.keys.is_empty() {
        repeats::drop_copies(layout, &mut gathered, notices);
    }
    Ok(gathered)
}

/// Each entity's cells in the order of time, with one for each period.
fn tracks(reader: &CellReader, gathered: Gathered) -> Result<Vec<(Entity, Track)>, Problem> {
    let CellReader {
        layout,
        cells,
        options,
        ..
    } = *reader;
    let Gathered {
        frequency,
        entities,
    } = gathered;
    let track = |(entity, mut observations): (Entity, Vec<Observation>)| {
        if !observations.is_sorted_by(|a, b| a.period < b.period) {
            observations.sort_by_key(|cell| (cell.period, cell.row, cell.column));
            // A column may be repeated with the same values.
            observations.dedup_by(|a, b| {
                (a.period, a.row, a.value) == (b.period, b.row, b.value)
                    && layout.header().name(a.column as usize)
                        == layout.header().name(b.column as usize)
            });
            if let Some(repeats) = options.repeats {
                return Ok((entity, repeats.combine(observations)));
            }
            if let Some(pair) = observations
                .windows(2)
                .find(|pair| pair[0].period == pair[1].period)
            {
                let period = frequency.period(pair[0].period);
                return Err(repeats::refusal(
                    layout,
                    cells,
                    &entity.at(period),
                    [pair[0], pair[1]],
                ));
            }
        }
        Ok((
            entity,
            observations
                .iter()
                .map(|cell| (cell.period, cell.value))
                .collect(),
        ))
    };
    let tracks: Vec<_> = entities.into_par_iter().map(track).collect();
    tracks.into_iter().collect()
}

pub fn read(
    layout: &Layout,
    cells: &Cells,
    options: &SourceOptions,
    notices: &mut Notices,
) -> Result<Series, Problem> {
    let (reader, frequency, decimal) = prepare(layout, cells, options)?;
    let mut tracks = match reader.wide_tracks(frequency, decimal) {
        Some(tracks) => tracks,
        None => tracks(&reader, gather_by(&reader, frequency, decimal, notices)?)?,
    };
    tracks.sort_by(|a, b| a.0.cmp(&b.0));
    let series = Series::new(frequency, tracks);
    match layout.transform_row.filter(|_| options.transform) {
        Some(row) => transformed(
            &series,
            layout.header(),
            row,
            cells.blocks[0].columns[0].at as usize,
            notices,
        ),
        None => Ok(series),
    }
}

impl<'a> CellReader<'a> {
    fn new(layout: &'a Layout, cells: &'a Cells, options: &'a SourceOptions) -> Self {
        let missing_numbers = options
            .missing
            .iter()
            .filter_map(|marker| Decimal::Point.parse(marker))
            .collect();
        Self {
            layout,
            options,
            missing_numbers,
            cells,
            is_yes_or_no: OnceLock::new(),
        }
    }

    /// The text of a cell, unless it is marked as missing.
    #[inline]
    fn text(&self, row: &Line, column: &Line) -> Option<&'a str> {
        let grid = &*self.layout.grid;
        let text = grid.cell(row.at as usize, column.at as usize);
        let text = if grid.has_flags {
            numbers::without_flags(text)
        } else {
            text
        };
        (!numbers::is_missing(text) && !self.options.missing.iter().any(|marker| marker == text))
            .then_some(text)
    }

    /// The cells that have a text, row by row.
    fn present(&self, cells: &'a Cells) -> impl Iterator<Item = (&'a Line, &'a Line, &'a str)> {
        let crossings = cells.blocks.iter().flat_map(|block| {
            block
                .rows
                .iter()
                .flat_map(|row| block.columns.iter().map(move |column| (row, column)))
        });
        crossings.filter_map(|(row, column)| Some((row, column, self.text(row, column)?)))
    }

    /// Blank cells take no room, but are counted only if it matters.
    fn check_room(&self) -> Result<(), Problem> {
        let check = |cells: usize| {
            memory::check(
                (cells * size_of::<Observation>()) as u64,
                "reading its numbers",
                "save the part that you need",
            )
        };
        let crossings = self
            .cells
            .blocks
            .iter()
            .map(|block| block.rows.len() * block.columns.len())
            .sum();
        check(crossings).or_else(|_| check(self.present(self.cells).count()))
    }

    fn frequency(&self, cells: &'a Cells) -> Result<Frequency, Problem> {
        let timeline = &cells.timeline;
        let periods = self
            .present(cells)
            .filter_map(|(row, column, _)| row.period.or(column.period));
        timeline.frequency(&timeline::examples(periods.take(if timeline.is_mixed() {
            usize::MAX
        } else {
            1
        })))
    }

    /// Each entity's numbers, by its position. The parts are read in parallel and joined in their order.
    fn find_in_parts(
        &self,
        size: PartSize,
        frequency: Frequency,
        decimal: Decimal,
    ) -> Result<Vec<Vec<Observation>>, Problem> {
        let parts: Vec<_> = self
            .cells
            .blocks
            .iter()
            .flat_map(|block| size.split(block))
            .collect();
        let parts: Vec<_> = parts
            .into_par_iter()
            .map(|(rows, columns)| self.find(rows, columns, frequency, decimal))
            .collect();
        // The first wrong cell in the file is the one to name, whichever part it is in.
        let wrong_cells = parts.iter().filter_map(|part| part.as_ref().err());
        if let Some((_, problem)) = wrong_cells.min_by_key(|(place, _)| *place) {
            return Err(problem.clone());
        }
        let mut by_entity: Vec<Vec<Observation>> =
            vec![Vec::new(); self.layout.entities.len().max(1)];
        for (entity, observations) in parts.into_iter().flatten().flatten() {
            match &mut by_entity[entity as usize] {
                // Most entities lie in one part, whose cells then need no copying.
                earlier if earlier.is_empty() => *earlier = observations,
                earlier => earlier.extend(observations),
            }
        }
        Ok(by_entity)
    }

    /// The numbers where these lines cross, or the row and column of the first text that is none.
    fn find(
        &self,
        rows: &[Line],
        columns: &[Line],
        frequency: Frequency,
        decimal: Decimal,
    ) -> Result<ByEntity, ((u32, u32), Problem)> {
        let period = |line: &Line| {
            line.period
                .and_then(|period| Timeline::convert(period, frequency))
        };
        // Each column keeps its last entity at hand, with that entity's place in `observations`.
        let mut columns: Vec<_> = columns
            .iter()
            .map(|column| (column, period(column), None))
            .collect();
        let mut observations = ByEntity::new();
        for row in rows {
            let of_row = period(row);
            for (column, of_column, last) in &mut columns {
                let (Some(period), Some(text)) = (of_row.or(*of_column), self.text(row, column))
                else {
                    continue;
                };
                let value = if self.is_typed(row, column) {
                    Decimal::Point.parse(text.split(':').next().unwrap_or(text))
                } else {
                    decimal.parse(text)
                };
                let value = value.or_else(|| self.yes_or_no(text)).ok_or_else(|| {
                    (
                        (row.at, column.at),
                        self.not_a_number(row, column, text, decimal),
                    )
                })?;
                if self.missing_numbers.contains(&value) {
                    continue;
                }
                let entity = row.entity.or(column.entity).unwrap_or(0);
                let (_, place) = *last.insert(
                    last.filter(|(known, _)| *known == entity)
                        .unwrap_or_else(|| {
                            let entry = observations.entry(entity);
                            let place = entry.index();
                            entry.or_insert_with(|| {
                                Vec::with_capacity(if column.entity.is_some() {
                                    rows.len()
                                } else {
                                    0
                                })
                            });
                            (entity, place)
                        }),
                );
                let written = row
                    .period
                    .or(column.period)
                    .filter(|_| self.options.repeats.is_some());
                let day = written.map_or(Day(0), Period::first_day);
                observations[place].push(Observation {
                    period,
                    day,
                    value,
                    row: row.at,
                    column: column.at,
                });
            }
        }
        Ok(observations)
    }

    fn yes_or_no(&self, text: &str) -> Option<f64> {
        let is_binary = |text: &str| {
            numbers::truth(text)
                .or(Decimal::Point.parse(text))
                .is_none_or(|value| value == 0.0 || value == 1.0)
        };
        let all_are = || self.present(self.cells).all(|(_, _, text)| is_binary(text));
        numbers::truth(text).filter(|_| *self.is_yes_or_no.get_or_init(all_are))
    }

    fn is_typed(&self, row: &Line, column: &Line) -> bool {
        self.layout
            .grid
            .is_number(row.at as usize, column.at as usize)
    }

    /// The mark that these cells prove, else that other variables prove, else the format's usual one.
    fn decimal(&self, cells: &'a Cells) -> Result<Decimal, Problem> {
        let texts = |cells: &'a Cells| {
            self.present(cells)
                .filter(|(row, column, _)| !self.is_typed(row, column))
        };
        let proved = |cells: &'a Cells| {
            let proofs = texts(cells).filter_map(|(_, _, text)| {
                if let Evidence::Proves(mark) = numbers::evidence(text) {
                    Some(mark)
                } else {
                    None
                }
            });
            // A majority, so that one stray `1,5` is the cell that gets the blame.
            let (points, commas) =
                proofs
                    .take(25)
                    .fold((0, 0), |(points, commas), mark| match mark {
                        Decimal::Point => (points + 1, commas),
                        Decimal::Comma => (points, commas + 1),
                    });
            (points + commas > 0).then_some(if points >= commas {
                Decimal::Point
            } else {
                Decimal::Comma
            })
        };
        let usual = self.layout.grid.usual_decimal;
        let marked = |mark: Decimal| {
            texts(cells).find(|(_, _, text)| numbers::evidence(text) == Evidence::Ambiguous(mark))
        };
        let doubtful = || {
            [Decimal::Comma, Decimal::Point]
                .into_iter()
                .filter(|mark| Some(*mark) != usual)
                .find_map(marked)
        };
        match self.options.decimal.or_else(|| proved(cells)) {
            // Among numbers like `2.125` in a comma-separated file, a `1,5` is a slip and proves nothing.
            Some(Decimal::Comma)
                if self.options.decimal.is_none()
                    && usual == Some(Decimal::Point)
                    && marked(Decimal::Point).is_some() =>
            {
                Ok(Decimal::Point)
            }
            Some(decimal) => Ok(decimal),
            None => doubtful().map_or(Ok(Decimal::Point), |(row, column, text)| {
                self.layout.variables.values().find_map(proved).ok_or_else(|| {
                    let message = format!(
                        "{}: in {}, the mark may set apart decimals or thousands",
                        self.place(row, column),
                        code(text)
                    );
                    Problem::new(Code::AmbiguousNotation, message)
                        .help("say which mark is the decimal one with `decimal: point` or `decimal: comma`")
                })
            }),
        }
    }

    fn place(&self, row: &Line, column: &Line) -> String {
        self.layout
            .header()
            .place(row.at as usize, column.at as usize)
    }

    fn not_a_number(&self, row: &Line, column: &Line, text: &str, decimal: Decimal) -> Problem {
        let hint = match numbers::evidence(text) {
            Evidence::Proves(_) => format!(
                "the decimal mark is taken to be `{}`: correct the cell, or give `decimal`",
                decimal.mark()
            ),
            _ if text.starts_with('=') => {
                "it is a formula without a value: open the workbook, and save it".to_owned()
            }
            _ if numbers::truth(text).is_some() => {
                "yes and no count as 1 and 0 only where all other values are those too".to_owned()
            }
            _ if text.ends_with('%') => {
                "save the column as plain numbers, so that it is clear whether 5% is 5 or 0.05"
                    .to_owned()
            }
            _ => "correct the cell or, if it marks a missing value, list it under `missing`"
                .to_owned(),
        };
        Problem::new(
            Code::InvalidNumber,
            format!(
                "{}: {} is not a number",
                self.place(row, column),
                code(text)
            ),
        )
        .help(hint)
    }
}

#[cfg(test)]
pub mod tests;
