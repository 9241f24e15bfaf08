use super::*;
use crate::math::random::{Random, Seed};

const SLOPES: [[f64; 4]; 2] = [[0.5, 0.1, 0.0, 0.0], [0.4, 0.5, -0.35, 0.0]];
const IMPACT: [[f64; 2]; 2] = [[1.0, 0.0], [0.6, 0.5]];

/// The values of a VAR with two lags and the intercepts 1 and 2, after a burn-in.
fn simulated(count: usize, random: &mut Random) -> Vec<[f64; 2]> {
    let mut values = vec![[0.0; 2]; 2];
    for t in 2..count + 50 {
        let past = [values[t - 1], values[t - 2]].concat();
        let shocks = [random.normal(), random.normal()];
        values.push(
            [0, 1].map(|i| (i + 1) as f64 + dot(&SLOPES[i], &past) + dot(&IMPACT[i], &shocks)),
        );
    }
    values.split_off(50)
}

fn columns(values: &[[f64; 2]], lags: usize) -> Columns {
    let at_lag = |lag: usize| {
        [0, 1].map(|i| {
            values[lags - lag..values.len() - lag]
                .iter()
                .map(|value| value[i])
                .collect::<Vec<_>>()
        })
    };
    Columns {
        now: at_lag(0).into(),
        past: (1..=lags).flat_map(at_lag).collect(),
    }
}

#[test]
fn it_recovers_its_parameters_and_its_order() {
    let all = columns(&simulated(20_000, &mut Seed::new(1, "").stream(0)), 5);
    let fit = |lags: usize| Var::fit(&all.with_lags(lags), None).unwrap();
    assert_eq!(
        (1..=5).min_by(|a, b| fit(*a).criteria()[1].total_cmp(&fit(*b).criteria()[1])),
        Some(2)
    );
    let var = fit(2);
    for i in 0..2 {
        let truth = SLOPES[i].into_iter().chain([(i + 1) as f64]);
        let estimates = var.slopes.row(i).iter().chain([&var.intercepts[i]]);
        assert!(
            estimates
                .zip(truth)
                .zip(var.standard_errors(i))
                .all(|((estimate, truth), error)| (estimate - truth).abs() < 3.0 * error)
        );
        assert!(
            var.impact
                .row(i)
                .iter()
                .zip(IMPACT[i])
                .all(|(estimate, truth)| (estimate - truth).abs() < 0.02)
        );
    }
}

#[test]
fn a_loose_prior_is_least_squares_and_a_tight_one_is_itself() {
    let columns = columns(&simulated(80, &mut Seed::new(2, "").stream(0)), 2);
    let slopes = |tightness: f64| {
        Var::fit(
            &columns,
            Some(&Minnesota {
                tightness,
                persistence: vec![1.0, 0.3],
            }),
        )
        .unwrap()
        .slopes
    };
    let is_near = |ours: Matrix, wanted: &[f64]| {
        ours.values()
            .iter()
            .zip(wanted)
            .all(|(a, b)| (a - b).abs() < 1e-6)
    };
    assert!(is_near(
        slopes(1e5),
        Var::fit(&columns, None).unwrap().slopes.values()
    ));
    assert!(is_near(
        slopes(1e-6),
        &[1.0, 0.0, 0.0, 0.0, 0.0, 0.3, 0.0, 0.0]
    ));
}

#[test]
fn bands_of_ninety_per_cent_cover_about_that_often() {
    const TRIALS: u64 = 400;
    let mut covered = [0.0; 3];
    for trial in 0..TRIALS {
        let values = simulated(304, &mut Seed::new(3, "").stream(trial));
        let (known, later) = values.split_at(300);
        let var = Var::fit(&columns(known, 2), None).unwrap();
        let conditions = [1, 3].map(|step| Condition {
            step,
            variable: 0,
            value: later[step][0],
        });
        for (count, conditions) in covered.iter_mut().zip([&[][..], &conditions]) {
            let forecast = var
                .forecast(&[known[299], known[298]].concat(), 4, conditions)
                .unwrap();
            *count += f64::from(
                (later[2][1] - forecast.mean[(2, 1)]).abs()
                    < 1.645 * forecast.standard_deviation[(2, 1)],
            );
        }
        let [low, high] = var.response_bands(1, [0.05, 0.95], 200, Seed::new(trial, "bands"));
        covered[2] +=
            f64::from((low[1][(1, 0)]..high[1][(1, 0)]).contains(&(0.4 * 1.0 + 0.5 * 0.6)));
    }
    // 400 trials give a standard error of 0.015.
    assert!(
        covered
            .iter()
            .all(|count| (0.855..0.945).contains(&(count / TRIALS as f64))),
        "{covered:?}"
    );
}
