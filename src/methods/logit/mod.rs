//! The pooled logit by Newton's method, built to be fitted millions of times.
//!
//! Columns are centred and scaled once and shared between fits, rows go eight at a time, and a
//! [`Fitter`] keeps its storage from one fit to the next. Where that quick fit fails, `careful` finds out why.

mod careful;
pub mod contributions;
mod kernel;
pub mod separation;

use std::sync::OnceLock;

pub use self::careful::{Typical, is_settled, separating};
pub use self::kernel::predict;
use self::kernel::{Derivatives, combine, differentiate};
use crate::math::cholesky::Cholesky;
use crate::math::lanes::{self, Lanes};
use crate::math::moments;
use crate::math::rounding::OF_A_CHAIN;

/// Ordinary data take under ten. More are a sign of separation or of an outlier.
const MOST_ITERATIONS: usize = 20;
/// A step that moves no standardised coefficient by more than this is the last. It leaves an error of about its
/// square in the estimates, and of about its size in the standard errors.
const CONVERGED: f64 = 1e-8;

/// A predictor is collinear when the others leave less than this share of its variance unexplained.
const COLLINEAR: f64 = 1e-11;

/// When the quick fit gives up: after so many steps, or if its predictors are this near to collinear.
#[derive(Clone, Copy)]
struct Limits {
    most_iterations: usize,
    collinear: f64,
}

const FROM_INTERCEPT: Limits = Limits {
    most_iterations: MOST_ITERATIONS,
    collinear: COLLINEAR,
};
const FROM_GUESS: Limits = Limits {
    most_iterations: 8,
    collinear: 1e-7,
};

/// How a fit ended. Only an `Ok` fit has estimates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Ok,
    /// A predictor is constant, or a linear combination of the others.
    Collinear,
    /// The predictors split the outcomes, so that coefficients diverge.
    Separated,
    NotConverged,
}

impl Status {
    pub fn name(self) -> &'static str {
        ["ok", "collinear", "separated", "not_converged"][self as usize]
    }
}

/// A predictor on the rows of a fit, centred and scaled.
#[derive(Clone, Debug)]
pub struct ScaledColumn {
    blocks: Vec<Lanes>,
    mean: f64,
    scale: f64,
    /// As given, since centring on an outlier loses the digits of the others.
    values: Vec<f64>,
    typical: OnceLock<Typical>,
}

impl ScaledColumn {
    pub fn new(values: &[f64]) -> Self {
        let mean = moments::mean(values);
        let scale = moments::standard_deviation(values);
        // Variation at the level of rounding error is none; a column of zeros then fails as collinear.
        let inverse = if scale > OF_A_CHAIN * mean.abs() {
            1.0 / scale
        } else {
            0.0
        };
        Self {
            blocks: lanes::pack(values.iter().map(|value| (value - mean) * inverse), 0.0),
            mean,
            scale,
            values: values.to_vec(),
            typical: OnceLock::new(),
        }
    }

    fn varies(&self) -> bool {
        self.scale > OF_A_CHAIN * self.mean.abs()
    }

    pub fn typical(&self) -> Typical {
        *self.typical.get_or_init(|| Typical::of(&self.values))
    }

    /// Whether a few values make its standard deviation say nothing about the others.
    pub fn has_outliers(&self) -> bool {
        self.scale > 10.0 * self.typical().spread
    }
}

/// The 0/1 target on the rows of a fit.
#[derive(Clone, Debug)]
pub struct Response {
    /// 1 for an event, -1 for none, and 0 in the padding. Its size is the intercept's column.
    signs: Vec<Lanes>,
    ones: Vec<Lanes>,
    pub events: usize,
    pub rows: usize,
}

impl Response {
    pub fn new(events: impl Iterator<Item = bool> + Clone) -> Self {
        let signs = lanes::pack(
            events.clone().map(|event| if event { 1.0 } else { -1.0 }),
            0.0,
        );
        let ones = signs.iter().map(|signs| signs.abs()).collect();
        Self {
            signs,
            ones,
            events: events.clone().filter(|event| *event).count(),
            rows: events.count(),
        }
    }

    /// The log likelihood of the intercept alone.
    pub fn null_log_likelihood(&self) -> f64 {
        let term = |count: usize| count as f64 * libm::log(count as f64 / self.rows as f64);
        term(self.events) + term(self.rows - self.events)
    }
}

/// Estimates in the predictors' own units, the intercept first.
#[derive(Clone, Debug, Default)]
pub struct Fit {
    pub estimates: Vec<f64>,
    /// From the information matrix at the estimate.
    pub std_errors: Vec<f64>,
    pub log_likelihood: f64,
}

/// Whether a log likelihood has kept its level, up to rounding.
fn is_no_lower(trial: f64, before: f64) -> bool {
    trial >= before - 1e-10 * (1.0 + before.abs())
}

/// Fits logits one after another.
#[derive(Default)]
pub struct Fitter {
    at: Derivatives,
    factor: Cholesky,
    index: Vec<Lanes>,
    beta: Vec<f64>,
    step: Vec<f64>,
    fit: Fit,
}

impl Fitter {
    /// Fits an intercept and the predictors.
    pub fn fit(
        &mut self,
        response: &Response,
        predictors: &[&ScaledColumn],
    ) -> Result<&Fit, Status> {
        self.fit_from(None, response, predictors)
    }

    /// With a guess at the estimates, which saves steps and never decides why a fit fails.
    pub fn fit_from(
        &mut self,
        guess: Option<&[f64]>,
        response: &Response,
        predictors: &[&ScaledColumn],
    ) -> Result<&Fit, Status> {
        if response.rows <= predictors.len() {
            return Err(Status::Collinear);
        }
        if response.events == 0 || response.events == response.rows {
            return Err(Status::Separated);
        }
        let mut columns: Vec<&[Lanes]> = vec![&response.ones];
        columns.extend(predictors.iter().map(|column| column.blocks.as_slice()));
        let from_guess = guess.and_then(|guess| {
            let slopes = || guess[1..].iter().zip(predictors);
            self.beta.clear();
            self.beta
                .push(slopes().fold(guess[0], |sum, (slope, column)| sum + slope * column.mean));
            self.beta
                .extend(slopes().map(|(slope, column)| slope * column.scale));
            self.maximise(response, &columns, FROM_GUESS).ok()
        });
        self.fit.log_likelihood = match from_guess {
            Some(likelihood) => likelihood,
            None => {
                self.beta.clear();
                self.beta.resize(columns.len(), 0.0);
                self.beta[0] =
                    libm::log(response.events as f64 / (response.rows - response.events) as f64);
                // Here all rows weigh alike, so the first information matrix is that of the predictors.
                match self.maximise(response, &columns, FROM_INTERCEPT) {
                    Ok(likelihood) => likelihood,
                    // Outliers in one row make any two predictors look collinear.
                    Err(Status::Collinear)
                        if !predictors.iter().any(|column| column.has_outliers()) =>
                    {
                        return Err(Status::Collinear);
                    }
                    Err(_) => {
                        self.fit = careful::fit(response, predictors)?;
                        return Ok(&self.fit);
                    }
                }
            }
        };
        self.restore_units(predictors);
        Ok(&self.fit)
    }

    fn evaluate(&mut self, response: &Response, columns: &[&[Lanes]]) -> f64 {
        combine(columns, &self.beta, 0.0, &mut self.index);
        differentiate(&response.signs, columns, &self.index, &mut self.at)
    }

    /// Newton's method from the coefficients that are in `beta`.
    ///
    /// A search runs this millions of times, so it works in place, where [`crate::math::newton`] allocates for each
    /// trial. `careful` is the same fit through that routine, and a test compares the two.
    fn maximise(
        &mut self,
        response: &Response,
        columns: &[&[Lanes]],
        limits: Limits,
    ) -> Result<f64, Status> {
        let size = columns.len();
        for blocks in [
            &mut self.index,
            &mut self.at.weights,
            &mut self.at.residuals,
        ] {
            blocks.resize(response.signs.len(), Lanes::ZERO);
        }
        self.at.gradient.resize(size, 0.0);
        self.at.information.resize(size * size, 0.0);
        let mut likelihood = self.evaluate(response, columns);
        let mut previous_length = f64::INFINITY;
        for iteration in 0..limits.most_iterations {
            let tolerance = if iteration == 0 {
                limits.collinear
            } else {
                1e-15
            };
            if !self.factor.refactor(&self.at.information, size, tolerance) {
                return Err(if iteration == 0 {
                    Status::Collinear
                } else {
                    Status::NotConverged
                });
            }
            self.step.clone_from(&self.at.gradient);
            self.factor.solve(&mut self.step);
            let length = moments::largest_magnitude(&self.step);
            let gain: f64 = self
                .step
                .iter()
                .zip(&self.at.gradient)
                .map(|(step, slope)| step * slope)
                .sum();

            // Nearly collinear predictors leave steps that are rounding noise: short, and no longer shrinking.
            let noise = gain < 1e-18 && length < 1e-3 && length >= previous_length;
            if length < CONVERGED {
                moments::add_scaled(&mut self.beta, &self.step, 1.0);
            }
            if length < CONVERGED || noise {
                return Ok(likelihood);
            }
            previous_length = length;
            likelihood = self
                .climb(response, columns, likelihood)
                .ok_or(Status::NotConverged)?;
        }
        Err(Status::NotConverged)
    }

    /// Takes the step, halving it until the likelihood does not fall.
    fn climb(&mut self, response: &Response, columns: &[&[Lanes]], from: f64) -> Option<f64> {
        let mut share = 1.0;
        for attempt in 0..40 {
            // Each later attempt goes back by half of what is left of the step.
            let signed = if attempt == 0 { share } else { -share };
            moments::add_scaled(&mut self.beta, &self.step, signed);
            let reached = self.evaluate(response, columns);
            if is_no_lower(reached, from) {
                return Some(reached);
            }
            share /= 2.0;
        }
        None
    }

    /// Each coefficient in the original units is a linear form in the standardised ones.
    fn restore_units(&mut self, predictors: &[&ScaledColumn]) {
        self.fit.estimates.clear();
        self.fit.std_errors.clear();
        let form = &mut self.step;
        for term in 0..=predictors.len() {
            form.fill(0.0);
            if term == 0 {
                form[0] = 1.0;
                form[1..]
                    .iter_mut()
                    .zip(predictors)
                    .for_each(|(f, column)| *f = -column.mean / column.scale);
            } else {
                form[term] = 1.0 / predictors[term - 1].scale;
            }
            self.fit
                .estimates
                .push(form.iter().zip(&self.beta).map(|(f, beta)| f * beta).sum());
            self.fit
                .std_errors
                .push(self.factor.inverse_form(form).sqrt());
        }
    }
}

#[cfg(test)]
mod tests;
