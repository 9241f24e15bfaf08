//! Properties that hold for every function and every kind, shown on one spec that has them all.

mod caching;
mod hindsight;
mod holding;
mod naming;

use std::collections::BTreeSet;
use std::path::Path;

use super::cache::Cache;
use super::conditions::Conditions;
use super::evaluate::Evaluator;
use super::graph::{Graph, Op};
use super::values::Values;
use crate::audit::{Checked, Disk, Settings};
use crate::base::progress::Silent;
use crate::library::{Output, Value, functions, kinds};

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
  loans: {file: loan-books.csv, entity: bank, keys: {portfolio: portfolio}, time: quarter, value: loans}
  weights: {by: [portfolio], values: {Firms: 1, Homes: 0.35, Consumers: 0.75}}
params: {two: [Altamar, Borealis], mu: 0.5}
extends: macropru/basel
functions:
  weighted(x): cross_sum(x * weights, over = \"portfolio\")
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
    - [ramp(x, 2010..2012, scale = 0.5), normal_cdf(rise), normal_quantile(pd), logistic(rise), logit(pd)]
    - [percentile(x), zscore(x, 4), percentile(x, two_sided = true), zscore(x, two_sided = true), within(x, 2000..2022), only(x, \"Corvale\"), last(x), at(x, 2022)]
    - [mean([x, boom], [1, 2]), sum([x, boom]), cross_mean(x, others = true), rolling_min(x, 4), rolling_max(x, 4), cumulative_sum(x), interpolate(x)]
    - [hamilton_gap(x), cf_gap(x), hamilton_gap(x, two_sided = true), cf_gap(x, two_sided = true)]
    - [cross_mean(x, m.prices), cross_sum(x), cross_quantile(x, 0.3)]
    - [cross_min(x), cross_max(x), cross_count(loans, over = \"portfolio\"), rank(x), round(x, 1), during(x, 2019..2022)]
    - [peak(x), trough(x, 2015..2023), total(loans), cumulative_product(x / 100), cumulative_min(x), cumulative_max(x), from_year_to_date(x)]
    - [except(loans, \"Homes\", key = \"portfolio\"), rekey(x, \"entity\", \"home\"), with_key(x, part = \"all\"), follow(x, 1.01 * within(x, 2016..2024)), loans[portfolio = \"Firms\"]]
    - [weighted(loans), irb_corporate(pd, 0.45), x * lookup(fit.coefficients, \"estimate\", term = \"rise\")]
models:
  screen: {kind: signals, target: crises, indicators: [rise, boom], SAMPLE}
  ensemble: {kind: logit_ensemble, target: crises, candidates: [rise, boom, x], choose: 1..2, SAMPLE}
  scores: {kind: evaluate, target: crises, score: rise, draws: 20, SAMPLE}
  fit: {kind: logit, target: crises, predictors: [rise, boom], mu: mu, effects: fixed, threshold_for: rise, SAMPLE}
  average: {kind: bma, family: logit, target: crises, candidates: [rise, boom], SAMPLE}
  early: {kind: logit, target: ahead, predictors: [rise, boom]}
  live: {kind: realtime, of: early, vintages: 2017Q1..2021Q4}
  late: {kind: realtime, of: early, vintages: 2017Q1..2021Q4, offset: -6}
  cycle: {kind: composite, target: crises, indicators: [rise, boom], SAMPLE}
  trees: {kind: forest, target: crises, predictors: [rise, boom], trees: 10, SAMPLE}
  held: {kind: frozen, of: early, as_of: 2012}
  out: {kind: cross_validate, of: ensemble, by: entity, folds: 2}
  shocked: {kind: scenario, of: fit, shocks: {x: 1.1 * x}}
  grid: {kind: sweep, of: fit, over: {mu: [0.4, 0.6]}}
  duel: {kind: compare, target: crises, scores: [rise, boom], draws: 20, SAMPLE}
  race: {kind: horse_race, target: ahead, indicators: [rise, boom], lags: [1], effects: [pooled], split: SPLIT}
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
  tails: {kind: covar, returns: returns, system: change(log(market.index)), state: [market.rate], entities: two, SAMPLE}
  worst: {kind: mes, returns: returns, system: change(log(market.index)), frequency: weekly}
  lack: {kind: srisk, returns: returns, system: change(log(market.index)), equity: equity, debt: debt, entities: two, SAMPLE}
  coupled: {kind: absorption, returns: returns}
  links: {kind: spillovers, series: returns, lags: 1, window: 100, entities: two}
  strain: {kind: stress_index, segments: {credit: [rise], homes: [boom]}, start: 1990..1999}
  downside: {kind: growth_at_risk, growth: boom, predictors: [rise], effects: fixed, draws: 5, SAMPLE}
  moments: {kind: describe, series: [rise], SAMPLE}
  together: {kind: correlation, series: [rise, boom], SAMPLE}
  path:
    kind: projection
    over: 2016Q1..2024Q4
    history: {book: loans, capital: 0.1 * weighted(loans)}
    equations:
      book: lag(book, 1) * (1 + 0.1 * (capital / weighted(book) - 0.1))
      capital: lag(capital, 1) + 0.002 * weighted(change(loans, 1) + book) - 0.0001 * mu * cross_sum(lag(capital, 1))
  line: {kind: regression, target: rise, predictors: [boom], own_lags: 1, weights: x, effects: two_way, errors: clustered, from: 2022Q1, SAMPLE}
  lines: {kind: regression, target: growth(loans), predictors: [cross_mean(boom)], own_lags: 2, effects: separate, errors: hac, SAMPLE}
  satellite: {kind: bma, target: rise, candidates: [boom, x], own_lags: 1, positive: [boom], SAMPLE}
  tested: {kind: backtest, of: line, origins: 2010Q1..2011Q4, horizon: 4}
  system: {kind: var, variables: [rise, boom], draws: 100, SAMPLE}
  aftermath: {kind: local_projection, target: x, shock: onset(crises), controls: [lag(rise, 1)], horizon: 4, effects: fixed, sample: 1980..2016}
  web: {kind: network, lending: weighted(loans), borrowing: weighted(loans), sample: 2019..2021}
  domino: {kind: contagion, exposures: web.exposures, capital: 0.55 * weighted(loans), loss: 0.1 * weighted(loans), method: debtrank, lgd: 0.5, each: true}
  sale: {kind: fire_sales, holdings: loans, other_assets: weighted(loans), capital: 0.1 * weighted(loans), max_leverage: 25, impact: 0.00001}
  roots: {kind: stationarity, x: [x, rise], SAMPLE}
  froth: {kind: bubbles, x: x, window: 30, lags: 1, draws: 100}
  levels: {kind: calibrate, score: rise, target: crises, SAMPLE}
  breaches: {kind: coverage, x: boom, quantile: lag(boom, 4) - 5, level: 0.1, SAMPLE}
  reverse: {kind: solve, vary: mu, between: [0, 1], root_of: 3 * mu^2 - 1}
";

/// The spec on the sample data, in which each entry of `series` also names one series output of a model.
fn checked(year: i32) -> Checked {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("spec.yaml");
    let check = |text: &str| {
        std::fs::write(&path, text).unwrap();
        let disk = Disk::new(Some(
            Path::new(env!("CARGO_MANIFEST_DIR")).join("specs/data"),
        ));
        Checked::new(&path, Settings::default(), &disk)
            .unwrap_or_else(|failure| panic!("{failure:?}"))
    };
    let text = SPEC
        .replace("SAMPLE", "sample: 1970..YEAR")
        .replace("YEAR", &year.to_string());
    let text = text.replace("SPLIT", &year.min(2020).to_string());
    let plain = check(&text);
    let mut outputs = String::new();
    for (_, node) in plain
        .program
        .graph
        .iter()
        .filter(|(_, node)| matches!(node.op, Op::Model(..)))
    {
        for (name, _) in node
            .ty
            .parts()
            .into_iter()
            .filter(|(_, part)| part.shape().is_some())
        {
            outputs += &format!("  output_{}: {}.{name}\n", outputs.len(), node.origin.owner);
        }
    }
    check(&text.replace("series:\n", &format!("series:\n{outputs}")))
}

fn evaluate_all(graph: &Graph, conditions: &Conditions) -> Values {
    let cache = Cache::new(graph);
    let evaluator = Evaluator::new(graph, 1, conditions, &Silent, &cache);
    evaluator
        .evaluate(graph.iter().map(|(id, _)| id))
        .unwrap_or_else(|failures| panic!("{failures:?}"))
}

/// Equal for outputs that a run folder would hold as the same bytes.
fn written(output: &Output) -> String {
    match output {
        Output::Table(table) => format!("{:?}", table.rows().collect::<Vec<_>>()),
        Output::Value(Value::Model(_)) => unreachable!("an output is no model"),
        Output::Value(value) => format!("{value:?}"),
        Output::Kept(labels) => format!("{labels:?}"),
    }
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
    let declared = functions::all()
        .map(|function| function.name)
        .chain(kinds::ALL.iter().map(|kind| kind.name));
    assert_eq!(
        declared
            .filter(|name| !used.contains(name))
            .collect::<Vec<_>>(),
        [""; 0]
    );
}
