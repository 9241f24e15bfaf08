//! Workbooks: xlsx, xlsb, xls and OpenDocument.

mod open_document;
mod sheet;

use std::io::Cursor;

use calamine::{
    Data, DataRef, Dimensions, Ods, Range, Reader, SheetType, Xls, XlsError, Xlsb, Xlsx,
};

use self::sheet::{Content, Sheet};
use super::{Wanted, archive, damaged, find_sheet};
use crate::sources::columns::{best_fitting, fit};
use crate::sources::header::HEADER_SEARCH;
use crate::sources::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Xlsx,
    Xlsb,
    Xls,
    OpenDocument,
}

type Bytes<'a> = Cursor<&'a [u8]>;

enum Workbook<'a> {
    Xlsx(Box<Xlsx<Bytes<'a>>>),
    Xlsb(Box<Xlsb<Bytes<'a>>>),
    Xls(Box<Xls<Bytes<'a>>>),
    OpenDocument(Box<Ods<Bytes<'a>>>, open_document::Extras),
}

fn broken(error: impl std::fmt::Display) -> Problem {
    damaged("workbook", error)
}

/// A workbook with a password is such a container whatever its format, with the sheets in one locked stream.
fn open_xls(bytes: &[u8]) -> Result<Xls<Bytes<'_>>, Problem> {
    let locked: Vec<u8> = "EncryptedPackage"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    Xls::new(Cursor::new(bytes)).map_err(|error| {
        if matches!(error, XlsError::Password) || memchr::memmem::find(bytes, &locked).is_some() {
            Problem::new(Code::UnsupportedFormat, "it is a workbook with a password")
                .help("save a copy without one")
        } else {
            broken(error)
        }
    })
}

impl<'a> Workbook<'a> {
    fn open(bytes: &'a [u8], kind: Kind) -> Result<Self, Problem> {
        if kind != Kind::Xls {
            archive::check_size(bytes)?;
        }
        let stream = Cursor::new(bytes);
        Ok(match kind {
            Kind::Xlsx => Self::Xlsx(Xlsx::new(stream).map_err(broken)?.into()),
            Kind::Xlsb => Self::Xlsb(Xlsb::new(stream).map_err(broken)?.into()),
            Kind::Xls => Self::Xls(open_xls(bytes)?.into()),
            Kind::OpenDocument => Self::OpenDocument(
                Ods::new(stream).map_err(broken)?.into(),
                open_document::extras(bytes)?,
            ),
        })
    }

    /// Of the sheets with cells, as against those with one chart.
    fn names(&self) -> Vec<String> {
        let sheets = match self {
            Self::Xlsx(book) => book.sheets_metadata(),
            Self::Xlsb(book) => book.sheets_metadata(),
            Self::Xls(book) => book.sheets_metadata(),
            Self::OpenDocument(book, _) => book.sheets_metadata(),
        };
        sheets
            .iter()
            .filter(|sheet| sheet.typ == SheetType::WorkSheet)
            .map(|sheet| sheet.name.clone())
            .collect()
    }

    fn counts_from_1904(&self) -> bool {
        match self {
            Self::Xlsx(book) => book.has_1904_epoch(),
            Self::Xlsb(book) => book.has_1904_epoch(),
            Self::Xls(book) => book.has_1904_epoch(),
            Self::OpenDocument(_, extras) => extras.counts_from_1904,
        }
    }

    fn merged(&mut self, name: &str) -> Result<Vec<Dimensions>, Problem> {
        let position = self.names().iter().position(|own| own == name);
        match self {
            Self::Xlsx(book) => book.merge_cells_by_sheet_name(name).map_err(broken),
            Self::Xlsb(book) => book.merge_cells_by_sheet_name(name).map_err(broken),
            Self::Xls(book) => book.merge_cells_by_sheet_name(name).map_err(broken),
            Self::OpenDocument(_, extras) => Ok(position
                .and_then(|at| extras.merged.get(at))
                .cloned()
                .unwrap_or_default()),
        }
    }

    /// Puts the cells into `sheet` until it has `most_rows`. The newer formats are read cell by cell, so that a
    /// stray far cell allocates nothing between.
    fn fill(&mut self, name: &str, sheet: &mut Sheet, most_rows: usize) -> Result<(), Problem> {
        let counts_from_1904 = self.counts_from_1904();
        let content_of = |data: Data| Content::of(data, counts_from_1904);
        match self {
            Self::Xlsx(book) => {
                let mut cells = book.worksheet_cells_reader(name).map_err(broken)?;
                while let Some(cell) = cells
                    .next_cell_with_formula()
                    .map_err(broken)?
                    .filter(|_| sheet.height() < most_rows)
                {
                    let content = match cell.formula.filter(|_| cell.value == DataRef::Empty) {
                        // A formula that was never computed must not pass for a missing value.
                        Some(formula) => Some(Content::Text(format!("={formula}"))),
                        None => content_of(cell.value.into()),
                    };
                    sheet.put(cell.pos, content)?;
                }
                Ok(())
            }
            Self::Xlsb(book) => {
                let mut cells = book.worksheet_cells_reader(name).map_err(broken)?;
                while let Some(cell) = cells
                    .next_cell()
                    .map_err(broken)?
                    .filter(|_| sheet.height() < most_rows)
                {
                    sheet.put(
                        cell.get_position(),
                        content_of(cell.get_value().clone().into()),
                    )?;
                }
                Ok(())
            }
            Self::Xls(book) => fill_from(
                &book.worksheet_range(name).map_err(broken)?,
                sheet,
                content_of,
            ),
            Self::OpenDocument(book, _) => fill_from(
                &book.worksheet_range(name).map_err(broken)?,
                sheet,
                content_of,
            ),
        }
    }

    /// The one sheet that has all the columns.
    fn sheet_with(&mut self, names: &[String], columns: &[&ColumnName]) -> Result<usize, Problem> {
        if names.len() == 1 {
            return Ok(0);
        }
        let mut filled = Vec::new();
        let mut fits = Vec::new();
        for (position, name) in names.iter().enumerate() {
            let mut start = Sheet::new(Vec::new());
            self.fill(name, &mut start, HEADER_SEARCH)?;
            let start = start.finish()?;
            filled.extend((start.height() > 0).then_some(position));
            fits.push(fit(&start, columns));
        }
        let fitting = best_fitting(&fits);
        let listed =
            |positions: &[usize]| some_of(positions.iter().map(|position| code(&names[*position])));
        match (&fitting[..], &filled[..]) {
            ([only], _) | ([], [only]) => Ok(*only),
            ([], []) => Err(Problem::new(Code::NoData, "the workbook is empty")
                .help("check that it was saved whole")),
            ([], _) => Err(Problem::new(
                Code::NoMatch,
                format!("no sheet has a row with {}", all_of(columns)),
            )
            .help(format!(
                "check the names, or give `sheet`: the sheets are {}",
                listed(&filled)
            ))),
            _ => Err(Problem::new(
                Code::AmbiguousMatch,
                format!(
                    "the data could be in any of the sheets {}",
                    listed(&fitting)
                ),
            )
            .help("choose one with `sheet`")),
        }
    }
}

fn fill_from(
    range: &Range<Data>,
    sheet: &mut Sheet,
    content_of: impl Fn(Data) -> Option<Content>,
) -> Result<(), Problem> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().try_for_each(|(row, column, data)| {
        sheet.put(
            (top + row as u32, left + column as u32),
            content_of(data.clone()),
        )
    })
}

pub fn sheets(bytes: &[u8], kind: Kind) -> Result<Vec<String>, Problem> {
    Ok(Workbook::open(bytes, kind)?.names())
}

pub fn read(bytes: &[u8], kind: Kind, wanted: Wanted) -> Result<Grid, Problem> {
    let mut workbook = Workbook::open(bytes, kind)?;
    let names = workbook.names();
    let position = match wanted.sheet {
        Some(name) => find_sheet(&names, name)?,
        None => workbook.sheet_with(&names, wanted.columns)?,
    };
    let mut sheet = Sheet::new(workbook.merged(&names[position])?);
    workbook.fill(&names[position], &mut sheet, usize::MAX)?;
    let mut grid = sheet.finish()?;
    grid.sheet = Some(names[position].clone());
    grid.counts_from_1904 = workbook.counts_from_1904();
    Ok(grid)
}
