//! `where`: the rows whose cells have certain values, or with `not` do not have them.

use indexmap::IndexSet;

use super::names::{bare_code, letters};
use crate::base::inputs::wildcard;
use crate::sources::prelude::*;

/// A value as the spec writes it, with what the param of that name holds, if there is one.
#[derive(Clone, Debug)]
pub struct Wanted {
    pub text: String,
    pub of_param: Option<Vec<String>>,
}

#[derive(Clone, Debug)]
pub struct Condition {
    pub column: ColumnName,
    pub values: Vec<Wanted>,
    /// Whether the rows with these values are the ones to leave out.
    pub excludes: bool,
}

/// One column's cells, as `where` compares them.
#[derive(Clone, Copy)]
struct Cells<'a> {
    header: Header<'a>,
    column: usize,
    code_of: fn(&str) -> Option<&str>,
    /// Whether a `*` in a value stands for any text.
    has_wildcards: bool,
}

impl<'a> Cells<'a> {
    fn is(self, row: usize, wanted: &str) -> bool {
        let cell = self.header.grid.cell(row, self.column);
        cell == wanted
            || self.header.grid.name(row, self.column) == wanted
            || (self.code_of)(cell) == Some(wanted)
            || whole_number(cell).is_some_and(|number| number == wanted)
            || (self.has_wildcards && wildcard(wanted, cell).is_some())
    }

    fn have(self, wanted: &str) -> bool {
        self.header.body().any(|row| self.is(row, wanted))
    }

    fn distinct(self, rows: impl Iterator<Item = usize>) -> IndexSet<&'a str> {
        let cells = rows
            .map(|row| self.header.grid.cell(row, self.column))
            .filter(|cell| !cell.is_empty());
        cells
            .map(|cell| (self.code_of)(cell).unwrap_or(cell))
            .collect()
    }
}

impl Condition {
    /// The values, with each param's in place of its name. A name that the column holds stays as it is written.
    fn values(&self, cells: Cells, notices: &mut Notices) -> Vec<&str> {
        let mut values = Vec::new();
        for Wanted { text, of_param } in &self.values {
            match of_param {
                Some(held) if !cells.have(text) => values.extend(held.iter().map(String::as_str)),
                Some(_) => {
                    notices.warn(say!(
                        "sources-where-both-param",
                        name = code(text),
                        column = self.column
                    ));
                    values.push(text);
                }
                None => values.push(text),
            }
        }
        values
    }

    /// Keeps the `rows` that meet it, and returns its column.
    fn apply(
        &self,
        header: Header,
        rows: &mut Vec<usize>,
        notices: &mut Notices,
    ) -> Result<usize, Problem> {
        let column = header.column(&self.column, "where")?;
        let mut cells = Cells {
            header,
            column,
            code_of: header.code_rule(column, &self.column),
            has_wildcards: self.excludes,
        };
        let values = self.values(cells, notices);
        let by_bare_codes = Cells {
            code_of: bare_code,
            ..cells
        };
        if !values.iter().any(|value| cells.have(value))
            && values.iter().any(|value| by_bare_codes.have(value))
        {
            cells = by_bare_codes;
        }
        let passes =
            |row: &usize| values.iter().any(|value| cells.is(*row, value)) != self.excludes;
        for value in values.iter().filter(|value| !cells.have(value)) {
            let message = say!(
                "sources-no-row-has",
                value = code(value),
                column = self.column
            );
            if !header.body().any(|row| passes(&row)) {
                return Err(Problem::new(Code::NoMatch, message)
                    .help(suggest(value, "values", cells.distinct(header.body())))
                    .at("where"));
            }
            if self.excludes {
                let hint = suggest(value, "values", cells.distinct(header.body()));
                notices.warn(say!("sources-not-leaves-none", message, hint));
            } else {
                notices.warn(message);
            }
        }
        if !rows.iter().any(passes) && !rows.is_empty() {
            let left = all_of(
                cells
                    .distinct(rows.iter().copied())
                    .into_iter()
                    .take(12)
                    .map(code),
            );
            return Err(Problem::new(Code::NoMatch, "no row meets all of `where`")
                .help(format!(
                    "the rows that meet the earlier conditions have {left} in {}",
                    self.column
                ))
                .at("where"));
        }
        rows.retain(passes);
        Ok(column)
    }
}

/// The key that leaves out the rows with this text in a column, as it is written in a spec.
pub fn leaving_out(header: Header, column: usize, text: &str) -> String {
    let name = match header.name(column) {
        "" => letters(column),
        name => quoted(name),
    };
    format!("where: {{{name}: {{not: {}}}}}", quoted(text))
}

/// The rows below the header that meet every condition, and the columns that are used up in picking them. A column
/// under `not` may still be a variable.
pub fn filter(
    header: Header,
    options: &SourceOptions,
    notices: &mut Notices,
) -> Result<(Vec<usize>, Vec<usize>), Problem> {
    let mut rows: Vec<usize> = header.body().collect();
    let mut columns = Vec::new();
    for condition in &options.filters {
        let column = condition.apply(header, &mut rows, notices)?;
        columns
            .extend((!condition.excludes || options.across != Across::Variables).then_some(column));
    }
    Ok((rows, columns))
}
