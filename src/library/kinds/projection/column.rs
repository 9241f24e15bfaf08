//! One part of the equations through time: a row for each period, with a cell for each entity and its keys.

use std::ops::RangeInclusive;

use crate::base::quick::QuickSet;
use crate::library::prelude::*;
use crate::panel::join::Side;

/// A position past every row, so that its cell is missing.
pub const NOWHERE: u32 = u32::MAX;

/// In its cells NaN is a value whose inputs are missing, and infinity one that could not be computed from them.
#[derive(Default)]
pub struct Sheet {
    /// They only ever grow, so an earlier row may be shorter.
    pub entities: QuickSet<Entity>,
    pub keys: Vec<Word>,
    /// The period of the first row. `None` if its one row holds in every period.
    start: Option<i32>,
    rows: Vec<Vec<f64>>,
}

#[inline]
pub fn cell(row: &[f64], position: u32) -> f64 {
    row.get(position as usize).copied().unwrap_or(f64::NAN)
}

impl Sheet {
    pub fn dated(keys: Vec<Word>, start: i32) -> Self {
        Self {
            keys,
            start: Some(start),
            ..Self::default()
        }
    }

    /// Of a number, or of a series that holds in every period.
    pub fn constant(value: &Value) -> Self {
        let (entities, row) = match value.series() {
            Some(series) => series
                .cells()
                .map(|(entity, _, value)| (entity.clone(), value))
                .unzip(),
            None => (QuickSet::from_iter([Entity::any()]), vec![value.number()]),
        };
        Self {
            entities,
            keys: value
                .series()
                .map_or(Vec::new(), |series| series.keys().to_vec()),
            start: None,
            rows: vec![row],
        }
    }

    /// Empty for a period that has not been computed, or is no longer kept.
    pub fn row(&self, period: i32) -> &[f64] {
        let index = usize::try_from(self.start.map_or(0, |start| period - start));
        index
            .ok()
            .and_then(|index| self.rows.get(index))
            .map_or(&[], Vec::as_slice)
    }

    pub fn set(&mut self, period: i32, row: Vec<f64>) {
        if let Some(index) = self
            .start
            .and_then(|start| usize::try_from(period - start).ok())
        {
            self.rows.resize(self.rows.len().max(index + 1), Vec::new());
            self.rows[index] = row;
        }
    }

    /// Of what applies to an entity that may have further keys.
    pub fn position(&self, entity: &Entity) -> u32 {
        if self.entities.len() == 1 && self.entities[0].is_any() {
            return 0;
        }
        entity
            .find(&self.keys, |own| self.entities.get_index_of(own))
            .map_or(NOWHERE, |position| position as u32)
    }

    pub fn at(&self, entity: &Entity, period: i32) -> f64 {
        cell(self.row(period), self.position(entity))
    }

    pub fn side(&self, is_needed: bool) -> Side<'_> {
        Side {
            entities: self.entities.iter().collect(),
            keys: &self.keys,
            is_needed,
        }
    }

    /// Its finite values in these periods.
    pub fn series(&self, frequency: Frequency, periods: RangeInclusive<i32>) -> Series {
        let (periods, rows): (Vec<i32>, Vec<&[f64]>) = periods
            .map(|period| (period, self.row(period)))
            .filter(|(_, row)| !row.is_empty())
            .unzip();
        let track = |(position, entity): (usize, &Entity)| {
            let mut periods = periods.clone();
            let mut values: Vec<f64> = rows.iter().map(|row| cell(row, position as u32)).collect();
            if !values.iter().all(|value| value.is_finite()) {
                (periods, values) = periods
                    .into_iter()
                    .zip(values)
                    .filter(|(_, value)| value.is_finite())
                    .unzip();
            }
            (entity.clone(), Track::of_rising(periods, values))
        };
        let mut tracks: Vec<(Entity, Track)> =
            self.entities.iter().enumerate().map(track).collect();
        tracks.sort_by(|one, other| one.0.cmp(&other.0));
        Some(Series::new(frequency, tracks))
            .filter(|series| !series.is_empty())
            .unwrap_or_else(|| Series::empty(frequency, self.keys.clone()))
    }
}
