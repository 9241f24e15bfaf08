//! `gompertz_gap`, `logit`, `horse_race` and `bma` as specs use them.

use crate::support::{Desk, assert_close, assert_warns, cells, numbers, texts};

const START: &str = "data:
  p: {file: data/development.csv, entity: country, time: year}
series: {crisis: p.crisis, first: onset(p.crisis), credit: p.credit}
models:
";

#[test]
fn the_shipped_spec_finds_what_the_generator_put_in() {
    let run = Desk::with_samples().run("extends: structural-gap.yaml");
    assert_close(
        run.number("deepening.saturation").unwrap(),
        libm::exp(4.8),
        12.0,
    );
    assert_eq!(texts(&run, "indicators.scores", "indicator")[0], "gap");
    assert_eq!(
        numbers(&run, "indicators.scores", "total")[..5]
            .iter()
            .sum::<f64>(),
        16.0 * 16.0 * 10.0
    );
    let inclusion = numbers(&run, "averaging.inclusion", "probability");
    assert!(
        inclusion[0] > 0.5 && inclusion[4] > 0.5 && inclusion[5] < 0.3,
        "{inclusion:?}"
    );
    // The model signals just where the gap has passed its threshold.
    let gap = cells(&run, "gap");
    let signal = cells(&run, "final.signal");
    for (cell, threshold) in cells(&run, "final.dynamic_threshold")
        .iter()
        .filter(|(cell, threshold)| (gap[*cell] - *threshold).abs() > 1e-6)
    {
        let (country, year) = cell.split_once(' ').unwrap();
        assert_eq!(
            signal[&format!("{country} {}", year.parse::<i32>().unwrap() + 2)] == 1.0,
            gap[cell] > *threshold
        );
    }
}

#[test]
fn a_race_agrees_with_the_logit_and_cannot_see_past_its_split() {
    let models = "  l: {kind: logit, target: first, predictors: change(credit), lag: 2, effects: random}
  r: {kind: horse_race, target: crisis, indicators: [change(credit), coalesce(lead(crisis), 0 * credit) + credit / 100], lags: 1..2, mean_of_two: false, effects: [pooled, random], split: 2005}";
    let run = Desk::with_samples().run(&format!("{START}{models}"));
    let keys = ["block", "lag", "effects", "target"].map(|column| texts(&run, "r.results", column));
    let row = |wanted: [&str; 4]| {
        (0..keys[0].len())
            .find(|row| (0..4).all(|key| keys[key][*row] == wanted[key]))
            .unwrap()
    };
    let auroc = numbers(&run, "r.results", "auroc");
    assert_close(
        numbers(&run, "r.results", "z")[row(["whole", "2", "random", "first"])],
        numbers(&run, "l.coefficients", "z")[1],
        1e-6,
    );
    // An indicator that reads next year's crisis is all but perfect with hindsight, and ordinary in real time.
    let cheat = |block: &str| auroc[row([block, "1", "pooled", "all"]) + 1];
    assert!(
        cheat("whole") > 0.95 && cheat("after_all") < 0.8,
        "{} {}",
        cheat("whole"),
        cheat("after_all")
    );
}

#[test]
fn fixed_effects_name_the_entities_they_drop_and_onset_keeps_first_years() {
    let run = Desk::with_samples().run(&format!(
        "{START}  l: {{kind: logit, target: crisis, predictors: credit, effects: fixed, sample: 2000..2010}}"
    ));
    assert_warns(
        &run,
        "fixed effects drop the entities whose target never changes",
    );
    assert!((2.0..32.0).contains(&run.number("l.entities").unwrap()));
    assert_eq!(texts(&run, "l.coefficients", "term"), ["credit"]);
    let all = numbers(&run, "crisis", "value");
    let first = numbers(&run, "first", "value");
    assert_eq!(
        first.iter().sum::<f64>(),
        all.windows(2).filter(|pair| *pair == [0.0, 1.0]).count() as f64
    );
}

#[test]
fn averaging_over_one_sure_model_is_that_model() {
    let models = "  l: {kind: logit, target: crisis, predictors: [credit, lag(crisis)]}\n  b: {kind: bma, family: logit, target: crisis, always: credit, candidates: lag(crisis)}";
    let run = Desk::with_samples().run(&format!("{START}{models}"));
    let averaged = cells(&run, "b.probability");
    cells(&run, "l.probability")
        .iter()
        .for_each(|(cell, probability)| assert_close(averaged[cell], *probability, 1e-6));
}

#[test]
fn a_model_that_cannot_be_fitted_says_why() {
    let refuses = |model: &str, words: &str| {
        Desk::with_samples().refuses(&format!("{START}  m: {{{model}}}"), words)
    };
    refuses(
        "kind: logit, target: crisis, predictors: [credit, 2 * credit]",
        "`2 * credit` moves exactly with `credit`",
    );
    refuses(
        "kind: logit, target: crisis, predictors: crisis, lag: 0",
        "separate crises from calm",
    );
    refuses(
        "kind: logit, target: crisis, predictors: credit, threshold_for: p.income",
        "one of the predictors",
    );
    refuses(
        "kind: gompertz_gap, ratio: credit, income: p.income, drivers: 0 * credit",
        "`0 * credit: long` is constant",
    );
    refuses(
        "kind: horse_race, target: crisis, indicators: [credit, p.income], split: 2030",
        "within the target's sample",
    );
}
