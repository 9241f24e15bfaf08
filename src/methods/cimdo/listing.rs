//! Every orthant of a small prior at once: one quasi-random point walks the whole tree of calm and distress.

use super::joint;
use super::mixture::sides;
use super::patterns::{Patterns, Set};
use super::points::Points;
use super::posterior::{Effort, Posterior, REPEATS};
use super::prior::Prior;
use crate::math::lanes::{Lanes, block_by_block, vectorised};
use crate::math::matrix::Matrix;

const FIRST_POINTS: usize = 128;

/// One depth of the tree. A node's number has a bit for each entity above it that is in distress.
struct Tree {
    /// For each entity and node: the threshold, given the draws above.
    limits: Vec<Vec<Lanes>>,
    weights: Vec<Lanes>,
    /// The chance of the branch that led to each node, and then the draw within it.
    draws: Vec<Lanes>,
}

impl Tree {
    fn new(size: usize) -> Self {
        let nodes = |depth: usize| vec![Lanes::ZERO; 1 << depth];
        Self {
            limits: (0..size).map(nodes).collect(),
            weights: nodes(size),
            draws: nodes(size),
        }
    }
}

vectorised! {
    /// From the limits and the weight at the root, adds a point's estimate of each orthant to `sums`. `factor` is
    /// unit lower triangular. It goes depth by depth, so that no node waits for the one before it.
    fn walk(factor: &Matrix, uniforms: &[Lanes], tree: &mut Tree, sums: &mut [Lanes]) {
        for depth in 0..factor.height() {
            let nodes = 1 << depth;
            let (own, later) = tree.limits.split_at_mut(depth + 1);
            let (calm_draws, distress_draws) = tree.draws[..2 * nodes].split_at_mut(nodes);
            let (calm_weights, distress_weights) = tree.weights[..2 * nodes].split_at_mut(nodes);
            let limits = &own[depth][..nodes];
            // Each pass is short, so that the processor overlaps the nodes.
            for (tail, limit) in calm_draws.iter_mut().zip(limits) {
                *tail = limit.rough_normal_tail().0;
                block_by_block();
            }
            for node in 0..nodes {
                let [calm, distress] = sides(limits[node], calm_draws[node]);
                let weight = calm_weights[node].map(|weight| if weight < 1e-150 { 1e-150 } else { weight });
                calm_draws[node] = calm;
                distress_draws[node] = distress;
                calm_weights[node] = weight * calm;
                distress_weights[node] = weight * distress;
                block_by_block();
            }
            let Some(uniform) = uniforms.get(depth) else { break };
            for draw in &mut tree.draws[..2 * nodes] {
                *draw = (*uniform * *draw).normal_radius();
                block_by_block();
            }
            for draw in &mut tree.draws[..2 * nodes] {
                *draw = draw.rough_normal_quantile();
                block_by_block();
            }
            for (entity, limits) in (depth + 1..).zip(later) {
                let loading = factor[(entity, depth)];
                for node in 0..nodes {
                    limits[nodes + node] = limits[node] + tree.draws[nodes + node] * loading;
                    limits[node] = limits[node] - tree.draws[node] * loading;
                    block_by_block();
                }
            }
        }
        for (sum, weight) in sums.iter_mut().zip(&tree.weights) {
            *sum += *weight;
            block_by_block();
        }
    }
}

/// Doubles the points until the errors are small enough.
pub fn posterior(prior: &Prior, pds: &[f64], effort: Effort) -> Option<Posterior> {
    let (sorted, order) = prior.sorted();
    let size = prior.size();
    let scales = prior.scales();
    let points = &effort.points.orthants;
    let root = sorted.correlation.cholesky()?;
    let factor = root.map(|i, _, value| value / root[(i, i)]);
    let skipped = usize::from(prior.student.is_some());
    let sets: Vec<Set> = (0..1usize << size)
        .map(|leaf| {
            (0..size)
                .filter(|depth| leaf >> depth & 1 == 1)
                .map(|depth| 1 << order[depth])
                .sum()
        })
        .collect();
    let mut sums = vec![Lanes::ZERO; sets.len()];
    let mut coordinates = vec![Lanes::ZERO; size - 1 + skipped];
    let mut tilts = vec![0.0; size];
    let mut done = 0;
    let mut count = FIRST_POINTS;
    let most = (effort.most_draws / REPEATS / (1 << size.saturating_sub(10)))
        .clamp(FIRST_POINTS, Points::MOST);
    let ln_all = joint::ln_probability(prior, true, 1024 << (2 * skipped), effort.points)?;
    let mut tree = Tree::new(size);
    loop {
        for index in done..count {
            points.fill(index, &mut coordinates);
            let (scale, ln_weight) = scales.draw(coordinates[0]);
            for (k, limits) in tree.limits.iter_mut().enumerate() {
                limits[0] = scale * (sorted.thresholds[k] / root[(k, k)]);
            }
            tree.weights[0] = ln_weight.exp();
            walk(&factor, &coordinates[skipped..], &mut tree, &mut sums);
        }
        let ln_means: Vec<Lanes> = sums.iter().map(|sum| (*sum / count as f64).ln()).collect();
        let repeat = |lane: usize| {
            let mut items: Vec<(Set, f64)> = sets
                .iter()
                .zip(&ln_means)
                .map(|(set, ln_means)| (*set, ln_means.0[lane]))
                .collect();
            items[sets.len() - 1].1 = ln_all[lane];
            Patterns::new(size, items)
        };
        let found = Posterior::of_repeats(
            &(0..REPEATS).map(repeat).collect::<Vec<_>>(),
            pds,
            &tilts,
            &ln_all,
        );
        let excess = found.as_ref().map_or(f64::INFINITY, |(found, _)| {
            found
                .errors
                .dependence
                .values()
                .iter()
                .copied()
                .fold(found.largest_error(), f64::max)
                / (0.1 * effort.tolerance)
        });
        if excess <= 1.0 || 2 * count > most {
            return found.map(|(found, _)| found);
        }
        tilts = found.map_or(tilts, |(_, tilts)| tilts);
        done = count;
        count *= if excess > 3.0 && 4 * count <= most {
            4
        } else {
            2
        };
    }
}
