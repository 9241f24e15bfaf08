use super::breaches::{Zone, independence, kupiec};
use super::bubbles::{Design, usual_window};
use super::calibration::{Curve, separates};
use super::unit_roots::{KPSS_AT_5_PER_CENT, dickey_fuller, dickey_fuller_p_value, kpss};
use crate::math::moments::{greatest, quantile};
use crate::math::random::{Random, Seed};
use crate::methods::regression::logistic;

fn random(stream: u64) -> Random {
    Seed::new(32, "validation").stream(stream)
}

fn autoregression(root: f64, periods: usize, random: &mut Random) -> Vec<f64> {
    let mut level = 0.0;
    (0..periods)
        .map(|_| {
            level = root * level + random.normal();
            level
        })
        .collect()
}

fn share(trials: u64, holds: impl Fn(&mut Random) -> bool) -> f64 {
    (0..trials)
        .filter(|trial| holds(&mut random(*trial)))
        .count() as f64
        / trials as f64
}

#[test]
fn each_test_rejects_a_true_null_one_time_in_twenty_and_a_false_one_mostly() {
    let adf = |root| {
        share(1000, |random| {
            dickey_fuller_p_value(dickey_fuller(&autoregression(root, 200, random), 1)) < 0.05
        })
    };
    let level = |root| {
        share(1000, |random| {
            kpss(&autoregression(root, 200, random), 4) > KPSS_AT_5_PER_CENT
        })
    };
    let rate = |p| {
        share(1000, |random| {
            kupiec(
                1000,
                (0..1000).filter(|_| random.uniform() < p).count(),
                0.05,
            ) > 3.841
        })
    };
    let runs = |root| {
        share(1000, |random| {
            let values = autoregression(root, 500, random);
            independence(
                values
                    .windows(2)
                    .map(|pair| (pair[0] < -1.0, pair[1] < -1.0)),
            ) > 3.841
        })
    };
    // Three standard errors of a share of 1,000.
    for size in [adf(1.0), level(0.0), rate(0.05), runs(0.0)] {
        assert!((size - 0.05).abs() < 0.021, "{size}");
    }
    for power in [adf(0.7), level(1.0), rate(0.1), runs(0.5)] {
        assert!(power > 0.9, "{power}");
    }
}

/// The Basel Committee (1996), Table 2.
#[test]
fn the_zones_of_250_days_are_the_published_ones() {
    let zones = [0, 4, 5, 9, 10].map(|breaches| Zone::of(250, breaches, 0.01));
    assert_eq!(
        zones,
        [
            Zone::Green,
            Zone::Green,
            Zone::Yellow,
            Zone::Yellow,
            Zone::Red
        ]
    );
}

#[test]
fn the_backward_sup_is_the_greatest_statistic_of_the_windows() {
    for lags in 0..4 {
        let levels: Vec<f64> = autoregression(1.01, 60, &mut random(lags as u64))
            .iter()
            .map(|level| 1e6 + level)
            .collect();
        let design = Design { window: 12, lags };
        for (end, got) in (design.first()..).zip(design.statistics(&levels)) {
            let each: Vec<f64> = (0..=end - design.first())
                .map(|start| dickey_fuller(&levels[start..=end], lags))
                .collect();
            assert!((got - greatest(&each)).abs() < 1e-8, "{lags} {end}");
        }
    }
}

/// Phillips, Shi and Yu (2015), Table 1, at 90%, 95% and 99%. Theirs are of 2,000 draws and ours of 4,000, and the
/// margins are three standard errors of the difference.
#[test]
fn critical_values_are_the_published_ones() {
    for (periods, published) in [
        (100, [1.65, 2.00, 2.57]),
        (200, [1.84, 2.08, 2.70]),
        (400, [1.92, 2.20, 2.80]),
    ] {
        let design = Design {
            window: usual_window(periods),
            lags: 0,
        };
        let gsadf = design
            .simulate(periods, 4000, Seed::new(1, ""), |_| ())
            .gsadf(periods);
        for ((level, margin), want) in [(0.9, 0.11), (0.95, 0.15), (0.99, 0.3)]
            .into_iter()
            .zip(published)
        {
            let got = quantile(&gsadf, level);
            assert!((got - want).abs() < margin, "{periods} {level}: {got}");
        }
    }
}

#[test]
fn both_curves_recover_a_known_one() {
    let truth = |score: f64| logistic(-1.0 + 0.02 * score);
    let mut random = random(0);
    let mut draw = |_| {
        let score = 50.0 * random.normal();
        (score, f64::from(random.uniform() < truth(score)))
    };
    let mut pairs: Vec<(f64, f64)> = (0..40_000).map(&mut draw).collect();
    pairs.sort_by(|one, other| one.0.total_cmp(&other.0));
    let exact: Vec<(f64, f64)> = pairs
        .iter()
        .map(|(score, _)| (*score, truth(*score)))
        .collect();
    let curves = [
        (Curve::isotonic(&pairs), 0.04),
        (Curve::logistic(&pairs).unwrap(), 0.01),
        (Curve::logistic(&exact).unwrap(), 1e-10),
    ];
    for (curve, margin) in curves {
        for score in [-50.0, 0.0, 50.0] {
            assert!(
                (curve.at(score) - truth(score)).abs() < margin,
                "{score} {margin}"
            );
        }
    }
    assert!(
        !separates(&pairs)
            && !separates(&exact)
            && separates(&[(1.0, 0.0), (2.0, 0.0), (2.0, 1.0)])
    );
}
