//! How far two versions of a table are apart.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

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

struct CsvTable {
    columns: Vec<String>,
    rows: Vec<csv::StringRecord>,
}

impl CsvTable {
    fn new(bytes: &[u8]) -> Self {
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

    /// Each row by its keys and, where those repeat, its turn.
    fn keyed(&self) -> BTreeMap<(String, usize), &csv::StringRecord> {
        let mut seen: BTreeMap<String, usize> = BTreeMap::new();
        let keyed = self.rows.iter().map(|row| {
            let keys = self
                .columns
                .iter()
                .zip(row)
                .filter(|(column, cell)| KEYS.contains(&column.as_str()) && !cell.is_empty());
            let key = keys.map(|(_, cell)| cell).collect::<Vec<_>>().join(" ");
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
        let first = CsvTable::new(first);
        let second = CsvTable::new(second);
        let shared: Vec<(usize, usize)> = first
            .columns
            .iter()
            .enumerate()
            .filter_map(|(at, name)| {
                Some((at, second.columns.iter().position(|other| other == name)?))
            })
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
        let mut others = second.keyed();
        for (key, row) in first.keyed() {
            let Some(other) = others.remove(&key) else {
                difference.rows_only_first += 1;
                continue;
            };
            for (column, a, b) in shared
                .iter()
                .map(|(a, b)| (*a, row.get(*a).unwrap_or(""), other.get(*b).unwrap_or("")))
                .filter(|(_, a, b)| a != b)
            {
                let numbers = a
                    .parse::<f64>()
                    .ok()
                    .zip(b.parse::<f64>().ok())
                    .filter(|(a, b)| a.is_finite() && b.is_finite());
                if numbers.is_some_and(|(a, b)| {
                    (a - b).abs() <= tolerance * a.abs().max(b.abs()).max(1.0)
                }) {
                    continue;
                }
                difference.cells += 1;
                let size = numbers.map_or(0.0, |(a, b)| (a - b).abs());
                if difference
                    .largest
                    .as_ref()
                    .is_none_or(|largest| size > largest.size)
                {
                    let row = if key.0.is_empty() {
                        format!("row {}", key.1)
                    } else {
                        key.0.clone()
                    };
                    difference.largest = Some(CellDifference {
                        size,
                        place: format!("{row}, {}", first.columns[column]),
                        first: a.to_owned(),
                        second: b.to_owned(),
                    });
                }
            }
        }
        Self {
            rows_only_second: others.len(),
            ..difference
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
