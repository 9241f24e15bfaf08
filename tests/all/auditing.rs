//! `diff`, `explain` and `--xlsx`.

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};

use crate::support::Desk;

const SPEC: &str = "version: 1
params: {k: 2}
data:
  d: {file: d.csv, entity: bank, time: year, rename: {Loans: x}}
series:
  scaled: k * d.x
  rise: change(scaled)
  peek: [lead(rise)]
  apart: d.y
  half: k / 2
models:
  m: {kind: describe, series: rise}
";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("a.yaml", SPEC).write(
        "d.csv",
        "bank,year,Loans,y\n=1+1,2000,1,7\n=1+1,2001,2,7\n=1+1,2002,4,7\n=1+1,2003,9,7\n",
    );
    desk
}

#[test]
fn comments_order_and_spelled_out_defaults_are_no_change() {
    let same = SPEC
        .replace(
            "entity: bank, time: year",
            "time: year, delay: 0, entity: bank",
        )
        .replace("change(scaled)", "change( scaled, k = 1 ) # a comment")
        .replace("  apart: d.y\n", "")
        .replace("series:\n", "series:\n  apart: (d.y)\n")
        .replace("k: 2", "k: 2.0");
    desk()
        .write("b.yaml", same)
        .command("diff a.yaml b.yaml")
        .expect(0, "No change");
}

#[test]
fn a_change_is_traced_to_the_first_result_that_differs() {
    let desk = desk();
    desk.command("run a.yaml --out a").expect(0, "");
    desk.command("run a.yaml --out b --set k=2.001")
        .expect(0, "");
    desk.command("diff a a.yaml").expect(0, "No change");
    let ended = desk.command("diff a b");
    for words in [
        "k: 2 → 2.001",
        "Inputs: no change",
        "`scaled` is the first to differ, from the change to `k`",
        "up to 0.00900 at",
        "`m` differs after `scaled` and `rise`",
        "`half` is the first",
    ] {
        ended.expect(3, words);
    }
    assert!(!ended.said.contains("apart"));
    desk.command("diff a b --tolerance 0.01")
        .expect(3, "Results: no change");
}

#[test]
fn changed_inputs_entries_and_tables_are_named() {
    let desk = desk();
    desk.command("run a.yaml --out a").expect(0, "");
    desk.edit("d.csv", "9,7", "9,8");
    desk.write(
        "b.yaml",
        SPEC.replace("  half: k / 2\n", "") + "report: {notes: Draft}",
    );
    let found: Value = serde_json::from_str(&desk.command("diff a b.yaml --json").said).unwrap();
    let all = |part: &str, key: &str| {
        found[part]
            .as_array()
            .unwrap()
            .iter()
            .map(|item| item[key].clone())
            .collect::<Value>()
    };
    assert_eq!(
        json!([
            all("options", "key"),
            all("inputs", "entry"),
            all("results", "entry"),
            all("results", "causes")
        ]),
        json!([
            ["report.notes", ""],
            ["d"],
            ["apart", "half"],
            [["d"], ["half"]]
        ])
    );
    assert_eq!(found["results"][0]["tables"][0]["largest"]["size"], 1.0);
    desk.copy(&desk.path("a"), "forged");
    desk.edit("forged/tables/rise.csv", ",10", ",11");
    desk.command("diff a forged").expect(
        3,
        "`rise` is the first to differ, though no option or input",
    );
}

#[test]
fn explain_leads_to_files_and_columns() {
    let desk = desk();
    let ended = desk.command("explain a.yaml peek");
    for words in [
        "reads the future, through `lead(rise)`",
        "change(scaled, k = 1)",
        "It does not read the future",
        "File `d.csv`",
        "Columns used: `Loans` as `x`.",
    ] {
        ended.expect(0, words);
    }
    desk.command("run a.yaml --out a --set k=3").expect(0, "");
    desk.command("explain a m").expect(0, "value: 3");
    desk.command("explain a.yaml rice")
        .expect(1, "did you mean `rise`?");
    desk.command("explain a.yaml m.nothing")
        .expect(1, "gives no `nothing`");
    assert!(desk.read("a/report.html").contains("Formulas and papers"));
}

#[test]
fn a_folder_without_its_data_is_explained_from_its_manifest() {
    let desk = desk();
    desk.command("run a.yaml --out left-out --no-inputs --set k=3")
        .expect(0, "");
    desk.command("run a.yaml --out ignored --set k=3")
        .expect(0, "");
    std::fs::remove_file(desk.path("ignored/inputs/d.csv")).unwrap();
    for folder in ["left-out", "ignored"] {
        let ended = desk.command(&format!("explain {folder} m"));
        for words in [
            "value: 3",
            "File `d.csv`, SHA-256",
            "`--set k=3`",
            "is not verified",
        ] {
            ended.expect(0, words);
        }
    }
    desk.command("explain left-out m.nothing")
        .expect(1, "gives no `nothing`");
    desk.command("explain left-out peek --data .")
        .expect(0, "reads the future, through");

    desk.edit_manifest("left-out", |manifest| {
        manifest["entries"]["rise"]["uses"] = serde_json::json!(["absent", "m"])
    });
    desk.command("explain left-out m").expect(0, "absent …");
    desk.edit("left-out/inputs/a.yaml", "version", "# edited\nversion");
    desk.command("explain left-out m")
        .expect(1, "not the file that was run");
}

#[test]
fn the_workbook_holds_the_tables_and_no_formula() {
    let desk = desk();
    desk.command("run a.yaml --out a --xlsx")
        .expect(0, "tables.xlsx");
    let mut workbook: Xlsx<_> = calamine::open_workbook(desk.path("a/tables.xlsx")).unwrap();
    let last = [
        Data::String("=1+1".into()),
        Data::String("2003".into()),
        Data::Float(10.0),
    ];
    assert_eq!(
        workbook
            .worksheet_range("rise")
            .unwrap()
            .rows()
            .next_back()
            .unwrap(),
        last
    );
    assert!(
        workbook
            .sheet_names()
            .iter()
            .all(|sheet| workbook.worksheet_formula(sheet).unwrap().is_empty())
    );
    assert!(desk.read("a/tables/rise.csv").contains("\n'=1+1,2003,10"));
    desk.command("replay a").expect(0, "Identical");
    desk.write("a/tables.xlsx", "")
        .command("replay a")
        .expect(3, "tables.xlsx: changed");
}

#[test]
fn a_changed_data_cell_is_named() {
    let desk = desk();
    desk.command("run a.yaml --out a").expect(0, "");
    desk.edit("d.csv", "2002,4", "2002,5");
    desk.command("diff a a.yaml").expect(
        3,
        "d.x: 1 cell changed, by up to 1 at `'=1+1 2002, value`: `4` against `5`",
    );
}

#[test]
fn inputs_that_were_not_run_are_never_passed_off() {
    let desk = desk();
    desk.command("run a.yaml --out a --as-of 2002 --set k=3")
        .expect(0, "");
    desk.command("explain a rise")
        .expect(0, "The command line gave `--set k=3` and `--as-of 2002`.");
    desk.command("explain a rise --set k=4")
        .expect(1, "`--set` does not apply");
    desk.command("replay a --data .").expect(0, "Identical");
    desk.edit("d.csv", "9,7", "9,8");
    desk.command("replay a --data .")
        .expect(3, "d.csv: not the file that was run");
    desk.command("explain a rise --data .")
        .expect(1, "`d.csv` is not the file that was run");
    desk.copy(&desk.path("a"), "forged");
    desk.edit("forged/inputs/a.yaml", "k / 2", "k / 3");
    for command in ["explain forged half", "diff a forged"] {
        desk.command(command)
            .expect(1, "`a.yaml` is not the file that was run");
    }
}

#[test]
fn an_edited_run_folder_is_not_replaced() {
    let desk = desk();
    desk.command("run a.yaml --out a").expect(0, "");
    desk.edit("a/tables/rise.csv", ",10", ",11");
    // A copy, or a checkout, can give an edited file any time.
    let table = std::fs::File::options()
        .write(true)
        .open(desk.path("a/tables/rise.csv"));
    table.unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    desk.command("run a.yaml --out a")
        .expect(1, "edits that would be lost, in tables/rise.csv");
    desk.edit("a/tables/rise.csv", ",11", ",10");
    desk.command("run a.yaml --out a").expect(0, "");
}
