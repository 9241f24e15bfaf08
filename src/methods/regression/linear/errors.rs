//! Standard errors.
//!
//! An estimate c'b differs from the truth by the sum over rows of c'(X'X)⁻¹ x e. Each kind of standard error is a
//! guess at the variance of that sum, from the rows' terms in it, their *influences*.

use super::{Fit, Intercepts};
use crate::math::moments::{add_scaled, dot};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Errors {
    Classic,
    /// White (1980), times n / (n − k).
    Robust,
    /// Liang and Zeger (1986), with the small-sample factor of Stata's `xtreg`.
    Clustered,
    /// Driscoll and Kraay (1998) with so many lags, which for one unit is Newey and West (1987).
    Hac(usize),
}

/// Newey and West's (1994) rule.
pub fn usual_hac_lags(periods: usize) -> usize {
    (4.0 * libm::pow(periods as f64 / 100.0, 2.0 / 9.0)) as usize
}

impl Fit<'_> {
    /// Those of the t statistic.
    pub fn freedom(&self, errors: Errors) -> usize {
        match errors {
            Errors::Clustered => self.sample.cluster_count() - 1,
            _ => self.residuals.len() - self.coefficients,
        }
    }

    /// That of the sum of the slopes, each times its entry in `form`.
    pub fn standard_error(&self, form: &[f64], errors: Errors) -> f64 {
        self.variance(form, 0.0, errors).sqrt()
    }

    /// That of [`Intercepts::One`], which is the outcome's mean less the slopes times the regressors' means.
    pub fn standard_error_of_intercept(&self, errors: Errors) -> f64 {
        let form: Vec<f64> = self.means.iter().map(|mean| -mean).collect();
        self.variance(&form, 1.0 / self.sample.weights.iter().sum::<f64>(), errors)
            .sqrt()
    }

    /// The estimate also has `of_mean` times the outcome's weighted sum.
    fn variance(&self, form: &[f64], of_mean: f64, errors: Errors) -> f64 {
        let mut solved = form.to_vec();
        self.factor.solve(&mut solved);
        let n = self.residuals.len() as f64;
        let k = self.coefficients as f64;
        let influences = || {
            let mut influences: Vec<f64> = match of_mean {
                0.0 => vec![0.0; self.residuals.len()],
                _ => self
                    .sample
                    .weights
                    .iter()
                    .map(|weight| of_mean * weight.sqrt())
                    .collect(),
            };
            self.partialled
                .iter()
                .zip(&solved)
                .for_each(|(column, weight)| add_scaled(&mut influences, column, *weight));
            influences
                .iter_mut()
                .zip(&self.residuals)
                .for_each(|(influence, residual)| *influence *= residual);
            influences
        };
        match errors {
            Errors::Classic => {
                (dot(form, &solved) + of_mean) * dot(&self.residuals, &self.residuals) / (n - k)
            }
            Errors::Robust => {
                let influences = influences();
                dot(&influences, &influences) * n / (n - k)
            }
            Errors::Clustered => {
                let sums = self.by_cluster(&influences());
                let g = sums.len() as f64;
                // The units' effects are nested in the clusters, and count as one coefficient.
                let nested = if self.intercepts == Intercepts::One {
                    0
                } else {
                    self.sample.units.len() - 1
                };
                dot(&sums, &sums) * g / (g - 1.0) * (n - 1.0) / (n - (k - nested as f64))
            }
            Errors::Hac(lags) => {
                let sums = self.by_period(&influences());
                let covariance = |lag: usize| dot(&sums[lag..], &sums[..sums.len() - lag]);
                let bartlett = |lag: usize| 1.0 - lag as f64 / (lags + 1) as f64;
                covariance(0)
                    + 2.0
                        * (1..=lags.min(sums.len() - 1))
                            .map(|lag| bartlett(lag) * covariance(lag))
                            .sum::<f64>()
            }
        }
    }

    fn by_cluster(&self, influences: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.sample.cluster_count()];
        for (rows, cluster) in self.sample.units.iter().zip(&self.sample.clusters) {
            sums[*cluster] += influences[rows.clone()].iter().sum::<f64>();
        }
        sums
    }

    /// For every period from the first to the last, so that a hole keeps its place.
    fn by_period(&self, influences: &[f64]) -> Vec<f64> {
        let periods = &self.sample.periods;
        let (first, last) = periods
            .iter()
            .fold((i32::MAX, i32::MIN), |(first, last), period| {
                (first.min(*period), last.max(*period))
            });
        let mut sums = vec![0.0; (last - first + 1) as usize];
        periods
            .iter()
            .zip(influences)
            .for_each(|(period, influence)| sums[(period - first) as usize] += influence);
        sums
    }
}
