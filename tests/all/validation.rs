//! Unit roots, bubbles, calibration and coverage on untidy data, and a model's file.

use crate::support::{Desk, assert_close, assert_warns, cells, noise, numbers, texts, wide};

const YEARS: usize = 200;

fn walk(seed: u64) -> Vec<f64> {
    let steps = noise(seed, YEARS).into_iter();
    steps
        .scan(100.0, |level, step| {
            *level += step;
            Some(*level)
        })
        .collect()
}

fn desk(columns: &[(&str, &[f64])]) -> Desk {
    let desk = Desk::new();
    desk.write("d.csv", wide(1800..1800 + YEARS, columns));
    desk
}

fn by_entity(model: &str) -> String {
    format!("data: {{x: {{file: d.csv, time: date, across: entities}}}}\nmodels:\n  m: {model}")
}

/// Noise, a walk, a constant, a late starter and a walk with a hole.
fn untidy() -> Desk {
    let (mut late, mut holed) = (walk(2), walk(3));
    late[..YEARS - 6].fill(f64::NAN);
    holed[40] = f64::NAN;
    desk(&[
        ("calm", &noise(1, YEARS)),
        ("walk", &walk(4)),
        ("flat", &[3.0; YEARS]),
        ("late", &late),
        ("holed", &holed),
    ])
}

#[test]
fn roots_name_what_they_leave_out_and_ignore_units() {
    let desk = untidy();
    let run = desk.run(&by_entity("{kind: stationarity, x: x}"));
    assert_eq!(texts(&run, "m.tests", "entity"), ["calm", "holed", "walk"]);
    assert_eq!(
        numbers(&run, "m.tests", "observations"),
        [200.0, 159.0, 200.0]
    );
    assert_eq!(texts(&run, "m.tests", "verdict")[0], "stationary");
    for words in ["flat", "late", "only its longest stretch"] {
        assert_warns(&run, words);
    }
    let scaled = desk.run(&by_entity("{kind: stationarity, x: 1e9 * x + 5}"));
    for column in ["adf", "kpss"] {
        for (one, other) in numbers(&run, "m.tests", column)
            .iter()
            .zip(numbers(&scaled, "m.tests", column))
        {
            assert_close(*one, other, 1e-7);
        }
    }
    desk.refuses(
        &by_entity("{kind: stationarity, x: x, entities: [flat, late]}"),
        "nothing can be tested",
    );
}

#[test]
fn a_bubble_is_dated_without_later_data() {
    let mut price = walk(5);
    for year in 150..170 {
        price[year] = price[149] + 3.0 * libm::pow(1.25, (year - 149) as f64);
    }
    let desk = desk(&[("boom", &price), ("flat", &[3.0; YEARS])]);
    let model = |more: &str| {
        by_entity(&format!(
            "{{kind: bubbles, x: x, window: 25, draws: 200{more}}}"
        ))
    };
    let (whole, early) = (
        desk.run(&model("")),
        desk.run(&model(", sample: 1800..1965")),
    );
    assert_warns(&whole, "flat");
    assert!(numbers(&whole, "m.gsadf", "p_value")[0] < 0.01);
    assert_eq!(cells(&whole, "m.signal")["boom 1962"], 1.0);
    for series in ["m.statistic", "m.critical"] {
        let later = cells(&whole, series);
        assert!(
            cells(&early, series)
                .iter()
                .all(|(cell, value)| later[cell] == *value)
        );
    }
    desk.refuses(&model(", entities: [flat]"), "must vary");
    desk.refuses(&model(", sample: 1800..1810"), "periods in a row");
}

fn calibration(options: &str) -> String {
    format!(
        "data: {{d: {{file: d.csv, time: date}}}}\nseries: {{truth: 1 / (1 + exp(3 - d.score))}}\nmodels:\n  m: {{kind: calibrate, {options}}}"
    )
}

#[test]
fn a_logistic_curve_recovers_probabilities_beyond_its_sample() {
    let desk = desk(&[("score", &noise(6, YEARS))]);
    let run = desk.run(&calibration("score: 1000 * d.score, target: truth, method: logistic, sample: 1800..1899, rivals: [truth / 2]"));
    let truth = cells(&run, "truth");
    for (cell, probability) in cells(&run, "m.probability") {
        assert_close(probability, truth[&cell], 1e-8);
    }
    assert_eq!(
        texts(&run, "m.record", "forecast")[3..],
        ["calibrated", "rival", "mean", "last_known"]
    );
    assert_close(
        numbers(&run, "m.record", "log_error")[4],
        std::f64::consts::LN_2,
        1e-12,
    );
}

#[test]
fn a_target_that_cannot_be_calibrated_to_is_named() {
    let desk = desk(&[("score", &noise(6, YEARS))]);
    for (options, words) in [
        ("score: d.score, target: 0 * truth", "is 0 in every cell"),
        ("score: 0 * d.score, target: truth", "is 0 in every cell"),
        ("score: d.score, target: 100 * truth", "not as percentages"),
        (
            "score: d.score, target: truth, sample: 1800..1803",
            "a curve needs 10",
        ),
        (
            "score: d.score, target: d.score > 0, method: logistic",
            "separates the outcomes",
        ),
    ] {
        desk.refuses(&calibration(options), words);
    }
    assert_warns(
        &desk.run(&calibration("score: -d.score, target: truth")),
        "Put a minus",
    );
}

#[test]
fn coverage_counts_breaches_and_doubts_a_wrong_sign() {
    let desk = untidy();
    let model =
        |options: &str| by_entity(&format!("{{kind: coverage, x: x, level: 0.1, {options}}}"));
    let run = desk.run(&model(
        "quantile: 0 * x - 1.2816, entities: [calm, flat, late]",
    ));
    let breaches = noise(1, YEARS)
        .iter()
        .filter(|value| **value < -1.2816)
        .count();
    assert_eq!(numbers(&run, "m.tests", "breaches"), [breaches as f64]);
    assert_warns(&run, "flat and late");
    assert_warns(
        &desk.run(&model("quantile: 0 * x + 1.2816, entities: [calm]")),
        "Check the quantile's sign",
    );
}

#[test]
fn a_file_gathers_the_evidence_and_says_what_is_lacking() {
    let desk = desk(&[("score", &noise(6, YEARS)), ("y", &noise(7, YEARS))]);
    let spec = "data: {d: {file: d.csv, time: date}}
report: {sections: [], pages: [section: {file: m}]}
models:
  m: {kind: regression, target: d.y, predictors: [d.score]}
  roots: {kind: stationarity, x: d.score}";
    let page = desk.run(spec).report().to_owned();
    for words in [
        "Model file",
        "Equation",
        "Data and sample",
        "Estimates",
        "The verdict on",
        "Nothing in this run tests it",
        "Open warnings",
    ] {
        assert!(page.contains(words), "{words}");
    }
    let tested = desk.run(&format!(
        "{spec}\n  record: {{kind: backtest, of: m, origins: 1950..1990, horizon: 1}}"
    ));
    assert!(!tested.report().contains("Nothing in this run tests it"));
    desk.refuses(&spec.replace("file: m}", "file: n}"), "`n`");
}
