//! CSV and TSV text to a grid.

use std::borrow::Cow;

use memchr::{memchr, memchr_iter, memchr2, memchr2_iter};

use crate::sources::prelude::*;

/// On a tie the earlier wins, because commas also stand inside numbers and Eurostat's keys.
const DELIMITERS: [u8; 4] = [b'\t', b';', b'|', b','];

fn reader(text: &[u8], delimiter: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text)
}

/// The delimiter that splits the most of the first rows into the same number of cells.
fn sniff(text: &str) -> u8 {
    let start = &text.as_bytes()[..text.len().min(1 << 18)];
    let regular_rows = |delimiter: u8| {
        let mut rows = reader(start, delimiter);
        let widths = rows
            .byte_records()
            .take(200)
            .flatten()
            .map(|record| record.len());
        let mut widths: Vec<usize> = widths.filter(|width| *width > 1).collect();
        widths.sort_unstable();
        // Rows of other widths count too, or one ragged row would decide a tie.
        widths
            .chunk_by(usize::eq)
            .map(<[usize]>::len)
            .max()
            .unwrap_or(0)
            + 2 * widths.len()
    };
    // With commas alone there is nothing to choose, and the rows need not be parsed.
    if DELIMITERS
        .iter()
        .all(|delimiter| start.contains(delimiter) == (*delimiter == b','))
    {
        return b',';
    }
    DELIMITERS
        .into_iter()
        .rev()
        .max_by_key(|delimiter| regular_rows(*delimiter))
        .unwrap_or(b',')
}

/// Excel's first line `sep=;`.
fn declared_delimiter(text: &str) -> Option<u8> {
    let line = text.lines().next()?.trim_matches('"');
    line.strip_prefix("sep=")
        .filter(|rest| rest.len() == 1)
        .map(|rest| rest.as_bytes()[0])
}

pub fn delimiter(text: &str) -> u8 {
    declared_delimiter(text).unwrap_or_else(|| sniff(text))
}

/// Drops the spaces in `a, "b, c"`, which would otherwise keep the quotes from counting.
fn without_spaces_before_quotes(text: &str, delimiter: char) -> Cow<'_, str> {
    if !text.contains(" \"") {
        return text.into();
    }
    let mut tidy = String::with_capacity(text.len());
    let mut cell_start = Some(0);
    let mut quoted = false;
    let mut previous = '\n';
    for c in text.chars() {
        match c {
            '"' if quoted => quoted = false,
            '"' if let Some(start) = cell_start.take() => {
                tidy.truncate(start);
                quoted = true;
            }
            '"' => quoted = previous == '"',
            _ if quoted || c == ' ' => {}
            _ => cell_start = (c == delimiter || c == '\n' || c == '\r').then_some(tidy.len() + 1),
        }
        tidy.push(c);
        previous = c;
    }
    tidy.into()
}

/// Counts lines of any ending, up to offsets that only grow.
struct Lines<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl Lines<'_> {
    /// The line of the record that starts at, or after blank lines from, `offset`.
    fn of_record(&mut self, offset: usize) -> usize {
        let end = offset
            + self.text[offset..]
                .iter()
                .take_while(|byte| matches!(byte, b'\r' | b'\n'))
                .count();
        let ends_line =
            |at: &usize| self.text[*at] == b'\n' || self.text.get(at + 1) != Some(&b'\n');
        let breaks = memchr2_iter(b'\r', b'\n', &self.text[self.offset..end]);
        self.line += breaks.map(|at| self.offset + at).filter(ends_line).count();
        self.offset = end;
        self.line
    }
}

pub fn read(text: &str) -> Result<Grid, Problem> {
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1A}');
    let is_declared = declared_delimiter(text).is_some();
    let delimiter = delimiter(text);
    let text = without_spaces_before_quotes(text, char::from(delimiter));
    let mut grid = Grid::default();
    let rows = memchr_iter(b'\n', text.as_bytes()).count() + 1;
    grid.reserve(
        text.len(),
        rows + memchr_iter(delimiter, text.as_bytes()).count(),
        rows,
    )?;
    grid.usual_decimal = (delimiter != b';').then_some(Decimal::Point);
    read_records(&text, delimiter, is_declared, &mut grid)?;
    Ok(grid)
}

/// `skip` leaves out the first record.
fn read_records(text: &str, delimiter: u8, mut skip: bool, grid: &mut Grid) -> Result<(), Problem> {
    // The reader skips a byte-order mark by itself, which would hide the blank lines after it from the count.
    let text = text.trim_start_matches('\u{FEFF}');
    let mut records = reader(text.as_bytes(), delimiter);
    let mut record = csv::StringRecord::new();
    let mut lines = Lines {
        text: text.as_bytes(),
        offset: 0,
        line: 1,
    };
    let mut width = 0;
    while records
        .read_record(&mut record)
        .map_err(|error| Problem::new(Code::DamagedFile, error.to_string()))?
    {
        let start = record
            .position()
            .map_or(0, |position| position.byte() as usize);
        let line = lines.of_record(start);
        check_quotes(
            &record,
            &text.as_bytes()[start..records.position().byte() as usize],
            delimiter,
            width,
            line,
        )?;
        width = record.len();
        if std::mem::take(&mut skip) {
            continue;
        }
        // Eurostat joins its keys with commas in the first cell, and heads them `freq,geo\TIME_PERIOD`.
        let keys = record.get(0).unwrap_or("");
        let across = keys
            .split_once('\\')
            .filter(|_| grid.height() == 0)
            .map(|(_, across)| across.trim().to_lowercase());
        if matches!(across.as_deref(), Some("time" | "time_period" | "geo")) {
            grid.has_flags = true;
            keys.split('\\')
                .take(1)
                .flat_map(|keys| keys.split(','))
                .for_each(|key| grid.push_cell(key));
        } else if grid.has_flags {
            keys.split(',').for_each(|key| grid.push_cell(key));
        } else {
            grid.push_cell(keys);
        }
        record.iter().skip(1).for_each(|cell| grid.push_cell(cell));
        grid.end_row(line)?;
    }
    Ok(())
}

/// Whether each quote that opens a cell of this record also ends one.
fn quotes_close(raw: &[u8], delimiter: u8) -> bool {
    let ends_cell = |byte: &u8| [delimiter, b'\r', b'\n'].contains(byte);
    let mut at = 0;
    while at < raw.len() {
        if raw[at] == b'"' {
            // A doubled quote stands for itself.
            loop {
                let Some(distance) = memchr(b'"', &raw[at + 1..]) else {
                    return false;
                };
                at += distance + 2;
                if raw.get(at) != Some(&b'"') {
                    break;
                }
            }
            if !raw[at..]
                .iter()
                .find(|byte| **byte != b' ')
                .is_none_or(ends_cell)
            {
                return false;
            }
        }
        at += raw[at..]
            .iter()
            .position(ends_cell)
            .map_or(raw.len(), |distance| distance + 1);
    }
    true
}

/// A quote that is never closed swallows the rows below it, up to the next quote. That one may happen to end a cell,
/// as an inch mark does; then the swallowed lines give it away, each with the `width` of the row before.
fn check_quotes(
    record: &csv::StringRecord,
    raw: &[u8],
    delimiter: u8,
    width: usize,
    line: usize,
) -> Result<(), Problem> {
    if memchr2(b'\r', b'\n', record.as_slice().as_bytes()).is_none() {
        return Ok(());
    }
    let lines = || {
        raw.split(|byte| matches!(byte, b'\r' | b'\n'))
            .filter(|line| !line.is_empty())
    };
    let is_whole_row = |line: &[u8]| memchr_iter(delimiter, line).count() + 1 == width;
    let looks_like_rows = width > 1
        && lines().count() > 1
        && width + lines().count() > 4
        && lines().all(is_whole_row);
    if quotes_close(raw, delimiter) && !looks_like_rows {
        return Ok(());
    }
    Err(Problem::new(
        Code::DamagedFile,
        format!("a quote opened in row {line} is not closed"),
    )
    .help("close it, or remove it"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(text: &str) -> Vec<String> {
        let grid = read(text).unwrap();
        (0..grid.height())
            .map(|row| {
                format!(
                    "{} {}",
                    grid.number(row),
                    grid.cells(row).collect::<Vec<_>>().join("|")
                )
            })
            .collect()
    }

    #[test]
    fn finds_the_delimiter() {
        assert_eq!(rows("a;b, c\n1,5;2\n"), ["1 a|b, c", "2 1,5|2"]);
        assert_eq!(rows("a,b\nx;y,2\n"), ["1 a|b", "2 x;y|2"]);
        assert_eq!(rows("sep=|\na|b,c\n"), ["2 a|b,c"]);
        assert_eq!(
            rows("a, \"b, \"\"c\"\" \"\"d\"\"\"\n1, 2"),
            ["1 a|b, \"c\" \"d\"", "2 1|2"]
        );
    }

    #[test]
    fn numbers_rows_as_an_editor_does() {
        for ending in ["\n", "\r\n", "\r"] {
            assert_eq!(
                rows(&["a,b", "", " , ", "1,2"].join(ending)),
                ["1 a|b", "4 1|2"]
            );
        }
        assert_eq!(rows("\u{FEFF}\na,b"), ["2 a|b"]);
    }

    #[test]
    fn splits_eurostats_keys() {
        assert_eq!(
            rows("freq,geo\\TIME_PERIOD\t2001 \nA,AT\t1.5 e\n"),
            ["1 freq|geo|2001", "2 A|AT|1.5 e"]
        );
    }

    #[test]
    fn refuses_a_quote_that_swallows_rows() {
        for text in [
            "a,b\n\"x,1\ny,2\n",
            "a,b\n\"x,1\n\"y,2\n",
            "a,b\n1,\"x\n2,5\" disk\n",
            "a,b,c\n1,2,\"x\n3,4,5\"\n",
        ] {
            assert_eq!(
                read(text).unwrap_err().message,
                "a quote opened in row 2 is not closed"
            );
        }
        assert_eq!(rows("a,b\n\"x\ny\",2\n"), ["1 a|b", "2 x\ny|2"]);
        assert_eq!(
            rows("a,b\n5\" disk,\"x \"\"y\"\"\nz, w\" \n"),
            ["1 a|b", "2 5\" disk|x \"y\"\nz, w"]
        );
    }
}
