//! The options of `signals`, `logit_ensemble` and `evaluate`, each against a plain computation.

use macropru::Run;

use crate::support::{Desk, assert_close, assert_warns, cells, numbers, texts};

const START: &str = "data:
  m: {file: data/economies.csv, entity: country, time: quarter}
  crises: {file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1985Q1..2024Q4}
series:
  y: precrisis(crises)
  a: change(m.credit, 8)
  b: growth(m.house_prices, 4)
  c: growth(m.share_prices, 40)
models:
";

fn ensemble(options: &str) -> Run {
    Desk::with_samples().run(&format!(
        "{START}  e: {{kind: logit_ensemble, target: y, {options}}}"
    ))
}

/// Each model's probability in a cell, from the table of coefficients.
fn probabilities(run: &Run, entity: &str, lagged: &str) -> Vec<f64> {
    let rows: Vec<_> = texts(run, "e.coefficients", "model")
        .into_iter()
        .zip(texts(run, "e.coefficients", "term"))
        .zip(numbers(run, "e.coefficients", "estimate"))
        .collect();
    let input = |term: &str| {
        if term == "intercept" {
            1.0
        } else {
            cells(run, term)[&format!("{entity} {lagged}")]
        }
    };
    let indices = rows.chunk_by(|a, b| a.0.0 == b.0.0).map(|model| {
        model
            .iter()
            .map(|((_, term), estimate)| estimate * input(term))
            .sum::<f64>()
    });
    indices
        .map(|index| 1.0 / (1.0 + libm::exp(-index)))
        .collect()
}

fn weighted(values: &[f64], weights: &[f64]) -> f64 {
    values
        .iter()
        .zip(weights)
        .map(|(value, weight)| value * weight)
        .sum::<f64>()
        / weights.iter().sum::<f64>()
}

#[test]
fn probabilities_and_thresholds_are_averaged_by_usefulness() {
    let run = ensemble("candidates: [a, b], choose: 1..2, threshold: averaged");
    assert_eq!(texts(&run, "e.models", "model"), ["a", "b", "a + b"]);
    let own = probabilities(&run, "Corvale", "2009Q4");
    let weights = numbers(&run, "e.models", "usefulness");
    let thresholds = numbers(&run, "e.models", "threshold");
    assert_close(
        cells(&run, "e.probability")["Corvale 2010Q1"],
        weighted(&own, &weights),
        1e-12,
    );
    assert_close(
        cells(&run, "e.threshold")["Corvale 2010Q1"],
        weighted(&thresholds, &weights),
        1e-12,
    );
    assert_eq!(
        cells(&run, "e.votes")["Corvale 2010Q1"],
        own.iter()
            .zip(&thresholds)
            .filter(|(own, threshold)| own >= threshold)
            .count() as f64
    );
}

#[test]
fn a_cell_needs_enough_of_the_weight() {
    let run = ensemble("candidates: [a, c], choose: 1, rows: per_model, min_coverage: 0");
    let rows = numbers(&run, "e.models", "observations");
    let weights = numbers(&run, "e.models", "usefulness");
    assert!(rows[0] > rows[1]);
    assert_close(
        cells(&run, "e.coverage")["Corvale 1985Q1"],
        weights[0] / (weights[0] + weights[1]),
        1e-12,
    );
    assert!(
        !cells(
            &ensemble("candidates: [a, c], choose: 1, min_coverage: 1"),
            "e.probability"
        )
        .contains_key("Corvale 1985Q1")
    );
}

#[test]
fn a_benchmark_joins_any_selection_but_an_empty_one() {
    assert_eq!(
        ensemble("candidates: [a, b], choose: 2, benchmark: [c]").number("e.selected"),
        Some(2.0)
    );
    let run = ensemble("candidates: [a, b], choose: 2, benchmark: [c], select: auroc > 1");
    assert_eq!(
        (
            run.number("e.selected"),
            texts(&run, "e.probability", "period").len()
        ),
        (Some(0.0), 0)
    );
    assert_warns(&run, "select");
}

#[test]
fn failed_fits_are_named_and_never_selected() {
    let run = ensemble("always: [a], candidates: [b, 2 * a, lead(y)], choose: 1");
    assert_eq!(
        texts(&run, "e.models", "status"),
        ["ok", "collinear", "separated"]
    );
    assert_eq!(
        (run.number("e.failed"), run.number("e.selected")),
        (Some(2.0), Some(1.0))
    );
}

#[test]
fn the_alert_is_the_last_level_that_signals() {
    let alert = cells(
        &ensemble("candidates: [a, b], choose: 1..2, alert_levels: [0.8, 0.4]"),
        "e.alert",
    );
    let [mild, strong] = [0.8, 0.4].map(|mu| {
        cells(
            &ensemble(&format!("candidates: [a, b], choose: 1..2, mu: {mu}")),
            "e.signal",
        )
    });
    assert!(
        alert
            .iter()
            .all(|(cell, level)| *level == if strong[cell] == 1.0 { 2.0 } else { mild[cell] })
    );
    assert!(
        [0.0, 1.0, 2.0]
            .iter()
            .all(|level| alert.values().any(|found| found == level))
    );
}

#[test]
fn entities_keep_their_order_and_the_sample_limits_only_the_estimation() {
    let run =
        ensemble("candidates: [a], choose: 1, entities: [Fenwald, Arvenia], sample: 1990..2009");
    let mut entities = texts(&run, "e.probability", "entity");
    entities.dedup();
    assert_eq!(entities, ["Fenwald", "Arvenia"]);
    let in_sample = |place: &&String| {
        (place.starts_with("Fenwald") || place.starts_with("Arvenia"))
            && ("1990".."2010").contains(&&place[8..12])
    };
    assert_eq!(
        run.number("e.observations"),
        Some(cells(&run, "y").keys().filter(in_sample).count() as f64)
    );
    assert!(cells(&run, "e.probability").contains_key("Fenwald 2025Q1"));
}

#[test]
fn kept_indicators_feed_other_models_and_agree_with_evaluate() {
    let models = "  s: {kind: signals, target: y, indicators: [a, -a, b]}
  e: {kind: logit_ensemble, target: y, candidates: [2 * x for x in s.kept], choose: 1}
  v: {kind: evaluate, target: y, score: a}";
    let run = Desk::with_samples().run(&format!("{START}{models}"));
    assert_eq!(texts(&run, "e.models", "model"), ["2 * a", "2 * b"]);
    for statistic in ["auroc", "threshold", "loss"] {
        assert_eq!(
            run.number(&format!("v.{statistic}")),
            Some(numbers(&run, "s.indicators", statistic)[0])
        );
    }
    assert!(
        run.number("v.auroc_low") < run.number("v.auroc")
            && run.number("v.auroc") < run.number("v.auroc_high")
    );
}
