//! From a file's bytes to a grid. The format is told by the content, never by the name.

mod archive;
mod delimited;
mod parquet;
mod stata;
mod workbook;

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use encoding_rs::Encoding;

use super::grid::Grid;
use crate::base::decode::decode;
use crate::base::words::{code, suggest};
use crate::base::{Notices, Problem};

/// What to read of a file.
#[derive(Clone, Copy, Default)]
pub struct Wanted<'a> {
    /// A sheet of a workbook, or a file in a zip archive.
    pub sheet: Option<&'a str>,
    pub encoding: Option<&'static Encoding>,
    /// Columns by which a sheet is known.
    pub columns: &'a [&'a str],
}

thread_local! {
    static IS_READING: Cell<bool> = const { Cell::new(false) };
}

/// Whether a panic on this thread will become an error about a damaged file.
pub fn is_reading() -> bool {
    IS_READING.get()
}

fn damaged(format: &str, error: impl std::fmt::Display) -> Problem {
    Problem::new(format!("it is a damaged or unusual {format} file: {error}"))
        .help("download or save it again, or save it as CSV")
}

/// Other people's readers of binary formats may panic on a damaged file.
fn guarded<T>(format: &str, read: impl FnOnce() -> Result<T, Problem>) -> Result<T, Problem> {
    let before = IS_READING.replace(true);
    let result = catch_unwind(AssertUnwindSafe(read));
    IS_READING.set(before);
    result.unwrap_or_else(|_| Err(damaged(format, "its parts do not fit together")))
}

/// The position of the sheet called `wanted`.
fn find_sheet(names: &[String], wanted: &str) -> Result<usize, Problem> {
    let names = || names.iter().map(String::as_str);
    let absent = || {
        Problem::new(format!("there is no sheet {}", code(wanted)))
            .help(suggest(wanted, "sheets", names()))
            .at("sheet")
    };
    super::columns::matching(names(), wanted).first().copied().ok_or_else(absent)
}

/// The sheets of a workbook or the files of an archive. Other files have none.
pub fn sheets(bytes: &[u8]) -> Result<Vec<String>, Problem> {
    match bytes {
        [b'P', b'K', 3, 4, ..] if archive::is_workbook(bytes)? => {
            guarded("Excel", || workbook::sheets(bytes))
        }
        [b'P', b'K', 3, 4, ..] => archive::members(bytes),
        _ => Ok(Vec::new()),
    }
}

pub fn read(bytes: &[u8], wanted: Wanted, notices: &mut Notices) -> Result<Grid, Problem> {
    match bytes {
        [b'P', b'K', 3, 4, ..] if !archive::is_workbook(bytes)? => {
            read_plain(&archive::member(bytes, wanted.sheet)?, Wanted { sheet: None, ..wanted }, notices)
        }
        [0x1F, 0x8B, ..] => read_plain(&archive::gunzip(bytes)?, wanted, notices),
        _ => read_plain(bytes, wanted, notices),
    }
}

pub fn is_web_page(bytes: &[u8]) -> bool {
    let starts = |start: &&str| {
        bytes
            .trim_ascii_start()
            .get(..start.len())
            .is_some_and(|found| found.eq_ignore_ascii_case(start.as_bytes()))
    };
    ["<!doctype html", "<html"].iter().any(starts)
}

fn read_plain(bytes: &[u8], wanted: Wanted, notices: &mut Notices) -> Result<Grid, Problem> {
    match bytes {
        [b'P', b'K', 3, 4, ..] => guarded("Excel", || workbook::read(bytes, wanted)),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            Err(Problem::new("it is an old Excel workbook, or one with a password")
                .help("save it as .xlsx, without a password"))
        }
        _ if wanted.sheet.is_some() => {
            Err(Problem::new("it is no workbook, so it has no sheets").help("remove `sheet`").at("sheet"))
        }
        [b'P', b'A', b'R', b'1', 0..32, ..] => guarded("Parquet", || parquet::read(bytes)),
        [102..=115, 0..=2, 1, ..] => guarded("Stata", || stata::read(bytes, wanted.encoding)),
        _ if bytes.starts_with(b"<stata_dta>") => guarded("Stata", || stata::read(bytes, wanted.encoding)),
        _ if is_web_page(bytes) => {
            Err(Problem::new("it is a web page, not data")
                .help("download the data file that the page offers"))
        }
        _ => delimited::read(&decode(bytes, wanted.encoding, notices)?),
    }
}
