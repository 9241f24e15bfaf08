//! The weight and the estimates of one model: a linear regression or a logit.

use super::listing::Tree;
use super::{Model, terms};
use crate::math::least_squares::LeastSquares;
use crate::math::matrix::Matrix;
use crate::math::moments::{centred, mean, vary};
use crate::methods::logit::{Fitter, Response, ScaledColumn, separating};

pub enum Family {
    /// Zellner's prior with g equal to the number of observations, as R's BMS has it.
    Linear(Linear),
    /// Weights from Schwarz's criterion.
    Logit {
        response: Response,
        columns: Vec<ScaledColumn>,
    },
}

/// The sufficient statistics of the terms and, last, of the outcome.
pub struct Linear {
    /// Of the deviations from the means.
    products: Matrix,
    means: Vec<f64>,
    observations: f64,
    ln_one_plus_g: f64,
    /// A model that does not meet them has no weight.
    pub expected: Option<Expected>,
}

/// What is expected of a model's long run.
pub struct Expected {
    /// The target's own lags, which must sum to under one if there is to be a long run.
    pub own_lags: Model,
    /// Sets of terms, each with the sign of the sum of its slopes.
    pub signs: Vec<(Model, f64)>,
}

impl Expected {
    fn is_met(&self, terms: &[usize], slopes: &[f64]) -> bool {
        let sum_of = |set: Model| {
            terms
                .iter()
                .zip(slopes)
                .filter(|(term, _)| set >> **term & 1 == 1)
                .map(|(_, slope)| slope)
                .sum::<f64>()
        };
        sum_of(self.own_lags) < 1.0
            && self
                .signs
                .iter()
                .all(|(set, sign)| sign * sum_of(*set) >= 0.0)
    }
}

/// A term is collinear when the earlier ones explain all but this share of its square.
const COLLINEAR: f64 = 1e-10;

impl Linear {
    /// Of a model with `k` terms. `None` if it has too many.
    fn ln_weight(&self, k: usize, residual_squares: f64) -> Option<f64> {
        let outcome = self.means.len() - 1;
        let n = self.observations;
        let g = n;
        let k = k as f64;
        let unexplained = (residual_squares / self.products[(outcome, outcome)]).max(0.0);
        // The marginal likelihood is proportional to (1 + g)^(-k/2) (1 + g (1 - R²))^(-(n - 1)/2).
        (k + 2.0 < n)
            .then(|| -0.5 * k * self.ln_one_plus_g - 0.5 * (n - 1.0) * libm::log1p(g * unexplained))
    }

    /// Calls `each` with the log weight of every model that adds any terms from `first_free` on to `start`, if it has one.
    pub fn weigh_all(&self, start: Model, first_free: usize, mut each: impl FnMut(Model, f64)) {
        Tree::new(&self.products, COLLINEAR).visit(start, first_free, |model, residual_squares| {
            if let Some(ln_weight) = self.ln_weight(model.count_ones() as usize, residual_squares) {
                each(model, ln_weight);
            }
        });
    }

    fn fit(&self, workspace: &mut Workspace) -> Option<f64> {
        let Workspace {
            terms,
            regression,
            estimates,
            ..
        } = workspace;
        let outcome = self.means.len() - 1;
        let g = self.observations;
        if !regression.refit(&self.products, terms, outcome, COLLINEAR) {
            return None;
        }
        estimates.push(self.means[outcome]);
        regression.append_coefficients(estimates);
        let (intercept, slopes) = estimates.split_first_mut()?;
        let with_outcome = self.products.row(outcome);
        let explained: f64 = terms
            .iter()
            .zip(&*slopes)
            .map(|(term, slope)| slope * with_outcome[*term])
            .sum();
        // The posterior mean shrinks each slope by g / (1 + g).
        for (term, slope) in terms.iter().zip(&mut *slopes) {
            *slope *= g / (1.0 + g);
            *intercept -= *slope * self.means[*term];
        }
        let is_expected = self
            .expected
            .as_ref()
            .is_none_or(|expected| expected.is_met(terms, slopes));
        self.ln_weight(terms.len(), with_outcome[outcome] - explained)
            .filter(|_| is_expected)
    }
}

/// What one thread reuses from fit to fit.
#[derive(Default)]
pub struct Workspace {
    terms: Vec<usize>,
    regression: LeastSquares,
    fitter: Fitter,
    /// Of the last fit: the intercept, and the slope of each of its terms.
    pub estimates: Vec<f64>,
}

impl Family {
    /// `columns` has a row for each term.
    pub fn linear(columns: &Matrix, outcomes: &[f64]) -> Self {
        let all = || columns.rows().chain([outcomes]);
        let deviation = |column: &[f64]| {
            if vary(column) {
                centred(column)
            } else {
                vec![0.0; column.len()]
            }
        };
        let deviations = Matrix::from_rows(&all().map(deviation).collect::<Vec<_>>());
        Self::Linear(Linear {
            products: deviations.times_transposed(&deviations),
            means: all().map(mean).collect(),
            observations: outcomes.len() as f64,
            ln_one_plus_g: libm::log1p(outcomes.len() as f64),
            expected: None,
        })
    }

    /// Keeps only the linear models whose long run is as `expected`.
    #[must_use]
    pub fn expecting(self, expected: Option<Expected>) -> Self {
        match self {
            Self::Linear(linear) => Self::Linear(Linear { expected, ..linear }),
            logit => logit,
        }
    }

    pub fn logit(columns: &Matrix, outcomes: &[f64]) -> Self {
        Self::Logit {
            response: Response::new(outcomes.iter().map(|outcome| *outcome == 1.0)),
            columns: columns.rows().map(ScaledColumn::new).collect(),
        }
    }

    /// The sets of terms that separate the outcomes, so that no model with one of them has an estimate.
    pub fn separating(&self) -> Vec<Vec<usize>> {
        match self {
            Self::Linear(_) => Vec::new(),
            Self::Logit { response, columns } => {
                separating(response, &columns.iter().collect::<Vec<_>>())
            }
        }
    }

    /// The model's log weight, up to a constant. `None` if it is rank-deficient or has no estimate.
    pub fn fit(&self, model: Model, workspace: &mut Workspace) -> Option<f64> {
        workspace.terms.clear();
        workspace.terms.extend(terms(model));
        workspace.estimates.clear();
        match self {
            Self::Linear(linear) => linear.fit(workspace),
            Self::Logit { response, .. } if workspace.terms.is_empty() => {
                let odds = response.events as f64 / (response.rows - response.events) as f64;
                workspace.estimates.push(libm::log(odds));
                Some(response.null_log_likelihood())
            }
            Self::Logit { response, columns } => {
                let predictors: Vec<&ScaledColumn> =
                    workspace.terms.iter().map(|term| &columns[*term]).collect();
                let found = workspace.fitter.fit(response, &predictors).ok()?;
                workspace.estimates.extend(&found.estimates);
                // Minus half of Schwarz's criterion.
                Some(
                    found.log_likelihood
                        - 0.5 * predictors.len() as f64 * libm::log(response.rows as f64),
                )
            }
        }
    }
}
