//! Which rows make the window of each period.

use std::ops::Range;

use crate::library::prelude::*;
use crate::methods::spacing::Spacing;

pub struct Window {
    pub period: Period,
    pub rows: Range<usize>,
}

impl Window {
    pub fn last(&self) -> usize {
        self.rows.end - 1
    }

    pub fn of<'a>(&self, column: &'a [f64]) -> &'a [f64] {
        &column[self.rows.clone()]
    }
}

#[derive(Clone, Copy)]
pub struct Windows {
    length: CountOrAuto,
    of_inputs: Frequency,
    /// Of the results.
    pub frequency: Frequency,
}

impl Windows {
    pub fn new(length: CountOrAuto, of_inputs: Frequency, frequency: Frequency) -> Self {
        Self {
            length,
            of_inputs,
            frequency: frequency.max(of_inputs),
        }
    }

    /// The whole windows that end with the last of the rows in a period.
    pub fn over(self, rows: &[i32]) -> Vec<Window> {
        self.ending_in(rows, (0..rows.len()).collect())
    }

    /// Likewise with the last of the rows at these positions.
    fn ending_in(self, rows: &[i32], ends: Vec<usize>) -> Vec<Window> {
        let period = |row: usize| {
            self.frequency
                .containing(self.of_inputs.period(rows[row]).last_day())
        };
        let window = |last: usize| {
            let year = || Spacing::recent(self.of_inputs, &rows[..=last]).year();
            let first = (last + 1).checked_sub(self.length.given().unwrap_or_else(year))?;
            Some(Window {
                period: period(last),
                rows: first..last + 1,
            })
        };
        let ends: Vec<(usize, Period)> = ends.into_iter().map(|row| (row, period(row))).collect();
        ends.chunk_by(|(_, a), (_, b)| a == b)
            .filter_map(|own| window(own[own.len() - 1].0))
            .collect()
    }

    /// Those of them that are in the sample.
    pub fn within(self, scope: &Scope, rows: &[i32]) -> Vec<Window> {
        self.within_ending_in(scope, rows, (0..rows.len()).collect())
    }

    pub fn within_ending_in(self, scope: &Scope, rows: &[i32], ends: Vec<usize>) -> Vec<Window> {
        let sample = scope.sample(self.frequency);
        let mut windows = self.ending_in(rows, ends);
        windows.retain(|window| sample.contains(&window.period.index));
        windows
    }
}
