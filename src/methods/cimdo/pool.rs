//! The quasi-random states of a large prior's leading factors and scale, from which its draws start.

use super::mixture::Mixture;
use super::points::Points;
use super::prior::Prior;
use crate::math::lanes::{Lanes, at, block_by_block, pack, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::{dot, largest_magnitude, mean};

const MOST_FACTORS: usize = 4;

/// The correlation as leading factors plus a rest.
pub struct Split {
    /// A row for each entity.
    loadings: Matrix,
    pub rest: Matrix,
}

impl Split {
    pub fn new(correlation: &Matrix) -> Option<Self> {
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
pub struct Pool {
    pub ln_weights: Vec<f64>,
    /// For each state, the threshold for the rest of each entity.
    pub limits: Matrix,
    pub mixture: Mixture,
}

impl Pool {
    pub fn new(prior: &Prior, split: &Split, points: &Points, repeat: usize, count: usize) -> Self {
        let size = prior.size();
        let factors = split.loadings.width();
        let typical = libm::exp(prior.rare_scale());
        let four = |set: usize| {
            (0..count)
                .map(|index| points.four(repeat, index, set))
                .collect()
        };
        let uniforms: Vec<Vec<[f64; 4]>> = (0..=factors / 4).map(four).collect();
        let coordinate = |k: usize| pack(uniforms[k / 4].iter().map(|point| point[k % 4]), 0.5);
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
                        let value = standard * width + centre;
                        *ln_weight +=
                            (standard * standard - value * value) * 0.5 + libm::log(width);
                        value
                    });
            drawn.collect::<Vec<Lanes>>()
        };
        let values: Vec<Vec<Lanes>> = (0..factors).map(draw).collect();
        let of_entities: Vec<Vec<Lanes>> = (0..size)
            .map(|i| limits_of(prior.thresholds[i], split.loadings.row(i), &scales, &values))
            .collect();
        let mut limits = Matrix::zeros(count, size);
        for (state, row) in limits.rows_mut().enumerate() {
            for (limit, of_entity) in row.iter_mut().zip(&of_entities) {
                *limit = at(of_entity, state);
            }
        }
        let ln_count = libm::log(count as f64);
        let ln_weights: Vec<f64> = (0..count)
            .map(|state| at(&ln_weights, state) - ln_count)
            .collect();
        let standardised = of_entities.into_iter().enumerate().map(|(i, mut limits)| {
            let spread = split.rest[(i, i)].sqrt();
            limits.iter_mut().for_each(|limit| *limit = *limit / spread);
            limits
        });
        Self {
            mixture: Mixture::rough(&ln_weights, standardised),
            ln_weights,
            limits,
        }
    }
}

vectorised! {
    /// One entity's threshold times the scale, less what the factors add, in each state.
    fn limits_of(threshold: f64, loadings: &[f64], scales: &[Lanes], factors: &[Vec<Lanes>]) -> Vec<Lanes> {
        let mut limits = Vec::with_capacity(scales.len());
        for (block, scale) in scales.iter().enumerate() {
            let mut common = Lanes::ZERO;
            for (loading, factor) in loadings.iter().zip(factors) {
                common += factor[block] * *loading;
            }
            limits.push(*scale * threshold - common);
            block_by_block();
        }
        limits
    }
}
