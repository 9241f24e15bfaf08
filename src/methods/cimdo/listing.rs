//! Every orthant of a small prior at once: one quasi-random point walks the whole tree of calm and distress.

use super::mixture::sides;
use super::patterns::{Patterns, Set};
use super::prior::{Points, Prior};
use super::{Effort, MOST_LISTED, Posterior, REPEATS, joint};
use crate::math::lanes::{Lanes, vectorised};
use crate::math::matrix::Matrix;

const FIRST_POINTS: usize = 128;

vectorised! {
    /// Adds a point's estimate of each orthant to `sums`, where the first entity is the highest bit.
    /// `factor` is unit lower triangular, and `limits` are the thresholds in its units.
    fn walk(factor: &Matrix, limits: &[Lanes; MOST_LISTED], uniforms: &[Lanes], weight: Lanes, sums: &mut [Lanes]) {
        let last = factor.height() - 1;
        // At each depth: the thresholds given the draws above, the weight so far, and the two branches.
        let (mut limits, mut weights, mut branches) = ([*limits; MOST_LISTED], [weight; MOST_LISTED], [sides(limits[0]); MOST_LISTED]);
        for path in 0..1usize << last {
            for depth in if path == 0 { 0 } else { last - 1 - path.trailing_zeros() as usize }..last {
                let side = path >> (last - 1 - depth) & 1;
                let chance = branches[depth][side];
                let draw = (uniforms[depth] * chance).normal_quantile() * (1.0 - 2.0 * side as f64);
                for later in depth + 1..=last {
                    limits[depth + 1][later] = limits[depth][later] - draw * factor[(later, depth)];
                }
                weights[depth + 1] = (weights[depth] * chance).clamp(1e-150, f64::MAX);
                branches[depth + 1] = sides(limits[depth + 1][depth + 1]);
            }
            sums[2 * path] += weights[last] * branches[last][0];
            sums[2 * path + 1] += weights[last] * branches[last][1];
        }
    }
}

/// Doubles the points until the errors are small enough.
pub fn posterior(prior: &Prior, pds: &[f64], effort: Effort) -> Option<Posterior> {
    let ((sorted, order), size, scales, points) =
        (prior.sorted(), prior.size(), prior.scales(), Points::new(effort.seed, 2));
    let root = sorted.correlation.cholesky()?;
    let (factor, skipped) =
        (root.map(|i, _, value| value / root[(i, i)]), usize::from(prior.student.is_some()));
    let sets: Vec<Set> = (0..1usize << size)
        .map(|leaf| {
            (0..size).filter(|depth| leaf >> (size - 1 - depth) & 1 == 1).map(|depth| 1 << order[depth]).sum()
        })
        .collect();
    let (mut sums, mut coordinates, mut tilts) =
        (vec![Lanes::ZERO; sets.len()], vec![Lanes::ZERO; size - 1 + skipped], vec![0.0; size]);
    let (mut done, mut count, most) = (
        0,
        FIRST_POINTS,
        (effort.most_draws / REPEATS / (1 << size.saturating_sub(10))).clamp(FIRST_POINTS, Points::MOST),
    );
    let ln_all = joint::ln_probability(prior, true, 1024 << (2 * skipped), effort.seed)?;
    loop {
        for index in done..count {
            points.fill(index, &mut coordinates);
            let (scale, ln_weight) = scales.draw(coordinates[0]);
            let limits = std::array::from_fn(|k| {
                if k < size { scale * (sorted.thresholds[k] / root[(k, k)]) } else { Lanes::ZERO }
            });
            walk(&factor, &limits, &coordinates[skipped..], ln_weight.exp(), &mut sums);
        }
        let ln_means: Vec<Lanes> = sums.iter().map(|sum| (*sum / count as f64).ln()).collect();
        let repeat = |lane: usize| {
            let mut items: Vec<(Set, f64)> =
                sets.iter().zip(&ln_means).map(|(set, ln_means)| (*set, ln_means.0[lane])).collect();
            items[sets.len() - 1].1 = ln_all[lane];
            Patterns::new(size, items)
        };
        let found =
            Posterior::of_repeats(&(0..REPEATS).map(repeat).collect::<Vec<_>>(), pds, &tilts, &ln_all);
        let excess = found.as_ref().map_or(f64::INFINITY, |(found, _)| {
            found.errors.dependence.values().iter().copied().fold(found.largest_error(), f64::max)
                / (0.1 * effort.tolerance)
        });
        if excess <= 1.0 || 2 * count > most {
            return found.map(|(found, _)| found);
        }
        tilts = found.map_or(tilts, |(_, tilts)| tilts);
        (done, count) = (count, count * if excess > 3.0 && 4 * count <= most { 4 } else { 2 });
    }
}
