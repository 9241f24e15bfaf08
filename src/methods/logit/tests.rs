use proptest::prelude::*;

use super::*;
use crate::math::random::Seed;

fn fit(events: &[bool], predictors: &[Vec<f64>]) -> Result<Fit, Status> {
    let columns: Vec<_> = predictors
        .iter()
        .map(|values| ScaledColumn::new(values))
        .collect();
    Fitter::default()
        .fit(
            &Response::new(events.iter().copied()),
            &columns.iter().collect::<Vec<_>>(),
        )
        .cloned()
}

fn simulate(seed: u64, rows: usize, truth: &[f64]) -> (Vec<bool>, Vec<Vec<f64>>) {
    let mut random = Seed::new(seed, "logit").stream(0);
    let x: Vec<Vec<f64>> = truth[1..]
        .iter()
        .map(|_| (0..rows).map(|_| random.normal()).collect())
        .collect();
    let events = (0..rows)
        .map(|row| random.uniform() < probability(truth, &x, row))
        .collect();
    (events, x)
}

fn probability(beta: &[f64], x: &[Vec<f64>], row: usize) -> f64 {
    1.0 / (1.0
        + libm::exp(
            -beta[0]
                - x.iter()
                    .zip(&beta[1..])
                    .map(|(x, b)| x[row] * b)
                    .sum::<f64>(),
        ))
}

#[test]
fn matches_statsmodels() {
    let hours = vec![
        0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 1.75, 2.0, 2.25, 2.5, 2.75, 3.0, 3.25, 3.5, 4.0, 4.25,
        4.5, 4.75, 5.0, 5.5,
    ];
    let passed = [0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1].map(|y| y == 1);
    let fit = fit(&passed, &[hours]).unwrap();
    let got = [&fit.estimates[..], &fit.std_errors, &[fit.log_likelihood]].concat();
    let expected = [
        -4.077713431087631,
        1.5046454283733335,
        1.7609943141564697,
        0.6287208459453852,
        -8.029878464344675,
    ];
    for (got, want) in got.iter().zip(expected) {
        assert!((got / want - 1.0).abs() < 1e-9, "{got} against {want}");
    }
}

#[test]
fn recovers_simulated_coefficients() {
    let truth = [-2.0, 0.8, -0.5, 0.0];
    let (events, x) = simulate(1, 20_000, &truth);
    let fit = fit(&events, &x).unwrap();
    for ((estimate, error), truth) in fit.estimates.iter().zip(&fit.std_errors).zip(truth) {
        assert!(
            (estimate - truth).abs() < 3.0 * error && *error < 0.03,
            "{estimate} ± {error} for {truth}"
        );
    }
}

#[test]
fn names_collinear_predictors() {
    let (events, x) = simulate(2, 200, &[0.0, 1.0, 1.0]);
    let difference = x[0]
        .iter()
        .zip(&x[1])
        .map(|(a, b)| 1e6 * (a - b) + 0.1)
        .collect();
    assert_eq!(
        fit(&events, &[x[0].clone(), x[1].clone(), difference]).unwrap_err(),
        Status::Collinear
    );
    assert_eq!(
        fit(&events, &[x[0].clone(), vec![0.1; 200]]).unwrap_err(),
        Status::Collinear
    );
}

#[test]
fn fits_predictors_that_are_only_nearly_collinear() {
    let (events, x) = simulate(3, 500, &[0.0, 1.0, 1.0]);
    let close = x[0].iter().zip(&x[1]).map(|(a, b)| a + 2e-5 * b).collect();
    let near = fit(&events, &[x[0].clone(), close]).unwrap();
    let apart = fit(&events, &x).unwrap();
    assert!((near.log_likelihood - apart.log_likelihood).abs() < 1e-7);
}

#[test]
fn tiny_probabilities_are_not_separation() {
    let (mut events, mut x) = simulate(4, 300, &[-1.0, 2.0]);
    let without = fit(&events, &x).unwrap();
    events.push(false);
    x[0].push(-1e5);
    assert!((fit(&events, &x).unwrap().estimates[1] - without.estimates[1]).abs() < 1e-6);
}

#[test]
fn an_outlier_of_any_size_is_no_separation() {
    let (events, x) = simulate(5, 300, &[-1.0, 1.0, 0.5]);
    let without = fit(&events, &x).unwrap();
    for (size, in_both) in [1e4, 1e9, 1e15, 1e30]
        .into_iter()
        .flat_map(|size| [(size, false), (size, true)])
    {
        let with = |event: bool| {
            let x = [
                [&x[0][..], &[size]].concat(),
                [&x[1][..], &[if in_both { 0.7 * size } else { 0.0 }]].concat(),
            ];
            fit(&[&events[..], &[event]].concat(), &x)
        };
        // A row that the model explains perfectly tells it nothing.
        let found = with(true).unwrap();
        for term in 0..3 {
            assert!(
                (found.estimates[term] - without.estimates[term]).abs() < 1e-7,
                "{size} {found:?}"
            );
            assert!(
                (found.std_errors[term] - without.std_errors[term]).abs() < 1e-7,
                "{size} {found:?}"
            );
        }
        // One that contradicts the slopes holds them where it is no surprise.
        if size < 1e15 {
            let slopes = with(false).unwrap().estimates;
            assert!(
                (slopes[1] + if in_both { 0.7 * slopes[2] } else { 0.0 }).abs() * size < 30.0,
                "{size} {slopes:?}"
            );
        }
    }
}

#[test]
fn the_least_overlap_gives_an_estimate() {
    for overlap in [1e-2, 1e-5, 1e-8] {
        let x: Vec<f64> = (1..=40)
            .map(f64::from)
            .chain([20.0 + overlap, 20.0 - overlap])
            .collect();
        let events: Vec<bool> = (1..=40).map(|x| x > 20).chain([false, true]).collect();
        let found = fit(&events, std::slice::from_ref(&x)).unwrap();
        let residual = |row: usize| {
            f64::from(events[row]) - probability(&found.estimates, std::slice::from_ref(&x), row)
        };
        assert!(
            (0..42)
                .map(|row| residual(row) * (x[row] - 20.0))
                .sum::<f64>()
                .abs()
                < 1e-6 * overlap,
            "{found:?}"
        );
    }
}

#[test]
fn the_predictors_that_separate_are_named() {
    let (_, x) = simulate(6, 200, &[0.0; 5]);
    let events: Vec<bool> = (0..200).map(|row| x[1][row] + x[3][row] > 0.3).collect();
    let dummy = (0..200)
        .map(|row| f64::from(events[row] && row % 9 == 0))
        .collect();
    let columns: Vec<ScaledColumn> = x
        .iter()
        .chain([&dummy])
        .map(|values| ScaledColumn::new(values))
        .collect();
    let response = Response::new(events.iter().copied());
    assert_eq!(
        separating(&response, &columns.iter().collect::<Vec<_>>()),
        [vec![4], vec![1, 3]]
    );
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn the_quick_fit_agrees_with_the_careful_one(seed in 0..1000u64, predictors in 1..11usize) {
        let (events, x) = simulate(seed, 300, &vec![0.4; predictors + 1]);
        let columns: Vec<ScaledColumn> = x.iter().map(|values| ScaledColumn::new(values)).collect();
        let response = Response::new(events.iter().copied());
        let plain = careful::fit(&response, &columns.iter().collect::<Vec<_>>()).unwrap();
        let quick = fit(&events, &x).unwrap();
        prop_assert!(quick.estimates.iter().zip(&plain.estimates).all(|(a, b)| (a - b).abs() < 1e-12));
        prop_assert!(quick.std_errors.iter().zip(&plain.std_errors).all(|(a, b)| (a - b).abs() < 1e-8));
        prop_assert!((quick.log_likelihood - plain.log_likelihood).abs() < 1e-10);
    }

    #[test]
    fn names_complete_and_quasi_complete_separation(seed in 0..1000u64, rows in 60..400usize) {
        let (events, x) = simulate(seed, rows, &[0.0, 1.0, 0.5]);
        let split: Vec<_> = (0..rows).map(|row| x[0][row] - x[1][row] > 0.5).collect();
        prop_assert_eq!(fit(&split, &x).unwrap_err(), Status::Separated);
        // A dummy that is on only in some calm rows, hidden in a sum with another predictor.
        let dummy = (0..rows).map(|row| f64::from(!events[row] && row % 2 == 0) + x[1][row]).collect();
        prop_assert_eq!(fit(&events, &[x[0].clone(), x[1].clone(), dummy]).unwrap_err(), Status::Separated);
    }

    #[test]
    fn the_vector_kernel_agrees_with_plain_arithmetic(seed in 0..1000u64, rows in 100..1500usize) {
        let (events, x) = simulate(seed, rows, &[-1.0, 1.0, 0.5]);
        let x = vec![x[0].iter().map(|v| 1e4 + 50.0 * v).collect(), x[1].clone()];
        let fit = fit(&events, &x).unwrap();
        let p: Vec<_> = (0..rows).map(|row| probability(&fit.estimates, &x, row)).collect();
        let likelihood: f64 = (0..rows).map(|i| libm::log(if events[i] { p[i] } else { 1.0 - p[i] })).sum();
        prop_assert!((fit.log_likelihood - likelihood).abs() < 1e-9);
        let score: f64 = (0..rows).map(|i| (f64::from(events[i]) - p[i]) * x[1][i]).sum();
        prop_assert!(score.abs() < 1e-6);
    }
}
