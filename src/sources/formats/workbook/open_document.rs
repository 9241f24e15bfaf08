//! What the reader of OpenDocument cells leaves out: merged ranges, and the day from which dates count.

use std::io::{BufReader, Cursor};

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::broken;
use crate::base::Problem;

#[derive(Default)]
pub struct Extras {
    /// For each sheet.
    pub merged: Vec<Vec<Dimensions>>,
    pub counts_from_1904: bool,
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.value.into_owned())
}

/// A number of rows or columns, which is 1 unless it is given.
fn how_many(element: &BytesStart, name: &str) -> u32 {
    attribute(element, name)
        .and_then(|text| text.parse().ok())
        .unwrap_or(1)
        .max(1)
}

pub fn extras(bytes: &[u8]) -> Result<Extras, Problem> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(
        archive.by_name("content.xml").map_err(broken)?,
    ));
    let mut extras = Extras::default();
    let mut buffer = Vec::new();
    let mut row = 0;
    let mut next_row = 0u32;
    let mut column = 0u32;
    loop {
        buffer.clear();
        let element = match xml.read_event_into(&mut buffer).map_err(broken)? {
            Event::Start(element) | Event::Empty(element) => element,
            Event::Eof => return Ok(extras),
            _ => continue,
        };
        match element.name().0 {
            "table:null-date" => {
                extras.counts_from_1904 = attribute(&element, "table:date-value")
                    .is_some_and(|day| day.starts_with("1904"));
            }
            "table:table" => {
                extras.merged.push(Vec::new());
                next_row = 0;
            }
            "table:table-row" => {
                row = next_row;
                next_row = row.saturating_add(how_many(&element, "table:number-rows-repeated"));
                column = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let last_row =
                    row.saturating_add(how_many(&element, "table:number-rows-spanned") - 1);
                let last_column =
                    column.saturating_add(how_many(&element, "table:number-columns-spanned") - 1);
                let range = Dimensions {
                    start: (row, column),
                    end: (last_row, last_column),
                };
                if let Some(merged) = extras
                    .merged
                    .last_mut()
                    .filter(|_| range.start != range.end)
                {
                    merged.push(range);
                }
                column = column.saturating_add(how_many(&element, "table:number-columns-repeated"));
            }
            _ => {}
        }
    }
}
