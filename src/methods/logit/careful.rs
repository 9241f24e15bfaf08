//! The logit where the quick fit fails: separated, nearly so, or with a year of hyperinflation among its rows.
//!
//! Whether the estimate exists is decided first. If it does, Newton's steps are solved by rotations, which keep
//! the ordinary rows' digits beside an outlier's, on columns scaled by their typical spread.

use super::separation::{are_collinear, causes, separate};
use super::{COLLINEAR, Column, Fit, Response, Status};
use crate::math::lanes;
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, quantile, sorted};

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
        let distances = sorted(distances.filter(|distance| *distance > 1e-13 * centre.abs()).collect());
        Self { centre, spread: if distances.is_empty() { 1.0 } else { quantile(&distances, 0.5) } }
    }
}

/// 1 and then each scaled predictor, all negated in a row without an event.
fn signed_rows(response: &Response, predictors: &[&Column]) -> Matrix {
    Matrix::from_fn(response.rows, predictors.len() + 1, |row, column| {
        let sign = lanes::at(&response.signs, row);
        let Some(predictor) = column.checked_sub(1).map(|own| predictors[own]) else { return sign };
        let Typical { centre, spread } = predictor.typical();
        if predictor.varies() { sign * (predictor.values[row] - centre) / spread } else { 0.0 }
    })
}

/// The sets of predictors, by their positions, that separate the outcomes. Both kinds of outcome must occur.
pub fn separating(response: &Response, predictors: &[&Column]) -> Vec<Vec<usize>> {
    causes(&signed_rows(response, predictors), 1)
}

/// Whether a Newton step leaves this row's log odds where they are, up to `tolerance` or to rounding.
pub fn is_settled(row: &[f64], beta: &[f64], step: &[f64], tolerance: f64) -> bool {
    let size: f64 = row.iter().zip(beta).map(|(entry, beta)| (entry * beta).abs()).sum();
    dot(row, step).abs() <= tolerance * (1.0 + dot(row, beta).abs()) + 1e-14 * size
}

fn log_likelihood(rows: &Matrix, beta: &[f64]) -> f64 {
    let of_margin = |margin: f64| margin.min(0.0) - libm::log1p(libm::exp(-margin.abs()));
    rows.apply(beta).into_iter().map(of_margin).sum()
}

/// R of the weighted rows, so that R'R is the information, with the rotated residuals as a last column.
fn triangle(rows: &Matrix, beta: &[f64]) -> Matrix {
    let size = beta.len();
    let mut triangle = Matrix::zeros(size, size + 1);
    for row in rows.rows() {
        // The root of p (1 - p), and the residual over that.
        let half = libm::exp(-0.5 * dot(row, beta));
        let root_weight = 1.0 / (half + 1.0 / half);
        let mut weighted: Vec<f64> = row.iter().map(|entry| entry * root_weight).chain([half]).collect();
        for i in 0..size {
            if weighted[i] == 0.0 {
                continue;
            }
            let length = libm::hypot(triangle[(i, i)], weighted[i]);
            let cosine = triangle[(i, i)] / length;
            let sine = weighted[i] / length;
            for j in i..=size {
                let above = triangle[(i, j)];
                triangle[(i, j)] = cosine * above + sine * weighted[j];
                weighted[j] = cosine * weighted[j] - sine * above;
            }
        }
    }
    triangle
}

fn newton_step(triangle: &Matrix) -> Vec<f64> {
    let size = triangle.height();
    let mut step = vec![0.0; size];
    for i in (0..size).rev() {
        step[i] =
            (triangle[(i, size)] - dot(&triangle.row(i)[i + 1..size], &step[i + 1..])) / triangle[(i, i)];
    }
    step
}

/// The standard error of a linear form in the coefficients.
fn standard_error(triangle: &Matrix, form: &[f64]) -> f64 {
    let mut solved: Vec<f64> = Vec::new();
    for (i, entry) in form.iter().enumerate() {
        let earlier: f64 = solved.iter().enumerate().map(|(k, solved)| triangle[(k, i)] * solved).sum();
        solved.push((entry - earlier) / triangle[(i, i)]);
    }
    dot(&solved, &solved).sqrt()
}

/// The estimate without the outliers, if they agree with it. Otherwise zero.
fn start(rows: &Matrix) -> Vec<f64> {
    let zero = vec![0.0; rows.width()];
    let ordinary = rows.rows().filter(|row| row.iter().all(|entry| entry.abs() < OUTLIER));
    let ordinary = Matrix::from_rows(&ordinary.map(<[f64]>::to_vec).collect::<Vec<_>>());
    if !(1..rows.height()).contains(&ordinary.height()) || existence(&ordinary).is_err() {
        return zero;
    }
    let is_better = |beta: &Vec<f64>| log_likelihood(rows, beta) > log_likelihood(rows, &zero);
    maximise(&ordinary, zero.clone()).filter(is_better).unwrap_or(zero)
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

/// The coefficients at the peak, which must exist.
fn maximise(rows: &Matrix, mut beta: Vec<f64>) -> Option<Vec<f64>> {
    let mut reached = log_likelihood(rows, &beta);
    for _ in 0..MOST_ITERATIONS {
        let step = newton_step(&triangle(rows, &beta));
        let moved =
            |share: f64| beta.iter().zip(&step).map(|(beta, step)| beta + share * step).collect::<Vec<f64>>();
        if rows.rows().all(|row| is_settled(row, &beta, &step, 1e-8)) {
            return Some(moved(1.0));
        }
        let shares = std::iter::successors(Some(1.0), |share| Some(share / 2.0)).take(400);
        let mut trials = shares.map(moved).map(|trial| (log_likelihood(rows, &trial), trial));
        (reached, beta) = trials.find(|(value, _)| *value >= reached - 1e-10 * (1.0 + reached.abs()))?;
    }
    None
}

pub(super) fn fit(response: &Response, predictors: &[&Column]) -> Result<Fit, Status> {
    let rows = signed_rows(response, predictors);
    existence(&rows)?;
    let beta = maximise(&rows, start(&rows)).ok_or(Status::NotConverged)?;
    let triangle = triangle(&rows, &beta);
    // Each coefficient in the data's units is a linear form in the scaled ones.
    let forms = Matrix::from_fn(beta.len(), beta.len(), |term, scaled| match scaled.checked_sub(1) {
        None => f64::from(term == 0),
        Some(own) => {
            let Typical { centre, spread } = predictors[own].typical();
            (if term == 0 { -centre } else { f64::from(term == scaled) }) / spread
        }
    });
    Ok(Fit {
        estimates: forms.apply(&beta),
        std_errors: forms.rows().map(|form| standard_error(&triangle, form)).collect(),
        log_likelihood: log_likelihood(&rows, &beta),
    })
}
