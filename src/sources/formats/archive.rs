//! Zip and gzip, unpacked only up to a limit.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::damaged;
use super::workbook::Kind;
use crate::base::limits;
use crate::base::words::grouped;
use crate::sources::prelude::*;

fn open(bytes: &[u8]) -> Result<ZipArchive<Cursor<&[u8]>>, Problem> {
    ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged("zip or Excel", error))
}

fn within_limit(size: u64) -> Result<(), Problem> {
    let too_large = || {
        Problem::new(
            Code::LimitExceeded,
            format!(
                "it unpacks to more than {} bytes",
                grouped(limits::UNPACKED_BYTES)
            ),
        )
        .help("save the part that you need")
    };
    (size <= limits::UNPACKED_BYTES)
        .then_some(())
        .ok_or_else(too_large)
}

/// The size that a stream unpacks to, which is counted and not kept.
fn measure(stream: impl Read) -> Result<u64, Problem> {
    let size = io::copy(
        &mut stream.take(limits::UNPACKED_BYTES + 1),
        &mut io::sink(),
    )
    .map_err(|error| damaged("compressed", error))?;
    within_limit(size).map(|()| size)
}

/// The unpacked file and its cells are in memory at the same time.
fn check_room(size: u64) -> Result<(), Problem> {
    memory::check(
        2 * size,
        "unpacking and reading it",
        "save the part that you need",
    )
}

fn unpack(stream: impl Read, size: u64) -> Result<Vec<u8>, Problem> {
    check_room(size)?;
    let mut bytes = Vec::with_capacity(size as usize);
    stream
        .take(size)
        .read_to_end(&mut bytes)
        .map_err(|error| damaged("compressed", error))?;
    Ok(bytes)
}

pub fn gunzip(bytes: &[u8]) -> Result<Vec<u8>, Problem> {
    // Its last bytes state its size, which spares the count. Those of a cut file are noise, and mostly out of range.
    let stated = bytes
        .last_chunk()
        .map_or(0, |size| u64::from(u32::from_le_bytes(*size)));
    if stated <= limits::UNPACKED_BYTES && stated <= 30 * bytes.len() as u64 {
        check_room(stated)?;
    }
    let stream = || flate2::read::MultiGzDecoder::new(bytes);
    unpack(stream(), measure(stream())?)
}

/// The kind of workbook that a zip archive is, if it is one.
pub fn workbook_kind(bytes: &[u8]) -> Result<Option<Kind>, Problem> {
    let archive = open(bytes)?;
    let marks = [
        ("xl/workbook.bin", Kind::Xlsb),
        ("[Content_Types].xml", Kind::Xlsx),
        ("content.xml", Kind::OpenDocument),
    ];
    Ok(marks
        .into_iter()
        .find(|(part, _)| archive.index_for_name(part).is_some())
        .map(|(_, kind)| kind))
}

/// Refuses an archive that is too large unpacked. Stated sizes may lie, so a part that could be is counted.
pub fn check_size(bytes: &[u8]) -> Result<(), Problem> {
    /// Deflate packs no better.
    const BEST_RATIO: u64 = 1032;
    let mut archive = open(bytes)?;
    let mut total = 0u64;
    for index in 0..archive.len() {
        let part = archive
            .by_index(index)
            .map_err(|error| damaged("zip or Excel", error))?;
        within_limit(total.saturating_add(part.size()))?;
        total += if part.compressed_size().saturating_mul(BEST_RATIO) > limits::UNPACKED_BYTES {
            measure(part)?
        } else {
            part.size()
        };
    }
    within_limit(total)
}

/// A file in a zip archive.
pub struct ArchivedFile {
    index: usize,
    /// With its folders, set apart by `/`.
    pub path: String,
}

impl ArchivedFile {
    pub fn name(&self) -> &str {
        self.path.rsplit('/').next().unwrap_or_default()
    }

    /// Folders, and what macOS, Windows and Office leave in them.
    fn is_clutter(&self) -> bool {
        let name = self.name().to_lowercase();
        name.is_empty()
            || name.starts_with('.')
            || name.starts_with("~$")
            || ["thumbs.db", "desktop.ini"].contains(&name.as_str())
            || self.path.split('/').any(|folder| folder == "__MACOSX")
    }

    /// Its first bytes, up to so many.
    pub fn start(&self, archive: &[u8], most: u64) -> Result<Vec<u8>, Problem> {
        unpack(
            open(archive)?
                .by_index(self.index)
                .map_err(|error| damaged("zip", error))?,
            most,
        )
    }

    pub fn bytes(&self, archive: &[u8]) -> Result<Vec<u8>, Problem> {
        let size = measure(
            open(archive)?
                .by_index(self.index)
                .map_err(|error| damaged("zip", error))?,
        )?;
        self.start(archive, size)
    }
}

/// The files of an archive, without clutter.
pub fn members(bytes: &[u8]) -> Result<Vec<ArchivedFile>, Problem> {
    let mut archive = open(bytes)?;
    let member = |index: usize| {
        let part = archive
            .by_index_raw(index)
            .ok()
            .filter(|part| !part.is_dir())?;
        // Windows writes its own separator, also at the end of a folder's name.
        Some(ArchivedFile {
            index,
            path: part.name().ok()?.replace('\\', "/"),
        })
    };
    Ok((0..open(bytes)?.len())
        .filter_map(member)
        .filter(|member| !member.is_clutter())
        .collect())
}
