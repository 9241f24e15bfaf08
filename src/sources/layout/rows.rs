//! What each row says of its cells: their period and their entity.

use indexmap::{IndexMap, IndexSet};

use crate::sources::filter::leaving_out;
use crate::sources::names::{are_float_ids, starred};
use crate::sources::numbers::truth;
use crate::sources::prelude::*;
use crate::sources::register::Register;
use crate::sources::timeline::{caution, not_a_period, settle};

pub fn key_cell<'a>(
    header: Header<'a>,
    row: &Line,
    column: usize,
    what: &str,
) -> Result<&'a str, Problem> {
    let blank = || {
        Problem::new(
            Code::InvalidLayout,
            format!("{} is blank", header.place(row.at as usize, column)),
        )
        .help(format!(
            "every row with data must name its {what}; if this one is a total, leave it out with `{}`",
            leaving_out(header, column, "")
        ))
    };
    Some(header.grid.name(row.at as usize, column))
        .filter(|text| !text.is_empty())
        .ok_or_else(blank)
}

/// The rows with their periods. Units, footnotes and what `missing` names, such as a total, are skipped.
///
/// Where the file has several columns of periods, `beside` are the columns that this one dates.
pub fn dated(
    header: Header,
    rows: &[usize],
    time: usize,
    beside: Option<&[usize]>,
    options: &SourceOptions,
    notices: &mut Notices,
) -> Result<Vec<Line>, Problem> {
    let grid = header.grid;
    let mut cells = Vec::with_capacity(rows.len());
    let mut skipped = Vec::new();
    let is_marker = |cell: &str| options.missing.iter().any(|marker| marker == cell);
    // A period with a digit is a mistyped one, whatever else the row holds.
    let is_labelled = |row: usize| {
        is_marker(grid.cell(row, time))
            || (!grid.cell(row, time).contains(|c: char| c.is_ascii_digit())
                && grid
                    .cells(row)
                    .any(|cell| cell.contains(char::is_alphabetic) && is_marker(cell)))
    };
    let holds_values = |row: usize| match beside {
        Some(own) => own.iter().any(|column| is_numeral(grid.cell(row, *column))),
        None => grid.has_number(row) || grid.cells(row).any(|cell| truth(cell).is_some()),
    };
    // As `Multiplier:` or Haver's `.T1` does, above the first period of a file with a column for each series.
    let describes_columns = |row: usize| {
        let label = grid.cell(row, time);
        let is_words =
            label.contains(char::is_alphabetic) && !label.contains(|c: char| c.is_ascii_digit());
        let lacks_only_its_year = || options.period_in(&format!("{label} 2000")).is_some();
        options.entity.is_none()
            && options.value.is_none()
            && !is_missing(label)
            && (label.starts_with('.') || (is_words && !lacks_only_its_year()))
    };

    let mut readings: IndexMap<&str, Option<Reading>> = IndexMap::new();
    for &row in rows {
        match *readings
            .entry(grid.period_text(row, time))
            .or_insert_with_key(|text| options.period_in(text))
        {
            Some(reading) => cells.push((row, time, reading)),
            None if is_labelled(row) => skipped.push(row),
            None if beside.is_some_and(|own| {
                own.iter()
                    .chain([&time])
                    .all(|at| is_missing(grid.cell(row, *at)))
            }) => {}
            None if cells.is_empty() && describes_columns(row) => skipped.push(row),
            None if holds_values(row) => return Err(not_a_period(header, row, time).at("time")),
            None => skipped.push(row),
        }
    }
    if let Some(&row) = skipped.first() {
        if cells.is_empty() {
            return Err(not_a_period(header, row, time).at("time"));
        }
        let numbers = some_of(skipped.iter().map(|row| grid.number(*row)));
        notices.note(say!(
            "sources-skipped-without-period",
            rows = count(skipped.len(), "row"),
            numbers
        ));
    }
    let periods = settle(&cells, header, options)?;
    caution(periods.iter().flatten().copied(), options, notices);
    let lines = cells.iter().zip(periods);
    Ok(lines
        .filter_map(|(cell, period)| {
            Some(Line {
                period: Some(period?),
                ..Line::bare(cell.0)
            })
        })
        .collect())
}

/// The rows of a cross-section, which all have one period. A footnote fills one cell, and is skipped.
pub fn of_one_period(header: Header, rows: &[usize], period: Period) -> Vec<Line> {
    let holds_data = |row: &&usize| header.grid.filled(**row) > 1 || header.grid.has_number(**row);
    rows.iter()
        .filter(holds_data)
        .map(|row| Line {
            period: Some(period),
            ..Line::bare(*row)
        })
        .collect()
}

/// Gives each row its entity, and leaves out those that name no country, or do not match `pattern`.
pub fn name_entities(
    header: Header,
    rows: &mut Vec<Line>,
    column: usize,
    options: &SourceOptions,
    register: &mut Register,
) -> Result<(), Problem> {
    let pattern = options
        .pattern
        .as_deref()
        .filter(|_| options.across != Across::Vintages);
    let code_of = header.code_rule(
        column,
        options
            .entity
            .as_ref()
            .expect("the column was found by this name"),
    );
    let are_floats = are_float_ids(
        rows.iter()
            .map(|row| header.grid.name(row.at as usize, column)),
    );
    let mut number = |text: &str| match pattern {
        Some(pattern) => register.number(starred(pattern, text)?),
        None if are_floats => register.number_by(whole_number(text).unwrap_or(text), code_of),
        None => register.number_by(text, code_of),
    };
    let mut last = ("", None);
    for row in rows.iter_mut() {
        let name = key_cell(header, row, column, "entity")?;
        last = if name == last.0 {
            last
        } else {
            (name, number(name))
        };
        row.entity = last.1;
    }
    if let Some(pattern) = pattern {
        check_pattern(
            pattern,
            rows.iter()
                .map(|row| header.grid.name(row.at as usize, column)),
        )?;
    }
    rows.retain(|row| row.entity.is_some());
    Ok(())
}

/// Fails if the pattern matches none of these names.
pub fn check_pattern<'a>(
    pattern: &str,
    names: impl Iterator<Item = &'a str> + Clone,
) -> Result<(), Problem> {
    if names.clone().any(|name| starred(pattern, name).is_some()) {
        return Ok(());
    }
    let examples: IndexSet<&str> = names.filter(|name| !name.is_empty()).take(1000).collect();
    Err(
        Problem::new(Code::NoMatch, format!("no name matches {}", code(pattern)))
            .help(format!(
                "they look like {}",
                some_of(examples.into_iter().map(code))
            ))
            .at("pattern"),
    )
}

/// A row that is too long has shifted cells. One that is too short may be cut off.
pub fn check_widths(
    header: Header,
    rows: &[Line],
    columns: &[Line],
    notices: &mut Notices,
) -> Result<(), Problem> {
    let grid = header.grid;
    let rows = rows.iter().map(|row| row.at as usize);
    if let Some(row) = rows.clone().find(|row| {
        (header.width()..grid.width(*row)).any(|column| !grid.cell(*row, column).is_empty())
    }) {
        let message = format!(
            "row {} has {}, but the header has {}",
            grid.number(row),
            count(grid.width(row), "cell"),
            header.width()
        );
        return Err(Problem::new(Code::InvalidLayout, message)
            .help("a number or a name in it may hold the delimiter: put that cell in quotes"));
    }
    let needed = columns
        .iter()
        .map(|column| column.at as usize + 1)
        .max()
        .unwrap_or(0);
    let short: Vec<usize> = rows
        .filter(|row| grid.width(*row) < needed)
        .map(|row| grid.number(row))
        .collect();
    if !short.is_empty() {
        notices.warn(say!(
            "sources-shorter-header-cells",
            subject = if short.len() == 1 {
                say!("a-row-is")
            } else {
                say!("rows-are")
            },
            rows = some_of(short)
        ));
    }
    Ok(())
}
