//! What the header says of each column's cells: their period, their entity, their variable or their release.

use super::dates::Dated;
use super::rows::check_pattern;
use crate::sources::names::{are_float_ids, is_index_name, starred};
use crate::sources::numbers::truth;
use crate::sources::prelude::*;
use crate::sources::register::Register;
use crate::sources::timeline::{not_a_period, settle};

/// A column of values, and the column whose header names it. They differ where one header spans a flag and a value.
#[derive(Clone, Copy)]
struct Headed {
    name: usize,
    values: usize,
}

fn holds_numbers(header: Header, column: usize) -> bool {
    header
        .body()
        .any(|row| is_numeral(header.grid.cell(row, column)))
}

/// The columns without those of flags, which share a header with their values and hold nothing like a number.
fn without_flags(header: Header, columns: &[usize]) -> Vec<Headed> {
    let holds_flags = |column: usize| {
        header.body().all(|row| {
            !header
                .grid
                .cell(row, column)
                .contains(|c: char| c.is_ascii_digit())
        })
    };
    let mut headed = Vec::new();
    let mut rest = columns;
    while let [first, after @ ..] = rest {
        let name = header.name(*first);
        let shares_header = |next: &&usize| {
            **next == first + 1 && !name.is_empty() && ["", name].contains(&header.name(**next))
        };
        let values = match after.first().filter(shares_header) {
            Some(next) if holds_flags(*first) && holds_numbers(header, *next) => Some(*next),
            // Flags after values, or beside none, as in a period that is still empty.
            Some(next) if holds_flags(*next) && !holds_flags(*first) => Some(*first),
            Some(next)
                if holds_flags(*next)
                    && headed.iter().any(|pair: &Headed| pair.name != pair.values) =>
            {
                Some(*next)
            }
            _ => None,
        };
        headed.push(Headed {
            name: *first,
            values: values.unwrap_or(*first),
        });
        rest = if values.is_some() { &after[1..] } else { after };
    }
    headed
}

pub fn periods(
    header: Header,
    columns: &[usize],
    options: &SourceOptions,
) -> Result<Vec<Line>, Problem> {
    let mut cells = Vec::new();
    let mut values = Vec::new();
    for column in without_flags(header, columns) {
        let name = header.name(column.name);
        let meant_as_period = name.starts_with(|c: char| c.is_ascii_digit())
            || (name.is_empty() && !cells.is_empty());
        match options.period_in(name) {
            Some(reading) => {
                cells.push((header.row, column.name, reading));
                values.push(column.values);
            }
            None if meant_as_period && holds_numbers(header, column.values) => {
                return Err(not_a_period(header, header.row, column.name).at("across"));
            }
            None => {}
        }
    }
    if cells.is_empty() {
        let hint = "if the periods are in a column, name it with `time` and remove `across`; \
                    if their years have two digits, give `years`";
        return Err(
            Problem::new(Code::InvalidLayout, "no column is headed by a period")
                .help(hint)
                .at("across"),
        );
    }
    let lines = values.into_iter().zip(settle(&cells, header, options)?);
    Ok(lines
        .filter_map(|(column, period)| {
            Some(Line {
                period: Some(period?),
                ..Line::bare(column)
            })
        })
        .collect())
}

fn texts<'a>(header: Header<'a>, rows: &'a [Line], column: usize) -> impl Iterator<Item = &'a str> {
    rows.iter()
        .map(move |row| header.grid.cell(row.at as usize, column))
        .filter(|cell| !is_missing(cell))
}

/// Whether the column has a name. One that has none, but has cells, is noted.
fn is_named(header: Header, rows: &[Line], column: usize, notices: &mut Notices) -> bool {
    if header.name(column).is_empty() && texts(header, rows, column).next().is_some() {
        notices.note(say!("sources-column-no-name", column = column + 1));
    }
    !header.name(column).is_empty()
}

pub fn variables(
    header: Header,
    columns: &[usize],
    rows: &[Line],
    notices: &mut Notices,
) -> Vec<Line> {
    let named = columns
        .iter()
        .filter(|column| is_named(header, rows, **column, notices));
    named.map(|column| Line::bare(*column)).collect()
}

pub fn entities(
    header: Header,
    group: &Dated,
    rows: &[Line],
    options: &SourceOptions,
    register: &mut Register,
    notices: &mut Notices,
) -> Vec<Line> {
    let columns = &group.columns;
    let mut headed = without_flags(header, columns);
    // One such pair may as well be a column of remarks, and then one without a name.
    if headed
        .iter()
        .filter(|column| column.name != column.values)
        .count()
        == 1
    {
        headed = columns
            .iter()
            .map(|column| Headed {
                name: *column,
                values: *column,
            })
            .collect();
    }
    let is_yes_or_no = |cell: &str| truth(cell).is_some() || ["0", "1"].contains(&cell);
    let has_numbers = headed.iter().any(|column| {
        texts(header, rows, column.values).any(|cell| is_numeral(cell) && !is_yes_or_no(cell))
    });
    // As a column of remarks does. What starts like a number may be a mistyped one.
    let holds_only_words = |column: usize| {
        let cells = || texts(header, rows, column);
        cells().next().is_some()
            && cells().all(|cell| cell.starts_with(char::is_alphabetic))
            && (has_numbers || !cells().all(is_yes_or_no))
    };
    // Short ones are maturities, such as `1.0` and `5.0`.
    let names = || columns.iter().map(|column| header.name(*column));
    let are_floats =
        are_float_ids(names()) && names().filter_map(whole_number).any(|id| id.len() > 2);
    let mut lines = Vec::new();
    for column in headed
        .iter()
        .filter(|column| is_named(header, rows, column.name, notices))
        .collect::<Vec<_>>()
    {
        let written = group.ticker.as_deref().unwrap_or(header.name(column.name));
        let Some(name) = options
            .pattern
            .as_ref()
            .map_or(Some(written), |pattern| starred(pattern, written))
        else {
            continue;
        };
        if is_index_name(written) || header.grid.index_columns.contains(&column.name) {
            notices.note(say!("sources-column-labels-rows", written = code(written)));
        } else if holds_only_words(column.values) {
            notices.warn(say!("sources-column-holds-words", written = code(written)));
        } else if let Some(entity) =
            register.number(whole_number(name).filter(|_| are_floats).unwrap_or(name))
        {
            lines.push(Line {
                entity: Some(entity),
                ..Line::bare(column.values)
            });
        }
    }
    lines
}

/// The variable and the date in a header such as `GDP_20200130`: the longest end of it that is a date.
pub fn release<'a>(name: &'a str, options: &SourceOptions) -> Option<(&'a str, Reading)> {
    match &options.pattern {
        Some(pattern) => Some(("", options.period_in(starred(pattern, name)?)?)),
        None => dated_end(name, |text| options.period_in(text)),
    }
}

/// The text before the longest end that `read` takes for a period, and that reading.
pub fn dated_end(name: &str, read: impl Fn(&str) -> Option<Reading>) -> Option<(&str, Reading)> {
    let starts_word = |at: &usize| {
        let (before, after) = name.split_at(*at);
        let is_digit = |c: char| c.is_ascii_digit();
        !before.ends_with(char::is_alphanumeric)
            || (after.starts_with(is_digit) && !before.ends_with(is_digit))
    };
    let mut starts = name.char_indices().map(|(at, _)| at).filter(starts_word);
    starts.find_map(|at| {
        Some((
            name[..at].trim_end_matches([' ', '_', '-', '.', ':']),
            read(&name[at..])?,
        ))
    })
}

/// A release that is dated by a month or a quarter counts as known on its last day.
pub fn releases(
    header: Header,
    columns: &[usize],
    options: &SourceOptions,
) -> Result<Vec<Line>, Problem> {
    let mut cells = Vec::new();
    for &column in columns {
        let name = header.name(column);
        let is_wanted = options
            .pattern
            .as_ref()
            .is_none_or(|pattern| starred(pattern, name).is_some());
        match release(name, options) {
            Some((_, reading)) => cells.push((header.row, column, reading)),
            None if is_wanted && holds_numbers(header, column) && !is_index_name(name) => {
                let hint = "head each release as in `GDP_20200130`, or say where the date stands with a `pattern` such as `M2*`; \
                            years of two digits need `years`";
                return Err(Problem::new(
                    Code::InvalidLayout,
                    format!(
                        "column {} ({}) does not end in the date of a release",
                        column + 1,
                        code(name)
                    ),
                )
                .help(hint)
                .at("across"));
            }
            None => {}
        }
    }
    let lines = cells.iter().zip(settle(&cells, header, options)?);
    Ok(lines
        .filter_map(|(cell, date)| {
            Some(Line {
                release: Some(date?.last_day()),
                ..Line::bare(cell.1)
            })
        })
        .collect())
}

/// Fails if the header is data itself, as in a file without one whose columns are named by their letters.
pub fn check(header: Header, time: Option<usize>, options: &SourceOptions) -> Result<(), Problem> {
    if let Some(pattern) = options
        .pattern
        .as_ref()
        .filter(|_| options.entity.is_none())
    {
        check_pattern(pattern, header.grid.cells(header.row))?;
    }
    if options.header.is_none()
        && time.is_some_and(|time| options.period_in(header.name(time)).is_some())
        && options
            .time
            .as_ref()
            .is_some_and(|time| time.find(header.grid.cells(header.row)).is_empty())
    {
        return Err(Problem::new(
            Code::InvalidLayout,
            format!(
                "row {} holds data, where a header is needed",
                header.grid.number(header.row)
            ),
        )
        .help("add a first row that names the columns")
        .at("time"));
    }
    Ok(())
}
