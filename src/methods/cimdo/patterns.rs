//! A prior as a weighted list of who is in distress.

use super::dual::{Moments, Tiltable};
use crate::math::lanes::{block_by_block, pack_repeating, unpack, vectorised};
use crate::math::matrix::Matrix;

/// A bit for each entity in distress.
pub type Set = u128;

pub struct Patterns {
    size: usize,
    /// Each set once, with the logarithm of its weight.
    items: Vec<(Set, f64)>,
}

pub fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        first
    })
}

vectorised! {
    /// Of each logarithm less `unit`.
    fn exponentials(logarithms: &[f64], unit: f64) -> Vec<f64> {
        let mut blocks = pack_repeating(logarithms);
        for block in &mut blocks {
            *block = (*block - unit).exp();
            block_by_block();
        }
        unpack(&blocks, logarithms.len())
    }
}

impl Patterns {
    /// From sets with the logarithms of their weights, which are added up.
    pub fn new(size: usize, mut items: Vec<(Set, f64)>) -> Self {
        items.retain(|item| item.1.is_finite());
        items.sort_by_key(|item| item.0);
        let added = |same: &[(Set, f64)]| {
            let top = same
                .iter()
                .map(|item| item.1)
                .fold(f64::NEG_INFINITY, f64::max);
            if same.len() == 1 {
                same[0]
            } else {
                (
                    same[0].0,
                    top + libm::log(same.iter().map(|item| libm::exp(item.1 - top)).sum()),
                )
            }
        };
        Self {
            size,
            items: items.chunk_by(|a, b| a.0 == b.0).map(added).collect(),
        }
    }

    pub fn mean(all: &[Self]) -> Self {
        let share = libm::log(all.len() as f64);
        Self::new(
            all[0].size,
            all.iter()
                .flat_map(|one| &one.items)
                .map(|(set, weight)| (*set, weight - share))
                .collect(),
        )
    }

    fn ln_weights(&self, tilts: &[f64]) -> impl Iterator<Item = f64> {
        self.items
            .iter()
            .map(|(set, weight)| weight + members(*set).map(|i| tilts[i]).sum::<f64>())
    }
}

impl Tiltable for Patterns {
    fn moments(&self, tilts: &[f64]) -> Moments {
        let ln_weights = self.ln_weights(tilts).collect::<Vec<f64>>();
        let mut total = 0.0;
        let top = ln_weights.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let mut sums = Matrix::zeros(self.size, self.size);
        let mut listed = Vec::with_capacity(self.size);
        for ((set, _), weight) in self.items.iter().zip(exponentials(&ln_weights, top)) {
            total += weight;
            listed.clear();
            for i in members(*set) {
                listed.push(i);
                let row = sums.row_mut(i);
                listed.iter().for_each(|j| row[*j] += weight);
            }
        }
        Moments {
            ln_total: top + libm::log(total),
            pairs: Matrix::from_fn(self.size, self.size, |i, j| {
                sums[(i.max(j), i.min(j))] / total
            }),
        }
    }

    fn counts(&self, tilts: &[f64], ln_total: f64) -> (Vec<f64>, f64) {
        let mut alone = vec![0.0; self.size];
        let mut several = 0.0;
        let weights = exponentials(&self.ln_weights(tilts).collect::<Vec<f64>>(), ln_total);
        for ((set, _), weight) in self
            .items
            .iter()
            .zip(weights)
            .filter(|((set, _), _)| *set != 0)
        {
            if set.is_power_of_two() {
                alone[set.trailing_zeros() as usize] += weight;
            } else {
                several += weight;
            }
        }
        (alone, several)
    }
}
