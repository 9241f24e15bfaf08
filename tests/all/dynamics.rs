//! Regressions, backtests, VARs and local projections: known parameters, untidy data and mistakes.

use macropru::Run;

use crate::support::{Desk, assert_close, assert_warns, cells, noise, numbers, texts};

/// For three banks over 200 years, y = bank + 2 x + 0.5 y(t − 1) + a little noise. `z` is noise, and `w` is the same for all.
fn desk(keep: impl Fn(&str, usize) -> bool) -> Desk {
    let common = noise(9, 200);
    let mut text = "bank,year,y,x,z,w\n".to_owned();
    for (number, bank) in (0..).zip(["A", "B", "C"]) {
        let [x, z, errors] = [1, 2, 3].map(|seed| noise(10 * number + seed, 200));
        let mut y = 0.0;
        for at in 0..200 {
            y = number as f64 + 2.0 * x[at] + 0.5 * y + 0.1 * errors[at];
            if keep(bank, 1820 + at) {
                text += &format!(
                    "{bank},{},{y},{},{},{}\n",
                    1820 + at,
                    x[at],
                    z[at],
                    common[at]
                );
            }
        }
    }
    let desk = Desk::new();
    desk.write("d.csv", text);
    desk
}

fn spec(models: &str) -> String {
    format!("data:\n  d: {{file: d.csv, entity: bank, time: year}}\nmodels:\n  {models}")
}

fn run(models: &str) -> Run {
    desk(|_, _| true).run(&spec(models))
}

fn regression(options: &str) -> String {
    format!("m: {{kind: regression, target: d.y, {options}}}")
}

#[test]
fn a_regression_recovers_its_parameters_through_holes_and_a_late_start() {
    let desk = desk(|bank, year| (bank != "B" || year > 1900) && year % 37 != 0);
    for effects in ["fixed", "two_way", "separate"] {
        let run = desk.run(&spec(&regression(&format!(
            "predictors: [d.x], own_lags: 1, effects: {effects}"
        ))));
        assert_warns(&run, "13 of the target's 503 cells");
        let estimates = numbers(&run, "m.coefficients", "estimate");
        assert_close(estimates[0], 2.0, 0.03);
        assert_close(estimates[1], 0.5, 0.015);
        assert_close(numbers(&run, "m.long_run", "estimate")[0], 4.0, 0.1);
        if effects != "separate" {
            numbers(&run, "m.effects", "effect")
                .into_iter()
                .zip([0.0, 1.0, 2.0])
                .for_each(|(got, truth)| assert_close(got, truth, 0.05));
        }
    }
}

#[test]
fn other_units_change_no_t_statistic() {
    let t = |predictors: &str| {
        numbers(
            &run(&regression(&format!(
                "predictors: [{predictors}], effects: two_way, errors: hac"
            ))),
            "m.coefficients",
            "t",
        )
    };
    t("d.x, d.z")
        .into_iter()
        .zip(t("1e12 * d.x + 1e15, 1e-9 * d.z"))
        .for_each(|(plain, scaled)| assert_close(scaled, plain, 1e-6));
}

#[test]
fn a_projection_iterates_from_each_units_own_end() {
    let models = "m: {kind: regression, target: 'coalesce(only(within(d.y, 1820..2016), \"B\"), within(except(d.y, \"B\"), 1820..2018))', predictors: [d.x], own_lags: 1}";
    let run = desk(|_, _| true).run(&format!("{}\nseries: {{x: d.x, y: d.y}}", spec(models)));
    let [slope, own, intercept] = numbers(&run, "m.coefficients", "estimate")[..] else {
        panic!()
    };
    let [path, x, y] = ["m.projection", "x", "y"].map(|name| cells(&run, name));
    for (bank, last) in [("A", 2018), ("B", 2016)] {
        let mut value = y[&format!("{bank} {last}")];
        for year in last + 1..=2019 {
            value = intercept + slope * x[&format!("{bank} {year}")] + own * value;
            assert_close(path[&format!("{bank} {year}")], value, 1e-12);
        }
    }
}

#[test]
fn each_mistake_has_its_message() {
    for (models, words) in [
        (regression("predictors: [d.x, d.z, d.x - 2 * d.z]"), "`d.x - 2 * d.z` is a combination of `d.x` and `d.z`"),
        (regression("predictors: [d.x, d.w], effects: two_way"), "`d.w` is absorbed"),
        (regression("predictors: [d.x, peak(d.z)], effects: fixed"), "the units' effects absorb it"),
        (regression("predictors: [0 * d.x + 7]"), "does not vary"),
        (regression("predictors: [d.x, d.z], sample: 2000..2002, effects: separate"), "for A, there are too few rows for 3 coefficients"),
        (regression("predictors: [d.x], entities: [B], errors: clustered"), "one cluster, B"),
        (regression("predictors: [d.x], sample: 1700..1800"), "no value in the sample"),
        (regression("predictors: [d.x], weights: d.z"), "from 0 up"),
        (regression("predictors: [with_key(d.x, k = \"a\")]"), "has the key `k`, and the target has not"),
        (regression("own_lags: 61"), "from 0 to 60"),
        ("m: {kind: describe, series: [d.x]}\n  b: {kind: backtest, of: m, origins: 2000..2001, horizon: 1}".into(), "no equation to project with"),
        ("m: {kind: var, variables: [d.x, d.z, d.x + d.z], lags: 1}".into(), "for A, in the rows of the fit"),
        ("m: {kind: var, variables: [d.x, d.y], lags: 4, sample: 2000..2005}".into(), "too few rows"),
        ("m: {kind: var, variables: [d.x, d.y], horizon: 1001}".into(), "at most 2,000"),
        ("m: {kind: var, variables: [d.x, d.y], conditions: {d.yy: d.x}}".into(), "did you mean `d.y`?"),
        ("m: {kind: var, variables: [d.x, d.y], conditions: {d.y: [lag(d.x, 1), lag(d.z, 1)]}}".into(), "contradict each other"),
        ("m: {kind: local_projection, target: d.y, shock: d.x, horizon: 300}".into(), "at horizon 199"),
    ] {
        desk(|_, _| true).refuses(&spec(&models), words);
    }
}

#[test]
fn what_may_mislead_is_named() {
    for (models, words) in [
        (regression("predictors: [d.x], errors: clustered"), "only 3 clusters"),
        (regression("predictors: [d.x], own_lags: 1, effects: fixed, sample: 2000..2010"), "Nickell"),
        (regression("predictors: [2 * d.y]"), "identity"),
        (regression("predictors: ['coalesce(only(0 * d.x, \"C\"), d.x)'], effects: separate"), "does not vary in the rows of the fit: C"),
        ("m: {kind: regression, target: 'cumulative_product(1.05 + d.z / 100)', own_lags: 1, effects: separate}".into(), "no long run; explain the target's change instead: A, B and C"),
        ("m: {kind: var, variables: ['cumulative_product(1.05 + d.z / 100)', d.x], lags: 1, entities: [B]}".into(), "take changes of the variables that trend: B"),
        ("m: {kind: var, variables: [d.x, d.y], lags: 1, conditions: {d.x: 'within(lag(100 + d.x, 1), 2020..2020)'}}".into(), "the sample has nothing like"),
        ("m: {kind: var, variables: [d.x, d.y], lags: 1, conditions: {d.x: d.x}}".into(), "no value after the data end"),
    ] {
        assert_warns(&run(&models), words);
    }
}

#[test]
fn a_backtest_says_when_no_change_does_better() {
    let tested = |model: String| {
        run(&format!(
            "{model}\n  b: {{kind: backtest, of: m, origins: 1990..2015, horizon: 3}}"
        ))
    };
    let good = tested(regression("predictors: [d.x], own_lags: 1, effects: fixed"));
    assert_eq!(numbers(&good, "b.errors", "forecasts"), [78.0; 3]);
    assert!(
        good.number("b.ratio").unwrap() < 0.1
            && good.report().contains("projects better than no change")
    );
    let bad =
        tested("m: {kind: regression, target: 'cumulative_sum(d.x)', predictors: [d.z]}".into());
    assert!(
        bad.report()
            .contains("projected worse than assuming no change")
    );
}

#[test]
fn a_backtests_forecast_is_the_projection_of_the_fit_of_its_origin() {
    let run = run(&format!(
        "{}\n  b: {{kind: backtest, of: m, origins: 2000..2001, horizon: 3}}\n  then: {{kind: regression, target: d.y, predictors: [d.x], own_lags: 2, effects: two_way, sample: 1820..2000, from: 2001}}",
        regression("predictors: [d.x], own_lags: 2, effects: two_way")
    ));
    assert_close(
        cells(&run, "b.forecast")["C 2003"],
        cells(&run, "then.projection")["C 2003"],
        1e-12,
    );
}

#[test]
fn a_local_projection_recovers_a_known_response() {
    let run = run(
        "m: {kind: local_projection, target: d.y, shock: d.x, controls: [lag(d.y, 1)], horizon: 3, effects: fixed, errors: hac}",
    );
    let bands = numbers(&run, "m.responses", "estimate")
        .into_iter()
        .zip(numbers(&run, "m.responses", "std_error"));
    bands
        .zip([2.0, 1.0, 0.5, 0.25])
        .for_each(|((estimate, error), truth)| assert_close(estimate, truth, 3.0 * error));
}

#[test]
fn an_average_keeps_the_expected_signs_and_projects() {
    let average = |signs: &str| {
        run(&format!(
            "m: {{kind: bma, target: d.y, candidates: [d.x, 'lag(d.x, 1)', d.z], lag: 0, own_lags: 1, from: 2015, entities: [A], {signs}}}\n  b: {{kind: backtest, of: m, origins: 2000..2003, horizon: 2}}"
        ))
    };
    let right = average("positive: [d.x]");
    assert_eq!(
        texts(&right, "m.inclusion", "term"),
        ["own_lag_1", "d.x", "lag(d.x, 1)", "d.z"]
    );
    assert_close(
        numbers(&right, "m.long_run", "estimate").iter().sum(),
        4.0,
        0.15,
    );
    assert!(right.number("b.ratio").unwrap() < 0.1);
    assert_eq!(cells(&right, "m.projection").len(), 200);
    let wrong = average("negative: [d.x]");
    assert!(
        numbers(&wrong, "m.long_run", "estimate")[..2]
            .iter()
            .sum::<f64>()
            <= 0.0
    );
}

#[test]
fn a_held_fit_names_a_bank_that_it_never_saw() {
    let models = format!(
        "{}\n  old: {{kind: frozen, of: m, as_of: 1950}}",
        regression("predictors: [d.x], effects: fixed")
    );
    let run = desk(|bank, year| bank != "B" || year > 1960).run(&spec(&models));
    assert!(!texts(&run, "old.fitted", "entity").contains(&"B".to_owned()));
    assert!(
        run.warnings()
            .iter()
            .any(|warning| warning.starts_with("`old`") && warning.contains(" B"))
    );
}

#[test]
fn lookup_finds_a_table_within_a_vintage_and_a_combination() {
    let models = r#"m: {kind: regression, target: d.y, predictors: [d.x], own_lags: n}
  then: {kind: regression, target: d.y, predictors: [d.x], own_lags: 1, sample: 1820..1950}
  longer: {kind: regression, target: d.y, predictors: [d.x], own_lags: 2}
  live: {kind: realtime, of: test, vintages: 1949..1950}
  swept: {kind: sweep, of: [test, error], over: {n: [1, 2]}}
params: {n: 1}
series:
  test: lookup(m.diagnostics, "statistic", test = "jarque_bera", entity = "")
  error: lookup(m.coefficients, "std_error", term = "d.x", entity = "")"#;
    let run = run(models);
    let test_of = |model: &str| numbers(&run, &format!("{model}.diagnostics"), "statistic")[2];
    assert_eq!(numbers(&run, "live.value", "value")[1], test_of("then"));
    assert_eq!(
        numbers(&run, "swept.results", "test"),
        [test_of("m"), test_of("longer")]
    );
    assert_eq!(
        numbers(&run, "swept.results", "error")[1],
        numbers(&run, "longer.coefficients", "std_error")[0]
    );
}
