//! The tables of a run as one workbook. Text is written as text, so none of it is a formula.

use std::collections::BTreeSet;
use std::io::Cursor;

use indexmap::IndexMap;
use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Url, Workbook, Worksheet, XlsxError};
use zip::ZipArchive;
use zip::result::ZipResult;

use crate::base::{Code, Problem};
use crate::engine::Label;
use crate::panel::{Cell, Table};
use crate::report::printed;

pub const FILE: &str = "tables.xlsx";
/// What Excel allows in a sheet, below its header.
const MOST_ROWS: usize = 1_048_575;
const MOST_COLUMNS: usize = 16_384;
const LONGEST_NAME: usize = 31;

pub fn fits(table: &Table) -> bool {
    table.len() <= MOST_ROWS && table.columns().len() <= MOST_COLUMNS
}

/// The table's name, shortened and numbered where Excel needs that. Table names hold no character that it bans.
fn sheet_name(table: &str, taken: &mut BTreeSet<String>) -> String {
    let numbered = |number: usize| {
        let suffix = if number > 1 {
            format!("~{number}")
        } else {
            String::new()
        };
        format!(
            "{}{suffix}",
            &table[..table.floor_char_boundary(LONGEST_NAME - suffix.len())]
        )
    };
    (1..)
        .map(numbered)
        .find(|name| taken.insert(name.to_lowercase()))
        .unwrap_or_default()
}

fn head<'a>(
    sheet: &mut Worksheet,
    columns: impl IntoIterator<Item = &'a str>,
) -> Result<(), XlsxError> {
    for (column, name) in (0..).zip(columns) {
        sheet
            .write_string_with_format(0, column, name, &Format::new().set_bold())?
            .set_column_width(column, 18)?;
    }
    sheet.set_freeze_panes(1, 0).map(drop)
}

fn sheet(name: &str, table: &Table) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    head(
        sheet.set_name(name)?,
        table.columns().iter().map(String::as_str),
    )?;
    for (row, cells) in (1..).zip(table.rows()) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Number(number) if number.is_finite() => {
                    sheet.write_number(row, column, number)?
                }
                other => sheet.write_string(row, column, other.to_string())?,
            };
        }
    }
    Ok(sheet)
}

fn build(
    tables: &IndexMap<String, Table>,
    labels: &IndexMap<String, Label>,
) -> Result<Vec<u8>, XlsxError> {
    // Excel keeps the name `History` for itself.
    let mut workbook = Workbook::new();
    let mut taken = BTreeSet::from(["contents".to_owned(), "history".to_owned()]);
    workbook.set_properties(
        &DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?),
    );
    let names: Vec<Option<String>> = tables
        .iter()
        .map(|(name, table)| fits(table).then(|| sheet_name(name, &mut taken)))
        .collect();
    let contents = workbook.add_worksheet().set_name("Contents")?;
    let of_labels = ["label", "unit"].into_iter().filter(|_| !labels.is_empty());
    head(
        contents,
        ["table", "rows", "sheet"].into_iter().chain(of_labels),
    )?;
    for (row, ((table, rows), name)) in (1..).zip(tables.iter().zip(&names)) {
        contents
            .write_string(row, 0, table)?
            .write_number(row, 1, rows.len() as f64)?;
        if let Some(label) = labels.get(table) {
            contents
                .write_string(row, 3, printed(&label.name))?
                .write_string(row, 4, printed(&label.unit))?;
        }
        match name {
            Some(name) => contents.write_url(
                row,
                2,
                Url::new(format!("internal:'{name}'!A1")).set_text(name),
            )?,
            None => contents.write_string(row, 2, "too large for a sheet: see its CSV file")?,
        };
    }
    contents.set_column_width(0, 44)?.set_column_width(2, 36)?;
    for (table, name) in tables
        .values()
        .zip(&names)
        .filter_map(|(table, name)| Some((table, name.as_ref()?)))
    {
        workbook.push_worksheet(sheet(name, table)?);
    }
    workbook.save_to_buffer()
}

/// A zip file's directory names the system that wrote each member. Naming one everywhere keeps the bytes the same.
fn as_from_unix(mut archive: Vec<u8>) -> Result<Vec<u8>, XlsxError> {
    const SYSTEM_AT: usize = 5;
    const UNIX: u8 = 3;
    let headers = || -> ZipResult<Vec<u64>> {
        let mut members = ZipArchive::new(Cursor::new(&archive))?;
        (0..members.len())
            .map(|member| Ok(members.by_index_raw(member)?.central_header_start()))
            .collect()
    };
    for header in headers().map_err(|error| XlsxError::IoError(error.into()))? {
        archive[header as usize + SYSTEM_AT] = UNIX;
    }
    Ok(archive)
}

pub fn bytes(
    tables: &IndexMap<String, Table>,
    labels: &IndexMap<String, Label>,
) -> Result<Vec<u8>, Problem> {
    build(tables, labels)
        .and_then(as_from_unix)
        .map_err(|error| {
            Problem::new(Code::CannotWrite, format!("cannot make {FILE}: {error}"))
                .help("run without `--xlsx`")
        })
}

#[cfg(test)]
mod tests {
    use zip::write::SimpleFileOptions;
    use zip::{System, ZipWriter};

    use super::*;

    #[test]
    fn an_archive_from_windows_gets_the_bytes_of_one_from_unix() {
        let [windows, unix] = [System::Dos, System::Unix].map(|system| {
            let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
            let options = SimpleFileOptions::default()
                .system(system)
                .unix_permissions(0o600);
            for name in ["first", "second"] {
                archive.start_file(name, options).unwrap();
            }
            archive.finish().unwrap().into_inner()
        });
        assert_ne!(windows, unix);
        assert_eq!(as_from_unix(windows).unwrap(), unix);
    }
}
