use proptest::prelude::*;

use super::*;
use crate::methods::regression::logistic;

fn planting() -> impl Strategy<Value = Planting> {
    prop::sample::select(Planting::ALL.to_vec())
}

/// Normal predictors, rounded so that some tie, and outcomes with the probability `truth` of a row.
fn simulated(
    seed: u64,
    height: usize,
    width: usize,
    truth: fn(&[f64]) -> f64,
) -> (Matrix, Vec<f64>) {
    let mut random = Seed::new(seed, "rows").stream(0);
    let rows = Matrix::from_fn(height, width, |_, _| {
        (random.normal() * 50.0).round() / 50.0
    });
    let outcomes = rows
        .rows()
        .map(|row| f64::from(random.uniform() < truth(row)))
        .collect();
    (rows, outcomes)
}

/// A tree's prediction from `node` on, if only the predictors in the set `known` are.
fn worth(tree: &Tree, node: usize, row: &[f64], known: usize) -> f64 {
    let Node {
        cover,
        share,
        split,
    } = tree.0[node];
    let Some(Split {
        predictor,
        threshold,
        left,
    }) = split
    else {
        return share;
    };
    let of = |child: usize| worth(tree, child, row, known);
    if known >> predictor & 1 == 1 {
        return of(if row[predictor] <= threshold {
            left
        } else {
            left + 1
        });
    }
    (tree.0[left].cover * of(left) + tree.0[left + 1].cover * of(left + 1)) / cover
}

/// Shapley's own sum, over every set of the other predictors.
fn by_brute_force(forest: &Forest, row: &[f64], predictor: usize) -> f64 {
    let factorial = |n: usize| (1..=n).product::<usize>() as f64;
    let mut total = 0.0;
    for known in (0..1_usize << row.len()).filter(|known| known >> predictor & 1 == 0) {
        let size = known.count_ones() as usize;
        let weight = factorial(size) * factorial(row.len() - size - 1) / factorial(row.len());
        for tree in &forest.trees {
            total +=
                weight * (worth(tree, 0, row, known | 1 << predictor) - worth(tree, 0, row, known));
        }
    }
    total / forest.trees.len() as f64
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, ..crate::testing::seeded() })]

    #[test]
    fn shapley_values_are_those_of_brute_force(seed in 0..1000u64, width in 1..7usize, min_leaf in 1..6usize, planting in planting()) {
        let (rows, outcomes) = simulated(seed, 60, width, |row| logistic(row[0] - 0.5));
        let forest = Forest::grow(&rows, &outcomes, 3, Rules { planting, min_leaf, features: 2 }, Seed::new(seed, "trees"), || ());
        let (fresh, _) = simulated(seed + 1, 11, width, |_| 0.0);
        let values = forest.shapley(&fresh);
        for ((row, values), prediction) in fresh.rows().zip(values.rows()).zip(forest.predict(&fresh)) {
            for (predictor, value) in values.iter().enumerate() {
                prop_assert!((value - by_brute_force(&forest, row, predictor)).abs() < 1e-13);
            }
            prop_assert!((forest.expected() + values.iter().sum::<f64>() - prediction).abs() < 1e-13);
        }
    }

        #[test]
    fn looking_up_patterns_gives_the_same_bits(seed in 0..1000u64, width in 1..17usize, planting in planting()) {
        let (rows, outcomes) = simulated(seed, 150, width, |row| logistic(row[0] - 0.5));
        let forest = Forest::grow(&rows, &outcomes, 3, Rules { planting, min_leaf: 1, features: 1 }, Seed::new(seed, "trees"), || ());
        let rules: Vec<_> = (1..=8).map(crate::math::quadrature::legendre).collect();
        let bits = |values: Matrix| values.rows().flatten().map(|value| value.to_bits()).collect::<Vec<_>>();
        prop_assert_eq!(bits(forest.shapley_by_pattern(&rows, &rules)), bits(forest.shapley_by_row(&rows, &rules)));
    }

    #[test]
    fn each_leaf_holds_the_rows_that_reach_it_and_no_fewer_than_asked(seed in 0..1000u64, min_leaf in 1..9usize) {
        let (rows, outcomes) = simulated(seed, 100, 3, |row| logistic(row[0]));
        let rules = Rules { planting: Planting::Extra, min_leaf, features: 1 };
        let forest = Forest::grow(&rows, &outcomes, 2, rules, Seed::new(seed, "trees"), || ());
        prop_assert!(forest.trees.iter().flat_map(|tree| &tree.0).all(|node| node.cover >= min_leaf as f64));
        prop_assert!((forest.predict(&rows).iter().sum::<f64>() - outcomes.iter().sum::<f64>()).abs() < 1e-10);
    }
}

#[test]
fn recovers_an_interaction_and_gives_noise_no_credit() {
    let truth = |row: &[f64]| {
        if row[0] > 0.0 && row[1] > 0.0 {
            0.7
        } else {
            0.1
        }
    };
    let (rows, outcomes) = simulated(1, 4000, 3, truth);
    let probes = Matrix::from_rows(&[
        vec![0.8, 0.8, 0.0],
        vec![0.8, -0.8, 0.0],
        vec![-0.8, -0.8, 0.5],
    ]);
    for planting in Planting::ALL {
        let forest = Forest::grow(
            &rows,
            &outcomes,
            100,
            Rules {
                planting,
                min_leaf: 30,
                features: 3,
            },
            Seed::new(1, "trees"),
            || (),
        );
        for (probe, prediction) in probes.rows().zip(forest.predict(&probes)) {
            assert!(
                (prediction - truth(probe)).abs() < 0.08,
                "{prediction} at {probe:?}"
            );
        }
        let values = forest.shapley(&probes);
        assert!(values[(0, 0)] > 0.15 && values[(0, 1)] > 0.15 && values[(0, 2)].abs() < 0.04);
    }
}
