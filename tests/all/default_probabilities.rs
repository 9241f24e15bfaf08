//! The structural models as specs use them: awkward firms, actual probabilities, and the paper's uses.

use macropru::Run;

use crate::support::{Desk, assert_close, assert_warns, cells, numbers, shown, texts};

const MARKET: &str = "data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
series:
  debt: as_of(books.short_debt + books.long_debt, equity)
models:
";

fn market(models: &str) -> Run {
    Desk::with_samples().run(&format!(
        "{MARKET}{}",
        models.replace("INPUTS", "equity: equity, rate: market.rate, sample: 2019")
    ))
}

#[test]
fn the_unit_of_money_changes_nothing_and_geske_without_long_debt_is_merton() {
    let run = market(
        "  m: {kind: merton, debt: debt, INPUTS}
  g: {kind: geske, short_debt: debt, long_debt: 0, INPUTS}
  h: {kind: heston_nandi, debt: debt, frequency: annual, INPUTS}
  m2: {kind: merton, debt: 1e6 * debt, equity: 1e6 * equity, rate: market.rate, sample: 2019}
  h2: {kind: heston_nandi, debt: 1e6 * debt, equity: 1e6 * equity, rate: market.rate, sample: 2019, frequency: annual}",
    );
    for (one, other, count, tolerance) in [
        ("m.pd", "m2.pd", 72, 1e-9),
        ("m.pd", "g.pd_total", 72, 1e-9),
        ("h.pd", "h2.pd", 6, 1e-4),
    ] {
        let one = cells(&run, one);
        let other = cells(&run, other);
        assert_eq!((one.len(), other.len()), (count, count));
        one.iter()
            .for_each(|(cell, pd)| assert_close(other[cell] / pd, 1.0, tolerance));
    }
}

#[test]
fn a_firm_that_is_the_market_earns_the_premium() {
    let options = "debt: 1e-9, market: change(log(equity)), premium: 0.06, horizon: 4, INPUTS";
    let run = market(&format!(
        "  m: {{kind: merton, {options}}}\n  t: {{kind: merton, method: two_equation, equity_volatility: 0.3, {options}}}"
    ));
    let at = |name: &str| cells(&run, name)["Altamar 2019M06"];
    let gain = 0.06 * 2.0 / at("m.asset_volatility");
    assert_close(at("m.actual_distance") - at("m.distance"), gain, 1e-9);
    assert_close(at("t.actual_distance") - at("t.distance"), gain, 1e-9);
}

#[test]
fn steps_in_reported_debt_are_warned_of() {
    assert_warns(
        &market(
            "  m: {kind: merton, debt: debt * (1 + as_of(books.assets > lag(books.assets), equity)), debt_in_window: as_reported, INPUTS}",
        ),
        "steps in reported debt",
    );
}

#[test]
fn steps_that_allow_several_volatilities_are_warned_of() {
    let row = |day: i32| {
        let debts = if day <= 10 { "1000,12000" } else { "4000,1000" };
        format!("2021-03-{day:02},{},{debts}\n", 100 + 3 * (day % 2))
    };
    let rows: String = (1..=20).map(row).collect();
    let run = |debt: &str| {
        Desk::new().write("f.csv", format!("day,equity,short,long\n{rows}")).run(&format!(
            "data:\n  f: {{file: f.csv, time: day}}\nmodels:\n  m: {{kind: geske, equity: f.equity, \
             short_debt: f.short, long_debt: f.long, rate: 0.02, window: 19, debt_in_window: {debt}}}"
        ))
    };
    let words = "more than one volatility fits";
    assert_warns(&run("as_reported"), words);
    assert!(!run("latest").warnings().concat().contains(words));
}

const FIRMS: &str = "firm,year,assets,debt,volatility\nSound,2020,100,80,0.1\nInsolvent,2020,100,130,0.1\nStill,2020,100,80,0\n\
                     Sunk,2020,100,130,0\nFree,2020,100,0,0.1\nWrong,2020,100,-5,0.1\nThin,2020,1e-3,100,0.8\n";

fn books(models: &str) -> Run {
    Desk::new().write("f.csv", FIRMS).run(&format!(
        "data:\n  f: {{file: f.csv, entity: firm, time: year}}\nmodels:\n{models}"
    ))
}

#[test]
fn an_awkward_firm_gets_an_answer_or_a_reason() {
    let run = books(
        "  b: {kind: merton, method: book, assets: f.assets, volatility: f.volatility, debt: f.debt, rate: 0}
  t: {kind: merton, method: two_equation, equity: f.assets, equity_volatility: f.volatility, debt: f.debt, rate: 0}
  k: {kind: merton, equity: f.assets, debt: f.debt, rate: 4}",
    );
    let pd = cells(&run, "b.pd");
    assert_eq!(
        ["Still", "Sunk", "Free"].map(|firm| pd[&format!("{firm} 2020")]),
        [0.0, 1.0, 0.0]
    );
    assert!(pd["Insolvent 2020"] > 0.99 && (0.01..0.02).contains(&pd["Sound 2020"]));
    assert!((0.1..0.5).contains(&cells(&run, "t.pd")["Thin 2020"]));
    assert_warns(&run, "`debt` must be from zero up: Wrong 2020");
    assert_warns(&run, "for want of a whole `window`");
    assert_warns(&run, "`rate` looks like a percentage");
}

#[test]
fn a_method_takes_its_own_inputs() {
    let refuses = |options: &str, words: &str| {
        Desk::with_samples().refuses(
            &format!("{MARKET}  m: {{rate: 0, equity: equity, {options}}}"),
            words,
        )
    };
    refuses(
        "kind: merton, debt: 1, method: two_equation",
        "needs `equity_volatility`",
    );
    refuses(
        "kind: merton, debt: 1, volatility: 0.2",
        "does not use `volatility`",
    );
    refuses("kind: merton, debt: 1, premium: 0.05", "go together");
    refuses(
        "kind: geske, short_debt: 1, long_debt: 1, maturities: [5, 1]",
        "the second the larger",
    );
}

#[test]
fn assets_are_pooled_and_ranked() {
    let run = books(
        "  p: {kind: pool, series: [f.debt], groups: {a: [Sound, Sunk], b: [Free]}}
  w: {kind: pool, series: [f.volatility], groups: {a: [Sound, Thin]}, how: mean, weights: abs(f.debt)}
  s: {kind: asset_share, pd: f.volatility, weights: f.debt, entities: [Thin, Sound, Still], above: 0.5}",
    );
    assert_eq!(shown(&run, "p.f.debt"), "a 2020=210, b 2020=0");
    assert_close(cells(&run, "w.f.volatility")["a 2020"], 88.0 / 180.0, 1e-15);
    assert_eq!(texts(&run, "s.curve", "entity"), ["Still", "Sound", "Thin"]);
    assert_eq!(
        numbers(&run, "s.curve", "cumulative_share"),
        [80.0 / 260.0, 160.0 / 260.0, 1.0]
    );
    assert_eq!(cells(&run, "s.share")["2020"], 100.0 / 260.0);
}

#[test]
fn book_volatilities_and_rebasing_follow_their_formulas() {
    let desk = Desk::new();
    desk.write("v.csv", "q,x\n2000Q1,0\n2000Q2,0.3\n2000Q3,-0.1\n");
    let run = desk.run("data:\n  v: {file: v.csv, time: q}\nseries:\n  both: book_volatility(exp(v.x), 2)\n  down: downside_volatility(exp(v.x), 2)\n  based: rebase(v.x, 2000Q2, to = 3)");
    assert_close(cells(&run, "both")["2000Q3"], 0.5f64.sqrt(), 1e-15);
    assert_close(cells(&run, "down")["2000Q3"], 0.32f64.sqrt(), 1e-15);
    assert_close(cells(&run, "based")["2000Q3"], -1.0, 1e-15);
}

#[test]
fn the_shipped_spec_cleans_its_debt_and_finds_the_crisis() {
    let run = Desk::with_samples().run("extends: default-probabilities.yaml");
    assert!(
        run.number("cleaned.changed").unwrap() > 0.0
            && numbers(&run, "cleaned.changes", "rule")
                .iter()
                .all(|rule| *rule <= 2.0)
    );
    for model in ["merton", "timely", "heston_nandi", "geske", "local"] {
        let peak = cells(&run, &format!("{model}.index"))
            .into_iter()
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .unwrap();
        assert!(
            ("2018".."2020").contains(&peak.0.as_str()),
            "{model} peaks in {peak:?}"
        );
    }
    assert_eq!(numbers(&run, "comovement.correlations", "kendall").len(), 8);
}
