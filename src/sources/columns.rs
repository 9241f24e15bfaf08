//! Finding the header row, and columns and cells by the names that a spec gives them.

use super::grid::Grid;
use crate::base::words::{all_of, code, suggest};
use crate::base::{Notices, Problem};

/// Title rows are looked past, up to this many.
pub const HEADER_SEARCH: usize = 100;

/// The code of an SDMX `CODE: Label` pair.
pub fn sdmx_code(text: &str) -> Option<&str> {
    text.split_once(':')
        .filter(|(code, label)| !code.is_empty() && !code.contains(' ') && label.starts_with(' '))
        .map(|(code, _)| code)
}

/// `1994 7/` as `1994`, and `Spain*` as `Spain`.
pub fn without_footnotes(text: &str) -> &str {
    let text = text.trim_end_matches([' ', ',', '*', '†', '¹', '²', '³']);
    let marked = text
        .strip_suffix(['/', ')'])
        .map(|rest| (rest.len(), rest.trim_end_matches(|c: char| c.is_ascii_digit())));
    match marked {
        Some((length, rest)) if (1..=2).contains(&(length - rest.len())) => {
            without_footnotes(rest.trim_end_matches('('))
        }
        _ => text,
    }
}

/// The series key in brackets that ends an ECB header.
fn ecb_key(text: &str) -> Option<&str> {
    text.strip_suffix(')')?.rsplit_once('(').map(|(_, key)| key)
}

/// Lower case, with every run of spaces and line breaks as one space.
fn folded(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// The positions of the names that match `wanted` by the strictest rule that any does.
pub fn matching<'a>(names: impl Iterator<Item = &'a str> + Clone, wanted: &str) -> Vec<usize> {
    let loose = folded(wanted);
    let rules: [&dyn Fn(&str) -> bool; 3] =
        [&|name| name == wanted, &|name| folded(name) == loose, &|name| {
            sdmx_code(name).into_iter().chain(ecb_key(name)).any(|code| folded(code) == loose)
        }];
    let positions = |rule: &dyn Fn(&str) -> bool| {
        names.clone().enumerate().filter(|(_, name)| rule(name)).map(|(at, _)| at).collect::<Vec<_>>()
    };
    rules.into_iter().map(positions).find(|found| !found.is_empty()).unwrap_or_default()
}

/// A grid and its header row.
#[derive(Clone, Copy)]
pub struct Header<'a> {
    pub grid: &'a Grid,
    pub row: usize,
}

impl<'a> Header<'a> {
    /// The first row that has the most of the `named` columns and, among those, looks like a header.
    pub fn find(
        grid: &'a Grid,
        named: &[&str],
        given: Option<usize>,
        is_likely: impl Fn(usize) -> bool,
    ) -> Result<Self, Problem> {
        let row = match given {
            Some(number) => (0..grid.height()).find(|row| grid.number(*row) == number).ok_or_else(|| {
                Problem::new(format!("row {number} is empty, so it cannot be the header"))
                    .help("rows count from 1, as an editor shows them")
                    .at("header")
            })?,
            None => {
                let merit = |row: &usize| {
                    (
                        named.iter().filter(|name| !matching(grid.cells(*row), name).is_empty()).count(),
                        is_likely(*row),
                    )
                };
                let rows = 0..grid.height().min(HEADER_SEARCH);
                let perfect = rows.clone().find(|row| merit(row) == (named.len(), true));
                perfect.or_else(|| rows.rev().max_by_key(merit)).ok_or_else(|| {
                    Problem::new("the file is empty")
                        .help("check that it was saved or downloaded whole")
                        .at("file")
                })?
            }
        };
        Ok(Self { grid, row })
    }

    pub fn width(self) -> usize {
        self.grid.width(self.row)
    }

    pub fn name(self, column: usize) -> &'a str {
        self.grid.cell(self.row, column)
    }

    /// Whether a cell has the value that `where` asks for.
    fn cell_is(self, row: usize, column: usize, wanted: &str) -> bool {
        self.grid.name(row, column) == wanted
            || [Some(self.grid.cell(row, column)), sdmx_code(self.grid.cell(row, column))]
                .contains(&Some(wanted))
    }

    pub fn body(self) -> std::ops::Range<usize> {
        self.row + 1..self.grid.height()
    }

    /// The column that the source's `key` names. It may be repeated, with the same cells.
    pub fn column(self, wanted: &str, key: &'static str) -> Result<usize, Problem> {
        let found = matching(self.grid.cells(self.row), wanted);
        let Some(&first) = found.first() else {
            let names = self
                .grid
                .cells(self.row)
                .filter(|name| !name.is_empty())
                .map(|name| sdmx_code(name).unwrap_or(name));
            return Err(Problem::new(format!("there is no column {}", code(wanted)))
                .help(suggest(wanted, "columns", names))
                .at(key));
        };
        let differs =
            |other: &usize| self.body().any(|row| self.grid.cell(row, *other) != self.grid.cell(row, first));
        if found[1..].iter().any(differs) {
            let which = all_of(
                found.iter().map(|column| format!("{} (column {})", code(self.name(*column)), column + 1)),
            );
            return Err(Problem::new(format!("{} could be any of {which}", code(wanted)))
                .help("write the name exactly, or rename a column in the file")
                .at(key));
        }
        Ok(first)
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

    /// The rows below the header that pass every filter of `where`, and the filtered columns.
    pub fn filter(
        self,
        filters: &[(String, Vec<String>)],
        notices: &mut Notices,
    ) -> Result<(Vec<usize>, Vec<usize>), Problem> {
        let (mut rows, mut columns): (Vec<usize>, Vec<usize>) = (self.body().collect(), Vec::new());
        for (name, values) in filters {
            let column = self.column(name, "where")?;
            let passes = |row: &usize| values.iter().any(|value| self.cell_is(*row, column, value));
            let is_absent = |value: &&String| !self.body().any(|row| self.cell_is(row, column, value));
            for value in values.iter().filter(is_absent) {
                let message = format!("no row has {} in column {}", code(value), code(name));
                if !self.body().any(|row| passes(&row)) {
                    return Err(Problem::new(message)
                        .help(suggest(value, "values", self.distinct(self.body(), column)))
                        .at("where"));
                }
                notices.warn(message);
            }
            if !rows.iter().any(passes) && !rows.is_empty() {
                let left = all_of(self.distinct(rows.iter().copied(), column).into_iter().take(12).map(code));
                let problem = Problem::new("no row meets all of `where`");
                return Err(problem
                    .help(format!("the rows that meet the earlier conditions have {left} in {}", code(name)))
                    .at("where"));
            }
            rows.retain(passes);
            columns.push(column);
        }
        Ok((rows, columns))
    }

    fn distinct(self, rows: impl Iterator<Item = usize>, column: usize) -> indexmap::IndexSet<&'a str> {
        rows.map(|row| self.grid.cell(row, column))
            .filter(|cell| !cell.is_empty())
            .map(|cell| sdmx_code(cell).unwrap_or(cell))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_strictest_rule_that_matches_decides() {
        let names = ["TIME", "Time", "Unit  Code", "REF_AREA: Reference area", "Loans (QSA.Q.AT)"];
        let find = |wanted| matching(names.into_iter(), wanted);
        assert_eq!((find("Time"), find("time"), find("unit code")), (vec![1], vec![0, 1], vec![2]));
        assert_eq!((find("ref_area"), find("QSA.Q.AT"), find("Loans")), (vec![3], vec![4], vec![]));
    }
}
