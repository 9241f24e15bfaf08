//! What does not vary stays so, whatever rounding makes of it, and is named where a fit refuses it.

use macropru::{Options, Run};

use crate::support::{Desk, assert_warns, cells, noise, numbers, texts};

/// `ratio` is 7% for Alder and 9% for Birch, and `line` is straight.
fn run(rest: &str) -> Result<Run, String> {
    let [x, other, size] = [1, 2, 3].map(|seed| noise(seed, 120));
    let mut rows = "bank,year,x,z,y,assets,required,line,flat\n".to_owned();
    for row in 0..120 {
        let (bank, per_cent) = [("Alder", 7.0), ("Birch", 9.0)][row / 60];
        let assets = (500.0 + 50.0 * size[row]).round();
        let y = u8::from(x[row] + other[row] > 0.5);
        let line = 3.7 + 0.1 * (row % 60) as f64;
        rows += &format!(
            "{bank},{},{},{},{y},{assets},{:.2},{line:.1},2\n",
            1900 + row % 60,
            x[row],
            size[row],
            assets * per_cent / 100.0
        );
    }
    let desk = Desk::new();
    desk.write("d.csv", rows);
    let spec = format!(
        "data: {{d: {{file: d.csv, entity: bank, time: year}}}}\nseries:\n  ratio: d.required / d.assets\n{rest}"
    );
    desk.try_run(&spec, &Options::new())
}

#[test]
fn a_steady_ratio_has_no_score_and_a_straight_line_no_gap() {
    let flat = [
        "change(ratio)",
        "growth(ratio)",
        "rolling_sd(ratio, 5)",
        "percentile(ratio) - 1",
        "hp_gap(d.line, 400000)",
        "hp_gap(d.line, 1600, two_sided = true)",
        "d.line - hp_trend(d.line, 1600)",
        "linear_gap(d.line)",
        "cf_gap(d.line)",
    ];
    for series in flat {
        let run = run(&format!("  x: {series}\n")).unwrap();
        assert!(
            cells(&run, "x").values().all(|value| *value == 0.0),
            "{series}"
        );
    }
    for series in [
        "zscore(ratio)",
        "zscore(ratio, two_sided = true)",
        "zscore(change(d.line))",
    ] {
        assert_eq!(
            texts(&run(&format!("  x: {series}\n")).unwrap(), "x", "value"),
            [""; 0]
        );
    }
    let scored =
        run("models: {m: {kind: evaluate, target: d.y, score: ratio, entities: [Alder]}}").unwrap();
    assert_eq!(scored.number("m.auroc"), Some(0.5));
}

#[test]
fn an_ensemble_does_not_select_the_gap_of_a_line() {
    let run = run("  gap: hp_gap(d.line, 1600)\nmodels: {m: {kind: logit_ensemble, target: d.y, candidates: [d.x, gap], choose: 1, lag: 0, select: auroc > 0}}").unwrap();
    assert_eq!(run.number("m.selected"), Some(1.0));
    assert_warns(&run, "`gap` does not vary");
}

#[test]
fn every_refusal_names_the_predictor() {
    let sum = "d.x - 2 * d.z";
    let is_sum = "`d.x - 2 * d.z` is a combination of `d.x` and `d.z`";
    for (options, words) in [
        (
            "kind: logit, target: d.y, predictors: [d.x, ratio], effects: fixed".to_owned(),
            "`ratio` does not vary within entities",
        ),
        (
            "kind: logit, target: d.y, predictors: [d.x, d.flat], shrinkage: 0.1".to_owned(),
            "`d.flat` does not vary",
        ),
        (
            format!("kind: logit, target: d.y, predictors: [d.x, d.z, {sum}]"),
            is_sum,
        ),
        (
            format!("kind: bma, target: d.y, always: [d.x, d.z, {sum}], candidates: [d.line]"),
            is_sum,
        ),
        (
            "kind: bma, target: d.y, candidates: [d.x, d.flat]".to_owned(),
            "`d.flat` does not vary",
        ),
        (
            format!("kind: growth_at_risk, growth: d.x, predictors: [d.x, d.z, {sum}], draws: 0"),
            is_sum,
        ),
        (
            "kind: growth_at_risk, growth: d.x, predictors: [d.z, ratio], effects: fixed, draws: 0"
                .to_owned(),
            "`ratio` does not vary within entities",
        ),
        (
            "kind: covar, returns: d.x, system: 'd.z[\"Alder\"]', state: [d.flat], level: 0.2"
                .to_owned(),
            "`d.flat` does not vary",
        ),
        (
            "kind: granger, cause: d.flat, effect: d.x".to_owned(),
            "`d.flat` is constant",
        ),
        (
            "kind: spillovers, series: 'coalesce(only(d.x, \"Alder\"), d.flat)', lags: 1"
                .to_owned(),
            "`Birch` does not vary",
        ),
    ] {
        let said = run(&format!("models: {{m: {{{options}}}}}"))
            .map_or_else(|error| error, |run| run.warnings().join("\n"));
        let said = said
            .replace('│', " ")
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        assert!(said.contains(words), "wanted {words} in {said}");
    }
}

#[test]
fn ties_in_a_stress_index_have_their_mean_rank() {
    let run = run("models: {m: {kind: stress_index, segments: {only: [ratio]}, start: 1900..1919, entities: [Alder]}}").unwrap();
    // One segment's index is the square of its rank: 10.5 of 20 at first, and 30.5 of 60 in the end.
    let index = numbers(&run, "m.index", "value");
    crate::support::assert_close(index[0].sqrt(), 10.5 / 20.0, 1e-12);
    crate::support::assert_close(index[59].sqrt(), 30.5 / 60.0, 1e-12);
}
