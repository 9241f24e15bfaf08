//! Exact Shapley values of a forest, in the game of the path-dependent TreeSHAP (Lundberg and others, 2020).
//!
//! There, a predictor that is not known sends a row down both sides of a split, in proportion to their cover.
//! So a leaf of value v is worth v Π(known) o(k) Π(unknown) z(k), over the d predictors on its path. z(k) is the
//! share of the cover that passes the splits on k, and o(k) is 1 if the row does. The Shapley value of such a
//! product is an integral (Owen, 1972):
//!
//! φ(j) = v (o(j) − z(j)) ∫ Π(k ≠ j) f(k, t) dt, with f(k, t) = (1 − t) z(k) + t o(k), over t from 0 to 1.
//!
//! The integrand is a polynomial of degree d − 1, so Gauss's rule with ⌈d/2⌉ points is exact.

use rayon::prelude::*;

use super::Forest;
use super::leaves::{Leaf, Rule};
use crate::math::lanes::{self, Lanes, WIDTH, vectorised};
use crate::math::matrix::Matrix;
use crate::math::quadrature::legendre;

vectorised! {
    /// Adds a leaf's φ to `sums`. Both they and the `rows` go by blocks of rows, with `width` predictors in each.
    fn add_leaf(leaf: &Leaf, room: &mut [Lanes], rows: &[Lanes], sums: &mut [Lanes], width: usize) {
        let Leaf { gates, points, factors } = leaf;
        let d = gates.len();
        // o by gate, and the weight times Π f by point.
        let (passes, products) = room[..d + points.len()].split_at_mut(d);
        for (values, sums) in rows.chunks_exact(width).zip(sums.chunks_exact_mut(width)) {
            for (gate, passes) in gates.iter().zip(passes.iter_mut()) {
                let x = values[gate.predictor];
                *passes = x.choose(|x| x > gate.low, x.choose(|x| x <= gate.high, Lanes::ONE, Lanes::ZERO), Lanes::ZERO);
                lanes::block_by_block();
            }
            let mut if_closed = Lanes::ZERO;
            for ((point, factors), kept) in points.iter().zip(factors.chunks_exact(d)).zip(products.iter_mut()) {
                let mut product = Lanes::splat(point.weight);
                for (factor, passes) in factors.iter().zip(passes.iter()) {
                    product = product * (*passes * point.t + factor.closed);
                }
                if_closed += product * point.if_closed;
                *kept = product;
            }
            for (j, (gate, passes)) in gates.iter().zip(passes.iter()).enumerate() {
                let mut gain = Lanes::ZERO;
                for (point, product) in products.iter().enumerate() {
                    gain += *product * factors[point * d + j].gain;
                }
                sums[gate.predictor] += if_closed + *passes * gain;
                lanes::block_by_block();
            }
        }
    }
}

impl Forest {
    /// A column for each predictor. Each row sums to its prediction less [`Self::expected`].
    pub fn shapley(&self, rows: &Matrix) -> Matrix {
        let rules: Vec<Rule> = (1..=rows.width().div_ceil(2)).map(legendre).collect();
        if self.has_few_patterns(rows) {
            self.shapley_by_pattern(rows, &rules)
        } else {
            self.shapley_by_row(rows, &rules)
        }
    }

    pub(super) fn shapley_by_row(&self, rows: &Matrix, rules: &[Rule]) -> Matrix {
        /// Blocks of rows that go through every leaf together. Each row's sum is in the order of the trees.
        const BATCH: usize = 32;
        let width = rows.width().max(1);
        let blocks = rows.height().div_ceil(WIDTH);
        let mut packed = vec![Lanes::ZERO; blocks * width];
        for (position, row) in rows.rows().enumerate() {
            for (predictor, value) in row.iter().enumerate() {
                packed[position / WIDTH * width + predictor].0[position % WIDTH] = *value;
            }
        }
        let mut sums = vec![Lanes::ZERO; packed.len()];
        let batches = packed
            .par_chunks(BATCH * width)
            .zip(sums.par_chunks_mut(BATCH * width));
        batches.for_each(|(rows, sums)| {
            let mut leaf = Leaf::default();
            let mut room = vec![Lanes::ZERO; 2 * width];
            for tree in &self.trees {
                tree.for_each_leaf(
                    (),
                    |(), _, _| (),
                    |value, gates, ()| {
                        leaf.set(value, gates, rules);
                        add_leaf(&leaf, &mut room, rows, sums, width);
                    },
                );
            }
        });
        Matrix::from_fn(rows.height(), rows.width(), |row, predictor| {
            sums[row / WIDTH * width + predictor].0[row % WIDTH] / self.trees.len() as f64
        })
    }
}
