//! The logit where the quick fit fails: separated, nearly so, or with a year of hyperinflation among its rows.
//!
//! Whether the estimate exists is decided first. If it does, Newton's steps are solved by rotations, which keep
//! the ordinary rows' digits beside an outlier's, on columns scaled by their typical spread.

use super::separation::{are_collinear, causes, separate};
use super::{COLLINEAR, Fit, Response, ScaledColumn, Status, is_no_lower};
use crate::math::lanes;
use crate::math::least_squares::LeastSquares;
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, quantile, sorted};
use crate::math::newton::{self, Iterate, Step, geometric};

/// Each step moves an outlier's log odds by about 1, until it has no weight left. That takes five for each digit.
const MOST_ITERATIONS: usize = 1000;
/// In typical spreads from the centre.
const OUTLIER: f64 = 1e3;

/// A centre and a spread that no outlier moves.
#[derive(Clone, Copy, Debug)]
pub struct Typical {
    pub centre: f64,
    pub spread: f64,
}

impl Typical {
    /// The median, and the median distance from it of the other values. A constant has the spread 1.
    pub fn of(values: &[f64]) -> Self {
        let centre = sorted(values.to_vec())[values.len() / 2];
        let distances = values.iter().map(|value| (value - centre).abs());
        let distances = sorted(
            distances
                .filter(|distance| *distance > 1e-13 * centre.abs())
                .collect(),
        );
        Self {
            centre,
            spread: if distances.is_empty() {
                1.0
            } else {
                quantile(&distances, 0.5)
            },
        }
    }
}

/// 1 and then each scaled predictor, all negated in a row without an event.
fn signed_rows(response: &Response, predictors: &[&ScaledColumn]) -> Matrix {
    Matrix::from_fn(response.rows, predictors.len() + 1, |row, column| {
        let sign = lanes::at(&response.signs, row);
        let Some(predictor) = column.checked_sub(1).map(|own| predictors[own]) else {
            return sign;
        };
        let Typical { centre, spread } = predictor.typical();
        if predictor.varies() {
            sign * (predictor.values[row] - centre) / spread
        } else {
            0.0
        }
    })
}

/// The sets of predictors, by their positions, that separate the outcomes. Both kinds of outcome must occur.
pub fn separating(response: &Response, predictors: &[&ScaledColumn]) -> Vec<Vec<usize>> {
    causes(&signed_rows(response, predictors), 1)
}

/// Whether a Newton step leaves this row's log odds where they are, up to `tolerance` or to rounding.
pub fn is_settled(row: &[f64], beta: &[f64], step: &[f64], tolerance: f64) -> bool {
    let size: f64 = row
        .iter()
        .zip(beta)
        .map(|(entry, beta)| (entry * beta).abs())
        .sum();
    dot(row, step).abs() <= tolerance * (1.0 + dot(row, beta).abs()) + 1e-14 * size
}

/// Σ ln F(x'β) over signed rows x, in a form that cannot overflow.
fn log_likelihood(rows: &Matrix, beta: &[f64]) -> f64 {
    let of_margin = |margin: f64| margin.min(0.0) - libm::log1p(libm::exp(-margin.abs()));
    rows.apply(beta).into_iter().map(of_margin).sum()
}

/// The regression whose coefficients are Newton's step, and whose X'X is the information.
///
/// Each row is weighted by the root of p (1 - p), and its outcome is the residual 1 - p over that root.
fn working_regression(rows: &Matrix, beta: &[f64]) -> LeastSquares {
    let mut regression = LeastSquares::new(beta.len());
    for row in rows.rows() {
        let root_odds_against = libm::exp(-0.5 * dot(row, beta));
        let root_weight = 1.0 / (root_odds_against + 1.0 / root_odds_against);
        regression.add_row(
            row.iter().map(|entry| entry * root_weight),
            root_odds_against,
        );
    }
    regression
}

/// The log likelihood of signed rows.
struct Likelihood<'a> {
    rows: &'a Matrix,
}

impl newton::Equations for Likelihood<'_> {
    type Evaluation = f64;

    fn most_steps(&self) -> usize {
        MOST_ITERATIONS
    }

    fn evaluate(&self, beta: &[f64]) -> Option<f64> {
        Some(log_likelihood(self.rows, beta))
    }

    fn step(&self, now: &Iterate<f64>) -> Step {
        let step = working_regression(self.rows, &now.point).coefficients();
        let is_last = self
            .rows
            .rows()
            .all(|row| is_settled(row, &now.point, &step, 1e-8));
        if is_last {
            Step::Last(step)
        } else {
            Step::Towards(step)
        }
    }

    fn lengths(&self, _: &[f64], _: &[f64]) -> impl Iterator<Item = f64> {
        geometric(1.0, 0.5).take(400)
    }

    fn accepts(&self, now: &f64, trial: &f64, _: &[f64], _: f64) -> bool {
        is_no_lower(*trial, *now)
    }
}

/// The estimate without the outliers, if they agree with it. Otherwise zero.
fn start(rows: &Matrix) -> Vec<f64> {
    let zero = vec![0.0; rows.width()];
    let ordinary = rows
        .rows()
        .filter(|row| row.iter().all(|entry| entry.abs() < OUTLIER));
    let ordinary = Matrix::from_rows(&ordinary.map(<[f64]>::to_vec).collect::<Vec<_>>());
    if !(1..rows.height()).contains(&ordinary.height()) || existence(&ordinary).is_err() {
        return zero;
    }
    let is_better = |beta: &Vec<f64>| log_likelihood(rows, beta) > log_likelihood(rows, &zero);
    let peak = newton::solve(&Likelihood { rows: &ordinary }, zero.clone());
    peak.map(|peak| peak.point)
        .filter(is_better)
        .unwrap_or(zero)
}

fn existence(rows: &Matrix) -> Result<(), Status> {
    if are_collinear(rows, COLLINEAR) {
        return Err(Status::Collinear);
    }
    if separate(rows, &(0..rows.width()).collect::<Vec<usize>>()) {
        return Err(Status::Separated);
    }
    Ok(())
}

pub(super) fn fit(response: &Response, predictors: &[&ScaledColumn]) -> Result<Fit, Status> {
    let rows = signed_rows(response, predictors);
    existence(&rows)?;
    let peak =
        newton::solve(&Likelihood { rows: &rows }, start(&rows)).ok_or(Status::NotConverged)?;
    let beta = peak.point;
    let regression = working_regression(&rows, &beta);
    // Each coefficient in the data's units is a linear form in the scaled ones.
    let forms = Matrix::from_fn(beta.len(), beta.len(), |term, scaled| {
        match scaled.checked_sub(1) {
            None => f64::from(term == 0),
            Some(own) => {
                let Typical { centre, spread } = predictors[own].typical();
                (if term == 0 {
                    -centre
                } else {
                    f64::from(term == scaled)
                }) / spread
            }
        }
    });
    Ok(Fit {
        estimates: forms.apply(&beta),
        std_errors: forms
            .rows()
            .map(|form| regression.standard_error(form))
            .collect(),
        log_likelihood: peak.evaluation,
    })
}
