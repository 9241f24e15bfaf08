//! The RiskMetrics filter, with one decay for a whole panel.

use crate::math::moments::dot;
use crate::math::normal::LN_ROOT_TAU;
use crate::math::optimise::Bounds;
use crate::math::scalar::minimise_on;

pub const DECAYS: Bounds = (0.01, 0.9999);

/// The forecast variance after each change, from the last of the first `start`, whose mean square it starts at.
pub fn variances(changes: &[f64], start: usize, decay: f64) -> Vec<f64> {
    let Some((first, later)) = changes.split_at_checked(start) else {
        return Vec::new();
    };
    let mut variances = vec![dot(first, first) / start as f64];
    for change in later {
        variances.push((1.0 - decay) * change * change + decay * variances[variances.len() - 1]);
    }
    variances
}

/// One entity's log changes, of which the first `year` start its variance.
pub struct Changes<'a> {
    pub values: &'a [f64],
    pub year: usize,
}

/// The summed Gaussian log likelihood of the later changes, and how many have a variance above zero.
pub fn log_likelihood(panel: &[Changes], decay: f64) -> (f64, usize) {
    let pairs = panel.iter().flat_map(|Changes { values, year }| {
        variances(values, *year, decay)
            .into_iter()
            .zip(values.iter().skip(*year))
    });
    let terms = pairs
        .filter(|(variance, _)| *variance > 0.0)
        .map(|(variance, change)| {
            -0.5 * (libm::log(variance) + change * change / variance) - LN_ROOT_TAU
        });
    terms.fold((0.0, 0), |(total, count), term| (total + term, count + 1))
}

pub fn fit_decay(panel: &[Changes]) -> f64 {
    // Over a long flat stretch a low decay lets the variance underflow, and would lose observations.
    let most = log_likelihood(panel, DECAYS.1).1;
    let loss = |decay: f64| {
        Some(log_likelihood(panel, decay))
            .filter(|(_, count)| *count == most)
            .map_or(f64::INFINITY, |(total, _)| -total)
    };
    minimise_on(loss, DECAYS, 21, 1e-9)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn recovers_a_simulated_decay() {
        let firm = |number: u64| {
            let mut random = Seed::new(1, "decay").stream(number);
            let mut changes = vec![0.02, -0.02, 0.02, -0.02];
            for _ in 0..40 {
                changes.push(variances(&changes, 4, 0.82).last().unwrap().sqrt() * random.normal());
            }
            changes
        };
        let firms: Vec<Vec<f64>> = (0..200).map(firm).collect();
        assert!(
            (fit_decay(
                &firms
                    .iter()
                    .map(|values| Changes { values, year: 4 })
                    .collect::<Vec<_>>()
            ) - 0.82)
                .abs()
                < 0.015
        );
    }
}
