//! Forests of classification trees: extremely randomised ones (Geurts, Ernst and Wehenkel, 2006) and random
//! forests (Breiman, 2001), with the rules of scikit-learn.

mod grow;
mod leaves;
mod patterns;
mod shapley;
#[cfg(test)]
mod tests;

use rayon::prelude::*;

use self::grow::Grower;
use crate::base::choices;
use crate::math::matrix::Matrix;
use crate::math::random::Seed;

choices! {
    pub enum Planting {
        /// Every tree has all the rows, and each candidate predictor one random cut.
        Extra = "extra",
        /// Every tree has a bootstrap sample, and each candidate predictor its best cut.
        Random = "random",
    }
}

#[derive(Clone, Copy)]
pub struct Rules {
    pub planting: Planting,
    /// The fewest distinct rows in a leaf.
    pub min_leaf: usize,
    /// How many predictors are candidates at each split.
    pub features: usize,
}

/// A row goes left if this predictor is at or below the threshold.
#[derive(Clone, Copy, Debug)]
struct Split {
    predictor: usize,
    threshold: f64,
    /// The position of the left child. The right one follows it.
    left: usize,
}

#[derive(Clone, Copy, Debug)]
struct Node {
    /// How many of the tree's rows reach it, with repeats.
    cover: f64,
    /// The share of ones among them.
    share: f64,
    /// `None` for a leaf.
    split: Option<Split>,
}

/// The root comes first.
struct Tree(Vec<Node>);

/// So many rows go down a tree side by side, since each step waits for the one before.
const ABREAST: usize = 8;

impl Tree {
    fn predict(&self, rows: [&[f64]; ABREAST]) -> [f64; ABREAST] {
        let mut nodes = [&self.0[0]; ABREAST];
        while nodes.iter().any(|node| node.split.is_some()) {
            for (node, row) in nodes.iter_mut().zip(rows) {
                if let Some(split) = node.split {
                    *node =
                        &self.0[split.left + usize::from(row[split.predictor] > split.threshold)];
                }
            }
        }
        nodes.map(|node| node.share)
    }
}

pub struct Forest {
    trees: Vec<Tree>,
}

impl Forest {
    /// Each tree has its own stream of random numbers, so the threads change nothing. `grown` is told of each.
    pub fn grow(
        rows: &Matrix,
        outcomes: &[f64],
        trees: usize,
        rules: Rules,
        seed: Seed,
        grown: impl Fn() + Sync,
    ) -> Self {
        let columns = rows.transposed();
        let grow = |number: usize| {
            let tree = Grower::new(&columns, outcomes, rules, seed.stream(number as u64)).grow();
            grown();
            tree
        };
        Self {
            trees: (0..trees).into_par_iter().map(grow).panic_fuse().collect(),
        }
    }

    /// For each row, the mean over the trees of the share of ones in its leaf.
    pub fn predict(&self, rows: &Matrix) -> Vec<f64> {
        /// Rows that go through a tree while it is in the processor's cache.
        const BATCH: usize = 256;
        let mut sums = vec![0.0; rows.height()];
        sums.par_chunks_mut(BATCH)
            .enumerate()
            .for_each(|(batch, sums)| {
                let row = |offset: usize| rows.row((batch * BATCH + offset).min(rows.height() - 1));
                let groups: Vec<[&[f64]; ABREAST]> = (0..sums.len())
                    .step_by(ABREAST)
                    .map(|first| std::array::from_fn(|next| row(first + next)))
                    .collect();
                for tree in &self.trees {
                    for (sums, rows) in sums.chunks_mut(ABREAST).zip(&groups) {
                        for (sum, share) in sums.iter_mut().zip(tree.predict(*rows)) {
                            *sum += share;
                        }
                    }
                }
            });
        sums.into_iter()
            .map(|sum| sum / self.trees.len() as f64)
            .collect()
    }

    /// The prediction when no predictor is known, from which the Shapley values count.
    pub fn expected(&self) -> f64 {
        self.trees.iter().map(|tree| tree.0[0].share).sum::<f64>() / self.trees.len() as f64
    }
}
