//! Files that are known by their first bytes, and that macropru does not read. Each is refused by its name, with the
//! way to one that it does.

use crate::base::{Code, Problem};

const FROM_R: &str = "in R, load it with `readRDS` or `load`, and save it with `write.csv(x, \"data.csv\", row.names = FALSE)`";

/// What a format starts with, its name, and what to do.
const BINARY: [(&[u8], &str, &str); 15] = [
    (b"X\n\0\0\0", "one of R's data files", FROM_R),
    (b"A\n2\n", "one of R's data files", FROM_R),
    (b"A\n3\n", "one of R's data files", FROM_R),
    (b"RDX2\n", "one of R's data files", FROM_R),
    (b"RDX3\n", "one of R's data files", FROM_R),
    (b"RDA2\n", "one of R's data files", FROM_R),
    (b"RDA3\n", "one of R's data files", FROM_R),
    (
        b"\xFD7zXZ\0",
        "packed with xz",
        "unpack it; if it is one of R's data files, load it there and use `write.csv`",
    ),
    (
        b"BZh91AY&SY",
        "packed with bzip2",
        "unpack it; if it is one of R's data files, load it there and use `write.csv`",
    ),
    (b"$FL2", "an SPSS file", "save it as CSV or for Stata"),
    (
        b"MATLAB 5.0",
        "a MATLAB file",
        "save the table with `writetable`",
    ),
    (
        b"MATLAB 7.3",
        "a MATLAB file",
        "save the table with `writetable`",
    ),
    (b"ARROW1", "an Arrow or Feather file", "save it as Parquet"),
    (
        b"\0\0\0\0\0\0\0\0\0\0\0\0\xC2\xEA\x81\x60",
        "a SAS file",
        "save it as CSV with `proc export`",
    ),
    (
        b"%PDF-",
        "a PDF document",
        "look for the publisher's data file",
    ),
];

/// The start in lower case, without a byte-order mark or leading space.
fn head(bytes: &[u8]) -> String {
    let text = bytes
        .strip_prefix(b"\xEF\xBB\xBF")
        .unwrap_or(bytes)
        .trim_ascii_start();
    String::from_utf8_lossy(&text[..text.len().min(2048)]).to_lowercase()
}

pub fn is_web_page(bytes: &[u8]) -> bool {
    let head = head(bytes);
    head.starts_with('<')
        && ["<!doctype html", "<html"]
            .iter()
            .any(|mark| head.contains(mark))
}

/// A header such as `<TICKER>,<DATE>` or `[year],x` is no markup.
fn markup(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    let head = head(bytes);
    let is_xml = head.starts_with("<?xml")
        || (head.starts_with('<') && (head.contains("xmlns") || head.contains("</")));
    let tight: String = head
        .chars()
        .filter(|c| !c.is_whitespace())
        .take(3)
        .collect();
    let is_json = ["{\"", "[{", "{}"]
        .iter()
        .any(|start| tight.starts_with(start));
    const ASK_FOR_CSV: &str = "ask the service for CSV: add `format=csv` to the address (the OECD: `csvfile`; the ECB: `csvdata`; Eurostat: `SDMX-CSV`), or use `macropru fetch`";
    match () {
        _ if is_web_page(bytes) => Some((
            "a web page, not data",
            "download the data file that the page offers",
        )),
        _ if is_xml && head.contains("sdmx") => {
            Some(("SDMX-ML, the XML of statistical services", ASK_FOR_CSV))
        }
        _ if is_xml && head.contains("office:spreadsheet") => {
            Some(("a workbook saved as XML", "save it as .xlsx"))
        }
        _ if is_xml => Some((
            "XML",
            "it may be a service's message of an error; ask for CSV, or save it as that",
        )),
        _ if is_json && head.contains("sdmx") => Some(("SDMX-JSON", ASK_FOR_CSV)),
        _ if is_json => Some((
            "JSON",
            "it may be a service's message of an error; ask for CSV, or save it as that",
        )),
        _ => None,
    }
}

pub fn check(bytes: &[u8]) -> Result<(), Problem> {
    let binary = BINARY
        .iter()
        .find(|(start, ..)| bytes.starts_with(start))
        .map(|(_, what, hint)| (*what, *hint));
    binary
        .or_else(|| markup(bytes))
        .map_or(Ok(()), |(what, hint)| {
            Err(Problem::new(Code::UnsupportedFormat, format!("it is {what}")).help(hint))
        })
}
