//! The likelihood of GARCH(1,1) and its gradient, with eight stretches of time side by side.
//!
//! Given the residuals, h(t+1) = d(t) + β h(t) is linear, with d(t) = ω + α e(t)². So one pass from zero tells what
//! each stretch hands to the next, and a second starts each from its true variance. The derivative of the loss L in
//! h(t), through all later periods, is λ(t) = ∂L/∂h(t) + β λ(t+1), which is found likewise but backwards.

use crate::math::lanes::{Lanes, WIDTH, block_by_block, fill, vectorised};
use crate::math::normal::LN_ROOT_TAU;

/// The variances of so many periods are multiplied before one logarithm is taken.
const PERIODS_A_LOGARITHM: usize = 8;

/// Lane j of row i holds period j × rows + i. Past the last period all is zero.
pub struct Stretches {
    periods: usize,
    /// 1 up to the last period.
    present: Vec<Lanes>,
    returns: Vec<Lanes>,
    regressors: Vec<Vec<Lanes>>,
    /// Storage that each evaluation fills.
    residuals: Vec<Lanes>,
    variances: Vec<Lanes>,
    /// ∂L/∂h and ∂L/∂e, with all else held.
    of_variances: Vec<Lanes>,
    of_residuals: Vec<Lanes>,
}

/// The parameters of the recursion, or the derivatives of the loss in them.
pub struct Terms {
    pub omega: f64,
    /// The weights of the square of a rise and of a fall.
    pub of_rise: f64,
    pub of_fall: f64,
    pub beta: f64,
    pub first_variance: f64,
    /// The coefficient of each regressor of the mean.
    pub of_mean: Vec<f64>,
}

impl Stretches {
    pub fn new(returns: &[f64], regressors: &[&[f64]]) -> Self {
        let rows = returns.len().div_ceil(WIDTH);
        let packed = |values: &[f64]| -> Vec<Lanes> {
            let row = |row: usize| {
                Lanes(fill(|lane| {
                    values.get(lane * rows + row).copied().unwrap_or(0.0)
                }))
            };
            (0..rows).map(row).collect()
        };
        let zeros = || vec![Lanes::ZERO; rows];
        Self {
            periods: returns.len(),
            present: packed(&vec![1.0; returns.len()]),
            returns: packed(returns),
            regressors: regressors.iter().map(|values| packed(values)).collect(),
            residuals: zeros(),
            variances: zeros(),
            of_variances: zeros(),
            of_residuals: zeros(),
        }
    }

    #[inline(always)]
    fn find_residuals(&mut self, of_mean: &[f64]) {
        self.residuals.copy_from_slice(&self.returns);
        for (regressor, coefficient) in self.regressors.iter().zip(of_mean) {
            for (residual, value) in self.residuals.iter_mut().zip(regressor) {
                *residual = *residual - *value * *coefficient;
                block_by_block();
            }
        }
    }

    /// Returns the loss. `decay` is β to the power of a stretch's length.
    #[inline(always)]
    fn forwards(&mut self, terms: &Terms, decay: f64) -> f64 {
        let mut handed_on = Lanes::ZERO;
        for residual in &self.residuals {
            handed_on = terms.next_variance(*residual, handed_on);
        }
        let handed_on = handed_on.whole();
        let mut starts = [terms.first_variance; WIDTH];
        for lane in 1..WIDTH {
            starts[lane] = handed_on.0[lane - 1] + decay * starts[lane - 1];
        }
        let mut variance = Lanes(starts).whole();
        let mut total = Lanes::ZERO;
        let mut product = Lanes::ONE;
        for row in 0..self.residuals.len() {
            let residual = self.residuals[row];
            let precision = self.present[row] / variance;
            let pull = residual * precision;
            total += pull * residual;
            product =
                product * self.present[row].choose(|present| present > 0.0, variance, Lanes::ONE);
            self.variances[row] = variance;
            self.of_variances[row] = (precision - pull * pull) * 0.5;
            self.of_residuals[row] = pull;
            variance = terms.next_variance(residual, variance);
            if (row + 1) % PERIODS_A_LOGARITHM == 0 {
                total += std::mem::replace(&mut product, Lanes::ONE)
                    .clamp(1e-300, 1e300)
                    .ln();
            }
        }
        0.5 * (total + product.clamp(1e-300, 1e300).ln()).sum() + self.periods as f64 * LN_ROOT_TAU
    }

    #[inline(always)]
    fn backwards(&mut self, terms: &Terms, decay: f64) -> Terms {
        let mut handed_back = Lanes::ZERO;
        for of_variance in self.of_variances.iter().rev() {
            handed_back = *of_variance + handed_back * terms.beta;
        }
        let handed_back = handed_back.whole();
        let mut ends = [0.0; WIDTH];
        for lane in (1..WIDTH).rev() {
            ends[lane - 1] = handed_back.0[lane] + decay * ends[lane];
        }
        // λ(t+1).
        let mut later = Lanes(ends).whole();
        let [mut omega, mut of_rise, mut of_fall, mut beta] = [Lanes::ZERO; 4];
        for row in (0..self.residuals.len()).rev() {
            let residual = self.residuals[row];
            let of_weight = later * residual * residual;
            omega += later;
            of_rise += residual.choose(is_fall, Lanes::ZERO, of_weight);
            of_fall += residual.choose(is_fall, of_weight, Lanes::ZERO);
            beta += later * self.variances[row];
            self.of_residuals[row] += later * terms.weight(residual) * residual * 2.0;
            later = self.of_variances[row] + later * terms.beta;
        }
        let mut of_mean = Vec::with_capacity(self.regressors.len());
        for regressor in &self.regressors {
            let mut sum = Lanes::ZERO;
            for (of_residual, value) in self.of_residuals.iter().zip(regressor) {
                sum += *of_residual * *value;
            }
            of_mean.push(-sum.sum());
        }
        Terms {
            omega: omega.sum(),
            of_rise: of_rise.sum(),
            of_fall: of_fall.sum(),
            beta: beta.sum(),
            first_variance: later.whole().0[0],
            of_mean,
        }
    }
}

#[inline(always)]
fn is_fall(residual: f64) -> bool {
    residual < 0.0
}

impl Terms {
    #[inline(always)]
    fn weight(&self, residual: Lanes) -> Lanes {
        residual.choose(
            is_fall,
            Lanes::splat(self.of_fall),
            Lanes::splat(self.of_rise),
        )
    }

    #[inline(always)]
    fn next_variance(&self, residual: Lanes, variance: Lanes) -> Lanes {
        self.weight(residual) * (residual * residual) + self.omega + variance * self.beta
    }
}

vectorised! {
    /// The negative log likelihood, and its derivative in each of the terms.
    pub fn loss(stretches: &mut Stretches, terms: &Terms) -> (f64, Terms) {
        let decay = libm::pow(terms.beta, stretches.returns.len() as f64);
        stretches.find_residuals(&terms.of_mean);
        let loss = stretches.forwards(terms, decay);
        (loss, stretches.backwards(terms, decay))
    }
}
