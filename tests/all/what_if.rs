//! `frozen`, `scenario`, `cross_validate` and `sweep`, each by an identity that must hold.

use std::collections::BTreeMap;

use macropru::{Options, Run};

use crate::support::{
    Desk, assert_close, assert_notes, assert_warns, cells, files, numbers, texts,
};

const WARNING: &str = "params: {mu: 0.5, k: 4, home: Arvenia}
data:
  m: {file: data/economies.csv, entity: country, time: quarter}
  crises: {file: data/crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1985Q1..2024Q4}
series:
  ahead: precrisis(crises)
  rise: change(m.credit, k)
  boom: growth(m.house_prices, 8)
  curve: m.short_rate - m.long_rate
  is_home: m.credit == m.credit[home] and m.share_prices == m.share_prices[home]
models:
  plain: {kind: logit, target: ahead, predictors: [rise, boom], mu: mu}
  screen: {kind: signals, target: ahead, indicators: [rise, boom, curve], keep: auroc > 0.5}
  many: {kind: logit_ensemble, target: ahead, candidates: screen.kept, choose: 1..2, mu: mu}
  mixed: {kind: bma, family: logit, target: ahead, candidates: [rise, boom, curve]}
";
const WARNINGS: [&str; 3] = ["plain", "many", "mixed"];

const BANKS: &str = "data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
models:
  banks: {kind: merton, equity: equity, debt: as_of(books.short_debt, equity), rate: 0.02, frequency: quarterly, entities: [Altamar, Borealis]}
  joint: {kind: cimdo, pd: banks.pd, returns: change(log(equity)), window: 250, tolerance: 0.1}
";

fn run(models: &str) -> Run {
    Desk::with_samples().run(&format!("{WARNING}{models}"))
}

fn log_odds(probability: f64) -> f64 {
    libm::log(probability / (1.0 - probability))
}

fn slope(run: &Run, model: &str, term: &str) -> f64 {
    let table = format!("{model}.coefficients");
    let row = texts(run, &table, "term")
        .iter()
        .position(|own| own == term);
    numbers(run, &table, "estimate")[row.unwrap()]
}

#[test]
fn a_shock_of_zero_changes_nothing() {
    let run =
        run("  none: {kind: scenario, of: [plain, many, mixed], shocks: {m.credit: m.credit + 0}}");
    assert!(
        numbers(&run, "none.effects", "difference")
            .iter()
            .all(|difference| *difference == 0.0)
    );
    for model in WARNINGS {
        assert_eq!(
            cells(&run, &format!("none.{model}.probability")),
            cells(&run, &format!("{model}.probability"))
        );
    }
    assert_warns(&run, "the shocks do not move");

    let spec = format!(
        "{BANKS}  none: {{kind: scenario, of: [banks, joint], shocks: {{equity: 1 * equity}}}}"
    );
    let run = Desk::with_samples().run(&spec);
    assert!(
        numbers(&run, "none.effects", "difference")
            .iter()
            .all(|difference| *difference == 0.0)
    );
    for (place, own) in cells(&run, "banks.pd") {
        assert_close(cells(&run, "none.banks.pd")[&place] / own, 1.0, 1e-6);
    }
}

#[test]
fn a_shock_moves_the_log_odds_by_the_slope_as_it_was_fitted() {
    let run = run("  up: {kind: scenario, of: plain, shocks: {boom: boom + 10}}");
    let shocked = cells(&run, "up.plain.probability");
    for (place, before) in cells(&run, "plain.probability") {
        assert_close(
            log_odds(shocked[&place]) - log_odds(before),
            10.0 * slope(&run, "plain", "boom"),
            1e-9,
        );
    }
    assert!(run.report().contains("hypothetical"));
}

#[test]
fn until_carries_the_sources_on_and_a_ramp_builds_up() {
    let desk = Desk::new();
    desk.write("d.csv", "year,x\n2000,80\n2001,100\n");
    let run = desk.run(
        "data: {d: {file: d.csv, time: year}}\nseries: {twice: 2 * d.x}
models:\n  fall: {kind: scenario, of: twice, until: 2004, shocks: {d.x: ramp(d.x, 2002..2003, scale = 0.5, add = 10)}}",
    );
    assert_eq!(
        numbers(&run, "fall.effects", "baseline"),
        [160.0, 200.0, 200.0, 200.0, 200.0]
    );
    assert_eq!(
        numbers(&run, "fall.twice", "value"),
        [160.0, 200.0, 160.0, 120.0, 120.0]
    );
}

#[test]
fn until_warns_where_a_source_that_ends_early_changes_the_past() {
    let desk = Desk::new();
    desk.write(
        "d.csv",
        "year,x,y\n2000,1,10\n2001,2,30\n2002,3,\n2003,4,\n",
    );
    let run = |y: &str| {
        desk.run(&format!(
            "data: {{d: {{file: d.csv, time: year}}}}\nseries:\n  best: coalesce({y}, d.x)
models:\n  up: {{kind: scenario, of: best, until: 2005, shocks: {{d.x: d.x + 1}}}}"
        ))
    };
    assert_warns(
        &run("d.y"),
        "`until` changes `best` in the past, from 2002 on: for 2003 the baseline has 30, and today's data give 4.",
    );
    let mended = run("within(d.y, 2000..2001)").warnings();
    assert!(
        mended
            .iter()
            .all(|warning| !warning.contains("in the past"))
    );
}

#[test]
fn a_fall_in_shares_past_the_data_raises_joint_distress_at_the_last_volatility() {
    let spec = format!(
        "{BANKS}  crash: {{kind: scenario, of: [banks, joint], until: 2025Q2, shocks: {{equity: ramp(equity, 2025Q1, scale = 0.4)}}}}"
    );
    let run = Desk::with_samples().run(&spec);
    let volatility = cells(&run, "crash.banks.asset_volatility");
    assert_eq!(
        volatility["Altamar 2025Q2"],
        cells(&run, "banks.asset_volatility")["Altamar 2024Q4"]
    );
    let fsf = cells(&run, "crash.joint.fsf");
    assert!(fsf["2025Q2"] > fsf["2024Q4"]);
}

#[test]
fn a_model_frozen_at_the_last_period_is_the_model() {
    let models = WARNINGS
        .map(|model| format!("  held_{model}: {{kind: frozen, of: {model}, as_of: 2024Q4}}\n"));
    let run = run(&models.concat());
    for model in WARNINGS {
        assert_eq!(
            cells(&run, &format!("held_{model}.probability")),
            cells(&run, &format!("{model}.probability"))
        );
    }
}

#[test]
fn a_frozen_model_has_the_fit_of_its_date_and_is_scored_as_held_out_after_it() {
    let desk = Desk::with_samples();
    let now = desk.run(&format!(
        "{WARNING}  held: {{kind: frozen, of: many, as_of: 2006Q4}}
  later: {{kind: evaluate, target: ahead, score: held.probability, signal: held.signal, sample: 2007..2024}}"
    ));
    let then = desk
        .try_run(WARNING, &Options::new().as_of("2006Q4"))
        .unwrap();
    let held = cells(&now, "held.probability");
    for (place, probability) in cells(&then, "many.probability") {
        assert_close(held[&place], probability, 1e-15);
    }
    assert!(held.contains_key("Arvenia 2024Q4"));
    assert_eq!(
        texts(&now, "held.record", "earned"),
        ["in sample", "held out"]
    );
    assert!(now.report().contains("Held out, from "));
}

#[test]
fn a_score_says_on_what_it_was_earned() {
    let run = run("  early: {kind: logit, target: ahead, predictors: [rise], sample: 1985..2004}
  live: {kind: realtime, of: plain, vintages: 2005Q1..2012Q4}
  folded: {kind: cross_validate, of: plain, by: period}
  duel: {kind: compare, target: ahead, scores: [plain.probability, early.probability, live.probability, folded.probability, boom], draws: 50}
  across: {kind: compare, target: ahead, scores: [early.probability, boom], draws: 50}");
    assert_eq!(
        texts(&run, "duel.scores", "earned"),
        ["in sample", "held out", "real time", "held out", "no fit"]
    );
    assert_eq!(
        texts(&run, "across.scores", "earned")[0],
        "partly in sample"
    );
    assert!(run.report().contains("The contest is uneven"));
}

/// A run in `approved`, and a spec `next.yaml` that takes its fit.
fn approved() -> Desk {
    let desk = Desk::with_samples();
    desk.write("first.yaml", format!("version: 1\n{WARNING}"))
        .write("next.yaml", "version: 1\nextends: first.yaml\nmodels:\n  held: {kind: frozen, of: many, run: approved}")
        .command("run first.yaml --as-of 2010 --out approved")
        .expect(0, "report.html");
    desk
}

#[test]
fn revised_data_move_no_coefficient_of_an_approved_run_and_the_new_run_replays_alone() {
    let desk = approved();
    let data = desk.read("data/economies.csv");
    let row = data
        .lines()
        .find(|row| row.starts_with("Arvenia,1992Q1"))
        .unwrap();
    desk.edit(
        "data/economies.csv",
        row,
        "Arvenia,1992Q1,300,300,100,100,5,5",
    );
    desk.command("run next.yaml --out next")
        .expect(0, "report.html");
    let coefficients = |table: &str| desk.read(&format!("{table}.coefficients.csv"));
    assert_eq!(
        coefficients("next/tables/held"),
        coefficients("approved/tables/many")
    );
    assert_ne!(
        coefficients("next/tables/many"),
        coefficients("approved/tables/many")
    );
    desk.command("run next.yaml --out approved")
        .expect(1, "takes its fits from");
    std::fs::remove_dir_all(desk.path("approved")).unwrap();
    desk.command("replay next").expect(0, "Identical");
}

#[test]
fn an_approved_run_that_was_edited_or_does_not_suit_is_refused() {
    let desk = approved();
    desk.command("run next.yaml --set mu=0.7")
        .expect(1, "differs from the approved model in `mu`");
    desk.edit(
        "approved/tables/many.coefficients.csv",
        "intercept,",
        "intercept,1",
    );
    desk.command("run next.yaml")
        .expect(1, "has changed since it was written");
    std::fs::remove_dir_all(desk.path("approved")).unwrap();
    desk.command("check next.yaml")
        .expect(1, "is no whole run folder");
}

#[test]
fn a_row_of_a_sweep_is_the_run_with_those_params() {
    let desk = Desk::with_samples();
    let swept = desk.run(&format!(
        "{WARNING}  grid: {{kind: sweep, of: [plain, many], over: {{mu: [0.4, 0.7], k: [4, 8]}}}}"
    ));
    let column = |name: &str| numbers(&swept, "grid.results", name);
    assert_eq!(column("mu").len(), 4);
    for (row, (mu, k)) in column("mu").into_iter().zip(column("k")).enumerate() {
        let options = Options::new()
            .set("mu", &mu.to_string())
            .set("k", &k.to_string());
        let alone = desk.try_run(WARNING, &options).unwrap();
        for name in [
            "plain.auroc",
            "plain.threshold",
            "many.loss",
            "many.selected",
        ] {
            assert_eq!(Some(column(name)[row]), alone.number(name), "{name}");
        }
    }
    assert!(swept.report().contains("The best of many is flattered"));
}

#[test]
fn a_combination_that_fails_is_named_and_the_others_go_on() {
    let run = run("  grid: {kind: sweep, of: plain, over: {k: [4, 4000], mu: [0.5, 2]}}");
    assert_eq!(run.number("grid.failed"), Some(3.0));
    assert_warns(&run, "k = 4000");
    assert_warns(&run, "mu = 2");
    assert_eq!(
        Some(numbers(&run, "grid.results", "auroc")[0]),
        run.number("plain.auroc")
    );
}

/// The held-out probabilities and the fold of each cell, when the target is `target`.
fn held_out(model: &str, by: &str, target: &str) -> (BTreeMap<String, f64>, Vec<(String, f64)>) {
    let spec = WARNING.replace(
        "ahead: precrisis(crises)",
        &format!("known: precrisis(crises)\n  ahead: {target}"),
    );
    let run = Desk::with_samples().run(&format!(
        "{spec}  out: {{kind: cross_validate, of: {model}, by: {by}}}"
    ));
    let places =
        texts(&run, "out.folds", "entity")
            .into_iter()
            .zip(texts(&run, "out.folds", "period"));
    let places = places.map(|(entity, period)| format!("{entity} {period}"));
    (
        cells(&run, "out.probability"),
        places.zip(numbers(&run, "out.folds", "fold")).collect(),
    )
}

#[test]
fn hidden_cells_of_the_target_cannot_move_their_own_predictions() {
    // The first changes the target of one country, and the second that of the last fold's years.
    let cases = [
        ("entity", "if(is_home, 1 - known, known)", "Arvenia 2000Q1"),
        (
            "period",
            "if(ramp(0 * known, 2019Q1, add = 1), 1 - known, known)",
            "Arvenia 2020Q1",
        ),
    ];
    for (by, changed, inside) in cases {
        for model in WARNINGS {
            let (before, folds) = held_out(model, by, "known");
            let (after, _) = held_out(model, by, changed);
            let fold = folds.iter().find(|(place, _)| place == inside).unwrap().1;
            for (place, own) in folds {
                assert_eq!(
                    before.get(&place) == after.get(&place),
                    own == fold,
                    "{model} by {by} at {place}"
                );
            }
        }
    }
}

#[test]
fn folds_by_crisis_keep_the_cells_before_one_crisis_together() {
    let (_, folds) = held_out("plain", "crisis", "known");
    let target = cells(&run(""), "ahead");
    let mut runs = 0;
    for run in folds
        .chunk_by(|(a, _), (b, _)| target[a] == target[b])
        .filter(|run| target[&run[0].0] == 1.0)
    {
        assert!(run.iter().all(|(_, fold)| *fold == run[0].1), "{run:?}");
        runs += 1;
    }
    assert!(runs > 5);
}

#[test]
fn a_fold_that_fails_is_named_and_the_others_go_on() {
    let run = run(
        "  lonely: {kind: logit, target: ahead * is_home, predictors: [rise]}
  out: {kind: cross_validate, of: lonely, by: entity}",
    );
    assert_eq!(run.number("out.failed"), Some(1.0));
    assert_warns(&run, "(Arvenia), there is no result");
}

#[test]
fn contributions_add_up_to_the_output_less_a_constant() {
    let run = run("");
    for model in WARNINGS {
        let table = format!("{model}.contributions");
        let mut rest = cells(&run, &format!("{model}.probability"));
        if model == "plain" {
            rest.values_mut()
                .for_each(|value| *value = log_odds(*value));
        }
        let places = texts(&run, &table, "entity")
            .into_iter()
            .zip(texts(&run, &table, "period"));
        for ((entity, period), value) in places.zip(numbers(&run, &table, "value")) {
            *rest.get_mut(&format!("{entity} {period}")).unwrap() -= value;
        }
        // Cells for which some members lack inputs have other weights, and so another constant.
        let constant = rest["Arvenia 2024Q4"];
        for (_, own) in rest.iter().filter(|(place, _)| place.contains(" 20")) {
            assert_close(*own, constant, 1e-12);
        }
    }
    assert!(run.report().contains("What moved it most for "));
}

#[test]
fn nests_give_the_same_bytes_on_any_number_of_threads() {
    let desk = Desk::with_samples();
    let nests = "  out: {kind: cross_validate, of: many, by: crisis, repeats: 2}
  grid: {kind: sweep, of: out, over: {k: [4, 8]}}
  held: {kind: frozen, of: many, as_of: 2010}
  bust: {kind: scenario, of: held, until: 2025Q4, shocks: {m.house_prices: ramp(m.house_prices, 2025, scale = 0.8)}}";
    desk.write("s.yaml", format!("version: 1\n{WARNING}{nests}"));
    for threads in [1, 3] {
        desk.command(&format!("run s.yaml --threads {threads} --out {threads}"))
            .expect(0, "report.html");
    }
    assert!(files(&desk.path("1")) == files(&desk.path("3")));
    let start = |table: &str| {
        desk.read(&format!("1/tables/{table}.csv"))
            .lines()
            .take(50)
            .collect::<String>()
    };
    assert_eq!(start("bust.held.probability"), start("held.probability"));
}

#[test]
fn what_cannot_be_asked_is_refused_before_anything_runs() {
    let desk = Desk::with_samples();
    for (model, words) in [
        (
            "{kind: scenario, of: plain, shocks: {m.prices: 2 * m.prices}}",
            "reaches nothing in `of`",
        ),
        (
            "{kind: scenario, of: plain, shocks: {mu: 0.7}}",
            "use a `sweep`",
        ),
        (
            "{kind: scenario, of: plain, shocks: {boom: 5}}",
            "a shock must be a series",
        ),
        (
            "{kind: scenario, of: plain, shocks: {boom: resample(boom, \"annual\")}}",
            "but its shock is annual",
        ),
        ("{kind: frozen, of: plain}", "either `as_of` or `run`"),
        (
            "{kind: cross_validate, of: boom, by: entity}",
            "was learnt from a target",
        ),
        (
            "{kind: sweep, of: mixed, over: {mu: [0.5, 0.6]}}",
            "nothing in `of` uses `mu`",
        ),
        (
            "{kind: sweep, of: plain, over: {nu: [0.5]}}",
            "not one of the spec's params",
        ),
        (
            "{kind: sweep, of: folds, over: {k: 1..300}}\n  folds: {kind: cross_validate, of: plain, by: crisis, repeats: 100}",
            "150,000",
        ),
    ] {
        desk.write("s.yaml", format!("version: 1\n{WARNING}  it: {model}"))
            .command("check s.yaml")
            .expect(1, words);
    }
}

#[test]
fn extends_changes_single_options_or_replaces_whole_entries() {
    let desk = Desk::with_samples();
    desk.write(
        "base.yaml",
        format!(
            "version: 1\n{}",
            WARNING.replace("boom], mu: mu}", "boom], lag: 3}")
        ),
    );
    let auroc = |spec: &str| desk.run(spec).number("plain.auroc");
    let whole = |options: &str| auroc(&WARNING.replace("[rise, boom], mu: mu", options));
    for (models, options) in [
        ("{plain: {predictors: [boom]}}", "[boom], lag: 3"),
        ("{plain.predictors: [boom]}", "[boom], lag: 3"),
        ("{plain: {lag: ~}}", "[rise, boom]"),
        (
            "{plain: {kind: logit, target: ahead, predictors: [boom]}}",
            "[boom]",
        ),
    ] {
        assert_eq!(
            auroc(&format!("extends: base.yaml\nmodels: {models}")),
            whole(options),
            "{models}"
        );
    }
    desk.refuses(
        "extends: base.yaml\nmodels: {plain: {lags: 2}}",
        "did you mean `lag`",
    );
}

#[test]
fn a_shock_from_one_entity_says_that_all_get_its_path() {
    let run = run("  s: {kind: scenario, of: plain, shocks: {boom: \"2 * boom[home]\"}}");
    assert_warns(&run, "gives one path to all of");
}

#[test]
fn a_shock_to_one_entity_moves_the_others_only_through_what_they_share() {
    let run = run(
        "  s: {kind: scenario, of: ['rise - cross_mean(rise)'], shocks: {rise: 'coalesce(only(rise + 8, home), rise)'}}",
    );
    let entities = texts(&run, "s.effects", "entity");
    let periods = texts(&run, "s.effects", "period");
    let differences = numbers(&run, "s.effects", "difference");
    let rows = (0..periods.len()).filter(|row| periods[*row] == "2020Q1");
    assert_eq!(rows.clone().count(), 8);
    for row in rows {
        let want = if entities[row] == "Arvenia" {
            7.0
        } else {
            -1.0
        };
        assert_close(differences[row], want, 1e-12);
    }
}

#[test]
fn only_refuses_what_is_no_entity_of_its_series() {
    let desk = Desk::with_samples();
    for (call, words) in [
        (r#"only(rise, "Arvenai")"#, "did you mean `Arvenia`"),
        (r#"only(cross_mean(rise), home)"#, "no entities at all"),
        ("only(rise, [])", "names no entity"),
        ("only(rise, boom)", "text"),
        ("only(nothing, home)", "`nothing`"),
    ] {
        let spec = WARNING.replace("series:\n", &format!("series:\n  x: '{call}'\n"));
        desk.refuses(&spec, words);
    }
}

#[test]
fn a_record_under_entities_is_that_of_those_entities() {
    let run = run(
        "  old: {kind: frozen, of: plain, as_of: 2010Q4, entities: [Corvale, Arvenia]}
  after: {kind: evaluate, score: old.probability, target: ahead, sample: 2011Q1..2024Q4}
  folds: {kind: cross_validate, of: plain, by: entity, entities: [Corvale, Arvenia]}",
    );
    let held_out = numbers(&run, "old.record", "auroc")[1];
    assert_close(held_out, run.number("after.auroc").unwrap(), 1e-12);
    let observations = numbers(&run, "folds.record", "observations");
    assert_eq!(observations[0], observations[1]);
}

#[test]
fn options_that_only_choose_the_results_say_so() {
    let run = run(
        "  old: {kind: frozen, of: plain, as_of: 2010Q4, sample: 1990..2005}
  s: {kind: scenario, of: plain, shocks: {rise: rise + 1}, entities: [Corvale]}",
    );
    assert_notes(&run, "to estimate on other periods");
    assert_notes(&run, "a shock still reaches every entity");
}
