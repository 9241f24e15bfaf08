//! The dual problem: the tilts at which each entity has its probability of distress.

use crate::math::matrix::Matrix;
use crate::math::moments::dot;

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

/// Newton's method on ln(total) - tilts · pds, until each probability is met to a relative 1e-9.
pub fn solve(prior: &impl Tiltable, pds: &[f64], start: &[f64]) -> Option<(Vec<f64>, Moments)> {
    const LONGEST_STEP: f64 = 5.0;
    let mut tilts = start.to_vec();
    let mut now = prior.moments(start);
    for _ in 0..300 {
        let own: Vec<f64> = (0..pds.len()).map(|i| now.pairs[(i, i)]).collect();
        let wanted: Vec<f64> = pds.iter().zip(&own).map(|(pd, own)| pd - own).collect();
        if wanted.iter().zip(pds).all(|(gap, pd)| gap.abs() <= 1e-9 * pd) {
            return Some((tilts, now));
        }
        let damped = |ridge: f64| {
            now.pairs
                .map(|i, j, both| {
                    both - own[i] * own[j] + if i == j { ridge * (own[i] + wanted[i].abs()) } else { 0.0 }
                })
                .solve(wanted.clone(), 1e-14)
        };
        // Damping shortens the step most where the curvature says least.
        let mut steps = [1e-13, 1e-8, 1e-5, 1e-3, 0.03, 0.3, 3.0].into_iter().filter_map(damped);
        let step = steps
            .clone()
            .find(|step| step.iter().all(|step| step.abs() <= LONGEST_STEP))
            .or_else(|| steps.next_back())?;
        let objective = now.ln_total - dot(&tilts, pds);
        (tilts, now) =
            std::iter::successors(Some(1.0), |length| Some(length * 0.3)).take(20).find_map(|length| {
                let trial: Vec<f64> =
                    tilts.iter().zip(&step).map(|(tilt, step)| tilt + length * step).collect();
                let moments = prior.moments(&trial);
                let rounding = 1e-13 * (1.0 + now.ln_total.abs());
                (moments.ln_total - dot(&trial, pds)
                    <= objective - 1e-4 * length * dot(&wanted, &step) + rounding)
                    .then_some((trial, moments))
            })?;
    }
    None
}
