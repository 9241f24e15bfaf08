//! Which entity, period and variable each cell of a grid belongs to.
//!
//! A row gives some of the three and a column the rest, so every layout comes down to two lists of lines.

use std::sync::Arc;

use indexmap::IndexMap;

use super::columns::Header;
use super::filter::filter;
use super::grid::Grid;
use super::names::{ColumnName, matching, sdmx_code};
use super::numbers::{Decimal, is_missing};
use super::options::{Across, SourceOptions};
use super::periods::{self, Reading};
use super::register::Register;
use super::timeline::{Timeline, not_a_period, settle};
use crate::base::words::{code, count, some_of, suggest};
use crate::base::{Notices, Problem};
use crate::panel::{Entity, Period};

/// A row or a column, with what it says about its cells.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub at: u32,
    /// A position in [`Layout::entities`].
    pub entity: Option<u32>,
    pub period: Option<Period>,
}

impl Line {
    fn bare(at: usize) -> Self {
        Self { at: at as u32, entity: None, period: None }
    }
}

/// The cells of one variable are where its rows and columns cross.
#[derive(Clone, Debug)]
pub struct Cells {
    pub rows: Arc<Vec<Line>>,
    pub columns: Arc<Vec<Line>>,
}

pub struct Layout {
    pub grid: Arc<Grid>,
    header_row: usize,
    pub entities: Vec<Entity>,
    /// By their names in the spec. A source of one series has one, with an empty name.
    pub variables: IndexMap<String, Cells>,
    pub timeline: Timeline,
    /// FRED-MD's row of transformation codes.
    pub transform_row: Option<usize>,
}

/// The columns that say what a row is.
struct Keys {
    entity: Option<usize>,
    time: Option<usize>,
    variable: Option<usize>,
    value: Option<usize>,
}

impl Layout {
    pub fn header(&self) -> Header<'_> {
        Header { grid: &self.grid, row: self.header_row }
    }

    pub fn new(grid: Arc<Grid>, options: &SourceOptions, notices: &mut Notices) -> Result<Self, Problem> {
        let header = find_header(&grid, options)?;
        let column =
            |name: &Option<ColumnName>, key| name.as_ref().map(|name| header.column(name, key)).transpose();
        let keys = Keys {
            entity: column(&options.entity, options.entity_key())?,
            time: column(&options.time, "time")?,
            variable: column(&options.variable, "variable")?,
            value: column(&options.value, "value")?,
        };
        header.note_letters(&options.columns(), notices);
        let (mut rows, mut key_columns) = filter(header, &options.filters, notices)?;
        key_columns.extend([keys.entity, keys.time, keys.variable].into_iter().flatten());
        let width = if grid.is_typed() {
            rows.iter().map(|row| grid.width(*row)).fold(header.width(), usize::max)
        } else {
            header.width()
        };
        let others: Vec<usize> = (0..width).filter(|column| !key_columns.contains(column)).collect();
        let transform_row = header
            .body()
            .take(2)
            .find(|row| grid.cell(*row, 0).trim_end_matches(':').eq_ignore_ascii_case("transform"));
        if options.transform && transform_row.is_none() {
            return Err(Problem::new("there is no `Transform:` row under the header")
                .help("remove `transform`")
                .at("transform"));
        }
        // Files that were pasted together repeat their header.
        rows.retain(|row| Some(*row) != transform_row && !grid.cells(*row).eq(grid.cells(header.row)));

        let mut register = Register::new(options.countries);
        let (mut rows, columns) = match (keys.time, keys.value) {
            (None, _) => {
                let columns = period_columns(header, &others, options)?;
                rows.retain(|row| {
                    columns.iter().any(|column| !grid.cell(*row, column.at as usize).is_empty())
                });
                (rows.into_iter().map(Line::bare).collect(), columns)
            }
            (Some(time), Some(value)) => {
                (dated_rows(header, &rows, time, options, notices)?, vec![Line::bare(value)])
            }
            (Some(time), None) => {
                let rows = dated_rows(header, &rows, time, options, notices)?;
                let columns = named_columns(header, &others, &rows, options.across, &mut register, notices);
                (rows, columns)
            }
        };
        if !grid.is_typed() {
            check_widths(header, &rows, &columns, notices)?;
        }
        if let Some(column) = keys.entity {
            let mut last = ("", None);
            for row in &mut rows {
                let name = key_cell(header, row, column, "entity")?;
                last = if name == last.0 { last } else { (name, register.number(name)) };
                row.entity = last.1;
            }
            rows.retain(|row| row.entity.is_some());
        }
        let entities = register.finish(if keys.entity.is_some() { "country" } else { "across" }, notices)?;
        if rows.is_empty() || columns.is_empty() {
            return Err(Problem::new("there is no data under the header")
                .help("check that the file is whole, and its layout"));
        }
        let timeline =
            Timeline::new(rows.iter().chain(&columns).filter_map(|line| line.period), options.frequency)?;
        let variables = variables(header, &keys, options.across, rows, columns)?;
        let header_row = header.row;
        Ok(Self {
            grid,
            header_row,
            entities,
            variables: renamed(variables, &options.rename)?,
            timeline,
            transform_row,
        })
    }
}

fn find_header<'a>(grid: &'a Grid, options: &SourceOptions) -> Result<Header<'a>, Problem> {
    // A title may hold a date, but it is narrower than the rows below it.
    let heads_periods = |row: usize| {
        let full = row + 1 == grid.height()
            || (row + 1..grid.height().min(row + 4)).all(|below| grid.filled(below) <= grid.filled(row));
        full && grid.cells(row).any(|cell| periods::read(cell).is_some())
    };
    Header::find(grid, &options.columns(), options.header, |row| {
        if options.across == Across::Periods { heads_periods(row) } else { grid.filled(row) > 1 }
    })
}

fn key_cell<'a>(header: Header<'a>, row: &Line, column: usize, what: &str) -> Result<&'a str, Problem> {
    let blank = || {
        Problem::new(format!("{} is blank", header.place(row.at as usize, column)))
            .help(format!("every row with data must name its {what}"))
    };
    Some(header.grid.name(row.at as usize, column)).filter(|text| !text.is_empty()).ok_or_else(blank)
}

/// The rows with their periods. Units, footnotes and what `missing` names, such as a total, are skipped.
fn dated_rows(
    header: Header,
    rows: &[usize],
    time: usize,
    options: &SourceOptions,
    notices: &mut Notices,
) -> Result<Vec<Line>, Problem> {
    let (grid, mut cells, mut skipped) = (header.grid, Vec::with_capacity(rows.len()), Vec::new());
    let is_marker = |cell: &str| options.missing.iter().any(|marker| marker == cell);
    // A period with a digit is a mistyped one, whatever else the row holds.
    let is_labelled = |row: usize| {
        is_marker(grid.cell(row, time))
            || (!grid.cell(row, time).contains(|c: char| c.is_ascii_digit())
                && grid.cells(row).any(|cell| cell.contains(char::is_alphabetic) && is_marker(cell)))
    };
    let mut readings: IndexMap<&str, Option<Reading>> = IndexMap::new();
    for &row in rows {
        match *readings.entry(grid.period_text(row, time)).or_insert_with_key(|text| periods::read(text)) {
            Some(reading) => cells.push((row, time, reading)),
            None if is_labelled(row) => skipped.push(row),
            None if grid.has_number(row) => return Err(not_a_period(header, row, time).at("time")),
            None => skipped.push(row),
        }
    }
    if let Some(&row) = skipped.first() {
        if cells.is_empty() {
            return Err(not_a_period(header, row, time).at("time"));
        }
        let numbers = some_of(skipped.iter().map(|row| grid.number(*row)));
        notices.note(format!("skipped {} without a period: {numbers}", count(skipped.len(), "row")));
    }
    let lines = cells.iter().zip(settle(&cells, header, options)?);
    Ok(lines
        .filter_map(|(cell, period)| Some(Line { period: Some(period?), ..Line::bare(cell.0) }))
        .collect())
}

fn period_columns(header: Header, columns: &[usize], options: &SourceOptions) -> Result<Vec<Line>, Problem> {
    let mut cells = Vec::new();
    for &column in columns {
        let name = header.name(column);
        let holds_numbers =
            || header.body().any(|row| Decimal::Point.parse(header.grid.cell(row, column)).is_some());
        let meant_as_period =
            name.starts_with(|c: char| c.is_ascii_digit()) || (name.is_empty() && !cells.is_empty());
        match periods::read(name) {
            Some(reading) => cells.push((header.row, column, reading)),
            None if meant_as_period && holds_numbers() => {
                return Err(not_a_period(header, header.row, column).at("across"));
            }
            None => {}
        }
    }
    if cells.is_empty() {
        let hint = "if the periods are in a column, name it with `time` and remove `across`";
        return Err(Problem::new("no column is headed by a period").help(hint).at("across"));
    }
    let lines = cells.iter().zip(settle(&cells, header, options)?);
    Ok(lines
        .filter_map(|(cell, period)| Some(Line { period: Some(period?), ..Line::bare(cell.1) }))
        .collect())
}

/// As a column of remarks does. What starts like a number may be a mistyped one.
fn holds_only_words(header: Header, rows: &[Line], column: usize) -> bool {
    let mut cells = rows
        .iter()
        .map(|row| header.grid.cell(row.at as usize, column))
        .filter(|cell| !is_missing(cell))
        .peekable();
    cells.peek().is_some() && cells.all(|cell| cell.starts_with(char::is_alphabetic))
}

/// Columns headed by variables or entities.
fn named_columns(
    header: Header,
    columns: &[usize],
    rows: &[Line],
    across: Across,
    register: &mut Register,
    notices: &mut Notices,
) -> Vec<Line> {
    let line = |&column: &usize| match header.name(column) {
        "" => {
            if rows.iter().any(|row| !is_missing(header.grid.cell(row.at as usize, column))) {
                notices.note(format!("column {} has no name and was left out", column + 1));
            }
            None
        }
        _ if across == Across::Variables => Some(Line::bare(column)),
        name if holds_only_words(header, rows, column) => {
            notices.warn(format!("column {} holds words and no number, and was left out", code(name)));
            None
        }
        name => Some(Line { entity: Some(register.number(name)?), ..Line::bare(column) }),
    };
    columns.iter().filter_map(line).collect()
}

/// A row that is too long has shifted cells. One that is too short may be cut off.
fn check_widths(
    header: Header,
    rows: &[Line],
    columns: &[Line],
    notices: &mut Notices,
) -> Result<(), Problem> {
    let (grid, rows) = (header.grid, rows.iter().map(|row| row.at as usize));
    if let Some(row) = rows
        .clone()
        .find(|row| (header.width()..grid.width(*row)).any(|column| !grid.cell(*row, column).is_empty()))
    {
        let message = format!(
            "row {} has {}, but the header has {}",
            grid.number(row),
            count(grid.width(row), "cell"),
            header.width()
        );
        return Err(Problem::new(message)
            .help("a number or a name in it may hold the delimiter: put that cell in quotes"));
    }
    let needed = columns.iter().map(|column| column.at as usize + 1).max().unwrap_or(0);
    let short: Vec<usize> =
        rows.filter(|row| grid.width(*row) < needed).map(|row| grid.number(row)).collect();
    if !short.is_empty() {
        notices.warn(format!(
            "{} shorter than the header, and the cells at the end count as missing: {}",
            if short.len() == 1 { "a row is" } else { "rows are" },
            some_of(short)
        ));
    }
    Ok(())
}

fn group<'a>(
    lines: Vec<Line>,
    name_of: impl Fn(&Line) -> Result<&'a str, Problem>,
) -> Result<impl Iterator<Item = (String, Arc<Vec<Line>>)>, Problem> {
    let mut groups: IndexMap<&str, Vec<Line>> = IndexMap::new();
    for line in lines {
        groups.entry(name_of(&line)?).or_default().push(line);
    }
    Ok(groups.into_iter().map(|(name, lines)| (name.to_owned(), Arc::new(lines))))
}

fn variables(
    header: Header,
    keys: &Keys,
    across: Across,
    rows: Vec<Line>,
    columns: Vec<Line>,
) -> Result<IndexMap<String, Cells>, Problem> {
    Ok(match keys.variable {
        Some(column) => {
            let columns = Arc::new(columns);
            let name_of = |row: &Line| {
                key_cell(header, row, column, "variable").map(|name| sdmx_code(name).unwrap_or(name))
            };
            group(rows, name_of)?
                .map(|(name, rows)| (name, Cells { rows, columns: columns.clone() }))
                .collect()
        }
        None if across == Across::Variables && keys.value.is_none() => {
            let rows = Arc::new(rows);
            let name_of = |column: &Line| Ok(header.name(column.at as usize));
            group(columns, name_of)?
                .map(|(name, columns)| (name, Cells { rows: rows.clone(), columns }))
                .collect()
        }
        None => [(String::new(), Cells { rows: Arc::new(rows), columns: Arc::new(columns) })].into(),
    })
}

/// The position of the variable that a spec calls `wanted`.
pub fn find_variable<'a>(
    names: impl Iterator<Item = &'a str> + Clone,
    wanted: &str,
) -> Result<usize, Problem> {
    let found = matching(names.clone(), wanted);
    let name = |position: &usize| names.clone().nth(*position).unwrap_or_default();
    match found[..] {
        [position] => Ok(position),
        [] => Err(Problem::new(format!("there is no variable {}", code(wanted))).help(suggest(
            wanted,
            "variables",
            names,
        ))),
        _ => Err(Problem::new(format!(
            "{} could be any of {}",
            code(wanted),
            some_of(found.iter().map(name).map(code))
        ))
        .help("write the name exactly")),
    }
}

fn renamed(
    variables: IndexMap<String, Cells>,
    renames: &[(String, String)],
) -> Result<IndexMap<String, Cells>, Problem> {
    let mut names: Vec<String> = variables.keys().cloned().collect();
    for (old, new) in renames {
        if variables.contains_key("") {
            return Err(Problem::new("it holds one series, which goes by the source's name")
                .help("remove `rename`")
                .at("rename"));
        }
        names[find_variable(variables.keys().map(String::as_str), old)
            .map_err(|problem| problem.at("rename"))?]
        .clone_from(new);
    }
    let mut result = IndexMap::new();
    for (name, cells) in names.into_iter().zip(variables.into_values()) {
        if result.insert(name.clone(), cells).is_some() {
            return Err(Problem::new(format!("two variables would be called {}", code(name)))
                .help("choose another name")
                .at("rename"));
        }
    }
    Ok(result)
}
