//! A large prior as a weighted sample that is drawn where the posterior lies.
//!
//! The leading factors and the scale take values from a pool of quasi-random states. A stratum for each
//! entity picks states as if the rest were independent, puts that entity in distress, and draws the others
//! in turn under the tilts. Weights correct all of that exactly. The calm orthant is computed apart.

use rayon::prelude::*;

use super::dual::solve;
use super::joint;
use super::mixture::{Mixture, Tilted, sides};
use super::patterns::{Patterns, Set};
use super::posterior::{Effort, Posterior, REPEATS};
use super::prior::{Points, Prior};
use crate::math::lanes::{Lanes, WIDTH, at, fill, pack, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, largest_magnitude, mean};
use crate::math::random::Random;

const MOST_FACTORS: usize = 4;
const FIRST_DRAWS: usize = 1 << 14;

/// The correlation as leading factors plus a rest.
struct Split {
    /// A row for each entity.
    loadings: Matrix,
    rest: Matrix,
}

impl Split {
    fn new(correlation: &Matrix) -> Option<Self> {
        let (values, vectors) = correlation.eigen()?;
        let count = (2..values.len().min(MOST_FACTORS + 1))
            .take_while(|count| values[count - 1] > 2.0 * mean(&values[*count..]))
            .last()
            .unwrap_or(1);
        let loadings = Matrix::from_fn(values.len(), count, |i, k| {
            vectors[(k, i)] * (values[k] - mean(&values[count..])).max(0.0).sqrt()
        });
        Some(Self {
            rest: correlation.map(|i, j, value| value - dot(loadings.row(i), loadings.row(j))),
            loadings,
        })
    }
}

/// States of the factors and the scale.
struct Pool {
    ln_weights: Vec<f64>,
    /// For each entity, the threshold for its rest in each state.
    limits: Matrix,
    mixture: Mixture,
}

impl Pool {
    fn new(prior: &Prior, split: &Split, points: Points, repeat: usize, count: usize) -> Self {
        let size = prior.size();
        let factors = split.loadings.width();
        let typical = libm::exp(prior.rare_scale());
        let uniforms: Vec<[f64; 8]> = (0..count)
            .map(|index| [0, 1].map(|set| points.four(repeat, index, set)))
            .map(|sets| fill(|k| sets[k / 4][k % 4]))
            .collect();
        let coordinate = |k: usize| pack(uniforms.iter().map(|point| point[k]), 0.5);
        let (scales, mut ln_weights): (Vec<Lanes>, Vec<Lanes>) = coordinate(factors)
            .into_iter()
            .map(|uniform| prior.scales().draw(uniform))
            .unzip();
        // Each factor is drawn widely enough to reach the distress of every entity.
        let draw = |k: usize| {
            let reach: Vec<f64> = (0..size)
                .map(|i| split.loadings[(i, k)] * prior.thresholds[i] * typical)
                .collect();
            let centre = 0.5 * mean(&reach);
            let width = 1.15 + 0.35 * largest_magnitude(&reach);
            let drawn =
                coordinate(k)
                    .into_iter()
                    .zip(&mut ln_weights)
                    .map(|(uniform, ln_weight)| {
                        let standard = uniform.normal_quantile();
                        let value = uniform.normal_quantile() * width + centre;
                        *ln_weight +=
                            (standard * standard - value * value) * 0.5 + libm::log(width);
                        value
                    });
            drawn.collect::<Vec<Lanes>>()
        };
        let values: Vec<Vec<Lanes>> = (0..factors).map(draw).collect();
        let limits = Matrix::from_fn(size, count, |i, state| {
            prior.thresholds[i] * at(&scales, state)
                - (0..factors)
                    .map(|k| split.loadings[(i, k)] * at(&values[k], state))
                    .sum::<f64>()
        });
        let ln_weights: Vec<f64> = (0..count)
            .map(|state| at(&ln_weights, state) - libm::log(count as f64))
            .collect();
        let spreads: Vec<f64> = (0..size).map(|i| split.rest[(i, i)].sqrt()).collect();
        Self {
            mixture: Mixture::new(&ln_weights, size, |i, state| {
                limits[(i, state)] / spreads[i]
            }),
            ln_weights,
            limits,
        }
    }
}

/// The draws that put one entity in distress first.
struct Stratum {
    order: Vec<usize>,
    /// The Cholesky factor of the rest, in that order.
    root: Matrix,
}

/// Eight draws in the making.
struct Batch<'a> {
    /// By position in the stratum's order: the threshold, which the draw then replaces.
    limits: &'a mut [Lanes],
    /// Raises the odds of a second distress where that is rare.
    boost: Lanes,
    sets: [Set; WIDTH],
}

vectorised! {
    /// Draws the entities in turn, and returns the log of the prior's probability over the proposal's.
    fn draw(stratum: &Stratum, odds: &[f64], batch: &mut Batch, random: &mut Random) -> Lanes {
        let mut ln_weight = Lanes::ZERO;
        let mut weight = Lanes::ONE;
        for (k, entity) in stratum.order.iter().enumerate() {
            let row = stratum.root.row(k);
            let mut limit = batch.limits[k];
            for (earlier, factor) in batch.limits[..k].iter().zip(row) {
                limit = limit - *earlier * *factor;
            }
            let [calm, distress] = sides(limit / row[k]);
            // The first entity is in distress for certain.
            let calm_mass = if k == 0 { Lanes::ZERO } else { calm };
            let factor = if k == 0 { Lanes::ONE } else { batch.boost * odds[*entity] };
            // One uniform number picks the side, and then the place within it.
            let total = calm_mass + distress * factor;
            let uniform = Lanes(fill(|_| random.uniform()));
            let margin = distress * factor - uniform * total;
            let within_distress = uniform * total / factor;
            let within_calm = (Lanes::ONE - uniform) * total;
            let beyond = margin.choose(|margin| margin > 0.0, within_distress, within_calm);
            let sign = margin.choose(|margin| margin > 0.0, -Lanes::ONE, Lanes::ONE);
            batch.limits[k] = beyond.normal_quantile() * sign;
            weight = weight * margin.choose(|margin| margin > 0.0, total / factor, total);
            if k % 2 == 0 || k + 1 == stratum.order.len() {
                ln_weight += std::mem::replace(&mut weight, Lanes::ONE).clamp(1e-300, 1e300).ln();
            }
            if k > 0 {
                batch.boost = margin.choose(|margin| margin > 0.0, Lanes::ONE, batch.boost);
            }
            for lane in 0..WIDTH {
                batch.sets[lane] |= Set::from(margin.0[lane] > 0.0) << entity;
            }
        }
        ln_weight
    }
}

struct Sampler<'a> {
    strata: Vec<Stratum>,
    pds: &'a [f64],
}

impl Sampler<'_> {
    /// `count` weighted sets from each stratum.
    fn sample(
        &self,
        pool: &Pool,
        tilts: &[f64],
        count: usize,
        random: &mut Random,
    ) -> Vec<(Set, f64)> {
        let Tilted {
            weights, distress, ..
        } = pool.mixture.tilted(tilts);
        let expected: Vec<f64> = (0..weights.len())
            .map(|state| distress.iter().map(|chances| chances[state]).sum())
            .collect();
        let odds: Vec<f64> = tilts
            .iter()
            .map(|tilt| libm::exp(tilt.clamp(-50.0, 50.0)))
            .collect();
        let mut items = Vec::with_capacity(count * self.strata.len());
        let mut limits = vec![Lanes::ZERO; self.strata.len()];
        for (entity, stratum) in self.strata.iter().enumerate() {
            let others =
                |state: usize| (expected[state] - distress[entity][state]).clamp(1e-12, 1.0);
            let own: Vec<f64> = weights
                .iter()
                .zip(&distress[entity])
                .map(|(weight, chance)| weight * chance)
                .collect();
            // Besides the states of its distress: those where it has company, and, in case the guess is poor, a flatter share.
            let parts: [Vec<f64>; 3] = [
                own.clone(),
                own.iter()
                    .enumerate()
                    .map(|(state, own)| own * others(state))
                    .collect(),
                own.iter().map(|own| own.sqrt()).collect(),
            ];
            let shares = [(0, 0.55), (1, 0.3), (2, 0.15)]
                .map(|(part, share)| share / parts[part].iter().sum::<f64>());
            let chance = |state: usize| {
                (0..3)
                    .map(|part| shares[part] * parts[part][state])
                    .sum::<f64>()
                    * count as f64
            };
            // Systematic sampling: the states at even steps through the cumulated chances.
            let mut state = 0;
            let mut reached = chance(0);
            let offset = random.uniform();
            for first in (0..count).step_by(WIDTH) {
                let states: [usize; WIDTH] = std::array::from_fn(|lane| {
                    while reached < (first + lane) as f64 + offset && state + 1 < own.len() {
                        state += 1;
                        reached += chance(state);
                    }
                    state
                });
                limits
                    .iter_mut()
                    .zip(&stratum.order)
                    .for_each(|(limit, entity)| {
                        *limit = Lanes(fill(|lane| pool.limits[(*entity, states[lane])]))
                    });
                let mut batch = Batch {
                    limits: &mut limits,
                    boost: Lanes(fill(|lane| (0.3 / others(states[lane])).clamp(1.0, 1e6))),
                    sets: [0; WIDTH],
                };
                let ln_weights = draw(stratum, &odds, &mut batch, random);
                // A set with several in distress can come from each of their strata, so they share it.
                let sharing = |set: Set| {
                    self.pds[entity]
                        * super::patterns::members(set)
                            .map(|member| 1.0 / self.pds[member])
                            .sum::<f64>()
                };
                let ln_weights = ln_weights
                    - Lanes(fill(|lane| {
                        chance(states[lane]) * sharing(batch.sets[lane])
                    }))
                    .ln();
                items.extend((0..WIDTH).map(|lane| {
                    (
                        batch.sets[lane],
                        ln_weights.0[lane] + pool.ln_weights[states[lane]],
                    )
                }));
            }
        }
        items
    }
}

/// Draws afresh, more each time and under better tilts, until the errors are small enough.
pub fn posterior(prior: &Prior, pds: &[f64], effort: Effort) -> Option<Posterior> {
    let size = prior.size();
    let split = Split::new(&prior.correlation)?;
    let points = Points::new(effort.seed, 2);
    let stratum = |first: usize| {
        let order: Vec<usize> = [first]
            .into_iter()
            .chain((0..size).filter(|other| *other != first))
            .collect();
        Some(Stratum {
            root: split.rest.reordered(&order).cholesky()?,
            order,
        })
    };
    let sampler = Sampler {
        strata: (0..size).map(stratum).collect::<Option<_>>()?,
        pds,
    };
    let ln_none = joint::ln_probability(prior, false, 1024, effort.seed)?;
    let ln_all = joint::ln_probability(prior, true, 1024, effort.seed)?;
    let mut tilts = solve(
        &Pool::new(prior, &split, points, 0, 2048).mixture,
        pds,
        &vec![0.0; size],
    )
    .map_or(vec![0.0; size], |(tilts, _)| tilts);
    let mut draws = FIRST_DRAWS.min(effort.most_draws);
    loop {
        let count = (draws / REPEATS / size).max(1).next_multiple_of(WIDTH);
        let states = (draws / 16).next_power_of_two().clamp(1024, 1 << 14);
        let repeat = |repeat: usize| {
            let mut random = effort.seed.stream((draws * REPEATS + repeat) as u64);
            let mut items = sampler.sample(
                &Pool::new(prior, &split, points, repeat, states),
                &tilts,
                count,
                &mut random,
            );
            items.push((0, ln_none[repeat]));
            Patterns::new(size, items)
        };
        let found = Posterior::of_repeats(
            &(0..REPEATS).into_par_iter().map(repeat).collect::<Vec<_>>(),
            pds,
            &tilts,
            &ln_all,
        );
        let excess = found.as_ref().map_or(f64::INFINITY, |(found, _)| {
            found.largest_error() / effort.tolerance
        });
        if excess <= 1.0 || draws >= effort.most_draws {
            return found.map(|(found, _)| found);
        }
        tilts = found.map_or(tilts, |(_, tilts)| tilts);
        draws = ((draws as f64 * (1.3 * excess * excess).clamp(2.0, 32.0)) as usize)
            .min(effort.most_draws);
    }
}
