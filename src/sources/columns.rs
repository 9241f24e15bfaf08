//! Finding the columns that the keys of a source name.

use super::header::HEADER_SEARCH;
use super::names::{bare_code, letters, sdmx_code, without_numbering};
use crate::sources::prelude::*;

/// How well a sheet or a file has the columns that a source names.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    /// It has numbers, and the names that cannot be a column's letters.
    WithLetters,
    ByName,
}

pub fn fit(grid: &Grid, named: &[&ColumnName]) -> Fit {
    let rows = || 0..grid.height().min(HEADER_SEARCH);
    let has_all = |with_letters: bool| {
        let has = |row: usize, name: &ColumnName| {
            (with_letters && name.as_letters().is_some()) || !name.find(grid.cells(row)).is_empty()
        };
        rows().any(|row| named.iter().all(|name| has(row, name)))
    };
    match () {
        _ if has_all(false) => Fit::ByName,
        _ if has_all(true) && rows().any(|row| grid.has_number(row)) => Fit::WithLetters,
        _ => Fit::No,
    }
}

/// The positions of those that fit best, if any does at all.
pub fn best_fitting(fits: &[Fit]) -> Vec<usize> {
    let best = fits.iter().max().filter(|best| **best > Fit::No);
    (0..fits.len())
        .filter(|position| Some(&fits[*position]) == best)
        .collect()
}

/// A grid and its header row.
#[derive(Clone, Copy)]
pub struct Header<'a> {
    pub grid: &'a Grid,
    pub row: usize,
}

impl<'a> Header<'a> {
    pub fn width(self) -> usize {
        self.grid.width(self.row)
    }

    pub fn name(self, column: usize) -> &'a str {
        self.grid.cell(self.row, column)
    }

    pub fn body(self) -> std::ops::Range<usize> {
        self.row + 1..self.grid.height()
    }

    /// The columns with this name, or else the one with these letters. Two letters may as well be a misspelt name,
    /// so they name only a column without a header.
    pub fn columns(self, wanted: &ColumnName, key: &'static str) -> Result<Vec<usize>, Problem> {
        let mut found = wanted.find(self.grid.cells(self.row));
        if found.is_empty() {
            let has_cells = |column: &usize| {
                self.body()
                    .any(|row| !self.grid.cell(row, *column).is_empty())
            };
            found.extend(wanted.as_letters().filter(|column| {
                (*column < 26 || self.name(*column).is_empty()) && has_cells(column)
            }));
        }
        let Some(first) = found.first() else {
            let names = self
                .grid
                .cells(self.row)
                .filter(|name| !name.is_empty())
                .map(|name| sdmx_code(name).unwrap_or(name));
            let mut hint = suggest(&wanted.0[0], "columns", names);
            if let Some(unnamed) = (0..self.width()).find(|column| self.name(*column).is_empty()) {
                hint += &format!(
                    "; a column without a name goes by its letter, such as `{}`",
                    letters(unnamed)
                );
            }
            return Err(
                Problem::new(Code::NoMatch, format!("there is no column {wanted}"))
                    .help(hint)
                    .at(key),
            );
        };
        self.grid
            .check_readable(*first)
            .map_err(|problem| problem.at(key))?;
        Ok(found)
    }

    pub fn differ(self, one: usize, other: usize) -> bool {
        self.body()
            .any(|row| self.grid.cell(row, one) != self.grid.cell(row, other))
    }

    /// The column that the source's `key` names. It may be repeated, with the same cells.
    pub fn column(self, wanted: &ColumnName, key: &'static str) -> Result<usize, Problem> {
        let found = self.columns(wanted, key)?;
        if found[1..].iter().any(|other| self.differ(found[0], *other)) {
            let which = all_of(
                found
                    .iter()
                    .map(|column| format!("{} (column {})", code(self.name(*column)), column + 1)),
            );
            return Err(Problem::new(
                Code::AmbiguousMatch,
                format!("{wanted} could be any of {which}"),
            )
            .help("write the name exactly, or the column's letter")
            .at(key));
        }
        Ok(found[0])
    }

    /// The columns of periods: several where each ticker has its own, even if pandas or R has numbered their names.
    pub fn time_columns(self, wanted: &ColumnName) -> Result<Vec<usize>, Problem> {
        let first = self.columns(wanted, "time")?[0];
        let name = without_numbering(self.name(first));
        let is_repeat =
            |column: &usize| !name.is_empty() && without_numbering(self.name(*column)) == name;
        let all: Vec<usize> = (first..self.width()).filter(is_repeat).collect();
        // Columns side by side date nothing between them, so they are one column twice, or two different things.
        if all.len() < 2 || all[1] == first + 1 {
            return Ok(vec![self.column(wanted, "time")?]);
        }
        Ok(all)
    }

    /// Whether it is FRED-MD's row of transformation codes.
    pub fn is_transform_row(self, row: usize) -> bool {
        self.grid
            .cell(row, 0)
            .trim_end_matches(':')
            .eq_ignore_ascii_case("transform")
    }

    /// Says so where a letter was taken for a column that has a name, since it may be a misspelt name itself.
    pub fn note_letters(self, named: &[&ColumnName], notices: &mut Notices) {
        for name in named
            .iter()
            .filter(|name| name.find(self.grid.cells(self.row)).is_empty())
        {
            if let Some(column) = name
                .as_letters()
                .filter(|column| !self.name(*column).is_empty())
            {
                notices.note(say!(
                    "sources-no-column-called",
                    name,
                    column = code(self.name(column))
                ));
            }
        }
    }

    /// Whether the header is a pair such as `REF_AREA:Reference area`, and the spec calls it by its code.
    fn is_called_by_code(self, column: usize, wanted: &ColumnName) -> bool {
        bare_code(self.name(column))
            .is_some_and(|own| wanted.0.iter().any(|name| name.eq_ignore_ascii_case(own)))
    }

    /// How the cells of a column lose their labels. Without a space after the colon, they do so only if its header did.
    pub fn code_rule(self, column: usize, wanted: &ColumnName) -> fn(&str) -> Option<&str> {
        if self.is_called_by_code(column, wanted) {
            bare_code
        } else {
            sdmx_code
        }
    }

    /// ``row 12, column `Value` ``.
    pub fn place(self, row: usize, column: usize) -> String {
        let name = if row == self.row || self.name(column).is_empty() {
            (column + 1).to_string()
        } else {
            code(self.name(column))
        };
        format!("row {}, column {name}", self.grid.number(row))
    }
}
