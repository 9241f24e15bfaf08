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

use super::{Forest, Tree};
use crate::math::lanes::{self, Lanes, WIDTH, vectorised};
use crate::math::matrix::Matrix;
use crate::math::quadrature::legendre;

/// What the splits on one predictor ask of a row, on the way to a leaf: low < x ≤ high.
#[derive(Clone, Copy)]
struct Gate {
    predictor: usize,
    low: f64,
    high: f64,
    z: f64,
}

impl Tree {
    /// Tells `each` of every leaf's value and gates. A leaf of value 0 is worth nothing, and is left out.
    fn for_each_leaf(&self, mut each: impl FnMut(f64, &[Gate])) {
        let mut waiting = vec![(0, Vec::<Gate>::new())];
        while let Some((position, gates)) = waiting.pop() {
            let node = self.0[position];
            let Some(split) = node.split else {
                each(node.share, &gates);
                continue;
            };
            for child in [split.left, split.left + 1]
                .into_iter()
                .filter(|child| self.0[*child].share > 0.0)
            {
                let mut gates = gates.clone();
                let own = gates
                    .iter()
                    .position(|gate| gate.predictor == split.predictor)
                    .unwrap_or_else(|| {
                        gates.push(Gate {
                            predictor: split.predictor,
                            low: f64::NEG_INFINITY,
                            high: f64::INFINITY,
                            z: 1.0,
                        });
                        gates.len() - 1
                    });
                gates[own].z *= self.0[child].cover / node.cover;
                if child == split.left {
                    gates[own].high = split.threshold;
                } else {
                    gates[own].low = split.threshold;
                }
                waiting.push((child, gates));
            }
        }
    }
}

/// One gate at one point of the rule.
#[derive(Clone, Copy)]
struct Factor {
    /// f, for a row that does not pass.
    closed: f64,
    /// By how much (o − z) / f is larger for a row that passes than for one that does not.
    gain: f64,
}

/// One point of the rule, for one leaf.
struct Point {
    t: f64,
    /// The leaf's value times the point's weight.
    weight: f64,
    /// (o − z) / f for a row that does not pass, which is −1 / (1 − t) at every gate.
    if_closed: f64,
}

/// A leaf, ready for any number of rows, with room to work in.
#[derive(Default)]
struct Leaf {
    gates: Vec<Gate>,
    points: Vec<Point>,
    /// By point, then by gate.
    factors: Vec<Factor>,
    /// o, by gate.
    passes: Vec<Lanes>,
    /// The weight times Π f, by point.
    products: Vec<Lanes>,
}

impl Leaf {
    fn set(&mut self, value: f64, gates: &[Gate], rule: &[(f64, f64)]) {
        gates.clone_into(&mut self.gates);
        self.points.clear();
        self.factors.clear();
        for &(t, weight) in rule {
            let if_closed = -1.0 / (1.0 - t);
            self.points.push(Point {
                t,
                weight: value * weight,
                if_closed,
            });
            self.factors.extend(gates.iter().map(|gate| {
                let closed = (1.0 - t) * gate.z;
                Factor {
                    closed,
                    gain: (1.0 - gate.z) / (closed + t) - if_closed,
                }
            }));
        }
        self.passes.resize(gates.len(), Lanes::ZERO);
        self.products.resize(rule.len(), Lanes::ZERO);
    }
}

vectorised! {
    /// Adds a leaf's φ to `sums`. Both they and the `rows` go by blocks of rows, with `width` predictors in each.
    fn add_leaf(leaf: &mut Leaf, rows: &[Lanes], sums: &mut [Lanes], width: usize) {
        let Leaf { gates, points, factors, passes, products } = leaf;
        let d = gates.len();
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
        let rules: Vec<Vec<(f64, f64)>> = (1..=width.div_ceil(2)).map(legendre).collect();
        let mut sums = vec![Lanes::ZERO; packed.len()];
        let batches = packed
            .par_chunks(BATCH * width)
            .zip(sums.par_chunks_mut(BATCH * width));
        batches.for_each(|(rows, sums)| {
            let mut leaf = Leaf::default();
            for tree in &self.trees {
                tree.for_each_leaf(|value, gates| {
                    if !gates.is_empty() {
                        leaf.set(value, gates, &rules[(gates.len() - 1) / 2]);
                        add_leaf(&mut leaf, rows, sums, width);
                    }
                });
            }
        });
        Matrix::from_fn(rows.height(), rows.width(), |row, predictor| {
            sums[row / WIDTH * width + predictor].0[row % WIDTH] / self.trees.len() as f64
        })
    }
}
