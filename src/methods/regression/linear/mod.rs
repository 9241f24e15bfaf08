//! Weighted least squares on a panel, with an intercept for all, for each unit, or for each unit and each period.
//!
//! By the theorem of Frisch, Waugh and Lovell, the slopes are those of a regression in which the intercepts have been
//! partialled out of every column. So no dummy is built.

mod diagnostics;
mod errors;
mod intercepts;
#[cfg(test)]
mod tests;

use std::f64::consts::TAU;
use std::ops::Range;

use rayon::prelude::*;

pub use self::diagnostics::Test;
pub use self::errors::{Errors, usual_hac_lags};
pub use self::intercepts::{Intercepts, MOST_OF_FEWER};
use self::intercepts::{Partialling, Parts};
use crate::math::cholesky::Cholesky;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, dot, vary};

/// A regressor is collinear when the earlier ones explain all but this share of its square.
const COLLINEAR: f64 = 1e-10;
/// The intercepts have absorbed a column when they leave no more than this share of its variance.
const ABSORBED: f64 = 1e-14;
/// From so many rows, the columns are partialled side by side.
const WORTH_THREADS: usize = 100_000;

/// The rows of a regression, by unit and then by period.
#[derive(Default)]
pub struct Sample {
    /// The rows of each unit, which has at least one.
    pub units: Vec<Range<usize>>,
    /// For each unit, its cluster, counted from 0.
    pub clusters: Vec<usize>,
    /// For each row. Their differences are the lags between rows.
    pub periods: Vec<i32>,
    pub regressors: Vec<Vec<f64>>,
    pub outcome: Vec<f64>,
    /// Above zero.
    pub weights: Vec<f64>,
}

impl Sample {
    pub fn cluster_count(&self) -> usize {
        self.clusters.iter().max().map_or(0, |last| last + 1)
    }

    /// In order, each once.
    pub fn distinct_periods(&self) -> Vec<i32> {
        let first = self.periods.iter().copied().min().unwrap_or(0);
        let mut is_there = Vec::new();
        for at in self.periods.iter().map(|period| (period - first) as usize) {
            is_there.resize(is_there.len().max(at + 1), false);
            is_there[at] = true;
        }
        (first..)
            .zip(is_there)
            .filter_map(|(period, is_there)| is_there.then_some(period))
            .collect()
    }

    /// The weighted sum of squares around the weighted mean.
    fn variation(&self, column: &[f64]) -> f64 {
        let mean = dot(&self.weights, column) / self.weights.iter().sum::<f64>();
        self.weights
            .iter()
            .zip(column)
            .map(|(weight, value)| weight * (value - mean) * (value - mean))
            .sum()
    }
}

/// Why a sample has no fit.
#[derive(Debug, PartialEq)]
pub enum Unfit {
    /// It has no more rows than this number of coefficients.
    TooFewRows(usize),
    /// Both the units and the periods are more than [`MOST_OF_FEWER`].
    TooLarge,
    /// Nothing is left of the outcome beside the intercepts.
    ConstantOutcome,
    /// Likewise of these regressors.
    Absorbed(Vec<usize>),
    /// With the regressors as the intercepts leave them.
    Collinear(Vec<Vec<f64>>),
}

pub struct Fit<'a> {
    sample: &'a Sample,
    intercepts: Intercepts,
    /// X̃: the regressors less their intercepts, times the root of the weight.
    partialled: Vec<Vec<f64>>,
    /// Of X̃'X̃.
    factor: Cholesky,
    /// Times the root of the weight.
    residuals: Vec<f64>,
    /// Of each regressor, where there is one intercept.
    means: Vec<f64>,
    /// What the intercepts leave of the outcome's sum of squares.
    within_squares: f64,
    pub slopes: Vec<f64>,
    /// One for each unit, or one for all.
    pub unit_effects: Vec<f64>,
    /// By period. Their mean is zero.
    pub period_effects: Vec<(i32, f64)>,
    /// k: the slopes and the intercepts.
    pub coefficients: usize,
    /// The groups of units that share no period with the others.
    pub islands: usize,
}

impl<'a> Fit<'a> {
    pub fn of(sample: &'a Sample, intercepts: Intercepts) -> Result<Self, Unfit> {
        let rows = sample.outcome.len();
        let slope_count = sample.regressors.len();
        if rows <= slope_count + 1 {
            return Err(Unfit::TooFewRows(slope_count + 1));
        }
        let partialling = Partialling::new(sample, intercepts).ok_or(Unfit::TooLarge)?;
        let coefficients = slope_count + partialling.count();
        if rows <= coefficients {
            return Err(Unfit::TooFewRows(coefficients));
        }
        let columns: Vec<&[f64]> = sample
            .regressors
            .iter()
            .chain([&sample.outcome])
            .map(Vec::as_slice)
            .collect();
        let split = |column: &&[f64]| {
            let parts = partialling.split(column);
            let is_left =
                vary(column) && dot(&parts.rest, &parts.rest) > ABSORBED * sample.variation(column);
            is_left.then_some(parts)
        };
        let mut parts: Vec<Option<Parts>> = match rows < WORTH_THREADS {
            true => columns.iter().map(split).collect(),
            false => columns.par_iter().map(split).collect(),
        };
        let outcome = parts.pop().flatten().ok_or(Unfit::ConstantOutcome)?;
        let absorbed: Vec<usize> = (0..slope_count).filter(|at| parts[*at].is_none()).collect();
        if !absorbed.is_empty() {
            return Err(Unfit::Absorbed(absorbed));
        }
        let mut parts: Vec<Parts> = parts.into_iter().flatten().collect();
        let partialled: Vec<Vec<f64>> = parts
            .iter_mut()
            .map(|part| std::mem::take(&mut part.rest))
            .collect();
        let products = Matrix::from_fn(slope_count, slope_count, |i, j| {
            dot(&partialled[i], &partialled[j])
        });
        let Some(factor) = Cholesky::of(&products, COLLINEAR) else {
            return Err(Unfit::Collinear(partialled));
        };

        // The second pass regresses the residuals of the first, and so wins back the digits that cross products lose.
        let within_squares = dot(&outcome.rest, &outcome.rest);
        let Parts {
            rest: mut residuals,
            mut of_units,
            mut of_periods,
        } = outcome;
        let mut slopes = vec![0.0; slope_count];
        for _ in 0..2 {
            let mut step: Vec<f64> = partialled
                .iter()
                .map(|column| dot(column, &residuals))
                .collect();
            factor.solve(&mut step);
            partialled
                .iter()
                .zip(&step)
                .for_each(|(column, step)| add_scaled(&mut residuals, column, -step));
            add_scaled(&mut slopes, &step, 1.0);
        }
        for (part, slope) in parts.iter().zip(&slopes) {
            add_scaled(&mut of_units, &part.of_units, -slope);
            add_scaled(&mut of_periods, &part.of_periods, -slope);
        }
        Ok(Self {
            sample,
            intercepts,
            partialled,
            factor,
            residuals,
            means: parts.iter().map(|part| part.of_units[0]).collect(),
            within_squares,
            slopes,
            unit_effects: of_units,
            period_effects: partialling
                .periods()
                .iter()
                .copied()
                .zip(of_periods)
                .collect(),
            coefficients,
            islands: partialling.islands(),
        })
    }

    pub fn totals(&self) -> Totals {
        let Sample {
            weights, outcome, ..
        } = self.sample;
        let weight: f64 = weights.iter().sum();
        Totals {
            rows: outcome.len(),
            coefficients: self.coefficients,
            residual_squares: dot(&self.residuals, &self.residuals),
            within_squares: self.within_squares,
            squares: self.sample.variation(outcome),
            weight,
            mean: dot(weights, outcome) / weight,
            ln_weights: weights
                .iter()
                .filter(|weight| **weight != 1.0)
                .map(|weight| libm::log(*weight))
                .sum(),
        }
    }
}

/// The sums behind a fit's statistics. All are weighted.
#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    pub rows: usize,
    pub coefficients: usize,
    residual_squares: f64,
    within_squares: f64,
    /// Of the outcome, around its `mean`.
    squares: f64,
    weight: f64,
    mean: f64,
    ln_weights: f64,
}

impl Totals {
    /// Those of two separate fits, taken as one in which every coefficient differs between the two.
    #[must_use]
    pub fn with(self, other: Self) -> Self {
        let weight = self.weight + other.weight;
        let gap = other.mean - self.mean;
        Self {
            rows: self.rows + other.rows,
            coefficients: self.coefficients + other.coefficients,
            residual_squares: self.residual_squares + other.residual_squares,
            within_squares: self.within_squares + other.within_squares,
            squares: self.squares + other.squares + gap * gap * self.weight * other.weight / weight,
            weight,
            mean: self.mean + gap * other.weight / weight,
            ln_weights: self.ln_weights + other.ln_weights,
        }
    }

    pub fn r_squared(&self) -> f64 {
        1.0 - self.residual_squares / self.squares
    }

    pub fn r_squared_within(&self) -> f64 {
        1.0 - self.residual_squares / self.within_squares
    }

    /// Whether only rounding is left of the outcome.
    pub fn is_exact(&self) -> bool {
        self.residual_squares <= 1e-20 * self.within_squares
    }

    pub fn sigma(&self) -> f64 {
        (self.residual_squares / (self.rows - self.coefficients) as f64).sqrt()
    }

    /// Minus twice the Gaussian log likelihood.
    fn deviance(&self) -> f64 {
        let n = self.rows as f64;
        n * (libm::log(TAU * self.residual_squares / n) + 1.0) - self.ln_weights
    }

    pub fn aic(&self) -> f64 {
        self.deviance() + 2.0 * self.coefficients as f64
    }

    pub fn bic(&self) -> f64 {
        self.deviance() + libm::log(self.rows as f64) * self.coefficients as f64
    }
}
