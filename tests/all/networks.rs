//! Networks, contagion and fire sales: cases that can be worked by hand, and mistakes.

use crate::support::{Desk, assert_close, assert_warns, numbers, shown};

/// A lends to B, and B to C.
const CLAIMS: &str = "lender,borrower,amount\nA,B,10\nB,C,8\n";
const DATA: &str = "data:
  claims: {file: claims.csv, entity: lender, keys: {borrower: borrower}, period: all, value: amount}
  capital: {by: [entity], values: {A: 20, B: 4, C: 2}}
  first: {by: [entity, period], values: {A: {2020: 0, 2021: 0}, B: {2020: 0, 2021: 0}, C: {2020: 1, 2021: 6}}}
  bonds: {by: [entity, market], values: {A: {x: 100, y: 0}, B: {x: 50, y: 50}, C: {y: 16}}}
models:
  m: ";

fn desk(claims: &str) -> Desk {
    let desk = Desk::new();
    desk.write("claims.csv", claims);
    desk
}

fn contagion(options: &str) -> String {
    format!("{DATA}{{kind: contagion, exposures: claims, {options}}}")
}

fn sales(options: &str) -> String {
    format!("{DATA}{{kind: fire_sales, holdings: bonds, {options}}}")
}

fn network(options: &str) -> String {
    format!("{DATA}{{kind: network, {options}}}")
}

#[test]
fn each_method_passes_on_what_its_rule_says_in_each_period() {
    for (options, wanted) in [
        ("method: cascade", [0.0, 10.0, 0.0, 8.0, 1.0, 6.0]),
        ("method: cascade, lgd: 0.25", [0.0, 0.0, 0.0, 2.0, 1.0, 6.0]),
        ("method: debtrank, lgd: 0.5", [2.5, 5.0, 2.0, 4.0, 1.0, 6.0]),
        (
            "method: clearing, other_debt: 8",
            [0.0, 0.0, 0.0, 2.0, 1.0, 6.0],
        ),
    ] {
        let run = desk(CLAIMS).run(&contagion(&format!(
            "capital: capital, loss: first, {options}"
        )));
        assert_eq!(numbers(&run, "m.loss", "value"), wanted, "{options}");
    }
    let run = desk(CLAIMS).run(&contagion("capital: capital, loss: first"));
    assert_eq!(numbers(&run, "m.rounds", "loss"), [1.0, 6.0, 8.0, 10.0]);
    assert!(
        run.report()
            .contains("2 fail, 1 of them only through contagion: B and C")
            && run.report().contains("Arrows run from lender")
    );
}

#[test]
fn each_default_in_turn_is_the_same_in_any_order_and_units() {
    let run = desk(CLAIMS).run(&contagion("capital: capital, each: true"));
    assert_eq!(
        [shown(&run, "m.impact"), shown(&run, "m.defaults")],
        ["A=0, B=10, C=18", "A=0, B=0, C=1"]
    );
    let run = desk("amount;borrower;lender\n8000;C;B\n0;A;A\n10000;B;A\n")
        .run(&contagion("capital: 1000 * capital, each: true"));
    assert_eq!(shown(&run, "m.impact"), "A=0, B=10000, C=18000");
}

#[test]
fn the_finding_says_whether_a_default_brings_down_another() {
    for (lgd, words) in [
        (1.0, "For 1 of 3 entities, a default brings down another."),
        (0.1, "No default brings down another."),
    ] {
        let run = desk(CLAIMS).run(&contagion(&format!(
            "capital: capital, each: true, lgd: {lgd}"
        )));
        assert!(run.report().contains(words), "wanted {words}");
    }
}

#[test]
fn a_bank_sells_just_enough() {
    let run = desk(CLAIMS).run(&sales(
        "other_assets: 100, capital: capital, max_leverage: 40, impact: 0, entities: [B]",
    ));
    assert_close(numbers(&run, "m.sold", "value")[0], 0.4, 1e-12);
    assert_close(numbers(&run, "m.leverage", "value")[0], 40.0, 1e-12);
    let run = desk(CLAIMS).run(&sales(
        "other_assets: 100, capital: capital, max_leverage: 40, impact: 0.01, entities: [A, C]",
    ));
    assert_eq!(numbers(&run, "m.discount", "value"), [0.0, 0.04]);
    assert!(
        run.report()
            .contains("Selling everything does not restore the limit for C")
    );
}

#[test]
fn the_finding_says_when_there_are_two_equilibria() {
    let spec = |which: &str| {
        sales(&format!(
            "other_assets: 100, capital: capital, max_leverage: 10.5, impact: 0.02, entities: [A], equilibrium: {which}"
        ))
    };
    let [least, greatest] = ["least", "greatest"].map(|which| desk(CLAIMS).run(&spec(which)));
    assert_eq!(
        [shown(&least, "m.loss"), shown(&greatest, "m.loss")],
        ["A=0", "A=20"]
    );
    assert!(least.report().contains("There are two equilibria"));
}

#[test]
fn known_claims_stay_and_the_totals_are_met() {
    for method in ["max_entropy", "min_density"] {
        let spec = network(&format!(
            "lending: 0 * capital + 12, borrowing: 0 * capital + 12, known: claims, method: {method}"
        ));
        let run = desk("lender,borrower,amount\nA,B,10\n").run(&spec);
        numbers(&run, "m.exposures", "value")
            .into_iter()
            .zip([10.0, 2.0, 2.0, 10.0, 10.0, 2.0])
            .for_each(|(got, wanted)| assert_close(got, wanted, 1e-9));
    }
}

#[test]
fn each_mistake_has_its_message() {
    let plain = contagion("capital: capital, each: true");
    let selling = |options: &str| sales(&format!("capital: capital, max_leverage: 30, {options}"));
    for (row, spec, words) in [
        ("C,A,-1", plain.clone(), "but is -1 for C / A"),
        ("C,C,1", plain.clone(), "C has a claim on itself"),
        ("C,D,1", plain, "there is no `capital` for D"),
        ("", contagion("capital: capital, lgd: 40"), "from 0 to 1"),
        (
            "",
            contagion("capital: capital, other_debt: 5"),
            "no use with `method: cascade`",
        ),
        ("", contagion("capital: bonds"), "has the key `market`"),
        (
            "",
            network("lending: capital, borrowing: 2 * capital"),
            "lend 26 and borrow 52, a difference of 26",
        ),
        (
            "",
            network("lending: capital, borrowing: capital"),
            "A lends 14 more than the others can borrow",
        ),
        (
            "",
            network("lending: 0 * capital + 9, borrowing: 0 * capital + 9, known: claims"),
            "exceed the `lending` of A by 1",
        ),
        (
            "A,C,0",
            network("lending: 0 * capital + 12, borrowing: 0 * capital + 12, known: claims"),
            "the totals cannot be met",
        ),
        (
            "",
            selling("other_assets: -5, impact: 0.01"),
            "`other_assets` must be a number from 0 up",
        ),
        (
            "",
            selling("other_assets: 5, impact: capital"),
            "one number for each value of `market`",
        ),
        (
            "",
            selling(
                "other_assets: 5, impact: 'only(0 * cross_sum(bonds), \"x\", key = \"market\")'",
            ),
            "there is no `impact` for y",
        ),
        (
            "",
            sales("capital: 100 * capital, max_leverage: 30, other_assets: 5, impact: 0.01"),
            "the balance sheet of A does not add up",
        ),
    ] {
        desk(&format!("{CLAIMS}{row}\n")).refuses(&spec, words);
    }
    let rows: String = (0..3163).map(|bank| format!("b{bank},1\n")).collect();
    Desk::new().write("f.csv", format!("bank,x\n{rows}")).refuses("data: {d: {file: f.csv, entity: bank, period: all}}\nmodels: {m: {kind: network, lending: d.x, borrowing: d.x}}", "10,000,000 pairs");
}

#[test]
fn what_may_mislead_is_named() {
    for (row, spec, words) in [
        (
            "C,A,",
            contagion("capital: capital, each: true"),
            "counts as zero: C / A",
        ),
        (
            "",
            contagion("capital: capital / 1000, each: true"),
            "in the same units",
        ),
        (
            "C,A,900",
            contagion("capital: capital, each: true"),
            "check the units: C",
        ),
        (
            "",
            contagion("capital: capital - 2, each: true"),
            "fails without any shock: C",
        ),
        (
            "",
            sales("capital: capital / 1000, max_leverage: 30, other_assets: 5, impact: 0.01"),
            "check the units: A, B and C",
        ),
        (
            "",
            sales("capital: capital, max_leverage: 30, other_assets: 5, impact: 1"),
            "would fall to zero",
        ),
    ] {
        assert_warns(&desk(&format!("{CLAIMS}{row}\n")).run(&spec), words);
    }
}
