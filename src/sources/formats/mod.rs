//! From a file's bytes to a grid. The format is told by the content, never by the name.

mod archive;
mod delimited;
mod foreign;
mod parquet;
mod stata;
mod workbook;

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use encoding_rs::Encoding;

use self::archive::ArchivedFile;
pub use self::delimited::delimiter;
pub use self::foreign::is_web_page;
use super::columns::{Fit, best_fitting, fit};
use super::names::matching;
use crate::base::decode::decode;
use crate::sources::prelude::*;

/// What to read of a file.
#[derive(Clone, Copy, Default)]
pub struct Wanted<'a> {
    /// A sheet of a workbook, or a file in a zip archive.
    pub sheet: Option<&'a str>,
    pub encoding: Option<&'static Encoding>,
    /// Columns by which a sheet is known.
    pub columns: &'a [&'a ColumnName],
}

thread_local! {
    static IS_READING: Cell<bool> = const { Cell::new(false) };
}

/// Whether a panic on this thread will become an error about a damaged file.
pub fn is_reading() -> bool {
    IS_READING.get()
}

fn damaged(format: &str, error: impl std::fmt::Display) -> Problem {
    Problem::new(
        Code::DamagedFile,
        format!("it is a damaged or unusual {format} file: {error}"),
    )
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
        Problem::new(Code::NoMatch, format!("there is no sheet {}", code(wanted)))
            .help(suggest(wanted, "sheets", names()))
            .at("sheet")
    };
    matching(names(), wanted)
        .first()
        .copied()
        .ok_or_else(absent)
}

/// What a file is, by its first bytes.
#[derive(Clone, Copy, PartialEq)]
enum Format {
    Workbook(workbook::Kind),
    Zip,
    Gzip,
    Parquet,
    Stata,
    Text,
}

fn format_of(bytes: &[u8]) -> Result<Format, Problem> {
    Ok(match bytes {
        [b'P', b'K', 3, 4, ..] => {
            archive::workbook_kind(bytes)?.map_or(Format::Zip, Format::Workbook)
        }
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Format::Workbook(workbook::Kind::Xls),
        [0x1F, 0x8B, ..] => Format::Gzip,
        [b'P', b'A', b'R', b'1', 0..32, ..] => Format::Parquet,
        [102..=115, 0..=2, 1, ..] => Format::Stata,
        _ if bytes.starts_with(b"<stata_dta>") => Format::Stata,
        _ => foreign::check(bytes).map(|()| Format::Text)?,
    })
}

pub fn is_text(bytes: &[u8]) -> bool {
    format_of(bytes) == Ok(Format::Text)
}

/// Fails for a format that is not read, and for a file that is damaged or cut, whatever a source wants of it.
pub fn check_intact(bytes: &[u8]) -> Result<(), Problem> {
    let whole = Wanted {
        sheet: None,
        encoding: None,
        columns: &[],
    };
    match format_of(bytes)? {
        Format::Text => Ok(()),
        Format::Workbook(_) | Format::Zip => sheets(bytes).map(drop),
        Format::Gzip => archive::gunzip(bytes).map(drop),
        Format::Parquet | Format::Stata => read(bytes, whole, &mut Notices::default()).map(drop),
    }
}

/// Whether the columns that are wanted may decide which table of the file is read.
pub fn may_hold_several(bytes: &[u8]) -> bool {
    [&b"PK"[..], &[0xD0, 0xCF], &[0x1F, 0x8B]]
        .iter()
        .any(|start| bytes.starts_with(start))
}

/// The sheets of a workbook or the files of an archive. Other files have none.
pub fn sheets(bytes: &[u8]) -> Result<Vec<String>, Problem> {
    match format_of(bytes)? {
        Format::Workbook(kind) => guarded("workbook", || workbook::sheets(bytes, kind)),
        Format::Zip => Ok(archive::members(bytes)?
            .into_iter()
            .map(|member| member.path)
            .collect()),
        _ => Ok(Vec::new()),
    }
}

/// How well a file in an archive has the columns. Of a long text, the start tells.
fn fit_of(member: &ArchivedFile, archive: &[u8], wanted: Wanted) -> Result<Fit, Problem> {
    const ENOUGH: usize = 1 << 22;
    let mut bytes = member.start(archive, ENOUGH as u64)?;
    if bytes.len() == ENOUGH {
        match bytes.iter().rposition(|byte| *byte == b'\n') {
            Some(end) if format_of(&bytes) == Ok(Format::Text) && !bytes.contains(&0) => {
                bytes.truncate(end)
            }
            _ => bytes = member.bytes(archive)?,
        }
    }
    // What cannot be read at all, such as a PDF, is no candidate.
    Ok(read_unpacked(&bytes, wanted, &mut Notices::default())
        .map_or(Fit::No, |grid| fit(&grid, wanted.columns)))
}

/// The one file that has the columns. The World Bank's files of metadata have them too, and do not count.
fn member_with<'a>(
    members: &'a [ArchivedFile],
    archive: &[u8],
    wanted: Wanted,
) -> Result<&'a ArchivedFile, Problem> {
    let data: Vec<&ArchivedFile> = members
        .iter()
        .filter(|member| !member.name().starts_with("Metadata_"))
        .collect();
    if let [only] = data[..] {
        return Ok(only);
    }
    let fits = data
        .iter()
        .map(|member| fit_of(member, archive, wanted))
        .collect::<Result<Vec<Fit>, Problem>>()?;
    let listed =
        |members: &[&ArchivedFile]| some_of(members.iter().map(|member| code(&member.path)));
    let fitting: Vec<&ArchivedFile> = best_fitting(&fits)
        .into_iter()
        .map(|position| data[position])
        .collect();
    let (fault, message) = match fitting[..] {
        [only] => return Ok(only),
        [] if data.is_empty() => (Code::NoData, "the archive holds no file of data".to_owned()),
        [] => (
            Code::NoMatch,
            format!(
                "no file of the archive has {}: it holds {}",
                all_of(wanted.columns),
                listed(&data)
            ),
        ),
        _ => (
            Code::AmbiguousMatch,
            format!(
                "the data could be in any of the archive's {}",
                listed(&fitting)
            ),
        ),
    };
    Err(Problem::new(fault, message).help("name one with `sheet`"))
}

/// `sheet` names a file of the archive, with its folders or without, or else a sheet of the workbook in it.
fn read_zip(archive: &[u8], wanted: Wanted, notices: &mut Notices) -> Result<Grid, Problem> {
    let members = archive::members(archive)?;
    let Some(sheet) = wanted.sheet else {
        return read_unpacked(
            &member_with(&members, archive, wanted)?.bytes(archive)?,
            wanted,
            notices,
        );
    };
    let paths: Vec<String> = members.iter().map(|member| member.path.clone()).collect();
    let named = find_sheet(&paths, &sheet.replace('\\', "/")).or_else(|absent| {
        match matching(members.iter().map(ArchivedFile::name), sheet)[..] {
            [only] => Ok(only),
            _ => Err(absent),
        }
    });
    match named {
        Ok(position) => read_unpacked(
            &members[position].bytes(archive)?,
            Wanted {
                sheet: None,
                ..wanted
            },
            notices,
        ),
        Err(absent) => {
            let holder =
                member_with(&members, archive, wanted).and_then(|member| member.bytes(archive));
            let holder = holder
                .ok()
                .filter(|bytes| matches!(format_of(bytes), Ok(Format::Workbook(_))));
            read_unpacked(&holder.ok_or(absent)?, wanted, notices)
        }
    }
}

pub fn read(bytes: &[u8], wanted: Wanted, notices: &mut Notices) -> Result<Grid, Problem> {
    match format_of(bytes)? {
        Format::Zip => read_zip(bytes, wanted, notices),
        Format::Gzip => read_unpacked(&archive::gunzip(bytes)?, wanted, notices),
        _ => read_unpacked(bytes, wanted, notices),
    }
}

fn read_unpacked(bytes: &[u8], wanted: Wanted, notices: &mut Notices) -> Result<Grid, Problem> {
    match format_of(bytes)? {
        Format::Workbook(kind) => guarded("workbook", || workbook::read(bytes, kind, wanted)),
        Format::Zip | Format::Gzip => Err(Problem::new(
            Code::UnsupportedFormat,
            "it is an archive inside an archive",
        )
        .help("unpack the outer one")),
        _ if wanted.sheet.is_some() => Err(Problem::new(
            Code::NoMatch,
            "it is no workbook, so it has no sheets",
        )
        .help("remove `sheet`")
        .at("sheet")),
        Format::Parquet => guarded("Parquet", || parquet::read(bytes, notices)),
        Format::Stata => guarded("Stata", || stata::read(bytes, wanted.encoding)),
        Format::Text => delimited::read(&decode(bytes, wanted.encoding, notices)?),
    }
}
