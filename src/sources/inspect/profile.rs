//! What each column of a grid seems to hold.

use indexmap::IndexMap;

use crate::sources::numbers;
use crate::sources::prelude::*;

use crate::sources::names::{bare_code, sdmx_code};
use crate::sources::periods::{self};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Holds {
    Nothing,
    Periods,
    Numbers,
    Countries,
    Text,
}

pub struct ColumnProfile<'a> {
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

/// What a spec would call the column, if it can name it at all.
pub fn name_of(header: Header<'_>, at: usize) -> Option<&str> {
    let name = header.name(at);
    // Haver heads its dates by their span, which changes with each download.
    if at == 0
        && name.split_once(' ').is_some_and(|(first, last)| {
            first.len() > 3 && plausible(first).and(plausible(last)).is_some()
        })
    {
        return Some("A");
    }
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
                .filter(|_| plausible(name).is_none()))
            .unwrap_or(name),
    )
}

/// Whether the text is a period only once the century of its year is known.
pub fn has_short_year(text: &str) -> bool {
    periods::read(without_footnotes(text)).is_none() && plausible(text).is_some()
}

/// The frequency in which a period is written.
pub fn written_as(text: &str) -> Option<Frequency> {
    match plausible(text)? {
        Reading::Period(period) => Some(period.frequency),
        Reading::Either(..) | Reading::Serial(_) => Some(Frequency::Daily),
        Reading::OtherFrequency => None,
    }
}

impl<'a> ColumnProfile<'a> {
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
        let is_country = |text: &str| countries::alpha2(text).is_some();
        let is_called_country = has_word(name, &["country", "geo", "area", "location", "iso"]);
        // Half of the codes of the United States' states are also those of countries.
        let are_states = || {
            let others = values.keys().filter(|text| !is_country(text)).count();
            let is_called_so = has_word(name, &["state", "st", "stalp", "province", "canton"])
                && !has_word(name, &["member"]);
            values.keys().all(|text| text.len() == 2)
                && (is_called_so || (others > 3 && 4 * others > values.len()))
        };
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
            _ if share(&|text| plausible(text).is_some()) > 0.8 => Holds::Periods,
            _ if share(&is_number) > 0.8 => Holds::Numbers,
            // A unit such as `PC` or `USD` may be a country's code by chance.
            _ if share(&is_country) > 0.6
                && (is_called_country || (values.len() > 2 && !are_states())) =>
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

    /// Whether it holds whole numbers that each come on several rows, as codes do.
    pub fn may_be_codes(&self) -> bool {
        2 * self.values.len() <= self.values.values().sum::<usize>()
            && self.values.keys().all(|text| whole_number(text).is_some())
    }

    pub fn mean_length(&self) -> usize {
        self.values.keys().map(|text| text.len()).sum::<usize>() / self.values.len().max(1)
    }
}

fn has_word(name: &str, words: &[&str]) -> bool {
    name.split(|c: char| !c.is_alphabetic())
        .any(|part| words.iter().any(|word| word.eq_ignore_ascii_case(part)))
}
