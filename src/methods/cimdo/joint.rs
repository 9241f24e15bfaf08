//! The prior's probability of one orthant, by sequential draws with Botev's (2017) exponential tilting.
//!
//! It keeps its relative accuracy where that probability is 1e-100, as when a hundred entities all fail.

use super::points::{PointSets, Points};
use super::posterior::REPEATS;
use super::prior::{Prior, Scales, ln_scale_density};
use crate::math::lanes::{Lanes, block_by_block, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::dot;
use crate::math::newton::{self, Iterate, Step};
use crate::math::normal::{LN_ROOT_TAU, ln_cdf};
use crate::math::scalar::minimise_on;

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

/// Botev's saddle point, as equations in each draw's lower limit l: scale × thresholds = l + C hazard(l).
struct SaddlePoint<'a> {
    /// C, which is the factor times its transpose, less the identity.
    coupling: Matrix,
    thresholds: &'a [f64],
    scale: f64,
}

struct Equations {
    /// The left side less the right.
    misses: Vec<f64>,
    /// The derivative of each hazard, kept within (0, 1).
    slopes: Vec<f64>,
}

impl newton::Equations for SaddlePoint<'_> {
    type Evaluation = Equations;

    fn most_steps(&self) -> usize {
        60
    }

    fn evaluate(&self, limits: &[f64]) -> Option<Equations> {
        let hazards: Vec<f64> = limits.iter().map(|limit| hazard(*limit)).collect();
        let pulls = self.coupling.apply(&hazards);
        let miss = |k: usize| self.scale * self.thresholds[k] - limits[k] - pulls[k];
        let slope = |k: usize| (hazards[k] * (hazards[k] - limits[k])).clamp(1e-12, 1.0 - 1e-9);
        Some(Equations {
            misses: (0..limits.len()).map(miss).collect(),
            slopes: (0..limits.len()).map(slope).collect(),
        })
    }

    /// The step is in the hazards, in which the Jacobian is symmetric.
    fn step(&self, now: &Iterate<Equations>) -> Step {
        let Equations { misses, slopes } = &now.evaluation;
        if dot(misses, misses) <= 1e-6 {
            return Step::Converged;
        }
        let jacobian = self
            .coupling
            .map_diagonal(|k, value| value + 1.0 / slopes[k]);
        jacobian
            .solve(misses.clone(), 1e-15)
            .map_or(Step::Failed, Step::Towards)
    }

    fn moved(&self, now: &Iterate<Equations>, step: &[f64], length: f64) -> Vec<f64> {
        (0..step.len())
            .map(|k| now.point[k] + length * step[k] / now.evaluation.slopes[k])
            .collect()
    }

    fn lengths(&self, _: &[f64], _: &[f64]) -> impl Iterator<Item = f64> {
        [1.0, 0.3, 0.1, 0.03, 0.01].into_iter()
    }

    fn accepts(&self, now: &Equations, trial: &Equations, _: &[f64], _: f64) -> bool {
        dot(&trial.misses, &trial.misses) < dot(&now.misses, &now.misses)
    }
}

struct Tilting {
    /// The mean of each draw.
    shifts: Vec<f64>,
    ln_largest_weight: f64,
}

impl Orthant {
    /// The shifts of the draws that make their weights vary least.
    /// Any shifts are unbiased, so a search that stops early does no harm.
    fn tilting(&self, scale: f64) -> Tilting {
        let size = self.thresholds.len();
        let coupling = self
            .factor
            .times_transposed(&self.factor)
            .map_diagonal(|_, value| value - 1.0);
        let problem = SaddlePoint {
            coupling,
            thresholds: &self.thresholds,
            scale,
        };
        let limits =
            newton::search(&problem, vec![0.0; size]).map_or(vec![0.0; size], |(end, _)| end.point);
        let hazards: Vec<f64> = limits.iter().map(|limit| hazard(*limit)).collect();
        let with_own = self.factor.transposed().apply(&hazards);
        let shifts: Vec<f64> = with_own
            .iter()
            .zip(&hazards)
            .map(|(all, own)| all - own)
            .collect();
        let ln_weight = |k: usize| ln_cdf(-limits[k]) - shifts[k] * (0.5 * shifts[k] + hazards[k]);
        Tilting {
            ln_largest_weight: (0..size).map(ln_weight).sum(),
            shifts,
        }
    }
}

/// A draw waits for the one before it, so this many points go side by side.
const ABREAST: usize = 8;

vectorised! {
    /// The log weight of some points, with a repeat in each lane. The draws replace the uniform numbers.
    fn ln_weights(orthant: &Orthant, shifts: &[f64], scales: &[Lanes; ABREAST], draws: &mut [[Lanes; ABREAST]]) -> [Lanes; ABREAST] {
        let mut totals = [Lanes::ZERO; ABREAST];
        for k in 0..draws.len() {
            let mut above = [Lanes::ZERO; ABREAST];
            for point in 0..ABREAST {
                let mut limit = scales[point] * orthant.thresholds[k] - shifts[k];
                for (earlier, factor) in draws[..k].iter().zip(orthant.factor.row(k)) {
                    limit = limit - earlier[point] * *factor;
                }
                above[point] = (-limit).normal().0;
                block_by_block();
            }
            for (draw, above) in draws[k].iter_mut().zip(&above) {
                *draw = Lanes::splat(shifts[k]) - (*draw * *above).normal_quantile();
                block_by_block();
            }
            for point in 0..ABREAST {
                totals[point] += above[point].ln() + (Lanes::splat(0.5 * shifts[k]) - draws[k][point]) * shifts[k];
                block_by_block();
            }
        }
        totals
    }
}

/// For each repeat, the log probability that all are in distress or, without `distress`, that none is.
pub fn ln_probability(
    prior: &Prior,
    distress: bool,
    count: usize,
    points: &PointSets,
) -> Option<[f64; REPEATS]> {
    let (sorted, mut order) = prior.sorted();
    order.sort_unstable_by(|a, b| if distress { a.cmp(b) } else { b.cmp(a) });
    let root = sorted.correlation.reordered(&order).cholesky()?;
    let sign = if distress { 1.0 } else { -1.0 };
    let thresholds = (0..order.len())
        .map(|k| sign * sorted.thresholds[order[k]] / root[(k, k)])
        .collect();
    let orthant = Orthant {
        factor: root.map(|i, _, value| value / root[(i, i)]),
        thresholds,
    };
    // The scales are drawn around the one that adds most to the probability.
    let centre = prior.student.map_or(0.0, |student| {
        let loss = |ln_scale: f64| {
            -orthant.tilting(libm::exp(ln_scale)).ln_largest_weight
                - ln_scale_density(student, ln_scale)
        };
        minimise_on(loss, (prior.rare_scale() - 2.0, 0.5), 6, 0.1)
    });
    let scales = Scales {
        centre,
        width: Prior {
            thresholds: Vec::new(),
            ..sorted
        }
        .scales()
        .width,
        student: prior.student,
    };
    let shifts = orthant.tilting(libm::exp(centre)).shifts;
    let points = if distress {
        &points.all_in_distress
    } else {
        &points.none_in_distress
    };
    let mut coordinates = vec![Lanes::ZERO; prior.size() + 1];
    let mut draws = vec![[Lanes::ZERO; ABREAST]; prior.size()];
    let weigh = |first: usize| {
        let mut drawn_scales = [Lanes::ZERO; ABREAST];
        let mut of_scales = [Lanes::ZERO; ABREAST];
        for point in 0..ABREAST {
            points.fill(first + point, &mut coordinates);
            (drawn_scales[point], of_scales[point]) = scales.draw(coordinates[0]);
            for (draws, uniform) in draws.iter_mut().zip(&coordinates[1..]) {
                draws[point] = *uniform;
            }
        }
        let of_draws = ln_weights(&orthant, &shifts, &drawn_scales, &mut draws);
        (0..ABREAST).map(move |point| of_scales[point] + of_draws[point])
    };
    let firsts = (0..count.min(Points::MOST)).step_by(ABREAST);
    let ln_weights: Vec<Lanes> = firsts.flat_map(weigh).collect();
    let top = ln_weights
        .iter()
        .fold(Lanes::splat(f64::NEG_INFINITY), |top, weights| {
            top.zip(*weights, f64::max)
        });
    let sum = ln_weights.iter().fold(Lanes::ZERO, |sum, weights| {
        sum + (*weights - top).clamp(-300.0, 0.0).exp()
    });
    Some((top + (sum / ln_weights.len() as f64).ln()).0)
}
