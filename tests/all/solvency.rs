//! The libraries `macropru/solvency` and `macropru/second-rounds`.

use macropru::Run;

use crate::support::{Desk, assert_close, cells, numbers};

const SPEC: &str = "extends: macropru/solvency
params: {start: 2024, horizon: 2025..2027, growth: 0}
data:
  capital: {by: [entity], values: {A: 12, B: 9}}
  assets: {by: [entity], values: {A: 200, B: 150}}
  loans: {by: [entity, portfolio], values: {A: {Firms: 60, Homes: 100}, B: {Firms: 90}}}
  held: {by: [entity, market], values: {A: {State: 30}, B: {State: 40}}}
  risk_weight: {by: [portfolio], values: {Firms: 1, Homes: 0.4}}
  lgd: {by: [portfolio], values: {Firms: 0.5, Homes: 0.1}}
  pd: {by: [period], values: {2025: 0.1, 2026: 0.06, 2027: 0.01}}
series:
  loss_rate: expected_loss(severity * pd, lgd, 1)
  income_rate: 0.01
  loan_growth: growth
  bonds: held
  duration: 4
  yield_change: 0.005
";

fn run(edits: &[(&str, &str)]) -> Run {
    Desk::new().run(
        &edits
            .iter()
            .fold(SPEC.to_owned(), |spec, (from, to)| spec.replace(from, to)),
    )
}

#[test]
fn the_first_round_is_a_plain_loop() {
    let run = run(&[("growth: 0", "growth: 0.02")]);
    assert_eq!(run.failed_checks(), [""; 0]);
    let (mut capital, mut assets, mut firms, mut homes, mut bonds) =
        (12.0f64, 200.0, 60.0, 100.0, 30.0);
    for (year, pd) in [(2025, 0.1), (2026, 0.06), (2027, 0.01)] {
        let profit: f64 = 0.01 * assets - pd * (0.5 * firms + 0.1 * homes) - 0.02 * bonds;
        let free = ((100.0 * capital / (firms + 0.4 * homes) - 4.5) / 2.5).clamp(0.0, 1.0);
        capital += if profit > 0.0 {
            0.75 * profit * (1.0 - 0.4 * free)
        } else {
            profit
        };
        assets += 0.02 * (firms + homes - bonds);
        (firms, homes, bonds) = (1.02 * firms, 1.02 * homes, 0.98 * bonds);
        assert_close(
            cells(&run, "ratio")[&format!("A {year}")],
            100.0 * capital / (firms + 0.4 * homes),
            1e-10,
        );
        assert_close(
            cells(&run, "leverage_ratio")[&format!("A {year}")],
            100.0 * capital / assets,
            1e-10,
        );
    }
}

#[test]
fn at_its_reverse_severity_a_bank_just_reaches_the_hurdle() {
    let severity = cells(&run(&[]), "reverse.value")["A"];
    let at_that = run(&[("growth: 0", &format!("growth: 0, severity: {severity}"))]);
    assert_close(cells(&at_that, "lowest_ratio")["A"], 4.5, 1e-8);
    assert!(cells(&at_that, "shortfall")["B"] > 0.0);
}

#[test]
fn a_mild_result_is_no_all_clear() {
    assert!(!run(&[]).report().contains("no all-clear"));
    assert!(
        run(&[("growth: 0", "growth: 0, severity: 0.1")])
            .report()
            .contains("no all-clear")
    );
}

#[test]
fn what_is_missing_is_named_once() {
    let ended = Desk::new()
        .write("s.yaml", "version: 1\nextends: macropru/second-rounds")
        .command("check s.yaml");
    ended.expect(1, "Each bank's CET1 capital");
    assert_eq!(ended.said.matches("the spec must define").count(), 10);
    assert!(!ended.said.contains("nothing is called"), "{}", ended.said);
}

#[test]
fn one_mistake_is_one_error() {
    for (from, to, error) in [
        (
            "horizon: 2025..2027, ",
            "",
            "the spec must define `horizon`",
        ),
        ("severity * pd", "severity * pf", "nothing is called `pf`"),
    ] {
        let spec = format!("version: 1\n{}", SPEC.replace(from, to));
        let ended = Desk::new().write("s.yaml", spec).command("check s.yaml");
        ended.expect(1, error);
        assert_eq!(ended.said.matches("error:").count(), 1, "{}", ended.said);
    }
    let ended = Desk::new()
        .write(
            "s.yaml",
            "version: 1\nfunctions: {f(x): x + lost}\nseries: {a: f(1), b: f(2)}",
        )
        .command("check s.yaml");
    assert_eq!(ended.said.matches("error:").count(), 1, "{}", ended.said);
}

#[test]
fn amounts_in_other_units_fail_a_check_that_names_the_bank() {
    for (from, to, check) in [
        ("B: 9}", "B: 0.009}", "capital_is_in_the_units"),
        ("B: 150}", "B: 100}", "fit_in_assets"),
        ("Firms: 90", "Firms: 0.09", "loans_are_in_the_units"),
        ("Firms: 90", "Firms: -90", "not_negative"),
    ] {
        let run = run(&[(from, to)]);
        let failed = run.failed_checks().join("\n");
        assert!(
            failed.contains(check) && run.report().contains("first at B"),
            "{failed}"
        );
    }
}

#[test]
fn later_rounds_come_off_capital_and_no_shock_gives_none() {
    let with_rounds = |settings: &str| {
        let claims = "data:\n  claims: {by: [entity, borrower], values: {A: {B: 5}, B: {A: 2}}}";
        run(&[
            ("macropru/solvency", "macropru/second-rounds"),
            ("data:", claims),
            (
                "growth: 0",
                &format!("growth: 0, market_impact: 0.002, {settings}"),
            ),
        ])
    };
    let severe = with_rounds("severity: 1");
    assert_eq!(severe.failed_checks(), [""; 0]);
    let [first, last, claims, sales] = [
        "path.capital",
        "final_capital",
        "network_loss",
        "market_loss",
    ]
    .map(|name| cells(&severe, name)["A 2027"]);
    assert!(claims > 0.0 && sales > 0.0);
    assert_close(last, first - claims - sales, 1e-12);
    let calm = with_rounds("severity: 0");
    assert_eq!(
        numbers(&calm, "final_capital", "value"),
        numbers(&calm, "path.capital", "value")
    );
}
