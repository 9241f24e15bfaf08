//! The files that a run computes, written to wherever they are wanted and hashed on the way.

use std::fmt::Write as _;
use std::io::{self, Write};

use rayon::prelude::*;
use sha2::{Digest, Sha256};

use crate::base::inputs::hex;
use crate::panel::{Cell, Table};

pub const REPORT: &str = "report.html";

#[derive(Clone, Copy)]
pub enum Artifact<'a> {
    Table(&'a Table),
    Bytes(&'a [u8]),
}

/// Whether a spreadsheet might run this text. A term such as `-short` only names a series.
fn is_formula(cell: &Cell) -> bool {
    match cell {
        Cell::Entity(entity) => entity.as_str().starts_with(['=', '+', '-', '@', '\t', '\r']),
        Cell::Text(text) => {
            text.starts_with(['=', '+', '@', '\t', '\r']) || (text.starts_with('-') && !is_plain_term(text))
        }
        Cell::Number(_) | Cell::Period(_) => false,
    }
}

/// Names, numbers and arithmetic, with calls only of lower-case functions and no text.
fn is_plain_term(text: &str) -> bool {
    let is_ours = |before: &str| {
        !before
            .rsplit(|c: char| !c.is_alphanumeric() && c != '_')
            .next()
            .unwrap_or("")
            .contains(char::is_uppercase)
    };
    text.chars().all(|c| c.is_alphanumeric() || "_.,+-*/^()<>= ".contains(c))
        && text.match_indices('(').all(|(at, _)| is_ours(&text[..at]))
}

fn push_cell(cell: &Cell, line: &mut String) {
    let start = line.len();
    let _ = write!(line, "{}{cell}", if is_formula(cell) { "'" } else { "" });
    // Semicolons and tabs part cells in some spreadsheets.
    if line[start..].contains([',', '"', '\n', '\r', ';', '\t']) {
        let text = line.split_off(start);
        let _ = write!(line, "\"{}\"", text.replace('"', "\"\""));
    }
}

fn push_row(cells: &[Cell], text: &mut String) {
    for (position, cell) in cells.iter().enumerate() {
        text.push_str(if position > 0 { "," } else { "" });
        push_cell(cell, text);
    }
    text.push('\n');
}

impl Artifact<'_> {
    /// Returns the SHA-256 of what it wrote.
    pub fn write(self, out: &mut dyn Write) -> io::Result<String> {
        const BLOCK: usize = 2048;
        const BLOCKS_AT_ONCE: usize = 32;
        let mut hash = Sha256::new();
        let mut put = |bytes: &[u8]| {
            hash.update(bytes);
            out.write_all(bytes)
        };
        match self {
            Self::Bytes(bytes) => put(bytes)?,
            Self::Table(table) => {
                let mut header = String::new();
                push_row(
                    &table.columns().iter().map(|name| Cell::from(name.as_str())).collect::<Vec<_>>(),
                    &mut header,
                );
                put(header.as_bytes())?;
                let block = |start: &usize| {
                    let mut text = String::new();
                    (*start..table.len().min(start + BLOCK))
                        .for_each(|row| push_row(&table.row(row), &mut text));
                    text
                };
                for starts in (0..table.len()).step_by(BLOCK).collect::<Vec<_>>().chunks(BLOCKS_AT_ONCE) {
                    starts
                        .par_iter()
                        .map(block)
                        .collect::<Vec<_>>()
                        .iter()
                        .try_for_each(|text| put(text.as_bytes()))?;
                }
            }
        }
        Ok(hex(&hash.finalize()))
    }

    pub fn sha256(self) -> String {
        self.write(&mut io::sink()).expect("a sink takes everything")
    }

    pub fn bytes(self) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.write(&mut bytes).expect("a vector takes everything");
        bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::panel::Entity;

    fn written(cell: Cell) -> String {
        String::from_utf8(Artifact::Table(&Table::new(["a"], vec![vec![cell]])).bytes()).unwrap()[2..]
            .trim_end()
            .to_owned()
    }

    #[test]
    fn text_that_a_spreadsheet_would_run_is_marked_as_text() {
        assert_eq!(written((&Entity::new("=1+1")).into()), "'=1+1");
        assert_eq!(written((&Entity::new("-bank")).into()), "'-bank");
        assert_eq!(written("-md.`cmd|' /C calc'!A0`".into()), "'-md.`cmd|' /C calc'!A0`");
        assert_eq!(written("-SUM(A1)".into()), "'-SUM(A1)");
        assert_eq!(written("a;=1".into()), "\"a;=1\"");
    }

    #[test]
    fn terms_and_numbers_stay_as_they_are() {
        assert_eq!(written("-growth(cpi, 4)".into()), "\"-growth(cpi, 4)\"");
        assert_eq!(written((-0.5).into()), "-0.5");
        assert_eq!(written(f64::INFINITY.into()), "inf");
        assert_eq!(written("say \"no\"".into()), "\"say \"\"no\"\"\"");
    }
}
