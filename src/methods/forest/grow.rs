//! Growing one tree, by the splits that leave the least Gini impurity.

use std::ops::Range;

use super::{Node, Planting, Rules, Split, Tree};
use crate::math::matrix::Matrix;
use crate::math::random::Random;

/// A row in a tree's sample.
#[derive(Clone, Copy)]
struct SampledRow {
    row: usize,
    /// How often it was drawn.
    weight: u32,
    /// That, if its outcome is 1.
    ones: u32,
}

/// What some members add up to.
#[derive(Clone, Copy, Default)]
struct Tally {
    rows: usize,
    weight: u32,
    ones: u32,
}

impl Tally {
    fn of(members: &[SampledRow]) -> Self {
        let mut tally = Self::default();
        members.iter().for_each(|member| tally.add(member, true));
        tally
    }

    fn add(&mut self, member: &SampledRow, counts: bool) {
        self.rows += usize::from(counts);
        self.weight += u32::from(counts) * member.weight;
        self.ones += u32::from(counts) * member.ones;
    }

    fn without(self, part: Self) -> Self {
        Self {
            rows: self.rows - part.rows,
            weight: self.weight - part.weight,
            ones: self.ones - part.ones,
        }
    }

    /// n p (1 - p), which is half of n times Gini's impurity.
    fn impurity(self) -> f64 {
        f64::from(self.ones) * f64::from(self.weight - self.ones) / f64::from(self.weight)
    }

    fn leaf(self) -> Node {
        Node {
            cover: self.weight.into(),
            share: f64::from(self.ones) / f64::from(self.weight),
            split: None,
        }
    }
}

/// A way to split a node.
#[derive(Clone, Copy)]
struct Cut {
    predictor: usize,
    threshold: f64,
    left: Tally,
    /// Of both sides.
    impurity: f64,
}

pub struct Grower<'a> {
    /// A row for each predictor.
    columns: &'a Matrix,
    rules: Rules,
    random: Random,
    /// Those of each node lie together.
    members: Vec<SampledRow>,
    /// The predictors, in the order in which they were last drawn.
    order: Vec<usize>,
}

impl<'a> Grower<'a> {
    pub fn new(columns: &'a Matrix, outcomes: &[f64], rules: Rules, mut random: Random) -> Self {
        let n = outcomes.len();
        let mut weights = vec![u32::from(rules.planting == Planting::Extra); n];
        if rules.planting == Planting::Random {
            (0..n).for_each(|_| weights[random.below(n)] += 1);
        }
        let member = |row: usize| SampledRow {
            row,
            weight: weights[row],
            ones: weights[row] * u32::from(outcomes[row] == 1.0),
        };
        Self {
            columns,
            rules,
            random,
            members: (0..n).filter(|row| weights[*row] > 0).map(member).collect(),
            order: (0..columns.height()).collect(),
        }
    }

    pub fn grow(mut self) -> Tree {
        let all = Tally::of(&self.members);
        let mut nodes = vec![all.leaf()];
        // Each node that may yet be split, with its first member.
        let mut waiting = vec![(0, 0, all)];
        while let Some((node, first, tally)) = waiting.pop() {
            let own = first..first + tally.rows;
            let Some(Cut {
                predictor,
                threshold,
                left,
                ..
            }) = self.best_cut(own.clone(), tally)
            else {
                continue;
            };
            self.partition(own, predictor, threshold);
            let right = tally.without(left);
            nodes[node].split = Some(Split {
                predictor,
                threshold,
                left: nodes.len(),
            });
            waiting.push((nodes.len() + 1, first + left.rows, right));
            waiting.push((nodes.len(), first, left));
            nodes.extend([left.leaf(), right.leaf()]);
        }
        Tree(nodes)
    }

    /// Among `features` predictors drawn without replacement, and more while all of those are constant.
    fn best_cut(&mut self, own: Range<usize>, tally: Tally) -> Option<Cut> {
        if tally.rows < 2 * self.rules.min_leaf || tally.impurity() == 0.0 {
            return None;
        }
        let mut best: Option<Cut> = None;
        let mut any_varies = false;
        for drawn in 0..self.order.len() {
            if drawn >= self.rules.features && any_varies {
                break;
            }
            let pick = drawn + self.random.below(self.order.len() - drawn);
            self.order.swap(drawn, pick);
            let predictor = self.order[drawn];
            let values = self.columns.row(predictor);
            let mut low = f64::INFINITY;
            let mut high = f64::NEG_INFINITY;
            for member in &self.members[own.clone()] {
                // No value is NaN, so plain comparisons do, and are quicker than `min` and `max`.
                let value = values[member.row];
                low = if value < low { value } else { low };
                high = if value > high { value } else { high };
            }
            if low == high {
                continue;
            }
            any_varies = true;
            let cut = match self.rules.planting {
                Planting::Extra => {
                    let threshold = low + self.random.uniform() * (high - low);
                    self.cut_at(own.clone(), tally, predictor, threshold)
                }
                Planting::Random => self.cut_by_search(own.clone(), tally, predictor),
            };
            best = better(best, cut);
        }
        best
    }

    /// `None` if a side would have too few rows.
    fn cut(&self, all: Tally, left: Tally, predictor: usize, threshold: f64) -> Option<Cut> {
        let right = all.without(left);
        (left.rows.min(right.rows) >= self.rules.min_leaf).then(|| Cut {
            predictor,
            threshold,
            left,
            impurity: left.impurity() + right.impurity(),
        })
    }

    fn cut_at(
        &self,
        own: Range<usize>,
        all: Tally,
        predictor: usize,
        threshold: f64,
    ) -> Option<Cut> {
        let values = self.columns.row(predictor);
        let mut left = Tally::default();
        for member in &self.members[own] {
            left.add(member, values[member.row] <= threshold);
        }
        self.cut(all, left, predictor, threshold)
    }

    /// The best of the cuts halfway between neighbouring values.
    fn cut_by_search(&mut self, own: Range<usize>, all: Tally, predictor: usize) -> Option<Cut> {
        let values = self.columns.row(predictor);
        self.members[own.clone()].sort_unstable_by(|a, b| values[a.row].total_cmp(&values[b.row]));
        let mut left = Tally::default();
        let mut best = None;
        for pair in self.members[own].windows(2) {
            left.add(&pair[0], true);
            let below = values[pair[0].row];
            let above = values[pair[1].row];
            if below < above {
                // Between two neighbouring floats, the midpoint may round up.
                let threshold = Some(below.midpoint(above))
                    .filter(|middle| *middle < above)
                    .unwrap_or(below);
                best = better(best, self.cut(all, left, predictor, threshold));
            }
        }
        best
    }

    /// Puts the members that go left first.
    fn partition(&mut self, own: Range<usize>, predictor: usize, threshold: f64) {
        let values = self.columns.row(predictor);
        let members = &mut self.members[own];
        let mut boundary = 0;
        for position in 0..members.len() {
            let goes_left = values[members[position].row] <= threshold;
            members.swap(boundary, position);
            boundary += usize::from(goes_left);
        }
    }
}

/// The earlier one wins a tie.
fn better(earlier: Option<Cut>, later: Option<Cut>) -> Option<Cut> {
    match (earlier, later) {
        (Some(earlier), Some(later)) if later.impurity < earlier.impurity => Some(later),
        _ => earlier.or(later),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::random::Seed;
    use crate::methods::forest::Forest;

    /// The values are those of scikit-learn 1.9's `DecisionTreeClassifier`, and of shap 0.51's `TreeExplainer`.
    #[test]
    fn a_tree_of_the_best_cuts_matches_scikit_learn_and_shap() {
        let row = |i: u32| {
            [
                (i * i * 7 + 3 * i) % 101,
                (i * i * i + 5 * i) % 103,
                i * 37 % 107,
            ]
        };
        let outcome = |i: u32| {
            let [a, b, c] = row(i);
            f64::from(a + b * u32::from(c > 40) + i * 13 % 50 > 125)
        };
        let rows = |all: &[u32]| Matrix::from_fn(all.len(), 3, |i, k| f64::from(row(all[i])[k]));
        let all: Vec<u32> = (0..80).collect();
        let columns = rows(&all).transposed();
        let outcomes: Vec<f64> = all.into_iter().map(outcome).collect();
        // All the rows, as extra trees have them, with the search of a random forest.
        let rules = Rules {
            planting: Planting::Extra,
            min_leaf: 9,
            features: 3,
        };
        let mut grower = Grower::new(&columns, &outcomes, rules, Seed::new(0, "tree").stream(0));
        grower.rules.planting = Planting::Random;
        let forest = Forest {
            trees: vec![grower.grow()],
        };

        let probes = rows(&[5, 17, 40]);
        assert_eq!(forest.predict(&probes), [2.0 / 3.0, 1.0, 0.0]);
        let wanted = [
            [
                0.297_174_222_717_701,
                -0.142_255_821_875_387,
                0.211_748_265_824_353,
            ],
            [
                0.322_863_102_703_456,
                0.108_693_474_777_035,
                0.268_443_422_519_51,
            ],
            [
                -0.282_677_919_170_496,
                -0.091_265_317_544_48,
                0.073_943_236_714_976,
            ],
        ];
        for (own, wanted) in forest.shapley(&probes).values().iter().zip(wanted.concat()) {
            assert!((own - wanted).abs() < 1e-14, "{own} is not {wanted}");
        }
    }
}
