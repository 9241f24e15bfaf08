//! Gaussian quasi-likelihood for any recursion that gives residuals and their variances.

use crate::math::cholesky::Cholesky;
use crate::math::dual::Dual;
use crate::math::lanes::{fill, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::math::normal::LN_ROOT_TAU;
use crate::math::optimise::{Bounds, CLEAR_GAIN, Minimum, Objective, minimise_from};

/// In standard deviations.
const OUTLIER: f64 = 5.0;

/// Variances should be near 1, so scale the data first.
pub trait Filter<const N: usize> {
    /// Calls `each` with every residual and its variance, in time order.
    fn run(&self, parameters: &[Dual<N>; N], each: impl FnMut(Dual<N>, Dual<N>));

    /// The negative log likelihood and its gradient.
    fn loss(&self, point: &[f64]) -> (f64, [f64; N]) {
        plain_loss(self, point)
    }
}

/// e² / h, and the gradient of one observation's negative log likelihood ½ (ln 2π + ln h + e² / h).
#[inline(always)]
fn score<const N: usize>(residual: Dual<N>, variance: Dual<N>) -> (f64, [f64; N]) {
    let precision = 1.0 / variance.value;
    let pull = residual.value * precision;
    let of_variance = 0.5 * (precision - pull * pull);
    (
        pull * residual.value,
        fill(|i| of_variance * variance.slopes[i] + pull * residual.slopes[i]),
    )
}

pub struct Quasi<'a, F, const N: usize>(pub &'a F);

/// The negative log likelihood and its gradient, period by period.
pub fn plain_loss<const N: usize>(
    filter: &(impl Filter<N> + ?Sized),
    point: &[f64],
) -> (f64, [f64; N]) {
    let mut total = 0.0;
    let mut product = 1.0;
    let mut gradient = [0.0; N];
    filter.run(&Dual::variables(point), |residual, variance| {
        let (square, slopes) = score(residual, variance);
        gradient = fill(|i| gradient[i] + slopes[i]);
        total += square + 2.0 * LN_ROOT_TAU;
        // One logarithm serves many variances.
        product *= variance.value;
        if !(1e-100..1e100).contains(&product) {
            total += libm::log(std::mem::replace(&mut product, 1.0));
        }
    });
    (0.5 * (total + libm::log(product)), gradient)
}

vectorised! {
    fn expected_information<F: Filter<N>, const N: usize>(filter: &F, point: &[f64]) -> [[f64; N]; N] {
        let mut information = [[0.0; N]; N];
        filter.run(&Dual::variables(point), #[inline(always)] |residual, variance| {
            let precision = 1.0 / variance.value;
            for (i, row) in information.iter_mut().enumerate() {
                let of_variance = 0.5 * precision * precision * variance.slopes[i];
                let of_residual = precision * residual.slopes[i];
                *row = fill(|j| row[j] + of_variance * variance.slopes[j] + of_residual * residual.slopes[j]);
            }
        });
        information
    }
}

impl<F: Filter<N>, const N: usize> Objective for Quasi<'_, F, N> {
    fn at(&self, point: &[f64]) -> (f64, Vec<f64>) {
        let (value, gradient) = self.0.loss(point);
        (value, gradient[..point.len()].to_vec())
    }

    fn curvature(&self, point: &[f64]) -> Matrix {
        let information = expected_information(self.0, point);
        Matrix::from_fn(point.len(), point.len(), |i, j| information[i][j])
    }
}

impl<F: Filter<N>, const N: usize> Quasi<'_, F, N> {
    /// The highest peak. The `further` starts are tried unless the `first` agree on a clear one.
    pub fn fit(&self, first: &[Vec<f64>], further: &[Vec<f64>], bounds: &[Bounds]) -> Minimum {
        minimise_from(self, first, further, bounds, |peak| self.is_clear(peak))
    }

    /// Other peaks come from an outlier, which each explains in its own way, or from a variance that hardly moves.
    fn is_clear(&self, peak: &Minimum) -> bool {
        let mut count = 0.0;
        let mut squares = 0.0;
        let mut has_outlier = false;
        self.0
            .run(&Dual::variables(&peak.point), |residual, variance| {
                let square = residual.value * residual.value;
                count += 1.0;
                squares += square;
                has_outlier |= square > OUTLIER * OUTLIER * variance.value;
            });
        let at_constant_variance = count * (LN_ROOT_TAU + 0.5 * (libm::log(squares / count) + 1.0));
        !has_outlier && at_constant_variance - peak.value > CLEAR_GAIN
    }

    /// The Hessian in the `free` parameters, from forward differences of the exact gradient.
    fn hessian(&self, point: &[f64], bounds: &[Bounds], free: &[usize]) -> Matrix {
        let (_, gradient) = self.at(point);
        let information = self.curvature(point);
        let row = |&i: &usize| {
            let (_, upper_bound) = bounds[i];
            let step = (1e-5 / information[(i, i)].sqrt()).min(0.5 * (upper_bound - point[i]));
            let mut near = point.to_vec();
            near[i] += step;
            let (_, moved) = self.at(&near);
            free.iter()
                .map(|j| (moved[*j] - gradient[*j]) / step)
                .collect()
        };
        Matrix::from_rows(&free.iter().map(row).collect::<Vec<_>>())
    }

    /// Sandwich standard errors of functions of the parameters, with Bartlett weights over `lags`.
    ///
    /// Parameters on a bound count as fixed. NaN where the likelihood is flat, or nothing is free.
    pub fn standard_errors(
        &self,
        point: &[f64],
        bounds: &[Bounds],
        lags: usize,
        of: &[Dual<N>],
    ) -> Vec<f64> {
        let is_inside = |i: &usize| bounds[*i].0 < point[*i] && point[*i] < bounds[*i].1;
        let free: Vec<usize> = (0..point.len()).filter(is_inside).collect();
        let Some(hessian) = Cholesky::of(&self.hessian(point, bounds, &free), 1e-9) else {
            return vec![f64::NAN; of.len()];
        };
        let mut scores: Vec<[f64; N]> = Vec::new();
        self.0.run(&Dual::variables(point), |residual, variance| {
            scores.push(score(residual, variance).1)
        });
        let error = |function: &Dual<N>| {
            // By the delta method, an observation moves the function by its score times H⁻¹ times the gradient.
            let mut solved: Vec<f64> = free.iter().map(|i| function.slopes[*i]).collect();
            hessian.solve(&mut solved);
            let mut weights = [0.0; N];
            for (i, weight) in free.iter().zip(solved) {
                weights[*i] = weight;
            }
            let influence = |score: &[f64; N]| {
                score
                    .iter()
                    .zip(&weights)
                    .map(|(score, weight)| score * weight)
                    .sum()
            };
            let influences: Vec<f64> = scores.iter().map(influence).collect();
            let bartlett = |lag: usize| {
                if lag == 0 {
                    1.0
                } else {
                    2.0 - 2.0 * lag as f64 / (lags + 1) as f64
                }
            };
            let covariance = |lag: usize| bartlett(lag) * dot(&influences[lag..], &influences);
            let variance: f64 = (0..=lags.min(influences.len())).map(covariance).sum();
            if variance > 0.0 {
                variance.sqrt()
            } else {
                f64::NAN
            }
        };
        of.iter().map(error).collect()
    }
}

/// A coefficient in the data's own units.
#[derive(Clone, Debug)]
pub struct Coefficient {
    pub term: String,
    pub estimate: f64,
    pub std_error: f64,
}

/// Why a series has no fit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unfitted {
    TooShort,
    Constant,
    ConstantCovariate,
    NotConverged,
}

/// Alpha plus beta stays below this.
pub const MOST_PERSISTENT: f64 = 0.999_999;

/// The variances of the coming periods, from the next on, when a share `persistence` of their distance from
/// the `long_run` one lasts from each period to the next.
pub fn variances_ahead(next: f64, long_run: f64, persistence: f64) -> impl Iterator<Item = f64> {
    std::iter::successors(Some(next), move |variance| {
        Some((1.0 - persistence) * long_run + persistence * variance)
    })
}
