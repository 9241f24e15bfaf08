//! One entity's values through time.

use std::ops::{Range, RangeInclusive};

use super::Frequency;

/// The cells that are present, in time order. A missing cell takes no room.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Track {
    periods: Vec<i32>,
    values: Vec<f64>,
}

impl Track {
    pub const EMPTY: &Self = &Self {
        periods: Vec::new(),
        values: Vec::new(),
    };

    /// The periods must rise, and no value may be NaN.
    pub fn of_rising(mut periods: Vec<i32>, mut values: Vec<f64>) -> Self {
        debug_assert!(
            periods.len() == values.len() && periods.is_sorted_by(|one, next| one < next)
        );
        periods.shrink_to_fit();
        values.shrink_to_fit();
        Self { periods, values }
    }

    /// Appends a later cell. NaN is missing and is not kept.
    pub fn push(&mut self, period: i32, value: f64) {
        debug_assert!(self.periods.last().is_none_or(|last| *last < period));
        if !value.is_nan() {
            self.periods.push(period);
            self.values.push(value);
        }
    }

    pub fn periods(&self) -> &[i32] {
        &self.periods
    }

    /// The periods in which any of `tracks` has a cell, in order.
    pub fn periods_of<'a>(tracks: impl IntoIterator<Item = &'a Self>) -> Vec<i32> {
        let mut calendars: Vec<&[i32]> = tracks.into_iter().map(Self::periods).collect();
        calendars.dedup();
        let mut periods = calendars.concat();
        periods.sort();
        periods.dedup();
        periods
    }

    pub fn values(&self) -> &[f64] {
        &self.values
    }

    pub fn len(&self) -> usize {
        self.periods.len()
    }

    pub fn is_empty(&self) -> bool {
        self.periods.is_empty()
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = (i32, f64)> + ExactSizeIterator + '_ {
        self.periods
            .iter()
            .copied()
            .zip(self.values.iter().copied())
    }

    pub fn get(&self, period: i32) -> Option<f64> {
        // Without holes, a period's position follows from the first one.
        let guess = usize::try_from(period.checked_sub(*self.periods.first()?)?).ok()?;
        if self.periods.get(guess) == Some(&period) {
            return Some(self.values[guess]);
        }
        self.periods
            .binary_search(&period)
            .ok()
            .map(|position| self.values[position])
    }

    /// The value, or NaN for a missing cell.
    pub fn at(&self, period: i32) -> f64 {
        self.get(period).unwrap_or(f64::NAN)
    }

    /// The values in these rising periods, NaN where there is none.
    pub fn along(&self, periods: &[i32]) -> Vec<f64> {
        let mut position = periods
            .first()
            .map_or(0, |first| self.periods.partition_point(|own| own < first));
        if self.periods[position..].starts_with(periods) {
            return self.values[position..][..periods.len()].to_vec();
        }
        let value = |period: &i32| {
            position += self.periods[position..]
                .iter()
                .take_while(|own| *own < period)
                .count();
            if self.periods.get(position) == Some(period) {
                self.values[position]
            } else {
                f64::NAN
            }
        };
        periods.iter().map(value).collect()
    }

    /// The positions of the cells within `periods`.
    pub fn positions(&self, periods: RangeInclusive<i32>) -> Range<usize> {
        let start = self
            .periods
            .partition_point(|period| period < periods.start());
        start
            ..self
                .periods
                .partition_point(|period| period <= periods.end())
                .max(start)
    }

    #[must_use]
    pub fn within(&self, periods: RangeInclusive<i32>) -> Self {
        let kept = self.positions(periods);
        Self {
            periods: self.periods[kept.clone()].to_vec(),
            values: self.values[kept].to_vec(),
        }
    }

    /// The positions of each stretch without a hole. Observed days are one stretch.
    pub fn stretches(&self, frequency: Frequency) -> impl Iterator<Item = Range<usize>> + '_ {
        let unbroken = move |a: &i32, b: &i32| !frequency.is_regular() || a + 1 == *b;
        self.periods.chunk_by(unbroken).scan(0, |start, stretch| {
            *start += stretch.len();
            Some(*start - stretch.len()..*start)
        })
    }

    /// Moves each value `steps` later: on the calendar, or over the observed days of daily data.
    #[must_use]
    pub fn shifted(&self, frequency: Frequency, steps: i32) -> Self {
        if frequency.is_regular() {
            let mut kept =
                self.within(i32::MIN.saturating_sub(steps)..=i32::MAX.saturating_sub(steps));
            kept.periods.iter_mut().for_each(|period| *period += steps);
            return kept;
        }
        let later = steps.max(0) as usize;
        let earlier = (-steps).max(0) as usize;
        self.periods
            .iter()
            .copied()
            .skip(later)
            .zip(self.values.iter().copied().skip(earlier))
            .collect()
    }

    /// Applies `f` where both tracks have a cell.
    #[must_use]
    pub fn zip(&self, other: &Self, f: impl Fn(f64, f64) -> f64) -> Self {
        let pairs = self
            .cells()
            .zip(other.along(&self.periods))
            .filter(|(_, other)| !other.is_nan());
        pairs
            .map(|((period, value), other)| (period, f(value, other)))
            .collect()
    }
}

impl FromIterator<(i32, f64)> for Track {
    fn from_iter<I: IntoIterator<Item = (i32, f64)>>(cells: I) -> Self {
        let cells = cells.into_iter();
        let least = cells.size_hint().0;
        let mut track = Self {
            periods: Vec::with_capacity(least),
            values: Vec::with_capacity(least),
        };
        cells.for_each(|(period, value)| track.push(period, value));
        track
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn holed() -> Track {
        [(1, 10.0), (2, 20.0), (3, f64::NAN), (5, 50.0)]
            .into_iter()
            .collect()
    }

    #[test]
    fn finds_cells_around_holes() {
        assert_eq!(
            [0, 2, 3, 5, 6].map(|p| holed().get(p)),
            [None, Some(20.0), None, Some(50.0), None]
        );
        assert_eq!(
            holed().stretches(Frequency::Annual).collect::<Vec<_>>(),
            [0..2, 2..3]
        );
        assert_eq!(holed().stretches(Frequency::Daily).count(), 1);
    }

    #[test]
    fn shifts_follow_the_calendar_or_the_observed_days() {
        let cells = |track: Track| track.cells().collect::<Vec<_>>();
        assert_eq!(
            cells(holed().shifted(Frequency::Annual, 1)),
            [(2, 10.0), (3, 20.0), (6, 50.0)]
        );
        assert_eq!(
            cells(holed().shifted(Frequency::Daily, 1)),
            [(2, 10.0), (5, 20.0)]
        );
        assert_eq!(
            cells(holed().shifted(Frequency::Daily, -1)),
            [(1, 20.0), (2, 50.0)]
        );
    }
}
