//! Whoever is missing from a total, a count or a headline is named beside it.

use macropru::{Options, Run};

use crate::support::{Desk, assert_notes, assert_quiet, assert_warns, noise, weekdays, wide};

const GAP: f64 = f64::NAN;

fn banks(birch: [f64; 4], rest: &str) -> Run {
    let desk = Desk::new();
    let columns = [
        ("Alder", &[0.1, 0.2, 0.3, 0.2][..]),
        ("Birch", &birch),
        ("Cedar", &[0.3, 0.1, 0.2, 0.1]),
    ];
    desk.write("a.csv", wide(2017..=2020, &columns));
    desk.run(&format!(
        "data: {{a: {{file: a.csv, time: date, across: entities}}}}\n{rest}"
    ))
}

const ACROSS: [&str; 8] = [
    "series: {x: cross_sum(a)}",
    "series: {x: cross_mean(2 * a)}",
    "series: {x: 'cross_quantile(a, 0.5)'}",
    "models: {x: {kind: pool, series: [a], groups: {all: [Alder, Birch]}}}",
    "models: {x: {kind: asset_share, pd: a, weights: a}}",
    "models: {x: {kind: cimdo, pd: a, correlation: 0.5}}",
    "models: {x: {kind: merton, method: book, assets: a, volatility: 0.2, debt: 0.05, rate: 0.02}}",
    "models: {x: {kind: geske, method: book, assets: a, volatility: 0.2, short_debt: 0.03, long_debt: 0.02, rate: 0.02}}",
];

#[test]
fn a_hole_an_early_end_and_an_empty_column_are_named_in_every_figure_across_entities() {
    for spec in ACROSS {
        assert_quiet(&banks([0.4, 0.3, 0.2, 0.3], spec));
        assert_warns(&banks([0.4, GAP, 0.2, 0.3], spec), "it lacks: Birch (2018)");
        assert_warns(
            &banks([0.4, 0.3, 0.2, GAP], spec),
            "2020 lacks Birch (last in 2019)",
        );
        if !spec.contains("pool") {
            assert_warns(&banks([GAP; 4], spec), "2020 lacks Birch (no values)");
        }
    }
}

#[test]
fn those_that_the_spec_leaves_out_are_not_missed() {
    assert_quiet(&banks(
        [GAP; 4],
        "series: {x: 'cross_sum(only(a, [\"Alder\", \"Cedar\"]))'}",
    ));
    assert_quiet(&banks(
        [0.4, 0.3, GAP, GAP],
        "models: {x: {kind: cimdo, pd: a, correlation: 0.5, entities: [Alder, Cedar]}}",
    ));
}

#[test]
fn headlines_and_pages_name_the_absent() {
    let early = [0.4, 0.3, 0.2, GAP];
    assert_notes(
        &banks(early, ACROSS[6]),
        "in 2020.</p><p>The result for 2020 lacks Birch (last in 2019).",
    );
    let page = |block: &str| {
        banks(
            early,
            &format!("report: {{sections: [], pages: [{block}]}}"),
        )
    };
    assert_notes(
        &page("{table: {series: cross_sum(a)}}"),
        "The figure for 2020 lacks Birch",
    );
    assert_notes(
        &page("{text: 'It is {last(cross_sum(a))}.'}"),
        "The figure for 2020 lacks Birch",
    );
    assert_notes(
        &page("{text: '{highest(a)} leads.'}"),
        "The ranking for 2020 lacks Birch",
    );
}

#[test]
fn a_page_says_which_parts_a_composite_lacks() {
    let spec = |entity: &str| {
        format!("series: {{steady: 'coalesce(a, 0.5)'}}\nmodels: {{x: {{kind: composite, indicators: [a, steady]}}}}
report: {{sections: [], pages: [{{table: {{series: x.index, entities: [{entity}]}}}}]}}")
    };
    let early = [0.4, 0.3, 0.2, GAP];
    assert_notes(
        &banks(early, &spec("Birch")),
        "The latest index lacks <code>a</code> for Birch.",
    );
    assert!(
        !banks(early, &spec("Alder"))
            .report()
            .contains("index lacks")
    );
}

#[test]
fn a_crisis_under_another_spelling_is_named() {
    let desk = Desk::new();
    desk.write("a.csv", "year,name,x\n2000,Arden,1\n2000,Brill,2\n");
    let run = |record: &str| {
        desk.write("c.csv", format!("name,start,end\n{record}"));
        desk.run("data:\n  a: {file: a.csv, entity: name, time: year}
  c: {file: c.csv, entity: name, start: start, end: end, frequency: annual, covers: 2000..2001, calm: all}\nseries: {x: a.x * c}")
    };
    assert_warns(
        &run("Kingdom of Arden,2000,2000\n"),
        "`Kingdom of Arden` (perhaps `Arden`)",
    );
    assert_quiet(&run("Arden,2000,2000\n"));
}

#[test]
fn the_sum_of_part_of_a_period_is_named() {
    let run = |days: usize, to: &str| {
        let desk = Desk::new();
        desk.write("d.csv", wide(weekdays(days), &[("x", &vec![1.0; days])]));
        desk.run(&format!("data: {{d: {{file: d.csv, time: date}}}}\nseries: {{x: 'resample(d.x, \"{to}\", how = \"sum\")'}}"))
    };
    // The first quarter of 2018 has 65 weekdays, and ends on Friday the 30th.
    for to in ["weekly", "monthly", "quarterly"] {
        assert_quiet(&run(65, to));
    }
    assert_warns(
        &run(72, "quarterly"),
        "only part of the period, and so too low: 2018Q2",
    );
    assert_warns(&run(58, "monthly"), "too low: 2018M03");
    assert_warns(&run(62, "weekly"), "too low: 2018W13");
}

#[test]
fn a_model_with_too_few_data_by_then_stops_no_other() {
    let desk = Desk::new();
    let x = noise(1, 60);
    let y: Vec<f64> = x
        .iter()
        .zip(noise(2, 60))
        .map(|(x, other)| f64::from(x + other > 0.0))
        .collect();
    let late = [vec![GAP; 40], noise(3, 20)].concat();
    desk.write(
        "d.csv",
        wide(1961..=2020, &[("x", &x), ("y", &y), ("late", &late)]),
    );
    let spec = "data: {d: {file: d.csv, time: date}}
series: {odds: logit(young.probability)}
models:
  old: {kind: logit, target: d.y, predictors: [d.x], lag: 0}
  young: {kind: logit, target: d.y, predictors: [d.late], lag: 0}
checks: [young.auroc > 0]
report:
  charts: [{series: odds}]
  pages: [{finding: young}, {text: 'It is {last(d.late)}.'}, {chart: {series: odds}}, {finding: old}]";
    let run = desk.try_run(spec, &Options::new().as_of("1995")).unwrap();
    assert!(run.table("old.coefficients").is_some() && run.table("odds").is_none());
    assert_warns(&run, "It is left out, and with it `odds`");
    assert_eq!(
        run.failed_checks(),
        [
            "`young` has enough data by then",
            "young.auroc > 0",
            "every block of the pages has enough data by then"
        ]
    );
    assert_eq!(run.report().matches("A block is left out here").count(), 3);
    desk.command("run spec.yaml --as-of 1995 --out out")
        .expect(3, "`young`");
    desk.command("replay out").expect(0, "Identical");
    desk.command("run spec.yaml --as-of 1950")
        .expect(1, "`old` failed");
}

#[test]
fn a_firm_that_is_only_in_a_models_other_inputs_is_not_missed() {
    let run = Desk::with_samples().run(
        "data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
models:
  banks: {kind: merton, equity: equity, debt: 'as_of(books.short_debt, equity)', rate: 0.02, frequency: annual}
  share: {kind: asset_share, pd: banks.pd, weights: banks.asset_value}",
    );
    assert!(!run.report().contains("(no values)"));
    assert_warns(&run, "Fairmount (last in 2023)");
}
