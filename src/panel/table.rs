//! Tables: the results that are not series.

use std::fmt;
use std::sync::Arc;

use super::{ENTITY, Word};
use super::{Entity, Period, Series};
use crate::base::inputs::{hex, sha256};
use crate::base::{Text, ToText};

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    /// NaN is a blank cell.
    Number(f64),
    Period(Period),
    Entity(Entity),
    /// Our own words, or an expression of the spec.
    Text(String),
}

impl Cell {
    /// The entity's name, then its value for each key.
    pub fn of_entity(entity: &Entity, keys: &[Word]) -> Vec<Self> {
        let value = |key: &Word| Self::from(entity.value_of(key).map_or("", |value| &**value));
        let mut cells = Vec::with_capacity(keys.len() + 3);
        cells.push(Self::Entity(entity.alone()));
        cells.extend(keys.iter().map(value));
        cells
    }

    /// The number, or NaN for any other cell.
    pub fn number(&self) -> f64 {
        if let Self::Number(number) = self {
            *number
        } else {
            f64::NAN
        }
    }
}

impl ToText for Cell {
    fn text(&self) -> Text {
        match self {
            Self::Period(period) => period.text(),
            other => other.to_string().into(),
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => f.write_str(&exact(*number)),
            Self::Period(period) => period.fmt(f),
            Self::Entity(entity) => f.write_str(entity.as_str()),
            Self::Text(text) => f.write_str(text),
        }
    }
}

macro_rules! cell_from {
    ($($from:ty => $convert:expr),*) => {$(
        impl From<$from> for Cell {
            fn from(value: $from) -> Self {
                $convert(value)
            }
        }
    )*};
}
cell_from!(
    f64 => Cell::Number,
    usize => |count: usize| Cell::Number(count as f64),
    bool => |flag: bool| Cell::Number(f64::from(flag)),
    Period => Cell::Period,
    &Entity => |entity: &Entity| Cell::Entity(entity.clone()),
    String => Cell::Text,
    &str => |text: &str| Cell::Text(text.to_owned())
);

/// The shortest text that reads back as exactly this number. NaN is empty, and zero has no sign.
pub fn exact(number: f64) -> String {
    let mut text = String::new();
    push_exact(number, &mut text);
    text
}

/// Appends [`exact`].
pub fn push_exact(number: f64, text: &mut String) {
    let mut buffer = zmij::Buffer::new();
    match number.abs() {
        size if size.is_nan() => {}
        0.0 => text.push('0'),
        size if (1e-5..1e16).contains(&size) => {
            let digits = buffer.format_finite(number);
            text.push_str(digits.strip_suffix(".0").unwrap_or(digits));
        }
        _ => text.extend(buffer.format(number).split('+')),
    }
}

/// Rows under named columns. They are made on demand, so that a table of millions of models, or one
/// that a vintage never writes, costs no more than the numbers behind it.
#[derive(Clone)]
pub struct Table {
    columns: Vec<String>,
    len: usize,
    rows: Rows,
}

#[derive(Clone)]
enum Rows {
    Made(Arc<dyn Fn(usize) -> Vec<Cell> + Send + Sync>),
    /// With the row at which each track ends.
    OfSeries(Arc<Series>, Arc<[usize]>),
}

impl Table {
    pub fn new<C: ToString>(columns: impl IntoIterator<Item = C>, rows: Vec<Vec<Cell>>) -> Self {
        Self::on_demand(columns, rows.len(), move |index| rows[index].clone())
    }

    pub fn on_demand<C: ToString>(
        columns: impl IntoIterator<Item = C>,
        len: usize,
        row: impl Fn(usize) -> Vec<Cell> + Send + Sync + 'static,
    ) -> Self {
        Self {
            columns: columns.into_iter().map(|name| name.to_string()).collect(),
            len,
            rows: Rows::Made(Arc::new(row)),
        }
    }

    /// A row for each cell that is present.
    pub fn of_series(series: Arc<Series>) -> Self {
        let lengths = series.tracks().map(|(_, track)| track.len());
        let ends: Arc<[usize]> = lengths
            .scan(0, |end, length| {
                Some(*end + length).inspect(|next| *end = *next)
            })
            .collect();
        let keys = series.keys().iter().map(|key| &**key);
        let columns = ["entity"]
            .into_iter()
            .chain(keys)
            .chain(["period", "value"])
            .map(str::to_owned)
            .collect();
        Self {
            columns,
            len: ends.last().copied().unwrap_or(0),
            rows: Rows::OfSeries(series, ends),
        }
    }

    /// As [`Self::of_series`], but with each entity's keys in its own cell, for [`Self::with_keys`] to set apart.
    pub fn of_tracks(series: Arc<Series>) -> Self {
        let whole = Self::of_series(series);
        Self::on_demand(["entity", "period", "value"], whole.len, move |index| {
            let (entity, period, value) = whole
                .series()
                .map(|(series, ends)| cell_at(series, ends, index))
                .expect("it was made of a series");
            vec![entity.into(), period.into(), value.into()]
        })
    }

    /// With a column for each of these keys after `entity`. One that has the name of another column is `keys.NAME`.
    #[must_use]
    pub fn with_keys(&self, keys: &[Word]) -> Self {
        let Some(at) = self
            .columns
            .iter()
            .position(|column| column == ENTITY)
            .filter(|_| !keys.is_empty() && self.series().is_none())
        else {
            return self.clone();
        };
        let heading = |key: &Word| match key.to_string() {
            taken if self.columns.contains(&taken) => format!("keys.{taken}"),
            free => free,
        };
        let mut columns = self.columns.clone();
        columns.splice(at + 1..at + 1, keys.iter().map(heading));
        let (table, keys) = (self.clone(), keys.to_vec());
        Self::on_demand(columns, self.len, move |index| {
            let mut row = table.row(index);
            let entity = if let Cell::Entity(entity) = &row[at] {
                entity.clone()
            } else {
                Entity::new(&row[at].to_string())
            };
            row.splice(at..=at, Cell::of_entity(&entity, &keys));
            row
        })
    }

    /// The series that it lists, if it was made of one, and the row at which each track ends.
    pub fn series(&self) -> Option<(&Series, &[usize])> {
        if let Rows::OfSeries(series, ends) = &self.rows {
            Some((series, ends))
        } else {
            None
        }
    }

    /// A result's name as a file name that is safe on every system and in a link. Other characters
    /// become `~` and their bytes in hexadecimal, and a long name ends in a hash.
    pub fn stem(name: &str) -> String {
        const LONGEST: usize = 200;
        let is_safe = |c: char| c.is_alphanumeric() || "_.-+,()&= ".contains(c);
        let escaped = |c: char| {
            if is_safe(c) {
                c.to_string()
            } else {
                format!("~{}", hex(c.to_string().as_bytes()))
            }
        };
        let stem: String = name.chars().map(escaped).collect();
        if stem.len() <= LONGEST {
            stem
        } else {
            format!(
                "{}~{}",
                &stem[..stem.floor_char_boundary(LONGEST - 20)],
                &sha256(name.as_bytes())[..16]
            )
        }
    }

    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn row(&self, index: usize) -> Vec<Cell> {
        match &self.rows {
            Rows::Made(row) => row(index),
            Rows::OfSeries(series, ends) => {
                let (entity, period, value) = cell_at(series, ends, index);
                let mut cells = Cell::of_entity(entity, series.keys());
                cells.extend([period.into(), value.into()]);
                cells
            }
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = Vec<Cell>> + '_ {
        (0..self.len).map(|index| self.row(index))
    }
}

/// `ends` has the row at which each track ends.
fn cell_at<'a>(series: &'a Series, ends: &[usize], row: usize) -> (&'a Entity, Period, f64) {
    let position = ends.partition_point(|end| *end <= row);
    let (entity, track) = series.track_at(position);
    let cell = track.len() - (ends[position] - row);
    (
        entity,
        series.frequency().period(track.periods()[cell]),
        track.values()[cell],
    )
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Table({:?}, {} rows)", self.columns, self.len)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_exact() {
        let numbers = [1.0, -0.0, 0.1 + 0.2, 1e-7, 2.5e20, f64::INFINITY, f64::NAN];
        assert_eq!(
            numbers.map(exact),
            ["1", "0", "0.30000000000000004", "1e-7", "2.5e20", "inf", ""]
        );
    }

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn numbers_are_written_as_the_standard_library_does(digits in -10.0..10.0f64) {
            for number in (-320..300).flat_map(|power| [digits, 1.0].map(|digits| digits * libm::pow(10.0, f64::from(power)))) {
                let plain = if (1e-5..1e16).contains(&number.abs()) { number.to_string() } else { format!("{number:e}") };
                // Of two equally short and equally near last digits, either will do.
                proptest::prop_assert_eq!((exact(number).parse(), exact(number).len()), (Ok(number), plain.len()));
            }
        }
    }
}
