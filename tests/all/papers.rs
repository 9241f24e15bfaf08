//! The papers' tables that have outputs of their own, each against another route to the same figures.

use crate::support::{Desk, assert_close, cells, numbers, texts};

const PANEL: &str = "data:\n  p: {file: data/development.csv, entity: country, time: year}\n";

#[test]
fn rates_by_window_are_those_of_a_model_with_that_window() {
    let run = Desk::with_samples().run(&format!(
        "{PANEL}models:
  all: &all {{kind: evaluate, target: p.crisis, score: change(p.credit), windows: [1, 2], draws: 20}}
  two: {{<<: *all, window: 2}}
  race: &race {{kind: horse_race, target: p.crisis, indicators: [change(p.credit), p.credit], lags: [1], mean_of_two: false, effects: [pooled], targets: [all], split: 2004, windows: [2]}}
  wide: {{<<: *race, window: 2}}"
    ));
    let rates = |column: &str| numbers(&run, "all.rates", column);
    assert_eq!(rates("window"), [0.0, 1.0, 2.0]);
    assert_close(rates("auroc")[0], run.number("all.auroc").unwrap(), 1e-15);
    assert!(rates("auroc").is_sorted());
    assert_eq!(
        rates("true_positive_rate")[2],
        1.0 - run.number("two.t1").unwrap()
    );
    assert_eq!(Some(rates("false_positive_rate")[2]), run.number("two.t2"));
    let in_window_two: Vec<f64> = numbers(&run, "race.rates", "loss")
        .into_iter()
        .skip(1)
        .step_by(2)
        .collect();
    assert_eq!(in_window_two, numbers(&run, "wide.results", "loss"));
}

#[test]
fn the_cyclicality_of_a_group_of_one_is_that_entitys_correlation() {
    let run = Desk::with_samples().run(&format!(
        "{PANEL}models:
  gap: {{kind: gompertz_gap, ratio: p.credit, income: p.income, growth: p.growth, groups: {{one: [Ardania]}}}}
  own: {{kind: correlation, series: [gap.gap, gap.hp_gap, gap.linear_gap, change(p.credit) + 0 * gap.gap], with: [p.growth], entities: [Ardania], sample: 1984..2024}}"
    ));
    assert_eq!(
        texts(&run, "gap.cyclicality", "measure")[4..],
        ["gap", "hp_gap", "linear_gap", "change"]
    );
    let grouped = numbers(&run, "gap.cyclicality", "correlation");
    for (own, other) in grouped[4..]
        .iter()
        .zip(numbers(&run, "own.correlations", "pearson"))
    {
        assert_close(*own, other, 1e-12);
    }
}

#[test]
fn a_members_probability_is_that_of_its_logit() {
    let run = Desk::with_samples().run(&format!(
        "{PANEL}series: {{ahead: 'precrisis(p.crisis, 1..2, 2)', rise: change(p.credit)}}
models:
  many: {{kind: logit_ensemble, target: ahead, candidates: [rise, p.current_account], choose: 1, select: all(estimate > 0), members: 1}}
  one: {{kind: logit, target: ahead, predictors: [rise]}}"
    ));
    assert!(
        texts(&run, "many.members", "model")
            .iter()
            .all(|model| model == "rise")
    );
    let own = numbers(&run, "one.probability", "value");
    assert_eq!(
        own.len(),
        numbers(&run, "many.members", "probability").len()
    );
    for (member, own) in numbers(&run, "many.members", "probability")
        .into_iter()
        .zip(own)
    {
        assert_close(member, own, 1e-8);
    }
}

#[test]
fn drivers_are_set_against_another_series_and_bands_come_from_common_shocks() {
    let run = Desk::with_samples().run(
        "data:\n  i: {file: data/indicators.csv, time: month, transform: true}
series: {a: i.spread.1, b: i.credit.1}
models:
  f: {kind: gdfm, series: i.output.* ++ i.confidence.*, integrated: [a, b], dynamic_factors: 2, static_factors: 3, tops: [0.01, 0.5], against: b, classes: {real: i.output.*, mood: i.confidence.*}}
  fan: {kind: forecast, of: f, series: [a], components: common, bands: [0.8], paths: 200}",
    );
    let shares = numbers(&run, "f.drivers", "share");
    let (of_a, of_b) = shares.split_at(6);
    let differences: Vec<f64> = of_a.iter().zip(of_b).map(|(a, b)| a - b).collect();
    assert_eq!(numbers(&run, "f.differences", "share"), differences);
    assert_eq!(
        numbers(&run, "f.differences", "top"),
        [0.5, 0.5, 0.01, 0.01, 0.5, 0.5]
    );

    let rows = texts(&run, "fan.quantiles", "components")
        .into_iter()
        .zip(numbers(&run, "fan.quantiles", "value"));
    let common: Vec<f64> = rows
        .filter(|(shocks, _)| shocks == "common")
        .map(|(_, value)| value)
        .collect();
    let upper: Vec<f64> = common.into_iter().skip(2).step_by(3).collect();
    assert_eq!(numbers(&run, "fan.upper.a", "value"), upper);
}

#[test]
fn the_normal_functions_give_tabulated_values() {
    let desk = Desk::new();
    desk.write("d.csv", "year,p\n2000,0.975\n2001,0.00001\n2002,1\n");
    let run = desk.run("data: {d: {file: d.csv, time: year}}\nseries: {z: normal_quantile(d.p), back: normal_cdf(z), odds: logistic(logit(d.p))}");
    let z = cells(&run, "z");
    assert_close(z["2000"], 1.959_963_984_540_054, 1e-14);
    assert_close(z["2001"], -4.264_890_793_922_825, 1e-13);
    assert_eq!(z.len(), 2);
    assert_close(cells(&run, "back")["2001"], 1e-5, 1e-18);
    assert_close(cells(&run, "odds")["2000"], 0.975, 1e-15);
}
