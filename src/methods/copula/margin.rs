//! One variable's distribution: its ranks, or a kernel estimate with generalised Pareto tails.

use crate::math::moments::{mean, quantile, sorted, standard_deviation};
use crate::math::normal::cdf;
use crate::math::scalar::{bisect, minimise_on};

/// Values beyond a threshold that a tail needs.
const FEWEST_EXCESSES: usize = 5;
/// With a larger shape the variance is infinite, and with a smaller one the estimate is irregular.
const SHAPES: (f64, f64) = (-0.5, 0.5);

/// The generalised Pareto distribution of excesses over a threshold.
#[derive(Clone, Copy, Debug)]
pub struct Pareto {
    pub shape: f64,
    pub scale: f64,
}

impl Pareto {
    /// Maximum likelihood, with the shape within [`SHAPES`].
    fn fit(excesses: &[f64]) -> Self {
        let largest = excesses.iter().copied().fold(0.0, f64::max);
        let given = |shape: f64| {
            // The likelihood's slope in the scale σ is zero where (1 + ξ) Σ x / (σ + ξ x) = n.
            let is_small = |scale: f64| {
                (1.0 + shape)
                    * excesses
                        .iter()
                        .map(|excess| excess / (scale + shape * excess))
                        .sum::<f64>()
                    > excesses.len() as f64
            };
            Self {
                shape,
                scale: bisect(
                    is_small,
                    (-shape * largest).max(0.0),
                    largest + mean(excesses),
                    36,
                ),
            }
        };
        let loss = |tail: Self| {
            excesses
                .iter()
                .map(|excess| libm::log(tail.scale) - (1.0 + tail.shape) * tail.ln_beyond(*excess))
                .sum()
        };
        given(minimise_on(|shape| loss(given(shape)), SHAPES, 4, 1e-5))
    }

    /// ln P(X > x) = -ln(1 + ξ x / σ) / ξ, for the shape ξ and the scale σ.
    fn ln_beyond(self, excess: f64) -> f64 {
        if self.shape.abs() < 1e-9 {
            -excess / self.scale
        } else {
            -libm::log1p((self.shape * excess / self.scale).max(-1.0)) / self.shape
        }
    }

    /// The excess that is passed with this probability.
    fn excess(self, beyond: f64) -> f64 {
        self.scale
            * if self.shape.abs() < 1e-9 {
                -libm::log(beyond)
            } else {
                libm::expm1(-self.shape * libm::log(beyond)) / self.shape
            }
    }
}

#[derive(Clone, Debug)]
pub struct Margin {
    /// Rising values with their probabilities, joined by straight lines.
    values: Vec<f64>,
    levels: Vec<f64>,
    /// Below the first and above the last.
    pub tails: Option<[Pareto; 2]>,
}

fn interpolate(from: &[f64], to: &[f64], x: f64) -> f64 {
    match from.partition_point(|known| *known <= x) {
        0 => to[0],
        above if above == from.len() => to[above - 1],
        above => {
            to[above - 1]
                + (to[above] - to[above - 1]) * (x - from[above - 1])
                    / (from[above] - from[above - 1])
        }
    }
}

impl Margin {
    /// Each value at its mean rank over n + 1.
    pub fn of_ranks(sample: &[f64]) -> Self {
        let sample = sorted(sample.to_vec());
        let mut before = 0;
        let level = |same: &[f64]| {
            before += same.len();
            (
                same[0],
                (before as f64 - 0.5 * (same.len() - 1) as f64) / (sample.len() + 1) as f64,
            )
        };
        let (values, levels) = sample.chunk_by(f64::eq).map(level).unzip();
        Self {
            values,
            levels,
            tails: None,
        }
    }

    /// A Gaussian kernel with Silverman's width between the `tail` quantiles. `None` if a tail has too few values.
    pub fn with_tails(sample: &[f64], tail: f64) -> Option<Self> {
        const KNOTS: usize = 64;
        let sample = sorted(sample.to_vec());
        let low = quantile(&sample, tail);
        let high = quantile(&sample, 1.0 - tail);
        let spread = (quantile(&sample, 0.75) - quantile(&sample, 0.25)) / 1.34;
        let excesses = |excess: &dyn Fn(f64) -> f64| -> Vec<f64> {
            sample
                .iter()
                .map(|value| excess(*value))
                .filter(|excess| *excess > 0.0)
                .collect()
        };
        let below = excesses(&|value| low - value);
        let above = excesses(&|value| value - high);
        let has_middle = high > low && spread > 0.0;
        if !has_middle || below.len().min(above.len()) < FEWEST_EXCESSES {
            return None;
        }
        let tails = [Pareto::fit(&below), Pareto::fit(&above)];
        let width =
            0.9 * spread.min(standard_deviation(&sample)) * libm::pow(sample.len() as f64, -0.2);
        let values: Vec<f64> = (0..=KNOTS)
            .map(|knot| low + (high - low) * knot as f64 / KNOTS as f64)
            .collect();
        let smooth: Vec<f64> = values
            .iter()
            .map(|knot| sample.iter().map(|value| cdf((knot - value) / width)).sum())
            .collect();
        let levels = smooth
            .iter()
            .map(|level| {
                tail + (1.0 - 2.0 * tail) * (level - smooth[0]) / (smooth[KNOTS] - smooth[0])
            })
            .collect();
        Some(Self {
            values,
            levels,
            tails: Some(tails),
        })
    }

    /// Kept from 1e-8 to 1 less that.
    pub fn cdf(&self, value: f64) -> f64 {
        let low = self.values[0];
        let high = self.values[self.values.len() - 1];
        let tail = self.levels[0];
        let level = match self.tails {
            Some([lower, _]) if value < low => tail * libm::exp(lower.ln_beyond(low - value)),
            Some([_, upper]) if value > high => {
                1.0 - tail * libm::exp(upper.ln_beyond(value - high))
            }
            _ => interpolate(&self.values, &self.levels, value),
        };
        level.clamp(1e-8, 1.0 - 1e-8)
    }

    pub fn quantile(&self, level: f64) -> f64 {
        let inside = interpolate(&self.levels, &self.values, level);
        let tail = self.levels[0];
        match self.tails {
            Some([lower, _]) if level < tail => inside - lower.excess(level / tail),
            Some([_, upper]) if level > 1.0 - tail => inside + upper.excess((1.0 - level) / tail),
            _ => inside,
        }
    }
}

#[cfg(test)]
mod tests {
    use statrs::distribution::{self, Beta, ContinuousCDF, Exp};

    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn ties_share_their_mean_rank() {
        assert_eq!(
            [5.0, 1.0, 9.0].map(|value| Margin::of_ranks(&[5.0, 1.0, 5.0, 9.0]).cdf(value)),
            [0.5, 0.2, 0.8]
        );
    }

    #[test]
    fn a_tail_is_a_pareto_an_exponential_or_a_beta_of_statrs() {
        for (shape, beyond) in [
            (0.25, distribution::Pareto::new(8.0, 4.0).unwrap().sf(11.0)),
            (0.0, Exp::new(0.5).unwrap().sf(3.0)),
            (-0.25, Beta::new(1.0, 4.0).unwrap().sf(3.0 / 8.0)),
        ] {
            let tail = Pareto { shape, scale: 2.0 };
            assert!((tail.ln_beyond(3.0) - libm::log(beyond)).abs() < 1e-10);
            assert!((tail.excess(beyond) - 3.0).abs() < 1e-10);
        }
    }

    #[test]
    fn a_tail_matches_scipy_and_recovers_its_parameters() {
        let found = Pareto::fit(&[0.1, 0.25, 0.3, 0.5, 0.8, 1.1, 1.6, 2.5, 4.9]);
        assert!(
            (found.shape - 0.13717).abs() < 1e-4 && (found.scale - 1.16072).abs() < 1e-4,
            "{found:?}"
        );
        let mut random = Seed::new(1, "tail").stream(0);
        let found = Pareto::fit(
            &(0..5000)
                .map(|_| {
                    Pareto {
                        shape: 0.25,
                        scale: 2.0,
                    }
                    .excess(random.uniform())
                })
                .collect::<Vec<f64>>(),
        );
        assert!((found.shape - 0.25).abs() < 0.05 && (found.scale - 2.0).abs() < 0.12);
    }

    #[test]
    fn the_quantile_inverts_a_distribution_that_is_near_the_true_one() {
        let mut random = Seed::new(2, "margin").stream(0);
        let margin = Margin::with_tails(
            &(0..4000).map(|_| random.normal()).collect::<Vec<f64>>(),
            0.1,
        )
        .unwrap();
        for value in [-2.5, -1.0, 0.2, 1.3, 2.2] {
            assert!(
                (margin.quantile(margin.cdf(value)) - value).abs() < 1e-10
                    && (crate::math::normal::quantile(margin.cdf(value)) - value).abs() < 0.1
            );
        }
    }
}
