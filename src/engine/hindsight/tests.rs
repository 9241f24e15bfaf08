//! Changing the data after a cut changes nothing up to it, unless the step is declared to read the future.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use proptest::prelude::*;

use super::leaks;
use crate::audit::{Checked, Disk, Settings};
use crate::base::progress::Silent;
use crate::engine::evaluate::Evaluator;
use crate::engine::graph::Op;
use crate::library::{Output, functions, kinds};
use crate::math::random::Seed;
use crate::panel::{Period, Series};

/// Every function, and every kind of model. A model that estimates something does so on `SAMPLE`, which ends at the cut.
const SPEC: &str = "version: 1
data:
  m: {file: economies.csv, entity: country, time: quarter}
  crises: {file: crises.csv, entity: country, start: start, end: end, frequency: quarterly, covers: 1980Q1..2024Q4, calm: all}
  p: {file: development.csv, entity: country, time: year}
  equity: {file: market-values.csv, time: date, across: entities}
  market: {file: market.csv, time: date}
  books: {file: balance-sheets.csv, entity: firm, time: quarter}
  interim: {file: filings.csv, entity: firm, time: period, value: long_debt, frequency: quarterly}
  annual: {file: filings.csv, entity: firm, time: period, value: long_debt, frequency: annual}
  indicators: {file: indicators.csv, time: month, transform: true}
params: {two: [Altamar, Borealis]}
series:
  x: m.credit
  rise: change(x, 4)
  boom: growth(m.house_prices, 4)
  ahead: precrisis(crises)
  debt: as_of(books.short_debt, equity)
  returns: change(log(equity))
  pd: kmv.pd
  functions:
    - [log(x), exp(x / 100), sqrt(x), abs(rise), min(x, boom), max(x, boom), clamp(x, 60, 90), if(rise > 0, x, 0)]
    - [coalesce(rise, 0), lag(x, 2), lead(x, 9), rolling_mean(x, 4), rolling_sum(x, 4), rolling_sd(x, 4), rebase(x, 2023)]
    - [hp_trend(x, 1600), hp_gap(x, 1600, holes = \"bridge\"), linear_gap(x), onset(crises)]
    - [hp_trend(x, 1600, two_sided = true), hp_gap(x, 1600, two_sided = true), linear_gap(x, two_sided = true)]
    - [book_volatility(equity), downside_volatility(books.assets), resample(equity, \"monthly\", \"mean\"), upsample(x, \"monthly\")]
    - [cross_mean(x, m.prices), cross_sum(x), cross_quantile(x, 0.3)]
models:
  screen: {kind: signals, target: crises, indicators: [rise, boom], SAMPLE}
  ensemble: {kind: logit_ensemble, target: crises, candidates: [rise, boom, x], choose: 1..2, SAMPLE}
  scores: {kind: evaluate, target: crises, score: rise, draws: 20, SAMPLE}
  fit: {kind: logit, target: crises, predictors: [rise, boom], effects: fixed, threshold_for: rise, SAMPLE}
  average: {kind: bma, family: logit, target: crises, candidates: [rise, boom], SAMPLE}
  early: {kind: logit, target: ahead, predictors: [rise, boom]}
  live: {kind: realtime, of: early, vintages: 2017Q1..2021Q4}
  late: {kind: realtime, of: early, vintages: 2017Q1..2021Q4, offset: -6}
  race: {kind: horse_race, target: ahead, indicators: [rise, boom], lags: [1], effects: [pooled], split: YEAR}
  gap: {kind: gompertz_gap, ratio: p.credit, income: p.income, SAMPLE}
  kmv: {kind: merton, equity: equity, returns: returns, debt: debt, rate: market.rate, market: change(log(market.index)), premium: 0.05}
  compound: {kind: geske, equity: equity, short_debt: debt, long_debt: debt / 3, rate: market.rate, frequency: annual}
  process: {kind: heston_nandi, equity: equity, debt: debt, rate: market.rate, frequency: annual, entities: [Altamar], sample: 2018..2021}
  split: {kind: maturity_simulation, assets: books.assets, volatility: 0.1, short_debt: books.short_debt, long_debt: books.long_debt, rate: 0.02, entities: two}
  variance: {kind: garch, returns: returns, horizon: 5, entities: two, SAMPLE}
  slow: {kind: garch_midas, returns: returns, covariate: indicators.output.1, entities: [Altamar], SAMPLE}
  smooth: {kind: riskmetrics, values: books.assets, SAMPLE}
  cleaned: {kind: clean_debt, interim: interim, annual: annual}
  pooled: {kind: pool, series: [books.assets], groups: {both: two}}
  share: {kind: asset_share, pd: pd, weights: kmv.asset_value, SAMPLE}
  joint: {kind: cimdo, pd: resample(pd, \"annual\"), returns: returns, window: 100, entities: two, SAMPLE}
  factors: {kind: gdfm, series: indicators.output.*, integrated: [pd], transform: probit, dynamic_factors: 1, static_factors: 2, SAMPLE}
  joined: {kind: copula, series: [returns], entities: two, SAMPLE}
  fan: {kind: forecast, of: factors, series: [pd], paths: 100, entities: two}
  record: {kind: forecast_scores, of: fan, vintages: 2017M12..2017M12, SAMPLE}
  leads: {kind: granger, cause: rise, effect: boom, SAMPLE}
  cycles: {kind: spectrum, series: rise, with: boom, SAMPLE}
  moments: {kind: describe, series: [rise], SAMPLE}
  together: {kind: correlation, series: [rise, boom], SAMPLE}
";

/// The spec on the sample data, in which each entry of `series` also names one series output of a model.
fn checked(year: i32) -> Checked {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("spec.yaml");
    let check = |text: &str| {
        std::fs::write(&path, text).unwrap();
        let disk = Disk::new(Some(Path::new(env!("CARGO_MANIFEST_DIR")).join("specs/data")));
        Checked::new(&path, Settings::default(), &disk).unwrap_or_else(|failure| panic!("{failure:?}"))
    };
    let text = SPEC.replace("SAMPLE", "sample: 1970..YEAR").replace("YEAR", &year.to_string());
    let plain = check(&text);
    let mut outputs = String::new();
    for (_, node) in plain.program.graph.iter().filter(|(_, node)| matches!(node.op, Op::Model(..))) {
        for (name, _) in node.ty.parts().into_iter().filter(|(_, part)| part.shape().is_some()) {
            outputs += &format!("  output_{}: {}.{name}\n", outputs.len(), node.origin.owner);
        }
    }
    check(&text.replace("series:\n", &format!("series:\n{outputs}")))
}

/// Other values after the cut, of the same sort, and fewer of them.
fn changed(series: &Series, cut: Period, seed: u64) -> Series {
    let last = series.frequency().ended_by(cut.last_day()).index;
    let is_binary = series.cells().all(|(.., value)| value == 0.0 || value == 1.0);
    let mut random = Seed::new(seed, "later").stream(0);
    let mut change = |(period, value): (i32, f64)| match random.uniform() {
        _ if period <= last => (period, value),
        draw if is_binary => (period, f64::from(draw < 0.1)),
        ..0.05 => (period, f64::NAN),
        draw => (period, value * (0.95 + 0.1 * draw)),
    };
    series.map(|track| track.cells().map(&mut change).collect())
}

#[test]
fn the_spec_has_every_function_and_kind() {
    let checked = checked(2019);
    let used: BTreeSet<&str> = (checked.program.graph.iter())
        .filter_map(|(_, node)| match node.op {
            Op::Call(function, _) => Some(function.name),
            Op::Model(kind, _) => Some(kind.name),
            _ => None,
        })
        .collect();
    let declared =
        functions::all().map(|function| function.name).chain(kinds::ALL.iter().map(|kind| kind.name));
    assert_eq!(declared.filter(|name| !used.contains(name)).collect::<Vec<_>>(), [""; 0]);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3, max_shrink_iters: 0, ..crate::testing::seeded() })]

    #[test]
    fn later_data_change_nothing_up_to_a_cut(year in 2018..2021i32, seed in 0..1000u64) {
        let cut = Period::year(year).unwrap();
        let before = checked(year).program;
        let mut after = checked(year).program;
        after.graph.replace_data(|series| Arc::new(changed(series, cut, seed)));
        let [old, new] = [&before.graph, &after.graph].map(|graph| {
            let evaluator = Evaluator { graph, seed: 1, cut: None, is_rerun: false, progress: &Silent, reruns: &Default::default() };
            evaluator.evaluate(graph.iter().map(|(id, _)| id)).unwrap_or_else(|failures| panic!("{failures:?}"))
        });
        let leaks = leaks(&before.graph);
        let mut moved_as_declared = BTreeSet::new();
        for (id, node) in before.graph.iter() {
            let is_whole_sample = matches!(node.op, Op::Output(model, _) if &*before.graph[model].origin.text == "early");
            if let (Some(old), Some(new), false) = (old.get(id).series(), new.get(id).series(), is_whole_sample) {
                let known = i32::MIN..=old.frequency().ended_by(cut.last_day()).index;
                let is_same = old.within(known.clone()) == new.within(known);
                prop_assert!(is_same || leaks[id.0].is_some(), "`{}` reads the future", node.origin.text);
                moved_as_declared.extend((!is_same).then_some(&*node.origin.text));
            }
            // The tables of a model that is estimated up to the cut. In a race, that is the block before the split.
            if let (Op::Model(_, args), Some(old), Some(new)) = (&node.op, old.get(id).outputs(), new.get(id).outputs())
                && (args.text("sample").starts_with("1970") || args.has("split"))
            {
                for ((name, old), (_, new)) in old.iter().zip(new.iter()).filter(|((name, _), _)| *name != "outside") {
                    let rows = |output: &Output| match output {
                        Output::Table(table) if args.has("split") => format!("{:?}", table.rows().filter(|row| row[0] == "before".into()).collect::<Vec<_>>()),
                        Output::Table(table) => format!("{:?}", table.rows().collect::<Vec<_>>()),
                        Output::Value(value) => value.number().to_string(),
                        Output::Kept(labels) => format!("{labels:?}"),
                    };
                    prop_assert!(rows(old) == rows(new), "`{}.{}` reads the future", node.origin.text, name);
                }
            }
        }
        for name in ["lead(x, 9)", "gap.hp_gap", "gap.linear_gap", "late.probability"] {
            prop_assert!(moved_as_declared.contains(name), "the change did not reach `{}`, but {:?}", name, moved_as_declared);
        }
    }
}
