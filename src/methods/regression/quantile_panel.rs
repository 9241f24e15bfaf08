//! Quantile regressions on a panel, with a bootstrap by blocks of periods, as growth at risk takes them.

use rayon::prelude::*;

use super::quantile::{self, Unsolved};
use crate::math::moments::standard_deviation;
use crate::math::random::{Random, Seed};

/// The rows of a fit, one entity after another.
pub struct QuantilePanel {
    pub periods: Vec<i32>,
    pub outcomes: Vec<f64>,
    /// The intercepts, then the predictors.
    pub columns: Vec<Vec<f64>>,
    pub has_fixed_effects: bool,
}

impl QuantilePanel {
    /// For each level, a coefficient for each column.
    pub fn fit(&self, levels: &[f64]) -> Result<Vec<Vec<f64>>, Unsolved> {
        let columns: Vec<&[f64]> = self.columns.iter().map(Vec::as_slice).collect();
        let fit = if self.has_fixed_effects {
            quantile::lowest_fit
        } else {
            quantile::fit
        };
        levels
            .iter()
            .map(|level| fit(&columns, &self.outcomes, *level))
            .collect()
    }

    /// The rows of each period, from the first to the last.
    fn by_period(&self) -> Vec<Vec<usize>> {
        let mut rows: Vec<usize> = (0..self.periods.len()).collect();
        rows.sort_by_key(|row| self.periods[*row]);
        rows.chunk_by(|a, b| self.periods[*a] == self.periods[*b])
            .map(<[usize]>::to_vec)
            .collect()
    }

    /// As many periods, drawn in circular blocks. Outcomes overlap, so a block is at least twice the horizon.
    fn resampled(&self, by_period: &[Vec<usize>], horizon: usize, mut random: Random) -> Self {
        let periods = by_period.len();
        let length = (2 * horizon).max(libm::cbrt(periods as f64).ceil() as usize);
        let starts = std::iter::repeat_with(|| random.below(periods));
        let drawn = starts.flat_map(|start| start..start + length).take(periods);
        let rows: Vec<usize> = drawn
            .flat_map(|period| &by_period[period % periods])
            .copied()
            .collect();
        let picked = |column: &Vec<f64>| rows.iter().map(|row| column[*row]).collect();
        Self {
            has_fixed_effects: self.has_fixed_effects,
            periods: Vec::new(),
            outcomes: picked(&self.outcomes),
            columns: self.columns.iter().map(picked).collect(),
        }
    }

    /// The fits on so many resamples, without those that have no solution. `advance` is called for each.
    pub fn bootstrap(
        &self,
        levels: &[f64],
        horizon: usize,
        draws: usize,
        seed: Seed,
        advance: impl Fn() + Sync,
    ) -> Vec<Vec<Vec<f64>>> {
        let by_period = self.by_period();
        let draw = |number: usize| {
            advance();
            self.resampled(&by_period, horizon, seed.stream(number as u64))
                .fit(levels)
                .ok()
        };
        (0..draws)
            .into_par_iter()
            .filter_map(draw)
            .panic_fuse()
            .collect()
    }

    /// By level and term, the standard deviation of the `draws`. NaN with fewer than two.
    pub fn std_errors(&self, levels: &[f64], draws: &[Vec<Vec<f64>>]) -> Vec<Vec<f64>> {
        let error = |level: usize, term: usize| match draws.len() {
            0 | 1 => f64::NAN,
            _ => standard_deviation(
                &draws
                    .iter()
                    .map(|draw| draw[level][term])
                    .collect::<Vec<f64>>(),
            ),
        };
        (0..levels.len())
            .map(|level| {
                (0..self.columns.len())
                    .map(|term| error(level, term))
                    .collect()
            })
            .collect()
    }
}
