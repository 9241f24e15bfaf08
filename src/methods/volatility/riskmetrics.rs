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

/// The standard error of a fitted decay, from the curvature of the log likelihood there: footnote 19 of the
/// paper. NaN at a bound, or where the likelihood has no peak.
pub fn standard_error(panel: &[Changes], decay: f64) -> f64 {
    let step = 1e-3 * (1.0 - decay);
    if decay - step < DECAYS.0 || decay + step > DECAYS.1 {
        return f64::NAN;
    }
    let at = |decay: f64| log_likelihood(panel, decay).0;
    let curvature = (at(decay + step) - 2.0 * at(decay) + at(decay - step)) / (step * step);
    (-1.0 / curvature).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::moments::{mean, standard_deviation};
    use crate::math::random::Seed;

    /// The fitted decay and its standard error, on firms whose decay is 0.82.
    fn estimate(seed: u64, firms: u64) -> (f64, f64) {
        let firm = |number: u64| {
            let mut random = Seed::new(seed, "decay").stream(number);
            let mut changes = vec![0.02, -0.02, 0.02, -0.02];
            for _ in 0..40 {
                changes.push(variances(&changes, 4, 0.82).last().unwrap().sqrt() * random.normal());
            }
            changes
        };
        let firms: Vec<Vec<f64>> = (0..firms).map(firm).collect();
        let panel: Vec<Changes> = firms
            .iter()
            .map(|values| Changes { values, year: 4 })
            .collect();
        let decay = fit_decay(&panel);
        (decay, standard_error(&panel, decay))
    }

    #[test]
    fn recovers_a_simulated_decay() {
        assert!((estimate(1, 200).0 - 0.82).abs() < 0.015);
    }

    #[test]
    fn the_standard_error_is_the_spread_of_the_estimates() {
        let (decays, errors): (Vec<f64>, Vec<f64>) =
            (0..150).map(|seed| estimate(seed, 20)).unzip();
        let ratio = mean(&errors) / standard_deviation(&decays);
        assert!((0.85..1.15).contains(&ratio), "{ratio}");
    }
}
