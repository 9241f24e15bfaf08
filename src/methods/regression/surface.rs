//! A logit's probability over two predictors with the rest at their medians: section 6 of BBVA
//! working paper 15/02.

use super::panel_logit::Fitted;
use super::{Cells, logistic};
use crate::math::moments::{dot, quantile, sorted};

/// One of the two predictors.
#[derive(Clone, Copy)]
pub struct Axis {
    /// Its position among all of them.
    pub predictor: usize,
    pub slope: f64,
    /// Its 1% and 99% quantiles in the rows of the fit.
    pub low: f64,
    pub high: f64,
}

/// The log odds are `intercept + x.slope * x + y.slope * y`.
#[derive(Clone, Copy)]
pub struct Surface {
    pub intercept: f64,
    pub x: Axis,
    pub y: Axis,
}

impl Surface {
    /// The predictor at position `own` on the y axis, against each of the others, for the median entity.
    pub fn all(fitted: &Fitted, rows: &Cells, own: usize) -> Vec<Self> {
        let columns: Vec<Vec<f64>> = rows
            .values
            .transposed()
            .rows()
            .map(|column| sorted(column.to_vec()))
            .collect();
        let medians: Vec<f64> = columns.iter().map(|column| quantile(column, 0.5)).collect();
        let intercepts = fitted
            .intercepts
            .iter()
            .copied()
            .filter(|intercept| !intercept.is_nan());
        let at_medians =
            quantile(&sorted(intercepts.collect()), 0.5) + dot(&fitted.slopes, &medians);
        let axis = |predictor: usize| Axis {
            predictor,
            slope: fitted.slopes[predictor],
            low: quantile(&columns[predictor], 0.01),
            high: quantile(&columns[predictor], 0.99),
        };
        let against = |other: usize| Self {
            intercept: at_medians
                - fitted.slopes[own] * medians[own]
                - fitted.slopes[other] * medians[other],
            x: axis(other),
            y: axis(own),
        };
        (0..columns.len())
            .filter(|other| *other != own)
            .map(against)
            .collect()
    }

    pub fn probability(&self, x: f64, y: f64) -> f64 {
        logistic(self.intercept + dot(&[self.x.slope, self.y.slope], &[x, y]))
    }

    /// The y at which the probability is the given one.
    pub fn contour(&self, probability: f64, x: f64) -> f64 {
        (libm::log(probability / (1.0 - probability)) - self.intercept - self.x.slope * x)
            / self.y.slope
    }
}
