//! The market measures, the stress index, growth at risk and weekly data, from a spec.

use macropru::{Options, Run};

use crate::support::{
    Desk, assert_close, assert_notes, assert_warns, cells, files, numbers, shown, texts,
};

const DATA: &str = "params: {unit: 1}
data:
  equity: {file: data/market-values.csv, time: date, across: entities}
  market: {file: data/market.csv, time: date}
  books: {file: data/balance-sheets.csv, entity: firm, time: quarter}
  m: {file: data/economies.csv, entity: country, time: quarter}
series:
  returns: unit * change(log(equity))
  system: unit * change(log(market.index))
  debt: as_of(books.short_debt + books.long_debt, equity)
  moves: resample(abs(returns), \"weekly\", \"mean\")
  boom: unit * growth(m.house_prices, 1)
models:
";
const PAIR: &str = "returns: returns, system: system, entities: [Altamar, Borealis]";

/// Each kind's options, its main series, and the power of the returns' unit in that.
fn kinds() -> [(String, &'static str, i32); 8] {
    let srisk = format!("kind: srisk, {PAIR}, equity: equity, debt: debt");
    [
        (format!("kind: covar, {PAIR}, state: [rolling_sd(system, 20)]"), "delta_covar", 1),
        (format!("kind: mes, {PAIR}"), "mes", 1),
        (srisk.clone(), "srisk", 0),
        (format!("{srisk}, beta: rolling"), "beta", 0),
        ("kind: absorption, returns: returns".into(), "turbulence", 0),
        ("kind: spillovers, series: returns, lags: 1, window: 200".into(), "net", 0),
        ("kind: stress_index, start: 2013..2015, segments: {a: ['moves[\"Altamar\"]'], b: ['moves[\"Borealis\"]']}".into(), "index", 0),
        ("kind: growth_at_risk, growth: boom, predictors: [boom, change(m.credit, 8)], draws: 10".into(), "shortfall", 1),
    ]
}

fn run(models: &str) -> Run {
    Desk::with_samples().run(&format!("{DATA}{models}"))
}

#[test]
fn the_unit_of_the_returns_only_scales_a_result() {
    for (options, series, power) in kinds() {
        let spec = format!("{DATA}  it: {{{options}}}");
        let [decimals, per_cent] = [spec.clone(), spec.replace("unit: 1", "unit: 100")]
            .map(|spec| cells(&Desk::with_samples().run(&spec), &format!("it.{series}")));
        assert!(
            decimals.len() > 100 && decimals.keys().eq(per_cent.keys()),
            "{options}"
        );
        let scale = if power == 1 { 100.0 } else { 1.0 };
        for (small, large) in decimals.values().zip(per_cent.values()) {
            assert_close(small * scale, *large, 1e-5 * (1.0 + large.abs()));
        }
    }
}

#[test]
fn each_works_under_every_rerun_on_any_number_of_threads() {
    for (options, series, _) in kinds() {
        let desk = Desk::with_samples();
        let shocked = if options.contains("boom") {
            "boom"
        } else {
            "equity"
        };
        let run = desk.run(&format!(
            "{DATA}  it: {{{options}}}
  live: {{kind: realtime, of: it, vintages: 2019Q4..2019Q4}}
  held: {{kind: frozen, of: it, as_of: 2019Q4}}
  none: {{kind: scenario, of: it, shocks: {{{shocked}: {shocked} + 0}}}}
  grid: {{kind: sweep, of: it, over: {{unit: [1, 2]}}}}"
        ));
        let then = Desk::with_samples()
            .try_run(
                &format!("{DATA}  it: {{{options}}}"),
                &Options::new().as_of("2019Q4"),
            )
            .unwrap();
        let of = |run: &Run, model: &str| cells(run, &format!("{model}.{series}"));
        let [live, held, then] = [of(&run, "live"), of(&run, "held"), of(&then, "it")];
        assert!(!live.is_empty(), "{options}");
        for (cell, value) in live {
            assert_eq!([then[&cell], held[&cell]], [value; 2], "{options} {cell}");
        }
        assert_eq!(of(&run, "none.it"), of(&run, "it"), "{options}");
        assert_eq!(run.number("grid.failed"), Some(0.0));
        for threads in [1, 3] {
            desk.command(&format!(
                "run spec.yaml --threads {threads} --out {threads}"
            ))
            .expect(0, "Wrote");
        }
        assert!(
            files(&desk.path("1")) == files(&desk.path("3")),
            "{options}"
        );
    }
}

#[test]
fn each_feeds_a_series_and_a_page_of_the_pack() {
    for (options, series, _) in kinds() {
        let run = Desk::with_samples().run(&format!(
            "{}  it: {{{options}}}\nreport:\n  pages:\n    - chart: {{series: twice, title: Twice the measure}}",
            DATA.replace("models:", &format!("  twice: 2 * it.{series}\nmodels:"))
        ));
        let mut doubled = cells(&run, &format!("it.{series}"));
        doubled.values_mut().for_each(|value| *value *= 2.0);
        assert_eq!(cells(&run, "twice"), doubled, "{options}");
        assert!(
            run.report().contains("Chart 1. Twice the measure"),
            "{options}"
        );
    }
}

/// A firm that is twice the system has twice its value at risk, a slope of a half, and a beta of 2.
#[test]
fn a_levered_copy_of_the_system_has_the_measures_that_follow() {
    let run = run(
        "  c: {kind: covar, returns: 2 * system, system: system}
  s: {kind: srisk, returns: 2 * system, system: system, equity: 100 + 0 * system, debt: 1000 + 0 * system, beta: rolling}
  one: {kind: mes, returns: system, system: system}
  two: {kind: mes, returns: 2 * system, system: system}",
    );
    let last = |series: &str| *numbers(&run, series, "value").last().unwrap();
    assert!(last("c.var") > 0.0 && last("one.mes") > 0.0);
    assert_close(last("c.covar"), last("c.var") / 2.0, 1e-12);
    assert_close(last("two.mes"), 2.0 * last("one.mes"), 1e-15);
    assert_close(last("s.lrmes"), 1.0 - 0.6 * 0.6, 1e-12);
    assert_close(last("s.srisk"), 80.0 - 0.92 * 0.36 * 100.0, 1e-9);
}

#[test]
fn a_late_listing_and_a_failure_are_named_and_the_others_go_on() {
    let run = run("  a: {kind: absorption, returns: returns}
  m2: {kind: mes, returns: returns, system: system}
  s: {kind: spillovers, series: returns, lags: 1, window: 200}
  rest: {kind: spillovers, series: returns, lags: 1, window: 200, entities: [Altamar, Borealis, Castellan, Dorrance, Everholt]}",
);
    let entities = cells(&run, "a.entities");
    assert_eq!(entities.values().copied().fold(0.0, f64::max), 6.0);
    assert_eq!(entities.values().last(), Some(&5.0));
    assert_warns(&run, "for it lacks: Everholt");
    assert_warns(&run, "lacks Fairmount (last in 2023M10)");
    // The days after the failure are no holiday, so the later windows are those of the survivors alone.
    assert_close(
        cells(&run, "s.index")["2024M01"],
        cells(&run, "rest.index")["2024M01"],
        1e-12,
    );
}

#[test]
fn markets_with_different_holidays_keep_their_common_days() {
    let desk = Desk::with_samples();
    let mut lines: Vec<String> = desk
        .read("data/market-values.csv")
        .lines()
        .map(str::to_owned)
        .collect();
    for (row, line) in lines
        .iter_mut()
        .enumerate()
        .skip(2)
        .filter(|(row, _)| row % 40 < 2)
    {
        let mut cells: Vec<&str> = line.split(',').collect();
        cells[1 + row % 2] = "";
        *line = cells.join(",");
    }
    desk.write("data/market-values.csv", lines.join("\n"));
    let run = desk.run(&format!(
        "{DATA}  a: {{kind: absorption, returns: returns, entities: [Altamar, Borealis]}}
  s: {{kind: spillovers, series: returns, window: 200, entities: [Altamar, Borealis, Castellan]}}"
    ));
    assert_notes(&run, "as on a holiday");
    assert!(cells(&run, "a.ratio").len() > 120 && cells(&run, "s.net").len() > 3 * 120);
}

#[test]
fn a_singular_window_and_a_failed_fit_are_named() {
    let run = run(
        "  s: {kind: spillovers, series: \"coalesce(within(returns, 2015..2024), 0 * returns)\", lags: 1, window: 100, entities: [Altamar, Borealis]}
  c: {kind: covar, returns: returns, system: system, sample: 2013M01..2013M12}",
    );
    assert_warns(&run, "the VAR is singular");
    assert!(texts(&run, "s.index", "period")[0].starts_with("2015"));
    assert_warns(&run, "too few rows in the tail: Everholt");
    assert!(texts(&run, "c.var", "entity").contains(&"Altamar".to_owned()));
}

#[test]
fn a_simulated_loss_is_near_the_formula_and_needs_decimals() {
    let options = "kind: srisk, returns: returns, system: system, equity: equity, debt: debt, entities: [Altamar], frequency: annual, crash: 0.1";
    let models = format!("  f: {{{options}}}\n  s: {{{options}, lrmes: simulated, days: 60}}");
    let run = run(&models);
    let mean = |series: &str| {
        let values = numbers(&run, series, "value");
        values.iter().sum::<f64>() / values.len() as f64
    };
    // The crashes that count go further than the threshold.
    assert!(
        (1.0..2.0).contains(&(mean("s.lrmes") / mean("f.lrmes"))),
        "{} {}",
        mean("s.lrmes"),
        mean("f.lrmes")
    );
    Desk::with_samples().refuses(
        &format!("{DATA}{models}").replace("unit: 1", "unit: 100"),
        "look like per cent",
    );
}

#[test]
fn the_contributions_sum_to_the_stress_index() {
    let (options, ..) = &kinds()[6];
    let run = run(&format!("  it: {{{options}, weights: [1, 3]}}"));
    let parts = numbers(&run, "it.contributions", "value");
    for (index, parts) in numbers(&run, "it.index", "value")
        .iter()
        .zip(parts.chunks(3))
    {
        assert_close(parts.iter().sum(), *index, 1e-14);
        assert!(parts[2] <= 1e-14 && (0.0..=1.0).contains(index));
    }
}

#[test]
fn growth_at_risk_leads_with_its_record_in_real_time() {
    let desk = Desk::with_samples();
    let run = desk.run(&format!(
        "{DATA}  it: {{kind: growth_at_risk, growth: boom, predictors: [boom], effects: fixed, level: 0.1, draws: 20}}
  live: {{kind: realtime, of: it, vintages: 2010Q1..2011Q4}}"
    ));
    assert_eq!(cells(&run, "it.at_risk"), cells(&run, "it.q10"));
    let [shortfall, at_risk, median] = ["shortfall", "at_risk", "median"]
        .map(|series| numbers(&run, &format!("it.{series}"), "value"));
    assert!(
        (0..median.len())
            .all(|cell| shortfall[cell] < at_risk[cell] && at_risk[cell] <= median[cell])
    );
    assert!(
        numbers(&run, "it.coefficients", "std_error")
            .iter()
            .all(|error| *error > 0.0)
    );
    desk.command("run spec.yaml")
        .expect(0, "of 64 outcomes fell below the 10% quantile");
}

#[test]
fn options_that_cannot_work_are_refused() {
    for (options, words) in [
        (
            "kind: mes, returns: returns, system: returns",
            "has entities",
        ),
        ("kind: absorption, returns: system", "no entities"),
        (
            "kind: spillovers, series: returns, sample: 2020-01-01..2020-01-20",
            "singular",
        ),
        (
            "kind: growth_at_risk, growth: system, predictors: [system]",
            "daily",
        ),
        (
            "kind: growth_at_risk, growth: boom, predictors: [boom, 2 * boom]",
            "`2 * boom` moves exactly with `boom`",
        ),
        (
            "kind: stress_index, start: 1990..1991, segments: {a: [moves]}",
            "periods of `start`",
        ),
        (
            "kind: stress_index, start: 2013..2014, segments: {a: [moves]}, weights: [1, 2]",
            "cannot weigh",
        ),
    ] {
        Desk::with_samples().refuses(&format!("{DATA}  it: {{{options}}}"), words);
    }
}

#[test]
fn an_asymmetric_garch_adds_gamma_and_fits_no_worse() {
    let run = run(
        "  plain: {kind: garch, returns: system, ar: 1}\n  gjr: {kind: garch, returns: system, ar: 1, asymmetry: true}",
    );
    assert_eq!(
        texts(&run, "gjr.coefficients", "term"),
        ["mu", "ar1", "omega", "alpha", "gamma", "beta"]
    );
    let likelihood = |model: &str| numbers(&run, &format!("{model}.fits"), "log_likelihood")[0];
    assert!(likelihood("gjr") >= likelihood("plain"));
}

#[test]
fn iso_weeks_are_read_only_when_asked_for() {
    let desk = Desk::new();
    desk.write(
        "w.csv",
        "t,x\n2004-W53,1\n2005W01,2\n2005W02,3\n2005W03,4\n2005W04,5\n2005W05,6\n",
    );
    desk.refuses(
        "data: {w: {file: w.csv, time: t}}\nseries: {x: w.x}",
        "frequency: weekly",
    );
    desk.write(
        "d.csv",
        "t,x\n2005-01-02,1\n2005-01-03,2\n2005-01-07,4\n2008-12-29,8\n",
    );
    let run = desk.run(
        "data: {w: {file: w.csv, time: t, frequency: weekly}, d: {file: d.csv, time: t, frequency: daily}}
series:
  part: within(change(w.x), 2005W01..2005W02)
  month: resample(w.x, \"monthly\", \"sum\")
  weeks: resample(d.x, \"weekly\", \"mean\")",
    );
    assert_eq!(shown(&run, "part"), "2005W01=1, 2005W02=1");
    // January's Sundays end the weeks from 2004W53 to 2005W04.
    assert_eq!(shown(&run, "month"), "2005M01=15");
    assert_eq!(shown(&run, "weeks"), "2004W53=1, 2005W01=3, 2009W01=8");
}
