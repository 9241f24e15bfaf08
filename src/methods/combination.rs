//! What a forecaster can learn from their own past errors: how far to trust the model, and how wide its band must be.

use crate::math::moments::{quantile, sorted};

/// What is believed without a record counts as so many vintages, as Diebold and Pauly (1990) shrink their weights.
const PRIOR_VINTAGES: f64 = 12.0;
const PRIOR_WEIGHT: f64 = 0.5;

/// The errors of the forecasts whose outcomes are known.
#[derive(Clone)]
pub struct Experience {
    /// Those in which something was learnt.
    vintages: usize,
    /// Σ d e and Σ d², where d is the model's forecast of the change and e the change.
    agreement: f64,
    boldness: f64,
    /// For each band, how many times as wide it had to be to hold each outcome.
    stretches: Vec<Vec<f64>>,
}

impl Experience {
    pub fn new(bands: usize) -> Self {
        Self {
            vintages: 0,
            agreement: 0.0,
            boldness: 0.0,
            stretches: vec![Vec::new(); bands],
        }
    }

    pub fn add_change(&mut self, forecast: f64, outcome: f64) {
        self.agreement += forecast * outcome;
        self.boldness += forecast * forecast;
    }

    /// A band without width on the outcome's side says nothing.
    pub fn add_band(&mut self, band: usize, [lower, median, upper]: [f64; 3], outcome: f64) {
        let end = if outcome > median { upper } else { lower };
        if end != median {
            self.stretches[band].push((outcome - median) / (end - median));
        }
    }

    pub fn end_vintage(&mut self) {
        self.vintages += 1;
    }

    fn shrunk(&self, learnt: f64, prior: f64) -> f64 {
        let vintages = self.vintages as f64;
        (vintages * learnt + PRIOR_VINTAGES * prior) / (vintages + PRIOR_VINTAGES)
    }

    /// The model's weight against no change: that with the least squared error so far (Bates and Granger, 1969).
    pub fn weight(&self) -> f64 {
        if self.boldness > 0.0 {
            self.shrunk(
                (self.agreement / self.boldness).clamp(0.0, 1.0),
                PRIOR_WEIGHT,
            )
        } else {
            PRIOR_WEIGHT
        }
    }

    /// How many times as wide a band must be to have held that `share` of the outcomes so far.
    pub fn widening(&self, band: usize, share: f64) -> f64 {
        match &self.stretches[band] {
            none if none.is_empty() => 1.0,
            stretches => self.shrunk(quantile(&sorted(stretches.clone()), share), 1.0),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn it_learns_the_weight_and_the_width_of_a_model_that_is_too_bold_and_too_sure() {
        let mut random = Seed::new(3, "").stream(0);
        let mut experience = Experience::new(1);
        assert_eq!(
            (experience.weight(), experience.widening(0, 0.9)),
            (0.5, 1.0)
        );
        for _ in 0..20_000 {
            let (forecast, noise) = (random.normal(), random.normal());
            experience.add_change(forecast, 0.25 * forecast + noise);
            experience.add_band(0, [-1.645, 0.0, 1.645], 1.5 * noise);
            experience.end_vintage();
        }
        assert!((experience.weight() - 0.25).abs() < 0.02);
        assert!((experience.widening(0, 0.9) - 1.5).abs() < 0.03);
    }
}
