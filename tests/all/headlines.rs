//! A headline says no more than its numbers do, and the numbers are the right ones.

use macropru::Run;

use crate::support::{
    Desk, assert_close, assert_notes, assert_warns, cells, noise, numbers, texts, wide,
};

fn economies(rest: &str) -> Run {
    Desk::with_samples().run(&format!(
        "data:
  m: {{file: data/economies.csv, entity: country, time: quarter}}
  crises: {{file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1985Q1..2024Q4, calm: all}}
series:
  ahead: precrisis(crises)
  rise: change(m.credit, 8)
  boom: growth(m.house_prices, 4)
{rest}"
    ))
}

const FIT: &str = "models:\n  fit: {kind: logit, target: ahead, predictors: [rise, boom]}\n";

fn is_quiet_about(run: &Run, words: &str) -> bool {
    !run.warnings().iter().any(|warning| warning.contains(words))
}

#[test]
fn a_record_gives_the_span_that_was_scored() {
    let run = economies(&format!(
        "{FIT}  live: {{kind: realtime, of: fit, vintages: 2000Q1..2024Q4}}"
    ));
    let last_outcome = texts(&run, "ahead", "period").into_iter().max().unwrap();
    assert!(last_outcome.as_str() < "2024Q4");
    assert_notes(
        &run,
        &format!("In real time, from 2000Q1 to {last_outcome}, it missed"),
    );
}

#[test]
fn a_forced_term_is_no_finding() {
    let run = economies(
        "models: {fit: {kind: bma, family: logit, target: ahead, always: [m.long_rate], candidates: [rise]}}",
    );
    assert_notes(
        &run,
        "More likely in the model than not: <code>rise</code>.",
    );
    assert_notes(&run, "so not tested: <code>m.long_rate</code>");
}

#[test]
fn an_entity_without_a_crisis_has_false_alarms() {
    let desk = Desk::new();
    desk.write(
        "d.csv",
        "name,year,y,s\nA,2000,1,1\nA,2001,0,0\nB,2000,0,1\nB,2001,0,0\nB,2002,0,0\nB,2003,0,0\n",
    );
    let run = desk.run("data: {d: {file: d.csv, entity: name, time: year}}\nmodels: {e: {kind: evaluate, target: d.y, score: d.s, signal: d.s}}");
    assert_eq!(numbers(&run, "e.by_entity", "t2"), [0.0, 0.25]);
    assert!(numbers(&run, "e.by_entity", "loss")[1].is_nan());
}

#[test]
fn a_fold_by_period_hides_the_targets_horizon_on_both_sides() {
    let run = economies(&format!(
        "{FIT}  held: {{kind: cross_validate, of: fit, by: period, folds: 3}}"
    ));
    let folds = run.table("held.folds").unwrap();
    let periods = folds
        .texts("period")
        .unwrap()
        .into_iter()
        .zip(folds.numbers("fold").unwrap());
    let middle: Vec<String> = periods
        .filter(|(_, fold)| *fold == 2.0)
        .map(|(period, _)| period)
        .collect();
    let moved = |period: &String, years: i32| {
        format!(
            "{}{}",
            period[..4].parse::<i32>().unwrap() + years,
            &period[4..]
        )
    };
    let (first, last) = (middle.iter().min().unwrap(), middle.iter().max().unwrap());
    // `precrisis` looks three years ahead.
    let by_hand = economies(&format!(
        "  hidden: coalesce(within(0 * ahead + 1, {}..{}), 0 * ahead)
models: {{fit: {{kind: logit, target: ahead / (1 - hidden), predictors: [rise, boom]}}}}",
        moved(first, -3),
        moved(last, 3)
    ));
    let place = format!("Arvenia {last}");
    assert_close(
        cells(&run, "held.probability")[&place],
        cells(&by_hand, "fit.probability")[&place],
        1e-9,
    );
}

#[test]
fn a_forest_under_another_seed_or_order_stays_within_its_stated_error() {
    let forest = |options: &str| {
        let run = economies(&format!(
            "models: {{f: {{kind: forest, target: ahead, trees: 200, min_leaf: 40, {options}}}}}"
        ));
        numbers(&run, "f.probability", "value")
    };
    let [one, other] = [
        "seed: 1, predictors: [rise, boom]",
        "seed: 2, predictors: [boom, rise]",
    ]
    .map(forest);
    assert_ne!(one, other);
    for (p, q) in one.into_iter().zip(other) {
        let mean = 0.5 * (p + q);
        assert_close(p, q, 4.0 * (2.0 * mean * (1.0 - mean) / 200.0).sqrt());
    }
}

#[test]
fn a_scenario_gives_its_peak_and_warns_of_a_lagged_target() {
    let desk = Desk::new();
    desk.write(
        "d.csv",
        wide(
            1981..=2020,
            &[
                ("level", &[100.0; 40]),
                ("x", &noise(1, 40)),
                ("y", &noise(2, 40)),
            ],
        ),
    );
    let run = |rest: &str| desk.run(&format!("data: {{d: {{file: d.csv, time: date}}}}\n{rest}"));
    let faded = run("series: {rise: growth(d.level)}
models: {s: {kind: scenario, of: rise, until: 2024, shocks: {d.level: 'ramp(d.level, 2021..2021, scale = 0.7)'}}}");
    assert_notes(
        &faded,
        "would be −30.0 in 2021, against 0 in the baseline.</p><p>That is the peak of the effect; in the end it would be 0 in 2024",
    );
    let shocked = |always: &str| {
        run(&format!(
            "models:\n  fit: {{kind: bma, target: d.y, always: [{always}], candidates: [d.x]}}
  s: {{kind: scenario, of: fit, shocks: {{d.x: 'at(d.x, 2000) + d.x'}}}}"
        ))
    };
    assert_warns(&shocked("'lag(d.y, 2)'"), "the shock does not build up");
    let plain = shocked("");
    assert!(is_quiet_about(&plain, "build up") && is_quiet_about(&plain, "reads the future"));
}

#[test]
fn a_rolling_beta_has_no_hindsight() {
    let spec = |beta: &str| {
        format!("version: 1\ndata: {{p: {{file: data/market-values.csv, time: date, across: entities}}}}
models: {{fit: {{kind: srisk, returns: change(log(p)), system: cross_mean(change(log(p))), equity: p, debt: 9 * p, beta: {beta}}}}}")
    };
    let desk = Desk::with_samples();
    let explained = |beta: &str| {
        desk.write("s.yaml", spec(beta))
            .command("explain s.yaml fit")
            .said
    };
    assert!(
        explained("dcc").contains("whole sample") && !explained("rolling").contains("whole sample")
    );
}

#[test]
fn the_safest_bank_and_a_small_probability_are_called_so() {
    let desk = Desk::new();
    desk.write(
        "p.csv",
        wide(
            [2020],
            &[("Alder", &[0.3]), ("Birch", &[0.2]), ("Cedar", &[0.0002])],
        ),
    );
    let run = desk.run(
        "data: {p: {file: p.csv, time: date, across: entities}}
models: {joint: {kind: cimdo, pd: p, correlation: 0.5}}
report: {pages: [{table: {series: p}}, {text: 'Cedar has {last(p[\"Cedar\"]):.2}.'}]}",
    );
    assert_notes(
        &run,
        "most from Cedar, whose own probability is 0.020%, the lowest of all; the likeliest to be in distress is Alder",
    );
    assert_notes(&run, "&lt;0.001");
    assert_notes(&run, "&lt;0.01");
}

#[test]
fn a_warning_of_extrapolation_cites_the_latest_reading() {
    let mut x = noise(1, 60);
    let y: Vec<f64> = x
        .iter()
        .zip(noise(2, 60))
        .map(|(x, other)| f64::from(x + other > 0.0))
        .collect();
    (x[0], x[59]) = (90.0, 20.0);
    let desk = Desk::new();
    desk.write("d.csv", wide(1961..=2020, &[("x", &x), ("y", &y)]));
    let run = desk.run("data: {d: {file: d.csv, time: date}}\nmodels: {fit: {kind: logit, target: d.y, predictors: [d.x], lag: 0, sample: 1970..2015}}");
    assert_warns(&run, "now 20 for 2020");
}

fn factors(rest: &str) -> Run {
    Desk::with_samples().run(&format!(
        "data: {{i: {{file: data/indicators.csv, time: month, transform: true}}}}
series:\n  pd: logistic(3 * zscore(i.spread.1) - 4)\n  twin: 1 * pd
models:\n  f: {{kind: gdfm, series: 'i.output.* ++ i.spread.*', dynamic_factors: 2, static_factors: 2, {rest}"
    ))
}

#[test]
fn equal_series_have_equal_drivers_and_the_unclassed_are_named() {
    let run = factors(
        "integrated: [pd, twin], against: twin, classes: {Real: i.output.*, One: [pd], Other: [twin]}}",
    );
    assert!(
        numbers(&run, "f.differences", "share")
            .iter()
            .all(|share| share.abs() < 1e-9)
    );
    assert_notes(&run, "what is in no class");
    assert_notes(&run, "<code>i.spread.1</code>");
}

#[test]
fn the_band_of_a_probability_stops_at_zero() {
    let lowest = |bounds: &str| {
        let run = factors(&format!(
            "integrated: [pd]}}\n  fan: {{kind: forecast, of: f, series: [pd], paths: 500{bounds}}}"
        ));
        assert_eq!(
            is_quiet_about(&run, "taken for a probability"),
            !bounds.is_empty()
        );
        numbers(&run, "fan.quantiles", "value")
            .into_iter()
            .fold(1.0, f64::min)
    };
    assert_eq!(lowest(""), 0.0);
    assert!(lowest(", bounds: [-9]") < 0.0);
}

#[test]
fn the_advice_on_a_late_source_leads_to_a_record_of_growth_at_risk() {
    let run = |predictor: &str| {
        Desk::with_samples().run(&format!(
            "data:\n  now: &file {{file: data/economies.csv, entity: country, time: quarter}}\n  late: {{<<: *file, delay: 1}}
models:\n  fit: {{kind: growth_at_risk, growth: growth(late.house_prices), predictors: [now.short_rate, '{predictor}'], draws: 0}}
  live: {{kind: realtime, of: fit, vintages: 2015Q1..2016Q4}}"
        ))
    };
    let refused = run("late.credit");
    assert_warns(&refused, "lag the inputs that come late, as in `lag(x, 1)`");
    assert!(!refused.report().contains("model of it would show that"));
    assert_notes(&run("lag(late.credit, 1)"), "outcomes fell below");
}
