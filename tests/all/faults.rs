//! Ordinary data that could mislead: each gives the right value, or a warning that names the cause.

use macropru::{Options, Run};

use crate::support::{Desk, assert_close, assert_warns, cells, numbers, texts};

fn quiet_about(run: &Run, words: &str) -> bool {
    !run.warnings().iter().any(|warning| warning.contains(words))
}

fn years(columns: &str, rows: impl Iterator<Item = String>, rest: &str) -> Result<Run, String> {
    let rows: String = rows
        .enumerate()
        .map(|(year, row)| format!("{},{row}\n", 1800 + year))
        .collect();
    let desk = Desk::new();
    desk.write("d.csv", format!("year,{columns}\n{rows}"));
    desk.try_run(
        &format!("data:\n  d: {{file: d.csv, time: year}}\n{rest}"),
        &Options::new(),
    )
}

fn wave(row: usize, speed: f64) -> f64 {
    libm::sin((row * row) as f64 * speed)
}

/// `y` follows `x` loosely. `z` is noise, and `sure` gives `y` away.
fn outcomes(last: &str, models: &str) -> Result<Run, String> {
    let row = |row: usize| {
        let y = wave(row, 0.31) + 1.5 * wave(row, 0.77) > 0.4;
        format!(
            "{},{},{},{}",
            u8::from(y),
            wave(row, 0.31),
            wave(row, 0.53),
            f64::from(y) + 0.4 * wave(row, 0.11)
        )
    };
    years(
        "y,x,z,sure",
        (0..150).map(row).chain([last.to_owned()]),
        &format!("models:\n{models}"),
    )
}

#[test]
fn a_hyperinflation_is_no_separation_in_any_logit() {
    let models = "  l: {kind: logit, target: d.y, predictors: [d.x], lag: 0}
  e: {kind: logit_ensemble, target: d.y, candidates: [d.x], choose: 1, lag: 0}
  b: {kind: bma, family: logit, target: d.y, candidates: [d.x, d.z], lag: 0}";
    let without = outcomes(",,,", models).unwrap();
    let with = outcomes("1,1e11,0,1", models).unwrap();
    for table in ["l.coefficients", "e.coefficients"] {
        assert_close(
            numbers(&with, table, "estimate")[1],
            numbers(&without, "l.coefficients", "estimate")[1],
            1e-7,
        );
    }
    assert_eq!(with.number("b.failed"), Some(0.0));
}

#[test]
fn the_predictor_that_separates_is_named() {
    let error = outcomes(
        ",,,",
        "  l: {kind: logit, target: d.y, predictors: [d.x, d.sure], lag: 0}",
    )
    .err()
    .unwrap();
    assert!(error.contains("no estimate exists: `d.sure`"), "{error}");
    for model in [
        "bma, family: logit, candidates: [d.x, d.sure], lag: 0",
        "logit_ensemble, candidates: [d.x, d.z, d.sure], choose: 2, lag: 0",
        "horse_race, indicators: [d.x, d.sure], lags: [0], mean_of_two: false, effects: [pooled]",
    ] {
        let run = outcomes(",,,", &format!("  m: {{kind: {model}, target: d.y}}")).unwrap();
        let says_so = |warning: &String| {
            warning.contains("separates")
                && warning.contains(": `d.sure`")
                && !warning.contains("d.x")
        };
        assert!(run.warnings().iter().any(says_so), "{:#?}", run.warnings());
    }
}

#[test]
fn a_reading_far_outside_the_fit_is_flagged_in_the_headline() {
    for (model, has_headline) in [
        ("logit, predictors", true),
        ("logit_ensemble, choose: 1, candidates", true),
        ("bma, candidates", false),
    ] {
        let model = format!("  m: {{kind: {model}: [d.x], target: d.y, lag: 0}}");
        let far = outcomes(",4,0,0", &model).unwrap();
        assert_warns(&far, "far outside the rows of the fit: `d.x` in 1 cell");
        assert_eq!(texts(&far, "m.outside", "period"), ["1950"]);
        assert_eq!(
            far.report()
                .contains("But this reading rests on values that the model never saw"),
            has_headline
        );
        assert!(quiet_about(
            &outcomes(",1.2,0,0", &model).unwrap(),
            "outside"
        ));
    }
}

#[test]
fn a_hole_is_warned_of_or_bridged() {
    let rows = || {
        (0..30).map(|row| {
            if row == 20 {
                String::new()
            } else {
                (row * row).to_string()
            }
        })
    };
    for call in ["hp_gap(d.x, 1e12", "hp_trend(d.x, 1e12", "linear_gap(d.x"] {
        assert_warns(
            &years("x", rows(), &format!("series:\n  y: {call})")).unwrap(),
            "carries the trend across: 1820",
        );
    }
    let run = years("x", rows(), "series:\n  hp: hp_gap(d.x, 1e12, 5, holes = \"bridge\")\n  line: linear_gap(d.x, holes = \"bridge\")").unwrap();
    // numpy.polyfit on the years 0 to 19 and 21. So stiff a trend is that line.
    for gap in [cells(&run, "hp"), cells(&run, "line")] {
        assert_close(gap["1821"], 79.27152318, 1e-6);
        assert!(!gap.contains_key("1820"));
    }
    assert_eq!((cells(&run, "hp").len(), run.warnings().len()), (24, 0));
    assert_warns(
        &years(
            "x",
            rows(),
            "models:\n  m: {kind: riskmetrics, values: d.x + 1, decay: 0.9}",
        )
        .unwrap(),
        "across a hole is lost",
    );
}

#[test]
fn signs_and_fills_that_mislead_are_warned_of() {
    let desk = Desk::new();
    desk.write(
        "d.csv",
        "firm,year,x\nA,2000,-4\nA,2001,-2\nA,2002,3\nB,2002,1\nB,2003,2\n",
    );
    let run = |expression: &str| {
        desk.run(&format!(
            "data:\n  d: {{file: d.csv, entity: firm, time: year}}\nseries:\n  y: {expression}"
        ))
    };
    assert_warns(
        &run("growth(d.x)"),
        "`change` has no such trouble: A in 2 years from 2001",
    );
    assert_warns(
        &run("rebase(d.x, 2000)"),
        "the base is negative, so every rise reads as a fall: A",
    );
    assert_warns(
        &run("coalesce(d.x, 0)"),
        "before its first value, as if it had existed then: B (2000 to 2001)",
    );
    assert_warns(&run("coalesce(d.x, cross_mean(d.x))"), "B (2000 to 2001)");
    assert!(quiet_about(&run("coalesce(lag(d.x), d.x)"), "first value"));
    assert_warns(&run("precrisis(d.x > 0)"), "meant for quarters");
}

const MARKET: &str = "data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  issue: {frequency: daily, covers: 2013-01-01..2024-12-31, episodes: [2019-03-01..ongoing]}
models:
";

fn banks(models: &[&str]) -> Run {
    let model = |(number, options): (usize, &&str)| {
        format!("  m{number}: {{kind: {options}, entities: [Altamar], sample: 2019M06}}\n")
    };
    Desk::with_samples().run(&format!(
        "{MARKET}{}",
        models.iter().enumerate().map(model).collect::<String>()
    ))
}

fn volatility(run: &Run, model: &str) -> f64 {
    numbers(run, &format!("{model}.asset_volatility"), "value")[0]
}

#[test]
fn with_returns_an_issue_of_shares_is_no_volatility() {
    for kind in [
        "merton, debt: 3e5",
        "geske, short_debt: 2e5, long_debt: 1e5",
        "heston_nandi, debt: 3e5",
    ] {
        let issued = format!("{kind}, rate: 0.02, equity: equity * (1 + issue)");
        let run = banks(&[
            &format!("{issued}, returns: change(log(equity))"),
            &format!("{kind}, rate: 0.02, equity: 2 * equity"),
        ]);
        assert_close(volatility(&run, "m0") / volatility(&run, "m1"), 1.0, 1e-6);
        assert!(quiet_about(&run, "`returns`"));
        assert_warns(
            &banks(&[&issued]),
            "give the share's own log returns as `returns`: Altamar 2019M06",
        );
    }
}

#[test]
fn with_the_rate_held_its_moves_are_no_volatility() {
    let firm = "geske, equity: equity, short_debt: 1e5, long_debt: 3e5";
    let jumpy = format!("{firm}, rate: 0.02 + 0.03 * (1 - issue)");
    let run = banks(&[
        &format!("{jumpy}, rate_in_window: latest"),
        &format!("{firm}, rate: 0.02"),
    ]);
    assert_eq!(volatility(&run, "m0"), volatility(&run, "m1"));
    assert!(quiet_about(&run, "rate_in_window"));
    let moving = banks(&[&jumpy]);
    assert!(volatility(&moving, "m0") > 1.25 * volatility(&run, "m0"));
    assert_warns(
        &moving,
        "`rate_in_window: latest` avoids that: Altamar 2019M06",
    );
}

#[test]
fn variance_forecasts_follow_the_recursion() {
    let run = Desk::with_samples().run(&format!(
        "{MARKET}  g: {{kind: garch, returns: change(log(market.index)), horizon: 30}}"
    ));
    let [_, omega, alpha, beta] = numbers(&run, "g.coefficients", "estimate")[..] else {
        panic!()
    };
    let path = numbers(&run, "g.forecasts", "variance");
    assert_eq!(path.len(), 30);
    path.windows(2)
        .for_each(|pair| assert_close(pair[1] / (omega + (alpha + beta) * pair[0]), 1.0, 1e-12));
    let mean = path.iter().sum::<f64>() / 30.0;
    assert_close(
        cells(&run, "g.horizon_volatility")["2024-12-31"],
        (252.0 * mean).sqrt(),
        1e-12,
    );
}

const ECONOMIES: &str = "data:
  m: {file: data/economies.csv, entity: country, time: quarter, delay: DATA_DELAY}
  crises: {file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1980Q1..2024Q4, delay: RECORD_DELAY}
series: {rise: change(m.credit, 8), boom: growth(m.house_prices, 8), ahead: precrisis(crises)}
models:
";

fn economies(delays: [&str; 2], models: &str, options: &Options) -> Run {
    let start = ECONOMIES
        .replace("DATA_DELAY", delays[0])
        .replace("RECORD_DELAY", delays[1]);
    Desk::with_samples()
        .try_run(&format!("{start}{models}"), options)
        .unwrap()
}

#[test]
fn a_race_learns_from_the_crises_that_were_published_by_its_split() {
    for delays in [["0", "0"], ["1", "6"]] {
        let race = "  r: {kind: horse_race, target: ahead, indicators: [rise, boom], lags: [2], mean_of_two: false, effects: [pooled], targets: [all], split: 2008Q4}";
        let race = economies(delays, race, &Options::new());
        let then = economies(
            delays,
            "  l: {kind: logit, target: ahead, predictors: rise, lag: 2}",
            &Options::new().as_of("2008Q4"),
        );
        assert_eq!(texts(&race, "r.results", "block")[2], "before");
        assert_close(
            numbers(&race, "r.results", "z")[2],
            numbers(&then, "l.coefficients", "z")[1],
            1e-9,
        );
    }
}

#[test]
fn an_offset_further_back_than_the_delay_is_no_real_time() {
    let models = |offset: i32| {
        format!(
            "  l: {{kind: logit, target: ahead, predictors: rise}}
  live: {{kind: realtime, of: l, vintages: 2000Q1..2012Q4, offset: {offset}}}
  scores: {{kind: evaluate, target: ahead, score: live.probability, signal: live.signal}}"
        )
    };
    let honest = economies(["1", "0"], &models(-1), &Options::new());
    assert!(quiet_about(&honest, "offset") && honest.report().contains("In real time, "));
    let late = economies(["1", "0"], &models(-12), &Options::new());
    assert_warns(&late, "whose fit may have seen its outcome");
    assert!(!late.report().contains("In real time"));
}

#[test]
fn a_record_without_calm_that_picks_a_vintages_entities_is_warned_of() {
    let spec = |calm: &str| {
        format!(
            "data:\n  m: {{file: data/economies.csv, entity: country, time: quarter}}
  crises: {{frequency: quarterly, covers: 1980Q1..2024Q4, episodes: {{Arvenia: [1994Q2], Corvale: [2008Q3]}}{calm}}}
models:\n  l: {{kind: logit, target: precrisis(crises), predictors: change(m.credit, 8)}}\n"
        )
    };
    let replay = "  live: {kind: realtime, of: l, vintages: 2004Q1..2004Q2}";
    let desk = Desk::with_samples();
    assert_warns(
        &desk.run(&(spec("") + replay)),
        "`crises` has Corvale only for an episode after that",
    );
    assert_warns(
        &desk
            .try_run(&spec(""), &Options::new().as_of("2004"))
            .unwrap(),
        "has Corvale only",
    );
    assert!(quiet_about(
        &desk.run(&(spec(", calm: all") + replay)),
        "later crises"
    ));
}

#[test]
fn a_record_as_target_is_warned_of_without_entities_too() {
    let spec = "data:\n  w: {file: data/world.csv, time: year}\n  c: {frequency: annual, covers: 1970..2024, episodes: [1990..1992, 2008]}
models:\n  s: {kind: signals, target: c, indicators: w.rate}";
    assert_warns(
        &Desk::with_samples().run(spec),
        "the target is a crisis record",
    );
}

#[test]
fn every_score_has_its_evidence() {
    let models = "  s: {kind: signals, target: ahead, indicators: rise}
  e: {kind: evaluate, target: ahead, score: rise}
  l: {kind: logit, target: ahead, predictors: rise, lag: 0}
  all: {kind: logit_ensemble, target: ahead, candidates: rise, choose: 1, lag: 0}
  r: {kind: horse_race, target: ahead, indicators: [boom, -rise], baselines: rise, lags: [0], mean_of_two: false, effects: [pooled], targets: [all]}";
    let run = economies(["0", "0"], models, &Options::new());
    let rise = cells(&run, "rise");
    let target: Vec<f64> = cells(&run, "ahead")
        .into_iter()
        .filter(|(cell, _)| rise.contains_key(cell))
        .map(|(_, value)| value)
        .collect();
    let crises = target.windows(2).filter(|pair| *pair == [0.0, 1.0]).count() as f64 + target[0];
    for model in ["s", "l", "all", "r", "e"] {
        let column = |name: &str| {
            *numbers(&run, &format!("{model}.evidence"), name)
                .last()
                .unwrap()
        };
        assert_eq!(
            (column("crises"), column("auroc")),
            (crises, run.number("e.auroc").unwrap()),
            "{model}"
        );
        assert!(
            column("auroc_low") < column("auroc") - 0.02
                && column("loss") + 0.02 < column("loss_high"),
            "{model}"
        );
    }
    assert_eq!(texts(&run, "r.scores", "indicator").len(), 4);
    assert!(run.report().contains("The baseline"));
}

#[test]
fn a_test_that_cannot_be_made_names_its_cause() {
    let run = |model: &str| {
        years(
            "x",
            (0..40).map(|row| wave(row, 0.3).to_string()),
            &format!("models:\n  m: {{kind: {model}}}"),
        )
        .unwrap()
    };
    assert_warns(
        &run("correlation, series: [d.x, 0 * d.x + 1]"),
        "`0 * d.x + 1` is constant, so it has no Kendall's tau",
    );
    assert_warns(
        &run("granger, cause: d.x, effect: 3 * lag(d.x)"),
        "a perfect fit of `3 * lag(d.x)`",
    );
    assert_warns(
        &run("granger, cause: d.x, effect: 3 * d.x"),
        "the lags are collinear",
    );
    Desk::with_samples().refuses(
        "data:\n  p: {file: data/development.csv, entity: country, time: year}
models:\n  m: {kind: logit, target: p.income / rebase(p.income, 2000) > 9, predictors: p.growth, effects: random}",
        "the random effect runs away",
    );
}

#[test]
fn probit_forecasts_stay_probabilities_whichever_model_asks_for_them() {
    let spec = "data:\n  macro: {file: data/indicators.csv, time: month, transform: true}
series: {pd: 1 / (1 + exp(7 + 2 * rolling_sum(macro.spread.1, 12))), spare: macro.spread.2}
models:
  probit: &model {kind: gdfm, series: macro.output.*, integrated: [pd], dynamic_factors: 1, static_factors: 2, transform: probit}
  levels: {<<: *model, transform: none}
  ahead: {kind: forecast, of: OF, series: [pd], paths: 500}";
    let desk = Desk::with_samples();
    let [by_model, by_forecast] =
        ["probit", "levels, transform: probit"].map(|of| desk.run(&spec.replace("OF", of)));
    let quantiles = numbers(&by_model, "ahead.quantiles", "value");
    assert!(quantiles.iter().all(|value| *value > 0.0 && *value < 1.0));
    assert_eq!(quantiles, numbers(&by_forecast, "ahead.quantiles", "value"));
    assert_eq!(
        texts(&by_model, "ahead.coefficients", "term"),
        [
            "omega", "alpha", "beta", "ar1", "ar2", "ar3", "omega", "alpha", "beta"
        ]
    );
    assert_warns(
        &desk.run(&spec.replace("OF", "levels, bounds: [0, 1]")),
        "`transform: probit`",
    );
    desk.refuses(
        &spec
            .replace("OF", "probit")
            .replace("[pd], dynamic", "[pd, spare], dynamic"),
        "the probit takes probabilities, but `spare` is",
    );
}

#[test]
fn a_move_that_a_blank_return_hides_is_named() {
    let row = |row: usize| {
        let equity = (50.0 + wave(row, 0.3)) * if row < 20 { 1.0 } else { 0.5 };
        let own = if row == 20 {
            String::new()
        } else {
            (0.02 * wave(row, 0.7)).to_string()
        };
        format!("{equity},{own}")
    };
    let model =
        "models: {m: {kind: merton, equity: d.e, debt: 100, rate: 0.02, returns: d.r, window: 12}}";
    assert_warns(
        &years("e,r", (0..30).map(row), model).unwrap(),
        "where `returns` is blank",
    );
}

#[test]
fn an_ordinary_rise_in_a_short_window_is_no_leap() {
    let equity = [50.0, 51.0, 50.0, 51.0, 62.0]
        .into_iter()
        .map(|equity: f64| equity.to_string());
    let run = years(
        "e",
        equity,
        "models: {m: {kind: merton, equity: d.e, debt: 100, rate: 0.02, window: 4}}",
    )
    .unwrap();
    assert!(!numbers(&run, "m.pd", "value").is_empty() && quiet_about(&run, "one leap"));
}
