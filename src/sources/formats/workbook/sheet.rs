//! One sheet's cells as a grid, with merged cells filled in.

use std::collections::BTreeMap;

use calamine::{Data, Dimensions};

use super::broken;
use crate::sources::prelude::*;

const MOST_COLUMNS: u32 = 16_384;

#[derive(Clone)]
pub enum Content {
    Number(f64),
    Text(String),
}

impl Content {
    /// `None` for an empty cell.
    pub fn of(data: Data, counts_from_1904: bool) -> Option<Self> {
        Some(match data {
            Data::Int(number) => Self::Number(number as f64),
            Data::Float(number) => Self::Number(number),
            Data::Bool(truth) => Self::Number(truth.into()),
            // LibreOffice and openpyxl write days before the workbook's first as negative numbers.
            Data::DateTime(moment) if moment.is_datetime() && moment.as_f64() < 0.0 => {
                let zero = if counts_from_1904 {
                    Period::day(1904, 1, 1)
                } else {
                    Period::day(1899, 12, 30)
                };
                Self::Text(
                    zero?
                        .plus(moment.as_f64().floor().max(-1e6) as i32)
                        .to_string(),
                )
            }
            // A time of day alone would otherwise be a date in 1899.
            Data::DateTime(moment)
                if moment.is_datetime() && !(0.0..1.0).contains(&moment.as_f64()) =>
            {
                let (year, month, day, ..) = moment.to_ymd_hms_milli();
                Self::Text(format!("{year:04}-{month:02}-{day:02}"))
            }
            Data::DateTime(duration) => Self::Text(format!("{} days", duration.as_f64())),
            Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => {
                Self::Text(text)
            }
            Data::Error(error) => Self::Text(error.to_string()),
            Data::Empty => return None,
        })
    }
}

/// A grid in the making. Cells must come row by row.
pub struct Sheet {
    grid: Grid,
    /// The row that is being filled, from 0, and its cells by column.
    row: u32,
    cells: BTreeMap<u32, Content>,
    /// The merged ranges that start in this row or later, the last one first.
    ahead: Vec<Dimensions>,
    /// Those that have started, with what their first cell holds.
    open: Vec<(Dimensions, Content)>,
}

impl Sheet {
    pub fn new(mut merged: Vec<Dimensions>) -> Self {
        merged.sort_by_key(|range| std::cmp::Reverse(range.start));
        Self {
            grid: Grid::typed(),
            row: 0,
            cells: BTreeMap::new(),
            ahead: merged,
            open: Vec::new(),
        }
    }

    pub fn height(&self) -> usize {
        self.grid.height()
    }

    pub fn put(
        &mut self,
        (row, column): (u32, u32),
        content: Option<Content>,
    ) -> Result<(), Problem> {
        let Some(content) = content else {
            return Ok(());
        };
        if row < self.row || column > MOST_COLUMNS {
            return Err(broken("its cells are out of order"));
        }
        if row > self.row {
            self.end_row()?;
            self.row = row;
        }
        self.cells.insert(column, content);
        Ok(())
    }

    /// A merged cell holds for each of its rows that has any content. A number holds for each of its columns too,
    /// but words do not, because titles and footnotes are merged across whole tables.
    fn fill_merged(&mut self) {
        while let Some(range) = self.ahead.pop_if(|range| range.start.0 <= self.row) {
            let first = self
                .cells
                .get(&range.start.1)
                .filter(|_| range.start.0 == self.row);
            self.open
                .extend(first.map(|content| (range, content.clone())));
        }
        self.open.retain(|(range, _)| range.end.0 >= self.row);
        for (range, content) in &self.open {
            let last = if matches!(content, Content::Number(_)) {
                range.end.1.min(MOST_COLUMNS)
            } else {
                range.start.1
            };
            self.cells
                .extend((range.start.1..=last).map(|column| (column, content.clone())));
        }
    }

    fn end_row(&mut self) -> Result<(), Problem> {
        self.fill_merged();
        let mut next = 0;
        for (column, content) in std::mem::take(&mut self.cells) {
            (next..column).for_each(|_| self.grid.push_cell(""));
            match content {
                Content::Number(number) => self.grid.push_number(number),
                Content::Text(text) => self.grid.push_cell(&text),
            }
            next = column + 1;
        }
        self.grid.end_row(self.row as usize + 1)
    }

    pub fn finish(mut self) -> Result<Grid, Problem> {
        self.end_row().map(|()| self.grid)
    }
}
