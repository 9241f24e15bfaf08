//! The one-sided generalised dynamic factor model of Forni, Hallin, Lippi and Reichlin (2005).

pub mod counts;
pub mod drivers;
mod spectral;

pub use spectral::roots;

use self::spectral::Spectrum;
use crate::math::matrix::Matrix;
use crate::math::moments::{add_scaled, dot, mean, standard_deviation};

/// The values less their mean over their standard deviation (n - 1), with that mean and deviation.
/// NaN stands for a missing value, and becomes 0.
pub fn standardised(values: &[f64]) -> (Vec<f64>, f64, f64) {
    let present: Vec<f64> = values
        .iter()
        .copied()
        .filter(|value| !value.is_nan())
        .collect();
    let centre = mean(&present);
    let spread = standard_deviation(&present);
    (scores(values, centre, spread), centre, spread)
}

/// As [`standardised`], with a given mean and standard deviation.
pub fn scores(values: &[f64], centre: f64, spread: f64) -> Vec<f64> {
    let score = |value: &f64| {
        Some((value - centre) / spread)
            .filter(|score| score.is_finite())
            .unwrap_or(0.0)
    };
    values.iter().map(score).collect()
}

/// A static factor is the weighted sum of the series, over its size.
#[derive(Clone)]
struct Combination {
    weights: Vec<f64>,
    size: f64,
}

pub struct Factors {
    /// A row for each static factor, over time. They are uncorrelated, with a mean square of 1.
    pub factors: Matrix,
    /// For each horizon from 0: a row for each series, and a column for each factor.
    pub loadings: Vec<Matrix>,
    combinations: Vec<Combination>,
}

impl Factors {
    /// `panel` has a row for each standardised series. There may be fewer static factors than asked for, if
    /// the common part has no more dimensions. `None` if a decomposition fails.
    pub fn estimate(panel: &Matrix, dynamic: usize, fixed: usize, horizon: usize) -> Option<Self> {
        let spectrum = Spectrum::new(panel)?;
        let periods = panel.width() as f64;
        let common = spectrum.common(dynamic, horizon)?;
        let root = spectrum.expand(roots(&common[0])?);
        let own = |(series, shared): (&[f64], &[f64])| {
            (dot(series, series) / periods - dot(shared, shared)).max(1e-10)
        };
        let idiosyncratic: Vec<f64> = panel
            .rows()
            .zip(root.transposed().rows())
            .map(own)
            .collect();
        // The generalised eigenvectors lie in the span of the root, divided by the idiosyncratic variances.
        let weighted = root.map(|_, i, entry| entry / idiosyncratic[i]);
        let (_, mixes) = weighted.times_transposed(&root).eigen()?;
        let by_period = panel.transposed();
        let mut weights: Vec<Vec<f64>> = Vec::new();
        let mut factors: Vec<Vec<f64>> = Vec::new();
        let mut combinations = Vec::new();
        // Gram-Schmidt makes each factor uncorrelated with the earlier ones.
        for mut weight in mixes
            .rows()
            .take(fixed)
            .map(|mix| weighted.transposed().apply(mix))
        {
            let raw = by_period.apply(&weight);
            for (earlier, factor) in weights.iter().zip(&factors) {
                let overlap = dot(&raw, factor) / periods;
                add_scaled(&mut weight, earlier, -overlap);
            }
            let factor = by_period.apply(&weight);
            let size = (dot(&factor, &factor) / periods)
                .sqrt()
                .copysign(weight.iter().sum());
            weights.push(weight.iter().map(|weight| weight / size).collect());
            factors.push(factor.iter().map(|value| value / size).collect());
            combinations.push(Combination {
                weights: weight,
                size,
            });
        }
        // The factors are orthonormal, so the projection at horizon h is the common autocovariance at lag h times
        // the weights.
        let reduced = spectrum.reduce(&Matrix::from_rows(&weights));
        let loadings = common
            .iter()
            .map(|covariance| {
                spectrum
                    .expand(reduced.times_transposed(covariance))
                    .transposed()
            })
            .collect();
        Some(Self {
            factors: Matrix::from_rows(&factors),
            loadings,
            combinations,
        })
    }

    /// The same weights and loadings on other values of the same series.
    pub fn on(&self, panel: &Matrix) -> Self {
        let by_period = panel.transposed();
        let factor = |Combination { weights, size }: &Combination| {
            by_period
                .apply(weights)
                .into_iter()
                .map(|value| value / size)
                .collect()
        };
        Self {
            factors: Matrix::from_rows(&self.combinations.iter().map(factor).collect::<Vec<_>>()),
            loadings: self.loadings.clone(),
            combinations: self.combinations.clone(),
        }
    }

    /// A row for each series, over time.
    pub fn common(&self) -> Matrix {
        self.loadings[0].times(&self.factors)
    }

    /// One series' common component, from one period past the last.
    pub fn forecast(&self, series: usize) -> Vec<f64> {
        let last: Vec<f64> = self
            .factors
            .rows()
            .map(|factor| factor[factor.len() - 1])
            .collect();
        self.loadings[1..]
            .iter()
            .map(|loadings| dot(loadings.row(series), &last))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::moments::correlation;
    use crate::math::random::Seed;

    /// Two shocks, each loaded now and one period late: four static factors. Also gives the true common part.
    fn simulated(series: usize, periods: usize, seed: u64) -> (Matrix, Matrix) {
        let mut random = Seed::new(seed, "factors").stream(0);
        let shocks = Matrix::from_fn(2, periods + 2, |_, _| random.normal());
        let loadings = Matrix::from_fn(series, 4, |_, _| random.normal());
        let common = loadings.times(&Matrix::from_fn(4, periods + 1, |k, t| {
            shocks[(k / 2, t + k % 2)]
        }));
        let rows: Vec<Vec<f64>> = common
            .rows()
            .map(|row| {
                standardised(
                    &row[..periods]
                        .iter()
                        .map(|value| value + 1.2 * random.normal())
                        .collect::<Vec<f64>>(),
                )
                .0
            })
            .collect();
        (Matrix::from_rows(&rows), common)
    }

    #[test]
    fn recovers_the_common_component_and_foresees_its_lagged_part() {
        for (series, periods) in [(60, 150), (150, 90)] {
            let (panel, truth) = simulated(series, periods, 1);
            let found = Factors::estimate(&panel, 2, 4, 1).unwrap();
            let fits: Vec<f64> = found
                .common()
                .rows()
                .zip(truth.rows())
                .map(|(found, truth)| correlation(found, &truth[..periods]))
                .collect();
            assert!(mean(&fits) > 0.95, "{}", mean(&fits));
            let ahead: Vec<f64> = found.loadings[1]
                .times(&found.factors)
                .rows()
                .zip(truth.rows())
                .map(|(found, truth)| correlation(found, &truth[1..]))
                .collect();
            assert!(mean(&ahead) > 0.55, "{}", mean(&ahead));
        }
    }

    #[test]
    fn finds_both_counts() {
        for seed in 0..3 {
            let panel = simulated(60, 120, seed).0;
            assert_eq!(
                [counts::dynamic(&panel), counts::fixed(&panel)]
                    .map(|count| count.unwrap().factors),
                [2, 4]
            );
        }
    }

    /// With this much noise, one deal of the series gives now one count and now another.
    #[test]
    fn no_order_or_sign_of_the_series_changes_a_count() {
        let mut random = Seed::new(5, "weak").stream(0);
        let clear = simulated(30, 60, 5).0;
        let noisy = Matrix::from_fn(30, 60, |i, t| clear[(i, t)] + 1.1 * random.normal());
        let panel = noisy.map_rows(|row| standardised(row).0);
        for stride in [7, 11, 13, 29] {
            let sign = |i: usize| if i.is_multiple_of(3) { -1.0 } else { 1.0 };
            let other = Matrix::from_fn(30, 60, |i, t| sign(i) * panel[(i * stride % 30, t)]);
            assert_eq!(counts::fixed(&other), counts::fixed(&panel));
            assert_eq!(counts::dynamic(&other), counts::dynamic(&panel));
        }
    }

    /// Listing every series twice changes no estimate, and makes the panel wider than it is long.
    #[test]
    fn working_at_the_rank_of_the_data_changes_nothing() {
        let panel = simulated(30, 40, 2).0;
        let doubled = Matrix::from_fn(60, 40, |i, t| panel[(i % 30, t)]);
        let [plain, reduced] =
            [panel, doubled].map(|panel| Factors::estimate(&panel, 2, 3, 2).unwrap());
        assert!(
            plain
                .common()
                .row(7)
                .iter()
                .chain(&plain.forecast(7))
                .zip(reduced.common().row(37).iter().chain(&reduced.forecast(37)))
                .all(|(a, b)| (a - b).abs() < 1e-9)
        );
    }
}
