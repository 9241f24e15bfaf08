//! Market data as vendors ship it: other holidays, other units, and prices where returns are wanted.

use macropru::Run;

use crate::support::{
    Desk, assert_close, assert_quiet, assert_warns, noise, numbers, weekdays, wide,
};

const DAYS: usize = 520;
const PAIR: &str = "returns: returns, system: system, frequency: annual, window: 400";

/// Prices, by day.
struct Market {
    index: Vec<f64>,
    /// Its beta is exactly 1.5.
    alder: Vec<f64>,
    birch: Vec<f64>,
    debt: Vec<f64>,
}

fn prices(returns: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut logarithm = 5.0;
    let price = |change: f64| {
        logarithm += 0.01 * change;
        libm::exp(logarithm)
    };
    returns.map(price).collect()
}

impl Market {
    fn new() -> Self {
        let common = noise(1, DAYS);
        Self {
            index: prices(common.iter().copied()),
            alder: prices(common.iter().map(|common| 1.5 * common)),
            birch: prices(
                common
                    .iter()
                    .zip(noise(2, DAYS))
                    .map(|(common, own)| common + own),
            ),
            debt: vec![1500.0; DAYS],
        }
    }

    fn run(&self, model: &str) -> Run {
        let desk = Desk::new();
        desk.write(
            "p.csv",
            wide(
                weekdays(DAYS),
                &[("Alder", &self.alder), ("Birch", &self.birch)],
            ),
        );
        desk.write(
            "m.csv",
            wide(
                weekdays(DAYS),
                &[("index", &self.index), ("debt", &self.debt)],
            ),
        );
        desk.run(&format!(
            "data:\n  p: {{file: p.csv, time: date, across: entities}}\n  m: {{file: m.csv, time: date}}
series:\n  returns: change(log(p))\n  system: change(log(m.index))\nmodels:\n  fit: {{{model}}}"
        ))
    }
}

fn srisk(debt: &str) -> String {
    format!("kind: srisk, {PAIR}, equity: p, debt: '{debt}', beta: rolling")
}

fn merton(debt: &str, premium: f64) -> String {
    format!(
        "kind: merton, equity: p, debt: '{debt}', rate: 0.02, market: system, premium: {premium}, frequency: annual"
    )
}

#[test]
fn clean_data_raise_no_warning() {
    for model in [
        srisk("m.debt"),
        merton("m.debt", 0.05),
        format!("kind: mes, {PAIR}"),
        "kind: absorption, returns: returns".into(),
    ] {
        assert_quiet(&Market::new().run(&model));
    }
}

#[test]
fn different_holidays_leave_beta_and_correlations_as_they_are() {
    let mut market = Market::new();
    (5..DAYS - 5)
        .step_by(11)
        .for_each(|day| market.alder[day] = f64::NAN);
    (7..DAYS - 5)
        .step_by(13)
        .for_each(|day| market.index[day] = f64::NAN);
    assert_close(
        numbers(&market.run(&srisk("m.debt")), "fit.beta", "value")[0],
        1.5,
        1e-9,
    );

    let covar = market.run("kind: covar, returns: returns, system: system, entities: [Alder]");
    assert_close(
        *numbers(&covar, "fit.coefficients", "estimate")
            .last()
            .unwrap(),
        1.0 / 1.5,
        1e-9,
    );

    // With a correlation of 1, the drift rises by the premium times the ratio of the volatilities.
    let run = market.run(&(merton("1e-3 * m.debt", 0.06) + ", entities: [Alder]"));
    let last = |table: &str| *numbers(&run, table, "value").last().unwrap();
    let gain = (last("fit.actual_distance") - last("fit.distance")) * last("fit.asset_volatility");
    assert_close(gain, 1.5 * 0.06, 0.005);

    market.birch = Market::new().index;
    (3..DAYS - 5)
        .step_by(17)
        .for_each(|day| market.birch[day] = f64::NAN);
    let joint = market.run("kind: cimdo, pd: '0.05 + 0 * resample(p, \"annual\")', returns: returns, window: 200, min_eigenvalue: 1e-4");
    let correlations = numbers(&joint, "fit.correlation", "observed");
    assert!(
        correlations.iter().all(|value| *value > 0.999),
        "{correlations:?}"
    );
}

#[test]
fn prices_are_no_returns_in_any_kind() {
    for model in [
        "kind: mes, returns: p, system: system",
        "kind: covar, returns: log(p) - 5, system: system",
        "kind: srisk, returns: p, system: system, equity: p, debt: m.debt, beta: rolling",
        "kind: garch, returns: p",
        "kind: absorption, returns: p",
        "kind: cimdo, pd: '0.05 + 0 * resample(p, \"annual\")', returns: p, window: 100",
        "kind: merton, equity: p, returns: p / 1000, debt: m.debt, rate: 0.02",
    ] {
        let run = Market::new().run(model);
        assert_warns(&run, "`returns` looks like prices");
        assert_warns(&run, "to 2019-12-27) and Birch (2018-01-0");
    }
    assert_warns(
        &Market::new().run("kind: mes, returns: returns, system: m.index"),
        "`system` looks like prices",
    );
}

#[test]
fn a_change_of_unit_is_named_with_its_day() {
    let mut market = Market::new();
    market.birch[300..]
        .iter_mut()
        .for_each(|price| *price /= 100.0);
    for model in [
        srisk("m.debt"),
        merton("m.debt", 0.05),
        format!("kind: mes, {PAIR}"),
        "kind: garch, returns: growth(p)".into(),
    ] {
        assert_warns(
            &market.run(&model),
            "thousands to millions: Birch (2019-02-25)",
        );
    }
    let mut market = Market::new();
    market.debt[300..]
        .iter_mut()
        .for_each(|debt| *debt *= 1000.0);
    assert_warns(
        &market.run(&merton("m.debt", 0.05)),
        "`debt` jumps over fiftyfold",
    );
}

#[test]
fn debt_in_another_unit_and_percentages_are_named() {
    let market = Market::new();
    for (debt, words) in [
        ("1000 * m.debt", "always over 300"),
        ("m.debt / 1000", "always under 0.05"),
    ] {
        assert_warns(&market.run(&srisk(debt)), words);
        assert_warns(&market.run(&merton(debt, 0.05)), words);
    }
    assert_warns(
        &market.run(&merton("m.debt", 5.0)),
        "`premium` looks like a percentage",
    );
    assert_warns(
        &market.run(&merton("m.debt", 0.05).replace("system", "100 * system")),
        "`market` looks like a percentage",
    );
    Desk::with_samples().refuses(
        "data: {p: {file: data/market-values.csv, time: date, across: entities}}\nmodels: {fit: {kind: absorption, returns: p, share: 20}}",
        "for 20 per cent write 0.2",
    );
}

#[test]
fn an_index_that_is_misdated_or_constant_is_named() {
    let mut market = Market::new();
    market.index.rotate_right(1);
    market.index[0] = market.index[1];
    assert_warns(
        &market.run(&srisk("m.debt")),
        "`system` far more than with the same, so it seems dated a day late",
    );
    assert_warns(&market.run(&merton("m.debt", 0.05)), "dated a day late");
    market.index.fill(100.0);
    assert_warns(
        &market.run("kind: covar, returns: returns, system: system"),
        "the price behind `system` stays unchanged",
    );
}

#[test]
fn a_padded_series_and_a_short_window_are_named() {
    let mut market = Market::new();
    let last = market.birch[400];
    market.birch[400..].fill(last);
    assert_warns(
        &market.run("kind: spillovers, series: p, lags: 1"),
        "Birch (2019-07-15 to 2019-12-27)",
    );
    let desk = Desk::with_samples();
    let spec = "data: {p: {file: data/market-values.csv, time: date, across: entities}}
models: {fit: {kind: absorption, returns: change(log(p)), window: 5}}";
    assert_warns(&desk.run(spec), "no more rows than there are entities");
}

#[test]
fn a_merger_is_no_volatility() {
    let mut assets = prices(noise(3, 20).into_iter());
    assets[12..].iter_mut().for_each(|value| *value *= 1.8);
    let desk = Desk::new();
    desk.write(
        "a.csv",
        wide(
            (0..20).map(|row| format!("{}Q{}", 2015 + row / 4, row % 4 + 1)),
            &[("Birch", &assets)],
        ),
    );
    let run = |rest: &str| {
        desk.run(&format!(
            "data: {{a: {{file: a.csv, time: date, across: entities}}}}\n{rest}"
        ))
    };
    for rest in [
        "series: {v: book_volatility(a)}",
        "models: {v: {kind: riskmetrics, values: a, decay: 0.9}}",
    ] {
        assert_warns(&run(rest), "passes for volatility: Birch (2018Q1)");
    }
    assert_quiet(&run("series: {v: downside_volatility(a)}"));
}
