//! Zip and gzip, unpacked only up to a limit.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::{damaged, find_sheet};
use crate::base::words::{code, grouped, some_of};
use crate::base::{Problem, limits};

fn open(bytes: &[u8]) -> Result<ZipArchive<Cursor<&[u8]>>, Problem> {
    ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged("zip or Excel", error))
}

fn within_limit(size: u64) -> Result<(), Problem> {
    let too_large = || {
        Problem::new(format!("it unpacks to more than {} bytes", grouped(limits::UNPACKED_BYTES)))
            .help("save the part that you need")
    };
    (size <= limits::UNPACKED_BYTES).then_some(()).ok_or_else(too_large)
}

/// The size that a stream unpacks to, which is counted and not kept.
fn measure(stream: impl Read) -> Result<u64, Problem> {
    let size = io::copy(&mut stream.take(limits::UNPACKED_BYTES + 1), &mut io::sink())
        .map_err(|error| damaged("compressed", error))?;
    within_limit(size).map(|()| size)
}

fn unpack(stream: impl Read, size: u64) -> Result<Vec<u8>, Problem> {
    let mut bytes = Vec::with_capacity(size as usize);
    stream.take(size).read_to_end(&mut bytes).map_err(|error| damaged("compressed", error))?;
    Ok(bytes)
}

pub fn gunzip(bytes: &[u8]) -> Result<Vec<u8>, Problem> {
    let stream = || flate2::read::MultiGzDecoder::new(bytes);
    unpack(stream(), measure(stream())?)
}

pub fn is_workbook(bytes: &[u8]) -> Result<bool, Problem> {
    let archive = open(bytes)?;
    if ["content.xml", "xl/workbook.bin"].iter().any(|part| archive.index_for_name(part).is_some()) {
        return Err(Problem::new("it is an OpenDocument or binary workbook").help("save it as .xlsx"));
    }
    Ok(archive.index_for_name("[Content_Types].xml").is_some())
}

/// Refuses an archive that is too large unpacked. Stated sizes may lie, so a part that could be is counted.
pub fn check_size(bytes: &[u8]) -> Result<(), Problem> {
    /// Deflate packs no better.
    const BEST_RATIO: u64 = 1032;
    let (mut archive, mut total) = (open(bytes)?, 0u64);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| damaged("zip or Excel", error))?;
        within_limit(total.saturating_add(part.size()))?;
        total += if part.compressed_size().saturating_mul(BEST_RATIO) > limits::UNPACKED_BYTES {
            measure(part)?
        } else {
            part.size()
        };
    }
    within_limit(total)
}

/// The files of an archive, without folders and what systems add.
pub fn members(bytes: &[u8]) -> Result<Vec<String>, Problem> {
    let mut archive = open(bytes)?;
    let names = (0..archive.len()).filter_map(|index| {
        archive
            .by_index_raw(index)
            .ok()?
            .enclosed_name()
            .map(|path| path.to_string_lossy().replace('\\', "/"))
    });
    Ok(names.filter(|name| name.contains('.') && !name.starts_with("__MACOSX")).collect())
}

/// The file called `wanted`, else the only one besides the World Bank's metadata.
pub fn member(bytes: &[u8], wanted: Option<&str>) -> Result<Vec<u8>, Problem> {
    let names = members(bytes)?;
    let data: Vec<&String> = names.iter().filter(|name| !name.starts_with("Metadata_")).collect();
    let name = match (wanted, &data[..]) {
        (Some(wanted), _) => &names[find_sheet(&names, wanted)?],
        (None, [only]) => only,
        (None, _) => {
            return Err(Problem::new(format!(
                "the archive holds {}",
                if names.is_empty() { "no file".to_owned() } else { some_of(names.iter().map(code)) }
            ))
            .help("name one with `sheet`"));
        }
    };
    let mut archive = open(bytes)?;
    let size = measure(archive.by_name(name).map_err(|error| damaged("zip", error))?)?;
    unpack(archive.by_name(name).map_err(|error| damaged("zip", error))?, size)
}
