//! The Shapley values of many rows. A leaf tells rows apart only by which of its d gates they pass, so it has 2^d
//! answers, and each row looks up its own (Yang, 2021). The sums are those of the route by row, to the last bit.

use rayon::prelude::*;

use super::Forest;
use super::leaves::{Gate, Leaf, Rule};
use crate::math::lanes::{Lanes, WIDTH, block_by_block, vectorised};
use crate::math::matrix::Matrix;
use crate::math::moments::sorted;

/// A bit for each gate that a row fails.
type Pattern = u16;

const MOST_PREDICTORS: usize = Pattern::BITS as usize;

/// A number for each predictor.
type Values = [Lanes; MOST_PREDICTORS / WIDTH];

const NOTHING: Values = [Lanes::ZERO; _];

/// The most rows of a batch. Their sums then stay in the processor's cache.
const MOST_ROWS: usize = 6400;

/// One predictor in a batch. Ranks take a quarter of the room of values, and compare alike.
struct Ranked {
    rising: Vec<f64>,
    /// By row, how many values are lower.
    ranks: Vec<u16>,
}

impl Ranked {
    fn new(values: &[f64]) -> Self {
        let rising = sorted(values.to_vec());
        let rank = |x: &f64| rising.partition_point(|other| other < x) as u16;
        Self {
            ranks: values.iter().map(rank).collect(),
            rising,
        }
    }

    fn count_up_to(&self, limit: f64) -> u16 {
        self.rising.partition_point(|x| *x <= limit) as u16
    }
}

vectorised! {
    fn mark_failures(patterns: &mut [Pattern], column: &Ranked, place: usize, gate: &Gate) {
        let low = column.count_up_to(gate.low);
        let high = column.count_up_to(gate.high);
        for (pattern, rank) in patterns.iter_mut().zip(&column.ranks) {
            *pattern |= Pattern::from((*rank < low) | (*rank >= high)) << place;
        }
    }
}

/// One leaf's answers, with room to work in.
#[derive(Default)]
struct Answers {
    /// φ by pattern.
    values: Vec<Values>,
    /// The weight times Π f, by pattern and then by point.
    products: Vec<Lanes>,
}

vectorised! {
    fn tabulate(leaf: &Leaf, answers: &mut Answers) {
        let Leaf { gates, points, factors } = leaf;
        let d = gates.len();
        let by_point = |of: &dyn Fn(usize) -> f64| Lanes(std::array::from_fn(|point| if point < points.len() { of(point) } else { 0.0 }));
        let by_predictor = |of: &dyn Fn(usize) -> f64| {
            let mut values = NOTHING;
            for (j, gate) in gates.iter().enumerate() {
                values[gate.predictor / WIDTH].0[gate.predictor % WIDTH] = of(j);
            }
            values
        };
        if answers.values.len() < 1 << d {
            answers.values.resize(1 << d, NOTHING);
            answers.products.resize(1 << d, Lanes::ZERO);
        }
        let Answers { values, products } = answers;
        // Each gate doubles the patterns.
        products[0] = by_point(&|point| points[point].weight);
        for j in 0..d {
            let closed = by_point(&|point| factors[point * d + j].closed);
            let open = by_point(&|point| points[point].t) + closed;
            let (passing, failing) = products.split_at_mut(1 << j);
            for (passing, failing) in passing.iter_mut().zip(failing) {
                *failing = *passing * closed;
                *passing = *passing * open;
                block_by_block();
            }
        }
        let gains: Vec<Values> = (0..points.len()).map(|point| by_predictor(&|j| factors[point * d + j].gain)).collect();
        let is_gate = by_predictor(&|_| 1.0);
        let bits = by_predictor(&|j| f64::from_bits(1 << j));
        // Two patterns at a time, so that one need not wait for its own sums.
        let pairs = values.as_chunks_mut::<2>().0.iter_mut().zip(products[..1 << d].as_chunks::<2>().0);
        for (pair, (values, products)) in pairs.enumerate() {
            let mut if_closed = [0.0; 2];
            let mut gain = [NOTHING; 2];
            for (place, (point, gains)) in (0..WIDTH).zip(points.iter().zip(&gains)) {
                for k in 0..2 {
                    let product = products[k].0[place];
                    if_closed[k] += product * point.if_closed;
                    gain[k] = [gain[k][0] + gains[0] * product, gain[k][1] + gains[1] * product];
                }
            }
            for k in 0..2 {
                let passes = |bit: f64| bit.to_bits() & (2 * pair + k) as u64 == 0;
                for half in 0..2 {
                    values[k][half] = is_gate[half] * if_closed[k] + bits[half].choose(passes, gain[k][half], Lanes::ZERO);
                }
            }
            block_by_block();
        }
    }
}

/// So many leaves are added to a sum while it is at hand.
const GROUP: usize = 4;

vectorised! {
    fn look_up<const N: usize>(group: &[(Answers, Vec<Pattern>); N], sums: &mut [Values]) {
        let group = group.each_ref().map(|(answers, patterns)| (&answers.values[..], &patterns[..sums.len()]));
        for (row, sums) in sums.iter_mut().enumerate() {
            let [mut low, mut high] = *sums;
            for (answers, patterns) in group {
                let answer = &answers[usize::from(patterns[row])];
                low += answer[0];
                high += answer[1];
            }
            *sums = [low, high];
            block_by_block();
        }
    }
}

/// Rows that go through every leaf together. Each thread gets as many batches.
fn batch(rows: &Matrix) -> usize {
    let height = rows.height().max(1);
    let batches = height
        .div_ceil(MOST_ROWS)
        .next_multiple_of(rayon::current_num_threads());
    height.div_ceil(batches)
}

impl Forest {
    /// Whether a leaf has no more patterns on average than a batch has rows, by the first tree.
    pub(super) fn has_few_patterns(&self, rows: &Matrix) -> bool {
        let mut patterns = 0;
        let mut leaves = 0;
        rows.width() <= MOST_PREDICTORS && {
            self.trees[0].for_each_leaf(
                (),
                |(), _, _| (),
                |_, gates, ()| {
                    patterns += 1 << gates.len();
                    leaves += 1;
                },
            );
            patterns < leaves * batch(rows)
        }
    }

    pub(super) fn shapley_by_pattern(&self, rows: &Matrix, rules: &[Rule]) -> Matrix {
        let columns = rows.transposed();
        let batch = batch(rows);
        let mut sums = vec![NOTHING; rows.height()];
        sums.par_chunks_mut(batch)
            .enumerate()
            .for_each(|(number, sums)| {
                let mut leaf = Leaf::default();
                let mut group: [(Answers, Vec<Pattern>); GROUP] = Default::default();
                let mut waiting = 0;
                let columns: Vec<Ranked> = columns
                    .rows()
                    .map(|column| Ranked::new(&column[number * batch..][..sums.len()]))
                    .collect();
                let narrowed = |patterns: &mut Vec<Pattern>, place: usize, gate: &Gate| {
                    mark_failures(patterns, &columns[gate.predictor], place, gate);
                };
                for tree in &self.trees {
                    tree.for_each_leaf(vec![0; sums.len()], narrowed, |value, gates, patterns| {
                        leaf.set(value, gates, rules);
                        tabulate(&leaf, &mut group[waiting].0);
                        group[waiting].1 = patterns;
                        waiting = (waiting + 1) % GROUP;
                        if waiting == 0 {
                            look_up(&group, sums);
                        }
                    });
                }
                for one in &group[..waiting] {
                    look_up(std::array::from_ref(one), sums);
                }
            });
        Matrix::from_fn(rows.height(), rows.width(), |row, predictor| {
            sums[row][predictor / WIDTH].0[predictor % WIDTH] / self.trees.len() as f64
        })
    }
}
