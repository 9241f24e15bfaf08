//! The sampling error of a quantile regression, by Powell's (1991) kernel, as `se = "ker"` has it in R's quantreg.

use super::quantile::fitted;
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, quantile, sorted, standard_deviation};
use crate::math::normal;

/// Hall and Sheather's (1988) bandwidth, in the unit of the residuals.
fn bandwidth(residuals: &[f64], tau: f64) -> f64 {
    let z = normal::quantile(tau);
    let (density, critical) = (normal::density(z), normal::quantile(0.975));
    let mut h = libm::cbrt(
        critical * critical * 1.5 * density * density
            / (2.0 * z * z + 1.0)
            / residuals.len() as f64,
    );
    while tau - h <= 0.0 || tau + h >= 1.0 {
        h /= 2.0;
    }
    let rising = sorted(residuals.to_vec());
    let spread = standard_deviation(residuals)
        .min((quantile(&rising, 0.75) - quantile(&rising, 0.25)) / 1.34);
    (normal::quantile(tau + h) - normal::quantile(tau - h)) * spread
}

pub struct Sandwich<'a> {
    columns: &'a [&'a [f64]],
    tau: f64,
    /// H = Σ f x x′, with f the kernel's density at each residual.
    bread: Matrix,
}

impl<'a> Sandwich<'a> {
    pub fn new(columns: &'a [&'a [f64]], outcomes: &[f64], coefficients: &[f64], tau: f64) -> Self {
        let residuals: Vec<f64> = outcomes
            .iter()
            .zip(fitted(columns, coefficients))
            .map(|(outcome, fit)| outcome - fit)
            .collect();
        let h = bandwidth(&residuals, tau);
        let densities: Vec<f64> = residuals
            .iter()
            .map(|residual| normal::density(residual / h) / h)
            .collect();
        let weighted = |column: &&[f64]| {
            column
                .iter()
                .zip(&densities)
                .map(|(x, f)| x * f)
                .collect::<Vec<f64>>()
        };
        let weighted: Vec<Vec<f64>> = columns.iter().map(weighted).collect();
        let bread = Matrix::from_fn(columns.len(), columns.len(), |i, j| {
            dot(&weighted[i], columns[j])
        });
        Self {
            columns,
            tau,
            bread,
        }
    }

    /// x′ H⁻¹ c for each row. NaN if most residuals are zero.
    fn influence(&self, form: &[f64]) -> Vec<f64> {
        let solved = self.bread.solve(form.to_vec(), 1e-14);
        fitted(self.columns, &solved.unwrap_or(vec![f64::NAN; form.len()]))
    }

    /// Of c′b here and in `other`, which is this fit or one of the same rows at another quantile.
    pub fn covariance(&self, other: &Self, form: &[f64]) -> f64 {
        (self.tau.min(other.tau) - self.tau * other.tau)
            * dot(&self.influence(form), &other.influence(form))
    }

    pub fn standard_errors(&self) -> Vec<f64> {
        let terms = self.columns.len();
        let of_term = |term: usize| {
            let form: Vec<f64> = (0..terms).map(|other| f64::from(other == term)).collect();
            self.covariance(self, &form).sqrt()
        };
        (0..terms).map(of_term).collect()
    }
}
