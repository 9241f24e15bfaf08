//! Tests of a fit's weighted residuals, and how much its regressors overlap.

use super::{Fit, Intercepts};
use crate::math::chi_square::chi_square_tail;
use crate::math::moments::{centred, dot};

/// A statistic that is chi-square if all is well.
#[derive(Clone, Copy, Debug)]
pub struct Test {
    pub statistic: f64,
    pub freedom: usize,
}

impl Test {
    pub fn p_value(self) -> f64 {
        chi_square_tail(self.statistic, self.freedom)
    }
}

impl Fit<'_> {
    /// Ljung and Box's (1978) test of autocorrelation, over a fifth of the longest unit's rows and at most ten lags.
    ///
    /// Each autocorrelation pools the pairs of rows within units. An intercept for each unit biases it by about
    /// −1 / T, which many units would make significant, so that is taken out.
    pub fn ljung_box(&self, own_lags: usize) -> Test {
        let sample = self.sample;
        let longest = sample
            .units
            .iter()
            .map(|rows| rows.len())
            .max()
            .unwrap_or(0);
        let lags = (longest / 5).min(10).max(own_lags + 1);
        let n = self.residuals.len() as f64;
        let squares = dot(&self.residuals, &self.residuals);
        let is_biased = self.intercepts != Intercepts::One && sample.units.len() > 1;
        let term = |lag: usize| {
            let (mut products, mut pairs, mut bias) = (0.0, 0.0, 0.0);
            for rows in &sample.units {
                let (periods, residuals) =
                    (&sample.periods[rows.clone()], &self.residuals[rows.clone()]);
                let (mut earlier, mut own_pairs) = (0, 0.0);
                for (period, residual) in periods.iter().zip(residuals) {
                    while periods[earlier] < period - lag as i32 {
                        earlier += 1;
                    }
                    if periods[earlier] == period - lag as i32 {
                        products += residual * residuals[earlier];
                        own_pairs += 1.0;
                    }
                }
                pairs += own_pairs;
                bias -= own_pairs / rows.len() as f64;
            }
            let correlation = products / squares
                - if is_biased {
                    bias / (n - sample.units.len() as f64)
                } else {
                    0.0
                };
            correlation * correlation / pairs
        };
        Test {
            statistic: n * (n + 2.0) * (1..=lags).map(term).sum::<f64>(),
            freedom: lags - own_lags,
        }
    }

    /// Breusch and Pagan's (1979) test in Koenker's (1981) form: n R² of the squared residuals on the regressors.
    pub fn breusch_pagan(&self) -> Test {
        let squares = centred(
            &self
                .residuals
                .iter()
                .map(|residual| residual * residual)
                .collect::<Vec<_>>(),
        );
        let mut overlaps: Vec<f64> = self
            .partialled
            .iter()
            .map(|column| dot(column, &squares))
            .collect();
        let r_squared = self.factor.inverse_form(&mut overlaps) / dot(&squares, &squares);
        Test {
            statistic: squares.len() as f64 * r_squared,
            freedom: overlaps.len(),
        }
    }

    /// Jarque and Bera's (1980) test of normality.
    pub fn jarque_bera(&self) -> Test {
        let deviations = centred(&self.residuals);
        let squares: Vec<f64> = deviations
            .iter()
            .map(|deviation| deviation * deviation)
            .collect();
        let n = deviations.len() as f64;
        let variance = dot(&deviations, &deviations) / n;
        let skewness = dot(&squares, &deviations) / n / (variance * variance.sqrt());
        let excess = dot(&squares, &squares) / n / (variance * variance) - 3.0;
        Test {
            statistic: n / 6.0 * (skewness * skewness + excess * excess / 4.0),
            freedom: 2,
        }
    }

    /// 1 / (1 − R²) of a regressor on the others, with the intercepts partialled out.
    pub fn variance_inflation(&self, regressor: usize) -> f64 {
        let mut alone: Vec<f64> = (0..self.slopes.len())
            .map(|at| f64::from(at == regressor))
            .collect();
        self.factor.inverse_form(&mut alone)
            * dot(&self.partialled[regressor], &self.partialled[regressor])
    }
}
