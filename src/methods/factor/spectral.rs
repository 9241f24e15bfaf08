//! The spectral density of a standardised panel, by Bartlett's lag window.

use std::f64::consts::TAU;

use nalgebra::Complex;
use rayon::prelude::*;

use crate::math::hermitian::{Eigenpair, Hermitian};
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, dot};

/// The panel in the space that its columns span, which has no more dimensions than there are periods.
pub struct Spectrum {
    /// A row for each column of the panel, and a column for each dimension. `None` if they are the same.
    basis: Option<Matrix>,
    /// In that space, at lags 0 to M. They divide by T.
    autocovariances: Vec<Matrix>,
}

impl Spectrum {
    /// `panel` has a row for each series.
    pub fn new(panel: &Matrix) -> Option<Self> {
        let periods = panel.width();
        let reduced = if panel.height() > periods {
            Some(principal_scores(panel)?)
        } else {
            None
        };
        let basis = reduced.as_ref().map(|scores| {
            panel.times_transposed(
                &scores.map(|k, _, score| score / dot(scores.row(k), scores.row(k))),
            )
        });
        let scores = reduced.as_ref().unwrap_or(panel);
        let from = |start: usize, lag: usize| {
            Matrix::from_fn(scores.height(), periods - lag, |i, t| {
                scores[(i, start + t)]
            })
        };
        let autocovariance = |lag: usize| {
            from(lag, lag)
                .times_transposed(&from(0, lag))
                .map(|_, _, sum| sum / periods as f64)
        };
        Some(Self {
            basis,
            autocovariances: (0..=periods.isqrt())
                .into_par_iter()
                .map(autocovariance)
                .collect(),
        })
    }

    pub fn size(&self) -> usize {
        self.autocovariances[0].height()
    }

    /// The frequencies from 0 up, each with its share of all 2M + 1, since a negative one mirrors a positive one.
    fn frequencies(&self) -> impl IndexedParallelIterator<Item = (f64, f64)> {
        let all = (2 * self.autocovariances.len() - 1) as f64;
        (0..self.autocovariances.len())
            .into_par_iter()
            .map(move |step| {
                (
                    TAU * step as f64 / all,
                    if step == 0 { 1.0 } else { 2.0 } / all,
                )
            })
    }

    /// Σ w(k) Γ(k) exp(-i k frequency) over the lags from -M to M, with w(k) = 1 - |k| / (M + 1).
    fn density(&self, frequency: f64) -> Hermitian {
        // The lags from 0 up. Those below 0 add the conjugate transpose of this.
        let mut cosines = Matrix::zeros(self.size(), self.size());
        let mut sines = cosines.clone();
        for (lag, covariance) in self.autocovariances.iter().enumerate() {
            let (sin, cos) = libm::sincos(frequency * lag as f64);
            // Lag 0 has half its weight, since it is counted on both sides.
            let weight = if lag == 0 {
                0.5
            } else {
                1.0 - lag as f64 / self.autocovariances.len() as f64
            };
            add_scaled(cosines.values_mut(), covariance.values(), weight * cos);
            add_scaled(sines.values_mut(), covariance.values(), weight * sin);
        }
        Hermitian {
            real: cosines.map(|i, j, ahead| ahead + cosines[(j, i)]),
            imaginary: sines.map(|i, j, ahead| sines[(j, i)] - ahead),
        }
    }

    /// The dynamic eigenvalues from the greatest down, averaged over the frequencies.
    pub fn mean_eigenvalues(&self) -> Vec<f64> {
        let at = |(frequency, share): (f64, f64)| {
            let values = self.density(frequency).eigenvalues();
            values.into_iter().map(|value| value * share).collect()
        };
        let all: Vec<Vec<f64>> = self.frequencies().map(at).collect();
        (0..self.size())
            .rev()
            .map(|rank| all.iter().map(|values| values[rank]).sum())
            .collect()
    }

    /// The autocovariances, at lags 0 to `horizon`, of the part that the leading dynamic components make up.
    pub fn common(&self, factors: usize, horizon: usize) -> Option<Vec<Matrix>> {
        let leading = |(frequency, share): (f64, f64)| {
            let root = |Eigenpair { value, vector }| {
                let size = (value.max(0.0) * share).sqrt();
                let scaled = vector.into_iter().map(|entry| entry * size);
                (frequency, scaled.collect::<Vec<Complex<f64>>>())
            };
            let found = self.density(frequency).leading(factors)?;
            Some(found.into_iter().map(root).collect::<Vec<_>>())
        };
        let roots = self
            .frequencies()
            .map(leading)
            .collect::<Option<Vec<_>>>()?
            .concat();
        // The real part of v v* exp(i k frequency), summed, is one product of real matrices.
        let turned = |lag: usize| {
            let turns: Vec<Complex<f64>> = roots
                .iter()
                .map(|(frequency, _)| {
                    Complex::new(
                        libm::cos(frequency * lag as f64),
                        libm::sin(frequency * lag as f64),
                    )
                })
                .collect();
            let part = |value: Complex<f64>, column: usize| {
                if column.is_multiple_of(2) {
                    value.re
                } else {
                    value.im
                }
            };
            Matrix::from_fn(self.size(), 2 * roots.len(), |i, column| {
                part(roots[column / 2].1[i] * turns[column / 2], column)
            })
        };
        let now = turned(0);
        Some(
            (0..=horizon)
                .map(|lag| turned(lag).times_transposed(&now))
                .collect(),
        )
    }

    /// Rows of coordinates in this space, as rows over the panel's series.
    pub fn expand(&self, rows: Matrix) -> Matrix {
        self.basis
            .as_ref()
            .map_or_else(|| rows.clone(), |basis| rows.times_transposed(basis))
    }

    /// Rows over the panel's series, projected on this space.
    pub fn reduce(&self, rows: &Matrix) -> Matrix {
        self.basis
            .as_ref()
            .map_or_else(|| rows.clone(), |basis| rows.times(basis))
    }
}

/// Rows whose products with one another are those of the symmetric matrix: one for each positive eigenvalue.
pub fn roots(matrix: &Matrix) -> Option<Matrix> {
    let (values, vectors) = matrix.eigen()?;
    let rank = values
        .iter()
        .take_while(|value| **value > 1e-13 * values[0])
        .count();
    Some(Matrix::from_fn(rank, matrix.width(), |k, i| {
        vectors[(k, i)] * values[k].sqrt()
    }))
}

/// The panel's principal components over time, a row for each.
fn principal_scores(panel: &Matrix) -> Option<Matrix> {
    let by_period = panel.transposed();
    roots(&by_period.times_transposed(&by_period))
}
