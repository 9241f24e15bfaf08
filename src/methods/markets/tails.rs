//! How a firm and the system do in each other's bad times. Losses are positive.

use crate::math::moments::{centred, dot, mean, quantile, sorted, vary};
use crate::methods::regression::quantile::{self as regression, Unsolved};
use crate::methods::regression::quantile_errors::Sandwich;

/// The three quantile regressions of Adrian and Brunnermeier (2016). Each starts with its intercept.
pub struct Covar {
    /// Of the firm on the state, at the level and at the median.
    pub tail: Vec<f64>,
    pub median: Vec<f64>,
    /// Of the system on the firm and then the state, at the level.
    pub system: Vec<f64>,
}

/// The standard errors of a [`Covar`].
pub struct Errors {
    pub coefficients: Covar,
    /// ΔCoVaR at the mean of the state, and its error.
    pub delta_covar: (f64, f64),
}

/// By row.
pub struct Losses {
    pub var: Vec<f64>,
    pub covar: Vec<f64>,
    pub delta_covar: Vec<f64>,
}

/// The regressors of the system, from those of the firm.
fn with_firm<'a>(state: &[&'a [f64]], firm: &'a [f64]) -> Vec<&'a [f64]> {
    [&state[..1], &[firm], &state[1..]].concat()
}

impl Covar {
    /// `state` starts with a column of ones.
    pub fn fit(
        firm: &[f64],
        system: &[f64],
        state: &[&[f64]],
        level: f64,
    ) -> Result<Self, Unsolved> {
        Ok(Self {
            tail: regression::fit(state, firm, level)?,
            median: regression::fit(state, firm, 0.5)?,
            system: regression::fit(&with_firm(state, firm), system, level)?,
        })
    }

    /// From the rows of the fit. ΔCoVaR is a slope times a gap between two quantiles, whose errors are independent.
    pub fn errors(&self, firm: &[f64], system: &[f64], state: &[&[f64]], level: f64) -> Errors {
        let of_system = with_firm(state, firm);
        let tail = Sandwich::new(state, firm, &self.tail, level);
        let median = Sandwich::new(state, firm, &self.median, 0.5);
        let coefficients = Self {
            tail: tail.standard_errors(),
            median: median.standard_errors(),
            system: Sandwich::new(&of_system, system, &self.system, level).standard_errors(),
        };
        let usual: Vec<f64> = state.iter().map(|column| mean(column)).collect();
        let gap = dot(&usual, &self.median) - dot(&usual, &self.tail);
        let gap_variance = tail.covariance(&tail, &usual) + median.covariance(&median, &usual)
            - 2.0 * tail.covariance(&median, &usual);
        let (slope, slope_error) = (self.system[1], coefficients.system[1]);
        let variance = gap * gap * slope_error * slope_error + slope * slope * gap_variance;
        Errors {
            coefficients,
            delta_covar: (slope * gap, variance.sqrt()),
        }
    }

    pub fn losses(&self, state: &[&[f64]]) -> Losses {
        let tail = regression::fitted(state, &self.tail);
        let median = regression::fitted(state, &self.median);
        let system = regression::fitted(&with_firm(state, &tail), &self.system);
        let slope = self.system[1];
        Losses {
            var: tail.iter().map(|tail| -tail).collect(),
            covar: system.iter().map(|system| -system).collect(),
            delta_covar: median
                .iter()
                .zip(&tail)
                .map(|(median, tail)| slope * (median - tail))
                .collect(),
        }
    }
}

/// The firm's mean loss on the days when the system is strictly below its `level` quantile (Acharya, Pedersen,
/// Philippon and Richardson, 2017). `None` if there is no such day.
pub fn marginal_shortfall(firm: &[f64], system: &[f64], level: f64) -> Option<f64> {
    let threshold = quantile(&sorted(system.to_vec()), level);
    let bad_days = firm
        .iter()
        .zip(system)
        .filter(|(_, system)| **system < threshold);
    let losses: Vec<f64> = bad_days.map(|(firm, _)| -firm).collect();
    (!losses.is_empty()).then(|| mean(&losses))
}

/// The least-squares slope of the firm on the system. `None` if the system does not vary.
pub fn beta(firm: &[f64], system: &[f64]) -> Option<f64> {
    let around_mean = centred(system);
    vary(system).then(|| dot(&centred(firm), &around_mean) / dot(&around_mean, &around_mean))
}

/// The share of its equity that a firm of this beta loses when the system falls by `crash`.
pub fn long_run_shortfall(beta: f64, crash: f64) -> f64 {
    -libm::expm1(libm::log1p(-crash) * beta)
}

/// What a firm then lacks of equity worth `capital` times its assets (Brownlees and Engle, 2017).
pub fn srisk(lrmes: f64, equity: f64, debt: f64, capital: f64) -> f64 {
    let lack = capital * debt - (1.0 - capital) * (1.0 - lrmes) * equity;
    if lack < 0.0 { 0.0 } else { lack }
}
