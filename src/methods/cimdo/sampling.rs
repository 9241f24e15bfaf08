//! A large prior as a weighted sample that is drawn where the posterior lies.
//!
//! The leading factors and the scale take values from a pool of quasi-random states. A stratum for each
//! entity picks states as if the rest were independent, puts that entity in distress, and draws the others
//! in turn under the tilts. Weights correct all of that exactly. The calm orthant is computed apart.

use rayon::prelude::*;

use super::draws::{BLOCKS, Batch, Stratum, draw, start};
use super::dual::solve;
use super::joint;
use super::mixture::Tilted;
use super::patterns::{Patterns, Set, members};
use super::pool::{Pool, Split};
use super::posterior::{Effort, Posterior, REPEATS};
use super::prior::Prior;
use crate::math::lanes::{Lanes, WIDTH, fill, vectorised};
use crate::math::moments::{add_scaled, dot, mean};
use crate::math::random::Random;

const FIRST_DRAWS: usize = 1 << 14;

/// How one stratum picks its states. The storage serves one stratum after another.
struct Picks {
    /// By state: the expected number of the other entities in distress, up to 1.
    others: Vec<f64>,
    /// By state: the probability of that state and of the entity's distress.
    own: Vec<f64>,
    roots: Vec<f64>,
    /// By state: how often it is to be picked.
    counts: Vec<f64>,
}

vectorised! {
    /// Besides the states of the entity's distress it favours those where it has company, and, in case the guess
    /// is poor, a flatter share. `expected` is the number of all entities in distress.
    fn aim(picks: &mut Picks, weights: &[f64], distress: &[f64], expected: &[f64], count: f64) {
        let states = weights.len();
        let (others, own) = (&mut picks.others[..states], &mut picks.own[..states]);
        let (roots, counts) = (&mut picks.roots[..states], &mut picks.counts[..states]);
        let (distress, expected) = (&distress[..states], &expected[..states]);
        for state in 0..states {
            others[state] = (expected[state] - distress[state]).clamp(1e-12, 1.0);
            own[state] = weights[state] * distress[state];
            roots[state] = own[state].sqrt();
            counts[state] = 1.0;
        }
        let of_own = 0.55 * count / dot(own, counts);
        let of_company = 0.3 * count / dot(own, others);
        let of_flat = 0.15 * count / dot(roots, counts);
        for state in 0..states {
            counts[state] = own[state] * (of_own + of_company * others[state]) + of_flat * roots[state];
        }
    }
}

/// Systematic sampling: the states at even steps through the cumulated counts.
fn systematic(counts: &[f64], offset: f64, count: usize) -> Vec<usize> {
    let mut state = 0;
    let mut reached = counts[0];
    let pick = |step: usize| {
        while reached < step as f64 + offset && state + 1 < counts.len() {
            state += 1;
            reached += counts[state];
        }
        state
    };
    (0..count).map(pick).collect()
}

struct Sampler<'a> {
    strata: Vec<Stratum>,
    pds: &'a [f64],
}

impl Sampler<'_> {
    /// So many weighted sets from each stratum. Each count must be a whole number of blocks.
    fn sample(
        &self,
        pool: &Pool,
        tilts: &[f64],
        counts: &[usize],
        random: &mut Random,
    ) -> Vec<(Set, f64)> {
        let size = self.strata.len();
        let Tilted {
            weights, distress, ..
        } = pool.mixture.tilted(tilts);
        let zeros = || vec![0.0; weights.len()];
        let mut expected = zeros();
        for chances in &distress {
            add_scaled(&mut expected, chances, 1.0);
        }
        let odds: Vec<f64> = tilts
            .iter()
            .map(|tilt| libm::exp(tilt.clamp(-50.0, 50.0)))
            .collect();
        // A set with several in distress can come from each of their strata, in proportion to these.
        let densities: Vec<f64> = counts
            .iter()
            .zip(self.pds)
            .map(|(count, pd)| *count as f64 / pd)
            .collect();
        let mut picks = Picks {
            others: zeros(),
            own: zeros(),
            roots: zeros(),
            counts: zeros(),
        };
        let mut batch = Batch {
            limits: vec![[Lanes::ZERO; BLOCKS]; size],
            uniforms: std::array::from_fn(|_| vec![Lanes::splat(0.5); size]),
            boost: [Lanes::ONE; BLOCKS],
        };
        let mut items = Vec::with_capacity(counts.iter().sum::<usize>() + 1);
        for (entity, (stratum, &count)) in self.strata.iter().zip(counts).enumerate() {
            aim(
                &mut picks,
                &weights,
                &distress[entity],
                &expected,
                count as f64,
            );
            let states = systematic(&picks.counts, random.uniform(), count);
            // A last batch may be short. Its other blocks are drawn too, and passed over.
            for states in states.as_chunks::<WIDTH>().0.chunks(BLOCKS) {
                for (block, states) in states.iter().enumerate() {
                    let rows = states.map(|state| pool.limits.row(state));
                    start(stratum, rows, block, &mut batch, random);
                    batch.boost[block] =
                        Lanes(states.map(|state| (0.3 / picks.others[state]).clamp(1.0, 1e6)));
                }
                for limits in &mut batch.limits {
                    limits[states.len()..].fill(Lanes::ZERO);
                }
                let drawn = draw(stratum, &odds, &mut batch);
                for ((states, sets), ln_weights) in
                    states.iter().zip(drawn.sets).zip(drawn.ln_weights)
                {
                    let sharing = |set: Set| {
                        members(set).map(|member| densities[member]).sum::<f64>()
                            / densities[entity]
                    };
                    let ln_weights = ln_weights
                        - Lanes(fill(|lane| {
                            picks.counts[states[lane]] * sharing(sets[lane])
                        }))
                        .ln();
                    let item = |lane: usize| {
                        (
                            sets[lane],
                            ln_weights.0[lane] + pool.ln_weights[states[lane]],
                        )
                    };
                    items.extend((0..WIDTH).map(item));
                }
            }
        }
        items
    }
}

/// Each stratum's part of one repeat's draws. An entity's PAO is a share of its own stratum, whose variance is
/// largest at one half. So the draws go mostly where that is, and partly to all alike for the other measures.
fn allotted(draws: usize, pao: &[f64]) -> Vec<usize> {
    const ALIKE: f64 = 0.25;
    let variances: Vec<f64> = pao.iter().map(|pao| pao * (1.0 - pao) + 1e-3).collect();
    let usual = mean(&variances);
    let each = (draws / REPEATS) as f64 / pao.len() as f64;
    let count = |variance: &f64| (each * (ALIKE + (1.0 - ALIKE) * variance / usual)) as usize;
    variances
        .iter()
        .map(|variance| count(variance).max(1).next_multiple_of(WIDTH))
        .collect()
}

/// Adds draws, under ever better tilts, until the errors are small enough.
pub fn posterior(prior: &Prior, pds: &[f64], effort: Effort) -> Option<Posterior> {
    let size = prior.size();
    let split = Split::new(&prior.correlation)?;
    let points = &effort.points.orthants;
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
    let ln_none = joint::ln_probability(prior, false, 1024, effort.points)?;
    let ln_all = joint::ln_probability(prior, true, 1024, effort.points)?;
    let mut tilts = solve(
        &Pool::new(prior, &split, points, 0, 2048).mixture,
        pds,
        &vec![0.0; size],
    )
    .map_or(vec![0.0; size], |(tilts, _)| tilts);
    let mut pao = vec![0.5; size];
    let mut repeats: Vec<Patterns> = Vec::new();
    // The draws that `repeats` hold, and that they are to hold after the next round.
    let mut kept = 0;
    let mut wanted = FIRST_DRAWS.min(effort.most_draws);
    loop {
        let counts = allotted(wanted - kept, &pao);
        let states = (wanted / size).next_power_of_two().clamp(1024, 1 << 14);
        let repeat = |repeat: usize| {
            let mut random = effort.seed.stream((wanted * REPEATS + repeat) as u64);
            let pool = Pool::new(prior, &split, points, repeat, states);
            let mut items = sampler.sample(&pool, &tilts, &counts, &mut random);
            items.push((0, ln_none[repeat]));
            let fresh = Patterns::new(size, items);
            match repeats.get(repeat).filter(|_| kept > 0) {
                Some(earlier) => {
                    let share = kept as f64 / wanted as f64;
                    Patterns::weighted(&[(earlier, share), (&fresh, 1.0 - share)])
                }
                None => fresh,
            }
        };
        repeats = (0..REPEATS).into_par_iter().map(repeat).collect();
        let found = Posterior::of_repeats(&repeats, pds, &tilts, &ln_all);
        let excess = found.as_ref().map_or(f64::INFINITY, |(found, _)| {
            found.largest_error() / effort.tolerance
        });
        if excess <= 1.0 || wanted >= effort.most_draws {
            return found.map(|(found, _)| found);
        }
        if let Some((found, better)) = found {
            tilts = better;
            pao = found.measures.pao;
        }
        // The first round has rough tilts and equal strata. So it overstates what is needed, and is not kept.
        let is_first = wanted == FIRST_DRAWS;
        let growth = if is_first { 0.7 } else { 1.2 } * excess * excess;
        kept = if is_first || excess.is_infinite() {
            0
        } else {
            wanted
        };
        wanted = ((wanted as f64 * growth.clamp(1.5, 32.0)) as usize).min(effort.most_draws);
    }
}
