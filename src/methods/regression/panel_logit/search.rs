//! Newton's method on the sum of the entities' likelihoods.

use super::likelihood::{Group, Likelihood};
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, largest_magnitude};
use crate::math::newton::{self, Iterate, Step, geometric};
use crate::methods::logit::is_settled;

pub struct Peak {
    pub parameters: Vec<f64>,
    pub value: f64,
    pub information: Matrix,
    /// A row for each group.
    pub scores: Matrix,
}

/// The sum of the groups' likelihoods, and a row with each one's score.
struct Summed {
    total: Likelihood,
    scores: Matrix,
}

impl Summed {
    /// The observed information, if `share` is 1: the complete less that share of the missing.
    fn information(&self, share: f64) -> Matrix {
        let missing = &self.total.missing_information;
        self.total
            .complete_information
            .map(|i, j, complete| complete - share * missing[(i, j)])
    }
}

/// Outliers take more steps, shorter ones and a less even information.
struct Panel<'a, F> {
    groups: &'a [Group],
    likelihood: F,
    has_outliers: bool,
}

impl<F: Fn(&Group, &[f64]) -> Likelihood> newton::Equations for Panel<'_, F> {
    type Evaluation = Summed;

    fn most_steps(&self) -> usize {
        if self.has_outliers { 400 } else { 100 }
    }

    fn evaluate(&self, parameters: &[f64]) -> Option<Summed> {
        let mut total = Likelihood::zero(parameters.len());
        let mut scores = Vec::new();
        for group in self.groups {
            let own = (self.likelihood)(group, parameters);
            total.value += own.value;
            add_scaled(&mut total.score, &own.score, 1.0);
            add_scaled(
                total.complete_information.values_mut(),
                own.complete_information.values(),
                1.0,
            );
            add_scaled(
                total.missing_information.values_mut(),
                own.missing_information.values(),
                1.0,
            );
            scores.push(own.score);
        }
        Some(Summed {
            total,
            scores: Matrix::from_rows(&scores),
        })
    }

    fn step(&self, now: &Iterate<Summed>) -> Step {
        let Iterate {
            point: parameters,
            evaluation,
        } = now;
        let least_pivot = if self.has_outliers { 1e-15 } else { 1e-12 };
        // Far from the peak the information may be indefinite, and less of the missing part is taken off.
        let step_with = |share: f64| {
            evaluation
                .information(share)
                .solve(evaluation.total.score.clone(), least_pivot)
        };
        let Some(step) = [1.0, 0.9, 0.6, 0.0].into_iter().find_map(step_with) else {
            return Step::Failed;
        };
        let is_short =
            largest_magnitude(&step) < 1e-8 * (largest_magnitude(parameters) / 100.0).max(1.0);
        // The least step can still move an outlier far.
        let mut rows = self.groups.iter().flat_map(|group| group.rows.rows());
        if is_short && rows.all(|row| is_settled(row, parameters, &step, 1e-6)) {
            return Step::Converged;
        }
        Step::Towards(step)
    }

    fn lengths(&self, parameters: &[f64], step: &[f64]) -> impl Iterator<Item = f64> {
        let reach = largest_magnitude(parameters).max(4.0);
        let first = (reach / largest_magnitude(step)).min(1.0);
        geometric(first, 0.5).take(if self.has_outliers { 200 } else { 12 })
    }

    /// The quadrature's nodes move with the parameters, which blurs the likelihood a little.
    fn accepts(&self, now: &Summed, trial: &Summed, _: &[f64], _: f64) -> bool {
        trial.total.value >= now.total.value - 1e-2
    }
}

/// `None` if it does not converge.
pub fn climb(
    groups: &[Group],
    start: Vec<f64>,
    has_outliers: bool,
    likelihood: impl Fn(&Group, &[f64]) -> Likelihood,
) -> Option<Peak> {
    let Iterate { point, evaluation } = newton::solve(
        &Panel {
            groups,
            likelihood,
            has_outliers,
        },
        start,
    )?;
    let information = evaluation.information(1.0);
    Some(Peak {
        parameters: point,
        value: evaluation.total.value,
        information,
        scores: evaluation.scores,
    })
}
