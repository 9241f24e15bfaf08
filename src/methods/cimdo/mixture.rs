//! A prior as a mixture of states of its common factors, within each of which entities are independent.

use super::dual::{Moments, Tiltable};
use super::prior::{Prior, ln_scale_density};
use crate::math::lanes::{Lanes, block_by_block, pack, unpack, vectorised};
use crate::math::matrix::Matrix;
use crate::math::normal::LN_ROOT_TAU;

pub struct Mixture {
    states: usize,
    ln_weights: Vec<Lanes>,
    /// For each entity, over the states: its probability of calm and of distress.
    chances: Vec<Vec<[Lanes; 2]>>,
}

/// A mixture under some tilts.
pub struct Tilted {
    pub ln_total: f64,
    /// Of each state. They sum to 1.
    pub weights: Vec<f64>,
    /// For each entity, its probability of distress in each state.
    pub distress: Vec<Vec<f64>>,
}

/// A node of the rule over one factor and the scale.
struct State {
    factor: f64,
    scale: f64,
    ln_weight: f64,
}

/// The probabilities below and above a standardised threshold, neither under 1e-150. `tail` is the probability
/// beyond it on its side of zero.
#[inline(always)]
pub fn sides(threshold: Lanes, tail: Lanes) -> [Lanes; 2] {
    let tail = tail.map(|tail| if tail < 1e-150 { 1e-150 } else { tail });
    [
        threshold.choose(|x| x < 0.0, tail, Lanes::ONE - tail),
        threshold.choose(|x| x < 0.0, Lanes::ONE - tail, tail),
    ]
}

vectorised! {
    fn chances(thresholds: &[Lanes], is_rough: bool) -> Vec<[Lanes; 2]> {
        let mut chances = Vec::with_capacity(thresholds.len());
        for threshold in thresholds {
            let (tail, _) = if is_rough { threshold.rough_normal_tail() } else { threshold.normal_tail() };
            chances.push(sides(*threshold, tail));
            block_by_block();
        }
        chances
    }
}

vectorised! {
    /// One entity's tilted probabilities of distress. Adds what its tilt does to the states' log weights.
    fn tilt(chances: &[[Lanes; 2]], factor: f64, ln_weights: &mut [Lanes]) -> Vec<Lanes> {
        let mut tilted = Vec::with_capacity(chances.len());
        for ([calm, distress], ln_weight) in chances.iter().zip(ln_weights) {
            let total = *calm + *distress * factor;
            *ln_weight += total.ln();
            tilted.push((*distress * factor / total).clamp(1e-100, 1.0));
        }
        tilted
    }
}

/// The logarithm of the sum, and each term's share of it.
fn normalised(ln_terms: &[Lanes], count: usize) -> (f64, Vec<f64>) {
    let top = ln_terms
        .iter()
        .map(|terms| terms.greatest())
        .fold(f64::NEG_INFINITY, f64::max);
    let terms = unpack(
        &ln_terms
            .iter()
            .map(|terms| (*terms - top).clamp(-200.0, 0.0).exp())
            .collect::<Vec<_>>(),
        count,
    );
    let total: f64 = terms.iter().sum();
    (
        top + libm::log(total),
        terms.into_iter().map(|term| term / total).collect(),
    )
}

impl Mixture {
    /// `threshold` gives an entity's standardised threshold in a state.
    pub fn new(ln_weights: &[f64], size: usize, threshold: impl Fn(usize, usize) -> f64) -> Self {
        let states = 0..ln_weights.len();
        let of_entity =
            |entity: usize| pack(states.clone().map(|state| threshold(entity, state)), 0.0);
        let chances = (0..size).map(|entity| chances(&of_entity(entity), false));
        Self::of_chances(ln_weights, chances.collect())
    }

    /// To eight digits, which is enough to guide a sampler. Each entity has its standardised thresholds in all the states.
    pub fn rough(ln_weights: &[f64], thresholds: impl Iterator<Item = Vec<Lanes>>) -> Self {
        let chances = thresholds.map(|thresholds| chances(&thresholds, true));
        Self::of_chances(ln_weights, chances.collect())
    }

    fn of_chances(ln_weights: &[f64], chances: Vec<Vec<[Lanes; 2]>>) -> Self {
        Self {
            states: ln_weights.len(),
            ln_weights: pack(ln_weights.iter().copied(), -1e9),
            chances,
        }
    }

    /// The trapezoid rule over the factor and the scale, with steps so fine that its error is under 1e-9.
    pub fn one_factor(prior: &Prior, correlation: f64) -> Self {
        let size = prior.size();
        let loading = correlation.sqrt();
        let own = (1.0 - correlation).sqrt();
        let steps = |(from, to): (f64, f64), step: f64| {
            (0..=((to - from) / step) as usize)
                .map(move |index| (from + step * index as f64, libm::log(step)))
        };
        let scales: Vec<(f64, f64)> = prior.student.map_or(vec![(1.0, 0.0)], |student| {
            let spread = 1.0 / student.0.sqrt();
            let nodes = steps(
                (
                    prior.rare_scale() - 25.0 / student.0 - 5.0 * spread,
                    5.0 * spread.min(0.4),
                ),
                (0.4 * spread).min(0.12),
            );
            nodes
                .map(|(ln_scale, ln_step)| {
                    (
                        libm::exp(ln_scale),
                        ln_step + ln_scale_density(student, ln_scale),
                    )
                })
                .collect()
        });
        // All fail most likely near this value of the factor.
        let highest =
            prior.thresholds.iter().copied().fold(0.0, f64::max) * libm::exp(prior.rare_scale());
        let peak = (size as f64 * loading * (highest + 1.0)
            / (own * own + size as f64 * correlation))
            .min(40.0);
        let factors = steps(
            (-8.0, peak + 9.0),
            (0.7 * own / (correlation * size as f64).sqrt()).min(0.4),
        );
        let states: Vec<State> = factors
            .flat_map(|(factor, ln_step)| {
                scales.iter().map(move |(scale, ln_weight)| {
                    let ln_weight = ln_step + ln_weight - 0.5 * factor * factor - LN_ROOT_TAU;
                    State {
                        factor,
                        scale: *scale,
                        ln_weight,
                    }
                })
            })
            .collect();
        let ln_weights: Vec<f64> = states.iter().map(|state| state.ln_weight).collect();
        Self::new(&ln_weights, size, |entity, state| {
            let State { factor, scale, .. } = states[state];
            (prior.thresholds[entity] * scale - loading * factor) / own
        })
    }

    /// The log probability that all are in distress.
    pub fn ln_all(&self) -> f64 {
        let term = |(block, ln_weight): (usize, &Lanes)| {
            self.chances
                .iter()
                .fold(*ln_weight, |sum, chances| sum + chances[block][1].ln())
        };
        normalised(
            &self
                .ln_weights
                .iter()
                .enumerate()
                .map(term)
                .collect::<Vec<_>>(),
            self.states,
        )
        .0
    }

    pub fn tilted(&self, tilts: &[f64]) -> Tilted {
        let mut ln_weights = self.ln_weights.clone();
        let distress = self
            .chances
            .iter()
            .zip(tilts)
            .map(|(chances, own)| {
                unpack(
                    &tilt(
                        chances,
                        libm::exp(own.clamp(-300.0, 300.0)),
                        &mut ln_weights,
                    ),
                    self.states,
                )
            })
            .collect();
        let (ln_total, weights) = normalised(&ln_weights, self.states);
        Tilted {
            ln_total,
            weights,
            distress,
        }
    }
}

impl Tiltable for Mixture {
    fn moments(&self, tilts: &[f64]) -> Moments {
        let Tilted {
            ln_total,
            weights,
            distress,
        } = self.tilted(tilts);
        let roots: Vec<f64> = weights.iter().map(|weight| weight.sqrt()).collect();
        let scaled = Matrix::from_rows(&distress).map(|_, state, chance| chance * roots[state]);
        let own = scaled.apply(&roots);
        Moments {
            ln_total,
            pairs: scaled
                .times_transposed(&scaled)
                .map(|i, j, both| if i == j { own[i] } else { both }),
        }
    }

    fn counts(&self, tilts: &[f64], _: f64) -> (Vec<f64>, f64) {
        let Tilted {
            weights, distress, ..
        } = self.tilted(tilts);
        let mut alone = vec![0.0; distress.len()];
        let mut several = 0.0;
        let mut before = vec![0.0; distress.len()];
        for (state, weight) in weights.into_iter().enumerate() {
            // The probabilities that none, and that just one, of the entities so far is in distress.
            let mut none = weight;
            let mut one = 0.0;
            let mut later_calm = 1.0;
            for (chances, before) in distress.iter().zip(&mut before) {
                several += one * chances[state];
                *before = none;
                one = one * (1.0 - chances[state]) + none * chances[state];
                none *= 1.0 - chances[state];
            }
            for (entity, chances) in distress.iter().enumerate().rev() {
                alone[entity] += before[entity] * chances[state] * later_calm;
                later_calm *= 1.0 - chances[state];
            }
        }
        (alone, several)
    }
}
