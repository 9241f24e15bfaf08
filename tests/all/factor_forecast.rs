//! `gdfm`, `copula` and `forecast` as specs use them.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::support::{Desk, assert_close, assert_warns, cells, numbers, texts};

/// Two common shocks and noise in 30 stationary series and 12 random walks, over 20 years of months.
fn simulated(seed: u64, edit: impl Fn(usize, usize, f64) -> String) -> Desk {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut normal = || {
        (0..12)
            .map(|_| f64::from(random.next_u32()) / 4_294_967_296.0)
            .sum::<f64>()
            - 6.0
    };
    let (loadings, mut levels, mut text): (Vec<_>, _, _) = (
        (0..42).map(|_| [normal(), normal()]).collect(),
        [0.0; 42],
        "name,unit,month,x\n".to_owned(),
    );
    for month in 0..240 {
        let shocks = [normal(), normal()];
        for (unit, loading) in loadings.iter().enumerate() {
            levels[unit] = f64::from(unit >= 30) * levels[unit]
                + loading[0] * shocks[0]
                + loading[1] * shocks[1]
                + normal();
            text += &format!(
                "{},u{unit:02},{}M{:02},{}\n",
                if unit < 30 { "macro" } else { "risk" },
                2000 + month / 12,
                month % 12 + 1,
                edit(unit, month, levels[unit])
            );
        }
    }
    let desk = Desk::new();
    desk.write("d.csv", text);
    desk
}

const START: &str = "data:\n  d: {file: d.csv, entity: unit, time: month, variable: name, value: x}
models:\n  f: {kind: gdfm, series: d.macro, integrated: d.risk, horizon: 3, ";
const FIXED: &str = "dynamic_factors: 2, static_factors: 2}\n";

#[test]
fn the_counts_are_found_and_the_parts_add_up() {
    let run = simulated(75, |_, _, value| value.to_string()).run(&format!(
        "{START}sample: 2001..2015}}\nseries: {{risk: d.risk}}"
    ));
    assert_eq!(
        [
            run.number("f.dynamic_factors"),
            run.number("f.static_factors"),
            run.number("f.observations")
        ],
        [Some(2.0), Some(2.0), Some(180.0)]
    );
    let common = cells(&run, "f.common.d.risk");
    let own = cells(&run, "f.idiosyncratic.d.risk");
    let risk = cells(&run, "risk");
    assert_eq!((common.len(), own["u30 2000M12"]), (12 * 181, 0.0));
    common
        .iter()
        .for_each(|(cell, common)| assert_close(common + own[cell], risk[cell], 1e-9));
    assert_eq!(
        texts(&run, "f.forecast.d.macro", "period")[..3],
        ["2016M01", "2016M02", "2016M03"]
    );
}

#[test]
fn awkward_columns_follow_the_rule_and_are_named() {
    let desk = simulated(75, |unit, month, value| match (unit, month) {
        (0, _) => "7".to_owned(),
        (1, ..100) | (30, 50) | (31, 238..) | (32, ..20) => String::new(),
        _ => value.to_string(),
    });
    let run = desk.run(&format!(
        "{START}{FIXED}  a: {{kind: forecast, of: f, series: d.risk, paths: 200}}"
    ));
    assert_warns(&run, "do not vary: `d.macro` of u00");
    assert_warns(
        &run,
        "three quarters of the periods from 2000M02 to 2019M12: `d.macro` of u01",
    );
    assert_warns(
        &run,
        "count as the column's mean: `d.risk` of u30, `d.risk` of u31 and `d.risk` of u32",
    );
    assert_warns(
        &run,
        "not forecast, for want of a value in the last period of the sample: `d.risk` of u31",
    );
    assert_eq!(
        (
            run.number("f.columns"),
            cells(&run, "f.idiosyncratic.d.risk")["u32 2001M09"],
            cells(&run, "a.median.d.risk").len()
        ),
        (Some(40.0), 0.0, 33)
    );
}

#[test]
fn bands_cover_about_as_often_as_they_say() {
    let models = "  a: {kind: forecast, of: f, series: d.risk, paths: 500, ar: 1}\n  s: {kind: forecast_scores, of: a, vintages: 2015M01..2019M09}";
    // Common shocks make one panel's coverage vary by about two points, so several are averaged.
    let runs = [75, 76, 77, 78].map(|seed| {
        simulated(seed, |_, _, value| value.to_string()).run(&format!("{START}{FIXED}{models}"))
    });
    let mean = |name: &str| {
        runs.iter()
            .map(|run| run.number(name).unwrap())
            .sum::<f64>()
            / 4.0
    };
    assert_eq!(mean("s.forecasts"), 57.0 * 12.0 * 3.0);
    assert_close(mean("s.coverage"), 0.9, 0.035);
    assert!(mean("s.coverage_common") < 0.82);
    assert_close(mean("s.rmse") / mean("s.rmse_no_change"), 1.0, 0.05);
}

#[test]
fn a_forecast_keeps_its_bounds_with_more_components_than_periods() {
    let model = "dynamic_factors: 1, static_factors: 1, sample: 2018M01..2019M12}\n  a: {kind: forecast, of: f, series: [d.macro, d.risk], bounds: [-2, 2], paths: 300, ar: auto, margins: ranks, weights: abs(d.risk)}";
    let run = simulated(75, |_, _, value| value.to_string()).run(&format!("{START}{model}"));
    for table in ["a.quantiles", "a.indices"] {
        assert!(
            numbers(&run, table, "value")
                .chunks(7)
                .all(|levels| levels.is_sorted()
                    && levels[0] >= -2.0 - 1e-12
                    && levels[6] <= 2.0 + 1e-12)
        );
    }
    assert_eq!(
        numbers(&run, "a.quantiles", "quantile")[..7],
        [0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95]
    );
}

#[test]
fn a_copula_sees_only_ranks_and_drivers_find_their_class() {
    let desk = simulated(75, |_, _, value| value.to_string());
    let run = desk.run(&format!("{START}{FIXED}  c: {{kind: copula, series: d.macro, family: t}}\n  e: {{kind: copula, series: exp(d.macro), family: t}}"));
    assert_eq!(
        (cells(&run, "c.correlation"), run.number("c.alpha")),
        (cells(&run, "e.correlation"), Some(0.0))
    );
    assert!(run.number("c.degrees_of_freedom").unwrap() > 20.0);
    let classed = START.replace("series: d.macro", "series: [d.macro, lag(d.macro, 7)]")
        + "dynamic_factors: 4, static_factors: 4, classes: {now: d.macro, stale: lag(d.macro, 7)}}";
    let run = desk.run(&classed);
    let shares = texts(&run, "f.drivers", "series")
        .into_iter()
        .zip(numbers(&run, "f.drivers", "share"))
        .find(|(series, _)| series == "d.risk");
    assert!(shares.unwrap().1 > 0.85);
}

#[test]
fn keyed_components_hold_the_numbers_of_the_single_tables() {
    let desk = simulated(75, |_, _, value| value.to_string());
    let keyed = "series: {risk: 'f.common[series = \"d.risk\"]', single: f.common.d.risk}";
    let run = desk.run(&format!("{START}table_for_each: false, {FIXED}{keyed}"));
    assert_eq!(cells(&run, "risk"), cells(&run, "single"));
    assert!(run.table("f.common.d.risk").is_none() && run.table("f.common").is_some());
}

#[test]
fn the_combination_learns_from_earlier_vintages_alone() {
    let models = "  a: {kind: forecast, of: f, series: d.risk, paths: 200, estimation_error: true}\n  s: {kind: forecast_scores, of: a, vintages: 2018M01..2019M09}";
    let lessons = |jump: f64| {
        let desk = simulated(75, |unit, month, value| {
            (value + jump * f64::from(unit >= 30 && month >= 228)).to_string()
        });
        let run = desk.run(&format!("{START}{FIXED}{models}"));
        ["weight", "widening"].map(|column| numbers(&run, "s.weights", column))
    };
    let (calm, shocked) = (lessons(0.0), lessons(30.0));
    assert_eq!([calm[0][0], calm[1][0]], [0.5, 1.0]);
    for (calm, shocked) in calm.iter().zip(&shocked) {
        assert_eq!(calm[..12], shocked[..12]);
    }
    assert!(shocked[1][14] > calm[1][14]);
}
