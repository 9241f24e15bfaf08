//! Reading one variable's cells as numbers. Only what a spec uses is read, so other columns may hold text.

use super::columns::Header;
use super::layout::{Cells, Layout, Line};
use super::numbers::{self, Decimal, Evidence};
use super::options::SourceOptions;
use super::timeline::{self, Timeline};
use crate::base::words::{code, count, some_of};
use crate::base::{Notices, Problem};
use crate::panel::{Entity, Frequency, Period, Series, Track};

/// A cell that has a value.
#[derive(Clone, Copy)]
struct Found {
    period: i32,
    value: f64,
    row: u32,
    column: u32,
}

struct Reader<'a> {
    layout: &'a Layout,
    options: &'a SourceOptions,
    /// The markers under `missing` that are numbers, so that `0` also covers `0.00`.
    missing_numbers: Vec<f64>,
}

pub fn read(
    layout: &Layout,
    cells: &Cells,
    options: &SourceOptions,
    notices: &mut Notices,
) -> Result<Series, Problem> {
    let missing_numbers = options.missing.iter().filter_map(|marker| Decimal::Point.parse(marker)).collect();
    let reader = Reader { layout, options, missing_numbers };
    let periods = reader.present(cells).filter_map(|(row, column, _)| row.period.or(column.period));
    let frequency = layout.timeline.frequency(&timeline::examples(periods))?;
    let decimal = reader.decimal(cells)?;
    let mut by_entity: Vec<Vec<Found>> = vec![Vec::new(); layout.entities.len().max(1)];
    for (row, column, text) in reader.present(cells) {
        let Some(period) =
            row.period.or(column.period).and_then(|period| Timeline::convert(period, frequency))
        else {
            continue;
        };
        let value = if reader.is_typed(row, column) {
            Decimal::Point.parse(text.split(':').next().unwrap_or(text))
        } else {
            decimal.parse(text)
        };
        let value = value.ok_or_else(|| reader.not_a_number(row, column, text, decimal))?;
        if !reader.missing_numbers.contains(&value) {
            by_entity[row.entity.or(column.entity).unwrap_or(0) as usize].push(Found {
                period,
                value,
                row: row.at,
                column: column.at,
            });
        }
    }
    let mut tracks = Vec::new();
    for (position, mut found) in by_entity.into_iter().enumerate() {
        let entity = layout.entities.get(position).cloned().unwrap_or_else(Entity::any);
        found.sort_by_key(|cell| cell.period);
        // A column may be repeated with the same values.
        found.dedup_by(|a, b| {
            (a.period, a.row, a.value) == (b.period, b.row, b.value)
                && layout.header().name(a.column as usize) == layout.header().name(b.column as usize)
        });
        if let Some(pair) = found.windows(2).find(|pair| pair[0].period == pair[1].period) {
            return Err(duplicate(
                layout.header(),
                &entity,
                frequency.period(pair[0].period),
                [pair[0], pair[1]],
                cells,
                options,
            ));
        }
        tracks.push((entity, found.iter().map(|cell| (cell.period, cell.value)).collect()));
    }
    tracks.sort_by(|a: &(Entity, Track), b| a.0.cmp(&b.0));
    let series = Series::new(frequency, tracks);
    match layout.transform_row.filter(|_| options.transform) {
        Some(row) => transformed(&series, layout.header(), row, cells.columns[0].at as usize, notices),
        None => Ok(series),
    }
}

impl<'a> Reader<'a> {
    /// The cells that are not marked as missing, with their text.
    fn present(&self, cells: &'a Cells) -> impl Iterator<Item = (&'a Line, &'a Line, &'a str)> + use<'a> {
        let (grid, markers) = (&*self.layout.grid, &self.options.missing);
        let crossings =
            cells.rows.iter().flat_map(|row| cells.columns.iter().map(move |column| (row, column)));
        crossings.filter_map(move |(row, column)| {
            let text = grid.cell(row.at as usize, column.at as usize);
            let text = if grid.has_flags { numbers::without_flags(text) } else { text };
            (!numbers::is_missing(text) && !markers.iter().any(|marker| marker == text))
                .then_some((row, column, text))
        })
    }

    fn is_typed(&self, row: &Line, column: &Line) -> bool {
        self.layout.grid.is_number(row.at as usize, column.at as usize)
    }

    /// The mark that these cells prove, else that other variables prove, else the format's usual one.
    fn decimal(&self, cells: &'a Cells) -> Result<Decimal, Problem> {
        let texts =
            |cells: &'a Cells| self.present(cells).filter(|(row, column, _)| !self.is_typed(row, column));
        let proved = |cells: &'a Cells| {
            let proofs = texts(cells).filter_map(|(_, _, text)| {
                if let Evidence::Proves(mark) = numbers::evidence(text) { Some(mark) } else { None }
            });
            // A majority, so that one stray `1,5` is the cell that gets the blame.
            let (points, commas) = proofs
                .take(25)
                .fold((0, 0), |(p, c), mark| if mark == Decimal::Point { (p + 1, c) } else { (p, c + 1) });
            (points + commas > 0).then_some(if points >= commas { Decimal::Point } else { Decimal::Comma })
        };
        let usual = self.layout.grid.usual_decimal;
        let marked = |mark: Decimal| {
            texts(cells).find(|(_, _, text)| numbers::evidence(text) == Evidence::Ambiguous(mark))
        };
        let doubtful = || {
            [Decimal::Comma, Decimal::Point].into_iter().filter(|mark| Some(*mark) != usual).find_map(marked)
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
                    Problem::new(message)
                        .help("say which mark is the decimal one with `decimal: point` or `decimal: comma`")
                })
            }),
        }
    }

    fn place(&self, row: &Line, column: &Line) -> String {
        self.layout.header().place(row.at as usize, column.at as usize)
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
            _ if text.ends_with('%') => {
                "save the column as plain numbers, so that it is clear whether 5% is 5 or 0.05".to_owned()
            }
            _ => "correct the cell or, if it marks a missing value, list it under `missing`".to_owned(),
        };
        Problem::new(format!("{}: {} is not a number", self.place(row, column), code(text))).help(hint)
    }
}

fn duplicate(
    header: Header,
    entity: &Entity,
    period: Period,
    [a, b]: [Found; 2],
    cells: &Cells,
    options: &SourceOptions,
) -> Problem {
    let (grid, cell) = (header.grid, entity.at(period));
    if a.row == b.row {
        let columns =
            [a, b].map(|cell| format!("{} ({})", cell.column + 1, code(header.name(cell.column as usize))));
        let message = format!("columns {} and {} both give {cell}", columns[0], columns[1]);
        return Problem::new(message)
            .help("rename or remove one of them; if they are shorter periods, remove `frequency`");
    }
    let (first, second) = (a.row as usize, b.row as usize);
    let holds_values = |column: usize| cells.columns.iter().any(|line| line.at as usize == column);
    let differing: Vec<usize> = (0..header.width())
        .filter(|column| grid.cell(first, *column) != grid.cell(second, *column))
        .collect();
    let keys: Vec<usize> = differing.iter().copied().filter(|column| !holds_values(*column)).collect();
    let both = format!("rows {} and {} both give {cell}", grid.number(first), grid.number(second));
    let describe = |column: &usize| {
        format!(
            "{} ({} and {})",
            code(header.name(*column)),
            code(grid.cell(first, *column)),
            code(grid.cell(second, *column))
        )
    };
    let message = match if keys.is_empty() { &differing } else { &keys } {
        columns if columns.is_empty() => format!("{both}, and are the same"),
        columns => format!("{both}; they differ in {}", some_of(columns.iter().map(describe))),
    };
    let is_time =
        |column: &usize| options.time.as_ref().is_some_and(|time| header.column(time, "time") == Ok(*column));
    let hint = match keys.first() {
        _ if keys.iter().any(is_time) => {
            "`frequency` does not average: read the data at its own frequency and use `resample`".to_owned()
        }
        Some(&key) => format!(
            "keep one with `where: {{{}: {}}}`, or name the column as `entity` or `variable`",
            header.name(key),
            grid.cell(first, key)
        ),
        None => "remove one of them from the file".to_owned(),
    };
    Problem::new(message).help(hint)
}

/// FRED-MD's codes: 1 the level, 2 and 3 its differences, 4 its log, 5 and 6 the log's differences, and 7
/// the difference of the growth rate.
fn transformed(
    series: &Series,
    header: Header,
    row: usize,
    column: usize,
    notices: &mut Notices,
) -> Result<Series, Problem> {
    let text = header.grid.cell(row, column);
    let Some(code_number) = (1..=7).find(|number| Decimal::Point.parse(text) == Some(f64::from(*number)))
    else {
        let message = format!("{}: {} is not a transformation code", header.place(row, column), code(text));
        return Err(Problem::new(message).help("the codes run from 1 to 7").at("transform"));
    };
    let (frequency, mut lost): (Frequency, usize) = (series.frequency(), 0);
    let against_last = |track: &Track, f: fn(f64, f64) -> f64| track.zip(&track.shifted(frequency, 1), f);
    let result = series.map(|track| {
        let base: Vec<(i32, f64)> = match code_number {
            4..=6 => track.cells().map(|(period, value)| (period, libm::log(value))).collect(),
            7 => against_last(track, |now, last| now / last - 1.0).cells().collect(),
            _ => track.cells().collect(),
        };
        lost += base.iter().filter(|cell| !cell.1.is_finite()).count();
        let differences = [0, 1, 2, 0, 1, 2, 1][code_number as usize - 1];
        (0..differences).fold(base.into_iter().filter(|cell| cell.1.is_finite()).collect(), |track, _| {
            against_last(&track, |now, last| now - last)
        })
    });
    if lost > 0 {
        notices.note(format!(
            "transforming {} left {} missing that were not finite",
            code(header.name(column)),
            count(lost, "value")
        ));
    }
    Ok(result)
}
