//! Slips of a new user that give a result, and so need a word.

use macropru::{Options, Scenario};
use proptest::prelude::*;

use crate::support::{Desk, seeded};

fn banks(names: [&str; 2], debt: &str) -> Desk {
    let desk = Desk::new();
    let years = (2000..2012).map(|year| format!("{year},{},{}\n", 10 + year % 3, 20 + year % 4));
    desk.write(
        "equity.csv",
        format!("year,Alpha,Beta AG\n{}", years.collect::<String>()),
    );
    desk.write(
        "debt.csv",
        format!(
            "year,{},{}\n2000,{debt},{debt}\n2010,{debt},\n",
            names[0], names[1]
        ),
    );
    desk.write(
        "a.yaml",
        "version: 1
data:
  equity: {file: equity.csv, time: year, across: entities}
  debt: {file: debt.csv, time: year, across: entities}
models:
  m: {kind: merton, equity: equity, debt: as_of(debt, equity), rate: 0.03, window: 5}
",
    );
    desk
}

#[test]
fn entities_that_do_not_match_are_named_by_check() {
    banks(["Alpha", "beta"], "90")
        .command("check a.yaml")
        .expect(0, "`beta` against `Beta AG`");
    banks(["A", "B"], "90")
        .command("check a.yaml")
        .expect(0, "no entity in common");
    assert!(
        !banks(["Alpha", "Gamma"], "90")
            .command("check a.yaml")
            .said
            .contains("warning")
    );
}

#[test]
fn stale_debt_and_a_slip_of_units_are_warned_of() {
    let desk = banks(["Alpha", "Beta AG"], "90000");
    let ended = desk.command("run a.yaml");
    ended.expect(0, "`max_days` would stop. It is that of: Beta AG 2000");
    ended.expect(
        0,
        "their units may differ: Alpha (2000 to 2011) and Beta AG",
    );
    let desk = banks(["Alpha", "Beta AG"], "90");
    desk.edit("a.yaml", "debt, equity)", "debt, equity, max_days = 9999)");
    assert!(!desk.command("run a.yaml").said.contains("warning"));
}

#[test]
fn an_issue_of_shares_is_pointed_out() {
    let desk = Desk::new();
    let days = (1..=28).map(|day| {
        format!(
            "2020-02-{day:02},{}\n",
            if day < 20 { 100 } else { 400 } + day % 3
        )
    });
    desk.write("d.csv", format!("day,equity\n{}", days.collect::<String>()));
    let model = "{kind: merton, equity: d.equity, debt: 900, rate: 0.03, window: 20}";
    desk.write(
        "a.yaml",
        format!("version: 1\ndata: {{d: {{file: d.csv, time: day}}}}\nmodels: {{m: {model}}}"),
    );
    desk.command("run a.yaml")
        .expect(0, "one leap of equity lifts the volatility");
}

#[test]
fn a_crisis_record_as_target_and_yearly_vintages_are_pointed_out() {
    let desk = Desk::with_samples();
    desk.edit("early-warning.yaml", "2005Q1..2024Q4", "2020..2021");
    desk.command("run early-warning.yaml")
        .expect(0, "one quarter of each year is kept");
    desk.edit("early-warning.yaml", "target: ahead", "target: crises");
    desk.command("check early-warning.yaml")
        .expect(0, "write `precrisis(crises)`");
}

#[test]
fn hints_name_the_cause() {
    let desk = Desk::with_samples();
    desk.command("run early-warning")
        .expect(1, "did you mean `early-warning.yaml`?");
    desk.command("run early-warning.yaml --as-of 1970")
        .expect(1, "on the data published by 1970");
    desk.command("doc rename")
        .expect(0, "# The keys of a source");
    desk.refuses("series:\n  a: 1\n\tb: 2", "spec.yaml:4:1");
    desk.edit("early-warning.yaml", "400000, burn_in = 20", "400,000");
    desk.command("check early-warning.yaml")
        .expect(1, "without commas");
    desk.write("d.csv", "bank,year,debt\nA,2000,41658\nA,2001,41560\n");
    desk.command("inspect d.csv").expect(0, "`debt`: numbers");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_mistyped_spec_is_checked_or_refused(slips in prop::collection::vec((any::<prop::sample::Index>(), 0..4usize, r#"[-:,.*&!|>#'"`\[\]{}()=é0-9a \t\n]{0,2}"#), 1..4)) {
        let desk = banks(["Alpha", "Beta AG"], "90");
        let mut text: Vec<char> = desk.read("a.yaml").chars().collect();
        for (place, length, typed) in slips {
            let start = place.index(text.len());
            text.splice(start..text.len().min(start + length), typed.chars());
        }
        desk.write("a.yaml", String::from_iter(text));
        if let Err(error) = Scenario::load(desk.path("a.yaml"), &Options::new()) {
            prop_assert!(error.to_string().contains("error"));
        }
    }
}
