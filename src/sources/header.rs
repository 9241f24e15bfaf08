//! Which row heads a table. `run`, `inspect` and the editor all ask here.
//!
//! Titles and groups may stand above the names, and units or descriptions under them.

use indexmap::{IndexMap, IndexSet};

use crate::sources::prelude::*;

/// Title rows are looked past, up to this many.
pub const HEADER_SEARCH: usize = 100;
/// The first rows of data tell which columns hold numbers.
const TELLING_ROWS: usize = 50;

/// The first row that is over half as full as the fullest. pandas and R leave up to three first columns without names.
fn first_wide_row(grid: &Grid) -> usize {
    let mut top = 0..grid.height().min(HEADER_SEARCH);
    let fullest = top.clone().map(|row| grid.filled(row)).max().unwrap_or(0);
    let unnamed = |row: usize| {
        grid.cells(row)
            .take(3)
            .take_while(|cell| cell.is_empty())
            .count()
    };
    top.find(|row| 2 * (grid.filled(*row) + unnamed(*row)) > fullest)
        .unwrap_or(0)
}

/// The first row after `row` that starts with a period and has a number beside it.
pub fn first_dated_row(grid: &Grid, row: usize) -> Option<usize> {
    (row + 1..grid.height().min(row + HEADER_SEARCH)).find(|below| {
        let mut cells = grid.cells(*below).skip_while(|cell| cell.is_empty());
        cells.next().and_then(plausible).is_some() && cells.any(is_numeral)
    })
}

/// Where the numbers start. A row of years is not yet among them.
fn first_data_row(grid: &Grid, row: usize) -> Option<usize> {
    let has_amount = |below: &usize| {
        grid.cells(*below)
            .any(|cell| is_numeral(cell) && plausible(cell).is_none())
    };
    first_dated_row(grid, row)
        .or_else(|| (row + 1..grid.height().min(HEADER_SEARCH)).find(has_amount))
}

/// The columns, but for the first, that hold a number in the rows from `row` on.
fn columns_of_numbers(grid: &Grid, row: usize) -> Vec<usize> {
    let rows = row..grid.height().min(row + TELLING_ROWS);
    let width = rows.clone().map(|row| grid.width(row)).max().unwrap_or(0);
    (1..width)
        .filter(|column| rows.clone().any(|row| is_numeral(grid.cell(row, *column))))
        .collect()
}

impl<'a> Header<'a> {
    /// Of the rows above the data, the first that names the columns of numbers best. Titles and groups leave some
    /// without a name, and units repeat.
    pub fn likeliest(grid: &'a Grid) -> Self {
        let start = first_wide_row(grid);
        let Some(data) = first_data_row(grid, start) else {
            return Self { grid, row: start };
        };
        let columns = columns_of_numbers(grid, data);
        let names = |row: usize| {
            columns
                .iter()
                .map(move |column| grid.cell(row, *column))
                .filter(|name| !name.is_empty())
        };
        let distinct = |row: usize| names(row).collect::<IndexSet<_>>().len();
        let names_better = |row: usize, best: usize| {
            let fills_gaps =
                names(row).count() > names(best).count() && distinct(row) >= distinct(best);
            let tells_more_apart = distinct(row) > distinct(best) && !grid.has_number(row);
            (fills_gaps || tells_more_apart) && distinct(row) >= columns.len().min(2)
        };
        let row = (start + 1..data).fold(
            start,
            |best, row| if names_better(row, best) { row } else { best },
        );
        Self { grid, row }
    }

    /// The row that is `given`, or else the first that has the `named` columns and `is_likely`. Letters name a column
    /// in any row, so they leave the choice to [`Self::likeliest`].
    pub fn find(
        grid: &'a Grid,
        named: &[&ColumnName],
        given: Option<usize>,
        is_likely: impl Fn(usize) -> bool,
    ) -> Result<Self, Problem> {
        if let Some(number) = given {
            let row = (0..grid.height())
                .find(|row| grid.number(*row) == number)
                .ok_or_else(|| {
                    Problem::new(
                        Code::InvalidLayout,
                        format!("row {number} is empty, so it cannot be the header"),
                    )
                    .help("rows count from 1, as an editor shows them")
                    .at("header")
                })?;
            return Ok(Self { grid, row });
        }
        if grid.height() == 0 {
            return Err(Problem::new(Code::NoData, "the file is empty")
                .help("check that it was saved or downloaded whole")
                .at("file"));
        }
        let rows = 0..grid.height().min(HEADER_SEARCH);
        let found = |row: usize, names: &[&ColumnName]| {
            names
                .iter()
                .filter(|name| !name.find(grid.cells(row)).is_empty())
                .count()
        };
        let by_name: Vec<&ColumnName> = named
            .iter()
            .copied()
            .filter(|name| name.as_letters().is_none())
            .collect();

        let perfect = rows
            .clone()
            .find(|row| found(*row, named) == named.len() && is_likely(*row));
        let with_letters = (by_name.len() < named.len())
            .then(|| Self::likeliest(grid).row)
            .filter(|row| found(*row, &by_name) == by_name.len());
        // In a later row with numbers, an `A` is a value such as a frequency, and no name.
        let is_data =
            |row: &usize| with_letters.is_some_and(|header| *row > header && grid.has_number(*row));
        let nearest = || {
            rows.rev()
                .max_by_key(|row| (found(*row, &by_name), is_likely(*row)))
        };
        let row = perfect
            .filter(|row| !is_data(row))
            .or(with_letters)
            .or_else(nearest);
        Ok(Self {
            grid,
            row: row.unwrap_or(0),
        })
    }

    /// The columns whose name another has too, with other numbers.
    fn namesakes(self) -> Vec<usize> {
        let mut by_name: IndexMap<&str, Vec<usize>> = IndexMap::new();
        for (column, name) in self
            .grid
            .cells(self.row)
            .enumerate()
            .filter(|(_, name)| !name.is_empty())
        {
            by_name.entry(name).or_default().push(column);
        }
        let clash = |columns: &Vec<usize>| {
            self.body().any(|row| {
                let mut numbers = columns
                    .iter()
                    .map(|column| self.grid.cell(row, *column))
                    .filter(|cell| is_numeral(cell));
                numbers
                    .next()
                    .is_some_and(|first| numbers.any(|other| other != first))
            })
        };
        let mut columns: Vec<usize> = by_name
            .into_values()
            .filter(|columns| columns.len() > 1)
            .filter(clash)
            .flatten()
            .collect();
        columns.sort_unstable();
        columns
    }

    /// The names of a header of two rows, in which a group stands above the first of its columns: `Home 5` for `5`
    /// under `Home`. `None` unless names repeat, and their groups tell them apart.
    ///
    /// A name that is there only once gets its group too, if `joins` says so of its column.
    pub fn with_groups(self, joins: impl Fn(usize) -> bool) -> Option<Vec<String>> {
        let above = self.row.checked_sub(1)?;
        let namesakes = self.namesakes();
        // A label over the first column is a title, or the name of that column.
        let group = |column: usize| {
            (1..=column)
                .rev()
                .map(|left| self.grid.cell(above, left))
                .find(|label| !label.is_empty())
        };
        let name = |column: usize| match (group(column), self.name(column)) {
            (Some(group), name)
                if !name.is_empty()
                    && (namesakes.binary_search(&column).is_ok() || joins(column)) =>
            {
                format!("{group} {name}")
            }
            (_, name) => name.to_owned(),
        };
        let has_groups =
            !namesakes.is_empty() && namesakes.iter().all(|column| group(*column).is_some());
        let names: Vec<String> = has_groups.then(|| (0..self.width()).map(name).collect())?;
        let distinct: IndexSet<&String> = namesakes.iter().map(|column| &names[*column]).collect();
        (distinct.len() == namesakes.len()).then_some(names)
    }
}
