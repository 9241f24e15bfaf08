//! Newton's method on the sum of the entities' likelihoods.

use super::likelihood::{Group, Terms};
use crate::math::matrix::Matrix;
use crate::methods::logit::is_settled;
use crate::methods::regression::add_scaled;

pub struct Peak {
    pub parameters: Vec<f64>,
    pub value: f64,
    pub information: Matrix,
    /// A row for each group.
    pub scores: Matrix,
}

/// The sum of the groups' terms, and a row with each one's score.
fn summed(groups: &[Group], parameters: &[f64], terms: &impl Fn(&Group, &[f64]) -> Terms) -> (Terms, Matrix) {
    let mut all = Terms::zero(parameters.len());
    let mut scores = Vec::new();
    for group in groups {
        let own = terms(group, parameters);
        all.value += own.value;
        add_scaled(&mut all.score, &own.score, 1.0);
        add_scaled(all.complete.values_mut(), own.complete.values(), 1.0);
        add_scaled(all.lost.values_mut(), own.lost.values(), 1.0);
        scores.push(own.score);
    }
    (all, Matrix::from_rows(&scores))
}

fn longest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, value| value.abs().max(most))
}

/// `None` if it does not converge. Outliers take more steps, shorter ones and a less even information.
pub fn climb(
    groups: &[Group],
    mut parameters: Vec<f64>,
    has_outliers: bool,
    terms: impl Fn(&Group, &[f64]) -> Terms,
) -> Option<Peak> {
    let (rounds, halvings, least_pivot) = if has_outliers { (400, 200, 1e-15) } else { (100, 12, 1e-12) };
    let (mut now, mut scores) = summed(groups, &parameters, &terms);
    for _ in 0..rounds {
        // Far from the peak the information may be indefinite, and less of what was lost is taken off.
        let information = |share: f64| now.complete.map(|i, j, value| value - share * now.lost[(i, j)]);
        let step = [1.0, 0.9, 0.6, 0.0]
            .into_iter()
            .find_map(|share| information(share).solve(now.score.clone(), least_pivot))?;
        // The least step can still move an outlier far.
        let mut rows = groups.iter().flat_map(|group| group.rows.rows());
        let is_short = longest(&step) < 1e-8 * (longest(&parameters) / 100.0).max(1.0);
        if is_short && rows.all(|row| is_settled(row, &parameters, &step, 1e-6)) {
            return Some(Peak { information: information(1.0), parameters, value: now.value, scores });
        }
        let reach = longest(&parameters).max(4.0);
        let lengths =
            std::iter::successors(Some((reach / longest(&step)).min(1.0)), |length| Some(length / 2.0));
        let mut trials = lengths.take(halvings).map(|length| {
            let trial: Vec<f64> =
                parameters.iter().zip(&step).map(|(value, step)| value + length * step).collect();
            (summed(groups, &trial, &terms), trial)
        });
        // The quadrature's nodes move with the parameters, which blurs the likelihood a little.
        ((now, scores), parameters) = trials.find(|((trial, _), _)| trial.value >= now.value - 1e-2)?;
    }
    None
}
