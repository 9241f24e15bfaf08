//! `diff --latest`: why each headline moved.

use serde_json::Value as Json;

use crate::support::{Desk, assert_close, cells};

const SPEC: &str = "version: 1
params: {k: 2}
data:
  d: {file: d.csv, entity: bank, time: year}
series:
  scaled: k * d.x
  high: d.x > 5
  target: lead(d.y)
models:
  fit: {kind: logit, target: d.y, predictors: [d.x], lag: 0}
";

const OLD: &str = "bank,year,x,y
A,2000,1,0\nA,2001,2,1\nA,2002,3,0\nA,2003,4,0
B,2000,2,0\nB,2001,5,1\nB,2002,7,1\nB,2003,6,1
";

const PARTS: [&str; 5] = [
    "revised_data",
    "new_periods",
    "refitting",
    "options",
    "other",
];

/// Runs on [`OLD`] into `old`, and on `data` into `new`.
fn runs(data: &str, flags: &str) -> Desk {
    let desk = Desk::new();
    desk.write("s.yaml", SPEC).write("d.csv", OLD);
    desk.command("run s.yaml --out old").expect(0, "");
    desk.write("d.csv", data)
        .command(&format!("run s.yaml --out new {flags}"))
        .expect(0, "");
    desk
}

/// A's last figure is revised from 4 to 4.5, and both banks have a new year.
fn next_year() -> String {
    OLD.replace("2003,4,", "2003,4.5,") + "A,2004,8,1\nB,2004,3,0\n"
}

fn latest(desk: &Desk) -> Json {
    let ended = desk.command("diff old new --latest --json");
    ended.expect(3, "");
    serde_json::from_str::<Json>(&ended.said).unwrap()["latest"].take()
}

fn parts(latest: &Json, series: &str, entity: &str) -> [f64; 5] {
    let find = |list: &Json, key: &str, name: &str| {
        list.as_array()
            .unwrap()
            .iter()
            .find(|item| item[key] == name)
            .unwrap()
            .clone()
    };
    let moved = find(
        &find(&latest["headlines"], "series", series)["entities"],
        "entity",
        entity,
    );
    PARTS.map(|part| moved["parts"][part].as_f64().unwrap())
}

#[test]
fn each_part_is_what_its_own_runs_give() {
    let desk = runs(&next_year(), "--set k=3");
    let latest = latest(&desk);
    assert_eq!(
        parts(&latest, "scaled", "A"),
        [2.0 * 0.5, 2.0 * 3.5, 0.0, 8.0, 0.0]
    );

    let refitted = cells(
        &desk.run(&SPEC.replace("version: 1\n", "")),
        "fit.probability",
    )["A 2004"];
    let estimate = |row: usize| -> f64 {
        let table = desk.read("old/tables/fit.coefficients.csv");
        table
            .lines()
            .nth(row)
            .unwrap()
            .split(',')
            .nth(1)
            .unwrap()
            .parse()
            .unwrap()
    };
    let held = |x: f64| 1.0 / (1.0 + libm::exp(-estimate(1) - estimate(2) * x));
    let by_hand = [
        held(4.5) - held(4.0),
        held(8.0) - held(4.5),
        refitted - held(8.0),
        0.0,
        0.0,
    ];
    for (got, wanted) in parts(&latest, "fit.probability", "A")
        .into_iter()
        .zip(by_hand)
    {
        assert_close(got, wanted, 1e-12);
    }
    assert_eq!(latest["notes"], serde_json::json!([]));
}

#[test]
fn signals_that_turned_are_listed_and_a_target_is_none() {
    let ended = runs(&next_year(), "").command("diff old new --latest");
    for words in [
        "`high` turned on: A 2004.",
        "`high` turned off: B 2004.",
        "`fit.signal` turned on: A 2004.",
    ] {
        ended.expect(3, words);
    }
    assert!(!ended.said.contains("`target`"), "{}", ended.said);
}

#[test]
fn a_new_entity_is_data_and_no_option() {
    let latest = latest(&runs(&format!("{OLD}C,2002,9,0\nC,2003,1,1\n"), ""));
    let [revised, others @ ..] = parts(&latest, "fit.probability", "A");
    assert!(revised.abs() > 0.01 && others == [0.0; 4]);
    assert!(latest["headlines"][0]["entities"][2]["old"].is_null());
}

#[test]
fn an_edited_table_is_not_passed_off_as_a_cause() {
    let desk = runs(&next_year(), "");
    desk.edit("new/tables/scaled.csv", "A,2004,16", "A,2004,26");
    let latest = latest(&desk);
    assert_eq!(parts(&latest, "scaled", "A"), [1.0, 7.0, 0.0, 0.0, 10.0]);
    assert!(latest["notes"][0].as_str().unwrap().contains("`scaled`"));
}

#[test]
fn a_later_date_alone_revises_nothing_and_the_parts_add_up() {
    let desk = Desk::with_samples();
    for (folder, date) in [("old", "2006Q2"), ("new", "2007Q2")] {
        desk.command(&format!(
            "run early-warning.yaml --as-of {date} --out {folder}"
        ))
        .expect(0, "");
    }
    let latest = latest(&desk);
    let moves = latest["headlines"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|series| series["entities"].as_array().unwrap());
    let mut refitted = 0;
    for row in moves {
        let [revised, periods, refitting, options, other] =
            PARTS.map(|part| row["parts"][part].as_f64().unwrap());
        let change = row["new"]["value"].as_f64().unwrap() - row["old"]["value"].as_f64().unwrap();
        assert_eq!([revised, options, other], [0.0; 3], "{row}");
        assert_close(periods + refitting, change, 1e-12);
        refitted += usize::from(refitting != 0.0);
    }
    // The ensemble's eight countries. A vintage is always fitted anew, and the other series have no fit.
    assert_eq!(refitted, 8);
    assert!(
        latest["notes"][0]
            .as_str()
            .unwrap()
            .contains("for `live.probability`, that refitting")
    );
}

#[test]
fn the_page_keeps_names_as_text_and_replaces_no_other_file() {
    let desk = runs(&format!("{}<b>C,2004,9,1\n", next_year()), "");
    for _ in 0..2 {
        desk.command("diff old new --page moves.html")
            .expect(3, "Wrote moves.html");
    }
    let page = desk.read("moves.html");
    assert!(page.contains("refitting") && page.contains("&lt;b&gt;C") && !page.contains("<b>C"));
    desk.command("diff old new --page d.csv")
        .expect(1, "is no page");
    desk.command("diff old new --page new/moves.html")
        .expect(1, "would change the run folder");
}

#[test]
fn a_folder_without_data_asks_for_them_and_errors_come_as_json() {
    let desk = runs(&next_year(), "--no-inputs");
    let ended = desk.command("diff old new --latest --json");
    ended.expect(1, "--data");
    let failure: Json = serde_json::from_str(&ended.said).unwrap();
    assert!(failure["ok"] == false && failure["diagnostics"][0]["severity"] == "error");
    desk.command("diff old new --latest --data .")
        .expect(3, "turned on");
}

#[test]
fn the_focus_comes_first_and_a_share_moves_in_points() {
    let desk = Desk::new();
    let report = "report: {focus: [B], labels: {scaled: {label: Share, percent: true}}}";
    desk.write("s.yaml", format!("{SPEC}{report}"));
    for (data, folder) in [(OLD.to_owned(), "old"), (next_year(), "new")] {
        desk.write("d.csv", data)
            .command(&format!("run s.yaml --set k=0.01 --out {folder}"))
            .expect(0, "");
    }
    desk.command("diff old new --latest").expect(
        3,
        "Share (`scaled`), with changes in percentage points
  entity  from  to     old   new  change  revised data  new periods  refitting  options
  B       2003  2004  6.0%  3.0%    −3.0",
    );
}
