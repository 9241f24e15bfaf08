//! Whether a series comes back to its mean: the tests of Dickey and Fuller, and of Kwiatkowski and others.

use crate::math::least_squares::LeastSquares;
use crate::math::moments::{centred, differences, dot, standard_deviation};
use crate::math::normal;

/// Above this, KPSS rejects a constant mean at 5%: Kwiatkowski, Phillips, Schmidt and Shin (1992), Table 1.
pub const KPSS_AT_5_PER_CENT: f64 = 0.463;

/// Schwert's (1989) rule, 4 (T / 100)^¼.
pub fn usual_lags(periods: usize) -> usize {
    (4.0 * (periods as f64 / 100.0).sqrt().sqrt()) as usize
}

/// The t statistic of ρ in Δy(t) = a + ρ y(t − 1) + Σ φ(j) Δy(t − j) + e(t). NaN if that leaves no error.
pub fn dickey_fuller(levels: &[f64], lags: usize) -> f64 {
    const EXACT: f64 = 1e-9;
    let spread = standard_deviation(levels);
    let levels: Vec<f64> = centred(levels).iter().map(|level| level / spread).collect();
    let changes = differences(&levels);
    let terms = lags + 2;
    let mut fit = LeastSquares::new(terms);
    for t in lags..changes.len() {
        let earlier = changes[t - lags..t].iter().copied();
        fit.add_row(
            [1.0].into_iter().chain(earlier).chain([levels[t]]),
            changes[t],
        );
    }
    let sigma = fit.residual_norm() / ((changes.len() - lags - terms) as f64).sqrt();
    // The level is the last regressor, so its effect is its coefficient over its error at a sigma of 1.
    if sigma > EXACT {
        fit.effects()[terms - 1] / sigma
    } else {
        f64::NAN
    }
}

/// MacKinnon's (1994) approximation, for one series and a constant.
pub fn dickey_fuller_p_value(t: f64) -> f64 {
    if t < -18.83 {
        0.0
    } else if t <= -1.61 {
        normal::cdf(2.1659 + t * (1.4412 + t * 0.038269))
    } else if t <= 2.74 {
        normal::cdf(1.7339 + t * (0.93202 + t * (-0.12745 - t * 0.010368)))
    } else {
        1.0
    }
}

/// Σ S(t)² / (T² s²), where S sums the gaps to the mean, and s² is their long-run variance with Bartlett's weights.
pub fn kpss(levels: &[f64], lags: usize) -> f64 {
    let gaps = centred(levels);
    let weighted = |lag: usize| {
        2.0 * (1.0 - lag as f64 / (lags + 1) as f64) * dot(&gaps[lag..], &gaps[..gaps.len() - lag])
    };
    let long_run = dot(&gaps, &gaps) + (1..=lags).map(weighted).sum::<f64>();
    let squared_sums = gaps.iter().scan(0.0, |sum, gap| {
        *sum += gap;
        Some(*sum * *sum)
    });
    squared_sums.sum::<f64>() / (gaps.len() as f64 * long_run)
}
