//! A file as rows of text cells, whatever its format.

use std::fmt::{Display, Write};

use crate::base::limits;
use crate::base::words::grouped;
use crate::sources::prelude::*;

/// Cells are trimmed, and rows without content are left out. All text lives in one buffer.
#[derive(Debug, Default)]
pub struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<u32>,
    /// For each row, where its cells end in `ends`, and its number in the file.
    rows: Vec<(u32, u32)>,
    /// The decimal mark that the format makes likely when the numbers themselves do not tell.
    pub usual_decimal: Option<Decimal>,
    /// Whether letters after a number are Eurostat's flags.
    pub has_flags: bool,
    /// In a format with types: whether each cell is a number. One with a label reads `1: Label`.
    numbers: Option<Vec<bool>>,
    /// The sheet that it is.
    pub sheet: Option<String>,
    /// Whether a number that stands for a day counts from 1904, as in workbooks from old Macs.
    pub counts_from_1904: bool,
    /// The columns that the format marks as the labels of rows, such as pandas' index.
    pub index_columns: Vec<usize>,
    /// The columns that cannot be used, each with the reason.
    pub unreadable: Vec<(usize, Problem)>,
}

impl Grid {
    /// For a format whose cells know their columns, and whether they are numbers.
    pub fn typed() -> Self {
        Self {
            numbers: Some(Vec::new()),
            usual_decimal: None,
            ..Self::default()
        }
    }

    pub fn is_typed(&self) -> bool {
        self.numbers.is_some()
    }

    pub fn check_size(cells: usize) -> Result<(), Problem> {
        let message = || {
            format!(
                "it has more than {} cells, or 4 GiB of text",
                grouped(limits::GRID_CELLS)
            )
        };
        (cells <= limits::GRID_CELLS).then_some(()).ok_or_else(|| {
            Problem::new(Code::LimitExceeded, message())
                .help("split it by entity or by variable, and clear stray far cells")
        })
    }

    pub fn push_number(&mut self, number: impl Display) {
        let _ = write!(self.text, "{number}");
        if let Some(numbers) = &mut self.numbers {
            numbers.resize(self.ends.len(), false);
            numbers.push(true);
        }
        self.ends.push(self.text.len() as u32);
    }

    /// Whether the format says that the cell is a number, so that no decimal mark needs guessing.
    pub fn is_number(&self, row: usize, column: usize) -> bool {
        self.numbers.as_ref().is_some_and(|numbers| {
            column < self.width(row) && numbers.get(self.first_cell(row) + column) == Some(&true)
        })
    }

    /// The cell as a name: the label, if it is a number with one.
    pub fn name(&self, row: usize, column: usize) -> &str {
        let cell = self.cell(row, column);
        self.is_number(row, column)
            .then(|| cell.split_once(": "))
            .flatten()
            .map_or(cell, |(_, label)| label)
    }

    #[inline]
    pub fn push_cell(&mut self, text: &str) {
        let is_bare = matches!(text.as_bytes(), [b'!'..=b'~', .., b'!'..=b'~']);
        let is_blank = |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}');
        self.text.push_str(if is_bare {
            text
        } else {
            text.trim_matches(is_blank)
        });
        self.ends.push(self.text.len() as u32);
    }

    /// Makes room for so much text, in so many cells and rows.
    pub fn reserve(&mut self, bytes: usize, cells: usize, rows: usize) -> Result<(), Problem> {
        let cells = cells.min(limits::GRID_CELLS);
        let rows = rows.min(cells);
        memory::check(
            (bytes + 4 * cells + 8 * rows) as u64,
            "reading it",
            "save the part that you need",
        )?;
        self.text.reserve(bytes);
        self.ends.reserve(cells);
        self.rows.reserve(rows);
        Ok(())
    }

    /// Closes the row of the cells pushed since the last one.
    pub fn end_row(&mut self, number: usize) -> Result<(), Problem> {
        // The buffer is addressed with 32 bits.
        Self::check_size(if self.text.len().max(number) > u32::MAX as usize {
            usize::MAX
        } else {
            self.ends.len()
        })?;
        let first = self.first_cell(self.rows.len());
        if self.text.len() == self.cell_start(first) {
            self.ends.truncate(first);
        } else {
            self.rows.push((self.ends.len() as u32, number as u32));
        }
        Ok(())
    }

    fn first_cell(&self, row: usize) -> usize {
        row.checked_sub(1)
            .map_or(0, |previous| self.rows[previous].0 as usize)
    }

    fn cell_start(&self, cell: usize) -> usize {
        cell.checked_sub(1)
            .map_or(0, |previous| self.ends[previous] as usize)
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self, row: usize) -> usize {
        self.rows[row].0 as usize - self.first_cell(row)
    }

    /// The row's number as an editor shows it.
    pub fn number(&self, row: usize) -> usize {
        self.rows[row].1 as usize
    }

    /// Empty past the end of the row.
    #[inline(always)]
    pub fn cell(&self, row: usize, column: usize) -> &str {
        let cell = self.first_cell(row) + column;
        if cell < self.rows[row].0 as usize {
            &self.text[self.cell_start(cell)..self.ends[cell] as usize]
        } else {
            ""
        }
    }

    pub fn cells(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        (0..self.width(row)).map(move |column| self.cell(row, column))
    }

    /// Fails if the format says that the column holds something that cannot be read.
    pub fn check_readable(&self, column: usize) -> Result<(), Problem> {
        self.unreadable
            .iter()
            .find(|(own, _)| *own == column)
            .map_or(Ok(()), |(_, problem)| Err(problem.clone()))
    }

    pub fn has_number(&self, row: usize) -> bool {
        self.cells(row).any(is_numeral)
    }

    /// The cell as a period is written. Of a number with a label, that is the label if it has a year.
    pub fn period_text(&self, row: usize, column: usize) -> &str {
        let cell = self.cell(row, column);
        match cell
            .split_once(": ")
            .filter(|_| self.is_number(row, column))
        {
            Some((number, label)) => {
                if label.bytes().filter(u8::is_ascii_digit).count() >= 2 {
                    label
                } else {
                    number
                }
            }
            None => cell,
        }
    }

    /// A copy in which one row has other cells.
    pub fn with_row(&self, replaced: usize, cells: &[String]) -> Result<Self, Problem> {
        let mut copy = Self {
            text: String::new(),
            ends: Vec::new(),
            rows: Vec::new(),
            numbers: self.is_typed().then(Vec::new),
            sheet: self.sheet.clone(),
            index_columns: self.index_columns.clone(),
            unreadable: self.unreadable.clone(),
            ..*self
        };
        for row in 0..self.height() {
            if row == replaced {
                cells.iter().for_each(|cell| copy.push_cell(cell));
            } else {
                for (column, cell) in self.cells(row).enumerate() {
                    if self.is_number(row, column) {
                        copy.push_number(cell)
                    } else {
                        copy.push_cell(cell)
                    }
                }
            }
            copy.end_row(self.number(row))?;
        }
        Ok(copy)
    }

    /// How many cells of the row have content.
    pub fn filled(&self, row: usize) -> usize {
        self.cells(row).filter(|cell| !cell.is_empty()).count()
    }
}
