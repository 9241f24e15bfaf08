//! Simulating components forward by their GARCH margins and a copula, and scoring forecasts.

use rayon::prelude::*;

use super::copula::margin::Margin;
use super::copula::simulate::{Simulator, Tabulated};
use super::volatility::garch::{self, GarchDesign, GarchFilter};
use super::volatility::quasi::Coefficient;
use crate::math::matrix::Matrix;
use crate::math::moments::{centred, dot, mean};
use crate::math::normal;
use crate::math::random::Seed;

const PATHS_AT_ONCE: usize = 128;

/// An autoregression without a constant, with GARCH errors.
pub struct Dynamics {
    /// From the first lag on.
    phi: Vec<f64>,
    /// Omega, alpha and beta.
    terms: [f64; 3],
    /// `None` if no GARCH could be fitted, so that the variance is constant and there are no lags.
    filter: Option<GarchFilter>,
    /// The first values, which only longer lags than these would have used.
    skipped: usize,
    /// `ar1` and on, then `omega`, `alpha` and `beta`.
    pub coefficients: Vec<Coefficient>,
}

/// Where some values have left a [`Dynamics`].
pub struct State<'a> {
    dynamics: &'a Dynamics,
    /// The value that each lag has next.
    lagged: Vec<f64>,
    next_variance: f64,
    /// Standardised.
    pub residuals: Vec<f64>,
}

impl Dynamics {
    /// With the number of lags among `orders` that has the least AICc, on the same periods.
    pub fn fit(values: &[f64], orders: std::ops::RangeInclusive<usize>, with_errors: bool) -> Self {
        let count = (values.len() - orders.end()) as f64;
        let fit = |lags: usize| {
            let design = GarchDesign {
                has_constant: false,
                lags,
                with_errors,
            };
            let found = garch::fit(&values[orders.end() - lags..], design).ok()?;
            let size = lags as f64 + 3.0;
            let half_aicc = size * count / (count - size - 1.0) - found.log_likelihood;
            Some((half_aicc, lags, found))
        };
        let Some((_, lags, found)) = orders
            .clone()
            .filter_map(fit)
            .min_by(|a, b| a.0.total_cmp(&b.0))
        else {
            let variance = (dot(values, values) / values.len() as f64).max(1e-300);
            let omega = Coefficient {
                term: "omega".to_owned(),
                estimate: variance,
                std_error: f64::NAN,
            };
            return Self {
                phi: Vec::new(),
                terms: [variance, 0.0, 0.0],
                filter: None,
                skipped: 0,
                coefficients: vec![omega],
            };
        };
        Self {
            phi: found.coefficients[..lags]
                .iter()
                .map(|term| term.estimate)
                .collect(),
            terms: found.variance_terms(),
            filter: Some(found.filter),
            skipped: orders.end() - lags,
            coefficients: found.coefficients,
        }
    }

    /// There must be more `values` than the longest lag that was tried.
    pub fn run(&self, values: &[f64]) -> State<'_> {
        let [omega, ..] = self.terms;
        let (residuals, variances) = match &self.filter {
            Some(filter) => filter.run(&values[self.skipped..]),
            None => (values.to_vec(), vec![omega; values.len() + 1]),
        };
        State {
            dynamics: self,
            lagged: values.iter().rev().take(self.order()).copied().collect(),
            next_variance: variances[residuals.len()],
            residuals: residuals
                .iter()
                .zip(&variances)
                .map(|(residual, variance)| residual / variance.sqrt())
                .collect(),
        }
    }

    pub fn is_plain(&self) -> bool {
        self.filter.is_none()
    }

    pub fn order(&self) -> usize {
        self.phi.len()
    }
}

impl State<'_> {
    /// Replaces a path's standardised shocks by its values.
    fn advance(&self, path: &mut [f64]) {
        let Dynamics {
            phi,
            terms: [omega, alpha, beta],
            ..
        } = self.dynamics;
        let mut variance = self.next_variance;
        for step in 0..path.len() {
            let shock = variance.sqrt() * path[step];
            let past = |lag: usize| {
                if lag < step {
                    path[step - 1 - lag]
                } else {
                    self.lagged[lag - step]
                }
            };
            path[step] = phi
                .iter()
                .enumerate()
                .fold(shock, |value, (lag, phi)| value + phi * past(lag));
            variance = omega + alpha * shock * shock + beta * variance;
        }
    }
}

/// What estimates from T periods add to the error of a standardised forecast, as in a regression on r factors: the
/// variance is (T − r − 1) / χ² times its estimate, the mean errs by 1 / √T, and the common forecast by √(r / T)
/// (Bai and Ng, 2006). All series share a path's draws, so they do not cancel in an index.
pub struct EstimationError {
    /// For each path.
    scales: Vec<f64>,
    means: Vec<f64>,
    /// A row for each path.
    forecasts: Matrix,
}

impl EstimationError {
    pub fn draw(
        periods: usize,
        factors: usize,
        (paths, horizon): (usize, usize),
        seed: Seed,
    ) -> Self {
        let mut random = seed.stream(u64::MAX);
        let freedom = periods.saturating_sub(factors + 1).max(3) as f64;
        let per_term = 1.0 / (periods as f64).sqrt();
        Self {
            scales: (0..paths)
                .map(|_| (freedom / random.chi_square(freedom)).sqrt())
                .collect(),
            means: (0..paths).map(|_| per_term * random.normal()).collect(),
            forecasts: Matrix::from_fn(paths, horizon, |_, _| {
                per_term * (factors as f64).sqrt() * random.normal()
            }),
        }
    }

    /// To add to the `shock` of one step.
    pub fn at(&self, path: usize, step: usize, shock: f64, has_mean: bool) -> f64 {
        let of_mean = if has_mean { self.means[path] } else { 0.0 };
        self.scales[path] * (shock + of_mean + self.forecasts[(path, step)]) - shock
    }
}

/// For each component, a row for each path and a column for each period ahead.
pub fn simulate(
    components: &[(&State, &Margin)],
    simulator: &Simulator,
    paths: usize,
    seed: Seed,
    advance: impl Fn(u64) + Sync,
) -> Vec<Matrix> {
    let shocks: Vec<Tabulated> = components
        .par_iter()
        .map(|(_, margin)| {
            Tabulated::new(
                |score| margin.quantile(normal::cdf(score)),
                (-4.5, 4.5),
                450,
            )
        })
        .collect();
    let horizon = simulator.horizon();
    let mut all = vec![Matrix::zeros(paths, horizon); components.len()];
    let batch = |first: &usize| {
        let count = PATHS_AT_ONCE.min(paths - first);
        let scores = simulator.draw(count, &mut seed.stream(*first as u64));
        let of_component = |component: usize| {
            let mut values = Matrix::from_fn(count, horizon, |path, step| {
                shocks[component].at(scores[step][(path, component)])
            });
            let (state, _) = components[component];
            values.rows_mut().for_each(|path| state.advance(path));
            values
        };
        advance(count as u64);
        (0..components.len())
            .map(of_component)
            .collect::<Vec<Matrix>>()
    };
    for firsts in (0..paths)
        .step_by(PATHS_AT_ONCE)
        .collect::<Vec<usize>>()
        .chunks(16)
    {
        for (first, batch) in firsts.iter().zip(
            firsts
                .par_iter()
                .map(batch)
                .panic_fuse()
                .collect::<Vec<_>>(),
        ) {
            for (all, batch) in all.iter_mut().zip(batch) {
                all.set_rows(*first, &batch);
            }
        }
    }
    all
}

#[derive(Clone, Copy, Debug)]
pub struct Accuracy {
    pub rmse: f64,
    /// Theil's inequality coefficient.
    pub theil: f64,
    /// Its three proportions, which sum to 1.
    pub bias: f64,
    pub variance: f64,
    pub covariance: f64,
}

pub fn accuracy(forecasts: &[f64], outcomes: &[f64]) -> Accuracy {
    let root_mean_square = |values: &[f64]| (dot(values, values) / values.len() as f64).sqrt();
    let errors: Vec<f64> = forecasts
        .iter()
        .zip(outcomes)
        .map(|(forecast, outcome)| forecast - outcome)
        .collect();
    let rmse = root_mean_square(&errors);
    let [bias, variance] = [
        mean(&errors),
        root_mean_square(&centred(forecasts)) - root_mean_square(&centred(outcomes)),
    ]
    .map(|gap| gap * gap / (rmse * rmse));
    Accuracy {
        rmse,
        theil: rmse / (root_mean_square(forecasts) + root_mean_square(outcomes)),
        bias,
        variance,
        covariance: (1.0 - bias - variance).clamp(0.0, 1.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn theils_proportions_tell_bias_from_spread() {
        let figures = |forecasts: &[f64], outcomes: &[f64]| {
            let Accuracy {
                rmse,
                theil,
                bias,
                variance,
                covariance,
            } = accuracy(forecasts, outcomes);
            [rmse, theil, bias, variance, covariance]
        };
        assert_eq!(figures(&[2.0, 4.0], &[1.0, 3.0])[2..], [1.0, 0.0, 0.0]);
        assert_eq!(
            figures(&[-2.0, 2.0], &[-1.0, 1.0]),
            [1.0, 1.0 / 3.0, 0.0, 1.0, 0.0]
        );
    }

    #[test]
    fn the_order_is_found_and_carried_forward() {
        let mut random = Seed::new(1, "order").stream(0);
        let mut values = vec![0.0, 0.0];
        (2..1500)
            .for_each(|t| values.push(0.5 * values[t - 1] - 0.4 * values[t - 2] + random.normal()));
        let dynamics = Dynamics::fit(&values, 0..=3, false);
        let mut path = [0.0; 2];
        dynamics.run(&values).advance(&mut path);
        let [first, second] = dynamics.phi[..] else {
            panic!("{:?}", dynamics.phi)
        };
        let [before, last] = [values[1498], values[1499]];
        assert!((first - 0.5).abs() + (second + 0.4).abs() < 0.08);
        assert!((path[1] - first * (first * last + second * before) - second * last).abs() < 1e-12);
    }
}
