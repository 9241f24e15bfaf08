//! GARCH-MIDAS, as in section II.2 of Jin and Nadal De Simone (2011). The variance is tau g.
//!
//! From realised variance, tau = m + theta Σ w(k) RV(t-k), where RV sums the squares of the days before its own.
//! From a covariate, which may be negative, ln tau = m + theta Σ w(k) X(t-k), as in Engle, Ghysels and Sohn (2008).

use std::ops::Range;

use super::garch;
use super::quasi::{Coefficient, Filter, MOST_PERSISTENT, Quasi, Unfitted};
use crate::math::dual::Dual;
use crate::math::lanes::vectorised;
use crate::math::moments::{dot, mean, standard_deviation, vary};
use crate::math::optimise::{Bounds, FREE};

/// Observations needed after those that start the long-run component.
pub const FEWEST: usize = 60;

/// What the long-run component smooths.
#[derive(Clone, Copy)]
pub enum Driver<'a> {
    /// The sum of so many squared returns.
    Realised { span: usize },
    /// Another series, and for each return how many of its values are out by that day's end.
    Covariate {
        values: &'a [f64],
        known: &'a [usize],
    },
}

/// The next observation's variance, and its long-run component.
#[derive(Clone, Copy)]
pub struct Forecast {
    pub total: f64,
    pub long_run: f64,
}

pub struct Midas {
    /// mu, alpha, beta, m, theta and w.
    pub coefficients: Vec<Coefficient>,
    pub log_likelihood: f64,
    /// The observations in the likelihood, which are the last ones.
    pub observations: usize,
    pub filter: MidasFilter,
}

/// What the returns and the driver are measured in while the parameters are sought.
#[derive(Clone, Copy)]
struct Units {
    /// Of the returns.
    scale: f64,
    /// A covariate is taken as (x - centre) / spread.
    centre: f64,
    spread: f64,
}

/// A fitted recursion, which can run on other data.
#[derive(Clone)]
pub struct MidasFilter {
    point: Vec<f64>,
    units: Units,
    lags: usize,
}

impl Driver<'_> {
    /// The first return that has a whole window of the driver before it.
    fn first(self, lags: usize) -> usize {
        match self {
            Self::Realised { span } => span + lags,
            Self::Covariate { known, .. } => known.partition_point(|known| *known < lags) + 1,
        }
    }
}

impl MidasFilter {
    /// One for each return that has a whole window of the driver before it.
    pub fn forecasts(&self, returns: &[f64], driver: Driver) -> Vec<Forecast> {
        let mut forecasts = Vec::new();
        if returns.len() > driver.first(self.lags) {
            let unit = self.units.scale * self.units.scale;
            let scaled: Vec<f64> = returns
                .iter()
                .map(|value| value / self.units.scale)
                .collect();
            let recursion = Recursion::new(&scaled, driver, self.lags, self.units);
            recursion.components(&Dual::variables(&self.point), |day, tau, g| {
                if day > 0 {
                    forecasts.push(Forecast {
                        total: tau.value * g.value * unit,
                        long_run: tau.value * unit,
                    });
                }
            });
        }
        forecasts
    }
}

/// The parameters are mu, alpha + beta, alpha's share of that, m, theta and w, for scaled returns and a scaled driver.
struct Recursion<'a> {
    /// Those that enter the likelihood.
    returns: &'a [f64],
    driver: Vec<f64>,
    lags: usize,
    /// For each return, and for the day after the last: where its window of `driver` starts.
    windows: Vec<usize>,
    is_logarithmic: bool,
}

vectorised! {
    /// The weighted sum of each window of `values`.
    fn smoothed(values: &[f64], weights: &[f64]) -> Vec<f64> {
        let mut sums = Vec::with_capacity(values.len());
        for window in values.windows(weights.len()) {
            sums.push(dot(window, weights));
        }
        sums
    }
}

impl<'a> Recursion<'a> {
    fn new(scaled: &'a [f64], driver: Driver, lags: usize, units: Units) -> Self {
        let first = driver.first(lags);
        let returns = &scaled[first..];
        match driver {
            Driver::Realised { span } => {
                let before_last = &scaled[..scaled.len() - 1];
                let driver = before_last
                    .windows(span)
                    .map(|days| dot(days, days) / span as f64)
                    .collect();
                Self {
                    returns,
                    driver,
                    lags,
                    windows: (0..=returns.len()).collect(),
                    is_logarithmic: false,
                }
            }
            Driver::Covariate { values, known } => {
                let used = used_positions(known, first, lags);
                let windows = known[first - 1..]
                    .iter()
                    .map(|known| known - lags - used.start)
                    .collect();
                let driver = values[used]
                    .iter()
                    .map(|value| (value - units.centre) / units.spread)
                    .collect();
                Self {
                    returns,
                    driver,
                    lags,
                    windows,
                    is_logarithmic: true,
                }
            }
        }
    }

    /// Tau, for each window of the driver.
    fn long_run(&self, parameters: &[Dual<6>; 6]) -> Vec<Dual<6>> {
        let [.., m, theta, w] = *parameters;
        // Beta weights: with K lags, w(k) is proportional to ((K + 1 - k) / K)^(w - 1). They run from the oldest lag
        // to the latest, which has the logarithm 0.
        let logarithms = (1..=self.lags).map(|age| libm::log(age as f64 / self.lags as f64));
        let raw: Vec<Dual<6>> = logarithms
            .map(|logarithm| ((w - 1.0) * logarithm).exp())
            .collect();
        let total = raw
            .iter()
            .fold(Dual::constant(0.0), |sum, weight| sum + *weight);
        let shares = raw.into_iter().map(|weight| weight / total);
        // The weights depend on w alone, which is the last parameter.
        let (weights, slopes): (Vec<f64>, Vec<f64>) = shares
            .map(
                |Dual {
                     value,
                     slopes: [.., in_w],
                 }| (value, in_w),
            )
            .unzip();
        let sums = smoothed(&self.driver, &weights)
            .into_iter()
            .zip(smoothed(&self.driver, &slopes));
        let indices = sums.map(|(sum, slope)| m + theta * w.chain(sum, slope));
        indices
            .map(|index| {
                if self.is_logarithmic {
                    index.exp()
                } else {
                    index
                }
            })
            .collect()
    }

    /// Calls `each` with a day's position and its two components, up to the day after the last.
    fn components(&self, parameters: &[Dual<6>; 6], mut each: impl FnMut(usize, Dual<6>, Dual<6>)) {
        let [mu, persistence, share, ..] = *parameters;
        let alpha = persistence * share;
        let beta = persistence * share.complement();
        let taus = self.long_run(parameters);
        let mut g = Dual::constant(1.0);
        for (day, window) in self.windows.iter().enumerate() {
            let tau = taus[*window];
            if day > 0 {
                // g(t) = 1 - α - β + α (r(t-1) - μ)² / τ(t) + β g(t-1)
                g = persistence.complement()
                    + alpha * (mu - self.returns[day - 1]).square() / tau
                    + beta * g;
            }
            each(day, tau, g);
        }
    }

    /// The usual starts, and then those of GARCH with a slow and with a quick long-run component.
    fn starts(&self, mu: f64) -> Vec<Vec<f64>> {
        let usual = [
            (0.95, 0.1, 0.5, 1.5),
            (0.9, 0.1, 0.7, 5.0),
            (0.7, 0.1, 0.8, 30.0),
        ];
        let further = garch::STARTS[3..7].iter().flat_map(
            |&garch::Start {
                 persistence, share, ..
             }| {
                [
                    (persistence, share, 0.1, 1.0),
                    (persistence, share, 0.5, 100.0),
                ]
            },
        );
        let start = |(persistence, share, theta, w): (f64, f64, f64, f64)| match self.is_logarithmic
        {
            true => vec![mu, persistence, share, 0.0, 0.0, w],
            false => vec![mu, persistence, share, 1.0 - theta, theta, w],
        };
        usual.into_iter().chain(further).map(start).collect()
    }

    fn bounds(&self) -> [Bounds; 6] {
        let [m, theta] = if self.is_logarithmic {
            [FREE; 2]
        } else {
            [(1e-8, f64::INFINITY), (0.0, f64::INFINITY)]
        };
        [
            FREE,
            (0.0, MOST_PERSISTENT),
            (0.0, 1.0),
            m,
            theta,
            (1.0, 1000.0),
        ]
    }
}

impl Filter<6> for Recursion<'_> {
    fn run(&self, parameters: &[Dual<6>; 6], mut each: impl FnMut(Dual<6>, Dual<6>)) {
        let [mu, ..] = *parameters;
        self.components(parameters, |day, tau, g| {
            if let Some(value) = self.returns.get(day) {
                each(mu - *value, tau * g);
            }
        });
    }
}

/// The values of a covariate that enter a window, from that of the `first` return on.
fn used_positions(known: &[usize], first: usize, lags: usize) -> Range<usize> {
    known[first - 1] - lags..known[known.len() - 1]
}

pub fn fit(returns: &[f64], driver: Driver, lags: usize) -> Result<Midas, Unfitted> {
    let first = driver.first(lags);
    if returns.len() < first + FEWEST {
        return Err(Unfitted::TooShort);
    }
    if !vary(&returns[first..]) {
        return Err(Unfitted::Constant);
    }
    let scale = standard_deviation(returns);
    let unit = scale * scale;
    let scaled: Vec<f64> = returns.iter().map(|value| value / scale).collect();
    let (centre, spread) = match driver {
        Driver::Realised { span } => (0.0, span as f64),
        Driver::Covariate { values, known } => {
            let used = &values[used_positions(known, first, lags)];
            if !vary(used) {
                return Err(Unfitted::ConstantCovariate);
            }
            (mean(used), standard_deviation(used))
        }
    };
    let units = Units {
        scale,
        centre,
        spread,
    };
    let recursion = Recursion::new(&scaled, driver, lags, units);
    let quasi = Quasi(&recursion);
    let starts = recursion.starts(mean(&scaled));
    let bounds = recursion.bounds();
    let best = quasi.fit(&starts[..3], &starts[3..], &bounds);
    if !best.converged {
        return Err(Unfitted::NotConverged);
    }

    let parameters = Dual::variables(&best.point);
    let [mu, persistence, share, m, theta, w] = parameters;
    let m = if recursion.is_logarithmic {
        m + libm::log(unit) - theta * (centre / spread)
    } else {
        m * unit
    };
    let terms = [
        mu * scale,
        persistence * share,
        persistence * share.complement(),
        m,
        theta / spread,
        w,
    ];
    let count = recursion.returns.len() as f64;
    // Newey and West's rule for the number of lags.
    let error_lags = (4.0 * libm::pow(count / 100.0, 2.0 / 9.0)) as usize;
    let errors = quasi.standard_errors(&best.point, &bounds, error_lags, &terms);
    let named = ["mu", "alpha", "beta", "m", "theta", "w"]
        .into_iter()
        .zip(terms)
        .zip(errors);
    let coefficients = named
        .map(|((term, dual), std_error)| Coefficient {
            term: term.to_owned(),
            estimate: dual.value,
            std_error,
        })
        .collect();
    Ok(Midas {
        coefficients,
        log_likelihood: -best.value - count * libm::log(scale),
        observations: recursion.returns.len(),
        filter: MidasFilter {
            point: best.point,
            units,
            lags,
        },
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn recovers_simulated_parameters_and_variances() {
        let span = 10;
        let lags = 100;
        let mut random = Seed::new(1, "midas").stream(0);
        let weights: Vec<f64> = (1..=lags)
            .map(|k| libm::pow(1.0 - k as f64 / (lags + 1) as f64, 2.0))
            .collect();
        let mut returns: Vec<f64> = (0..span + lags).map(|_| random.normal()).collect();
        let mut short = 1.0;
        let mut variance = 1.0f64;
        for t in span + lags..30_000 {
            let realised = |day: usize| dot(&returns[day - span..day], &returns[day - span..day]);
            let long = 0.3
                + 0.06
                    * (1..=lags)
                        .map(|k| weights[k - 1] * realised(t - k))
                        .sum::<f64>()
                    / weights.iter().sum::<f64>();
            short =
                0.2 + 0.1 * (returns[t - 1] - 0.05) * (returns[t - 1] - 0.05) / long + 0.7 * short;
            variance = long * short;
            returns.push(0.05 + variance.sqrt() * random.normal());
        }
        let fitted = fit(&returns, Driver::Realised { span }, lags).unwrap();
        for (coefficient, truth) in fitted
            .coefficients
            .iter()
            .zip([0.05, 0.1, 0.7, 0.3, 0.06, 3.0])
        {
            assert!(
                (coefficient.estimate - truth).abs() < 3.0 * coefficient.std_error
                    && coefficient.std_error < 0.3 * truth,
                "{coefficient:?}"
            );
        }
        let forecasts = fitted.filter.forecasts(&returns, Driver::Realised { span });
        assert!((forecasts[forecasts.len() - 2].total / variance - 1.0).abs() < 0.05);
    }

    #[test]
    fn recovers_the_effect_of_a_monthly_covariate() {
        let lags = 12;
        let mut random = Seed::new(1, "covariate").stream(0);
        let mut level = 0.0;
        let month = |_| {
            level = 0.8 * level + random.normal();
            50.0 + 4.0 * level
        };
        let values: Vec<f64> = (0..1500).map(month).collect();
        let weights: Vec<f64> = (1..=lags)
            .map(|k| libm::pow(1.0 - k as f64 / (lags + 1) as f64, 3.0))
            .collect();
        let known: Vec<usize> = (0..30_000).map(|day| (day + 1) / 20).collect();
        let mut returns = vec![0.0; 20 * lags];
        let mut short = 1.0;
        for day in 20 * lags..known.len() {
            let smoothed: f64 = (1..=lags)
                .map(|k| weights[k - 1] * values[day / 20 - k])
                .sum();
            let long = libm::exp(-5.0 + 0.1 * smoothed / weights.iter().sum::<f64>());
            short = 0.2
                + 0.1 * (returns[day - 1] - 0.05) * (returns[day - 1] - 0.05) / long
                + 0.7 * short;
            returns.push(0.05 + (long * short).sqrt() * random.normal());
        }
        let fitted = fit(
            &returns,
            Driver::Covariate {
                values: &values,
                known: &known,
            },
            lags,
        )
        .unwrap();
        for (coefficient, truth) in fitted
            .coefficients
            .iter()
            .zip([0.05, 0.1, 0.7, -5.0, 0.1, 4.0])
        {
            assert!(
                (coefficient.estimate - truth).abs() < 3.0 * coefficient.std_error
                    && coefficient.std_error < 0.2 * f64::abs(truth),
                "{coefficient:?}"
            );
        }
    }
}
