//! What each column of a grid seems to hold.

use indexmap::IndexMap;

use crate::panel::Frequency;
use crate::sources::columns::{HEADER_SEARCH, Header};
use crate::sources::countries;
use crate::sources::grid::Grid;
use crate::sources::names::{bare_code, sdmx_code, without_footnotes};
use crate::sources::numbers;
use crate::sources::periods::{self, Reading, Years};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Holds {
    Nothing,
    Periods,
    Numbers,
    Countries,
    Text,
}

pub struct Column<'a> {
    pub at: usize,
    /// As a spec would name it.
    pub name: &'a str,
    pub holds: Holds,
    /// Each value that is not missing, and how often it occurs. Of a column of measurements, only the first ones.
    pub values: IndexMap<&'a str, usize>,
}

/// Distinct values that are kept, and that are judged.
const MOST_KEPT: usize = 50_000;
const MOST_JUDGED: usize = 500;

/// The years in which two digits are read, until the user says otherwise.
pub const USUAL_YEARS: &str = "1950..2049";

/// The first row that is at least half as full as the fullest near the top.
pub fn header(grid: &Grid) -> Header<'_> {
    let mut top = 0..grid.height().min(HEADER_SEARCH);
    let fullest = top.clone().map(|row| grid.filled(row)).max().unwrap_or(0);
    // pandas and R leave the first columns without names.
    let unnamed = |row: usize| {
        let heads_numbers =
            row + 1 < grid.height() && grid.has_number(row + 1) && !grid.has_number(row);
        grid.cells(row)
            .take(3)
            .take_while(|cell| heads_numbers && cell.is_empty())
            .count()
    };
    Header {
        grid,
        row: top
            .find(|row| 2 * (grid.filled(*row) + unnamed(*row)) > fullest)
            .unwrap_or(0),
    }
}

/// What a spec would call the column, if it can name it at all.
pub fn name_of(header: Header<'_>, at: usize) -> Option<&str> {
    let name = header.name(at);
    if name.is_empty() {
        let is_leading = (0..at).all(|before| header.name(before).is_empty());
        return "ABC".get(at..=at).filter(|letter| {
            is_leading && header.grid.cells(header.row).all(|other| other != *letter)
        });
    }
    // `NYSE:JPM` shares its code with its neighbours, and `FREQ:Frequency` does not.
    let is_own = |own: &&str| {
        header.width() < 200
            && header
                .grid
                .cells(header.row)
                .filter(|other| bare_code(other) == Some(own))
                .count()
                == 1
    };
    Some(
        sdmx_code(name)
            .or(bare_code(name)
                .filter(is_own)
                .filter(|_| reading(name).is_none()))
            .unwrap_or(name),
    )
}

/// Whether the text is a period only once the century of its year is known.
pub fn has_short_year(text: &str) -> bool {
    periods::read(without_footnotes(text)).is_none() && reading(text).is_some()
}

pub fn reading(text: &str) -> Option<Reading> {
    let is_plausible = |reading: &Reading| match reading {
        Reading::Period(period) => (1200..=2200).contains(&period.first_day().parts().0),
        Reading::Serial(_) => reading.proves().is_some(),
        _ => true,
    };
    let text = without_footnotes(text);
    let with_short_year = || {
        Years::from_text(USUAL_YEARS)?
            .read(text, false)
            .filter(|_| !numbers::is_numeral(text))
    };
    periods::read(text)
        .or_else(with_short_year)
        .filter(is_plausible)
}

/// The frequency in which a period is written.
pub fn written_as(text: &str) -> Option<Frequency> {
    match reading(text)? {
        Reading::Period(period) => Some(period.frequency),
        Reading::Either(..) | Reading::Serial(_) => Some(Frequency::Daily),
        Reading::OtherFrequency => None,
    }
}

impl<'a> Column<'a> {
    pub fn new(header: Header<'a>, rows: &[usize], at: usize, name: &'a str) -> Self {
        let grid = header.grid;
        let mut values = IndexMap::<&str, usize>::new();
        for text in rows.iter().map(|row| grid.name(*row, at)) {
            let text = if grid.has_flags {
                numbers::without_flags(text)
            } else {
                text
            };
            if !numbers::is_missing(text) && values.len() < MOST_KEPT {
                *values.entry(text).or_default() += 1;
            }
        }
        let judged = || {
            values
                .iter()
                .step_by(values.len().div_ceil(MOST_JUDGED).max(1))
        };
        let share = |test: &dyn Fn(&str) -> bool| {
            let passing: usize = judged()
                .filter(|(text, _)| test(text))
                .map(|(_, count)| count)
                .sum();
            passing as f64 / judged().map(|(_, count)| count).sum::<usize>() as f64
        };
        let is_number = |text: &str| numbers::is_numeral(text) || numbers::truth(text).is_some();
        let holds = match () {
            _ if values.is_empty() => Holds::Nothing,
            // Amounts can look like Excel's numbers of days.
            _ if at > 0
                && !has_word(name, &["date", "datum", "day", "time", "period"])
                && share(&|text| {
                    matches!(periods::read(text), Some(Reading::Serial(_))) && is_number(text)
                }) > 0.8 =>
            {
                Holds::Numbers
            }
            _ if share(&|text| reading(text).is_some()) > 0.8 => Holds::Periods,
            _ if share(&is_number) > 0.8 => Holds::Numbers,
            // A unit such as `PC` or `USD` may be a country's code by chance.
            _ if share(&|text| countries::alpha2(text).is_some()) > 0.6
                && (values.len() > 2
                    || has_word(name, &["country", "geo", "area", "location", "iso"])) =>
            {
                Holds::Countries
            }
            _ => Holds::Text,
        };
        Self {
            at,
            name,
            holds,
            values,
        }
    }

    pub fn is_called(&self, words: &[&str]) -> bool {
        has_word(self.name, words)
    }

    pub fn mean_length(&self) -> usize {
        self.values.keys().map(|text| text.len()).sum::<usize>() / self.values.len().max(1)
    }
}

fn has_word(name: &str, words: &[&str]) -> bool {
    name.split(|c: char| !c.is_alphabetic())
        .any(|part| words.iter().any(|word| word.eq_ignore_ascii_case(part)))
}
