//! The prior's probability of one orthant, by sequential draws with Botev's (2017) exponential tilting.
//!
//! It keeps its relative accuracy where that probability is 1e-100, as when a hundred entities all fail.

use super::posterior::REPEATS;
use super::prior::{Points, Prior, Scales, ln_scale_density};
use crate::math::lanes::{Lanes, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::math::normal::{LN_ROOT_TAU, ln_cdf};
use crate::math::optimise::minimise_on;
use crate::math::random::Seed;

/// The event that each of the independent normals z exceeds its threshold less `factor` times the earlier ones.
struct Orthant {
    /// Unit lower triangular.
    factor: Matrix,
    thresholds: Vec<f64>,
}

/// The mean of a standard normal above `limit`.
fn hazard(limit: f64) -> f64 {
    libm::exp(-0.5 * limit * limit - LN_ROOT_TAU - ln_cdf(-limit))
}

impl Orthant {
    /// The shifts of the draws that make their weights vary least, and the logarithm of the largest weight.
    /// Any shifts are unbiased, so a search that stops early does no harm.
    fn shifts(&self, scale: f64) -> (Vec<f64>, f64) {
        let coupling =
            self.factor.times_transposed(&self.factor).map(|i, j, value| value - f64::from(i == j));
        let misses = |limits: &[f64]| {
            let pulls = coupling.apply(&limits.iter().map(|limit| hazard(*limit)).collect::<Vec<f64>>());
            (0..limits.len()).map(|k| scale * self.thresholds[k] - limits[k] - pulls[k]).collect::<Vec<f64>>()
        };
        let mut limits = vec![0.0; self.thresholds.len()];
        for _ in 0..60 {
            let (miss, slopes): (_, Vec<f64>) = (
                misses(&limits),
                limits
                    .iter()
                    .map(|limit| (hazard(*limit) * (hazard(*limit) - limit)).clamp(1e-12, 1.0 - 1e-9))
                    .collect(),
            );
            let size = dot(&miss, &miss);
            let Some(step) = coupling
                .map(|i, j, value| if i == j { value + 1.0 / slopes[i] } else { value })
                .solve(miss, 1e-15)
                .filter(|_| size > 1e-6)
            else {
                break;
            };
            let trials = [1.0, 0.3, 0.1, 0.03, 0.01].map(|length| {
                (0..limits.len()).map(|k| limits[k] + length * step[k] / slopes[k]).collect::<Vec<f64>>()
            });
            let Some(better) = trials
                .into_iter()
                .find(|trial| misses(trial).iter().map(|miss| miss * miss).sum::<f64>() < size)
            else {
                break;
            };
            limits = better;
        }
        let hazards: Vec<f64> = limits.iter().map(|limit| hazard(*limit)).collect();
        let shifts: Vec<f64> = self
            .factor
            .transposed()
            .apply(&hazards)
            .iter()
            .zip(&hazards)
            .map(|(all, own)| all - own)
            .collect();
        let bound =
            (0..limits.len()).map(|k| ln_cdf(-limits[k]) - shifts[k] * (0.5 * shifts[k] + hazards[k])).sum();
        (shifts, bound)
    }
}

vectorised! {
    /// The log weight of one point in each lane. The draws replace the uniform numbers.
    fn ln_weight(orthant: &Orthant, shifts: &[f64], scale: Lanes, draws: &mut [Lanes]) -> Lanes {
        let mut total = Lanes::ZERO;
        for k in 0..draws.len() {
            let mut limit = scale * orthant.thresholds[k] - shifts[k];
            for (draw, factor) in draws[..k].iter().zip(orthant.factor.row(k)) {
                limit = limit - *draw * *factor;
            }
            let above = (-limit).normal().0;
            draws[k] = Lanes::splat(shifts[k]) - (draws[k] * above).normal_quantile();
            total += above.ln() + (Lanes::splat(0.5 * shifts[k]) - draws[k]) * shifts[k];
        }
        total
    }
}

/// For each repeat, the log probability that all are in distress or, without `distress`, that none is.
pub fn ln_probability(prior: &Prior, distress: bool, count: usize, seed: Seed) -> Option<[f64; REPEATS]> {
    let (sorted, mut order) = prior.sorted();
    order.sort_unstable_by(|a, b| if distress { a.cmp(b) } else { b.cmp(a) });
    let root = sorted.correlation.reordered(&order).cholesky()?;
    let sign = if distress { 1.0 } else { -1.0 };
    let thresholds = order
        .iter()
        .enumerate()
        .map(|(k, entity)| sign * sorted.thresholds[*entity] / root[(k, k)])
        .collect();
    let orthant = Orthant { factor: root.map(|i, _, value| value / root[(i, i)]), thresholds };
    let centre = prior.student.map_or(0.0, |student| {
        minimise_on(
            |ln_scale| -orthant.shifts(libm::exp(ln_scale)).1 - ln_scale_density(student, ln_scale),
            (prior.rare_scale() - 2.0, 0.5),
            6,
            0.1,
        )
    });
    let scales = Scales {
        centre,
        width: Prior { thresholds: Vec::new(), ..sorted }.scales().width,
        student: prior.student,
    };
    let shifts = orthant.shifts(libm::exp(centre)).0;
    let points = Points::new(seed, u64::from(distress));
    let mut coordinates = vec![Lanes::ZERO; prior.size() + 1];
    let weigh = |index: usize| {
        points.fill(index, &mut coordinates);
        let (scale, of_scale) = scales.draw(coordinates[0]);
        of_scale + ln_weight(&orthant, &shifts, scale, &mut coordinates[1..])
    };
    let ln_weights: Vec<Lanes> = (0..count.min(Points::MOST)).map(weigh).collect();
    let top =
        ln_weights.iter().fold(Lanes::splat(f64::NEG_INFINITY), |top, weights| top.zip(*weights, f64::max));
    let sum =
        ln_weights.iter().fold(Lanes::ZERO, |sum, weights| sum + (*weights - top).clamp(-300.0, 0.0).exp());
    Some((top + (sum / ln_weights.len() as f64).ln()).0)
}
