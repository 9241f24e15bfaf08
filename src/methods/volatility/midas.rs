//! GARCH-MIDAS with a rolling realised variance, as in section II.2 of Jin and Nadal De Simone (2011).
//!
//! The variance is tau g. tau = m + theta Σ w(k) RV(t-k), and RV sums the squares of the days before its own.

use super::quasi::{Coefficient, Filter, MOST_PERSISTENT, Quasi, Unfitted};
use crate::math::dual::Dual;
use crate::math::lanes::vectorised;
use crate::math::moments::{dot, mean, standard_deviation, vary};
use crate::math::optimise::{Bounds, FREE};

/// Observations needed after those that start the long-run component.
pub const FEWEST: usize = 60;

pub struct Midas {
    pub coefficients: Vec<Coefficient>,
    pub log_likelihood: f64,
    /// For each observation from `span + lags` on: the next one's variance, and its long-run component.
    pub forecasts: Vec<(f64, f64)>,
}

/// The parameters are mu, alpha + beta, alpha's share of that, m, theta times the span, and w.
struct Recursion<'a> {
    /// Those that enter the likelihood.
    returns: &'a [f64],
    /// Over the span, for each day from the first that has one.
    realised: Vec<f64>,
    lags: usize,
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

impl Recursion<'_> {
    /// For each return, and for the day after the last.
    fn long_run(&self, parameters: &[Dual<6>; 6]) -> impl Iterator<Item = Dual<6>> {
        let [.., m, theta, w] = *parameters;
        // From the oldest lag to the latest, which has the logarithm 0.
        let logarithms = (1..=self.lags).map(|age| libm::log(age as f64 / self.lags as f64));
        let raw: Vec<Dual<6>> = logarithms.map(|logarithm| ((w - 1.0) * logarithm).exp()).collect();
        let total = raw.iter().fold(Dual::constant(0.0), |sum, weight| sum + *weight);
        let (weights, slopes): (Vec<f64>, Vec<f64>) = raw
            .into_iter()
            .map(|weight| weight / total)
            .map(|weight| (weight.value, weight.slopes[5]))
            .unzip();
        let sums = smoothed(&self.realised, &weights).into_iter().zip(smoothed(&self.realised, &slopes));
        sums.map(move |(sum, slope)| m + theta * w.chain(sum, slope))
    }

    /// Calls `each` with a day's position and its two components, up to the day after the last.
    fn components(&self, parameters: &[Dual<6>; 6], mut each: impl FnMut(usize, Dual<6>, Dual<6>)) {
        let [mu, persistence, share, ..] = *parameters;
        let (alpha, beta, mut short) =
            (persistence * share, persistence * share.complement(), Dual::constant(1.0));
        for (day, long) in self.long_run(parameters).enumerate() {
            if day > 0 {
                short = persistence.complement()
                    + alpha * (mu - self.returns[day - 1]).square() / long
                    + beta * short;
            }
            each(day, long, short);
        }
    }
}

impl Filter<6> for Recursion<'_> {
    fn run(&self, parameters: &[Dual<6>; 6], mut each: impl FnMut(Dual<6>, Dual<6>)) {
        self.components(parameters, |day, long, short| {
            self.returns.get(day).into_iter().for_each(|value| each(parameters[0] - *value, long * short))
        });
    }
}

pub fn fit(returns: &[f64], span: usize, lags: usize) -> Result<Midas, Unfitted> {
    if returns.len() < span + lags + FEWEST {
        return Err(Unfitted::TooShort);
    }
    if !vary(&returns[span + lags..]) {
        return Err(Unfitted::Constant);
    }
    let scale = standard_deviation(returns);
    let scaled: Vec<f64> = returns.iter().map(|value| value / scale).collect();
    let realised =
        scaled[..scaled.len() - 1].windows(span).map(|days| dot(days, days) / span as f64).collect();
    let recursion = Recursion { returns: &scaled[span + lags..], realised, lags };
    let starts = [(0.95, 0.5, 1.5), (0.9, 0.7, 5.0), (0.7, 0.8, 30.0)]
        .map(|(persistence, theta, w)| vec![mean(&scaled), persistence, 0.1, 1.0 - theta, theta, w]);
    let bounds: [Bounds; 6] = [
        FREE,
        (0.0, MOST_PERSISTENT),
        (0.0, 1.0),
        (1e-8, f64::INFINITY),
        (0.0, f64::INFINITY),
        (1.0, 1000.0),
    ];
    let (quasi, count) = (Quasi(&recursion), recursion.returns.len() as f64);
    let best = quasi.fit(&starts, starts.len(), &bounds);
    if !best.converged {
        return Err(Unfitted::NotConverged);
    }
    let parameters = Dual::variables(&best.point);
    let ([mu, persistence, share, m, theta, w], unit) = (parameters, scale * scale);
    let terms =
        [mu * scale, persistence * share, persistence * share.complement(), m * unit, theta / span as f64, w];
    // Newey and West's rule for the number of lags.
    let errors = quasi.standard_errors(
        &best.point,
        &bounds,
        (4.0 * libm::pow(count / 100.0, 2.0 / 9.0)) as usize,
        &terms,
    );
    let named = ["mu", "alpha", "beta", "m", "theta", "w"].into_iter().zip(terms).zip(errors);
    let coefficients = named
        .map(|((term, dual), std_error)| Coefficient {
            term: term.to_owned(),
            estimate: dual.value,
            std_error,
        })
        .collect();
    let mut forecasts = Vec::new();
    recursion.components(&parameters, |day, long, short| {
        forecasts.extend((day > 0).then_some((long.value * short.value * unit, long.value * unit)))
    });
    Ok(Midas { coefficients, log_likelihood: -best.value - count * libm::log(scale), forecasts })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;

    #[test]
    fn recovers_simulated_parameters_and_variances() {
        let (span, lags, mut random) = (10, 100, Seed::new(1, "midas").stream(0));
        let weights: Vec<f64> =
            (1..=lags).map(|k| libm::pow(1.0 - k as f64 / (lags + 1) as f64, 2.0)).collect();
        let (mut returns, mut short, mut variance): (Vec<f64>, f64, f64) =
            ((0..span + lags).map(|_| random.normal()).collect(), 1.0, 1.0);
        for t in span + lags..30_000 {
            let realised = |day: usize| dot(&returns[day - span..day], &returns[day - span..day]);
            let long = 0.3
                + 0.06 * (1..=lags).map(|k| weights[k - 1] * realised(t - k)).sum::<f64>()
                    / weights.iter().sum::<f64>();
            short = 0.2 + 0.1 * (returns[t - 1] - 0.05) * (returns[t - 1] - 0.05) / long + 0.7 * short;
            variance = long * short;
            returns.push(0.05 + variance.sqrt() * random.normal());
        }
        let fitted = fit(&returns, span, lags).unwrap();
        for (coefficient, truth) in fitted.coefficients.iter().zip([0.05, 0.1, 0.7, 0.3, 0.06, 3.0]) {
            assert!(
                (coefficient.estimate - truth).abs() < 3.0 * coefficient.std_error
                    && coefficient.std_error < 0.3 * truth,
                "{coefficient:?}"
            );
        }
        assert!((fitted.forecasts[fitted.forecasts.len() - 2].0 / variance - 1.0).abs() < 0.05);
    }
}
