//! The assets over a window's days, and their volatility.

use crate::math::lanes::{Lanes, WIDTH, block_by_block, block_of, fill};

pub struct Path<'a> {
    ln_equity: &'a [f64],
    pub per_year: f64,
    /// In the data's unit of money. The last day fills up the last block.
    ln_assets: Vec<[f64; WIDTH]>,
    /// Their derivatives in the volatility that they were implied at.
    shifts: Vec<[f64; WIDTH]>,
}

/// The changes of some levels, less their mean.
struct Changes<'a> {
    levels: &'a [f64],
    mean: f64,
}

impl<'a> Changes<'a> {
    #[inline(always)]
    fn of(levels: &'a [f64]) -> Self {
        let count = levels.len() - 1;
        Self {
            levels,
            mean: (levels[count] - levels[0]) / count as f64,
        }
    }

    #[inline(always)]
    fn after(&self, day: usize) -> f64 {
        self.levels[day + 1] - self.levels[day] - self.mean
    }

    #[inline(always)]
    fn block(&self, block: usize) -> Lanes {
        let levels = &self.levels[block * WIDTH..][..=WIDTH];
        Lanes(fill(|day| levels[day + 1] - levels[day])) - self.mean
    }
}

impl<'a> Path<'a> {
    pub fn new(ln_equity: &'a [f64], per_year: f64) -> Self {
        let zeros = vec![[0.0; WIDTH]; ln_equity.len().div_ceil(WIDTH)];
        Self {
            ln_equity,
            per_year,
            ln_assets: zeros.clone(),
            shifts: zeros,
        }
    }

    #[inline(always)]
    pub fn blocks(&self) -> usize {
        self.ln_assets.len()
    }

    /// The logarithms of a block's assets, in units of each day's equity.
    #[inline(always)]
    pub fn over_equity(&self, block: usize) -> Lanes {
        Lanes(self.ln_assets[block]) - block_of(self.ln_equity, block)
    }

    /// Sets [`Self::over_equity`], and its derivative in volatility.
    #[inline(always)]
    pub fn set(&mut self, block: usize, over_equity: Lanes, shift: Lanes) {
        self.ln_assets[block] = (over_equity + block_of(self.ln_equity, block)).0;
        self.shifts[block] = shift.0;
        block_by_block();
    }

    /// The annual volatility of the assets, and its derivative in the volatility that they were implied at.
    #[inline(always)]
    pub fn measure(&self) -> (f64, f64) {
        let days = self.ln_equity.len();
        let changes = Changes::of(&self.ln_assets.as_flattened()[..days]);
        let slopes = Changes::of(&self.shifts.as_flattened()[..days]);
        let whole_blocks = (days - 1) / WIDTH;
        let mut squares = Lanes::ZERO;
        let mut products = Lanes::ZERO;
        for block in 0..whole_blocks {
            let change = changes.block(block);
            squares += change * change;
            products += change * slopes.block(block);
        }
        let mut squares = squares.sum();
        let mut products = products.sum();
        for day in whole_blocks * WIDTH..days - 1 {
            squares += changes.after(day) * changes.after(day);
            products += changes.after(day) * slopes.after(day);
        }
        let scale = self.per_year / (days - 2) as f64;
        let volatility = (squares * scale).sqrt();
        (volatility, products * scale / volatility)
    }

    /// Moves the assets to where a small change in volatility takes them.
    #[inline(always)]
    pub fn shift(&mut self, change: f64) {
        let shifts = self.shifts.as_flattened();
        for (ln_assets, shift) in self.ln_assets.as_flattened_mut().iter_mut().zip(shifts) {
            *ln_assets += shift * change;
        }
    }

    pub fn into_ln_assets(self) -> Vec<f64> {
        let mut ln_assets = self.ln_assets.into_flattened();
        ln_assets.truncate(self.ln_equity.len());
        ln_assets
    }
}
