//! The dual problem: the tilts at which each entity has its probability of distress.
//!
//! A tilt is minus the Lagrange multiplier λ of that entity's constraint.

use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::math::newton::{self, Iterate, Step, geometric};

pub struct Moments {
    /// The logarithm of the tilted prior's mass.
    pub ln_total: f64,
    /// The probability that two entities are both in distress; on the diagonal, that one is.
    pub pairs: Matrix,
}

/// A prior over who is in distress.
pub trait Tiltable {
    fn moments(&self, tilts: &[f64]) -> Moments;

    /// The probability that each is in distress alone, and that several are.
    fn counts(&self, tilts: &[f64], ln_total: f64) -> (Vec<f64>, f64);
}

/// To minimise ln(total) - tilts · pds. Its gradient is the tilted probabilities less the given ones, and its
/// Hessian is the covariance of the indicators of distress.
struct DualProblem<'a, P> {
    prior: &'a P,
    pds: &'a [f64],
}

struct Evaluation {
    moments: Moments,
    objective: f64,
    /// Each given probability less the tilted one.
    gaps: Vec<f64>,
}

impl<P: Tiltable> newton::Equations for DualProblem<'_, P> {
    type Evaluation = Evaluation;

    fn most_steps(&self) -> usize {
        300
    }

    fn evaluate(&self, tilts: &[f64]) -> Option<Evaluation> {
        let moments = self.prior.moments(tilts);
        let objective = moments.ln_total - dot(tilts, self.pds);
        let gaps = self
            .pds
            .iter()
            .zip(moments.pairs.diagonal())
            .map(|(pd, tilted)| pd - tilted)
            .collect();
        Some(Evaluation {
            moments,
            objective,
            gaps,
        })
    }

    fn step(&self, now: &Iterate<Evaluation>) -> Step {
        const LONGEST_STEP: f64 = 5.0;
        let Evaluation { moments, gaps, .. } = &now.evaluation;
        if gaps
            .iter()
            .zip(self.pds)
            .all(|(gap, pd)| gap.abs() <= 1e-9 * pd)
        {
            return Step::Converged;
        }
        let tilted = moments.pairs.diagonal();
        let covariance = moments.pairs.map(|i, j, both| both - tilted[i] * tilted[j]);
        // Damping shortens the step most where the curvature says least.
        let damped = |ridge: f64| {
            let ridged = covariance
                .map_diagonal(|i, variance| variance + ridge * (tilted[i] + gaps[i].abs()));
            ridged.solve(gaps.clone(), 1e-14)
        };
        let mut steps = [1e-13, 1e-8, 1e-5, 1e-3, 0.03, 0.3, 3.0]
            .into_iter()
            .filter_map(damped);
        let first_short = steps
            .clone()
            .find(|step| step.iter().all(|step| step.abs() <= LONGEST_STEP));
        first_short
            .or_else(|| steps.next_back())
            .map_or(Step::Failed, Step::Towards)
    }

    fn lengths(&self, _: &[f64], _: &[f64]) -> impl Iterator<Item = f64> {
        geometric(1.0, 0.3).take(20)
    }

    /// Armijo's rule.
    fn accepts(&self, now: &Evaluation, trial: &Evaluation, step: &[f64], length: f64) -> bool {
        let rounding = 1e-13 * (1.0 + now.moments.ln_total.abs());
        trial.objective <= now.objective - 1e-4 * length * dot(&now.gaps, step) + rounding
    }
}

/// The tilts that meet each probability to a relative 1e-9, and the moments under them.
pub fn solve(prior: &impl Tiltable, pds: &[f64], start: &[f64]) -> Option<(Vec<f64>, Moments)> {
    let found = newton::solve(&DualProblem { prior, pds }, start.to_vec())?;
    Some((found.point, found.evaluation.moments))
}
