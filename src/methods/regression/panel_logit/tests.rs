use super::*;
use crate::math::random::Seed;

/// An unbalanced panel with slopes 0.8 and -0.05. The first regressor has this `loading` on the entity's effect.
fn simulated(spread: f64, loading: f64) -> (Cells, Vec<f64>) {
    let mut random = Seed::new(1, "panel").stream(0);
    let mut places = Vec::new();
    let mut rows = Vec::new();
    let mut outcomes = Vec::new();
    for entity in 0..400 {
        let effect = spread * random.normal();
        for period in 0..4 + entity as i32 % 9 {
            let row = vec![
                random.normal() + loading * effect,
                50.0 + 10.0 * random.normal(),
            ];
            outcomes.push(f64::from(
                random.uniform() < logistic(1.5 + effect + 0.8 * row[0] - 0.05 * row[1]),
            ));
            places.push((entity, period));
            rows.push(row);
        }
    }
    (
        Cells {
            places,
            values: Matrix::from_rows(&rows),
        },
        outcomes,
    )
}

#[test]
fn each_estimator_recovers_the_slopes_of_its_own_model() {
    for (effects, spread, loading) in [
        (Effects::Pooled, 0.0, 0.0),
        (Effects::Fixed, 1.0, 1.0),
        (Effects::Random, 1.2, 0.0),
        (Effects::Random, 0.0, 0.0),
    ] {
        let (cells, outcomes) = simulated(spread, loading);
        let [classic, clustered] =
            [false, true].map(|clustered| fit(&cells, &outcomes, 400, effects, clustered).unwrap());
        for (((estimate, error), (_, robust)), truth) in classic
            .coefficients
            .iter()
            .zip(&clustered.coefficients)
            .rev()
            .zip([-0.05, 0.8, 1.5])
        {
            assert!(
                (estimate - truth).abs() < 3.0 * error && (robust / error - 1.0).abs() < 0.15,
                "{effects:?}: {estimate} {error} {robust}"
            );
        }
        assert!(
            effects != Effects::Random || (classic.entity_sd - spread).abs() < 0.3,
            "{}",
            classic.entity_sd
        );
    }
}

#[test]
fn fixed_intercepts_give_each_entity_its_number_of_events() {
    let (cells, outcomes) = simulated(1.0, 1.0);
    let found = fit(&cells, &outcomes, 400, Effects::Fixed, false).unwrap();
    for cluster in cells.clusters() {
        let miss: f64 = cluster
            .clone()
            .map(|cell| found.probability(&cells, cell) - outcomes[cell])
            .sum();
        assert!(if vary(&outcomes[cluster]) {
            miss.abs() < 1e-9
        } else {
            miss.is_nan()
        });
    }
}

#[test]
fn fixed_effects_name_what_they_cannot_fit() {
    let (cells, outcomes) = simulated(1.0, 0.0);
    let with = |value: &dyn Fn(usize) -> f64| Cells {
        values: cells
            .values
            .map(|cell, column, own| if column == 0 { value(cell) } else { own }),
        ..cells.clone()
    };
    assert_eq!(
        fit(
            &with(&|cell| cells.places[cell].0 as f64),
            &outcomes,
            400,
            Effects::Fixed,
            false
        )
        .unwrap_err(),
        Failure::Collinear
    );
    assert_eq!(
        fit(
            &with(&|cell| outcomes[cell] + cells.places[cell].0 as f64 * 0.01),
            &outcomes,
            400,
            Effects::Fixed,
            false
        )
        .unwrap_err(),
        Failure::Separated(vec![vec![0]])
    );
}

#[test]
fn an_outlier_that_the_model_explains_changes_no_estimate() {
    let (cells, outcomes) = simulated(1.0, 0.0);
    let varies = |cluster: &Range<usize>| {
        vary(&outcomes[cluster.start + 1..cluster.end]) && outcomes[cluster.start] == 1.0
    };
    let odd = cells.clusters().find(varies).unwrap().start;
    let (entity, period) = cells.places[odd];
    let position = |place| cells.places.binary_search(&place).unwrap();
    let (others, their_outcomes) = cells
        .with_outcomes(|e, p| ((e, p) != (entity, period)).then(|| outcomes[position((e, p))]));
    for (effects, size) in [Effects::Pooled, Effects::Fixed, Effects::Random]
        .into_iter()
        .flat_map(|e| [(e, 1e4), (e, 1e12)])
    {
        let values = cells.values.map(|cell, column, own| {
            if (cell, column) == (odd, 0) {
                size
            } else {
                own
            }
        });
        let with = fit(
            &Cells {
                values,
                ..cells.clone()
            },
            &outcomes,
            400,
            effects,
            true,
        )
        .unwrap();
        let without = fit(&others, &their_outcomes, 400, effects, true).unwrap();
        for (with, without) in with.coefficients.iter().zip(&without.coefficients) {
            assert!(
                (with.0 - without.0).abs() + (with.1 - without.1).abs() < 1e-6,
                "{effects:?} {size}: {with:?} {without:?}"
            );
        }
    }
}

#[test]
fn a_target_that_never_changes_within_entities_lets_the_random_effect_run_away() {
    let (cells, _) = simulated(1.0, 0.0);
    let outcomes: Vec<f64> = cells
        .places
        .iter()
        .map(|(entity, _)| f64::from(entity % 3 == 0))
        .collect();
    assert_eq!(
        fit(&cells, &outcomes, 400, Effects::Random, false).unwrap_err(),
        Failure::RunawayEffect
    );
}

#[test]
fn a_search_does_not_rest_on_the_flat_point_at_no_spread() {
    for seed in 0..40 {
        let mut random = Seed::new(seed, "flat").stream(0);
        let places: Vec<(usize, i32)> =
            (0..600).map(|cell| (cell / 60, cell as i32 % 60)).collect();
        let mut rows: Vec<Vec<f64>> = places.iter().map(|_| vec![random.normal()]).collect();
        let chance = |cell: usize| logistic(rows[cell][0] - 1.0 + 0.4 * (cell / 60 % 3) as f64);
        let outcomes: Vec<f64> = (0..600)
            .map(|cell| f64::from(random.uniform() < chance(cell)))
            .collect();
        rows[outcomes.iter().position(|outcome| *outcome == 1.0).unwrap()][0] = 300.0;
        let cells = Cells {
            places,
            values: Matrix::from_rows(&rows),
        };
        let fitted = fit(&cells, &outcomes, 10, Effects::Random, false).unwrap();
        assert!(
            fitted
                .coefficients
                .iter()
                .all(|(_, error)| error.is_finite()),
            "seed {seed}: {fitted:?}"
        );
    }
}
