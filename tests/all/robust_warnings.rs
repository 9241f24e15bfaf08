//! The composite, the shrunk logit and the forest, and how a report treats a record out of sample.

use macropru::{Options, Run};

use crate::support::{Desk, assert_close, assert_warns, cells, files, numbers, texts};

const DATA: &str = "params: {mu: 0.7}
data:
  m: {file: data/economies.csv, entity: country, time: quarter}
  crises: {file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1985Q1..2024Q4}
series:
  ahead: precrisis(crises)
  rise: change(m.credit, 8)
  boom: growth(m.house_prices, 8)
models:
";
const KINDS: [&str; 3] = [
    "kind: composite, indicators: [rise, boom]",
    "kind: logit, predictors: [rise, boom], signs: positive, shrinkage: 0.05, threshold: base_rate",
    "kind: forest, predictors: [rise, boom], trees: 20, min_leaf: 5",
];

fn run(models: &str) -> Run {
    Desk::with_samples().run(&format!("{DATA}{models}"))
}

#[test]
fn the_index_is_the_weighted_mean_of_pooled_scores() {
    let desk = Desk::new();
    desk.write(
        "d.csv",
        "bank,year,x,y\nA,2000,1,0\nA,2001,2,\nB,2000,3,10\nB,2001,,20\n",
    );
    let run = desk.run("data: {d: {file: d.csv, entity: bank, time: year}}\nmodels:\n  it: {kind: composite, indicators: [d.x, d.y], weights: [3, 1]}");
    assert_eq!(numbers(&run, "it.index", "value"), [-1.0, 0.0, 0.75]);
    assert_eq!(
        numbers(&run, "it.coverage", "value"),
        [1.0, 0.75, 1.0, 0.25]
    );
    assert_eq!(
        numbers(&run, "it.contributions", "value"),
        [-0.75, -0.25, 0.0, 0.0, 0.75, 0.0]
    );
    assert!(run.table("it.probability").is_none());
}

#[test]
fn the_probability_is_that_of_a_logit_on_the_index() {
    let run = run(
        "  it: {kind: composite, indicators: [rise, boom], target: ahead, lag: 2}\n  own: {kind: logit, target: ahead, predictors: [it.index], lag: 2}",
    );
    let own = cells(&run, "own.probability");
    for (place, probability) in cells(&run, "it.probability") {
        assert_close(probability, own[&place], 1e-12);
    }
}

#[test]
fn the_base_rate_threshold_follows_from_mu_and_the_share_of_ones() {
    let others = [
        "kind: logit_ensemble, candidates: [rise, boom], choose: 1, threshold: base_rate",
        "kind: bma, family: logit, candidates: [rise, boom], threshold: base_rate",
    ];
    for options in KINDS.into_iter().chain(others) {
        let run = run(&format!(
            "  it: {{{options}, target: ahead, mu: mu, lag: 1}}\n  own: {{kind: logit, target: ahead, predictors: [rise, boom]}}"
        ));
        let share = run.number("own.positives").unwrap() / run.number("own.observations").unwrap();
        let threshold = run
            .number("it.threshold")
            .unwrap_or_else(|| numbers(&run, "it.threshold", "value")[0]);
        assert_close(
            threshold,
            0.3 * share / (0.3 * share + 0.7 * (1.0 - share)),
            1e-12,
        );
        let signal = cells(&run, "it.signal");
        for (place, probability) in cells(&run, "it.probability") {
            assert_eq!(signal[&place] == 1.0, probability >= threshold, "{options}");
        }
    }
}

#[test]
fn signs_hold_a_slope_at_zero_and_leave_no_standard_errors() {
    let run = run(
        "  it: {kind: logit, target: ahead, predictors: [boom, -rise], signs: positive}\n  own: {kind: logit, target: ahead, predictors: [boom + 0 * rise]}",
    );
    let estimates = numbers(&run, "it.coefficients", "estimate");
    assert_eq!(estimates[2], 0.0);
    assert_close(
        estimates[1],
        numbers(&run, "own.coefficients", "estimate")[1],
        1e-8,
    );
    assert!(
        numbers(&run, "it.coefficients", "std_error")
            .iter()
            .all(|error| error.is_nan())
    );
}

#[test]
fn each_works_under_every_rerun_on_any_number_of_threads() {
    for options in KINDS {
        let spec = format!(
            "{DATA}  it: {{{options}, target: ahead, mu: mu}}
  live: {{kind: realtime, of: it, vintages: 2004Q1..2009Q4}}
  held: {{kind: frozen, of: it, as_of: 2006Q4}}
  out: {{kind: cross_validate, of: it, by: crisis}}
  up: {{kind: scenario, of: it, shocks: {{boom: boom + 20}}}}
  grid: {{kind: sweep, of: it, over: {{mu: [0.5, 0.7]}}}}"
        );
        let desk = Desk::with_samples();
        let run = desk.run(&spec);
        let then = Desk::with_samples()
            .try_run(
                &format!("{DATA}  it: {{{options}, target: ahead, mu: mu}}"),
                &Options::new().as_of("2006Q4"),
            )
            .unwrap();
        let at = |run: &Run, series: &str| cells(run, series)["Arvenia 2006Q4"];
        assert_eq!(at(&run, "live.probability"), at(&then, "it.probability"));
        assert_eq!(at(&run, "held.probability"), at(&then, "it.probability"));
        assert!(run.number("out.auroc").unwrap() > 0.6, "{options}");
        let total = |series: &str| numbers(&run, series, "value").iter().sum::<f64>();
        assert!(total("up.it.probability") > total("it.probability"));
        assert_eq!(
            Some(numbers(&run, "grid.results", "threshold")[1]),
            run.number("it.threshold")
        );
        for threads in [1, 3] {
            desk.command(&format!(
                "run spec.yaml --threads {threads} --out {threads}"
            ))
            .expect(0, "In real time, from 2004Q1");
        }
        assert!(
            files(&desk.path("1")) == files(&desk.path("3")),
            "{options}"
        );
    }
}

#[test]
fn a_forest_is_never_scored_in_sample_and_its_shapley_values_add_up() {
    let run = run(
        "  it: {kind: forest, target: ahead, predictors: [rise, boom], trees: 20, method: random}\n  out: {kind: cross_validate, of: it, by: entity}",
    );
    assert_eq!(run.number("it.auroc"), None);
    assert_eq!(texts(&run, "out.record", "earned"), ["held out"]);
    assert!(!run.report().contains("In sample, with hindsight"));
    let values = numbers(&run, "it.contributions", "value");
    for (terms, probability) in values
        .chunks(2)
        .zip(numbers(&run, "it.probability", "value"))
    {
        assert_close(
            run.number("it.expected").unwrap() + terms[0] + terms[1],
            probability,
            1e-13,
        );
    }
}

#[test]
fn a_record_that_is_no_better_than_chance_comes_before_any_signal() {
    // The sign of the predictor turns after the fit's date.
    let run = run(
        "  it: {kind: logit, target: ahead, predictors: ['ramp(rise, 2001Q1, scale = -1)']}\n  held: {kind: frozen, of: it, as_of: 2000}",
    );
    let place = |words: &str| {
        run.report()
            .find(words)
            .unwrap_or_else(|| panic!("no `{words}`"))
    };
    assert!(place("did no better than chance") < place("In brief"));
    assert!(place("So do not act on its signals") < place("the model signals in"));
}

#[test]
fn a_record_in_real_time_says_when_its_loss_beats_guessing_and_its_auroc_does_not() {
    // So much shrinkage leaves the signals, but the probabilities then follow each vintage's base rate.
    for (shrinkage, disagrees) in [(0, false), (1000, true)] {
        let run = run(&format!(
            "  it: {{kind: logit, target: ahead, predictors: [rise, boom], shrinkage: {shrinkage}, threshold: base_rate}}
  live: {{kind: realtime, of: it, vintages: 2000Q1..2020Q4}}"
        ));
        assert_eq!(run.report().contains("The two scores disagree"), disagrees);
    }
}

#[test]
fn a_param_in_a_list_of_entities_gets_a_hint() {
    Desk::with_samples().refuses(
        &format!("{DATA}  it: {{kind: composite, indicators: [rise], entities: [mu]}}"),
        "for the param `mu`, write its name alone",
    );
}

#[test]
fn the_headline_names_an_indicator_that_the_latest_index_lacks() {
    let lacking = |boom: &str| {
        let run = run(&format!(
            "  it: {{kind: composite, indicators: [rise, '{boom}']}}\nreport: {{focus: [Corvale]}}"
        ));
        let (_, rest) = run.report().split_once("The index lacks")?;
        rest.split_once("</p>").map(|(said, _)| said.to_owned())
    };
    assert_eq!(lacking("boom"), None);
    let said = lacking("within(boom, 1990Q1..2019Q4)").unwrap();
    assert!(
        said.contains("within(boom") && !said.contains("rise"),
        "{said}"
    );
    assert!(said.contains("for Corvale, Arvenia"), "{said}");
}

#[test]
fn an_index_that_points_the_wrong_way_is_warned_of_and_conflicts_are_refused() {
    assert_warns(
        &run("  it: {kind: composite, indicators: [-rise], target: ahead}"),
        "higher must mean riskier",
    );
    for (model, words) in [
        (
            "kind: composite, indicators: [rise, boom], weights: [1]",
            "1 weight cannot weigh 2 items",
        ),
        (
            "kind: composite, indicators: [rise, rise]",
            "is listed twice",
        ),
        (
            "kind: logit, predictors: [rise], shrinkage: 1, effects: fixed",
            "remove `effects`",
        ),
        (
            "kind: forest, predictors: [rise], features: 2",
            "more than the 1 predictor",
        ),
    ] {
        Desk::with_samples().refuses(&format!("{DATA}  it: {{{model}, target: ahead}}"), words);
    }
}
