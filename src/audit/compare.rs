//! How far two versions of a table are apart.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use std::ops::Range;

use crate::base::words::{code, count};
use crate::report::Format;

/// Columns that say which row is which.
const KEYS: [&str; 11] = [
    "entity",
    "period",
    "name",
    "term",
    "model",
    "indicator",
    "given",
    "output",
    "predictor",
    "series",
    "group",
];

/// One cell whose two versions differ.
#[derive(Clone, Debug, Serialize)]
pub struct CellDifference {
    pub size: f64,
    /// The row's keys and the column.
    pub place: String,
    pub first: String,
    pub second: String,
}

/// What differs between two versions of a table, whose rows are matched by their keys.
#[derive(Clone, Debug, Default, Serialize)]
pub struct TableDifference {
    /// Cells in both tables whose values differ.
    pub cells: usize,
    pub rows_only_first: usize,
    pub rows_only_second: usize,
    pub columns_in_one: Vec<String>,
    /// The largest difference of two numbers, else the first other one.
    pub largest: Option<CellDifference>,
}

/// A cell that both versions have, and write differently.
pub struct CellPair<'a> {
    /// The row's keys.
    pub row: &'a str,
    /// Empty in a table without that column.
    pub period: &'a str,
    pub first: &'a str,
    pub second: &'a str,
}

impl CellPair<'_> {
    /// If both are finite numbers.
    pub fn numbers(&self) -> Option<(f64, f64)> {
        let number = |text: &str| text.parse().ok().filter(|number: &f64| number.is_finite());
        number(self.first).zip(number(self.second))
    }
}

/// A table of a run folder, as text.
pub struct CsvTable {
    columns: Vec<String>,
    rows: Vec<csv::StringRecord>,
}

impl CsvTable {
    pub fn new(bytes: &[u8]) -> Self {
        let reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .from_reader(bytes);
        let mut rows = reader
            .into_byte_records()
            .flatten()
            .map(csv::StringRecord::from_byte_record_lossy);
        Self {
            columns: rows
                .next()
                .map(|header| header.iter().map(str::to_owned).collect())
                .unwrap_or_default(),
            rows: rows.collect(),
        }
    }

    fn position(&self, column: &str) -> Option<usize> {
        self.columns.iter().position(|name| name == column)
    }

    /// The cells of a column, blank where there is none.
    pub fn column(&self, name: &str) -> impl Iterator<Item = &str> {
        let position = self.position(name);
        self.rows
            .iter()
            .map(move |row| position.and_then(|at| row.get(at)).unwrap_or(""))
    }

    /// A series' keys stand between `entity` and `period`.
    fn key_columns(&self) -> Range<usize> {
        self.position("entity")
            .zip(self.position("period"))
            .map_or(0..0, |(entity, period)| entity + 1..period)
    }

    /// Each row's entity with the values of its keys, as in `Alder / Retail`.
    pub fn entities(&self) -> impl Iterator<Item = String> {
        let columns = self
            .position("entity")
            .into_iter()
            .chain(self.key_columns());
        self.rows.iter().map(move |row| {
            let cells = columns.clone().filter_map(|at| row.get(at));
            cells
                .skip_while(|cell| cell.is_empty())
                .collect::<Vec<_>>()
                .join(" / ")
        })
    }

    /// Keeps the rows whose first cell passes.
    pub fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.rows.retain(|row| keep(row.get(0).unwrap_or("")));
    }

    /// Each row by its keys and, where those repeat, its turn.
    fn keyed(&self) -> BTreeMap<(String, usize), &csv::StringRecord> {
        let mut seen: BTreeMap<String, usize> = BTreeMap::new();
        let of_keys = self.key_columns();
        let keyed = self.rows.iter().map(|row| {
            let is_key =
                |at: usize| KEYS.contains(&self.columns[at].as_str()) || of_keys.contains(&at);
            let cells = row.iter().take(self.columns.len()).enumerate();
            let key = cells
                .filter(|(at, cell)| is_key(*at) && !cell.is_empty())
                .map(|(_, cell)| cell)
                .collect::<Vec<_>>()
                .join(" ");
            let turn = *seen
                .entry(key.clone())
                .and_modify(|turn| *turn += 1)
                .or_insert(1);
            ((key, turn), row)
        });
        keyed.collect()
    }
}

impl TableDifference {
    /// Numbers agree when they differ by at most `tolerance` times the larger of 1 and their size.
    pub fn between(first: &[u8], second: &[u8], tolerance: f64) -> Self {
        let is_close =
            |(a, b): (f64, f64)| (a - b).abs() <= tolerance * a.abs().max(b.abs()).max(1.0);
        Self::judged(&CsvTable::new(first), &CsvTable::new(second), |pair| {
            pair.numbers().is_some_and(is_close)
        })
    }

    /// Counts the cells that are written differently, unless they `agree`.
    pub fn judged(first: &CsvTable, second: &CsvTable, agree: impl Fn(&CellPair) -> bool) -> Self {
        let shared: Vec<(usize, usize)> = (first.columns.iter().enumerate())
            .filter_map(|(at, name)| Some((at, second.position(name)?)))
            .collect();
        let in_one = first
            .columns
            .iter()
            .chain(&second.columns)
            .filter(|name| first.columns.contains(name) != second.columns.contains(name));
        let mut difference = Self {
            columns_in_one: in_one.cloned().collect(),
            ..Self::default()
        };
        let period = first.position("period");
        let mut others = second.keyed();
        for (key, row) in first.keyed() {
            // A row with cells beyond the columns is like no row that a run writes.
            let is_whole = row.len() == first.columns.len();
            let Some(other) = others.remove(&key).filter(|_| is_whole) else {
                difference.rows_only_first += 1;
                continue;
            };
            for (here, there) in &shared {
                let pair = CellPair {
                    row: &key.0,
                    period: period.map_or("", |at| &row[at]),
                    first: &row[*here],
                    second: other.get(*there).unwrap_or(""),
                };
                if pair.first != pair.second && !agree(&pair) {
                    difference.add(&pair, key.1, &first.columns[*here]);
                }
            }
        }
        Self {
            rows_only_second: others.len(),
            ..difference
        }
    }

    /// `turn` counts the rows with the same keys.
    fn add(&mut self, pair: &CellPair, turn: usize, column: &str) {
        self.cells += 1;
        let size = pair.numbers().map_or(0.0, |(a, b)| (a - b).abs());
        if self
            .largest
            .as_ref()
            .is_none_or(|largest| size > largest.size)
        {
            let place = if pair.row.is_empty() {
                format!("row {turn}, {column}")
            } else {
                format!("{}, {column}", pair.row)
            };
            self.largest = Some(CellDifference {
                size,
                place,
                first: pair.first.to_owned(),
                second: pair.second.to_owned(),
            });
        }
    }

    pub fn is_none(&self) -> bool {
        self.cells + self.rows_only_first + self.rows_only_second + self.columns_in_one.len() == 0
    }
}

impl fmt::Display for TableDifference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells = self.largest.iter().map(
            |CellDifference {
                 size,
                 place,
                 first,
                 second,
             }| {
                let by = if *size > 0.0 {
                    format!("by up to {}", Format::General.of(*size))
                } else {
                    "first".to_owned()
                };
                format!(
                    "{} changed, {by} at {}: {} against {}",
                    count(self.cells, "cell"),
                    code(place),
                    code(first),
                    code(second)
                )
            },
        );
        let rows = [
            (self.rows_only_first, "first"),
            (self.rows_only_second, "second"),
        ]
        .into_iter()
        .filter(|(rows, _)| *rows > 0);
        let rows = rows.map(|(rows, side)| format!("{} only in the {side}", count(rows, "row")));
        let columns = self
            .columns_in_one
            .iter()
            .map(|column| format!("column {} is in one only", code(column)));
        let parts: Vec<String> = cells.chain(rows).chain(columns).collect();
        f.write_str(&if self.is_none() {
            "the values are the same, but are written or ordered otherwise".to_owned()
        } else {
            parts.join("; ")
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_matched_by_their_keys() {
        let first = b"entity,period,value\nA,2000,1\nA,2001,2\nB,2000,5\n";
        let second = b"entity,period,value\nA,2001,2.5\nB,2000,5.001\nB,2001,7\n";
        let said = "2 cells changed, by up to 0.500 at `A 2001, value`: `2` against `2.5`; 1 row only in the first; 1 row only in the second";
        assert_eq!(
            TableDifference::between(first, second, 0.0).to_string(),
            said
        );
        assert_eq!(TableDifference::between(first, second, 1e-3).cells, 1);
        assert!(
            TableDifference::between(
                first,
                b"entity,period,value\r\nB,2000,5.0\r\nA,2000,1\r\nA,2001,2\r\n",
                0.0
            )
            .is_none()
        );
    }
}
