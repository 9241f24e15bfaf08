//! Replaying a folder that another version wrote, or that claims so.

use std::fs;

use proptest::prelude::*;
use proptest::sample::Index;
use serde_json::json;

use crate::support::{Desk, files, project, seeded};

/// The folder that a release wrote, as `old`.
fn fixture(name: &str) -> Desk {
    let desk = Desk::new();
    desk.copy(&project("tests/formats").join(name), "old");
    desk
}

#[test]
fn a_folder_of_each_release_opens_and_only_corrected_results_differ() {
    let folders: Vec<_> = fs::read_dir(project("tests/formats"))
        .unwrap()
        .flatten()
        .collect();
    assert!(
        folders
            .iter()
            .any(|folder| folder.file_name() == env!("CARGO_PKG_VERSION"))
    );
    for folder in folders {
        let name = folder.file_name().into_string().unwrap();
        let desk = fixture(&name);
        let ended = desk.command("replay old");
        if name == "1" {
            ended.expect(3, "differs in 1 file:\n  tables/scores.summary.csv");
            ended.expect(3, "too narrow with few crises. Its correction in 0.3.0 explains tables/scores.summary.csv");
        } else {
            ended.expect(0, "");
        }
        desk.command("explain old rise").expect(0, "credit.csv");
    }
}

#[test]
fn an_older_folder_agrees_but_is_never_called_identical() {
    let desk = fixture("0.2.0");
    let ended = desk.command("replay old");
    for words in [
        "written by macropru `0.2.0`",
        "that later versions added",
        "not verified, since another version writes them differently:\n  report.html",
    ] {
        ended.expect(0, words);
    }
    assert!(!ended.said.contains("Identical"));
    let replay = macropru::replay(desk.path("old"), None).unwrap();
    assert!(replay.agrees() && !replay.is_identical());
    desk.command("replay old --strict")
        .expect(4, "not verified");
}

#[test]
fn the_new_run_can_be_saved_but_not_over_the_old() {
    let desk = fixture("0.2.0");
    let old = files(&desk.path("old"));
    desk.command("replay old --write new")
        .expect(0, "new/report.html");
    desk.command("replay new --strict").expect(0, "Identical");
    for place in ["old", "old/new"] {
        desk.command(&format!("replay old --write {place}"))
            .expect(1, "would change the run folder");
    }
    assert!(files(&desk.path("old")) == old);

    desk.edit("old/inputs/credit.csv", "1989Q1,", "1989Q1,1");
    desk.command("replay old --write other")
        .expect(1, "the new run is not saved");
}

#[test]
fn a_correction_explains_no_other_cell_of_its_table() {
    let desk = fixture("1");
    let table = desk.read("old/tables/scores.summary.csv");
    desk.forge(
        "old",
        "tables/scores.summary.csv",
        &table.replace("observations,", "observations,1"),
    );
    let ended = desk.command("replay old");
    ended.expect(3, "observations");
    assert!(!ended.said.contains("explains"), "{}", ended.said);
}

#[test]
fn a_sampled_result_agrees_within_its_standard_error() {
    let replayed = |errors: f64| {
        let desk = fixture("0.2.0");
        let last = |table: &str| {
            let text = desk.read(&format!("old/tables/{table}.csv"));
            text.trim_end().rsplit(',').next().unwrap().to_owned()
        };
        let value = last("joint.fsf");
        let error: f64 = last("joint.fsf_error").parse().unwrap();
        assert!(error > 1e-5 * value.parse::<f64>().unwrap());
        let moved = value.parse::<f64>().unwrap() + errors * error;
        let table = desk
            .read("old/tables/joint.fsf.csv")
            .replace(&value, &moved.to_string());
        desk.forge("old", "tables/joint.fsf.csv", &table);
        desk.command("replay old")
    };
    replayed(2.0).expect(0, "agrees");
    replayed(10.0).expect(3, "tables/joint.fsf.csv");
}

const FAILING: &str = "version: 1
data:
  d: {file: d.csv, time: year}
series:
  twice: 2 * d.x
  total: 7
models:
  fit: {kind: logit, target: d.y, predictors: [twice]}
checks: [fit.auroc > 0.99, twice > 0]
";

/// A run with a failed check, whose manifest names another `engine`.
fn disguised(engine: &str) -> Desk {
    let desk = Desk::new();
    desk.write(
        "d.csv",
        "year,x,y\n2000,1,0\n2001,2,1\n2002,3,0\n2003,4,0\n2004,5,1\n2005,6,1\n",
    )
    .write("s.yaml", FAILING);
    desk.command("run s.yaml --out out").expect(3, "");
    desk.edit_manifest("out", |manifest| manifest["engine"] = json!(engine));
    desk
}

const ENGINES: [&str; 4] = ["0.0.1", "0.2.0", "99.0.0", "mine"];

#[test]
fn no_version_hides_a_failed_check() {
    for engine in ENGINES {
        let desk = disguised(engine);
        desk.command("replay out")
            .expect(0, "fails its check `fit.auroc > 0.99`");
        desk.edit_manifest("out", |manifest| {
            manifest["checks"][0]["passed"] = json!(true)
        });
        desk.command("replay out")
            .expect(3, "does not confirm its `checks`");
        desk.edit_manifest("out", |manifest| manifest["checks"] = json!([]));
        desk.command("replay out")
            .expect(3, "does not confirm its `checks`");
    }
}

#[test]
fn no_version_hides_a_changed_workbook_entry_or_warning() {
    let desk = Desk::new();
    desk.write("d.csv", "year,x\n2000,-1\n2001,2\n").write(
        "s.yaml",
        "version: 1\ndata: {d: {file: d.csv, time: year}}\nseries: {g: growth(d.x)}\n",
    );
    desk.command("run s.yaml --xlsx --out out")
        .expect(0, "negative base");
    desk.edit_manifest("out", |manifest| manifest["engine"] = json!("0.4.1"));
    let unverified = || {
        macropru::replay(desk.path("out"), None)
            .unwrap()
            .unverified()
            .to_vec()
    };
    assert_eq!(unverified(), [""; 0]);

    desk.write("out/tables.xlsx", "");
    desk.edit_manifest("out", |manifest| {
        manifest["outputs"]["tables.xlsx"] =
            json!("e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855");
        manifest["warnings"] = json!([]);
    });
    assert_eq!(unverified(), ["tables.xlsx", "the manifest's `warnings`"]);
    desk.command("replay out")
        .expect(0, "that the folder lacks:\n  warning: `g`");

    desk.edit_manifest("out", |manifest| {
        manifest["entries"]["g"]["options"]["value"] = json!("d.x")
    });
    desk.command("replay out")
        .expect(3, "`entries` are not those of its spec, in `g.value`");
    desk.edit_manifest("out", |manifest| manifest["engine"] = json!("0.2.0"));
    desk.command("replay out")
        .expect(0, "the manifest's `entries` (in `g.value`)");
}

proptest! {
    #![proptest_config(seeded(60))]

    /// Even with the hashes mended.
    #[test]
    fn no_version_hides_a_changed_table(engine in 0..ENGINES.len(), table: Index, row: Index, cell: Index, change in 0..4) {
        let desk = disguised(ENGINES[engine]);
        let tables: Vec<String> = files(&desk.path("out/tables")).into_keys().collect();
        let path = format!("tables/{}", table.get(&tables));
        let text = desk.read(&format!("out/{path}"));
        let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
        let row = row.index(lines.len());
        match change {
            0 => drop(lines.remove(row)),
            1 => lines.push(lines[row].clone()),
            _ => {
                let mut cells: Vec<String> = lines[row].split(',').map(str::to_owned).collect();
                let cell = cell.get_mut(&mut cells);
                *cell = match cell.parse::<f64>() {
                    Ok(number) if number.is_finite() => (number + 1e-5 * number.abs().max(1e-3)).to_string(),
                    _ => format!("{cell}x"),
                };
                lines[row] = cells.join(",");
            }
        }
        desk.forge("out", &path, &(lines.join("\n") + "\n"));
        if change == 3 {
            fs::remove_file(desk.path(&format!("out/{path}"))).unwrap();
            desk.edit_manifest("out", |manifest| drop(manifest["outputs"].as_object_mut().unwrap().remove(&path)));
        }
        desk.command("replay out").expect(3, &path);
    }
}
