use proptest::prelude::*;

use super::*;
use crate::math::least_squares::LeastSquares;
use crate::math::random::{Random, Seed};
use crate::math::student::Student;

/// y = 2 x₀ − x₁ + the unit's effect + the period's + `noise` of the unit, the period and x₀. A row is kept with the chance `kept`.
fn panel(
    units: usize,
    periods: i32,
    kept: f64,
    random: &mut Random,
    mut noise: impl FnMut(usize, i32, f64, &mut Random) -> f64,
) -> Sample {
    let mut sample = Sample {
        regressors: vec![Vec::new(); 2],
        ..Sample::default()
    };
    for unit in 0..units {
        let (start, effect) = (sample.outcome.len(), random.normal());
        let mut persistent = random.normal();
        for period in 0..periods {
            persistent = 0.7 * persistent + random.normal();
            if random.uniform() < kept {
                let x = [persistent + effect, random.normal()];
                sample
                    .regressors
                    .iter_mut()
                    .zip(x)
                    .for_each(|(column, x)| column.push(x));
                sample
                    .outcome
                    .push(2.0 * x[0] - x[1] + effect + noise(unit, period, persistent, random));
                sample.periods.push(period);
                sample.weights.push(1.0);
            }
        }
        if sample.outcome.len() > start {
            sample.clusters.push(sample.units.len());
            sample.units.push(start..sample.outcome.len());
        }
    }
    sample
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, ..crate::testing::seeded() })]

    #[test]
    fn two_sets_of_intercepts_give_what_dummies_do(units in 6..14usize, periods in 6..14i32, seed in 0..1000u64) {
        let mut random = Seed::new(seed, "").stream(0);
        let mut sample = panel(units, periods, 0.8, &mut random, |_, period, _, random| f64::from(period % 3) + random.normal());
        sample.weights.iter_mut().for_each(|weight| *weight = 0.2 + random.uniform());
        let fit = Fit::of(&sample, Intercepts::ByUnitAndPeriod).unwrap();
        let later = &sample.distinct_periods()[1..];
        let mut plain = LeastSquares::new(2 + sample.units.len() + later.len());
        for (unit, rows) in sample.units.iter().enumerate() {
            for row in rows.clone() {
                let root = sample.weights[row].sqrt();
                let dummies = (0..sample.units.len()).map(|other| other == unit).chain(later.iter().map(|period| *period == sample.periods[row]));
                let regressors = sample.regressors.iter().map(|column| column[row]).chain(dummies.map(f64::from));
                plain.add_row(regressors.map(|x| root * x), root * sample.outcome[row]);
                let of_period = fit.period_effects.iter().find(|(period, _)| *period == sample.periods[row]).unwrap().1;
                let fitted = fit.unit_effects[unit] + of_period + fit.slopes[0] * sample.regressors[0][row] + fit.slopes[1] * sample.regressors[1][row];
                prop_assert!((sample.outcome[row] - fitted - fit.residuals[row] / root).abs() < 1e-9);
            }
        }
        prop_assert_eq!(fit.coefficients, plain.coefficients().len());
        prop_assert!(fit.slopes.iter().zip(plain.coefficients()).all(|(ours, plain)| (ours - plain).abs() < 1e-9));
        prop_assert!(fit.period_effects.iter().map(|(_, effect)| effect).sum::<f64>().abs() < 1e-9);
    }
}

#[test]
fn units_that_share_no_period_cost_one_coefficient_less() {
    let mut sample = panel(
        6,
        8,
        1.0,
        &mut Seed::new(1, "").stream(0),
        |_, _, _, random| random.normal(),
    );
    sample.periods[24..]
        .iter_mut()
        .for_each(|period| *period += 8);
    let fit = Fit::of(&sample, Intercepts::ByUnitAndPeriod).unwrap();
    assert_eq!((fit.islands, fit.coefficients), (2, 2 + 6 + 16 - 2));
}

/// How often the 90% interval has the true first slope.
fn coverage(
    units: usize,
    periods: i32,
    errors: Errors,
    noise: impl Fn(f64, &mut f64, &mut Random) -> f64,
) -> f64 {
    const TRIALS: u64 = 600;
    let covers = |trial: &u64| {
        let mut state = 0.0;
        let sample = panel(
            units,
            periods,
            0.95,
            &mut Seed::new(2, "").stream(*trial),
            |_, _, x, random| noise(x, &mut state, random),
        );
        let fit = Fit::of(&sample, Intercepts::ByUnit).unwrap();
        (fit.slopes[0] - 2.0).abs()
            < Student(fit.freedom(errors) as f64).quantile(0.95)
                * fit.standard_error(&[1.0, 0.0], errors)
    };
    (0..TRIALS).filter(covers).count() as f64 / TRIALS as f64
}

#[test]
fn each_kind_of_error_covers_where_it_should_and_the_classic_one_does_not() {
    let plain = |_: f64, _: &mut f64, random: &mut Random| random.normal();
    let uneven = |x: f64, _: &mut f64, random: &mut Random| x * random.normal();
    let lasting = |_: f64, state: &mut f64, random: &mut Random| {
        *state = 0.7 * *state + random.normal();
        *state
    };
    // 600 trials give a standard error of 0.012.
    let right = 0.86..0.94;
    assert!(right.contains(&coverage(5, 20, Errors::Classic, plain)));
    assert!(right.contains(&coverage(10, 40, Errors::Robust, uneven)));
    assert!(right.contains(&coverage(50, 15, Errors::Clustered, lasting)));
    // Bartlett's weights leave out some of the autocovariance, so these intervals are known to be narrow.
    assert!((0.83..0.94).contains(&coverage(1, 800, Errors::Hac(16), lasting)));
    assert!(coverage(10, 40, Errors::Classic, uneven) < 0.8);
    assert!(coverage(1, 800, Errors::Classic, lasting) < 0.8);
}

#[test]
fn many_short_units_do_not_look_autocorrelated() {
    let rejects = |trial: &u64| {
        let sample = panel(
            200,
            10,
            0.9,
            &mut Seed::new(3, "").stream(*trial),
            |_, _, _, random| random.normal(),
        );
        Fit::of(&sample, Intercepts::ByUnit)
            .unwrap()
            .ljung_box(0)
            .p_value()
            < 0.05
    };
    assert!((0..100).filter(rejects).count() <= 10);
}
