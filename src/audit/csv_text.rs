//! A table as CSV, in pieces that threads can write side by side.

use std::fmt::Write;
use std::ops::Range;

use crate::panel::{Cell, Series, Table, push_exact};

const ROWS_IN_A_PIECE: usize = 2048;

/// Whether a spreadsheet might run this text. A term such as `-short` only names a series.
fn is_formula(cell: &Cell) -> bool {
    match cell {
        Cell::Entity(entity) => entity
            .as_str()
            .starts_with(['=', '+', '-', '@', '\t', '\r']),
        Cell::Text(text) => {
            text.starts_with(['=', '+', '@', '\t', '\r'])
                || (text.starts_with('-') && !is_plain_term(text))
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
    text.chars()
        .all(|c| c.is_alphanumeric() || "_.,+-*/^()<>= ".contains(c))
        && text.match_indices('(').all(|(at, _)| is_ours(&text[..at]))
}

fn push_cell(cell: &Cell, line: &mut String) {
    if let Cell::Number(number) = cell {
        return push_exact(*number, line);
    }
    let start = line.len();
    line.push_str(if is_formula(cell) { "'" } else { "" });
    let _ = write!(line, "{cell}");
    // Semicolons and tabs part cells in some spreadsheets.
    if line[start..]
        .bytes()
        .any(|byte| b",\"\n\r;\t".contains(&byte))
    {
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

/// A series whose entities share their periods, so that the text of each is made once.
struct Calendar<'a> {
    series: &'a Series,
    first: i32,
    /// Each period from the first, between its commas.
    texts: Vec<String>,
    /// The row at which each track ends.
    ends: &'a [usize],
}

impl<'a> Calendar<'a> {
    fn of(table: &'a Table) -> Option<Self> {
        let (series, ends) = table.series()?;
        // A text for each period pays only if each is used twice or more, on average.
        let span = series.span().filter(|span| {
            span.last.index.abs_diff(span.first.index) as usize <= table.len() / 2
        })?;
        let text = |index: i32| format!(",{},", series.frequency().period(index));
        Some(Self {
            series,
            first: span.first.index,
            texts: (span.first.index..=span.last.index).map(text).collect(),
            ends,
        })
    }

    fn push_rows(&self, rows: Range<usize>, text: &mut String) {
        for position in self.ends.partition_point(|end| *end <= rows.start)..self.ends.len() {
            let (entity, track) = self.series.track_at(position);
            let mut name = String::new();
            let start = self.ends[position] - track.len();
            if start >= rows.end {
                break;
            }
            push_row(&Cell::of_entity(entity, self.series.keys()), &mut name);
            name.pop();
            for cell in rows.start.saturating_sub(start)..track.len().min(rows.end - start) {
                text.push_str(&name);
                text.push_str(&self.texts[track.periods()[cell].abs_diff(self.first) as usize]);
                push_exact(track.values()[cell], text);
                text.push('\n');
            }
        }
    }
}

pub struct CsvText<'a> {
    table: &'a Table,
    calendar: Option<Calendar<'a>>,
}

impl<'a> CsvText<'a> {
    pub fn new(table: &'a Table) -> Self {
        Self {
            table,
            calendar: Calendar::of(table),
        }
    }

    pub fn pieces(&self) -> usize {
        self.table.len().div_ceil(ROWS_IN_A_PIECE).max(1)
    }

    /// The first starts with the header.
    pub fn piece(&self, number: usize) -> String {
        let rows = number * ROWS_IN_A_PIECE..self.table.len().min((number + 1) * ROWS_IN_A_PIECE);
        let mut text = String::with_capacity(48 * rows.len());
        if number == 0 {
            push_row(
                &self
                    .table
                    .columns()
                    .iter()
                    .map(|name| Cell::from(name.as_str()))
                    .collect::<Vec<_>>(),
                &mut text,
            );
        }
        match &self.calendar {
            Some(calendar) => calendar.push_rows(rows, &mut text),
            None => rows.for_each(|row| push_row(&self.table.row(row), &mut text)),
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::panel::{Entity, Frequency, Track};

    fn whole(table: &Table) -> String {
        let text = CsvText::new(table);
        (0..text.pieces())
            .map(|number| text.piece(number))
            .collect()
    }

    fn written(cell: Cell) -> String {
        whole(&Table::new(["a"], vec![vec![cell]]))[2..]
            .trim_end()
            .to_owned()
    }

    #[test]
    fn a_series_is_written_as_its_rows_would_be() {
        let track = |step: usize| {
            (-9..2500)
                .step_by(step)
                .map(|day| (day, f64::from(day) / 7.0))
                .collect::<Track>()
        };
        let tracks = [
            ("", track(2)),
            ("none", Track::default()),
            ("=a, b", track(1)),
            ("c", track(1)),
            ("d", track(900)),
        ];
        let series = Series::new(
            Frequency::Daily,
            tracks.map(|(name, track)| (Entity::new(name), track)),
        );
        let table = Table::of_series(series.into());
        assert!(Calendar::of(&table).is_some());
        assert!(whole(&table) == whole(&Table::new(table.columns(), table.rows().collect())));
    }

    #[test]
    fn text_that_a_spreadsheet_would_run_is_marked_as_text() {
        assert_eq!(written((&Entity::new("=1+1")).into()), "'=1+1");
        assert_eq!(written((&Entity::new("-bank")).into()), "'-bank");
        assert_eq!(
            written("-md.`cmd|' /C calc'!A0`".into()),
            "'-md.`cmd|' /C calc'!A0`"
        );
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
